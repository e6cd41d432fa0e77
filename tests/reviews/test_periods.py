from datetime import UTC, date, datetime, timedelta

import pytest

from accounts.models import Agency
from reviews.domain import submitting
from reviews.domain.periods import review_due, today
from reviews.models import Project

# Thursday, July 2, 2026 at 10 p.m. in Chicago, when it is already Friday in UTC.
LATE_THURSDAY = datetime(2026, 7, 3, 3, tzinfo=UTC)


@pytest.mark.parametrize(
    ("zone", "working_days", "holidays", "due"),
    [
        ("America/Chicago", False, ["2026-07-03"], date(2026, 7, 7)),
        ("UTC", False, [], date(2026, 7, 8)),
        ("America/Chicago", True, [], date(2026, 7, 9)),
        ("America/Chicago", True, ["2026-07-03", "2026-07-04"], date(2026, 7, 10)),
        ("America/Chicago", True, ["2026-07-03", "2026-07-10"], date(2026, 7, 13)),
    ],
)
def test_five_days_from_a_thursday_night(db, zone, working_days, holidays, due):
    Agency.objects.create(id=1, time_zone=zone, holidays=holidays)
    project = Project(review_days=5, working_days=working_days)
    assert review_due(project, LATE_THURSDAY, resubmittal=False) == due


def test_the_shorter_period_starts_only_after_a_decision(steps, submitted, contractor):
    assert submitted.due == today() + timedelta(days=14)
    second = steps.submit(steps.revise(submitting.withdraw(submitted, actor=contractor)))
    assert second.due == today() + timedelta(days=14)
    third = steps.submit(steps.revise(steps.decide(steps.review(second, "returned"))))
    assert third.due == today() + timedelta(days=7)

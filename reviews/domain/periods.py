"""Review periods, counted in the agency's own time zone."""

from collections.abc import Set
from datetime import date, datetime, timedelta

from django.utils import timezone

from accounts.models import Agency
from reviews.models import Project

SATURDAY = 5


def today() -> date:
    return day_of(timezone.now())


def day_of(moment: datetime) -> date:
    return timezone.localdate(moment, Agency.current().zone)


def review_due(project: Project, submitted_at: datetime, *, resubmittal: bool) -> date:
    """The last day of the review. The day of submission is not counted."""
    agency = Agency.current()
    start = submitted_at.astimezone(agency.zone).date()
    days = project.resubmittal_days if resubmittal else project.review_days
    if project.working_days:
        return add_working_days(start, days, agency.holiday_dates)
    return start + timedelta(days=days)


def add_working_days(day: date, count: int, holidays: Set[date]) -> date:
    while count:
        day += timedelta(days=1)
        if day.weekday() < SATURDAY and day not in holidays:
            count -= 1
    return day

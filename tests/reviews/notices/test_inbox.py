from datetime import UTC, datetime, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from django_q.models import Schedule
from django_q.scheduler import scheduler

from reviews.domain import projects, submittals
from reviews.models import Notice
from reviews.notices.outbox import send_mail
from reviews.notices.reminders import remind
from reviews.notices.schedules import schedule_notices
from tests.jobs import run_jobs


def test_opening_a_notice_reads_it_and_leads_to_the_submittal(client, steps, contractor):
    first = steps.request(title="<b>Deck</b>")
    steps.request()
    client.force_login(contractor)
    page = client.get("/notices/").text
    assert 'Notices <span class="count">2</span>' in page
    assert "001 &lt;b&gt;Deck&lt;/b&gt;" in page
    opened = client.post(f"/notices/{Notice.objects.last().pk}/open/", follow=True)
    assert opened.redirect_chain[0][0] == f"/submittals/{first.submittal_id}/?revision=0"
    assert 'Notices <span class="count">1</span>' in opened.text


def test_marking_all_spares_a_notice_that_came_since(client, steps, contractor):
    steps.request()
    shown = Notice.objects.get()
    later = steps.request()
    client.force_login(contractor)
    client.post("/notices/read/", {"up_to": shown.pk})
    assert Notice.objects.unread().get().event.revision == later


def test_the_api_lists_and_marks_only_ones_own(api, steps, contractor, teammate):
    request = steps.request()
    mine = api(contractor)
    (notice,) = mine.get("/api/v1/notices/").data["results"]
    assert (notice["kind"], notice["submittal"]) == ("requested", request.submittal_id)
    assert api(teammate).post(f"/api/v1/notices/{notice['id']}/read/").status_code == 404
    assert api(teammate).post("/api/v1/notices/read/").status_code == 204
    assert mine.get("/api/v1/notices/?unread=true").data["count"] == 1
    assert mine.post(f"/api/v1/notices/{notice['id']}/read/").data["read_at"]
    assert mine.get("/api/v1/notices/?unread=true").data["count"] == 0


def test_someone_taken_off_a_project_loses_its_notices(
    api, requested, project, contractor, administrator
):
    projects.remove_role(project, contractor, actor=administrator)
    assert api(contractor).get("/api/v1/notices/").data["results"] == []


def test_the_inbox_takes_as_many_queries_for_three_as_for_one(client, steps, contractor):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            client.get("/notices/")
        return len(captured)

    client.force_login(contractor)
    steps.request()
    for_one = queries()
    steps.request()
    steps.request()
    assert queries() == for_one


@pytest.fixture
def clock(monkeypatch):
    """`clock(days, hour)` moves to that hour, UTC, so many days from now."""
    today = datetime.now(UTC).replace(hour=0, minute=0)
    return lambda days, hour: monkeypatch.setattr(
        timezone, "now", lambda: today + timedelta(days=days, hours=hour)
    )


def reminded():
    reminders = Notice.objects.filter(event=None)
    return sorted(reminders.values_list("user__name", "late"))


def test_the_reminder_comes_once_a_morning_to_holders_and_supervisors(
    clock, steps, viewer, other_contractor, smtp, api, supervisor
):
    steps.request(days=-3, title="Late overhang")
    steps.request(days=30, title="Timely wall")
    Notice.objects.all().delete()
    clock(1, 11)  # 5 or 6 in the morning in the agency's zone
    remind()
    assert reminded() == []
    clock(1, 14)
    remind()
    remind()
    assert reminded() == [("Contractor", 1), ("Supervisor", 1)]
    send_mail()
    assert [letter["Subject"] for letter in smtp.letters] == ["1 submittal is late"] * 2
    body = smtp.letters[0].get_content()
    assert "001 Late overhang" in body
    assert "Timely wall" not in body
    (listed,) = api(supervisor).get("/api/v1/notices/").data["results"]
    assert (listed["kind"], listed["submittal"]) == ("reminder", None)
    clock(2, 14)
    remind()
    assert len(reminded()) == 4


def test_a_reminder_is_not_mailed_once_nothing_is_late(clock, steps, engineer, smtp):
    late = steps.request(days=-3)
    clock(1, 14)
    remind()
    submittals.cancel_request(late, actor=engineer, reason="No longer needed.")
    Notice.objects.exclude(event=None).delete()
    send_mail()
    assert (len(reminded()), smtp.letters) == (2, [])


def test_the_workers_schedule_runs_the_reminder_and_the_outbox(
    transactional_db, clock, steps, smtp
):
    steps.request(days=-3)
    run_jobs()
    schedule_notices()
    schedule_notices()
    assert Schedule.objects.count() == 2
    for hour in (14, 14.05):
        clock(1, hour)
        scheduler()
        run_jobs()
    assert [letter["Subject"] for letter in smtp.letters[1:]] == ["1 submittal is late"] * 2

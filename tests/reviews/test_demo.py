import io
import json

import pypdfium2
import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone
from django_q.models import OrmQ
from rest_framework.test import APIClient

from accounts.models import User
from calcs.engine.inputs.kinds import KINDS
from calcs.models import Design
from reviews.domain.auditing import history_faults
from reviews.models import Event, Project, RegisterEntry, Revision, SealedRecord, State
from reviews.notices.outbox import outbox
from reviews.records.startup import prepare_records


def demo(*flags):
    printed = io.StringIO()
    call_command("demo", *flags, stdout=printed)
    return printed.getvalue()


def submittals_seen(token):
    answer = APIClient().get("/api/v1/submittals/", HTTP_AUTHORIZATION=f"Bearer {token}")
    return {row["id"] for row in answer.data["results"]}


def test_the_demo_shows_everything_and_can_run_again(transactional_db, client):
    """One test, since loading takes seconds."""
    first = json.loads(demo("--json"))
    tokens = first["tokens"]
    assert list(first) == ["project", "tokens"]
    assert list(tokens) == ["contractor", "other_contractor", "engineer", "supervisor"]
    assert (Project.objects.count(), Project.objects.get(pk=first["project"]).criteria) == (
        2,
        "mndot",
    )
    ours, theirs = (submittals_seen(tokens[key]) for key in ("contractor", "other_contractor"))
    assert theirs
    assert ours.isdisjoint(theirs)

    assert set(Design.objects.values_list("kind", flat=True)) == set(KINDS)
    assert set(RegisterEntry.objects.values_list("state", flat=True)) == set(State.values)
    statuses = set(Design.objects.values_list("status", flat=True))
    assert statuses == {"pass", "marginal", "incomplete", "fail"}
    approved = Revision.objects.filter(state__startswith="approved")
    assert set(approved.values_list("status", flat=True)) == {"pass"}
    assert (list(history_faults()), outbox().count()) == ([], 0)

    last = SealedRecord.objects.latest("queued_at")
    prepare_records()
    (job,) = (job for job in OrmQ.objects.all() if job.args() == (last.pk,))
    assert job.lock == last.queued_at > timezone.now()

    plans = Revision.objects.get(submittal__title__startswith="North").attachments.get().file
    with plans.open() as file:
        wall, bay = (
            page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(file.read())
        )
    assert "(2) 2x8" in wall
    assert "(2) 2x10" in bay
    assert "NOT FOR CONSTRUCTION" in bay

    events = Event.objects.count()
    passwords = dict(line.split() for line in demo().splitlines()[1:])
    again = json.loads(demo("--json"))
    assert (again["project"], Event.objects.count()) == (first["project"], events)
    assert submittals_seen(tokens["contractor"]) == submittals_seen(again["tokens"]["contractor"])
    assert len(set(passwords.values())) == User.objects.count() == 7
    for email, password in passwords.items():
        assert email.endswith("@example.com")
        assert client.login(email=email, password=password)


def test_the_demo_stays_out_of_a_database_in_use(transactional_db, requested):
    with pytest.raises(CommandError, match="holds submittals"):
        demo()
    assert not User.objects.filter(is_administrator=True).exists()

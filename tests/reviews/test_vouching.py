"""`verify_history` finds any stored row that is changed, added or removed past the triggers."""

from datetime import date, timedelta
from importlib import import_module

import pytest
from django.apps import apps
from django.core.files.base import ContentFile
from django.db import models as db
from django.db import transaction
from django.utils import timezone

from accounts.models import Firm
from reviews import models
from reviews.domain import carry_over, closing, comments, history, releases, reviewing
from reviews.domain.auditing import history_faults
from reviews.domain.binding import binding_limit
from reviews.domain.conditions import ConditionInput
from reviews.domain.site import site_of
from reviews.domain.upgrades import upgrade_submittals
from reviews.domain.vouching import RECIPES
from reviews.guards import guards_lifted
from reviews.records.certificates import current_certificate
from reviews.records.jobs import _finish
from reviews.records.release_contents import ReleaseRecord
from reviews.records.storage import store
from tests.calcs.editor.forms import wall
from tests.cast import joist
from tests.sample_files import make_pdf

# Held by a fingerprint or by the chain itself, or no part of the record.
ELSEWHERE = {
    "Submittal": "in_force history_head upgrade_due",
    "Revision": "state since due created_by created_at submitted_by_name comment pour_sequence "
    "responsible_name responsible_license responsible_state",
    "Review": "outcome comment",
    "Decision": "review outcome comment",
    "SealedRecord": "attempts failure queued_at",
}


def seal(record):
    stored = store(ContentFile(make_pdf(record.code)), name="a.pdf", content_type="application/pdf")
    _finish(record, stored, current_certificate())


@pytest.fixture
def worked(steps, engineer, contractor):
    written = [ConditionInput("Brace it."), ConditionInput("Torque them.", every_pour=True)]
    revision = steps.approve(steps.draft(), conditions=written, not_covered="The towers.")
    comments.add_comment(revision, actor=engineer, text="Seen.")
    closing.add_evidence(revision.review.conditions.first(), actor=contractor, note="Braced.")
    releases.withdraw_release(steps.release(revision), actor=engineer, reason="Struck.")
    steps.release(revision)
    steps.remove(revision)
    steps.plan(revision, "West")
    for record in revision.records.all():
        seal(record)
    assert list(history_faults()) == []
    return revision


def found_after(change):
    with transaction.atomic():
        change()
        faults = "\n".join(history_faults())
        transaction.set_rollback(True)
    return faults


def test_every_column_of_a_vouched_table_is_in_a_recipe():
    for model in {recipe.model for recipe in RECIPES.values()}:
        recipes = [each for each in RECIPES.values() if each.model is model]
        paths = [path for each in recipes for path in (*each.columns.split(), each.submittal)]
        held = {path.split("__")[0] for path in paths} | {"id"}
        columns = {field.name for field in (*model._meta.fields, *model._meta.many_to_many)}
        assert columns - held == set(ELSEWHERE.get(model.__name__, "").split()), model


def test_each_alteration_is_found(worked, supervisor):
    report, other = worked.records.all()[:2]
    later = timezone.now() + timedelta(days=1)
    changes = [
        (models.Inspection, {"satisfactory": False}, "the inspection"),
        (models.Certification, {"inspected_on": later.date()}, "the certification"),
        (models.Release, {"author_name": "Supervisor"}, "the release"),
        (models.Release, {"author": supervisor}, "the release"),
        (models.Release, {"voids_papers": False}, "the suspension"),
        (models.Comment, {"text": "Unseen."}, "the comment"),
        (models.Evidence, {"note": "x"}, "the evidence"),
        (models.Review, {"not_covered": ""}, "the review"),
        (models.Condition, {"max_rate": 9}, "the condition"),
        (models.Condition, {"closed_at": later}, "is not in its history"),
        (models.PourClosure, {"closed_at": None}, "has been removed"),
        (models.Pour, {"name": "East"}, "name of pour"),
        (models.Condition, {"added_max_rate": 9}, "the figure added"),
        (models.Pour, {"placed_at": None}, "the placing"),
        (models.Revision, {"ratio": 0.01}, "the submission"),
        (models.Submittal, {"title": "Another"}, "its heading has been altered"),
        (models.Submittal, {"firm": Firm.objects.create(name="Other")}, "its firm has been"),
        (models.RegisterEntry, {"field_status": "released"}, "in the register does not agree"),
    ]

    def swap():
        rows = models.SealedRecord.objects
        rows.filter(pk=other.pk).update(file=None, state="waiting")
        rows.filter(pk=report.pk).update(file=other.file)

    with guards_lifted():
        for model, columns, finding in changes:
            rows = db.QuerySet(model)
            assert finding in found_after(lambda: rows.update(**columns)), (model, columns)  # noqa: B023
        name = f"the sealed record (id {report.pk})"
        assert f"{name} has been altered" in found_after(swap)
        assert f"{name} has been removed" in found_after(report.delete)
        assert "in the register" in found_after(models.RegisterEntry.objects.first().delete)


def test_a_later_action_does_not_bless_an_alteration(steps, approved, engineer):
    steps.plan(approved, "East")
    with guards_lifted():
        models.Condition.objects.update(max_rate=9)
        models.Pour.objects.update(name="West")
    steps.release(approved)
    faults = "".join(history_faults())
    assert "the condition" in faults
    assert "the name of pour" in faults


def test_an_upgrade_vouches_only_for_what_the_history_bears_out(steps, engineer, monkeypatch):
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(history, "vouch_for", lambda rows: "")
        sound, altered, stale = (steps.approve(steps.draft()) for _ in range(3))
        for revision in (sound, altered, stale):
            steps.release(revision)
            comments.add_comment(revision, actor=engineer, text="Seen.")
        seal(sound.records.first())
        steps.inspect(stale, satisfactory=False, note="Struck.")
        steps.release(stale)
    with guards_lifted():
        altered.comments.update(text="Unseen.")
        newer = stale.certifications.last()
        stale.releases.update(certification=stale.certifications.first())
        newer.delete()
    models.Submittal.objects.update(upgrade_due=True)
    upgrade_submittals()
    (fault,) = history_faults()
    assert fault.endswith(f"the comment (id {altered.comments.get().pk}) is not in its history")
    statuses = [site_of(each.submittal).status for each in (sound, altered, stale)]
    assert statuses == ["released", "released", "suspended"]


def test_an_upgrade_stops_what_the_earlier_rules_let_through(steps, monkeypatch):
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(history, "vouch_for", lambda rows: "")
        ancient, failing = steps.draft(), steps.draft(joist("300 plf"))
        for revision in (ancient, failing):
            steps.release(steps.approve(revision))
    with guards_lifted():
        ancient.certifications.update(inspected_on=date(2016, 1, 4))
        failing.review.conditions.update(hold_point="before_removal")
    models.Submittal.objects.update(upgrade_due=True)
    upgrade_submittals()
    for revision, lacking in ((ancient, "certification"), (failing, "failure")):
        assert site_of(revision.submittal).status == "suspended"
        requirements = releases.release_requirements(revision, "pour")
        assert [each.key for each in requirements if not each.met] == [lacking]


def test_an_upgrade_stops_a_removal_on_a_stale_follow_up(steps, monkeypatch):
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(history, "vouch_for", lambda rows: "")
        revision = steps.release(steps.approve(steps.draft())).revision
        steps.remove(revision)
    with guards_lifted():
        revision.inspections.filter(stage="follow_up").update(inspected_on=date(2016, 1, 4))
    models.Submittal.objects.update(upgrade_due=True)
    upgrade_submittals()
    (state,) = site_of(revision.submittal).pours
    assert (state.status, state.follow_up) == ("poured", None)


def test_a_limit_that_the_earlier_release_left_behind_binds(steps, engineer, monkeypatch):
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(history, "vouch_for", lambda rows: "")
        for module in (reviewing, carry_over):
            earlier_release.setattr(module, "outstanding_conditions", lambda revision: [])
        earlier_release.setattr(releases, "_left_open", lambda *_: [])
        first = steps.approve(steps.draft(wall()), conditions=[ConditionInput("Max 2 ft/hr.")])
        second = steps.release(steps.approve(steps.revise(first), outcome="approved")).revision
    models.Submittal.objects.update(upgrade_due=True)
    upgrade_submittals()
    assert site_of(second.submittal).status == "suspended"
    closing.close_condition(first.review.conditions.get(), actor=engineer, note="They know.")
    release = releases.release_to_pour(second, actor=engineer)
    limit = binding_limit(second.designs.get(), {"temperature": "90 F"})
    assert (limit.rate, limit.reason) == (2, "Condition 1 of revision 1 sets this rate.")
    assert [each.condition.text for each in ReleaseRecord(release).binding] == ["Max 2 ft/hr."]


def test_stored_papers_are_sorted_into_pours(steps, approved):
    steps.release(approved)
    steps.remove(approved)
    steps.inspect(approved)
    steps.inspect(approved, satisfactory=False, note="Loose.")
    steps.release(approved)
    with guards_lifted():
        models.Pour.objects.update(number=db.F("number") + 10)
        import_module("reviews.migrations.0003_papers_into_pours").sort_into_pours(apps, None)
    assert [
        (each.status, each.pour.inspections.count(), each.pour.releases.count())
        for each in site_of(approved.submittal).pours[:2]
    ] == [("released_for_removal", 2, 2), ("released", 3, 1)]

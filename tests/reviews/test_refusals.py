"""Each action names every field at fault at once, and a refusal changes nothing."""

from datetime import timedelta

import pytest

from accounts.models import Firm
from calcs.models import Design
from formcheck.errors import RuleBrokenError, WrongRoleError, WrongStateError
from reviews.domain import (
    assignments,
    closing,
    comments,
    deciding,
    designs,
    files,
    inspections,
    library,
    projects,
    releases,
    reviewing,
    submittals,
    submitting,
)
from reviews.domain.acting import move
from reviews.domain.checklists import ChecklistInput
from reviews.domain.conditions import ConditionInput
from reviews.domain.faults import Faults
from reviews.domain.periods import today
from reviews.domain.submittals import Heading
from reviews.models import Condition, Event, StoredFile
from tests.cast import joist, person
from tests.sample_files import pdf_upload

LONG = "x" * 10_001
BAD_CONDITION = ConditionInput(" ", "nobody", "never")


def at_fault(action, *arguments, **named):
    before = Event.objects.count()
    with pytest.raises(RuleBrokenError) as refusal:
        action(*arguments, **named)
    assert Event.objects.count() == before
    return " ".join(sorted(refusal.value.errors))


def tomorrow():
    return today() + timedelta(days=1)


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("x" * 10_000, ""),
        (LONG, "Keep this to 10,000 characters; it has 10,001."),
        ("a\0b", "This holds a NUL character, which cannot be stored."),
        ("two words", ""),
        ("\u200b \u200b", "Say it."),
        ("", "Say it."),
    ],
    ids=["longest", "too long", "NUL", "words", "invisible", "blank"],
)
def test_required_text(typed, fault):
    faults = Faults()
    faults.text("note", typed, "Say it.")
    assert faults.errors.get("note", "") == fault


def test_opening_a_submittal(project, firm, contractor, engineer):
    stranger, due = Firm.objects.create(name="Elsewhere"), today()
    request, load = submittals.request_submittal, submittals.import_submittal
    bad = Heading("", LONG, "x" * 101)
    assert at_fault(request, project, bad, actor=engineer, firm=stranger, due=due) == (
        "description firm spec_section title"
    )
    fine = Heading("Deck", spec_section="x" * 100)
    assert at_fault(load, project, fine, actor=engineer, number="9" * 41, outside_status=LONG) == (
        "number outside_status"
    )
    unowned = load(project, fine, actor=engineer, number="9" * 40, engineer=contractor)
    assert unowned.submittal.engineer is None
    assert at_fault(assignments.assign_firm, unowned, actor=engineer, firm=stranger) == "firm"
    assignments.assign_firm(unowned, actor=engineer, firm=firm)
    with pytest.raises(WrongStateError, match="already belongs"):
        assignments.assign_firm(unowned, actor=engineer, firm=firm)
    with pytest.raises(WrongRoleError):
        load(project, fine, actor=contractor, number="1")
    with pytest.raises(WrongRoleError, match="no firm"):
        submittals.create_submittal(project, fine, actor=person("Loner", project, "contractor"))


def test_a_request(requested, contractor, engineer, supervisor):
    assert at_fault(submittals.cancel_request, requested, actor=engineer, reason=" ") == "reason"
    change = assignments.change_due
    assert at_fault(change, requested, actor=supervisor, due=today(), reason="") == "reason"
    assign = assignments.assign
    assert at_fault(assign, requested, actor=engineer, role="contractor", person=None) == "role"
    draft = submitting.start(requested, actor=contractor)
    with pytest.raises(WrongStateError, match="heading is fixed"):
        submittals.edit_heading(draft, Heading("Other"), actor=contractor)


def test_what_someone_else_has_just_removed(draft, contractor):
    assert at_fault(files.add_file, draft, pdf_upload(), actor=contractor, role="poem") == "role"
    entry, attachment = draft.designs.get(), draft.attachments.get()
    designs.remove_design(entry, actor=contractor)
    files.remove_file(attachment, actor=contractor)
    assert (Design.objects.count(), StoredFile.objects.count()) == (0, 0)
    for again in (
        lambda: designs.remove_design(entry, actor=contractor),
        lambda: designs.update_design(entry, joist(), actor=contractor),
        lambda: files.remove_file(attachment, actor=contractor),
    ):
        with pytest.raises(WrongStateError, match="Someone else"):
            again()


def test_under_review(steps, project, submitted, contractor, engineer, supervisor):
    assert at_fault(submitting.withdraw, submitted, actor=contractor, reason=LONG) == "reason"
    assert at_fault(comments.add_comment, submitted, actor=engineer, text=" ") == "text"
    checklist = [ChecklistInput("corners", "yes"), ChecklistInput("bracing", "maybe", LONG)]
    more = {"outcome": "shelved", "checklist": checklist}
    assert at_fault(reviewing.review, submitted, actor=engineer, **more) == (
        "checklist.0.item checklist.bracing.answer checklist.bracing.note outcome"
    )
    with pytest.raises(ValueError, match="does not lead to"):
        move(submitted, "review", "approved")
    steps.review(submitted)
    assert at_fault(steps.decide, submitted, "shelved", conditions=[BAD_CONDITION]) == (
        "conditions.0.hold_point conditions.0.owed_by conditions.0.text outcome"
    )
    assert at_fault(steps.decide, submitted, "returned") == "comment"
    assert at_fault(deciding.send_back, submitted, actor=supervisor, reason="") == "reason"
    project.outside_party = "BNSF"
    project.save()
    submitted.submittal.refresh_from_db()
    more = {"accepted_by": "", "accepted_on": tomorrow(), "reference": LONG}
    assert at_fault(deciding.record_acceptance, submitted, actor=engineer, **more) == (
        "accepted_by accepted_on reference"
    )


def test_at_the_site(approved, contractor, engineer, supervisor):
    assert at_fault(deciding.revoke, approved, actor=supervisor, reason="") == "reason"
    assert at_fault(closing.add_evidence, Condition.objects.get(), actor=contractor) == "note"
    more = {"inspected_on": tomorrow(), "note": LONG}
    nameless = submitting.ResponsibleEngineer("", "PE 1", "MN")
    letter = {"letter": pdf_upload(), "responsible_engineer": nameless}
    assert at_fault(inspections.certify, approved, actor=contractor, **letter, **more) == (
        "inspected_on note responsible_engineer.name"
    )
    more |= {"stage": "someday", "satisfactory": True, "inspector": LONG}
    assert at_fault(inspections.record_inspection, approved, actor=engineer, **more) == (
        "inspected_on inspector note stage"
    )
    assert at_fault(releases.release_to_pour, approved, actor=engineer, note=LONG) == (
        "certification conditions inspection note"
    )


def test_the_wrong_person_is_refused_before_their_input_is_read(approved, viewer):
    late = {"actor": viewer, "inspected_on": tomorrow()}
    for action in (
        lambda: files.add_file(approved, None, actor=viewer, role="poem"),
        lambda: closing.add_evidence(Condition.objects.get(), actor=viewer),
        lambda: inspections.certify(approved, letter=None, **late),
        lambda: inspections.record_inspection(approved, stage="", satisfactory=True, **late),
        lambda: deciding.record_acceptance(
            approved, actor=viewer, accepted_by="", accepted_on=today()
        ),
    ):
        with pytest.raises(WrongRoleError):
            action()


def test_a_condition_that_was_sent_back_or_just_closed(steps, reviewed, engineer, supervisor):
    dropped = Condition.objects.get().pk
    deciding.send_back(reviewed, actor=supervisor, reason="Again.")
    steps.decide(steps.review(reviewed), "approved_with_conditions")
    with pytest.raises(WrongStateError, match="sent back"):
        closing.close_condition(Condition.objects.get(pk=dropped), actor=engineer, note="Seen.")
    first, stale = (Condition.objects.exclude(pk=dropped).get() for _ in range(2))
    closing.close_condition(first, actor=engineer, note="Seen.")
    with pytest.raises(WrongStateError, match="already closed"):
        closing.close_condition(stale, actor=engineer, note="Seen.")
    assert releases.release_requirements(reviewed, "pour")[-1].met


def test_administration(project, viewer, administrator):
    add = library.add_standard_condition
    kept = add(ConditionInput("Call first."), actor=administrator)
    for change, condition in ((add, BAD_CONDITION), (library.remove_standard_condition, kept)):
        with pytest.raises(WrongRoleError):
            change(condition, actor=viewer)
    assert at_fault(add, BAD_CONDITION, actor=administrator) == "hold_point owed_by text"
    assert at_fault(projects.set_role, project, viewer, "king", actor=administrator) == "role"
    project.criteria, project.outside_party = "folklore", "a\0"
    assert at_fault(projects.save_project, project, actor=administrator) == "criteria outside_party"
    administrator.is_active = False
    assert not library.keeps_library(administrator)

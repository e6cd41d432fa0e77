"""Every action adds a row that says who did what, with what they wrote and what it points at."""

from datetime import date, timedelta

import pytest

from reviews.domain import (
    assignments,
    closing,
    comments,
    deciding,
    designs,
    files,
    history,
    projects,
    releases,
    submittals,
    submitting,
)
from reviews.domain.auditing import history_faults
from reviews.domain.periods import today
from reviews.domain.submittals import Heading
from reviews.models import Condition, Event, Revision
from tests.cast import joist

DAY = date(2031, 5, 6)


def last():
    event = Event.objects.last()
    return event.kind, str(event), event.note


@pytest.fixture(autouse=True)
def _audited(db):
    """Whatever is done by the rules leaves the audit nothing to find."""
    yield
    assert list(history_faults()) == []


def test_editing_a_draft(draft, contractor):
    assert last() == ("file_added", "Contractor added “plans.pdf” (plans)", "")
    submittals.edit_heading(draft, Heading(" Pier  3 ", " Cap. ", "2401", DAY), actor=contractor)
    assert last() == ("edited", "Contractor changed the heading", "")
    stored = Revision.objects.get().submittal
    assert (stored.title, stored.description) == ("Pier 3", "Cap.")
    assert (stored.spec_section, stored.needed_on) == ("2401", DAY)
    entry = designs.update_design(draft.designs.get(), joist(title="Header"), actor=contractor)
    assert last() == ("design_changed", "Contractor changed the design “Header”", "")
    designs.remove_design(entry, actor=contractor)
    assert last() == ("design_removed", "Contractor removed the design “Header”", "")
    files.remove_file(draft.attachments.get(), actor=contractor)
    assert last() == ("file_removed", "Contractor removed “plans.pdf” (plans)", "")


def test_a_request_from_start_to_cancellation(project, firm, contractor, engineer, supervisor):
    heading = Heading("Deck", "Both overhangs.")
    request = submittals.request_submittal(project, heading, actor=engineer, firm=firm, due=DAY)
    asked = "Project Engineer requested this submittal of North Bridge Builders, due 2031-05-06"
    assert last() == ("requested", asked, "Both overhangs.")
    draft = submitting.start(request, actor=contractor)
    assert last() == ("started", "Contractor started the requested submittal", "")
    assert (request.number, draft.number) == (0, 1)
    assignments.change_due(request, actor=supervisor, due=date(2031, 6, 1), reason=" Rain. ")
    moved = "Supervisor moved the due date from 2031-05-06 to 2031-06-01"
    assert last() == ("due_changed", moved, "Rain.")
    assert [each.due for each in Revision.objects.all()] == [date(2031, 6, 1)] * 2
    submittals.cancel_request(request, actor=engineer, reason="Precast now.")
    assert last() == ("request_canceled", "Project Engineer canceled the request", "Precast now.")
    assert [each.due for each in Revision.objects.all()] == [date(2031, 6, 1), None]


def test_imports_and_their_assignment(project, firm, contractor, engineer, supervisor):
    def imported(number, **more):
        heading = Heading("Old")
        return submittals.import_submittal(project, heading, actor=engineer, number=number, **more)

    imported("A", outside_status="Closed")
    assert last()[1] == "Project Engineer imported this as an outside record, marked “Closed”"
    request = imported("B")
    assert last() == ("imported", "Project Engineer imported this as a request", "")
    assignments.change_due(request, actor=supervisor, due=DAY, reason="It had none.")
    assert last()[1] == "Supervisor set the due date to 2031-05-06"
    assignments.assign_firm(request, actor=engineer, firm=firm)
    assert last() == ("assigned", "Project Engineer assigned it to North Bridge Builders", "")
    for _ in range(2):
        assignments.assign(request, actor=engineer, role="supervisor", person=supervisor)
    assert last() == ("assigned", "Project Engineer assigned Supervisor as supervisor", "")
    assert (
        Event.objects.last().data.items() >= {"role": "supervisor", "person": supervisor.pk}.items()
    )
    assert request.events.filter(kind="assigned").count() == 2


def test_a_review_sent_back_and_a_withdrawal(steps, reviewed, contractor, supervisor):
    review = reviewed.review
    deciding.send_back(reviewed, actor=supervisor, reason="Look at the ties.")
    sent = "Supervisor sent the review of revision 1 back to the engineer"
    assert last() == ("sent_back", sent, "Look at the ties.")
    review.refresh_from_db()
    assert review.sent_back_reason == "Look at the ties."
    assert list(history_faults()) == []
    submitting.withdraw(reviewed, actor=contractor, reason="New crane.")
    assert last() == ("withdrawn", "Contractor withdrew revision 1", "New crane.")
    steps.revise(reviewed)
    assert last() == ("revised", "Contractor opened revision 2", "")
    assert [event.kind for event in Event.objects.filter(internal=True)] == ["sent_back"]


def test_approvals_superseded_and_revoked(steps, approved, supervisor):
    assert last() == ("decided", "Supervisor approved revision 1 with conditions", "")
    second = steps.approve(steps.revise(approved))
    assert last() == ("superseded", "Formcheck marked revision 1 superseded by revision 2", "")
    deciding.revoke(approved, actor=supervisor, reason="Wrong soil.")
    assert last() == ("revoked", "Supervisor revoked the approval of revision 1", "Wrong soil.")
    assert Revision.objects.get(pk=second.pk).is_in_force
    assert list(history_faults()) == []
    deciding.revoke(second, actor=supervisor, reason="Wrong again.")


def test_comments_notes_and_replies(submitted, contractor, engineer):
    on = comments.OnDesign(submitted.designs.get().pk, "Joists")
    question = comments.add_comment(submitted, actor=engineer, text="Why?", on=on)
    assert last() == ("commented", "Project Engineer commented on Joist, Joists", "Why?")
    answer = comments.reply(question, actor=contractor, text="Because.")
    assert last() == ("commented", "Contractor replied to Project Engineer", "Because.")
    assert comments.reply(answer, actor=engineer, text="Hm.", internal=True).parent == question
    note = comments.add_comment(submitted, actor=engineer, text="Thin.", internal=True)
    assert last() == ("commented", "Project Engineer wrote an internal note", "Thin.")
    comments.reply(note, actor=engineer, text="Very.")
    rows = submitted.events.filter(kind="commented")
    assert [event.internal for event in rows] == [False, False, True, True, True]


def test_an_outside_acceptance(project, submitted, engineer):
    project.outside_party = "BNSF"
    project.save()
    submitted.submittal.refresh_from_db()
    day = today() - timedelta(days=90)
    deciding.record_acceptance(
        submitted, actor=engineer, accepted_by="A. Roadmaster", accepted_on=day, reference="L-7"
    )
    recorded = f"Project Engineer recorded acceptance by BNSF (A. Roadmaster, {day})"
    assert last() == ("outside_accepted", recorded, "L-7")


def test_the_work_at_the_site(steps, approved, contractor, engineer):
    closing.add_evidence(Condition.objects.get(), actor=contractor, note="Braced.")
    assert last() == ("evidence_added", "Contractor added evidence for condition 1", "Braced.")
    closing.close_condition(Condition.objects.get(), actor=engineer, note="Seen.")
    assert last() == ("condition_closed", "Project Engineer closed condition 1", "Seen.")
    closed = Condition.objects.get()
    assert (closed.closed_by, closed.closed_by_name) == (engineer, "Project Engineer")
    assert closed.closing_note == "Seen."
    steps.release(approved)
    assert last() == ("released", "Project Engineer released Pour 1 to pour, under revision 1", "")
    steps.inspect(approved, "follow_up", inspector="A. Foreman")
    found = f"recorded a follow-up inspection of Pour 1 by A. Foreman on {today()}: satisfactory"
    assert last() == ("inspected", f"Project Engineer {found}", "")
    releases.release_for_removal(approved, actor=engineer, note="Strip it.")
    released = "Project Engineer released Pour 1 for removal, under revision 1"
    assert last() == ("released_for_removal", released, "Strip it.")
    steps.inspect(approved, "follow_up", satisfactory=False, note="Cracked.")
    assert [str(event) for event in approved.events.filter(kind="release_suspended")] == [
        "Formcheck suspended the release for removal of Pour 1",
    ]


def test_a_row_holds_the_role_that_its_actor_had_on_the_project(project, viewer, administrator):
    projects.set_role(project, administrator, "viewer", actor=administrator)
    assert last() == ("role_changed", "Administrator made Administrator a viewer", "")
    projects.set_role(project, viewer, "viewer", actor=administrator)
    for _ in range(2):
        projects.remove_role(project, administrator, actor=administrator)
    assert last() == ("role_changed", "Administrator took Administrator off the project", "")
    history.record_administration("renamed the agency", actor=administrator)
    assert [event.actor_role for event in Event.objects.all()] == ["viewer", "", ""]

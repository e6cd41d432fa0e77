"""What the audit finds in each chain, and the fixed recipes of the hashes that it compares."""

import hashlib
import json

from reviews.domain import history, projects, submittals
from reviews.domain.auditing import history_faults
from reviews.domain.checklists import ChecklistInput
from reviews.domain.conditions import ConditionInput
from reviews.guards import guards_lifted
from reviews.models import Event, Project, Submittal


def sha256(content):
    spelled = json.dumps(content, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(spelled.encode()).hexdigest()


def test_each_chain_is_audited_under_its_own_name(project, requested, viewer, administrator):
    projects.remove_role(project, viewer, actor=administrator)
    history.record_administration("renamed the agency", actor=administrator)
    Project.objects.create(number="SP 2", name="Untouched")
    assert list(history_faults()) == []
    submittal_row, project_row, agency_row = Event.objects.values_list("pk", flat=True)
    with guards_lifted():
        Event.objects.update(summary="did nothing")
    assert list(history_faults()) == [
        f"The agency: history row {agency_row} has been altered",
        f"Project SP 2781-432: history row {project_row} has been altered",
        f"Project SP 2781-432, submittal 001: history row {submittal_row} has been altered",
    ]


def test_a_submittal_with_no_history_at_all(project, engineer):
    submittals.import_submittal(project, submittals.Heading("Old"), actor=engineer, number="7")
    with guards_lifted():
        Event.objects.all().delete()
    Submittal.objects.update(history_head="")
    assert list(history_faults()) == ["Project SP 2781-432, submittal 7: it has no history"]


def test_an_earlier_approval_put_back_in_force(steps, approved):
    steps.approve(steps.revise(steps.approve(steps.revise(approved))), outcome="returned")
    assert list(history_faults()) == []
    Submittal.objects.update(in_force=approved)
    (fault,) = history_faults()
    assert fault.endswith("the revision in force is not the last one approved")


def test_a_review_and_a_decision_are_hashed_as_they_always_were(steps, submitted):
    steps.review(submitted, checklist=[ChecklistInput("bracing", "no", "None drawn.")])
    steps.decide(submitted, comment="Agreed.", conditions=[ConditionInput("Call first.", "agency")])
    outcome = "approved_with_conditions"
    hashes = {event.kind: event.data.get("fingerprint") for event in submitted.events.all()}
    assert hashes["reviewed"] == sha256(
        [
            ["Project Engineer", outcome, "Checked against the plans."],
            [[1, "Brace every post both ways.", "contractor", "before_pour"]],
            [],
            [
                [
                    "Is it braced against wind and horizontal load at every stage?",
                    "no",
                    "None drawn.",
                ]
            ],
        ]
    )
    assert hashes["decided"] == sha256(
        [
            ["Supervisor", outcome, "Agreed.", submitted.review.pk],
            [[2, "Call first.", "agency", "before_pour"]],
            2,
        ]
    )

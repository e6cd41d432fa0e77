import pytest

from reviews.domain import assignments, closing, comments, deciding, submitting
from reviews.models import Notice
from tests.cast import person

AGENCY = {"Project Engineer", "Second Engineer", "Supervisor", "Auditor"}
FIRM = {"Contractor", "Teammate"}
ENGINEERS = {"Project Engineer", "Second Engineer"}


@pytest.fixture
def second_engineer(project):
    return person("Second Engineer", project, "engineer")


@pytest.fixture
def told(steps, teammate, second_engineer, viewer, other_contractor, outsider, administrator):
    """`told()` names everyone who has had a notice since it was last called."""

    def told():
        names = set(Notice.objects.values_list("user__name", flat=True))
        Notice.objects.all().delete()
        return names

    return told


def test_each_hand_off_from_request_to_revocation(steps, told, contractor, engineer, supervisor):
    request = steps.request()
    assert told() == FIRM
    submitting.start(request, actor=contractor)
    revision = steps.draft()
    assert told() == set()
    steps.submit(revision)
    assert told() == ENGINEERS
    steps.review(revision)
    assert told() == {"Supervisor"}
    deciding.send_back(revision, actor=supervisor, reason="Look at the bearing again.")
    assert told() == ENGINEERS
    steps.review(revision)
    told()
    steps.decide(revision)
    assert told() == FIRM | ENGINEERS
    condition = revision.review.conditions.first()
    closing.add_evidence(condition, actor=contractor, note="Braced.")
    assert told() == ENGINEERS
    steps.certify(revision)
    assert told() == ENGINEERS
    closing.close_condition(condition, actor=engineer)
    assert told() == FIRM
    steps.release(revision)
    assert told() == FIRM | AGENCY
    deciding.revoke(revision, actor=supervisor, reason="The soil is softer than assumed.")
    assert told() == FIRM | AGENCY


def test_assignment_narrows_who_is_told_and_notes_stay_internal(
    steps, told, second_engineer, supervisor, contractor
):
    revision = steps.submit(steps.draft())
    told()
    assignments.assign(revision, actor=supervisor, role="engineer", person=second_engineer)
    assert told() == {"Second Engineer"}
    note = comments.add_comment(revision, actor=supervisor, text="Go carefully.", internal=True)
    assert told() == {"Second Engineer"}
    comments.reply(note, actor=second_engineer, text="I will.")
    assert told() == {"Supervisor"}
    comments.add_comment(revision, actor=second_engineer, text="Which grade?")
    assert told() == FIRM
    submitting.withdraw(revision, actor=contractor)
    assert told() == {"Second Engineer"}

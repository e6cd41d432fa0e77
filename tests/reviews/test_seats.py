"""Inspectors, outside engineers, a firm's own reviewers, and people whose role has changed."""

import pytest

from accounts.models import Firm
from formcheck.errors import RuleBrokenError, WrongRoleError
from reviews.domain import assignments, comments, deciding, register, releases, submittals
from reviews.domain.auditing import history_faults
from reviews.domain.entries import field_status
from reviews.domain.permissions import open_actions
from reviews.domain.projects import set_role
from reviews.models import Comment, Event, Notice, Review, Submittal
from tests.cast import Steps, person


@pytest.fixture
def designer(project, firm, administrator):
    designer = person("Designer", firm=Firm.objects.create(name="Shoring Consultants"))
    set_role(project, designer, "contractor", actor=administrator, acts_for=firm)
    return designer


def test_an_inspector_inspects_and_cannot_release(steps, approved, inspector):
    assert open_actions(approved, actor=inspector) == ["add_evidence", "plan_pour", "inspect"]
    steps.prepare_release(approved)
    assert steps.inspect(approved, actor=inspector).inspector == "Inspector"
    with pytest.raises(WrongRoleError):
        releases.release_to_pour(approved, actor=inspector)


def test_an_outside_engineer_works_on_one_firms_submittals(
    steps, project, draft, designer, other_contractor, firm, engineer, supervisor
):
    Steps(project, other_contractor, engineer, supervisor).draft()
    own = submittals.create_submittal(project, submittals.Heading("Towers"), actor=designer)
    assert own.submittal.firm == firm
    ours = {draft.submittal, own.submittal}
    assert set(Submittal.objects.visible_to(designer)) == ours
    assert {each.submittal for each in register.waiting_for(designer).entries} == ours
    assert submittals.contractor_firms(project) == [firm, other_contractor.firm]
    steps.approve(draft)
    assert Notice.objects.filter(user=designer, event__kind="decided").exists()


def test_nobody_reviews_their_own_firms_work(steps, project, submitted, firm, engineer):
    colleague = person("Colleague", project, "engineer", firm=firm)
    assert open_actions(submitted, actor=colleague) == []
    assert register.waiting_for(colleague).entries == []
    with pytest.raises(RuleBrokenError, match="own firm"):
        assignments.assign(submitted, actor=engineer, role="engineer", person=colleague)
    comments.add_comment(submitted, actor=engineer, text="Thin.", internal=True)
    steps.review(submitted)
    assert not Comment.objects.visible_to(colleague)
    assert not Review.objects.visible_to(colleague)
    assert not Event.objects.visible_to(colleague).filter(kind="commented")


def test_nor_the_work_of_a_contractor_that_their_firm_serves(
    steps, project, submitted, designer, engineer
):
    colleague = steps.engineer = person("Colleague", project, "engineer", firm=designer.firm)
    with pytest.raises(WrongRoleError, match="own firm's work"):
        steps.review(submitted)
    comments.add_comment(submitted, actor=engineer, text="Thin.", internal=True)
    assert not Comment.objects.visible_to(colleague)
    assert register.waiting_for(colleague).entries == []


@pytest.mark.parametrize(
    ("who", "role"),
    [("engineer", "supervisor"), ("supervisor", "engineer"), ("supervisor", "viewer")],
)
def test_a_change_of_role_never_keeps_a_signer_from_stopping_the_work(
    steps, released, project, administrator, who, role
):
    signer = getattr(steps, who)
    set_role(project, signer, role, actor=administrator)
    with pytest.raises(WrongRoleError):
        steps.inspect(released, actor=signer)
    steps.inspect(released, actor=signer, satisfactory=False, note="A post has settled.")
    assert field_status(released.submittal) == "suspended"
    assert deciding.revoke(released, actor=signer, reason="Wrong soil.").state == "revoked"


def test_a_project_may_let_its_engineers_return_directly(steps, project, contractor):
    project.engineers_return = True
    project.save()
    returned = steps.review(steps.submit(steps.draft()), "returned")
    assert (returned.state, returned.decision.author) == ("returned", steps.engineer)
    assert returned.review_for(contractor) == returned.review
    assert steps.review(steps.submit(steps.revise(returned))).state == "reviewed"
    assert list(history_faults()) == []

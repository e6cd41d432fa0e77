"""What is done to one submittal, revision or project leaves the one beside it alone."""

import pytest

from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain import comments, conditions, deciding, projects, releases, submittals
from reviews.domain.actions import ACTIONS
from reviews.domain.assignments import assign
from reviews.domain.entries import field_status
from reviews.domain.periods import today
from reviews.domain.permissions import Powers, open_actions
from reviews.models import Project, RegisterEntry, Revision, Submittal
from tests.cast import Steps, person


@pytest.fixture
def elsewhere(contractor, engineer, supervisor):
    """The same people, on a second project."""
    project = Project.objects.create(number="SP 2", name="Second")
    for role, user in {"contractor": contractor, "engineer": engineer}.items():
        project.memberships.create(user=user, role=role)
    return Steps(project, contractor, engineer, supervisor)


def test_a_release_belongs_to_its_own_submittal(steps, released, approved, engineer):
    assert field_status(approved.submittal) == "not_released"
    with pytest.raises(WrongStateError, match="after a release"):
        steps.inspect(approved, "follow_up")
    assert [each.met for each in releases.release_requirements(approved, "pour")] == [False] * 3
    steps.submit(steps.revise(released))
    powers = Powers(engineer, [released, approved])
    assert powers.open_actions(approved) == [
        "comment",
        "assign",
        "add_evidence",
        "close_condition",
        "reopen_condition",
        "add_figures",
        "plan_pour",
        "inspect",
        "release_to_pour",
    ]


def test_a_release_rests_on_the_latest_papers_of_its_own_work(steps, approved, engineer):
    steps.prepare_release(approved)
    certification, inspection = steps.certify(approved), steps.inspect(approved)
    pour = releases.release_to_pour(approved, actor=engineer)
    assert (pour.certification, pour.inspection) == (certification, inspection)
    steps.release(steps.approve(steps.draft()))
    follow_up = steps.inspect(approved, "follow_up")
    removal = releases.release_for_removal(approved, actor=engineer)
    assert (removal.certification, removal.inspection) == (certification, follow_up)
    assert not {"release_to_pour", "release_for_removal"} & {
        *open_actions(approved, actor=engineer)
    }


def test_comments_and_conditions_stay_with_their_own(steps, submitted, approved, engineer):
    question = comments.add_comment(submitted, actor=engineer, text="Why?")
    comments.reply(question, actor=engineer, text="Well?")
    assert not comments.unanswered_comments(submitted.submittal)
    steps.decide(steps.review(submitted, "returned"))
    assert list(comments.unanswered_comments(submitted.submittal)) == [question]
    assert list(comments.threads_of(submitted.submittal, engineer)) == [question]
    assert not comments.unanswered_comments(approved.submittal)
    assert not comments.threads_of(approved.submittal, engineer)
    comments.add_comment(approved, actor=engineer, text="Neat.")
    assert not conditions.conditions_of(submitted, engineer)
    assert conditions.conditions_by_revision([submitted], engineer) == {submitted.pk: []}


def test_a_comment_on_an_approved_revision_needs_no_reply(steps, submitted, engineer):
    comments.add_comment(submitted, actor=engineer, text="Neat.")
    steps.decide(steps.review(submitted))
    assert not comments.unanswered_comments(submitted.submittal)


def test_an_acceptance_is_recorded_once_for_each_revision(
    steps, project, reviewed, submitted, engineer
):
    project.outside_party = "BNSF"
    project.save()
    submitted.submittal.refresh_from_db()
    accepted = {"actor": engineer, "accepted_by": "A. Roadmaster", "accepted_on": today()}
    deciding.record_acceptance(submitted, **accepted)
    with pytest.raises(WrongStateError, match="already recorded"):
        deciding.record_acceptance(submitted, **accepted)
    with pytest.raises(RuleBrokenError, match="BNSF"):
        steps.decide(reviewed)


def test_a_superseded_approval_takes_only_comments_and_revocation(steps, approved):
    steps.approve(steps.revise(approved))
    first = Revision.objects.get(pk=approved.pk)
    people = (steps.contractor, steps.engineer, steps.supervisor)
    assert [open_actions(first, actor=each) for each in people] == [
        ["comment"],
        ["comment"],
        ["revoke", "comment"],
    ]


def test_a_request_that_has_been_answered_is_closed(steps, requested, contractor, supervisor):
    requested.submittal.revisions.create(number=1, state="submitted", created_by=contractor)
    assert open_actions(requested, actor=contractor) == ["comment"]
    assert open_actions(requested, actor=supervisor) == ["comment"]


def test_only_what_vouches_for_the_work_is_signed():
    signed = {name for name, action in ACTIONS.items() if action.signed}
    assert signed == {"review", "decide", "revoke", "release_to_pour", "release_for_removal"}


def test_a_part_played_on_one_revision_bars_no_other(steps, returned, project, administrator):
    second, beside = steps.submit(steps.revise(returned)), steps.submit(steps.draft())
    former = steps.engineer
    projects.set_role(project, former, "supervisor", actor=administrator)
    powers = Powers(former, [returned, second, beside])
    assert [powers.has_other_part(each) for each in (returned, second, beside)] == [
        True,
        False,
        False,
    ]
    steps.engineer = person("New Engineer", project, "engineer")
    steps.review(beside)
    projects.set_role(project, steps.engineer, "supervisor", actor=administrator)
    with pytest.raises(RuleBrokenError, match="in another role"):
        assign(beside, actor=former, role="supervisor", person=steps.engineer)


def test_a_former_contractor_may_review_what_they_never_touched(steps, project, teammate):
    others = steps.submit(steps.draft())
    own = submittals.create_submittal(project, submittals.Heading("Mine"), actor=teammate)
    project.memberships.filter(user=teammate).update(role="engineer")
    powers = Powers(teammate, [own, others])
    assert (powers.has_other_part(own), powers.has_other_part(others)) == (True, False)


def test_leaving_one_project_hands_back_only_its_work(steps, elsewhere, project, administrator):
    engineer, supervisor = steps.engineer, steps.supervisor
    here, there = steps.request(), elsewhere.request()
    assign(here, actor=engineer, role="supervisor", person=supervisor)
    for request in (here, there):
        assign(request, actor=engineer, role="engineer", person=engineer)
    here.submittal.revisions.create(number=1, state="draft", created_by=steps.contractor)
    projects.remove_role(project, engineer, actor=administrator)
    assigned = Submittal.objects.order_by("pk").values_list("engineer", "supervisor")
    assert list(assigned) == [(None, supervisor.pk), (engineer.pk, None)]
    assert here.events.last().summary.startswith("unassigned")
    projects.remove_role(project, supervisor, actor=administrator)
    assert assigned.all()[0] == (None, None)


def test_each_project_numbers_its_own_submittals(steps, elsewhere):
    old = submittals.Heading("Old")
    submittals.import_submittal(steps.project, old, actor=steps.engineer, number="002")
    numbers = [each.request().submittal.number for each in (steps, steps, elsewhere, steps)]
    assert numbers == ["001", "003", "001", "004"]


def test_new_criteria_reach_the_registers_rows_for_drafts(steps, project, administrator):
    draft = steps.revise(steps.approve(steps.draft()))
    before = draft.ratio
    project.criteria = "aci347"
    projects.save_project(project, actor=administrator)
    ratios = dict(RegisterEntry.objects.values_list("revision_number", "ratio"))
    assert ratios == {1: before, 2: draft.designs.get().design.ratio}
    assert ratios[2] != before

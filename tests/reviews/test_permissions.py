"""Each action, tried by every kind of person and in every state."""

import pytest

from formcheck.errors import WrongRoleError, WrongStateError
from reviews.domain import deciding, reviewing, submittals, submitting
from reviews.domain.acting import move
from reviews.domain.actions import ACTIONS
from reviews.domain.permissions import open_actions
from reviews.domain.projects import set_role
from reviews.models import Revision
from tests.cast import RESPONSIBLE

PEOPLE = (
    "contractor",
    "teammate",
    "other_contractor",
    "engineer",
    "supervisor",
    "viewer",
    "outsider",
    "administrator",
)
# For each state: what the contractor, the engineer and the supervisor may do.
OPEN = {
    "requested": (
        "start comment",
        "cancel_request comment assign",
        "cancel_request comment assign change_due",
    ),
    "draft": ("submit edit discard", "", ""),
    "submitted": ("withdraw comment", "review comment assign", "comment assign change_due"),
    "reviewed": (
        "withdraw comment",
        "comment assign",
        "decide send_back comment assign change_due",
    ),
    "returned": ("revise comment", "comment assign", "comment assign"),
    "approved": (
        "revise comment add_evidence plan_pour certify",
        "comment assign add_evidence close_condition reopen_condition add_figures plan_pour "
        "inspect release_to_pour",
        "revoke comment assign add_evidence reopen_condition add_figures plan_pour inspect",
    ),
    "released": (
        "revise comment add_evidence plan_pour certify",
        "comment assign add_evidence close_condition reopen_condition add_figures plan_pour "
        "inspect release_for_removal withdraw_release",
        "revoke comment assign add_evidence reopen_condition add_figures plan_pour inspect "
        "withdraw_release",
    ),
}
SIGNED = ["review", "decide", "revoke", "release_to_pour", "release_for_removal"]
# Each route: a state in which it applies, and who may use it.
ROUTES = {
    "start": ("requested", "contractor teammate"),
    "cancel-request": ("requested", "engineer supervisor"),
    "submit": ("draft", "contractor teammate"),
    "designs": ("draft", "contractor teammate"),
    "files": ("draft", "contractor teammate"),
    "review": ("submitted", "engineer"),
    "withdraw": ("submitted", "contractor teammate"),
    "comments": ("submitted", "contractor teammate engineer supervisor"),
    "assign": ("submitted", "engineer supervisor"),
    "change-due": ("submitted", "supervisor"),
    "record-acceptance": ("submitted", "engineer supervisor"),
    "decide": ("reviewed", "supervisor"),
    "send-back": ("reviewed", "supervisor"),
    "revise": ("returned", "contractor teammate"),
    "revoke": ("approved", "supervisor"),
    "certify": ("approved", "contractor teammate"),
    "inspect": ("approved", "engineer supervisor"),
    "release-to-pour": ("approved", "engineer"),
    "release-for-removal": ("released", "engineer"),
}


@pytest.fixture
def people(request):
    return {name: request.getfixturevalue(name) for name in PEOPLE}


@pytest.mark.parametrize("state", OPEN)
def test_what_each_person_may_do(request, people, state):
    revision = request.getfixturevalue(state)
    firm, engineer, supervisor = OPEN[state]
    expected = dict.fromkeys(PEOPLE, "") | {
        "contractor": firm,
        "teammate": firm,
        "engineer": engineer,
        "supervisor": supervisor,
    }
    found = {name: " ".join(open_actions(revision, actor=each)) for name, each in people.items()}
    assert found == expected


@pytest.mark.parametrize("state", OPEN)
def test_routes_refuse_everyone_else(request, api, people, state):
    revision = request.getfixturevalue(state)
    blind = {"other_contractor", "outsider", "administrator"}
    if state == "draft":
        blind |= {"engineer", "supervisor", "viewer"}
    routes = {route: by.split() for route, (where, by) in ROUTES.items() if where == state}
    for name, person in people.items():
        client = api(person)
        for route in (route for route, allowed in routes.items() if name not in allowed):
            answer = client.post(f"/api/v1/submittals/{revision.submittal_id}/{route}/")
            assert answer.status_code == (404 if name in blind else 403), (name, route)


def test_the_right_person_in_the_wrong_state_gets_409(api, people, submitted):
    submitting.withdraw(submitted, actor=people["contractor"])
    for route, (_, by) in ROUTES.items():
        if route not in ("revise", "comments", "assign"):
            client = api(people[by.split()[0]])
            answer = client.post(f"/api/v1/submittals/{submitted.submittal_id}/{route}/")
            assert answer.status_code == 409, route


def test_only_a_contractor_opens_a_submittal(api, people, project):
    body = {"project": project.pk, "title": "Wall"}
    statuses = [api(each).post("/api/v1/submittals/", body).status_code for each in people.values()]
    assert statuses == [201, 201, 201, 403, 403, 403, 404, 404]


def test_only_a_reviewer_requests_a_submittal(api, people, project, firm):
    body = {"project": project.pk, "title": "Wall", "firm": firm.pk, "due": "2030-01-02"}
    statuses = [api(each).post("/api/v1/requests/", body).status_code for each in people.values()]
    assert statuses == [403, 403, 403, 201, 201, 403, 404, 404]


def test_these_actions_are_signed():
    assert [name for name, action in ACTIONS.items() if action.signed] == SIGNED


@pytest.mark.parametrize("action", SIGNED)
def test_signing_needs_a_token_that_may_sign(request, api, action):
    route = action.replace("_", "-")
    state, who = ROUTES[route]
    url = f"/api/v1/submittals/{request.getfixturevalue(state).submittal_id}/"
    client = api(request.getfixturevalue(who), can_sign=False)
    answer = client.post(f"{url}{route}/")
    assert answer.status_code == 403
    assert "may not sign" in answer.json()["detail"]
    assert action not in client.get(url).json()["actions"]


def test_a_contractor_made_engineer_cannot_review_their_own_work(
    steps, returned, project, contractor, teammate, administrator
):
    draft = submitting.revise(returned, actor=teammate)
    submitting.submit(draft, actor=teammate, responsible_engineer=RESPONSIBLE)
    set_role(project, contractor, "engineer", actor=administrator)
    with pytest.raises(WrongRoleError, match="another role"):
        reviewing.review(draft, actor=contractor, outcome="approved")


def test_an_engineer_made_supervisor_cannot_decide_their_own_review(
    reviewed, project, engineer, administrator
):
    engineer.is_administrator = True
    engineer.save()
    set_role(project, engineer, "supervisor", actor=administrator)
    with pytest.raises(WrongRoleError, match="another role"):
        deciding.decide(reviewed, actor=engineer, outcome="approved_with_conditions")


def test_a_supervisor_who_sent_it_back_cannot_then_review_it(
    reviewed, project, supervisor, administrator
):
    deciding.send_back(reviewed, actor=supervisor, reason="Look again.")
    set_role(project, supervisor, "engineer", actor=administrator)
    with pytest.raises(WrongRoleError, match="another role"):
        reviewing.review(reviewed, actor=supervisor, outcome="approved")


def test_nobody_vouches_at_the_site_for_their_own_side_of_the_work(
    steps, approved, project, contractor, engineer, firm, administrator
):
    engineer.firm = firm
    engineer.save()
    set_role(project, contractor, "engineer", actor=administrator)
    set_role(project, engineer, "contractor", actor=administrator)
    assert open_actions(approved, actor=contractor) == ["reopen_condition", "inspect"]
    with pytest.raises(WrongRoleError, match="another role"):
        steps.inspect(approved, actor=contractor)
    assert open_actions(approved, actor=engineer) == [
        "comment",
        "add_evidence",
        "reopen_condition",
        "plan_pour",
        "inspect",
    ]
    with pytest.raises(WrongRoleError, match="can record an inspection"):
        steps.inspect(approved, actor=engineer)


def test_a_deactivated_person_can_do_and_see_nothing(submitted, engineer):
    engineer.is_active = False
    engineer.save()
    assert open_actions(submitted, actor=engineer) == []
    assert submittals.find_revision(engineer, submitted.submittal_id) is None


def test_a_second_click_on_a_stale_page_loses(steps, reviewed):
    stale = Revision.objects.get(pk=reviewed.pk)
    steps.decide(reviewed)
    with pytest.raises(WrongStateError, match="just acted"):
        move(stale, "decide", "returned")
    with pytest.raises(WrongStateError, match="Approved with conditions"):
        steps.decide(stale, "returned", comment="No.")

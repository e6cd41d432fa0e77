import re

import pytest

from formcheck.errors import WrongRoleError
from reviews.administration import agency, people, urls


def paths(patterns, prefix):
    return [prefix + re.sub("<[^>]+>", "1", str(route.pattern)) for route in patterns]


@pytest.mark.parametrize("role", ["contractor", "engineer", "supervisor", "viewer"])
def test_every_page_and_route_is_closed_to_a_project_role(request, client, api, role):
    user = request.getfixturevalue(role)
    client.force_login(user)
    for each, closed in (
        (client, paths(urls.pages, "/administration/")),
        (api(user), paths(urls.routes, "/api/v1/administration/")),
    ):
        assert {
            each.generic(how, path).status_code for how in ("GET", "POST") for path in closed
        } == {403}


def test_every_page_and_route_is_closed_to_a_visitor(client, db):
    assert {client.get(path).status_code for path in paths(urls.pages, "/administration/")} == {302}
    routes = paths(urls.routes, "/api/v1/administration/")
    assert {client.get(path).status_code for path in routes} == {401}


@pytest.mark.parametrize(
    "action",
    [
        agency.save_agency,
        agency.set_logo,
        people.deactivate_person,
        people.invite_again,
        people.invite_person,
        people.reactivate_person,
        people.remove_authenticator,
        people.save_firm,
        people.save_person,
    ],
)
def test_the_domain_refuses_too(action, supervisor):
    with pytest.raises(WrongRoleError):
        action(None, actor=supervisor)


def test_an_administrator_sees_no_submittal(routes, submitted):
    assert routes.get(f"/api/v1/submittals/{submitted.submittal_id}/").status_code == 404
    assert routes.get("/api/v1/administration/history/").json()["results"] == []

import pytest
from django.test import Client

from accounts.models import Firm
from reviews.domain.assignments import assign
from tests.cast import PASSWORD, person

PEOPLE, FIRMS = "/api/v1/administration/people/", "/api/v1/administration/firms/"


def test_firms_are_added_and_renamed(pages, routes, agency_history):
    pages.post("/administration/firms/", {"name": " North \n Bridge "})
    firm = Firm.objects.get(name="North Bridge")
    assert routes.patch(f"{FIRMS}{firm.pk}/", {"name": "North Bridge Co."}).status_code == 200
    pages.post(f"/administration/firms/{firm.pk}/", {"name": "NORTH BRIDGE CO."})
    assert routes.get(FIRMS).json()["results"] == [{"id": firm.pk, "name": "NORTH BRIDGE CO."}]
    assert agency_history()[:2] == [
        "Administrator added the firm North Bridge",
        "Administrator changed the name of North Bridge from “North Bridge” to “North Bridge Co.”",
    ]


@pytest.mark.parametrize("name", ["north  bridge builders", "", "x" * 201])
def test_a_firm_needs_a_name_of_its_own(pages, routes, firm, name):
    assert pages.post("/administration/firms/", {"name": name}).context["form"].errors["name"]
    assert list(routes.post(FIRMS, {"name": name}).json()) == ["name"]
    assert Firm.objects.count() == 1


def test_a_person_is_changed_but_never_their_address(pages, routes, engineer, agency_history):
    pages.post(f"/administration/people/{engineer.pk}/", {"name": "Resident", "email": "a@b.org"})
    changed = routes.patch(
        f"{PEOPLE}{engineer.pk}/", {"is_administrator": True, "email": "a@b.org"}
    )
    assert (changed.json()["name"], changed.json()["email"]) == ("Resident", engineer.email)
    assert agency_history() == [
        "Administrator changed the name of Project Engineer from “Project Engineer” to “Resident”",
        "Administrator changed the administrator rights of Resident from no to yes",
    ]


def test_a_contractor_keeps_a_firm(routes, contractor):
    assert (
        "needs a firm"
        in routes.patch(f"{PEOPLE}{contractor.pk}/", {"firm": None}).json()["firm"][0]
    )


def test_the_last_administrator_stays(routes, administrator):
    own = f"{PEOPLE}{administrator.pk}/"
    assert routes.patch(own, {"is_administrator": False}).status_code == 400
    assert routes.post(f"{own}deactivate/").status_code == 409
    person("Successor", is_administrator=True)
    assert routes.patch(own, {"is_administrator": False}).status_code == 200


def test_deactivating_ends_sessions_and_tokens_for_good(pages, api, engineer, agency_history):
    browser, script = Client(), api(engineer)
    browser.force_login(engineer)
    credentials = {"login": engineer.email, "password": PASSWORD}
    for action, lands_on in (("deactivate", "/accounts/inactive/"), ("reactivate", "/")):
        pages.post(f"/administration/people/{engineer.pk}/{action}/")
        assert Client().post("/accounts/login/", credentials).url == lands_on
    assert browser.get("/accounts/").status_code == 302
    assert script.get("/api/v1/account/").status_code == 401
    assert agency_history() == [
        "Administrator deactivated Project Engineer",
        "Administrator reactivated Project Engineer",
    ]


def test_deactivating_hands_back_assigned_work(routes, submitted, engineer, supervisor):
    assign(submitted, actor=supervisor, role="engineer", person=engineer)
    statuses = [routes.post(f"{PEOPLE}{engineer.pk}/deactivate/").status_code for _ in "12"]
    submitted.submittal.refresh_from_db()
    assert (statuses, submitted.submittal.engineer) == ([200, 409], None)


def test_people_are_found_by_name_address_or_firm(pages, contractor, engineer):
    for search, found in (("north", contractor), ("ENGINEER@", engineer), ("project e", engineer)):
        assert list(pages.get("/administration/people/", {"q": search}).context["page"]) == [found]


def test_names_stay_text(pages, routes, project):
    named = person("x", project, "viewer", firm=Firm.objects.create(name="<b>Firm</b>"))
    routes.patch(f"{PEOPLE}{named.pk}/", {"name": '"><b>Name</b>'})
    for path in ("people", f"people/{named.pk}", "firms", f"projects/{project.pk}", "history"):
        page = pages.get(f"/administration/{path}/").text
        assert "&lt;b&gt;" in page
        assert "<b>" not in page

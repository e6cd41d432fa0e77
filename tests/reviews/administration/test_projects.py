import pytest
from django.urls import reverse

from reviews.models import Project

PROJECTS = "/api/v1/administration/projects/"
NEW = {
    "number": "SP 0912-04",
    "name": "Bridge 09012",
    "criteria": "mndot",
    "review_days": 21,
    "resubmittal_days": 10,
}


def test_a_project_is_created_in_a_page_and_changed_by_the_api(pages, routes, agency_history):
    page = pages.post("/administration/projects/new/", NEW, follow=True)
    assert "no contractor, no project engineer, no supervisor" in page.text
    project = Project.objects.get()
    changed = routes.patch(f"{PROJECTS}{project.pk}/", {"review_days": 30}).json()
    assert changed == NEW | {
        "id": project.pk,
        "review_days": 30,
        "working_days": False,
        "outside_party": "",
        "engineers_return": False,
        "roles": [],
    }
    assert len(agency_history()) == 2
    assert "created the project" in pages.get("/administration/history/").text


@pytest.mark.parametrize(
    "typed", [{"number": "SP 2781-432"}, {"criteria": "none"}, {"review_days": 0}, {"name": ""}]
)
def test_bad_settings_are_named(pages, routes, project, typed):
    page = pages.post("/administration/projects/new/", NEW | typed)
    assert list(page.context["form"].errors) == list(typed)
    assert list(routes.post(PROJECTS, NEW | typed).json()) == list(typed)
    assert Project.objects.count() == 1


def test_a_role_is_given_replaced_and_removed(pages, routes, project, outsider, agency_history):
    page = f"/administration/projects/{project.pk}/"
    pages.post(page, {"person": outsider.pk, "role": "viewer"})
    assert project.role_of(outsider) == "viewer"
    routes.put(f"{PROJECTS}{project.pk}/roles/{outsider.pk}/", {"role": "supervisor"})
    roles = routes.get(f"{PROJECTS}{project.pk}/").json()["roles"]
    assert roles == [{"person": outsider.pk, "role": "supervisor", "acts_for": None}]
    pages.post(f"{page}roles/{outsider.pk}/remove/")
    assert routes.delete(f"{PROJECTS}{project.pk}/roles/{outsider.pk}/").status_code == 404
    assert agency_history() == [
        "Administrator made Outsider a viewer",
        "Administrator made Outsider a supervisor",
        "Administrator took Outsider off the project",
    ]


def test_a_contractor_needs_a_firm(pages, project, outsider):
    form = {"person": outsider.pk, "role": "contractor"}
    page = pages.post(f"/administration/projects/{project.pk}/", form)
    assert "belongs to no firm" in page.context["form"].errors["role"][0]
    assert project.role_of(outsider) is None


def test_a_project_may_let_engineers_return(pages):
    page = pages.post(
        "/administration/projects/new/", NEW | {"engineers_return": "on"}, follow=True
    )
    assert Project.objects.get().engineers_return
    assert "An engineer may return directly" in page.text


def test_an_outside_engineer_is_seated_then_made_an_inspector(pages, project, firm, outsider):
    address = f"/administration/projects/{project.pk}/"
    pages.post(address, {"person": outsider.pk, "role": f"contractor.{firm.pk}"})
    seat = project.memberships.get()
    assert (seat.role, seat.acts_for) == ("contractor", firm)
    for listing in (address, reverse("administration:person", args=[outsider.pk])):
        assert f'muted">Outside engineer for {firm}' in pages.get(listing).text
    refused = pages.post(address, {"person": outsider.pk, "role": "contractor.0"})
    assert list(refused.context["form"].errors) == ["role"]
    pages.post(address, {"person": outsider.pk, "role": "inspector"})
    assert project.memberships.get().title == "Inspector"

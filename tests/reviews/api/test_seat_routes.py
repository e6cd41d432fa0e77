"""Inspectors, outside engineers and direct returns, through the API."""

from accounts.models import Firm
from tests.cast import person


def test_an_outside_engineer_sits_with_the_firm_that_they_act_for(
    api, project, firm, contractor, other_contractor, engineer, administrator
):
    consultants = Firm.objects.create(name="Shoring Consultants")
    outside = person("Outside", firm=consultants)
    partner = person("Partner", firm=consultants)
    admin, url = api(administrator), f"/api/v1/administration/projects/{project.pk}/roles/"
    for holder, acts_for in ((outside, firm.pk), (partner, other_contractor.firm_id)):
        seat = {"role": "contractor", "acts_for": acts_for}
        assert admin.put(f"{url}{holder.pk}/", seat).json() == seat | {"person": holder.pk}

    def colleagues(user):
        seats = api(user).get(f"/api/v1/projects/{project.pk}/people/").json()
        return {each["name"]: each["acts_for"] for each in seats}

    assert (
        colleagues(outside)
        == colleagues(contractor)
        == {
            "Contractor": None,
            "Outside": {"id": firm.pk, "name": "North Bridge Builders"},
            "Project Engineer": None,
        }
    )
    assert list(colleagues(partner)) == ["Other Contractor", "Partner", "Project Engineer"]
    assert len(colleagues(engineer)) == 5


def test_only_a_contractors_seat_acts_for_a_firm(api, project, firm, viewer, administrator):
    admin = api(administrator)
    url = f"/api/v1/administration/projects/{project.pk}/roles/{viewer.pk}/"
    for role, acts_for in (("inspector", firm.pk), ("contractor", 10**30), ("contractor", "x")):
        assert set(admin.put(url, {"role": role, "acts_for": acts_for}).json()) == {"acts_for"}
    seat = admin.put(url, {"role": "inspector"}).json()
    assert seat == {"person": viewer.pk, "role": "inspector", "acts_for": None}


def test_a_project_lets_engineers_return(api, project, submitted, engineer, administrator):
    url, client = f"/api/v1/administration/projects/{project.pk}/", api(engineer)
    assert api(administrator).patch(url, {"engineers_return": True}).json()["engineers_return"]
    assert client.get("/api/v1/projects/").json()[0]["engineers_return"] is True
    body = {"outcome": "returned", "comment": "Show the bracing."}
    shown = client.post(f"/api/v1/submittals/{submitted.submittal_id}/review/", body).json()
    assert shown["state"] == "returned"

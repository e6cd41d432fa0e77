"""Pours and their papers, through the API."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from reviews.domain import deciding
from reviews.domain.conditions import ConditionInput
from reviews.domain.periods import today
from reviews.models import RegisterEntry
from tests.cast import reading_the_sample_once
from tests.sample_files import pdf_upload

API = "/api/v1/"


@pytest.fixture
def wall_form(steps):
    """Approved with one condition that is due at every pour."""
    ties = ConditionInput("Tighten every tie.", every_pour=True)
    return steps.approve(steps.draft(), conditions=[ties])


def url_of(revision):
    return f"{API}submittals/{revision.submittal_id}/"


def certify(client, url, **more):
    body = {"file": pdf_upload(), "inspected_on": today(), **more}
    with reading_the_sample_once():
        return client.post(f"{url}certify/", body, "multipart")


def inspect(client, url, stage="before_pour", **more):
    body = {"stage": stage, "inspected_on": str(today()), "satisfactory": True, **more}
    return client.post(f"{url}inspect/", body)


def pick(shown, *keys):
    return tuple(shown[key] for key in keys)


def unmet(requirements):
    return [each["key"] for each in requirements if not each["met"]]


def test_a_client_that_never_names_a_pour_does_two(api, wall_form, contractor, engineer):
    firm, agency, url = api(contractor), api(engineer), url_of(wall_form)
    for number in (1, 2):
        assert certify(firm, url).json()["pour"] == number
        assert set(agency.post(f"{url}release-to-pour/").json()) == {"inspection", "conditions"}
        assert inspect(agency, url).json()["pour"] == number
        (due,) = (each for each in agency.get(url).json()["conditions"] if each["open"])
        assert pick(due, "closed_at", "closed_by", "closing_note") == (None, "", "")
        condition = f"{API}conditions/{due['id']}/"
        assert firm.post(f"{condition}evidence/", {"note": "Done."}).json()["pour"] == number
        closed = agency.post(f"{condition}close/", {"note": f"Seen {number}."}).json()
        assert pick(closed, "open", "status", "closing_note") == (
            False,
            "closed",
            f"Seen {number}.",
        )
        release = agency.post(f"{url}release-to-pour/").json()
        assert pick(release, "pour", "spent") == (number, False)
        assert agency.get(url).json()["field_status"] == "released"
        assert inspect(agency, url, "follow_up").json()["pour"] == number
        assert agency.post(f"{url}release-for-removal/").json()["pour"] == number
    assert [each["pour"] for each in closed["closures"]] == [1, 2]
    record = agency.get(f"{url}field-record/").json()
    assert record["field_status"] == "released_for_removal"
    assert [pick(each, "pour", "kind", "spent") for each in record["releases"]] == [
        (1, "pour", True),
        (1, "removal", False),
        (2, "pour", True),
        (2, "removal", False),
    ]
    assert [pick(each, "number", "next_step") for each in record["pours"]] == [(1, ""), (2, "")]


def test_two_open_pours_share_no_papers(api, wall_form, contractor, engineer, inspector):
    firm, agency, url = api(contractor), api(engineer), url_of(wall_form)
    east = firm.post(f"{url}pours/", {"name": "East wall", "date": str(today())}).json()
    west = firm.post(f"{url}pours/").json()
    assert pick(east, "number", "name", "date", "revision") == (1, "East wall", str(today()), 1)
    assert pick(west, "number", "name", "date", "status") == (2, "", None, "not_released")
    assert pick(west, "next_step", "waits_for") == ("Build and certify", "contractor")
    assert certify(firm, url).json() == {
        "pour": ["Say which pour this is for: Pour 1 (East wall), Pour 2."]
    }
    certify(firm, url, pour="east wall")
    inspect(api(inspector), url, pour=1)
    condition = f"{API}conditions/{east['conditions'][0]['id']}/"
    firm.post(f"{condition}evidence/", {"note": "Torqued.", "pour": "1"})
    assert agency.post(f"{condition}close/", {"pour": 1}).json()["open"] is True
    assert api(inspector).post(f"{url}release-to-pour/", {"pour": 1}).status_code == 403
    assert agency.post(f"{url}release-to-pour/", {"pour": 2}).status_code == 400
    assert agency.post(f"{url}release-to-pour/", {"pour": "East wall"}).status_code == 201

    east, west = firm.get(f"{url}pours/").json()
    assert (east["status"], unmet(east["to_pour"])) == ("released", [])
    assert unmet(west["to_pour"]) == ["certification", "inspection", "conditions"]
    standing = [each["conditions"][0] for each in (east, west)]
    assert [(each["status"], each["closed_by"], len(each["evidence"])) for each in standing] == [
        ("closed", "Project Engineer", 1),
        ("open", "", 0),
    ]
    for query, status, papers, pours in (
        ({}, "not_released", 1, [east, west]),
        ({"pour": "East wall"}, "released", 1, [east]),
        ({"pour": 2}, "not_released", 0, [west]),
    ):
        record = firm.get(f"{url}field-record/", query).json()
        assert pick(record, "field_status", "pours") == (status, pours)
        assert len(record["certifications"]) == len(record["releases"]) == papers


@pytest.mark.parametrize("named", [2, "North", True, [1], 1.5, 10**30])
def test_a_pour_that_is_not_there_is_refused(api, steps, approved, engineer, named):
    steps.plan(approved)
    assert set(inspect(api(engineer), url_of(approved), pour=named).json()) == {"pour"}


def test_a_pour_is_changed_and_canceled(api, steps, approved, contractor, viewer, other_contractor):
    firm, url = api(contractor), f"{API}pours/{steps.plan(approved, 'Lift 1').pk}/"
    for person, statuses in ((viewer, [200, 403, 403]), (other_contractor, [404, 404, 404])):
        client = api(person)
        answers = client.get(url), client.put(url), client.post(f"{url}cancel/")
        assert [each.status_code for each in answers] == statuses
    day = str(today())
    assert pick(firm.put(url, {"date": day}).json(), "name", "date") == ("Lift 1", day)
    assert pick(firm.put(url, {"name": "Lift 2"}).json(), "name", "date") == ("Lift 2", day)
    assert firm.post(f"{url}cancel/").json() == {"reason": ["This field is required."]}
    canceled = firm.post(f"{url}cancel/", {"reason": "Precast."}).json()
    assert pick(canceled, "status", "canceled_reason", "waits_for") == ("canceled", "Precast.", "")
    assert firm.put(url, {"name": "Lift 3"}).status_code == 409


@pytest.mark.parametrize(
    ("unchanged", "needed"),
    [({}, ["certification", "inspection"]), ({"work_unchanged": True}, [])],
)
def test_a_release_is_withdrawn(
    api, released, contractor, supervisor, other_contractor, unchanged, needed
):
    url = f"{API}releases/{released.releases.get().pk}/withdraw/"
    body, client = {"reason": "Struck by a truck.", **unchanged}, api(supervisor, can_sign=False)
    refused = [api(each).post(url, body).status_code for each in (contractor, other_contractor)]
    assert refused == [403, 404]
    assert client.post(url, body).json()["suspended_reason"] == "Struck by a truck."
    record = client.get(f"{url_of(released)}field-record/").json()
    assert (record["field_status"], unmet(record["to_pour"])) == ("suspended", needed)
    assert client.post(url, body).status_code == 409


def test_reopening_a_condition_suspends_one_pour(api, steps, wall_form, contractor, engineer):
    for name in ("East", "West"):
        steps.release(wall_form, steps.plan(wall_form, name))
    url = f"{API}conditions/{wall_form.review.conditions.get().pk}/reopen/"
    agency, body = api(engineer), {"reason": "Closed by mistake."}
    assert api(contractor).post(url, body).status_code == 403
    assert set(agency.post(url, body).json()) == {"pour"}
    reopened = agency.post(url, body | {"pour": "West"}).json()
    assert pick(reopened, "open", "status", "closed_at") == (True, "open", None)
    assert [each["pour"] for each in reopened["closures"]] == [1]
    pours = agency.get(f"{url_of(wall_form)}pours/").json()
    assert [each["status"] for each in pours] == ["released", "suspended"]


def test_poured_work_is_reached_past_a_revocation_and_a_later_revision(
    api, steps, released, contractor, engineer, supervisor
):
    steps.plan(released)
    deciding.revoke(released, actor=supervisor, reason="Wrong soil.")
    later, agency, url = steps.revise(released), api(engineer), url_of(released)
    record = api(contractor).get(f"{url}field-record/").json()
    assert (record["revision"], [each["revision"] for each in record["pours"]]) == (1, [1, None])
    steps.submit(later)
    assert agency.post(f"{url}pours/").status_code == 409
    assert inspect(agency, url, "follow_up").status_code == 201
    steps.decide(steps.review(later))
    assert agency.get(f"{url}field-record/", {"pour": 1}).json()["revision"] == 1
    assert pick(agency.post(f"{url}release-for-removal/").json(), "pour", "revision") == (1, 1)


def test_home_lists_unfinished_pours_in_constant_queries(api, steps, engineer, other_contractor):
    client, counts = api(engineer), []
    client.get(f"{API}home/")
    for more in (1, 2):
        for _ in range(more):
            ties = ConditionInput("Tighten every tie.", every_pour=True)
            steps.certify(steps.approve(steps.draft(), conditions=[ties]))
        with CaptureQueriesContext(connection) as queries:
            pours = client.get(f"{API}home/").json()["pours"]
            client.get(f"{API}submittals/")
        counts.append(len(queries))
    assert counts[0] == counts[1]
    assert [pick(each, "submittal_number", "revision", "next_step") for each in pours] == [
        (number, 1, "Inspect and release") for number in ("003", "002", "001")
    ]
    assert api(other_contractor).get(f"{API}home/").json()["pours"] == []


def test_a_row_does_not_take_its_release_from_the_register(api, approved, engineer):
    RegisterEntry.objects.update(field_status="released")
    (row,) = api(engineer).get(f"{API}submittals/").json()["results"]
    assert row["field_status"] == "not_released"


def test_the_schema_says_that_a_release_can_be_spent(api, engineer):
    schema = api(engineer).get(f"{API}schema/", HTTP_ACCEPT="application/json").json()
    assert "spent" in schema["components"]["schemas"]["StandingEnum"]["enum"]

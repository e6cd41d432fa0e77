"""The routes and keys that outside programs rely on, driven with nothing but those keys."""

import hashlib

import pytest

from reviews.models import SealedRecord, Submittal
from tests.cast import joist
from tests.sample_files import make_pdf, pdf_upload

ENGINEER = {"name": "Responsible Engineer", "license": "12345", "state": "MN"}


def test_from_first_draft_through_a_return_to_approval(
    api, project, contractor, engineer, supervisor
):
    firm, reviewer, decider = api(contractor), api(engineer), api(supervisor)
    opened = firm.post("/api/v1/submittals/", {"project": project.pk, "title": "Deck bay"})
    assert opened.status_code == 201
    assert [opened.json()[key] for key in ("number", "revision", "state", "conditions")] == [
        "001",
        1,
        "draft",
        [],
    ]
    url = f"/api/v1/submittals/{opened.json()['id']}/"

    design = firm.post(f"{url}designs/", joist("180 plf")).json()
    assert design["result"]["status"] == "marginal"
    file = firm.post(f"{url}files/", {"file": pdf_upload(), "role": "plans"}, "multipart").json()
    assert file["sha256"] == hashlib.sha256(make_pdf()).hexdigest()
    assert b"".join(firm.get(file["url"]).streaming_content) == make_pdf()

    submission = {"responsible_engineer": ENGINEER, "comment": ""}
    assert firm.post(f"{url}submit/", submission).json()["state"] == "submitted"
    verdict = {"outcome": "returned", "comment": "Show the bracing."}
    assert reviewer.post(f"{url}review/", verdict).json()["state"] == "reviewed"
    assert decider.post(f"{url}decide/", verdict).json()["state"] == "returned"

    revised = firm.post(f"{url}revise/").json()
    assert (revised["revision"], revised["state"]) == (2, "draft")
    assert [each["sha256"] for each in revised["files"]] == [file["sha256"]]
    assert reviewer.get(url).json()["revision"] == 1
    assert firm.post(f"{url}submit/", submission).json()["state"] == "submitted"

    review = {
        "outcome": "approved_with_conditions",
        "comment": "",
        "conditions": [{"text": "Use joists free of knots."}],
        "dispositions": [{"design": design["id"], "check": "Joists/bending", "reason": "Small."}],
    }
    assert reviewer.post(f"{url}review/", review).json()["state"] == "reviewed"
    decision = {"outcome": "approved_with_conditions", "conditions": [{"text": "Call us first."}]}
    assert decider.post(f"{url}decide/", decision).status_code == 200

    final = firm.get(url).json()
    assert (final["state"], final["in_force"]) == ("approved_with_conditions", 2)
    assert [each["text"] for each in final["conditions"]] == [
        "Use joists free of knots.",
        "Call us first.",
    ]
    assert final["actions"] == ["revise", "comment", "add_evidence", "plan_pour", "certify"]
    assert firm.get(url, {"revision": 1}).json()["state"] == "returned"
    assert SealedRecord.objects.filter(kind="report").count() == 2
    assert firm.get(f"{url}report/").status_code == 202
    (row,) = firm.get("/api/v1/submittals/").json()["results"]
    assert all(row[key] == final[key] for key in ("id", "number", "revision", "state", "actions"))
    assert len(row["conditions"]) == 2


def test_check_gives_the_result_with_advice_and_stores_nothing(api, viewer):
    result = api(viewer).post("/api/v1/check/", joist("300 plf")).json()
    bending = next(check for check in result["checks"] if check["name"] == "bending")
    # M = 300 × 6² / 8 = 1,350 lb-ft, on S = 1.5 × 5.5² / 6 = 7.5625 in³.
    assert bending["demand"] == pytest.approx(1350 * 12 / 7.5625)
    assert result["status"] == "fail"
    assert {fix["member"] for fix in result["advice"]["fixes"]} == {"Joists"}
    assert not Submittal.objects.exists()


@pytest.mark.parametrize(
    ("document", "field"),
    [(joist("heavy"), "members.0.loads.0.uniform"), (joist() | {"criteria": "x"}, "criteria")],
)
def test_check_names_the_field_at_fault(api, viewer, document, field):
    answer = api(viewer).post("/api/v1/check/", document)
    assert (answer.status_code, answer.json()["status"]) == (400, "invalid")
    assert [error["field"] for error in answer.json()["errors"]] == [field]


def test_faults_in_a_body_are_keyed_by_path(api, engineer, submitted):
    body = {"outcome": "maybe", "conditions": [{"text": "Fine."}, {"text": "a\0b"}]}
    answer = api(engineer).post(f"/api/v1/submittals/{submitted.submittal_id}/review/", body)
    assert (answer.status_code, set(answer.json())) == (400, {"outcome", "conditions.1.text"})


@pytest.mark.parametrize("route", ["check/", "submittals/"])
def test_a_body_that_is_not_an_object_is_refused(api, contractor, route):
    assert set(api(contractor).post(f"/api/v1/{route}", [1]).json()) == {"body"}


def test_an_id_too_large_for_the_database_is_just_unknown(api, engineer, contractor, submitted):
    huge, client = 10**30, api(engineer)
    url = f"/api/v1/submittals/{submitted.submittal_id}/"
    for path in (f"submittals/{huge}/", f"designs/{huge}/", f"exhibits/{huge}/"):
        assert client.get(f"/api/v1/{path}").status_code == 404
    assert client.get(url, {"revision": huge}).status_code == 404
    assert client.post(f"{url}comments/", {"text": "?", "design": huge}).status_code == 400
    assert client.post(f"{url}assign/", {"engineer": huge}).status_code == 400
    body = {"project": huge, "title": "Wall"}
    assert api(contractor).post("/api/v1/submittals/", body).status_code == 404

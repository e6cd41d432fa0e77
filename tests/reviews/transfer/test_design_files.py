import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calcs.models import Design
from tests.cast import joist

TABLE = "Name,Type,Material,Size,Span (in),Load\nJoists,beam,DF#2,2x6,{span},60 plf\n"


def upload(*documents):
    return SimpleUploadedFile("designs.json", json.dumps(documents).encode())


def table(span):
    return SimpleUploadedFile("<b>joists.csv", TABLE.format(span=span).encode())


def titles(revision):
    return [entry.title for entry in revision.designs.all()]


@pytest.fixture
def page(draft):
    return reverse("transfer:upload_designs", args=[draft.submittal_id])


@pytest.fixture
def post(api, contractor, draft):
    def send(file, user=contractor, **more):
        route = f"/api/v1/submittals/{draft.submittal_id}/designs/upload/"
        return api(user).post(route, {"file": file, **more}, format="multipart")

    return send


def test_the_page_shows_what_was_understood_then_saves_once(client, contractor, draft, page):
    client.force_login(contractor)
    preview = client.post(page, {"file": table("1828.8 mm")})
    text = preview.content.decode()
    assert '72 in <span class="echoes__typed">from 1828.8 mm' in text
    assert 'Douglas Fir No. 2 <span class="echoes__typed">from DF#2' in text
    assert "<b>" not in text
    assert draft.designs.count() == 1
    for _ in range(2):
        assert client.post(page, {"ticket": preview.context["ticket"]}).status_code == 302
    assert draft.designs.count() == 2
    assert draft.designs.last().design.document["members"][0]["span"] == "1828.8 mm"


def test_a_ticket_is_its_owners_alone(client, contractor, teammate, draft, page):
    client.force_login(contractor)
    ticket = client.post(page, {"file": table(72)}).context["ticket"]
    client.force_login(teammate)
    client.post(page, {"ticket": ticket})
    assert draft.designs.count() == 1


def test_the_page_lists_errors_by_cell_and_offers_no_save(client, contractor, page):
    client.force_login(contractor)
    text = client.post(page, {"file": table("10-Mar")}).content.decode()
    assert "Row 2, column E:</strong> Excel has turned this into a date" in text
    assert 'name="ticket"' not in text
    assert "Choose a file." in client.post(page, {"other": ""}).content.decode()


def test_several_designs_are_added_under_the_projects_criteria(post, draft):
    answer = post(upload({**joist(title="A"), "criteria": "caltrans"}, joist("300 plf", "B")))
    assert (answer.status_code, answer.data["status"]) == (201, "fail")
    assert [design["result"]["criteria"] for design in answer.data["designs"]] == ["mndot"] * 2
    assert "The project's, mndot, apply." in answer.data["notices"][0]
    assert titles(draft) == ["Joist", "A", "B"]


def test_a_dry_run_and_a_bad_file_store_nothing(post, monkeypatch):
    dry = post(upload(joist()), dry_run=True)
    assert (dry.status_code, dry.data["designs"][0]["document"]) == (200, joist())
    bad = post(upload(joist(), joist("60")))
    assert bad.status_code == 400
    assert [error["field"] for error in bad.data["errors"]] == [
        "designs.1.members.0.loads.0.uniform"
    ]
    monkeypatch.setattr("reviews.domain.designs.MAX_DESIGNS_PER_REVISION", 2)
    assert post(upload(joist(), joist())).status_code == 400
    assert Design.objects.count() == 1


def test_a_design_of_the_same_title_can_be_replaced(post, draft):
    post(upload(joist("300 plf"), joist(title="New")), replace=True)
    assert [(e.title, e.design.status) for e in draft.designs.all()] == [
        ("Joist", "fail"),
        ("New", "pass"),
    ]


def test_who_may_upload(post, steps, draft, engineer, other_contractor, client, page):
    assert post(table(72), other_contractor).status_code == 404
    assert post(table(72), engineer).status_code == 404
    steps.submit(draft)
    assert post(table(72), engineer).status_code == 403
    assert post(table(72)).status_code == 409
    client.force_login(engineer)
    assert client.get(page).status_code == 403


@pytest.mark.parametrize("file_format", ["xlsx", "csv", "yaml", "json"])
def test_a_download_checks_the_same(api, contractor, steps, file_format):
    design = steps.draft(joist(title='../Pile "2"; Łuk')).designs.get().design
    response = api(contractor).get(f"/api/v1/designs/{design.pk}/export/{file_format}/")
    assert response["Content-Disposition"].endswith(f"''pile-2-%C5%82uk.{file_format}")
    file = SimpleUploadedFile(f"a.{file_format}", response.getvalue())
    answer = api(contractor).post("/api/v1/check/file/", {"file": file}, format="multipart")
    assert answer.data["designs"][0]["result"] == design.result.to_dict()


def test_downloads_that_are_not_there(client, contractor, engineer, draft):
    design = draft.designs.get().pk
    client.force_login(contractor)
    assert client.get(f"/designs/{design}/export/csv/").status_code == 200
    assert client.get(f"/designs/{design}/export/exe/").status_code == 404
    assert client.get("/workbooks/wall_form/").getvalue().startswith(b"PK")
    assert client.get("/workbooks/roof/").status_code == 404
    client.force_login(engineer)
    assert client.get(f"/designs/{design}/export/csv/").status_code == 404

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calcs.checking import check_document
from calcs.models import Design
from materials.models import ApprovedProduct
from reviews.models import StoredFile
from reviews.standards.products import ProductInput, approve_product, withdraw_product
from tests.sample_files import make_pdf, pdf_upload

ADMIN = "/api/v1/administration/products/"
HANGER = {
    "name": "Hanger H-12",
    "kind": "hanger",
    "rating": "12 kips",
    "both_sides": True,
    "evidence_kind": "test",
    "evidence": "Laboratory report 7",
}
PANEL = HANGER | {"name": "Panel", "kind": "panel", "rating": "1 ksf", "both_sides": False}


def alone(**member):
    return {"kind": "members", "members": [{"name": "Member", **member}]}


def test_the_rating_is_used_until_withdrawn_and_submitted_work_keeps_it(steps, administrator):
    def design(revision):
        return Design.objects.get(entry__revision=revision)

    product = approve_product(ProductInput(**HANGER), actor=administrator)
    hung = alone(type="hardware", product="hanger h-12", load="5000 lb")
    submitted, draft = steps.submit(steps.draft(hung)), steps.draft(hung)
    (check,) = design(draft).result.checks
    assert (check.capacity, check.status) == (6000, "pass")
    assert "Laboratory report 7" in str(design(draft).stored_result)

    withdraw_product(product, actor=administrator, reason="Recalled")
    assert design(draft).status in ("invalid", "incomplete")
    assert design(submitted).status == "pass"

    approve_product(ProductInput(**HANGER | {"rating": "8 kips"}), actor=administrator)
    assert design(draft).status == draft.submittal.entries.get().status == "fail"


@pytest.mark.parametrize(
    ("product", "member"),
    [
        (PANEL, {"type": "rated_panel", "pressure": "900 psf"}),
        (
            PANEL | {"kind": "joist", "rating": "400 plf"},
            {"type": "rated_joist", "line_load": "300 plf"},
        ),
    ],
)
def test_a_rating_does_not_hold_past_its_span(administrator, product, member):
    def failing(**more):
        document = alone(product="Panel", deflection="0.01 in", **member, **more)
        result = check_document(document, criteria="mndot")
        return result.status != "pass"

    approve_product(ProductInput(**product, rated_span="2 ft"), actor=administrator)
    assert not failing(span="24 in")
    assert failing(span="30 in")
    assert failing(span="30 in", rated_span="30 in")


def test_approve_with_evidence_and_withdraw_through_the_api(
    api, administrator, viewer, agency_history
):
    admin, reader = api(administrator), api(viewer)
    made = admin.post(ADMIN, HANGER | {"document": pdf_upload()}, format="multipart")
    assert made.status_code == 201
    (listed,) = reader.get("/api/v1/products/").data
    assert (listed["safe_load"], listed["rating"]) == (12000, "12,000 lb for both sides")
    download = reader.get(listed["document"])
    assert b"".join(download.streaming_content) == make_pdf()
    assert download["Content-Disposition"].startswith("attachment")

    withdrawal = f"{ADMIN}{listed['id']}/withdraw/"
    assert reader.post(withdrawal, {"reason": "Recalled"}).status_code == 403
    assert reader.post(ADMIN, PANEL).status_code == 403
    assert admin.post(withdrawal, {"reason": " "}).status_code == 400
    assert admin.post(withdrawal, {"reason": "Recalled"}).data["withdrawn_reason"] == "Recalled"
    assert admin.post(withdrawal, {"reason": "Again"}).status_code == 409
    assert reader.get("/api/v1/products/").data == []
    assert "withdrew the approval of “Hanger H-12”: Recalled" in " ".join(agency_history())


def test_bad_input_is_refused_by_field_and_stores_nothing(api, administrator):
    admin = api(administrator)
    assert admin.post(ADMIN, HANGER | {"name": "Écrou ½"}).status_code == 201
    for body, field, cause in [
        (HANGER | {"name": " éCROU  1/2"}, "name", "approved already"),
        (HANGER | {"rating": "12000"}, "rating", "no unit"),
        (HANGER | {"rating": "1000 psf"}, "rating", "Give a force"),
        (HANGER | {"rating": "12,000 tons"}, "rating", "could mean"),
        (HANGER | {"rating": "-9 kips"}, "rating", "from 10 to"),
        (HANGER | {"rated_span": "2 ft"}, "rated_span", "Only a panel"),
        (HANGER | {"evidence": ""}, "evidence", "blank"),
        (PANEL, "rated_span", "Give a length"),
        (PANEL | {"rated_span": "2 ft", "both_sides": True}, "both_sides", "Only a load"),
        (HANGER | {"document": SimpleUploadedFile("a.pdf", b"<html>")}, "document", "not a PDF"),
    ]:
        refused = admin.post(ADMIN, body, format="multipart")
        assert (refused.status_code, list(refused.data)) == (400, [field])
        assert cause in refused.data[field][0]
    assert (ApprovedProduct.objects.count(), StoredFile.objects.count()) == (1, 0)


def test_the_pages_approve_find_and_withdraw(client, administrator):
    client.force_login(administrator)
    blank = client.post("/administration/products/new/", {"maker": "Kept"})
    assert set(blank.context["form"].errors) == {"name", "kind", "evidence_kind", "evidence"}
    assert 'value="Kept"' in blank.text
    client.post("/administration/products/new/", HANGER | {"maker": "<b>Maker"})
    found = client.get("/catalog/", {"q": "hanger"}).text
    assert all(text in found for text in ("12,000 lb", "Laboratory report 7", "&lt;b&gt;Maker"))
    pk = ApprovedProduct.objects.get().pk
    assert client.get(f"/catalog/products/{pk}/evidence/").status_code == 404
    client.post(f"/administration/products/{pk}/withdraw/", {"reason": "Recalled"})
    assert "Recalled" in client.get("/administration/products/").text
    assert "Hanger H-12" not in client.get("/catalog/products/").text

import pytest
from django.test import Client

from formcheck.errors import RuleBrokenError
from reviews.domain import deciding
from reviews.models import Countersignature, StoredFile
from reviews.records.countersigning import countersign
from reviews.records.reports import report_of
from reviews.records.verification import verify_copy
from tests.cast import person
from tests.reviews.records.signed_files import (
    body,
    painted_over,
    pdfsig,
    saved_anew,
    sign,
    statuses,
    upload,
)
from tests.sample_files import make_pdf


def flipped(pdf, place):
    return pdf[:place] + bytes([pdf[place] ^ 1]) + pdf[place + 1 :]


def test_a_true_copy_is_told_from_altered_and_unknown_ones(record, make, api, outsider):
    pdf, client = make(record), api(outsider)

    def verdict(content):
        return client.post("/api/v1/verify/", {"file": upload(content)}, format="multipart").json()

    assert verdict(pdf) == {
        "status": "valid",
        "code": record.code,
        "countersigned": False,
        "standing": "in_force",
    }
    places = [0, len(pdf) // 3, len(pdf) // 2, pdf.index(b"Formcheck record"), len(pdf) - 1]
    altered = [
        *(flipped(pdf, place) for place in places),
        pdf + b"\n",
        pdf[:-30],
        painted_over(pdf),
        saved_anew(pdf),
        sign(pdf, "Somebody", field="Supervisor"),
    ]
    assert [verdict(each)["status"] for each in altered] == ["altered"] * len(altered)
    assert verdict(pdf + b"\n")["standing"] is None
    for unknown in (make_pdf("Formcheck record 0000-0000-0000-0000"), b"plain text"):
        assert verdict(unknown)["status"] == "unknown"


def test_a_visitor_can_verify_and_learns_nothing_else(record, make):
    pdf, visitor = make(record), Client()

    pages = [
        visitor.post("/verify/", {"file": upload(content)}).text
        for content in (pdf, pdf + b" ", make_pdf(), b"")
    ]
    typed = record.code.lower().replace("-", " ").replace("0", "o")
    pages.append(visitor.get("/verify/", {"code": typed}, follow=True).text)

    words = ["<h2>Valid</h2>", "<h2>Altered</h2>", "<h2>Unknown</h2>", "empty", "<h2>In force</h2>"]
    assert [word in page for word, page in zip(words, pages, strict=True)] == [True] * 5
    for private in ("Pier 2", "2781", "North Bridge", "Project Engineer", "Brace every"):
        assert private not in "".join(pages)
    assert visitor.get("/verify/0000-0000-0000-0000/").status_code == 404


def test_a_code_follows_its_approval(released, steps, supervisor, api, client):
    def standing(record):
        answer = api(supervisor).get(f"/api/v1/standing/{record.code}/").json()["standing"]
        heading = answer.replace("_", " ").capitalize()
        assert f"<h2>{heading}</h2>" in client.get(f"/verify/{record.code}/").text
        return answer

    first, release = report_of(released), released.releases.get().record
    assert [standing(first), standing(release)] == ["in_force", "in_force"]

    second = steps.approve(steps.revise(released), outcome="returned")
    assert [standing(each) for each in (first, release, report_of(second))] == [
        "in_force",
        "suspended",
        "not_approved",
    ]

    third = steps.approve(steps.revise(second))
    assert [standing(first), standing(report_of(third))] == ["superseded", "in_force"]

    deciding.revoke(third, actor=supervisor, reason="The footing settled.")
    assert [standing(first), standing(report_of(third))] == ["superseded", "revoked"]


def test_a_countersigned_copy_keeps_every_signature_valid(
    record, make, api, client, engineer, supervisor, viewer, tmp_path
):
    pdf = make(record)
    once = sign(pdf, "Engineer of record", field="ProjectEngineer")
    twice = sign(once, "Supervising engineer", field="Supervisor")
    client.force_login(supervisor)

    first = api(engineer).post(
        f"/api/v1/records/{record.pk}/countersign/", {"file": upload(once)}, format="multipart"
    )
    second = client.post(f"/records/{record.pk}/countersign/", {"file": upload(twice)})

    assert (first.status_code, second.status_code) == (201, 302)
    (listed,) = (
        api(viewer).get(f"/api/v1/submittals/{record.revision.submittal_id}/records/").json()
    )
    copy = listed["countersignatures"][1]
    assert copy["signers"] == ["Engineer of record", "Supervising engineer"]
    assert body(api(viewer).get(copy["url"])) == twice
    assert body(api(viewer).get(listed["url"])) == pdf
    assert statuses(twice, record.certificate.chain)[0].bottom_line
    assert pdfsig(twice, tmp_path).count("Signature is Valid") == 3
    verdict = verify_copy(upload(twice))
    assert (verdict.status, verdict.countersigned) == ("valid", True)
    assert record.revision.events.filter(kind="countersigned").count() == 2
    with pytest.raises(RuleBrokenError, match="already registered"):
        countersign(record, upload(once), actor=engineer)
    assert StoredFile.objects.filter(attachments=None).count() == 3


def test_a_copy_that_was_changed_is_not_registered(record, make, engineer):
    pdf = make(record)
    signed = sign(pdf, "Engineer", field="ProjectEngineer")
    refused = [
        (pdf, "no personal signature"),
        (sign(make_pdf(), "Engineer"), "not the sealed record"),
        (flipped(signed, len(pdf) // 2), "not the sealed record"),
        (sign(painted_over(pdf), "Engineer", field="ProjectEngineer"), "changed as well"),
        (painted_over(signed), "changed as well"),
        (sign(pdf, "Engineer", field="OverTheText", box=(0, 0, 600, 700)), "changed as well"),
    ]

    for content, cause in refused:
        with pytest.raises(RuleBrokenError, match=cause):
            countersign(record, upload(content), actor=engineer)

    assert not Countersignature.objects.exists()


def test_only_reviewers_countersign_and_only_what_is_sealed(
    record, api, contractor, viewer, engineer, outsider, project
):
    colleague = person("Colleague", project, "engineer", firm=contractor.firm)
    route = f"/api/v1/records/{record.pk}/countersign/"

    answers = [
        api(user).post(route, {"file": upload(make_pdf())}, format="multipart").status_code
        for user in (contractor, viewer, colleague, engineer, outsider)
    ]

    assert answers == [403, 403, 403, 409, 404]

import errno
import hashlib
import io
import os
import unicodedata
from pathlib import Path

import pytest
from django.core.files.storage import FileSystemStorage
from PIL import Image

from formcheck import limits
from formcheck.errors import RuleBrokenError
from reviews.models import StoredFile
from reviews.records.audit import file_faults
from reviews.records.downloads import file_response
from reviews.records.uploads import discard_if_unused, file_name, store_pdf, store_photo
from tests.reviews.records.signed_files import body, encrypted, painted_over, sign, upload
from tests.sample_files import make_pdf, make_photo, pdf_upload, photo_upload

pytestmark = pytest.mark.django_db
PLANS = make_pdf(pages=3)
FULL = Path("/dev/full")


def files_in(folder):
    return [path for path in Path(folder).rglob("*") if path.is_file()]


def refusal(store, content, settings):
    with pytest.raises(RuleBrokenError) as refused:
        store(upload(content))
    assert not StoredFile.objects.exists()
    assert files_in(settings.MEDIA_ROOT) == []
    return refused.value.errors["file"]


@pytest.mark.usefixtures("separate_reader")
def test_a_pdf_is_stored_as_it_came():
    stored = store_pdf(upload(PLANS, "Pier 2.pdf"))

    assert (stored.name, stored.size, stored.page_count) == ("Pier 2.pdf", len(PLANS), 3)
    assert stored.sha256 == hashlib.sha256(PLANS).hexdigest()
    assert stored.signatures == []
    assert body(file_response(stored)) == PLANS


def test_a_rotated_sheet_is_measured_as_shown():
    assert store_pdf(pdf_upload(size=(1224, 792), rotate=90)).page_sizes == [[792, 1224]]


@pytest.mark.parametrize(
    "content",
    [
        encrypted(PLANS),
        b"\xef\xbb\xbf" + PLANS,
        PLANS + b"<html>" + b"footer " * 1000,
        PLANS.replace(b"\n", b"\r\n"),
    ],
    ids=["restricted against editing", "byte-order mark", "web page added", "wrong index"],
)
def test_plans_that_any_reader_opens_are_accepted(content):
    assert store_pdf(upload(content)).page_count == 3


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"<html><script>alert(1)</script></html>", "not a PDF"),
        (make_photo(), "not a PDF"),
        (b"%PDF-1.7\nnothing more\n%%EOF\n", "damaged"),
        (PLANS[:-200], "cut short"),
        (sign(PLANS, "Designer")[: len(PLANS) + 300], "cut short"),
        (PLANS.replace(b"stream", b"?", 1), "damaged: page 1 cannot be read"),
        (make_pdf(pages=0), "damaged"),
        (encrypted(PLANS, to_open="secret"), "needs a password"),
        (make_pdf(pages=limits.MAX_PDF_PAGES + 1), "has 2,001 pages, and the limit is 2,000"),
    ],
    ids=[
        "empty",
        "html",
        "jpeg",
        "header",
        "truncated",
        "cut-in-an-update",
        "mangled",
        "no-pages",
        "password",
        "long",
    ],
)
@pytest.mark.usefixtures("separate_reader")
def test_what_is_not_a_usable_pdf_is_refused_with_the_cause(content, cause, settings):
    assert cause in refusal(store_pdf, content, settings)


def test_a_file_over_the_size_limit_is_refused(settings, monkeypatch):
    monkeypatch.setattr(limits, "MAX_PDF_BYTES", 2**20)
    assert "is 1.5 MB, and the limit is 1 MB" in refusal(store_pdf, b"0" * 3 * 2**19, settings)


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [("MAX_READER_SECONDS", 0.001, "seconds to read"), ("MAX_READER_BYTES", 2**20, "too complex")],
)
@pytest.mark.usefixtures("separate_reader")
def test_reading_is_capped_in_time_and_memory(limit, value, cause, settings, monkeypatch):
    monkeypatch.setattr(limits, limit, value)
    assert cause in refusal(store_pdf, PLANS, settings)


@pytest.mark.parametrize(
    ("change", "state"),
    [
        (lambda pdf: pdf, "intact"),
        (painted_over, "changed"),
        (lambda pdf: pdf.replace(b"sheet 2", b"sheet 9"), "broken"),
        (lambda pdf: pdf.replace(b"pkcs7.detached", b"pkcs7.sha1    "), "unreadable"),
    ],
    ids=["intact", "changed", "broken", "obsolete format"],
)
def test_a_signature_is_reported_with_its_signer_and_state(change, state):
    (signature,) = store_pdf(upload(change(sign(PLANS, "Inżynier projektu")))).signatures

    assert (signature["signer"], signature["state"]) == ("Inżynier projektu", state)


@pytest.mark.usefixtures("separate_reader")
def test_two_signatures_on_restricted_plans_are_both_intact():
    signed = sign(encrypted(PLANS), "Designer", password="owner")
    signed = sign(signed, "Checker", field="Second", password="owner")

    found = store_pdf(upload(signed)).signatures

    assert [(each["signer"], each["state"]) for each in found] == [
        ("Designer", "intact"),
        ("Checker", "intact"),
    ]


def test_a_photo_takes_its_type_from_its_content():
    jpeg = store_photo(photo_upload("Brace.JPEG"))
    png = store_photo(upload(make_photo("PNG"), "brace.jpg"))

    assert (jpeg.name, jpeg.content_type) == ("Brace.JPEG", "image/jpeg")
    assert (png.name, png.content_type) == ("brace.jpg.png", "image/png")


def vast_photo():
    output = io.BytesIO()
    Image.new("1", (11_000, 11_000)).save(output, "PNG", compress_level=1)
    return output.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a JPEG or PNG"),
        (lambda: b"\0\0\0\x18ftypheic" + bytes(40), "HEIC"),
        (lambda: make_photo(size=(800, 600))[:2000], "damaged"),
        (vast_photo, "the limit is 120 megapixels"),
    ],
    ids=["svg", "heic", "truncated", "vast"],
)
def test_what_is_not_a_usable_photo_is_refused_with_the_cause(content, cause, settings):
    assert cause in refusal(store_photo, content(), settings)


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("橋梁 型枠.pdf", "橋梁 型枠.pdf"),
        (unicodedata.normalize("NFD", "Étaiement.PDF"), "Étaiement.PDF"),
        ("C:\\jobs\\..\\plans.pdf", "plans.pdf"),
        ("a\r\nb\0.pdf", "ab.pdf"),
        ("plans\u202efdp.html", "plansfdp.html.pdf"),
        ("..", "file.pdf"),
        ("x" * 300 + ".pdf", "x" * 196 + ".pdf"),
    ],
)
def test_file_names_survive_without_what_could_mislead(given, kept):
    assert file_name(given, "application/pdf") == kept


def test_a_download_cannot_run_as_a_page(client, draft, contractor):
    stored = store_pdf(upload(PLANS, 'Опалубка "A".pdf'))
    attachment = draft.attachments.create(file=stored, role="other")
    client.force_login(contractor)

    response = client.get(f"/files/{attachment.pk}/")

    assert body(response) == PLANS
    assert response["Content-Type"] == "application/pdf"
    assert response["Content-Disposition"] == (
        "attachment; filename*=utf-8''"
        "%D0%9E%D0%BF%D0%B0%D0%BB%D1%83%D0%B1%D0%BA%D0%B0%20%22A%22.pdf"
    )
    assert response["X-Content-Type-Options"] == "nosniff"
    assert "sandbox" in response["Content-Security-Policy"]


def test_a_disk_that_fills_during_the_write_leaves_nothing(settings, monkeypatch):
    save = FileSystemStorage._save

    def fill_up(storage, name, content):
        def half_then_full(chunk_size=None):
            yield PLANS[:500]
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

        content.chunks = half_then_full
        return save(storage, name, content)

    monkeypatch.setattr(FileSystemStorage, "_save", fill_up)

    assert "no room" in refusal(store_pdf, PLANS, settings)


def test_only_a_file_in_no_use_is_discarded(
    approved, steps, settings, django_capture_on_commit_callbacks
):
    plans = approved.attachments.get().file
    photo = steps.inspect(approved, photos=[photo_upload()]).photos.get()
    spare = store_pdf(pdf_upload())

    with django_capture_on_commit_callbacks(execute=True):
        for stored in (plans, photo, spare):
            discard_if_unused(stored)

    assert set(StoredFile.objects.all()) == {plans, photo}
    assert len(files_in(settings.MEDIA_ROOT)) == 2


def test_the_audit_names_each_changed_or_missing_file(settings):
    _, changed, missing = (store_pdf(pdf_upload(name)) for name in ("a.pdf", "b.pdf", "c.pdf"))
    assert list(file_faults()) == []

    Path(settings.MEDIA_ROOT, changed.path).write_bytes(make_pdf("Falsework plot"))
    Path(settings.MEDIA_ROOT, missing.path).unlink()

    assert list(file_faults()) == [
        f"b.pdf ({changed.path}) has changed since it was stored.",
        f"c.pdf ({missing.path}) is missing or cannot be read.",
    ]


@pytest.mark.skipif(not FULL.exists(), reason="needs /dev/full")
def test_a_disk_that_fills_while_the_upload_arrives_is_named(
    draft, api, contractor, settings, monkeypatch
):
    settings.FILE_UPLOAD_MAX_MEMORY_SIZE = 0
    # Every write to this device fails as on a full disk.
    monkeypatch.setattr("django.core.files.temp.NamedTemporaryFile", lambda **_: FULL.open("wb"))
    route = f"/api/v1/submittals/{draft.submittal_id}/files/"

    refused = api(contractor).post(
        route, {"file": pdf_upload(), "role": "other"}, format="multipart"
    )

    assert refused.status_code == 400
    assert "no room" in refused.json()["file"][0]
    assert len(files_in(settings.MEDIA_ROOT)) == StoredFile.objects.count() == 1

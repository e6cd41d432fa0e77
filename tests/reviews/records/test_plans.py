import hashlib
import io
import json
import zipfile

import pypdfium2 as pdfium
import pytest
from django.core.files.storage import InMemoryStorage
from PIL import Image, ImageChops

from formcheck import limits
from reviews.domain import comments, files
from reviews.records import isolation
from reviews.records.plan_pages import page_response
from reviews.records.reader import stamping
from reviews.records.reports import report_of
from reviews.records.uploads import store_pdf
from reviews.records.verification import verify_copy
from tests.cast import joist
from tests.reviews.records.signed_files import body, encrypted, page_texts, sign, statuses, upload
from tests.sample_files import make_pdf, pdf_upload, photo_upload

SEAL_BOX = (800, 100, 1100, 200)


def picture(response):
    return Image.open(io.BytesIO(body(response))).convert("L")


def has_ink(image, box):
    return image.crop(box).getextrema()[0] < 128


def drawn(pdf, number):
    document = pdfium.PdfDocument(pdf)
    document.init_forms()
    return document[number].render().to_pil().convert("L")


@pytest.mark.usefixtures("separate_reader")
def test_a_page_is_drawn_once_at_each_width(draft, client, api, contractor, monkeypatch):
    route = f"files/{draft.attachments.get().pk}/pages/"
    client.force_login(contractor)

    first = body(client.get(f"/{route}1/", {"width": 800}))
    monkeypatch.delattr(isolation, "read")

    assert Image.open(io.BytesIO(first)).size == (800, 518)  # 792 / 1224 × 800, rounded up
    assert body(api(contractor).get(f"/api/v1/{route}1/", {"width": 800})) == first
    assert [client.get(f"/{route}{page}/").status_code for page in (0, 2)] == [404, 404]


def test_an_engineers_seal_shows_on_the_page(db):
    plain, sealed = make_pdf(), sign(make_pdf(), "Designer", box=SEAL_BOX)
    scale = 800 / 1224
    box = [round(edge * scale) for edge in (800, 792 - 200, 1100, 792 - 100)]

    pages = [
        picture(page_response(store_pdf(upload(pdf)), 1, width=800)) for pdf in (plain, sealed)
    ]

    assert [has_ink(page, box) for page in pages] == [False, True]


def test_a_very_long_sheet_is_drawn_within_the_pixel_cap(db):
    image = picture(page_response(store_pdf(pdf_upload(size=(200, 14_400))), 1, width=3200))

    assert image.width * image.height == pytest.approx(limits.MAX_PLAN_PAGE_PIXELS, rel=0.005)


def test_the_cache_drops_its_oldest_files(db, settings, monkeypatch):
    stored = store_pdf(pdf_upload(pages=2))
    monkeypatch.setattr(limits, "MAX_CACHE_BYTES", 100)

    for page in (1, 2):
        body(page_response(stored, page, width=800))

    assert [path.name[-10:] for path in (settings.DATA_DIR / "cache").iterdir()] == ["-2-800.png"]


class RemoteStorage(InMemoryStorage):
    """Like S3, it has no paths on this machine."""

    def path(self, name):
        raise NotImplementedError

    def _relative_path(self, name):
        return name


def test_files_need_not_be_in_a_folder(db, monkeypatch):
    remote = RemoteStorage()
    for module in ("reviews.models.records", "reviews.records.storage"):
        monkeypatch.setattr(f"{module}.default_storage", remote)

    assert picture(page_response(store_pdf(pdf_upload()), 1, width=800)).width == 800


def rotated_set():
    document, output = pdfium.PdfDocument.new(), io.BytesIO()
    for turn in (0, 90, 180, 270):
        document.import_pages(pdfium.PdfDocument(make_pdf(rotate=turn)))
    document[1].set_cropbox(100, 20, 1200, 780)
    document.save(output)
    return output.getvalue()


@pytest.mark.usefixtures("separate_reader")
def test_the_field_copy_stamps_every_sheet_and_covers_nothing(draft, steps, api, viewer):
    plans = sign(encrypted(rotated_set()), "Designer", box=SEAL_BOX, password="owner")
    attachment = files.add_file(draft, upload(plans), actor=steps.contractor, role="plans")
    route = f"/api/v1/files/{attachment.pk}/"
    steps.submit(draft)
    assert api(viewer).get(f"{route}field-copy/").status_code == 409
    approved = steps.decide(steps.review(draft))

    copy = body(api(viewer).get(f"{route}field-copy/"))

    for number, text in enumerate(page_texts(copy)):
        assert "FIELD COPY · Approved with conditions" in text
        assert report_of(approved).code in text
        original, stamped = drawn(plans, number), drawn(copy, number)
        sheet = stamped.crop((0, 0, *original.size))
        assert ImageChops.difference(original, sheet).getextrema()[1] < 64
        assert has_ink(stamped, (0, original.height, *stamped.size))
    assert number == 3
    assert statuses(copy) == []
    assert verify_copy(upload(copy)).status == "unknown"  # it names the report, and is not one
    assert body(api(viewer).get(route)) == plans

    steps.approve(steps.revise(approved))
    assert api(viewer).get(f"{route}field-copy/").status_code == 409


def test_plans_with_a_wrong_index_can_still_be_stamped(tmp_path):
    plans, strip, copy = (tmp_path / name for name in ("plans.pdf", "strip.pdf", "copy.pdf"))
    plans.write_bytes(make_pdf().replace(b"\n", b"\r\n"))
    strip.write_bytes(make_pdf("Strip", size=(612, 120)))

    stamping.stamp(str(plans), str(strip), str(copy))

    assert page_texts(copy.read_bytes()) == ["Falsework plan, sheet 1 Strip, sheet 1"]


def test_the_archive_keeps_apart_files_of_one_name(steps, api, contractor):
    draft = steps.draft(joist(title="../Bay: 1"), joist(title="../bay: 1"))
    files.add_file(draft, pdf_upload("PLANS.pdf"), actor=contractor, role="plans")

    packed = body(api(contractor).get(f"/api/v1/submittals/{draft.submittal_id}/archive/"))

    assert set(zipfile.ZipFile(io.BytesIO(packed)).namelist()) >= {
        "revision-1/plans/plans.pdf",
        "revision-1/plans/PLANS (2).pdf",
        "revision-1/designs/..-Bay- 1.json",
        "revision-1/designs/..-bay- 1 (2).json",
    }


def test_the_archive_holds_what_its_reader_may_see(record, make, steps, api, contractor, engineer):
    first = record.revision
    pdf = make(record)
    steps.inspect(first, photos=[photo_upload("Brace.jpg")])
    steps.certify(first)
    comments.add_comment(first, actor=engineer, text="Ask the railroad.", internal=True)
    steps.review(steps.submit(steps.revise(first)), comment="Not yet decided.")

    def archive(user):
        response = api(user).get(f"/api/v1/submittals/{first.submittal_id}/archive/")
        with zipfile.ZipFile(io.BytesIO(body(response))) as zipped:
            return {name: zipped.read(name) for name in zipped.namelist()}

    packed = archive(contractor)

    listed = json.loads(packed.pop("manifest.json"))["files"]
    assert {each["path"]: each["sha256"] for each in listed} == {
        path: hashlib.sha256(content).hexdigest() for path, content in packed.items()
    }
    assert [(each["revision"], each["role"]) for each in listed] == [
        *[(1, role) for role in ("plans", "records", "inspections", "certifications")],
        *[(1, role) for role in ("design", "result", "review")],
        *[(2, role) for role in ("plans", "design", "result", "review")],
        (None, "pours"),
        (None, "history"),
    ]
    assert len(packed) == len(listed) - 1  # the plans were carried over
    assert pdf in packed.values()
    for private in (b"Ask the railroad.", b"Not yet decided."):
        assert private not in b"".join(packed.values())
        assert private in b"".join(archive(engineer).values())

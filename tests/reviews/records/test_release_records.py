"""A pour's release records: on paper, behind the QR code, in the panel and in the ZIP."""

import io
import json
import zipfile
from datetime import timedelta

from django.db import connection
from django.template import RequestContext, Template
from django.test import Client
from django.test.utils import CaptureQueriesContext

from reviews.domain import closing, deciding, releases, submitting
from reviews.domain.carry_over import DropInput
from reviews.domain.conditions import ConditionInput
from reviews.domain.periods import today
from reviews.models import Revision
from reviews.records.reports import report_of
from tests.reviews.records.record_text import cover_of, missing, words_of, worsen
from tests.reviews.records.signed_files import body, page_texts, pdfsig, statuses, upload
from tests.sample_files import photo_upload

CONDITIONS = [
    ConditionInput("Brace every post."),
    ConditionInput("Break the cylinders first.", hold_point="before_removal", every_pour=True),
    ConditionInput("Place no faster than 3 ft/hr.", every_pour=True, min_temperature=50),
    ConditionInput("Tighten every tie.", every_pour=True),
]


def in_words(day):
    return f"{day:%b} {day.day}, {day.year}"


def qr_page(release):
    page = Client().get(f"/verify/{release.record.code}/").text
    return words_of(page.partition("<main")[2])


def archive(api, user, revision):
    response = api(user).get(f"/api/v1/submittals/{revision.submittal_id}/archive/")
    with zipfile.ZipFile(io.BytesIO(body(response))) as zipped:
        return {name: zipped.read(name) for name in zipped.namelist()}


def test_the_release_record_is_one_signed_page_for_one_pour(steps, make, monkeypatch, tmp_path):
    submitted = steps.submit(steps.draft(), pour_sequence="Midspan first, then both ends.")
    approved = steps.decide(steps.review(submitted, conditions=CONDITIONS))
    day = today() + timedelta(days=2)
    steps.prepare_release(approved, steps.plan(approved, "Lift 1/2, north", day))
    answer = worsen(monkeypatch, approved, "180 plf")("It stands for one day only.")
    record = releases.release_to_pour(approved, actor=steps.engineer, drift=answer).record

    pdf = make(record)

    (page,) = page_texts(pdf)
    assert not missing(
        page,
        f"Released to pour Pour 1 · Lift 1/2, north · {in_words(day)} Good for this one pour only.",
        "BINDS DURING THE POUR 3 At most 3 ft/hr; at least 50 °F Place no faster",
        "Joist, Joists: Bending 0.34 pass 1.03 marginal",
        "It stands for one day only.",
        "Midspan first, then both ends.",
        "license PE 12345 (MN)",
        "Satisfactory",
        "CONDITIONS CLOSED 1 Brace every post.",
        "CONDITIONS STILL OPEN 2 Break the cylinders first. Every pour, before removal",
        "Project Engineer Released",
        report_of(approved).code,
    )
    assert "ft/hr" not in page.partition("CONDITIONS CLOSED")[2]
    assert statuses(pdf, record.certificate.chain)[0].bottom_line
    assert "Signature is Valid" in pdfsig(pdf, tmp_path)
    assert record.file.name == f"{approved} release to pour, Pour 1 Lift 1-2, north {day}.pdf"
    assert approved.events.get(kind="sealed").summary == (
        "sealed the record of the release to pour of Pour 1 (Lift 1/2, north), under revision 1"
    )
    steps.inspect(approved, "follow_up")
    verified = words_of(Client().post("/verify/", {"file": upload(pdf)}).text)
    assert not missing(verified, "Valid", "Spent This release was for Pour 1")
    assert "north" not in verified


def test_conditions_are_told_as_they_stood_for_this_pour_at_signing(steps, engineer):
    approved = steps.approve(steps.draft(), conditions=CONDITIONS)
    once, cylinders, _, ties = approved.review.conditions.all()
    first, second = steps.plan(approved), steps.plan(approved)
    closing.close_condition(cylinders, actor=engineer, note="Broken.", pour=first)
    closing.close_condition(cylinders, actor=engineer, note="By mistake.", pour=second)
    closing.reopen_condition(cylinders, actor=engineer, reason="Wrong pour.", pour=second)
    records = [steps.release(approved, pour).record for pour in (first, second)]

    def listed():
        return [cover_of(record).partition("Conditions closed")[2] for record in records]

    at_signing = listed()
    closing.close_condition(cylinders, actor=engineer, note="Broken.", pour=second)
    closing.reopen_condition(once, actor=engineer, reason="One is loose.")
    closing.reopen_condition(ties, actor=engineer, reason="One is loose.", pour=second)

    assert listed() == at_signing
    assert "still open" not in at_signing[0]
    closed, _, still_open = at_signing[1].partition("Conditions still open")
    assert missing(closed, "1 Brace", "2 Break", "4 Tighten") == ["2 Break"]
    assert "2 Break" in still_open
    assert "This release had been suspended" in cover_of(records[1])


def test_a_removal_record_outlasts_its_approval(steps, approved, supervisor):
    release = steps.release(approved)
    steps.inspect(approved, "follow_up")
    second = steps.approve(steps.revise(approved))
    steps.certify(second, note="For the second pour.")
    removal = releases.release_for_removal(second, actor=steps.engineer, pour=release.pour)

    cover = cover_of(removal.record)

    assert not missing(
        cover,
        "Released for removal Pour 1",
        "Not a release to pour.",
        f"calculations of submittal {approved}.",
        "The approval of revision 1 has been superseded.",
    )
    absent = ["No longer in force", "Do not work", "For the second pour.", "Released to pour"]
    assert missing(cover, *absent) == absent
    assert "Spent. This pour had been placed" in cover_of(release.record)
    deciding.revoke(removal.revision, actor=supervisor, reason="The footing settled.")
    assert "has been revoked. That ends new pours" in cover_of(removal.record)
    assert "revoked. This release for removal still stands." in qr_page(removal)


def test_the_qr_page_follows_each_pour(steps, approved, engineer, monkeypatch):
    first, second = (
        steps.release(approved, steps.plan(approved, name, today())) for name in ("East", "West")
    )
    pages = [qr_page(second)]
    tomorrow = today() + timedelta(days=1)
    monkeypatch.setattr("reviews.records.pages.public.today", lambda: tomorrow)
    removal = steps.remove(approved, first.pour)
    pages += [qr_page(second), qr_page(first), qr_page(removal)]
    for release in (second, removal):
        releases.withdraw_release(release, actor=engineer, reason="A truck hit it.")
        pages.append(qr_page(release))

    expected = [
        f"In force This release is for Pour 2, on {in_words(today())}, and no other pour.",
        "In force, but its date has passed",
        "Spent This release was for Pour 1, which has been placed. Another pour needs its own",
        "For removal only The forms and falsework of Pour 1 may be removed. This is not a release",
        "Suspended This release of Pour 2 has been suspended or withdrawn",
        "Suspended This release for removal of Pour 1",
    ]
    assert [missing(*pair) for pair in zip(pages, expected, strict=True)] == [[]] * 6
    assert "In force" not in "".join(pages[2:])
    assert missing("".join(pages), "East", "West", "truck") == ["East", "West", "truck"]


def test_the_panel_names_pours_and_folds_old_records_in_the_same_queries(
    steps, approved, engineer, rf, make, plain_pages
):
    def panel():
        request = rf.get("/")
        request.user = engineer
        context = RequestContext(request, {"revision": Revision.objects.get(pk=approved.pk)})
        with CaptureQueriesContext(connection) as queries:
            html = Template("{% load records %}{% records_panel revision %}").render(context)
        return words_of(html), len(queries)

    make(steps.release(approved, steps.plan(approved, "East")).record)
    _, for_one = panel()
    for name in ("West", "North", "South"):
        pour = steps.plan(approved, name)
        release = steps.release(approved, pour)
        steps.remove(approved, pour)
        if name == "West":
            make(release.record)

    text, for_four = panel()

    shown, _, folded = text.partition("1 earlier release record")
    assert for_four == for_one
    assert not missing(
        shown,
        "Release to pour: Pour 1 (East) Pour date",
        "Release for removal: Pour 2 (West) Waiting",
        "Release to pour: Pour 4 (South) Spent",
    )
    assert "Release to pour: Pour 2 (West) Spent" in folded


def test_a_row_stops_polling_for_a_record_that_is_out_of_sight(record, client, outsider):
    client.force_login(outsider)
    route = f"/records/{record.pk}/progress/"

    polled = [
        client.get(each, headers={"HX-Request": "true"}) for each in (route, "/records/0/progress/")
    ]

    assert [(each.status_code, each.text) for each in polled] == [(286, "")] * 2
    assert client.get(route).status_code == 404


def test_the_archive_holds_pours_closures_drops_and_acknowledgments(
    steps, api, contractor, engineer, monkeypatch
):
    first = steps.approve(steps.draft(), conditions=CONDITIONS)
    east, _ = steps.plan(first, "East"), steps.plan(first, "West")
    steps.inspect(first, satisfactory=False, note="Both are loose.", photos=[photo_upload()])
    steps.release(first, east)
    second = steps.submit(steps.revise(first))
    dropped = [DropInput(first.review.conditions.get(number=4).pk, "No ties now.")]
    steps.review(second, dropped=dropped, drift=worsen(monkeypatch, second, "180 plf")("Brief."))

    ours, theirs = archive(api, engineer, first), archive(api, contractor, first)

    pours = [(each["name"], each["status"]) for each in json.loads(theirs["pours.json"])]
    assert pours == [("East", "suspended"), ("West", "not_released")]
    closures = json.loads(theirs["revision-1/review.json"])["closures"]
    assert [each["pour_id"] for each in closures] == [east.pk] * 2
    assert [name for name in theirs if "photo" in name] == ["revision-1/inspections/photo.jpg"]
    review = json.loads(ours["revision-2/review.json"])
    given = [*review["dropped_conditions"], *review["acknowledgments"]]
    assert [each["reason"] for each in given] == ["No ties now.", "Brief."]
    assert missing(b"".join(theirs.values()), b"No ties", b"Brief.") == [b"No ties", b"Brief."]


def test_a_discarded_draft_is_in_no_archive(approved, draft, steps, api, contractor):
    for revision in (steps.revise(approved), draft):
        submitting.discard(revision, actor=contractor)

    assert not [name for name in archive(api, contractor, approved) if "revision-2" in name]
    route = f"/api/v1/submittals/{draft.submittal_id}/archive/"
    assert api(contractor).get(route).status_code == 404

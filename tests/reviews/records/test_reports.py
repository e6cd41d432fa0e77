"""What the PDFs say, read back from the finished files."""

import json
import re

import pypdfium2 as pdfium
import pytest
from pyhanko.sign.validation import SignatureCoverageLevel

from accounts.models import Agency
from reviews.domain import comments, deciding
from reviews.domain.conditions import ConditionInput
from reviews.records.manuscripts import static_folder
from reviews.records.printing import StaticFetcher
from reviews.records.reports import report_of
from reviews.records.verification import verify_copy
from tests.cast import joist
from tests.reviews.records.record_text import example, html_of, missing
from tests.reviews.records.signed_files import body, page_texts, pdfsig, statuses, upload

MARKUP = '<img src="data:,"><b>Łukasz</b> & {{ x }}'


def assert_nothing_is_cut_off(pdf):
    """Every letter lies within the side margins of 3/4 in, give or take a point."""
    for page in pdfium.PdfDocument(pdf):
        text = page.get_textpage()
        boxes = [text.get_rect(index) for index in range(text.count_rects())]
        assert min(box[0] for box in boxes) >= 53
        assert max(box[2] for box in boxes) <= 559


def test_the_report_is_whole_and_both_validators_accept_its_seal(steps, make, tmp_path):
    document = joist("185 plf", "Deck joists")
    revision = steps.approve(steps.draft(document), conditions=[ConditionInput(MARKUP)])
    record = report_of(revision)

    pdf = make(record)

    (status,) = statuses(pdf, record.certificate.chain)
    assert (status.bottom_line, status.coverage) == (True, SignatureCoverageLevel.ENTIRE_FILE)
    poppler = pdfsig(pdf, tmp_path)
    assert not missing(poppler, "Signature is Valid", "Total document signed", "ETSI.CAdES")
    assert poppler.count("not signed") == 2
    assert "Signature is Valid" not in pdfsig(pdf.replace(b"%PDF-1.7", b"%PDF-1.6"), tmp_path)

    first, *rest = pages = page_texts(pdf)
    assert not missing(
        first,
        "SP 2781-432 Bridge 27W05",
        "Pier 2 falsework",
        "Approved with conditions",
        MARKUP,
        "Joists: Bending, ratio 1.06",  # 185 × 6² / 8 × 12 / 7.5625 = 1,321 psi, over 1,250
        "Accepted by Project Engineer: Accepted for this short duration.",
        "Supervisor Decided",
        "not a professional engineer’s seal",
        record.code,
    )
    assert "Continued" not in first
    assert not missing(
        " ".join(rest),
        "Contents",
        "Worked calculations",
        "1,321",
        "Not checked",
        revision.attachments.get().file.sha256,
        "Supervisor approved revision 1 with conditions",
    )
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert (number == 1) != (f"{revision} · Pier 2 falsework" in page)
    (cited,) = re.findall(r"Bending 1,321 1,250 psi 1.06 \S+ \S* ?Marginal (\d+)", " ".join(rest))
    assert "Ratio = 1,321 psi / 1,250 psi = 1.06" in pages[int(cited) - 1]
    assert_nothing_is_cut_off(pdf)
    attached = pdfium.PdfDocument(pdf).get_attachment(0)
    assert attached.get_name() == "design-a-deck-joists.json"
    assert json.loads(bytes(attached.get_data())) == {**document, "criteria": "mndot"}


def test_page_one_keeps_its_signatures_when_the_conditions_run_over(unchecked, steps, make):
    conditions = [ConditionInput(f"Item {n}. " + "Brace it well. " * 40) for n in range(1, 13)]
    conditions.append(ConditionInput("W" * 400))

    pdf = make(report_of(steps.approve(unchecked, conditions=conditions)))

    first, second, *_ = page_texts(pdf)
    assert not missing(first, "13 conditions", "Supervisor Decided", "Continued on the next")
    assert "Item 12." in second
    assert_nothing_is_cut_off(pdf)


def test_page_one_is_set_smaller_to_hold_every_condition(unchecked, steps, make):
    conditions = [ConditionInput(f"Brace bent {number} both ways.") for number in range(1, 21)]

    first, second = page_texts(make(report_of(steps.approve(unchecked, conditions=conditions))))

    assert not missing(first, "Brace bent 20 both ways.", "does not relieve the contractor")
    assert "Continued" not in first
    assert "Contents" in second


def test_the_short_form_has_the_checks_and_not_their_working(approved):
    full, short = (html_of(report_of(approved, short=short)) for short in (False, True))

    wanted = ("Summary of checks", "Not checked", "Worked calculations", "Section modulus")
    assert not missing(full, *wanted)
    assert missing(short, *wanted) == ["Worked calculations", "Section modulus"]


def test_page_one_counts_the_failing_checks_that_were_accepted(steps):
    # 2,142 psi against 1,250 fails. A deflection of 0.263 in against 0.25 is marginal.
    html = html_of(report_of(steps.approve(steps.draft(joist("300 plf")))))

    assert not missing(html, "2 exceptions accepted", "with 1 failing check<")


def test_a_short_form_first_asked_for_after_a_revocation_says_so(approved, supervisor):
    assert "No longer in force" not in html_of(report_of(approved))

    deciding.revoke(approved, actor=supervisor, reason="The footing settled.")

    assert "This approval had been revoked" in html_of(report_of(approved, short=True))


def test_an_approval_with_no_design_says_that_nothing_was_checked(unchecked, steps):
    cover, rest = html_of(report_of(steps.approve(unchecked))).split('class="contents"')

    assert "Nothing was checked." in cover
    assert "Summary of checks" not in rest


def test_a_return_accepts_nothing_and_uses_the_agencys_words(steps):
    Agency(id=1, returned_label="Revise and resubmit", disclaimer="The agency’s own.").save()
    reviewed = steps.review(steps.submit(steps.draft(joist("200 plf"))))

    html = html_of(report_of(steps.decide(reviewed, "returned", comment="Halve the spacing.")))

    assert not missing(
        html,
        "Revise and resubmit",
        "Do not build from this revision.",
        "Halve the spacing.",
        "Conditions proposed and not in force",
        "The agency’s own.",
    )
    assert "Accepted by" not in html


def test_the_report_holds_nothing_internal_and_nothing_later(submitted, steps, engineer):
    comments.add_comment(submitted, actor=engineer, text="Shared remark.")
    comments.add_comment(submitted, actor=engineer, text="Internal remark.", internal=True)
    steps.review(submitted, comment="First thoughts.")
    deciding.send_back(submitted, actor=steps.supervisor, reason="Look again.")
    approved = steps.decide(steps.review(submitted))
    comments.add_comment(approved, actor=engineer, text="Later remark.")
    deciding.revoke(approved, actor=steps.supervisor, reason="Later revoked.")

    html = html_of(report_of(approved))

    private = ["Internal remark", "First thoughts", "Look again", "Later remark", "Later revoked"]
    assert missing(html, "Shared remark.", *private) == private


def test_advice_claims_and_the_pour_card_are_marked_as_advice(steps):
    wall = example("abutment-wall") | {"claims": {"Walers/bending": "86.3 psi"}}
    revision = steps.approve(steps.draft(wall, joist("300 plf")))

    _, advice = html_of(report_of(revision, short=True)).split('id="advice"')

    assert not missing(
        advice, "Advice only.", "Unsafe side", "What would fix it", "safe pour rate", "90 °F"
    )


def test_a_preview_is_an_unsigned_draft_that_hides_the_review_from_the_contractor(
    unchecked, steps, api, client, contractor, engineer
):
    reviewed = steps.review(steps.submit(unchecked))
    route = f"/api/v1/submittals/{reviewed.submittal_id}/preview/?form=short"
    client.force_login(engineer)

    theirs = body(api(contractor).get(route))
    ours = body(client.get(f"/revisions/{reviewed.pk}/preview/?form=short"))

    assert all("DRAFT" in page for page in page_texts(theirs))
    assert "Brace every post" in page_texts(ours)[0]
    assert "Brace every post" not in " ".join(page_texts(theirs))
    assert "Project Engineer" not in " ".join(page_texts(theirs))
    assert statuses(theirs) == []
    assert verify_copy(upload(theirs)).status == "unknown"
    steps.decide(reviewed)
    assert api(contractor).get(route).status_code == 409


def test_a_release_with_many_closed_conditions_is_still_one_page(steps, make):
    conditions = [ConditionInput(f"Brace bent {number} both ways.") for number in range(1, 41)]

    (page,) = page_texts(
        make(steps.release(steps.approve(steps.draft(), conditions=conditions)).record)
    )

    assert "38, 39, 40. Their wording is in report" in page


def test_printing_reads_only_the_projects_static_files(tmp_path):
    (tmp_path / "other.css").write_text("p {}")

    fetcher = StaticFetcher(static_folder())

    assert b"@page" in fetcher.fetch("https://static.invalid/css/report.css").read()
    with pytest.raises(ValueError, match="disallowed protocol"):
        fetcher.fetch((tmp_path / "other.css").as_uri())

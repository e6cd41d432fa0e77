"""What the review page does in the browser: the plan viewer, the kept form, and uploads."""

import re

import pytest
from playwright.sync_api import expect

from reviews.domain import files
from tests.cast import joist
from tests.sample_files import pdf_upload


def address(revision):
    return f"/submittals/{revision.submittal_id}/"


def test_plans_turn_zoom_and_take_a_pin(page, sign_in, press, steps, draft):
    files.add_file(draft, pdf_upload("set.pdf", pages=3), actor=steps.contractor, role="plans")
    sign_in(steps.engineer, address(steps.submit(draft)))
    page.get_by_label("File", exact=True).select_option(label="set.pdf")
    press("Next page")
    sheet = page.get_by_alt_text("Page 2 of set.pdf")
    expect(sheet).to_have_js_property("naturalWidth", 800)
    fitted = sheet.bounding_box()

    press("Pin a comment")
    sheet.click(position={"x": fitted["width"] / 4, "y": fitted["height"] / 2})
    page.keyboard.type("This waler is not on sheet 1.")
    press("Pin it")
    pin = page.get_by_role("link", name="Pin 1")
    expect(pin).to_be_focused()
    comment = draft.comments.get()
    assert (str(comment.attachment), comment.page) == ("set.pdf", 2)
    assert (comment.x, comment.y) == pytest.approx((0.25, 0.5), abs=0.005)

    page.keyboard.press("+")
    zoomed = sheet.bounding_box()
    assert zoomed["width"] == pytest.approx(1.5 * fitted["width"], abs=25)  # less a scroll bar
    assert pin.bounding_box()["x"] == pytest.approx(zoomed["x"] + zoomed["width"] / 4, abs=4)
    page.keyboard.press("PageDown")
    expect(page.get_by_label("Page", exact=True)).to_have_value("3")
    expect(pin).to_be_hidden()


def test_a_review_half_written_outlasts_a_look_at_another_tab(
    page, sign_in, press, submitted, steps
):
    sign_in(steps.engineer, address(submitted))
    page.get_by_placeholder("What must be done").fill("Brace the posts.")
    library = page.locator("#review details", has_text="Standard conditions")
    library.locator("summary").click()
    standard = library.get_by_role("button").first
    standard.click()
    expect(standard).to_have_text("✓ Condition 2")
    wording = standard.get_attribute("data-text")
    page.get_by_text("Figures for the pour").last.click()
    page.get_by_label("Fastest rate").last.fill("3")
    page.get_by_label("Recommend return").check()
    page.get_by_label("Your password").fill("not to be kept")

    press("History")
    press("Write the review")
    rows = page.get_by_placeholder("What must be done")
    expect(rows.first).to_have_value("Brace the posts.")
    expect(rows.last).to_have_value(wording)
    expect(page.get_by_role("textbox", name="Fastest rate")).to_have_value("3")
    expect(page.get_by_role("button", name="Recommend return")).to_be_visible()
    page.get_by_label("Approved with conditions").check()
    expect(page.get_by_role("button", name="Sign the review")).to_be_visible()
    assert "not to be kept" not in page.evaluate("JSON.stringify(sessionStorage)")
    page.locator(".masthead__name").click()
    press("Sign out")
    assert "Brace the posts." not in page.evaluate("JSON.stringify(sessionStorage)")


def test_an_upload_shows_its_progress_and_its_refusal(page, sign_in, press, draft, contractor):
    sign_in(contractor, address(draft))
    network = page.context.new_cdp_session(page)
    slow = {"offline": False, "latency": 0, "downloadThroughput": -1, "uploadThroughput": 2**20}
    network.send("Network.enable")
    network.send("Network.emulateNetworkConditions", slow)
    fake = {"name": "scan.pdf", "mimeType": "application/pdf", "buffer": bytes(2**21)}
    page.get_by_label("PDF files").set_input_files(fake)
    press("Upload")
    expect(page.get_by_label("What it holds")).to_be_focused()
    page.get_by_label("What it holds").select_option("Other")
    press("Upload")
    expect(page.locator(".upload-progress")).to_have_text(re.compile(r"Sent [\d.]+ of 2 MB"))
    expect(page.locator(".field__error")).to_contain_text("not a PDF")
    assert draft.attachments.count() == 1


def test_a_double_click_posts_one_comment(page, sign_in, engineer, submitted):
    sign_in(engineer, f"{address(submitted)}comments/")
    page.get_by_label("Comment", exact=True).fill("Once.")
    sent = page.get_by_role("button", name="Add the comment").evaluate("""button => {
        const sent = [];
        addEventListener("submit", event => sent.push(!event.defaultPrevented));
        button.click();
        button.click();
        return sent;
    }""")
    assert sent == [True, False]
    expect(page.get_by_text("The comment is added.")).to_be_visible()


def test_a_working_that_fails_to_load_says_so_and_tries_again(page, sign_in, engineer, submitted):
    page.route("**/workings/", lambda route: route.fulfill(status=429))
    sign_in(engineer, address(submitted))
    shear = page.locator(".check", has_text="Horizontal shear").first
    shear.locator("summary").press("Enter")
    expect(shear.get_by_role("alert")).to_contain_text("could not be loaded")
    page.unroute("**/workings/")
    for _ in range(2):
        shear.locator("summary").click()
    expect(shear.locator(".conclusion")).to_be_visible()
    expect(shear.get_by_role("alert")).to_have_count(0)


def test_a_fix_becomes_the_condition_of_its_failing_check(page, sign_in, press, steps):
    revision = steps.submit(steps.draft(joist("220 plf"), joist("220 plf", "Next bay")))
    sign_in(steps.engineer, address(revision))
    fix = page.locator(".fixes li", has_text="2x8").first
    fix.get_by_role("button").click()
    expect(fix.get_by_role("button")).to_have_text("✓ Answers the failing check")
    first, second = page.locator(".tie").all()
    expect(first.locator("textarea")).to_have_value(re.compile("2x8"))
    expect(page.get_by_placeholder("What must be done")).to_have_value("")

    first.get_by_label("Due").select_option("Every pour")
    second.locator("textarea").fill("My own words.")
    press("Same as above")
    page.reload()
    expect(second.locator("textarea")).to_have_value(re.compile(r"My own words\.\n.*2x8"))
    expect(second.get_by_label("Due")).to_have_value("every_pour")

"""What the editor does under the hands: typing, picking, undoing, and not losing work."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

from calcs.models import Design
from reviews.domain import designs
from tests.calcs.editor.forms import cap, wall
from tests.cast import PASSWORD

expect.set_options(timeout=20_000)


def member(page, name):
    return page.get_by_role("group", name=name, exact=True)


def field(page, name, label):
    return member(page, name).get_by_label(label, exact=True)


@pytest.fixture
def entry(steps, transactional_db):
    return steps.draft(wall()).designs.get()


@pytest.fixture
def status(page, sign_in, contractor, entry):
    """Opens the wall in the editor, and gives its line of status."""
    sign_in(contractor, f"/designs/{entry.pk}/edit/")
    return page.locator("#editor-status")


def test_from_sign_in_to_a_saved_wall_form_on_a_phone(page, audit, contractor):
    page.goto("/")
    page.get_by_label("Email").or_(page.get_by_label("E-mail")).fill(contractor.email)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Quick check", exact=True).click()
    audit()
    page.set_viewport_size({"width": 390, "height": 844})
    page.get_by_role("region", name="Wall form").get_by_role("link", name="Example 8").first.click()
    field(page, "Ties", "Safe load").fill("2 kips")
    expect(member(page, "Ties")).to_contain_text("2,000 lb")
    page.locator("#editor-status").get_by_role("link", name="Ties").click()
    expect(page.locator(".check[open] .conclusion")).to_be_in_viewport()
    page.get_by_role("button", name="Design", exact=True).click()
    expect(field(page, "Ties", "Safe load")).to_be_in_viewport()
    field(page, "Ties", "Safe load").fill("9000")
    page.locator(".keep summary").click()
    page.get_by_role("button", name="Bridge 27W05").dblclick()
    expect(page.get_by_role("status").first).to_contain_text("is saved. Result: pass")
    assert Design.objects.get().title == "Abutment wall"


def test_ratios_and_drawing_follow_the_typing_and_a_fix_is_one_click(page, status, audit):
    spacing = field(page, "Walers", "Spacing")
    spacing.fill("4 ft")
    expect(status).to_contain_text("Fail")
    expect(page.locator("#editor-drawings")).to_contain_text("4'-0\"")
    expect(spacing).to_be_focused()
    spacing.fill("4 lb")
    expect(spacing).to_have_attribute("aria-invalid", "true")
    expect(status).to_contain_text("Not checked")
    expect(page.locator("#checked")).to_have_attribute("inert", "")
    audit()
    spacing.fill("30")
    field(page, "Studs", "Size").fill("2x4")
    expect(member(page, "Studs").locator(".badge")).to_have_text("Fail")
    page.locator("#editor-fixes li", has_text="2x6").get_by_role("button").first.click()
    expect(field(page, "Studs", "Size")).to_have_value("2x6")
    expect(status).to_contain_text("Pass")
    page.get_by_role("button", name="Undo").click()
    expect(field(page, "Studs", "Size")).to_have_value("2x4")
    expect(status).to_contain_text("Fail")


def test_a_question_comes_to_a_folded_field_and_one_click_answers_it(
    page, sign_in, audit, steps, contractor
):
    document = cap()
    document["members"][3]["safe_load"] = "60000 lb"
    sign_in(contractor, f"/designs/{steps.draft(document).designs.get().pk}/edit/")
    status, question = page.locator("#editor-status"), page.locator(".question")
    rating = field(page, "Collars", "Safe load")
    carries = field(page, "Collars", "Beams resting on each")
    expect(carries).to_be_hidden()
    rating.fill("16000")
    expect(carries).to_be_visible()
    expect(field(page, "Collars", "Rated for")).to_be_hidden()
    expect(rating).to_be_focused()
    audit()
    rating.fill("16000 l")
    expect(question).to_have_attribute("inert", "")
    rating.fill("16 kips")
    status.get_by_role("link", name="1 question").click()
    expect(carries).to_be_focused()
    question.get_by_role("button").first.click()
    expect(status).to_contain_text("Pass")
    expect(question).to_have_count(0)
    expect(carries).to_be_focused()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("status").first).to_contain_text("is saved. Result: pass")
    assert Design.objects.get().document["members"][3]["carries"] == "1"


def test_a_question_is_answered_without_scripts(chromium, page, sign_in, steps, contractor):
    sign_in(contractor, f"/designs/{steps.draft(cap()).designs.get().pk}/edit/")
    cookies = page.context.storage_state()
    with chromium.new_context(java_script_enabled=False, storage_state=cookies) as context:
        plain = context.new_page()
        plain.goto(page.url)
        plain.locator(".question").get_by_role("button").first.click()
        carries = field(plain, "Collars", "Beams resting on each")
        expect(carries).to_have_value("1")
        expect(carries).to_be_in_viewport()


def test_the_keyboard_picks_moves_and_removes(page, status, audit):
    material = field(page, "Studs", "Material")
    material.fill("south")
    expect(page.get_by_role("listbox")).to_contain_text("Southern Pine")
    audit()
    material.press("ArrowDown")
    material.press("Enter")
    expect(material).to_have_value(re.compile("^Southern Pine"))
    material.press("Enter")
    member(page, "Studs").get_by_role("button", name="Move down").press("Enter")
    headings = page.locator(".member h3")
    expect(headings).to_have_text(["Sheathing", "Walers", "Studs", "Ties"])
    expect(member(page, "Studs").get_by_role("button", name="Move down")).to_be_focused()
    member(page, "Studs").get_by_role("button", name="Remove").press("Enter")
    expect(headings).to_have_text(["Sheathing", "Walers", "Ties"])
    page.get_by_role("button", name="Undo").press("Enter")
    expect(material).to_have_value(re.compile("^Southern Pine"))


def test_typing_outlives_a_reload_and_still_overwrites_nobody(page, status, audit, entry, teammate):
    page.on("dialog", lambda warning: warning.accept())
    page.get_by_label("Height", exact=True).fill("12")
    designs.update_design(entry, wall(rate="2 ft/hr"), actor=teammate)
    page.reload()
    page.get_by_role("button", name="Bring them back").click()
    expect(page.get_by_label("Height", exact=True)).to_have_value("12")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("alert")).to_contain_text("Teammate saved this design")
    audit()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("status").first).to_contain_text("is saved")
    assert Design.objects.get().document == wall(height="12 ft", rate="2 ft/hr")


def test_being_signed_out_withdraws_the_pass_and_loses_nothing(page, status):
    session = page.context.cookies()
    page.context.clear_cookies(name="sessionid")
    field(page, "Ties", "Safe load").fill("1000")
    expect(status).to_contain_text("You are signed out")
    expect(member(page, "Ties").locator(".badge")).to_be_hidden()
    with page.expect_response("**/preview/"):
        page.get_by_role("button", name="Save").click()
    page.context.add_cookies(session)
    expect(status).to_contain_text("Fail")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("status").first).to_contain_text("is saved. Result: fail")


def test_the_engineer_tries_a_change_and_the_inspector_prints_one_page(
    page, sign_in, audit, steps, entry, viewer, tmp_path
):
    steps.approve(entry.revision)
    sign_in(steps.engineer, f"/designs/{entry.pk}/scratch/")
    page.on("dialog", lambda warning: warning.accept())
    field(page, "Ties", "Safe load").fill("4500")
    expect(page.get_by_role("row", name="Ties: Load")).to_contain_text("0.77 pass")
    audit()

    sign_in(viewer, f"/designs/{entry.pk}/pour-card/")
    page.get_by_label("Concrete temperature").fill("75")
    page.keyboard.press("Enter")
    expect(page.locator("#todays-limit")).to_contain_text("3.5 ft/hr")
    audit()
    page.pdf(path=tmp_path / "card.pdf", format="Letter")
    facts = subprocess.check_output(["pdfinfo", tmp_path / "card.pdf"], text=True)
    assert re.search(r"Pages: +1\n", facts)
    page.get_by_label("Concrete temperature").fill("50")
    expect(page.locator("#todays-limit")).to_be_hidden()

"""One approval, two pours: neither can use the other's papers."""

from playwright.sync_api import expect

from reviews.domain.conditions import ConditionInput
from tests.cast import PASSWORD


def test_two_pours_on_one_approval(page, sign_in, press, steps, inspector):
    limit = ConditionInput("Pour at no more than 3 ft/hr.", every_pour=True)
    revision = steps.approve(steps.draft(), conditions=[limit])
    east = steps.plan(revision, "East")
    steps.certify(revision)
    steps.inspect(revision)

    def expect_heading(name):
        expect(page.get_by_role("heading", name=name, exact=True)).to_be_visible()

    # The second pour starts with nothing, though the first has its papers.
    sign_in(steps.engineer, f"/submittals/{revision.submittal_id}/conditions/")
    press("Plan a pour")
    page.get_by_label("Name or location").fill("West")
    press("Plan the pour")
    expect_heading("Pour 2 (West)")
    expect(page.get_by_text("To do", exact=True)).to_have_count(3)

    page.goto(f"/pours/{east.pk}/")
    press("Confirm")
    page.get_by_label("How you know").fill("The pump is set.")
    press("Confirm the condition")
    press("Release to pour")
    page.get_by_label("Your password").fill(PASSWORD)
    press("Sign the release")
    expect_heading("Released to pour")

    # On a phone, the inspector's follow-up spends the first release, and leaves the second alone.
    page.set_viewport_size({"width": 390, "height": 844})
    sign_in(inspector)
    press("Pour 1 (East) of 001")
    press("Record an inspection")
    page.get_by_label("Follow-up").check()
    page.get_by_label("Satisfactory", exact=True).check()
    press("Record the inspection")
    expect_heading("Poured")
    press("All pours")
    expect(page.locator(".pour-row")).to_contain_text(["Poured", "Not released to pour"])
    expect(page.get_by_text("To confirm for Pour 2 (West)")).to_be_visible()
    steps.release(revision)
    page.reload()
    expect(page.locator(".pour-row .badge")).to_have_text(["Poured", "Released to pour"])

"""From a return, through the resubmittal, to a release to pour and its suspension."""

from playwright.sync_api import expect

from reviews.domain import designs
from reviews.domain.periods import today
from reviews.models import Revision
from tests.cast import PASSWORD, joist
from tests.sample_files import make_photo


def test_return_to_release(page, sign_in, press, choose_pdf, steps, viewer):
    first = steps.submit(steps.draft(joist("300 plf")))

    def open_as(user):
        sign_in(user)
        page.get_by_role("link", name="Pier 2 falsework").first.click()

    def sign(button):
        page.get_by_label("Your password").fill(PASSWORD)
        press(button)

    # The engineer questions the failing check, and returns it.
    open_as(steps.engineer)
    page.locator(".headline", has_text="Joists: Bending").click()
    page.get_by_role("link", name="Comment on this").click()
    page.get_by_label("Comment", exact=True).fill("Where does 300 plf come from?")
    press("Add the comment")
    assert first.comments.get().check_name == "bending"
    press("Write the review")
    page.get_by_label("Recommend return").check()
    page.get_by_label("Comment (optional)").fill("The joists are overstressed.")
    sign("Recommend return")
    open_as(steps.supervisor)
    page.get_by_label("Returned").check()
    sign("Sign the decision")

    # The contractor cannot resubmit until the comment has a reply.
    open_as(steps.contractor)
    press("Revise")
    expect(page.get_by_text("The joists are overstressed.")).to_be_visible()
    second = Revision.objects.get(number=2)
    designs.update_design(second.designs.get(), joist("60 plf"), actor=steps.contractor)
    page.on("dialog", lambda dialog: dialog.accept())
    press("Remove plans.pdf")
    choose_pdf("PDF files", "plans-b.pdf")
    press("Upload")
    expect(page.get_by_role("link", name="plans-b.pdf", exact=True)).to_be_visible()
    press("Submit for review")
    press("Submit for review")
    expect(page.get_by_role("alert")).to_contain_text("1 still to answer")
    press("Go back")
    page.get_by_role("link", name="Comments").first.click()
    page.get_by_label("Reply to Project Engineer").fill("A slip: it is 60 plf.")
    press("Send the reply")
    press("Submit for review")
    page.get_by_label("Pour sequence").fill("Span 1, then span 2")
    press("Submit for review")

    # The resubmittal opens on what changed.
    open_as(steps.engineer)
    expect(page.locator("del")).to_contain_text(["300 plf"])
    expect(page.locator("ins")).to_contain_text(["60 plf"])
    expect(page.get_by_role("listitem").filter(has_text="plans-b.pdf")).to_contain_text("Replaced")
    press("Write the review")
    page.get_by_label("What these checks do not cover").fill("Nothing")
    page.get_by_placeholder("What must be done").fill("Brace every post both ways.")
    page.get_by_label("Approved with conditions").check()
    sign("Sign the review")
    open_as(steps.supervisor)
    press("Decide")
    page.get_by_label("Approved with conditions").check()
    sign("Sign the decision")
    expect(page.get_by_role("heading", name="Not released to pour")).to_be_visible()

    # The contractor gives evidence and the certification.
    sign_in(steps.contractor)
    press("Build and certify: Pier 2 falsework")
    press("Add evidence")
    photo = {"name": "braces.jpg", "mimeType": "image/jpeg", "buffer": make_photo()}
    page.get_by_label("Photos").set_input_files(photo)
    press("Add the evidence")
    expect(page.get_by_alt_text("braces.jpg")).to_be_visible()
    press("File the certification")
    choose_pdf("Their signed letter", "letter.pdf")
    press("File the certification")
    expect(page.get_by_role("alert")).to_contain_text("Give the date.")
    page.get_by_label("Date of their inspection").fill(str(today()))
    press("File the certification")  # with the letter that was chosen before the refusal
    expect(page.get_by_role("link", name="letter.pdf")).to_be_visible()

    # The engineer cannot release until the work is inspected and the condition closed.
    sign_in(steps.engineer)
    press("Inspect and release: Pier 2 falsework")
    expect(page.get_by_text("Condition 1 is still open.")).to_be_visible()
    expect(page.get_by_role("link", name="Release to pour")).to_have_count(0)
    press("Close it")
    press("Close the condition")
    press("Record an inspection")
    page.get_by_label("Satisfactory", exact=True).check()
    press("Record the inspection")
    press("Release to pour")
    expect(page.get_by_text("Span 1, then span 2")).to_be_visible()
    sign("Sign the release")
    expect(page.get_by_role("heading", name="Released to pour")).to_be_visible()

    open_as(viewer)
    expect(page.get_by_role("heading", name="Released to pour: Pour 1")).to_be_visible()
    steps.submit(steps.revise(Revision.objects.get(number=2)))
    page.reload()
    expect(page.get_by_role("heading", name="Release suspended")).to_be_visible()

"""The main job as each role does it, from the sign-in form to a verified report."""

from playwright.sync_api import expect

from tests.cast import PASSWORD


def test_from_a_design_to_a_verified_report(
    page, press, choose_pdf, audit, run_worker, steps, viewer
):
    def sign_in_as(user):
        page.context.clear_cookies()
        page.goto("/")
        page.locator("[name=login]").fill(user.email)
        page.get_by_label("Password", exact=True).fill(PASSWORD)
        press("Sign in")

    def sign(button):
        page.get_by_label("Your password").fill(PASSWORD)
        press(button)

    # The contractor enters the manual's wall and deck bay, uploads the PDFs, and submits.
    sign_in_as(steps.contractor)
    press("New submittal")
    page.get_by_label("Title").fill("Abutment and deck")
    press("Create the draft")
    for example in ("abutment-wall", "deck-bay"):
        press("Add a design")
        page.locator(f"a[href$='example={example}']").click()
        press("Save")
    for name in ("plans.pdf", "calculations.pdf"):
        choose_pdf("PDF files", name)
        if name != "plans.pdf":
            page.get_by_label("What it holds").select_option("Calculations")
        press("Upload")
        expect(page.get_by_role("link", name=name, exact=True)).to_be_visible()
    expect(page.get_by_role("heading", name="Ready to submit")).to_be_visible()
    press("Submit for review")
    page.get_by_label("Responsible Engineer").fill("Responsible Engineer")
    page.get_by_label("License number").fill("PE 12345")
    page.get_by_label("State of license").fill("MN")
    press("Submit for review")

    # The engineer sees what governs without scrolling. The manual has 1,475 psi against 1,375.
    sign_in_as(steps.engineer)
    press("Review: Abutment and deck")
    headline = page.locator(".headline")
    expect(headline).to_be_in_viewport(ratio=1)
    for words in ("1.07", "Joists: Bending", "Marginal", "1,375 psi"):
        expect(headline).to_contain_text(words)
    headline.click()
    working = page.locator(".check[open] .check__working")
    expect(working).to_be_in_viewport()
    expect(working.locator(".fraction").first).to_be_visible()
    expect(working).to_contain_text("5-393")
    expect(page.get_by_alt_text("Page 1 of plans.pdf")).to_be_in_viewport()

    # An approval without the disposition is refused, and nothing that was typed is lost.
    page.get_by_placeholder("What must be done").fill("No stockpiles on the joists.")
    page.get_by_label("Approved with conditions").check()
    sign("Sign the review")
    expect(page.get_by_role("alert")).to_contain_text("Disposition of Joists, bending")
    audit()
    for disposition in page.get_by_label("Disposition of").all():
        disposition.fill("7% over, under a load that lasts one day.")
    page.get_by_label("What these checks do not cover").fill("The footings.")
    sign("Sign the review")

    sign_in_as(steps.supervisor)
    press("Decide: Abutment and deck")
    expect(page.locator("#governs")).to_contain_text("7% over, under a load that lasts one day.")
    page.get_by_label("Approved with conditions").check()
    sign("Sign the decision")
    records = page.get_by_role("region", name="Signed records")
    expect(records.get_by_role("status")).to_be_visible()
    run_worker()
    with page.expect_download() as download:
        records.get_by_role("link", name="Download the report").click()
    report = download.value.path().read_bytes()

    # The inspector finds the conditions and the pour card on a phone.
    page.set_viewport_size({"width": 390, "height": 844})
    sign_in_as(viewer)
    page.get_by_role("link", name="Abutment and deck").click()
    expect(page.get_by_role("heading", name="Not released to pour")).to_be_in_viewport()
    expect(page.get_by_text("No stockpiles on the joists.")).to_be_visible()
    page.get_by_role("link", name="Pour card for").first.click()
    expect(page.get_by_role("main")).to_contain_text("ft/hr")

    # Anyone can tell the true copy from one with a byte changed.
    page.context.clear_cookies()
    middle = len(report) // 2
    altered = report[:middle] + bytes([report[middle] ^ 1]) + report[middle + 1 :]
    for copy, verdict in ((report, "Valid"), (altered, "Altered")):
        page.goto("/verify/")
        pdf = {"name": "report.pdf", "mimeType": "application/pdf", "buffer": copy}
        page.locator("[type=file]").set_input_files(pdf)
        press("Verify")
        expect(page.get_by_role("heading", name=verdict, exact=True)).to_be_visible()
    audit()

from django.urls import reverse
from playwright.sync_api import expect

from tests.reviews.transfer.test_register_files import PROCORE


def choose(page, label, name, content):
    page.get_by_label(label).set_input_files({"name": name, "mimeType": "", "buffer": content})


def test_a_workbook_goes_out_and_comes_back(page, sign_in, press, audit, contractor, draft):
    sign_in(contractor, reverse("transfer:upload_designs", args=[draft.submittal_id]))
    with page.expect_download() as download:
        page.get_by_role("link", name="Wall form").click()
    choose(page, "Design file", "bad.csv", b"Name,Material,Size,Span,Qty\nStuds,DF,4-Mar,12,3")
    press("Read the file")
    expect(page.get_by_role("alert")).to_contain_text("Row 2, column C: Excel has turned")
    audit()
    choose(page, "Design file", "wall.xlsx", download.value.path().read_bytes())
    press("Read the file")
    audit()
    press("Save this design")
    expect(page.get_by_text("Saved 1 design from wall.xlsx.")).to_be_visible()


def test_a_register_is_shown_then_imported(
    page, sign_in, press, audit, engineer, contractor, project
):
    sign_in(engineer, reverse("transfer:import_register", args=[project.pk]))
    choose(page, "Register file", "log.csv", PROCORE.encode())
    press("Read the file")
    audit()
    press("Import 2 submittals")
    expect(page.get_by_text("Imported 2 submittals.")).to_be_visible()

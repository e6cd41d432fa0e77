from datetime import date
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from PIL import Image

from accounts.models import Agency
from formcheck import limits
from tests.sample_files import make_pdf, make_photo, photo_upload

PAGE, ROUTE = "/administration/agency/", "/api/v1/administration/agency/"
FORM = {
    "name": "County Bridge Office",
    "time_zone": "America/Denver",
    "holidays": "12/24/2027\r\n\r\n July 5, 2027 \r\n2027-07-05",
    "approved_label": "No exceptions taken",
    "approved_with_conditions_label": "Make corrections noted",
    "returned_label": "Revise and resubmit",
    "disclaimer": "Review is for general conformance only.",
}


def test_settings_saved_in_the_page_show_in_the_api_and_at_sign_in(pages, routes, agency_history):
    pages.post(PAGE, FORM)
    assert routes.get(ROUTE).json() == FORM | {
        "holidays": ["2027-07-05", "2027-12-24"],
        "require_totp": False,
        "has_logo": False,
    }
    assert Agency.current().holiday_dates == {date(2027, 7, 5), date(2027, 12, 24)}
    assert "County Bridge Office" in Client().get("/accounts/login/").text
    assert len(agency_history()) == len(FORM)
    pages.post(PAGE, FORM)
    assert len(agency_history()) == len(FORM)


def test_the_agencys_words_name_an_outcome(routes, client, returned, contractor):
    routes.patch(ROUTE, {"returned_label": "Revise and resubmit"})
    client.force_login(contractor)
    assert "Revise and resubmit" in client.get(f"/submittals/{returned.submittal_id}/").text


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        ("time_zone", "Central", "valid choice"),
        ("holidays", "7/5/2027\n13/13/2027", "Line 2 is not a date"),
        ("returned_label", "no exceptions taken", "label of its own"),
        ("disclaimer", "", "required"),
    ],
)
def test_bad_input_is_named_and_what_was_typed_stays(pages, field, typed, cause):
    page = pages.post(PAGE, FORM | {field: typed})
    assert cause in page.context["form"].errors[field][0]
    assert "Make corrections noted" in page.text
    assert not Agency.objects.exists()


@pytest.mark.parametrize("sent", [{"time_zone": "../etc"}, {"holidays": ["soon"]}, {"name": ""}])
def test_the_api_names_bad_input(routes, sent):
    answer = routes.patch(ROUTE, sent)
    assert (answer.status_code, list(answer.json())) == (400, list(sent))


def test_a_logo_is_redrawn_as_a_png_and_can_be_removed(pages, routes, agency_history):
    upload = SimpleUploadedFile("logo.jpg", make_photo(size=(2400, 400)) + b"<script>")
    pages.post(f"{PAGE}logo/", {"logo": upload})
    served = b"".join(Client().get("/accounts/logo.png").streaming_content)
    picture = Image.open(BytesIO(served))
    assert (picture.format, picture.size) == ("PNG", (1200, 200))
    assert b"<script>" not in served
    assert routes.delete(f"{ROUTE}logo/").status_code == 204
    assert Client().get("/accounts/logo.png").status_code == 404
    assert agency_history() == ["Administrator changed the logo", "Administrator removed the logo"]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (make_pdf, "not a whole PNG or JPEG"),
        (lambda: make_photo()[:-40], "not a whole PNG or JPEG"),
        (lambda: make_photo("PNG", size=(4001, 4000)), "under 16 megapixels"),
        (lambda: bytes(limits.MAX_LOGO_BYTES + 1), "under 2 MB"),
    ],
)
def test_a_bad_logo_is_refused_and_the_old_one_stays(routes, make, cause):
    routes.post(f"{ROUTE}logo/", {"logo": photo_upload()}, format="multipart")
    kept = Agency.current().logo.name
    upload = SimpleUploadedFile("logo.png", make())
    assert cause in routes.post(f"{ROUTE}logo/", {"logo": upload}, "multipart").json()["logo"][0]
    assert Agency.current().logo.name == kept != ""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from reviews.models import Revision
from tests.cast import joist
from tests.sample_files import pdf_upload

RESPONSIBLE = {
    "responsible_name": "Responsible Engineer",
    "responsible_license": "PE 12345",
    "responsible_state": "MN",
}


def test_new_submittal_opens_a_draft(as_, contractor, project):
    fields = {"project": project.pk, "title": "Pier 2 cap", "needed_on": "2027-05-03"}
    response = as_(contractor).post(reverse("submittal_new"), fields, follow=True)
    revision = Revision.objects.get()
    assert (revision.state, str(revision.submittal.needed_on)) == ("draft", "2027-05-03")
    assert "Upload the plans as a PDF." in response.text


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        ("title", " ", "Give the submittal a title."),
        ("title", "x" * 201, "200 characters"),
        ("title", "a\0b", "Null characters"),
        ("needed_on", "2027-02-30", "Give a real date"),
        ("needed_on", "0027-02-03", "The year reads 27."),
        ("project", "0", "Choose one."),
    ],
)
def test_a_bad_heading_is_named_beside_its_field(as_, contractor, project, field, typed, cause):
    fields = {"project": project.pk, "title": "Pier 2", "description": "Typed with care"}
    response = as_(contractor).post(reverse("submittal_new"), fields | {field: typed})
    assert list(response.context["form"].errors) == [field]
    assert cause in response.text
    assert "Typed with care" in response.text
    assert not Revision.objects.exists()


def test_submitting_names_every_fault_and_keeps_what_was_typed(as_, steps, contractor):
    draft = steps.draft(joist("300 plf"))
    fields = RESPONSIBLE | {"responsible_license": "", "pour_sequence": "Span 1, then span 2"}
    response = as_(contractor).send("submittal_submit", draft, fields)
    assert set(response.context["form"].errors) == {"responsible_license", "comment"}
    assert "Span 1, then span 2" in response.text


def test_a_second_submit_is_told_that_it_came_too_late(as_, contractor, draft):
    visitor = as_(contractor)
    assert visitor.send("submittal_submit", draft, RESPONSIBLE).status_code == 302
    again = visitor.send("submittal_submit", draft, RESPONSIBLE | {"comment": "Second thoughts"})
    assert again.status_code == 409
    assert "Second thoughts" in again.text


def test_one_bad_file_does_not_cost_the_others(as_, contractor, draft):
    files = [SimpleUploadedFile("notes.pdf", b"plain text"), pdf_upload("loads.pdf", "Loads")]
    response = as_(contractor).send("submittal_upload", draft, {"role": "other", "file": files})
    (error,) = response.context["form"].errors["file"]
    assert error.startswith("notes.pdf: ")
    assert error.endswith("The rest are stored.")
    assert [str(each) for each in draft.attachments.all()] == ["plans.pdf", "loads.pdf"]


def test_an_upload_needs_a_file(as_, contractor, draft):
    response = as_(contractor).send("submittal_upload", draft, {"role": "plans"})
    assert response.context["form"].errors == {"file": ["Choose a file."]}


def test_a_draft_loses_a_design_and_a_file(as_, contractor, draft):
    visitor = as_(contractor)
    visitor.post(reverse("design_remove", args=[draft.designs.get().pk]))
    visitor.post(reverse("file_remove", args=[draft.attachments.get().pk]))
    assert (draft.designs.count(), draft.attachments.count()) == (0, 0)


def test_the_heading_can_be_edited(as_, contractor, draft):
    as_(contractor).send("submittal_heading", draft, {"title": "Pier 3 falsework"})
    assert Revision.objects.get().submittal.title == "Pier 3 falsework"


def test_withdraw_then_revise(as_, contractor, submitted):
    visitor = as_(contractor)
    visitor.send("submittal_withdraw", submitted)
    response = visitor.send("submittal_revise", submitted)
    assert [each.state for each in Revision.objects.all()] == ["withdrawn", "draft"]
    assert response.url.endswith("?revision=2")


def test_a_request_is_started(as_, contractor, requested):
    visitor = as_(contractor)
    assert "Start the draft" in visitor.open("submittal", requested).text
    visitor.send("submittal_start", requested)
    assert [each.state for each in Revision.objects.all()] == ["requested", "draft"]

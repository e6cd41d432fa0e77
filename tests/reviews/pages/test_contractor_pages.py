import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from reviews.domain import designs, files, projects
from reviews.models import Revision
from tests.cast import joist, person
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


def test_only_the_first_upload_is_taken_for_plans(as_, contractor, draft):
    visitor = as_(contractor)
    page = visitor.open("submittal", draft)
    assert page.context["form"]["role"].value() == ""
    assert "use Replace" in page.text
    refused = visitor.send("submittal_upload", draft, {"role": "", "file": pdf_upload()})
    assert refused.context["form"].errors == {"role": ["Choose one."]}
    files.remove_file(draft.attachments.get(), actor=contractor)
    assert visitor.open("submittal", draft).context["form"]["role"].value() == "plans"


def test_replacing_the_plans_ends_the_warning_that_they_lag(as_, steps, contractor, returned):
    draft, visitor = steps.revise(returned), as_(contractor)
    designs.add_design(draft, joist("70 plf", "Another"), actor=contractor)
    for route in ("submittal_overview", "submittal_submit"):
        assert "but the plans have not" in visitor.open(route, draft).text
    replace = reverse("file_replace", args=[draft.attachments.get().pk])
    assert replace in visitor.open("submittal", draft).text
    page = visitor.post(replace, {"file": pdf_upload("set B.pdf", "Revised")}, follow=True)
    assert [(str(each), each.role) for each in draft.attachments.all()] == [("set B.pdf", "plans")]
    assert "Check the plans" not in page.text


def test_both_sides_can_tell_two_files_of_one_name_apart(as_, steps, contractor, returned):
    draft = steps.revise(returned)
    files.add_file(draft, pdf_upload(text="Revised"), actor=contractor, role="calculations")
    pages = [as_(contractor).open("submittal_submit", draft).text]
    steps.submit(draft)
    for tab in ("overview", "changes"):
        pages.append(as_(steps.engineer).open(f"submittal_{tab}", draft).text)
    for page in pages:
        assert "but is filed under Calculations" in page
        assert all(f"{each.file.sha256[:8]})<" in page for each in draft.attachments.all())


def test_a_discarded_draft_leads_back_to_what_is_left(as_, steps, contractor, draft, returned):
    visitor = as_(contractor)
    assert "deleted for good" in visitor.open("submittal_discard", draft).text
    assert visitor.send("submittal_discard", draft).url == reverse("home")
    assert visitor.open("submittal", draft).status_code == 404
    left = visitor.get(visitor.send("submittal_discard", steps.revise(returned)).url)
    assert left.context["revision"] == returned


def test_an_outside_engineer_works_for_one_firm(
    as_, project, draft, administrator, other_contractor
):
    outside, firm = person("Outside Engineer"), draft.submittal.firm
    projects.set_role(project, outside, "contractor", actor=administrator, acts_for=firm)
    visitor = as_(outside)
    quick_check = visitor.get(reverse("designs:quick_check"), {"example": "abutment-wall"}).context
    assert (list(quick_check["projects"]), list(quick_check["drafts"])) == ([project], [draft])
    assert visitor.send("submittal_submit", draft, RESPONSIBLE).status_code == 302
    for author in (visitor, as_(other_contractor)):
        author.post(reverse("submittal_new"), {"project": project.pk, "title": "Pier 3"})
    own, others = Revision.objects.filter(state="draft").order_by("pk")
    assert own.submittal.firm == firm
    assert visitor.open("submittal", others).status_code == 404

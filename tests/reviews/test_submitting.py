import pytest

from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain import designs, files, submittals, submitting
from reviews.domain.projects import save_project
from reviews.domain.submittals import Heading
from reviews.models import RegisterEntry, StoredFile
from tests.cast import joist
from tests.sample_files import pdf_upload


def faults(action, *args, **kwargs):
    with pytest.raises(RuleBrokenError) as refusal:
        action(*args, **kwargs)
    return set(refusal.value.errors)


@pytest.fixture
def empty(project, contractor):
    return submittals.create_submittal(project, Heading("Wall"), actor=contractor)


def test_everything_missing_is_named_at_once(empty, contractor):
    nobody = submitting.ResponsibleEngineer(" ", "", "\u200b")
    assert faults(submitting.submit, empty, actor=contractor, responsible_engineer=nobody) == {
        "plans",
        "designs",
        "responsible_engineer.name",
        "responsible_engineer.license",
        "responsible_engineer.state",
    }


def test_uploaded_calculations_stand_in_for_a_design_but_not_for_plans(steps, empty, contractor):
    files.add_file(empty, pdf_upload(), actor=contractor, role="calculations")
    assert faults(steps.submit, empty) == {"plans"}
    files.add_file(empty, pdf_upload(), actor=contractor, role="plans")
    assert steps.submit(empty).state == "submitted"


def test_a_failing_check_must_be_explained_and_a_refusal_freezes_nothing(steps):
    draft = steps.draft(joist("300 plf"))
    assert faults(steps.submit, draft, comment=" ") == {"comment"}
    assert not draft.designs.get().design.frozen
    assert steps.submit(draft, comment="We will add a shore.").status == "fail"


def test_an_unfinished_design_can_be_saved_but_not_submitted(steps, draft, contractor):
    unfinished = joist("heavy")
    assert faults(designs.add_design, draft, unfinished, actor=contractor)
    designs.add_design(draft, unfinished, actor=contractor, allow_unfinished=True)
    assert faults(steps.submit, draft) == {"designs"}


def test_submitting_checks_again_under_the_projects_criteria_of_today(steps, project):
    draft = steps.draft(joist() | {"criteria": "caltrans"})
    assert draft.designs.get().design.result.criteria == "mndot"
    project.criteria = "aci347"
    project.save()
    design = steps.submit(draft).designs.get().design
    assert (design.frozen, design.result.criteria) == (True, "aci347")


def test_new_criteria_reach_drafts_but_not_submitted_revisions(steps, project, administrator):
    draft, submitted = steps.draft(), steps.submit(steps.draft())
    project.criteria = "aci347"
    save_project(project, actor=administrator)
    design = draft.designs.get().design
    assert design.result.criteria == "aci347"
    assert RegisterEntry.objects.get(submittal=draft.submittal).ratio == design.ratio
    assert submitted.designs.get().design.result.criteria == "mndot"


def test_a_submitted_revision_refuses_every_edit(submitted, contractor):
    entry, attachment = submitted.designs.get(), submitted.attachments.get()
    for edit in (
        lambda: designs.add_design(submitted, joist(), actor=contractor),
        lambda: designs.update_design(entry, joist(), actor=contractor),
        lambda: designs.remove_design(entry, actor=contractor),
        lambda: files.add_file(submitted, pdf_upload(), actor=contractor, role="other"),
        lambda: files.remove_file(attachment, actor=contractor),
        lambda: submittals.edit_heading(submitted, Heading("New"), actor=contractor),
    ):
        with pytest.raises(WrongStateError):
            edit()


def test_editing_a_new_revision_leaves_the_old_one_alone(steps, returned, contractor):
    draft = steps.revise(returned)
    designs.update_design(draft.designs.get(), joist("300 plf"), actor=contractor)
    files.remove_file(draft.attachments.get(), actor=contractor)
    assert returned.designs.get().design.document == joist()
    assert returned.attachments.get().file.open().read(5) == b"%PDF-"
    with pytest.raises(WrongStateError, match="later revision"):
        steps.revise(returned)
    with pytest.raises(WrongStateError, match="heading is fixed"):
        submittals.edit_heading(draft, Heading("New"), actor=contractor)


def test_designs_members_and_files_through_the_api(api, draft, contractor):
    client = api(contractor)
    submittal = f"/api/v1/submittals/{draft.submittal_id}/"
    url = f"/api/v1/designs/{draft.designs.get().pk}/"
    version = client.get(url).json()["version"]
    assert client.put(f"{url}?version={version}", joist("180 plf")).json()["status"] == "marginal"
    assert client.put(f"{url}?version={version}", joist()).status_code == 409
    assert client.put(url, joist("heavy")).json()["status"] == "invalid"

    heavy = joist("300 plf")["members"][0] | {"name": "Header"}
    assert client.post(f"{url}members/", heavy).json()["status"] == "fail"
    assert client.put(f"{url}members/1/", heavy | {"size": "4x12"}).json()["status"] == "marginal"
    assert client.delete(f"{url}members/0/").json()["status"] == "pass"
    assert [each["name"] for each in client.get(f"{url}members/").json()] == ["Header"]
    assert client.delete(f"{url}members/1/").status_code == 404

    assert client.delete(url).status_code == 204
    assert client.delete(f"{submittal}files/{draft.attachments.get().pk}/").status_code == 204
    emptied = client.put(submittal, {"title": "Renamed"}).json()
    assert (emptied["title"], emptied["ratio"]) == ("Renamed", None)
    assert set(emptied["missing"]) == {"plans", "designs"}
    assert not StoredFile.objects.exists()


def test_limits_on_a_revision(monkeypatch, draft, contractor):
    monkeypatch.setattr(designs, "MAX_DESIGNS_PER_REVISION", 1)
    monkeypatch.setattr(files, "MAX_FILES_PER_REVISION", 1)
    assert faults(designs.add_design, draft, joist(), actor=contractor) == {"design"}
    assert faults(files.add_file, draft, pdf_upload(), actor=contractor, role="other") == {"file"}
    assert StoredFile.objects.count() == 1


@pytest.mark.parametrize("title", ["", "x" * 201, "a\0b"])
def test_a_bad_title_uses_up_no_number(project, contractor, title):
    assert faults(submittals.create_submittal, project, Heading(title), actor=contractor) == {
        "title"
    }
    opened = submittals.create_submittal(project, Heading("Wall"), actor=contractor)
    assert opened.submittal.number == "001"


def test_a_request_is_started_with_its_due_date(api, requested, contractor):
    url = f"/api/v1/submittals/{requested.submittal_id}/start/"
    started = api(contractor).post(url).json()
    assert [started[key] for key in ("revision", "state", "due")] == [
        1,
        "draft",
        str(requested.due),
    ]
    assert api(contractor).post(f"{url}?revision=0").status_code == 409


def test_a_request_can_be_canceled(api, requested, engineer):
    url = f"/api/v1/submittals/{requested.submittal_id}/cancel-request/"
    assert api(engineer).post(url, {"reason": "Precast instead."}).json()["state"] == "withdrawn"


def test_imports_keep_their_numbers_and_are_never_approvals(api, steps, project, engineer, firm):
    row = {"actor": engineer, "number": "001", "outside_status": "Approved"}
    record = submittals.import_submittal(project, Heading("Old"), **row)
    assert (record.state, record.standing) == ("outside_record", "not_approved")
    assert submittals.import_submittal(project, Heading("Old"), **row) is None
    assert steps.draft().submittal.number == "002"
    url = f"/api/v1/submittals/{record.submittal_id}/"
    assert api(steps.contractor).get(url).status_code == 404
    api(engineer).post(f"{url}assign/", {"firm": firm.pk})
    assert api(steps.contractor).post(f"{url}revise/").json()["revision"] == 1

"""Replacing a draft's files, and discarding it, through the API."""

from reviews.domain import designs
from tests.cast import joist
from tests.sample_files import pdf_upload


def upload(client, url, **more):
    return client.post(f"{url}files/", {"file": pdf_upload(text="Revised"), **more}, "multipart")


def test_a_replacement_takes_the_role_and_ends_the_warning(api, steps, returned, contractor):
    draft = steps.revise(returned)
    designs.update_design(draft.designs.get(), joist("70 plf"), actor=contractor)
    client, url = api(contractor), f"/api/v1/submittals/{draft.submittal_id}/"
    shown = client.get(url).json()
    assert shown["warnings"] == ["The design has changed since revision 1, but the plans have not."]
    assert upload(client, url).json() == {"role": ["This field is required."]}
    assert upload(client, url, replaces=returned.attachments.get().pk).json() == {
        "replaces": ["This draft has no such file."]
    }
    new = upload(client, url, replaces=shown["files"][0]["id"]).json()
    assert (new["role"], new["label"]) == ("plans", "plans.pdf")
    assert new["uploaded_at"] > shown["files"][0]["uploaded_at"]
    shown = client.get(url).json()
    assert (shown["files"], shown["warnings"]) == ([new], [])


def test_two_files_of_one_name_are_told_apart(api, draft, contractor):
    client, url = api(contractor), f"/api/v1/submittals/{draft.submittal_id}/"
    upload(client, url, role="calculations")
    first, second = client.get(f"{url}files/").json()
    assert first["name"] == second["name"]
    assert [each["label"][-9:-1] for each in (first, second)] == [
        each["sha256"][:8] for each in (first, second)
    ]


def test_a_draft_is_discarded(api, steps, approved, draft, contractor, engineer):
    client = api(contractor)
    later, only = (f"/api/v1/submittals/{each.submittal_id}/" for each in (approved, draft))
    steps.revise(approved)
    assert api(engineer).post(f"{later}discard/").status_code == 403
    assert [client.post(f"{later}discard/").status_code for _ in range(2)] == [204, 409]
    assert client.get(later).json()["revision"] == 1
    assert client.post(f"{only}discard/").status_code == 204
    assert client.get(only).status_code == 404

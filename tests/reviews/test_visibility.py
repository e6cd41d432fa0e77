"""Nobody learns of what is not theirs to see, by any route."""

import pytest

from reviews.domain import comments, deciding, designs, register, submitting
from reviews.domain.register import RegisterQuery
from reviews.models import Attachment, Event, RevisionDesign, Submittal
from tests.cast import joist

READS = ("", "designs/", "files/", "history/", "comments/", "checklist/", "field-record/")


def everything_seen(client, revision):
    """Every answer about the submittal, and the lists that it could appear in."""
    url = f"/api/v1/submittals/{revision.submittal_id}/"
    urls = [*(url + route for route in READS), "/api/v1/submittals/", "/api/v1/home/"]
    return "\n".join(client.get(url).content.decode() for url in urls)


@pytest.mark.parametrize("name", ["other_contractor", "engineer", "supervisor", "viewer"])
def test_only_its_firm_sees_a_draft(request, api, draft, teammate, name):
    person = request.getfixturevalue(name)
    for model in (Submittal, RevisionDesign, Attachment, Event):
        assert model.objects.visible_to(teammate).exists()
        assert not model.objects.visible_to(person).exists()
    assert register.register_page(person, RegisterQuery(search="pier")).entries == []
    assert api(person).get(f"/api/v1/designs/{draft.designs.get().pk}/").status_code == 404


@pytest.mark.parametrize("name", ["other_contractor", "outsider", "administrator"])
def test_outsiders_get_404(request, api, approved, name):
    client = api(request.getfixturevalue(name))
    for route in (*READS, "compare/", "suggested-conditions/"):
        assert client.get(f"/api/v1/submittals/{approved.submittal_id}/{route}").status_code == 404
    assert client.get("/api/v1/submittals/").json()["results"] == []


@pytest.mark.parametrize("state", ["requested", "returned", "released"])
def test_a_later_draft_changes_nothing_that_the_agency_sees(
    request, api, contractor, supervisor, state
):
    revision, client = request.getfixturevalue(state), api(supervisor)
    before = everything_seen(client, revision)
    open_next = submitting.start if state == "requested" else submitting.revise
    draft = open_next(revision, actor=contractor)
    designs.add_design(draft, joist("300 plf", "Secret"), actor=contractor)
    assert everything_seen(client, revision) == before
    assert "Secret" in everything_seen(api(contractor), revision)
    url = f"/api/v1/submittals/{revision.submittal_id}/"
    assert client.get(url, {"revision": draft.number}).status_code == 404
    assert client.get(f"{url}compare/", {"against": draft.number}).status_code == 404


@pytest.mark.parametrize("name", ["contractor", "viewer"])
def test_a_review_is_hidden_until_it_is_decided(request, api, steps, reviewed, supervisor, name):
    client = api(request.getfixturevalue(name))
    secrets = ("Brace every post", "Checked against the plans", "with conditions")

    def shown_to(client):
        seen = everything_seen(client, reviewed)
        return tuple(each for each in secrets if each in seen)

    assert (shown_to(api(supervisor)), shown_to(client)) == (secrets, ())
    steps.decide(reviewed)
    assert shown_to(client) == secrets


def test_a_review_sent_back_and_internal_notes_stay_in_the_agency_for_good(
    api, steps, submitted, contractor, engineer, supervisor, viewer
):
    note = comments.add_comment(submitted, actor=engineer, text="Private doubt", internal=True)
    comments.reply(note, actor=supervisor, text="Private answer")
    steps.review(submitted, "returned", comment="Private first thought")
    deciding.send_back(submitted, actor=supervisor, reason="Private reason")
    steps.decide(steps.review(submitted))
    assert everything_seen(api(engineer), submitted).count("Private") == 6
    for person in (contractor, viewer):
        assert "Private" not in everything_seen(api(person), submitted)
    assert not Event.objects.shared().filter(note__contains="Private").exists()
    answer = api(contractor).post(f"/api/v1/comments/{note.pk}/replies/", {"text": "Hello"})
    assert answer.status_code == 404


def test_a_review_of_a_withdrawn_revision_is_never_shown(api, reviewed, contractor):
    submitting.withdraw(reviewed, actor=contractor)
    assert "Brace every post" not in everything_seen(api(contractor), reviewed)


def test_a_contractor_is_not_shown_other_firms_people(
    api, project, contractor, other_contractor, engineer, outsider
):
    url = f"/api/v1/projects/{project.pk}/people/"
    names = [each["name"] for each in api(contractor).get(url).json()]
    assert names == ["Contractor", "Project Engineer"]
    assert len(api(engineer).get(url).json()) == 3
    assert api(outsider).get(url).status_code == 404
    (own,) = api(contractor).get("/api/v1/projects/").json()
    assert (own["id"], own["role"]) == (project.pk, "contractor")

import pytest
from django.urls import reverse
from django.utils.html import escape

from calcs.models import Design
from reviews.domain import designs
from tests.calcs.editor.forms import cap, fields_in, wall


@pytest.fixture
def entry(steps):
    return steps.draft(wall()).designs.get()


@pytest.fixture
def address(entry):
    return reverse("designs:edit", args=[entry.pk])


def stored(entry):
    return Design.objects.get(pk=entry.pk)


def test_a_copy_is_saved_under_the_projects_criteria_whatever_is_posted(as_, contractor, entry):
    client = as_(contractor)
    page = client.get(
        reverse("designs:new", args=[entry.revision.submittal_id]), {"copy": entry.pk}
    )
    client.fill(page, {"title": "West wall", "pour.height": "12"}, save="here", criteria="aci347")
    copy = entry.revision.designs.last().design
    assert copy.document == wall(height="12 ft") | {"title": "West wall"}
    assert (copy.criteria, copy.status) == ("mndot", "pass")


def test_saving_without_typing_changes_nothing(as_, contractor, entry, address):
    client = as_(contractor)
    assert client.fill(client.get(address), save="here").status_code == 302
    assert (stored(entry).document, stored(entry).result) == (wall(), entry.design.result)


def test_an_unfinished_design_is_kept_as_typed_with_its_error(as_, contractor, entry, address):
    client = as_(contractor)
    saved = client.fill(client.get(address), {"members.1.size": "2 by"}, save="here")
    assert (saved.url, stored(entry).status) == (address, "invalid")
    page = client.get(address)
    assert fields_in(page.text)["design.members.1.size"] == "2 by"
    assert 'id="design.members.1.size-note" data-state="error"' in page.text


def test_text_past_the_limit_stores_nothing_and_stays(as_, contractor, entry, address):
    client = as_(contractor)
    page = client.fill(client.get(address), {"title": "x" * 1001}, save="here")
    assert (page.status_code, fields_in(page.text)["design.title"]) == (400, "x" * 1001)
    assert stored(entry).title == "Abutment wall"


def test_two_people_lose_nothing_of_each_others(as_, contractor, teammate, entry, address):
    me, them = as_(contractor), as_(teammate)
    mine = me.get(address)
    them.fill(them.get(address), {"pour.rate": "4", "members.1.size": "2x4"}, save="here")
    theirs = stored(entry).document

    merged = me.fill(mine, {"pour.height": "10", "members.1.size": "2x8"}, save="here")
    assert (merged.status_code, stored(entry).document) == (409, theirs)
    assert "Teammate saved this design" in merged.text
    assert "<td>Studs: size</td><td>2x8</td><td>2x4</td>" in merged.text
    assert "<td>Pour: rate</td><td>3 ft/hr</td><td>4 ft/hr</td>" in merged.text

    assert me.fill(merged, save="here").status_code == 302
    expected = wall(height="10 ft", rate="4 ft/hr")
    expected["members"][1]["size"] = "2x8"
    assert stored(entry).document == expected


def test_a_button_without_scripts_does_not_hide_a_conflict(as_, contractor, entry, address):
    client = as_(contractor)
    page = client.get(address)
    designs.update_design(entry, wall(rate="4 ft/hr"), actor=contractor)
    page = client.fill(page, change="remove members.3")
    assert client.fill(page, save="here").status_code == 409


@pytest.mark.parametrize(("meanwhile", "status"), [("submitted", 409), ("removed", 404)])
def test_typing_outlives_the_draft(as_, contractor, steps, entry, address, meanwhile, status):
    client = as_(contractor)
    page = client.get(address)
    if meanwhile == "submitted":
        steps.submit(entry.revision)
    else:
        designs.remove_design(entry, actor=contractor)
    page = client.fill(page, {"title": "An hour of work"}, save="here")
    assert (page.status_code, fields_in(page.text)["design.title"]) == (status, "An hour of work")
    assert f'action="{reverse("designs:quick_check")}"' in page.text
    assert not Design.objects.filter(title="An hour of work").exists()


def test_only_the_firm_edits(as_, steps, entry, address, engineer, other_contractor):
    form = fields_in(as_(steps.contractor).get(address).text) | {"save": "here"}
    form["design.title"] = "Changed"

    def answers(user):
        return as_(user).get(address).status_code, as_(user).post(address, form).status_code

    assert answers(engineer) == answers(other_contractor) == (404, 404)
    steps.submit(entry.revision)
    assert (answers(engineer), answers(other_contractor)) == ((403, 403), (404, 404))
    assert stored(entry).title == "Abutment wall"


def test_earlier_designs_are_only_those_that_can_be_seen(as_, contractor, other_contractor, entry):
    url, link = reverse("designs:quick_check"), f"?copy={entry.pk}"
    assert link in as_(contractor).get(url, {"search": "WALL abut"}).text
    assert link not in as_(contractor).get(url, {"search": "pier"}).text
    assert link not in as_(other_contractor).get(url).text
    assert as_(other_contractor).get(url + link).status_code == 404


def test_a_draft_leads_to_its_open_question_and_the_engineer_sees_it(as_, steps):
    revision = steps.draft(cap())
    entry = revision.designs.get()
    (question,) = entry.design.result.questions
    overview = reverse("submittal_overview", args=[revision.submittal_id])
    page = as_(steps.contractor).get(overview).text
    assert "has 1 question to answer" in page
    assert f'href="{reverse("designs:edit", args=[entry.pk])}#design.members.3.carries"' in page
    steps.submit(revision)
    page = as_(steps.engineer).get(overview).text
    assert page.count(escape(question.text)) == 2  # among the exceptions, and over its disposition

"""The quick check, the scratch copy and the live preview, which store nothing until asked."""

import pytest
import yaml
from django.urls import reverse

from calcs.models import Design
from reviews.models import Event, Submittal
from tests.calcs.editor.forms import fields_in, wall

QUICK_CHECK = "/check/"
JOIST = {
    "title": "Pier 3 joist",
    "members.0.material": "DF #2",
    "members.0.size": "2x6",
    "members.0.span": "6 ft",
}


def quick(client, **buttons):
    page = client.fill(client.get(QUICK_CHECK, {"blank": "members"}), change="add members.0.loads")
    return client.fill(page, JOIST | {"members.0.loads.0.uniform": "60"}, **buttons)


def test_a_quick_check_needs_no_project(as_, administrator):
    page = quick(as_(administrator))
    assert 'data-status="pass"' in page.text
    assert 'name="save"' not in page.text
    assert not Design.objects.exists()


def test_it_is_saved_into_a_new_submittal_or_a_draft(as_, contractor, project):
    quick(as_(contractor), save=f"project {project.pk}", criteria="aci347")
    revision = Submittal.objects.get(title="Pier 3 joist").revisions.get()
    quick(as_(contractor), save=f"draft {revision.pk}")
    saved = [(entry.design.status, entry.design.criteria) for entry in revision.designs.all()]
    assert saved == [("pass", "mndot")] * 2


def test_it_is_saved_nowhere_else(as_, other_contractor, engineer, project, draft):
    for user, place, status in [
        (other_contractor, f"draft {draft.pk}", 409),
        (engineer, f"project {project.pk}", 403),
        (other_contractor, "draft ²", 400),
    ]:
        page = quick(as_(user), save=place)
        assert (page.status_code, fields_in(page.text)["design.title"]) == (status, "Pier 3 joist")
    assert (Design.objects.count(), Submittal.objects.count()) == (1, 1)


def test_it_downloads_as_a_design_file(as_, engineer):
    file = quick(as_(engineer), download="yaml", criteria="aci347")
    document = yaml.safe_load(file.getvalue())
    assert file.filename == "pier-3-joist.yaml"
    assert document["criteria"] == "aci347"
    assert document["members"][0]["loads"] == [{"uniform": "60 plf"}]


def test_a_scratch_copy_shows_what_moved_and_touches_nothing(as_, steps, engineer):
    entry = steps.submit(steps.draft(wall())).designs.get()
    client, events = as_(engineer), Event.objects.count()
    page = client.get(reverse("designs:scratch", args=[entry.pk]))
    assert "What you have changed" not in page.text
    preview = reverse("designs:scratch_preview", args=[entry.pk])
    answer = client.fill(page, {"members.3.safe_load": "4500"}, to=preview).json()
    comparison = answer["regions"]["editor-comparison"]
    assert answer["status"] == "fail"
    # The manual's tie load is 6,930 lb.
    assert all(text in comparison for text in ("9000 lb", "4500 lb", "0.77 pass", "1.54"))
    client.fill(page, {"members.3.safe_load": "4500"}, save="here")
    assert (Design.objects.get().document, Event.objects.count()) == (wall(), events)


def test_a_preview_keeps_typed_text_as_text(as_, contractor, steps):
    client, entry = as_(contractor), steps.draft(wall()).designs.get()
    page = client.get(reverse("designs:edit", args=[entry.pk]))
    typing = {"members.1.name": "<img src=x>", "members.1.size": "2x4", "title": "<img src=y>"}
    for route in ("designs:preview", "designs:advice"):
        answer = client.fill(page, typing, to=reverse(route), change="redraw title").json()
        html = "".join(answer["regions"].values())
        assert "&lt;img src=x&gt;" in html
        assert "<img" not in html


def test_too_many_rows_are_refused(as_, contractor):
    form = {"criteria": "mndot", "design.kind": "members"}
    form |= {f"design.members.{index}.type": "beam" for index in range(501)}
    answer = as_(contractor).post(reverse("designs:preview"), form)
    assert answer.status_code == 400
    assert "at most 500" in answer.json()["refusal"]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ({"control": "material", "type": "beam", "text": "df #2"}, "Douglas Fir No. 2"),
        ({"control": "size", "material": "A36", "text": "hp12x5"}, "HP12x53"),
        ({"control": "size", "material": "DF #2", "text": "(2)"}, "(2) 2x4"),
    ],
)
def test_pickers_search_the_catalog(as_, viewer, query, first):
    assert as_(viewer).get(reverse("designs:suggestions"), query).json()["names"][0] == first

"""The checks' questions beside their fields, and answers that stay answered."""

import html
import io
import re
from dataclasses import replace

import pytest
from django.template.loader import render_to_string

from calcs.checking import check_document
from calcs.editor import draft as drafts
from calcs.engine.documents import with_changes
from calcs.engine.result import Answer, Question
from calcs.files.reading import read_designs
from calcs.files.writing import CONTENT_TYPES, write_design
from tests.calcs.editor.forms import cap, wall
from tests.calcs.editor.test_draft import opened, typed_into

pytestmark = pytest.mark.django_db


@pytest.fixture
def asking(monkeypatch):
    """`asking(question)` opens the wall, with the walers' checks all waiting on that question."""

    def open_wall(question):
        def check(document, **options):
            result = check_document(document, **options)
            checks = tuple(
                replace(each, status="incomplete", message=question.text)
                if each.member == "Walers"
                else each
                for each in result.checks
            )
            return replace(result, status="incomplete", checks=checks, questions=(question,))

        monkeypatch.setattr(drafts, "check_document", check)
        return opened(wall())

    return open_wall


def part(name, draft):
    return render_to_string(f"calcs/editor/{name}.html", draft.context())


def answers_in(draft):
    """What each answer's button posts."""
    return list(map(html.unescape, re.findall('value="(fix [^"]+)"', part("fields", draft))))


def test_a_rare_field_that_is_asked_about_leaves_its_fold_and_the_rest_stay(asking):
    ties = asking(Question("members.3.carries", "How many?")).form.boxes[-1].shown[3]
    assert ties.entries[-1].spec.key == "carries"
    assert "rated_for" in [entry.spec.key for entry in ties.folded_entries]
    assert not ties.is_fold_open


def test_a_question_within_a_closed_group_opens_it(asking):
    draft = asking(Question("members.1.plate.gap", "How wide?"))
    assert 'id="design.members.1.plate" open' in part("fields", draft)


@pytest.mark.parametrize("field", ["members.3.carries", "members.2.plate", "members.2.unknown"])
def test_the_verdict_and_the_exceptions_lead_to_the_question(asking, field):
    draft = asking(Question(field, "Is it <so>?"))
    fields = part("fields", draft)
    for name in ("status", "exceptions"):
        (target,) = re.findall(r'href="#(design\.[^"]+)"', part(name, draft))
        assert f'id="{target}"' in fields


def test_a_question_on_many_checks_is_printed_once_in_the_form_and_once_in_the_results(asking):
    draft = asking(Question("members.2.spans", "Is it <so>?"))
    parts = ("fields", "status", "exceptions", "checks")
    assert [part(name, draft).count("Is it &lt;so&gt;?") for name in parts] == [1, 0, 1, 0]


def test_an_answer_may_set_other_keys_than_the_one_asked_about(asking):
    answer = Answer("An end", {"members.3.end_support": True, "members.3.carries": "1"})
    draft = asking(Question("members.3.spacing", "What is beyond?", (answer,)))
    (button,) = answers_in(draft)
    ties = typed_into(typed_into(draft, change=button)).document["members"][3]
    assert (ties["end_support"], ties["carries"]) == (True, "1")


def test_each_answer_to_a_blank_settles_it():
    draft = opened(cap())
    assert [node.path for node in draft.asked] == ["members.3.carries"]
    answered = [typed_into(typed_into(draft, change=each)) for each in answers_in(draft)]
    assert [(each.result.status, each.asked) for each in answered] == [("pass", []), ("fail", [])]


def test_inches_that_may_be_feet_are_asked_about():
    draft = typed_into(opened(wall()), {"members.3.spacing": "3"})
    (feet,) = answers_in(draft)
    assert typed_into(draft, change=feet).document == wall()


def test_a_switch_is_left_out_until_it_is_turned():
    draft = typed_into(opened(wall(retarder=True)), {"pour.retarder": ""})
    assert draft.document == wall()


STATED = {
    "seated_joints": 0,
    "slab.length": "36 ft",
    "members.1.spans": 1,
    "members.1.self_weight": True,
    "members.2.spans": 3,
    "members.2.stiffeners": "supports",
    "members.2.end_support": False,
    "members.2.loads": [{"point": "2 lb", "at": "3 in", "bearing_length": "0 in"}],
    "members.2.bearing_length": "8 in",
    "members.3.carries": 1,
    "members.3.rated_for": "one side",
    "members.3.fitting": "collar",
    "members.3.end_support": True,
}


def as_text(value):
    """The editor keeps a count as it was typed."""
    if isinstance(value, dict):
        return {key: as_text(each) for key, each in value.items()}
    return list(map(as_text, value)) if isinstance(value, list) else str(value)


@pytest.mark.parametrize("file_format", CONTENT_TYPES)
def test_a_usual_value_that_is_stated_outlives_the_form_and_every_file(file_format):
    document = with_changes(cap(), STATED)
    edited = typed_into(typed_into(opened(document))).document
    file = io.BytesIO(write_design(edited, file_format))
    (found,) = read_designs(f"cap.{file_format}", file).designs
    assert as_text(found.document) == as_text(edited) == as_text(document)

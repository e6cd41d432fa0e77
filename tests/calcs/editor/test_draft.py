"""The form and the document say the same thing, in both directions."""

import json
from urllib.parse import urlencode

import pytest
from django.http import QueryDict
from django.template.loader import render_to_string
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from calcs.checking import check_document
from calcs.editor import starters
from calcs.editor.draft import Draft
from calcs.engine.fields import KINDS
from formcheck.errors import RuleBrokenError
from tests.calcs.editor.forms import fields_in, wall
from tests.cast import joist

pytestmark = pytest.mark.django_db


def drawn(draft):
    return fields_in(render_to_string("calcs/editor/fields.html", {"draft": draft}))


def typed_into(draft, typing=None, **buttons):
    """The draft that comes of drawing the form, typing into it and posting it."""
    typing = {f"design.{path}": text for path, text in (typing or {}).items()}
    return Draft.posted(QueryDict(urlencode(drawn(draft) | typing | buttons)), draft.criteria)


def opened(document):
    return Draft.opened(document, "mndot")


def note(draft, path):
    return next(node for node in draft.form.walk() if node.path == path).note()


def names(draft):
    return [member["name"] for member in draft.document["members"]]


@pytest.mark.parametrize("name", starters.examples())
def test_each_example_comes_through_the_form_with_the_same_result(name):
    example = starters.examples()[name]
    criteria = example.get("criteria", "mndot")
    direct = check_document(example, criteria=criteria)
    assert direct.checks
    assert typed_into(Draft.opened(example, criteria)).result == direct


@pytest.mark.parametrize("kind", KINDS)
def test_a_blank_design_asks_for_its_fields_and_scolds_nobody(kind):
    draft = opened(starters.blank(kind))
    assert draft.faults
    assert {node.note()[0] for node in draft.faults} == {"needed"}
    assert all(node.name in drawn(draft) for node in draft.faults)


@pytest.mark.parametrize(
    ("path", "text", "expected"),
    [
        ("members.2.spacing", "30", ("echo", "30 in (2'-6\")")),
        ("members.2.spacing", "762 mm", ("echo", "30 in (2'-6\")")),
        ("members.1.material", "DF#2", ("echo", "Douglas Fir No. 2")),
        ("members.2.size", "dbl 2x8", ("echo", "2 plies, 1.5 × 7.25 in")),
        ("pour.temperature", "20 C", ("echo", "68 °F")),
    ],
)
def test_a_value_is_echoed_as_it_was_understood(path, text, expected):
    assert note(typed_into(opened(wall()), {path: text}), path) == expected


def test_every_error_is_beside_its_field_and_the_typing_stays():
    typing = {"pour.rate": "3 lb", "members.1.size": "2x", "members.2.plate.gap": "<b>wide"}
    draft = typed_into(opened(wall()), typing)
    assert [node.path for node in draft.faults] == list(typing)
    assert {path: drawn(draft)[f"design.{path}"] for path in typing} == typing


def test_a_key_that_the_form_does_not_know_is_shown_and_not_dropped():
    document = wall(retardr="yes")
    draft = typed_into(opened(document))
    assert [node.path for node in draft.faults] == ["pour.retardr"]
    assert typed_into(draft, {"pour.retardr": ""}).result.status == "pass"


@pytest.mark.parametrize(
    "misshapen", [{"plate": "5 x 4"}, {"loads": "900 plf"}, {"loads": ["900"]}]
)
def test_a_value_of_the_wrong_shape_is_not_dropped_either(misshapen):
    document = joist()
    document["members"][0] |= misshapen
    assert typed_into(opened(document)).result.status == "invalid"


def test_a_rare_field_is_folded_until_it_is_filled():
    def folded(document):
        return {part.spec.key for part in opened(document).form.boxes[0].folded}

    assert folded(wall()) - folded(wall(retarder=True)) == {"retarder"}


def test_members_are_added_moved_and_removed():
    draft = typed_into(opened(wall()), change="member beam")
    draft = typed_into(draft, change="member beam")
    assert names(draft) == ["Sheathing", "Studs", "Walers", "Ties", "Beam", "Beam 2"]
    draft = typed_into(draft, {"members.4.size": "4x6"}, change="move up members.4")
    draft = typed_into(draft, change="remove members.1")
    assert names(draft) == ["Sheathing", "Walers", "Beam", "Ties", "Beam 2"]
    assert draft.document["members"][2] == {"name": "Beam", "type": "beam", "size": "4x6"}


def test_a_load_has_only_the_fields_of_its_sort_even_while_blank():
    draft = typed_into(typed_into(opened(joist()), change="add members.0.loads point"))
    row = "design.members.0.loads.1."
    keys = {name.removeprefix(row) for name in drawn(draft) if name.startswith(row)}
    assert keys == {"@", "point", "at", "bearing_length", "case", "stage"}
    draft = typed_into(draft, {"members.0.loads.1.point": "500", "members.0.loads.1.at": "3 ft"})
    moment = next(value for value in draft.result.values if value.name == "max_moment")
    assert moment.value == pytest.approx(60 * 6**2 / 8 + 500 * 6 / 4)


def test_a_claim_is_compared_beside_its_field():
    draft = typed_into(opened(wall()), change="claim", claim="Walers/bending")
    draft = typed_into(draft, {"claims.Walers/bending": "86.3"})
    assert draft.document["claims"] == {"Walers/bending": "86.3 psi"}
    state, text = note(draft, "claims.Walers/bending")
    assert state == "query"
    assert "unsafe side" in text
    assert "claims" not in typed_into(draft, change="unclaim Walers/bending").document


def test_each_fix_that_is_offered_passes_once_it_is_applied():
    draft = opened(joist("300 plf"))
    fixes = check_document(draft.document, criteria="mndot", advice=True).advice.fixes
    assert fixes
    for fix in fixes:
        fixed = typed_into(typed_into(draft, change=f"fix {json.dumps(dict(fix.changes))}"))
        assert fixed.result.members[0].status == "pass"


@pytest.mark.parametrize(
    "change", ["remove members.9", "member bracket", "fix {", "fix {}", "move sideways members.1"]
)
def test_a_change_that_does_not_apply_is_refused(change):
    with pytest.raises(RuleBrokenError, match="does not apply"):
        typed_into(opened(wall()), change=change)


@settings(max_examples=12, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.data())
def test_whatever_is_typed_comes_back_in_its_field(data):
    fields = drawn(opened(wall()))
    keys = ("title", "height", "name", "size", "spacing", "span", "gap", "E")
    name = data.draw(st.sampled_from([name for name in fields if name.endswith(keys)]))
    text = data.draw(st.text("ab<>&\"'/.;{}%é 12", min_size=1, max_size=12).map(str.strip))
    draft = Draft.posted(QueryDict(urlencode(fields | {name: text})), "mndot")
    again = typed_into(draft)
    assert again.document == draft.document
    assert drawn(draft)[name] == text or ";" in text

"""Each draft condition and tolerance is there when it is due, and only then."""

import pytest

from calcs.engine.advice.conditions import draft_conditions, tolerances
from calcs.engine.parsing import parse_design
from calcs.engine.result import DraftCondition, MemberSummary, PourLimit, Result
from tests.calcs.engine.figures import checked, example

NOTHING = Result("pass")
POUR = {"height": "10 ft", "rate": "3.25 ft/hr", "temperature": "70 F"}
PLACE = "Place no faster than {} ft/hr, with the concrete at 70 F or warmer."
WAIT = "Do not pour until the form is shown to pass at 3.25 ft/hr, with the concrete at 70 F."
NO_PUMP = "Do not pump from the bottom."
UNBRACED = "Submit a design for bracing against wind and horizontal load. None was checked."


def drafts(document, limit=None):
    return draft_conditions(parse_design(document), NOTHING, limit)


def of_the_pour(changes, limit=None):
    *found, bracing = drafts({"kind": "wall_form", "pour": {**POUR, **changes}}, limit)
    assert bracing == DraftCondition(UNBRACED, "before_pour")
    assert all((each.hold_point, each.member) == ("before_pour", None) for each in found)
    return [each.text for each in found]


@pytest.mark.parametrize(
    ("limit", "text"),
    [
        (None, PLACE.format(3.25)),
        (PourLimit(70, None, "any rate"), PLACE.format(3.25)),
        (PourLimit(70, 5, "5.0 ft/hr"), PLACE.format(3.25)),
        (PourLimit(70, 3.25, "3.2 ft/hr"), PLACE.format(3.25)),
        (PourLimit(70, 3.24, "3.2 ft/hr"), PLACE.format(3.2)),
        (PourLimit(70, None, "no rate"), WAIT),
        (PourLimit(70, None, "not known"), WAIT),
    ],
)
def test_the_rate_is_the_lesser_of_what_is_planned_and_what_is_safe(limit, text):
    assert of_the_pour({}, limit)[0] == text


@pytest.mark.parametrize(
    ("changes", "mix"),
    [
        ({}, "7 in, no slag or fly ash, no retarder"),
        ({"slump": "4 in", "slag": "20%"}, "7 in, no retarder"),
        ({"slump": "8 in", "fly_ash": "20%"}, "8 in, no retarder"),
        ({"other_cement": True, "retarder": True}, "7 in"),
        ({"retarder": True}, "7 in, no slag or fly ash"),
    ],
)
def test_the_mix_is_held_to_what_was_checked(changes, mix):
    expected = f"Use the mix that was checked: a slump of at most {mix}. {NO_PUMP}"
    assert of_the_pour(changes)[1:] == [expected]


@pytest.mark.parametrize(
    ("changes", "texts"),
    [
        ({"rate": None}, [NO_PUMP]),
        ({"temperature": None}, [NO_PUMP]),
        ({"self_consolidating": True}, [NO_PUMP]),
        ({"pumped_from_bottom": True}, []),
    ],
)
def test_a_form_checked_for_full_head_has_no_limit_on_rate_or_mix(changes, texts):
    assert of_the_pour(changes) == texts


def stock(material, size, sort="beam", **keys):
    return {"type": sort, "material": material, "size": size, **keys}


STAMPS = "Show grade stamps on M: {} or better."
INSPECT = "Have M inspected for damage, knots, notches and holes."
RATING = "Furnish the maker's literature or a test for the rating of M."
NAILS = stock("DF#2", "16d common", "nails", count=6)


@pytest.mark.parametrize(
    ("member", "before_erection", "before_pour"),
    [
        (stock("DF#2", "2x6"), STAMPS.format("Douglas Fir No. 2"), None),
        (stock("DF#2", "4x4", "post", reduction="10%"), INSPECT, None),
        (stock("Unstamped lumber", "2x6"), INSPECT, None),
        (stock("A36", "W8x10"), "Measure the section of M: W8x10 A36.", None),
        (stock("A992", "W8x10"), "Show the evidence of grade for M: W8x10 A992.", None),
        (
            stock("Douglas Fir LVL 2.0E", "1.75 x 9.5 in"),
            "Show the maker's mark and values on M: Douglas Fir LVL 2.0E.",
            None,
        ),
        (
            stock("Plyform Class I", "3/4", "sheathing", grain="strong"),
            STAMPS.format("Plyform Class I"),
            "Lay M with its face grain across the supports.",
        ),
        (stock("Ungraded plywood", "3/4", "sheathing", grain="weak"), None, None),
        (stock("Ungraded plywood", "3/4", "sheathing", reduction="10%"), INSPECT, None),
        ({"type": "shell"}, RATING, None),
        ({"type": "rated_panel"}, RATING, None),
        ({"type": "rated_joist"}, RATING, None),
        (
            {"type": "hardware", "safe_load": "9 kips"},
            "Furnish the maker's literature or a test for the 9,000 lb safe load of M.",
            None,
        ),
        (
            {"type": "hardware", "fitting": "collar"},
            RATING,
            "Set M level, and tighten each bolt to the maker's torque. Record it.",
        ),
        (
            {"type": "hardware", "fitting": "collar", "bolt_torque": "1.2 kip-ft"},
            RATING,
            "Set M level. Tighten each bolt to 1,200 lb-ft, and record it.",
        ),
        (NAILS, None, None),
        ({**NAILS, "penetration": "2 in"}, None, "Drive 6 16d common nails at M, 2 in deep."),
        (stock("Timber pile", "12 in", "pile"), None, "Record the bearing to which M are driven."),
        (
            {"type": "pad", "length": "2 ft", "width": "2 ft"},
            None,
            "Have the ground under M accepted as firm and drained.",
        ),
    ],
)
def test_what_is_asked_of_each_sort_of_member(member, before_erection, before_pour):
    due = {"before_erection": before_erection, "before_pour": before_pour}
    assert list(drafts({"kind": "members", "members": [{"name": "M", **member}]})) == [
        DraftCondition(text, point, "M") for point, text in due.items() if text
    ]


def test_a_bracket_needs_its_makers_rating():
    found = drafts(example("overhang", {"members": [{"name": "M", "type": "bracket"}]}))
    assert found == (DraftCondition(RATING, "before_erection", "M"),)


CONNECTIONS = "Submit a design for the connections at each end of a brace. None was checked."
INSTALL = "Install the 2x6 diagonal braces as designed."


@pytest.mark.parametrize(
    ("name", "changes", "texts"),
    [
        ("deck-bay", {}, []),
        ("deck-bay", {"exposure": "hidden"}, [UNBRACED]),
        ("braced-wall", {"pour.pumped_from_bottom": True}, [INSTALL]),
        (
            "braced-wall",
            {"pour.pumped_from_bottom": True, "bracing.nails": None},
            [INSTALL, CONNECTIONS],
        ),
        ("deck-twist", {}, ["Weld or fully bolt the crossframes before the pour."]),
        ("deck-twist-prestressed", {}, []),
        ("grid-deck", {}, []),
    ],
)
def test_what_is_asked_of_the_design_as_a_whole(name, changes, texts):
    found = drafts(example(name, {**changes, "members": None}))
    assert list(found) == [DraftCondition(text, "before_pour") for text in texts]


def test_binding_conditions_come_first_and_continuity_is_asked_for_once():
    def run(name, count):
        text = f"Run each piece of {name} over at least {count} spans, unspliced."
        return DraftCondition(text, "before_pour", name)

    members = tuple(
        MemberSummary(name, "beam", "", "pass", None, geometry=geometry)
        for name, geometry in (("A", {"spans": 2.0}), ("B", {"depth": 3}), ("C", {"spans": 3}))
    )
    result = Result("pass", members=members, conditions=(run("C", 3),))
    found = draft_conditions(parse_design({"kind": "members"}), result, None)
    assert found == (run("C", 3), run("A", 2))


PLUMB = "Plumb or batter within 1/4 in per 10 ft, and 1/2 in overall (MnDOT 5-393.207 B.3)."
EVERY_FACE = (
    "No offsets at joints of sheathing or panels (MnDOT 5-393.207 B.3).",
    "On a curve, within 1/8 in of the true line over 10 ft (MnDOT 5-393.207 B.3).",
)
ROUND = "No diameter more than 1/2 in under the plan's (MnDOT 5-393.204 I.2)."


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        *((name, ()) for name in ("piles-and-fittings", "deck-twist", "grid-deck")),
        *((name, EVERY_FACE) for name in ("deck-bay", "overhang", "needle-beam")),
        *((name, (PLUMB, *EVERY_FACE)) for name in ("panel-wall", "square-column")),
        ("fiber-tube", (PLUMB, *EVERY_FACE, ROUND)),
    ],
)
def test_the_tolerances_of_each_kind(name, expected):
    assert tolerances(parse_design(example(name))) == expected


def test_advice_adds_to_a_result_and_takes_nothing_from_it():
    document = example("bar-joists", {"slab.unit_weight": "170 pcf", "slab.thickness": "8 in"})
    plain, advised = checked(document), checked(document, advice=True)
    assert plain.values
    assert plain.warnings
    assert (advised.values, advised.warnings) == (plain.values, plain.warnings)
    assert (advised.advice.tolerances, advised.advice.pour_limits) == (EVERY_FACE, ())

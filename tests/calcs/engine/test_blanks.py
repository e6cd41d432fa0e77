"""If a blank could change the verdict, it is asked about. If it could not, nothing is asked."""

import re

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.documents import with_changes
from calcs.engine.inputs.asks import Group, asks_of
from calcs.engine.inputs.blanks import blank_of
from calcs.engine.inputs.designs import ENTRY_BY_KIND
from calcs.engine.inputs.members import ENTRY_BY_TYPE
from tests.calcs.engine.figures import (
    EXAMPLE_NAMES,
    check_of,
    checked,
    example,
    exceptions_of,
    figure_of,
)

PLYWOOD = {"name": "Sheathing", "type": "sheathing", "material": "Plyform Class I", "size": "3/4"}
# (225 + 50 + 2.2 + 3.4) psf x 4 ft + 50 plf = 1,172.4 plf on each stringer.
BENT = {
    "kind": "falsework",
    "exposure": "hidden",
    "slab": {"thickness": "18 in"},
    "members": [
        PLYWOOD | {"grain": "strong"},
        {"name": "Joists", "type": "beam", "material": "DF#2", "size": "4x4", "spacing": "12 in"},
        {"name": "Stringers", "type": "beam", "material": "A36", "size": "W18x50"}
        | {"spacing": "4 ft", "span": "20 ft", "spans": 1},
        {"name": "Cap", "type": "beam", "material": "A36", "size": "HP12x53", "spans": 2},
        {"name": "Piles", "type": "pile", "material": "Timber pile", "size": "12 in"}
        | {"spacing": "12 ft"},
    ],
}
STOUT_BAY = {"members.2.size": "(2) 2x12"}  # its hangers take 2,869 lb
STOUT_CAP = {"members.0.grain": "strong"}  # each beam puts 17,921 lb on a collar
STEEL = {"type": "beam", "material": "A36", "span": "20 ft", "spans": 1, "self_weight": False}
NAILS = {"type": "nails", "material": "DF#2", "size": "10d common", "count": 6, "load": "100 lb"}


def optional_keys():
    waiting, seen = [*ENTRY_BY_KIND.values(), *ENTRY_BY_TYPE.values()], set()
    while waiting:
        entry = waiting.pop()
        for key, (_, ask, required) in asks_of(entry).items():
            if isinstance(ask, Group):
                waiting.append(ask.entry)
            if not required:
                seen.add((entry, key))
    return seen


def test_every_optional_key_declares_its_blank():
    assert [(e.__name__, key) for e, key in optional_keys() if not blank_of(e, key)] == []


def alone(member):
    return {"kind": "members", "members": [{"name": "M", **member}]}


def case(document, field, check, ratio):
    return pytest.param(document, field, check, ratio, id=f"{field} {check}")


ASKED = [
    # 1.25 x 12 ft x (23,448 / 4 + 53) plf on 48,000 lb.
    case(BENT, "members.3.spacing", "Piles/load", 1.85),
    # A spacing under the span may have been measured across the bent.
    case(
        with_changes(BENT, {"members.3.spacing": "4 ft"}), "members.3.spacing", "Piles/load", 1.85
    ),
    # With no plan size, a yoke may be one span: 921.4 psf x 16 / 12 x 3.5^2 / 8 x 12 / 15.13 psi.
    case(
        example(
            "square-column",
            {"pour.plan_size": None, "members.2.span": None, "members.2.spans": None}
            | {"members.2.size": "(2) 2x6", "members.2.spacing": "16 in", "pour.height": "12 ft"}
            | {"members.3.spacing": "42 in"},
        ),
        "members.2.spans",
        "Yokes/bending",
        1493 / 1250,
    ),
    case(
        example("pier-cap", STOUT_CAP | {"members.3.carries": None, "members.3.safe_load": "25 k"}),
        "members.3.carries",
        "Friction collars/load",
        2 * 17_921 / 25_000,
    ),
    case(
        example(
            "pier-cap",
            STOUT_CAP
            | {"members.2.count": None, "members.3.carries": None, "members.3.safe_load": "25 k"},
        ),
        "members.3.carries",
        "Friction collars/load",
        2 * 17_921 / 25_000,
    ),
    case(
        example("deck-bay", STOUT_BAY | {"members.3.safe_load": "4000 lb"}),
        "members.3.rated_for",
        "Hanger rods/load",
        2869 / 2000,
    ),
    # 1.1 x 5 ft x ((200 + 50 + 2.2 + 2.55) x 4 + 9) plf = 5,654 lb.
    case(
        example("scaffold-towers", {"members.3.rated_for": None, "members.3.safe_load": "10 k"}),
        "members.3.rated_for",
        "Tower legs/load",
        5654 / 5000,
    ),
    # 857.6 plf x 7.333^2 / 8 x 12 / 42.78 = 1,617 psi.
    case(
        example(
            "deck-bay",
            {"members.2.spacing": "5.5 ft", "members.2.spans": None, "members.3.name": "Bolts"}
            | {"members.2.bearing_area": "20 in2", "members.3.safe_load": "9 k"},
        ),
        "members.2.spans",
        "Joists/bending",
        1617 / 1375,
    ),
    # Three 20 ft spans are not one piece unless that is said. One deflects 5 w L^4 / 384 E I, under
    # 956.4 plf with the live load left out.
    case(
        with_changes(
            BENT,
            {"members.2.span": None, "members.2.spans": None, "members.2.size": "W14x34"}
            | {"members.2.unbraced_length": "4 ft", "members.3.spacing": "20 ft"}
            | {"members.4.spacing": "4 ft", "members.4.size": "16 in"},
        ),
        "members.2.spans",
        "Stringers/deflection",
        5 * 956.4 / 12 * 240**4 / (384 * 29e6 * 340) / 0.25,
    ),
    # A 5 ft pour loads two spans at the most: 750 psf x 2^2 / 8 x 12 / 3.063 = 1,469 psi.
    case(
        example(
            "abutment-wall",
            {"pour": {"height": "5 ft"}, "members.1.size": "2x4", "members.2.spacing": "2 ft"},
        ),
        "members.1.spans",
        "Studs/bending",
        1469 / 1250,
    ),
    # Its members deflect 0.039 + 0.42 in. Two joints add 0.125.
    case(
        example("overhang", {"seated_joints": None, "members.2.deflection": "0.42 in"}),
        "seated_joints",
        "cumulative_deflection",
        (0.039 + 0.42 + 0.125) / 0.5,
    ),
    # 30 x 3.67 = 110 plf of side forms, for 72.4, add 37.6 x 37.5 / 2 = 705 lb to 35,841.
    case(
        example("pier-cap", STOUT_CAP | {"slab.side_forms": None, "members.3.safe_load": "35 k"}),
        "slab.side_forms",
        "Friction collars/load",
        (35_841 + 705) / 35_000,
    ),
    # 25 plf x 6.25 ft x 2.8 adds 437 lb to 4,119.
    case(
        example("overhang", {"members.2.diagonal_safe_load": "4200 lb"}),
        "slab.edge_forms",
        "Brackets/diagonal",
        (4119 + 437) / 4200,
    ),
    # 5 in x (3.75 - 1.5) in under 6,936 lb, and Cb is 1.075.
    case(
        example(
            "abutment-wall",
            {"members.2.plate": {"length": "5 in", "width": "3 in"}, "members.2.size": "(2) 2x10"},
        ),
        "members.2.plate.gap",
        "Walers/bearing",
        6936 / (5 * 1.5) / (625 * 1.075),
    ),
    case(
        alone({"type": "hardware", "ultimate_load": "9 k", "rated_for": "one side", "load": "4 k"}),
        "members.0.fitting",
        "M/load",
        4000 / 3000,
    ),
    # (118.75 + 50 + 5) psf.
    case(
        example("stay-in-place", {"members.0.weight": None, "members.0.safe_pressure": "170 psf"}),
        "members.0.weight",
        "Steel forms/pressure",
        173.75 / 170,
    ),
    # (112.5 + 50 + 2.2) x 16 / 12 + 10 plf.
    case(
        example("bar-joists", {"members.1.weight": None, "members.1.safe_line_load": "222 plf"}),
        "members.1.weight",
        "Bar joists/load",
        229.6 / 222,
    ),
    # 600 x 1.75 x 35 + 6,000 x 3.5 lb-ft.
    case(
        example(
            "deck-twist-prestressed",
            {"left.screed_load": None, "girders.diaphragm_safe_moment": "50,000 lb-ft"},
        ),
        "left.screed_load",
        "left_diaphragm_moment",
        57_750 / 50_000,
    ),
]
# These are asked about too, but their other figure is no plain ratio.
ALSO_ASKED = [
    (
        with_changes(
            BENT,
            {"members.2.span": None, "members.2.length": "21 ft", "members.2.size": "W12x26"}
            | {"members.3.spacing": "4 ft"},
        ),
        "members.2.span",
    ),
    (
        example(
            "overhang-with-screed",
            {"slab.walkway": None, "members.2.frame.diagonal_at": "48 in", "screed": None}
            | {"members.2.rod_safe_load": "4000 lb"},
        ),
        "slab.walkway",
    ),
    (alone(NAILS | {"penetration": "2 in"}), "members.0.through"),
    (
        example("grid-deck", {"deck.wheel_load": None, "deck.composite_inertia": "17 in4"}),
        "deck.wheel_load",
    ),
    (
        alone(STEEL | {"size": "W14x22", "loads": [{"uniform": "500 plf"}]}),
        "members.0.unbraced_length",
    ),
    (
        alone(
            STEEL
            | {"size": "W24x55", "span": "4 ft", "bearing_length": "12 in"}
            | {"loads": [{"point": "60 kips", "at": "2 ft"}]}
        ),
        "members.0.loads.0.bearing_length",
    ),
    (
        alone(STEEL | {"size": "W24x55", "span": "4 ft", "loads": [{"uniform": "30 klf"}]}),
        "members.0.bearing_length",
    ),
]


@pytest.mark.parametrize(("document", "field", "check", "ratio"), ASKED)
def test_a_blank_that_could_change_the_verdict_is_asked_about(document, field, check, ratio):
    result = checked(document)
    held_up = check_of(result, check)
    assert (result.status, held_up.status, held_up.ratio <= 1) == ("incomplete", "incomplete", True)
    assert "?" in held_up.message
    assert float(re.search(r"is ([0-9.]+)\.$", held_up.message)[1]) == approx(ratio, abs=0.011)
    assert field in [question.field for question in result.questions]


@pytest.mark.parametrize(("document", "field"), [each.values[:2] for each in ASKED] + ALSO_ASKED)
def test_every_answer_settles_its_question(document, field):
    (question,) = (each for each in checked(document).questions if each.field == field)
    assert question.answers
    for answer in question.answers:
        answered = checked(with_changes(document, answer.changes))
        assert field not in [each.field for each in answered.questions], answer.label


def just_passing(name, changes, check, rating):
    """The example, with a rating that its check only just meets."""
    demand = figure_of(checked(example(name, changes)), check)
    return example(name, changes | {rating: f"{demand + 1:.0f} lb"})


# Each adds its weight, times its share of the reaction, to a fitting that has nothing to spare.
@pytest.mark.parametrize(
    ("name", "blank", "added"),
    [
        ("needle-beam", "needle.sill_weight", 5 * 5 * 137 / 102),
        ("needle-beam", "needle.walkway_weight", 10 * 5 * 165 / 102),
        ("needle-beam", "slab.walkway", 50 * 2 * 5 * 165 / 102),
        ("overhang-with-screed", "screed.rail_weight", 10 * 4 * 1.25),
    ],
)
def test_a_weight_that_is_left_out_is_asked_for(name, blank, added):
    last = len(example(name)["members"]) - 1
    check = f"{example(name)['members'][last]['name']}/load"
    changes = {blank: None, f"members.{last}.rated_for": "one side"}
    document = just_passing(name, changes, check, f"members.{last}.safe_load")
    result = checked(document)
    (question,) = result.questions
    assert (question.field, check_of(result, check).status) == (blank, "incomplete")
    answered = checked(with_changes(document, question.answers[0].changes))
    assert figure_of(answered, check) - figure_of(result, check) == approx(added)


def test_every_key_that_is_declared_as_asked_is_shown_to_be():
    shown = {each.values[1] for each in ASKED} | {field for _, field in ALSO_ASKED}
    shown |= {"sill_weight", "walkway_weight", "walkway", "rail_weight"}
    asked = {key for entry, key in optional_keys() if blank_of(entry, key).guard == "asked"}
    assert asked == {field.rpartition(".")[2] for field in shown}


@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_no_example_is_asked_anything(name):
    assert checked(example(name)).questions == ()


@pytest.mark.parametrize(
    "document",
    [
        with_changes(BENT, {"members.3.end_support": True}),
        with_changes(BENT, {"members.4.spacing": "6 ft"}),
        # Nothing rests on the tips of a cantilevered beam.
        with_changes(BENT, {"members.2.overhangs": "4 ft; 4 ft", "members.4.spacing": "8 ft"}),
        example("deck-bay", STOUT_BAY),
        example("deck-bay", STOUT_BAY | {"members.3.name": "Bolts", "members.3.safe_load": "3 k"}),
        example("pier-cap", STOUT_CAP | {"members.3.carries": None}),
        example("pier-cap", STOUT_CAP | {"members.3.safe_load": "36 k"}),
        example("abutment-wall", {"members.3.safe_load": "7 k"}),
        example("square-column", {"members.3.safe_load": "2800 lb"}),
        example("scaffold-towers", {"seated_joints": None, "exposure": "hidden"}),
    ],
)
def test_a_blank_that_could_not_change_the_verdict_is_not_asked_about(document):
    result = checked(document)
    assert (result.status, result.exceptions, result.questions) == ("pass", (), ())


def test_a_check_that_is_asked_about_keeps_its_usual_figures():
    assert figure_of(checked(BENT), "Piles/load") == approx(15 * (11_724 / 4 + 53), rel=1e-3)


def test_the_answer_a_like_span_doubles_the_load():
    result = checked(with_changes(BENT, checked(BENT).questions[0].answers[0].changes))
    assert (figure_of(result, "Piles/load"), result.status) == (approx(88_726, rel=1e-3), "fail")


def test_blanks_that_are_harmless_apart_are_asked_about_where_together_they_are_not():
    # 17,921 lb a beam: two beams, or half the rating, pass alone. Together, 35,841 on 25,000.
    changes = STOUT_CAP | {"members.3.name": "Legs", "members.3.carries": None}
    result = checked(example("pier-cap", changes))
    assert {each.field for each in result.questions} == {"members.3.carries", "members.3.rated_for"}
    assert "1.43" in check_of(result, "Legs/load").message


def test_a_marginal_check_that_could_fail_is_asked_about():
    # 1,471 psi over one span. Three would be 1,177 psi, so a thicker slab makes three marginal.
    result = checked(example("deck-bay", {"members.2.spans": None, "slab.thickness": "10.5 in"}))
    bending = check_of(result, "Joists/bending")
    assert (1 < bending.ratio < 1.075, bending.status) == (True, "incomplete")


def test_seating_is_an_exception_but_does_not_hide_a_marginal_overstress():
    result = checked(example("slab-span", {"seated_joints": None}))
    assert (result.status, "cumulative_deflection" in exceptions_of(result)) == ("marginal", True)
    (question,) = result.questions
    assert [answer.changes["seated_joints"] for answer in question.answers] == list("43210")


def test_saying_that_no_joint_seats_binds_the_approval_where_the_pass_depends_on_it():
    assert "tight" in checked(example("bulkhead")).conditions[0].text
    assert checked(example("deck-bay", {"seated_joints": 0})).conditions == ()


def test_a_rate_with_no_temperature_is_asked_about_where_the_form_falls_short():
    blank = {"pour.temperature": None}
    (question,) = checked(example("abutment-wall", blank)).questions
    assert question.field == "pour.temperature"
    for no_help in ({"pour.self_consolidating": True}, {"pour.height": "5.5 ft"}):
        assert checked(example("abutment-wall", blank | no_help)).questions == ()


def test_a_design_with_an_open_question_has_no_governing_ratio():
    assert checked(BENT).ratio is None
    assert checked(example("deck-bay")).ratio == approx(1471 / 1375, rel=1e-3)


def test_separate_members_are_asked_about_separately():
    # w L^2 / 8 is 1,403 psi at 400 plf, and 702 psi at 200.
    joist = {"type": "beam", "material": "DF#2", "size": "2x10", "span": "7.07 ft"}
    members = [
        joist | {"name": name, "self_weight": False, "loads": [{"uniform": f"{plf} plf"}]}
        for name, plf in (("Light", 200), ("Heavy", 400))
    ]
    result = checked({"kind": "members", "members": members})
    assert [each.field for each in result.questions] == ["members.1.spans"]
    assert exceptions_of(result) == {"Heavy/bending"}


def test_the_json_result_lists_its_exceptions_once_each():
    assert checked(BENT).to_dict()["exceptions"] == ["Piles/load"]
    assert checked(example("abutment-wall")).to_dict()["exceptions"] == []

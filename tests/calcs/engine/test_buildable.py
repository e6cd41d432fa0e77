"""The design must be buildable: continuity, gaps, overlaps, nails, and feet typed as inches."""

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.documents import with_changes
from tests.calcs.engine.figures import (
    alone,
    check_of,
    checked,
    example,
    exceptions_of,
    figure_of,
    warned,
)
from tests.calcs.engine.test_blanks import BENT

WALL = "abutment-wall"
BEAM = {"type": "beam", "material": "A36", "size": "HP12x53", "span": "10 ft", "self_weight": False}
LOADED = BEAM | {"loads": [{"uniform": "1000 plf"}]}
SHEET = {"type": "sheathing", "material": "Plyform Class I", "size": "3/4", "pressure": "100 psf"}
SUPPORTED = with_changes(BENT, {"members.3.spacing": "20 ft", "members.4.spacing": "6 ft"})


def run(name, changes=None):
    return checked(example(name, changes))


@pytest.mark.parametrize(
    ("beam", "reaction", "fits"),
    [
        ({"length": "30 ft"}, 11_000, True),
        ({"length": "29.95 ft"}, 11_000, True),
        ({"length": "29 ft"}, 12_500, True),
        ({"length": "19 ft"}, 5000, True),
        ({"length": "21 ft", "overhangs": "1 ft; 1 ft"}, 6000, True),
        ({"length": "19 ft", "spans": 3}, 5000, False),
        ({"length": "9 ft"}, 5000, False),
        ({"length": "19 ft", "span": "10 ft; 10 ft"}, 12_500, False),
    ],
)
def test_a_beam_is_continuous_over_no_more_than_its_length(beam, reaction, fits):
    result = alone(LOADED | beam)
    assert figure_of(result, "M/max_reaction") == approx(reaction)
    assert ("M/inconsistent" not in exceptions_of(result)) == fits


def test_a_load_past_a_beams_length_stays_on_it_and_is_an_exception():
    result = alone(BEAM | {"length": "12 ft", "loads": [{"point": "1000 lb", "at": "15 ft"}]})
    assert figure_of(result, "M/max_moment") == approx(2500)
    assert "M/inconsistent" in exceptions_of(result)


@pytest.mark.parametrize("criteria", ["mndot", "aci347"])
@pytest.mark.parametrize(
    ("grain", "span", "divisor"),
    [("weak", 16, 120), ("weak", 19.2, 96), ("strong", 32, 120), ("strong", 36, 96)],
)
def test_a_sheet_is_96_in_long_and_48_in_wide(criteria, grain, span, divisor):
    result = alone(SHEET | {"grain": grain, "span": f"{span} in"}, criteria)
    modulus = {"weak": 0.306, "strong": 0.455}[grain]
    assert figure_of(result, "M/bending") == approx(100 * span**2 / (divisor * modulus))


def test_a_sheet_laid_the_weak_way_over_24_in_has_one_span():
    result = alone(SHEET | {"grain": "weak", "span": "30 in"})
    assert figure_of(result, "M/deflection") == approx(
        5 * 100 / 12 * 30**4 / (384 * 1.65e6 * 0.092)
    )


@pytest.mark.parametrize(
    ("side", "moment", "shear"),
    [(36, 0.1, 0.6), (24, 0.125, 0.625), (18, 0.125, 0.625), (12, 0.125, 0.5)],
)
def test_sheathing_is_continuous_over_no_more_than_a_columns_side(side, moment, shear):
    result = run("square-column", {"pour.plan_size": f"{side} in", "members.1.spacing": "12 in"})
    pressure = 150 + 9000 * 6 / 70
    assert figure_of(result, "Sheathing/bending") == approx(moment * pressure * 12 / 0.455)
    assert figure_of(result, "Sheathing/shear") == approx(shear * pressure / 7.187)


@pytest.mark.parametrize(("side", "share"), [("3 ft", 1), ("6 ft", 1.25), ("9 ft", 1.1)])
def test_walers_are_continuous_over_no_more_than_a_columns_side(side, share):
    result = run(WALL, {"kind": "column_form", "pour.plan_size": side})
    tributary = figure_of(result, "pressure") * 2.5 * 3
    assert figure_of(result, "Ties/load") == approx(share * tributary)
    assert "Walers/inconsistent" not in exceptions_of(result)


def test_an_overhangs_sheathing_spans_from_the_girder_and_over_its_few_lines():
    lines = [{"at": "48 in"}, {"at": "38 in"}, {"at": "28 in"}]
    result = run("overhang-with-screed", {"members.1.spacing": None, "members.1.lines": lines})
    assert figure_of(result, "Sheathing/bending") == approx(183.45 * 28**2 / (96 * 0.455))
    assert "Stringers/inconsistent" in exceptions_of(result)


def test_slab_past_the_joists_of_a_needle_beam_is_not_lost():
    # 48 in of slab on 38 in joists puts 48^2 / 2 / 38 = 30.3 in on the runner, 8.95 in thick.
    result = run("needle-beam", {"slab.width": "4 ft"})
    line = 30.316 / 12 * (12.5 * 8.947 + 50 + 2.2 + 2.29 * 12 / 16) + 20.8 + 5.35
    assert figure_of(result, "Runner/max_moment") == approx(line * 25 / 8, rel=2e-3)
    assert "Joists/inconsistent" in exceptions_of(result)


TWO_SPANS = {"members.2.overhangs": None, "slab.length": "49 ft"}
CLOSE = {"members.2.spacing": "12 in"}
WIDE_PILES = {"members.4.size": "48 in", "members.4.spacing": "48 in"}
LINES = [{"at": f"{at} in"} for at in (0, 12, 24, 36, 48)]


@pytest.mark.parametrize(
    ("name", "sound", "unsound", "key"),
    [
        # Between 3 in walers at 30 in, the clear span is 27 in.
        (WALL, {"members.1.span": "27 in"}, {"members.1.span": "26.5 in"}, "Studs"),
        (WALL, {"members.2.span": "31 in"}, {"members.2.span": "30.5 in"}, "Walers"),
        (WALL, {"members.2.plate.length": "30 in"}, {"members.2.plate.length": "40 in"}, "Walers"),
        (WALL, {"pour.plan_size": "9 ft"}, {"pour.plan_size": "3 ft"}, "Walers"),
        ("bar-joists", {"members.2.spacing": "9 ft"}, {"members.2.spacing": "10 ft"}, "Bar joists"),
        ("panel-wall", {}, {"members.1.row_spacing": "25 in"}, "Panels"),
        ("square-column", {"members.2.span": "36 in"}, {"members.2.span": "34 in"}, "Yokes"),
        ("square-column", {"members.2.span": "64 in"}, {"members.2.span": "68 in"}, "Yokes"),
        ("fiber-tube", {}, {"members.0.diameter": "30 in"}, "Tube"),
        ("braced-bent", {"members.4.spacing": "8 ft"}, {"members.4.spacing": "16 ft"}, "Pads"),
        ("braced-bent", {"members.4.length": "8 ft"}, {"members.4.length": "9 ft"}, "Pads"),
        (
            "braced-bent",
            {"members.4.length": "7 ft", "members.4.width": "7 ft"},
            {"members.4.length": "7.5 ft", "members.4.width": "7.5 ft"},
            "Pads",
        ),
        (
            "deck-bay",
            {"members.2.size": "(3) 4x10"} | CLOSE,
            {"members.2.size": "(4) 4x10"} | CLOSE,
            "Joists",
        ),
        ("braced-bent", {}, {"bracing.height": "9 ft"}, None),
        ("braced-bent", {"bracing.brace.rise": "10 ft"}, {"bracing.brace.rise": "11 ft"}, None),
        ("braced-bent", {"bracing.deck_width": "12 ft"}, {"bracing.deck_width": "11 ft"}, None),
        ("slab-span", WIDE_PILES, WIDE_PILES | {"members.4.spacing": "47 in"}, "Piles"),
        ("pier-cap", {"members.2.count": 4}, {"members.2.count": 3}, "Joists"),
        ("pier-cap", {"slab.length": "37.5 ft"}, {"slab.length": "39 ft"}, "Beams"),
        ("pier-cap", {"members.1.length": "38 in"}, {"members.1.length": "36 in"}, "Joists"),
        ("pier-cap", TWO_SPANS, TWO_SPANS | {"slab.length": "36 ft"}, "Beams"),
        ("pier-cap", TWO_SPANS, TWO_SPANS | {"members.3.end_support": True}, "Beams"),
        ("pier-cap", {"slab.width": "9 ft"}, {"slab.width": "10 ft"}, None),
        ("deck-bay", {}, {"slab.width": "7 ft", "members.2.spacing": "6 ft"}, None),
        ("pier-cap-on-bars", {"members.3.arm": "4.1 in"}, {"members.3.arm": "3.9 in"}, "Bars"),
        ("pier-cap-on-bars", {}, {"members.3.pipe_diameter": "3.5 in"}, "Bars"),
        ("braced-bent", {"bracing.brace.run": "5 ft"}, {"bracing.brace.run": "4.5 ft"}, None),
        ("pier-cap-form", {}, {"members.2.at": "8 in; 10 in; 34 in"}, "Walers"),
        ("overhang", {"members.3.spacing": "5 ft"}, {"members.3.spacing": "4 ft"}, "Hangers"),
        (
            "overhang-with-screed",
            {"members.1.lines": LINES[1:]},
            {"members.1.lines": [{"at": "13 in"}, *LINES[2:]]},
            "Stringers",
        ),
        (
            "overhang-with-screed",
            {"members.1.lines": LINES},
            {"members.1.lines": [*LINES, {"at": "38 in"}]},
            "Stringers",
        ),
        ("overhang-with-screed", {"screed.at": "24 in"}, {"screed.at": "23 in"}, None),
        ("overhang-with-screed", {}, {"girders.web_depth": "45 in"}, "Brackets"),
        ("needle-beam", {"slab.width": "41 in"}, {"slab.width": "42 in"}, "Joists"),
        ("needle-beam", {"needle.runner_at": "26 in"}, {"needle.runner_at": "25 in"}, None),
        ("needle-beam", {"needle.walkway_at": "26 in"}, {"needle.walkway_at": "25 in"}, None),
        (
            "piles-and-fittings",
            {"members.3.penetration": "3 in"},
            {"members.3.penetration": "3.5 in"},
            "Cleat",
        ),
    ],
)
def test_what_cannot_be_built_is_an_exception(name, sound, unsound, key):
    exception = f"{key}/inconsistent" if key else "inconsistent"
    assert exception not in exceptions_of(run(name, sound))
    assert exception in exceptions_of(run(name, unsound))


def test_a_wall_that_passes_only_as_a_column_is_an_exception():
    # As a wall: 150 + 43,400 / 50 + 2,800 x 3 / 50 = 1,186 psf, and the sheathing takes 939.
    changes = {"pour.temperature": "50 F", "pour.plan_size": "6 ft", "members.2.spans": 1}
    (exception,) = run(WALL, changes).exceptions
    assert (exception.key, exception.text[-5:]) == ("inconsistent", "1.26.")


@pytest.mark.parametrize(
    ("brace", "nail", "holds"),
    [("3x6", "40d common", True), ("3x6", "20d duplex", False), ("4x4", "40d common", False)],
)
def test_a_nail_reaches_only_what_is_left_of_it_past_the_brace(brace, nail, holds):
    result = run("braced-bent", {"bracing.brace.size": brace, "bracing.nails.size": nail})
    assert exceptions_of(result) == (set() if holds else {"brace_nails", "inconsistent"})


@pytest.mark.parametrize(("offset", "moment"), [("0 in", 1 / 9), ("20 in", 1 / 8 + 1 / 72)])
def test_a_stated_offset_is_used_however_many_members_cross(offset, moment):
    # Three 40 in spaces on a 10 ft span: loads at the thirds, or at the sixths and the middle.
    changes = {"members.2.spacing": "40 in", "members.2.offset": offset, "members.3.spans": 1}
    result = checked(with_changes(SUPPORTED, changes | {"members.4.spacing": "10 ft"}))
    each = (280.6 * 40 / 12 + 50) * 20
    assert figure_of(result, "Cap/max_moment") == approx(moment * 3 * each * 10 + 662.5, rel=1e-3)


def test_an_edge_stringer_on_the_tip_of_a_cap():
    changes = {"members.2.offset": "-5 ft", "members.3.overhangs": "5 ft; 5 ft"}
    changes |= {"members.3.spans": 3, "members.4.spacing": "12 ft"}
    result = checked(with_changes(SUPPORTED, changes))
    assert figure_of(result, "Cap/max_moment") == approx(23_448 * (5 + 1) + 53 * 12.5, rel=1e-3)


@pytest.mark.parametrize(
    ("offset", "fits"), [("0 in", True), ("48 in", True), ("49 in", False), ("-1 in", False)]
)
def test_an_offset_that_loses_load_is_an_exception(offset, fits):
    result = checked(with_changes(SUPPORTED, {"members.2.offset": offset}))
    assert ("Cap/inconsistent" not in exceptions_of(result)) == fits


def test_a_cap_that_stops_at_the_columns_does_not_relieve_its_beams():
    # Each beam takes 17,921 x 2 / 37.5 - 53 = 902.8 plf from the cap, now on 24.5 ft alone.
    result = run("pier-cap", {"slab.length": "24.5 ft"})
    moment = 902.8 * 24.5**2 / 8 + 53 * (24.5**2 / 8 - 6.5**2 / 2)
    assert figure_of(result, "Beams/max_moment") == approx(moment, rel=1e-3)
    assert figure_of(result, "Friction collars/load") == approx(902.8 * 24.5 + 53 * 37.5, rel=1e-3)


def test_few_joists_under_a_short_cap_stand_from_its_end():
    # Joists at 0, 2.5 and 5 ft from the end of a 5 ft cap, on a 7 ft span: P (1.5 x 3.5 - 2.5).
    changes = {"slab.length": "5 ft", "members.1.spacing": "30 in", "members.2.span": "7 ft"}
    result = run(
        "pier-cap", changes | {"members.2.overhangs": None, "members.2.self_weight": False}
    )
    each = figure_of(result, "Beams/max_reaction") / 1.5
    assert figure_of(result, "Beams/max_moment") == approx(each * 2.75)


@pytest.mark.parametrize(
    ("name", "path", "typed"),
    [
        (WALL, "members.3.spacing", 5),
        (WALL, "members.2.spacing", 4),
        (WALL, "pour.height", 18),
        ("deck-bay", "members.2.spacing", 6),
        ("deck-bay", "members.2.span", 8),
        ("columns", "members.0.length", 20),
        ("pier-cap", "slab.thickness", 6),
        ("pier-cap", "slab.width", 5),
        ("canted-stringers", "members.2.span", 45),
        ("scaffold-towers", "slab.thickness", 3),
        ("overhang-with-screed", "slab.walkway", 3),
        ("overhang-with-screed", "screed.at", 8),
        ("deck-twist", "left.lever_arm", 8),
        ("braced-wall", "bracing.spacing", 10),
        ("braced-wall", "bracing.brace.unbraced_length", 10),
        ("panel-wall", "members.1.row_spacing", 4),
        ("grid-deck", "deck.span", 14),
        ("steel-column-form", "pour.height", 23),
        ("stay-in-place", "members.0.span", 9),
    ],
)
def test_feet_typed_as_inches_are_an_exception_where_the_pass_depends_on_it(name, path, typed):
    harder = {"pour.height": {"pour.rate": "8 ft/hr"}}
    harder["left.lever_arm"] = {"left.warping_twist": "0.5 deg"}
    result = run(name, {path: f"{typed} in"} | harder.get(path, {}))
    assert any(f"Did you mean {typed} ft?" in each.text for each in result.exceptions)
    (question,) = (each for each in result.questions if each.field == path)
    assert question.answers[0].changes == {path: f"{typed} ft"}


def test_a_hint_that_decides_nothing_still_reaches_the_result():
    result = run("columns", {"members.0.length": "14 in"})
    assert [each.message for each in result.warnings if each.name == "unusual_value"] == [
        "Unsupported length is 14 in. Did you mean 14 ft?"
    ]
    assert (result.exceptions, len(result.questions)) == ((), 1)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (WALL, {"members.1.spacing": "6 in", "members.3.spacing": "12 in"}),
        ("scaffold-towers", {"members.2.spacing": "16 in", "members.3.spacing": "18 in"}),
        ("canted-stringers", {"members.2.unbraced_length": "12 in"}),
        ("needle-beam", {}),
    ],
)
def test_close_framing_is_not_queried(name, changes):
    result = run(name, changes)
    assert (result.questions, [key for key in warned(result) if "inconsistent" in key]) == ((), [])


def test_sheathing_that_the_tables_allow_says_so():
    within = check_of(run("pier-cap"), "Sheathing/shear")
    assert "within the 688 psf" in within.message  # 20 x 72 x 4.063 / 8.5
    assert "Tables 4 and 5" in within.message
    assert (
        "Tables"
        not in check_of(run("pier-cap", {"slab.thickness": "5 ft"}), "Sheathing/shear").message
    )


def test_the_same_slip_twice_is_an_exception_where_only_both_together_decide():
    # 48 in x tan 0.9 deg = 0.754 in. One side alone in feet gives 0.408 in.
    slips = {"lever_arm": "4 in", "warping_twist": "0.9 deg"}
    changes = {f"{side}.{key}": value for side in ("left", "right") for key, value in slips.items()}
    (exception,) = run("deck-twist", changes).exceptions
    assert (exception.key, exception.text[-5:]) == ("inconsistent", "1.51.")


def test_a_line_load_that_ends_within_inches_is_queried_where_that_decides():
    for plf, expected in ((20_000, {"M/inconsistent"}), (2000, set())):
        beam = BEAM | {"spans": 1, "loads": [{"uniform": f"{plf} plf", "to": "10 in"}]}
        assert exceptions_of(alone(beam | {"bearing_length": "12 in"})) == expected


def test_beams_that_run_along_a_cap_do_not_lose_its_load():
    # Each shore truly takes 650 psf x 8 x 4 / 2 = 10,400 lb.
    document = example("scaffold-towers", {"exposure": "hidden"})
    document["slab"] = {"thickness": "4 ft", "width": "4 ft", "side_forms": "100 plf"}
    document["members"][1] |= {"size": "4x12", "spacing": "8 in", "spans": 1}
    document["members"][2] |= {"size": "6x12", "spacing": "8 ft", "span": "4 ft", "spans": 1}
    document["members"][3] |= {"spacing": None, "end_support": True, "carries": 1}
    assert "inconsistent" in exceptions_of(checked(document))


def test_a_cap_on_rated_joists_keeps_its_side_forms_and_cannot_overhang_them():
    document = example("bar-joists", {"slab.width": "8 ft", "slab.side_forms": "120 plf"})
    load = (112.5 + 50 + 2.2 + 120 / 8) * 16 / 12 + 5
    assert figure_of(checked(document), "Bar joists/load") == approx(load)
    wider = checked(with_changes(document, {"slab.width": "10 ft"}))
    assert check_of(wider, "Bar joists/load").status == "incomplete"


def test_factors_that_a_brackets_own_geometry_contradicts_are_an_exception():
    lines = [line | {"diagonal_factor": 0.5} for line in LINES]
    changes = {"members.1.lines": lines, "screed": None}
    assert not run("overhang-with-screed", changes).exceptions
    shallow = changes | {"members.2.frame.depth": "12 in", "members.2.rod_safe_load": "20 k"}
    shallow |= {"members.3.safe_load": "30 k", "members.2.diagonal_safe_load": "3 k"}
    assert exceptions_of(run("overhang-with-screed", shallow)) == {"Brackets/inconsistent"}


def test_a_round_form_takes_a_columns_pressure_whatever_its_kind():
    pour = {"height": "16 ft", "rate": "10 ft/hr", "temperature": "60 F"}
    result = run("fiber-tube", {"kind": "wall_form", "pour": pour})
    assert figure_of(result, "pressure") == approx(150 + 9000 * 10 / 60)


def test_a_span_and_a_spacing_that_are_believable_only_together_are_an_exception():
    slips = {"members.2.span": "20 in", "members.4.spacing": "12 in", "members.4.size": "10 in"}
    result = checked(with_changes(BENT, slips | {"members.3.end_support": True}))
    assert {"Stringers/inconsistent", "Piles/inconsistent"} <= exceptions_of(result)

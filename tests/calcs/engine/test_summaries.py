"""A result describes each member, and the design's shape, as they were stated."""

import math

import pytest
from pytest import approx  # noqa: PT013

from materials.catalog import Product
from tests.calcs.engine.figures import alone, figure_of
from tests.calcs.engine.lookups import opening_of, run, says, summary_of

HP10 = {"width": 10.1, "depth": 9.7, "plies": 1, "flange": 0.42, "web": 0.415}  # AISC
LOAD, PRESSURE = {"load": "500 lb"}, {"pressure": "300 psf"}
POST = {"type": "post", "length": "5 ft", **LOAD}
PILE = {"type": "pile", **LOAD}
NAILS = {"type": "nails", "material": "Douglas Fir No. 2", "size": "16d common", "count": 6, **LOAD}
PLYFORM = {"type": "sheathing", "material": "Plyform Class I", "size": "3/4", "span": "12 in"}
BAR = {"type": "through_bar", "arm": "4 in", "pipe_diameter": "5 in", "bearing_length": "8 in"}


@pytest.mark.parametrize(
    ("member", "described", "geometry"),
    [
        (
            {**POST, "material": "Douglas Fir No. 2", "size": "(2) 2x6"},
            ("(2) 2x6 Douglas Fir No. 2", "wood", ""),
            {"width": 1.5, "depth": 5.5, "plies": 2, "length": 60, "carries": 1},
        ),
        (
            {**POST, "material": "A36", "size": "HP10x42"},
            ("HP10x42 A36", "steel", "HP"),
            {**HP10, "length": 60, "carries": 1},
        ),
        (
            {**PILE, "material": "Timber pile", "size": "12 in"},
            ("12 in timber pile", "wood", ""),
            {"diameter": 12, "carries": 1},
        ),
        (
            {**PILE, "material": "Steel point-bearing pile", "size": "HP10x42"},
            ("HP10x42 steel point-bearing pile", "steel", "HP"),
            {**HP10, "carries": 1},
        ),
        (
            {"type": "pad", "length": "3 ft", "width": "2 ft", **LOAD},
            ("36 x 24 in pad", "other", ""),
            {"length": 36, "width": 24, "carries": 1},
        ),
        (NAILS, ("6 16d common nails", "other", ""), {"count": 6, "carries": 1}),
        (
            {**NAILS, "penetration": "2 in"},
            ("6 16d common nails", "other", ""),
            {"count": 6, "penetration": 2, "carries": 1},
        ),
        (
            {**BAR, "diameter": "4 in", **LOAD},
            ("4 in steel bar in a pipe", "steel", ""),
            {"diameter": 4, "carries": 1},
        ),
        ({"type": "hardware", **LOAD}, ("Rated hardware", "other", ""), {"carries": 1}),
        ({"type": "hardware", "product": "T1", **LOAD}, ("T1", "other", ""), {"carries": 1}),
        ({"type": "shell", **PRESSURE}, ("Round form", "other", ""), {}),
        ({"type": "shell", "product": "S1", **PRESSURE}, ("S1", "other", ""), {}),
        (
            {"type": "shell", "diameter": "3 ft", **PRESSURE},
            ("36 in round form", "other", ""),
            {"diameter": 36},
        ),
        ({"type": "rated_panel", **PRESSURE}, ("Rated panel", "other", ""), {}),
        ({"type": "rated_panel", "product": "P1", **PRESSURE}, ("P1", "other", ""), {}),
        (
            {"type": "rated_joist", "span": "9 ft", "line_load": "200 plf"},
            ("Rated bar joist", "other", ""),
            {"span": 108},
        ),
        (
            {**PLYFORM, "grain": "weak", **PRESSURE},
            ("3/4 in Plyform Class I, weak way", "panel", ""),
            {"depth": 0.75, "span": 12},
        ),
        (
            {**PLYFORM, **PRESSURE},
            ("3/4 in Plyform Class I, either way", "panel", ""),
            {"depth": 0.75, "span": 12},
        ),
    ],
)
def test_a_member_is_described_with_its_stated_dimensions(member, described, geometry):
    summary = summary_of(alone(member))
    assert (summary.description, summary.substance, summary.profile) == described
    assert summary.geometry == approx(geometry)


def test_a_bracket_is_described_with_its_frame():
    bracket = summary_of(run("overhang-with-screed"), "Brackets")
    assert (bracket.description, bracket.substance) == ("Steel overhang bracket", "steel")
    assert bracket.geometry == {"spacing": 48, "rod_angle": 45, "depth": 46, "length": 44}


def test_walers_and_stringers_give_their_positions_in_order():
    walers = summary_of(run("pier-cap-form", {"members.2.at": ["34 in", "8 in"]}), "Walers")
    assert walers.positions == (8, 34)
    assert summary_of(run("overhang-with-screed"), "Stringers").positions == (0, 12, 24, 36, 48)
    assert summary_of(run("overhang"), "Stringers").positions == ()


SLAB = {"width": 36, "edge_thickness": 8.5, "root_thickness": 10.5, "walkway": 12}
NEEDLE = {"width": 38, "edge_thickness": 8, "root_thickness": 11, "runner_at": 35}
WALL = 150 + 9000 * 4 / 70  # psf, reached at WALL / 150 ft down


@pytest.mark.parametrize(
    ("name", "changes", "geometry"),
    [
        (
            "fiber-tube",
            {},
            {"height": 144, "pressure": 1050, "full_pressure_depth": 84, "plan_size": 36},
        ),
        (
            "fiber-tube",
            {"pour.pumped_from_bottom": True, "pour.plan_size": None},
            {"height": 144, "pressure": 1.25 * 1800, "full_pressure_depth": 144},
        ),
        (
            "braced-wall",
            {"bracing.brace.run": "6 ft"},
            {"height": 96, "pressure": WALL, "full_pressure_depth": 12 * WALL / 150}
            | {"brace_width": 1.5, "brace_depth": 5.5, "brace_steel": 0}
            | {"brace_rise": 84, "brace_run": 72},
        ),
        ("stay-in-place", {}, {"thickness": 9.5}),
        ("pier-cap-on-bars", {}, {"thickness": 42, "width": 36}),
        (
            "pier-cap-on-bars",
            {"slab.length": "30 ft"},
            {"thickness": 42, "width": 36, "length": 360},
        ),
        ("overhang-with-screed", {}, {**SLAB, "rail_at": 38, "girder_depth": 54, "prestressed": 0}),
        (
            "overhang-with-screed",
            {"screed.at": None, "girders": {"type": "prestressed"}},
            {**SLAB, "prestressed": 1},
        ),
        ("needle-beam", {}, {**NEEDLE, "walkway": 8, "walkway_at": 63}),
        (
            "needle-beam",
            {"slab.walkway": None, "needle.walkway_at": None, "needle.walkway_weight": None},
            {**NEEDLE, "walkway": 0, "walkway_at": 0},
        ),
        ("grid-deck", {"deck.spans": 2}, {"span": 72, "spans": 2}),
        (
            "deck-twist",
            {"right.lever_arm": "3 ft", "right.warping_twist": "0.2 deg"},
            {"prestressed": 0, "web_depth": 60, "left_lever_arm": 48, "right_lever_arm": 36}
            | {"left_twist": 0.3, "left_rail_deflection": 48 * math.tan(math.radians(0.3))}
            | {"right_twist": 0.2, "right_rail_deflection": 36 * math.tan(math.radians(0.2))},
        ),
    ],
)
def test_a_result_gives_the_designs_shape_in_inches(name, changes, geometry):
    assert run(name, changes).geometry == approx(geometry)


def test_a_steel_brace_and_prestressed_beams_are_marked():
    steel = {"bracing.brace.material": "A36", "bracing.brace.size": "L3x3x1/4"}
    assert run("braced-wall", steel).geometry["brace_steel"] == 1
    assert run("deck-twist-prestressed").geometry["prestressed"] == 1


def test_each_page_opens_with_the_loads_that_reach_it():
    assert opening_of(run("fiber-tube"))["p"] == approx(150 + 9000 * 7 / 70)
    result = run("bar-joists")
    assert (opening_of(result)["q_C"], opening_of(result)["q_L"]) == approx((112.5, 50))
    assert opening_of(result, "Sheathing")["q"] == approx(164.7)
    plf, joists = 164.7 * 16 / 12 + 5, opening_of(result, "Bar joists")
    assert (joists["w"], joists["R"]) == approx((plf, plf * 4.5))
    assert opening_of(result, "Hangers")["P"] == approx(plf * 4.5)


def test_a_beam_shows_what_it_hands_down_only_to_another_beam():
    result = run("deck-bay")
    # A foot of 100 psf concrete and 50 psf live load, on joists 5 ft apart.
    stringers = opening_of(result, "Stringers")
    assert (stringers["P_C"], stringers["P_L"]) == approx((500, 250))
    assert "P_C" not in opening_of(result, "Joists")
    assert "P_C" not in opening_of(run("needle-beam"), "Runner")


def test_hoop_tension_is_the_pressure_times_the_radius():
    seam = {"bolt_spacing": "8 in", "bolt_safe_load": "300 lb"}
    result = alone({"type": "shell", "diameter": "3 ft", "seam": seam, **PRESSURE})
    assert figure_of(result, "M/hoop_tension") == approx(300 * 1.5)
    assert figure_of(result, "M/seam_bolts") == approx(450 * 8 / 12)
    over = alone({"type": "shell", "diameter": "37 in", "seam": seam, **PRESSURE})
    assert (result.status, over.status) == ("pass", "fail")


LISTED = [
    Product("Hanger", 6000, None, True, "Test report"),
    Product("Panel", None, 800, False, "Test report", rated_span=24),
    Product("Joist", None, None, False, "Test report", safe_line_load=250, rated_span=120),
]


@pytest.mark.parametrize(
    ("member", "allowed"),
    [
        ({"type": "hardware", "product": "Hanger", **LOAD}, {"load": 3000}),
        ({"type": "shell", "product": "Panel", **PRESSURE}, {"pressure": 800}),
        ({"type": "rated_panel", "product": "Panel", **PRESSURE}, {"pressure": 800, "span": 24}),
        (
            {"type": "rated_panel", "product": "Panel", **PRESSURE}
            | {"safe_pressure": "700 psf", "rated_span": "30 in"},
            {"pressure": 700, "span": 24},
        ),
        (
            {
                "type": "rated_joist",
                "product": "Joist",
                "line_load": "90 plf",
                "rated_span": "9 ft",
            },
            {"load": 250, "span": 108},
        ),
    ],
)
def test_an_approved_product_is_cited_and_the_least_rating_counts(member, allowed):
    result = run("columns", {"members": [{"name": "M", **member}]}, products=LISTED)
    assert {name: figure_of(result, f"M/{name}:allowed") for name in allowed} == allowed
    assert says(result, f"cites {member['product']}: rating")
    assert not says(result, "product_not_approved")

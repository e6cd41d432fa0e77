"""Crushing of wood at a beam's supports and under its loads."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.members.beams.bearing import round_pile_overlap
from calcs.engine.steps import Term
from tests.calcs.engine.figures import alone, check_of, figure_of
from tests.calcs.engine.test_beam_deflection import steps_of
from tests.calcs.engine.test_beams import WEIGHTLESS, WOOD, point, uniform
from tests.calcs.engine.test_patterns import said
from tests.calcs.engine.test_worst_positions import post, under_joists, wheels

TIMBER = WOOD | {"size": "2 x 12 in actual"}  # Douglas Fir bears 625 psi, in Table 3 and the NDS
CLOSE = {"spacing": "2 ft"}  # joists that put 800 plf on the beam


def figures(result, key="M/bearing"):
    check = check_of(result, key)
    return check.demand, check.capacity


def plate(length, width, **more):
    return {"plate": {"length": f"{length} in", "width": f"{width} in", **more}}


@pytest.mark.parametrize(
    ("beam", "area"),
    [
        ({"bearing_length": "3 in"}, 9),
        ({"bearing_area": "7 in2"}, 7),
        ({"bearing_length": "3 in", "bearing_area": "7 in2"}, 7),
        ({"bearing_length": "2 in", "bearing_area": "7 in2"}, 6),
        (plate(4, 3), 4 * 2.25),
        (plate(4, 1), 4 * 0.5),
        (plate(4, 3, gap="1 in"), 4 * 2),
        (plate(4, 2, gap="0 in"), 4 * 2),
        (plate(4, 6), 4 * 3),
        (plate(4, 3) | {"size": "4x10"}, 4 * 3),
    ],
)
def test_the_least_stated_bearing_counts(beam, area):
    result = alone(WOOD | {"size": "(2) 2x10", **uniform(100)} | beam)
    assert figure_of(result, "M/bearing") == approx(500 / area)


@pytest.mark.parametrize(
    ("size", "more", "gap", "assumed"),
    [("(2) 2x10", {}, 0.75, True), ("(2) 2x10", {"gap": "1 in"}, 1, False), ("4x10", {}, 0, False)],
)
def test_a_gap_between_plies_is_assumed_only_where_none_is_given(size, more, gap, assumed):
    result = alone(WOOD | {"size": size, **uniform(100), **plate(4, 3, **more)})
    line = "M: with no gap given, its plies are 0.75 in apart under the plate."
    assert (line in result.assumptions) == assumed
    geometry = result.members[0].geometry
    assert [geometry[key] for key in ("plate_length", "plate_width", "gap")] == [4, 3, gap]


@pytest.mark.parametrize(
    ("overhangs", "allowed"),
    [
        (["3 in", "3 in"], 625 * 1.125),
        (["2.9 in", "3 in"], 625),
        (["3 in", "2.9 in"], 625),
    ],
)
def test_the_bearing_factor_starts_3_in_from_either_end(overhangs, allowed):
    result = alone(TIMBER | {"bearing_length": "3 in", "overhangs": overhangs, **uniform(800)})
    bearing = check_of(result, "M/bearing")
    assert bearing.capacity == approx(allowed)
    assert bearing.nds_ratio == approx(bearing.ratio)


@pytest.mark.parametrize(
    ("length", "psi", "allowed"),
    [(5.9, 626, 625 * 6.275 / 5.9), (6, 626, 625), (3, 624, 625), (3, 626, 625 * 1.125)],
)
def test_the_bearing_factor_is_for_under_6_in_and_only_where_needed(length, psi, allowed):
    loads = [point(psi * 2 * length, 10)]
    result = alone(TIMBER | {"spans": 2, "bearing_length": f"{length} in", "loads": loads})
    assert figures(result) == approx((psi, allowed))


@pytest.mark.parametrize(
    ("end", "expected"),
    [(3900, (750, 625 * 1.125)), (4100, (4100 / 6, 625)), (4600, (4600 / 6, 625))],
)
def test_an_end_governs_once_it_takes_more_than_the_inner_reaction_over_cb(end, expected):
    loads = [point(4500, 10), point(end, 0)]
    result = alone(TIMBER | {"spans": 2, "bearing_length": "3 in", "loads": loads})
    assert figures(result) == approx(expected)
    assert ("R_e" in steps_of(result, "M/bearing")) == (end == 4100)


def test_an_area_of_no_known_length_earns_no_factor():
    result = alone(TIMBER | {"spans": 2, "bearing_area": "6 in2", "loads": [point(4500, 10)]})
    assert figures(result) == approx((750, 625))


def on(at, length, pounds=4500):
    return point(pounds, at / 12, bearing_length=f"{length} in")


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ([on(60, 3)], (750, 625 * 1.125)),
        ([on(4.5, 3)], (750, 625 * 1.125)),
        ([on(4.4, 3)], (750, 625)),
        ([on(115.6, 3)], (750, 625)),
        ([wheels(4500, bearing_length="3 in")], (750, 625)),
        # The worst is that with the most stress for what it is allowed.
        ([on(60, 3), on(0, 3, 4100)], (4100 / 6, 625)),
        ([on(60, 3), on(0, 3, 3900)], (750, 625 * 1.125)),
        ([on(30, 6, 8400), on(90, 3, 4600)], (700, 625)),
        ([on(30, 6, 8400), on(90, 3, 4800)], (800, 625 * 1.125)),
        ([on(60, 3, 1000), on(61, 3, 1000)], (2000 / 8, 625)),
        ([on(60, 2, 1000), on(60, 4, 1000)], (250 + 125, 625)),
        ([on(60, 4, 1000), wheels(600, bearing_length="4 in")], (200, 625)),
    ],
)
def test_crushing_under_the_worst_load(loads, expected):
    assert figures(alone(TIMBER | {"loads": loads}), "M/bearing_under_load") == approx(expected)


@pytest.mark.parametrize(
    ("load", "is_checked", "listed"),
    [
        (on(60, 3), True, False),
        (point(100, 5), False, True),
        (wheels(100), False, True),
        ({"uniform": "100 plf"}, False, False),
    ],
)
def test_a_load_with_no_bearing_length_is_listed_as_not_checked(load, is_checked, listed):
    result = alone(TIMBER | {"loads": [load]})
    line = "M: crushing under a point load or wheel with no bearing length."
    assert (line in result.not_checked) == listed
    assert [check.name for check in result.checks if "bearing" in check.name] == [
        "bearing_under_load"
    ] * is_checked
    assert "M: bearing at its supports. Give a bearing length, area or plate." in result.not_checked


def test_in_an_assembly_a_timber_with_no_known_bearing_is_incomplete():
    bearing = check_of(under_joists(TIMBER, joists=CLOSE), "M/bearing")
    assert (bearing.status, bearing.message) == (
        "incomplete",
        "Give its bearing plate, length or area.",
    )


@pytest.mark.parametrize(
    ("width", "area"),
    [(12, 25 * pi), (10, 25 * pi), (5, 25 * pi - 2 * (25 * pi / 3 - 25 * sqrt(3) / 4))],
)
def test_a_cap_on_a_round_pile_loses_two_segments(width, area):
    overlap = round_pile_overlap(Term("D", 10, "in", "Pile"), Term("b", width, "in", "Cap"))
    assert overlap.value == approx(area)


def on_a_post(beam, **more):
    return under_joists(beam, post("10 ft") | {"size": "4x6"} | more, joists=CLOSE)


@pytest.mark.parametrize(("size", "area"), [("2x10", 1.5 * 3.5), ("8x12", 5.5 * 3.5)])
def test_two_lengths_that_butt_on_a_post_bear_on_its_narrow_side_with_no_factor(size, area):
    assert figures(on_a_post(WOOD | {"size": size})) == approx((8000 / area, 625))


@pytest.mark.parametrize(("psi", "allowed"), [(1000, 625 * 3.875 / 3.5), (650, 650), (600, 600)])
def test_the_end_of_a_post_earns_no_factor(psi, allowed):
    result = on_a_post(TIMBER | {"spans": 2}, allowable={"compression": f"{psi} psi"})
    assert figures(result) == approx((10_000 / 7, allowed))


def test_steel_crushes_the_end_of_a_wood_post():
    result = on_a_post(WEIGHTLESS, allowable={"compression": "900 psi"})
    assert figures(result) == approx((8000 / 19.25, 900))
    assert steps_of(result, "M/bearing")["F_p"].label.endswith(" of P")


@pytest.mark.parametrize(
    ("joist", "beam", "area", "longer"), [("4x10", "2x10", 5.25, 3.5), ("2x10", "4x10", 5.25, 3.5)]
)
def test_crossing_timbers_take_the_factor_of_the_longer_side(joist, beam, area, longer):
    result = under_joists(
        WOOD | {"size": beam}, joists={**WOOD, "size": joist, "span": "4 ft", "spans": 2}
    )
    assert figures(result, "J/bearing") == approx((4000 / area, 625 * (longer + 0.375) / longer))


@pytest.mark.parametrize(
    ("beam", "flagged"),
    [
        ({"bearing_area": "7.06 in2"}, False),
        ({"bearing_area": "7.08 in2"}, True),
        (plate(8, 2), False),
    ],
)
def test_more_bearing_than_the_members_share_is_an_exception(beam, flagged):
    message = "The bearing stated is 7.08 in², but it meets P on only 7 in²."
    assert said(on_a_post(TIMBER | beam), "M/overridden") == (message if flagged else None)


@pytest.mark.parametrize(
    ("beam", "below", "assumed"),
    [
        ({}, {"material": "A36", "size": "W8x31"}, True),
        ({"bearing_length": "3 in"}, {"material": "A36", "size": "W8x31"}, False),
        ({}, {}, False),
    ],
)
def test_full_bearing_on_a_steel_post_is_a_listed_assumption(beam, below, assumed):
    line = "M: it bears fully on P, or on a cap plate."
    assert (line in on_a_post(TIMBER | beam, **below).assumptions) == assumed

"""Wheels and crossing members at their worst, and what a beam hands down from them."""

from math import sqrt

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.beam import Beam, LineLoad, PointLoad, solve, worst_placements
from tests.calcs.engine.figures import alone, check_of, checked, figure_of
from tests.calcs.engine.test_beams import WEIGHTLESS, point, uniform

EI = 29e6 * 393  # an HP12x53
# A foot of concrete and 50 psf, 4 ft by 4 ft: each joist hands down 2,400 lb and 800 lb.
JOISTS = {**WEIGHTLESS, "name": "J", "span": "4 ft", "spacing": "4 ft"}
EACH = 3200


def under_joists(beam, *below, joists=None, criteria="mndot", **slab):
    """The result of joists J on beams M, 4 ft apart."""
    members = [JOISTS | (joists or {}), WEIGHTLESS | {"name": "M", "spacing": "4 ft"} | beam]
    design = {"kind": "falsework", "criteria": criteria, "slab": {"thickness": "12 in", **slab}}
    return checked({**design, "members": [*members, *below]})


def shown_by(result, name):
    """The value of each symbol at the top of a member's page."""
    member = next(each for each in result.members if each.name == name)
    return {step.symbol: step.value for step in member.steps}


def wheels(*pounds, gaps="4 ft", **more):
    forces = [f"{each} lb" for each in pounds]
    base = {"wheelbase": gaps} if len(pounds) > 1 else {}
    return {"wheels": forces, **base, "case": "equipment", **more}


def test_unequal_wheels_straddle_midspan_with_their_resultant():
    # The resultant is 1 ft from the heavy wheel: M = R (L/2 - 1/2)^2 / L.
    result = alone(WEIGHTLESS | {"loads": [wheels(1000, 3000)]})
    assert figure_of(result, "M/max_moment") == approx(4000 * 4.5**2 / 10)
    assert figure_of(result, "M/max_shear") == approx(3000 + 1000 * 0.6)


@pytest.mark.parametrize("at", [1, 9])
@pytest.mark.parametrize("order", [(1000, 3000), (3000, 1000)])
def test_wheels_face_either_way(at, order):
    result = alone(WEIGHTLESS | {"loads": [wheels(*order), point(5000, at)]})
    assert figure_of(result, "M/max_reaction") == approx(4500 + 3000 + 600)


@pytest.mark.parametrize(("gaps", "shares"), [("2 ft", 2.4), (["1 ft", "5 ft"], 2.3)])
def test_a_wheelbase_is_one_gap_for_all_or_each_gap(gaps, shares):
    # With a wheel on the support: 1 + 0.8 + 0.6, or 1 + 0.9 + 0.4.
    result = alone(WEIGHTLESS | {"loads": [wheels(1000, 1000, 1000, gaps=gaps)]})
    assert figure_of(result, "M/max_reaction") == approx(1000 * shares)


def test_a_wheel_pulls_on_the_far_support_of_two_spans():
    # The hogging moment is at most P L / (6 sqrt 3).
    result = alone(WEIGHTLESS | {"spans": 2, "held_down": True, "loads": [wheels(1000)]})
    assert figure_of(result, "M/max_uplift") == approx(1000 / (6 * sqrt(3)))
    assert "M: what holds it down, against 96 lb." in result.not_checked


def test_crossing_members_stand_at_their_worst_for_each_effect():
    result = under_joists({})
    # At 1, 5 and 9 ft: 1.5 x 5 - 4. At 0, 4 and 8 ft: 1 + 0.6 + 0.2.
    assert figure_of(result, "M/max_moment") == approx(3.5 * EACH)
    assert figure_of(result, "M/max_reaction") == approx(1.8 * EACH)
    assert figure_of(result, "M/max_shear") == approx(1.8 * EACH)
    sag = 2400 * (120**3 + 2 * 12 * (3 * 120**2 - 4 * 12**2)) / (48 * EI)
    assert figure_of(result, "M/deflection") == approx(sag)
    shown = shown_by(result, "M")
    assert (shown["s_1"], shown["Q_C"], shown["Q_L"]) == approx((48, 2400, 800))


def test_a_wheel_and_a_crossing_member_meet_at_midspan():
    # Joists at 8, 56 and 104 in: 1.5 x 56 - 48.
    result = under_joists({"span": "112 in", "loads": [wheels(5000)]})
    assert figure_of(result, "M/max_moment") == approx((36 * EACH + 5000 * 28) / 12)


def test_crossing_members_slide_to_the_support_that_a_wheel_stands_on():
    # Joists 0, 4 and 8 ft from the right support, which none of the first offsets tried gives.
    result = under_joists({"span": "11 ft", "loads": [wheels(5000), point(2000, 11)]})
    assert figure_of(result, "M/max_reaction") == approx(21 / 11 * EACH + 7000)


@pytest.mark.parametrize(
    ("offset", "overhangs", "places"),
    [
        ("0 ft", ["0 ft", "0 ft"], [0, 48, 96]),
        ("2 ft", ["0 ft", "0 ft"], [24, 72, 120]),
        ("3 ft", ["0 ft", "0 ft"], [36, 84]),
        ("3 ft", ["1 ft", "1 ft"], [48, 96, 144]),
        ("-1 ft", ["1 ft", "0 ft"], [0, 48, 96]),
        ("-1 ft", ["0 ft", "0 ft"], [36, 84]),
    ],
)
def test_an_offset_places_the_members_from_the_left_support(offset, overhangs, places):
    diagram = under_joists({"overhangs": overhangs}, joists={"offset": offset}).members[1].diagram
    assert [load.start for load in diagram.loads] == approx(places)
    assert [load.first for load in diagram.loads] == approx([EACH] * len(places))


def test_caltrans_weighs_the_concrete_of_crossing_members_more():
    # 160 psf and 20 psf, on 16 square feet.
    result = under_joists({}, criteria="caltrans")
    assert figure_of(result, "M/max_moment") == approx(3.5 * 180 * 16)


def post(spacing):
    stock = {"material": "Douglas Fir No. 2", "size": "8x8", "length": "6 ft"}
    return {"name": "P", "type": "post", "spacing": spacing, **stock}


@pytest.mark.parametrize(
    ("joists", "beam", "pounds"),
    [
        ({}, {}, EACH * (1 + 2 * 0.6 + 2 * 0.2)),
        ({"offset": "1 ft"}, {}, EACH * 10 / 4),
        ({"spacing": "2 ft"}, {}, 800 * 10),
        ({"spacing": "2 ft"}, {"loads": [point(1000, 2)]}, 8000 + 800),
        ({"spacing": "2 ft"}, {"loads": [wheels(1000, 3000, 1000)]}, 8000 + 3000 + 2 * 600),
        ({"spacing": "2 ft"}, {"loads": [wheels(1000, 3000, gaps="12 ft")]}, 8000 + 3000),
        ({"spacing": "2 ft"}, {"spans": 2}, 1.25 * 8000),
    ],
)
def test_a_post_takes_at_least_what_two_simple_spans_put_on_it(joists, beam, pounds):
    result = under_joists(beam, post("10 ft"), joists=joists)
    assert shown_by(result, "P")["P"] == approx(pounds)


def test_the_next_span_on_a_post_takes_the_surcharge_too():
    result = under_joists({}, post("10 ft"), criteria="caltrans")
    assert shown_by(result, "P")["P"] == approx(2.6 * 180 * 16)


@pytest.mark.parametrize(
    ("joists", "spacing", "expected"),
    [
        # 600 plf of concrete and 200 plf of live load, over the length that one beam carries.
        ({"spans": 2}, "4 ft", {"Q_C": 2400, "Q_L": 800}),
        ({"spans": 2}, None, {"Q_C": 3000, "Q_L": 1000}),
        ({"overhangs": ["0 ft", "2 ft"]}, "4 ft", {"Q_C": 600 * 6**2 / 8}),
        ({"loads": [point(1000, 1)]}, "4 ft", {"Q_C": 2400, "Q_D": 750}),
        ({"loads": [point(1000, 1, case="live")]}, "4 ft", {"Q_L": 800 + 750}),
        ({"loads": [wheels(500, 500, 500, gaps="1 ft")]}, "4 ft", {"Q_E": 500 * 2.5}),
        ({"loads": [wheels(500, 500, 500, gaps="1 ft")]}, None, {"Q_E": 500 * 2.25}),
        # The slab holds two spans down, so a load at midspan puts 22/32 on the middle support.
        ({"spans": 2, "loads": [point(1000, 2)]}, "4 ft", {"Q_D": 1000 * 22 / 32}),
    ],
)
def test_what_a_beam_hands_down_by_case(joists, spacing, expected):
    shown = shown_by(under_joists({"spacing": spacing}, joists=joists), "M")
    assert {symbol: shown[symbol] for symbol in expected} == approx(expected)


def test_crossing_members_are_handed_down_by_case():
    cap = WEIGHTLESS | {"name": "C", "spacing": "10 ft"}
    shown = shown_by(under_joists({"loads": [point(1000, 0, case="live")]}, cap), "C")
    # 2.6 joists from two spans; or 1.8 from one, with the load that stands on the support.
    assert (shown["Q_C"], shown["Q_L"]) == approx((2.6 * 2400, 1.8 * 800 + 1000))


@pytest.mark.parametrize("overhangs", [["3 ft", "0 ft"], ["0 ft", "3 ft"]])
@pytest.mark.parametrize(
    ("span", "outside", "inside"),
    [
        ("8 ft", 3, 1 + 5),  # with a joist on the tip
        ("10 ft", 2, 2 + 6),  # with one just off the far end, which is worse than 3 to 15
    ],
)
def test_crossing_members_stand_where_they_tip_a_beam_most(overhangs, span, outside, inside):
    tipping = check_of(under_joists({"span": span, "overhangs": overhangs}), "M/stability")
    assert (tipping.demand, tipping.capacity) == approx((outside * EACH, inside * 2400), rel=1e-4)


def test_placed_members_tip_a_beam_from_where_they_stand():
    result = under_joists({"overhangs": ["0 ft", "3 ft"]}, joists={"offset": "0 ft"})
    tipping = check_of(result, "M/stability")
    assert (tipping.demand, tipping.capacity) == approx((2 * EACH, (10 + 6 + 2) * 2400))


EFFECTS = {
    "moment": lambda beam: abs(beam.peak_moment.value),
    "sag": lambda beam: abs(beam.peak_deflection.value),
    "reaction": lambda beam: max(beam.reactions),
}


def test_the_search_climbs_to_a_crest_between_its_trials():
    # One wheel and a triangular load on a unit span: M = 11 x (1 - x) + x - x^3 at the wheel,
    # which is greatest where 3 x^2 + 22 x = 12.
    x = (sqrt(22**2 + 144) - 22) / 6
    fixed, train = [LineLoad(0, 1, 0, 6)], [PointLoad(0, 11)]
    worst = worst_placements(Beam(1, (0, 1), 1), fixed, train, (0, 1), EFFECTS)["moment"]
    assert worst.peak_moment.value == approx(11 * x * (1 - x) + x - x**3, rel=2e-7)


@pytest.mark.parametrize("held_down", [True, False])
@pytest.mark.parametrize("supports", [(0, 70, 200), (20, 130, 165, 190)])
def test_no_inch_of_travel_is_worse_than_the_search_finds(supports, held_down):
    beam, fixed = Beam(200, supports, 1e6, held_down), [LineLoad(0, 200, 9, 5), PointLoad(90, 300)]
    train = [PointLoad(0, 500), PointLoad(37, 900)]
    found = worst_placements(beam, fixed, train, (-38, 201), EFFECTS)
    placings = (
        [PointLoad(each.at + x, each.force) for each in train if 0 <= each.at + x <= 200]
        for x in range(-38, 202)
    )
    scan = [solve(beam, [*fixed, *placed]) for placed in placings]
    for name, effect in EFFECTS.items():
        assert 1 - 2e-7 <= effect(found[name]) / max(map(effect, scan)) < 1.001


def test_beams_with_other_loads_or_spans_do_not_share_a_search():
    members = [
        WEIGHTLESS | {"name": name, "loads": [wheels(lb), *uniform(plf)["loads"]], "span": span}
        for name, lb, plf, span in [
            ("A", 1000, 0, "10 ft"),
            ("B", 2000, 0, "10 ft"),
            ("C", 1000, 80, "10 ft"),
            ("D", 1000, 0, "8 ft"),
        ]
    ]
    result = checked({"kind": "members", "members": members})
    moments = [figure_of(result, f"{name}/max_moment") for name in "ABCD"]
    assert moments == approx([2500, 5000, 3500, 2000])

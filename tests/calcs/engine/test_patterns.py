"""Beams under part of their load, lifting off and tipping."""

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.layout import Layout
from calcs.engine.loads import CASES, Combination
from calcs.engine.members.beams.analysis import Model
from calcs.engine.members.beams.loading import Loading
from calcs.engine.members.beams.patterns import _patterns
from calcs.engine.steps import Term
from tests.calcs.engine.figures import alone, check_of, exceptions_of, figure_of, warned
from tests.calcs.engine.test_beams import WEIGHTLESS, WOOD, point, uniform
from tests.calcs.engine.test_worst_positions import under_joists, wheels

# S = 48 in^3 at 1,000 psi, so it may take 4,000 lb-ft.
TIMBER = WOOD | {"size": "2 x 12 in actual", "allowable": {"bending": "1000 psi"}}
STOPPED = "the pour stopped at the end of span"


class PlainSheet:
    for_stress = Combination(tuple(CASES))


def said(result, key):
    return next((each.message for each in result.warnings if each.key == key), None)


def pattern_of(result):
    found = (each for each in result.values if each.key == "M/pattern_moment")
    return next(((each.label, each.value) for each in found), None)


def filled_by_pattern(layout, **more):
    loading = Loading(**more)
    loading.add_uniform("concrete", Term("w", 12, "plf", "Load"))
    patterns = _patterns(Model(PlainSheet(), [layout], loading, 1.0, False), layout)
    return {name: (load.start, load.end) for name, (load,) in patterns}


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        (Layout((10,)), {}),
        (Layout((10, 10)), {"only span 1 filled": (0, 10), "only span 2 filled": (10, 20)}),
        (
            Layout((10, 10, 10)),
            {f"only span {n} filled": (10 * n - 10, 10 * n) for n in (1, 2, 3)}
            | {f"{STOPPED} 2": (0, 20)},
        ),
        (
            Layout((10, 20, 30)),
            {
                "only span 1 filled": (0, 10),
                "only span 2 filled": (10, 30),
                "only span 3 filled": (30, 60),
                f"{STOPPED} 2": (0, 30),
                "only span 2 onward filled": (10, 60),
            },
        ),
        (
            Layout((10,), 2, 3),
            {
                "no live load on the overhangs": (0, 15),
                "only span 1 filled": (2, 12),
                f"{STOPPED} 1": (0, 12),
                "only span 1 onward filled": (2, 15),
                "only the left overhang filled": (0, 2),
                "only the right overhang filled": (12, 15),
            },
        ),
        (
            Layout((10,), 2, 0),
            {
                "no live load on the overhangs": (0, 12),
                "only span 1 filled": (2, 12),
                "only the left overhang filled": (0, 2),
            },
        ),
        (
            Layout((10,), 0, 3),
            {
                "no live load on the overhangs": (0, 13),
                "only span 1 filled": (0, 10),
                "only the right overhang filled": (10, 13),
            },
        ),
    ],
)
def test_each_pattern_by_name_and_the_length_that_it_fills(layout, expected):
    assert filled_by_pattern(layout) == expected


def test_concrete_across_a_cap_cannot_stand_on_a_tip_alone():
    names = filled_by_pattern(Layout((10,), 2, 3), fills_at_once=True)
    assert [name for name in names if "overhang filled" in name] == []


@pytest.mark.parametrize(
    ("criteria", "load", "plf"),
    [
        ("mndot", {"case": "concrete"}, 1500),
        ("mndot", {"case": "concrete", "stage": 2}, 1500),
        ("mndot", {"case": "live"}, 1500),
        ("caltrans", {"case": "concrete"}, 1600),
    ],
)
def test_two_of_three_spans_filled_hog_by_7_sixtieths(criteria, load, plf):
    beam = WEIGHTLESS | {"spans": 3, "held_down": True, **uniform(1500, **load)}
    label, moment = pattern_of(alone(beam, criteria))
    assert (label, moment) == (f"Moment with {STOPPED} 2", approx(7 / 60 * plf * 100))


@pytest.mark.parametrize("case", ["dead", "equipment"])
def test_load_that_is_not_placed_stays_on_every_span(case):
    beam = WEIGHTLESS | {"spans": 3, "held_down": True}
    assert pattern_of(alone(beam | uniform(500, case=case))) is None
    loads = [{"uniform": "500 plf", "case": case}, {"uniform": "600 plf", "case": "concrete"}]
    assert pattern_of(alone(beam | {"loads": loads}))[1] == approx(5000 + 7000)


@pytest.mark.parametrize(("overhang", "reported"), [("1.8 in", False), ("2.0 in", True)])
def test_a_pattern_within_a_thousandth_of_the_full_load_is_not_reported(overhang, reported):
    # Two overhangs take 4 (a / L)^2 off the moment: 0.09% and 0.11%.
    beam = WEIGHTLESS | {"overhangs": [overhang] * 2, **uniform(1000, case="concrete")}
    assert pattern_of(alone(beam)) == (
        ("Moment with only span 1 filled", approx(12_500)) if reported else None
    )


@pytest.mark.parametrize(("plf", "moment", "percent"), [(340, "", 0), (360, "4,200", 105)])
def test_a_pattern_over_the_allowable_moment_binds_the_sequence(plf, moment, percent):
    # 7 w L^2 / 60 reaches 4,000 lb-ft at 343 plf.
    result = alone(TIMBER | {"spans": 3, "held_down": True, **uniform(plf, case="concrete")})
    message = f"With {STOPPED} 2, its moment is {moment} lb-ft and bending is at {percent}%."
    condition = (
        f"Place the concrete over M evenly, to a written sequence, and never with {STOPPED} 2."
    )
    assert said(result, "M/pattern_loading") == (message if moment else None)
    assert (condition in [each.text for each in result.conditions]) == bool(moment)
    assert "M/partial_load" not in warned(result)


def test_the_worst_of_several_patterns_is_the_one_named():
    # One span alone takes 4,875 lb-ft; with one overhang, about 4,490. Both are over.
    result = alone(TIMBER | {"overhangs": ["2 ft"] * 2, **uniform(390, case="concrete")})
    assert "With only span 1 filled, its moment is 4,875 lb-ft and bending is at 122%." in said(
        result, "M/pattern_loading"
    )


def test_a_crew_with_no_concrete_is_an_exception_and_binds_nothing():
    result = alone(TIMBER | {"spans": 3, "held_down": True, **uniform(360, case="live")})
    assert said(result, "M/partial_load").startswith(f"With {STOPPED} 2, its moment is 4,200")
    assert said(result, "M/pattern_loading") == "Part of its load is worse for it than all of it."
    assert not any("sequence" in each.text for each in result.conditions)


def test_a_crew_off_the_overhangs_is_an_exception_even_with_concrete():
    # 370 x 12.5, less the concrete's 70 x 2 from the overhangs.
    loads = [{"uniform": "70 plf", "case": "concrete"}, {"uniform": "300 plf", "case": "live"}]
    result = alone(TIMBER | {"overhangs": ["2 ft"] * 2, "held_down": True, "loads": loads})
    assert said(result, "M/partial_load") == (
        "With no live load on the overhangs, its moment is 4,485 lb-ft and bending is at 112%."
    )


@pytest.mark.parametrize(("plf", "warns"), [(600, False), (620, True)])
def test_a_pattern_is_held_to_what_an_unbraced_flange_allows(plf, warns):
    # 12,000,000 x 12 x 0.435 / (360 x 11.8) = 14,746 psi, or 81,962 lb-ft: 728.5 plf in one span.
    loads = [{"uniform": f"{plf} plf", "case": "concrete"}, {"uniform": "120 plf", "case": "live"}]
    beam = {"span": "30 ft", "overhangs": ["5 ft"] * 2, "held_down": True, "loads": loads}
    result = alone(WEIGHTLESS | beam)
    assert ("M/pattern_loading" in warned(result)) == warns


def test_crossing_members_of_unknown_place_are_spread_for_a_pattern():
    # 800 plf: w L^2 / 8 on the span alone, and what the joists add as points under the full load.
    result = under_joists({"overhangs": ["2 ft"] * 2})
    added = figure_of(result, "M/max_moment") - 800 * (12.5 - 2)
    assert added > 0
    assert pattern_of(result)[1] == approx(10_000 + added)


@pytest.mark.parametrize(("dead", "tips"), [(7.9, True), (8.6, False)])
def test_an_overhang_filled_first_tips_a_light_beam(dead, tips):
    # (200 + g) x 2^2 / 2 against g x 10^2 / 2, which balance at g = 8.33 plf.
    loads = [{"uniform": "200 plf", "case": "concrete"}, {"uniform": f"{dead} plf"}]
    result = alone(WEIGHTLESS | {"overhangs": ["2 ft", "0 ft"], "loads": loads})
    message = "It would tip with only the left overhang filled."
    assert said(result, "M/partial_load") == (message if tips else None)
    assert ("M/partial_load" in exceptions_of(result)) == tips


@pytest.mark.parametrize(
    ("overhangs", "loads", "over", "back"),
    [
        # 100 x plf over 13 ft, about x = 10: the integrals of 100 x |x - 10|.
        (["0 ft", "3 ft"], [{"linear": "0 plf; 1300 plf"}], 5400, 100_000 / 6),
        (["3 ft", "0 ft"], [{"linear": "1300 plf; 0 plf"}], 5400, 100_000 / 6),
        (["2 ft", "4 ft"], [{"uniform": "100 plf"}], 800, 7200),
        (["4 ft", "2 ft"], [{"uniform": "100 plf", "case": "concrete"}], 800, 7200),
        # The heavy wheel on the tip and the light one 3 ft in. One in the span does not help.
        (["4 ft", "0 ft"], [wheels(100, 300, gaps="3 ft"), point(900, 9)], 1300, 4500),
        (["0 ft", "4 ft"], [wheels(100, 300, gaps="3 ft"), point(900, 5)], 1300, 4500),
        (["0 ft", "4 ft"], [wheels(300, 100, gaps="6 ft"), point(900, 5)], 1200, 4500),
        (
            ["0 ft", "4 ft"],
            [point(100, 14, case="live"), point(900, 5), point(50, 5, case="concrete", stage=2)],
            400,
            4500,
        ),
    ],
)
def test_moments_about_the_outer_support_that_is_nearer_to_tipping(overhangs, loads, over, back):
    result = alone(WEIGHTLESS | {"overhangs": overhangs, "loads": loads})
    tipping = check_of(result, "M/stability")
    assert (tipping.demand, tipping.capacity, tipping.message) == (approx(over), approx(back), "")


def test_tipping_has_no_marginal_band_and_says_what_to_do():
    loads = [point(1010, 14), point(1000, 6)]
    result = alone(WEIGHTLESS | {"overhangs": ["0 ft", "4 ft"], "loads": loads})
    tipping = check_of(result, "M/stability")
    assert (tipping.ratio, tipping.status) == (approx(1.01), "fail")
    assert tipping.message.endswith("It would tip: hold it down, or shorten the overhang.")
    assert said(result, "M/uplift").startswith("It lifts off a support")


def test_a_hold_down_is_reported_only_where_it_is_pulled():
    beam = WEIGHTLESS | {"overhangs": ["0 ft", "4 ft"], "held_down": True}
    pulled, idle = (alone(beam | {"loads": [point(1000, at)]}) for at in (14, 5))
    assert figure_of(pulled, "M/max_uplift") == approx(400)
    assert "M: what holds it down, against 400 lb." in pulled.not_checked
    assert "stability" not in [check.name for check in pulled.checks]
    assert "M/uplift" not in warned(pulled)
    assert "max_uplift" not in [value.name for value in idle.values]


def test_a_wheel_that_lifts_a_support_only_in_midspan_is_found():
    # The far support holds 3 w L / 8 = 75 lb, and the wheel pulls up to P / (6 sqrt 3).
    beam = WEIGHTLESS | {"spans": 2}
    for pounds, lifts in ((770, False), (790, True)):
        result = alone(beam | {"loads": [wheels(pounds), {"uniform": "20 plf"}]})
        assert ("M/uplift" in warned(result)) == lifts

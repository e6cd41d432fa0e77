"""Deck twist and grid decks, against hand calculations."""

import math

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import check_of, figure_of
from tests.calcs.engine.lookups import run, says, steps_of


def drop(degrees):
    return 48 * math.tan(math.radians(degrees))


def stations(twists):
    return [{"at": f"{at} ft", "warping_twist": f"{deg} deg"} for at, deg in twists.items()]


@pytest.mark.parametrize(
    ("left", "right", "skew", "pair"),
    [
        ({10: 0.1, 50: 0.5}, {20: 0.9, 60: 0.1}, 0, (0.2, 0.9)),
        ({20: 0.9, 60: 0.1}, {50: 0.5, 10: 0.1}, 0, (0.9, 0.2)),
        # Past the last station its twist holds.
        ({10: 0.1, 50: 0.5}, {0: 0.1, 90: 0.6}, 0, (0.5, 0.6)),
        ({10: 0.5, 50: 0.1}, {0: 0.6, 90: 0.1}, 0, (0.5, 0.6)),
        # At 45 degrees the right end of the screed runs 20 ft ahead, or behind.
        ({10: 0.1, 50: 0.5}, {0: 0.1, 40: 0.9, 60: 0.1}, 45, (0.2, 0.9)),
        ({10: 0.1, 50: 0.5}, {0: 0.1, 20: 0.9, 30: 0.1}, -45, (0.4, 0.9)),
        ({0: 0.1, 20: 0.9, 30: 0.1}, {10: 0.1, 50: 0.5}, 45, (0.9, 0.4)),
        ({}, {10: 0.1, 50: 0.5}, 0, (0.3, 0.5)),
    ],
)
def test_the_loss_is_that_of_the_worst_pair_along_the_screed(left, right, skew, pair):
    changes = {"left.stations": stations(left), "right.stations": stations(right)}
    result = run(
        "deck-twist", changes | {"skew": {"angle": f"{skew} deg", "rail_spacing": "20 ft"}}
    )
    assert figure_of(result, "thickness_loss") == approx((drop(pair[0]) + drop(pair[1])) / 2)
    assert figure_of(result, "right_twist") == approx(max(right.values()))
    assert figure_of(result, "right_rail_deflection") == approx(drop(max(right.values())))


def test_the_three_twists_add_and_a_stated_one_counts_where_it_might_be_zero():
    result = run(
        "deck-twist", {"left.oil_canning_twist": "0.1 deg", "left.global_twist": "0.2 deg"}
    )
    assert figure_of(result, "left_twist") == approx(0.6)
    labels = {step.symbol: step.label for step in check_of(result, "thickness_loss").steps}
    assert [key for key in labels if "zero, as" in labels[key]] == ["φ_oR", "φ_gR"]


@pytest.mark.parametrize(
    ("skew", "screed", "angle", "told"),
    [
        (-60, None, 50, False),
        (-30, None, 30, False),
        (30, 29, 29, False),
        (30, 28.9, 28.9, True),
        (30, -30, 30, True),
        (60, 50, 50, False),
        (-60, -50, 50, False),
        (60, 49.9, 49.9, True),
    ],
)
def test_the_screed_follows_the_skew_up_to_50_degrees(skew, screed, angle, told):
    stated = {"angle": f"{skew} deg", "screed_angle": screed and f"{screed} deg"}
    result = run("deck-twist", {"skew": stated})
    assert figure_of(result, "screed_angle") == angle
    assert says(result, "warns screed_off_skew") == told
    assert says(result, f"set at {angle} deg")
    assert result.status == "pass"  # without stations, the rails' spacing is not needed


def test_a_square_bridge_has_no_acute_corners_and_needs_no_rail_spacing():
    result = run("deck-twist", {"skew": {"angle": "0 deg"}, "left.stations": stations({0: 0.3})})
    assert (result.status, result.warnings) == ("pass", ())


@pytest.mark.parametrize("side", ["left", "right"])
def test_stations_on_either_side_of_a_skew_need_the_rail_spacing(side):
    changes = {"skew": {"angle": "20 deg"}, f"{side}.stations": stations({0: 0.3})}
    assert says(run("deck-twist", changes), "incomplete: Give the distance between the rails")


def test_the_greatest_stated_warping_twist_is_set_beside_the_estimate():
    result = run("deck-twist-skewed", {"left.stations.1.warping_twist": "0.4 deg"})
    given = [figure_of(result, f"{side}_warping_given") for side in ("left", "right")]
    assert given == [0.4, 0.3]
    steps = steps_of(result, "left_warping_estimate")
    assert (steps["m"], steps["T"]) == approx((650 * 2, 3000 * 48))
    estimate = figure_of(result, "right_warping_estimate")
    for factor, told in ((1.01, False), (0.99, True)):
        result = run("deck-twist-skewed", {"right.warping_twist": f"{estimate * factor:.6f} deg"})
        assert says(result, "warns warping_understated: ...given, right side, is") == told


@pytest.mark.parametrize(("rating", "status"), [(36_750, "pass"), (36_700, "fail")])
def test_a_diaphragm_has_no_marginal_band(rating, status):
    changes = {"girders.diaphragm_safe_moment": f"{rating} lb-ft", "right.screed_load": "0 lb"}
    check = check_of(run("deck-twist-prestressed", changes), "right_diaphragm_moment")
    assert (check.demand, check.status) == (approx(600 * 1.75 * 35), status)


@pytest.mark.parametrize(("feet", "impact"), [(6, 30), (10, 0)])
def test_a_wheel_on_a_simple_grid_deck(feet, impact):
    result = run("grid-deck", {"deck.span": f"{feet} ft", "deck.impact": f"{impact}%"})
    span, width = 12 * feet, 4 + 0.06 * feet
    sag = 200 * (100 + impact) * span**3 / (48 * 29e6 * 31.8876 * width)
    check = check_of(result, "wheel_deflection")
    assert (check.demand, check.capacity) == approx((sag, span / 800))
    assert figure_of(result, "effective_width") == approx(12 * width)
    wet = 5 * 71.1 / 12 * span**4 / (384 * 29e6 * 1.1007)
    assert figure_of(result, "wet_deflection") == approx(wet)


def test_a_grid_deck_takes_the_designs_own_limit():
    result = run("grid-deck", {"deflection_limit": "L/1000"})
    assert figure_of(result, "pedestrian_deflection:allowed") == approx(0.072)


@pytest.mark.parametrize(("spans", "coefficient"), [(2, 0.00915), (3, 0.00992)])
def test_a_crowd_on_every_other_span_counts_only_past_the_limit(spans, coefficient):
    # AISC Table 3-23: w L^4 / EI times 0.0092 on one of two spans, and 0.0099 on two of three.
    sag = coefficient * 85 / 12 * 240**4 / (29e6 * 31.8876)
    for factor, told in ((1.01, False), (0.99, True)):
        deck = {"deck.span": "20 ft", "deck.spans": spans, "deck.wheel_load": None}
        result = run("grid-deck", deck | {"deflection_limit": f"{sag * factor:.5f} in"})
        assert says(result, "warns partial_load") == told

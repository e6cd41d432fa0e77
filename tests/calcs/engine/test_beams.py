"""Beam checks against hand calculations."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import alone, check_of, figure_of, warned

STEEL = {"type": "beam", "material": "A36", "size": "HP12x53", "span": "10 ft", "spans": 1}
WOOD = {**STEEL, "material": "Douglas Fir No. 2", "size": "2x10", "self_weight": False}
WEIGHTLESS = {**STEEL, "self_weight": False}


def uniform(plf, **more):
    return {"loads": [{"uniform": f"{plf} plf", **more}]}


def point(lb, at, **more):
    return {"point": f"{lb} lb", "at": f"{at} ft", **more}


@pytest.mark.parametrize(
    ("beam", "expected"),
    [
        ({"spans": 4, **uniform(1000)}, {"max_moment": 3e5 / 28, "max_reaction": 8e4 / 7}),
        ({"span": ["12 ft", "16 ft"], "spans": None, **uniform(1000)}, {"max_moment": 26_000}),
        (
            {"span": "14 ft", **uniform(120, **{"from": "2 ft", "to": "8 ft"})},
            {"max_moment": 1818.4},
        ),
        ({"loads": [point(1000, 5), point(500, 5)]}, {"max_moment": 3750}),
        ({"loads": [point(2000, 10), point(500, 5)]}, {"max_shear": 250, "max_reaction": 2250}),
        (
            {"spans": 2, "held_down": True, "loads": [point(1000, 5)]},
            {"max_moment": 2031.25, "max_uplift": 93.75},
        ),
        ({"spans": 2, "loads": [point(1000, 5)]}, {"max_moment": 2500}),
        (
            {"spans": "1 or 2", **uniform(1000)},
            {"max_reaction": 12_500, "max_deflection": 0.019742},
        ),
        # Two equal wheels: 2 P (L/2 - a/4)^2 / L, and P (2 - a/L).
        (
            {"loads": [{"wheels": "2000 lb; 2000 lb", "wheelbase": "5 ft"}]},
            {"max_moment": 5625, "max_reaction": 3000},
        ),
    ],
)
def test_forces(beam, expected):
    result = alone(WEIGHTLESS | beam)
    assert {name: figure_of(result, f"M/{name}") for name in expected} == approx(expected, rel=1e-4)


def test_a_beam_that_lifts_off_says_so():
    assert "M/uplift" in warned(alone(WEIGHTLESS | {"spans": 2, "loads": [point(1000, 5)]}))
    assert "M/uplift" not in warned(alone(WEIGHTLESS | {"spans": 4, **uniform(1000)}))


@pytest.mark.parametrize(
    ("case", "status"), [("dead", "pass"), ("live", "fail"), ("equipment", "fail")]
)
def test_only_dead_load_and_concrete_hold_a_beam_down(case, status):
    loads = [point(1000, 14), point(1000, 5, case=case)]
    result = alone(WEIGHTLESS | {"overhangs": ["0 ft", "4 ft"], "loads": loads})
    stability = check_of(result, "M/stability")
    assert (stability.demand, stability.status) == (approx(4000), status)


def test_a_wheel_at_the_tip_can_tip_a_beam():
    wheel = {"wheels": "700 lb", "case": "equipment"}
    result = alone(STEEL | {"overhangs": ["4 ft", "0 ft"], "loads": [wheel]})
    stability = check_of(result, "M/stability")
    assert (stability.demand, stability.capacity) == approx((700 * 4 + 53 * 8, 53 * 50))
    assert stability.status == "fail"


@pytest.mark.parametrize(
    ("beam", "shear"),
    [
        (uniform(120), 10 * (120 - 18.5) / 2),
        ({"spans": 3, **uniform(120)}, 0.6 * 10 * (120 - 18.5)),
        ({"span": "18 in", **uniform(120)}, 0),
        ({"loads": [point(1000, 0.5)]}, 950 * 6 / 9.25),
        ({"loads": [point(1000, 0.5)], "bearing_length": "4 in"}, 950 * 4 / 9.25),
        ({"loads": [point(1000, 1)], "bearing_length": "4 in"}, 900),
        # Beside the middle support of two spans: P (t + t (1 - t^2) / 4), with t = 0.95.
        ({"loads": [point(1000, 9.5)], "spans": 2, "held_down": True}, 973.15625 * 6 / 9.25),
        # A wheel counts most at d from the face.
        ({"loads": [{"wheels": "1000 lb"}], "bearing_length": "4 in"}, 1000 * (1 - 11.25 / 120)),
        (uniform(120, to="5 ft"), 450 - 10 * 9.25),
        ({"span": ["4 ft", "8 ft"], "spans": None, **uniform(120)}, 570 - 10 * 9.25),
    ],
)
def test_timber_shear(beam, shear):
    assert figure_of(alone(WOOD | beam), "M/shear") == approx(1.5 * shear / (1.5 * 9.25))


def test_a_short_span_that_passes_only_by_the_manuals_reduction_is_an_exception():
    # 0.625 w (L - 2d) gives 211 psi. At d from the support, w (0.625 L - d) gives 350 psi.
    result = alone(WOOD | {"span": "2 ft", "spans": 2, **uniform(6800)})
    assert check_of(result, "M/shear").status == "pass"
    assert "M/short_span_shear" in [each.key for each in result.exceptions]


def test_a_notch_raises_shear_by_the_square_of_the_depth_ratio():
    result = alone(WOOD | {"notch": "2 in", **uniform(100)})
    assert figure_of(result, "M/shear") == approx(1.5 * 500 / (1.5 * 7.25) * (9.25 / 7.25) ** 2)


def test_a_notch_over_an_inner_support_takes_the_moment_on_what_is_left():
    result = alone(WOOD | {"notch": "2 in", "spans": 2, **uniform(100)})
    assert figure_of(result, "M/bending") == approx(15_000 / (1.5 * 7.25**2 / 6))


def test_a_single_angle_bends_a_quarter_more_unless_it_is_braced_all_along():
    angle = WEIGHTLESS | {"size": "L4x4x1/2", "span": "5 ft", **uniform(1000)}
    assert figure_of(alone(angle), "M/bending") == approx(1.25 * 37_500 / 1.96)
    braced = alone(angle | {"unbraced_length": "0 in"})
    assert figure_of(braced, "M/bending") == approx(37_500 / 1.96)


def test_compression_flange_buckling():
    beam = STEEL | {"span": "30 ft", **uniform(750)}
    unbraced = check_of(alone(beam | {"unbraced_length": "30 ft"}, "caltrans"), "M/bending")
    assert unbraced.capacity == approx(12e6 / (360 * 11.8 / (12 * 0.435)))
    assert unbraced.status == "fail"
    assert check_of(alone(beam, "caltrans"), "M/bending").status == "incomplete"
    braced = check_of(alone(beam | {"unbraced_length": "10 ft"}, "caltrans"), "M/bending")
    assert (braced.capacity, braced.status) == (22_000, "pass")


def test_timber_beam_stability():
    # le = 1.63 x 120 + 3 x 9.25 = 223.35; FbE = 1.2 x 580,000 x 2.25 / (223.35 x 9.25) = 758.0;
    # Fb* = 900 x 1.1 x 1.25 = 1,237.5; r = 0.6125; CL = 0.8487 - sqrt(0.7203 - 0.6448) = 0.5739.
    result = alone(WOOD | {"unbraced_length": "10 ft", **uniform(100)}, "aci347")
    assert figure_of(result, "M/bending:allowed") == approx(0.5739 * 1237.5, rel=1e-3)


def test_web_yielding_at_an_end_and_over_an_inner_support():
    beam = WEIGHTLESS | {"bearing_length": "4 in", **uniform(4000)}
    assert figure_of(alone(beam), "M/web_yielding") == approx(20_000 / (0.435 * (4 + 1.13)))
    inner = check_of(alone(beam | {"spans": 2}), "M/web_yielding")
    assert (inner.demand, inner.capacity) == approx((50_000 / (0.435 * (4 + 2.26)), 27_000))


def test_the_bearing_factor_is_used_only_where_needed_and_away_from_the_end():
    beam = WOOD | {"span": "4 ft", "bearing_length": "1.5 in"}
    assert figure_of(alone(beam | {"spans": 2, **uniform(200)}), "M/bearing:allowed") == 625
    assert figure_of(alone(beam | {"spans": 2, **uniform(300)}), "M/bearing:allowed") == 625 * 1.25
    assert figure_of(alone(beam | uniform(750)), "M/bearing:allowed") == 625


def test_a_cant_of_2_percent_already_counts():
    beam = WEIGHTLESS | {"size": "W14x176", **uniform(1000)}
    ratio = figure_of(alone(beam | {"cross_slope": "2%"}), "M/bending") / figure_of(
        alone(beam), "M/bending"
    )
    assert ratio == approx(0.9998 + 0.02 * 281 / 107, rel=1e-4)


def test_caltrans_weighs_concrete_more_for_stress_and_needs_it_for_deflection():
    concrete = alone(WEIGHTLESS | uniform(1500, case="concrete"), "caltrans")
    assert figure_of(concrete, "M/max_moment") == approx(1600 * 100 / 8)
    assert figure_of(concrete, "M/deflection") == approx(5 * 125 * 120**4 / (384 * 30e6 * 393))
    assert check_of(alone(STEEL | uniform(1500), "caltrans"), "M/deflection").status == "incomplete"


@pytest.mark.parametrize(
    ("design", "allowed", "flagged"),
    [
        ({}, 0.25, False),
        ({"exposure": "bulkhead"}, 1 / 16, False),
        ({"exposure": "interior_bay"}, 0.5, False),
        ({"criteria": "aci347"}, 120 / 360, False),
        ({"deflection_limit": "L/600"}, 0.2, True),
        ({"deflection_limit": "L/240, 1/16 in"}, 1 / 16, True),
        ({"deflection_limit": "L/360 or 1/4 in"}, 0.25, True),
    ],
)
def test_deflection_limits(design, allowed, flagged):
    result = alone(STEEL | uniform(100), **design)
    assert figure_of(result, "M/deflection:allowed") == approx(allowed)
    assert ("overridden" in [each.key for each in result.exceptions]) == flagged


def test_a_diaphragm_has_no_limit_and_is_an_exception():
    result = alone(STEEL | {"span": "24 ft", **uniform(900)}, exposure="diaphragm")
    assert (result.status, [each.key for each in result.exceptions]) == ("pass", ["overridden"])


def test_camber_passes_and_becomes_a_condition():
    result = alone(WEIGHTLESS | {"span": "24 ft", "cambered": True, **uniform(900)})
    assert figure_of(result, "M/camber") == approx(5 * 75 * 288**4 / (384 * 29e6 * 393))
    assert result.status == "pass"
    assert [each.text for each in result.conditions] == ["Camber M by 0.59 in, in the span."]


def test_filling_one_span_warns_and_changes_no_verdict():
    # Over three spans, 0.1 w L^2 is 90% of Fb S. One span alone lifts off the rest: w L^2 / 8.
    result = alone(WOOD | {"span": "6 ft", "spans": 3, **uniform(557, case="concrete")})
    assert figure_of(result, "M/pattern_moment") == approx(557 * 36 / 8)
    assert (result.status, "M/pattern_loading" in warned(result)) == ("pass", True)


def test_live_load_off_the_overhangs_raises_the_span_moment():
    loads = [{"uniform": "300 plf"}, {"uniform": "100 plf", "case": "live"}]
    result = alone(WEIGHTLESS | {"overhangs": ["2 ft", "2 ft"], "loads": loads})
    assert figure_of(result, "M/pattern_moment") == approx(400 * 100 / 8 - 300 * 2)


@pytest.mark.parametrize(("plf", "status"), [(1000, "pass"), (1074, "marginal"), (1076, "fail")])
def test_marginal_runs_to_7_and_a_half_percent_under_mndot_only(plf, status):
    beam = WOOD | {"size": "2 x 12 in actual", "span": "8 ft", "allowable": {"bending": "2000 psi"}}
    assert check_of(alone(beam | uniform(plf)), "M/bending").status == status
    strict = check_of(alone(beam | uniform(plf), "aci347"), "M/bending")
    assert strict.status == status.replace("marginal", "fail")


def test_each_spans_limit_is_set_by_its_own_length_wherever_it_lies():
    beam = WOOD | {"span": ["2 ft", "5 ft"], "spans": None, "overhangs": "1 ft; 0 ft"}
    assert figure_of(alone(beam | uniform(100)), "M/deflection:allowed") == approx(60 / 270)


def test_timber_shear_is_set_beside_its_nds_value():
    # 1.5 x 10 x (120 - 18.5) / 2 / 13.875 psi, against 180 x 1.25.
    assert check_of(alone(WOOD | uniform(120)), "M/shear").nds_ratio == approx(
        54.865 / 225, rel=1e-4
    )

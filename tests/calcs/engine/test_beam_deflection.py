"""A beam's deflection in its spans, at its tips and sideways, and its longest span."""

from math import sqrt

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import alone, check_of, figure_of
from tests.calcs.engine.test_beams import WEIGHTLESS, WOOD, point, uniform
from tests.calcs.engine.test_worst_positions import wheels

EI = 29e6 * 393  # an HP12x53, whose Iy is 127, Sx 66.7 and Sy 21.1
SAG = 5 * 100 * 120**4 / (384 * EI)  # under 1,200 plf on 10 ft
CANTED = WEIGHTLESS | {"cross_slope": "75%"}  # sin = 0.6 and cos = 0.8


def steps_of(result, key):
    found = next(each for each in (*result.checks, *result.values) if each.key == key)
    return {step.symbol: step for step in found.steps}


def limits_of(result):
    steps = steps_of(result, "M/max_span").values()
    start = "Longest span for "
    return {each.label.removeprefix(start): each.value for each in steps if start in each.label}


def test_the_span_with_the_worst_ratio_is_checked_though_another_sags_more():
    # Spans of 60 and 120 in, held down, with 1,000 lb in the middle of the first. The moment
    # between them is 3 P 60^2 / (16 x 180) = 3,750, which lifts the long span by
    # M L^2 / (9 sqrt 3 EI). The short one sags where 218.75 x^2 = 187,500.
    beam = {"span": ["5 ft", "10 ft"], "spans": None, "held_down": True}
    result = alone(WEIGHTLESS | beam | {"loads": [point(1000, 2.5)]}, "aci347")
    x = sqrt(187_500 / 218.75)
    deflection = check_of(result, "M/deflection")
    assert deflection.demand == approx((187_500 * x - 437.5 * x**3 / 6) / EI)
    assert deflection.capacity == approx(60 / 360)
    assert steps_of(result, "M/deflection")["L_a"].value == 60
    # On 60 and 240 in the moment is 2,250, and the long span moves most, but not for its length.
    beam |= {"span": ["5 ft", "20 ft"]}
    result = alone(WEIGHTLESS | beam | {"loads": [point(1000, 2.5)]}, "aci347")
    assert figure_of(result, "M/deflection:allowed") == approx(60 / 360)
    assert figure_of(result, "M/max_deflection") == approx(2250 * 240**2 / (9 * sqrt(3) * EI))


@pytest.mark.parametrize(
    ("spans", "overhangs", "at"),
    [(["5 ft", "10 ft"], ["2 ft", "0 ft"], 0), (["10 ft", "5 ft"], ["0 ft", "2 ft"], 17)],
)
def test_a_tip_takes_the_limit_of_the_span_beside_it(spans, overhangs, at):
    # The inner support carries a sixth of P a, so the outer one turns P a L (1/3 - 1/36).
    beam = {"span": spans, "spans": None, "overhangs": overhangs, "held_down": True}
    result = alone(WEIGHTLESS | beam | {"loads": [point(1000, at)]}, "aci347")
    sag = 1000 * 24**2 * (24 / 3 + 60 * 11 / 36) / EI
    tip = check_of(result, "M/tip_deflection")
    assert (tip.demand, tip.capacity) == approx((sag, 60 / 360))
    assert figure_of(result, "M/max_deflection") == approx(sag)


def test_the_longer_of_two_tips_that_rise_is_checked():
    result = alone(WEIGHTLESS | {"overhangs": ["2 ft", "3 ft"], "loads": [point(1000, 7)]})
    assert figure_of(result, "M/tip_deflection") == approx(36 * 1000 * 120**2 / (16 * EI))


def test_a_wheel_is_placed_anew_for_the_span_and_for_the_tip():
    beam = {"overhangs": ["0 ft", "3 ft"], "held_down": True, "loads": [wheels(1000)]}
    result = alone(WEIGHTLESS | beam)
    assert figure_of(result, "M/deflection") == approx(1000 * 120**3 / (48 * EI))
    assert figure_of(result, "M/tip_deflection") == approx(1000 * 36**2 * 156 / (3 * EI))


@pytest.mark.parametrize(("dead", "lifts"), [(100, False), (0, True)])
def test_concrete_alone_bends_a_beam_that_its_dead_load_holds_down(dead, lifts):
    loads = [point(1000, 5, case="concrete"), {"uniform": f"{dead} plf"}]
    result = alone(WEIGHTLESS | {"spans": 2, "loads": loads}, "caltrans")
    # With 13 P / 32 on the end support: EI y = P (3 L^2 x / 64 - 13 x^3 / 192).
    # With nothing to hold it, the far end rises by the end slope P L^2 / 16 over its span.
    x = 120 * sqrt(3 / 13)
    sag = 120**3 / 16 if lifts else 3 * 120**2 * x / 64 - 13 * x**3 / 192
    assert figure_of(result, "M/deflection") == approx(1000 * sag / (30e6 * 393))


def test_with_no_concrete_caltrans_asks_which_loads_are_concrete():
    result = alone(WEIGHTLESS | uniform(1200), "caltrans")
    assert check_of(result, "M/deflection").message.endswith("Mark which loads are concrete.")
    assert figure_of(result, "M/max_deflection") is None
    assert "max_span" not in [value.name for value in result.values]


@pytest.mark.parametrize(
    ("load", "known"),
    [
        ({"uniform": "0 plf"}, False),
        ({"point": "0 lb", "at": "5 ft"}, False),
        ({"point": "1 lb", "at": "5 ft"}, True),
        ({"linear": "0 plf; 1 plf"}, True),
        ({"linear": "1 plf; 0 plf"}, True),
        ({"uniform": "1 plf", "to": "5 ft"}, True),
        ({"uniform": "1 plf", "stage": 2}, True),
        ({"wheels": "1 lb"}, True),
    ],
)
def test_any_concrete_at_all_gives_caltrans_a_deflection(load, known):
    loads = [{**load, "case": "concrete"}, {"uniform": "100 plf"}]
    result = alone(WEIGHTLESS | {"loads": loads}, "caltrans")
    assert (figure_of(result, "M/deflection") is not None) == known


@pytest.mark.parametrize(
    ("load", "sideways", "assumed"),
    [
        ([{"uniform": "1200 plf"}], 1, True),
        ([{"uniform": "300 plf", "case": "concrete"}, {"uniform": "900 plf"}], 0.25, False),
        ([{"uniform": "1200 plf", "case": "concrete", "stage": 2}], 1, True),
    ],
)
def test_a_canted_beam_deflects_about_both_axes(load, sideways, assumed):
    result = alone(CANTED | {"loads": load})
    assert figure_of(result, "M/deflection") == approx(0.8 * SAG)
    weak = check_of(result, "M/weak_axis_deflection")
    assert (weak.demand, weak.capacity) == approx((0.6 * SAG * 393 / 127, 0.25))
    lateral = check_of(result, "M/lateral_deflection")
    assert (lateral.demand, lateral.capacity) == approx((sideways * SAG * 0.48 * 266 / 127, 1.5))
    line = "M: with no load marked as stage 1 concrete, all of it moves the beam sideways."
    assert (line in result.assumptions) == assumed
    assert figure_of(result, "M/bending") == approx(180_000 * (0.8 / 66.7 + 0.6 / 21.1))


def test_a_canted_tip_is_taken_along_the_web():
    beam = {"overhangs": ["0 ft", "4 ft"], "held_down": True, "loads": [point(1000, 14)]}
    result = alone(CANTED | beam)
    sag = 0.8 * 1000 * 48**2 * 168 / (3 * EI)
    assert figure_of(result, "M/tip_deflection") == approx(sag)
    assert figure_of(result, "M/max_deflection") == approx(sag)


@pytest.mark.parametrize(
    ("overhangs", "at", "span", "tips"),
    [
        # P L^3 / 48 EI and P L^2 a / 16 EI; P a L^2 / (9 sqrt 3 EI) and P a^2 (L + a) / 3 EI.
        (["1 ft", "5 ft"], 6, "0.32", "0.47 in low"),
        (["5 ft", "1 ft"], 0, "0.49", "1.90 in high"),
    ],
)
def test_camber_sets_the_tips_against_their_movement(overhangs, at, span, tips):
    beam = {"overhangs": overhangs, "held_down": True, "loads": [point(100_000, at)]}
    result = alone(WEIGHTLESS | beam | {"cambered": True})
    text = f"Camber M by {span} in, in the span, and set the tips {tips}."
    assert text in [each.text for each in result.conditions]
    assert figure_of(result, "M/camber") == approx(float(span), abs=0.005)
    assert check_of(result, "M/tip_deflection").message == "Camber takes it out."


@pytest.mark.parametrize(
    ("cambered", "note"), [(True, "Camber does not lift this limit."), (False, "")]
)
def test_camber_that_lifts_no_limit_says_so(cambered, note):
    result = alone(WEIGHTLESS | {"cambered": cambered, **uniform(100)}, exposure="bulkhead")
    assert check_of(result, "M/deflection").message == note


def test_a_stated_modulus_is_compared_with_that_of_the_nds():
    result = alone(WOOD | {"allowable": {"E": "2000 ksi"}, **uniform(120)})
    sag = 5 * 10 * 120**4 / (384 * 1.6e6 * 1.5 * 9.25**3 / 12)
    assert check_of(result, "M/deflection").nds_ratio == approx(sag / 0.25)


def test_each_limit_on_the_span_of_a_steel_beam():
    result = alone(WEIGHTLESS | uniform(1200))
    expected = {
        "bending": sqrt(8 * 25_000 * 66.7 / 100),
        "flange buckling": (8 * 66.7 / 100 * 12e6 * 12 * 0.435 / 11.8) ** (1 / 3),
        "shear": 2 * 15_000 * 11.8 * 0.435 / 100,
        "deflection, in inches": (0.25 * 384 * EI / 500) ** (1 / 4),
        "deflection, by span": (384 * EI / 500 / 270) ** (1 / 3),
    }
    assert limits_of(result) == approx(expected)
    assert figure_of(result, "M/max_span") == approx(expected["deflection, in inches"])


def test_a_canted_beam_has_further_limits_on_its_span():
    limits = limits_of(alone(CANTED | uniform(1200), "aci347"))
    weak = 0.6 * SAG * 393 / 127
    assert {name: span for name, span in limits.items() if "deflection" in name} == approx(
        {
            "deflection, by span": 120 * (120 / 360 / (0.8 * SAG)) ** (1 / 3),
            "weak axis deflection, by span": 120 * (120 / 360 / weak) ** (1 / 3),
            "lateral deflection, in inches": 120 * (1.5 / (SAG * 0.48 * 266 / 127)) ** (1 / 4),
        }
    )


@pytest.mark.parametrize(
    ("beam", "span"),
    [
        # 150 psi allows 100 b d = 1,387.5 lb, which is 0.5 or 0.6 times w (L - 2d).
        ({}, 1387.5 / 5 + 18.5),
        ({"spans": 3}, 1387.5 / 6 + 18.5),
        ({"notch": "2 in"}, 100 * 1.5 * 7.25 * (7.25 / 9.25) ** 2 / 5),
    ],
)
def test_the_longest_span_of_a_timber_in_shear(beam, span):
    result = alone(WOOD | {"allowable": {"shear": "150 psi"}, **uniform(120)} | beam)
    assert limits_of(result)["shear"] == approx(span)


def test_live_load_alone_leaves_deflection_out_of_the_longest_span():
    result = alone(WEIGHTLESS | {"unbraced_length": "2 ft", **uniform(1200, case="live")})
    assert set(limits_of(result)) == {"bending", "shear"}


@pytest.mark.parametrize(
    "beam",
    [
        {"overhangs": ["1 ft", "0 ft"]},
        {"span": ["8 ft", "10 ft"], "spans": None},
        {"loads": [{"uniform": "100 plf"}, point(100, 5)]},
    ],
)
def test_the_longest_span_is_only_for_equal_spans_under_uniform_load(beam):
    result = alone(WEIGHTLESS | uniform(100) | beam)
    assert "max_span" not in [value.name for value in result.values]

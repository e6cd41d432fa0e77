"""Shear near a timber's supports, and the buckling of a compression edge."""

from math import sqrt

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.members.beams.influence import shear_share
from tests.calcs.engine.figures import alone, check_of, figure_of, warned
from tests.calcs.engine.test_beam_deflection import steps_of
from tests.calcs.engine.test_beams import WEIGHTLESS, WOOD, point, uniform
from tests.calcs.engine.test_patterns import said
from tests.calcs.engine.test_worst_positions import under_joists, wheels

# 1.5 V / (b d) is V / 16, and d is a foot.
TIMBER = WOOD | {"size": "2 x 12 in actual"}
SPREAD = {"uniform": "120 plf"}


@pytest.mark.parametrize(
    ("beam", "pounds"),
    [
        # A third of 5,000 lb at one end and two thirds at the other, less the last foot's 950.
        ({"loads": [{"linear": "0 plf; 1000 plf"}]}, 10_000 / 3 - 950),
        ({"loads": [{"linear": "1000 plf; 0 plf"}]}, 10_000 / 3 - 950),
        # 1,800 lb centered 1.5 ft in, of which 550 lb is within the first foot.
        ({"loads": [{"linear": "1200 plf; 0 plf", "from": "6 in", "to": "42 in"}]}, 1530 - 550),
        (uniform(100, **{"from": "1 ft", "to": "3 ft"}), 160),
        ({"loads": [SPREAD, point(1000, 4)]}, 600 * 0.8 + 600),
        ({"loads": [SPREAD, {"uniform": "100 plf", "to": "2 ft"}]}, 600 * 0.8 + 180 - 100),
        ({"spans": 2, "loads": [SPREAD, point(100, 10)]}, 750 * 0.8),
        ({"span": "18 in", "loads": [SPREAD, point(1000, 0.75)]}, 500 * 0.75),
        ({"loads": [point(1000, 0.25), point(2000, 0.75)]}, 975 * 0.25 + 1850 * 0.75),
        ({"loads": [point(1000, 9.5)]}, 950 * 0.5),
        ({"bearing_length": "8 in", "loads": [point(1000, 0.25), point(1000, 4)]}, 600),
        ({"bearing_length": "6 in", "loads": [point(1000, 1)]}, 900 * 0.75),
        ({"loads": [wheels(1000, 1000)]}, 900 + 500),
        # On an overhang: what is beyond d, and x / d of a load on a short tip.
        ({"span": "4 ft", "overhangs": ["4 ft", "4 ft"], **uniform(120)}, 360),
        ({"overhangs": ["6 in", "0 in"], "held_down": True, "loads": [point(1000, 0)]}, 500),
        ({"overhangs": ["0 in", "6 in"], "held_down": True, "loads": [point(1000, 10.5)]}, 500),
        # An overhang of 2 ft adds 24 lb to the span's 600, and the whole is reduced by 2d / L.
        ({"overhangs": ["2 ft", "0 ft"], **uniform(120)}, 624 * 0.8),
        # The far span lifts off, which leaves a simple span.
        ({"spans": 2, "loads": [point(1000, 9.5)]}, 950 * 0.5),
        # It lifts with 12 plf on it too: 120 lb hangs 5 ft out, and 12 lb is within d.
        ({"spans": 2, "loads": [{"uniform": "12 plf"}, point(1000, 5)]}, 500 + 60 + 60 - 12),
    ],
)
def test_shear_leaves_out_what_goes_straight_into_the_support(beam, pounds):
    assert figure_of(alone(TIMBER | beam), "M/shear") == approx(pounds / 16)


def test_each_deduction_from_the_shear_is_shown():
    loads = [SPREAD, {"uniform": "100 plf", "to": "2 ft"}, point(1000, 0.5)]
    result = alone(TIMBER | {"loads": loads})
    steps = steps_of(result, "M/shear")
    expected = {"V_s": 1730, "V_u": 600, "W_d": 100, "V_1": 950, "x_1": 6, "V_d": 1035}
    assert {symbol: steps[symbol].value for symbol in expected} == approx(expected)
    assert any("3.4.3.1" in each.source for each in result.references)
    bare = steps_of(alone(TIMBER | {"loads": [point(1000, 4)]}), "M/shear")
    assert not {"V_u", "W_d", "V_1"} & set(bare)


@pytest.mark.parametrize("t", [0.1, 0.6])
def test_the_share_of_a_point_load_at_each_end_of_two_spans(t):
    supports, hogging = (5.0, 15.0, 25.0), t * (1 - t * t) / 4
    left, right = 5 + 10 * t, 25 - 10 * t
    shares = [(0, left), (1, left), (1, right), (2, right), (0, 4), (2, 26)]
    assert [shear_share(supports, *each) for each in shares] == approx(
        [1 - t - hogging, t + hogging, t + hogging, 1 - t - hogging, 1, 1]
    )


@pytest.mark.parametrize(("plf", "flagged"), [(1060, False), (1070, True)])
def test_shear_at_d_is_an_exception_once_it_passes_the_allowable(plf, flagged):
    # Two spans of 4 ft: 1.25 w by the manual, and 1.5 w at d, which is 100 psi at 1,067 plf.
    beam = {"span": "4 ft", "spans": 2, "allowable": {"shear": "100 psi"}, **uniform(plf)}
    assert said(alone(TIMBER | beam), "M/short_span_shear") == (
        "Shear is 84 psi by the manual's (L − 2d) / L, but at d from the support it is 100 psi, "
        "against 100 psi allowed."
        if flagged
        else None
    )


@pytest.mark.parametrize(
    ("spans", "plf", "status", "flagged"),
    [(1, 1650, "marginal", False), (2, 1320, "marginal", True), (2, 1400, "fail", False)],
)
def test_shear_that_is_already_over_is_queried_only_if_marginal_and_flattered(
    spans, plf, status, flagged
):
    beam = {"span": "4 ft", "spans": spans, "allowable": {"shear": "100 psi"}, **uniform(plf)}
    result = alone(TIMBER | beam)
    assert check_of(result, "M/shear").status == status
    assert ("M/short_span_shear" in warned(result)) == flagged


@pytest.mark.parametrize(("plf", "flagged"), [(2390, False), (2430, True)])
def test_shear_at_d_is_compared_with_the_nds(plf, flagged):
    # 180 psi x 1.25 is reached at d by 2,400 plf.
    beam = {"span": "4 ft", "spans": 2, "allowable": {"shear": "300 psi"}, **uniform(plf)}
    message = said(alone(TIMBER | beam), "M/nds_exceeded") or ""
    assert ("at d from the support it is at 101% of the NDS value" in message) == flagged
    assert ("Horizontal shear" in message) == flagged


@pytest.mark.parametrize(
    ("beam", "pounds"),
    [
        # Joists of 1,600 lb at 1, 3, 5, 7 and 9 ft.
        ({}, 1600 * 2.5),
        ({"bearing_length": "12 in"}, 1600 * 2.25),
        ({"loads": [point(1000, 8)]}, 1600 * 2.5 + 800),
        ({"loads": [point(1000, 2)]}, 1600 * 2.5 + 800),
    ],
)
def test_spread_members_are_put_back_with_one_at_d_from_the_face(beam, pounds):
    result = under_joists(TIMBER | beam, joists={"spacing": "2 ft"})
    assert figure_of(result, "M/point_load_shear") == approx(pounds / 16)


@pytest.mark.parametrize(("psi", "flagged"), [(249, True), (251, False)])
def test_spread_members_that_would_fail_as_point_loads_are_an_exception(psi, flagged):
    result = under_joists(
        TIMBER | {"allowable": {"shear": f"{psi} psi"}}, joists={"spacing": "2 ft"}
    )
    message = said(result, "M/short_span_shear") or ""
    assert ("as point loads at their worst it is 250 psi" in message) == flagged


@pytest.mark.parametrize(
    ("unbraced", "effective"),
    [(83, 2.06 * 83), (84, 1.63 * 84 + 36), (171.5, 1.63 * 171.5 + 36), (172, 1.84 * 172)],
)
def test_the_effective_length_and_stability_factor_of_a_timber(unbraced, effective):
    stated = {"bending": "1000 psi", "Emin": "500 ksi"}
    beam = {"span": "20 ft", "unbraced_length": f"{unbraced} in", "allowable": stated}
    result = alone(TIMBER | beam | uniform(10))
    r = 1.2 * 500_000 * 2**2 / (effective * 12) / 1000
    factor = (1 + r) / 1.9 - sqrt(((1 + r) / 1.9) ** 2 - r / 0.95)  # NDS 3.3-6
    assert figure_of(result, "M/bending:allowed") == approx(1000 * factor)
    assert any("3.3.3" in each.source for each in result.references)


def test_the_nds_comparison_takes_the_stability_factor_too():
    # CL = 0.5739 on 1,237.5 psi with the NDS's own Emin, whatever the design states.
    beam = {"unbraced_length": "10 ft", "allowable": {"Emin": "900 ksi"}, **uniform(100)}
    bending = check_of(alone(WOOD | beam), "M/bending")
    assert bending.nds_ratio == approx(bending.demand / (0.5739 * 1237.5), rel=1e-3)


@pytest.mark.parametrize(("unbraced", "over"), [(452, False), (454, True)])
def test_a_timber_fails_past_a_slenderness_of_50(unbraced, over):
    result = alone(TIMBER | {"span": "40 ft", "unbraced_length": f"{unbraced} in", **uniform(1)})
    found = [(each.ratio, each.status) for each in result.checks if each.name == "slenderness"]
    assert found == [(approx(sqrt(1.84 * unbraced * 12) / 2 / 50), "fail")] * over


@pytest.mark.parametrize(
    ("beam", "assumed"),
    [
        ({}, True),
        ({"size": "(3) 2x4"}, True),
        ({"size": "4x4"}, False),
        ({"unbraced_length": "0 in"}, False),
        ({"unbraced_length": "2 ft"}, False),
    ],
)
def test_bracing_of_a_deep_timber_is_a_listed_assumption(beam, assumed):
    line = "M: its compression edge is held in line, and its ends against rolling."
    assert (line in alone(WOOD | uniform(10) | beam).assumptions) == assumed


def test_a_square_timber_does_not_buckle():
    result = alone(WOOD | {"size": "4x4", "unbraced_length": "10 ft", **uniform(10)})
    assert "C_L" not in steps_of(result, "M/bending")


def test_a_notch_on_a_simple_span_leaves_bending_alone_but_not_under_an_overhang():
    notched = TIMBER | {"notch": "3 in", "loads": [point(1000, 5)]}
    result = alone(notched)
    assert figure_of(result, "M/bending") == approx(30_000 / 48)
    assert any("3.4.3.2" in each.source for each in result.references)
    overhung = alone(notched | {"overhangs": ["0 ft", "1 ft"]})
    assert figure_of(overhung, "M/bending") == approx(30_000 / 27)


@pytest.mark.parametrize(
    ("beam", "assumed"),
    [
        # Unbraced over 30 ft it allows 14,746 psi, which is 728.5 plf.
        ({"span": "30 ft", **uniform(725)}, True),
        ({"span": "30 ft", **uniform(732)}, False),
        (uniform(20_000), True),  # over, but for no want of bracing
        ({"unbraced_length": "5 ft"}, False),
        ({"unbraced_length": "0 ft"}, False),
        ({"size": "HSS8x8x3/16"}, False),
    ],
)
def test_steel_that_needs_no_bracing_says_so(beam, assumed):
    line = "M: its flanges are held in line at the supports. It needs no other bracing."
    assert (line in alone(WEIGHTLESS | uniform(100) | beam).assumptions) == assumed


def test_the_question_about_bracing_offers_the_length_that_would_do():
    # 900 plf gives 18,216 psi, so 360 x 14,746 / 18,216 = 291 in, cut to a half foot.
    (question,) = alone(WEIGHTLESS | {"span": "30 ft", **uniform(900)}).questions
    assert question.text.endswith("it allows 14,746 psi, and the ratio is 1.24.")
    assert [dict(answer.changes) for answer in question.answers] == [
        {"members.0.unbraced_length": "360 in"},
        {"members.0.unbraced_length": "288 in"},
    ]


@pytest.mark.parametrize(
    ("beam", "listed"),
    [({}, True), ({"unbraced_length": "0 in"}, False), ({"size": "(2) L4x4x1/2"}, False)],
)
def test_a_single_angles_sideways_movement_is_not_checked(beam, listed):
    result = alone(WEIGHTLESS | {"size": "L4x4x1/2", **uniform(10)} | beam)
    line = "M: a single angle's sideways movement, and the sag that it adds."
    assert (line in result.not_checked) == listed

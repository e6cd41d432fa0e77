"""A beam's drawn loads and curves, point by point against closed forms."""

from dataclasses import astuple
from itertools import pairwise
from math import sqrt

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.beam import Beam, LineLoad, PointLoad, solve
from tests.calcs.engine.figures import alone
from tests.calcs.engine.test_beams import WEIGHTLESS, point, uniform

EI = 29e6 * 393  # an HP12x53


def drawn(beam, criteria="mndot"):
    return alone(WEIGHTLESS | beam, criteria).members[0].diagram


def assert_follows(points, formula, length=120):
    """To four figures of the greatest, from end to end, in steps of a sixtieth at most."""
    places = [x for x, _ in points]
    assert (places[0], places[-1]) == (0, length)
    assert all(0 <= b - a <= length / 60 + 0.011 for a, b in pairwise(places))
    greatest = max(abs(formula(x)) for x in places)
    assert [y for _, y in points] == approx([formula(x) for x in places], abs=7e-4 * greatest)


def flat(pairs):
    return [number for pair in pairs for number in pair]


def test_a_uniform_load_on_a_simple_span():
    diagram = drawn(uniform(1200))  # 100 lb/in
    assert (diagram.length, diagram.supports, diagram.note) == (120, (0, 120), "")
    assert diagram.reactions == approx((6000, 6000))
    assert list(map(astuple, diagram.loads)) == [(0, 120, 1200, 1200)]
    assert diagram.shear.points == ((0, 0), (0, 6000), (120, -6000), (120, 0))
    assert flat(diagram.shear.peaks) == approx([0, 6000, 120, -6000])
    assert [x for x, _ in diagram.moment.points] == list(range(0, 121, 2))
    assert_follows(diagram.moment.points, lambda x: 50 * x * (120 - x) / 12)
    assert flat(diagram.moment.peaks) == approx([60, 15_000])
    assert_follows(
        diagram.deflection.points, lambda x: 100 * x * (120**3 - 240 * x**2 + x**3) / (24 * EI)
    )
    assert flat(diagram.deflection.peaks) == approx([60, 500 * 120**4 / (384 * EI)])


def test_a_point_load_draws_straight_lines_and_a_jump():
    diagram = drawn({"loads": [point(1000, 7.5)]})
    assert list(map(astuple, diagram.loads)) == [(90, 90, 1000, 1000)]
    assert diagram.reactions == approx((250, 750))
    assert diagram.shear.points == ((0, 0), (0, 250), (90, 250), (90, -750), (120, -750), (120, 0))
    assert flat(diagram.shear.peaks) == approx([0, 250, 90, -750])
    assert diagram.moment.points == ((0, 0), (90, 1875), (120, 0))

    def sag(x):  # P b x (L^2 - b^2 - x^2) / (6 EI L), from either end
        x, b = (x, 30) if x <= 90 else (120 - x, 90)
        return 1000 * b * x * (120**2 - b**2 - x**2) / (6 * EI * 120)

    assert_follows(diagram.deflection.points, sag)
    lowest = sqrt((120**2 - 30**2) / 3)
    assert flat(diagram.deflection.peaks) == approx([lowest, sag(lowest)])
    assert round(lowest, 2) in [x for x, _ in diagram.deflection.points]


def test_a_triangular_load_curves_all_three():
    diagram = drawn({"loads": [{"linear": "0 plf; 1200 plf"}]})  # W = 6,000 lb
    assert list(map(astuple, diagram.loads)) == [(0, 120, 0, 1200)]
    assert_follows(diagram.shear.points[1:-1], lambda x: 2000 - 6000 * (x / 120) ** 2)
    assert_follows(diagram.moment.points, lambda x: 2000 * x * (1 - (x / 120) ** 2) / 12)
    assert flat(diagram.moment.peaks) == approx([120 / sqrt(3), 2 * 60_000 / (9 * sqrt(3))])
    assert_follows(
        diagram.deflection.points,
        lambda x: 6000 * x * (3 * x**4 - 10 * 120**2 * x**2 + 7 * 120**4) / (180 * EI * 120**2),
    )


def test_two_spans_label_the_hogging_peak_and_the_first_sagging_one():
    diagram = drawn({"spans": 2, **uniform(1200)})
    assert diagram.reactions == approx((4500, 15_000, 4500))
    near = lambda x: min(x, 240 - x)  # noqa: E731
    assert_follows(diagram.moment.points, lambda x: near(x) * (4500 - 50 * near(x)) / 12, 240)
    assert flat(diagram.moment.peaks) == approx([45, 9 / 128 * 120_000, 120, -15_000])
    assert sorted(flat(diagram.shear.peaks)) == approx([-7500, 120, 120, 7500])


def test_a_load_on_a_tip_lifts_the_span():
    diagram = drawn({"overhangs": ["0 ft", "5 ft"], "held_down": True, "loads": [point(1000, 15)]})
    assert (diagram.length, diagram.supports) == (180, (0, 120))
    assert diagram.reactions == approx((-500, 1500))
    assert diagram.moment.points == ((0, 0), (120, -5000), (180, 0))
    assert flat(diagram.moment.peaks) == approx([120, -5000])

    def sag(x):  # AISC beam diagram 26
        if x <= 120:
            return -1000 * 60 * x * (120**2 - x**2) / (6 * EI * 120)
        return 1000 * (x - 120) * (2 * 60 * 120 + 180 * (x - 120) - (x - 120) ** 2) / (6 * EI)

    assert_follows(diagram.deflection.points, sag, 180)
    highest = 120 / sqrt(3)
    assert flat(diagram.deflection.peaks) == approx([highest, sag(highest), 180, sag(180)])


def test_loads_in_one_place_are_drawn_as_one_and_an_empty_one_is_not_drawn():
    loads = [
        {"uniform": "120 plf"},
        {"linear": "240 plf; 600 plf"},
        {"uniform": "60 plf", "from": "2 ft", "to": "4 ft"},
        point(100, 3),
        point(50, 3, case="equipment"),
        point(0, 7),
    ]
    assert flat(sorted(map(astuple, drawn({"loads": loads}).loads))) == approx(
        [0, 120, 360, 720, 24, 48, 60, 60, 36, 36, 150, 150]
    )


def test_a_wheel_is_drawn_where_it_bends_the_beam_most():
    diagram = drawn({"loads": [{"wheels": "1000 lb", "case": "equipment"}]})
    assert flat(map(astuple, diagram.loads)) == approx([60, 60, 1000, 1000])
    assert diagram.note == "Loads are placed for the greatest moment, and anew for deflection."
    assert flat(diagram.deflection.peaks) == approx([60, 1000 * 120**3 / (48 * EI)])


@pytest.mark.parametrize(
    ("criteria", "note", "plf", "modulus"),
    [
        ("mndot", "Deflection leaves out live load.", 1800, 29e6),
        ("caltrans", "Deflection leaves out dead load and live load.", 1200, 30e6),
        ("aci347", "", 2100, 29e6),
    ],
)
def test_the_note_names_the_loads_that_the_deflected_shape_leaves_out(criteria, note, plf, modulus):
    cases = {"concrete": 1200, "dead": 600, "live": 300}
    loads = [{"uniform": f"{size} plf", "case": case} for case, size in cases.items()]
    diagram = drawn({"loads": loads}, criteria)
    assert diagram.note == note
    sag = 5 * plf / 12 * 120**4 / (384 * modulus * 393)
    assert flat(diagram.deflection.peaks) == approx([60, sag])


def test_an_unknown_deflection_is_not_drawn():
    diagram = drawn(uniform(1200), "caltrans")
    assert (diagram.deflection.points, diagram.deflection.peaks, diagram.note) == ((), (), "")


def test_of_two_span_counts_the_one_with_the_greater_moment_is_drawn_throughout():
    diagram = drawn({"spans": "2 or 3", **uniform(1200)})
    assert (diagram.length, diagram.deflection.points[-1][0]) == (240, 240)


@pytest.mark.parametrize(("tip", "labels"), [(9.7, 1), (10.1, 2)])
def test_a_peak_under_2_percent_of_the_greatest_is_not_labeled(tip, labels):
    # Hogging is 10 T and sagging 5,000 - 5 T, which are as 2 to 100 at T = 9.9.
    solution = solve(Beam(110, (0, 100), 1), [PointLoad(50, 200), PointLoad(110, tip)])
    assert len(solution.curve("moment").peaks) == labels


@pytest.mark.parametrize(("force", "shown"), [(2469.12, 1235), (0.0246912, 0.01235)])
def test_points_keep_four_figures_and_hundredths_of_an_inch(force, shown):
    curve = solve(Beam(20.246, (0, 20.246), 1), [PointLoad(10.123, force)]).curve("shear")
    assert flat(curve.points[1:4]) == approx([0, shown, 10.12, shown, 10.12, -shown], rel=1e-9)
    assert curve.peaks[0][1] == approx(force / 2, rel=1e-9)


def test_an_unloaded_beam_draws_flat_with_no_labels():
    curve = solve(Beam(10, (0, 10), 1), [LineLoad(0, 10, 0, 0)]).curve("moment")
    assert (curve.points, curve.peaks) == (((0, 0), (10, 0)), ())

"""Textbook beam formulas, with w = 10 lb/in, P = 1,000 lb, L = 120 in and EI = 10⁸ lb-in²."""

from math import inf, nan, sqrt

import pytest

from calcs.engine.beam import Beam, LineLoad, PointLoad, solve, worst_placements

approx = pytest.approx

W, P, L, EI = 10.0, 1000.0, 120.0, 1e8
SIMPLE = Beam(L, (0, L), EI)


def equal_spans(count, held_down=False):
    return Beam(count * L, tuple(i * L for i in range(count + 1)), EI, held_down)


def uniform(length):
    return LineLoad(0, length, W, W)


def test_uniform_load_on_a_simple_span():
    solution = solve(SIMPLE, [uniform(L)])
    assert solution.reactions == approx((W * L / 2, W * L / 2))
    assert solution.peak_shear == approx((W * L / 2, 0))
    assert solution.peak_moment == approx((W * L**2 / 8, L / 2))
    assert solution.peak_deflection == approx((5 * W * L**4 / (384 * EI), L / 2))


def test_point_load_off_center():
    b = 30
    solution = solve(SIMPLE, [PointLoad(L - b, P)])
    assert solution.peak_moment == approx((P * b * (L - b) / L, L - b))
    assert solution.peak_deflection == approx(
        (P * b * (L**2 - b**2) ** 1.5 / (9 * sqrt(3) * L * EI), sqrt((L**2 - b**2) / 3))
    )
    assert solution.shear_at(L - b, "left") == approx(P * b / L)
    assert solution.shear_at(L - b, "right") == approx(-P * (L - b) / L)
    assert solution.shear_at(0, "left") == solution.shear_at(L, "right") == 0


def test_triangular_load():
    solution = solve(SIMPLE, [LineLoad(0, L, 0, W)])
    assert solution.reactions == approx((W * L / 6, W * L / 3))
    assert solution.peak_moment == approx((W * L**2 / (9 * sqrt(3)), L / sqrt(3)))
    assert solution.peak_deflection.at == approx(L * sqrt(1 - sqrt(8 / 15)))
    assert solution.peak_deflection.value == approx(0.006522 * W * L**4 / EI, rel=1e-4)


def test_shear_peaks_where_a_line_load_changes_sign():
    solution = solve(Beam(L, (0, L), EI, held_down=True), [LineLoad(0, L, -W, W)])
    assert solution.curve("shear").peaks == (approx((0, -W * L / 6)), approx((L / 2, W * L / 12)))


@pytest.mark.parametrize(
    ("count", "moment", "reaction", "deflection"),
    [(2, 1 / 8, 10 / 8, 0.0054), (3, 1 / 10, 11 / 10, 0.0069), (4, 3 / 28, 32 / 28, 0.0065)],
)
def test_equal_continuous_spans(count, moment, reaction, deflection):
    solution = solve(equal_spans(count), [uniform(count * L)])
    assert solution.peak_moment == approx((-moment * W * L**2, L))
    assert max(solution.reactions) == approx(reaction * W * L)
    assert solution.peak_deflection.value == approx(deflection * W * L**4 / EI, rel=0.01)


def test_peaks_within_part_of_the_beam():
    solution = solve(equal_spans(3), [uniform(3 * L)])
    assert solution.moment_between(0.1 * L, 0.7 * L) == approx((0.08 * W * L**2, 0.4 * L))
    assert solution.moment_between(0.1 * L, 0.2 * L) == approx((0.06 * W * L**2, 0.2 * L))
    assert solution.deflection_between(L, 2 * L) == approx((W * L**4 / (1920 * EI), 1.5 * L))
    assert solution.deflection_between(3 * L, 3 * L) == approx((0, 3 * L), abs=1e-12)


def test_unequal_spans():
    solution = solve(Beam(336, (0, 144, 336), EI), [uniform(336)])
    assert solution.moment_at(144) == approx(-W * (144**3 + 192**3) / (8 * 336))


def test_load_at_the_tip_of_an_overhang():
    a = 48
    solution = solve(Beam(L + a, (0, L), EI, held_down=True), [PointLoad(L + a, P)])
    assert solution.reactions == approx((-P * a / L, P * (L + a) / L))
    assert solution.peak_deflection == approx((P * a**2 * (L + a) / (3 * EI), L + a))
    assert solution.deflection_between(0, L) == approx(
        (-P * a * L**2 / (9 * sqrt(3) * EI), L / sqrt(3))
    )
    assert not solution.tips


def test_a_beam_that_cannot_stand_tips_and_gives_the_held_down_figures():
    solution = solve(Beam(L + 48, (0, L), EI), [PointLoad(L + 48, P)])
    assert solution.tips
    assert solution.reactions == approx((-400, 1400))


def test_an_unloaded_span_lifts_off_unless_held_down():
    held = solve(equal_spans(2, held_down=True), [PointLoad(L / 2, P)])
    assert held.reactions == approx((13 * P / 32, 11 * P / 16, -3 * P / 32))
    assert held.peak_moment.value == approx(13 * P * L / 64)
    free = solve(equal_spans(2), [PointLoad(L / 2, P)])
    assert (free.lifted, free.tips) == ((2,), False)
    assert free.reactions == approx((P / 2, P / 2, 0))
    assert free.peak_moment.value == approx(P * L / 4)
    assert free.deflection_at(2 * L) == approx(-P * L**3 / (16 * EI))


@pytest.mark.parametrize("at", [L, L + 1e-11, L - 1e-11])
def test_a_load_on_a_support_reaches_the_reaction_and_not_the_shear(at):
    solution = solve(SIMPLE, [PointLoad(at, 2000), PointLoad(L / 2, 500)])
    assert solution.reactions == approx((250, 2250))
    assert abs(solution.peak_shear.value) == approx(250)


@pytest.mark.parametrize("apart", [0, 1e-12])
def test_coincident_loads_add(apart):
    solution = solve(SIMPLE, [PointLoad(60, 1500), PointLoad(60 + apart, -500)])
    assert solution.peak_moment.value == approx(1000 * L / 4)
    assert abs(solution.peak_shear.value) == approx(500)


def test_an_unloaded_beam_is_at_rest():
    solution = solve(equal_spans(2), [])
    assert (solution.reactions, solution.tips, solution.peak_moment.value) == ((0, 0, 0), False, 0)
    assert solution.curve("moment").peaks == ()


@pytest.mark.parametrize(
    "load",
    [
        PointLoad(-0.01, P),
        PointLoad(L + 0.01, P),
        PointLoad(nan, P),
        LineLoad(0, L + 1, W, W),
        LineLoad(50, 40, W, W),
    ],
)
def test_a_load_off_the_member_is_refused(load):
    with pytest.raises(ValueError, match=r"off the member|before it starts"):
        solve(SIMPLE, [load])


@pytest.mark.parametrize(
    "arguments",
    [
        (0, (0, 0), EI),
        (L, (0, L), 0),
        (L, (0,), EI),
        (L, (L, 0), EI),
        (L, (0, 60, 60), EI),
        (L, (0, L + 1), EI),
        (L, (0, nan), EI),
    ],
)
def test_an_impossible_beam_is_refused(arguments):
    with pytest.raises(ValueError, match=r"needs|off the member"):
        Beam(*arguments)


@pytest.mark.parametrize("force", [nan, inf])
def test_a_solve_that_does_not_balance_raises(force):
    with pytest.raises(ArithmeticError):
        solve(SIMPLE, [PointLoad(30, force)])


def test_curves_keep_jumps_and_exact_peaks():
    solution = solve(SIMPLE, [PointLoad(30, P)])
    shear = solution.curve("shear")
    assert shear.points == ((0, 0), (0, 750), (30, 750), (30, -250), (L, -250), (L, 0))
    assert shear.peaks == ((0, 750), (30, -250))
    assert solution.curve("moment").peaks == ((30, 750 * 30 / 12),)
    assert 60 <= len(solution.curve("deflection").points) <= 65


def test_two_wheels_on_a_simple_span():
    base = 48
    worst = worst_placements(
        SIMPLE,
        [],
        [PointLoad(0, P), PointLoad(base, P)],
        (-base, L),
        {
            "moment": lambda solution: solution.peak_moment.value,
            "shear": lambda solution: abs(solution.peak_shear.value),
        },
    )
    assert worst["moment"].peak_moment.value == approx(P * (L - base / 2) ** 2 / (2 * L))
    assert abs(worst["shear"].peak_shear.value) == approx(P * (2 - base / L))


def test_one_wheel_hogs_two_spans_most_at_l_over_root_three():
    hogging = {"hogging": lambda solution: -solution.moment_at(L)}
    beam = equal_spans(2, held_down=True)
    worst = worst_placements(beam, [], [PointLoad(0, P)], (0, 2 * L), hogging)["hogging"]
    assert worst.moment_at(L) == approx(-P * L / (6 * sqrt(3)))


def test_wheels_on_both_tips_at_once_are_found():
    train = [PointLoad(0, P), PointLoad(L, P)]
    total = {"total": lambda solution: sum(solution.reactions)}
    worst = worst_placements(Beam(L, (30, 90), EI, True), [], train, (-L, L), total)["total"]
    assert worst.reactions == approx((P, P))


def test_the_brink_of_tipping_is_found():
    # The beam's weight of 1,680 lb, 36 in inside the support, balances P at 60.48 in outside it.
    beam = Beam(240, (0, 156), EI)
    standing = {"reach": lambda solution: 0 if solution.tips else solution.loads[-1].at}
    worst = worst_placements(beam, [LineLoad(0, 240, 7, 7)], [PointLoad(0, P)], (0, 240), standing)
    assert worst["reach"].loads[-1].at == approx(156 + 60.48)

from math import degrees

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from calcs.engine.steps import Term, work
from calcs.engine.torsion import SERIES_BELOW, PlateGirder, warping_twist

E, G = 29e6, 29e6 / 2.6
# Plates, then J and Cw by hand. Equal flanges: (2 × 16 × 1³ + 60 × 0.5³) / 3, and 61² × 341.33 / 2.
# Unequal: (12 × 0.75³ + 48 × 0.5³ + 20 × 1.5³) / 3, and 49.125² × 108 × 1,000 / 1,108.
EQUAL = ((16, 1, 60, 0.5, 16, 1), 13.166667, 635_050.67)
UNEQUAL = ((12, 0.75, 48, 0.5, 20, 1.5), 26.1875, 235_228.06)


def twist(plates, spacing, uniform, midspan):
    def given(value):
        return Term("x", value, "", "")

    girder = PlateGirder(*map(given, plates), given(E))
    return warping_twist(girder, given(spacing), given(uniform), given(midspan))


def by_collocation(torsion, warping, spacing, uniform, midspan, fixed):
    """Integrate the differential equation over half the bay, in units of that half."""
    half = spacing / 2
    stiffness = G * torsion * half**2 / (E * warping)
    unit = (uniform * half + midspan) * half**3 / (E * warping)
    load, end_torque = np.array([uniform * half, midspan / 2]) / (uniform * half + midspan)

    def rates(_, phi):
        return np.vstack([phi[1], phi[2], phi[3], stiffness * phi[2] + load])

    def conditions(crossframe, middle):
        return [crossframe[0], crossframe[1 if fixed else 2], middle[1], middle[3] + end_torque]

    solved = solve_bvp(rates, conditions, np.linspace(0, 1, 50), np.zeros((4, 50)), tol=1e-7)
    assert solved.success
    return degrees(solved.y[0, -1] * unit)


@pytest.mark.parametrize("girder", [EQUAL, UNEQUAL])
@pytest.mark.parametrize("spacing", [1e-3, 5, 20, 300, 2400])
@pytest.mark.parametrize("torques", [(900, 0), (0, 120_000), (900, 120_000)])
def test_agrees_with_a_numerical_solution(girder, spacing, torques):
    plates, *constants = girder
    ours = twist(plates, spacing, *torques)
    for term, fixed in ((ours.fixed, True), (ours.free, False)):
        expected = by_collocation(*constants, spacing, *torques, fixed)
        assert term.value == pytest.approx(expected, rel=1e-6, abs=0)


def test_a_very_long_bay_twists_as_in_pure_torsion():
    plates, torsion, _ = EQUAL
    spacing = 1e9
    expected = degrees((900 * spacing**2 / 8 + 120_000 * spacing / 4) / (G * torsion))
    ours = twist(plates, spacing, 900, 120_000)
    assert (ours.fixed.value, ours.free.value) == pytest.approx((expected, expected), rel=1e-5)


def test_the_series_meets_the_closed_form():
    plates, torsion, warping = EQUAL
    spacing = 2 * SERIES_BELOW * (E * warping / (G * torsion)) ** 0.5
    below, above = (twist(plates, spacing * factor, 900, 0) for factor in (1 - 1e-6, 1 + 1e-6))
    assert below.free.value * (1 + 8e-6) == pytest.approx(above.free.value, rel=1e-7, abs=0)
    assert "tanh" not in str(work([below.free], set()))
    assert "tanh" in str(work([above.free], set()))


def test_the_steps_show_the_section_constants():
    steps = {step.symbol: step for step in work([twist(UNEQUAL[0], 300, 900, 0).fixed], set())}
    assert (steps["J"].shown, steps["C_w"].shown) == ("26.19", "235,228")


def test_a_plate_of_no_size_is_refused():
    with pytest.raises(ValueError, match="above zero"):
        twist((16, 0, 60, 0.5, 16, 1), 300, 900, 0)

"""The twist of a plate girder midway between two crossframes, by the theory of warping torsion.

The twist φ solves E Cw φ'''' − G J φ'' = m, with φ = 0 at each crossframe. Each closed form is
written as the twist that the flanges' sideways bending alone would allow, times a factor of at most
1 for the help of St. Venant torsion. Distortion of the crossframes and the web is left out.
"""

from dataclasses import dataclass

from calcs.engine.steps import PI, Expression, Term, sqrt, tanh

CLAUSE = "Warping torsion theory"
# Below this the closed forms subtract nearly equal numbers, and their series are good to 1e-7.
SERIES_BELOW = 0.02


@dataclass(frozen=True)
class PlateGirder:
    """Inches and psi. `web_depth` is clear between the flanges."""

    top_width: Term
    top_thickness: Term
    web_depth: Term
    web_thickness: Term
    bottom_width: Term
    bottom_thickness: Term
    E: Term


@dataclass(frozen=True)
class WarpingTwist:
    """Degrees. A girder running on past the crossframes is `fixed` where the next bays are loaded
    alike, and is nearer `free` where they are not."""

    fixed: Term
    free: Term


def warping_twist(
    girder: PlateGirder, spacing: Term, uniform_torque: Term, midspan_torque: Term
) -> WarpingTwist:
    """For crossframes `spacing` inches apart, under torques in lb-in/in and lb-in."""
    if not all(term.value > 0 for term in (*vars(girder).values(), spacing)):
        raise ValueError("A girder's plates, modulus and crossframe spacing must be above zero.")
    shear_modulus = Term("G", girder.E / 2.6, "psi", "Shear modulus, for a Poisson's ratio of 0.3")
    warping, torsion = _warping_constant(girder), _torsion_constant(girder)
    bending_length = sqrt(girder.E * warping / (shear_modulus * torsion))
    a = Term("a", bending_length, "in", "Torsional bending length", CLAUSE)
    u = Term("u", spacing / (2 * a), "", "Half the crossframe spacing over that length", CLAUSE)
    k_fixed, k_uniform, k_midspan = _st_venant_factors(u)
    m, torque = uniform_torque, midspan_torque
    fixed = k_fixed * (m * spacing**4 / 384 + torque * spacing**3 / 192)
    free = k_uniform * 5 * m * spacing**4 / 384 + k_midspan * torque * spacing**3 / 48

    def in_degrees(symbol: str, twist: Expression, ends: str) -> Term:
        angle = twist / (girder.E * warping) * 180 / PI
        return Term(symbol, angle, "deg", f"Twist between crossframes, ends {ends}", CLAUSE)

    return WarpingTwist(
        in_degrees("φ_fixed", fixed, "fixed against warping"),
        in_degrees("φ_free", free, "free to warp"),
    )


def _torsion_constant(girder: PlateGirder) -> Term:
    plates = (
        girder.top_width * girder.top_thickness**3
        + girder.web_depth * girder.web_thickness**3
        + girder.bottom_width * girder.bottom_thickness**3
    )
    return Term("J", plates / 3, "in4", "Torsion constant", CLAUSE)


def _warping_constant(girder: PlateGirder) -> Term:
    def lateral_inertia(symbol: str, width: Term, thickness: Term, flange: str) -> Term:
        return Term(symbol, thickness * width**3 / 12, "in4", f"Lateral inertia of the {flange}")

    top = lateral_inertia("I_top", girder.top_width, girder.top_thickness, "top flange")
    bottom = lateral_inertia("I_bot", girder.bottom_width, girder.bottom_thickness, "bottom flange")
    between = girder.web_depth + (girder.top_thickness + girder.bottom_thickness) / 2
    h = Term("h_o", between, "in", "Distance between the flanges' centers")
    return Term("C_w", h**2 * top * bottom / (top + bottom), "in6", "Warping constant", CLAUSE)


def _st_venant_factors(u: Term) -> tuple[Term, Term, Term]:
    if u.value < SERIES_BELOW:
        fixed, uniform, midspan = 1 - u**2 / 10, 1 - 61 * u**2 / 150, 1 - 2 * u**2 / 5
    else:  # with tanh alone, since cosh and sinh overflow on a long bay
        fixed = 12 * (u - 2 * tanh(u / 2)) / u**3
        uniform = 4.8 * (u**2 / 2 - tanh(u) * tanh(u / 2)) / u**4
        midspan = 3 * (u - tanh(u)) / u**3
    return (
        Term("k", fixed, "", "St. Venant factor, fixed ends", CLAUSE),
        Term("k_m", uniform, "", "St. Venant factor, free ends, uniform torque", CLAUSE),
        Term("k_T", midspan, "", "St. Venant factor, free ends, midspan torque", CLAUSE),
    )

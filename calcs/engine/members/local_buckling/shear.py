"""Buckling of a thin web in shear (AISC 360 G)."""

from math import sqrt as square_root

from calcs.engine.members.local_buckling.plates import (
    allowed_stress,
    diameter_ratio,
)
from calcs.engine.members.steel import AISC_MODULUS, Metal
from calcs.engine.steps import Expression, Term, sqrt

# The plate buckling coefficient kv, of G2.1, G4 and G3.
_KV_ROLLED = 5.34
_KV_TUBE = 5.0
_KV_ANGLE = 1.2


def shear_buckling_stress(steel: Metal) -> Term | None:
    """The allowable shear stress of a web that buckles before it yields (AISC 360 G2 to G5)."""
    yielding = 0.6 * steel.yield_stress
    if steel.round:
        clause = "AISC 360 G5"
        stress = 0.78 * AISC_MODULUS / diameter_ratio(steel) ** 1.5
    else:
        clause, coefficient = _shear_coefficient(steel)
        stress = yielding * Term("C_v", coefficient, "", "Shear buckling coefficient", clause)
    if stress.value >= yielding.value:
        return None
    return allowed_stress(
        steel, "F_lv", Term("F_nv", stress, "psi", "Shear buckling stress", clause)
    )


def _shear_coefficient(steel: Metal) -> tuple[str, Expression]:
    """The clause, and Cv1 for a rolled web or Cv2 for a tube or an angle."""
    if steel.webbed:
        clause, kv, slenderness = "AISC 360 G2.1", _KV_ROLLED, steel.web_height / steel.web
    elif steel.rectangular:
        clause, kv, slenderness = "AISC 360 G4", _KV_TUBE, steel.web_height / steel.wall
    else:
        clause, kv, slenderness = "AISC 360 G3", _KV_ANGLE, steel.depth / steel.wall
    ratio = Term("λ_v", slenderness, "", "Slenderness of the web", clause)
    stiffness = kv * AISC_MODULUS / steel.yield_stress
    if steel.webbed or ratio.value <= 1.37 * square_root(stiffness.value):
        return clause, 1.10 * sqrt(stiffness) / ratio
    return clause, 1.51 * stiffness / ratio**2

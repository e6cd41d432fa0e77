"""The widths and slenderness of the plates that make up a steel shape (AISC 360 B4.1)."""

from calcs.engine.members.steel import AISC_MODULUS, Metal
from calcs.engine.steps import Expression, Term, sqrt

RATIOS = "AISC 360 Table B4.1"


def allowed_stress(steel: Metal, symbol: str, nominal: Term) -> Term:
    steel.sheet.method("local_buckling")
    stress = nominal / steel.sheet.rule("local_buckling_safety_factor")
    return Term(symbol, stress, "psi", "Stress that local buckling allows", nominal.clause)


def yield_root(steel: Metal) -> Expression:
    return sqrt(AISC_MODULUS / steel.yield_stress)


def is_channel(steel: Metal) -> bool:
    return steel.shape.family in ("C", "MC")


def full_width(steel: Metal) -> Term:
    if not steel.member.remaining.width:
        return steel.ply
    return Term("b_f0", steel.shape.flange_width, "in", "New flange width")


def outstand(steel: Metal) -> Expression:
    return full_width(steel) if is_channel(steel) else full_width(steel) / 2


def flat_width(steel: Metal) -> Term:
    flat = full_width(steel) - 2 * steel.corner
    return Term("b", flat, "in", "Flat of the flange", "AISC 360 B4.1b")


def diameter_ratio(steel: Metal) -> Term:
    return Term("λ_D", steel.depth / steel.wall, "", "Diameter over the wall", RATIOS)

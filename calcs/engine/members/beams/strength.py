"""Bending and shear of a beam, with the buckling of its compression edge."""

from dataclasses import dataclass

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.members.beams.forces import Forces
from calcs.engine.members.beams.timber_shear import check_timber_shear, depth_left
from calcs.engine.members.steel import Metal
from calcs.engine.members.stock import Stock
from calcs.engine.members.wood import MECHANICS, Wood
from calcs.engine.page import Verdict
from calcs.engine.quantities import feet_inches
from calcs.engine.steps import Term, atan, cos, least, sin, sqrt

CANTED = "Caltrans Falsework Manual 5-4.04"
_STABILITY = "NDS 3.3.3"
_MOST_SLENDER = 50


@dataclass(frozen=True)
class Stresses:
    """What the longest span is worked out from. `unbraced` is what an unbraced flange allows."""

    bending: Verdict
    shear: Verdict
    unbraced: Term | None


def cant_of(member: BeamMember) -> Term | None:
    if not member.cross_slope:
        return None
    slope = Term("i", member.cross_slope, "%", "Cross slope")
    return Term("θ", atan(slope / 100), "deg", "Cant", CANTED)


def check_strength(member: BeamMember, stock: Stock, forces: Forces) -> Stresses:
    page, moment = stock.page, forces.moment
    modulus = _working_modulus(member, stock, forces)
    if cant := cant_of(member):
        both = cos(cant) / modulus + sin(cant) / stock.weak_modulus
        stress = Term("f_b", 12 * moment * both, "psi", "Bending stress about both axes", CANTED)
    else:
        stress = Term("f_b", 12 * moment / modulus, "psi", "Bending stress", MECHANICS)
    if isinstance(stock, Wood):
        bending = _wood_bending(member, stock, stress)
        return Stresses(bending, check_timber_shear(member, stock, forces), None)
    bending, unbraced = _steel_bending(member, stock, forces, stress)
    shear = Term("f_v", forces.shear / stock.shear_area, "psi", "Shear stress", MECHANICS)
    return Stresses(
        bending, page.check("shear", "Shear", shear, stock.allowable("shear"), MECHANICS), unbraced
    )


def _working_modulus(member: BeamMember, stock: Stock, forces: Forces) -> Term:
    simple = all(each.regular and len(each.spans) == 1 for each in forces.model.layouts)
    if isinstance(stock, Wood) and member.notch and not simple:
        net = stock.width * depth_left(stock, member.notch) ** 2 / 6
        return Term("S_n", net, "in3", "Section modulus at a notch that carries moment", MECHANICS)
    single_angle = isinstance(stock, Metal) and stock.shape.family == "L" and stock.plies == 1
    if single_angle and member.unbraced_length != 0:
        stock.page.leave_unchecked("a single angle's sideways movement, and the sag that it adds.")
        share = stock.sheet.rule("unbraced_angle")
        return Term("S_a", share * stock.modulus, "in3", "Modulus of the angle", share.clause)
    return stock.modulus


def _wood_bending(member: BeamMember, wood: Wood, stress: Term) -> Verdict:
    page, allowed, by_nds = wood.page, wood.allowable("bending"), wood.by_nds("bending")
    missing = wood.lacks("bending")
    deep = wood.depth.value > wood.ply.value
    if deep and member.unbraced_length is None:
        page.assume("its compression edge is held in line, and its ends against rolling.")
    elif deep and member.unbraced_length and allowed:
        slenderness = _slenderness(wood, member.unbraced_length)
        limit = Term("R_max", _MOST_SLENDER, "", "Greatest slenderness", _STABILITY)
        if slenderness.value > _MOST_SLENDER:
            page.check("slenderness", "Slenderness", slenderness, limit, _STABILITY, band=False)
        missing = wood.lacks("Emin")
        if stiffness := wood.allowable("Emin"):
            allowed = _less_buckling(allowed, stiffness, slenderness)
            by_nds = by_nds and _less_buckling(by_nds, stiffness, slenderness)
    verdict = page.check("bending", "Bending", stress, allowed, stress.clause, missing=missing)
    wood.compare_with_nds(verdict, by_nds.value if by_nds else None)
    return verdict


def _slenderness(wood: Wood, unbraced_length: float) -> Term:
    wood.sheet.method("timber_effective_length")
    unbraced, depth = Term("l_u", unbraced_length, "in", "Unbraced length"), wood.depth
    ratio = unbraced_length / depth.value
    effective = (
        2.06 * unbraced
        if ratio < 7
        else 1.63 * unbraced + 3 * depth
        if ratio <= 14.3
        else 1.84 * unbraced
    )
    length = Term("l_e", effective, "in", "Effective length", "NDS Table 3.3.3")
    return Term("R_B", sqrt(length * depth) / wood.ply, "", "Slenderness of one ply", _STABILITY)


def _less_buckling(braced: Term, stiffness: Term, slenderness: Term) -> Term:
    critical = Term("F_bE", 1.2 * stiffness / slenderness**2, "psi", "Buckling stress", _STABILITY)
    r = Term("r", critical / braced, "", "Buckling over braced stress")
    factor = (1 + r) / 1.9 - sqrt(((1 + r) / 1.9) ** 2 - r / 0.95)
    stability = Term("C_L", factor, "", "Beam stability factor", _STABILITY)
    return Term("F_bL", stability * braced, "psi", "Allowable bending stress, unbraced", _STABILITY)


def _steel_bending(
    member: BeamMember, steel: Metal, forces: Forces, stress: Term
) -> tuple[Verdict, Term | None]:
    page, allowed, missing, unbraced = steel.page, steel.allowable("bending"), "", None
    if not steel.closed and member.unbraced_length:
        buckling = _flange_buckling(steel, member.unbraced_length)
        allowed = Term(
            "F_bL", least(allowed, buckling), "psi", "Allowable bending stress, as braced"
        )
    elif not steel.closed and member.unbraced_length is None:
        # An overhang's free end buckles like a span of twice its length.
        layouts = forces.model.layouts
        length = max(forces.span.value, *(2 * max(each.left, each.right) for each in layouts))
        unbraced = _flange_buckling(steel, length)
        if stress.value > unbraced.value and unbraced.value < allowed.value:
            missing = (
                f"Unbraced over {feet_inches(length)}, its flange allows only "
                f"{unbraced.value:,.0f} psi. Give the unbraced length of the compression flange."
            )
        else:
            page.assume("its flanges are held in line at the supports. It needs no other bracing.")
    verdict = page.check("bending", "Bending", stress, allowed, stress.clause, missing=missing)
    return verdict, unbraced


def _flange_buckling(steel: Metal, unbraced_length: float) -> Term:
    length = Term("L_u", unbraced_length, "in", "Unbraced length")
    constant = steel.sheet.rule("flange_buckling")
    stress = constant / (length * steel.depth / (steel.ply * steel.flange))
    return Term("F_f", stress, "psi", "Stress that flange buckling allows", constant.clause)

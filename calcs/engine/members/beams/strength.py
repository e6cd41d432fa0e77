"""Bending and shear of a beam, with the buckling of its compression edge."""

from dataclasses import dataclass
from math import floor

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.members.beams.forces import Forces
from calcs.engine.members.beams.timber_shear import check_timber_shear, depth_left
from calcs.engine.members.local_buckling.bending import (
    bending_buckling_stress,
    has_slender_flange,
    out_of_range,
)
from calcs.engine.members.local_buckling.shear import shear_buckling_stress
from calcs.engine.members.overrides import reduced
from calcs.engine.members.steel import Metal
from calcs.engine.members.stock import Stock
from calcs.engine.members.wood import MECHANICS, Wood
from calcs.engine.page import ROUNDING, Page, Verdict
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
    """Bending and shear of a beam (MnDOT 5-393.205), about both axes where it is canted."""
    moment = forces.moment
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
    return Stresses(bending, _steel_shear(stock, forces), unbraced)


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
    """Bending of a timber, with the buckling of its compression edge (NDS 3.3)."""
    page = wood.page
    allowed = wood.allowable("bending")
    by_nds = wood.by_nds("bending")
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
            by_nds = by_nds and _less_buckling(
                by_nds, wood.by_nds("Emin") or stiffness, slenderness
            )
    verdict = page.check("bending", "Bending", stress, allowed, stress.clause, missing=missing)
    wood.compare_with_nds(verdict, by_nds.value if by_nds else None)
    return verdict


def _slenderness(wood: Wood, unbraced_length: float) -> Term:
    wood.sheet.method("timber_effective_length")
    unbraced = Term("l_u", unbraced_length, "in", "Unbraced length")
    depth = wood.depth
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
    """Bending of a steel beam, with lateral buckling and that of thin plates (AISC 360 F)."""
    page = steel.page
    allowed = steel.allowable("bending")
    missing = out_of_range(steel, in_bending=True)
    unbraced = None
    thin = _thin_plate_stress(member, steel, allowed)
    if thin and not _keeps_the_sets_stress(steel):
        allowed = Term("F_bt", least(allowed, thin), "psi", "Allowable stress, with thin plates")
    if not steel.closed and member.unbraced_length:
        buckling = _flange_buckling(steel, member.unbraced_length)
        allowed = Term(
            "F_bL", least(allowed, buckling), "psi", "Allowable bending stress, as braced"
        )
    elif not steel.closed and member.unbraced_length is None:
        length = max(layout.unbraced for layout in forces.model.layouts)
        unbraced = _flange_buckling(steel, length)
        if stress.value > unbraced.value and unbraced.value < allowed.value:
            missing = missing or _ask_about_bracing(page, length, stress, unbraced)
        else:
            page.assume("its flanges are held in line at the supports. It needs no other bracing.")
    verdict = page.check("bending", "Bending", stress, allowed, stress.clause, missing=missing)
    if thin and _keeps_the_sets_stress(steel):
        _compare_with_aisc(steel, verdict, stress, thin)
    return verdict, unbraced


def _ask_about_bracing(page: Page, length: float, stress: Term, unbraced: Term) -> str:
    """Offers the bracing that would be enough, since what a flange allows falls with its length."""
    enough = floor(length * unbraced.value / stress.value / 6) * 6
    lengths = {f"Not braced in {feet_inches(length)}": length}
    lengths |= {f"Every {feet_inches(enough)}": enough} if enough else {}
    return page.ask(
        "unbraced_length",
        f"How often is its compression flange braced? Unbraced over {feet_inches(length)}, it "
        f"allows {unbraced.value:,.0f} psi, and the ratio is {stress.value / unbraced.value:.2f}.",
        {label: {"unbraced_length": f"{each:g} in"} for label, each in lengths.items()},
    )


def _thin_plate_stress(member: BeamMember, steel: Metal, compact: Term) -> Term | None:
    """What local buckling allows, about both axes of a canted beam (AISC 360 H1.1)."""
    strong = bending_buckling_stress(steel, weak=False)
    cant = cant_of(member)
    weak = bending_buckling_stress(steel, weak=True) if cant else None
    strong = strong and reduced(strong, member.reduction)
    weak = weak and reduced(weak, member.reduction)
    if cant is None or not (strong or weak):
        return strong
    about_y = sin(cant) / steel.weak_modulus
    both = cos(cant) / steel.modulus + about_y
    share = Term("s_y", about_y / both, "", "Share of the stress that is about the weak axis")
    combined = 1 / ((1 - share) / (strong or compact) + share / (weak or compact))
    return Term("F_l", combined, "psi", "What local buckling allows, both axes", "AISC 360 H1.1")


def _keeps_the_sets_stress(steel: Metal) -> bool:
    """MnDOT Example 1 allows the full stress on a sound A36 HP12x53, which is noncompact."""
    is_plain_a36 = steel.grade is None and "bending" not in steel.stated
    return steel.webbed and is_plain_a36 and not steel.worn and not has_slender_flange(steel)


def _compare_with_aisc(steel: Metal, verdict: Verdict, stress: Term, thin: Term) -> None:
    steel.page.value("local_buckling_stress", "Bending stress that AISC 360 allows", thin)
    ratio = stress.value / thin.value
    is_accepted = verdict.status in ("pass", "marginal")
    if is_accepted and ratio > max(1, verdict.ratio or 0) + ROUNDING:
        steel.page.object_to(
            verdict,
            "aisc_exceeded",
            f"Its flange is noncompact. Bending is at {ratio:.0%} of the {thin.value:,.0f} psi "
            "that AISC 360 allows for that, which is less than these criteria do.",
        )


def _steel_shear(steel: Metal, forces: Forces) -> Verdict:
    """Shear in a steel web (MnDOT 5-393.205), and its buckling where it is thin (AISC 360 G)."""
    stress = Term("f_v", forces.shear / steel.shear_area, "psi", "Shear stress", MECHANICS)
    allowed = steel.allowable("shear")
    if thin := shear_buckling_stress(steel):
        lesser = least(allowed, reduced(thin, steel.member.reduction))
        allowed = Term("F_vt", lesser, "psi", "Allowable shear stress, with a thin web")
    return steel.page.check("shear", "Shear", stress, allowed, MECHANICS)


def _flange_buckling(steel: Metal, unbraced_length: float) -> Term:
    length = Term("L_u", unbraced_length, "in", "Unbraced length")
    constant = steel.sheet.rule("flange_buckling")
    stress = constant / (length * steel.depth / (steel.ply * steel.flange))
    return Term("F_f", stress, "psi", "Stress that flange buckling allows", constant.clause)

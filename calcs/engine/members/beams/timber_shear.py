"""Horizontal shear in a timber beam (MnDOT 5-393.205, NDS 3.4.3)."""

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.members.beams.forces import EXACT, Forces, SupportShear
from calcs.engine.members.wood import MECHANICS, Wood
from calcs.engine.page import ROUNDING, Verdict
from calcs.engine.steps import Expression, Term, greatest

NEAR_A_SUPPORT = "NDS 3.4.3.1"


def depth_left(wood: Wood, notch: float) -> Term:
    return Term("d_n", wood.depth - Term("n", notch, "in", "Notch"), "in", "Depth left")


def check_timber_shear(member: BeamMember, wood: Wood, forces: Forces) -> Verdict:
    """1.5 V / (b d), with V less the load that goes straight into the support."""
    page, allowed = wood.page, wood.allowable("shear")
    if member.notch:
        wood.sheet.method("notch_shear")
        left = depth_left(wood, member.notch)
        notched = 1.5 * forces.shear / (wood.width * left) * (wood.depth / left) ** 2
        stress = Term("f_v", notched, "psi", "Horizontal shear at the notch", "NDS 3.4.3.2")
    else:
        shear = 1.5 * _design_shear(wood, forces) / (wood.width * wood.depth)
        stress = Term("f_v", shear, "psi", "Horizontal shear stress", MECHANICS)
    verdict = page.check(
        "shear", "Horizontal shear", stress, allowed, stress.clause, missing=wood.lacks("shear")
    )
    by_nds = wood.by_nds("shear")
    wood.compare_with_nds(verdict, by_nds.value if by_nds else None)
    if not member.notch:
        _compare_with_true_loads(wood, forces, verdict)
    return verdict


def _design_shear(wood: Wood, forces: Forces) -> Term:
    label = "Shear for the check"
    if forces.by_formula:
        clear: Expression = forces.span - 2 * wood.depth
        clear = clear if clear.value > 0 else greatest(clear, 0)
        return Term("V_d", forces.shear * clear / forces.span, "lb", label, MECHANICS)
    found = forces.envelope["timber_shear"]
    side = forces.support_shear(found.layout, found.solution)
    return Term("V_d", _reduced(wood, side, forces.span), "lb", label, MECHANICS)


def _reduced(wood: Wood, side: SupportShear, span: Term) -> Expression:
    shear: Expression = Term("V_s", side.whole, "lb", "Shear at the worst support", EXACT)
    if side.uniform:
        uniform = Term("V_u", side.uniform, "lb", "Its part from the uniform load", EXACT)
        is_long = side.span > 2 * side.depth
        shear = shear - (uniform * 2 * wood.depth / span if is_long else uniform)
    if side.nearby > ROUNDING:
        shear = shear - Term("W_d", side.nearby, "lb", "Spread load within d of the support")
    for number, (part, from_face) in enumerate(side.points, start=1):
        wood.sheet.method("point_load_shear")
        own = Term(f"V_{number}", part, "lb", "Its part from a point load within d", EXACT)
        x = Term(f"x_{number}", from_face, "in", "That load from the face", NEAR_A_SUPPORT)
        shear = shear - own * (1 - x / wood.depth)
    return shear if shear.value >= 0 else greatest(shear, 0)


def _compare_with_true_loads(wood: Wood, forces: Forces, verdict: Verdict) -> None:
    """The manual spreads crossing members and shortens the span. Either can flatter the shear."""
    page = wood.page
    stress = 1.5 * forces.envelope[forces.at_d].value / wood.area.value
    how = "at d from the support"
    if side := forces.shear_under_crossing_members():
        wood.sheet.method("point_load_shear")
        label = "Shear with crossing members as point loads"
        shear = Term("V_p", _reduced(wood, side, forces.span), "lb", label, NEAR_A_SUPPORT)
        points = Term("f_vp", 1.5 * shear / (wood.width * wood.depth), "psi", label, NEAR_A_SUPPORT)
        page.value("point_load_shear", label, points)
        if points.value > stress:
            stress, how = points.value, "with the crossing members as point loads at their worst"
    if not verdict.capacity or verdict.status not in ("pass", "marginal"):
        return
    assert verdict.demand is not None
    allowed = verdict.capacity.value
    if stress > max(allowed, verdict.demand.value) * (1 + ROUNDING):
        page.object_to(
            verdict,
            "short_span_shear",
            f"Shear is {verdict.demand.value:,.0f} psi by the manual's (L − 2d) / L, but {how} it "
            f"is {stress:,.0f} psi, against {allowed:,.0f} psi allowed.",
        )
    by_nds = wood.by_nds("shear")
    is_clean = verdict.status == "pass" and not verdict.objection
    if is_clean and by_nds and stress > by_nds.value * (1 + ROUNDING):
        page.object_to(
            verdict,
            "nds_exceeded",
            f"Horizontal shear passes by the manual, but {how} it is at "
            f"{stress / by_nds.value:.0%} of the NDS value for this size and grade.",
        )

"""Wood and steel posts in compression."""

from calcs.engine.members.local_buckling.bending import out_of_range
from calcs.engine.members.local_buckling.compression import post_buckling_stress
from calcs.engine.members.overrides import reduced
from calcs.engine.members.steel import CLAUSE as STEEL
from calcs.engine.members.steel import Metal
from calcs.engine.members.stock import Stock
from calcs.engine.members.wood import Wood
from calcs.engine.steps import Term, least, product, sqrt

WOOD = "MnDOT 5-393.204 D"
_NDS = "NDS 3.7.1"


def check_post(stock: Stock, load: Term, length: Term | None, prefix: str = "") -> None:
    """Slenderness and axial compression of a post (MnDOT 5-393.204 D and H, NDS 3.7.1).

    `prefix` names the checks of a member that has no page of its own, such as a brace.
    """
    page = stock.page
    is_wood = isinstance(stock, Wood)
    clause = WOOD if is_wood else STEEL
    name = f"{prefix}_compression".lstrip("_")
    label = f"{prefix} compression".strip().capitalize()
    stress = Term("f_c", load / stock.area, "psi", "Compressive stress", clause)
    if length is None:
        page.check(name, label, stress, None, clause, missing="Give its unsupported length.")
        return
    if stock.plies > 1:
        page.assume("its pieces are not taken to act together against buckling.")
    side = least(stock.ply, stock.depth) if isinstance(stock, Wood) else stock.radius
    slenderness = Term("λ", length / side, "", "Slenderness", clause)
    most = page.sheet.rule("wood_slenderness" if is_wood else "steel_slenderness")
    slender = page.check(
        name.replace("compression", "slenderness"),
        f"{prefix} slenderness".strip().capitalize(),
        slenderness,
        most,
        clause,
        band=False,
    )
    if slender.status != "pass":
        page.check(name, label, stress, None, clause, missing="It is too slender for the formula.")
    elif isinstance(stock, Wood):
        allowed = _wood_stress(stock, slenderness)
        missing = stock.lacks("compression", "E")
        verdict = page.check(name, label, stress, allowed, clause, missing=missing)
        short = stock.by_nds("compression")
        stiffness = stock.by_nds("Emin")
        by_nds = _by_nds(short, stiffness, slenderness).value if short and stiffness else None
        stock.compare_with_nds(verdict, by_nds)
    else:
        missing = out_of_range(stock, in_bending=False)
        page.check(name, label, stress, _steel_stress(stock, slenderness), clause, missing=missing)


def _wood_stress(wood: Wood, slenderness: Term) -> Term | None:
    short = wood.allowable("compression")
    stiffness = wood.allowable("E" if wood.by_manual else "Emin")
    if not (short and stiffness):
        return None
    if not wood.by_manual:
        return _by_nds(short, stiffness, slenderness)
    buckling = Term("F_E", 0.3 * stiffness / slenderness**2, "psi", "Buckling stress", WOOD)
    return Term("F_a", least(short, buckling), "psi", "Allowable compressive stress", WOOD)


def _by_nds(short: Term, stiffness: Term, slenderness: Term) -> Term:
    critical = Term("F_cE", 0.822 * stiffness / slenderness**2, "psi", "Buckling stress", _NDS)
    r = Term("r", critical / short, "", "Buckling over crushing stress")
    factor = (1 + r) / 1.6 - sqrt(((1 + r) / 1.6) ** 2 - r / 0.8)
    stability = Term("C_P", factor, "", "Column stability factor", _NDS)
    return Term("F_a", stability * short, "psi", "Allowable compressive stress", _NDS)


def _steel_stress(steel: Metal, slenderness: Term) -> Term:
    allowed = steel.stated.get("compression")
    if allowed is None:
        sheet = steel.sheet
        # The formula is A36's. A higher grade buckles no later, so only a lower one changes it.
        weaker = steel.grade if steel.grade and steel.grade.value < 1 else None
        curve = sheet.rule("steel_post_stress") - sheet.rule("steel_post_slope") * slenderness**2
        allowed = Term("F_a", product(curve, weaker), "psi", "Allowable compressive stress", STEEL)
    if thin := post_buckling_stress(steel, slenderness):
        allowed = Term("F_at", least(allowed, thin), "psi", "Allowable stress, with thin plates")
    return reduced(allowed, steel.member.reduction)

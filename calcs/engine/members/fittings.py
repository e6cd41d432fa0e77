"""Nailed joints, and a bar through a column."""

from calcs.engine.inputs.members import Nailing, ThroughBar
from calcs.engine.members.overrides import stated_values
from calcs.engine.page import Page
from calcs.engine.steps import PI, Term
from materials.catalog import NAIL_GROUPS

NAILS = "MnDOT Table 5-393-200-11"
BAR = "MnDOT 5-393.204 I.3"
_GROUP_NAMES = {1: "I", 2: "II", 3: "III", 4: "IV"}


def check_nails(
    page: Page,
    nails: Nailing,
    load: Term,
    name: str = "load",
    label: str = "Load",
    fastened: float | None = None,
) -> None:
    """Lateral load on a nailed joint (MnDOT Table 11). `fastened` is what they pass through."""
    group = nails.material.nail_group
    if group is None:
        page.check(name, label, load, None, NAILS, missing="Table 11 does not list this species.")
        return
    constant, diameters = NAIL_GROUPS[group]
    page.sheet.cite(
        f"{nails.size.name} nail: diameter", nails.size.diameter, "in", nails.size.source
    )
    diameter = Term("D", nails.size.diameter, "in", "Diameter of a nail", NAILS)
    k = Term("K", constant, "", f"Constant for species group {_GROUP_NAMES[group]}", NAILS)
    each = Term("Z", 1.33 * k * diameter**1.5, "lb", "Safe lateral load of one nail", NAILS)
    allowed = Term("P_a", Term("n", nails.count, "", "Nails") * each, "lb", "Safe load", NAILS)
    needed = diameters * nails.size.diameter
    depth = f"{needed:.2f} in ({diameters} diameters)"
    missing = note = ""
    penetration = _penetration(page, nails, max(nails.through or 0.0, fastened or 0.0))
    if penetration is None:
        missing = f"Give the nails' penetration. They need {depth}."
    elif penetration < needed - 1e-6:
        note = f"The nails go {penetration:g} in into the wood, and need {depth}."
        allowed = Term("P_a", 0, "lb", "Safe load, short of full penetration", NAILS)
    page.check(name, label, load, allowed, NAILS, band=False, missing=missing, note=note)
    page.assume("nails are in side grain, loaded sideways, and spaced so as not to split the wood.")


def _penetration(page: Page, nails: Nailing, through: float) -> float | None:
    """As stated, but no more than is left of the nail past what it fastens."""
    reach = max(nails.size.length - through, 0.0)
    if nails.penetration is None or nails.penetration <= reach + 1e-6:
        return nails.penetration
    page.warn(
        "inconsistent",
        f"A {nails.size.name} nail is {nails.size.length:g} in long. Through {through:g} in, it "
        f"goes {reach:g} in, not the {nails.penetration:g} in that is stated.",
    )
    return reach


def check_through_bar(page: Page, bar: ThroughBar, load: Term) -> None:
    """`load` is on one end. The pipe's bearing falls off in a straight line from the face."""
    sheet, stated = page.sheet, stated_values(page, bar.allowable)
    page.description, page.substance = f"{bar.diameter:g} in steel bar in a pipe", "steel"
    diameter = Term("D", bar.diameter, "in", "Diameter of the bar")
    seat = Term("l_b", bar.bearing_length, "in", "Bearing length of the pipe")
    arm = Term("e", bar.arm, "in", "From the column's face to the load")
    moment = Term("M", load * (arm + seat / 3) / 12, "lb-ft", "Moment in the bar", BAR)
    modulus = Term("S", PI * diameter**3 / 32, "in3", "Section modulus")
    bending = Term("f_b", 12 * moment / modulus, "psi", "Bending stress", BAR)
    page.check(
        "bending", "Bending", bending, stated.get("bending") or sheet.rule("steel_bending"), BAR
    )
    area = Term("A", PI * diameter**2 / 4, "in2", "Area")
    shear = Term("f_v", 4 * load / (3 * area), "psi", "Shear stress", BAR)
    page.check("shear", "Shear", shear, stated.get("shear") or sheet.rule("steel_shear"), BAR)
    pipe = Term("D_p", bar.pipe_diameter, "in", "Outside diameter of the pipe")
    bearing = Term("f_p", 2 * load / (pipe * seat), "psi", "Bearing at the column's face", BAR)
    allowed = stated.get("bearing")
    if allowed is None and bar.concrete_strength:
        strength = Term("f_c", bar.concrete_strength, "psi", "Concrete strength when loaded")
        allowed = Term("F_p", sheet.rule("concrete_bearing") * strength, "psi", "Allowable bearing")
    missing = "" if allowed else "Give the column's concrete strength when it is loaded."
    page.check("bearing", "Bearing of the pipe", bearing, allowed, BAR, missing=missing)
    page.assume("the bar is A36 or better, and is loaded alike at both ends.")

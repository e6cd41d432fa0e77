"""Driven piles, and pads on soil."""

from calcs.engine.inputs.members import Pad, Pile
from calcs.engine.page import Page
from calcs.engine.steps import Term
from materials.catalog import PILE_LOADS, PILES_SOURCE, Shape

TABLE = "MnDOT Table 5-393-200-1"
_SCAFFOLDING = "MnDOT 5-393.204 I.6"


def check_pile(page: Page, pile: Pile, load: Term) -> None:
    size, kind, note = pile.size, pile.material.kind, ""
    diameter = min(size.depth, size.flange_width) if isinstance(size, Shape) else size
    named = size.name if isinstance(size, Shape) else f"{size:g} in"
    page.description = f"{named} {pile.material.name.lower()}"
    page.substance = "wood" if kind == "timber" else "steel"
    if isinstance(size, Shape):
        page.profile = size.family
        page.geometry.update(width=size.flange_width, depth=size.depth, plies=size.plies)
        page.geometry.update(flange=size.flange_thickness, web=size.web_thickness)
    else:
        page.geometry["diameter"] = diameter
    if isinstance(size, Shape) and kind == "point_bearing":
        area = Term("A", size.area * size.plies, "in2", "Least cross section", "AISC shape tables")
        allowed = Term(
            "P_a", page.sheet.rule("point_bearing") * area, "lb", "Allowable load", TABLE
        )
    else:
        row, tons = max(
            (each for each in PILE_LOADS[kind] if each[0] <= diameter + 1e-6), default=(0, 0)
        )
        label = f"Allowable load, from the {row} in row" if row else "Allowable load"
        allowed = Term(
            "P_a", 2000 * Term("P_t", tons, "tons", label, TABLE), "lb", "Allowable load"
        )
        page.sheet.cite(f"{page.description}: allowable load", tons, "tons", PILES_SOURCE)
        note = "" if row else "A pile under 8 in at cut-off is not permitted."
    page.check("load", "Load", load, allowed, TABLE, band=False, note=note)
    page.leave_unchecked("the bearing that driving achieves, and buckling above the ground.")


def check_pad(page: Page, pad: Pad, load: Term) -> None:
    page.description = f"{pad.length:g} x {pad.width:g} in pad"
    page.geometry.update(length=pad.length, width=pad.width)
    length, width = Term("l", pad.length, "in", "Length"), Term("b", pad.width, "in", "Width")
    pressure = Term("q", 144 * load / (length * width), "psf", "Soil pressure", "Statics")
    allowed = (
        Term("q_a", pad.soil_pressure, "psf", "Allowable soil pressure")
        if pad.soil_pressure
        else None
    )
    missing = "" if allowed else "Give the allowable soil pressure."
    page.check(
        "soil_pressure", "Soil pressure", pressure, allowed, "Statics", band=False, missing=missing
    )
    page.warn("mudsill", f"The manual bars mudsills on yielding earth ({_SCAFFOLDING}).")
    page.assume("it is stiff enough to spread the load evenly, and the load is at its center.")
    page.leave_unchecked("its own bending, shear and bearing, and settlement.")

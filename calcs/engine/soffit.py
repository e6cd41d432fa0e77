"""The load that a slab and its crew put on the forms below it."""

from calcs.engine.inputs.designs import Soffit
from calcs.engine.loads import ByCase, case_term
from calcs.engine.pressure import unit_weight
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Expression, Term, greatest

CLAUSE = "MnDOT 5-393.207"


def soffit_loads(sheet: Sheet, slab: Soffit, thickness: Term) -> ByCase:
    """In psf. Where the criteria set a least total, live load makes up the difference."""
    concrete = case_term(
        "q", "concrete", unit_weight(sheet, slab.unit_weight) * thickness / 12, "psf", clause=CLAUSE
    )
    carts = "_with_carts" if slab.carts else ""
    live: list[Expression] = [sheet.rule(f"live_load{carts}")]
    if slab.live_load:
        live.append(Term("q_s", slab.live_load, "psf", "Stated live load"))
    least_total = sheet.optional_rule("least_total_load") and sheet.rule(f"least_total_load{carts}")
    if least_total and least_total.value - concrete.value > live[0].value:
        live.append(least_total - concrete)
    loads = {"concrete": concrete, "live": case_term("q", "live", greatest(*live), "psf")}
    sheet.whole.show(*loads.values())
    return loads

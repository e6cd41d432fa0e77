"""The longest equal span at which a uniformly loaded beam passes, as in MnDOT Example 6.

Each effect grows as a known power of the span, so each limit scales from the span that was checked.
"""

from calcs.engine.members.beams.deflection import Deflection
from calcs.engine.members.beams.strength import Stresses
from calcs.engine.members.wood import Wood
from calcs.engine.steps import Expression, Term, least, sqrt

CLAUSE = "MnDOT 5-393.208 Example 6"


def report_longest_span(stresses: Stresses, deflection: Deflection) -> None:
    forces, stock, page = deflection.forces, deflection.stock, deflection.page
    bending, shear, span = stresses.bending, stresses.shear, forces.span
    if not (forces.by_formula and deflection.in_span):
        return
    if not (bending.demand and bending.capacity and shear.demand and shear.capacity):
        return
    limits: dict[str, Expression] = {"bending": span * sqrt(bending.capacity / bending.demand)}
    if stresses.unbraced:
        limits["flange buckling"] = span * _cube_root(stresses.unbraced / bending.demand)
    if isinstance(stock, Wood) and not deflection.member.notch:
        allowed = shear.capacity * stock.width * stock.depth / 1.5
        limits["shear"] = 2 * stock.depth + span * allowed / forces.shear
    else:
        limits["shear"] = span * shear.capacity / shear.demand
    limit = deflection.limit
    for verdict in page.verdicts:
        sag, name = verdict.demand, verdict.name.replace("_", " ")
        if not (name.endswith("deflection") and sag and sag.value and verdict.capacity):
            continue
        inches = verdict.capacity if name == "lateral deflection" else limit.inches
        if inches:
            limits[f"{name}, in inches"] = span * (inches / sag) ** 0.25
        if limit.ratio and name != "lateral deflection":
            limits[f"{name}, by span"] = span * _cube_root(span / limit.ratio / sag)
    terms = [
        Term(f"L_{number}", length, "in", f"Longest span for {name}", CLAUSE)
        for number, (name, length) in enumerate(limits.items(), start=1)
    ]
    page.value(
        "max_span", "Longest span", Term("L_max", least(*terms), "in", "Longest span", CLAUSE)
    )


def _cube_root(number: Expression) -> Expression:
    return number ** (Expression(1) / 3)

"""An overhang bracket: its rod, its diagonal and its deflection."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcs.engine.deflection_limits import CLAUSE as DEFLECTION
from calcs.engine.deflection_limits import cantilever_limit
from calcs.engine.inputs.beams import Influence
from calcs.engine.inputs.members import Bracket
from calcs.engine.page import ROUNDING, Page
from calcs.engine.steps import Term, cos, greatest, sin, sqrt, total

CHART = "MnDOT Figure 5-393-200-12"
STATICS = "Statics"


@dataclass(frozen=True)
class Standing:
    """A load on the bracket. `tag` is its subscript, and `name` what it is."""

    tag: str
    name: str
    force: Term
    place: Influence


def check_frame(page: Page, bracket: Bracket, loads: Sequence[Standing]) -> Term | None:
    """Returns the rod's vertical pull on the hanger, if that is known."""
    page.description, page.substance = "Steel overhang bracket", "steel"
    angle = None
    if bracket.rod_angle is not None:
        angle = Term("θ", bracket.rod_angle, "deg", "Angle of the rod from vertical")
        page.geometry["rod_angle"] = bracket.rod_angle
    rod, diagonal = (_by_factors(name, loads) for name in ("rod", "diagonal"))
    by_statics: tuple[Term | None, Term | None] = None, None
    if bracket.frame and all(load.place.at is not None for load in loads):
        by_statics = _by_statics(page, bracket, angle, loads)
        rod, diagonal = rod or by_statics[0], diagonal or by_statics[1]
    for name, force, static, rating in (
        ("rod", rod, by_statics[0], bracket.rod_safe_load),
        ("diagonal", diagonal, by_statics[1], bracket.diagonal_safe_load),
    ):
        safe = Term("P_a", rating, "lb", f"Safe load of the {name}") if rating else None
        missing = "" if safe else f"Give the safe load of the {name}."
        if force is None:
            missing = (
                f"Give every load's {name} factor, or its position with the bracket's geometry "
                "and rod angle."
            )
        clause = force.clause if force else CHART
        verdict = page.check(name, name.title(), force, safe, clause, band=False, missing=missing)
        if (
            verdict.status == "pass"
            and static
            and rating
            and static.value > rating * (1 + ROUNDING)
        ):
            message = (
                f"Its {name} passes by the factors, but its geometry gives {static.value:,.0f} lb, "
                f"against {rating:,.0f} lb allowed."
            )
            page.object_to(verdict, "inconsistent", message)
    page.leave_unchecked("its top chord and foot, and the fascia beam under their push.")
    if not (rod and angle):
        return None
    pull = Term(
        "R", rod * cos(angle), "lb", "Vertical pull on the hanger", "MnDOT 5-393.208 Example 2"
    )
    weight = sum(load.force.value for load in loads)
    if pull.value < 0.99 * weight:
        page.warn(
            "inconsistent",
            f"The rod's factors and angle lift {pull.value:,.0f} lb, but the bracket carries "
            f"{weight:,.0f} lb.",
        )
    page.value("hanger_load", "Vertical pull on the hanger", pull)
    return pull


def _by_factors(name: str, loads: Sequence[Standing]) -> Term | None:
    factors = [getattr(load.place, f"{name}_factor") for load in loads]
    if None in factors:
        return None
    parts = (
        Term(f"k_{load.tag}", factor, "", f"{name.title()} factor of {load.name}", CHART)
        * load.force
        for load, factor in zip(loads, factors, strict=True)
    )
    return Term("T" if name == "rod" else "C", total(parts), "lb", f"Force in the {name}", CHART)


def _by_statics(
    page: Page, bracket: Bracket, angle: Term | None, loads: Sequence[Standing]
) -> tuple[Term | None, Term]:
    frame = bracket.frame
    assert frame is not None
    page.geometry.update(depth=frame.depth, length=frame.diagonal_at)
    arms = (
        Term(f"x_{each.tag}", each.place.at or 0, "in", f"Position of {each.name}") * each.force
        for each in loads
    )
    moment = Term("M", total(arms), "lb-in", "Moment about the fascia beam", STATICS)
    depth = Term("h", frame.depth, "in", "Depth of the bracket")
    reach = Term("x_d", frame.diagonal_at, "in", "Where the diagonal meets the top chord")
    push = moment / reach * sqrt(reach**2 + depth**2) / depth
    diagonal = Term("C", push, "lb", "Force in the diagonal", STATICS)
    if angle is None:
        return None, diagonal
    weight = Term("W", total(load.force for load in loads), "lb", "Load on the bracket")
    seat = Term("x_r", frame.rod_at, "in", "Where the rod meets the top chord")
    holding = Term("T_v", weight / cos(angle), "lb", "Rod force that holds the load up", STATICS)
    turning = moment / (depth * sin(angle) + seat * cos(angle))
    turned = Term("T_m", turning, "lb", "Rod force that holds the moment about the foot", STATICS)
    return Term("T", greatest(holding, turned), "lb", "Force in the rod", STATICS), diagonal


def check_bracket_deflection(
    page: Page, bracket: Bracket, spacing: Term, load: Term
) -> Term | None:
    """`load` is what the maker's curve is read at."""
    sag, missing = None, "Give the maker's deflection, or its load-deflection points."
    if bracket.deflection_points:
        sag = _from_curve(bracket, load)
        missing = f"The maker's points stop short of this load, {load.value:,.0f} lb."
    if bracket.deflection is not None and not (sag and sag.value >= bracket.deflection):
        sag = Term("Δ", bracket.deflection, "in", "Maker's deflection at this load")
    page.value("deflection_load", "Load for the maker's deflection curve", load)
    allowed = cantilever_limit(page.sheet, spacing)
    if allowed or sag is None:
        page.check(
            "deflection", "Deflection", sag, allowed, DEFLECTION, missing="" if sag else missing
        )
    else:
        page.value("max_deflection", "Deflection", sag)
    return sag


def _from_curve(bracket: Bracket, load: Term) -> Term | None:
    points = {0.0: 0.0} | {point.load: point.deflection for point in bracket.deflection_points}
    for low, high in pairwise(sorted(points.items())):
        if load.value <= high[0]:
            (w1, d1), (w2, d2) = (
                (
                    Term(f"W_{n}", w, "lb", f"Maker's point {side}"),
                    Term(f"Δ_{n}", d, "in", f"Deflection at the point {side}"),
                )
                for n, side, (w, d) in ((1, "below", low), (2, "above", high))
            )
            return Term("Δ", d1 + (d2 - d1) * (load - w1) / (w2 - w1), "in", "Deflection", CHART)
    return None

"""What one member of an assembly hands to the next, and what happens where they meet."""

from dataclasses import dataclass, replace

from calcs.engine.inputs.members import Hardware, Support
from calcs.engine.loads import CASES, ByCase, Combination, case_term
from calcs.engine.members.beams.bearing import Contact, check_crushing
from calcs.engine.members.beams.concentrated_loads import crossing_load
from calcs.engine.members.beams.web_checks import check_web_under_loads
from calcs.engine.members.steel import Metal
from calcs.engine.members.stock import Part
from calcs.engine.members.supports import check_support
from calcs.engine.members.wood import Wood
from calcs.engine.page import MissingInputError
from calcs.engine.steps import Expression, Term, least


@dataclass(frozen=True)
class Handed:
    """Either a pressure by case (`area`), or the force of `each` member at its `spacing`.

    `force` is the total on a post or fitting, which takes the solved reaction.
    """

    source: Part | None
    area: ByCase | None = None
    each: ByCase | None = None
    spacing: float | None = None
    force: Term | None = None


def arriving(handed: Handed) -> tuple[ByCase, Term]:
    """The force of each member above, and their spacing, under this page's own symbols."""
    assert handed.source is not None
    name = handed.source.member.name
    if handed.each is None:
        raise MissingInputError("load", f"Put it before {name}, or check it as a separate member.")
    if handed.spacing is None:
        raise MissingInputError("load", f"Give the spacing of {name}, which it carries.")
    each = {
        case: case_term("Q", case, force.value, "lb", f"from each of {name}")
        for case, force in handed.each.items()
    }
    return each, Term("s_1", handed.spacing, "in", f"Spacing of {name}")


def check_web_under(steel: Metal, handed: Handed) -> None:
    """A solved beam's web, under the member above and its own point loads (AISC 360 J10)."""
    above = handed.source
    crossing = None
    if above and handed.force and steel.model:
        name = above.member.name
        crossing = crossing_load(name, handed.force.value, _footprint(above), steel.model)
    check_web_under_loads(steel, crossing)


def _footprint(above: Part) -> Term | None:
    """How far a member bears along the beam under it. None where that is not known."""
    stock = above.stock
    name = above.member.name
    if stock is None:
        return None
    if above.member.type != "beam":
        side = min(stock.width.value, stock.depth.value)
        return Term("l_b", side, "in", f"Narrow side of {name}")
    if isinstance(stock, Metal) and stock.round:
        return None
    return Term("l_b", stock.width.value, "in", f"Width of {name}")


def through_support(part: Part, member: Support, handed: Handed, below: Part | None) -> Handed:
    """Checks a post or fitting, and passes its load on."""
    stress = part.page.sheet.for_stress
    load: Expression = _force_from(member, handed, stress)
    if member.carries > 1:
        load = Term("n_c", member.carries, "", "Beams resting on each") * load
    force = Term("P", load, "lb", "Load")
    part.page.show(force)
    check_support(part, force)
    weight = 0.0
    if part.stock and (length := getattr(member, "length", None)):
        weight = part.stock.weight.value * length / 12
    passed = Term("R", force.value + weight, "lb", "Load at its foot")
    if part.stock and below and isinstance(below.stock, Wood) and below.member.type == "beam":
        _check_foot(part, below.stock, passed)
    each = None
    if handed.each:
        total = stress.of(handed.each).value
        sizes = (
            {case: term.value * force.value / total for case, term in handed.each.items()}
            if total
            else {}
        )
        sizes["dead"] = sizes.get("dead", 0.0) + weight
        each = {case: case_term("P", case, sizes[case], "lb") for case in CASES if case in sizes}
    pitch = min(filter(None, (member.spacing, handed.spacing)), default=None)
    return replace(handed, source=part, area=None, each=each, spacing=pitch, force=passed)


def _force_from(member: Support, handed: Handed, stress: Combination) -> Expression:
    if handed.force and handed.source:
        return Term("Q", handed.force.value, "lb", f"From {handed.source.member.name}")
    if not (handed.area and isinstance(member, Hardware) and member.spacing and member.row_spacing):
        raise MissingInputError(
            "load", "Put a beam before it, or give its spacing and row spacing."
        )
    pressure = Term("q", stress.of(handed.area).value, "psf", "Load on the panels")
    across, between = (
        Term("s", member.spacing, "in", "Spacing"),
        Term("s_r", member.row_spacing, "in", "Row spacing"),
    )
    return pressure * across * between / 144


def _check_foot(post: Part, sill: Wood, force: Term) -> None:
    assert post.stock is not None
    sides = sorted((post.stock.width.value, post.stock.depth.value))
    narrow, wide = (
        Term("b_1", sides[0], "in", "Narrow side"),
        Term("b_2", sides[1], "in", "Wide side"),
    )
    width = Term("b_s", sill.width.value, "in", f"Width of {sill.page.name}")
    area = Term("A_p", narrow * least(wide, width), "in2", "Bearing area at its foot")
    check_crushing(post.page, [sill], force, Contact(area), force.value)

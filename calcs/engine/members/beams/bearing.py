"""Where a beam rests on its support: crushing of wood, or yielding of a steel web."""

from dataclasses import dataclass

from calcs.engine.inputs.beams import BeamMember, Plate
from calcs.engine.inputs.members import Pile
from calcs.engine.members.beams.forces import EXACT, Forces
from calcs.engine.members.steel import Metal
from calcs.engine.members.stock import Part, Stock
from calcs.engine.members.wood import Wood
from calcs.engine.page import Page
from calcs.engine.steps import PI, Expression, Term, asin, least, product, sqrt

CLAUSE = "MnDOT Figure 5-393-200-17"
_AREA = "Bearing area"
_USUAL_GAP = 0.75  # in, the least in Figure 17
_LONGEST_FOR_INCREASE = 6  # in


@dataclass(frozen=True)
class Contact:
    """`length` runs along the beam. `across` is the beam's own width, where it crosses wood."""

    area: Term
    length: Term | None = None
    across: float = 0.0


def round_pile_overlap(diameter: Term, width: Expression) -> Term:
    label = "Bearing area on the pile"
    if width.value >= diameter.value:
        return Term("A_p", PI * diameter**2 / 4, "in2", label, CLAUSE)
    strip = width / 2 * sqrt(diameter**2 - width**2)
    sectors = diameter**2 / 2 * asin(width / diameter) * PI / 180
    return Term("A_p", strip + sectors, "in2", label, CLAUSE)


def bearing_increase(length: Term) -> Term:
    return Term("C_b", (length + 0.375) / length, "", "Bearing factor, needed here", CLAUSE)


def contact_of(member: BeamMember, stock: Stock, below: Part | None) -> Contact | None:
    """The least of what the design states or, with nothing stated, where the members meet."""
    stated, length = [], None
    if member.plate:
        stated.append(_plate(member.plate, stock))
    if member.bearing_length:
        length = Term("l_b", member.bearing_length, "in", "Bearing length")
        stated.append(Contact(Term("A_p", stock.width * length, "in2", _AREA, CLAUSE), length))
    if member.bearing_area:
        stated.append(Contact(Term("A_p", member.bearing_area, "in2", _AREA), length))
    meeting = _meeting(stock, below)
    contact = min(stated, key=lambda each: each.area.value, default=meeting)
    if below and meeting and contact and not member.plate:
        if contact.area.value > 1.01 * meeting.area.value:
            stock.page.warn(
                "overridden",
                f"The bearing stated is {contact.area.value:.3g} in², but it meets "
                f"{below.member.name} on only {meeting.area.value:.3g} in².",
            )
        if contact is meeting and below.member.type != "beam" and below.page.substance != "wood":
            stock.page.assume(f"it bears fully on {below.member.name}, or on a cap plate.")
    return contact


def _meeting(stock: Stock, below: Part | None) -> Contact | None:
    if below is None:
        return None
    name = below.member.name
    if isinstance(below.member, Pile) and isinstance(below.member.size, float):
        diameter = Term("D", below.member.size, "in", f"Diameter of {name}")
        return Contact(round_pile_overlap(diameter, stock.width), diameter)
    if isinstance(below.member, Pile) and not isinstance(below.member.size, float):
        sides = below.member.size.flange_width, below.member.size.depth
    elif below.stock:
        sides = below.stock.width.value, below.stock.depth.value
    else:
        return None
    if below.member.type == "beam":
        length = Term("l_b", sides[0], "in", f"Width of {name}")
        area = Term("A_p", stock.width * length, "in2", _AREA, CLAUSE)
        return Contact(area, length, stock.width.value)
    # Which way a post is turned is not known, so its narrow side runs along the beam.
    length = Term("l_b", min(sides), "in", f"Narrow side of {name}")
    wide = Term("b_p", max(sides), "in", f"Wide side of {name}")
    return Contact(Term("A_p", least(stock.width, wide) * length, "in2", _AREA, CLAUSE), length)


def _plate(plate: Plate, stock: Stock) -> Contact:
    length = Term("l_b", plate.length, "in", "Length of the plate")
    width: Expression = Term("b_p", plate.width, "in", "Width of the plate")
    gap = plate.gap
    if gap is None and stock.plies > 1:
        gap = min(_USUAL_GAP, plate.width / 2)
        stock.page.assume(f"with no gap given, its plies are {gap:g} in apart under the plate.")
    if gap:
        width = width - Term("g", gap, "in", "Gap between the plies")
    stock.page.geometry.update(plate_length=plate.length, plate_width=plate.width, gap=gap or 0)
    area = Term("A_p", length * least(width, stock.width), "in2", _AREA, CLAUSE)
    return Contact(area, length)


def check_bearing(
    member: BeamMember, stock: Stock, forces: Forces, reaction: Term, below: Part | None
) -> None:
    """`reaction` may exceed the solved one, where the next length of beam rests there too."""
    page, contact = stock.page, contact_of(member, stock, below)
    if isinstance(stock, Metal):
        _check_web(stock, forces, reaction, contact.length if contact else None)
    woods = [each for each in (stock, below and below.stock) if isinstance(each, Wood)]
    if not woods:
        if below and isinstance(below.member, Pile):
            page.leave_unchecked(f"its seat on {below.member.name}.")
        return
    if contact is None:
        if page.sheet.design.kind == "members":
            page.leave_unchecked("bearing at its supports. Give a bearing length, area or plate.")
        else:
            page.incomplete("bearing", "Bearing", "Give its bearing plate, length or area.")
        return
    butted = reaction.value > forces.reaction.value * (1 + 1e-9)
    at_end = forces.envelope["end_reaction"].value if isinstance(stock, Wood) else 0.0
    check_crushing(page, woods, reaction, contact, reaction.value if butted else at_end)


def check_crushing(
    page: Page, woods: list[Wood], force: Term, contact: Contact, at_end: float
) -> None:
    """Against the weaker wood. `at_end` is the greatest reaction at an end, which earns no Cb."""
    stress = Term("f_p", force / contact.area, "psi", "Bearing stress", CLAUSE)
    grains = [(wood, "bearing" if wood.member.type == "beam" else "compression") for wood in woods]
    strengths = [(term, wood) for wood, name in grains if (term := wood.allowable(name))]
    missing = " ".join(filter(None, (wood.lacks(name) for wood, name in grains)))
    if not strengths:
        page.check("bearing", "Bearing", stress, None, CLAUSE, missing=missing)
        return
    basic, weaker = min(strengths, key=lambda each: each[0].value)
    if weaker.page is not page:
        basic = Term(
            "F_p", basic.value, "psi", f"{basic.label} of {weaker.page.name}", basic.clause
        )
    allowed, factor = basic, None
    length = max(contact.length.value, contact.across) if contact.length else _LONGEST_FOR_INCREASE
    if (
        stress.value > basic.value
        and length < _LONGEST_FOR_INCREASE
        and weaker.member.type == "beam"
    ):
        factor = bearing_increase(Term("l_c", length, "in", "Length of the contact"))
        if at_end * factor.value < force.value:
            allowed = Term("F_pb", factor * basic, "psi", "Allowable bearing stress, increased")
        else:
            factor = None
            if at_end < force.value * (1 - 1e-9):
                end = Term(
                    "R_e", at_end, "lb", "Reaction at an end, which earns no increase", EXACT
                )
                stress = Term("f_p", end / contact.area, "psi", "Bearing stress", CLAUSE)
    verdict = page.check("bearing", "Bearing", stress, allowed, CLAUSE, missing=missing)
    by_nds = [term.value for wood, name in grains if (term := wood.by_nds(name))]
    if by_nds:
        weaker.compare_with_nds(verdict, min(by_nds) * (factor.value if factor else 1), page)


def _check_web(steel: Metal, forces: Forces, reaction: Term, length: Term | None) -> None:
    if not steel.webbed or length is None:
        hint = " Give a bearing length." if steel.webbed else ""
        steel.page.leave_unchecked(f"web yielding over its supports.{hint}")
        return
    ends = (min(each.left, each.right) for each in forces.model.layouts)
    # Load spreads both ways only where the beam runs on past the support.
    sides = 2 if min(ends) > steel.shape.depth else 1
    if sides == 1 and reaction.value <= forces.reaction.value * (1 + 1e-9):
        k, at_end = steel.shape.k, forces.envelope["end_reaction"].value
        if at_end / (length.value + k) < reaction.value / (length.value + 2 * k):
            sides = 2
        elif at_end < reaction.value * (1 - 1e-9):
            reaction = Term("R_e", at_end, "lb", "Reaction at an end", EXACT)
    check_web_yielding(steel, "web_yielding", "Web yielding at a support", reaction, length, sides)


def check_web_yielding(
    steel: Metal, name: str, label: str, force: Term, length: Term, sides: int
) -> None:
    fillet = Term(
        "k", steel.shape.k, "in", "Flange face to the toe of the fillet", "AISC shape tables"
    )
    spread = length + (2 * fillet if sides == 2 else fillet)
    allowed = steel.allowable("web")
    area = product(steel.web * spread, steel.count)
    stress = Term("f_w", force / area, "psi", "Stress at the toe of the fillet", allowed.clause)
    steel.page.check(name, label, stress, allowed, allowed.clause)

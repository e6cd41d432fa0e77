"""Where a beam rests on its support: crushing of wood, or the checks of a steel web."""

from dataclasses import dataclass

from calcs.engine.inputs.beams import BeamMember, Plate
from calcs.engine.inputs.members import Pile
from calcs.engine.members.beams.concentrated_loads import applied_loads, combinations
from calcs.engine.members.beams.forces import EXACT, Forces
from calcs.engine.members.beams.web_checks import check_web_at_supports, check_web_under_loads
from calcs.engine.members.beams.webs import yielding_stress
from calcs.engine.members.steel import Metal
from calcs.engine.members.stock import Part, Stock
from calcs.engine.members.wood import Wood
from calcs.engine.page import ROUNDING, Page
from calcs.engine.steps import PI, Expression, Term, asin, least, sqrt

CLAUSE = "MnDOT Figure 5-393-200-17"
_AREA = "Bearing area"
_USUAL_GAP = 0.75  # in, the least in Figure 17
_LONGEST_FOR_INCREASE = 6  # in
_NEAREST_END_FOR_INCREASE = 3  # in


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
    stated = []
    length = None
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
    """Bearing at a beam's supports and under its point loads (MnDOT Figure 17, AISC 360 J10).

    `reaction` may exceed the solved one, where the next length of beam rests there too.
    """
    contact = contact_of(member, stock, below)
    if isinstance(stock, Metal):
        stock.model = forces.model
        seat = _seat_length(member, stock, contact, below)
        check_web_at_supports(stock, forces, reaction, seat, shared=_shares_a_post(member, below))
        # In an assembly this waits for the member above, whose load adds to these.
        if stock.sheet.design.kind == "members":
            check_web_under_loads(stock, None)
    _check_wood_at_supports(stock, forces, reaction, contact, below)
    if member.loads and isinstance(stock, Wood):
        _check_wood_under_loads(member, stock, forces)


def _seat_length(
    member: BeamMember, steel: Metal, contact: Contact | None, below: Part | None
) -> Term | None:
    """The length of web that a support bears on."""
    if contact is None:
        return None
    if contact.length is None:
        label = "Least length that gives the bearing area"
        return Term("l_b", contact.area / steel.width, "in", label)
    is_stated = member.bearing_length or member.plate
    on_a_round = below and isinstance(below.stock, Metal) and below.stock.round
    if below and on_a_round and below.member.type == "beam" and not is_stated:
        return Term("l_b", 0, "in", f"Line of contact with {below.member.name}")
    return contact.length


def _shares_a_post(member: BeamMember, below: Part | None) -> bool:
    """Whether two lengths of beam meet on a support whose whole width is taken as the seat."""
    if below is None or member.bearing_length or member.bearing_area:
        return False
    return (getattr(below.member, "carries", None) or 1) > (member.count or 1)


def _check_wood_at_supports(
    stock: Stock, forces: Forces, reaction: Term, contact: Contact | None, below: Part | None
) -> None:
    page = stock.page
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


def _check_wood_under_loads(member: BeamMember, wood: Wood, forces: Forces) -> None:
    """Crushing under the worst point load or wheel whose bearing length is given (NDS 3.10.2)."""
    fixed, wheels = applied_loads(member, forces.model)
    if any(not (load.bearing.value or load.own) for load in (*fixed, *wheels)):
        wood.page.leave_unchecked("crushing under a point load or wheel with no bearing length.")
    found = combinations(
        [load for load in fixed if load.bearing.value],
        [load for load in wheels if load.bearing.value],
        None,
        reach=wood.depth.value,
        spread=None,
    )
    cases = []
    for load in found:
        length = load.bearing
        at_end = load.from_end - length.value / 2 < _NEAREST_END_FOR_INCREASE
        is_increased = not at_end and length.value < _LONGEST_FOR_INCREASE
        factor = bearing_increase(length).value if is_increased else 1.0
        cases.append((load.force.value / length.value / factor, load.force, length, at_end))
    if not cases:
        return
    _, force, length, at_end = max(cases, key=lambda case: case[0])
    contact = Contact(Term("A_p", wood.width * length, "in2", _AREA, CLAUSE), length)
    check_crushing(
        wood.page,
        [wood],
        force,
        contact,
        force.value if at_end else 0.0,
        name="bearing_under_load",
        label="Bearing under a load",
    )


def check_crushing(
    page: Page,
    woods: list[Wood],
    force: Term,
    contact: Contact,
    at_end: float,
    *,
    name: str = "bearing",
    label: str = "Bearing",
) -> None:
    """Crushing of the weaker of the woods in contact (MnDOT Figure 5-393-200-17, NDS 3.10).

    `at_end` is the greatest reaction at an end, which earns no Cb.
    """
    stress = Term("f_p", force / contact.area, "psi", "Bearing stress", CLAUSE)
    grains = [(wood, "bearing" if wood.member.type == "beam" else "compression") for wood in woods]
    strengths = [(term, wood) for wood, grain in grains if (term := wood.allowable(grain))]
    missing = " ".join(filter(None, (wood.lacks(grain) for wood, grain in grains)))
    if not strengths:
        page.check(name, label, stress, None, CLAUSE, missing=missing)
        return
    basic, weaker = min(strengths, key=lambda each: each[0].value)
    if weaker.page is not page:
        basic = Term(
            "F_p", basic.value, "psi", f"{basic.label} of {weaker.page.name}", basic.clause
        )
    allowed = basic
    increase = 1.0
    length = max(contact.length.value, contact.across) if contact.length else _LONGEST_FOR_INCREASE
    if (
        stress.value > basic.value
        and length < _LONGEST_FOR_INCREASE
        and weaker.member.type == "beam"
    ):
        factor = bearing_increase(Term("l_c", length, "in", "Length of the contact"))
        if at_end * factor.value < force.value:
            increase = factor.value
            # Cb is for side grain, so the end of a post may then be the weaker.
            end_grain = [term for term, wood in strengths if wood.member.type != "beam"]
            increased = least(factor * basic, *end_grain)
            allowed = Term("F_pb", increased, "psi", "Allowable bearing stress, increased")
        elif at_end < force.value * (1 - ROUNDING):
            end = Term("R_e", at_end, "lb", "Reaction at an end, which earns no increase", EXACT)
            stress = Term("f_p", end / contact.area, "psi", "Bearing stress", CLAUSE)
    verdict = page.check(name, label, stress, allowed, CLAUSE, missing=missing)
    by_nds = []
    for wood, grain in grains:
        if term := wood.by_nds(grain):
            by_nds.append(term.value * (increase if grain == "bearing" else 1))
        else:
            wood.compare_with_nds(verdict, None, page)
    if by_nds:
        weaker.compare_with_nds(verdict, min(by_nds), page)


def check_web_yielding(
    steel: Metal, name: str, label: str, force: Term, length: Term, sides: int
) -> None:
    """Yielding of a web under one force, which spreads to 1 or 2 `sides` (AISC 360 J10.2)."""
    stress = yielding_stress(steel, force, length, at_end=sides == 1)
    allowed = steel.allowable("web")
    steel.page.check(name, label, stress, allowed, allowed.clause)

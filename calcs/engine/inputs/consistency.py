"""Values that are each readable, but contradict one another."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcs.engine.inputs.beams import AppliedLoad, BeamMember
from calcs.engine.inputs.designs import DeckTwist, Design, Falsework, Form, NeedleBeam, Overhang
from calcs.engine.inputs.kinds import ASSEMBLIES
from calcs.engine.inputs.limits import MAX_WHEELS_TIMES_SPANS
from calcs.engine.inputs.members import Bracket, Nailing, Support
from calcs.engine.inputs.sections import Framed, Member
from calcs.engine.layout import layouts_of, spacing_below
from calcs.engine.quantities import feet_inches
from calcs.engine.result import InputError
from materials.catalog import Shape

Fault = tuple[str, str]
_FACINGS = ("sheathing", "rated_panel", "shell")
_OVERHANG_ORDER = ("sheathing", "beam", "bracket", "hardware")
_SLACK = 1e-6


def member_faults(kind: str, members: Sequence[Member | None]) -> Iterator[InputError]:
    """`members` holds None for each that could not be read."""
    for index, member in enumerate(members):
        faults: list[Fault] = []
        if member and kind in ASSEMBLIES:
            faults += _order(kind, member, [each for each in members[:index] if each])
        if isinstance(member, Framed):
            faults += _section(member)
        if isinstance(member, BeamMember):
            spacing = spacing_below(members, index) if kind in ASSEMBLIES else None
            faults += _beam(member, spacing, members[index + 1 : index + 2])
            faults += _heights(member, members[:index])
        if isinstance(member, Support):
            faults += _support(kind, member, members[:index])
        if isinstance(member, Nailing):
            faults += _nailing(member)
        if isinstance(member, Bracket):
            faults += _bracket(member)
        yield from (InputError(f"members.{index}.{key}", message) for key, message in faults)


def _rolling(design: Design) -> Iterator[Fault]:
    rolling = sum(
        len(load.wheels or ()) * len(layout.spans)
        for member in design.members
        if isinstance(member, BeamMember)
        for load in member.loads
        for layout in layouts_of(member, 1.0)
    )
    if rolling > MAX_WHEELS_TIMES_SPANS:
        limit = f"Wheels times spans may come to {MAX_WHEELS_TIMES_SPANS} in one design"
        yield "members", f"{limit}, not {rolling}. Split it in two."


def design_faults(design: Design) -> Iterator[InputError]:
    faults = list(_rolling(design))
    if isinstance(design, Form) and design.pour.slag + design.pour.fly_ash > 100:
        faults.append(("pour.slag", "Slag and fly ash add up to more than 100%."))
    if isinstance(design, Form | Falsework) and design.bracing and design.bracing.nails:
        faults += ((f"bracing.nails.{key}", text) for key, text in _nailing(design.bracing.nails))
    if isinstance(design, Falsework) and not design.slab.width:
        of_a_cap = {"Side forms need": design.slab.side_forms, "A length needs": design.slab.length}
        faults += (
            ("slab.width", f"{what} the width of the cap or stem.")
            for what, given in of_a_cap.items()
            if given
        )
    if isinstance(design, NeedleBeam):
        walked_on = design.slab.walkway or design.needle.walkway_weight
        if walked_on and design.needle.walkway_at is None:
            faults.append(("needle.walkway_at", "Say where the middle of the walkway is."))
    if isinstance(design, Overhang) and design.screed:
        faults += _wheelbase(design.screed.wheels, design.screed.wheelbase, "screed.")
    if isinstance(design, DeckTwist):
        for name, side in (("left", design.left), ("right", design.right)):
            if len({station.at for station in side.stations}) < len(side.stations):
                faults.append((f"{name}.stations", "A station is given twice."))
    return (InputError(*fault) for fault in faults)


def _order(kind: str, member: Member, before: Sequence[Member]) -> Iterator[Fault]:
    if before and member.type in _FACINGS:
        yield "type", "Members run from the concrete to the support, so this one must come first."
    elif before and before[-1].type in ("shell", "pad", "pile"):
        yield "type", f"Nothing can follow a {before[-1].type} in the load path."
    elif before and kind == "overhang":
        previous, this = (_OVERHANG_ORDER.index(each.type) for each in (before[-1], member))
        if this < previous or (this == previous and member.type != "hardware"):
            yield "type", "An overhang runs: sheathing, one set of stringers, a bracket, hangers."


def _support(kind: str, member: Support, before: Sequence[Member | None]) -> Iterator[Fault]:
    if kind == "members" and member.carries > 1:
        yield "carries", "A separate member takes its whole load as given. Leave this blank."
    above = before[-1] if before else None
    if above and getattr(member, "row_spacing", None) and above.type != "rated_panel":
        yield "row_spacing", f"This is for ties straight on panels. {above.name} sets the rows."
    hung = kind == "overhang" or (kind == "needle_beam" and member.type == "hardware")
    pitch = getattr(above, "spacing", None)
    if above and hung and pitch and (member.spacing or 0) > pitch + _SLACK:
        yield "spacing", f"Each of {above.name} needs its own. Leave this blank."


def _section(member: Framed) -> Iterator[Fault]:
    size = member.size
    if isinstance(size, Shape):
        whole = {
            "width": size.flange_width,
            "flange": size.flange_thickness,
            "web": size.web_thickness,
        }
    else:
        whole = dict(zip(("width", "depth"), size.actual("nds"), strict=True))
    for key, left in member.remaining:
        if left is not None and key not in whole:
            yield f"remaining.{key}", f"This does not apply to a {size.name}."
        elif left is not None and left > whole[key] + _SLACK:
            yield f"remaining.{key}", f"A whole {size.name} has only {whole[key]:g} in."
    if isinstance(member, BeamMember) and member.stiffeners and not isinstance(size, Shape):
        yield "stiffeners", "Stiffeners apply to steel."
    if isinstance(member, BeamMember) and member.notch:
        if isinstance(size, Shape):
            yield "notch", "A notch applies to wood. For steel, give what is left of the section."
        elif member.notch >= (member.remaining.depth or size.actual("table2")[1]):
            yield "notch", "The notch is as deep as the member."


def _beam(
    member: BeamMember, spacing: float | None, after: Sequence[Member | None]
) -> Iterator[Fault]:
    span = member.span
    if span and span.listed and member.spans and member.spans != (len(span.lengths),):
        yield "spans", f"The span lists {len(span.lengths)}. Leave this blank, or make them agree."
    on_walers = any(isinstance(each, BeamMember) and each.at for each in after)
    if on_walers and (span or any(member.overhangs)):
        yield "span" if span else "overhangs", "Leave this blank: the walers' heights set it."
    if member.plate and (member.plate.gap or 0) >= member.plate.width:
        yield "plate.gap", "The plate must be wider than the gap that it spans."
    if len([load for load in member.loads if load.wheels]) > 1:
        yield "loads", "Give all the wheels as one load, with the gap between each pair."
    length = min((layout.length for layout in layouts_of(member, spacing)), default=None)
    for index, load in enumerate(member.loads):
        yield from ((f"loads.{index}{key}", text) for key, text in _load(load, length))
    placed = [line.at for line in member.lines if line.at is not None]
    if len(set(placed)) < len(placed):
        yield "lines", "Two stringer lines have the same position."
    for index, line in enumerate(member.lines):
        if line.concrete is None and len(placed) < len(member.lines):
            yield f"lines.{index}.concrete", "Give its concrete, or every line's position."


def _heights(member: BeamMember, before: Sequence[Member | None]) -> Iterator[Fault]:
    if not member.at:
        return
    beams = [each for each in before if each is None or each.type not in _FACINGS]
    if None not in beams and [each.type for each in beams if each] != ["beam"]:
        yield "at", "Heights are for the walers directly behind the studs."
    if member.spacing:
        yield "at", "Give heights or a spacing, not both."
    if any(upper - lower < 1 for lower, upper in pairwise(sorted(member.at))):
        yield "at", "Two of these heights are less than an inch apart."


def _load(load: AppliedLoad, length: float | None) -> Iterator[Fault]:
    sorts = [key for key in ("uniform", "linear", "point", "wheels") if vars(load)[key] is not None]
    if len(sorts) != 1:
        yield "", "A load is one of uniform, linear, point or wheels."
        return
    concentrated = {"point": ("at", "bearing_length"), "wheels": ("wheelbase", "bearing_length")}
    own = concentrated.get(sorts[0], ("from", "to"))
    places = {"from": load.start, "to": load.end, "at": load.at}
    others = {"wheelbase": load.wheelbase, "bearing_length": load.bearing_length}
    for key, value in {**places, **others}.items():
        if value is not None and key not in own:
            yield f".{key}", f"This does not apply to a {sorts[0]} load."
    for key, place in places.items():
        if place is not None and length is not None and place > length + _SLACK:
            yield f".{key}", f"This is off the member, which is {feet_inches(length)} long."
    if load.point is not None and load.at is None:
        yield ".at", "Say where the load is, from the member's left end."
    end = length if load.end is None else load.end
    if own[0] == "from" and end is not None and end <= (load.start or 0):
        yield ".from" if load.end is None else ".to", "The load must end after it starts."
    if load.stage == 2 and load.case != "concrete":
        yield ".stage", "Only concrete has a stage. Set the case to concrete."
    if load.wheels:
        yield from _wheelbase(load.wheels, load.wheelbase, ".")


def _wheelbase(
    wheels: Sequence[float], gaps: Sequence[float] | None, prefix: str
) -> Iterator[Fault]:
    if len(wheels) > 1 and len(gaps or ()) not in (1, len(wheels) - 1):
        yield f"{prefix}wheelbase", "Give the distance from wheel to wheel, or each gap."


def _nailing(nails: Nailing) -> Iterator[Fault]:
    if nails.penetration is not None and nails.penetration > nails.size.length:
        yield "penetration", f"A {nails.size.name} nail is only {nails.size.length:g} in long."


def _bracket(bracket: Bracket) -> Iterator[Fault]:
    points = sorted((point.load, point.deflection) for point in bracket.deflection_points)
    if any(a[0] == b[0] or b[1] < a[1] for a, b in pairwise(points)):
        yield "deflection_points", "Each greater load needs a deflection at least as great."
    if bracket.frame and bracket.rod_angle == 0 and not bracket.frame.rod_at:
        yield "rod_angle", "A vertical rod at the web cannot hold the bracket up."

"""The lines of stringers on an overhang, and the load on each."""

from dataclasses import dataclass
from itertools import pairwise
from math import ceil

from calcs.engine.inputs.beams import BeamMember, StringerLine
from calcs.engine.inputs.limits import MAX_STRINGER_LINES
from calcs.engine.kinds.cantilevers import SlabShape
from calcs.engine.layout import LIP, Side
from calcs.engine.loads import ByCase
from calcs.engine.page import MissingInputError, Page
from calcs.engine.steps import Expression, Term, total

_SHORTFALL = 0.95  # of the slab's weight
_WIDEST_FLANGE = 12  # in from the web, within which the girder itself holds the slab


@dataclass(frozen=True)
class Line:
    """`loads` are in plf by case, without the stringer's own weight."""

    tag: str
    place: StringerLine
    loads: dict[str, Expression]


def widest_gap(member: BeamMember) -> float | None:
    """Between lines."""
    gaps = [b - a for a, b in pairwise(_places(member))]
    return max(filter(None, (member.spacing, *gaps)), default=None)


def sheathing_span(member: BeamMember) -> float | None:
    """The widest gap, that from the fascia beam to the first line included."""
    widest = widest_gap(member)
    return widest and max([widest, *_places(member)[:1]])


def sheathing_side(member: BeamMember, shape: SlabShape) -> Side | None:
    """The sheathing has one span fewer than there are lines."""
    span, spacing = sheathing_span(member), widest_gap(member)
    if not (span and spacing):
        return None
    return Side(span * max((len(member.lines) or _count(shape, spacing)) - 1, 1))


def _places(member: BeamMember) -> list[float]:
    """Of every line, from the fascia beam out. Empty unless all are given."""
    places = sorted(line.at for line in member.lines if line.at is not None)
    return places if len(places) == len(member.lines) else []


def _count(shape: SlabShape, spacing: float) -> int:
    return ceil((shape.slab.width + shape.slab.walkway) / spacing - 1e-6) + 1


def stringer_lines(page: Page, member: BeamMember, shape: SlabShape, area: ByCase) -> list[Line]:
    """From the outer end in."""
    spacing = member.spacing or widest_gap(member)
    if spacing is None:
        raise MissingInputError("spacing", "Give its spacing, or the position of each line.")
    places = list(member.lines) or _evenly(page, shape, spacing)
    placed = sorted(line.at for line in places if line.at is not None)
    if len(placed) == len(places):
        places.sort(key=lambda line: -(line.at or 0))
        page.positions = tuple(placed)
    _check_reach(page, shape, spacing, len(places))
    lines = []
    for index, place in enumerate(places):
        tag = chr(ord("A") + index)
        start, end = _tributary(place.at, page.positions, shape.slab.width + shape.slab.walkway)
        width = Term(f"s_{tag}", max(spacing, end - start), "in", f"Width on line {tag}")
        loads: dict[str, Expression] = {
            case: load * width / 12 for case, load in area.items() if case != "concrete"
        }
        concrete = _concrete(tag, place, shape, start, min(end, shape.slab.width))
        lines.append(Line(tag, place, {"concrete": concrete, **loads}))
    _add_edge_loads(page, shape, lines)
    carried = total(line.loads["concrete"] for line in lines).value
    if carried < _SHORTFALL * shape.whole().value:
        page.warn(
            "inconsistent",
            f"The lines carry {carried:,.0f} plf of concrete, "
            f"but the slab weighs {shape.whole().value:,.0f} plf.",
        )
    return lines


def _check_reach(page: Page, shape: SlabShape, spacing: float, count: int) -> None:
    width, walkway = shape.slab.width, shape.slab.walkway
    if page.positions:
        inner, outer = page.positions[0], page.positions[-1]
        if inner > max(spacing, _WIDEST_FLANGE) + 1e-6:
            page.warn(
                "inconsistent",
                f"Nothing holds the sheathing over the {inner:g} in from the fascia beam to the "
                "first line. Add a line at the beam.",
            )
        short = width - outer > LIP or width + walkway - outer > 2 * LIP
    else:
        short = bool(walkway) and count * spacing < width + walkway - 1e-6
        if count * spacing < width - 1e-6:
            page.warn("inconsistent", "At that spacing, the lines do not cover the slab's width.")
    if short:
        missing = "The slab or walkway runs past the outer stringer. Add a line at its edge."
        page.incomplete("edge", "Edge", missing)


def _evenly(page: Page, shape: SlabShape, spacing: float) -> list[StringerLine]:
    count = _count(shape, spacing)
    if count > MAX_STRINGER_LINES:
        raise MissingInputError("spacing", f"That spacing makes over {MAX_STRINGER_LINES} lines.")
    page.assume(f"{count} lines stand at that spacing, the first at the fascia beam.")
    return [StringerLine.model_construct(at=i * spacing) for i in range(count)]


def _tributary(at: float | None, positions: tuple[float, ...], reach: float) -> tuple[float, float]:
    if at is None or not positions:
        return 0.0, 0.0
    index = positions.index(at)
    start = (positions[index - 1] + at) / 2 if index else 0.0
    return start, (at + positions[index + 1]) / 2 if at < positions[-1] else max(reach, at)


def _concrete(tag: str, place: StringerLine, shape: SlabShape, start: float, end: float) -> Term:
    label = f"Concrete on line {tag}"
    if place.concrete is not None or end <= start:
        return Term(f"c_{tag}", place.concrete or 0.0, "plf", label)
    width = Term(f"b_{tag}", end - start, "in", f"Width of slab on line {tag}")
    middle = Term(f"m_{tag}", (start + end) / 2, "in", "Middle of that strip, from the beam")
    return Term(f"c_{tag}", shape.strip(width, middle), "plf", label)


def _add_edge_loads(page: Page, shape: SlabShape, lines: list[Line]) -> None:
    """On the innermost line that is at or past the edge, where they turn the bracket most."""
    outside = [line for line in lines if (line.place.at or 0) >= shape.slab.width - LIP]
    loads = (outside[-1] if outside else lines[0]).loads
    forms = (
        Term("w_f", shape.slab.edge_forms, "plf", "Edge forms") if shape.slab.edge_forms else None
    )
    for case, load in (("dead", forms), ("live", page.sheet.optional_rule("edge_load"))):
        if load:
            loads[case] = loads[case] + load if case in loads else load

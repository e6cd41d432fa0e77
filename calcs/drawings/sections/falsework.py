"""Falsework under a slab or a cap, in two sections at right angles."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.drawings import dimensions
from calcs.drawings.callouts import call_out
from calcs.drawings.sections.layers import (
    Drawn,
    Layer,
    draw_layers,
    pointed,
    repeated,
    thickness_of,
)
from calcs.drawings.sheet import Sheet
from calcs.drawings.view import BEAMS, INDICATIVE, PANELS, View, corners, size, width_of
from calcs.engine.quantities import feet_inches
from calcs.engine.result import MemberSummary, Result

WIDTH, HEIGHT = 310, 200
MOST_SPANS = 3


@dataclass(frozen=True)
class Extent:
    """What one section takes in: a beam's supports and ends, and whether it goes on beyond."""

    supports: Sequence[float]
    start: float
    end: float
    broken: bool = False


def draw_falsework(sheet: Sheet, result: Result) -> None:
    if not result.geometry.get("thickness"):
        return
    beams = [member for member in result.members if member.type in BEAMS]
    # A cap is first shown across its width, along its joists; a slab, along its lowest beam.
    first = 0 if "width" in result.geometry else (len(beams) - 1) % 2
    drawn = _draw_view(sheet, result, beams[first::2], top=0)
    sheet.caption("Section", WIDTH / 2)
    call_out(sheet, pointed(drawn))
    if len(beams) > 1:
        _draw_view(sheet, result, beams[1 - first :: 2], top=sheet.bottom + 36)
        sheet.caption("Section at right angles", WIDTH / 2)


def _extent(lengthwise: Sequence[MemberSummary]) -> Extent:
    if not lengthwise or (diagram := lengthwise[-1].diagram) is None:
        return Extent((0, 24, 48), 0, 48)
    supports = diagram.supports[: MOST_SPANS + 1]
    if len(supports) < len(diagram.supports):
        return Extent(
            supports, 0, 0.75 * supports[-1] + 0.25 * diagram.supports[len(supports)], True
        )
    beyond = max(size(lengthwise[-1], "length", 0) - diagram.length, 0) / 2
    return Extent(supports, -beyond, diagram.length + beyond)


def _draw_view(
    sheet: Sheet, result: Result, lengthwise: Sequence[MemberSummary], top: float
) -> list[Drawn]:
    """The section in which the beams `lengthwise` are seen from the side."""
    members, thickness = result.members, result.geometry["thickness"]
    extent = _extent(lengthwise)
    seat = max(map(width_of, members), default=0) / 2 + 1
    start = min(extent.start, extent.supports[0] - seat)
    end = max(extent.end, extent.supports[-1] + seat)
    first_beam = next((member for member in members if member.type in BEAMS), None)
    cap = result.geometry.get("width") if not lengthwise or lengthwise[0] is first_beam else None
    middle = (extent.supports[0] + extent.supports[-1]) / 2
    slab = (middle - cap / 2, middle + cap / 2) if cap else (start, end)
    left, right = min(start, slab[0]), max(end, slab[1])
    scale = min(WIDTH / (right - left), HEIGHT / (thickness + thickness_of(members)))
    view = View(sheet, (WIDTH / 2 - scale * (left + right) / 2, top + scale * thickness), scale)

    view.concrete(corners(slab[0], 0, slab[1], thickness))
    for x, out in zip(slab, (-1, 1), strict=True):
        if cap:
            view.box(x, 0, x + out * view.inches(3), thickness + view.inches(3), INDICATIVE)
        else:
            view.break_line((x, 0), (x, thickness))
    layers = _layers(members, lengthwise, extent, (start, end), slab)
    drawn = draw_layers(view, layers, rods_to=thickness / 3)
    for each in drawn:
        if extent.broken and each.layer.member is lengthwise[-1]:
            view.break_line((end, each.top), (end, each.bottom))
    _dimension(view, drawn, extent, thickness, left)
    if cap:
        dimensions.across(sheet, view.xs(slab), top - 3, top - 15, feet_inches(cap))
    else:
        _dimension_spacings(view, drawn, top)
    return drawn


def _layers(
    members: Sequence[MemberSummary],
    lengthwise: Sequence[MemberSummary],
    extent: Extent,
    ends: tuple[float, float],
    slab: tuple[float, float],
) -> list[Layer]:
    """From the lowest lengthwise beam down, everything stands at that beam's supports."""
    layers = []
    below = False
    for member in members:
        if member.type in PANELS:
            layers.append(Layer(member, (), *slab))
        elif member in lengthwise:
            layers.append(Layer(member, (), *ends))
            below = member is lengthwise[-1]
        elif below or member.type not in BEAMS:
            layers.append(Layer(member, _side_by_side(member, extent.supports)))
        else:
            half, first = width_of(member) / 2, extent.supports[0] + size(member, "offset", 0)
            spacing = size(member, "spacing", ends[1] - ends[0])
            layers.append(Layer(member, repeated(spacing, first, ends[0] + half, ends[1] - half)))
    return layers


def _side_by_side(member: MemberSummary, supports: Sequence[float]) -> list[float]:
    count = max(int(size(member, "count", 1)) // len(supports), 1) if member.type in BEAMS else 1
    return [x + (i - (count - 1) / 2) * width_of(member) for x in supports for i in range(count)]


def _dimension(
    view: View, drawn: Sequence[Drawn], extent: Extent, thickness: float, left: float
) -> None:
    sheet, edge = view.sheet, view.at(left, 0)[0]
    dimensions.upright(sheet, view.ys([0, thickness]), edge - 3, edge - 18, feet_inches(thickness))
    for each in drawn:
        member = each.layer.member
        if member.type in ("post", "pile") and (length := member.geometry.get("length")):
            levels = view.ys([each.top, each.bottom])
            dimensions.upright(sheet, levels, edge, edge - 18, feet_inches(length))
    if any(each.layer.member.diagram for each in drawn if each.layer.member.type in BEAMS):
        ends = [extent.start, extent.supports[-1] if extent.broken else extent.end]
        stations = sorted({*ends, *extent.supports})
        base = view.at(0, drawn[-1].bottom)[1]
        dimensions.across(sheet, view.xs(stations), base + 2, base + 22, *dimensions.gaps(stations))


def _dimension_spacings(view: View, drawn: Sequence[Drawn], top: float) -> None:
    """One typical bay of each layer that is cut, above the concrete."""
    for each in drawn:
        member, stations = each.layer.member, each.layer.stations
        spacing = member.geometry.get("spacing")
        is_top_layer = member.type in BEAMS and each is not drawn[-1]
        if spacing and len(stations) > 1 and is_top_layer:
            text = f"{feet_inches(spacing)} typ."
            dimensions.across(view.sheet, view.xs(stations[:2]), top, top - 13, text)
            return

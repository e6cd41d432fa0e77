"""Falsework under a slab or a cap, in two sections at right angles."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from calcs.drawings import dimensions
from calcs.drawings.callouts import Pointed
from calcs.drawings.profiles import corners
from calcs.drawings.schedule import balloons, schedule
from calcs.drawings.sections.braces import Brace
from calcs.drawings.sections.layers import (
    Drawn,
    Layer,
    draw_layers,
    pointed,
    repeated,
    thickness_of,
)
from calcs.drawings.sections.supports import GIRDER_DEPTH, Supports
from calcs.drawings.sheet import Sheet
from calcs.drawings.view import BEAMS, INDICATIVE, PANELS, View, size, width_of
from calcs.engine.quantities import feet_inches
from calcs.engine.result import MemberSummary, Result

WIDTH, HEIGHT, BRACE_HEIGHT = 316, 170, 120
MOST_SPANS = 3


@dataclass(frozen=True)
class Extent:
    """What one section takes in: a beam's supports and ends, and whether it goes on beyond."""

    supports: Sequence[float]
    start: float
    end: float
    broken: bool = False
    known: bool = True

    @property
    def middle(self) -> float:
        return (self.supports[0] + self.supports[-1]) / 2

    @classmethod
    def of(cls, member: MemberSummary | None, *, whole: bool) -> "Extent":
        """A beam of many spans is broken off, unless it is wanted `whole`."""
        if member is None or (diagram := member.diagram) is None:
            span = size(member, "span", 0) if member else 0
            count = MOST_SPANS if member and member.type == "sheathing" else 1
            supports = [i * (span or 48) for i in range(count + 1)]
            return cls(supports, 0, supports[-1], known=bool(span))
        shown = diagram.supports if whole else diagram.supports[: MOST_SPANS + 1]
        if len(shown) < len(diagram.supports):
            return cls(shown, 0, 0.75 * shown[-1] + 0.25 * diagram.supports[len(shown)], True)
        beyond = max(size(member, "length", 0) - diagram.length, 0) / 2
        return cls(shown, -beyond, diagram.length + beyond)


def draw_falsework(sheet: Sheet, result: Result) -> None:
    if not result.geometry.get("thickness"):
        return
    beams = [member for member in result.members if member.type in BEAMS]
    # A cap is first shown across its width, along its joists; a slab, along its lowest beam.
    first = 0 if "width" in result.geometry else (len(beams) - 1) % 2
    views = {"Section": beams[first::2]}
    if beams:
        views["Section at right angles"] = beams[1 - first :: 2] if len(beams) > 1 else []
    notes: list[Pointed] = []
    for title, lengthwise in views.items():
        is_first = sheet.is_blank
        shown = _draw_view(sheet, result, lengthwise, 0 if is_first else sheet.bottom + 36)
        if is_first:
            notes = shown
            balloons(sheet, notes)
        sheet.caption(title, WIDTH / 2)
    schedule(sheet, [callout for _, callout in notes])


def _draw_view(
    sheet: Sheet, result: Result, lengthwise: Sequence[MemberSummary], top: float
) -> list[Pointed]:
    """The section in which the beams `lengthwise` are seen from the side."""
    members, thickness, is_first = result.members, result.geometry["thickness"], sheet.is_blank
    panels = [member for member in members if member.type in PANELS]
    spanning = lengthwise[-1] if lengthwise else next(reversed(panels), None)
    first_beam = next((member for member in members if member.type in BEAMS), None)
    along_joists = lengthwise[0] is first_beam if lengthwise else first_beam is None
    cap = result.geometry.get("width" if along_joists else "length")
    extent = Extent.of(spanning, whole=bool(cap))
    brace = Brace.of(result) if is_first else None
    seat = max((width_of(m) for m in members if m.type != "pad"), default=0) / 2 + 1
    ends = min(extent.start, extent.supports[0] - seat), max(extent.end, extent.supports[-1] + seat)
    supports = Supports.of(result, spanning, extent.supports)
    slab = (extent.middle - cap / 2, extent.middle + cap / 2) if cap else supports.slab_over(ends)
    left, right = min(ends[0], slab[0]), max(ends[1], slab[1])
    depth = thickness + max(thickness_of(members), GIRDER_DEPTH * supports.girders)
    scale = min(WIDTH / (right - left), HEIGHT / depth)
    if brace:
        reach = extent.supports[0] + brace.run - left
        scale = min(scale, BRACE_HEIGHT / brace.rise, WIDTH / reach)
    view = View(sheet, (WIDTH / 2 - scale * (left + right) / 2, top + scale * thickness), scale)

    supports.draw(view, thickness_of(members), across=along_joists)
    _draw_concrete(view, slab, thickness, formed=bool(cap))
    layers = _layers(members, lengthwise, extent, ends, slab if cap else ends)
    layers = [replace(layer, drop=brace.rise) for layer in layers] if brace else layers
    drawn = draw_layers(view, layers, rods_to=min(thickness / 3, 3))
    notes = pointed(drawn)
    for each in drawn:
        if extent.broken and each.layer.member is spanning:
            view.break_line((ends[1], each.top), (ends[1], each.bottom))
    if brace:
        head = -thickness_of(members) - view.inches(6)
        notes.append(brace.draw(view.moved(extent.supports[0], head)))
    _dimension_spans(view, extent, max([0.0, *(-each.bottom for each in drawn)]))
    if is_first:
        _dimension_heights(view, drawn, thickness, slab[0] if cap else left, left)
    if cap:
        dimensions.across(sheet, view.xs(slab), top - 3, top - 15, feet_inches(cap))
    else:
        _dimension_spacing(view, drawn, top)
    return notes


def _draw_concrete(view: View, slab: tuple[float, float], thickness: float, formed: bool) -> None:
    view.concrete(corners(slab[0], 0, slab[1], thickness))
    for x, out in zip(slab, (-1, 1), strict=True):
        if formed:
            view.box(x, 0, x + out * view.inches(3), thickness + view.inches(3), INDICATIVE)
        else:
            view.break_line((x, 0), (x, thickness))


def _layers(
    members: Sequence[MemberSummary],
    lengthwise: Sequence[MemberSummary],
    extent: Extent,
    ends: tuple[float, float],
    soffit: tuple[float, float],
) -> list[Layer]:
    """From the lowest lengthwise beam down, everything stands at that beam's supports."""
    layers: list[Layer] = []
    below = False
    for member in members:
        if member.type in PANELS:
            layers.append(Layer(member, (), *soffit))
        elif member in lengthwise:
            layers.append(Layer(member, (), *ends))
            below = member is lengthwise[-1]
        elif member.type == "through_bar" and layers and len(held := layers[-1].stations) > 1:
            past = width_of(layers[-1].member) / 2 + 2  # a bar crosses the beams that it holds
            layers.append(Layer(member, (), held[0] - past, held[-1] + past))
        elif below or member.type not in BEAMS:
            layers.append(Layer(member, _side_by_side(member, extent.supports)))
        else:
            half, first = width_of(member) / 2, extent.supports[0] + size(member, "offset", 0)
            spacing = size(member, "spacing", ends[1] - ends[0])
            are_joists = all(layer.member.type in PANELS for layer in layers)
            start, end = soffit if are_joists else ends
            layers.append(Layer(member, repeated(spacing, first, start + half, end - half)))
    return layers


def _side_by_side(member: MemberSummary, supports: Sequence[float]) -> list[float]:
    count = max(int(size(member, "count", 1)) // len(supports), 1) if member.type in BEAMS else 1
    return [x + (i - (count - 1) / 2) * width_of(member) for x in supports for i in range(count)]


def _dimension_spans(view: View, extent: Extent, depth: float) -> None:
    if extent.known:
        ends = [extent.start, extent.supports[-1] if extent.broken else extent.end]
        stations = sorted({*ends, *extent.supports})
        start, line = view.at(0, -depth)[1] + 2, view.sheet.bottom + 18
        dimensions.across(view.sheet, view.xs(stations), start, line, *dimensions.gaps(stations))


def _dimension_heights(
    view: View, drawn: Sequence[Drawn], thickness: float, face: float, left: float
) -> None:
    sheet, (face_px, edge) = view.sheet, view.xs([face, left])
    figure = feet_inches(thickness)
    dimensions.upright(sheet, view.ys([0, thickness]), face_px - 3, face_px - 16, figure)
    for each in drawn:
        member = each.layer.member
        if member.type in ("post", "pile") and (length := member.geometry.get("length")):
            levels = view.ys([each.top, each.bottom])
            dimensions.upright(sheet, levels, edge, edge - 16, feet_inches(length))


def _dimension_spacing(view: View, drawn: Sequence[Drawn], top: float) -> None:
    """One bay of the top layer that is cut, unless the chain of spans below gives it."""
    for each, under in pairwise(drawn):
        member, stations = each.layer.member, each.layer.stations
        spacing = member.geometry.get("spacing")
        if spacing and len(stations) > 1 and member.type in BEAMS and not under.layer.stations:
            text = f"{feet_inches(spacing)} typ."
            dimensions.across(view.sheet, view.xs(stations[:2]), top, top - 13, text)
            return

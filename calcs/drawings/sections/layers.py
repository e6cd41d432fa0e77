"""Members in layers from the concrete down, each crossing the one above, as forms are built.

The concrete's face is y = 0. Every other beam is cut through, and those between are seen from the
side. A wall is the same thing turned on end.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, floor

from calcs.drawings.callouts import Callout, Pointed
from calcs.drawings.profiles import corners
from calcs.drawings.sheet import FAINT, Pen, Point, Sheet
from calcs.drawings.view import (
    BEAMS,
    PANELS,
    View,
    color_of,
    depth_of,
    pen_of,
    size,
    width_of,
)
from calcs.engine.result import MemberSummary

MOST_REPEATS = 120
WHOLE_POST_PX, BROKEN_POST_PX = 130, 56
_ROD = re.compile(r"\b(hanger|rod|tie|bolt)", re.IGNORECASE)
_LEG = re.compile(r"\b(leg|tower|shor|scaffold|jack)", re.IGNORECASE)


@dataclass(frozen=True)
class Layer:
    """A member at each of `stations` or, with none, running along from `start` to `end`.

    `drop` is the least of a post or a leg to show, which a brace must reach.
    """

    member: MemberSummary
    stations: Sequence[float] = ()
    start: float = 0.0
    end: float = 0.0
    drop: float = 0.0


@dataclass(frozen=True)
class Drawn:
    layer: Layer
    top: float
    bottom: float
    point: Point


def repeated(spacing: float, through: float, start: float, end: float) -> list[float]:
    """Stations at `spacing` between `start` and `end`, in step with one at `through`."""
    first = ceil((start - through) / spacing - 1e-6)
    last = min(floor((end - through) / spacing + 1e-6), first + MOST_REPEATS)
    return [through + i * spacing for i in range(first, last + 1)] or [(start + end) / 2]


def is_rod(member: MemberSummary) -> bool:
    """Hardware has no shape of its own, so its name decides: a rod, a leg or a seat."""
    return member.type == "hardware" and bool(_ROD.search(member.name))


def thickness_of(members: Sequence[MemberSummary]) -> float:
    return sum(depth_of(member) for member in members if member.type in PANELS + BEAMS)


def draw_layers(
    view: View, layers: Sequence[Layer], rods_to: float, ties: bool = False
) -> list[Drawn]:
    """Rods run up to the level `rods_to`. With `ties`, all hardware is a rod."""
    drawn: list[Drawn] = []
    top = 0.0
    for layer in layers:
        member, stations = layer.member, layer.stations
        x = stations[-1] if stations else layer.end - view.inches(5)
        if not stations:
            view.side(member, layer.start, layer.end, top)
            bottom = top - depth_of(member)
        elif member.type in (*BEAMS, "through_bar"):
            view.cut(member, stations, top)
            bottom = top - depth_of(member)
        elif member.type in ("post", "pile"):
            bottom = _draw_posts(view, layer, top)
        elif member.type == "pad":
            bottom = draw_pads(view, member, stations, top)
        elif is_rod(member) or (ties and member.type == "hardware"):
            plate = _plate_under(drawn[-1].layer) if drawn else 0.0
            bottom = draw_rods(view, member, stations, top, rods_to, plate)
        elif _LEG.search(member.name):
            bottom = _draw_legs(view, layer, top)
        else:
            bottom = _draw_seats(view, member, stations, top)
        drawn.append(Drawn(layer, top, bottom, view.at(x, (top + bottom) / 2)))
        top = bottom
    return drawn


def pointed(drawn: Sequence[Drawn]) -> list[Pointed]:
    return [(each.point, Callout.of(each.layer.member)) for each in drawn]


def _plate_under(layer: Layer) -> float:
    """The size of a washer as this view sees it."""
    return size(layer.member, "plate_width" if layer.stations else "plate_length", 4)


def _draw_posts(view: View, layer: Layer, top: float) -> float:
    post, stations = layer.member, layer.stations
    length, half = size(post, "length", 0), width_of(post) / 2
    shown = max(view.inches(BROKEN_POST_PX), layer.drop + view.inches(26))
    whole = 0 < length <= max(view.inches(WHOLE_POST_PX), shown)
    bottom = top - (length if whole else shown)
    view.lines([corners(x - half, top, x + half, bottom) for x in stations], pen_of(post), True)
    level = bottom + view.inches(10) if length else bottom
    for x in () if whole else stations:
        view.break_line((x - half, level), (x + half, level))
    return bottom


def _draw_legs(view: View, layer: Layer, top: float) -> float:
    """A screw jack in a tube, of no particular size."""
    px, pen = view.inches(1), pen_of(layer.member)
    bottom = top - max(44 * px, layer.drop + 20 * px)
    parts = ((7, 0, 2), (1.2, 2, 12), (4.5, 12, 14), (2.2, 14, (top - bottom) / px))
    for x in layer.stations:
        boxes = [corners(x - w * px, top - a * px, x + w * px, top - b * px) for w, a, b in parts]
        view.lines(boxes, pen, close=True)
        view.break_line((x - 3 * px, bottom), (x + 3 * px, bottom))
    return bottom


def draw_pads(view: View, pad: MemberSummary, stations: Sequence[float], top: float) -> float:
    """On hatched ground. The design does not give a pad's thickness."""
    half, bottom = size(pad, "width", 24) / 2, top - view.inches(5)
    view.lines([corners(x - half, top, x + half, bottom) for x in stations], pen_of(pad), True)
    for x in stations:
        (left, level), (right, _) = view.at(x - half, bottom), view.at(x + half, bottom)
        draw_ground(view.sheet, left - 6, right + 6, level)
    return bottom


def draw_ground(sheet: Sheet, left: float, right: float, level: float) -> None:
    sheet.line((left, level), (right, level), pen=Pen(width=1.2))
    hatch = range(round(left) + 5, round(right), 6)
    sheet.lines([[(x, level + 1), (x - 5, level + 6)] for x in hatch], Pen(FAINT))


def draw_rods(
    view: View,
    rod: MemberSummary,
    stations: Sequence[float],
    plate_at: float,
    end: float,
    plate: float = 4.0,
) -> float:
    """Each with a washer of the size `plate`, and a nut, under the level `plate_at`."""
    px, color = view.inches(1), color_of(rod)
    half, nut = max(plate / 2, 3 * px), min(max(0.6, 1.2 * px), 2.5 * px)
    tip = plate_at - 3 * nut - 6 * px
    view.lines([[(x, end), (x, tip)] for x in stations], Pen(color, 0.9))
    plates = [corners(x - half, plate_at, x + half, plate_at - 0.6 * nut) for x in stations]
    nuts = [corners(x - nut, plate_at, x + nut, plate_at - 2 * nut) for x in stations]
    view.lines(plates + nuts, Pen(color, 0.3, color), close=True)
    return tip


def _draw_seats(view: View, member: MemberSummary, stations: Sequence[float], top: float) -> float:
    """A collar, jack or other fitting, as a bearing of no particular size."""
    px = view.inches(1)
    shape = [(-8, 0), (8, 0), (8, -3), (4, -12), (-4, -12), (-8, -3)]
    seats = [[(x + u * px, top + v * px) for u, v in shape] for x in stations]
    view.lines(seats, pen_of(member, 1.0), close=True)
    return top - 12 * px

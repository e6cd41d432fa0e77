"""Members in layers from the concrete down, each crossing the one above, as forms are built.

The concrete's face is y = 0. Every other beam is cut through, and those between are seen from the
side. A wall is the same thing turned on end.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, floor

from calcs.drawings.callouts import Callout
from calcs.drawings.sheet import FAINT, Pen, Point, Sheet
from calcs.drawings.view import (
    BEAMS,
    PANELS,
    View,
    color_of,
    corners,
    depth_of,
    pen_of,
    size,
    width_of,
)
from calcs.engine.result import MemberSummary

MOST_REPEATS = 120
POST_PX = 64  # a longer post is drawn broken
_ROD = re.compile(r"\b(hanger|rod|tie|bolt)", re.IGNORECASE)


@dataclass(frozen=True)
class Layer:
    """A member at each of `stations` or, with none, running along from `start` to `end`."""

    member: MemberSummary
    stations: Sequence[float] = ()
    start: float = 0.0
    end: float = 0.0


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
    """Hardware has no shape of its own, so its name decides between a rod and a seat."""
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
            bottom = draw_posts(view, member, stations, top)
        elif member.type == "pad":
            bottom = draw_pads(view, member, stations, top)
        elif is_rod(member) or (ties and member.type == "hardware"):
            bottom = draw_rods(view, member, stations, top, rods_to)
        else:
            bottom = _draw_seats(view, member, stations, top)
        drawn.append(Drawn(layer, top, bottom, view.at(x, (top + bottom) / 2)))
        top = bottom
    return drawn


def pointed(drawn: Sequence[Drawn]) -> list[tuple[Point, Callout]]:
    return [(each.point, Callout.of(each.layer.member)) for each in drawn]


def draw_posts(view: View, post: MemberSummary, stations: Sequence[float], top: float) -> float:
    length, half = post.geometry.get("length"), width_of(post) / 2
    whole = length is not None and length * view.scale <= POST_PX
    bottom = top - (length if length and whole else view.inches(POST_PX))
    view.lines([corners(x - half, top, x + half, bottom) for x in stations], pen_of(post), True)
    level = top + 0.75 * (bottom - top) if length else bottom
    for x in () if whole else stations:
        view.break_line((x - half, level), (x + half, level))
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
    view: View, rod: MemberSummary, stations: Sequence[float], plate_at: float, end: float
) -> float:
    """Each with a plate washer and a nut under the level `plate_at`."""
    px, color = view.inches(1), color_of(rod)
    half = max(size(rod, "plate_length", 5) / 2, 3.5 * px)
    view.lines([[(x, end), (x, plate_at - 10 * px)] for x in stations], Pen(color, 1.0))
    plates = [corners(x - half, plate_at, x + half, plate_at - 1.5 * px) for x in stations]
    nuts = [corners(x - 2 * px, plate_at, x + 2 * px, plate_at - 4.5 * px) for x in stations]
    view.lines(plates + nuts, Pen(color, 0.4, color), close=True)
    return plate_at - 10 * px


def _draw_seats(view: View, member: MemberSummary, stations: Sequence[float], top: float) -> float:
    """A collar, jack or other fitting, as a bearing of no particular size."""
    px = view.inches(1)
    shape = [(-8, 0), (8, 0), (8, -3), (4, -12), (-4, -12), (-8, -3)]
    seats = [[(x + u * px, top + v * px) for u, v in shape] for x in stations]
    view.lines(seats, pen_of(member, 1.0), close=True)
    return top - 12 * px

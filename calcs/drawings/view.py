"""Drawing to scale, in inches with y upward, and the conventions for each material.

Timber cut through is crossed, steel cut through is solid, and concrete is stippled. A member
short of passing takes its status's color. What the design does not size is outlined in gray.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import cycle
from math import cos, radians, sin

from calcs.drawings.callouts import COLORS
from calcs.drawings.profiles import ROUND, corners, steel_shape
from calcs.drawings.sheet import FAINT, INK, MUTED, THIN, Pen, Point, Sheet
from calcs.engine.result import MemberSummary

INDICATIVE = Pen(FAINT, 0.8, "#f4f6f8")
CONCRETE = Pen(MUTED, 0.8, "#eceef1")
_FILLS = {"wood": "#f6ead2", "panel": "#d9bd8b", "steel": "#d3dae3", "other": "#d3dae3"}
_TINTS = {"marginal": "#fbdf94", "incomplete": "#ddd4f7", "fail": "#f8c9c4"}
PANELS = ("sheathing", "rated_panel", "shell")
BEAMS = ("beam", "rated_joist")
_USUAL_DEPTHS = {"sheathing": 0.75, "rated_panel": 2.0, "shell": 0.5, "rated_joist": 8.0}


def size(member: MemberSummary, key: str, otherwise: float) -> float:
    return member.geometry.get(key) or otherwise


def depth_of(member: MemberSummary) -> float:
    usual = _USUAL_DEPTHS.get(member.type, 3.5)
    return size(
        member, "depth", usual if member.type == "shell" else size(member, "diameter", usual)
    )


def plies_of(member: MemberSummary) -> list[tuple[float, float]]:
    """The left and right face of each ply, from the member's center."""
    width = size(member, "width", size(member, "diameter", 3.5))
    count, gap = int(size(member, "plies", 1)), size(member, "gap", 0)
    left = -(count * width + (count - 1) * gap) / 2
    return [(left + i * (width + gap), left + i * (width + gap) + width) for i in range(count)]


def width_of(member: MemberSummary) -> float:
    return 2 * plies_of(member)[-1][1]


def color_of(member: MemberSummary) -> str:
    return INK if member.status == "pass" else COLORS[member.status]


def pen_of(member: MemberSummary, width: float = 0.7) -> Pen:
    return Pen(color_of(member), width, _TINTS.get(member.status, _FILLS[member.substance]))


@dataclass(frozen=True)
class View:
    """`scale` is px an inch, and `angle` turns the view counterclockwise, in degrees."""

    sheet: Sheet
    origin: Point
    scale: float
    angle: float = 0.0

    @cached_property
    def _axes(self) -> Point:
        return self.scale * cos(radians(self.angle)), self.scale * sin(radians(self.angle))

    def at(self, x: float, y: float) -> Point:
        along, up = self._axes
        return self.origin[0] + x * along - y * up, self.origin[1] - x * up - y * along

    def xs(self, stations: Iterable[float]) -> list[float]:
        return [self.at(x, 0)[0] for x in stations]

    def ys(self, levels: Iterable[float]) -> list[float]:
        return [self.at(0, y)[1] for y in levels]

    def inches(self, px: float) -> float:
        return px / self.scale

    def moved(self, x: float, y: float, turn: float = 0.0) -> "View":
        return replace(self, origin=self.at(x, y), angle=self.angle + turn)

    def lines(self, runs: Iterable[Sequence[Point]], pen: Pen = THIN, close: bool = False) -> None:
        self.sheet.lines([[self.at(x, y) for x, y in run] for run in runs], pen, close)

    def polygon(self, points: Sequence[Point], pen: Pen) -> None:
        self.lines([points], pen, close=True)

    def box(self, x0: float, y0: float, x1: float, y1: float, pen: Pen) -> None:
        self.polygon(corners(x0, y0, x1, y1), pen)

    def cut(self, member: MemberSummary, centers: Sequence[float], top: float) -> None:
        """The member's cross section, hanging from `top` at each center."""
        depth, color, plies = depth_of(member), color_of(member), plies_of(member)
        if "diameter" in member.geometry:
            for x in centers:
                center = self.at(x, top - depth / 2)
                self.sheet.circle(center, self.scale * depth / 2, pen_of(member, 1.1))
            return
        faces = [(x + left, x + right) for x in centers for left, right in plies]
        width = plies[0][1] - plies[0][0]
        if "flange" in member.geometry or member.type == "rated_joist":
            walls = size(member, "flange", 0.4), size(member, "web", 0.25)
            outlines = steel_shape(member.profile, width, depth, *walls)
            # Pairs of channels or angles stand back to back.
            turns = [-1 if i % 2 == 0 and i + 1 < len(plies) else 1 for i in range(len(plies))]
            shapes = [
                [((a + b) / 2 + turn * x, top + y) for x, y in outline]
                for (a, b), turn in zip(faces, cycle(turns))
                for outline in outlines
            ]
            self.lines(shapes, Pen(color, 0.5, color), close=True)
            return
        roomy = width * self.scale >= 3
        outlines = [corners(a, top, b, top - depth) for a, b in faces]
        self.lines(outlines, pen_of(member, 1.0 if roomy else 0.5), close=True)
        if roomy and member.substance == "wood":
            crosses = [run for a, b, c, d in outlines for run in ((a, c), (b, d))]
            self.lines(crosses, Pen(color, 0.4))

    def side(self, member: MemberSummary, start: float, end: float, top: float) -> None:
        """The member seen from its side."""
        bottom, flange = top - depth_of(member), member.geometry.get("flange")
        if member.type == "rated_joist":
            self._truss(member, start, end, top, bottom)
            return
        self.box(start, top, end, bottom, pen_of(member))
        if flange and member.profile not in ("HSS", *ROUND):
            inset = min(max(flange, self.inches(1.5)), (top - bottom) / 3)
            levels = (bottom + inset,) if member.profile == "L" else (top - inset, bottom + inset)
            self.lines([[(start, y), (end, y)] for y in levels], Pen(color_of(member), 0.5))

    def _truss(
        self, member: MemberSummary, start: float, end: float, top: float, bottom: float
    ) -> None:
        bars = 2 * min(max(round((end - start) / (top - bottom) / 2), 1), 20)
        web = [
            (start + (end - start) * i / bars, bottom if i % 2 else top) for i in range(bars + 1)
        ]
        self.lines([web], Pen(color_of(member), 0.8))
        chord = (top - bottom) / 6
        chords = [corners(start, y, end, y - chord) for y in (top, bottom + chord)]
        self.lines(chords, pen_of(member), close=True)

    def concrete(self, outline: Sequence[Point], pen: Pen = CONCRETE) -> None:
        points = [self.at(x, y) for x, y in outline]
        self.sheet.polygon(points, pen)
        stipple(self.sheet, points)

    def break_line(self, start: Point, end: Point) -> None:
        """Where a part goes on beyond the drawing."""
        (x0, y0), (x1, y1) = self.at(*start), self.at(*end)
        length = max(abs(complex(x1 - x0, y1 - y0)), 1e-9)
        dx, dy, middle = (x1 - x0) / length, (y1 - y0) / length, length / 2
        zigzag = [(-4, 0), (middle - 3, 0), (middle - 1, 4), (middle + 1, -4), (middle + 3, 0)]
        steps = [*zigzag, (length + 4, 0)]
        self.sheet.line(*[(x0 + t * dx - n * dy, y0 + t * dy + n * dx) for t, n in steps])


def stipple(sheet: Sheet, outline: Sequence[Point]) -> None:
    """Sand and aggregate inside a polygon in px, scattered the same way every time."""
    xs, ys = zip(*outline, strict=True)
    left, top, width, height = min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)
    marks: list[list[Point]] = []
    for i in range(min(int(width * height / 120), 160)):
        x, y = left + width * (i * 0.7549 % 1), top + height * (i * 0.5698 % 1)  # an even scatter
        x, y = x + 3 * sin(i * i), y + 3 * cos(i * i * 1.7)
        if _inside(outline, x - 2.5, y - 2.5) and _inside(outline, x + 2.5, y + 2.5):
            turns = (i, i + 2.1, i + 4.2, i) if i % 5 == 0 else ()
            stone = [(x + 2 * cos(turn), y + 2 * sin(turn)) for turn in turns]
            marks.append(stone or [(x, y), (x + 0.8, y + 0.3)])
    sheet.lines(marks, Pen("#7d8896", 0.55))


def _inside(outline: Sequence[Point], x: float, y: float) -> bool:
    inside = False
    x0, y0 = outline[-1]
    for x1, y1 in outline:
        if (y0 > y) != (y1 > y) and x < x0 + (x1 - x0) * (y - y0) / (y1 - y0):
            inside = not inside
        x0, y0 = x1, y1
    return inside

"""Members' names, sizes and statuses, on leaders. A status is a word, a shape and a color."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean

from calcs.drawings.lettering import figure, wrap
from calcs.drawings.sheet import BOLD, INK, NOTE, Pen, Point, Sheet, Type
from calcs.engine.quantities import feet_inches
from calcs.engine.result import Check, MemberSummary, Status
from calcs.figures import ratio_text

WIDTH, LINE_HEIGHT, GAP = 184, 13, 8
COLORS: dict[Status, str] = {
    "pass": "#17693f",
    "marginal": "#855200",
    "incomplete": "#5a44a6",
    "fail": "#b3261e",
}
_MARKS: dict[Status, list[list[Point]]] = {
    "pass": [[(0.5, -4), (3, -1), (8, -8)]],
    "marginal": [[(0.5, -0.5), (4.2, -7.5), (8, -0.5), (0.5, -0.5)]],
    "incomplete": [[(0, -4), (4, -8), (8, -4), (4, 0), (0, -4)]],
    "fail": [[(0.5, -0.5), (7.5, -7.5)], [(0.5, -7.5), (7.5, -0.5)]],
}


@dataclass(frozen=True)
class Callout:
    name: str
    description: str = ""
    status: Status | None = None
    ratio: float | None = None

    @classmethod
    def of(cls, member: MemberSummary) -> "Callout":
        description, given = member.description, member.geometry
        if spacing := given.get("spacing"):
            description = f"{description} at {feet_inches(spacing)}".strip()
        if slope := given.get("cross_slope"):
            description += f", canted {figure(slope, '%')}"
        return cls(member.name, description, member.status, member.ratio)

    @classmethod
    def of_check(cls, check: Check) -> "Callout":
        figures = [] if check.demand is None else [figure(check.demand, check.unit)]
        if check.capacity is not None:
            figures.append(f"limit {figure(check.capacity, check.unit)}")
        return cls(check.label, ", ".join(figures), check.status, check.ratio)

    def adding(self, *details: str) -> "Callout":
        description = ", ".join(filter(None, (self.description, *details)))
        return Callout(self.name, description, self.status, self.ratio)

    @property
    def verdict(self) -> str:
        word = (self.status or "").capitalize()
        if self.ratio is None or self.ratio >= 1000 or self.status == "incomplete":
            return word
        return f"{word} {ratio_text(self.ratio)}"

    def in_words(self, sheet: Sheet) -> str:
        parts = (self.name, self.description, self.verdict if sheet.verdicts else "")
        return ", ".join(filter(None, parts)) + "."

    def rows(self, width: float) -> list[tuple[str, Type]]:
        names = wrap(self.name, width, BOLD.size, lines=4, bold=True)
        details = wrap(self.description, width, NOTE.size, lines=4)
        return [(text, BOLD) for text in names] + [(text, NOTE) for text in details]

    def write(self, sheet: Sheet, x: float, y: float, width: float = WIDTH) -> None:
        """`y` is the baseline of the first row."""
        for text, style in self.rows(width):
            sheet.text(text, (x, y), style=style, anchor="start")
            y += LINE_HEIGHT
        self.write_verdict(sheet, x, y)

    def write_verdict(self, sheet: Sheet, x: float, y: float) -> None:
        sheet.say(self.in_words(sheet))
        if self.status and sheet.verdicts:
            color = COLORS[self.status]
            pen = Pen(color, 1.5, color if self.status == "marginal" else "none")
            sheet.lines([[(x + u, y + v) for u, v in run] for run in _MARKS[self.status]], pen)
            sheet.text(self.verdict, (x + 12, y), style=Type(11.5, color, True), anchor="start")


Pointed = tuple[Point, Callout]


def call_out(sheet: Sheet, pointed: Iterable[Pointed]) -> None:
    """List the callouts to the right of everything so far, each near the level of its point."""
    points, callouts = zip(*pointed, strict=True)
    heights = [LINE_HEIGHT * (len(callout.rows(WIDTH)) + 1) + GAP for callout in callouts]
    for index, (x, y) in lead_out(sheet, points, heights):
        callouts[index].write(sheet, x + 4, y + 4)


def lead_out(
    sheet: Sheet, points: Sequence[Point], heights: Sequence[float]
) -> Iterator[tuple[int, Point]]:
    """Draw a leader from each point, and give its index and its end, from the top down.

    A leader runs level to the edge of the drawing, then slants. In that order none can cross.
    """
    order = sorted(range(len(points)), key=lambda index: points[index][1])
    edge = sheet.right + 2
    levels = _spread([(points[index][1], heights[index]) for index in order])
    for index, level in zip(order, levels, strict=True):
        point = points[index]
        sheet.line(point, (edge, point[1]), (edge + 14, level), (edge + 18, level))
        sheet.circle(point, 1.6, Pen("#fff", 0.4, INK))
        yield index, (edge + 18, level)


def _spread(wanted: list[tuple[float, float]]) -> list[float]:
    """Levels as near as can be to each (level, height): neighbors that touch move as a block."""
    blocks: list[tuple[list[float], float]] = []  # where each would put the block's top; its height
    offsets: list[list[float]] = []
    for level, height in wanted:
        tops, inside = [level], [0.0]
        while blocks and fmean(blocks[-1][0]) + blocks[-1][1] > fmean(tops):
            earlier, earlier_height = blocks.pop()
            tops = earlier + [top - earlier_height for top in tops]
            inside = offsets.pop() + [offset + earlier_height for offset in inside]
            height += earlier_height
        blocks.append((tops, height))
        offsets.append(inside)
    return [
        fmean(tops) + offset
        for (tops, _), inside in zip(blocks, offsets, strict=True)
        for offset in inside
    ]

"""Members' names, sizes and statuses, on leaders. A status is a word, a shape and a color."""

from collections.abc import Iterable
from dataclasses import dataclass

from calcs.drawings.lettering import wrap
from calcs.drawings.sheet import BOLD, INK, NOTE, Pen, Point, Sheet, Type
from calcs.engine.quantities import feet_inches
from calcs.engine.result import MemberSummary, Status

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
        description, spacing = member.description, member.geometry.get("spacing")
        if spacing and " at " not in description:
            description = f"{description} at {feet_inches(spacing)}".strip()
        return cls(member.name, description, member.status, member.ratio)

    @property
    def verdict(self) -> str:
        word = (self.status or "").capitalize()
        if self.ratio is None or self.status == "incomplete":
            return word
        ratio = max(self.ratio, 1.01) if self.ratio > 1 and self.status != "pass" else self.ratio
        return f"{word} {ratio:.2f}" if ratio < 1000 else word

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.name, self.description, self.verdict))) + "."

    def rows(self) -> list[tuple[str, Type]]:
        names = wrap(self.name, WIDTH, BOLD.size, lines=2, bold=True)
        details = wrap(self.description, WIDTH, NOTE.size, lines=3)
        return [(text, BOLD) for text in names] + [(text, NOTE) for text in details]

    @property
    def height(self) -> float:
        return LINE_HEIGHT * (len(self.rows()) + bool(self.status))

    def write(self, sheet: Sheet, x: float, y: float) -> None:
        """`y` is the baseline of the first row."""
        for text, style in self.rows():
            sheet.text(text, (x, y), style=style, anchor="start")
            y += LINE_HEIGHT
        if self.status:
            color = COLORS[self.status]
            pen = Pen(color, 1.5, color if self.status == "marginal" else "none")
            sheet.lines([[(x + u, y + v) for u, v in run] for run in _MARKS[self.status]], pen)
            sheet.text(self.verdict, (x + 12, y), style=Type(11.5, color, True), anchor="start")


def call_out(sheet: Sheet, pointed: Iterable[tuple[Point, Callout]]) -> None:
    """List the callouts to the right of everything so far, each near the level of its point.

    A leader runs level to the edge of the drawing, then slants. In that order none can cross.
    """
    ordered = sorted(pointed, key=lambda each: each[0][1])
    edge = sheet.right + 4
    levels = _spread([(y, callout.height + GAP) for (_, y), callout in ordered])
    for (point, callout), level in zip(ordered, levels, strict=True):
        sheet.line(point, (edge, point[1]), (edge + 20, level), (edge + 26, level))
        sheet.circle(point, 1.8, Pen("#fff", 0.5, INK))
        callout.write(sheet, edge + 30, level + 4)


def _spread(wanted: list[tuple[float, float]]) -> list[float]:
    """Levels as near as can be to each (level, height): neighbors that touch move as a block."""
    blocks: list[tuple[list[float], float]] = []  # where each would put the block's top; its height
    offsets: list[list[float]] = []
    for level, height in wanted:
        tops, inside = [level], [0.0]
        while blocks and _mean(blocks[-1][0]) + blocks[-1][1] > _mean(tops):
            earlier, earlier_height = blocks.pop()
            tops = earlier + [top - earlier_height for top in tops]
            inside = offsets.pop() + [offset + earlier_height for offset in inside]
            height += earlier_height
        blocks.append((tops, height))
        offsets.append(inside)
    return [
        _mean(tops) + offset
        for (tops, _), inside in zip(blocks, offsets, strict=True)
        for offset in inside
    ]


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)

"""An SVG drawing in px, y downward, that grows to hold what is drawn and keeps labels apart.

It uses presentation attributes alone, and no ids, patterns or markers, so any number can share a
page under a strict content policy, and a browser and the PDF renderer draw the same thing.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from math import hypot, inf
from typing import Literal

from calcs.drawings.lettering import FONT, printable, text_width

Point = tuple[float, float]
Box = tuple[float, float, float, float]
Anchor = Literal["start", "middle", "end"]

INK, MUTED, FAINT, PAPER = "#16212e", "#556272", "#a3adba", "#fff"
MARGIN = 4
_SHARE_BEFORE = {"start": 0.0, "middle": 0.5, "end": 1.0}


@dataclass(frozen=True)
class Pen:
    color: str = INK
    width: float = 0.6
    fill: str = "none"
    dashes: str = ""

    def __str__(self) -> str:
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        return f'fill="{self.fill}" stroke="{self.color}" stroke-width="{self.width:g}"{dashes}'


@dataclass(frozen=True)
class Type:
    size: float = 11.5
    color: str = INK
    bold: bool = False


THIN, HEAVY = Pen(), Pen(width=1.6)
GUIDE = Pen(FAINT, dashes="3 3")
PLAIN, BOLD, NOTE = Type(), Type(12, bold=True), Type(11, MUTED)


class Sheet:
    """Without `verdicts` it names and sizes the members, as a contractor's plan does."""

    def __init__(self, *, verdicts: bool = True) -> None:
        self.verdicts = verdicts
        self.left = self.top = inf
        self.right = self.bottom = -inf
        self._shapes: list[str] = []
        self._texts: list[str] = []
        self._taken: list[Box] = []
        self._gaps: list[str] = []
        self._said: list[str] = []

    @property
    def is_blank(self) -> bool:
        return self.left > self.right

    def lines(self, runs: Iterable[Sequence[Point]], pen: Pen = THIN, close: bool = False) -> None:
        """Any number of polylines, as one element."""
        path = []
        for run in runs:
            xs, ys = zip(*run, strict=True)
            self._hold((min(xs), min(ys), max(xs), max(ys)))
            path.append("M" + "L".join([f"{x:.1f} {y:.1f}" for x, y in run]) + "Z" * close)
        if path:
            self._shapes.append(f'<path d="{"".join(path)}" {pen}/>')

    def line(self, *points: Point, pen: Pen = THIN) -> None:
        self.lines([points], pen)

    def polygon(self, points: Sequence[Point], pen: Pen) -> None:
        self.lines([points], pen, close=True)

    def circle(self, center: Point, radius: float, pen: Pen) -> None:
        x, y = center
        self._hold((x - radius, y - radius, x + radius, y + radius))
        self._shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {pen}/>')

    def arrows(self, shafts: Iterable[tuple[Point, Point]], pen: Pen, head: float = 5) -> None:
        """Each from its tail to its tip. One too short for its head is left out."""
        drawn, heads = [], []
        for (x0, y0), (x1, y1) in shafts:
            length = hypot(x1 - x0, y1 - y0)
            if length >= head:
                dx, dy = (x1 - x0) * head / length, (y1 - y0) * head / length
                x, y = x1 - dx, y1 - dy
                drawn.append([(x0, y0), (x, y)])
                heads.append([(x1, y1), (x - dy / 3, y + dx / 3), (x + dy / 3, y - dx / 3)])
        self.lines(drawn, pen)
        self.lines(heads, Pen(pen.color, 0.3, pen.color), close=True)

    def text(
        self,
        text: str,
        *places: Point,
        style: Type = PLAIN,
        anchor: Anchor = "middle",
        upright: bool = False,
    ) -> Point | None:
        """Write on the baseline at the first of `places` that is clear of other labels, if any is.

        `upright` text reads from the bottom up, as on a vertical dimension.
        """
        text = printable(text)
        width = text_width(text, style.size, style.bold)
        before = width * _SHARE_BEFORE[anchor] + 1
        after, above, below = width + 2 - before, 0.8 * style.size, 0.24 * style.size
        for x, y in places:
            box = (x - before, y - above, x + after, y + below)
            if upright:
                box = (x - above, y - after, x + below, y + before)
            if self._is_clear(box):
                self.reserve(box)
                if style.color != PAPER:
                    self._gaps.append(_gap(box, anchor, upright))
                self._texts.append(_text_element(text, x, y, style, anchor, upright))
                return x, y
        return None

    def reserve(self, box: Box) -> None:
        """Keep later labels out of (left, top, right, bottom)."""
        self._taken.append(box)
        self._hold(box)

    def caption(self, title: str, middle: float, note: str = "") -> None:
        """The underlined name of a view, below everything so far."""
        y, half = self.bottom + 19, 0.92 * text_width(title.upper(), BOLD.size) / 2
        self.text(title.upper(), (middle, y), style=BOLD)
        self.line((middle - half, y + 4), (middle + half, y + 4), pen=Pen(width=1))
        if note:
            self.text(note, (middle, y + 17), style=NOTE)

    def say(self, sentence: str) -> None:
        """Add to the description that a screen reader gives in place of the picture."""
        self._said.append(sentence)

    def svg(self, title: str, zoom: float = 1.0) -> str:
        """`zoom` is how much it is enlarged where there is room."""
        left, top = round(self.left - MARGIN), round(self.top - MARGIN)
        width, height = round(self.right + MARGIN - left), round(self.bottom + MARGIN - top)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width * zoom:.0f}"'
            f' height="{height * zoom:.0f}" viewBox="0 0 {width} {height}" font-family="{FONT}"'
            ' stroke-linejoin="round" text-rendering="geometricPrecision">'
            f"<title>{escape(printable(title))}</title>"
            f"<desc>{escape(printable(' '.join(self._said)))}</desc>"
            f'<g transform="translate({-left} {-top})">{"".join(self._shapes)}'
            f'<path d="{"".join(self._gaps)}" fill="{PAPER}"/>{"".join(self._texts)}</g></svg>'
        )

    def _is_clear(self, box: Box) -> bool:
        left, top, right, bottom = box
        for lt, t, r, b in self._taken:
            if top < b and t < bottom and left < r and lt < right:
                return False
        return True

    def _hold(self, box: Box) -> None:
        self.left, self.top = min(self.left, box[0]), min(self.top, box[1])
        self.right, self.bottom = max(self.right, box[2]), max(self.bottom, box[3])


def _gap(box: Box, anchor: Anchor, upright: bool) -> str:
    """Paper under a label, so that a line that would strike through it breaks instead."""
    left, top, right, bottom = box
    if upright:
        spare = 0.07 * (bottom - top)
        top, bottom, right = top + spare, bottom - spare, right - 1
    else:
        spare, share = 0.14 * (right - left), _SHARE_BEFORE[anchor]
        left, right, bottom = left + spare * share, right - spare * (1 - share), bottom - 1
    return f"M{left:.1f} {top:.1f}H{right:.1f}V{bottom:.1f}H{left:.1f}Z"


def _text_element(text: str, x: float, y: float, style: Type, anchor: Anchor, upright: bool) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}"'
    if upright:
        place = f'transform="translate({x:.1f} {y:.1f}) rotate(-90)" x="0" y="0"'
    return (
        f'<text {place} text-anchor="{anchor}" font-size="{style.size:g}"'
        f' font-weight="{700 if style.bold else 400}" fill="{style.color}">{escape(text)}</text>'
    )

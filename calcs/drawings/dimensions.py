"""Dimension lines in feet and inches, with extension lines and ticks."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import copysign

from calcs.drawings.lettering import text_width
from calcs.drawings.sheet import MUTED, PLAIN, Pen, Point, Sheet
from calcs.engine.quantities import feet_inches

LINE, TICK = Pen(MUTED, 0.6), Pen(width=1.1)
ROW = 13  # px between rows of figures
Bay = tuple[float, float, str]


def across(sheet: Sheet, xs: Sequence[float], start: float, y: float, *texts: str) -> None:
    """A chain through `xs` along `y`, with extension lines from the level `start`."""
    _chain(sheet, xs, start, y, texts, upright=False)


def upright(sheet: Sheet, ys: Sequence[float], start: float, x: float, *texts: str) -> None:
    """A chain through `ys` along `x`, with extension lines from the line `start`.

    A figure too long for its bay is written level, beside it.
    """
    _chain(sheet, ys, start, x, texts, upright=True)


def gaps(stations: Sequence[float]) -> list[str]:
    """The figures for a chain through stations in inches."""
    return [feet_inches(abs(b - a)) for a, b in pairwise(stations)]


def _chain(
    sheet: Sheet,
    stations: Sequence[float],
    start: float,
    line: float,
    texts: Sequence[str],
    upright: bool,
) -> None:
    def point(along: float, off: float) -> Point:
        return (off, along) if upright else (along, off)

    out = copysign(1, line - start)
    extensions = [[point(at, start + 3 * out), point(at, line + 4 * out)] for at in stations]
    whole = [point(min(stations) - 4, line), point(max(stations) + 4, line)]
    sheet.lines([whole, *extensions], LINE)
    ticks = [point(at, line) for at in stations]
    sheet.lines([[(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)] for x, y in ticks], TICK)
    bays = [(min(pair), max(pair), t) for pair, t in zip(pairwise(stations), texts, strict=True)]
    for bay in sorted(_grouped(bays), key=lambda bay: not _fits(bay)):
        if upright and not _fits(bay):
            beside = (line + 6 * out, (bay[0] + bay[1]) / 2 + 4)
            sheet.text(bay[2], beside, anchor="start" if out > 0 else "end")
        else:
            places = _places(bay, (min(stations), max(stations)), line, out, point)
            sheet.text(bay[2], *places, upright=upright)


def _fits(bay: Bay) -> bool:
    return text_width(bay[2], PLAIN.size) + 4 <= bay[1] - bay[0]


def _grouped(bays: list[Bay]) -> list[Bay]:
    """Equal bays that are too narrow for their figures share one, as in `6 @ 1'-4"`."""
    runs: list[list[Bay]] = []
    for bay in bays:
        if runs and runs[-1][0][2] == bay[2] and not _fits(bay):
            runs[-1].append(bay)
        else:
            runs.append([bay])
    return [
        (min(run)[0], max(run)[1], f"{len(run)} @ {run[0][2]}") if len(run) > 1 else run[0]
        for run in runs
    ]


def _places(
    bay: Bay,
    ends: tuple[float, float],
    line: float,
    out: float,
    point: Callable[[float, float], Point],
) -> list[Point]:
    """On the line if the figure fits; else past the chain's end, or clear of the ticks."""
    low, high, text = bay
    middle, half = (low + high) / 2, text_width(text, PLAIN.size) / 2
    on_line = line - 3.5
    places = [point(middle, on_line)] if _fits(bay) else []
    if high == ends[1]:
        places.append(point(high + half + 5, on_line))
    if low == ends[0]:
        places.append(point(low - half - 5, on_line))
    clear = line + 15 if out > 0 else line - 7
    return places + [point(middle, clear + out * ROW * row) for row in range(3)]

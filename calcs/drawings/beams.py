"""A beam's load, shear, moment and deflection diagrams, one above another."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import pairwise
from math import isclose

from calcs.drawings import dimensions
from calcs.drawings.lettering import figure, text_width, wrap
from calcs.drawings.sheet import BOLD, GUIDE, INK, NOTE, PLAIN, Pen, Point, Sheet
from calcs.engine.quantities import feet_inches
from calcs.engine.result import BeamDiagram, Curve, DrawnLoad, MemberSummary

WIDTH, PLOT_HEIGHT, LINE_LOAD_HEIGHT, POINT_LOAD_HEIGHT = 344, 54, 22, 24
TITLES_AT = -34
SIGNS = "Sagging moment and downward deflection are positive."
CROWDED = "Not every load has room for its label."
MOST_REACTIONS = 9  # with more, only the greatest is labeled
BLUE, PALE_BLUE = "#1a56a8", "#e9f0fb"
Scale = Callable[[float], float]


def beam_diagrams(member: MemberSummary) -> str | None:
    """None for a member that is not solved as a beam."""
    diagram = member.diagram
    if diagram is None:
        return None
    sheet = Sheet()

    def px(x: float) -> float:
        return x * WIDTH / diagram.length

    labeled = _loads(sheet, diagram.loads, px)
    _dimension_loads(sheet, diagram, px)
    _supports(sheet, diagram, px)
    titles = {"Loads": -8.0}
    sheet.say(f"Reactions {', '.join(figure(force, 'lb') for force in diagram.reactions)}.")
    for title, unit, curve, up in (
        ("Shear", "lb", diagram.shear, 1),
        ("Moment", "lb-ft", diagram.moment, 1),
        ("Deflection", "in", diagram.deflection, -1),
    ):
        peaks = [f"{figure(y, unit)} at {feet_inches(x)}" for x, y in curve.peaks]
        titles[title] = _plot(sheet, curve, peaks, up, diagram.supports, px)
        sheet.say(f"{title} {' and '.join(peaks) or _in_place_of_peaks(curve).lower()}.")
    left = min(TITLES_AT, sheet.left - 5)
    for title, middle in titles.items():
        sheet.text(title, (left, middle), style=BOLD, upright=True)
    first = sheet.bottom + 16
    notes = wrap(diagram.note, WIDTH + 50, NOTE.size, lines=4) + [CROWDED] * (not labeled)
    for row, line in enumerate([*notes, SIGNS]):
        sheet.text(line, (WIDTH / 2, first + 13 * row), style=NOTE)
    return sheet.svg(f"{member.name}: loads, shear, moment and deflection")


def _in_place_of_peaks(curve: Curve) -> str:
    return "None" if curve.points else "Not known"


def _total_line_load(loads: Sequence[DrawnLoad]) -> list[DrawnLoad]:
    """The line loads added up, in stretches that do not overlap."""
    lines = [load for load in loads if load.end > load.start]

    def total(x: float, within: float) -> float:
        return sum(
            load.first + (load.last - load.first) * (x - load.start) / (load.end - load.start)
            for load in lines
            if load.start <= within < load.end
        )

    cuts = sorted({x for load in lines for x in (load.start, load.end)})
    stretches = [DrawnLoad(a, b, total(a, a), total(b, a)) for a, b in pairwise(cuts)]
    return [load for load in stretches if load.first or load.last]


def _loads(sheet: Sheet, loads: Sequence[DrawnLoad], px: Scale) -> bool:
    """Line loads stand on the beam, and point loads above them. True if every size is labeled."""
    lines = _total_line_load(loads)
    greatest = max((abs(w) for load in lines for w in (load.first, load.last)), default=0)
    labels: list[tuple[float, float, float, float, str]] = []  # size, x, leeway, level, text
    for load in lines:
        a, b = px(load.start), px(load.end)
        first, last = (w / greatest * LINE_LOAD_HEIGHT for w in (load.first, load.last))
        count = max(round((b - a) / 15), 1)
        heights = [
            (a + (b - a) * i / count, first + (last - first) * i / count) for i in range(count + 1)
        ]
        top = [(x, -2 - abs(height)) for x, height in heights]
        sheet.polygon([(a, -2), *top, (b, -2)], Pen(BLUE, 0.7, PALE_BLUE))
        sheet.arrows([_shaft(x, -2 - abs(h), -2, h) for x, h in heights], Pen(BLUE, 0.6), head=4.5)
        level = max(abs(first), abs(last))
        sheet.reserve((a, -2 - level, b, -2))
        if isclose(load.first, load.last):
            labels.append((level + 1, (a + b) / 2, (b - a) / 2, level, figure(load.first, "plf")))
        else:
            ends = ((a, first, load.first), (b, last, load.last))
            labels += [(abs(h), x, 0, level, figure(w, "plf")) for x, h, w in ends if abs(h) > 0.01]
    tails = -2 - POINT_LOAD_HEIGHT - LINE_LOAD_HEIGHT * bool(lines)
    points_labeled = _point_loads(sheet, loads, px, tails)
    written = set[str]()
    for _, x, leeway, level, text in sorted(labels, reverse=True):
        # It may slide along, but not so far that it seems to name the next stretch.
        steps = range(int((leeway + text_width(text, PLAIN.size) / 2) / 4) + 2)
        beside = [(x + 4 * step * side, -6 - level) for step in steps for side in (1, -1)]
        above = (x, sheet.top - 4)
        if text not in written and sheet.text(text, *beside, *[above] * (not written)):
            written.add(text)
    return points_labeled and all(text in written for *_, text in labels)


def _point_loads(sheet: Sheet, loads: Sequence[DrawnLoad], px: Scale, top: float) -> bool:
    forces: dict[float, float] = {}
    for load in loads:
        if load.start == load.end and load.first:
            x = round(px(load.start), 1)
            forces[x] = forces.get(x, 0.0) + load.first
    sheet.arrows([_shaft(x, top, -2, force) for x, force in forces.items()], Pen(width=1.2), head=7)
    for x in forces:
        sheet.reserve((x - 1, top, x + 1, -2))
    texts = {x: figure(forces[x], "lb") for x in sorted(forces, key=lambda x: -abs(forces[x]))}
    places = []
    for text, count in Counter(texts.values()).items():
        xs = [x for x in texts if texts[x] == text]
        if count > 3:
            xs, text = [xs[count // 2]], f"{count} loads of {text}"
        places += [sheet.text(text, (x, top - 4), (x, top - 17), (x, top - 30)) for x in xs]
    return all(places)


def _dimension_loads(sheet: Sheet, diagram: BeamDiagram, px: Scale) -> None:
    """Above the loads, unless the chain of spans already locates them all."""
    ends = {0.0, round(diagram.length, 2)}
    stations = {round(x, 2) for load in diagram.loads for x in (load.start, load.end)}
    if stations - ends - {round(x, 2) for x in diagram.supports}:
        chain, top = sorted(stations | ends), sheet.top
        dimensions.across(sheet, [px(x) for x in chain], top + 2, top - 8, *dimensions.gaps(chain))


def _shaft(x: float, top: float, bottom: float, force: float) -> tuple[Point, Point]:
    return ((x, top), (x, bottom)) if force > 0 else ((x, bottom), (x, top))


def _supports(sheet: Sheet, diagram: BeamDiagram, px: Scale) -> None:
    sheet.line((0, 0), (WIDTH, 0), pen=Pen(width=3))
    xs = [px(x) for x in diagram.supports]
    sheet.lines([[(x, 2), (x + 5.5, 11), (x - 5.5, 11)] for x in xs], Pen(INK, 1, "#fff"), True)
    sheet.lines([[(x - 8, 11), (x + 8, 11)] for x in xs], Pen(width=1))
    by_size = sorted(zip(diagram.reactions, xs, strict=True), key=lambda each: -abs(each[0]))
    if len(by_size) > MOST_REACTIONS:
        force, x = by_size[0]
        sheet.arrows([((x, 27), (x, 13))], Pen(width=1))
        side = 1 if x < WIDTH / 2 else -1
        greatest = f"{figure(force, 'lb')}, the greatest reaction"
        sheet.text(greatest, (x + 5 * side, 26), anchor="start" if side > 0 else "end")
    else:
        for force, x in by_size:
            sheet.text(figure(force, "lb"), (x, 24), (x, 37))
    stations = sorted({0.0, *diagram.supports, diagram.length})
    start = sheet.bottom - 2
    dimensions.across(
        sheet, [px(x) for x in stations], start, start + 16, *dimensions.gaps(stations)
    )


def _plot(
    sheet: Sheet, curve: Curve, labels: list[str], up: int, supports: Sequence[float], px: Scale
) -> float:
    """Draw one diagram below the rest, and return the level of its middle."""
    values = [0.0, *(up * y for _, y in (*curve.points, *curve.peaks))]
    high, low = max(values), min(values)
    top = sheet.bottom + 17 + 9 * any(up * y > 0 for _, y in curve.peaks)
    scale = PLOT_HEIGHT / (high - low) if curve.peaks else 0.0
    axis = top + high * scale if scale else top + PLOT_HEIGHT / 2
    points = [(px(x), axis - up * y * scale) for x, y in curve.points]
    if up > 0 and curve.peaks:
        sheet.polygon([(0, axis), *points, (WIDTH, axis)], Pen("none", 0, PALE_BLUE))
    sheet.lines([[(px(x), top), (px(x), top + PLOT_HEIGHT)] for x in supports], GUIDE)
    sheet.line((0, axis), (WIDTH, axis), pen=Pen(width=0.8))
    if curve.peaks:
        sheet.line(*points, pen=Pen(BLUE, 1.4))
    else:
        sheet.text(_in_place_of_peaks(curve), (WIDTH / 2, axis - 6), style=NOTE)
    for (x, y), label in zip(curve.peaks, labels, strict=True):
        level, half = axis - up * y * scale, text_width(label, PLAIN.size) / 2
        sheet.circle((px(x), level), 2, Pen(BLUE, 0.5, BLUE))
        middle = min(max(px(x), half - 12), WIDTH + 12 - half)
        sheet.text(label, (middle, level - 6 if up * y > 0 else level + 14))
    return top + PLOT_HEIGHT / 2

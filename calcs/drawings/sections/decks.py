"""The bridge deck itself: its thickness lost to twisting girders, and a grid deck's spans."""

from dataclasses import replace

from calcs.drawings import dimensions
from calcs.drawings.callouts import Callout, call_out
from calcs.drawings.lettering import figure
from calcs.drawings.sections.fascia import draw_girder
from calcs.drawings.sheet import GUIDE, MUTED, NOTE, Pen, Point, Sheet
from calcs.drawings.view import INDICATIVE, View, corners
from calcs.engine.quantities import feet_inches
from calcs.engine.result import Check, Result

WIDTH = 320
SLAB = 8.0  # inches; neither kind gives the slab's thickness
GREATEST_TWIST_DRAWN = 6.0  # degrees
MOST_SPANS = 4
MOVED = Pen("#1a56a8", 1.1, dashes="5 2")


def _callout(check: Check) -> Callout:
    figures = [] if check.demand is None else [figure(check.demand, check.unit)]
    if check.capacity is not None:
        figures.append(f"limit {figure(check.capacity, check.unit)}")
    return Callout(check.label, ", ".join(figures), check.status, check.ratio)


def _call_out_checks(sheet: Sheet, result: Result, point: Point) -> None:
    call_out(sheet, [(point, _callout(check)) for check in result.checks])


def draw_deck_twist(sheet: Sheet, result: Result) -> None:
    """Both exterior girders, with the bridge between them broken out and the twist enlarged."""
    given = result.geometry
    arms = [given.get(f"{side}_lever_arm") or 0.0 for side in ("left", "right")]
    if not all(arms):
        return
    depth = given.get("web_depth") or max(arms)
    view = View(sheet, (0, 0), min((WIDTH - 110) / sum(arms), 130 / depth))
    half, px = view.inches(55), view.inches(1)
    slab = min(SLAB, 20 * px)
    twists = [given.get(f"{side}_twist") for side in ("left", "right")]
    enlarged = max(int(GREATEST_TWIST_DRAWN / max(0.1, *(abs(t or 0) for t in twists))), 1)
    rails = []
    for out, side, arm, twist in zip((-1, 1), ("left", "right"), arms, twists, strict=True):
        girder, rail = out * half, out * (half + arm)
        view.concrete(corners(out * 6 * px, 0, rail - out * 5 * px, slab))
        view.break_line((out * 6 * px, 0), (out * 6 * px, slab))
        draw_girder(view, girder, depth)
        bracket = [(girder, -4 * px), (rail, -4 * px), (girder, -0.88 * depth)]
        view.lines(
            [bracket, [(rail, -4 * px), (rail, slab + 5 * px)]],
            replace(INDICATIVE, fill="none", color=MUTED),
        )
        sheet.circle(view.at(rail, slab + 5 * px), 3, Pen(width=1.1, fill="#fff"))
        turned = view.moved(girder, 0, -out * min((twist or 0) * enlarged, 20))
        turned.lines(
            [[(0, 0), (0, -depth)], [(0, 0), (out * arm, 0), (out * arm, slab + 5 * px)]], MOVED
        )
        rails.append(turned.at(out * arm, slab + 5 * px))
        top = view.at(0, slab)[1] - 8
        dimensions.across(sheet, view.xs([girder, rail]), top, top - 12, feet_inches(arm))
        _write_twist(view, result, side, view.at(out * (half + arm / 2), -depth))
    sheet.line(*rails, pen=MOVED)
    if "web_depth" in given:
        left = view.at(-half - arms[0], 0)[0]
        dimensions.upright(sheet, view.ys([0, -depth]), left, left - 18, feet_inches(depth))
    middle = (sheet.left + sheet.right) / 2
    _call_out_checks(sheet, result, rails[1])
    times = f", with the twist drawn {enlarged} times its size" if enlarged > 1 else ""
    sheet.caption("Section", middle, f"The dashed line is the screed{times}.")


def _write_twist(view: View, result: Result, side: str, under: Point) -> None:
    twist, drop = (result.geometry.get(f"{side}_{key}") for key in ("twist", "rail_deflection"))
    x, y = under
    said = "not known" if twist is None else figure(twist, "°")
    view.sheet.text(f"{side.capitalize()} twist {said}", (x, y + 20), (x, y + 48))
    if drop is not None:
        view.sheet.text(f"Rail drops {figure(drop, 'in')}", (x, y + 34), (x, y + 62), style=NOTE)


def draw_grid_deck(sheet: Sheet, result: Result) -> None:
    span = result.geometry.get("span")
    if not span:
        return
    spans = int(result.geometry.get("spans") or 1)
    shown = min(spans, MOST_SPANS)
    stations = [i * span for i in range(shown + 1)]
    start, end = -6.0, stations[-1] + (6 if shown == spans else max(span / 4, 8))
    view = View(sheet, (0, 0), min(WIDTH / (end - start), 4))
    grid = slab = max(4.0, view.inches(7))
    for x in stations:
        draw_girder(view, x, 18)
    view.box(start, 0, end, grid, Pen(width=0.8, fill="#d3dae3"))
    bars = [start + (end - start) * i / 40 for i in range(1, 40)]
    view.lines([[(x, grid / 2), (x, grid)] for x in bars], Pen(width=0.5))
    view.concrete(corners(start, grid, end, grid + slab))
    if shown < spans:
        view.break_line((end, 0), (end, grid + slab))
    x, y = view.at(span / 2, grid + slab)
    sheet.arrows([((x, y - 28), (x, y))], Pen(width=1.2), head=7)
    sheet.text("Wheel, at its worst position", (x, y - 33), style=NOTE)
    base = view.at(0, -18)[1]
    sheet.lines([[(u, y), (u, base)] for u in view.xs(stations)], GUIDE)
    dimensions.across(sheet, view.xs(stations), base, base + 20, *dimensions.gaps(stations))
    _call_out_checks(sheet, result, view.at(end - view.inches(5), grid / 2))
    title = "Section" if shown == spans else f"Section, {shown} of {spans} spans"
    sheet.caption(title, view.at((start + end) / 2, 0)[0], "Only the spans are to scale.")

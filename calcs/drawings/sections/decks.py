"""The bridge deck itself: its thickness lost to twisting girders, and a grid deck's spans."""

from calcs.drawings import dimensions
from calcs.drawings.callouts import Callout
from calcs.drawings.lettering import figure
from calcs.drawings.profiles import corners
from calcs.drawings.schedule import schedule
from calcs.drawings.sections.fascia import draw_girder
from calcs.drawings.sheet import GUIDE, MUTED, NOTE, Pen, Point, Sheet
from calcs.drawings.view import View
from calcs.engine.quantities import feet_inches
from calcs.engine.result import Result

WIDTH = 360
SLAB = 8.0  # inches; neither kind gives the slab's thickness
GREATEST_TWIST_DRAWN = 6.0  # degrees
MOST_SPANS = 4
MOVED = Pen("#1a56a8", 1.1, dashes="5 2")


def _list_checks(sheet: Sheet, result: Result) -> None:
    if sheet.verdicts:
        schedule(sheet, [Callout.of_check(check) for check in result.checks], numbered=False)


def _value(result: Result, name: str) -> float | None:
    """None where an input is missing, and the result does not report it."""
    return next((each.value for each in result.values if each.key == name), None)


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
    twists = [_value(result, f"{side}_twist") for side in ("left", "right")]
    enlarged = max(int(GREATEST_TWIST_DRAWN / max(0.1, *(abs(t or 0) for t in twists))), 1)
    rails = []
    for out, side, arm, twist in zip((-1, 1), ("left", "right"), arms, twists, strict=True):
        girder, rail = out * half, out * (half + arm)
        view.concrete(corners(out * 6 * px, 0, rail - out * 5 * px, slab))
        view.break_line((out * 6 * px, 0), (out * 6 * px, slab))
        bracket = [(girder, -4 * px), (rail, -4 * px), (girder, -0.72 * depth)]
        view.lines([bracket, [(rail, -4 * px), (rail, slab + 5 * px)]], Pen(MUTED, 1.2))
        draw_girder(view, girder, depth, bool(given.get("prestressed")))
        sheet.circle(view.at(rail, slab + 5 * px), 3, Pen(width=1.1, fill="#fff"))
        turned = view.moved(girder, 0, -out * min((twist or 0) * enlarged, 20))
        if twist:
            turned.lines([[(0, -depth), (0, 0), (out * arm, 0), (out * arm, slab + 5 * px)]], MOVED)
        rails.append(turned.at(out * arm, slab + 5 * px))
        top = view.at(0, slab)[1] - 8
        dimensions.across(sheet, view.xs([girder, rail]), top, top - 12, feet_inches(arm))
        _write_twist(view, result, side, (out * WIDTH / 4, view.at(0, -depth)[1]))
    note = ""
    if any(twists):
        sheet.line(*rails, pen=MOVED)
        times = f", drawn {enlarged} times its size" if enlarged > 1 else ""
        note = f"Dashed lines show the girders' twist{times}."
    if "web_depth" in given:
        left = view.at(-half - arms[0], 0)[0]
        dimensions.upright(sheet, view.ys([0, -depth]), left, left - 18, feet_inches(depth))
    sheet.caption("Section", 0, note)
    _list_checks(sheet, result)


def _write_twist(view: View, result: Result, side: str, under: Point) -> None:
    twist, drop = (_value(result, f"{side}_{key}") for key in ("twist", "rail_deflection"))
    x, y = under
    said = "not known" if twist is None else figure(twist, "°")
    view.sheet.text(f"{side.capitalize()} twist {said}", (x, y + 20))
    if drop is not None:
        view.sheet.text(f"Rail drops {figure(drop, 'in')}", (x, y + 34), style=NOTE)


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
    if any(each.name == "wheel_deflection" and each.demand for each in result.checks):
        sheet.arrows([((x, y - 28), (x, y))], Pen(width=1.2), head=7)
        sheet.text(
            "Wheel, rolled to its worst position", (x + 6, y - 18), style=NOTE, anchor="start"
        )
    base = view.at(0, -18)[1]
    sheet.lines([[(u, y), (u, base)] for u in view.xs(stations)], GUIDE)
    dimensions.across(sheet, view.xs(stations), base, base + 20, *dimensions.gaps(stations))
    title = "Section" if shown == spans else f"Section, {shown} of {spans} spans"
    sheet.caption(title, view.at((start + end) / 2, 0)[0], "Only the spans are to scale.")
    _list_checks(sheet, result)

"""Members that stand alone: the cross section of each, all to one scale."""

from collections.abc import Sequence
from math import atan, degrees

from calcs.drawings import dimensions
from calcs.drawings.callouts import Callout
from calcs.drawings.profiles import ROUND
from calcs.drawings.sections.layers import draw_pads, draw_rods
from calcs.drawings.sheet import GUIDE, Pen, Sheet
from calcs.drawings.view import INDICATIVE, View, color_of, depth_of, size, width_of
from calcs.engine.quantities import feet_inches
from calcs.engine.result import BEST_TO_WORST, MemberSummary, Result

COLUMN, COLUMNS, GREATEST_SCALE = 136, 3, 9
MOST_SHOWN = 12  # fills a page
SIZED = ("beam", "post", "pile", "through_bar")


def draw_members(sheet: Sheet, result: Result) -> None:
    worst_first = sorted(result.members, key=lambda member: -BEST_TO_WORST.index(member.status))
    chosen = {member.name for member in worst_first[:MOST_SHOWN]}
    members = [member for member in result.members if member.name in chosen]
    if not members:
        return
    room = 120 if len(members) == 1 else 58
    sizes = [max(depth_of(m), width_of(m)) for m in members if m.type in SIZED]
    scale = min(room / max(sizes, default=1), GREATEST_SCALE)
    if len(members) == 1:
        _draw_member(View(sheet, (0, 0), scale), members[0])
        _callout(members[0]).write(sheet, sheet.right + 20, 9)
    else:
        for first in range(0, len(members), COLUMNS):
            _draw_row(sheet, members[first : first + COLUMNS], scale)
    left_out = len(result.members) - len(members)
    note = f"{left_out} more, none worse than these, are not drawn." if left_out else ""
    title = "Cross sections" if len(members) > 1 else "Cross section"
    sheet.caption(title, (sheet.left + sheet.right) / 2, note)


def _draw_row(sheet: Sheet, members: Sequence[MemberSummary], scale: float) -> None:
    """Below everything so far, each over its callout."""
    top = max(sheet.bottom + 22, 0)
    for column, member in enumerate(members):
        _draw_member(View(sheet, (column * COLUMN + 56, top), scale), member)
    below = sheet.bottom + 16
    for column, member in enumerate(members):
        _callout(member).write(sheet, column * COLUMN, below, COLUMN - 6)


def _callout(member: MemberSummary) -> Callout:
    details = []
    if member.diagram and member.type == "beam":
        spans = dimensions.gaps(member.diagram.supports)
        if len(spans) == 1:
            details.append(f"span {spans[0]}")
        else:
            each = f" of {spans[0]}" if len(set(spans)) == 1 else ""
            details.append(f"{len(spans)} spans{each}")
    elif span := member.geometry.get("span"):
        details.append(f"span {feet_inches(span)}")
    elif member.type != "pad" and (length := member.geometry.get("length")):
        details.append(f"{feet_inches(length)} long")
    return Callout.of(member).adding(*details)


def _draw_member(view: View, member: MemberSummary) -> None:
    """Hanging from the view's origin."""
    sheet, x, px = view.sheet, view.origin[0], view.inches(1)
    if member.type in SIZED:
        _draw_cross_section(view, member)
    elif member.type == "sheathing":
        view.side(member, -16 * px, 36 * px, -14 * px)
        levels = view.ys([-14 * px, -14 * px - depth_of(member)])
        dimensions.upright(sheet, levels, x - 16, x - 26, feet_inches(depth_of(member)))
    else:
        _draw_symbol(View(sheet, view.origin, 1), member)


def _draw_symbol(view: View, member: MemberSummary) -> None:
    """For a member that goes by its rating, and has no size to draw. The view is in px."""
    pen = Pen(color_of(member), 1.3)
    if member.type == "shell":
        view.sheet.circle(view.at(0, -22), 22, pen)
    elif member.type == "rated_panel":
        view.lines([[(4 * i - 26, -22 + 9 * (i % 4 > 1)) for i in range(14)]], pen)
    elif member.type == "rated_joist":
        web = [(8 * i - 24, -10 - 16 * (i % 2)) for i in range(7)]
        view.lines([[(-27, -10), (27, -10)], [(-16, -26), (16, -26)], web], pen)
    elif member.type == "pad":
        draw_pads(View(view.sheet, view.at(0, -16), 40 / size(member, "width", 24)), member, [0], 0)
    elif member.type == "nails":
        view.box(-22, 0, -10, -40, INDICATIVE)
        view.box(-10, 0, 22, -40, INDICATIVE)
        for y in (-13, -27):
            view.lines([[(-23, y - 3), (-23, y + 3)], [(-23, y), (12, y)]], pen)
    else:
        draw_rods(View(view.sheet, view.origin, 4), member, [0], -8, 0)


def _draw_cross_section(view: View, member: MemberSummary) -> None:
    sheet, (x, top) = view.sheet, view.origin
    width, depth, slope = width_of(member), depth_of(member), size(member, "cross_slope", 0)
    canted = view.moved(0, -depth, -degrees(atan(slope / 100)))
    canted.cut(member, [0], depth)
    outline = [canted.at(u, v) for u in (-width / 2, width / 2) for v in (0, depth)]
    left, base = min(u for u, _ in outline), max(v for _, v in outline)
    dimensions.across(sheet, view.xs([-width / 2, width / 2]), base, base + 18, feet_inches(width))
    if "diameter" not in member.geometry and member.profile not in ROUND:
        dimensions.upright(sheet, view.ys([0, -depth]), left, left - 12, feet_inches(depth))
    if slope:
        sheet.line((x, min(top, *(v for _, v in outline)) - 6), (x, base), pen=GUIDE)

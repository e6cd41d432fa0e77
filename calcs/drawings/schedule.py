"""Numbered balloons and their table, which keep a wide section legible on a phone."""

from collections.abc import Sequence

from calcs.drawings.callouts import COLORS, LINE_HEIGHT, Callout, Pointed, lead_out
from calcs.drawings.lettering import text_width, wrap
from calcs.drawings.sheet import BOLD, FAINT, INK, NOTE, Pen, Sheet, Type

WIDTH, WIDEST_NAME, VERDICT, GUTTER = 400, 150, 100, 6
RADIUS = 7.5


def balloons(sheet: Sheet, pointed: Sequence[Pointed]) -> None:
    """To the right of everything so far, numbered in the order given."""
    heights = [2 * RADIUS + 2] * len(pointed)
    for index, (x, y) in lead_out(sheet, [point for point, _ in pointed], heights):
        _balloon(sheet, index + 1, pointed[index][1], x + RADIUS, y)


def _balloon(sheet: Sheet, number: int, callout: Callout, x: float, y: float) -> None:
    """Solid where the member is short of passing."""
    short = callout.status not in (None, "pass")
    color = COLORS[callout.status] if callout.status and sheet.verdicts else INK
    sheet.circle((x, y), RADIUS, Pen(color, 1, color if short else "#fff"))
    sheet.text(str(number), (x, y + 3.6), style=Type(10.5, "#fff" if short else color, True))


def schedule(sheet: Sheet, callouts: Sequence[Callout], numbered: bool = True) -> None:
    """A row each, centered below everything so far."""
    if not callouts:
        return
    left, top = (sheet.left + sheet.right - WIDTH) / 2, sheet.bottom + 10
    names_at = left + (2 * RADIUS + GUTTER if numbered else 0)
    widest = max(text_width(each.name, BOLD.size, True) for each in callouts)
    name_width = min(widest + 1, WIDEST_NAME)
    details_at = names_at + name_width + GUTTER
    verdicts_at = left + WIDTH - (VERDICT if sheet.verdicts else 0)
    rules = [top]
    for number, callout in enumerate(callouts, start=1):
        y = rules[-1] + 14
        names = wrap(callout.name, name_width, BOLD.size, lines=4, bold=True)
        details = wrap(callout.description, verdicts_at - details_at - GUTTER, NOTE.size, lines=4)
        if numbered:
            _balloon(sheet, number, callout, left + RADIUS, y - 4)
        for x, lines, style in ((names_at, names, BOLD), (details_at, details, NOTE)):
            for row, text in enumerate(lines):
                sheet.text(text, (x, y + row * LINE_HEIGHT), style=style, anchor="start")
        callout.write_verdict(sheet, verdicts_at, y)
        rules.append(rules[-1] + 7 + LINE_HEIGHT * max(len(names), len(details), 1))
    sheet.lines([[(left, y), (left + WIDTH, y)] for y in rules], Pen(FAINT, 0.5))

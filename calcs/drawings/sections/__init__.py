"""A dimensioned section of each kind of design."""

from collections.abc import Callable
from dataclasses import replace

from calcs.drawings.pressure import ZOOM
from calcs.drawings.sections.decks import draw_deck_twist, draw_grid_deck
from calcs.drawings.sections.falsework import draw_falsework
from calcs.drawings.sections.forms import draw_form
from calcs.drawings.sections.members import draw_members
from calcs.drawings.sections.needle_beam import draw_needle_beam
from calcs.drawings.sections.overhang import draw_overhang
from calcs.drawings.sheet import Sheet
from calcs.engine.result import Result

DRAWINGS: dict[str, Callable[[Sheet, Result], None]] = {
    "wall_form": draw_form,
    "column_form": draw_form,
    "falsework": draw_falsework,
    "overhang": draw_overhang,
    "needle_beam": draw_needle_beam,
    "deck_twist": draw_deck_twist,
    "grid_deck": draw_grid_deck,
}


def section(result: Result, *, verdicts: bool = True) -> str | None:
    """None where there is nothing to draw. With no assembly to draw, it shows the members.

    Without `verdicts` it gives names, sizes and dimensions alone, as a contractor's plan does.
    """
    sheet = Sheet(verdicts=verdicts)
    if not verdicts:  # what passes takes no tint
        members = tuple(replace(member, status="pass") for member in result.members)
        checks = tuple(replace(check, status="pass") for check in result.checks)
        result = replace(result, members=members, checks=checks)
    if result.kind in DRAWINGS:
        DRAWINGS[result.kind](sheet, result)
    if sheet.is_blank:
        draw_members(sheet, result)
    title = f"Section: {result.title or result.kind.replace('_', ' ')}"
    return None if sheet.is_blank else sheet.svg(title, ZOOM)

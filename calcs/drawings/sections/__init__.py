"""A dimensioned section of each kind of design."""

from collections.abc import Callable

from calcs.drawings.callouts import Callout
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


def section(result: Result) -> str | None:
    """None where there is nothing to draw. A kind with no drawing of its own shows its members."""
    sheet = Sheet()
    DRAWINGS.get(result.kind, draw_members)(sheet, result)
    if sheet.left > sheet.right:
        return None
    said = " ".join(str(Callout.of(member)) for member in result.members)
    title = f"Section: {result.title or result.kind.replace('_', ' ')}"
    return sheet.svg(title, said or f"Status: {result.status}.")

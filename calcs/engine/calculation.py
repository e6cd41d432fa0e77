"""Running a parsed design's checks."""

from collections.abc import Callable, Collection, Sequence
from typing import Any

from calcs.engine.contradictions import contradictions
from calcs.engine.criteria import Criteria
from calcs.engine.doubts.assumed import list_assumed_blanks
from calcs.engine.doubts.settlement import settle_doubts
from calcs.engine.inputs.designs import Design
from calcs.engine.kinds.deck_twist import check_deck_twist
from calcs.engine.kinds.falsework import check_falsework
from calcs.engine.kinds.forms import check_form
from calcs.engine.kinds.grid_deck import check_grid_deck
from calcs.engine.kinds.members import check_members
from calcs.engine.kinds.needle_beam import check_needle_beam
from calcs.engine.kinds.overhang import check_overhang
from calcs.engine.page import CheckedEnoughError
from calcs.engine.parsing import unusual_values
from calcs.engine.sheet import Searches, Sheet
from materials.catalog import Product

Checker = Callable[[Sheet, Any], None]

CHECK_BY_KIND: dict[str, Checker] = {
    "wall_form": check_form,
    "column_form": check_form,
    "falsework": check_falsework,
    "overhang": check_overhang,
    "needle_beam": check_needle_beam,
    "members": check_members,
    "deck_twist": check_deck_twist,
    "grid_deck": check_grid_deck,
}


def calculate(
    design: Design,
    criteria: Criteria,
    products: Sequence[Product],
    *,
    worked: bool = True,
    checker: Checker | None = None,
    through: int | None = None,
    searches: Searches | None = None,
) -> Sheet:
    """Checks the design as stated, then every other way in which it could fairly be read.

    A trial that asks only about the member at `through` leaves those other readings out.
    """
    checker = checker or CHECK_BY_KIND[design.kind]

    def reread(other: Design, middle_supports: Collection[int]) -> Sheet:
        trial = Sheet(other, criteria, products, worked=False)
        trial.middle_supports = middle_supports
        trial.searches = sheet.searches
        return _run(trial, checker)

    sheet = Sheet(design, criteria, products, worked=worked)
    sheet.searches = {} if searches is None else searches
    sheet.asked_about = None if through is None else sheet.pages[through]
    _run(sheet, checker)
    for index, message in contradictions(design):
        sheet.page_of(index).warn("inconsistent", message)
    if through is None:
        settle_doubts(sheet, reread)
    if worked:
        for page in (sheet.whole, *sheet.pages):
            for query in unusual_values(page.member or design):
                page.warn("unusual_value", query)
        list_assumed_blanks(sheet)
    return sheet


def _run(sheet: Sheet, checker: Checker) -> Sheet:
    """A calculation that breaks down leaves the design incomplete, never passing."""
    try:
        checker(sheet, sheet.design)
    except CheckedEnoughError:
        sheet.whole.incomplete("calculation", "Calculation", "Only part of it was checked.")
    except (ArithmeticError, ValueError) as error:
        message = f"These inputs are outside what the formulas can handle. {error}"
        sheet.whole.incomplete("calculation", "Calculation", message)
    return sheet

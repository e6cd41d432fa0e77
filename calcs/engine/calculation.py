"""Running a parsed design's checks."""

from collections.abc import Callable, Sequence
from typing import Any

from calcs.engine.contradictions import contradictions
from calcs.engine.criteria import Criteria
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
from calcs.engine.sheet import Sheet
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
) -> Sheet:
    """A calculation that breaks down leaves the design incomplete, never passing."""
    sheet = Sheet(design, criteria, products, worked=worked)
    sheet.asked_about = None if through is None else sheet.pages[through]
    try:
        (checker or CHECK_BY_KIND[design.kind])(sheet, design)
    except CheckedEnoughError:
        sheet.whole.incomplete("calculation", "Calculation", "Only part of it was checked.")
    except (ArithmeticError, ValueError) as error:
        message = f"These inputs are outside what the formulas can handle. {error}"
        sheet.whole.incomplete("calculation", "Calculation", message)
    for index, message in contradictions(design):
        (sheet.whole if index is None else sheet.pages[index]).warn("inconsistent", message)
    if worked:
        for page in (sheet.whole, *sheet.pages):
            for query in unusual_values(page.member or design):
                page.warn("unusual_value", query)
    return sheet

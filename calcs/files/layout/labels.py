"""Telling labels from values among cells that lie outside any table."""

import re

from calcs.files.layout.doubts import is_note, sounds_structural
from calcs.files.layout.headings import is_unit, look_up, setting_labels
from calcs.files.sheets.cells import Cell, Row

LABELED = re.compile(r"([^:=]+)[:=](.+)", re.DOTALL)
_TICK_OR_QUANTITY = re.compile(r"x|y|yes|true|[✓✔]|[0-9][0-9./, -]{0,12}[a-z'\"%°].{0,20}")


def is_label(cell: Cell) -> bool:
    return look_up(cell.text, setting_labels()) is not None


def is_value(cell: Cell) -> bool:
    """A tick or a quantity. A bare number before a label only numbers the row."""
    return bool(_TICK_OR_QUANTITY.fullmatch(cell.text.lower())) and not LABELED.match(cell.text)


def heads_values(above: Row, row: Row) -> bool:
    """True of a row of labels over a row of their values."""
    return (
        len(above.cells) == len(above.distinct) > 1
        and row.cells.keys() <= above.cells.keys()
        and all(map(is_label, above.distinct))
        and not any(map(is_label, row.distinct))
    )


def is_unread_remark(text: str) -> bool:
    """True of `Live load 75 psf` alone in a cell, and not of a title or a label left blank."""
    return sounds_structural(text) and not is_note(text) and not look_up(text, setting_labels())


def belongs_to_value(cell: Cell) -> bool:
    """A unit, or the rest of a number that an unquoted comma has cut in two."""
    number = re.fullmatch(r"[0-9][0-9./ ]*(.*)", cell.text[:100])
    return is_unit(cell.text) or bool(number and (not number[1] or is_unit(number[1])))

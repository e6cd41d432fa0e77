"""From a cell to the value that a design holds."""

import re
from dataclasses import dataclass

from calcs.engine.documents import keyword
from calcs.engine.fields import FieldSpec
from calcs.engine.inputs.kinds import MEMBER_TYPES
from calcs.engine.quantities import (
    QuantityError,
    parse_count,
    parse_number,
    parse_switch,
    split_list,
)
from calcs.files.problems import Place, quoted
from calcs.files.sheets.cells import Cell, looks_like_date, words_of
from materials.numerals import NUMBER, normalize

_BARE = re.compile(rf"[-+]?{NUMBER}")
_BARE_SIZE = re.compile(rf"(?:.*[) -])?{NUMBER} ?x ?{NUMBER}")
_DATE_SERIAL = re.compile(r"[45][0-9]{4}")  # a date from 2009 on, shown as a number
_NOTHING = ("-", "--", "n/a", "na")
_TRADE_WORDS = {
    "sheathing": "sheathing plywood plyform",
    "beam": "beam stud waler wale joist stringer strongback ledger runner purlin",
    "post": "post shore",
    "pile": "pile",
    "hardware": "hardware tie hanger rod collar",
    "pad": "pad mudsill",
    "bracket": "bracket",
    "shell": "shell",
    "nails": "nail",
}
_TYPE_OF = {word: name for name, words in _TRADE_WORDS.items() for word in words.split()}


@dataclass(frozen=True)
class Entry:
    """A cell, which may be empty, with the unit that its heading gives."""

    cell: Cell | None
    place: Place
    unit: str = ""


def member_type_of(text: str) -> str:
    """`beam` for Studs or Top walers: the last word says what a thing is. Empty if unknown."""
    if keyword(text) in MEMBER_TYPES:
        return keyword(text)
    return _TYPE_OF.get(words_of(text).rpartition(" ")[2].removesuffix("s"), "")


def value_of(cell: Cell, unit: str, spec: FieldSpec) -> object:
    """None for a cell that says n/a. Most values stay as typed, for the engine to judge."""
    if cell.fault:
        raise QuantityError(cell.fault)
    if spec.key in ("name", "title", "evidence", "product"):
        return cell.text
    plain = normalize(cell.text[:200])
    if plain in _NOTHING:
        return None
    is_length = spec.control == "size" or spec.unit in ("in", "ft")
    is_serial = is_length and unit.lower() != "mm" and _DATE_SERIAL.fullmatch(plain)
    if cell.day or is_serial or looks_like_date(plain):
        raise QuantityError(
            f"Excel has turned this into a date ({cell.text}), as it does with 3/4 and 3-10. "
            "Type it again with its unit, as in 3/4 in or 3'-10\", or format the cell as Text."
        )
    if spec.control == "quantities":
        return _quantities(cell, unit)
    if spec.control == "size":
        return _size(cell.text, plain, unit)
    if spec.control == "choice":
        return choice_of(cell.text, spec) or cell.text
    if spec.control in ("count", "number", "switch") or spec.key == "spans":
        return _typed(cell, spec.control)
    return _with_unit(_unambiguous(cell), unit)


def choice_of(text: str, spec: FieldSpec) -> str:
    words = words_of(text)
    return next(
        (key for key, label in spec.choices if words in (words_of(key), words_of(label))), ""
    )


def _typed(cell: Cell, control: str) -> object:
    try:
        if control == "switch":
            return parse_switch(cell.text)
        if control == "number":
            return parse_number(cell.text) if cell.number is None else cell.number
        return parse_count(cell.text)
    except QuantityError:
        return cell.text  # `1 or 2` is a valid number of spans, and the engine knows why not


def _unambiguous(cell: Cell) -> str:
    """A workbook's 9.125 is known not to be 9,125. A fourth decimal tells the parser so."""
    if cell.number is None:
        return cell.text
    text = cell.text.replace(",", ".")
    return re.sub(r"^(-?[1-9][0-9]?\.[0-9]{3})(?![0-9])", r"\g<1>0", text)


def _with_unit(text: str, unit: str) -> str:
    plain = normalize(text[:200])
    if unit.lower() == "ft-in":
        parts = re.fullmatch(rf'([0-9]+) ?- ?((?![0-9]+/){NUMBER})"?', plain)
        return f"{parts[1]}'-{parts[2]}\"" if parts else text
    return f"{text} {unit}" if unit and _BARE.fullmatch(plain) else text


def _quantities(cell: Cell, unit: str) -> object:
    if unit and cell.number is None and re.fullmatch(r"[0-9]+(?:,[0-9]{1,2})+", cell.text):
        raise QuantityError(
            f"{quoted(cell.text)} could be a decimal or a list. "
            "Use a point for a decimal, or semicolons for a list."
        )
    items = [_with_unit(item, unit) for item in split_list(_unambiguous(cell))]
    return items[0] if len(items) == 1 and not cell.text.startswith("[") else items


def _size(text: str, plain: str, unit: str) -> str:
    """Under a heading in inches, 2x6 stays nominal."""
    if unit.lower() in ("mm", "cm") and _BARE_SIZE.fullmatch(plain):
        return f"{text} {unit}"
    return _with_unit(text, unit)

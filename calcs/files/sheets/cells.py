"""Sheets, rows and cells, the same from CSV as from XLSX."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from calcs.files.decoding import tidy, without_controls
from calcs.files.problems import BadFileError, Place
from calcs.files.trees import too_long
from formcheck import limits
from materials.numerals import normalize

_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!|NAME\?|#{3,})")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_NAMED_DATE = re.compile(rf"\d\d?[- ]{_MONTH}(?:[- ]\d\d+)?|{_MONTH}[- ]\d\d?")
_NUMBERED_DATE = re.compile(r"\d+([-/.])\d\d?\1\d\d+(?: [\d:]+)?")
_NOT_WORDS = re.compile(r"[\W_]+")


@dataclass(frozen=True, slots=True)
class Cell:
    """`number` and `day` are set where the file marks one. `fault` says why it has no value.

    Every position of a merged range holds the same cell.
    """

    text: str
    place: Place
    number: float | None = None
    day: date | None = None
    fault: str = ""


@dataclass(frozen=True, slots=True)
class Row:
    """`cells` holds the filled cells by column, counted from 0. `width` is a CSV row's fields."""

    sheet: str
    number: int
    cells: dict[int, Cell]
    width: int = 0
    hidden: bool = False

    @property
    def distinct(self) -> list[Cell]:
        return list({cell.place: cell for _, cell in sorted(self.cells.items())}.values())

    def place(self, column: int | None = None) -> Place:
        return Place(self.sheet, self.number, "" if column is None else column_letters(column))


Sheet = Sequence[Row]


def column_letters(column: int) -> str:
    rest, letter = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)


def text_cell(text: str, place: Place) -> Cell | None:
    if len(text) > limits.MAX_FILE_TEXT_LENGTH:
        raise too_long(place)
    if not (text := without_controls(tidy(text)).strip()):
        return None
    if _SPREADSHEET_ERROR.fullmatch(text):
        return Cell(text, place, fault=f"The cell shows the spreadsheet error {text}. Mend it.")
    return Cell(text, place)


def words_of(heading: str) -> str:
    """A heading without its case and punctuation: `Safe_Load:` is `safe load`."""
    return _NOT_WORDS.sub(" ", normalize(heading[: limits.MAX_KEY_LENGTH])).strip()


def looks_like_date(text: str, *, named: bool = False) -> bool:
    """As Excel writes one into a CSV. With `named`, only the likes of 4-Mar and Mar-10."""
    text = normalize(text[:40])
    return bool(_NAMED_DATE.fullmatch(text) or (not named and _NUMBERED_DATE.fullmatch(text)))


def check_extent(sheet: str, rows: int, columns: int, cells: int) -> None:
    for count, limit, what in (
        (rows, limits.MAX_ROWS, "rows"),
        (columns, limits.MAX_COLUMNS, "columns"),
        (cells, limits.MAX_CELLS, "cells"),
    ):
        if count > limit:
            raise BadFileError(f"A file may hold up to {limit:,} {what}.", Place(sheet))

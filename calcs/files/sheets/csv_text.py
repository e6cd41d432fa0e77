"""CSV with commas, semicolons or tabs, and CSV that is safe to open in a spreadsheet."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from calcs.files.decoding import decode
from calcs.files.problems import BadFileError, Place
from calcs.files.sheets.cells import Row, Sheet, check_extent, column_letters, text_cell
from calcs.files.trees import too_long
from formcheck import limits

_SEPARATORS = ",;\t"
_DECLARED_SEPARATOR = re.compile(r'"?sep=([,;\t|])"?[,;\t]*\n', re.IGNORECASE)
# A spreadsheet runs a cell that starts like this, so an apostrophe is put before it.
_FORMULA = re.compile(r"'*[\s]*[=+\-@＝＋－＠]|'*[\t\r]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how exports keep the zeros of 007 from Excel
# Excel parts cells with semicolons where the comma is the decimal mark.
_DECIMAL_COMMA = re.compile(r"[0-9]{1,9},[0-9]{1,2}")
_LONGEST_LINE = 200_000


def read_csv(data: bytes, is_heading: Callable[[str], bool]) -> Sheet:
    """The separator is the one that parts the most known headings."""
    text = decode(data)
    if declared := _DECLARED_SEPARATOR.match(text):
        text, separator = text[declared.end() :], declared[1]
    else:
        separator = max(_SEPARATORS, key=lambda mark: _headings(text, mark, is_heading))
    rows: list[Row] = []
    cells = number = 0
    reader = csv.reader(
        _lines(text, separator), delimiter=separator, skipinitialspace=True, strict=True
    )
    try:
        for number, fields in enumerate(reader, start=1):
            row = _row(number, fields, separator)
            cells += len(row.cells)
            check_extent("", number, max(row.cells, default=0) + 1, cells)
            if row.cells:
                rows.append(row)
    except csv.Error as error:
        if "field limit" in str(error):
            raise too_long(Place(row=number + 1)) from None
        raise BadFileError(
            "A quotation mark that opens a cell is not closed at the cell's end. "
            'Inside quotes, write an inch mark twice: "10 1/2""".',
            Place(row=number + 1),
        ) from None
    return rows


def _lines(text: str, separator: str) -> Iterator[str]:
    marks = 0
    for line in io.StringIO(text):
        marks += line.count(separator)
        if marks > limits.MAX_ROWS * limits.MAX_COLUMNS or len(line) > _LONGEST_LINE:
            check_extent("", 0, limits.MAX_COLUMNS + 1, 0)
        yield line


def _headings(text: str, separator: str, is_heading: Callable[[str], bool]) -> int:
    top = io.StringIO(text[:20_000])
    rows = islice(csv.reader(top, delimiter=separator, skipinitialspace=True), 60)
    return sum(is_heading(field) for row in rows if len(row) > 1 for field in row if field)


def _row(number: int, fields: Sequence[str], separator: str) -> Row:
    cells = {}
    for column, field in enumerate(fields):
        if field.startswith("'") and _FORMULA.match(field, 1):
            field = field[1:]
        elif kept := _KEPT_AS_TEXT.fullmatch(field):
            field = kept[1]
        if field and (cell := text_cell(field, Place("", number, column_letters(column)))):
            if separator == ";" and _DECIMAL_COMMA.fullmatch(cell.text):
                cell = replace(cell, number=float(cell.text.replace(",", ".")))
            cells[column] = cell
    return Row("", number, cells, width=len(fields))


def write_csv(rows: Iterable[Sequence[object]]) -> Iterator[bytes]:
    """UTF-8 with the byte-order mark that Excel needs, a row at a time."""
    line = io.StringIO()
    writer = csv.writer(line)
    yield "\ufeff".encode()
    for row in rows:
        line.seek(0)
        line.truncate()
        writer.writerow(f"'{v}" if isinstance(v, str) and _FORMULA.match(v) else v for v in row)
        yield line.getvalue().encode(errors="replace")

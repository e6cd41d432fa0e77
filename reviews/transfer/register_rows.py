"""Reads a register: Formcheck's own export, Procore's import layout, or one like them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import IO, Any

from calcs.files.problems import BadFileError, Place, Problem, quoted
from calcs.files.sheets.cells import Cell, Row, Sheet, looks_like_date, words_of
from calcs.files.sheets.opening import read_sheets
from formcheck import limits
from reviews.transfer.dates import days_come_first, read_date

# Where a file has two columns for one field, the heading that is named first here is used.
_HEADINGS = {
    "number": "submittal number, number, submittal no, no, submittal, submittal id, #",
    "title": "submittal title, title, subject, submittal name, name",
    "spec_section": "submittal spec section number, spec section number, spec section, "
    "specification section, section, spec",
    "description": "description, submittal description",
    "manager": "submittal manager, manager, project engineer, engineer",
    "status": "submittal status, status, state",
    "outside_status": "outside status",
    "due": "submit by date, submit by, due, due date",
    "firm": "responsible contractor name, responsible contractor, firm, contractor",
    "needed_on": "required on site date, needed on site, required on site",
    "revision": "submittal revision, revision, rev, revision number",
    "project": "project, project number",
}
_FIELDS = {
    words: (name, rank)
    for name, spellings in _HEADINGS.items()
    for rank, words in enumerate(spellings.split(", "))
}
_DERIVED = (
    "held by",
    "since",
    "overdue",
    "checks",
    "governing ratio",
    "revision in force",
    "at the site",
)
_LONGEST = {"number": 40, "title": 200, "spec_section": 100, "status": 200, "outside_status": 200}
_DATES = ("due", "needed_on")


@dataclass(frozen=True)
class RegisterRow:
    place: Place
    number: str = ""
    title: str = ""
    spec_section: str = ""
    description: str = ""
    manager: str = ""
    status: str = ""
    outside_status: str = ""
    firm: str = ""
    revision: str = ""
    project: str = ""
    due: date | None = None
    needed_on: date | None = None


@dataclass
class RegisterReading:
    rows: list[RegisterRow] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)


def read_register(name: str, file: IO[bytes], day_first: bool | None) -> RegisterReading:
    reading = RegisterReading()
    try:
        sheets = read_sheets(name, file.read(limits.MAX_TABLE_BYTES + 1), _is_heading)
        rows = [row for sheet in sheets if sheet for row in _rows_under_header(sheet, reading)]
        _check_count(rows)
    except BadFileError as error:
        return RegisterReading(problems=[error.problem])
    if day_first is None:
        dates = (cells[key] for _, _, cells in rows for key in _DATES if key in cells)
        day_first = days_come_first(dates, reading.notices)
    reading.rows = [_read(*row, day_first, reading.problems) for row in rows]
    return reading


def _check_count(rows: Sequence[object]) -> None:
    if not rows:
        raise BadFileError(
            "No submittals were found. The file needs a header row with Submittal Number and "
            "Submittal Title (or Number and Title), and a row for each submittal under it."
        )
    if len(rows) > limits.MAX_REGISTER_ROWS:
        raise BadFileError(
            f"A register may have up to {limits.MAX_REGISTER_ROWS:,} rows. Import it in parts."
        )


def _words(heading: str) -> str:
    return words_of(heading.partition("(")[0]) or heading.strip()


def _is_heading(text: str) -> bool:
    return _words(text) in _FIELDS


def _columns(row: Row) -> dict[str, int]:
    known = [(_FIELDS[w], at) for at, c in row.cells.items() if (w := _words(c.text)) in _FIELDS]
    best_last = sorted(known, key=lambda each: (-each[0][1], -each[1]))
    return {name: at for (name, _), at in best_last}


def _rows_under_header(
    sheet: Sheet, reading: RegisterReading
) -> Iterator[tuple[Row, dict[str, int], dict[str, Cell]]]:
    start = next(
        (i for i, r in enumerate(sheet) if {"number", "title"} <= _columns(r).keys()), None
    )
    if start is None:
        reading.notices.append(Problem("This sheet holds no register.", Place(sheet[0].sheet)))
        return
    header, columns = sheet[start], _columns(sheet[start])
    unread = [cell for at, cell in header.cells.items() if at not in columns.values()]
    if names := [quoted(cell.text) for cell in unread if _words(cell.text) not in _DERIVED]:
        message = f"These columns were left out: {', '.join(names)}."
        reading.notices.append(Problem(message, header.place()))
    for row in sheet[start + 1 :]:
        cells = {name: row.cells[at] for name, at in columns.items() if at in row.cells}
        if row.width > header.width and max(row.cells) >= header.width:
            message = "This row has more cells than the header. Put quotes around text with commas."
            reading.problems.append(Problem(message, row.place()))
        if _is_remark(row, cells):
            message = f"{quoted(row.distinct[0].text)} is no submittal, and was left out."
            reading.notices.append(Problem(message, row.place()))
        elif _columns(row) != columns:  # a header may be repeated on each printed page
            yield row, columns, cells


def _is_remark(row: Row, cells: dict[str, Cell]) -> bool:
    """A total, or a caption merged across the table."""
    if len(row.distinct) == 1 and len(row.cells) > 1:
        return True
    is_total = words_of(row.distinct[0].text) in ("total", "totals", "grand total")
    return not cells or (is_total and not {"number", "title"} <= cells.keys())


def _read(
    row: Row,
    columns: dict[str, int],
    cells: dict[str, Cell],
    day_first: bool,
    problems: list[Problem],
) -> RegisterRow:
    values: dict[str, Any] = {}
    for name in ("number", "title"):
        if name not in cells:
            problems.append(
                Problem(f"Give the submittal's {name}.", row.place(columns[name]), name)
            )
    for name, cell in cells.items():
        try:
            if cell.fault:
                raise ValueError(cell.fault)
            if name in _DATES:
                values[name] = read_date(cell, day_first=day_first)
            else:
                values[name] = _text(name, cell)
        except ValueError as error:
            problems.append(Problem(str(error), cell.place, name))
    return RegisterRow(row.place(columns["number"]), **values)


def _text(name: str, cell: Cell) -> str:
    text = cell.text if name == "description" else " ".join(cell.text.split())
    if name in ("number", "spec_section") and (cell.day or looks_like_date(text, named=True)):
        raise ValueError(
            f"Excel has turned this into a date ({text}), as it does with 3-10. "
            "Format the column as Text, and type it again."
        )
    if len(text) > _LONGEST.get(name, limits.MAX_TEXT_LENGTH):
        raise ValueError(f"Keep this to {_LONGEST[name]} characters; it has {len(text):,}.")
    return text

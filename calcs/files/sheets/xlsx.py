"""XLSX cells as the spreadsheet shows them, and text that stays text when written."""

import re
import warnings
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from fractions import Fraction

from openpyxl.cell.cell import Cell as WorkbookCell
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles import Font, PatternFill
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.escape import unescape
from openpyxl.worksheet.worksheet import Worksheet

from calcs.files.decoding import without_controls
from calcs.files.problems import BadFileError, Place
from calcs.files.sheets.cells import Cell, Row, Sheet, check_extent, column_letters, text_cell
from calcs.files.sheets.survey import SheetSurvey, survey_workbook
from formcheck import limits

XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
HEADER_FILL = PatternFill("solid", fgColor="1F3A5F")
HEADER_FONT = Font("Calibri", 11, bold=True, color="FFFFFF")

_UNIT_IN_FORMAT = re.compile(r'(?:[#0?,. /]+|General)((?:"[^"]*"|\\.| )+)')
_LITERAL = re.compile(r'"[^"]*"|\\.')
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_NO_VALUE = (
    "The cell holds a formula that was saved without its value. "
    "Open the workbook in a spreadsheet program and save it again."
)


def read_xlsx(data: bytes) -> list[Sheet]:
    """The sheets that are not hidden."""
    try:
        with warnings.catch_warnings(action="ignore"):  # of features that openpyxl does not read
            return list(_sheets(data))
    except BadFileError:
        raise
    except Exception as error:  # zipfile, expat and openpyxl raise a dozen kinds between them
        raise BadFileError("The workbook is damaged. Open it and save it again as XLSX.") from error


def _sheets(data: bytes) -> Iterator[Sheet]:
    copy, surveys = survey_workbook(data)
    reader = ExcelReader(copy, read_only=True, data_only=True, keep_links=False)
    reader.read_manifest()
    reader.read_workbook()
    parts = [(sheet.name, link.target) for sheet, link in reader.parser.find_sheets()]
    if len(parts) > limits.MAX_SHEETS:
        raise BadFileError(f"A workbook may have up to {limits.MAX_SHEETS} sheets.")
    if len({part for _, part in parts}) < len(parts):
        raise ValueError("two sheets share a part")
    reader.read()
    rows = cells = 0
    for sheet in reader.wb.worksheets:
        survey = surveys[dict(parts)[sheet.title]]
        if sheet.sheet_state == "visible" and survey.rows:
            rows, cells = rows + survey.rows, cells + survey.rows * survey.columns
            check_extent(sheet.title, rows, survey.columns, cells)
            yield _rows(sheet, survey)


def _rows(sheet: Worksheet, survey: SheetSurvey) -> Sheet:
    rows = []
    stored_rows = sheet.iter_rows(1, survey.rows, 1, survey.columns)
    for number, stored_row in enumerate(stored_rows, start=1):
        row = Row(sheet.title, number, {}, hidden=number in survey.hidden_rows)
        for column, stored in enumerate(stored_row):
            if stored.value is None and (number, column + 1) not in survey.formulas:
                continue
            place = Place(sheet.title, number, column_letters(column))
            if cell := _cell(stored.value, stored.number_format or "", place):
                row.cells[column] = cell
        rows.append(row)
    _fill_merged(rows, survey)
    return [row for row in rows if row.cells]


def _fill_merged(rows: list[Row], survey: SheetSurvey) -> None:
    filled = 0
    for reference in survey.merged:
        left, top, right, bottom = (edge or 1 for edge in range_boundaries(reference))
        if top > len(rows) or not (cell := rows[top - 1].cells.get(left - 1)):
            continue
        columns = range(left - 1, min(right, survey.columns))
        for row in rows[top - 1 : bottom]:
            filled += max(1, len(columns))
            check_extent(row.sheet, 0, 0, filled)
            row.cells.update(dict.fromkeys(columns, cell))


def _cell(value: object, number_format: str, place: Place) -> Cell | None:
    if value is None:
        return Cell("=", place, fault=_NO_VALUE)
    if isinstance(value, bool):
        return Cell("yes" if value else "no", place)
    if isinstance(value, int | float):
        return Cell(_as_shown(value, number_format), place, number=value)
    if isinstance(value, date):
        day = value.date() if isinstance(value, datetime) else value
        return Cell(day.isoformat(), place, day=day)
    if isinstance(value, time | timedelta):
        fault = f"Excel has turned this into a time ({value}). Format the cell as Text, and retype."
        return Cell(str(value), place, fault=fault)
    return text_cell(unescape(str(value)).replace("\r\n", "\n"), place)


def _as_shown(value: float, number_format: str) -> str:
    """Unrounded, with the percent sign, unit, fraction or leading zeros that the format adds."""
    number_format = number_format[:100].partition(";")[0]
    pattern = _LITERAL.sub("", number_format).strip()
    if "%" in pattern:
        return f"{value * 100:.12g}%"
    text = f"{value:.15g}" if value == int(value) else f"{value:.12g}"
    if re.fullmatch("00+", pattern) and text.isdigit():
        text = text.zfill(len(pattern))
    if pattern in ("0.0", "0.00") and float(padded := f"{value:.{len(pattern) - 2}f}") == value:
        text = padded  # submittal 1.10 is not submittal 1.1
    if "?/" in pattern and value > 0 and value % 1 and value * 64 % 1 == 0:
        text = f"{int(value) or ''} {Fraction(value % 1)}".strip()
    # A comma at the end scales what is shown by a thousand, so its unit is not the value's.
    if (unit := _UNIT_IN_FORMAT.fullmatch(number_format)) and not pattern.endswith(","):
        text += " " + "".join(_literal(part) for part in _LITERAL.findall(unit[1])).strip()
    return text.strip()


def _literal(part: str) -> str:
    return part[1] if part.startswith("\\") else part[1:-1]


def as_text(cell: WorkbookCell, text: str) -> WorkbookCell:
    """openpyxl would store text that starts with = as a formula, and #N/A as an error."""
    cell.value = _ESCAPE.sub("_x005F_", without_controls(text))
    cell.data_type = "s"
    return cell

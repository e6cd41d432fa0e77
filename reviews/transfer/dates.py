"""A register's dates, in the spellings that people and spreadsheets use."""

import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta

from dateutil import parser

from calcs.files.problems import Problem, quoted
from calcs.files.sheets.cells import Cell
from materials.numerals import normalize

_TIME = r"(?:[ t,]+\d\d?:\d\d.*)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/.](\d\d?)[-/.](\d\d?){_TIME}|(\d{{4}})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(rf"(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(\d{{4}}|\d\d){_TIME}")
_SERIAL = re.compile(r"\d{5}(?:\.\d+)?")
_SERIAL_ZERO = date(1899, 12, 30)
_NO_DATE = ("-", "--", "n/a", "na", "tbd", "none")
_YEARS = range(1980, 2101)


def days_come_first(cells: Iterable[Cell], notices: list[Problem]) -> bool:
    """Any date such as 31/01/2026 settles the whole file. Failing one, the reading is stated."""
    dated = [(cell, m) for cell in cells if (m := _YEAR_LAST.fullmatch(normalize(cell.text[:60])))]
    for _, match in dated:
        if max(int(match[1]), int(match[3])) > 12:
            return int(match[1]) > 12
    for cell, match in dated:
        if int(match[1]) != int(match[3]):
            first = "day" if match[2] == "." else "month"
            message = f"Dates such as {quoted(cell.text)} are read with the {first} first."
            notices.append(Problem(f"{message} If that is wrong, set the date order.", cell.place))
            return first == "day"
    return False


def read_date(cell: Cell, *, day_first: bool) -> date | None:
    """Raises ValueError, with a message for the user."""
    text = normalize(cell.text[:60])
    if text in _NO_DATE:
        return None
    try:
        day = cell.day or _parse(text, day_first)
    except (ValueError, OverflowError):
        order = "day" if day_first else "month"
        how = (
            f"with the {order} first"
            if _YEAR_LAST.fullmatch(text)
            else "with a day, month and year"
        )
        raise ValueError(
            f"{quoted(cell.text)} is not a date {how}. Write it like 2026-03-14."
        ) from None
    if day.year not in _YEARS:
        raise ValueError(f"{quoted(cell.text)} falls in the year {day.year}. Check it.")
    return day


def _parse(text: str, day_first: bool) -> date:
    if match := _YEAR_FIRST.fullmatch(text):
        return date(*(int(part) for part in match.groups() if part))
    if match := _YEAR_LAST.fullmatch(text):
        month, day = (match[3], match[1]) if day_first else (match[1], match[3])
        return date(_full_year(int(match[4])), int(month), int(day))
    if _SERIAL.fullmatch(text):
        return _SERIAL_ZERO + timedelta(days=int(float(text)))
    if not re.search("jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec", text):
        raise ValueError(text)
    # dateutil fills what is missing from a default, so two defaults show whether anything is.
    defaults = (datetime(2001, 1, 1, tzinfo=UTC), datetime(2002, 3, 2, tzinfo=UTC))
    first, second = (parser.parse(text, default=d, ignoretz=True).date() for d in defaults)
    if first != second:
        raise ValueError(text)
    return first


def _full_year(year: int) -> int:
    return year if year > 99 else year + (1900 if year >= _YEARS.start % 100 else 2000)

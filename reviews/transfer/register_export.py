"""The register as CSV or XLSX, written a row at a time."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import chain, islice
from typing import IO

from django.db.models import QuerySet
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell

from accounts.models import Agency
from calcs.figures import ratio_text
from calcs.files.sheets.cells import column_letters
from calcs.files.sheets.csv_text import write_csv
from calcs.files.sheets.xlsx import HEADER_FILL, HEADER_FONT, as_text
from formcheck.limits import MEGABYTE
from reviews.domain.periods import today
from reviews.domain.register import as_at_the_site
from reviews.models import RegisterEntry

Value = str | int | float | date | None

_WIDTHS = {
    "Project": 14,
    "Number": 12,
    "Title": 44,
    "Revision": 11,
    "State": 24,
    "Outside status": 18,
    "Firm": 26,
    "Held by": 26,
    "Since": 12,
    "Due": 12,
    "Overdue": 11,
    "Checks": 12,
    "Governing ratio": 18,
    "Revision in force": 19,
    "At the site": 22,
    "Spec section": 15,
    "Needed on site": 17,
    "Description": 50,
}


def export_register(entries: QuerySet[RegisterEntry], file_format: str) -> IO[bytes]:
    file = tempfile.SpooledTemporaryFile(MEGABYTE)  # noqa: SIM115 - the response closes it
    if file_format == "csv":
        file.writelines(write_csv(chain([list(_WIDTHS)], _rows(entries))))
    else:
        _write_xlsx(_rows(entries), file)
    file.seek(0)
    return file


def _rows(entries: QuerySet[RegisterEntry]) -> Iterator[Sequence[Value]]:
    agency, day = Agency.current(), today()
    rows = entries.iterator(chunk_size=1000)
    batches = iter(lambda: as_at_the_site(list(islice(rows, 1000))), [])
    for entry in chain.from_iterable(batches):
        submittal = entry.submittal
        yield (
            entry.project.number,
            submittal.number,
            submittal.title,
            entry.revision_number,
            agency.outcome_labels.get(entry.state) or entry.get_state_display(),
            submittal.outside_status,
            submittal.firm.name if submittal.firm else "",
            entry.holder_name,
            entry.since.astimezone(agency.zone).date(),
            entry.due,
            "yes" if entry.due and entry.due < day else "",
            entry.status,
            None if entry.ratio is None else float(ratio_text(entry.ratio).replace(",", "")),
            entry.in_force_number,
            entry.get_field_status_display(),
            submittal.spec_section,
            submittal.needed_on,
            submittal.description,
        )


def _write_xlsx(rows: Iterable[Sequence[Value]], file: IO[bytes]) -> None:
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Register")
    sheet.freeze_panes = "D2"
    header = [WriteOnlyCell(sheet, heading) for heading in _WIDTHS]
    for column, (cell, width) in enumerate(zip(header, _WIDTHS.values(), strict=True)):
        cell.fill, cell.font = HEADER_FILL, HEADER_FONT
        sheet.column_dimensions[column_letters(column)].width = width
    sheet.append(header)
    count = 1
    for row in rows:
        count += 1
        sheet.append(
            [
                (as_text(WriteOnlyCell(sheet), v) if v else None) if isinstance(v, str) else v
                for v in row
            ]
        )
    sheet.auto_filter.ref = f"A1:{column_letters(len(_WIDTHS) - 1)}{count}"
    book.save(file)

import io

import pytest
from openpyxl import Workbook

from calcs.engine.check import check_design
from calcs.files.reading import check_file


@pytest.fixture
def checked():
    """`checked(name, text or bytes)` reads and checks a file."""

    def check(name, content):
        data = content.encode() if isinstance(content, str) else content
        return check_file(name, io.BytesIO(data), check_design)

    return check


@pytest.fixture
def workbook():
    """`workbook(rows, ...)` is an XLSX file of those sheets; `change` may then alter the first."""

    def build(*sheets, change=None):
        book = Workbook()
        book.remove(book.active)
        for number, rows in enumerate(sheets, start=1):
            sheet = book.create_sheet(f"Sheet{number}")
            for row in rows:
                sheet.append(row)
        if change:
            change(book.worksheets[0])
        saved = io.BytesIO()
        book.save(saved)
        return saved.getvalue()

    return build

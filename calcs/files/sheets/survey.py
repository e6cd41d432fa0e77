"""A first pass over a workbook, which bounds what openpyxl is then asked to read.

It also finds what openpyxl's streaming reader leaves out: merged ranges, hidden rows, and formulas
that were saved without a value.
"""

import io
import re
import zipfile
from dataclasses import dataclass, field
from xml.parsers import expat

from openpyxl.utils.cell import coordinate_to_tuple

from calcs.files.problems import BadFileError
from formcheck import limits

_DEEPEST = 64
_MOST_ATTRIBUTES = 100
_LAST_COLUMN = 16_384  # Excel's own limit
_HUGE_TAG = re.compile(rb"<[^<]{300000}")  # expat would gather its attributes before reporting any
_HOLDERS_OF_CELLS = ("sheetData", "sst", "calcChain")


@dataclass
class SheetSurvey:
    """Rows and columns count from 1. `rows` and `columns` reach to the last cell with a value.

    `formulas` are those cells that, if read as empty, were saved without their value.
    """

    rows: int = 0
    columns: int = 0
    merged: list[str] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    formulas: set[tuple[int, int]] = field(default_factory=set)


def survey_workbook(data: bytes) -> tuple[io.BytesIO, dict[str, SheetSurvey]]:
    """A copy that holds only the XML parts, all surveyed, and each part's survey by its name."""
    copy, surveyor, surveys = io.BytesIO(), _Surveyor(), {}
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(copy, "w") as target:
        for part in _parts(source):
            with source.open(part) as stream:
                content = stream.read(part.file_size)  # with no size, it would unpack without limit
            surveys[part.filename] = surveyor.survey(content)
            target.writestr(part.filename, content)
    return copy, surveys


def _parts(source: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    if len(source.infolist()) > limits.MAX_WORKBOOK_PARTS:
        raise BadFileError(f"A workbook may have up to {limits.MAX_WORKBOOK_PARTS:,} parts.")
    names = dict.fromkeys(name for name in source.namelist() if name.endswith((".xml", ".rels")))
    parts = [source.getinfo(name) for name in names]
    if "[Content_Types].xml" not in names or "xl/workbook.bin" in source.namelist():
        raise BadFileError("This is not an XLSX workbook. Save it as “Excel Workbook (.xlsx)”.")
    if sum(part.file_size for part in parts) > limits.MAX_UNPACKED_BYTES:
        size = limits.MAX_UNPACKED_BYTES // limits.MEGABYTE
        raise BadFileError(f"A workbook may unpack to {size} MB, not counting its pictures.")
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise zipfile.BadZipFile
    return parts


class _Surveyor:
    def __init__(self) -> None:
        self.cell_elements = self.other_elements = 0

    def survey(self, content: bytes) -> SheetSurvey:
        self.sheet, self.root = SheetSurvey(), ""
        self.depth = self.row = self.column = self.cells_in_row = 0
        self.holds_text = self.among_cells = False
        if _HUGE_TAG.search(content):
            self.refuse()
        self.parser = expat.ParserCreate(namespace_separator=" ")
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.StartDoctypeDeclHandler = self.refuse
        self.parser.Parse(content, True)
        return self.sheet

    def refuse(self, *_: object) -> None:
        raise BadFileError("The workbook holds XML that no spreadsheet writes. Save it again.")

    def start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(" ")[2]
        self.root = self.root or name
        self.depth += 1
        if self.depth > _DEEPEST or len(attributes) > _MOST_ATTRIBUTES:
            self.refuse()
        if self.depth <= 2:
            self.among_cells = name in _HOLDERS_OF_CELLS or self.root in _HOLDERS_OF_CELLS
        self.count()
        if self.root == "worksheet":
            self.note(name, attributes)

    def count(self) -> None:
        if self.among_cells:
            self.cell_elements += 1
        else:
            self.other_elements += 1
        if self.cell_elements > limits.MAX_WORKBOOK_ELEMENTS:
            raise BadFileError(
                f"A workbook's sheets may hold up to {limits.MAX_WORKBOOK_ELEMENTS:,} XML "
                "elements, formatted empty cells included. Copy the table to a new workbook."
            )
        if self.other_elements > limits.MAX_WORKBOOK_STYLE_ELEMENTS:
            raise BadFileError(
                f"A workbook's styles, rules and drawings may hold up to "
                f"{limits.MAX_WORKBOOK_STYLE_ELEMENTS:,} XML elements. "
                "Copy the table to a new workbook."
            )

    def note(self, name: str, attributes: dict[str, str]) -> None:
        if name == "c":
            at = attributes.get("r")
            self.column = coordinate_to_tuple(at)[1] if at else self.column + 1
            if self.cells_in_row == _LAST_COLUMN:
                self.refuse()
            self.cells_in_row += 1
            self.holds_text = attributes.get("t") == "str"
        elif name in ("v", "is", "f") and self.depth == 5:
            self.sheet.rows = max(self.sheet.rows, self.row)
            self.sheet.columns = max(self.sheet.columns, self.column)
            if name == "f":
                self.sheet.formulas.add((self.row, self.column))
            elif self.holds_text:  # a formula's value may be the empty text
                self.sheet.formulas.discard((self.row, self.column))
        elif name == "row" and self.depth == 3:
            row = int(attributes.get("r", self.row + 1))
            if row <= self.row:  # openpyxl would skip it without a word
                self.refuse()
            self.row, self.column, self.cells_in_row = row, 0, 0
            if attributes.get("hidden") in ("1", "true"):
                self.sheet.hidden_rows.add(row)
        elif name == "mergeCell":
            self.sheet.merged.append(attributes["ref"])

    def end(self, _: str) -> None:
        self.depth -= 1

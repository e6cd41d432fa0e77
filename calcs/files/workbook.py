"""A design as a workbook to fill in, with drop-downs and a note on every field."""

import io
from collections.abc import Mapping, Sequence

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from calcs.engine.fields import FieldSpec, member_types
from calcs.files.layout.lines import Line, kind_of, lines_of, note_on
from calcs.files.sheets.cells import column_letters
from calcs.files.sheets.xlsx import HEADER_FILL, HEADER_FONT, as_text
from materials.catalog import search_materials, search_sizes

_GUIDE = (
    "Note: fill in the shaded cells, each value with its unit (3'-10 1/2\", 9 kips). List members "
    "from the concrete to the support. Copy this sheet for another design."
)
_EDGE = Side(style="thin", color="C9CED6")
_BOX = Border(left=_EDGE, right=_EDGE, top=_EDGE, bottom=_EDGE)
_SHADE = PatternFill("solid", fgColor="FFFBEB")
_MUTED = Font("Calibri", 10, color="555E6B", italic=True)
_COMMON_SIZES = (("Plyform Class I", "sheathing"), ("Douglas Fir No. 2", "beam"))
_DOUBLES = ("(2) 2x4", "(2) 2x6", "(2) 2x8", "(2) 2x10", "(2) 2x12")


def write_workbook(document: Mapping[str, object]) -> bytes:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Design"
    drop_downs = _DropDowns(sheet, book.create_sheet("Lists"), document)
    lines = [Line("caption", ("Formcheck design",)), Line("gap", (_GUIDE,)), Line("gap")]
    lines += lines_of(document, to_fill_in=True)
    for number, line in enumerate(lines, start=1):
        for column, text in enumerate(line.texts):
            cell = sheet[f"{column_letters(column)}{number}"]
            _fill(cell, text, line, column)
            if column in line.specs:
                drop_downs.add(cell, line.specs[column])
    _lay_out(sheet, lines)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _fill(cell: Cell, text: str, line: Line, column: int) -> None:
    if text:
        as_text(cell, text)
    if spec := line.specs.get(column):
        cell.fill, cell.border = _SHADE, _BOX
        cell.alignment = Alignment(horizontal="left")
        if spec.control in ("size", "text"):  # or Excel makes a date of 3/4
            cell.number_format = "@"
    elif line.role == "header":
        cell.fill, cell.font = HEADER_FILL, HEADER_FONT
    elif line.role == "caption":
        cell.font = Font("Calibri", 13, bold=True)
    elif line.role == "gap" or column:
        cell.font, cell.alignment = _MUTED, Alignment(horizontal="left", indent=min(column, 1))


def _lay_out(sheet: Worksheet, lines: Sequence[Line]) -> None:
    widths: dict[int, int] = {}
    for line in lines:
        shown = {"setting": line.texts[:2], "gap": ()}.get(line.role, line.texts)
        for column, text in enumerate(shown):
            widths[column] = max(widths.get(column, 12), min(len(text) + 3, 50))
    for column, width in widths.items():
        sheet.column_dimensions[column_letters(column)].width = width
    sheet.freeze_panes = "B1"
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation = "landscape"


class _DropDowns:
    """One rule a field. Its list is kept on a hidden sheet, since an inline list is limited."""

    def __init__(self, sheet: Worksheet, lists: Worksheet, document: Mapping[str, object]) -> None:
        self.sheet, self.lists, self.document = sheet, lists, document
        self.rules: dict[FieldSpec, DataValidation] = {}
        lists.sheet_state = "hidden"

    def add(self, cell: Cell, spec: FieldSpec) -> None:
        if spec not in self.rules:
            self.rules[spec] = self.rule(spec)
            self.sheet.add_data_validation(self.rules[spec])
        self.rules[spec].add(cell.coordinate)

    def rule(self, spec: FieldSpec) -> DataValidation:
        # Excel calls a workbook corrupt if a prompt's title passes 32 characters or its text 255.
        rule = DataValidation(
            allow_blank=True,
            showInputMessage=True,
            promptTitle=spec.label[:32],
            prompt=note_on(spec)[:255],
        )
        if options := self.options(spec):
            column = column_letters(len(self.rules))
            for row, option in enumerate(options, start=1):
                as_text(self.lists[f"{column}{row}"], option)
            rule.type, rule.formula1 = "list", f"Lists!${column}$1:${column}${len(options)}"
        return rule

    def options(self, spec: FieldSpec) -> list[str]:
        """Suggestions only: other spellings may be typed."""
        if spec.control == "switch":
            return ["yes", "no"]
        if spec.control == "material":
            types = member_types(kind) if (kind := kind_of(self.document)) else ()
            return list(dict.fromkeys(n for each in types for n in search_materials("", each)))
        if spec.control == "size":
            sizes = [n for name, each in _COMMON_SIZES for n in search_sizes(name, "", each)]
            sizes += [*_DOUBLES, *search_sizes("", "", "nails"), *search_sizes("A36", "", "beam")]
            return sizes
        return list(dict(spec.choices))

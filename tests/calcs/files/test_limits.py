"""Each limit, passed by a file that is otherwise well formed."""

import io
import json
import zipfile

import pytest

from calcs.engine.inputs.limits import MAX_MEMBERS
from formcheck import limits

HEADER = "Name,Type\n"
LAUGHS = "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
LONG = "x" * (limits.MAX_FILE_TEXT_LENGTH + 1)
DESIGNS = limits.MAX_DESIGNS_IN_FILE + 1

TEXT_FILES = {
    "text size": ("yaml", "#" * (limits.MAX_DESIGN_TEXT_BYTES + 1), "up to 1 MB"),
    "text size by aliases": ("yaml", f"a: &a {LONG[1:]}\nb: [{'*a, ' * 150}]", "up to 1 MB"),
    "table size": ("csv", "x" * (limits.MAX_TABLE_BYTES + 1), "up to 10 MB"),
    "aliases": ("yaml", f"a: &a 1\nb: [{'*a, ' * (limits.MAX_YAML_ALIASES + 1)}]", "200 aliases"),
    "values by aliases": ("yaml", LAUGHS, "50,000 values"),
    "values in JSON": ("json", json.dumps({"a": [0] * limits.MAX_FILE_VALUES}), "50,000 values"),
    "values in CSV": ("csv", ("1," * 250 + "\n") * 201, "50,000 values"),
    "nesting in YAML": ("yaml", "[" * 100_000, "12 deep"),
    "nesting in JSON": ("json", "[" * 14 + "]" * 14, "12 deep"),
    "nesting past the stack": ("json", "[" * 100_000, "12 deep"),
    "text in YAML": ("yaml", f"title: {LONG}", "10,000 characters"),
    "text in CSV": ("csv", f"Title,{LONG}", "10,000 characters"),
    "key": ("yaml", "k" * (limits.MAX_KEY_LENGTH + 1) + ": 1", "200 characters"),
    "designs in YAML": ("yaml", "a: 1\n---\n" * DESIGNS, "50 designs"),
    "designs in JSON": ("json", json.dumps([{}] * DESIGNS), "50 designs"),
    "designs in CSV": ("csv", "Kind,members\n" * DESIGNS, "50 designs"),
    "rows": ("csv", HEADER + "\n" * limits.MAX_ROWS, "10,000 rows"),
    "columns": ("csv", "," * limits.MAX_COLUMNS + "x", "256 columns"),
    "members": ("csv", HEADER + "Stud,beam\n" * (MAX_MEMBERS + 1), f"{MAX_MEMBERS} members"),
    "unread columns": ("csv", f"Name,Type{',x' * 201}\nStud,beam\n" * 5, "1,000 columns"),
    "labels": ("csv", "Kind,members\n" + "a,b\n" * 201, "200 labels"),
}


@pytest.mark.parametrize("limit", TEXT_FILES)
def test_text_files(checked, limit):
    suffix, text, stated = TEXT_FILES[limit]
    assert stated in checked(f"a.{suffix}", text).fault.message


def with_parts(data, parts):
    saved = io.BytesIO(data)
    with zipfile.ZipFile(saved, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return saved.getvalue()


PARTS = {
    "unpack to 30 MB": lambda: {"a.xml": " " * limits.MAX_UNPACKED_BYTES},
    "1,000 parts": lambda: {f"{n}.xml": "<a/>" for n in range(limits.MAX_WORKBOOK_PARTS)},
    "600,000 XML": lambda: {"a.xml": f"<sst>{'<a/>' * limits.MAX_WORKBOOK_ELEMENTS}</sst>"},
    "rules and drawings": lambda: {"a.xml": f"<worksheet>{'<a/>' * 60_000}</worksheet>"},
    "XML that no": lambda: {"a.xml": f"<a b='{'c' * 300_000}'/>"},
    "no spreadsheet": lambda: {"a.xml": f"<worksheet><sheetData>{'<c/>' * 16_385}"},
    "60,000 XML": lambda: {"a.xml": f"<a>{'<a/>' * limits.MAX_WORKBOOK_STYLE_ELEMENTS}</a>"},
}


@pytest.mark.parametrize("stated", PARTS)
def test_parts_of_a_workbook(checked, workbook, stated):
    assert stated in checked("a.xlsx", with_parts(workbook([["a"]]), PARTS[stated]())).fault.message


@pytest.mark.parametrize(
    ("cell", "stated"),
    [("A1048576", "10,000 rows"), ("XFD1", "256 columns"), ("IV9999", "200,000 cells")],
)
def test_extent_of_a_sheet(checked, workbook, cell, stated):
    data = workbook([], change=lambda sheet: sheet.__setitem__(cell, 1))
    assert stated in checked("a.xlsx", data).fault.message


def test_sheets(checked, workbook):
    assert (
        "100 sheets" in checked("a.xlsx", workbook(*[[]] * (limits.MAX_SHEETS + 1))).fault.message
    )


def test_formatting_far_below_the_table_is_no_fault(checked, workbook):
    def shade(sheet):
        sheet["XFD1048576"].number_format = "@"

    data = workbook([["Name", "Type"], ["Ties", "hardware"]], change=shade)
    assert checked("a.xlsx", data).designs[0].document["members"][0]["name"] == "Ties"


def test_time_to_check(checked, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILE_SECONDS", -1)
    assert "separate files" in checked("a.json", "[{}, {}]").fault.message


def test_errors_listed(checked):
    problems = checked("a.csv", HEADER + "A,beam\nMember,Point\n" + "B,1 lb\n" * 300).problems
    assert len(problems) == limits.MAX_FILE_MESSAGES
    assert problems[-1].message.endswith("more like these.")

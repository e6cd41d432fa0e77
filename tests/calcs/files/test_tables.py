import csv
import io
import zipfile
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.engine.check import check_design
from calcs.files.reading import check_file

SETTINGS = [
    ["Title", "Mur de culée"],
    ["Kind", "Wall form"],
    ["Pour height", "18’-6”"],
    ["Pour rate", "3 ft/hr"],
    ["Temperature", "77 °F"],
]
HEADER = ["Member", "Type", "Material", "Size", "Grain", "Spacing (in)", "Safe load"]
MEMBERS = [
    ["Sheathing", "Sheathing", "Plyform Class I", "7/8", "Strong", None, None],
    ["Studs", "Beam", "DF#2", "2x6", None, 10.5, None],
    ["Walers", "Beam", "DF#2", "(2) 2x8", None, 30, None],
    ["Ties", "Hardware", None, None, None, 36, "9,000 lb"],
]
ROWS = [*SETTINGS, HEADER, *MEMBERS]
WOOD = {"type": "beam", "material": "DF#2"}
WALL = {
    "title": "Mur de culée",
    "kind": "wall_form",
    "pour": {"height": "18’-6”", "rate": "3 ft/hr", "temperature": "77 °F"},
    "members": [
        {
            "name": "Sheathing",
            "type": "sheathing",
            "material": "Plyform Class I",
            "size": "7/8",
            "grain": "strong",
        },
        {"name": "Studs", **WOOD, "size": "2x6", "spacing": "10.5 in"},
        {"name": "Walers", **WOOD, "size": "(2) 2x8", "spacing": "30 in"},
        {"name": "Ties", "type": "hardware", "spacing": "36 in", "safe_load": "9,000 lb"},
    ],
}
BEAM = ["Beam", "beam", "A36", "W14x176", "20 ft"]
BEAM_HEADER = ["Name", "Type", "Material", "Size", "Span"]


def as_csv(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def only(file):
    assert file.problems == []
    (design,) = file.designs
    return design.document


def with_header(heading, column):
    return [*SETTINGS, [*HEADER[:column], heading, *HEADER[column + 1 :]], *MEMBERS]


def rewritten(data, old, new):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(saved, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return saved.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_csv_encodings_and_separators(checked, encoding, delimiter):
    assert only(checked("a.csv", as_csv(ROWS, delimiter).encode(encoding))) == WALL


LAYOUTS = {
    "plain": ROWS,
    "title rows": [["North Bridge Builders"], ["Date:", "3/4/2026", "By:", "Estimator"], [], *ROWS],
    "blank rows": [line for row in ROWS for line in (row, [])],
    "offset": [[None, None, *row] for row in ROWS],
    "reordered": [*SETTINGS, *(row[::-1] for row in [HEADER, *MEMBERS])],
    "extra columns": [*SETTINGS, ["Qty", *HEADER, "Notes"], *([4, *m, "x"] for m in MEMBERS)],
    "letter case": [*([a.upper(), b] for a, b in SETTINGS), [h.lower() for h in HEADER], *MEMBERS],
    "unit after a comma": with_header("Spacing, in", 5),
    "unit in a key": with_header("spacing_in", 5),
    "unit and remark": with_header("Spacing (in o.c.)", 5),
    "row of units": [*with_header("Spacing", 5)[:6], [None] * 5 + ["(in)"], *MEMBERS],
    "settings below": [HEADER, *MEMBERS, [], *SETTINGS],
    "settings in a line": [
        ["Title: Mur de culée", "Kind: wall_form"],
        ["Height", "18’-6”", "Rate", 3, "ft/hr", "Temp (°F)", 77],
        HEADER,
        *MEMBERS,
    ],
    "labels over values": [*zip(*SETTINGS, strict=True), [], HEADER, *MEMBERS],
    "settings in columns": [
        [*HEADER, *(label for label, _ in SETTINGS)],
        [*MEMBERS[0], *(value for _, value in SETTINGS)],
        *MEMBERS[1:],
    ],
    "no type column": [*SETTINGS, *([row[0], *row[2:]] for row in [HEADER, *MEMBERS])],
    "dashes for blanks": [*SETTINGS, HEADER, *([c or "-" for c in row] for row in MEMBERS)],
    "rule under the header": [*SETTINGS, HEADER, ["-", "-", None, "---"], *MEMBERS],
    "total and remark": [*ROWS, ["Total", *[None] * 4, 76.5], ["All lumber is new."]],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts_give_the_same_design(checked, workbook, layout):
    assert only(checked("a.csv", as_csv(LAYOUTS[layout]))) == WALL
    assert only(checked("a.xlsx", workbook(LAYOUTS[layout]))) == WALL


def test_what_is_left_out_or_assumed_is_said(checked, workbook):
    def hide(sheet):
        sheet.row_dimensions[8].hidden = True

    data = workbook(LAYOUTS["extra columns"], [["Cost", 12], ["Height", "3 ft"]], change=hide)
    file = checked("a.xlsx", data)
    assert only(file) == WALL
    assert [str(notice) for notice in file.notices] == [
        "Sheet “Sheet1”, row 8: This row is hidden. It was read.",
        "Sheet “Sheet2”: This sheet holds no design, and was left out.",
        "Sheet “Sheet1”, row 6, column A: The column “Qty” was left out.",
    ]


def test_merged_cells(checked, workbook):
    def merge(sheet):
        sheet["C10"] = None
        for cells in ("A1:G1", "B2:D2", "C9:C10"):
            sheet.merge_cells(cells)

    assert only(checked("a.xlsx", workbook([["Formwork"], *ROWS], change=merge))) == WALL


def test_a_group_above_its_columns(checked):
    rows = [[*[None] * 5, "Plate"], [*BEAM_HEADER, "Length", "Width", "Load", "Length"]]
    rows += [[*BEAM, "5 in", "4 in", "2 klf", "24 ft"]]
    member = only(checked("a.csv", as_csv(rows)))["members"][0]
    assert (member["plate"], member["length"]) == ({"length": "5 in", "width": "4 in"}, "24 ft")


def test_one_design_over_several_sheets(checked, workbook):
    assert only(checked("a.xlsx", workbook([HEADER, *MEMBERS], SETTINGS))) == WALL


def test_several_designs(checked, workbook):
    second = [["Title", "Wing"], *ROWS[1:]]
    by_column = [*SETTINGS[1:], ["Design", *HEADER]]
    by_column += [[title, *row] for title in ("Mur de culée", "Wing") for row in MEMBERS]
    for name, data in (
        ("a.xlsx", workbook(ROWS, second)),
        ("a.csv", as_csv([*ROWS, [], *second])),
        ("a.csv", as_csv(by_column)),
    ):
        documents = [design.document for design in checked(name, data).designs]
        assert documents == [WALL, {**WALL, "title": "Wing"}]


def test_loads_in_the_members_rows(checked):
    rows = [
        [*BEAM_HEADER, "Dead load (plf)", "Live load (plf)", "Point load", "At", "Uniform load"],
        [*BEAM, 800, 100, "2 kips", "5 ft", "50 plf"],
        [*[None] * 7, "3 kips", "15 ft"],
    ]
    loads = only(checked("a.csv", as_csv(rows)))["members"][0]["loads"]
    assert sorted(loads, key=str) == [
        {"point": "2 kips", "at": "5 ft"},
        {"point": "3 kips", "at": "15 ft"},
        {"uniform": "100 plf", "case": "live"},
        {"uniform": "50 plf"},
        {"uniform": "800 plf", "case": "dead"},
    ]


def test_a_column_headed_only_load_goes_by_its_unit(checked):
    rows = [[*BEAM_HEADER, "Load", "At"], [*BEAM, "1 klf"], [*[None] * 5, "3 kips", "15 ft"]]
    loads = only(checked("a.csv", as_csv(rows)))["members"][0]["loads"]
    assert loads == [{"uniform": "1 klf"}, {"point": "3 kips", "at": "15 ft"}]


def test_a_remark_that_speaks_of_loads_is_not_passed_over_in_silence(checked):
    file = checked("a.csv", as_csv([["North Bridge Builders"], ["Retarder is used"], *ROWS]))
    assert list(map(str, file.notices)) == ["Row 2, column A: “Retarder is used” was left out."]


def test_semicolons_between_cells_mean_that_a_comma_is_a_decimal_mark(checked):
    rows = [[*BEAM_HEADER[:4], "Span (ft)", "Load (plf)"], [*BEAM[:4], "7,25", "9,50"]]
    member = only(checked("a.csv", as_csv(rows, ";")))["members"][0]
    assert (member["span"], member["loads"]) == ("7.25 ft", [{"uniform": "9.50 plf"}])


def test_number_formats_supply_percent_signs_and_units(checked, workbook):
    def dress(sheet):
        sheet["E2"].number_format, sheet["F2"].number_format = '0.0 "ft"', "0%"

    rows = [[*BEAM_HEADER, "Cross slope", "Load (plf)"], [*BEAM[:4], 20, 0.04, 9.125]]
    member = only(checked("a.xlsx", workbook(rows, change=dress)))["members"][0]
    assert (member["span"], member["cross_slope"]) == ("20.0 ft", "4%")
    assert member["loads"] == [{"uniform": "9.1250 plf"}]


def test_a_formula_gives_its_saved_value_or_says_it_has_none(checked, workbook):
    data = workbook([*ROWS[:-1], [*MEMBERS[3][:5], "=3*12", "9,000 lb"]])
    (problem,) = checked("a.xlsx", data).problems
    assert str(problem).startswith("Sheet “Sheet1”, row 10, column F: The cell holds a formula")
    saved = rewritten(rewritten(data, b"<v/>", b"<v>36</v>"), b"<v></v>", b"<v>36</v>")
    assert only(checked("a.xlsx", saved)) == WALL


def test_every_error_names_its_cell(checked, workbook):
    def spoil(sheet):
        sheet["B4"], sheet["D7"], sheet["F8"] = 3, date(2026, 3, 4), "#REF!"
        sheet["C9"], sheet["D8"], sheet["G10"] = "Balsa", None, "9000 psf"

    problems = checked("a.xlsx", workbook(ROWS, change=spoil)).problems
    found = {f"{p.place.column}{p.place.row}": p for p in problems}
    assert {cell: problem.field for cell, problem in found.items()} == {
        "B4": "pour.rate",
        "D7": "members.0.size",
        "D8": "members.1.size",
        "F8": "members.1.spacing",
        "C9": "members.2.material",
        "G10": "members.3.safe_load",
    }
    assert "turned this into a date (2026-03-04)" in found["D7"].message
    assert {problem.place.sheet for problem in problems} == {"Sheet1"}


WALL_CSV = as_csv(ROWS)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (WALL_CSV.replace("7/8", "8-Jul"), "Row 7, column D: Excel has turned this into a date"),
        (WALL_CSV.replace("10.5", "3/10/2026"), "Row 8, column F: Excel has turned this into"),
        (WALL_CSV.replace("Grain", "Grian"), "Did you mean “Grain”?"),
        (WALL_CSV.replace("Safe load", "Wind load"), "“Wind load” is not a heading"),
        (as_csv([[*BEAM_HEADER, "P (lb)"], [*BEAM, 500]]), "“P (lb)” is not a heading"),
        (as_csv([[*BEAM_HEADER, "Extra"], [*BEAM, "50 plf"]]), "“Extra” is not a heading"),
        ("x,Retarder\n" + WALL_CSV, "Put the value of “Retarder” to the right of its label"),
        ("Buggy,2 tons\n" + WALL_CSV, "“Buggy” is not a heading"),
        (WALL_CSV.replace("7/8", "46211"), "Row 7, column D: Excel has turned this into a date"),
        (as_csv([[*BEAM_HEADER, "At"], BEAM, [*[""] * 5, "2 ft"]]), "Row 3, column F: Name the"),
        (WALL_CSV.replace("Size", "Size (actual)"), "the brackets hold no unit"),
        (WALL_CSV.replace("Pour rate", "Pour rat"), "Did you mean “Pour rate”?"),
        (WALL_CSV.replace("Kind,Wall form", ""), "Add a row above the table with Kind"),
        (WALL_CSV + "Rate,4 ft/hr", "Pour rate is given twice: here and in row 4"),
        (WALL_CSV.replace("rate,3 ft/hr", "rate (ft/hr),3,5"), "has a second value"),
        (WALL_CSV.replace('"9,000 lb"', "9,000 lb"), "a comma may have cut a number"),
        (WALL_CSV.replace("Studs", '"Studs'), "Row 8: A quotation mark"),
        (WALL_CSV + "Member,Point\nStud,1 kip", "Row 12, column A: No member is named “Stud”"),
        (as_csv([[*BEAM_HEADER[:4], "Span (ft)"], [*BEAM[:4], "10,12"]]), "decimal or a list"),
        (as_csv([[*BEAM_HEADER, "Span"], [*BEAM, "30 ft"]]), "Column E means the same"),
        ("a,b\n1,2", "No design was found"),
    ],
    ids=lambda value: value[-30:],
)
def test_refusals_name_the_cause(checked, text, cause):
    assert cause in "\n".join(map(str, checked("a.csv", text).problems))


def test_files_that_are_no_workbook(checked, workbook):
    data = workbook(ROWS)
    for content, cause in (
        (data[: len(data) // 2], "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "old XLS workbook, or one locked with a password"),
        (b"<html>", "not a workbook"),
        (rewritten(data, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "XML that"),
        (b"", "empty"),
    ):
        assert cause in checked("a.xlsx", content).fault.message


WORDS = [*HEADER, *BEAM, *MEMBERS[1], "Kind", "members", "Title", "Setting", "Value", "Load", "At"]
WORDS += ["Check", "Claimed", "Point", "Case", "Unit", "in", "Design", "Plate", "Left stations at"]


@settings(max_examples=120)
@given(st.lists(st.lists(st.sampled_from(WORDS) | st.text(max_size=5), max_size=6), max_size=7))
def test_no_table_crashes_the_reader(rows):
    text = as_csv([[str(cell).replace("\0", "") for cell in row] for row in rows])
    file = check_file("a.csv", io.BytesIO(text.encode()), check_design)
    assert file.designs or file.problems


@given(st.binary(max_size=200), st.sampled_from(["csv", "xlsx", "yaml", "json"]))
def test_no_bytes_crash_a_reader(data, suffix):
    assert check_file(f"a.{suffix}", io.BytesIO(data), check_design).status == "invalid"


def design_in(checked, rows):
    file = checked("a.csv", "\n".join(rows))
    return file.designs[0], [notice.message for notice in file.notices]


def test_a_loads_bearing_length_is_told_from_its_members(checked):
    header = "Name,Type,Material,Size,Span,Spans,Bearing length"
    beam = "Cap,beam,A36,W24x55,8 ft,1,12 in"
    in_one_row = [f"{header},Point load,At,Load bearing length", f"{beam},20 kips,2 ft,6 in"]
    in_two_tables = [header, beam, "", "Member,Point,At,Bearing length", "Cap,20 kips,2 ft,6 in"]
    for rows in (in_one_row, in_two_tables):
        (cap,) = design_in(checked, rows)[0].document["members"]
        assert cap["bearing_length"] == "12 in"
        assert cap["loads"] == [{"point": "20 kips", "at": "2 ft", "bearing_length": "6 in"}]


def test_a_length_among_the_settings_is_a_caps_or_is_left_out(checked):
    slab = ["Kind,falsework", "Thickness,44 in", "Length,30 ft"]
    members = ["Name,Type,Length", "Joists,beam,10 ft"]
    cap, _ = design_in(checked, [*slab, "Width,3 ft", *members])
    assert cap.document["slab"]["length"] == "30 ft"
    assert cap.document["members"][0]["length"] == "10 ft"
    for settings_rows in (slab, ["Kind,wall form", "Length,30 ft"], ["Length,30 ft"]):
        design, notices = design_in(checked, [*settings_rows, *members])
        assert "length" not in design.document.get("slab", {})
        assert "This length was left out" in " ".join(notices)

import io

import pytest
import yaml
from django.conf import settings
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from calcs.engine.check import check_design
from calcs.engine.fields import KINDS
from calcs.files.layout.lines import flat_values
from calcs.files.layout.specs import design_specs, member_specs, row_specs
from calcs.files.reading import read_designs
from calcs.files.writing import CONTENT_TYPES, workbook_for, write_design

EXAMPLES = {
    path.stem: yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted(settings.EXAMPLES_DIR.glob("*.yaml"))
}
LAST_OF_KIND = {document["kind"]: name for name, document in EXAMPLES.items()}.values()


def read_back(document, file_format):
    reading = read_designs(f"a.{file_format}", io.BytesIO(write_design(document, file_format)))
    (found,) = reading.designs
    assert (found.problems, reading.notices) == ([], [])
    return found.document


def named(name):
    member = {"name": name, "type": "beam", "span": ["12 ft"], "loads": [{"uniform": "1 plf"}]}
    claims = {f"{name}/bending": "1 psi"}
    return {"title": name, "kind": "members", "members": [member], "claims": claims}


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_reads_back_the_same(name):
    document = EXAMPLES[name]
    # A workbook is slow to write, and holds the same lines as the CSV.
    for file_format in CONTENT_TYPES.keys() - (set() if name in LAST_OF_KIND else {"xlsx"}):
        found = read_back(document, file_format)
        assert found == document or check_design(found) == check_design(document)


def filled(specs):
    """A distinct value for every field."""
    values = {}
    for number, (key, spec) in enumerate(specs.items(), start=1):
        *groups, last = key.split(".")
        into = values
        for group in groups:
            into = into.setdefault(group, {})
        into[last] = {
            "quantities": [f"{number} in", "2 in"],
            "count": number,
            "number": number + 0.5,
            "switch": bool(number % 2),
            "choice": spec.choices and spec.choices[-1][0],
            "claims": {"Studs/bending": "1 psi"},
            "rows": spec.control == "rows" and rows_for(key),
        }.get(spec.control, f"{number} in")
    return values


def rows_for(key):
    if key == "loads":
        return [{"linear": ["1 plf", "0 plf"], "to": "2 ft", "stage": 2}, {"wheels": ["1 lb"]}]
    return [filled(row_specs()[key])] * 2


@pytest.mark.parametrize("kind", KINDS)
def test_every_field_has_a_heading_of_its_own(kind):
    document = {**filled(design_specs(kind)), "kind": kind}
    if specs := member_specs(kind):
        document["members"] = [
            {**filled(member_specs(kind, name)), "name": label, "type": name}
            for name, label in specs["type"].choices
        ]
    assert flat_values(read_back(document, "csv")) == flat_values(document)


@pytest.mark.parametrize("file_format", CONTENT_TYPES)
@pytest.mark.parametrize(
    "name", ["=1+1", "'=x", "-", "@a", "Łuk 桥", "3/4", "no", "007", "a #2", 'a,"b"; c', "_x000D_"]
)
def test_text_stays_text(file_format, name):
    assert read_back(named(name), file_format) == named(name)


@given(st.text("abK '\",;=+-#:[]3/é", min_size=1, max_size=12).map(str.strip).filter(bool))
def test_any_name_reads_back(name):
    for file_format in ("csv", "yaml", "json"):
        assert read_back(named(name), file_format) == named(name)


@pytest.mark.parametrize("name", ["Kind", "Title", "Member", "Total", "Loads", "Rate: 3", "Value"])
def test_a_name_may_be_a_heading(name):
    assert read_back(named(name), "csv") == named(name)


def test_no_cell_of_an_export_is_a_formula():
    book = load_workbook(io.BytesIO(write_design(named("=1+1"), "xlsx")))
    cells = [cell for row in book["Design"] for cell in row if "=1+1" in str(cell.value)]
    assert [cell.data_type for cell in cells] == ["s"] * 4
    assert "Title,'=1+1" in write_design(named("=1+1"), "csv").decode()


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_has_a_workbook_with_a_working_example(checked, kind):
    file = checked("a.xlsx", workbook_for(kind, settings.EXAMPLES_DIR))
    assert (file.problems, file.notices) == ([], [])
    assert [design.result.kind for design in file.designs] == [kind]


def test_an_option_filled_in_under_the_members_belongs_to_the_design(checked):
    book, saved = (
        load_workbook(io.BytesIO(workbook_for("wall_form", settings.EXAMPLES_DIR))),
        io.BytesIO(),
    )
    cells = {row[0].value: row[1] for row in book["Design"]}
    assert cells["Pour rate"].row < cells["Name"].row < cells["Pour retarder"].row
    cells["Pour retarder"].value = "yes"
    book.copy_worksheet(book["Design"])
    book.save(saved)
    designs = checked("a.xlsx", saved.getvalue()).designs
    assert [design.document["pour"]["retarder"] for design in designs] == [True, True]


def test_the_workbook_has_drop_downs_and_keeps_sizes_from_becoming_dates():
    book = load_workbook(io.BytesIO(workbook_for("wall_form", settings.EXAMPLES_DIR)))
    sheet = book["Design"]
    header = next(row for row in sheet if row[0].value == "Name")
    below = {cell.value: cell.offset(row=1) for cell in header}

    def options(heading):
        rules = sheet.data_validations.dataValidation
        (rule,) = (rule for rule in rules if below[heading].coordinate in rule.sqref)
        return [row[0].value for row in book["Lists"][rule.formula1.partition("!")[2]]]

    assert options("Grain") == ["strong", "weak"]
    assert "Douglas Fir No. 2" in options("Material")
    assert {"2x6", "HP12x53"} <= set(options("Size"))
    assert below["Size"].number_format == "@"

"""A design as a file that reads back the same."""

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path

import yaml

from calcs.files.layout.lines import lines_of
from calcs.files.sheets.csv_text import write_csv
from calcs.files.sheets.xlsx import XLSX_TYPE
from calcs.files.workbook import write_workbook
from calcs.files.yaml_text import read_yaml

CONTENT_TYPES = {
    "xlsx": XLSX_TYPE,
    "csv": "text/csv; charset=utf-8",
    "yaml": "application/yaml",
    "json": "application/json",
}
_EXAMPLE_OF = {
    "wall_form": "abutment-wall",
    "column_form": "square-column",
    "falsework": "deck-bay",
    "overhang": "overhang",
    "needle_beam": "needle-beam",
    "members": "strike-off-machine",
    "deck_twist": "deck-twist",
    "grid_deck": "grid-deck",
}


def write_design(document: Mapping[str, object], file_format: str) -> bytes:
    if file_format == "xlsx":
        return write_workbook(document)
    if file_format == "csv":
        return b"".join(write_csv(line.texts for line in lines_of(document, to_fill_in=False)))
    text = json.dumps(document, indent=2, ensure_ascii=False) + "\n"
    if file_format == "yaml":
        text = yaml.safe_dump(json.loads(text), sort_keys=False, allow_unicode=True, width=100)
    return text.encode(errors="backslashreplace")


@cache
def workbook_for(kind: str, examples: Path) -> bytes:
    text = (examples / f"{_EXAMPLE_OF[kind]}.yaml").read_text(encoding="utf-8")
    return write_workbook(read_yaml(text)[0].document)

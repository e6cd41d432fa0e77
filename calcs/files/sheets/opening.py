"""Which kind of table a file is. Its content decides before its name does."""

from collections.abc import Callable
from pathlib import PurePath

from calcs.files.problems import BadFileError
from calcs.files.sheets.cells import Sheet
from calcs.files.sheets.csv_text import read_csv
from calcs.files.sheets.xlsx import read_xlsx
from formcheck import limits

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def suffix_of(name: str) -> str:
    """Notepad saves design.yaml as design.yaml.txt."""
    path = PurePath(name.lower())
    inner = PurePath(path.stem).suffix
    return inner if path.suffix == ".txt" and inner in (".yaml", ".yml", ".json") else path.suffix


def is_table(name: str, data: bytes) -> bool:
    suffix = suffix_of(name)
    return data.startswith((_ZIP, _OLD_OFFICE)) or suffix in (".csv", ".tsv", ".txt", ".xlsx")


def read_sheets(name: str, data: bytes, is_heading: Callable[[str], bool]) -> list[Sheet]:
    if len(data) > limits.MAX_TABLE_BYTES:
        size = limits.MAX_TABLE_BYTES // limits.MEGABYTE
        raise BadFileError(f"A CSV or XLSX file may be up to {size} MB.")
    if not data.strip():
        raise BadFileError("The file is empty.")
    if data.startswith(_OLD_OFFICE):
        raise BadFileError(
            "This is an old XLS workbook, or one locked with a password. "
            "Save it as XLSX with no password."
        )
    if data.startswith(_ZIP):
        return read_xlsx(data)
    if data.startswith(b"%PDF") or suffix_of(name) == ".xlsx":
        raise BadFileError("This is not a workbook, whatever its name. Save it as XLSX or CSV.")
    return [read_csv(data, is_heading)]

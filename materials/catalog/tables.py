"""The catalog's data files."""

import csv
from pathlib import Path

MANUAL = "MnDOT Bridge Construction Manual"


def rows(table: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / "data" / f"{table}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))

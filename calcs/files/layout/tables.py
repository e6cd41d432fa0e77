"""Header rows: which table each one starts, and what its columns hold."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcs.files.layout.headings import (
    CLAIM_HEADINGS,
    SETTINGS_HEADINGS,
    Match,
    Target,
    is_heading,
    is_unit,
    look_up,
    member_headings,
    names_members,
    row_headings,
)
from calcs.files.layout.specs import row_specs
from calcs.files.sheets.cells import Cell, Row, words_of

NAME = Target("member", "name")


@dataclass
class Table:
    """`name` is `settings`, `members`, `claims`, or the key of a list of rows such as `loads`."""

    name: str
    header: Row
    columns: dict[int, Match[Target]]
    rows: list[Row] = field(default_factory=list)

    def cell(self, row: Row, target: Target) -> Cell | None:
        cells = (row.cells.get(at) for at, match in self.columns.items() if match.meaning == target)
        return next(filter(None, cells), None)

    def unit_column(self, column: int) -> bool:
        """A column headed Unit gives the unit of the column to its left."""
        heading = self.header.cells.get(column)
        return bool(heading and words_of(heading.text) in ("unit", "units"))

    def take_units(self, row: Row) -> bool:
        """Use a row of units that lies directly under the header."""
        own = {at: cell for at, cell in row.cells.items() if cell != self.header.cells.get(at)}
        units = {at: cell.text for at, cell in own.items() if is_unit(cell.text)}
        rest = {words_of(cell.text) for at, cell in own.items() if at not in units}
        if self.rows or not units or not rest <= {"", "unit", "units", "text"}:
            return False
        for at in units.keys() & self.columns.keys():
            self.columns[at] = Match(self.columns[at].meaning, units[at].strip("()[] "))
        return True


def vocabulary_of(name: str) -> Mapping[str, Target]:
    fixed = {"settings": SETTINGS_HEADINGS, "claims": CLAIM_HEADINGS, "members": member_headings()}
    return fixed.get(name) or row_headings(name)


def table_started_by(row: Row, above: Row | None) -> Table | None:
    """`above` may name groups of columns, as Plate does over Length and Width."""
    if len(row.distinct) < 2 or not any(is_heading(cell.text) for cell in row.distinct):
        return None
    names = ("settings", "claims", *row_specs(), "members")
    tables = (Table(name, row, _columns(row, above, vocabulary_of(name))) for name in names)
    return max(filter(_is_whole, tables), key=lambda table: len(_targets(table)), default=None)


def _columns(
    row: Row, above: Row | None, vocabulary: Mapping[str, Target]
) -> dict[int, Match[Target]]:
    columns = {}
    group = None
    for at, cell in sorted(row.cells.items()):
        # In CSV a merged group's name is left in its first column alone.
        group = above.cells.get(at, group) if above else None
        grouped = group and look_up(f"{group.text} {cell.text}", vocabulary)
        group = group if grouped else None
        if match := grouped or look_up(cell.text, vocabulary):
            columns[at] = match
    named = [at for at, cell in sorted(row.cells.items()) if names_members(cell.text)]
    if named and "name" in vocabulary and NAME not in [c.meaning for c in columns.values()]:
        columns[named[-1]] = Match(NAME)
    return columns


def _targets(table: Table) -> set[Target]:
    return {match.meaning for match in table.columns.values()}


def _is_whole(table: Table) -> bool:
    targets = _targets(table)
    keys = {target.key for target in targets if target.owner != "design"}
    if table.name == "settings":
        return {"label", "value"} <= keys
    if table.name == "members":
        return len(keys) >= (2 if NAME in targets else 3)
    return len(keys) >= 2 and (NAME in targets or "name" not in vocabulary_of(table.name))

"""A table's rows as members and their loads."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from calcs.files.layout.doubts import doubt_about, is_note
from calcs.files.layout.headings import Target
from calcs.files.layout.specs import row_specs
from calcs.files.layout.tables import NAME, Table, vocabulary_of
from calcs.files.layout.values import Entry
from calcs.files.problems import Place, Problem, quoted
from calcs.files.sheets.cells import Cell, Row

Entries = dict[str, Entry]


@dataclass
class ListedRow:
    """One row of a list such as `loads`."""

    table: str
    place: Place
    entries: Entries


@dataclass
class MemberRows:
    """`further` holds the rows under a member's own that give it more loads."""

    place: Place
    entries: Entries
    listed: list[ListedRow] = field(default_factory=list)
    further: list["MemberRows"] = field(default_factory=list)


def entries_in(table: Table, row: Row) -> dict[Target, Entry]:
    entries: dict[Target, Entry] = {}
    for at, match in table.columns.items():
        beside = row.cells.get(at + 1) if table.unit_column(at + 1) else None
        cell = row.cells.get(at)
        entry = Entry(
            cell, cell.place if cell else row.place(at), beside.text if beside else match.unit
        )
        if cell or match.meaning not in entries:
            entries[match.meaning] = entry
    return entries


def owned_by(owner: str, entries: dict[Target, Entry]) -> Entries:
    return {t.key: entry for t, entry in entries.items() if t.owner == owner and not t.case}


def add_member_row(members: list[MemberRows], table: Table, row: Row) -> None:
    """A row with no name of its own that gives only loads adds them to the member above."""
    entries = entries_in(table, row)
    own, loads = owned_by("member", entries), list(listed_rows("loads", entries, row))
    given = {entry.cell for entry in own.values() if entry.cell}
    above = {entry.cell for entry in members[-1].entries.values()} if members else None
    more = {key: entry for key, entry in own.items() if key in ("load", "at") and entry.cell}
    if above is not None and given <= above | {entry.cell for entry in more.values()}:
        members[-1].further.append(MemberRows(row.place(), more, loads))
    elif given or loads:
        members.append(MemberRows(row.place(), own, loads))


def listed_rows(table: str, entries: dict[Target, Entry], row: Row) -> Iterator[ListedRow]:
    """A row that gives both a uniform load and a point load is two loads."""
    specs, own = row_specs()[table], owned_by(table, entries)
    filled = {key for key, entry in own.items() if entry.cell}
    shapes = [
        key for key in own if key in filled and any(key in s.shown_with for s in specs.values())
    ]
    for shape in shapes if len(shapes) > 1 else []:
        unclaimed = {key for key in filled if not set(specs[key].shown_with) & set(shapes)}
        keys = (
            (unclaimed - set(shapes)) | {shape} | {k for k in own if shape in specs[k].shown_with}
        )
        yield ListedRow(table, row.place(), {key: own[key] for key in own if key in keys})
    if filled and len(shapes) <= 1:
        yield ListedRow(table, row.place(), own)
    for target, entry in entries.items():
        if target.case and entry.cell:
            case = replace(entry, cell=Cell(target.case, entry.place))
            yield ListedRow(table, row.place(), {target.key: entry, "case": case})


def check_columns(table: Table, problems: list[Problem], notices: list[Problem]) -> None:
    """Nothing in a table is passed over in silence."""
    used = {at for row in table.rows for at in row.cells}
    for at in sorted(used - table.columns.keys()):
        heading = table.header.cells.get(at)
        cells = [row.cells[at] for row in table.rows if at in row.cells]
        if not heading:
            message = "This column has no heading, and was left out."
            notices.append(Problem(message, cells[0].place))
        elif is_note(heading.text) or (table.unit_column(at) and at - 1 in table.columns):
            continue
        elif doubt := doubt_about(heading.text, vocabulary_of(table.name), cells):
            problems.append(Problem(doubt, heading.place))
        else:
            notices.append(
                Problem(f"The column {quoted(heading.text)} was left out.", heading.place)
            )
    for row in table.rows:
        problems += _row_problems(table, row)


def _row_problems(table: Table, row: Row) -> Iterator[Problem]:
    seen: dict[Target, Cell] = {}
    for at, match in table.columns.items():
        if (cell := row.cells.get(at)) and seen.setdefault(match.meaning, cell).text != cell.text:
            other = seen[match.meaning].place.column
            yield Problem(f"Column {other} means the same, and has another value.", cell.place)
    if row.width > table.header.width:
        for at, cell in row.cells.items():
            after = row.cells.get(at + 1)
            if after and cell.text.isdigit() and re.match("[0-9]", after.text):
                message = "This row has more cells than the header: a comma may have cut a number."
                yield Problem(f"{message} Put the number in quotes.", cell.place)
                return


def member_named(members: list[MemberRows], name: Cell) -> MemberRows | None:
    named = [
        (entry.cell.text, m) for m in members if (entry := m.entries.get(NAME.key)) and entry.cell
    ]
    found = [member for text, member in named if text == name.text]
    found = found or [member for text, member in named if text.casefold() == name.text.casefold()]
    return found[0] if found else None

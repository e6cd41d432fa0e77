"""A sheet, parted into each design's settings and tables."""

import re
from dataclasses import dataclass, field, replace

from calcs.engine.inputs.limits import MAX_MEMBERS
from calcs.files.layout.doubts import is_note
from calcs.files.layout.headings import (
    Target,
    is_full_label,
    is_unit,
    look_up,
    setting_labels,
)
from calcs.files.layout.labels import (
    LABELED,
    belongs_to_value,
    heads_values,
    is_label,
    is_unread_remark,
    is_value,
)
from calcs.files.layout.specs import row_specs
from calcs.files.layout.tables import NAME, Table, table_started_by
from calcs.files.layout.values import Entry, member_type_of
from calcs.files.problems import Problem, quoted
from calcs.files.sheets.cells import Cell, Row, Sheet, words_of
from calcs.files.trees import too_many_designs
from formcheck import limits

_TOTAL = re.compile(r"(?:sub|grand )?totals?")
_CAPTIONS = ("design", "settings", "options", "members", "claims")
_OPENERS = (("title",), ("kind",))


@dataclass
class Block:
    """One design's part of a file. A setting pairs the keys its label could mean with its entry."""

    settings: list[tuple[tuple[str, ...], Entry]] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    unknown_labels: list[tuple[Cell, Cell]] = field(default_factory=list)
    has_full_label: bool = False

    def gives(self, keys: tuple[str, ...]) -> bool:
        return any(given == keys and entry.cell for given, entry in self.settings)

    def names(self, member: str) -> bool:
        tables = (table for table in self.tables if table.name == "members")
        names = (table.cell(row, NAME) for table in tables for row in table.rows[:MAX_MEMBERS])
        return any(name and name.text == member for name in names)

    @property
    def has_kind(self) -> bool:
        return self.gives(("kind",))

    @property
    def has_members(self) -> bool:
        return any(table.name == "members" and table.rows for table in self.tables)


def blocks_of(sheet: Sheet, notices: list[Problem]) -> list[Block]:
    parter = _Parter(notices)
    for above, row in zip([None, *sheet], sheet, strict=False):
        parter.take(row, above if above and above.number == row.number - 1 else None)
    return parter.blocks


class _Parter:
    def __init__(self, notices: list[Problem]) -> None:
        self.notices = notices
        self.blocks = [Block()]
        self.table: Table | None = None
        self.labels: Table | None = None
        self.captions = {*_CAPTIONS, *map(words_of, row_specs())}

    def take(self, row: Row, above: Row | None) -> None:
        if self.table and self.table.take_units(row):
            return
        if all(not cell.fault and not cell.text.strip("-–—_=") for cell in row.distinct):
            return  # a rule drawn across the table
        if row.hidden:
            self.notices.append(Problem("This row is hidden. It was read.", row.place()))
        if table := table_started_by(row, above):
            self.start(table)
        elif len(row.distinct) == 1 and words_of(row.distinct[0].text) in self.captions:
            return
        elif self.table and not self.is_setting(row, self.table):
            self.add_to(self.table, row)
        elif self.labels:
            self.read_listed_setting(row, self.labels)
        elif above and heads_values(above, row):
            for at, label in above.cells.items():
                self.add_setting(label, Entry(row.cells.get(at), row.place(at)), None)
        else:
            self.read_loose_settings(row)

    def start(self, table: Table) -> None:
        if table.name != "settings":
            self.table, self.labels = table, None
            self.blocks[-1].tables.append(table)
            return
        continues = any(words_of(cell.text) == "option" for cell in table.header.distinct)
        if self.blocks[-1].has_kind and self.blocks[-1].has_members and not continues:
            self.start_design()
        self.table, self.labels = None, table

    def start_design(self) -> None:
        self.blocks.append(Block())
        self.table = None
        if len(self.blocks) > 2 * limits.MAX_DESIGNS_IN_FILE:
            raise too_many_designs()

    def is_setting(self, row: Row, table: Table) -> bool:
        """Settings may also lie under a table, and a member may be named like one."""
        first, *others = row.distinct
        label = match[1] if (match := LABELED.fullmatch(first.text)) else first.text
        if not (found := look_up(label, setting_labels())) or not (match or others):
            return False
        if table.name != "members":
            return found.meaning in _OPENERS and len(others) <= 1 and not table.cell(row, NAME)
        return len(others) <= 2 and not any(member_type_of(cell.text) for cell in others)

    def add_to(self, table: Table, row: Row) -> None:
        first, *others = row.distinct
        name = table.cell(row, NAME)
        is_total = _TOTAL.fullmatch(words_of(first.text)) and not self.blocks[-1].names(first.text)
        is_remark = not others and (
            len(row.cells) > 1
            or is_note(first.text)
            or (first == name and not member_type_of(first.text))
        )
        if (is_total and not any(member_type_of(cell.text) for cell in others)) or is_remark:
            self.leave_out(first)
        else:
            table.rows.append(row)

    def read_listed_setting(self, row: Row, table: Table) -> None:
        at = {match.meaning.key: column for column, match in table.columns.items()}
        label, value = row.cells.get(at["label"]), row.cells.get(at["value"])
        unit = table.cell(row, Target("settings", "unit"))
        if label and label != value:
            beside = row.cells.get(at["value"] + 1)
            self.add_setting(label, Entry(value, row.place(at["value"])), unit or beside)
        elif value:
            self.leave_out(value)

    def read_loose_settings(self, row: Row) -> None:
        """`Rate | 3 | ft/hr` or `Rate: 3 ft/hr`, once or several times along the row."""
        cells = row.distinct
        if len(cells) == 2 and is_value(cells[0]) and is_label(cells[1]):
            message = f"Put the value of {quoted(cells[1].text)} to the right of its label."
            self.blocks[-1].problems.append(Problem(message, cells[0].place))
        while cells:
            label = cells.pop(0)
            if match := LABELED.fullmatch(label.text):
                value = replace(label, text=match[2].strip())
                self.add_setting(replace(label, text=match[1]), Entry(value, label.place), None)
            elif cells and not is_label(cells[0]):
                value = cells.pop(0)
                beside = cells.pop(0) if cells and belongs_to_value(cells[0]) else None
                self.add_setting(label, Entry(value, value.place), beside)
            elif is_unread_remark(label.text):
                self.leave_out(label)

    def add_setting(self, label: Cell, entry: Entry, beside: Cell | None) -> None:
        if not (match := look_up(label.text, setting_labels())):
            if entry.cell and not is_note(label.text):
                self.blocks[-1].unknown_labels.append((label, entry.cell))
            return
        if entry.cell and match.meaning in _OPENERS and self.blocks[-1].gives(match.meaning):
            self.start_design()
        if entry.cell and match.meaning != ("title",) and is_full_label(label.text):
            self.blocks[-1].has_full_label = True
        unit = match.unit
        if beside and beside != entry.cell and belongs_to_value(beside):
            if is_unit(beside.text):
                unit = beside.text.strip("()[] ")
            else:
                message = (
                    f"{quoted(label.text)} has a second value. Put the whole value in one cell."
                )
                self.blocks[-1].problems.append(Problem(message, beside.place))
        self.blocks[-1].settings.append((match.meaning, replace(entry, unit=unit)))

    def leave_out(self, cell: Cell) -> None:
        self.notices.append(Problem(f"{quoted(cell.text)} was left out.", cell.place))

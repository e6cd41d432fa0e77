"""The designs that a file's sheets hold."""

from collections.abc import Iterator, Sequence

from calcs.engine.inputs.limits import MAX_MEMBERS
from calcs.files.found import FoundDesign, Reading
from calcs.files.layout.blocks import Block, blocks_of
from calcs.files.layout.documents import DocumentBuilder
from calcs.files.layout.doubts import doubt_about
from calcs.files.layout.headings import Target, setting_labels
from calcs.files.layout.members import (
    ListedRow,
    MemberRows,
    add_member_row,
    check_columns,
    entries_in,
    listed_rows,
    member_named,
    owned_by,
)
from calcs.files.layout.specs import design_specs, row_specs
from calcs.files.layout.tables import NAME, Table
from calcs.files.problems import BadFileError, Place, Problem, quoted
from calcs.files.sheets.cells import Sheet
from calcs.files.trees import too_many_designs, too_many_values
from formcheck import limits

_TITLE = Target("design", "title")


def designs_in_sheets(sheets: Sequence[Sheet]) -> Reading:
    if sum(len(row.cells) for sheet in sheets for row in sheet) > limits.MAX_FILE_VALUES:
        raise too_many_values()
    notices: list[Problem] = []
    blocks: list[Block] = []
    for sheet in filter(None, sheets):
        own: list[Problem] = []
        found = [block for block in blocks_of(sheet, own) if _holds_design(block)]
        blocks += found
        if len(blocks) > limits.MAX_DESIGNS_IN_FILE:
            raise too_many_designs()
        for block in found:
            _check_labels(block, own)
        unread = Problem("This sheet holds no design, and was left out.", Place(sheet[0].sheet))
        notices += own if found else [unread]
    if not blocks:
        raise BadFileError(
            "No design was found. A table needs a header row with Name and other headings such as "
            "Type, Material, Size and Spacing, and a row for each member under it."
        )
    _check_unread_columns([table for block in blocks for table in block.tables if table.rows])
    designs = []
    for block in _joined(blocks):
        for table in block.tables:
            check_columns(table, block.problems, notices)
        designs += [_design(part, notices) for part in _by_title(block)]
        if len(designs) > limits.MAX_DESIGNS_IN_FILE:
            raise too_many_designs()
    return Reading(designs, notices)


def _holds_design(block: Block) -> bool:
    return block.has_full_label or any(table.rows for table in block.tables)


def _check_unread_columns(tables: list[Table]) -> None:
    if sum(len(t.header.cells) - len(t.columns) for t in tables) > limits.MAX_UNREAD_COLUMNS:
        raise BadFileError(
            f"More than {limits.MAX_UNREAD_COLUMNS:,} columns in this file are not understood. "
            "Move other work to a hidden sheet."
        )


def _check_labels(block: Block, notices: list[Problem]) -> None:
    if len(block.unknown_labels) > limits.MAX_FILE_MESSAGES:
        raise BadFileError(
            f"More than {limits.MAX_FILE_MESSAGES} labels beside this design are not understood. "
            "Move other work to a hidden sheet.",
            _start(block),
        )
    for label, value in block.unknown_labels:
        if doubt := doubt_about(label.text, setting_labels(), [value]):
            block.problems.append(Problem(doubt, label.place))
        else:
            notices.append(Problem(f"{quoted(label.text)} was left out.", label.place))


def _joined(blocks: list[Block]) -> list[Block]:
    """A workbook with one design may spread it over several sheets."""
    if sum(b.has_kind for b in blocks) <= 1 and sum(b.has_members for b in blocks) <= 1:
        return [
            Block(
                [setting for block in blocks for setting in block.settings],
                [table for block in blocks for table in block.tables],
                [problem for block in blocks for problem in block.problems],
            )
        ]
    for block in blocks:
        if not block.has_kind and not block.has_members:
            raise BadFileError(
                "With several designs in a file, keep each on one sheet, starting with its Title "
                "and Kind. It is not clear which design this belongs to.",
                _start(block),
            )
    return blocks


def _start(block: Block) -> Place:
    first = block.settings[0][1].place if block.settings else block.tables[0].header.place()
    return Place(first.sheet, first.row)


def _by_title(block: Block) -> list[Block]:
    """A Design column parts a table into designs, which share the settings above it."""
    parts: dict[str, list[Table]] = {}
    title = ""
    for table in (table for table in block.tables if table.name == "members"):
        for row in table.rows:
            title = cell.text if (cell := table.cell(row, _TITLE)) else title
            parts.setdefault(title, []).append(
                Table(table.name, table.header, table.columns, [row])
            )
    if len(parts) <= 1:
        return [block]
    if len(parts) > limits.MAX_DESIGNS_IN_FILE:
        raise too_many_designs()
    for table in block.tables:
        if table.name != "members" and table.rows:
            raise BadFileError(
                "It is not clear which design this table belongs to. Give each design its own "
                "sheet, or put its loads in the members' rows.",
                table.header.place(),
            )
    shared = [setting for setting in block.settings if setting[0] != ("title",)]
    return [
        Block(shared, tables, [] if index else block.problems)
        for index, tables in enumerate(parts.values())
    ]


def _design(block: Block, notices: list[Problem]) -> FoundDesign:
    builder = DocumentBuilder(_start(block), notices)
    builder.found.problems += block.problems
    settings, members, claims = list(block.settings), list[MemberRows](), []
    for table in block.tables:
        for row in table.rows if table.name in ("members", "claims") else ():
            entries = entries_in(table, row)
            if table.name == "claims":
                own = owned_by("claims", entries)
                claims.append((own["check"], own["value"]))
            else:
                settings += [((key,), entry) for key, entry in owned_by("design", entries).items()]
                add_member_row(members, table, row)
    _check_size(members, block)
    listed = list(_share_out_rows(block, members, builder))
    builder.add_settings(settings)
    if members:
        builder.add_members(members)
    builder.add_listed(builder.found.document, "", listed, design_specs(builder.kind))
    if claims:
        builder.add_claims(claims)
    return builder.found


def _check_size(members: list[MemberRows], block: Block) -> None:
    if len(members) > MAX_MEMBERS:
        raise BadFileError(f"A design may have up to {MAX_MEMBERS} members.", _start(block))


def _share_out_rows(
    block: Block, members: list[MemberRows], builder: DocumentBuilder
) -> Iterator[ListedRow]:
    """Give each member its rows of loads and the like, and yield those of the design itself."""
    for table in (table for table in block.tables if table.name in row_specs()):
        name = None
        for row in table.rows:
            entries = entries_in(table, row)
            listed = listed_rows(table.name, entries, row)
            if NAME not in entries:
                yield from listed
            elif not (name := entries[NAME].cell or name):
                builder.problem("Name the member that this row is for.", entries[NAME].place)
            elif member := member_named(members, name):
                member.listed += listed
            else:
                builder.problem(f"No member is named {quoted(name.text)}.", name.place)

"""One design's settings and rows, built into its document."""

from collections.abc import Iterable
from dataclasses import replace

from calcs.engine.fields import KINDS, FieldSpec, member_types
from calcs.engine.quantities import QuantityError, parse_quantity
from calcs.files.found import Document, FoundDesign
from calcs.files.layout.headings import heading_for
from calcs.files.layout.members import Entries, ListedRow, MemberRows
from calcs.files.layout.specs import Specs, design_specs, flatten, member_specs, row_specs
from calcs.files.layout.values import Entry, choice_of, member_type_of, value_of
from calcs.files.problems import Place, Problem, quoted

Settings = list[tuple[tuple[str, ...], Entry]]

_LENGTH = ("slab.length",)


class DocumentBuilder:
    def __init__(self, start: Place, notices: list[Problem]) -> None:
        self.found = FoundDesign({}, {"": start})
        self.notices = notices
        self.kind = ""

    def problem(self, message: str, place: Place, path: str = "file") -> None:
        self.found.problems.append(Problem(message, place, path))

    def put(self, into: Document, prefix: str, key: str, entry: Entry, spec: FieldSpec) -> None:
        groups = key.split(".")[:-1]
        self.found.places[prefix + key] = entry.place
        for depth in range(len(groups)):
            self.found.places.setdefault(prefix + ".".join(groups[: depth + 1]), entry.place)
        if (value := self.value(prefix + key, entry, spec)) is not None:
            _nest(into, key, value)

    def value(self, path: str, entry: Entry, spec: FieldSpec) -> object:
        try:
            return entry.cell and value_of(entry.cell, entry.unit, spec)
        except QuantityError as error:
            self.problem(str(error), entry.place, path)
            return entry.cell and entry.cell.text

    def add_settings(self, settings: Settings) -> None:
        settings = self.without_stray_length(settings)
        self.kind = self.kind_in(settings)
        specs, given = design_specs(self.kind), dict[str, Entry]()
        for keys, entry in settings:
            fitting = [key for key in keys if key in specs] or list(keys[:1])
            key, first = fitting[0], given.get(fitting[0])
            if entry.cell and len(fitting) > 1 and self.kind:
                options = " or ".join(f"“{heading_for(key)}”" for key in fitting)
                self.problem(f"Say which this is: {options}.", entry.place, key)
            elif first is None or first.cell is None:
                given[key] = entry
            elif entry.cell and (entry.cell.text, entry.unit) != (first.cell.text, first.unit):
                message = f"{heading_for(key)} is given twice: here and in row {first.place.row}."
                self.problem(message, entry.place, key)
        for key, entry in given.items():
            self.put(self.found.document, "", key, entry, specs.get(key) or design_specs()[key])

    def without_stray_length(self, settings: Settings) -> Settings:
        """Sheets often note a wall's or a deck's length, but only a cap's counts."""
        given = [(keys, entry) for keys, entry in settings if entry.cell]
        if {"slab.thickness", "slab.width"} <= {key for keys, _ in given for key in keys}:
            return settings
        message = "This length was left out. Only a cap, which also has a width, takes one."
        self.notices += (Problem(message, entry.place) for keys, entry in given if keys == _LENGTH)
        return [(keys, entry) for keys, entry in settings if keys != _LENGTH]

    def kind_in(self, settings: Settings) -> str:
        given = [(keys, entry.cell) for keys, entry in settings if entry.cell]
        for keys, cell in given:
            if keys == ("kind",):
                return choice_of(cell.text, design_specs()["kind"])
        if all(set(keys) & design_specs("members").keys() for keys, _ in given):
            self.found.document["kind"] = "members"
            message = "No Kind is given, so each member is checked alone, under its own loads."
            self.notices.append(Problem(message, self.found.places[""]))
            return "members"
        message = f"Add a row above the table with Kind and one of: {', '.join(KINDS)}."
        self.problem(message, self.found.places[""], "kind")
        return ""

    def add_members(self, members: list[MemberRows]) -> None:
        self.found.places["members"] = members[0].place
        self.found.document["members"] = [
            self.member(f"members.{index}", rows) for index, rows in enumerate(members)
        ]

    def member(self, path: str, rows: MemberRows) -> Document:
        self.found.places[path] = rows.place
        entries, listed = dict(rows.entries), list(rows.listed)
        member_type = self.type_in(entries)
        known = self.kind and member_type in member_types(self.kind)
        specs = member_specs(self.kind, member_type) if known else {}
        if "loads" in specs:
            listed = _with_plain_load(entries, listed, specs, rows.place)
        for further in rows.further:
            listed += self.further_loads(further, rows.entries, specs)
        member: Document = {}
        for key, entry in entries.items():
            self.put(member, f"{path}.", key, entry, specs.get(key) or member_specs()[key])
        if member_type:
            member["type"] = member_type
        self.add_listed(member, f"{path}.", listed, specs)
        return member

    def further_loads(self, row: MemberRows, own: Entries, specs: Specs) -> list[ListedRow]:
        entries, listed = dict(row.entries), row.listed
        if "loads" in specs:
            listed = _with_plain_load(entries, listed, specs, row.place)
        for key, entry in entries.items():
            if key not in own or entry.cell != own[key].cell:  # or else it is merged with it
                self.problem("Name the member that this value is for.", entry.place)
        return listed

    def type_in(self, entries: Entries) -> str:
        given, name = (entry and entry.cell for entry in map(entries.get, ("type", "name")))
        if given:
            types = member_specs(self.kind).get("type")
            return (types and choice_of(given.text, types)) or member_type_of(given.text)
        if name and (member_type := member_type_of(name.text)):
            message = f"No Type is given, so {quoted(name.text)} is read as type {member_type}."
            self.notices.append(Problem(message, name.place))
            return member_type
        return ""

    def add_listed(
        self, into: Document, prefix: str, listed: Iterable[ListedRow], owner: Specs
    ) -> None:
        tables: dict[str, list[Document]] = {}
        for row in listed:
            items = tables.setdefault(row.table, [])
            specs = flatten(owner[row.table].fields) if row.table in owner else {}
            path, item = f"{prefix}{row.table}.{len(items)}", dict[str, object]()
            self.found.places.setdefault(prefix + row.table, row.place)
            self.found.places[path] = row.place
            for key, entry in row.entries.items():
                self.put(
                    item, f"{path}.", key, entry, specs.get(key) or row_specs()[row.table][key]
                )
            if item and item.keys() != {"case"}:  # a row of n/a is no load
                items.append(item)
        for table, items in tables.items():
            if items:
                _nest(into, table, items)

    def add_claims(self, rows: list[tuple[Entry, Entry]]) -> None:
        claims: Document = {}
        for check, claim in rows:
            if not check.cell or not claim.cell:
                self.problem("Give both the check and the value claimed.", check.place, "claims")
                continue
            key, spec = check.cell.text, FieldSpec("claim", "Claimed", "quantity")
            if key in claims:
                self.problem(f"{quoted(key)} is claimed twice.", check.place, "claims")
            self.found.places[f"claims.{key}"] = claim.place
            claims[key] = self.value(f"claims.{key}", claim, spec)
        self.found.document["claims"] = claims


def _nest(into: Document, key: str, value: object) -> None:
    *groups, last = key.split(".")
    for group in groups:
        inner = into.setdefault(group, {})
        into = inner if isinstance(inner, dict) else {}
    into[last] = value


def _with_plain_load(
    entries: Entries, listed: list[ListedRow], specs: Specs, place: Place
) -> list[ListedRow]:
    """On a beam, a column headed only Load is a uniform load, and At places a point load."""
    load = entries.get("load")
    if load and load.cell and "load" not in specs:
        shape = {_shape_of(load): entries.pop("load")}
        bare = [row for row in listed if row.place == place and not _has_shape(row)]
        listed = [row for row in listed if row not in bare]
        given = {key: entry for row in bare for key, entry in row.entries.items() if entry.cell}
        listed.insert(0, ListedRow("loads", place, {**shape, **given}))
    for index, row in enumerate(listed):
        point, at = row.entries.get("point"), row.entries.get("at")
        if point and point.cell and not at and "at" in entries and row.place == place:
            listed[index] = replace(row, entries={**row.entries, "at": entries.pop("at")})
    return listed


def _has_shape(row: ListedRow) -> bool:
    shapes = {key for spec in row_specs()[row.table].values() for key in spec.shown_with}
    return any(entry.cell for key, entry in row.entries.items() if key in shapes)


def _shape_of(load: Entry) -> str:
    try:
        text = load.cell and value_of(load.cell, load.unit, FieldSpec("load", "Load", "quantity"))
        parse_quantity(text, "lb")
    except QuantityError:
        return "uniform"
    return "point"

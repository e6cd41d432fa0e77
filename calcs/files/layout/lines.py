"""A design's document as lines of cells, which the CSV and the workbook both write."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from calcs.engine.documents import tidied
from calcs.engine.fields import FieldSpec
from calcs.files.layout.headings import heading_for
from calcs.files.layout.specs import (
    KIND,
    TABLES,
    Specs,
    design_specs,
    flatten,
    member_specs,
    row_specs,
)
from calcs.files.layout.values import choice_of
from calcs.files.sheets.cells import words_of

Values = Mapping[str, object]

_SPARE_ROWS = 4
_CLAIM_SPECS = {
    "check": FieldSpec("check", "Check", "text", help="The member and check, as in Studs/bending."),
    "claimed": FieldSpec("claimed", "Claimed", "quantity", help="Your result, with its unit."),
}


@dataclass(frozen=True)
class Line:
    """`specs` holds, by column, the field of each cell that is there to be filled in."""

    role: Literal["gap", "caption", "header", "setting", "entry"]
    texts: Sequence[str] = ()
    specs: Mapping[int, FieldSpec] = field(default_factory=dict)


def kind_of(document: Values) -> str:
    """Empty where an unfinished design has none."""
    return choice_of(str(document.get("kind")), KIND)


def lines_of(document: Values, *, to_fill_in: bool) -> Iterator[Line]:
    """`to_fill_in` adds the fields that are not given, with their notes, and spare rows."""
    document = tidied(document)
    kind = kind_of(document)
    specs, values = design_specs(kind), flat_values(document)
    members = [flat_values(member) for member in mappings_in(document.get("members"))]
    settings = _columns(specs, [values], to_fill_in)
    options = {key: spec for key, spec in settings.items() if spec.rare and key not in values}
    usual = {key: spec for key, spec in settings.items() if key not in options}
    yield from _settings("Setting", usual, values, to_fill_in)
    if members or (kind and member_specs(kind)):
        yield from _table("Members", member_specs(kind), members, to_fill_in)
    for key in row_specs():
        yield from _listed(key, kind, values, members, to_fill_in)
    if options:
        yield from (Line("gap"), Line("caption", ("Options",)))
        yield from _settings("Option", options, values, to_fill_in)
    claims = document.get("claims")
    claimed = claims.items() if isinstance(claims, Mapping) else ()
    rows = [{"check": check, "claimed": value} for check, value in claimed]
    yield from _table("Claims", _CLAIM_SPECS, rows, to_fill_in)


def _settings(heading: str, specs: Specs, values: Values, with_notes: bool) -> Iterator[Line]:
    yield Line("header", (heading, "Value", "Notes")[: 2 + with_notes])
    for key, spec in specs.items():
        label, note = heading_for(key), note_on(spec)
        if not set(words_of(spec.label).split()) <= {*words_of(label).split(), "of", "the"}:
            note = f"{spec.label}. {note}".strip()
        yield Line("setting", (label, text_of(values.get(key)), note)[: 2 + with_notes], {1: spec})


def note_on(spec: FieldSpec) -> str:
    unit = spec.unit and f"With its unit ({spec.unit})"
    need = "Required" if spec.required else spec.default and f"If blank: {spec.default}"
    return " ".join(f"{part.rstrip('.')}." for part in (spec.help or unit, need) if part)


def flat_values(values: Values, prefix: str = "") -> dict[str, object]:
    flat: dict[str, object] = {}
    for key, value in values.items():
        if isinstance(value, Mapping) and key != "claims":
            flat.update(flat_values(value, f"{prefix}{key}."))
        elif value is not None:
            flat[prefix + key] = value
    return flat


def mappings_in(value: object) -> list[Values]:
    items = value if isinstance(value, list | tuple) else ()
    return [item for item in items if isinstance(item, Mapping)]


def text_of(value: object) -> str:
    """A list of one is bracketed: one span in a list is not the same as a span repeated."""
    if isinstance(value, list | tuple):
        items = "; ".join(map(text_of, value))
        return f"[{items}]" if len(value) == 1 else items
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(value)


def _listed(
    key: str, kind: str, values: Values, members: Sequence[Values], to_fill_in: bool
) -> Iterator[Line]:
    of_members = key in member_specs()
    spec = (member_specs(kind) if of_members else design_specs(kind)).get(key)
    prefix = "" if key == "loads" else f"{key}."  # the other tables' headings are too much alike
    specs = flatten(spec.fields, prefix) if spec else {}
    rows = [flat_values(row, prefix) for row in mappings_in(values.get(key))]
    if of_members:
        name = FieldSpec("member", "Member", "text", required=True, help="Its name, from above.")
        specs = {"member": name, **specs}
        rows = [
            {"member": member.get("name"), **flat_values(row, prefix)}
            for member in members
            for row in mappings_in(member.get(key))
        ]
    if spec or rows:
        yield from _table(heading_for(key), specs, rows, to_fill_in)


def _table(caption: str, specs: Specs, rows: Sequence[Values], to_fill_in: bool) -> Iterator[Line]:
    if not rows and not to_fill_in:
        return
    columns = _columns(specs, rows, to_fill_in)
    if to_fill_in:  # what is filled in comes first, where it can be seen without scrolling
        first = next(iter(columns))
        columns = {first: columns[first], **_columns(specs, rows, False), **columns}
    yield Line("gap")
    yield Line("caption", (caption,))
    yield Line("header", [heading_for(key) for key in columns])
    for row in [*rows, *[{}] * (_SPARE_ROWS * to_fill_in)]:
        texts = [text_of(row.get(key)) for key in columns]
        yield Line("entry", texts, dict(enumerate(columns.values())))


def _columns(specs: Specs, rows: Sequence[Values], every: bool) -> dict[str, FieldSpec]:
    given = dict.fromkeys(key for row in rows for key in row)
    unknown = {key: FieldSpec(key, key, "text") for key in given if key not in specs}
    return {
        key: spec
        for key, spec in {**specs, **unknown}.items()
        if (every or key in given)
        and spec.control not in TABLES
        and key not in ("members", "claims", *row_specs())
    }

"""Which fields the form has for each part of a document."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcs.engine.documents import keyword
from calcs.engine.fields import KINDS, FieldSpec, design_fields, member_fields, member_types

Values = Mapping[str, object]
Specs = tuple[FieldSpec, ...]


def as_mapping(value: object) -> Values:
    return value if isinstance(value, Mapping) else {}


def as_rows(value: object) -> list[Values]:
    if isinstance(value, Mapping):
        return [value]
    return [as_mapping(row) for row in value] if isinstance(value, list) else []


def chosen(typed: object, choices: Mapping[str, str]) -> str:
    """The choice that the text names by its value or its label, or nothing."""
    word = keyword(str(typed))
    return next((key for key in choices if word in (keyword(key), keyword(choices[key]))), "")


def kind_of(document: Values) -> str:
    return chosen(document.get("kind"), KINDS)


def types_for(kind: str) -> dict[str, str]:
    return member_types(kind) if kind else {}


def design_specs(kind: str) -> Specs:
    """The kind is settled when a design is begun, so it is asked for only where it is unknown."""
    specs = (*(design_fields(kind) if kind else ()), FieldSpec("format", "Format", "settled"))
    members = (FieldSpec("members", "Members", "members"),) if types_for(kind) or not kind else ()
    return (_settled("kind", "Kind", kind, KINDS), *specs, *members)


def row_specs(spec: FieldSpec, row: Values, kind: str) -> Specs:
    if spec.control != "members":
        return _of_one_sort(spec, row)
    types = types_for(kind)
    member_type = chosen(row.get("type"), types)
    specs = member_fields(kind, member_type) if member_type else ()
    return (_settled("type", "Type", member_type, types), *specs)


def sorts_of(rows: FieldSpec) -> Specs:
    """The fields of which a row takes just one, as a load is uniform or a point."""
    keys = {key for spec in rows.fields for key in spec.shown_with}
    return tuple(spec for spec in rows.fields if spec.key in keys)


def _of_one_sort(rows: FieldSpec, row: Values) -> Specs:
    """Leaves out the fields of every other sort. A row of no sort yet has them all."""
    sorts = {spec.key for spec in sorts_of(rows)}
    held = sorts.intersection(row) or sorts
    return tuple(
        spec
        for spec in rows.fields
        if spec.key in row
        or spec.key in held
        or (held.intersection(spec.shown_with) if spec.shown_with else spec.key not in sorts)
    )


def with_strays(specs: Sequence[FieldSpec], values: Values) -> Specs:
    """Adds a plain field for each key that the specs lack, or that has the wrong shape.

    A file or the API may have stored it, and dropping it could quietly change the verdict.
    """
    known = {spec.key for spec in specs}
    strays = (
        FieldSpec(key, key.replace("_", " ").capitalize(), "group" if as_mapping(value) else "text")
        for key, value in values.items()
        if key not in known
    )
    return (*(_fitted(spec, values.get(spec.key)) for spec in specs), *strays)


def _fitted(spec: FieldSpec, value: object) -> FieldSpec:
    if spec.control not in ("group", "claims", "rows", "members") or value is None:
        return spec
    is_list = isinstance(value, list) and spec.control in ("rows", "members")
    return spec if is_list or isinstance(value, Mapping) else replace(spec, control="text")


def _settled(key: str, label: str, value: str, choices: Mapping[str, str]) -> FieldSpec:
    spec = FieldSpec(key, label, "choice", required=True, choices=tuple(choices.items()))
    return replace(spec, control="settled") if value else spec

"""The engine's fields, flattened to dotted keys such as `plate.length`."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache

from calcs.engine.criteria import BUILT_IN
from calcs.engine.fields import KINDS, FieldSpec, design_fields, member_fields, member_types

Specs = Mapping[str, FieldSpec]

TABLES = ("rows", "claims")
KIND = FieldSpec("kind", "Kind", "choice", required=True, choices=tuple(KINDS.items()))

_CRITERIA = FieldSpec(
    "criteria",
    "Criteria",
    "choice",
    rare=True,
    help="In a submittal, the project's criteria apply instead",
    choices=tuple((name, criteria.title) for name, criteria in BUILT_IN.items()),
)
_FORMAT = FieldSpec("format", "Format", "count", rare=True, default="1")


def flatten(specs: Iterable[FieldSpec], prefix: str = "") -> dict[str, FieldSpec]:
    flat = {}
    for spec in specs:
        if spec.control == "group":
            inner = (
                replace(each, required=each.required and spec.required, rare=each.rare or spec.rare)
                for each in spec.fields
            )
            flat.update(flatten(inner, f"{prefix}{spec.key}."))
        else:
            flat[prefix + spec.key] = spec
    return flat


@cache
def design_specs(kind: str = "") -> Specs:
    """Of one kind, or of all."""
    if not kind:
        return _union(design_specs(kind) for kind in KINDS)
    specs = flatten(design_fields(kind))
    return {
        "title": specs["title"],
        "kind": KIND,
        **specs,
        "criteria": _CRITERIA,
        "format": _FORMAT,
    }


@cache
def member_specs(kind: str = "", member_type: str = "") -> Specs:
    """Of one type, of every type in one kind, or of all."""
    if not kind:
        return _union(member_specs(kind) for kind in KINDS)
    if not member_type:
        return _union(member_specs(kind, member_type) for member_type in member_types(kind))
    specs = flatten(member_fields(kind, member_type))
    types = FieldSpec(
        "type", "Type", "choice", required=True, choices=tuple(member_types(kind).items())
    )
    return {"name": specs["name"], "type": types, **specs}


@cache
def row_specs() -> Mapping[str, Specs]:
    """The columns of each list of rows, such as `loads`, in any kind."""
    owners = [design_specs(kind) for kind in KINDS]
    owners += [member_specs(kind, name) for kind in KINDS for name in member_types(kind)]
    tables: dict[str, Specs] = {}
    for specs in owners:
        for key, spec in specs.items():
            if spec.control == "rows":
                tables[key] = _union([tables.get(key, {}), flatten(spec.fields)])
    return tables


def _union(all_specs: Iterable[Specs]) -> Specs:
    union: dict[str, FieldSpec] = {}
    for specs in all_specs:
        for key, spec in specs.items():
            first = union.setdefault(key, spec)
            if spec.control == "quantities" and first.control == "quantity":
                union[key] = spec  # which takes one value as well
    return union

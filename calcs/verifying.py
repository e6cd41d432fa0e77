"""A design as the things that an inspector can measure or read off a stamp."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from calcs.editor.specs import Values, as_mapping, as_rows
from calcs.editor.values import echo_of, field_text
from calcs.engine.documents import tidied
from calcs.engine.fields import FieldSpec, design_fields, member_fields
from calcs.engine.quantities import feet_inches, parse_quantity, split_list
from calcs.engine.result import Result

_DIMENSIONS = ("spacing", "row_spacing", "at", "span", "overhangs", "length", "unbraced_length")
_DETAILS = (
    "count",
    "safe_load",
    "safe_pressure",
    "rod_safe_load",
    "diagonal_safe_load",
    "plate",
    "bearing_length",
    "bearing_area",
    "penetration",
    "bolt_torque",
    "rod_angle",
    "held_down",
)


@dataclass(frozen=True)
class MemberToVerify:
    name: str
    description: str
    measures: tuple[str, ...]


def members_to_verify(document: Values, result: Result) -> list[MemberToVerify]:
    """`result` is the document's own, and is not invalid."""
    document = tidied(document)
    entries = as_rows(document.get("members"))
    members = [
        MemberToVerify(
            member.name,
            member.description,
            tuple(_measures(member_fields(result.kind, member.type), entry)),
        )
        for member, entry in zip(result.members, entries, strict=False)
    ]
    bracing = as_mapping(document.get("bracing"))
    for spec in design_fields(result.kind):
        if spec.key == "bracing" and bracing:
            members.append(MemberToVerify("Bracing", "", tuple(phrases(spec.fields, bracing))))
    return members


def pour_fields(kind: str) -> Sequence[FieldSpec]:
    return next(spec for spec in design_fields(kind) if spec.key == "pour").fields


def _measures(specs: Sequence[FieldSpec], entry: Values) -> Iterator[str]:
    for spec in specs:
        if spec.key in _DIMENSIONS and spec.key in entry:
            yield f"{spec.label} {', '.join(map(feet_inches, _inches(entry[spec.key])))}"
    yield from phrases([spec for spec in specs if spec.key in _DETAILS], entry)


def _inches(typed: object) -> list[float]:
    items = split_list(typed) if isinstance(typed, str) else typed
    return [parse_quantity(item, "in") for item in (items if isinstance(items, list) else [items])]


def phrases(specs: Sequence[FieldSpec], values: Values) -> Iterator[str]:
    """Each value that is given, as in `Rate 3 ft/hr`."""
    for spec in specs:
        value = values.get(spec.key)
        if isinstance(value, Mapping):
            parts = (part[:1].lower() + part[1:] for part in phrases(spec.fields, value))
            yield f"{spec.label}: {', '.join(parts)}"
        elif spec.control == "switch":
            if field_text(value, spec) == "yes":
                yield spec.label
        elif value is not None:
            yield f"{spec.label} {echo_of(value, spec) or value}"

"""The fields of each kind of design, described for the editor and the workbook."""

from dataclasses import dataclass
from functools import cache

from calcs.engine.inputs.asks import Choice, Custom, Entry, Group, Quantity, asks_of
from calcs.engine.inputs.designs import ENTRY_BY_KIND
from calcs.engine.inputs.kinds import ASSEMBLIES, KINDS, MEMBER_TYPES, TYPES_BY_KIND
from calcs.engine.inputs.members import ENTRY_BY_TYPE

__all__ = ["KINDS", "FieldSpec", "design_fields", "member_fields", "member_types"]

_FIRST = ("title", "name", "material", "size", "thickness", "width", "lever_arm", "at")
_LAST = ("exposure", "seated_joints", "deflection_limit", "service", "claims")


@dataclass(frozen=True)
class FieldSpec:
    """`default` is what a blank means. `shown_with` names siblings of which one must be filled."""

    key: str
    label: str
    control: str
    unit: str = ""
    help: str = ""
    required: bool = False
    rare: bool = False
    default: str = ""
    choices: tuple[tuple[str, str], ...] = ()
    fields: tuple["FieldSpec", ...] = ()
    shown_with: tuple[str, ...] = ()


def member_types(kind: str) -> dict[str, str]:
    return {name: MEMBER_TYPES[name] for name in TYPES_BY_KIND[kind]}


@cache
def design_fields(kind: str) -> tuple[FieldSpec, ...]:
    """Every key but `format`, `kind`, `criteria` and `members`."""
    return _fields(ENTRY_BY_KIND[kind], kind)


@cache
def member_fields(kind: str, member_type: str) -> tuple[FieldSpec, ...]:
    """Every key but `type`."""
    return _fields(ENTRY_BY_TYPE[member_type], kind)


def _fields(entry: type[Entry], kind: str) -> tuple[FieldSpec, ...]:
    specs = [
        FieldSpec(
            key=key,
            label=ask.label,
            control=ask.typed_as if isinstance(ask, Custom) else ask.control,
            unit=ask.unit if isinstance(ask, Quantity) else "",
            help=ask.help,
            required=required,
            # In an assembly, loads come from the concrete.
            rare=ask.rare or (key == "loads" and kind in ASSEMBLIES),
            default=ask.default,
            choices=tuple(ask.choices.items()) if isinstance(ask, Choice) else (),
            fields=_fields(ask.entry, kind) if isinstance(ask, Group) else (),
            shown_with=ask.shown_with,
        )
        for key, (_, ask, required) in asks_of(entry).items()
        if all(kinds is None or kind in kinds for kinds in (ask.only, ask.shown))
    ]
    return tuple(sorted(specs, key=_place))


def _place(spec: FieldSpec) -> tuple[bool, int]:
    if spec.key in _LAST:
        return spec.rare, 1 + _LAST.index(spec.key)
    leads = spec.key in _FIRST and not spec.shown_with
    return spec.rare, _FIRST.index(spec.key) - len(_FIRST) if leads else 0

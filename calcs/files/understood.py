"""Each value of a checked design beside what was made of it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass

from calcs.engine.documents import tidied
from calcs.engine.fields import FieldSpec
from calcs.engine.quantities import QuantityError, format_quantity, parse_quantity, split_list
from calcs.engine.result import Result
from calcs.files.layout.headings import heading_for
from calcs.files.layout.lines import Values, flat_values, mappings_in, text_of
from calcs.files.layout.specs import Specs, design_specs, flatten, member_specs
from calcs.files.layout.values import choice_of
from materials.catalog import CatalogError, find_material


@dataclass(frozen=True)
class Echo:
    label: str
    typed: str
    read_as: str

    @property
    def is_reworded(self) -> bool:
        return self.typed.lower() != self.read_as.lower()


@dataclass(frozen=True)
class EchoGroup:
    name: str
    description: str
    echoes: list[Echo]


def understood(document: Values, result: Result) -> list[EchoGroup]:
    """The design's own settings, then each member. The design must be valid."""
    document = tidied(document)
    settings = {k: v for k, v in document.items() if k not in ("format", "title", "criteria")}
    specs = {**design_specs(), **design_specs(result.kind)}
    groups = [EchoGroup("Design", "", list(_echoes(settings, specs)))]
    summaries = {summary.name: summary for summary in result.members}
    for member in mappings_in(document.get("members")):
        name = " ".join(str(member.get("name")).split())
        member_type = choice_of(str(member.get("type")), member_specs(result.kind)["type"])
        specs = {**member_specs(), **member_specs(result.kind, member_type)}
        values = {key: value for key, value in member.items() if key != "name"}
        description = summaries[name].description if name in summaries else ""
        groups.append(EchoGroup(name, description, list(_echoes(values, specs))))
    return groups


def _echoes(values: Values, specs: Specs, prefix: str = "") -> Iterator[Echo]:
    for key, value in flat_values(values).items():
        spec = specs.get(key)
        if isinstance(value, Mapping):
            yield from (Echo(f"Claim: {k}", text_of(v), text_of(v)) for k, v in value.items())
        elif spec and spec.control == "rows":
            for number, row in enumerate(mappings_in(value), start=1):
                label = f"{heading_for(key).removesuffix('s')} {number}: "
                yield from _echoes(row, flatten(spec.fields), label)
        elif spec:
            label = prefix + heading_for(key).lower() if prefix else heading_for(key)
            read_as = _read_as(value, spec)
            yield Echo(label, read_as if spec.choices else text_of(value), read_as)


def _read_as(value: object, spec: FieldSpec) -> str:
    with suppress(QuantityError, CatalogError):
        if spec.control == "material":
            return find_material(text_of(value)).name
        if spec.control in ("quantity", "quantities"):
            items = split_list(text_of(value)) if spec.control == "quantities" else [value]
            amounts = (parse_quantity(item, spec.unit) for item in items)
            return "; ".join(format_quantity(amount, spec.unit) for amount in amounts)
    label = dict(spec.choices).get(choice_of(text_of(value), spec))
    return label.partition(" (")[0] if label else text_of(value)

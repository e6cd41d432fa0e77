"""The pour card's small form: today's temperature and mix."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from django.http import QueryDict

from calcs.editor.layout import Entry
from calcs.editor.values import field_text, value_of
from calcs.engine.documents import tidied
from calcs.models import Design
from calcs.pouring import TODAYS_KEYS
from calcs.verifying import phrases, pour_fields


@dataclass(frozen=True)
class Today:
    """`refusal` holds what is wrong outside these fields."""

    temperature: Entry
    mix: list[Entry]
    refusal: str
    concrete: list[str]
    designed_for: list[str]

    @property
    def mix_has_error(self) -> bool:
        return any(entry.error for entry in self.mix)


def entered_for(design: Design, asked: QueryDict) -> dict[str, object]:
    """What the form was sent with, as the design's document would hold it."""
    specs = {spec.key: spec for spec in pour_fields(design.kind)}
    return {key: value_of(str(asked[key]), specs[key]) for key in TODAYS_KEYS if key in asked}


def today_for(design: Design, entered: Mapping[str, object], refused: Mapping[str, str]) -> Today:
    """The mix starts as the design's own. The temperature must be entered."""
    fields, designed = pour_fields(design.kind), tidied(design.document)["pour"]
    specs = {spec.key: spec for spec in fields}
    specs["temperature"] = replace(specs["temperature"], required=True)
    errors = dict(refused)
    values = {**designed, "temperature": None, **entered}
    temperature, *mix = (
        Entry(spec, key, key, spec.label, errors.pop(key, ""), value, field_text(value, spec))
        for key in TODAYS_KEYS
        for spec, value in [(specs[key], values.get(key))]
    )
    concrete = list(phrases([specs[key] for key in TODAYS_KEYS], values))
    refusal = " ".join(errors.values())
    return Today(temperature, mix, refusal, concrete, list(phrases(fields, designed)))

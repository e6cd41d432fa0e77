"""The pour card's small form: today's temperature and mix, and the limit that they give."""

from dataclasses import dataclass, replace

from django.http import QueryDict

from calcs.checking import check_document
from calcs.editor.layout import Entry
from calcs.editor.values import field_text, value_of
from calcs.engine.documents import tidied
from calcs.engine.result import PourLimit
from calcs.models import Design
from calcs.pouring import TODAYS_KEYS, limit_for_today
from calcs.verifying import phrases, pour_fields
from formcheck.errors import RuleBrokenError


@dataclass(frozen=True)
class Today:
    """`refusal` holds what is wrong outside these fields."""

    temperature: Entry
    mix: list[Entry]
    limit: PourLimit | None
    refusal: str
    concrete: list[str]
    designed_for: list[str]
    has_drifted: bool

    @property
    def mix_has_error(self) -> bool:
        return any(entry.error for entry in self.mix)


def today_for(design: Design, asked: QueryDict) -> Today:
    """The mix starts as the design's own. The temperature must be entered."""
    fields, designed = pour_fields(design.kind), tidied(design.document)["pour"]
    specs = {spec.key: spec for spec in fields}
    specs["temperature"] = replace(specs["temperature"], required=True)
    given = {key: value_of(str(asked[key]), specs[key]) for key in TODAYS_KEYS if key in asked}
    limit, errors = None, {}
    if given:
        try:
            limit = limit_for_today(design, given)
        except RuleBrokenError as error:
            errors = dict(error.errors)
    values = {**designed, "temperature": None, **given}
    temperature, *mix = (
        Entry(spec, key, key, spec.label, errors.pop(key, ""), value, field_text(value, spec))
        for key in TODAYS_KEYS
        for spec, value in [(specs[key], values.get(key))]
    )
    concrete = list(phrases([specs[key] for key in TODAYS_KEYS], values))
    refusal = " ".join(errors.values())
    designed_for = list(phrases(fields, designed))
    has_drifted = limit is not None and _has_drifted(design)
    return Today(temperature, mix, limit, refusal, concrete, designed_for, has_drifted)


def _has_drifted(design: Design) -> bool:
    """Whether the design would be checked differently today than when it was frozen."""
    now = check_document(design.document, criteria=design.criteria)
    return [c.ratio for c in now.checks] != [c.ratio for c in design.result.checks]

"""A condition as a reviewer types it: its words, its terms and its figures."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, Self

from django import forms
from django.http import QueryDict

from calcs.engine.quantities import QuantityError, parse_quantity
from reviews.domain.conditions import ConditionInput
from reviews.models import HoldPoint, Party
from reviews.models.choices import BEFORE_CONCRETE

ONCE = "once"
EVERY_POUR = "every_pour"
BAD_RATE = "Give the fastest rate as a number of ft/hr, such as 3 or 2.5."
UNREAD_RATE = (
    "This seems to limit the rate of pour, but no figure could be read. Under “Figures for the "
    "pour”, give the fastest rate, or choose “Only these figures”."
)
BAD_TEMPERATURE = "Give the least temperature as a number of °F, such as 50."


@dataclass(frozen=True)
class ConditionRow:
    """All text, so that a figure that cannot be read is shown again as it was typed."""

    text: str = ""
    owed_by: str = Party.CONTRACTOR
    hold_point: str = HoldPoint.BEFORE_POUR
    due: str = ONCE
    max_rate: str = ""
    min_temperature: str = ""
    mix: str = ""
    figures_only: str = ""

    @classmethod
    def of(cls, condition: ConditionInput) -> Self:
        return cls(
            condition.text,
            condition.owed_by,
            condition.hold_point,
            EVERY_POUR if condition.every_pour else ONCE,
            _typed(condition.max_rate),
            _typed(condition.min_temperature),
            condition.mix,
            "yes" if condition.figures_only else "",
        )

    @property
    def has_figures(self) -> bool:
        return bool(self.max_rate or self.min_temperature or self.mix or self.figures_only)

    @property
    def is_blank(self) -> bool:
        return not (self.text or self.has_figures)

    def read(self) -> ConditionInput:
        if not self.text:
            raise forms.ValidationError("Write the condition that these figures belong to.")
        condition = ConditionInput(
            self.text,
            self.owed_by,
            self.hold_point,
            every_pour=self.due == EVERY_POUR,
            max_rate=read_figure(self.max_rate, "ft/hr", BAD_RATE),
            min_temperature=read_figure(self.min_temperature, "F", BAD_TEMPERATURE),
            mix=self.mix,
            figures_only=bool(self.figures_only),
        )
        if condition.limits.rate_as_worded:
            raise forms.ValidationError(UNREAD_RATE)
        return condition


class ConditionsInput(forms.Widget):
    """Any number of rows. The rows left blank are dropped."""

    template_name = "reviews/forms/conditions.html"
    use_fieldset = True
    hold_points: tuple[HoldPoint, ...] = tuple(HoldPoint)

    def value_from_datadict(self, data: Mapping[str, Any], files: object, name: str) -> Any:
        return [row for row in _posted_rows(data, name) if not row.is_blank]

    def get_context(self, name: str, value: Any, attrs: dict[str, Any] | None) -> dict[str, Any]:
        return super().get_context(name, None, attrs) | {
            "typed": value,
            "blank": ConditionRow(due=EVERY_POUR),
            "parties": Party.choices,
            "hold_points": [(each.value, each.label) for each in self.hold_points],
        }


class TiedConditionInput(ConditionsInput):
    """One row, which must be due before any concrete is placed."""

    template_name = "reviews/forms/tied_condition.html"
    hold_points = BEFORE_CONCRETE

    def value_from_datadict(self, data: Mapping[str, Any], files: object, name: str) -> Any:
        return next(iter(_posted_rows(data, name)), None)


class Conditions(forms.Field):
    widget = ConditionsInput

    def __init__(self, label: str) -> None:
        super().__init__(label=label, required=False)

    def clean(self, value: list[ConditionRow]) -> list[ConditionInput]:
        conditions, errors = [], []
        for number, row in enumerate(value, start=1):
            try:
                conditions.append(row.read())
            except forms.ValidationError as error:
                errors.append(f"Condition {number}: {error.message}")
        if errors:
            raise forms.ValidationError(errors)
        return conditions


class TiedCondition(forms.Field):
    widget = TiedConditionInput

    def __init__(self, label: str) -> None:
        super().__init__(label=label, required=False)

    def clean(self, value: ConditionRow | None) -> ConditionInput | None:
        return None if value is None or value.is_blank else value.read()


def _posted_rows(data: Mapping[str, Any], name: str) -> list[ConditionRow]:
    """A part that the post leaves out takes its default."""
    assert isinstance(data, QueryDict)
    columns = {part.name: data.getlist(f"{name}.{part.name}") for part in fields(ConditionRow)}
    return [
        ConditionRow(
            **{
                part: column[index].replace("\r\n", "\n").strip()
                for part, column in columns.items()
                if index < len(column)
            }
        )
        for index in range(len(columns["text"]))
    ]


def read_figure(typed: str, unit: str, refusal: str) -> float | None:
    """A bare number is in the unit that the label gives. Any other names its own."""
    if not typed:
        return None
    try:
        return parse_quantity(typed if typed[-1].isalpha() else f"{typed} {unit}", unit)
    except QuantityError:
        raise forms.ValidationError(refusal) from None


def _typed(figure: float | None) -> str:
    return "" if figure is None else f"{figure:g}"

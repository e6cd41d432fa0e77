"""The pour card's table: the form's rate at each temperature, held to the approval's conditions."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from calcs.condition_limits import breaches
from calcs.engine.result import PourLimit
from calcs.models import Design
from calcs.pouring import concrete_for_today
from reviews.domain.binding import ANY_RATE, BindingLimit, rate_allowed_by
from reviews.models import Condition


@dataclass(frozen=True)
class RateRow:
    """`too_fast` is for a rate above the one that binds the concrete entered for today."""

    limit: BindingLimit
    too_fast: bool


def rate_rows(
    design: Design,
    limits: Sequence[PourLimit],
    conditions: Sequence[Condition],
    today: BindingLimit | None,
) -> list[RateRow]:
    """From the `limits` that the design was frozen with, which saves checking it for each row."""
    allowed = [_held(design, limit, conditions) for limit in limits]
    return [RateRow(each, today is not None and each.speed > today.speed) for each in allowed]


def ceiling(conditions: Sequence[Condition], today: BindingLimit | None) -> float | None:
    """The rate that nothing on the card may exceed unremarked, if there is one."""
    rates = [*(each.limits.max_rate for each in conditions), today.rate if today else None]
    return min((rate for rate in rates if rate is not None), default=None)


def _held(design: Design, form: PourLimit, conditions: Sequence[Condition]) -> BindingLimit:
    rate = None if form.text == ANY_RATE else form.rate or 0.0
    limits = [BindingLimit(form, rate, form.limited_by)]
    if conditions:
        concrete = concrete_for_today(design, {"temperature": f"{form.temperature:g} F"})
        for each in conditions:
            rate = 0.0 if any(breaches(each.limits, concrete)) else rate_allowed_by(each, design)
            limits.append(BindingLimit(form, rate, f"Condition {each.number}", each))
    return min(limits, key=attrgetter("speed"))

"""The rate that binds a pour: the lesser of what the form can take and what its approval allows."""

import math
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcs.checking import check_document
from calcs.condition_limits import breaches
from calcs.engine.result import PourLimit
from calcs.figures import limit_text
from calcs.models import Design
from calcs.pouring import concrete_for_today, limit_for_today, with_concrete
from reviews.domain.drift import is_worse
from reviews.models import Condition, RevisionDesign, State
from reviews.models.choices import BEFORE_CONCRETE, ONCE_APPROVED

DO_NOT_POUR = "Do not pour"
ANY_RATE = "any rate"
AS_WORDED = "limits the rate in words. Read it: it may allow less than this, the rate submitted."


@dataclass(frozen=True)
class BindingLimit:
    """`rate` is in ft/hr: 0 where nothing may be placed, and None where nothing limits it.

    `reason` says what sets it, which is `condition` or else the `form` or the approval.
    """

    form: PourLimit
    rate: float | None
    reason: str
    condition: Condition | None = None

    @property
    def text(self) -> str:
        if self.rate is None:
            return ANY_RATE
        if 0 < self.rate < 0.1:
            return f"{self.rate:.2g} ft/hr"
        return f"{limit_text(self.rate)} ft/hr" if self.rate else DO_NOT_POUR


def limiting_conditions(entry: RevisionDesign) -> list[Condition]:
    """Those that bind during a pour, but for any that is about another design alone.

    Until a revision is approved, they are those of the approval in force.
    """
    revision = entry.revision
    approval = revision if revision.state in ONCE_APPROVED else revision.submittal.in_force
    if approval is None:
        return []
    others = tuple(f"{each}: " for each in approval.designs.select_related("design"))
    return [
        each
        for each in Condition.objects.filter(review__decision__revision=approval)
        if each.limits
        and (
            approval != revision
            or entry.title.casefold() in each.text.casefold()
            or not each.text.startswith(others)
        )
    ]


def rate_allowed_by(condition: Condition, design: Design) -> float | None:
    """Where its words give no figure, nothing faster than the rate that was submitted."""
    if condition.limits.rate_as_worded:
        return concrete_for_today(design, {}).rate
    return condition.limits.max_rate


def binding_limit(entry: RevisionDesign, today: Mapping[str, object]) -> BindingLimit:
    """`today` holds the day's temperature, and whatever of the mix differs from the design's."""
    revision, design = entry.revision, entry.design
    # A project may have moved to another set since. Neither may then allow more than the other.
    sets = list(dict.fromkeys((design.criteria, revision.submittal.project.criteria)))
    form = min((limit_for_today(design, today, each) for each in sets), key=_allowed)
    if revision.standing in ("superseded", "revoked"):
        return BindingLimit(form, 0.0, f"This approval is {revision.standing}.")
    if revision.state in (State.RETURNED, State.WITHDRAWN):
        return BindingLimit(form, 0.0, f"This revision was {revision.state}.")
    concrete = concrete_for_today(design, today)
    limits = []
    for condition in limiting_conditions(entry):
        name = f"Condition {condition.number}"
        name += "" if revision.is_in_force else " of the approval in force"
        if broken := "; ".join(breaches(condition.limits, concrete)):
            return BindingLimit(form, 0.0, f"{name}: {broken}.", condition)
        if (rate := rate_allowed_by(condition, design)) is not None:
            reason = AS_WORDED if condition.limits.rate_as_worded else "sets this rate."
            limits.append(BindingLimit(form, rate, f"{name} {reason}", condition))
    limits.append(_of_the_form(entry, form, today, sets))
    return min(limits, key=lambda each: math.inf if each.rate is None else each.rate)


def answering_conditions(entry: RevisionDesign) -> list[Condition]:
    """The changes to the work that make good every failing check; none unless all are."""
    failing = {(entry.pk, each.key) for each in entry.design.result.checks if each.status == "fail"}
    if not (failing and entry.revision.is_in_force):
        return []
    decided = Condition.objects.filter(review__decision__revision=entry.revision)
    changes = {
        each: failing & {(design, key) for design, key in each.checks}
        for each in decided.filter(hold_point__in=BEFORE_CONCRETE)
        if not each.limits
    }
    is_whole = set().union(*changes.values()) == failing
    return [each for each, checks in changes.items() if checks and is_whole]


def _of_the_form(
    entry: RevisionDesign, form: PourLimit, today: Mapping[str, object], sets: Sequence[str]
) -> BindingLimit:
    if form.text == ANY_RATE:
        return BindingLimit(form, None, "The form can take the full liquid head.")
    answering = answering_conditions(entry)
    if answering and (rate := _rate_as_approved(entry.design, today, sets)) > _allowed(form):
        numbers = ", ".join(str(each.number) for each in answering)
        reason = f"The pressure that was approved, once the form meets condition {numbers}."
        return BindingLimit(form, None if rate == math.inf else rate, reason)
    if form.rate:
        return BindingLimit(form, form.rate, "The form can take no more.")
    return BindingLimit(form, 0.0, "No rate is shown to be safe for the form as it was submitted.")


def _rate_as_approved(design: Design, today: Mapping[str, object], sets: Sequence[str]) -> float:
    """The fastest, up to the rate submitted, at which no check is worse than was approved."""

    def holds(rate: float | None) -> bool:
        document = with_concrete(design, {**today, "rate": rate and f"{rate:.4f} ft/hr"})
        return not any(
            is_worse(design.result, check_document(document, criteria=each)) for each in sets
        )

    planned = concrete_for_today(design, {}).rate
    if holds(planned):
        return planned or math.inf
    tenths = range(1, math.ceil((planned or 0) * 10))
    return bisect_left(tenths, True, key=lambda each: not holds(each / 10)) / 10


def _allowed(limit: PourLimit) -> float:
    return limit.rate or (math.inf if limit.text == ANY_RATE else 0.0)

"""The rate that binds a pour: the lesser of what the form can take and what its approval allows."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from calcs.condition_limits import breaches
from calcs.engine.result import PourLimit
from calcs.figures import limit_text
from calcs.pouring import concrete_for_today, limit_for_today
from reviews.models import Condition, RevisionDesign
from reviews.models.choices import ONCE_APPROVED

DO_NOT_POUR = "Do not pour"
ANY_RATE = "any rate"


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
    """Those of its approval that bind during a pour, but for any that names another design."""
    revision = entry.revision
    if revision.state not in ONCE_APPROVED:
        return []
    titles = {each.title for each in revision.designs.select_related("design")} - {entry.title}
    others = tuple(f"{title}: " for title in titles)
    return [
        each
        for each in Condition.objects.filter(review__decision__revision=revision)
        if each.limits and (each.text.startswith(f"{entry}: ") or not each.text.startswith(others))
    ]


def binding_limit(entry: RevisionDesign, today: Mapping[str, object]) -> BindingLimit:
    """`today` holds the day's temperature, and whatever of the mix differs from the design's."""
    # A project may have moved to another set since. Neither may then allow more than the other.
    sets = dict.fromkeys((entry.design.criteria, entry.revision.submittal.project.criteria))
    form = min((limit_for_today(entry.design, today, each) for each in sets), key=_allowed)
    standing = entry.revision.standing
    if standing in ("superseded", "revoked"):
        return BindingLimit(form, 0.0, f"This approval is {standing}.")
    concrete = concrete_for_today(entry.design, today)
    limits = []
    for condition in limiting_conditions(entry):
        name = f"Condition {condition.number}"
        if broken := "; ".join(breaches(condition.limits, condition.text, concrete)):
            return BindingLimit(form, 0.0, f"{name}: {broken}.", condition)
        if (rate := condition.limits.max_rate) is not None:
            limits.append(BindingLimit(form, rate, f"{name} sets this rate.", condition))
    if form.rate:
        limits.append(BindingLimit(form, form.rate, "The form can take no more."))
    elif form.text != ANY_RATE:
        reason = "No rate is shown to be safe for the form as it was submitted."
        return BindingLimit(form, 0.0, reason)
    unlimited = BindingLimit(form, None, "The form can take the full liquid head.")
    return min(limits, key=lambda each: each.rate or 0.0, default=unlimited)


def _allowed(limit: PourLimit) -> float:
    return limit.rate or (math.inf if limit.text == ANY_RATE else 0.0)

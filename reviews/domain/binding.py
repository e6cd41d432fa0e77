"""The rate that binds a pour: the lesser of what the form can take and what its approval allows."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from operator import attrgetter

from django.db.models import QuerySet

from calcs.condition_limits import breaches
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.result import PourLimit
from calcs.figures import limit_text
from calcs.models import Design
from calcs.pouring import concrete_for_today, limit_for_today
from formcheck.errors import RuleBrokenError
from reviews.domain.drift import withdrawn_products
from reviews.models import Condition, Revision, RevisionDesign, State
from reviews.models.choices import ONCE_APPROVED

DO_NOT_POUR = "Do not pour"
ANY_RATE = "any rate"
AS_WORDED = "limits the rate in words. Read it: it may allow less than this, the rate submitted."
AS_SUBMITTED = "A change that a condition makes to the form counts once a revision shows it."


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
    def speed(self) -> float:
        """The rate, for comparing."""
        return math.inf if self.rate is None else self.rate

    @property
    def text(self) -> str:
        if self.rate is None:
            return ANY_RATE
        if 0 < self.rate < 0.1:
            return f"{self.rate:.2g} ft/hr"
        return f"{limit_text(self.rate)} ft/hr" if self.rate else DO_NOT_POUR


def forms_of(revision: Revision) -> QuerySet[RevisionDesign]:
    """The designs that have a rate of pour."""
    return revision.designs.filter(design__kind__in=FORMS).select_related("design")


def limits_under(approval: Revision) -> list[Condition]:
    """Its conditions that bind during a pour, and any left open when it replaced an earlier one."""
    own = Condition.objects.filter(review__decision__revision=approval)
    earlier = Condition.objects.left_behind(approval) if approval.number > 1 else ()
    return [each for each in (*own.select_related("review__revision"), *earlier) if each.limits]


def limiting_conditions(entry: RevisionDesign) -> list[Condition]:
    """Those that bind this design, which is all but any that is about another form alone.

    Until a revision is approved, they are those of the approval in force.
    """
    revision = entry.revision
    approval = revision if revision.state in ONCE_APPROVED else revision.submittal.in_force
    if approval is None:
        return []
    others = tuple(f"{each}: " for each in forms_of(approval))
    return [
        each
        for each in limits_under(approval)
        if approval != revision
        or entry.title.casefold() in each.text.casefold()
        or not each.text.startswith(others)
    ]


def rate_allowed_by(condition: Condition, design: Design) -> float | None:
    """Where its words give no figure, nothing faster than the rate that was submitted."""
    limits = condition.limits
    submitted = concrete_for_today(design, {}).rate if limits.rate_as_worded else None
    return min(filter(None, (limits.max_rate, submitted)), default=None)


def binding_limit(entry: RevisionDesign, today: Mapping[str, object]) -> BindingLimit:
    """`today` holds the day's temperature, and whatever of the mix differs from the design's."""
    revision, design = entry.revision, entry.design
    # A project may have moved to another set since. Neither may then allow more than the other.
    sets = dict.fromkeys((design.criteria, revision.submittal.project.criteria))
    form = min((limit_for_today(design, today, each) for each in sets), key=_allowed)
    if revision.standing in ("superseded", "revoked"):
        return BindingLimit(form, 0.0, f"This approval is {revision.standing}.")
    if revision.state in (State.RETURNED, State.WITHDRAWN):
        return BindingLimit(form, 0.0, f"This revision was {revision.state}.")
    if recalled := [each for each in withdrawn_products(entry) if not each.is_approved_again]:
        return BindingLimit(form, 0.0, f"The product “{recalled[0].product}” has been withdrawn.")
    concrete, conditions = concrete_for_today(design, today), limiting_conditions(entry)
    limits = []
    for condition in conditions:
        name = condition.name_on(revision).capitalize()
        if broken := "; ".join(breaches(condition.limits, concrete)):
            return BindingLimit(form, 0.0, f"{name}: {broken}.", condition)
        if (rate := rate_allowed_by(condition, design)) is not None:
            reason = "sets this rate." if rate == condition.limits.max_rate else AS_WORDED
            limits.append(BindingLimit(form, rate, f"{name} {reason}", condition))
    limits.append(_of_the_form(entry, form))
    binding = min(limits, key=attrgetter("speed"))
    return _with_cautions(binding, conditions, revision)


def unpourable_forms(approval: Revision) -> Iterator[tuple[RevisionDesign, str]]:
    """Each form that can take no concrete, even of the sort that it was designed for, and why."""
    for entry in forms_of(approval):
        try:
            limit = binding_limit(entry, {"temperature": _designed_temperature(entry.design)})
        except RuleBrokenError:
            yield entry, "It can no longer be checked."
        else:
            if limit.rate == 0 and limit.condition is None:
                yield entry, limit.reason


def _designed_temperature(design: Design) -> object:
    """A form for the full liquid head may give none, and then any will do."""
    pour = design.document["pour"]
    return (isinstance(pour, Mapping) and pour.get("temperature")) or "70 F"


def _of_the_form(entry: RevisionDesign, form: PourLimit) -> BindingLimit:
    if form.text == ANY_RATE:
        return BindingLimit(form, None, "The form can take the full liquid head.")
    reason = "The form can take no more." if form.rate else "No rate is shown to be safe."
    if entry.design.status == "fail" and entry.revision.is_in_force:
        reason += f" {AS_SUBMITTED}"
    return BindingLimit(form, form.rate or 0.0, reason)


def _with_cautions(
    binding: BindingLimit, conditions: Iterable[Condition], revision: Revision
) -> BindingLimit:
    """The figure cannot speak for a limit that is only worded, so its reason points to each."""
    worded = [
        each.name_on(revision)
        for each in conditions
        if each.limits.concrete_as_worded
        or (each.limits.rate_as_worded and each != binding.condition)
    ]
    if not worded or binding.rate == 0:
        return binding
    caution = f"Read {' and '.join(worded)} too: limits in words are not checked here."
    return replace(binding, reason=f"{binding.reason} {caution}")


def _allowed(limit: PourLimit) -> float:
    return limit.rate or (math.inf if limit.text == ANY_RATE else 0.0)

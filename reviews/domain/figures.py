"""Adding figures to a condition that is already in force."""

from accounts.models import User
from calcs.condition_limits import Limits
from formcheck.errors import WrongStateError
from reviews.domain.acting import acting
from reviews.domain.binding import forms_of, rate_allowed_by
from reviews.domain.conditions import check_ranges
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.domain.releases import suspend_releases
from reviews.models import Condition, EventKind

FIGURES = ("max_rate", "min_temperature", "mix")


def add_figures(
    condition: Condition,
    *,
    actor: User,
    max_rate: float | None = None,
    min_temperature: float | None = None,
    mix: str = "",
) -> Condition:
    """They can only tighten it. A standing release was signed without them, so it is suspended."""
    revision = condition.review.revision
    with acting(revision, "add_figures", actor):
        current = Condition.objects.select_related("review").get(pk=condition.pk)
        if current.review.sent_back_at:
            raise WrongStateError("This condition is from a review that was sent back.")
        faults = Faults()
        figures = Limits(max_rate, min_temperature, faults.line("mix", mix))
        check_ranges(figures, faults)
        _check_tighter(figures, current, faults)
        faults.refuse()
        added = current.added_figures.tightened(figures)
        columns = {f"added_{name}": getattr(added, name) for name in _given(figures)}
        Condition.objects.filter(pk=current.pk).update(**columns)
        record(
            revision,
            EventKind.FIGURES_ADDED,
            f"added figures to condition {current.number}",
            actor=actor,
            note=str(figures),
            data={"condition": str(current.pk)},
            vouches=[(column, current.pk) for column in columns],
        )
        suspend_releases(revision, f"Condition {current.number} has a stricter limit: {figures}.")
    return Condition.objects.get(pk=condition.pk)


def _given(figures: Limits) -> list[str]:
    return [name for name in FIGURES if getattr(figures, name)]


def _check_tighter(figures: Limits, condition: Condition, faults: Faults) -> None:
    binding = condition.limits
    if figures.max_rate and binding.rate_as_worded:
        forms = forms_of(condition.review.revision)
        rates = (rate_allowed_by(condition, each.design) for each in forms)
        held_to = min(filter(None, rates), default=None)
        if held_to and figures.max_rate > held_to:
            faults.add("max_rate", f"Its words already hold the pour to {held_to:.3g} ft/hr.")
    if not figures:
        faults.add("max_rate", "Give a rate, a temperature or a mix.")
    tightened = binding.tightened(figures)
    for name in _given(figures):
        if getattr(tightened, name) == getattr(binding, name):
            faults.add(name, f"This is no stricter than what binds now: {binding}.")

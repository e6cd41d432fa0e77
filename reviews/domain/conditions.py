"""Conditions of approval: their wording, their figures, and the checks that they answer."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from django.db.models import QuerySet

from accounts.models import User
from calcs.condition_limits import Limits, rates_in, temperatures_in
from calcs.engine.result import DraftCondition
from formcheck.limits import MAX_CONDITIONS
from reviews.domain.closing import add_evidence, close_condition  # noqa: F401  # released here
from reviews.domain.designs import current_ids
from reviews.domain.faults import Faults
from reviews.domain.vouching import Vouched
from reviews.models import (
    Condition,
    HoldPoint,
    Party,
    Review,
    Revision,
    RevisionDesign,
)

RATES = (0.01, 1000)  # ft/hr, and the temperatures in °F: what a design's pour can be given
TEMPERATURES = (33, 120)


@dataclass(frozen=True)
class ConditionInput:
    """`max_rate` is in ft/hr and `min_temperature` in °F. Blanks are read from the `text`.

    `figures_only` stops that, for words that would be misread.

    `checks` holds the design's id and the key of each failing check that the condition answers.
    """

    text: str
    owed_by: str = Party.CONTRACTOR
    hold_point: str = HoldPoint.BEFORE_POUR
    every_pour: bool = False
    max_rate: float | None = None
    min_temperature: float | None = None
    mix: str = ""
    figures_only: bool = False
    checks: tuple[tuple[int, str], ...] = field(default=(), compare=False)
    carried_from: int | None = field(default=None, compare=False)

    @property
    def figures(self) -> Limits:
        return Limits(self.max_rate, self.min_temperature, self.mix)

    @property
    def limits(self) -> Limits:
        return self.figures if self.figures_only else self.figures.with_words(self.text)


def as_input(condition: Condition) -> ConditionInput:
    """With any figures that were added since its decision."""
    figures = condition.figures.tightened(condition.added_figures)
    return ConditionInput(
        condition.text,
        condition.owed_by,
        condition.hold_point,
        condition.every_pour,
        figures.max_rate,
        figures.min_temperature,
        figures.mix,
        condition.figures_only,
        tuple((design, key) for design, key in condition.checks),
    )


def conditions_of(revision: Revision, user: User) -> QuerySet[Condition]:
    """Those of the review that stands, if the user may see it."""
    standing = revision.reviews.visible_to(user).standing()
    written = Condition.objects.filter(review__in=standing).select_related("review__revision")
    return written.prefetch_related("evidence__photos", "closures__pour")


def conditions_by_revision(revisions: Sequence[Revision], user: User) -> dict[int, list[Condition]]:
    """`conditions_of` for a whole page of the register, keyed by the revision's id."""
    standing = Review.objects.visible_to(user).standing().filter(revision__in=revisions)
    found: dict[int, list[Condition]] = {revision.pk: [] for revision in revisions}
    written = Condition.objects.filter(review__in=standing).with_openness()
    for condition in written.select_related("review"):
        found[condition.review.revision_id].append(condition)
    return found


def clean_conditions(
    given: Sequence[ConditionInput], faults: Faults, written: Iterable[Condition] = ()
) -> list[ConditionInput]:
    """Trimmed, and without any that repeat another or one already `written`."""
    if len(given) > MAX_CONDITIONS:
        faults.add("conditions", f"Give at most {MAX_CONDITIONS} conditions.")
        return []
    cleaned: dict[ConditionInput, ConditionInput] = {}
    for index, each in enumerate(given):
        condition = clean_condition(each, faults, f"conditions.{index}.")
        checks = (*cleaned.get(condition, condition).checks, *condition.checks)
        cleaned[condition] = replace(condition, checks=tuple(dict.fromkeys(checks)))
    already = [as_input(each) for each in written]
    return [condition for condition in cleaned.values() if condition not in already]


def clean_condition(given: ConditionInput, faults: Faults, prefix: str = "") -> ConditionInput:
    text = faults.text(f"{prefix}text", given.text, "Write the condition.")
    _check_figures(given, faults, prefix)
    return replace(
        given,
        text=text,
        owed_by=faults.choice(f"{prefix}owed_by", given.owed_by, Party),
        hold_point=faults.choice(f"{prefix}hold_point", given.hold_point, HoldPoint),
        mix=faults.line(f"{prefix}mix", given.mix),
        carried_from=None,
    )


def tied_to(
    entries: Sequence[RevisionDesign], conditions: Sequence[ConditionInput], faults: Faults
) -> list[ConditionInput]:
    """The conditions, with their checks named as these designs name them."""
    current = current_ids(entries)
    known = {(entry.pk, each.key) for entry in entries for each in entry.design.result.exceptions}
    tied = []
    for condition in conditions:
        checks = tuple(
            (current.get(design, 0), key.removeprefix("/")) for design, key in condition.checks
        )
        if not known.issuperset(checks):
            faults.add("conditions", "A condition names a check that is no exception here.")
        tied.append(replace(condition, checks=checks))
    return tied


def as_condition(draft: DraftCondition, entry: RevisionDesign, designs: int) -> ConditionInput:
    """Names the design where the revision has several. What is set up for a pour recurs."""
    text = f"{entry}: {draft.text}" if designs > 1 else draft.text
    recurs = draft.hold_point != "before_erection"
    return ConditionInput(text, hold_point=draft.hold_point, every_pour=recurs)


def add_conditions(
    review: Review, conditions: Sequence[ConditionInput], actor: User, *, from_checks: bool = False
) -> list[Vouched]:
    added = Condition.objects.bulk_create(
        Condition(
            review=review,
            number=number,
            text=each.text,
            owed_by=each.owed_by,
            hold_point=each.hold_point,
            every_pour=each.every_pour,
            max_rate=each.max_rate,
            min_temperature=each.min_temperature,
            mix=each.mix,
            figures_only=each.figures_only,
            checks=each.checks,
            carried_from_id=each.carried_from,
            author=actor,
            author_name=str(actor),
            from_checks=from_checks,
        )
        for number, each in enumerate(conditions, start=review.conditions.count() + 1)
    )
    return [("condition", each.pk) for each in added]


def check_ranges(figures: Limits, faults: Faults, prefix: str = "") -> None:
    for name, figure, (least, most), unit in (
        ("max_rate", figures.max_rate, RATES, "ft/hr"),
        ("min_temperature", figures.min_temperature, TEMPERATURES, "°F"),
    ):
        if figure is not None and not least <= figure <= most:
            faults.add(prefix + name, f"Give a figure from {least} to {most:,} {unit}.")


def _check_figures(given: ConditionInput, faults: Faults, prefix: str) -> None:
    """A figure may be stricter than the words, and never looser than all of them."""
    rate, temperature = given.max_rate, given.min_temperature
    check_ranges(given.figures, faults, prefix)
    if given.figures_only:
        return
    rates, temperatures = rates_in(given.text), temperatures_in(given.text)
    if rate and rates and rate > max(rates) * 1.01:
        message = f"The words say {max(rates):.3g} ft/hr, but the rate given is {rate:g}."
        faults.add(f"{prefix}max_rate", message)
    if temperature and temperatures and temperature < min(temperatures) - 0.5:
        message = f"The words say {min(temperatures):.3g} °F, but the figure is {temperature:g}."
        faults.add(f"{prefix}min_temperature", message)

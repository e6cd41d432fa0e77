"""Conditions of approval: writing them, showing that they are met, closing them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from django.db.models import QuerySet
from django.utils import timezone

from accounts.models import User
from calcs.condition_limits import Limits, rates_in, temperatures_in
from calcs.engine.result import DraftCondition
from formcheck.errors import WrongStateError
from formcheck.limits import MAX_CONDITIONS
from reviews.domain.acting import acting
from reviews.domain.designs import current_ids
from reviews.domain.faults import Faults
from reviews.domain.files import Upload, hashes_of, stored_photos
from reviews.domain.history import record
from reviews.domain.permissions import authorize
from reviews.domain.pours import named_pour, only_pour, open_pour
from reviews.domain.releases import suspend
from reviews.domain.site import PourState, site_of
from reviews.domain.vouching import Vouched
from reviews.models import (
    Condition,
    EventKind,
    Evidence,
    HoldPoint,
    Party,
    Pour,
    PourClosure,
    Release,
    ReleaseKind,
    Review,
    Revision,
    RevisionDesign,
)
from reviews.models.conditions import Closable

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
    return ConditionInput(
        condition.text,
        condition.owed_by,
        condition.hold_point,
        condition.every_pour,
        condition.max_rate,
        condition.min_temperature,
        condition.mix,
        condition.figures_only,
        tuple((design, key) for design, key in condition.checks),
    )


def conditions_of(revision: Revision, user: User) -> QuerySet[Condition]:
    """Those of the review that stands, if the user may see it."""
    standing = revision.reviews.visible_to(user).standing()
    written = Condition.objects.filter(review__in=standing).with_openness()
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


def add_evidence(
    condition: Condition,
    *,
    actor: User,
    note: str = "",
    photos: Sequence[Upload] = (),
    pour: Pour | None = None,
) -> Evidence:
    """`pour` matters only to a condition that is due at every pour, here and below."""
    revision = condition.review.revision
    authorize(revision, "add_evidence", actor=actor)
    faults = Faults()
    note = faults.text("note", note, "" if photos else "Say what was done, or add a photo.")
    faults.refuse()
    with stored_photos(photos) as files, acting(revision, "add_evidence", actor):
        pour = _open_for(condition, pour, actor)
        evidence = condition.evidence.create(
            pour=pour, note=note, author=actor, author_name=str(actor)
        )
        evidence.photos.add(*files)
        record(
            revision,
            EventKind.EVIDENCE_ADDED,
            f"added evidence for {_in_words(condition, pour)}",
            actor=actor,
            note=note,
            data={"condition": str(condition.pk), "sha256": hashes_of(files)},
            vouches=[("evidence", evidence.pk)],
        )
    return evidence


def close_condition(
    condition: Condition, *, actor: User, note: str = "", pour: Pour | None = None
) -> Condition:
    """For one that limits a pour, this confirms that the crew is set to keep it. It still binds."""
    with acting(condition.review.revision, "close_condition", actor):
        pour = _open_for(condition, pour, actor)
        faults = Faults()
        why = "There is no evidence on file. Say how you know that this is met."
        note = faults.text(
            "note", note, "" if condition.evidence.filter(pour=pour).exists() else why
        )
        faults.refuse()
        row = condition.closures.get_or_create(pour=pour)[0] if pour else condition
        verb = "confirmed" if condition.limits else "closed"
        record(
            condition.review.revision,
            EventKind.CONDITION_CLOSED,
            f"{verb} {_in_words(condition, pour)}",
            actor=actor,
            note=note,
            data={"condition": str(condition.pk)},
            vouches=[_set_closing(row, actor, note)],
        )
    return condition


def reopen_condition(
    condition: Condition, *, actor: User, reason: str, pour: Pour | None = None
) -> Condition:
    """Suspends each release that rested on its being closed."""
    revision = condition.review.revision
    with acting(revision, "reopen_condition", actor):
        _read_afresh(condition)
        if not condition.every_pour:
            pour = None
        elif pour is None:
            pours = site_of(revision.submittal).pours
            closed = [each for each in pours if condition.closing_for(each.pour)]
            found = only_pour([each for each in closed if not each.is_finished] or closed[-1:])
            pour = found.pour if found else None
        else:
            pour = named_pour(revision, pour).pour
        row = condition.closing_for(pour)
        if row is None:
            raise WrongStateError(f"{_in_words(condition, pour, 'Condition')} is not closed.")
        faults = Faults()
        reason = faults.text("reason", reason, "Say why it is open again.")
        faults.refuse()
        record(
            revision,
            EventKind.CONDITION_REOPENED,
            f"reopened {_in_words(condition, pour)}",
            actor=actor,
            note=reason,
            data={"condition": str(condition.pk)},
            vouches=[_set_closing(row, None, "")],
        )
        removal = condition.hold_point == HoldPoint.BEFORE_REMOVAL
        kind = ReleaseKind.REMOVAL if removal else ReleaseKind.POUR
        resting = revision.releases.standing()
        if Condition.objects.left_open([revision.submittal_id]).contains(condition):
            since = revision.submittal.revisions.filter(number__gte=revision.number)
            resting = Release.objects.standing().filter(revision__in=since)
        for release in resting.filter(kind=kind):
            if pour in (None, release.pour) and not release.is_spent:
                suspend(release, f"Condition {condition.number} was reopened.")
    return condition


def _check_figures(given: ConditionInput, faults: Faults, prefix: str) -> None:
    """A figure may be stricter than the words, and never looser than all of them."""
    rate, temperature = given.max_rate, given.min_temperature
    for name, figure, (least, most), unit in (
        ("max_rate", rate, RATES, "ft/hr"),
        ("min_temperature", temperature, TEMPERATURES, "°F"),
    ):
        if figure is not None and not least <= figure <= most:
            faults.add(prefix + name, f"Give a figure from {least} to {most:,} {unit}.")
    if given.figures_only:
        return
    rates, temperatures = rates_in(given.text), temperatures_in(given.text)
    if rate and rates and rate > max(rates) * 1.01:
        message = f"The words say {max(rates):.3g} ft/hr, but the rate given is {rate:g}."
        faults.add(f"{prefix}max_rate", message)
    if temperature and temperatures and temperature < min(temperatures) - 0.5:
        message = f"The words say {min(temperatures):.3g} °F, but the figure is {temperature:g}."
        faults.add(f"{prefix}min_temperature", message)


def _read_afresh(condition: Condition) -> None:
    condition.refresh_from_db(fields=["closed_at", "closures"])
    vars(condition).pop("_open", None)
    if condition.review.sent_back_at:
        raise WrongStateError("This condition is from a review that was sent back.")


def _open_for(condition: Condition, pour: Pour | None, actor: User) -> Pour | None:
    """The pour for which the condition is open, or None if it is due once."""
    _read_afresh(condition)
    revision = condition.review.revision
    if not condition.every_pour:
        pour = None
    elif pour is not None:
        pour = named_pour(revision, pour).pour
    elif found := only_pour(_pours_waiting(condition)):
        pour = found.pour
    elif condition.is_open:
        pour = open_pour(revision, actor)
    else:
        raise WrongStateError(
            f"Condition {condition.number} is already closed for every pour. Plan the next first."
        )
    if condition.closing_for(pour):
        raise WrongStateError(f"{_in_words(condition, pour, 'Condition')} is already closed.")
    return pour


def _pours_waiting(condition: Condition) -> list[PourState]:
    """Those at the condition's own hold point, or else any that it is open for."""
    revision = condition.review.revision
    waiting = [
        each
        for each in site_of(revision.submittal).unfinished
        if revision.pk in (each.revision_id, each.release and each.release.revision_id)
        and condition.closing_for(each.pour) is None
    ]
    removal = condition.hold_point == HoldPoint.BEFORE_REMOVAL
    return [each for each in waiting if each.awaits_release != removal] or waiting


def _set_closing(row: Closable, closer: User | None, note: str) -> Vouched:
    row.closed_at = timezone.now() if closer else None
    row.closed_by, row.closed_by_name, row.closing_note = closer, str(closer or ""), note
    row.save(update_fields=["closed_at", "closing_note", "closed_by", "closed_by_name"])
    return "pour_closing" if isinstance(row, PourClosure) else "closing", row.pk


def _in_words(condition: Condition, pour: Pour | None, noun: str = "condition") -> str:
    return f"{noun} {condition.number} for {pour}" if pour else f"{noun} {condition.number}"

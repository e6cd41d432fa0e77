"""Conditions of approval: writing them, showing that they are met, closing them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils import timezone

from accounts.models import User
from calcs.engine.result import DraftCondition
from formcheck.errors import WrongStateError
from formcheck.limits import MAX_CONDITIONS
from reviews.domain.acting import acting
from reviews.domain.faults import Faults
from reviews.domain.files import Upload, hashes_of, stored_photos
from reviews.domain.history import record
from reviews.domain.permissions import authorize
from reviews.models import (
    Condition,
    EventKind,
    Evidence,
    HoldPoint,
    Party,
    Review,
    Revision,
    RevisionDesign,
)


@dataclass(frozen=True)
class ConditionInput:
    text: str
    owed_by: str = Party.CONTRACTOR
    hold_point: str = HoldPoint.BEFORE_POUR


def conditions_of(revision: Revision, user: User) -> QuerySet[Condition]:
    """Those of the review that stands, if the user may see it."""
    standing = revision.reviews.visible_to(user).standing()
    return Condition.objects.filter(review__in=standing).prefetch_related("evidence__photos")


def conditions_by_revision(revisions: Sequence[Revision], user: User) -> dict[int, list[Condition]]:
    """`conditions_of` for a whole page of the register, keyed by the revision's id."""
    standing = Review.objects.visible_to(user).standing().filter(revision__in=revisions)
    found: dict[int, list[Condition]] = {revision.pk: [] for revision in revisions}
    for condition in Condition.objects.filter(review__in=standing).select_related("review"):
        found[condition.review.revision_id].append(condition)
    return found


def clean_conditions(
    given: Sequence[ConditionInput], faults: Faults, written: Iterable[Condition] = ()
) -> list[ConditionInput]:
    """Trimmed, and without any that repeat another or one already `written`."""
    already = [ConditionInput(each.text, each.owed_by, each.hold_point) for each in written]
    if len(given) > MAX_CONDITIONS:
        faults.add("conditions", f"Give at most {MAX_CONDITIONS} conditions.")
        return []
    cleaned = dict.fromkeys(
        clean_condition(each, faults, f"conditions.{index}.") for index, each in enumerate(given)
    )
    return [condition for condition in cleaned if condition not in already]


def clean_condition(given: ConditionInput, faults: Faults, prefix: str = "") -> ConditionInput:
    return ConditionInput(
        faults.text(f"{prefix}text", given.text, "Write the condition."),
        faults.choice(f"{prefix}owed_by", given.owed_by, Party),
        faults.choice(f"{prefix}hold_point", given.hold_point, HoldPoint),
    )


def as_condition(draft: DraftCondition, entry: RevisionDesign, designs: int) -> ConditionInput:
    """Names the design where the revision has several."""
    text = f"{entry}: {draft.text}" if designs > 1 else draft.text
    return ConditionInput(text, hold_point=draft.hold_point)


def add_conditions(
    review: Review, conditions: Sequence[ConditionInput], actor: User, *, from_checks: bool = False
) -> None:
    Condition.objects.bulk_create(
        Condition(
            review=review,
            number=number,
            author=actor,
            author_name=str(actor),
            from_checks=from_checks,
            **vars(each),
        )
        for number, each in enumerate(conditions, start=review.conditions.count() + 1)
    )


def add_evidence(
    condition: Condition, *, actor: User, note: str = "", photos: Sequence[Upload] = ()
) -> Evidence:
    revision = condition.review.revision
    authorize(revision, "add_evidence", actor=actor)
    faults = Faults()
    note = faults.text("note", note, "" if photos else "Say what was done, or add a photo.")
    faults.refuse()
    with stored_photos(photos) as files, acting(revision, "add_evidence", actor):
        _require_open(condition)
        evidence = condition.evidence.create(note=note, author=actor, author_name=str(actor))
        evidence.photos.add(*files)
        summary = f"added evidence for condition {condition.number}"
        data = {"condition": str(condition.pk), "sha256": hashes_of(files)}
        record(revision, EventKind.EVIDENCE_ADDED, summary, actor=actor, note=note, data=data)
    return evidence


def close_condition(condition: Condition, *, actor: User, note: str = "") -> Condition:
    revision = condition.review.revision
    with acting(revision, "close_condition", actor):
        _require_open(condition)
        faults = Faults()
        why = "There is no evidence on file. Say how you know that this is met."
        note = faults.text("note", note, "" if condition.evidence.exists() else why)
        faults.refuse()
        condition.closed_at, condition.closing_note = timezone.now(), note
        condition.closed_by, condition.closed_by_name = actor, str(actor)
        condition.save(update_fields=["closed_at", "closing_note", "closed_by", "closed_by_name"])
        summary = f"closed condition {condition.number}"
        data = {"condition": str(condition.pk)}
        record(revision, EventKind.CONDITION_CLOSED, summary, actor=actor, note=note, data=data)
    return condition


def _require_open(condition: Condition) -> None:
    condition.refresh_from_db(fields=["closed_at"])
    if condition.review.sent_back_at:
        raise WrongStateError("This condition is from a review that was sent back.")
    if not condition.is_open:
        raise WrongStateError(f"Condition {condition.number} is already closed.")

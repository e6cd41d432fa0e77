"""Showing that a condition is met, closing it, and reopening it."""

from collections.abc import Sequence

from django.utils import timezone

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.domain.acting import acting
from reviews.domain.faults import Faults
from reviews.domain.files import Upload, hashes_of, stored_photos
from reviews.domain.history import record
from reviews.domain.permissions import authorize
from reviews.domain.pours import named_pour, next_pour, only_pour, open_pour
from reviews.domain.releases import suspend
from reviews.domain.site import PourState, site_of
from reviews.domain.vouching import Vouched
from reviews.models import (
    Condition,
    EventKind,
    Evidence,
    HoldPoint,
    InspectionStage,
    Pour,
    PourClosure,
    Release,
    ReleaseKind,
)
from reviews.models.conditions import Closable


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
        _reopen(condition, pour, row, actor, reason)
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


def reopen_for_more_concrete(pour: Pour) -> None:
    """What was closed for a placing that failed its follow-up is due again for the next one.

    Call it with the submittal locked.
    """
    if failed := pour.inspections.filter(stage=InspectionStage.FOLLOW_UP).last():
        spent = pour.closures.filter(closed_at__lt=failed.created_at)
        for closure in spent.select_related("condition"):
            reason = "It was closed before the follow-up inspection that failed."
            _reopen(closure.condition, pour, closure, None, reason)


def _reopen(
    condition: Condition, pour: Pour | None, row: Closable, actor: User | None, reason: str
) -> None:
    record(
        condition.review.revision,
        EventKind.CONDITION_REOPENED,
        f"reopened {_in_words(condition, pour)}",
        actor=actor,
        note=reason,
        data={"condition": str(condition.pk)},
        vouches=[_set_closing(row, None, "")],
    )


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
    elif found := next_pour(_pours_waiting(condition)):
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

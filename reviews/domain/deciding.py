"""The supervisor's moves: decide, send back, revoke. And the outside acceptance before them."""

from collections.abc import Sequence
from datetime import date, timedelta

from django.db.models import QuerySet
from django.utils import timezone

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.domain.acting import acting, move
from reviews.domain.carry_over import carried, unanswered_conditions
from reviews.domain.conditions import ConditionInput, add_conditions, clean_conditions, tied_to
from reviews.domain.drift import Drift, DriftAnswer, answer_drift, drift_of, record_acknowledgment
from reviews.domain.faults import Faults
from reviews.domain.files import Upload, hashes_of, stored_pdf
from reviews.domain.fingerprints import decision_fingerprint
from reviews.domain.history import record
from reviews.domain.periods import day_of
from reviews.domain.permissions import authorize
from reviews.domain.releases import suspend_releases
from reviews.models import (
    Condition,
    Decision,
    EventKind,
    Outcome,
    OutsideAcceptance,
    Review,
    Revision,
    State,
)
from reviews.models.choices import BEFORE_CONCRETE
from reviews.records.reports import request_report

IN_TIME = "due before erection or pour"
# A railroad is often sent the plans months before the agency is.
OUTSIDE_LEAD = timedelta(days=365)
SUMMARIES: dict[str, str] = {
    Outcome.APPROVED: "approved revision {}",
    Outcome.APPROVED_WITH_CONDITIONS: "approved revision {} with conditions",
    Outcome.RETURNED: "returned revision {}",
}


def decide(
    revision: Revision,
    *,
    actor: User,
    outcome: str,
    comment: str = "",
    conditions: Sequence[ConditionInput] = (),
    review_id: int | None = None,
    drift: DriftAnswer | None = None,
) -> Revision:
    """`conditions` are added to the engineer's. `review_id` is the review that the actor read."""
    with acting(revision, "decide", actor):
        review = _review_read(revision, review_id)
        faults = Faults()
        faults.choice("outcome", outcome, Outcome)
        returned = outcome == Outcome.RETURNED
        # Where the engineer returned it, the review already gives the reason.
        overruling = returned and review.outcome != Outcome.RETURNED
        why = "Give the reason for returning it." if overruling else ""
        comment = faults.text("comment", comment, why)
        added = clean_conditions(conditions, faults, review.conditions.all())
        added = tied_to(list(revision.designs.select_related("design")), added, faults)
        acknowledgment = None
        if not returned:
            late = [carried(each, revision) for each in unanswered_conditions(review)]
            added = [*added, *late]
            outcome = _approval(review, outcome, bool(added), faults)
            _check_accepted(revision, faults)
            today = drift_of(revision)
            acknowledgment = answer_drift(today, drift, faults)
            _check_failures_answered(review, added, today, faults)
        faults.refuse()
        record_acknowledgment(acknowledgment, revision, actor, review=review)
        conclude(revision, review, actor, outcome, comment, added)
    return revision


def conclude(
    revision: Revision,
    review: Review,
    actor: User,
    outcome: str,
    comment: str = "",
    conditions: Sequence[ConditionInput] = (),
) -> None:
    """Store a decision that has been found in order. Call it with the submittal locked."""
    move(revision, "decide", outcome)
    vouches = add_conditions(review, conditions, actor)
    decision = Decision.objects.create(
        revision=revision,
        review=review,
        author=actor,
        author_name=str(actor),
        outcome=outcome,
        comment=comment,
    )
    replaced = None if outcome == Outcome.RETURNED else _put_in_force(revision, revision)
    record(
        revision,
        EventKind.DECIDED,
        SUMMARIES[outcome].format(revision.number),
        actor=actor,
        note=comment,
        data={"outcome": str(outcome), "fingerprint": decision_fingerprint(decision)},
        vouches=[*vouches, ("decision", decision.pk)],
    )
    if replaced:
        summary = f"marked revision {replaced.number} superseded by revision {revision.number}"
        record(replaced, EventKind.SUPERSEDED, summary, actor=None)
    request_report(revision)


def send_back(
    revision: Revision, *, actor: User, reason: str, review_id: int | None = None
) -> Revision:
    """Hand the review back to the engineer. It and the reason stay within the agency."""
    with acting(revision, "send_back", actor):
        review = _review_read(revision, review_id)
        faults = Faults()
        reason = faults.text("reason", reason, "Tell the engineer what to look at again.")
        faults.refuse()
        move(revision, "send_back", State.SUBMITTED)
        review.sent_back_at, review.sent_back_reason = timezone.now(), reason
        review.save(update_fields=["sent_back_at", "sent_back_reason"])
        summary = f"sent the review of revision {revision.number} back to the engineer"
        record(
            revision,
            EventKind.SENT_BACK,
            summary,
            actor=actor,
            note=reason,
            internal=True,
            vouches=[("send_back", review.pk)],
        )
    return revision


def revoke(revision: Revision, *, actor: User, reason: str) -> Revision:
    """An earlier approval that this one superseded does not come back into force."""
    with acting(revision, "revoke", actor):
        faults = Faults()
        reason = faults.text("reason", reason, "Give the reason for revoking the approval.")
        faults.refuse()
        move(revision, "revoke", State.REVOKED)
        if revision.is_in_force:
            _put_in_force(revision, None)
        summary = f"revoked the approval of revision {revision.number}"
        record(revision, EventKind.REVOKED, summary, actor=actor, note=reason)
        suspend_releases(revision, "The approval was revoked.")
    return revision


def record_acceptance(
    revision: Revision,
    *,
    actor: User,
    accepted_by: str,
    accepted_on: date,
    reference: str = "",
    letter: Upload | None = None,
) -> OutsideAcceptance:
    authorize(revision, "record_acceptance", actor=actor)
    faults = Faults()
    accepted_by = faults.line("accepted_by", accepted_by, "Name the person who accepted it.")
    reference = faults.text("reference", reference)
    faults.past_date("accepted_on", accepted_on)
    if accepted_on < day_of(revision.submittal.created_at - OUTSIDE_LEAD):
        faults.add("accepted_on", "This date is over a year before the submittal was opened.")
    faults.refuse()
    with stored_pdf(letter) as files, acting(revision, "record_acceptance", actor):
        acceptance = OutsideAcceptance.objects.create(
            revision=revision,
            party=revision.submittal.project.outside_party,
            accepted_by=accepted_by,
            accepted_on=accepted_on,
            reference=reference,
            file=next(iter(files), None),
            author=actor,
            author_name=str(actor),
        )
        summary = f"recorded acceptance by {acceptance.party} ({accepted_by}, {accepted_on})"
        data = {"sha256": hashes_of(files)}
        kind = EventKind.OUTSIDE_ACCEPTED
        record(
            revision,
            kind,
            summary,
            actor=actor,
            note=reference,
            data=data,
            vouches=[("acceptance", acceptance.pk)],
        )
    return acceptance


def _review_read(revision: Revision, review_id: int | None) -> Review:
    review = revision.reviews.standing().get()
    if review_id not in (None, review.pk):
        raise WrongStateError("The engineer has written a new review since you opened this one.")
    return review


def _approval(review: Review, outcome: str, adds_conditions: bool, faults: Faults) -> str:
    if review.outcome == Outcome.RETURNED:
        faults.add("outcome", "The engineer returned this. Return it, or send the review back.")
    elif outcome == Outcome.APPROVED and _written(review).filter(carried_from=None).exists():
        faults.add("outcome", "The engineer's conditions cannot be dropped. Approve with them.")
    elif adds_conditions or review.outcome == Outcome.APPROVED_WITH_CONDITIONS:
        return Outcome.APPROVED_WITH_CONDITIONS
    elif outcome != review.outcome:
        faults.add("conditions", "Add at least one condition, or approve without conditions.")
    return outcome


def _written(review: Review) -> QuerySet[Condition]:
    return review.conditions.filter(from_checks=False)


def _check_failures_answered(
    review: Review, added: Sequence[ConditionInput], today: Drift, faults: Faults
) -> None:
    """Again, since a check may have come to fail after the review, or the review be older."""
    fails = today.fails or review.revision.designs.filter(design__status="fail").exists()
    counted = _written(review)
    if today.fails and not review.acknowledgments.filter(token=today.token).exists():
        counted = counted.none()  # the engineer never saw this, so wrote nothing to answer it
    hold_points = {each.hold_point for each in counted}
    hold_points |= {each.hold_point for each in added if each.carried_from is None}
    if fails and hold_points.isdisjoint(BEFORE_CONCRETE):
        faults.add("conditions", f"A check fails, so an approval needs a condition {IN_TIME}.")


def _check_accepted(revision: Revision, faults: Faults) -> None:
    party = revision.submittal.project.outside_party
    if party and not OutsideAcceptance.objects.filter(revision=revision).exists():
        faults.add("outcome", f"Acceptance by {party} must be recorded before approval.")


def _put_in_force(revision: Revision, approved: Revision | None) -> Revision | None:
    """Returns the revision that was in force until now."""
    submittal = revision.submittal
    replaced, submittal.in_force = submittal.in_force, approved
    submittal.save(update_fields=["in_force"])
    return replaced

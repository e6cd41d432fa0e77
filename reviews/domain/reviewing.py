"""The engineer's review."""

from collections.abc import Sequence
from dataclasses import dataclass

from accounts.models import User
from calcs.engine.result import ReviewException
from reviews.domain.acting import acting, move
from reviews.domain.carry_over import (
    DropInput,
    carried,
    drops,
    outstanding_conditions,
    with_carried,
)
from reviews.domain.checklists import ChecklistInput, checklist_answers
from reviews.domain.conditions import (
    ConditionInput,
    add_conditions,
    as_condition,
    clean_conditions,
    tied_to,
)
from reviews.domain.deciding import IN_TIME, conclude
from reviews.domain.designs import current_ids
from reviews.domain.drift import Drift, DriftAnswer, answer_drift, drift_of, record_acknowledgment
from reviews.domain.faults import Faults
from reviews.domain.fingerprints import review_fingerprint
from reviews.domain.history import record
from reviews.domain.vouching import Vouched
from reviews.models import (
    Disposition,
    DroppedCondition,
    EventKind,
    Outcome,
    Review,
    Revision,
    RevisionDesign,
    State,
)
from reviews.models.choices import BEFORE_CONCRETE


@dataclass(frozen=True)
class DispositionInput:
    design: int
    check: str
    reason: str


def exceptions_of(entry: RevisionDesign) -> list[ReviewException]:
    """The design's exceptions, one a key, since one disposition answers all that share it."""
    found: dict[str, ReviewException] = {}
    for exception in entry.design.result.exceptions:
        if first := found.get(exception.key):
            exception = ReviewException(first.key, first.status, f"{first.text} {exception.text}")
        found[exception.key] = exception
    return list(found.values())


def required_conditions(revision: Revision) -> list[ConditionInput]:
    """What the results pass only by, such as a camber. Every approval carries these."""
    entries = list(revision.designs.select_related("design"))
    required = (
        as_condition(draft, entry, len(entries))
        for entry in entries
        for draft in entry.design.result.conditions
    )
    return list(dict.fromkeys(required))


def not_covered_before(revision: Revision) -> str:
    """What the checks of an earlier revision were last said to leave out."""
    decided = Review.objects.filter(decision__revision__submittal=revision.submittal_id)
    said = decided.exclude(not_covered="").order_by("-pk").values_list("not_covered", flat=True)
    return (said.first() if revision.number > 1 else "") or ""


def review(
    revision: Revision,
    *,
    actor: User,
    outcome: str,
    comment: str = "",
    conditions: Sequence[ConditionInput] = (),
    dispositions: Sequence[DispositionInput] = (),
    checklist: Sequence[ChecklistInput] = (),
    dropped: Sequence[DropInput] = (),
    not_covered: str = "",
    drift: DriftAnswer | None = None,
    tie_each: bool = False,
) -> Revision:
    """A missing disposition is refused under the key `dispositions.DESIGN.CHECK`.

    With `tie_each`, or once any condition names its checks, every failing check needs a condition
    of its own, and one without is refused under `ties.DESIGN.CHECK`.
    """
    with acting(revision, "review", actor):
        entries = list(revision.designs.select_related("design"))
        faults = Faults()
        faults.choice("outcome", outcome, Outcome)
        comment = faults.text("comment", comment, _why_comment(outcome, entries))
        not_covered = faults.text("not_covered", not_covered)
        conditions = tied_to(entries, clean_conditions(conditions, faults), faults)
        reasons = _reasons(entries, dispositions, faults)
        terms, acknowledgment = _Terms(conditions), None
        if outcome != Outcome.RETURNED:
            terms = _terms_of_approval(revision, conditions, dropped, faults)
            today = drift_of(revision)
            acknowledgment = answer_drift(today, drift, faults)
            _check_failures_answered(entries, terms.written, today, tie_each, faults)
            _check_outcome(outcome, terms, faults)
            _check_disposed(entries, reasons, faults)
        answers = checklist_answers(revision, checklist, faults)
        faults.refuse()

        move(revision, "review", State.REVIEWED)
        written = revision.reviews.create(
            author=actor,
            author_name=str(actor),
            outcome=Outcome.APPROVED_WITH_CONDITIONS if terms.are_imposed else outcome,
            comment=comment,
            not_covered=not_covered,
        )
        vouches = [("review", written.pk), *terms.store(written, actor)]
        Disposition.objects.bulk_create(
            Disposition(review=written, design_id=design, key=key, reason=reason)
            for (design, key), reason in reasons.items()
        )
        written.checklist.add(*answers, bulk=False)
        record_acknowledgment(acknowledgment, revision, actor, review=written)
        record(
            revision,
            EventKind.REVIEWED,
            f"reviewed revision {revision.number} as {Outcome(written.outcome).label.lower()}",
            actor=actor,
            note=comment,
            data={"outcome": str(written.outcome), "fingerprint": review_fingerprint(written)},
            review=written,
            vouches=vouches,
        )
        if outcome == Outcome.RETURNED and revision.submittal.project.engineers_return:
            conclude(revision, written, actor, Outcome.RETURNED)
    return revision


def failing_checks(entry: RevisionDesign) -> list[str]:
    return [each.key for each in exceptions_of(entry) if each.status == "fail"]


@dataclass(frozen=True)
class _Terms:
    """A review's conditions, by where each comes from."""

    written: Sequence[ConditionInput]
    carried: Sequence[ConditionInput] = ()
    required: Sequence[ConditionInput] = ()
    dropped: Sequence[DroppedCondition] = ()

    @property
    def are_imposed(self) -> bool:
        """Whether the approval has conditions, whatever outcome the engineer chose."""
        repeated = any(each.carried_from for each in self.written)
        return bool(self.carried or self.required or repeated)

    def store(self, written: Review, actor: User) -> list[Vouched]:
        written.dropped.add(*self.dropped, bulk=False)
        return [
            *add_conditions(written, [*self.written, *self.carried], actor),
            *add_conditions(written, self.required, actor, from_checks=True),
            *(("dropped", each.pk) for each in self.dropped),
        ]


def _terms_of_approval(
    revision: Revision,
    conditions: Sequence[ConditionInput],
    dropped: Sequence[DropInput],
    faults: Faults,
) -> _Terms:
    outstanding = outstanding_conditions(revision)
    dropping = drops(outstanding, dropped, faults)
    gone = [each.condition for each in dropping]
    carrying = [carried(each, revision) for each in outstanding if each not in gone]
    required, carrying = with_carried(required_conditions(revision), carrying)
    repeats = {(each.text, each.hold_point) for each in required}
    own = [
        each
        for each in conditions
        if (each.text, each.hold_point) not in repeats or each.checks or each.figures
    ]
    own, carrying = with_carried(own, carrying)
    return _Terms(own, carrying, required, dropping)


def _why_comment(outcome: str, entries: Sequence[RevisionDesign]) -> str:
    if outcome == Outcome.RETURNED:
        return "Give the reason for returning it."
    return "" if entries else "There is no design here to check. Say what your approval rests on."


def _check_outcome(outcome: str, terms: _Terms, faults: Faults) -> None:
    if outcome == Outcome.APPROVED_WITH_CONDITIONS and not (terms.written or terms.are_imposed):
        faults.add("conditions", "Give at least one condition, or approve without conditions.")
    if outcome == Outcome.APPROVED and terms.written:
        faults.add("outcome", "You have given conditions: approve with conditions, or remove them.")


def _check_failures_answered(
    entries: Sequence[RevisionDesign],
    written: Sequence[ConditionInput],
    today: Drift,
    tie_each: bool,
    faults: Faults,
) -> None:
    """A condition due only before removal would let concrete onto work that fails."""
    in_time = [each for each in written if each.hold_point in BEFORE_CONCRETE]
    failing = [(entry, key) for entry in entries for key in failing_checks(entry)]
    if failing and (tie_each or any(each.checks for each in written)):
        answered = {check for each in in_time for check in each.checks}
        for entry, key in failing:
            if (entry.pk, key) not in answered:
                message = f"{key} fails in “{entry}”, so it needs a condition {IN_TIME}."
                faults.add(f"ties.{entry.pk}.{key}", message)
    elif (failing or today.fails) and not in_time:
        when = "" if failing else " today"
        faults.add(
            "conditions", f"A check fails{when}, so an approval needs a condition {IN_TIME}."
        )


def _reasons(
    entries: Sequence[RevisionDesign], dispositions: Sequence[DispositionInput], faults: Faults
) -> dict[tuple[int, str], str]:
    """Blank reasons are left out. A reason may also be given for what is not an exception."""
    results = {entry.pk: entry.design.result for entry in entries}
    known = {
        (design, item.key)
        for design, result in results.items()
        for item in (*result.checks, *result.warnings)
    }
    current = current_ids(entries)
    reasons = {}
    for index, given in enumerate(dispositions):
        place = current.get(given.design, 0), given.check.removeprefix("/")
        if given.design not in current:
            faults.add(f"dispositions.{index}.design", "This revision has no such design.")
        elif place not in known:
            faults.add(f"dispositions.{index}.check", "This design has no such check or warning.")
        elif reason := faults.text(f"dispositions.{place[0]}.{place[1]}", given.reason):
            reasons[place] = reason
    return reasons


def _check_disposed(
    entries: Sequence[RevisionDesign], reasons: dict[tuple[int, str], str], faults: Faults
) -> None:
    for entry in entries:
        for exception in exceptions_of(entry):
            faults.text(
                f"dispositions.{entry.pk}.{exception.key}",
                reasons.get((entry.pk, exception.key), ""),
                f"To approve, say why you accept {exception.key} in “{entry}”.",
            )

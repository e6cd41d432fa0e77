"""The engineer's review."""

from collections.abc import Sequence
from dataclasses import dataclass

from accounts.models import User
from calcs.engine.result import ReviewException
from reviews.domain.acting import acting, move
from reviews.domain.checklists import ChecklistInput, checklist_answers
from reviews.domain.conditions import ConditionInput, add_conditions, as_condition, clean_conditions
from reviews.domain.faults import Faults
from reviews.domain.fingerprints import review_fingerprint
from reviews.domain.history import record
from reviews.models import (
    Disposition,
    EventKind,
    Outcome,
    Revision,
    RevisionDesign,
    State,
)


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


def review(
    revision: Revision,
    *,
    actor: User,
    outcome: str,
    comment: str = "",
    conditions: Sequence[ConditionInput] = (),
    dispositions: Sequence[DispositionInput] = (),
    checklist: Sequence[ChecklistInput] = (),
) -> Revision:
    """A missing disposition is refused under the key `dispositions.DESIGN.CHECK`."""
    with acting(revision, "review", actor):
        entries = list(revision.designs.select_related("design"))
        faults = Faults()
        faults.choice("outcome", outcome, Outcome)
        comment = faults.text("comment", comment, _why_comment(outcome, entries))
        conditions = clean_conditions(conditions, faults)
        reasons = _reasons(entries, dispositions, faults)
        required = [] if outcome == Outcome.RETURNED else required_conditions(revision)
        conditions = [condition for condition in conditions if condition not in required]
        if outcome != Outcome.RETURNED:
            _check_approval(entries, outcome, bool(conditions), bool(required), faults)
            _check_disposed(entries, reasons, faults)
        answers = checklist_answers(revision, checklist, faults)
        faults.refuse()

        move(revision, "review", State.REVIEWED)
        if required:
            outcome = Outcome.APPROVED_WITH_CONDITIONS
        written = revision.reviews.create(
            author=actor, author_name=str(actor), outcome=outcome, comment=comment
        )
        add_conditions(written, conditions, actor)
        add_conditions(written, required, actor, from_checks=True)
        Disposition.objects.bulk_create(
            Disposition(review=written, design_id=design, key=key, reason=reason)
            for (design, key), reason in reasons.items()
        )
        written.checklist.add(*answers, bulk=False)
        record(
            revision,
            EventKind.REVIEWED,
            f"reviewed revision {revision.number} as {Outcome(outcome).label.lower()}",
            actor=actor,
            note=comment,
            data={"outcome": str(outcome), "fingerprint": review_fingerprint(written)},
            review=written,
        )
    return revision


def _why_comment(outcome: str, entries: Sequence[RevisionDesign]) -> str:
    if outcome == Outcome.RETURNED:
        return "Give the reason for returning it."
    return "" if entries else "There is no design here to check. Say what your approval rests on."


def _check_approval(
    entries: Sequence[RevisionDesign],
    outcome: str,
    written: bool,
    required: bool,
    faults: Faults,
) -> None:
    if not written and any(entry.design.status == "fail" for entry in entries):
        faults.add("conditions", "A check fails, so an approval needs at least one condition.")
    if outcome == Outcome.APPROVED_WITH_CONDITIONS and not (written or required):
        faults.add("conditions", "Give at least one condition, or approve without conditions.")
    if outcome == Outcome.APPROVED and written:
        faults.add("outcome", "You have given conditions: approve with conditions, or remove them.")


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
    current = _current_ids(entries)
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


def _current_ids(entries: Sequence[RevisionDesign]) -> dict[int, int]:
    """A design that was carried over also answers to the ids that it had before."""
    by_lineage = {entry.lineage: entry.pk for entry in entries}
    kin = RevisionDesign.objects.filter(lineage__in=by_lineage).values_list("pk", "lineage")
    return {pk: by_lineage[lineage] for pk, lineage in kin}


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

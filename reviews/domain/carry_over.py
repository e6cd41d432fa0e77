"""The conditions of one approval pass to the next, unless a reviewer drops them with a reason."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from reviews.domain.conditions import ConditionInput, as_input
from reviews.domain.designs import current_ids
from reviews.domain.faults import Faults
from reviews.models import Condition, DroppedCondition, Review, Revision


@dataclass(frozen=True)
class DropInput:
    """A condition of the earlier approval, by its id, and why it no longer applies."""

    condition: int
    reason: str


def outstanding_conditions(revision: Revision) -> list[Condition]:
    """Those of earlier approvals that are open, recur or limit a pour, and are not yet answered."""
    if revision.number < 2:
        return []
    approvals = Review.objects.approvals().filter(
        revision__submittal=revision.submittal_id, revision__number__lt=revision.number
    )
    written = Condition.objects.unanswered(approvals)
    return [
        each
        for each in written.select_related("review__revision")
        if each.every_pour or each.closed_at is None or each.limits
    ]


def unanswered_conditions(review: Review) -> list[Condition]:
    """Outstanding, and neither carried nor dropped: as when one is reopened after the review.

    One that was tightened after the review carried it is not carried as it now stands.
    """
    dropped = set(review.dropped.values_list("condition", flat=True))
    copies = {each.carried_from_id: each.limits for each in review.conditions.all()}

    def is_carried(condition: Condition) -> bool:
        copy = copies.get(condition.pk)
        return copy is not None and copy.tightened(condition.added_figures) == copy

    outstanding = outstanding_conditions(review.revision)
    return [each for each in outstanding if not (each.pk in dropped or is_carried(each))]


def drops(
    outstanding: Sequence[Condition], given: Sequence[DropInput], faults: Faults
) -> list[DroppedCondition]:
    """Unsaved rows. A missing reason is refused under the key `dropped.ID`."""
    by_id = {each.pk: each for each in outstanding}
    dropped = {}
    for index, each in enumerate(given):
        if condition := by_id.get(each.condition):
            why = f"Say why condition {condition.number} no longer applies."
            reason = faults.text(f"dropped.{condition.pk}", each.reason, why)
            dropped[condition.pk] = DroppedCondition(condition=condition, reason=reason)
        else:
            faults.add(
                f"dropped.{index}.condition", "This is not a condition that would carry over."
            )
    return list(dropped.values())


def carried(condition: Condition, revision: Revision) -> ConditionInput:
    """The condition as it reads on `revision`, tied to the same checks of the same designs."""
    current = current_ids(list(revision.designs.all())) if condition.checks else {}
    checks = tuple((current[design], key) for design, key in condition.checks if design in current)
    return replace(as_input(condition), checks=checks, carried_from=condition.pk)


def with_carried(
    written: Sequence[ConditionInput], carrying: Sequence[ConditionInput]
) -> tuple[list[ConditionInput], list[ConditionInput]]:
    """A written condition that repeats a carried one takes its place. Returns both lists.

    One with looser figures does not, so that no limit is loosened without being dropped.
    """
    merged, left = list(written), []
    for earlier in carrying:
        repeats = ((index, _repeating(each, earlier)) for index, each in enumerate(merged))
        for index, repeat in repeats:
            if repeat:
                merged[index] = repeat
                break
        else:
            left.append(earlier)
    return merged, left


def _repeating(new: ConditionInput, earlier: ConditionInput) -> ConditionInput | None:
    """The two as one, if the new has the same words and is no looser."""
    if new.carried_from or (new.text, new.hold_point) != (earlier.text, earlier.hold_point):
        return None
    both = replace(
        new,
        every_pour=new.every_pour or earlier.every_pour,
        max_rate=new.max_rate or earlier.max_rate,
        min_temperature=new.min_temperature or earlier.min_temperature,
        mix=new.mix or earlier.mix,
        figures_only=earlier.figures_only,
        carried_from=earlier.carried_from,
    )
    now, was = both.limits, earlier.limits
    is_looser = (
        (now.max_rate or math.inf) > (was.max_rate or math.inf)
        or (now.min_temperature or 0) < (was.min_temperature or 0)
        or earlier.mix not in both.mix
    )
    return None if is_looser else both

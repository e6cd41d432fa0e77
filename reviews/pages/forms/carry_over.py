"""The engineer's choice on each outstanding condition of the earlier approval."""

from collections.abc import Iterable
from dataclasses import dataclass

from django import forms

from reviews.domain.carry_over import DropInput, carried, outstanding_conditions
from reviews.domain.conditions import ConditionInput
from reviews.models import Condition, DroppedCondition
from reviews.pages.forms.fields import Pick, Text
from reviews.pages.forms.verdict import VerdictForm

CARRY = "carry"
DROP = "drop"


@dataclass(frozen=True)
class OutstandingRow:
    condition: Condition
    choice: forms.BoundField
    reason: forms.BoundField

    @property
    def is_dropped(self) -> bool:
        return bool(self.choice.value() == DROP)


class CarryOverForm(VerdictForm):
    """A condition is carried over unless the post says to drop it."""

    def prepare(self) -> None:
        super().prepare()
        self.outstanding = [self._choice(each) for each in outstanding_conditions(self.revision)]

    def _choice(self, condition: Condition) -> OutstandingRow:
        choice = f"outstanding-{condition.pk}"
        reason = f"dropped.{condition.pk}"
        about = f"condition {condition.number} of revision {condition.review.revision.number}"
        self.fields[choice] = Pick(about.capitalize(), [(CARRY, "Carry"), (DROP, "Drop")])
        self.fields[choice].required = False
        self.fields[reason] = Text(f"Why {about} no longer applies")
        self.fields[reason].widget.attrs["rows"] = 2
        if self.data.get(choice) == DROP:
            self.needed[reason] = "Give your reason, or carry it over."
        return OutstandingRow(condition, self[choice], self[reason])

    def start_drops_from(self, dropped: Iterable[DroppedCondition]) -> None:
        for each in dropped:
            self.initial[f"outstanding-{each.condition_id}"] = DROP
            self.initial[f"dropped.{each.condition_id}"] = each.reason

    def carried_over(self) -> list[ConditionInput]:
        kept = (row.condition for row in self.outstanding if not row.is_dropped)
        return [carried(each, self.revision) for each in kept]

    def given_drops(self) -> list[DropInput]:
        return [
            DropInput(row.condition.pk, self.cleaned_data[row.reason.name])
            for row in self.outstanding
            if row.is_dropped
        ]

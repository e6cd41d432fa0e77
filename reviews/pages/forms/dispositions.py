"""The engineer's answer to each exception: a disposition, and for a failing check a condition."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from django import forms

from calcs.outline import Finding, findings
from reviews.domain import reviewing
from reviews.domain.advice import advice_for
from reviews.domain.conditions import ConditionInput
from reviews.models import RevisionDesign
from reviews.models.choices import BEFORE_CONCRETE
from reviews.pages.finding import design_anchor
from reviews.pages.forms.condition_rows import ConditionRow, TiedCondition
from reviews.pages.forms.fields import Text
from reviews.pages.forms.verdict import VerdictForm
from reviews.pages.panels import check_in_words


@dataclass(frozen=True)
class DispositionRow:
    """Only a check that fails has a `tie`, its own condition, and `fixes` to fill it with."""

    entry: RevisionDesign
    key: str
    findings: list[Finding]
    field: forms.BoundField
    tie: forms.BoundField | None
    fixes: dict[str, str]

    @property
    def prefix(self) -> str:
        return design_anchor(self.entry.pk)

    @property
    def check(self) -> tuple[int, str]:
        return self.entry.pk, self.key


class DispositionsForm(VerdictForm):
    def prepare(self) -> None:
        super().prepare()
        self.dispositions = [
            self._disposition(entry, index, exception.key, fails=exception.status == "fail")
            for entry in self.revision.designs.select_related("design")
            for index, exception in enumerate(reviewing.exceptions_of(entry))
        ]
        self.ties = {row.check: row.tie.name for row in self.dispositions if row.tie is not None}
        self.first_tie = next(iter(self.ties.values()), "")
        # A post with no place for them is held to the lesser rule: one condition in time.
        self.ties_each = any(f"{name}.text" in self.data for name in self.ties.values())
        if self.ties_each:
            message = "This check fails, so an approval needs a condition that answers it."
            self.needed |= dict.fromkeys(self.ties.values(), message)

    def _disposition(
        self, entry: RevisionDesign, index: int, key: str, *, fails: bool
    ) -> DispositionRow:
        name = self.aliases[f"dispositions.{entry.pk}.{key}"] = f"disposition-{entry.pk}-{index}"
        self.fields[name] = Text(f"Disposition of {check_in_words(key)}")
        self.fields[name].widget.attrs["rows"] = 2
        self.needed[name] = "To approve, say why you accept this."
        found = [each for each in findings(entry.design.result) if each.key == key]
        if not fails:
            return DispositionRow(entry, key, found, self[name], None, {})
        tie = self.aliases[f"ties.{entry.pk}.{key}"] = f"tie-{entry.pk}-{index}"
        self.fields[tie] = TiedCondition(f"Condition for {check_in_words(key)}")
        offered = {each.key for each in self.fixes}
        fixes = {fix: text for fix, text in _fixes_for(entry, key).items() if fix in offered}
        return DispositionRow(entry, key, found, self[name], self[tie], fixes)

    def start_ties_from(self, conditions: Iterable[ConditionInput]) -> list[ConditionInput]:
        """Fill each empty place with a condition that names its check. Returns those not used."""
        unused = []
        for condition in conditions:
            places = [self.ties[check] for check in condition.checks if check in self.ties]
            empty = [name for name in places if name not in self.initial]
            if empty and condition.hold_point in BEFORE_CONCRETE:
                self.initial.update(dict.fromkeys(empty, ConditionRow.of(condition)))
            else:
                unused.append(condition)
        return unused

    def given_dispositions(self) -> list[reviewing.DispositionInput]:
        return [
            reviewing.DispositionInput(*row.check, self.cleaned_data[row.field.name])
            for row in self.dispositions
        ]

    def given_conditions(self) -> list[ConditionInput]:
        """The numbered rows come first, so that they keep their numbers."""
        conditions = list(self.cleaned_data["conditions"])
        for check, name in self.ties.items():
            condition = self.cleaned_data[name]
            if condition and not (self.is_return and self._is_earlier_wording(condition)):
                self.aliases[f"conditions.{len(conditions)}"] = name
                conditions.append(replace(condition, checks=(check,)))
        return conditions

    def _is_earlier_wording(self, condition: ConditionInput) -> bool:
        """Whether the page filled it in. That is no part of a return."""
        return any(
            condition.text == self.initial[name].text
            for name in self.ties.values()
            if name in self.initial
        )

    def _place(self, key: str, message: str) -> None:
        for row in self.dispositions:
            if key.partition(".")[2] == f"{row.entry.pk}.{row.key}":
                message = message.replace(row.key, check_in_words(row.key), 1)
        super()._place(key, message)


def _fixes_for(entry: RevisionDesign, key: str) -> dict[str, str]:
    """The fixes for the check's member, each under the key of its suggested condition."""
    member = key.rpartition("/")[0]
    advised = enumerate(advice_for(entry).fixes)
    return {f"fix.{entry.pk}.{index}": fix.text for index, fix in advised if fix.member == member}

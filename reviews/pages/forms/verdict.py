"""What a review and a decision share: conditions, an outcome and a comment."""

import re

from accounts.models import Agency
from reviews.domain.advice import suggested_conditions
from reviews.domain.library import standard_conditions
from reviews.models import Outcome
from reviews.pages.forms.condition_rows import Conditions
from reviews.pages.forms.drift import DriftForm
from reviews.pages.forms.fields import Pick, Text


class VerdictForm(DriftForm):
    """`needed` names the fields that an approval needs and a return does not, each with why.

    They are asked for here so that all that is missing is told at once, in the page's own words.
    """

    conditions = Conditions("Conditions")
    comment = Text("Comment", "The contractor reads it. A return needs its reason.", required=False)

    def prepare(self) -> None:
        super().prepare()
        self.labels = dict(Agency.current().outcome_labels)
        suggested = suggested_conditions(self.revision)
        self.fixes = [each for each in suggested if each.source == "fix"]
        self.assumed = [each for each in suggested if each.source != "fix"]
        self.standard = standard_conditions()
        self.needed: dict[str, str] = {}
        if self.drift:
            self.fields["drift_reason"].help_text += " A return needs no reason here."
            self.needed["drift_reason"] = "To approve, say why the work may go on as it is."

    def offer(self, *outcomes: str) -> None:
        choices = [(outcome, self.labels[outcome]) for outcome in outcomes]
        self.fields["outcome"] = Pick("Outcome", choices, radio=True)

    @property
    def is_return(self) -> bool:
        return bool(self["outcome"].value() == Outcome.RETURNED)

    @property
    def lets_work_go_on(self) -> bool:
        return "outcome" in self.cleaned_data and not self.is_return

    def tell_if_conditional(self, signed: str) -> None:
        """Say so where a plain approval was chosen, and one with conditions was `signed`."""
        chosen = self.cleaned_data["outcome"]
        if (chosen, signed) == (Outcome.APPROVED, Outcome.APPROVED_WITH_CONDITIONS):
            self.done += (
                f" You chose “{self.labels[chosen]}”, but it is signed as “{self.labels[signed]}”,"
                " because conditions are carried over or required by the checks."
            )

    def clean(self) -> None:
        if self.lets_work_go_on and not self.too_late:
            for name, message in self.needed.items():
                if name in self.cleaned_data and not self.cleaned_data[name]:
                    self.add_error(name, message)
        super().clean()

    def _place(self, key: str, message: str) -> None:
        """A condition that has a field of its own is aliased as `conditions.INDEX`."""
        if row := re.match(r"(conditions\.([0-9]+))\.", key):
            if row[1] in self.aliases:
                key = row[1]
            else:
                key = "conditions"
                message = f"Condition {int(row[2]) + 1}: {message}"
        super()._place(key, message)

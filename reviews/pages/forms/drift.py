"""The acknowledgment that a signer gives where today's results are worse than the frozen ones."""

from django import forms

from reviews.domain.drift import DriftAnswer, drift_of
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.fields import Text


class DriftForm(ActionForm):
    """Has `drift_token` and `drift_reason` only where there is `drift`."""

    def prepare(self) -> None:
        super().prepare()
        self.drift = drift_of(self.revision)
        self.read_token = self.data.get("drift_token", "")
        if not self.drift:
            return
        self.fields["drift_token"] = forms.CharField(widget=forms.HiddenInput, required=False)
        self.fields["drift_reason"] = Text(
            "I have read today’s results. The work may go on because",
            "This goes in the sealed record, with both results.",
        )
        self.aliases |= {"drift": "drift_reason", "drift.reason": "drift_reason"}
        self.initial["drift_token"] = self.drift.token
        if self.is_bound:  # shown again, it shows today's results and so carries their token
            self.data = self.data.copy()  # type: ignore[attr-defined]  # a QueryDict
            self.data["drift_token"] = self.drift.token

    @property
    def lets_work_go_on(self) -> bool:
        return True

    def clean(self) -> None:
        """Told now, since the form comes back with the new token whatever else is wrong."""
        is_stale = self.drift and self.read_token not in ("", self.drift.token)
        if is_stale and self.lets_work_go_on and "drift_reason" in self.cleaned_data:
            message = "Today’s results have changed since you read them. Read them again."
            self.add_error("drift_reason", message)
        super().clean()

    def drift_answer(self) -> DriftAnswer:
        return DriftAnswer(self.read_token, self.cleaned_data.get("drift_reason", ""))

"""The forms ask for nothing to be present: the domain says what is missing, and why it matters."""

from typing import Any

from django import forms

from calcs.criteria_sets.listing import ListedRule, setting_text
from calcs.engine.criteria import BUILT_IN
from materials.models import EvidenceKind, ProductKind


class Text(forms.CharField):
    def validate(self, value: Any) -> None:
        """A blank is left for the domain to refuse."""


class Choice(forms.ChoiceField):
    def validate(self, value: Any) -> None:
        """So is a choice that was not made, or not offered."""


class DeriveForm(forms.Form):
    base = Choice(
        label="Start from", choices=[(name, each.title) for name, each in BUILT_IN.items()]
    )
    title = Text(help_text="As it should read in lists, such as County bridge standard, 2027.")
    name = Text(label="Short name", help_text="For reports and the API, such as county-2027.")


class ReasonForm(forms.Form):
    reason = Text(widget=forms.Textarea({"rows": 2}))


class ConfirmForm(forms.Form):
    reason = Text(
        label="Where you read it",
        help_text="The standard, its edition and the clause.",
        widget=forms.Textarea({"rows": 2}),
    )


class ChangeForm(forms.Form):
    value: forms.Field = Text(label="New value")
    no_limit = forms.BooleanField(label="Apply no such limit or load", required=False)
    reason = Text(
        help_text="Reports cite it as the value's source.", widget=forms.Textarea({"rows": 2})
    )

    def __init__(self, data: Any, listed: ListedRule, **options: Any) -> None:
        super().__init__(data, **options)
        rule = listed.rule
        if rule.choices:
            choices = [(choice, choice) for choice in rule.choices]
            self.fields["value"] = Choice(label="New value", choices=choices, initial=rule.value)
        else:
            most = setting_text(rule.high, rule.unit)
            self.fields["value"].help_text = f"From {setting_text(rule.low, '')} to {most}."
        if not rule.optional:
            del self.fields["no_limit"]

    def clean(self) -> dict[str, Any]:
        if self.cleaned_data.pop("no_limit", False):
            if self.cleaned_data.get("value"):
                self.add_error("value", "Give a value, or apply no limit, but not both.")
            self.cleaned_data["value"] = None
        return self.cleaned_data


class ProductForm(forms.Form):
    name = Text(help_text="Contractors pick it by this name, so include the model and size.")
    maker = forms.CharField(required=False)
    kind = Choice(choices=[("", "Choose a kind"), *ProductKind.choices])
    rating = Text(
        label="Safe working rating",
        help_text="Not the ultimate one. With its unit: 9,000 lb for hardware, 1,000 psf for a "
        "panel or round form, 400 plf for a joist.",
    )
    both_sides = forms.BooleanField(
        label="The rating is for both sides together",
        help_text="As with many hangers. Each side is then allowed half.",
        required=False,
    )
    rated_span = forms.CharField(
        label="Longest span at this rating",
        help_text="Needed for a panel, a stay-in-place form or a joist, such as 24 in.",
        required=False,
    )
    evidence_kind = Choice(
        label="Kind of evidence", choices=EvidenceKind.choices, widget=forms.RadioSelect
    )
    evidence = Text(
        help_text="Who issued it, its date and the page. Reports cite this.",
        widget=forms.Textarea({"rows": 2}),
    )
    document = forms.FileField(
        label="A copy, as a PDF",
        required=False,
        widget=forms.FileInput({"accept": "application/pdf"}),
    )

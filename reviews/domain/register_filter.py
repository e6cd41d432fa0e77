"""The register's query string, read one way for the page, the export and the API."""

from django import forms

from formcheck.errors import RuleBrokenError
from formcheck.limits import MAX_ID, MAX_NAME_LENGTH, MAX_REGISTER_PAGE
from reviews.domain.actions import PARTIES
from reviews.domain.register import SORTS, RegisterQuery
from reviews.models import State

HOLDERS = [("me", "Me"), *((role.value, role.label) for role in PARTIES)]
SORT_KEYS = [sign + key for key in SORTS for sign in ("", "-")]


class RegisterFilter(forms.Form):
    """Each field has the name of the RegisterQuery field that it fills."""

    search = forms.CharField(
        required=False, max_length=MAX_NAME_LENGTH, help_text="Number, title, section or firm."
    )
    project = forms.IntegerField(required=False, min_value=1, max_value=MAX_ID)
    firm = forms.IntegerField(required=False, min_value=1, max_value=MAX_ID)
    state = forms.ChoiceField(required=False, choices=[("", "Any state"), *State.choices])
    holder = forms.ChoiceField(label="Held by", required=False, choices=[("", "Anyone"), *HOLDERS])
    overdue = forms.BooleanField(required=False)
    in_force = forms.BooleanField(label="Approval in force", required=False)
    sort = forms.ChoiceField(required=False, choices=[(key, key) for key in SORT_KEYS])
    page = forms.IntegerField(required=False, min_value=1, max_value=MAX_REGISTER_PAGE)

    def query(self) -> RegisterQuery:
        if not self.is_valid():
            raise RuleBrokenError({field: str(errors[0]) for field, errors in self.errors.items()})
        return RegisterQuery(**{name: value for name, value in self.cleaned_data.items() if value})

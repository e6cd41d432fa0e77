from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError

from accounts.models import Agency, Firm, User
from calcs.criteria_sets.lookup import criteria_choices
from formcheck.errors import RuleBrokenError
from reviews.administration.agency import AGENCY_SETTINGS, holiday_list, time_zones
from reviews.administration.people import PERSON_SETTINGS
from reviews.domain.projects import SETTINGS as PROJECT_SETTINGS
from reviews.models import Project, Role


@contextmanager
def errors_on(form: forms.BaseForm) -> Iterator[None]:
    """Show a broken rule beside its field."""
    try:
        yield
    except RuleBrokenError as refusal:
        for field, message in refusal.errors.items():
            form.add_error(field if field in form.fields else None, message)


class FirmForm(forms.Form):
    name = forms.CharField(label="Name of the firm")


class PersonForm(forms.ModelForm[User]):
    firm = forms.ModelChoiceField(
        Firm.objects.all(),
        required=False,
        empty_label="None: the agency's own staff",
        help_text="Their own employer. A contractor needs one, and sees only its submittals.",
    )

    class Meta:
        model = User
        fields: tuple[str, ...] = PERSON_SETTINGS
        labels: ClassVar = {"name": "Full name", "is_administrator": "Administrator"}
        help_texts: ClassVar = {
            "name": "As it should appear on signed records.",
            "is_administrator": "Manages people, projects and settings. Gives no say in a review.",
        }


class InvitationForm(PersonForm):
    class Meta(PersonForm.Meta):
        fields = ("email", *PERSON_SETTINGS)


class ProjectForm(forms.ModelForm[Project]):
    criteria = forms.ChoiceField(
        label="Criteria set",
        choices=criteria_choices,
        help_text="A change checks drafts again. Submitted revisions keep the values they used.",
    )

    class Meta:
        model = Project
        fields = PROJECT_SETTINGS


class PersonChoice(forms.ModelChoiceField[User]):
    def label_from_instance(self, obj: User) -> str:
        return f"{obj} ({obj.firm or obj.email})"


def seat_choices() -> list[tuple[str, object]]:
    """The roles, then `contractor.ID` for the outside engineer of each firm."""
    outside = [
        (f"{Role.CONTRACTOR}.{firm.pk}", f"Outside engineer for {firm}")
        for firm in Firm.objects.order_by("name")
    ]
    group = [("A contractor’s outside engineer", outside)] if outside else []
    return [("", "Choose a role"), *Role.choices, *group]


class RoleForm(forms.Form):
    person = PersonChoice(
        User.objects.filter(is_active=True).select_related("firm"), empty_label="Choose a person"
    )
    role = forms.ChoiceField(choices=seat_choices)

    def clean_role(self) -> str:
        role, _, firm = str(self.cleaned_data["role"]).partition(".")
        self.cleaned_data["acts_for"] = Firm.objects.get(pk=firm) if firm else None
        return role


class HolidaysField(forms.CharField):
    widget = forms.Textarea({"rows": 5})

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        days = []
        for number, line in enumerate(super().clean(value).splitlines(), 1):
            try:
                days.append(forms.DateField(required=False).clean(line.strip()))
            except ValidationError:
                raise ValidationError(f"Line {number} is not a date: {line[:40]}") from None
        return holiday_list(filter(None, days))


class AgencyForm(forms.ModelForm[Agency]):
    time_zone = forms.ChoiceField(
        choices=lambda: [(zone, zone.replace("_", " ")) for zone in time_zones()],
        help_text="For due dates, and for times on pages and reports.",
    )
    holidays = HolidaysField(
        required=False,
        help_text="One date a line, as 2027-07-05 or 7/5/2027. Working days leave these out.",
    )

    class Meta:
        model = Agency
        fields = AGENCY_SETTINGS
        labels: ClassVar = {
            "name": "Name of the agency",
            "approved_label": "Your words for “Approved”",
            "approved_with_conditions_label": "Your words for “Approved with conditions”",
            "returned_label": "Your words for “Returned”",
            "require_totp": "Require everyone to use an authenticator app",
        }
        help_texts: ClassVar = {
            "disclaimer": "Printed on each report made from now on.",
            "require_totp": "Anyone without one, you included, must add one before going on.",
        }
        widgets: ClassVar = {"disclaimer": forms.Textarea({"rows": 4})}


class LogoForm(forms.Form):
    logo = forms.FileField(
        label="New logo",
        help_text="PNG or JPEG. Shown at sign-in and on reports.",
        widget=forms.FileInput({"accept": "image/png,image/jpeg"}),
    )

"""Forms about one pour: how each finds its pour, and those that plan, change and cancel one."""

from typing import Any

from django import forms
from django.http import Http404, HttpRequest
from django.urls import reverse

from formcheck.errors import RuleBrokenError
from reviews.domain import pours
from reviews.domain.site import PourState, Site, site_of
from reviews.models import Pour
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.fields import Day, Line, Pick, Text
from reviews.pages.pour_rows import rows_for


class SiteForm(ActionForm):
    """Leads back to its `pour`, where it has one."""

    lands_on = "submittal_conditions"
    template = "reviews/forms/site.html"
    pour: Pour | None = None
    names_its_pour = True

    @property
    def subject(self) -> Pour | None:
        """The pour, for a template, where `form.pour` would be the field of that name."""
        return self.pour

    def next_url(self) -> str:
        return reverse("pour", args=[self.pour.pk]) if self.pour else super().next_url()


class PourForm(SiteForm):
    """For the pour that the address names, or else the only one that it could be for.

    Among several, the page offers `choices` in place of the form.
    """

    def candidates(self, site: Site) -> list[PourState]:
        raise NotImplementedError

    def prepare(self) -> None:
        super().prepare()
        site = site_of(self.revision.submittal)
        found = self._named(site) or self.candidates(site)
        self.state = found[0] if len(found) == 1 else None
        if self.state:
            # Sent back with the form, so that a page left open never acts on another pour.
            self.pour = self.state.pour
            self.fields["pour"] = forms.CharField(widget=forms.HiddenInput, required=False)
            self.initial["pour"] = self.pour.number
        elif found and self.is_bound:
            numbered = [(each.pour.number, str(each.pour)) for each in found]
            self.fields["pour"] = Pick("Which pour", numbered, radio=True)
        elif found:
            self.choices = rows_for(self.actor, found)

    def given(self, *names: str) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in names}

    def _named(self, site: Site) -> list[PourState]:
        named = self.request.GET.get("pour") or self.data.get("pour")
        if not named:
            return []
        try:
            return [site.state_of(pours.find_pour(self.revision.submittal, named))]
        except RuleBrokenError:
            raise Http404 from None


class PlanPourForm(SiteForm):
    action, heading = "plan_pour", "Plan a pour"
    explanation = "Each pour gets a number, and its own certification, inspection and release."
    button, done = "Plan the pour", "The pour is planned."

    name = Line("Name or location", "Such as “East wall, lift 2”.", required=False)
    date = Day("Date of the pour", required=False)

    def perform(self) -> None:
        name, day = self.cleaned_data["name"], self.cleaned_data["date"]
        self.pour = pours.plan_pour(self.revision, actor=self.actor, name=name, on=day)


class PlannedPourForm(SiteForm):
    pour: Pour

    def __init__(self, request: HttpRequest, pour: Pour) -> None:
        self.pour = pour
        super().__init__(request, pours.revision_for(pour))


class ChangePourForm(PlannedPourForm):
    action, heading = "change_pour", "Change the pour"
    explanation = "Once a named pour has papers, only its date can change."
    button, done = "Save the pour", "The pour is saved."

    name = Line("Name or location", required=False)
    date = Day("Date of the pour", required=False)

    def prepare(self) -> None:
        self.initial = {"name": self.pour.name, "date": self.pour.date}

    def perform(self) -> None:
        name, day = self.cleaned_data["name"], self.cleaned_data["date"]
        pours.change_pour(self.pour, actor=self.actor, name=name, on=day)


class CancelPourForm(PlannedPourForm):
    action, heading = "cancel_pour", "Cancel the pour"
    explanation = "For a pour that will not be made. Its papers stay on record, and serve no other."
    button, done = "Cancel the pour", "The pour is canceled."
    dangerous = True

    reason = Text("Why it will not be poured")

    def perform(self) -> None:
        pours.cancel_pour(self.pour, actor=self.actor, reason=self.cleaned_data["reason"])

"""Showing that a condition is met, closing it, reopening it, and tightening it."""

from django.http import HttpRequest

from reviews.domain import closing
from reviews.domain.figures import add_figures
from reviews.domain.site import PourState, Site
from reviews.models import Condition
from reviews.pages.forms.condition_rows import BAD_RATE, BAD_TEMPERATURE, read_figure
from reviews.pages.forms.fields import Line, Photos, Text
from reviews.pages.forms.pours import PourForm


class ConditionForm(PourForm):
    """A condition that is due once is for no pour, though its form may lead back to one."""

    template = "reviews/forms/condition.html"
    when_closed = False

    def __init__(self, request: HttpRequest, condition: Condition) -> None:
        self.condition, self.names_its_pour = condition, condition.every_pour
        super().__init__(request, condition.review.revision)
        self.heading = self.heading.format(condition.number)

    def candidates(self, site: Site) -> list[PourState]:
        if not self.condition.every_pour:
            return []
        return [
            each
            for each in site.unfinished
            if each.revision_id == self.revision.pk
            and bool(self.condition.closing_for(each.pour)) == self.when_closed
        ]


class EvidenceForm(ConditionForm):
    action, heading = "add_evidence", "Evidence for condition {}"
    explanation = "Give a note, photos or both. The project engineer then signs it off."
    button, done = "Add the evidence", "The evidence is on file."

    note = Text("What was done", required=False)
    photos = Photos("Photos", "JPEG or PNG.", required=False)

    def perform(self) -> None:
        given = self.given("note", "photos")
        added = closing.add_evidence(self.condition, actor=self.actor, pour=self.pour, **given)
        self.pour = self.pour or added.pour  # which the evidence may have opened


class CloseConditionForm(ConditionForm):
    action, heading = "close_condition", "Close condition {}"
    explanation = "Close it once you are satisfied that it is met."
    button, done = "Close the condition", "The condition is closed."

    def prepare(self) -> None:
        super().prepare()
        label = "How you know that it is met"
        if self.condition.limits:
            label = "How you know that the crew will keep to it"
            self.heading, self.button = "Confirm condition {}", "Confirm the condition"
            self.explanation = "Confirm that the crew is set to keep to it. It goes on binding."
            self.done = "The condition is confirmed. It binds during the pour."
        if not self.condition.every_pour:
            verb = "confirms" if self.condition.limits else "closes"
            only = f", not only for {self.pour}" if self.pour else ""
            self.warning = f"This condition is due once. This {verb} it for every pour{only}."
        evidence = self.condition.evidence.filter(
            pour=self.pour if self.condition.every_pour else None
        )
        self.fields["note"] = Text(label, required=not evidence.exists())

    def perform(self) -> None:
        note = self.cleaned_data["note"]
        closing.close_condition(self.condition, actor=self.actor, note=note, pour=self.pour)


class ReopenConditionForm(ConditionForm):
    action, heading = "reopen_condition", "Reopen condition {}"
    explanation = "Any release that rests on it is suspended."
    button, done = "Reopen the condition", "The condition is open again."
    when_closed = dangerous = True

    reason = Text("Why it is open again")

    def perform(self) -> None:
        reason = self.cleaned_data["reason"]
        closing.reopen_condition(self.condition, actor=self.actor, reason=reason, pour=self.pour)


class FiguresForm(ConditionForm):
    action, heading = "add_figures", "Add figures to condition {}"
    explanation = (
        "They bind every pour from now on, and can only be stricter than what binds now. "
        "A release to pour that stands must be signed again."
    )
    button, done = "Add the figures", "The figures now bind."

    max_rate = Line("Fastest rate, in ft/hr", required=False)
    min_temperature = Line("Least temperature of the concrete, in °F", required=False)
    mix = Line("Mix", "Such as “no retarder”.", required=False)

    def prepare(self) -> None:
        self.names_its_pour = False
        super().prepare()

    def candidates(self, site: Site) -> list[PourState]:
        return []

    def clean_max_rate(self) -> float | None:
        return read_figure(self.cleaned_data["max_rate"], "ft/hr", BAD_RATE)

    def clean_min_temperature(self) -> float | None:
        return read_figure(self.cleaned_data["min_temperature"], "F", BAD_TEMPERATURE)

    def perform(self) -> None:
        given = self.given("max_rate", "min_temperature", "mix")
        add_figures(self.condition, actor=self.actor, **given)

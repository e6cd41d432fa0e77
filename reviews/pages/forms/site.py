"""What is recorded at the site, from evidence for a condition to the release for removal."""

from django.http import HttpRequest

from reviews.domain import conditions, inspections, releases
from reviews.domain.periods import today
from reviews.models import Condition, InspectionStage, ReleaseKind
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.contractor import ResponsibleEngineerForm
from reviews.pages.forms.fields import Day, Line, Pdf, Photos, Pick, Text


class SiteForm(ActionForm):
    lands_on = "submittal_conditions"


class ConditionForm(SiteForm):
    template = "reviews/forms/condition.html"

    def __init__(self, request: HttpRequest, condition: Condition) -> None:
        self.condition = condition
        super().__init__(request, condition.review.revision)
        self.heading = self.heading.format(condition.number)


class EvidenceForm(ConditionForm):
    action, heading = "add_evidence", "Evidence for condition {}"
    explanation = "Give a note, photos or both. The project engineer then closes the condition."
    button, done = "Add the evidence", "The evidence is on file."

    note = Text("What was done", required=False)
    photos = Photos("Photos", "JPEG or PNG.", required=False)

    def perform(self) -> None:
        conditions.add_evidence(self.condition, actor=self.actor, **self.cleaned_data)


class CloseConditionForm(ConditionForm):
    action, heading = "close_condition", "Close condition {}"
    explanation = "Close it once you are satisfied that it is met. It cannot be reopened."
    button, done = "Close the condition", "The condition is closed."

    def prepare(self) -> None:
        bare = not self.condition.evidence.exists()
        self.fields["note"] = Text("How you know that it is met", required=bare)

    def perform(self) -> None:
        conditions.close_condition(self.condition, actor=self.actor, **self.cleaned_data)


class CertifyForm(SiteForm, ResponsibleEngineerForm):
    action, heading = "certify", "File the certification"
    button, done = "File the certification", "The certification is on file."

    inspected_on = Day("Date of their inspection")
    letter = Pdf("Their signed letter, as a PDF")
    note = Text("Note", required=False)

    def prepare(self) -> None:
        super().prepare()
        self.aliases["file"] = "letter"
        self.explanation = inspections.certification_statement(self.revision)

    def perform(self) -> None:
        inspections.certify(
            self.revision,
            actor=self.actor,
            responsible_engineer=self.responsible_engineer(),
            **{name: self.cleaned_data[name] for name in ("letter", "inspected_on", "note")},
        )


class InspectionForm(SiteForm):
    action, heading = "inspect", "Record an inspection"
    explanation = "Finding the work not satisfactory suspends any release."
    button, done = "Record the inspection", "The inspection is recorded."

    stage = Pick("When", InspectionStage.choices, radio=True)
    inspector = Line("Inspector")
    inspected_on = Day("Inspected on")
    satisfactory = Pick(
        "Finding", [("yes", "Satisfactory"), ("no", "Not satisfactory")], radio=True
    )
    note = Text("Note", "Needed if the work is not satisfactory.", required=False)
    photos = Photos("Photos", "JPEG or PNG.", required=False)

    def prepare(self) -> None:
        released = self.revision.releases.standing().exists()
        stage = InspectionStage.FOLLOW_UP if released else InspectionStage.BEFORE_POUR
        self.initial = {"stage": stage, "inspector": str(self.actor), "inspected_on": today()}

    def perform(self) -> None:
        given = self.cleaned_data | {"satisfactory": self.cleaned_data["satisfactory"] == "yes"}
        inspections.record_inspection(self.revision, actor=self.actor, **given)


class ReleaseToPourForm(SiteForm):
    action, heading, kind = "release_to_pour", "Release to pour", ReleaseKind.POUR
    explanation = "Concrete may be placed once you sign. A sealed one-page record is made."
    button, done = "Sign the release", "The work is released to pour."
    template = "reviews/forms/release.html"

    note = Text("Note on the record", required=False)

    def prepare(self) -> None:
        self.requirements = releases.release_requirements(self.revision, self.kind)

    def perform(self) -> None:
        releases.release_to_pour(self.revision, actor=self.actor, note=self.cleaned_data["note"])


class ReleaseForRemovalForm(ReleaseToPourForm):
    action, heading, kind = "release_for_removal", "Release for removal", ReleaseKind.REMOVAL
    explanation = "The forms and falsework may come down once you sign."
    done = "The work is released for removal."

    def perform(self) -> None:
        note = self.cleaned_data["note"]
        releases.release_for_removal(self.revision, actor=self.actor, note=note)

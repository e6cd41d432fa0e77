"""A pour's papers: the Responsible Engineer's certification, and the agency's inspections."""

from reviews.domain import inspections
from reviews.domain.periods import today
from reviews.domain.permissions import Powers
from reviews.domain.site import PourState, Site
from reviews.models import InspectionStage
from reviews.pages.forms.contractor import ResponsibleEngineerForm
from reviews.pages.forms.fields import Day, Line, Pdf, Photos, Pick, Text
from reviews.pages.forms.pours import PourForm

SPENDS_THE_RELEASE = (
    "A satisfactory follow-up marks this pour as poured and spends its release: "
    "no more concrete may be placed on it. Record one only once the concrete is all in."
)


class CertifyForm(PourForm, ResponsibleEngineerForm):
    action, heading = "certify", "File the certification"
    button, done = "File the certification", "The certification is on file."

    inspected_on = Day("Date of their inspection")
    letter = Pdf("Their signed letter, as a PDF")
    note = Text("Note", required=False)

    def candidates(self, site: Site) -> list[PourState]:
        return [each for each in site.pours if each.awaits_release]

    def prepare(self) -> None:
        super().prepare()
        self.aliases["file"] = "letter"
        self.explanation = inspections.certification_statement(self.revision)

    def perform(self) -> None:
        self.pour = inspections.certify(
            self.revision,
            actor=self.actor,
            responsible_engineer=self.responsible_engineer(),
            pour=self.pour,
            **self.given("letter", "inspected_on", "note"),
        ).pour


class InspectionForm(PourForm):
    action, heading = "inspect", "Record an inspection"
    explanation = "Finding the work not satisfactory suspends the pour’s release."
    button, done = "Record the inspection", "The inspection is recorded."

    stage = Pick("When", InspectionStage.choices, radio=True)
    inspector = Line("Inspector")
    inspected_on = Day("Inspected on")
    satisfactory = Pick("Finding", radio=True)
    note = Text("Note", "Needed if the work is not satisfactory.", required=False)
    photos = Photos("Photos", "JPEG or PNG.", required=False)

    def candidates(self, site: Site) -> list[PourState]:
        """An approval that has no pour yet is not inspected for one made under an earlier one."""
        return [] if self.revision.is_in_force and site.awaits_first_pour else site.unfinished

    def prepare(self) -> None:
        super().prepare()
        self.initial.update(inspector=str(self.actor), inspected_on=today())
        findings = [("yes", "Satisfactory"), ("no", "Not satisfactory")]
        only_stops = Powers(self.actor, [self.revision]).barred(self.revision, self.action)
        self.fields["satisfactory"] = Pick(
            "Finding", findings[1:] if only_stops else findings, radio=True
        )
        stages = self._stages()
        if not self.is_bound:  # the pour may have moved on since, and a finding is never lost
            self.fields["stage"] = Pick("When", [(each, each.label) for each in stages], radio=True)
        if len(stages) == 1:
            self.initial["stage"] = stages[0]
        if self.state and self.state.release and not self.state.pour.placed_at:
            self.warning = SPENDS_THE_RELEASE

    def perform(self) -> None:
        self.pour = inspections.record_inspection(
            self.revision,
            actor=self.actor,
            satisfactory=self.cleaned_data["satisfactory"] == "yes",
            pour=self.pour,
            **self.given("stage", "inspector", "inspected_on", "note", "photos"),
        ).pour

    def _stages(self) -> list[InspectionStage]:
        if self.state is None or self.state.release is None:
            return [InspectionStage.BEFORE_POUR]
        if self.state.pour.placed_at or not self.revision.is_in_force:
            return [InspectionStage.FOLLOW_UP]
        return list(InspectionStage)

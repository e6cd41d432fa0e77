"""The engineer's review and the supervisor's decision, both written beside the checks."""

from dataclasses import dataclass

from django import forms

from accounts.models import Agency
from calcs.outline import Finding, findings, label_for
from reviews.domain import deciding, reviewing
from reviews.domain.advice import suggested_conditions
from reviews.domain.checklists import ChecklistInput, ChecklistItem, checklist_for
from reviews.domain.conditions import ConditionInput
from reviews.domain.library import standard_conditions
from reviews.models import Answer, Outcome, Review, RevisionDesign
from reviews.pages.finding import design_anchor
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.fields import ConditionsInput, Line, Pick, Text


@dataclass(frozen=True)
class DispositionRow:
    entry: RevisionDesign
    key: str
    findings: list[Finding]
    field: forms.BoundField

    @property
    def prefix(self) -> str:
        return design_anchor(self.entry.pk)


@dataclass(frozen=True)
class ChecklistRow:
    item: ChecklistItem
    answer: forms.BoundField
    note: forms.BoundField


class VerdictForm(ActionForm):
    conditions = forms.Field(label="Conditions", required=False, widget=ConditionsInput)
    comment = Text("Comment", "The contractor reads it. A return needs its reason.", required=False)

    def prepare(self) -> None:
        self.labels = Agency.current().outcome_labels
        suggested = suggested_conditions(self.revision)
        self.fixes = [each for each in suggested if each.source == "fix"]
        self.assumed = [each for each in suggested if each.source != "fix"]
        self.standard = standard_conditions()

    def offer(self, *outcomes: str) -> None:
        choices = [(outcome, self.labels[outcome]) for outcome in outcomes]
        self.fields["outcome"] = Pick("Outcome", choices, radio=True)


class ReviewForm(VerdictForm):
    action = "review"
    button, done = "Sign the review", "Your review is signed, and waits for a supervisor."
    answers = Answer.choices

    def prepare(self) -> None:
        super().prepare()
        self.offer(*Outcome.values)
        self.required_conditions = reviewing.required_conditions(self.revision)
        self.dispositions = [
            self._disposition(entry, index, exception.key)
            for entry in self.revision.designs.select_related("design")
            for index, exception in enumerate(reviewing.exceptions_of(entry))
        ]
        self.checklist = [self._question(item) for item in checklist_for(self.revision)]
        self.sent_back = self.revision.reviews.exclude(sent_back_at=None).last()
        if self.sent_back:
            self._start_from(self.sent_back)

    def _disposition(self, entry: RevisionDesign, index: int, key: str) -> DispositionRow:
        name = self.aliases[f"dispositions.{entry.pk}.{key}"] = f"disposition-{entry.pk}-{index}"
        member, _, subject = key.rpartition("/")
        about = f"{member}, {label_for(subject)}" if member else label_for(subject)
        self.fields[name] = Text(f"Disposition of {about}")
        self.fields[name].widget.attrs["rows"] = 2
        found = [each for each in findings(entry.design.result) if each.key == key]
        return DispositionRow(entry, key, found, self[name])

    def _question(self, item: ChecklistItem) -> ChecklistRow:
        answer, note = f"checklist.{item.key}.answer", f"checklist.{item.key}.note"
        self.fields[answer] = Pick(item.question, self.answers)
        self.fields[answer].required = False
        self.fields[note] = Line("Note", required=False)
        return ChecklistRow(item, self[answer], self[note])

    def _start_from(self, earlier: Review) -> None:
        written = earlier.conditions.filter(from_checks=False)
        self.initial["outcome"], self.initial["comment"] = earlier.outcome, earlier.comment
        self.initial["conditions"] = [
            ConditionInput(each.text, each.owed_by, each.hold_point) for each in written
        ]
        for given in earlier.dispositions.all():
            if name := self.aliases.get(f"dispositions.{given.design_id}.{given.key}"):
                self.initial[name] = given.reason
        for answered in earlier.checklist.all():
            self.initial[f"checklist.{answered.item}.answer"] = answered.answer
            self.initial[f"checklist.{answered.item}.note"] = answered.note

    def clean(self) -> None:
        for row in self.checklist:
            if self.cleaned_data.get(row.note.name) and not row.answer.data:
                self.add_error(row.answer.name, "Choose an answer to go with your note.")
        super().clean()

    def perform(self) -> None:
        given = self.cleaned_data
        reviewing.review(
            self.revision,
            actor=self.actor,
            outcome=given["outcome"],
            comment=given["comment"],
            conditions=given["conditions"],
            dispositions=[
                reviewing.DispositionInput(row.entry.pk, row.key, given[row.field.name])
                for row in self.dispositions
            ],
            checklist=[
                ChecklistInput(row.item.key, given[row.answer.name], given[row.note.name])
                for row in self.checklist
                if given[row.answer.name]
            ],
        )


class ReadReviewForm(ActionForm):
    """Carries the review that the supervisor read, in case it has been replaced meanwhile."""

    review_id = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def prepare(self) -> None:
        super().prepare()
        self.review = self.revision.review
        self.initial["review_id"] = self.review.pk if self.review else None


class DecideForm(ReadReviewForm, VerdictForm):
    action = "decide"
    button, done = "Sign the decision", "The decision is recorded, and the contractor is told."

    def prepare(self) -> None:
        super().prepare()
        self.fields["conditions"].label = "Conditions to add"
        # The outcomes run from most to least lenient, and a supervisor can only be stricter.
        start = Outcome.values.index(self.review.outcome) if self.review else 0
        self.offer(*Outcome.values[start:])
        if self.review and self.review.outcome == Outcome.RETURNED:
            self.fields["comment"].help_text = "The contractor reads it, after the engineer's."

    def perform(self) -> None:
        names = ("outcome", "comment", "conditions", "review_id")
        deciding.decide(self.revision, actor=self.actor, **{n: self.cleaned_data[n] for n in names})


class SendBackForm(ReadReviewForm):
    action, heading = "send_back", "Send the review back"
    explanation = "The engineer writes it again. The contractor sees neither it nor your reason."
    button, done = "Send back", "The review is back with the engineer."

    reason = Text("What should the engineer look at again?")

    def perform(self) -> None:
        deciding.send_back(self.revision, actor=self.actor, **self.cleaned_data)

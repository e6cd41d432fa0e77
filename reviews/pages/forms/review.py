"""The engineer's review and the supervisor's decision, both written beside the checks."""

from dataclasses import dataclass

from django import forms

from reviews.domain import deciding, reviewing
from reviews.domain.checklists import ChecklistInput, ChecklistItem, checklist_for
from reviews.domain.conditions import as_input
from reviews.models import Answer, Outcome, Review
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.carry_over import CarryOverForm
from reviews.pages.forms.condition_rows import ConditionRow
from reviews.pages.forms.dispositions import DispositionsForm
from reviews.pages.forms.fields import Line, Pick, Text
from reviews.pages.forms.verdict import VerdictForm


@dataclass(frozen=True)
class ChecklistRow:
    item: ChecklistItem
    answer: forms.BoundField
    note: forms.BoundField


class ReviewForm(DispositionsForm, CarryOverForm):
    action = "review"
    button, done = "Sign the review", "Your review is signed, and waits for a supervisor."
    answers = Answer.choices

    not_covered = Text(
        "What these checks do not cover",
        "Name any work in the submittal that was not checked here, or write “Nothing”. "
        "The report prints this on its first page.",
    )

    def prepare(self) -> None:
        super().prepare()
        self.returns_directly = self.revision.submittal.project.engineers_return
        self.return_button = self.labels[Outcome.RETURNED] = (
            "Return to the contractor" if self.returns_directly else "Recommend return"
        )
        self.offer(*Outcome.values)
        if "not_covered" in self.data:
            self.needed["not_covered"] = "To approve, say what is not covered, or write “Nothing”."
        self.required_conditions = reviewing.required_conditions(self.revision)
        self.checklist = [self._question(item) for item in checklist_for(self.revision)]
        self.sent_back = self.revision.reviews.exclude(sent_back_at=None).last()
        if self.sent_back:
            self._start_from(self.sent_back)
        else:
            self.initial["not_covered"] = reviewing.not_covered_before(self.revision)
        self.start_ties_from(self.carried_over())
        self._order_as_on_the_page()

    def _order_as_on_the_page(self) -> None:
        """The summary of errors follows the order of the fields."""
        steps = ("disposition-", "tie-"), "checklist.", "not_covered", "dropped.", "conditions"
        self.order_fields([name for step in steps for name in self.fields if name.startswith(step)])

    def _question(self, item: ChecklistItem) -> ChecklistRow:
        answer, note = f"checklist.{item.key}.answer", f"checklist.{item.key}.note"
        self.fields[answer] = Pick(item.question, self.answers)
        self.fields[answer].required = False
        self.fields[note] = Line("Note", required=False)
        return ChecklistRow(item, self[answer], self[note])

    def _start_from(self, earlier: Review) -> None:
        for part in ("outcome", "comment", "not_covered"):
            self.initial[part] = getattr(earlier, part)
        self.start_drops_from(earlier.dropped.all())
        untied = self.start_ties_from(map(as_input, earlier.conditions.filter(from_checks=False)))
        carried_anyway = self.carried_over()
        self.initial["conditions"] = [
            ConditionRow.of(each) for each in untied if each not in carried_anyway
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
            conditions=self.given_conditions(),
            dispositions=self.given_dispositions(),
            checklist=[
                ChecklistInput(row.item.key, given[row.answer.name], given[row.note.name])
                for row in self.checklist
                if given[row.answer.name]
            ],
            dropped=self.given_drops(),
            not_covered=given["not_covered"],
            drift=self.drift_answer(),
            tie_each=self.ties_each,
        )
        if self.is_return and self.returns_directly:
            self.done = "The revision is returned, and the contractor is told."
        elif self.is_return:
            self.done = "You have recommended a return. A supervisor decides."
        elif written := self.revision.review:
            self.tell_if_conditional(written.outcome)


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
        given = {name: self.cleaned_data[name] for name in names}
        deciding.decide(self.revision, actor=self.actor, drift=self.drift_answer(), **given)
        self.tell_if_conditional(self.revision.state)


class SendBackForm(ReadReviewForm):
    action, heading = "send_back", "Send the review back"
    explanation = "The engineer writes it again. The contractor sees neither it nor your reason."
    button, done = "Send back", "The review is back with the engineer."

    reason = Text("What should the engineer look at again?")

    def perform(self) -> None:
        deciding.send_back(self.revision, actor=self.actor, **self.cleaned_data)

"""The agency's moves outside the review itself."""

from django.db import transaction

from reviews.domain import assignments, deciding, submittals
from reviews.models.choices import REVIEWERS
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.fields import Day, Line, Pdf, Pick, Text


class RevokeForm(ActionForm):
    action, heading = "revoke", "Revoke this approval"
    explanation = (
        "Any release to pour is suspended, and everyone on the submittal is told. "
        "This cannot be undone."
    )
    button, done, dangerous = "Sign and revoke", "The approval is revoked.", True

    reason = Text("Reason")

    def perform(self) -> None:
        deciding.revoke(self.revision, actor=self.actor, reason=self.cleaned_data["reason"])


class CancelRequestForm(ActionForm):
    action, heading = "cancel_request", "Cancel this request"
    explanation = "It stays in the register as withdrawn, and is no longer due."
    button, done, dangerous = "Cancel the request", "The request is canceled.", True

    reason = Text("Reason")

    def perform(self) -> None:
        submittals.cancel_request(self.revision, actor=self.actor, **self.cleaned_data)


class AssignForm(ActionForm):
    action, heading = "assign", "Assign reviewers"
    explanation = "Anyone else in the role can still act, so an absence holds nothing up."
    button, done = "Assign", "The assignment is saved."

    def prepare(self) -> None:
        submittal = self.revision.submittal
        self.people = {str(person.pk): person for person in submittal.project.people(*REVIEWERS)}
        for role in REVIEWERS:
            people = [(person.pk, str(person)) for person in submittal.project.people(role)]
            self.fields[role] = Pick(role.label, [("", f"Any {role.label.lower()}"), *people])
            self.fields[role].required = False
            self.initial[role] = getattr(submittal, f"{role}_id")
        self.firms = {str(firm.pk): firm for firm in submittals.contractor_firms(submittal.project)}
        if submittal.firm is None:
            self.fields["firm"] = Pick("Contractor", [("", "Not yet known"), *self.firms.items()])
            self.fields["firm"].required = False

    @transaction.atomic
    def perform(self) -> None:
        for role in REVIEWERS:
            person = self.people.get(self.cleaned_data[role])
            assignments.assign(self.revision, actor=self.actor, role=role, person=person)
        if firm := self.firms.get(self.cleaned_data.get("firm", "")):
            assignments.assign_firm(self.revision, actor=self.actor, firm=firm)


class DueForm(ActionForm):
    action, heading = "change_due", "Change the due date"
    explanation = "Both dates and your reason go in the history, which the contractor reads."
    button, done = "Change the date", "The due date is changed."

    due = Day("Due")
    reason = Text("Reason")

    def prepare(self) -> None:
        self.initial["due"] = self.revision.due

    def perform(self) -> None:
        assignments.change_due(self.revision, actor=self.actor, **self.cleaned_data)


class AcceptanceForm(ActionForm):
    action = "record_acceptance"
    explanation = "The supervisor can approve this revision only once this is on record."
    button, done = "Record the acceptance", "The acceptance is recorded."

    accepted_by = Line("Accepted by", "The person who accepted it for them.")
    accepted_on = Day("Accepted on")
    reference = Text("Reference or remarks", required=False)
    letter = Pdf("Their letter, as a PDF", required=False)

    def prepare(self) -> None:
        self.heading = f"Record acceptance by {self.revision.submittal.project.outside_party}"
        self.aliases["file"] = "letter"

    def perform(self) -> None:
        deciding.record_acceptance(self.revision, actor=self.actor, **self.cleaned_data)

"""The demo's people at work: each step is the ordinary domain function, called by the right one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from accounts.models import User
from calcs.editor.starters import examples
from calcs.engine.documents import Document, tidied, with_changes
from reviews.demo import papers
from reviews.domain import deciding, designs, files, reviewing, submittals, submitting
from reviews.domain.conditions import ConditionInput
from reviews.domain.periods import today
from reviews.domain.reviewing import DispositionInput
from reviews.models import FileRole, Outcome, Project, Revision

RESPONSIBLE = submitting.ResponsibleEngineer("Responsible Engineer", "DEMO-0000", "MN")
ACCEPTANCES = {
    "marginal": "Accepted. The overstress is small, and the load acts for a few hours.",
    "warning": "Noted. The manual's method governs on this project.",
}
NOT_COVERED = "Bracing, work platforms and connections, which were read on the plans."
OTHERWISE = "Accepted on the conditions given."


def example(name: str, title: str, changes: Mapping[str, object] | None = None) -> Document:
    return tidied(with_changes(examples()[name], {"title": title, **(changes or {})}))


def days_from_now(days: int) -> date:
    return today() + timedelta(days=days)


@dataclass(frozen=True)
class Crew:
    project: Project
    contractor: User
    engineer: User
    supervisor: User

    def draft(self, title: str, *documents: Document) -> Revision:
        heading = submittals.Heading(title, spec_section="Forms and falsework")
        revision = submittals.create_submittal(self.project, heading, actor=self.contractor)
        for document in documents:
            designs.add_design(revision, document, actor=self.contractor)
        return revision

    def submit(self, draft: Revision, comment: str = "", pour_sequence: str = "") -> Revision:
        """With new plans, in place of any that were carried over."""
        for attachment in draft.attachments.all():
            files.remove_file(attachment, actor=self.contractor)
        files.add_file(draft, papers.plans(draft), actor=self.contractor, role=FileRole.PLANS)
        return submitting.submit(
            draft,
            actor=self.contractor,
            responsible_engineer=RESPONSIBLE,
            comment=comment,
            pour_sequence=pour_sequence,
        )

    def review(
        self, revision: Revision, comment: str, conditions: Sequence[ConditionInput] = ()
    ) -> Revision:
        """An approval, with a disposition of each exception."""
        dispositions = [
            DispositionInput(entry.pk, each.key, ACCEPTANCES.get(each.status, OTHERWISE))
            for entry in designs.designs_of(revision)
            for each in reviewing.exceptions_of(entry)
        ]
        return reviewing.review(
            revision,
            actor=self.engineer,
            outcome=Outcome.APPROVED_WITH_CONDITIONS if conditions else Outcome.APPROVED,
            comment=comment,
            conditions=conditions,
            dispositions=dispositions,
            not_covered=NOT_COVERED,
        )

    def approve(
        self, revision: Revision, comment: str, conditions: Sequence[ConditionInput] = ()
    ) -> Revision:
        outcome = self.review(revision, comment, conditions).reviews.get().outcome
        return deciding.decide(revision, actor=self.supervisor, outcome=outcome)

    def send_return(self, revision: Revision, reason: str) -> Revision:
        reviewing.review(revision, actor=self.engineer, outcome=Outcome.RETURNED, comment=reason)
        return deciding.decide(revision, actor=self.supervisor, outcome=Outcome.RETURNED)

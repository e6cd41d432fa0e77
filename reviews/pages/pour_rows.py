"""A pour's next step and whom it waits for, worded alike on Home, in lists and on its page."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import prefetch_related_objects

from accounts.models import User
from reviews.domain.site import PourState
from reviews.models import Revision, Role
from reviews.models.choices import UNDER_REVIEW
from reviews.pages.standings import is_past_its_date


@dataclass(frozen=True)
class PourRow:
    """One pour as `reader`, who holds `role`, sees it. `revisions` are its submittal's."""

    state: PourState
    reader: User
    role: str
    revisions: Sequence[Revision]

    @property
    def goes_by(self) -> Revision | None:
        return next((each for each in self.revisions if each.pk == self.state.revision_id), None)

    @property
    def held_by(self) -> Revision | None:
        """The later revision whose review bars a release to pour."""
        if not self._is_to_pour:
            return None
        return next((each for each in self.revisions if each.state in UNDER_REVIEW), None)

    @property
    def step(self) -> str:
        if self.held_by:
            return f"Revision {self.held_by.number} must be decided first"
        if self.role == Role.INSPECTOR and self.is_yours:
            return "Inspect before the pour" if self._is_to_pour else "Inspect once poured"
        return self.state.task.step if self.state.task else ""

    @property
    def waits_for(self) -> str:
        task, submittal = self.state.task, self.state.pour.submittal
        if task is None:
            return ""
        if self.held_by:
            return "its review"
        if self.is_yours:
            return "you"
        named = submittal.firm if task.role == Role.CONTRACTOR else submittal.engineer
        return str(named or f"the {task.role.label.lower()}")

    @property
    def is_yours(self) -> bool:
        """Whether the next step is the reader's."""
        state, submittal = self.state, self.state.pour.submittal
        if state.task is None or self.held_by:
            return False
        if state.task.role == Role.CONTRACTOR:
            return self.role == Role.CONTRACTOR
        if self.reader.firm_id and self.reader.firm_id == submittal.firm_id:
            return False
        if self.role == Role.INSPECTOR:
            return not (state.inspection if self._is_to_pour else state.follow_up)
        return self.role == Role.ENGINEER and submittal.engineer_id in (None, self.reader.pk)

    @property
    def date_has_passed(self) -> bool:
        return is_past_its_date(self.state)

    @property
    def _is_to_pour(self) -> bool:
        return self.state.awaits_release and self.state.in_force_id is not None


def rows_for(user: User, pours: Sequence[PourState]) -> list[PourRow]:
    """Takes the same queries for any number."""
    if not pours:
        return []
    submittals = [each.pour.submittal for each in pours]
    prefetch_related_objects(submittals, "engineer")
    roles = dict(user.memberships.values_list("project", "role"))
    seen = Revision.objects.visible_to(user).filter(submittal__in=submittals)
    revisions = list(seen.only("submittal", "number", "state"))
    return [
        PourRow(
            state,
            user,
            roles.get(submittal.project_id, ""),
            [each for each in revisions if each.submittal_id == submittal.pk],
        )
        for state, submittal in zip(pours, submittals, strict=True)
    ]

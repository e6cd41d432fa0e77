"""Where the pours stand, in the words that every page uses. All of it is read from their papers."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import prefetch_related_objects

from accounts.models import User
from reviews.domain.periods import today
from reviews.domain.site import MOST_CAUTIOUS_FIRST, PourState, Site
from reviews.models import FieldStatus, Membership, Pour, Role

NAMED_POURS = 3
MEANINGS: dict[str, str] = {
    FieldStatus.NOT_RELEASED: "No concrete is placed until the project engineer signs a release.",
    FieldStatus.RELEASED: "Concrete may be placed, to the approved plans and on their conditions.",
    FieldStatus.SUSPENDED: "No concrete is placed until the project engineer signs a new release.",
    FieldStatus.POURED: (
        "The release to pour is spent. The forms and falsework stay up until the project engineer "
        "releases them for removal."
    ),
    FieldStatus.RELEASED_FOR_REMOVAL: "The forms and falsework may come down.",
    FieldStatus.CANCELED: "This pour will not be made.",
}


@dataclass(frozen=True)
class Standing:
    """The pours that share a status. It has none where the first pour has yet to be opened."""

    status: FieldStatus
    pours: Sequence[PourState]

    def __str__(self) -> str:
        return f"{self.status.label}: {self.names}" if self.pours else str(self.status.label)

    @property
    def names(self) -> str:
        names = ", ".join(str(each.pour) for each in self.pours[-NAMED_POURS:])
        more = len(self.pours) - NAMED_POURS
        return f"{names} and {more} more" if more > 0 else names

    @property
    def meaning(self) -> str:
        return MEANINGS[self.status]

    @property
    def date_has_passed(self) -> list[Pour]:
        return [each.pour for each in self.pours if PourRow(each).date_has_passed]


@dataclass(frozen=True)
class PourRow:
    """A pour in a list. It `is_yours` where the next step is the reader's."""

    state: PourState
    is_yours: bool = False

    @property
    def waits_for(self) -> str:
        task, submittal = self.state.task, self.state.pour.submittal
        if task is None:
            return ""
        named = submittal.firm if task.role == Role.CONTRACTOR else submittal.engineer
        return str(named or f"the {task.role.label.lower()}")

    @property
    def date_has_passed(self) -> bool:
        """Under a release that still stands, so that nobody knows whether it was poured."""
        day = self.state.pour.date
        return self.state.status == FieldStatus.RELEASED and day is not None and day < today()


def standing_of(site: Site) -> Standing | None:
    """The one status that stands for the submittal, with the pours that have it."""
    if not site.status:
        return None
    alike = [each for each in site.pours if each.status == site.status]
    return Standing(FieldStatus(site.status), alike)


def standings_of(site: Site, revision_id: int | None) -> list[Standing]:
    """The most cautious first. An approval that has ended keeps only the work left under it."""
    pours = site.unfinished
    if revision_id != site.in_force_id:
        pours = [each for each in pours if each.revision_id == revision_id]
    elif not pours and not site.awaits_first_pour:
        pours = site.pours
    found = [
        Standing(status, alike)
        for status in MOST_CAUTIOUS_FIRST
        if (alike := [each for each in pours if each.status == status])
    ]
    if revision_id == site.in_force_id and site.awaits_first_pour:
        found.insert(0, Standing(FieldStatus.NOT_RELEASED, ()))
    return found


def rows_for(user: User, seats: Sequence[Membership], pours: Sequence[PourState]) -> list[PourRow]:
    """The reader's own first, and then by date."""
    prefetch_related_objects([each.pour.submittal for each in pours], "engineer")
    roles = {seat.project_id: seat.role for seat in seats}
    rows = [
        PourRow(each, _is_next(user, roles.get(each.pour.submittal.project_id, ""), each))
        for each in pours
    ]
    return sorted(rows, key=lambda row: (not row.is_yours, row.state.pour.date or today()))


def _is_next(user: User, role: str, state: PourState) -> bool:
    task, submittal = state.task, state.pour.submittal
    if task is None:
        return False
    if task.role == Role.CONTRACTOR:
        return role == Role.CONTRACTOR
    if user.firm_id and user.firm_id == submittal.firm_id:
        return False
    if role == Role.INSPECTOR:
        to_pour = state.awaits_release and state.in_force_id is not None
        return not (state.inspection if to_pour else state.follow_up)
    return role == Role.ENGINEER and submittal.engineer_id in (None, user.pk)

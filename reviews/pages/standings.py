"""Where the pours stand, in the words that every page uses. All of it is read from their papers."""

from collections.abc import Sequence
from dataclasses import dataclass

from reviews.domain.periods import today
from reviews.domain.site import MOST_CAUTIOUS_FIRST, PourState, Site
from reviews.models import FieldStatus, Pour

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
        return [each.pour for each in self.pours if is_past_its_date(each)]


def is_past_its_date(state: PourState) -> bool:
    """Under a release that still stands, so that nobody knows whether it was poured."""
    day = state.pour.date
    return state.status == FieldStatus.RELEASED and day is not None and day < today()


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

"""When a certification or inspection was made, and whether it can speak for a pour."""

from collections.abc import Iterable
from datetime import date, datetime, timedelta

from reviews.domain.periods import day_of
from reviews.models import Certification, Inspection, InspectionStage, Pour

Paper = Certification | Inspection
# When the work was seen, then when that was recorded. Papers go in this order.
Moment = tuple[date, datetime]


def moment_of(paper: Paper) -> Moment:
    return paper.inspected_on, paper.created_at


def setbacks_of(pour: Pour) -> list[Moment]:
    """Each time that its work was found wrong or changed."""
    failures = [moment_of(each) for each in pour.inspections.all() if not each.satisfactory]
    changes = [each.suspended_at for each in pour.releases.all() if each.voids_papers]
    return failures + [(day_of(at), at) for at in changes if at]


def follow_ups_of(pour: Pour) -> list[Inspection]:
    return [each for each in pour.inspections.all() if each.stage == InspectionStage.FOLLOW_UP]


def is_dated_since(paper: Paper, moment: datetime | None) -> bool:
    """Release 1.0.0 took any date. A day's grace stands in for the agency's time zone."""
    return moment is None or paper.inspected_on >= moment.date() - timedelta(days=1)


def may_be_of_another(paper: Paper, pour: Pour, neighbors: Iterable[Pour]) -> bool:
    """Whether a paper filed for `pour` may describe the work as it stood for an earlier one."""
    return any(_may_be_of(other, paper, pour) for other in neighbors if other.pk != pour.pk)


def _may_be_of(other: Pour, paper: Paper, pour: Pour) -> bool:
    is_next_use = other.placed_at is not None and other.placed_at <= pour.created_at
    # A name shows that a pour opened beside another is other work.
    if not is_next_use and (pour.name or not _was_released_before(other, paper)):
        return False
    if other.placed_at and paper.inspected_on < _placed_on(other):
        return True
    if is_next_use or (other.placed_at and other.placed_at < paper.created_at):
        return False
    # It came while the other stood released. Only a certification shows the form set up again.
    certified = min(map(moment_of, pour.certifications.all()), default=None)
    if certified is None:
        return other.placed_at is not None
    certified_on, filed_at = certified
    was_placed_first = other.placed_at is not None and other.placed_at < filed_at
    return was_placed_first or paper.inspected_on < certified_on


def _was_released_before(pour: Pour, paper: Paper) -> bool:
    releases = () if pour.canceled_at else pour.releases.all()
    return any(each.created_at < paper.created_at for each in releases)


def _placed_on(pour: Pour) -> date:
    return min((each.inspected_on for each in follow_ups_of(pour)), default=date.min)

"""Why work on a pour has stopped, for the banner of its page."""

from dataclasses import dataclass

from reviews.domain.papers import Moment
from reviews.domain.site import PourState
from reviews.models import EventKind, Inspection, Pour, Release


@dataclass(frozen=True)
class Setback:
    """A `failed` inspection, or a release `withdrawn` for changed work. `pour` may be another."""

    pour: Pour
    failed: Inspection | None = None
    withdrawn: Release | None = None


def open_setback(state: PourState) -> Setback | None:
    """The last one, until an inspection has found the work satisfactory again."""
    moment = state.setback
    if moment is None or state.is_finished:
        return None
    found = next(each for pour in state.neighbors for each in _recorded_at(pour, moment))
    witnesses = [state.pour] if found.pour == state.pour else state.neighbors
    passed_since = any(
        each.satisfactory and (each.inspected_on, each.created_at) > moment
        for pour in witnesses
        for each in pour.inspections.all()
    )
    return None if passed_since else found


def withdrawn_releases(pour: Pour) -> set[int]:
    """The ids of those that a person withdrew. Only the history tells them from suspended ones."""
    events = pour.submittal.events.filter(kind=EventKind.RELEASE_SUSPENDED).exclude(actor=None)
    return {data.get("release") for data in events.values_list("data", flat=True)}


def _recorded_at(pour: Pour, moment: Moment) -> list[Setback]:
    _, at = moment
    failures = (each for each in pour.inspections.all() if not each.satisfactory)
    changes = (each for each in pour.releases.all() if each.voids_papers)
    return [
        *(Setback(pour, failed=each) for each in failures if each.created_at == at),
        *(Setback(pour, withdrawn=each) for each in changes if each.suspended_at == at),
    ]

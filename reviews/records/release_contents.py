"""What a release record says. Its conditions are told as they stood when it was signed."""

from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

from reviews.domain.vouching import DATA_KEY
from reviews.models import Condition, Event, EventKind, Release

RELEASES = (EventKind.RELEASED, EventKind.RELEASED_FOR_REMOVAL)
CLOSINGS = (EventKind.CONDITION_CLOSED, EventKind.CONDITION_REOPENED)


@dataclass(frozen=True)
class ConditionAtSigning:
    """`closing` is the event that had closed it for this pour, or confirmed it if it is a limit."""

    condition: Condition
    closing: Event | None


@dataclass(frozen=True)
class ReleaseRecord:
    release: Release

    @property
    def binding(self) -> list[ConditionAtSigning]:
        return [each for each in self._conditions if each.condition.limits]

    @property
    def closed(self) -> list[ConditionAtSigning]:
        return [each for each in self._conditions if each.closing and not each.condition.limits]

    @property
    def still_open(self) -> list[ConditionAtSigning]:
        return [each for each in self._conditions if not (each.closing or each.condition.limits)]

    @cached_property
    def _conditions(self) -> list[ConditionAtSigning]:
        approval = self.release.revision
        conditions = [
            *approval.decision.review.conditions.prefetch_related("closures"),
            *Condition.objects.left_behind(approval),
        ]
        return [ConditionAtSigning(each, self._closing(each)) for each in conditions]

    @cached_property
    def _earlier_events(self) -> list[Event]:
        """From the history, since a condition may be closed or reopened before the PDF is made."""
        events = self.release.revision.submittal.events.filter(kind__in=(*RELEASES, *CLOSINGS))
        return list(takewhile(lambda event: event.data.get("release") != self.release.pk, events))

    def _closing(self, condition: Condition) -> Event | None:
        events = [
            each for each in self._earlier_events if each.data.get("condition") == str(condition.pk)
        ]
        if condition.every_pour:
            closures = condition.closures.all()
            rows = tuple(
                f"pour_closing.{each.pk}="
                for each in closures
                if each.pour_id == self.release.pour_id
            )
            events = [each for each in events if each.data.get(DATA_KEY, "").startswith(rows)]
        return events[-1] if events and events[-1].kind == EventKind.CONDITION_CLOSED else None

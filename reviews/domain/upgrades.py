"""Brings submittals stored by an earlier release under today's rules, once migrations are done."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from django.db import transaction

from reviews.domain.acting import lock
from reviews.domain.entries import refresh_entries
from reviews.domain.history import record
from reviews.domain.releases import requirements_of, suspend
from reviews.domain.site import PourState, site_of
from reviews.domain.vouching import DATA_KEY, Vouched, stored_rows
from reviews.models import (
    Comment,
    Condition,
    Event,
    EventKind,
    FieldStatus,
    Pour,
    ReleaseKind,
    SealedRecord,
    Submittal,
)

STALE = "Its certification or inspection is not fresh for this pour. New papers are needed."
BY_ITSELF = (None, "Formcheck")
# Only those that agree with their events are vouched for, so no earlier alteration is blessed.
CHECKED_AGAINST_HISTORY = (
    "comment", "closing", "certification", "inspection", "release", "suspension", "record",
)  # fmt: skip


@dataclass(frozen=True)
class Account:
    """What an event must have said, for a row to be as it was first written."""

    kind: str
    author: tuple[int | None, str]
    note: str = ""
    ending: str = ""
    data: dict[str, object] = field(default_factory=dict)


def upgrade_submittals() -> None:
    """One transaction a submittal, so that a run that is cut off goes on where it stopped."""
    for pk in list(Submittal.objects.filter(upgrade_due=True).values_list("pk", flat=True)):
        with transaction.atomic():
            submittal = lock(pk)
            if Submittal.objects.filter(pk=pk, upgrade_due=True).update(upgrade_due=False):
                _upgrade(submittal)


def _upgrade(submittal: Submittal) -> None:
    events = list(submittal.events.all())
    if not events or any(DATA_KEY in event.data for event in events):
        return
    borne_out = {row for row, told in _accounts(submittal) if _strike_out(told, events)}
    record(
        submittal.revisions.earliest("number"),
        EventKind.UPGRADED,
        "added a hash of each stored record to the history",
        actor=None,
        internal=True,
        vouches=[
            row
            for row in stored_rows(submittal.pk)
            if row in borne_out or row[0] not in CHECKED_AGAINST_HISTORY
        ],
    )
    for state in site_of(submittal).pours:
        _suspend_what_falls_short(state)
    refresh_entries(submittal)


def _suspend_what_falls_short(state: PourState) -> None:
    release, removal = state.release, state.removal
    if removal and not state.can_come_down_on(removal.inspection):
        suspend(removal, STALE)
    if release is None or state.status != FieldStatus.RELEASED:
        return
    requirements = requirements_of(state, release.revision, ReleaseKind.POUR)
    if not (state.can_rest_on(release.certification) and state.can_rest_on(release.inspection)):
        suspend(release, STALE)
    elif unmet := [each.text for each in requirements if not each.met]:
        suspend(release, " ".join(unmet))


def _strike_out(told: Account, events: list[Event]) -> bool:
    """An event bears out one row only."""
    for event in events:
        said = (event.kind, (event.actor_id, event.actor_name), event.note)
        agrees = event.summary.endswith(told.ending) and told.data.items() <= event.data.items()
        if agrees and said == (told.kind, told.author, told.note):
            events.remove(event)
            return True
    return False


def _accounts(submittal: Submittal) -> Iterator[tuple[Vouched, Account]]:
    data: dict[str, object]
    for comment in Comment.objects.filter(revision__submittal=submittal):
        by, data = (comment.author_id, comment.author_name), {"comment": comment.pk}
        yield ("comment", comment.pk), Account(EventKind.COMMENTED, by, comment.text, data=data)
    for each in Condition.objects.filter(review__revision__submittal=submittal):
        closer, data = (each.closed_by_id, each.closed_by_name), {"condition": str(each.pk)}
        told = Account(EventKind.CONDITION_CLOSED, closer, each.closing_note, data=data)
        yield ("closing", each.pk), told
    for sealed in SealedRecord.objects.filter(revision__submittal=submittal):
        data = {"code": sealed.code, "sha256": sealed.file and sealed.file.sha256}
        yield ("record", sealed.pk), Account(EventKind.SEALED, BY_ITSELF, data=data)
    for pour in submittal.pours.all():
        yield from _accounts_of_papers(pour)


def _accounts_of_papers(pour: Pour) -> Iterator[tuple[Vouched, Account]]:
    for paper in pour.certifications.all():
        by = paper.author_id, paper.author_name
        ending = f"{paper.responsible_name}, who inspected the work on {paper.inspected_on}"
        yield ("certification", paper.pk), Account(EventKind.CERTIFIED, by, paper.note, ending)
    for visit in pour.inspections.all():
        by = visit.author_id, visit.author_name
        finding = "satisfactory" if visit.satisfactory else "not satisfactory"
        ending = f"{visit.inspector} on {visit.inspected_on}: {finding}"
        yield ("inspection", visit.pk), Account(EventKind.INSPECTED, by, visit.note, ending)
    for release in pour.releases.all():
        by = release.author_id, release.author_name
        data: dict[str, object] = {"release": release.pk}
        kind = EventKind.RELEASED if release.kind == "pour" else EventKind.RELEASED_FOR_REMOVAL
        yield ("release", release.pk), Account(kind, by, release.note, data=data)
        told = Account(EventKind.RELEASE_SUSPENDED, BY_ITSELF, release.suspended_reason, data=data)
        yield ("suspension", release.pk), told

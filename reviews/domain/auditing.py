"""Finds any sign that the history, or what it vouches for, has been altered."""

from collections.abc import Iterable, Iterator

from django.db import transaction

from reviews.domain.acting import lock
from reviews.domain.entries import entries_for
from reviews.domain.fingerprints import (
    decision_fingerprint,
    review_fingerprint,
    revision_fingerprint,
)
from reviews.domain.vouching import RECIPES, stored_rows, vouched_by
from reviews.models import (
    AgencyHistory,
    Event,
    EventKind,
    Project,
    Revision,
    State,
    Submittal,
)
from reviews.models.choices import APPROVALS

FIRST_STATES = (State.DRAFT, State.REQUESTED, State.OUTSIDE_RECORD)
REGISTER_COLUMNS = (
    "audience", "project_id", "revision_id", "revision_number", "in_force_number", "state",
    "holder_role", "holder_id", "due", "status", "ratio", "field_status",
)  # fmt: skip
STATE_AFTER: dict[str, str] = {
    EventKind.SUBMITTED: State.SUBMITTED,
    EventKind.REVIEWED: State.REVIEWED,
    EventKind.SENT_BACK: State.SUBMITTED,
    EventKind.WITHDRAWN: State.WITHDRAWN,
    EventKind.REQUEST_CANCELED: State.WITHDRAWN,
    EventKind.REVOKED: State.REVOKED,
}


def history_faults() -> Iterator[str]:
    """Each chain is read under its own lock, so this can run while people work."""
    yield from _agency_faults()
    for pk in list(Project.objects.values_list("pk", flat=True)):
        yield from _project_faults(pk)
    for pk in list(Submittal.objects.order_by("pk").values_list("pk", flat=True)):
        yield from _submittal_faults(pk)


@transaction.atomic
def _agency_faults() -> list[str]:
    owner = AgencyHistory.objects.select_for_update().first() or AgencyHistory()
    faults = _chain_faults(Event.objects.filter(project=None), owner.history_head)
    return [f"The agency: {fault}" for fault in faults]


@transaction.atomic
def _project_faults(pk: int) -> list[str]:
    project = Project.objects.select_for_update(no_key=True).get(pk=pk)
    faults = _chain_faults(project.events.filter(submittal=None), project.history_head)
    return [f"Project {project.number}: {fault}" for fault in faults]


@transaction.atomic
def _submittal_faults(pk: int) -> list[str]:
    submittal = lock(pk)
    events = list(submittal.events.all())
    faults = list(_chain_faults(events, submittal.history_head))
    faults += _row_faults(submittal, events) if events else ["it has no history"]
    in_force = None
    for revision in submittal.revisions.all():
        own = [event for event in events if event.revision_id == revision.pk]
        faults += [f"revision {revision.number}: {each}" for each in _record_faults(revision, own)]
        if revision.state in (*APPROVALS, State.REVOKED):
            in_force = revision.pk if revision.state in APPROVALS else None
    if submittal.in_force_id != in_force:
        faults.append("the revision in force is not the last one approved")
    if not faults:  # or else the register may only be showing what is true
        faults += _register_faults(submittal)
    name = f"Project {submittal.project.number}, submittal {submittal.number}"
    return [f"{name}: {fault}" for fault in faults]


def _chain_faults(events: Iterable[Event], head: str) -> Iterator[str]:
    previous = ""
    for event in events:
        if event.previous_hash != previous:
            yield f"a history row is missing or out of place before row {event.pk}"
        if event.hash != event.computed_hash():
            yield f"history row {event.pk} has been altered"
        previous = event.hash
    if previous != head:
        yield "the history does not end where it should"


def _record_faults(revision: Revision, events: list[Event]) -> Iterator[str]:
    """Compare the revision, its reviews and its decision with what the history says of them."""
    stored: dict[tuple[str, int | None], str] = {
        (EventKind.REVIEWED, review.pk): review_fingerprint(review)
        for review in revision.reviews.all()
    }
    if revision.submitted_at:
        stored[EventKind.SUBMITTED, None] = revision_fingerprint(revision)
    if decision := getattr(revision, "decision", None):
        stored[EventKind.DECIDED, None] = decision_fingerprint(decision)
    vouched = {
        (event.kind, event.review_id): event.data["fingerprint"]
        for event in events
        if "fingerprint" in event.data
    }
    for key in stored | vouched:
        if stored.get(key) != vouched.get(key):
            yield f"what was {key[0]} has been altered"

    owed: set[int | None] = {None} if decision else set()
    owed |= set(revision.releases.values_list("pk", flat=True))
    if owed - set(revision.records.exclude(kind="short_report").values_list("release", flat=True)):
        yield "a sealed record that it calls for is missing"

    states: tuple[str, ...] = FIRST_STATES
    for event in events:
        if event.kind == EventKind.DECIDED:
            states = (event.data.get("outcome", ""),)
        elif event.kind in STATE_AFTER:
            states = (STATE_AFTER[event.kind],)
    if revision.state not in states:
        yield f"its history does not lead to the state “{revision.state}”"


def _row_faults(submittal: Submittal, events: list[Event]) -> Iterator[str]:
    """Compare every row that belongs to the submittal with the hash that its event took."""
    stored, vouched = stored_rows(submittal.pk), vouched_by(events)
    for row in sorted(stored | vouched):
        name, pk = row
        recipe = RECIPES[name]
        what = f"its {recipe.noun}" if recipe.model is Submittal else f"the {recipe.noun} (id {pk})"
        if row not in stored:
            yield f"{what} has been removed"
        elif row not in vouched:
            yield f"{what} is not in its history"
        elif stored[row] != vouched[row]:
            yield f"{what} has been altered"


def _register_faults(submittal: Submittal) -> Iterator[str]:
    stored, expected = (
        {tuple(getattr(entry, column) for column in REGISTER_COLUMNS) for entry in entries}
        for entries in (submittal.entries.all(), entries_for(submittal))
    )
    if stored != expected:
        yield "its row in the register does not agree with its records"

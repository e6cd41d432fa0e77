"""Appends to the history. Each row's hash covers the row before it."""

from collections.abc import Iterable, Mapping

from django.db import transaction

from accounts.models import User
from reviews.domain.vouching import DATA_KEY, Vouched, vouch_for
from reviews.models import AgencyHistory, Event, EventKind, Project, Review, Revision, Submittal
from reviews.notices import notify

# No floats: PostgreSQL may hand one back in another spelling, which would change the hash.
Data = Mapping[str, str | int | None]


@transaction.atomic
def record(
    revision: Revision,
    kind: EventKind,
    summary: str,
    *,
    actor: User | None,
    note: str = "",
    data: Data | None = None,
    review: Review | None = None,
    internal: bool = False,
    vouches: Iterable[Vouched] = (),
) -> Event:
    """Add a row to a submittal's history, and send the notices that it calls for.

    `vouches` names the rows that the action wrote, which the audit then holds to what they are now.
    """
    submittal = revision.submittal
    event = _new_event(submittal.project, kind, summary, actor)
    event.submittal, event.revision, event.review = submittal, revision, review
    event.note, event.data, event.internal = note, dict(data or {}), internal
    if hashes := vouch_for(vouches):
        event.data[DATA_KEY] = hashes
    _append(event, submittal)
    notify(event)
    return event


@transaction.atomic
def record_on_project(project: Project, kind: EventKind, summary: str, *, actor: User) -> Event:
    event = _new_event(project, kind, summary, actor)
    _append(event, project)
    return event


@transaction.atomic
def record_administration(summary: str, *, actor: User | None) -> Event:
    """Add a row to the agency's own history: people, firms, settings, the seal."""
    event = _new_event(None, EventKind.ADMINISTERED, summary, actor)
    _append(event, AgencyHistory.objects.get_or_create(pk=1)[0])
    return event


def _new_event(project: Project | None, kind: EventKind, summary: str, actor: User | None) -> Event:
    return Event(
        project=project,
        kind=kind.value,
        summary=summary,
        actor=actor,
        actor_name=str(actor or "Formcheck"),
        actor_role=str((actor and project and project.role_of(actor)) or ""),
    )


def _append(event: Event, owner: Submittal | Project | AgencyHistory) -> None:
    row = type(owner).objects.filter(pk=owner.pk)
    heads = row.select_for_update(no_key=True).values_list("history_head", flat=True)
    event.previous_hash = heads.get()
    event.hash = owner.history_head = event.computed_hash()
    event.save()
    row.update(history_head=event.hash)

"""Who is told of each thing that happens to a submittal."""

from collections.abc import Callable, Iterable

from django.db.models import Q

from accounts.models import User
from reviews.models import Comment, Event, EventKind, Notice, Review, Role, State, Submittal
from reviews.models.choices import AGENCY_ROLES
from reviews.models.visibility import is_own_work
from reviews.notices.schedules import queue_mail

Audience = Callable[[Submittal, Event], Iterable[User]]


def notify(event: Event) -> None:
    """Call it in the event's transaction: the notices are then kept or lost only with the event."""
    if event.submittal is None:
        return
    concerned = {
        person
        for audience in AUDIENCES.get(event.kind, ())
        for person in audience(event.submittal, event)
        if person.pk != event.actor_id
    }
    notices = [
        Notice(user=person, event=event, at=event.at)
        for person in concerned
        if Event.objects.visible_to(person).filter(pk=event.pk).exists()
    ]
    if Notice.objects.bulk_create(notices):
        queue_mail()


def _contractors(submittal: Submittal, event: Event) -> Iterable[User]:
    seats = submittal.project.memberships.active().of_firm(submittal.firm_id)
    return User.objects.filter(pk__in=seats.values("user"))


def _inspectors(submittal: Submittal, event: Event) -> Iterable[User]:
    return submittal.project.people(Role.INSPECTOR)


def _engineers(submittal: Submittal, event: Event) -> Iterable[User]:
    return _assigned_or_all(submittal, Role.ENGINEER, submittal.engineer_id)


def _supervisors(submittal: Submittal, event: Event) -> Iterable[User]:
    return _assigned_or_all(submittal, Role.SUPERVISOR, submittal.supervisor_id)


def _assigned_or_all(submittal: Submittal, role: Role, assigned: int | None) -> list[User]:
    holders = submittal.project.people(role)
    own = Submittal.objects.filter(pk=submittal.pk)
    people = [each for each in holders if not (each.firm_id and own.filter(is_own_work(each, "")))]
    return [person for person in people if person.pk == assigned] or people


def _everyone(submittal: Submittal, event: Event) -> Iterable[User]:
    agency = submittal.project.people(*AGENCY_ROLES)
    return [*_contractors(submittal, event), *agency]


def _reviewer(submittal: Submittal, event: Event) -> Iterable[User]:
    """Whoever wrote a review, assigned or not."""
    return User.objects.filter(
        pk__in=Review.objects.filter(revision=event.revision).values("author")
    )


def _deciders(submittal: Submittal, event: Event) -> Iterable[User]:
    """The supervisors, once a review has reached them."""
    revision = event.revision
    waiting = revision and revision.state in (State.REVIEWED, State.WITHDRAWN) and revision.review
    return _supervisors(submittal, event) if waiting else ()


def _thread(submittal: Submittal, event: Event) -> Iterable[User]:
    parent = Comment.objects.filter(pk=event.data["comment"]).values("parent")
    thread = Comment.objects.filter(Q(pk__in=parent) | Q(parent__in=parent))
    return User.objects.filter(pk__in=thread.values("author"))


def _assignees(submittal: Submittal, event: Event) -> Iterable[User]:
    holders: dict[str, Audience] = {
        Role.CONTRACTOR: _contractors,
        Role.ENGINEER: _engineers,
        Role.SUPERVISOR: _supervisors,
    }
    return holders[event.data["role"]](submittal, event)


AUDIENCES: dict[str, tuple[Audience, ...]] = {
    EventKind.REQUESTED: (_contractors,),
    EventKind.REQUEST_CANCELED: (_contractors,),
    EventKind.SUBMITTED: (_engineers,),
    EventKind.REVIEWED: (_supervisors,),
    EventKind.SENT_BACK: (_engineers, _reviewer),
    EventKind.DECIDED: (_contractors, _engineers, _reviewer),
    EventKind.WITHDRAWN: (_engineers, _deciders),
    EventKind.REVOKED: (_everyone,),
    EventKind.ASSIGNED: (_assignees,),
    EventKind.DUE_CHANGED: (_contractors, _engineers, _deciders),
    EventKind.COMMENTED: (_contractors, _engineers, _deciders, _thread),
    EventKind.OUTSIDE_ACCEPTED: (_contractors, _engineers, _deciders),
    EventKind.EVIDENCE_ADDED: (_engineers,),
    EventKind.CONDITION_CLOSED: (_contractors,),
    EventKind.CONDITION_REOPENED: (_contractors, _engineers),
    EventKind.FIGURES_ADDED: (_everyone,),
    EventKind.POUR_CHANGED: (_contractors, _engineers, _inspectors),
    EventKind.POUR_CANCELED: (_contractors, _engineers, _inspectors),
    EventKind.CERTIFIED: (_engineers, _inspectors),
    EventKind.DRIFTED: (_contractors, _engineers, _reviewer, _supervisors, _inspectors),
    EventKind.INSPECTED: (_contractors, _engineers),
    EventKind.RELEASED: (_everyone,),
    EventKind.RELEASE_SUSPENDED: (_everyone,),
    EventKind.RELEASED_FOR_REMOVAL: (_everyone,),
}

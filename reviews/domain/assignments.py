"""Whose work a submittal is, and by when."""

from datetime import date

from django.db import transaction
from django.db.models import Q

from accounts.models import Firm, User
from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain.acting import acting, lock
from reviews.domain.entries import refresh_entries
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.domain.permissions import Powers
from reviews.domain.submittals import check_firm
from reviews.models import EventKind, Project, Revision, Role, State, Submittal
from reviews.models.choices import REVIEWERS


def assign(revision: Revision, *, actor: User, role: str, person: User | None) -> Revision:
    """Make the submittal one engineer's or supervisor's work; with None, all of theirs.

    Anyone else in the role can still act, so an absence holds nothing up.
    """
    with acting(revision, "assign", actor):
        if role not in REVIEWERS:
            raise RuleBrokenError({"role": "Assign an engineer or a supervisor."})
        if person and revision.submittal.project.role_of(person) != role:
            raise RuleBrokenError({role: f"This person is not an active {role} on the project."})
        if person and Powers(person, [revision]).has_other_part(revision):
            raise RuleBrokenError({role: f"{person} has acted on this revision in another role."})
        if person and Powers(person, [revision]).is_own_work(revision):
            raise RuleBrokenError({role: f"This is the work of {person}'s own firm."})
        if getattr(revision.submittal, role) != person:
            _set(revision, Role(role), person, actor)
    return revision


def assign_firm(revision: Revision, *, actor: User, firm: Firm) -> Revision:
    """Give an imported submittal the firm that its register did not name."""
    with acting(revision, "assign", actor):
        submittal = revision.submittal
        if submittal.firm:
            raise WrongStateError(f"This submittal already belongs to {submittal.firm}.")
        faults = Faults()
        check_firm(submittal.project, firm, faults)
        faults.refuse()
        submittal.firm = firm
        submittal.save(update_fields=["firm"])
        data = {"role": Role.CONTRACTOR.value}
        record(
            revision,
            EventKind.ASSIGNED,
            f"assigned it to {firm}",
            actor=actor,
            data=data,
            vouches=[("firm", submittal.pk)],
        )
    return revision


def change_due(revision: Revision, *, actor: User, due: date, reason: str) -> Revision:
    with acting(revision, "change_due", actor):
        faults = Faults()
        reason = faults.text("reason", reason, "Say why the date has changed.")
        faults.refuse()
        was, revision.due = revision.due, due
        revision.save(update_fields=["due"])
        # A draft that answers the request shares its date.
        revision.submittal.revisions.filter(state=State.DRAFT).update(due=due)
        summary = f"moved the due date from {was} to {due}" if was else f"set the due date to {due}"
        record(revision, EventKind.DUE_CHANGED, summary, actor=actor, note=reason)
    return revision


@transaction.atomic
def hand_back_work(person: User, project: Project | None = None) -> None:
    """Unassign someone who has left, so that their work waits for everyone else in the role."""
    theirs = Submittal.objects.filter(Q(engineer=person) | Q(supervisor=person))
    if project:
        theirs = theirs.filter(project=project)
    for submittal_id in theirs.order_by("pk").values_list("pk", flat=True):
        submittal = lock(submittal_id)
        revision = submittal.revisions.exclude(state=State.DRAFT).latest("number")
        for role in REVIEWERS:
            if getattr(submittal, role) == person:
                _set(revision, role, None, None)
        refresh_entries(submittal)


def _set(revision: Revision, role: Role, person: User | None, actor: User | None) -> None:
    submittal = revision.submittal
    was = getattr(submittal, role)
    setattr(submittal, role, person)
    submittal.save(update_fields=[role.value])
    title = role.label.lower()
    summary = f"assigned {person} as {title}" if person else f"unassigned {was} as {title}"
    data = {"role": role.value, "person": person.pk if person else None}
    record(
        revision,
        EventKind.ASSIGNED,
        summary,
        actor=actor,
        data=data,
        vouches=[(role.value, submittal.pk)],
    )

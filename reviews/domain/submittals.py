"""Opening submittals: by a contractor, at the agency's request, or from another register."""

from dataclasses import dataclass
from datetime import date

from django.db import transaction
from django.db.models.functions import Coalesce

from accounts.models import Firm, User
from formcheck.errors import WrongRoleError, WrongStateError
from reviews.domain.acting import acting, move
from reviews.domain.entries import refresh_entries
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.domain.permissions import require_role
from reviews.domain.vouching import Vouched
from reviews.models import EventKind, Project, Revision, Role, State, Submittal
from reviews.models.choices import REVIEWERS


@dataclass(frozen=True)
class Heading:
    title: str
    description: str = ""
    spec_section: str = ""
    needed_on: date | None = None


def find_revision(user: User, submittal_id: int, number: int | None = None) -> Revision | None:
    """The latest revision that the user may see, or the one with this number."""
    revisions = Revision.objects.visible_to(user).filter(submittal=submittal_id)
    if number is not None:
        revisions = revisions.filter(number=number)
    return revisions.select_related("submittal__project", "submittal__firm").last()


def contractor_firms(project: Project) -> list[Firm]:
    """The firms of which the agency can request a submittal."""
    seats = project.memberships.active().filter(role=Role.CONTRACTOR)
    return list(Firm.objects.filter(pk__in=seats.values(firm=Coalesce("acts_for", "user__firm"))))


@transaction.atomic
def create_submittal(project: Project, heading: Heading, *, actor: User) -> Revision:
    """Returns revision 1, a draft."""
    require_role(project, (Role.CONTRACTOR,), "open a submittal", actor=actor)
    firm = project.memberships.get(user=actor).acts_for or actor.firm
    if firm is None:
        raise WrongRoleError("Your account belongs to no firm. Ask an administrator to set one.")
    submittal = _new_submittal(project, heading, firm, Faults())
    revision = submittal.revisions.create(number=1, state=State.DRAFT, created_by=actor)
    record(
        revision,
        EventKind.CREATED,
        "opened the submittal",
        actor=actor,
        vouches=_opening(submittal),
    )
    refresh_entries(submittal)
    return revision


@transaction.atomic
def request_submittal(
    project: Project, heading: Heading, *, actor: User, firm: Firm, due: date
) -> Revision:
    """Returns revision 0, the request, which the contractor then starts."""
    require_role(project, REVIEWERS, "request a submittal", actor=actor)
    faults = Faults()
    check_firm(project, firm, faults)
    submittal = _new_submittal(project, heading, firm, faults)
    revision = submittal.revisions.create(
        number=0, state=State.REQUESTED, due=due, created_by=actor
    )
    summary = f"requested this submittal of {firm}, due {due.isoformat()}"
    record(
        revision,
        EventKind.REQUESTED,
        summary,
        actor=actor,
        note=submittal.description,
        vouches=_opening(submittal),
    )
    refresh_entries(submittal)
    return revision


@transaction.atomic
def import_submittal(
    project: Project,
    heading: Heading,
    *,
    actor: User,
    number: str,
    firm: Firm | None = None,
    due: date | None = None,
    outside_status: str = "",
    engineer: User | None = None,
) -> Revision | None:
    """A row of another register: an outside record if it has a status, otherwise a request.

    Returns None, and changes nothing, when the project already has this number.
    """
    require_role(project, REVIEWERS, "import a register", actor=actor)
    faults = Faults()
    number = faults.line("number", number, "Give the submittal's number.", 40)
    outside_status = faults.line("outside_status", outside_status)
    faults.refuse()
    if _lock_numbers(project).submittals.filter(number=number).exists():
        return None
    submittal = Submittal(project=project, number=number, firm=firm, outside_status=outside_status)
    is_own_work = engineer and firm and engineer.firm_id == firm.pk
    if engineer and project.role_of(engineer) == Role.ENGINEER and not is_own_work:
        submittal.engineer = engineer
    _save_heading(submittal, heading, faults)
    state = State.OUTSIDE_RECORD if outside_status else State.REQUESTED
    revision = submittal.revisions.create(number=0, state=state, due=due, created_by=actor)
    what = f"an outside record, marked “{outside_status}”" if outside_status else "a request"
    record(
        revision,
        EventKind.IMPORTED,
        f"imported this as {what}",
        actor=actor,
        vouches=_opening(submittal),
    )
    refresh_entries(submittal)
    return revision


def edit_heading(revision: Revision, heading: Heading, *, actor: User) -> Revision:
    """Only until the agency has seen the submittal: after that, its heading is on record."""
    with acting(revision, "edit", actor):
        if revision.submittal.revisions.exclude(state=State.DRAFT).exists():
            raise WrongStateError("The agency has seen this submittal, so its heading is fixed.")
        _save_heading(revision.submittal, heading, Faults())
        vouches = [("heading", revision.submittal_id)]
        record(revision, EventKind.EDITED, "changed the heading", actor=actor, vouches=vouches)
    return revision


def cancel_request(revision: Revision, *, actor: User, reason: str) -> Revision:
    with acting(revision, "cancel_request", actor):
        faults = Faults()
        reason = faults.text("reason", reason, "Say why it is no longer needed.")
        faults.refuse()
        move(revision, "cancel_request", State.WITHDRAWN)
        revision.submittal.revisions.filter(state=State.DRAFT).update(due=None)
        summary = "canceled the request"
        record(revision, EventKind.REQUEST_CANCELED, summary, actor=actor, note=reason)
    return revision


def check_firm(project: Project, firm: Firm, faults: Faults) -> None:
    if firm not in contractor_firms(project):
        faults.add("firm", f"{firm} has no contractor on this project.")


def _opening(submittal: Submittal) -> list[Vouched]:
    given = ("heading", "firm", "engineer") if submittal.engineer_id else ("heading", "firm")
    return [(name, submittal.pk) for name in given]


def _lock_numbers(project: Project) -> Project:
    return Project.objects.select_for_update(no_key=True).get(pk=project.pk)


def _new_submittal(project: Project, heading: Heading, firm: Firm, faults: Faults) -> Submittal:
    count = _lock_numbers(project).last_number + 1
    while project.submittals.filter(number=f"{count:03}").exists():  # taken by an import
        count += 1
    Project.objects.filter(pk=project.pk).update(last_number=count)
    submittal = Submittal(project=project, number=f"{count:03}", firm=firm)
    _save_heading(submittal, heading, faults)
    return submittal


def _save_heading(submittal: Submittal, heading: Heading, faults: Faults) -> None:
    submittal.title = faults.line("title", heading.title, "Give the submittal a title.")
    submittal.description = faults.text("description", heading.description)
    submittal.spec_section = faults.line("spec_section", heading.spec_section, limit=100)
    submittal.needed_on = heading.needed_on
    faults.refuse()
    submittal.save()

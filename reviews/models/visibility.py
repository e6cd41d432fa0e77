"""Who sees what. Every model's `visible_to` is built from these two conditions."""

from django.db.models import Exists, OuterRef, Q
from django.db.models.functions import Coalesce
from django.db.models.lookups import Exact

from accounts.models import User
from reviews.models.choices import AGENCY_ROLES, REVIEWERS, Role, State
from reviews.models.projects import Membership, projects_of


def sees_revision(user: User, path: str = "revision__") -> Q:
    """Contractors see their own firm's revisions; everyone else on the project, all but drafts."""
    project, firm = f"{path}submittal__project", f"{path}submittal__firm"
    agency = Q((f"{project}__in", projects_of(user, AGENCY_ROLES)))
    seats = Membership.objects.active().filter(user=user, role=Role.CONTRACTOR)
    works_for = Exact(Coalesce("acts_for", "user__firm"), OuterRef(firm))
    seat = seats.filter(works_for, project=OuterRef(project))
    own_firm = Q(Exists(seat), (f"{path}discarded", False))
    return (agency & ~Q((f"{path}state", State.DRAFT))) | own_firm


def is_reviewer(user: User, project: str = "revision__submittal__project") -> Q:
    """Only a project's engineers and supervisors see internal notes and undecided reviews.

    On their own firm's submittal they do not.
    """
    reviews = Q((f"{project}__in", projects_of(user, REVIEWERS)))
    if user.firm_id is None:
        return reviews
    return reviews & ~is_own_work(user, "revision__submittal__")


def is_own_work(user: User, path: str) -> Q:
    """For a user with a firm: it is the submittal's contractor, or that one's outside engineer."""
    serves = Membership.objects.filter(
        user__firm=user.firm_id,
        project=OuterRef(f"{path}project"),
        acts_for=OuterRef(f"{path}firm"),
    )
    return Q((f"{path}firm", user.firm_id)) | Q(Exists(serves))

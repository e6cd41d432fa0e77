"""Who sees what. Every model's `visible_to` is built from these two conditions."""

from django.db.models import Exists, OuterRef, Q

from accounts.models import User
from reviews.models.choices import AGENCY_ROLES, REVIEWERS, State
from reviews.models.projects import Membership, outside_work_of, projects_of, staff_projects_of


def sees_revision(user: User, path: str = "revision__") -> Q:
    """Contractors see their own firm's revisions; everyone else on the project, all but drafts."""
    agency = Q((f"{path}submittal__project__in", projects_of(user, AGENCY_ROLES)))
    works_on = Q((f"{path}submittal__in", outside_work_of(user)))
    if user.firm_id is not None:
        own_firm = Q((f"{path}submittal__firm", user.firm_id))
        works_on |= own_firm & Q((f"{path}submittal__project__in", staff_projects_of(user)))
    not_draft = ~Q((f"{path}state", State.DRAFT))
    return (agency & not_draft) | (works_on & Q((f"{path}discarded", False)))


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

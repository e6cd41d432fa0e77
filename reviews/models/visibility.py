"""Who sees what. Every model's `visible_to` is built from these two conditions."""

from django.db.models import Q

from accounts.models import User
from reviews.models.choices import REVIEWERS, Role, State
from reviews.models.projects import projects_of


def sees_revision(user: User, path: str = "revision__") -> Q:
    """Contractors see their own firm's revisions; everyone else on the project, all but drafts."""
    project = f"{path}submittal__project__in"
    agency = Q((project, projects_of(user, (*REVIEWERS, Role.VIEWER))))
    seen = agency & ~Q((f"{path}state", State.DRAFT))
    if user.firm_id is not None:
        own_firm = Q((f"{path}submittal__firm", user.firm_id))
        seen |= own_firm & Q((project, projects_of(user, [Role.CONTRACTOR])))
    return seen


def is_reviewer(user: User, project: str = "revision__submittal__project") -> Q:
    """Only a project's engineers and supervisors see internal notes and undecided reviews."""
    return Q((f"{project}__in", projects_of(user, REVIEWERS)))

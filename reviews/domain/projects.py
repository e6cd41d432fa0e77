"""Setting up projects and roles, which is an administrator's work."""

from django.core.exceptions import ValidationError
from django.db import transaction

from accounts.access import require_administrator
from accounts.models import Firm, User
from calcs.criteria_sets.lookup import criteria_choices
from calcs.designs import save_design
from formcheck.errors import RuleBrokenError
from reviews.domain.acting import lock
from reviews.domain.assignments import hand_back_work
from reviews.domain.designs import designs_of, summarize
from reviews.domain.drift_watch import queue_recheck
from reviews.domain.entries import refresh_entries
from reviews.domain.faults import Faults
from reviews.domain.history import record_on_project
from reviews.models import EventKind, Membership, Project, Revision, Role, State
from reviews.models.choices import REVIEWERS

SETTINGS = (
    "number",
    "name",
    "criteria",
    "review_days",
    "resubmittal_days",
    "working_days",
    "outside_party",
    "engineers_return",
)


@transaction.atomic
def save_project(project: Project, *, actor: User) -> Project:
    """Create the project, or store the SETTINGS changed on it. Due dates already set stay."""
    require_administrator(actor)
    _validate(project)
    stored = Project.objects.filter(pk=project.pk).first()
    if stored is None:
        project.save()
        record_on_project(project, EventKind.PROJECT_CHANGED, "created the project", actor=actor)
        return project
    project.save(update_fields=SETTINGS)
    for name in SETTINGS:
        was, now = getattr(stored, name), getattr(project, name)
        if was != now:
            summary = f"changed {name.replace('_', ' ')} from “{was}” to “{now}”"
            record_on_project(project, EventKind.PROJECT_CHANGED, summary, actor=actor)
    if stored.criteria != project.criteria:
        refresh_drafts(project)
        queue_recheck()
    return project


@transaction.atomic
def set_role(
    project: Project, person: User, role: str, *, actor: User, acts_for: Firm | None = None
) -> Membership:
    """Give the person this role in place of any that they held.

    With `acts_for`, they are that contractor's outside engineer, and see only its submittals.
    """
    require_administrator(actor)
    faults = Faults()
    faults.choice("role", role, Role)
    if acts_for and role != Role.CONTRACTOR:
        faults.add("acts_for", "Only a contractor's seat can act for another firm.")
    if role == Role.CONTRACTOR and person.firm_id is None and acts_for is None:
        faults.add("role", f"{person} belongs to no firm, and a contractor must.")
    faults.refuse()
    seat = {"role": role, "acts_for": None if acts_for == person.firm else acts_for}
    if held := project.memberships.filter(user=person, **seat).first():
        return held
    membership, _ = project.memberships.update_or_create(user=person, defaults=seat)
    hand_back_work(person, project)
    if membership.acts_for and person.firm_id:  # that firm's work is now their colleagues' own
        for colleague in project.people(*REVIEWERS).filter(firm=person.firm_id):
            hand_back_work(colleague, project)
    title = membership.title[0].lower() + membership.title[1:]
    summary = f"made {person} {'an' if title[0] in 'aeiou' else 'a'} {title}"
    record_on_project(project, EventKind.ROLE_CHANGED, summary, actor=actor)
    return membership


@transaction.atomic
def remove_role(project: Project, person: User, *, actor: User) -> None:
    require_administrator(actor)
    removed, _ = project.memberships.filter(user=person).delete()
    if removed:
        hand_back_work(person, project)
        summary = f"took {person} off the project"
        record_on_project(project, EventKind.ROLE_CHANGED, summary, actor=actor)


@transaction.atomic
def refresh_drafts(project: Project | None = None) -> None:
    """Bring drafts, and their rows in the register, into line with their project's criteria."""
    drafts = Revision.objects.filter(state=State.DRAFT)
    if project:
        drafts = drafts.filter(submittal__project=project)
    for submittal_id in drafts.order_by("submittal").values_list("submittal", flat=True):
        submittal = lock(submittal_id)
        criteria = submittal.project.criteria
        for draft in submittal.revisions.filter(state=State.DRAFT):
            for entry in designs_of(draft).exclude(design__criteria=criteria):
                design = entry.design
                save_design(design, design.document, criteria=criteria, allow_unfinished=True)
            summarize(draft)
        refresh_entries(submittal)


def _validate(project: Project) -> None:
    faults = Faults()
    for name in ("number", "name", "outside_party"):
        setattr(project, name, faults.line(name, getattr(project, name)))
    if project.criteria not in dict(criteria_choices()):
        faults.add("criteria", "There is no criteria set of this name.")
    faults.refuse()
    try:
        project.full_clean()
    except ValidationError as error:
        messages = {field: " ".join(texts) for field, texts in error.message_dict.items()}
        raise RuleBrokenError(messages) from error

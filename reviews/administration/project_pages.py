from django.contrib import messages
from django.db.models import Prefetch, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.access import administrator_required, signed_in_user
from accounts.models import Firm, User
from reviews.administration.forms import ProjectForm, RoleForm, errors_on
from reviews.administration.people_pages import saved
from reviews.domain.projects import remove_role, save_project, set_role
from reviews.domain.submittals import contractor_firms
from reviews.models import Membership, Project, Role

NEEDED_ROLES = (Role.CONTRACTOR, Role.ENGINEER, Role.SUPERVISOR)


def with_members() -> QuerySet[Project]:
    members = Membership.objects.select_related("user__firm", "acts_for")
    members = members.order_by("role", "user__name")
    return Project.objects.prefetch_related(Prefetch("memberships", members))


def unfilled_roles(project: Project) -> list[str]:
    """The roles without which a submittal would stop, and which no active person holds."""
    held = {each.role for each in project.memberships.all() if each.user.is_active}
    return [role.label.lower() for role in NEEDED_ROLES if role not in held]


def own_firm_warning(seat: Membership) -> str:
    """For a reviewer or an inspector whose firm is a contractor on the project."""
    firm = seat.user.firm
    if seat.role in (Role.CONTRACTOR, Role.VIEWER) or firm not in contractor_firms(seat.project):
        return ""
    return (
        f"{seat.user} belongs to {firm}, a contractor on this project, so someone else must "
        "review, approve, inspect and release that firm’s work."
    )


@administrator_required
@require_safe
def projects(request: HttpRequest) -> HttpResponse:
    rows = [(project, unfilled_roles(project)) for project in with_members()]
    context = {
        "projects": rows,
        "is_set_up": any(not unfilled for _, unfilled in rows),
        "has_firms": Firm.objects.exists(),
        "has_people": User.objects.count() > len(NEEDED_ROLES),
    }
    return render(request, "administration/projects.html", context)


@administrator_required
def project_settings(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    project = None if pk is None else get_object_or_404(Project, pk=pk)
    heading = str(project or "New project")
    form = ProjectForm(request.POST or None, instance=project)
    if form.is_valid():
        with errors_on(form):
            save_project(form.instance, actor=signed_in_user(request))
            return saved(request, "administration:project", form.instance.pk)
    context = {"form": form, "heading": heading, "pk": pk}
    return render(request, "administration/project_settings.html", context)


@administrator_required
def project(request: HttpRequest, pk: int) -> HttpResponse:
    project = get_object_or_404(Project, pk=pk)
    form = RoleForm(request.POST or None)
    if form.is_valid():
        with errors_on(form):
            seat = set_role(project, **form.cleaned_data, actor=signed_in_user(request))
            if warning := own_firm_warning(seat):
                messages.warning(request, f"Saved. {warning}")
                return redirect("administration:project", pk)
            return saved(request, "administration:project", pk)
    # Only now: a prefetch's joins would follow into the rows that `set_role` locks.
    project = with_members().get(pk=pk)
    context = {"project": project, "form": form, "unfilled": unfilled_roles(project)}
    return render(request, "administration/project.html", context)


@administrator_required
@require_POST
def remove_member(request: HttpRequest, pk: int, person: int) -> HttpResponse:
    held = get_object_or_404(Membership, project=pk, user=person)
    remove_role(held.project, held.user, actor=signed_in_user(request))
    return saved(request, "administration:project", pk)

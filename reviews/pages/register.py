"""The home page and the register: two ways into the same rows."""

from django import forms
from django.db.models.functions import Coalesce
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from accounts.models import Firm, User
from reviews.domain import register as rows
from reviews.domain.periods import today
from reviews.domain.register_filter import RegisterFilter
from reviews.domain.site import open_pours_for
from reviews.models import Membership, Role
from reviews.models.choices import REVIEWERS
from reviews.pages.pour_rows import rows_for

RECENT_ROWS = 6
HOLD_NO_SUBMITTAL = {Role.VIEWER, Role.INSPECTOR}
BEYOND_SEARCH = ("project", "firm", "state", "holder", "overdue", "in_force")


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    seats = _seats(user)
    roles = {seat.role for seat in seats}
    context = _offers(seats)
    context["pours"] = sorted(
        rows_for(user, open_pours_for(user)),
        key=lambda row: (not row.is_yours, row.state.pour.date or today()),
    )
    context["is_inspector"] = Role.INSPECTOR in roles
    if roles - HOLD_NO_SUBMITTAL:
        waiting, late = rows.waiting_for(user), rows.late_for(user)
        context |= {
            "waiting": waiting,
            "late": late,
            "late_with_you": sum(entry in waiting.entries for entry in late.entries),
            "late_with_others": [entry for entry in late.entries if entry not in waiting.entries],
            "recent": rows.register_page(user, rows.RegisterQuery(), RECENT_ROWS),
        }
    if roles & HOLD_NO_SUBMITTAL:
        context["in_force"] = rows.in_force_for(user)
    return render(request, "reviews/home.html", context)


@require_safe
def register(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    seats = _seats(user)
    form = RegisterFilter(request.GET)
    form.fields["search"].widget.attrs["placeholder"] = "Number, title, section or firm"
    form.fields["search"].help_text = ""
    projects = [(seat.project_id, str(seat.project)) for seat in seats]
    form.fields["project"].widget = forms.Select(choices=[("", "Any project"), *projects])
    form.fields["firm"].widget = forms.Select(choices=[("", "Any firm"), *_firms(seats)])
    query = form.query() if form.is_valid() else None
    context = _offers(seats) | {
        "form": form,
        "page": rows.register_page(user, query) if query else None,
        "sort": query.sort if query else "",
        "filtered": any(value for key, value in request.GET.items() if key != "sort"),
        "narrowed": any(request.GET.get(name) for name in BEYOND_SEARCH),
        "sees_firms": any(seat.role != Role.CONTRACTOR for seat in seats),
    }
    return render(request, "reviews/register.html", context)


def _seats(user: User) -> list[Membership]:
    return list(user.memberships.select_related("project", "acts_for").order_by("project__number"))


def _offers(seats: list[Membership]) -> dict[str, object]:
    return {
        "seats": seats,
        "is_contractor": any(seat.role == Role.CONTRACTOR for seat in seats),
        "is_supervisor": any(seat.role == Role.SUPERVISOR for seat in seats),
        "reviewed_projects": [seat.project for seat in seats if seat.role in REVIEWERS],
    }


def _firms(seats: list[Membership]) -> list[tuple[int, str]]:
    """A contractor is not told which other firms are on a project."""
    projects = [seat.project_id for seat in seats if seat.role != Role.CONTRACTOR]
    contractors = Membership.objects.filter(project__in=projects, role=Role.CONTRACTOR)
    acted_for = contractors.values(firm=Coalesce("acts_for", "user__firm"))
    firms = Firm.objects.filter(pk__in=acted_for).order_by("name")
    return list(firms.values_list("pk", "name"))

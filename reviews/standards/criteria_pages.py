from collections.abc import Callable

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.access import administrator_required, signed_in_user
from calcs.criteria_sets.listing import ListedRule, ListedSet, listed_set, listed_sets
from calcs.criteria_sets.lookup import criteria_choices
from reviews.administration.forms import errors_on
from reviews.models import Project
from reviews.standards import criteria as domain
from reviews.standards.forms import ChangeForm, ConfirmForm, DeriveForm, ReasonForm

RECHECKED = (
    "Drafts, and everything under review or in force, are checked again. Where a result is worse, "
    "its engineers are told, and a release to pour whose checks now fail is suspended."
)
AMENDMENTS: dict[str, Callable[..., None]] = {
    "change": domain.change_rule,
    "confirm": domain.confirm_rule,
    "restore": domain.restore_rule,
}


def set_or_404(name: str) -> ListedSet:
    if (criteria := listed_set(name)) is None:
        raise Http404
    return criteria


def rule_or_404(criteria: ListedSet, key: str) -> ListedRule:
    if key not in criteria.rules:
        raise Http404
    return criteria.rules[key]


@require_safe
def values(request: HttpRequest, name: str) -> HttpResponse:
    """For everyone, as part of the catalog."""
    context = {"criteria": set_or_404(name), "sets": criteria_choices()}
    return render(request, "standards/criteria_values.html", context)


@administrator_required
def sets(request: HttpRequest) -> HttpResponse:
    form = DeriveForm(request.POST or None)
    if form.is_valid():
        with errors_on(form):
            derived = domain.derive_set(actor=signed_in_user(request), **form.cleaned_data)
            messages.success(request, "Derived. Change its values, then choose it on a project.")
            return redirect("criteria:set", derived.name)
    used = list(Project.objects.values_list("criteria", flat=True))
    rows = [(criteria, used.count(criteria.name)) for criteria in listed_sets()]
    return render(request, "standards/criteria_sets.html", {"sets": rows, "form": form})


@administrator_required
@require_safe
def one_set(request: HttpRequest, name: str) -> HttpResponse:
    context = {"criteria": set_or_404(name), "projects": Project.objects.filter(criteria=name)}
    return render(request, "standards/criteria_set.html", context)


@administrator_required
def rule(request: HttpRequest, name: str, key: str) -> HttpResponse:
    criteria = set_or_404(name)
    listed = rule_or_404(criteria, key)
    asked = request.POST.get("action", "")
    data = {action: request.POST if action == asked else None for action in AMENDMENTS}
    offered: dict[str, forms.Form] = {
        "change": ChangeForm(data["change"], listed, auto_id="change_%s"),
        "confirm": ConfirmForm(data["confirm"], auto_id="confirm_%s"),
        "restore": ReasonForm(data["restore"], auto_id="restore_%s"),
    }
    if (form := offered.get(asked)) and form.is_valid():
        with errors_on(form):
            AMENDMENTS[asked](name, key, actor=signed_in_user(request), **form.cleaned_data)
            messages.success(request, f"Saved “{listed.rule.label}”. {RECHECKED}")
            return redirect(reverse("criteria:set", args=[name]))
    context = {"criteria": criteria, "listed": listed, "forms": offered, "rechecked": RECHECKED}
    return render(request, "standards/criteria_rule.html", context)

from collections.abc import Callable
from copy import copy

from allauth.mfa.models import Authenticator
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Exists, OuterRef, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import administrator_required, signed_in_user
from accounts.models import Firm, User
from accounts.signing_in import authenticator_of
from formcheck.limits import INVITATION_DAYS
from reviews.administration.forms import FirmForm, InvitationForm, PersonForm, errors_on
from reviews.administration.people import invite_again, invite_person, save_firm, save_person

PAGE_SIZE = 50


@administrator_required
@require_safe
def people(request: HttpRequest) -> HttpResponse:
    search = request.GET.get("q", "").strip()[:200]
    found = User.objects.filter(
        Q(name__icontains=search) | Q(email__icontains=search) | Q(firm__name__icontains=search)
    )
    rows = found.select_related("firm").annotate(
        has_authenticator=Exists(Authenticator.objects.filter(user=OuterRef("pk"), type="totp"))
    )
    page = Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "administration/people.html", {"page": page, "search": search})


@administrator_required
@never_cache
def invite(request: HttpRequest) -> HttpResponse:
    form = InvitationForm(request.POST or None)
    if form.is_valid():
        with errors_on(form):
            link = invite_person(form.instance, actor=signed_in_user(request))
            return invited(request, form.instance, link)
    return render(request, "administration/invite.html", {"form": form})


@administrator_required
@require_POST
@never_cache
def reinvite(request: HttpRequest, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)
    return invited(request, person, invite_again(person, actor=signed_in_user(request)))


def invited(request: HttpRequest, person: User, link: str | None) -> HttpResponse:
    if link is None:
        messages.success(request, f"An invitation is on its way to {person.email}.")
        return redirect("administration:people")
    context = {"person": person, "secret": link, "days": INVITATION_DAYS}
    return render(request, "administration/invited.html", context)


@administrator_required
def person(request: HttpRequest, pk: int) -> HttpResponse:
    stored = get_object_or_404(User, pk=pk)
    form = PersonForm(request.POST or None, instance=User.objects.get(pk=pk))
    if form.is_valid():
        with errors_on(form):
            save_person(form.instance, actor=signed_in_user(request))
            return saved(request, "administration:people")
    memberships = stored.memberships.select_related("project", "acts_for")
    context = {
        "form": form,
        "person": stored,
        "memberships": memberships.order_by("project__number"),
        "has_authenticator": bool(authenticator_of(stored)),
    }
    return render(request, "administration/person.html", context)


@administrator_required
@require_POST
def act_on_person(request: HttpRequest, pk: int, action: Callable[..., None]) -> HttpResponse:
    action(get_object_or_404(User, pk=pk), actor=signed_in_user(request))
    return saved(request, "administration:person", pk)


@administrator_required
def firms(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    """Lists the firms, beside a form that adds one or renames the one chosen."""
    firm = Firm() if pk is None else get_object_or_404(Firm, pk=pk)
    form = FirmForm(request.POST or None, initial={"name": firm.name})
    if form.is_valid():
        with errors_on(form):
            named = copy(firm)  # the heading keeps the old name if this one is refused
            named.name = form.cleaned_data["name"]
            save_firm(named, actor=signed_in_user(request))
            return saved(request, "administration:firms")
    rows = Firm.objects.annotate(size=Count("people")).order_by("name")
    context = {"form": form, "chosen": firm, "firms": rows}
    return render(request, "administration/firms.html", context)


def saved(request: HttpRequest, route: str, *args: int) -> HttpResponse:
    messages.success(request, "Saved.")
    return redirect(route, *args)

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import administrator_required, signed_in_user
from accounts.models import Agency
from reviews.administration.agency import save_agency, set_logo
from reviews.administration.forms import AgencyForm, LogoForm, errors_on
from reviews.administration.history import administration_history
from reviews.administration.people_pages import PAGE_SIZE, saved


@administrator_required
def agency(request: HttpRequest) -> HttpResponse:
    form = AgencyForm(request.POST or None, instance=Agency.current())
    if form.is_valid():
        with errors_on(form):
            save_agency(form.instance, actor=signed_in_user(request))
            return saved(request, "administration:agency")
    return render(request, "administration/agency.html", {"form": form})


@administrator_required
def logo(request: HttpRequest) -> HttpResponse:
    form = LogoForm(request.POST, request.FILES) if request.method == "POST" else LogoForm()
    if "remove" in request.POST or form.is_valid():
        upload = None if "remove" in request.POST else form.cleaned_data["logo"]
        with errors_on(form):
            set_logo(upload, actor=signed_in_user(request))
            return saved(request, "administration:agency")
    return render(request, "administration/logo.html", {"form": form})


@administrator_required
@require_safe
def history(request: HttpRequest) -> HttpResponse:
    page = Paginator(administration_history(), PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "administration/history.html", {"page": page})

"""Upload, see what was understood, then save."""

from django import forms
from django.contrib import messages
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.views.decorators.http import require_GET, require_http_methods

from accounts.access import signed_in_user
from accounts.models import User
from calcs.engine.fields import KINDS
from calcs.files.understood import understood
from formcheck.limits import MAX_TABLE_BYTES
from reviews.domain.permissions import authorize
from reviews.domain.submittals import find_revision
from reviews.models import Project, Revision
from reviews.transfer import downloads
from reviews.transfer.design_upload import check_upload, namesakes, save_upload
from reviews.transfer.held import HeldFile, hold, release
from reviews.transfer.register_import import (
    DATE_ORDERS,
    import_register,
    plan_import,
    require_importer,
)

_GONE = (
    "That file was already saved, or its preview has expired. If it is missing, upload it again."
)


class DesignFileForm(forms.Form):
    file = forms.FileField(
        label="Design file",
        help_text="XLSX, CSV, YAML or JSON, with one design or several.",
        error_messages={"required": "Choose a file.", "empty": "The file is empty."},
        widget=forms.FileInput({"accept": ".xlsx,.xlsm,.csv,.tsv,.txt,.yaml,.yml,.json"}),
    )

    def held_file(self) -> HeldFile:
        file = self.cleaned_data["file"]
        order = self.cleaned_data.get("date_order", "")
        return HeldFile(file.name, file.read(MAX_TABLE_BYTES + 1), order)


class RegisterFileForm(DesignFileForm):
    date_order = forms.ChoiceField(
        required=False,
        choices=[("", "Work it out from the file"), *DATE_ORDERS.items()],
        help_text="For dates such as 3/4/2026.",
    )
    file = forms.FileField(
        label="Register file",
        help_text="CSV or XLSX: Formcheck's export, or Procore's import layout.",
        error_messages={"required": "Choose a file.", "empty": "The file is empty."},
        widget=forms.FileInput({"accept": ".xlsx,.xlsm,.csv,.tsv,.txt"}),
    )


@require_http_methods(["GET", "POST"])
def upload_designs(request: HttpRequest, pk: int) -> HttpResponse:
    user = signed_in_user(request)
    if (revision := find_revision(user, pk)) is None:
        raise Http404
    authorize(revision, "edit", actor=user)
    if "ticket" in request.POST:
        return _save_designs(request, revision, user)
    form = DesignFileForm(request.POST or None, request.FILES or None)
    context = {"form": form, "submittal": revision.submittal, "kinds": KINDS}
    if not form.is_valid():
        return render(request, "transfer/upload_designs.html", context)
    file = form.held_file()
    checked = check_upload(revision, file.name, file.open(), actor=user)
    context |= {"file": file, "problems": checked.problems, "notices": checked.notices}
    if checked.problems:
        return render(request, "transfer/upload_designs.html", context)
    replaced = namesakes(revision, checked)
    context |= {
        "designs": [(d.result, understood(d.document, d.result)) for d in checked.designs],
        "replaced": [entry.title for entry in replaced if entry],
        "ticket": hold(user, f"designs-{pk}", file),
    }
    return render(request, "transfer/preview_designs.html", context)


def _save_designs(request: HttpRequest, revision: Revision, user: User) -> HttpResponse:
    if file := release(user, f"designs-{revision.submittal_id}", request.POST["ticket"]):
        checked = check_upload(revision, file.name, file.open(), actor=user)
        count = len(save_upload(revision, checked, actor=user, replacing="replace" in request.POST))
        messages.success(request, f"Saved {count} design{pluralize(count)} from {file.name}.")
    else:
        messages.warning(request, _GONE)
    return redirect("submittal", revision.submittal_id)


@require_http_methods(["GET", "POST"])
def upload_register(request: HttpRequest, pk: int) -> HttpResponse:
    user = signed_in_user(request)
    project = get_object_or_404(Project.objects.visible_to(user), pk=pk)
    require_importer(project, actor=user)
    if "ticket" in request.POST:
        return _save_register(request, project, user)
    form = RegisterFileForm(request.POST or None, request.FILES or None)
    context = {"form": form, "project": project}
    if not form.is_valid():
        return render(request, "transfer/upload_register.html", context)
    file = form.held_file()
    plan = plan_import(project, file.name, file.open(), actor=user, date_order=file.date_order)
    context |= {"file": file, "problems": plan.problems, "notices": plan.notices}
    if plan.problems:
        return render(request, "transfer/upload_register.html", context)
    context |= {"plan": plan, "ticket": hold(user, f"register-{pk}", file)}
    return render(request, "transfer/preview_register.html", context)


def _save_register(request: HttpRequest, project: Project, user: User) -> HttpResponse:
    if file := release(user, f"register-{project.pk}", request.POST["ticket"]):
        plan = plan_import(project, file.name, file.open(), actor=user, date_order=file.date_order)
        count = import_register(project, plan, actor=user)
        messages.success(request, f"Imported {count:,} submittal{pluralize(count)}.")
    else:
        messages.warning(request, _GONE)
    return redirect(f"{reverse('register')}?project={project.pk}")


@require_GET
def download_design(request: HttpRequest, pk: int, file_format: str) -> FileResponse:
    return downloads.design_download(signed_in_user(request), pk, file_format)


@require_GET
def download_workbook(request: HttpRequest, kind: str) -> FileResponse:
    return downloads.workbook_download(kind)


@require_GET
def export_register(request: HttpRequest, file_format: str) -> FileResponse:
    return downloads.register_download(signed_in_user(request), request.GET, file_format)

"""Downloading, awaiting, retrying and countersigning a sealed record."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseStopPolling

from accounts.access import signed_in_user
from formcheck.errors import RuleBrokenError
from reviews.models import Countersignature, Revision, SealedRecord
from reviews.records import countersigning
from reviews.records.downloads import file_response
from reviews.records.previews import preview_response
from reviews.records.reports import report_of, retry_record


class CountersignForm(forms.Form):
    file = forms.FileField(label="The signed copy", widget=forms.FileInput({"accept": ".pdf"}))


@require_safe
def report(request: HttpRequest, pk: int) -> HttpResponseBase:
    record = report_of(_revision(request, pk), short=_wants_short(request))
    return _file_or_progress(request, record)


@require_safe
def preview(request: HttpRequest, pk: int) -> HttpResponseBase:
    actor = signed_in_user(request)
    return preview_response(_revision(request, pk), actor=actor, short=_wants_short(request))


@require_safe
def record(request: HttpRequest, pk: int) -> HttpResponseBase:
    return _file_or_progress(request, _record(request, pk))


@require_safe
def progress(request: HttpRequest, pk: int) -> HttpResponse:
    """Polled while the worker runs. htmx would go on polling through a 404."""
    try:
        record = _record(request, pk)
    except Http404:
        if "HX-Request" in request.headers:
            return HttpResponseStopPolling()
        raise
    may_countersign = countersigning.may_countersign(signed_in_user(request), record.revision)
    context = {"record": record, "may_countersign": may_countersign}
    return render(request, "records/progress.html", context)


@require_POST
def retry(request: HttpRequest, pk: int) -> HttpResponse:
    record = retry_record(_record(request, pk), actor=signed_in_user(request))
    return redirect(_submittal_page(record))


@require_http_methods(["GET", "POST"])
def countersign(request: HttpRequest, pk: int) -> HttpResponse:
    record, actor = _record(request, pk), signed_in_user(request)
    countersigning.file_to_countersign(record, actor=actor)
    form = (
        CountersignForm(request.POST, request.FILES)
        if request.method == "POST"
        else CountersignForm()
    )
    if form.is_valid():
        try:
            countersigning.countersign(record, form.cleaned_data["file"], actor=actor)
        except RuleBrokenError as error:
            form.add_error("file", str(error))
        else:
            messages.success(request, "The countersigned copy is registered, and now verifies.")
            return redirect(_submittal_page(record))
    context = {"record": record, "form": form, "back": _submittal_page(record)}
    return render(request, "records/countersign.html", context, status=400 if form.errors else 200)


@require_safe
def countersigned(request: HttpRequest, pk: int) -> HttpResponseBase:
    copies = Countersignature.objects.visible_to(signed_in_user(request))
    return file_response(get_object_or_404(copies, pk=pk).file)


def _file_or_progress(request: HttpRequest, record: SealedRecord) -> HttpResponseBase:
    if record.file:
        return file_response(record.file)
    context = {"record": record, "back": _submittal_page(record)}
    return render(request, "records/waiting.html", context)


def _revision(request: HttpRequest, pk: int) -> Revision:
    return get_object_or_404(Revision.objects.visible_to(signed_in_user(request)), pk=pk)


def _record(request: HttpRequest, pk: int) -> SealedRecord:
    return get_object_or_404(SealedRecord.objects.visible_to(signed_in_user(request)), pk=pk)


def _wants_short(request: HttpRequest) -> bool:
    return request.GET.get("form") == "short"


def _submittal_page(record: SealedRecord) -> str:
    revision = record.revision
    return f"{reverse('submittal', args=[revision.submittal_id])}?revision={revision.number}"

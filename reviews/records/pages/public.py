"""What anyone may ask: whether a copy is true, and whether its record stands. No more is told."""

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from formcheck.errors import RuleBrokenError
from reviews.domain.periods import today
from reviews.models import SealCertificate, SealedRecord
from reviews.records.downloads import inert
from reviews.records.verification import record_with_code, standing_of, verify_copy


class CopyForm(forms.Form):
    file = forms.FileField(
        label="Report or release record",
        help_text="The PDF is compared, and not kept.",
        widget=forms.FileInput({"accept": ".pdf"}),
    )


class CodeForm(forms.Form):
    code = forms.CharField(
        max_length=40,
        help_text="Sixteen letters and digits, at the foot of every page.",
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "characters"}),
    )


@login_not_required
@require_http_methods(["GET", "POST"])
def verify(request: HttpRequest) -> HttpResponse:
    code_form = CodeForm(request.GET if "code" in request.GET else None)
    if code_form.is_valid():
        if record := record_with_code(code_form.cleaned_data["code"]):
            return redirect("records:standing", record.code)
        code_form.add_error("code", "No record here has this code. Check it against the paper.")
    copy_form = CopyForm(request.POST, request.FILES) if request.method == "POST" else CopyForm()
    verdict = None
    if copy_form.is_valid():
        try:
            verdict = verify_copy(copy_form.cleaned_data["file"])
        except RuleBrokenError as error:
            copy_form.add_error("file", str(error))
    context: dict[str, object] = {
        "copy_form": copy_form,
        "code_form": code_form,
        "verdict": verdict,
        "certificate": SealCertificate.objects.first(),
    }
    if verdict and verdict.record and verdict.status == "valid":
        context |= _public_facts(verdict.record)
    return render(request, "records/verify.html", context)


@login_not_required
@require_safe
@never_cache
def standing(request: HttpRequest, code: str) -> HttpResponse:
    record = record_with_code(code)
    if record is None:
        return render(request, "records/standing.html", {"standing": "unknown"}, status=404)
    context = {"code": record.code, **_public_facts(record)}
    return render(request, "records/standing.html", context)


@login_not_required
@require_safe
def certificate(request: HttpRequest, fingerprint: str) -> HttpResponseBase:
    """Public, as it is inside every record. A PDF reader can be told to trust it."""
    found = get_object_or_404(SealCertificate, fingerprint=fingerprint)
    response = HttpResponse(found.chain, content_type="application/x-pem-file")
    response["Content-Disposition"] = f'attachment; filename="seal-{found.fingerprint[:16]}.crt"'
    return inert(response)


def _public_facts(record: SealedRecord) -> dict[str, object]:
    """Never a pour's name or a reason: nothing that anyone typed."""
    facts: dict[str, object] = {"standing": standing_of(record)}
    if release := record.release:
        pour = release.pour
        facts |= {
            "release_kind": release.kind,
            "pour_number": pour.number,
            "pour_date": pour.date,
            "date_has_passed": pour.date is not None and pour.date < today(),
            "approval": record.revision.standing,
        }
    return facts

"""The administrator's page for the agency's certificate and timestamp authority."""

from django import forms
from django.contrib import messages
from django.core.validators import URLValidator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from accounts.access import administrator_required, signed_in_user
from formcheck.errors import RuleBrokenError
from reviews.models import SealCertificate
from reviews.records import certificates


class CertificateForm(forms.Form):
    file = forms.FileField(
        label="Certificate and key",
        help_text="A PKCS #12 file (.p12 or .pfx), with the issuers’ certificates.",
        widget=forms.FileInput({"accept": ".p12,.pfx"}),
    )
    password = forms.CharField(
        label="The file’s password",
        required=False,
        strip=False,
        max_length=1000,
        widget=forms.PasswordInput({"autocomplete": "off"}),
    )


class TimestampForm(forms.Form):
    timestamp_url = forms.CharField(
        label="Address",
        required=False,
        max_length=500,
        validators=[URLValidator(["http", "https"])],
        help_text="Of an RFC 3161 service. It is tried when you save. Leave it empty for none.",
        widget=forms.URLInput,
    )


@administrator_required
@require_http_methods(["GET", "POST"])
def seal(request: HttpRequest) -> HttpResponse:
    actor, action = signed_in_user(request), request.POST.get("action")
    current = certificates.current_certificate()
    supply = (
        CertificateForm(request.POST, request.FILES) if action == "supply" else CertificateForm()
    )
    timestamp = TimestampForm(
        request.POST if action == "timestamp" else None,
        initial={"timestamp_url": current.timestamp_url},
    )
    try:
        if action == "renew":
            certificates.renew_certificate(actor=actor)
            return _saved(request, "A new certificate seals records from now on.")
        if supply.is_valid():
            certificates.supply_certificate(**supply.cleaned_data, actor=actor)
            return _saved(request, "Your certificate seals records from now on.")
        if timestamp.is_valid():
            certificates.set_timestamp_authority(**timestamp.cleaned_data, actor=actor)
            return _saved(request, "The timestamp setting is saved.")
    except RuleBrokenError as error:
        for field, message in error.errors.items():
            (supply if action == "supply" else timestamp).add_error(field, message)
    context = {
        "current": current,
        "certificates": SealCertificate.objects.annotate(sealed=Count("records")).order_by("-pk"),
        "supply": supply,
        "timestamp": timestamp,
    }
    return render(request, "records/seal.html", context)


def _saved(request: HttpRequest, message: str) -> HttpResponse:
    messages.success(request, message)
    return redirect("records:seal")

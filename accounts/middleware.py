"""Applies the agency's settings to each page: its time zone, and its rule on a second factor."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.functional import SimpleLazyObject

from accounts.models import Agency, User
from accounts.signing_in import authenticator_of

OPEN_BEFORE_ENROLLING = (
    "account_logout",
    "account_reauthenticate",
    "account_set_password",
    "accounts:logo",
    "mfa_activate_totp",
)


class AgencyMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        agency = Agency.current()
        if agency.require_totp and (step := enrollment_step(request)):
            return redirect(step)
        with timezone.override(agency.zone):
            return self.get_response(request)


def enrollment_step(request: HttpRequest) -> str | None:
    """Where to send someone who has no authenticator app. Adding one asks for the password."""
    user = request.user
    if not isinstance(user, User) or authenticator_of(user):
        return None
    if request.path in map(reverse, OPEN_BEFORE_ENROLLING):
        return None
    return "mfa_activate_totp" if user.has_usable_password() else "account_set_password"


def agency_context(request: HttpRequest) -> dict[str, object]:
    return {"agency": SimpleLazyObject(Agency.current)}

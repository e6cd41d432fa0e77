"""Applies the agency's settings to each request."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from django.utils import timezone
from django.utils.functional import SimpleLazyObject

from accounts.models import Agency


class AgencyMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        with timezone.override(Agency.current().zone):
            return self.get_response(request)


def agency_context(request: HttpRequest) -> dict[str, object]:
    return {"agency": SimpleLazyObject(Agency.current)}

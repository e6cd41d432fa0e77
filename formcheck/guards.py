"""Refuses requests that are too large or too frequent, before any view runs."""

import time

from django.conf import settings
from django.core.cache import caches
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from accounts.authentication import bearer_secret
from accounts.tokens import find_token
from formcheck import limits
from formcheck.refusals import refuse


class LimitsMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        return refuse_size(request) or refuse_nul(request) or refuse_rate(request)

    def process_view(
        self, request: HttpRequest, view: object, args: object, kwargs: dict[str, object]
    ) -> HttpResponse | None:
        """SQLite raises on a number that it cannot hold, where PostgreSQL finds nothing."""
        if any(isinstance(each, int) and each > limits.MAX_ID for each in kwargs.values()):
            return refuse(request, 404, "Not found.")
        return None


def refuse_size(request: HttpRequest) -> HttpResponse | None:
    has_files = request.content_type == "multipart/form-data"
    limit = limits.MAX_UPLOAD_REQUEST_BYTES if has_files else limits.MAX_BODY_BYTES
    length = str(request.META.get("CONTENT_LENGTH", ""))
    if length.isdecimal() and int(length) > limit:
        megabytes = limit // limits.MEGABYTE
        return refuse(request, 413, f"This request is larger than the limit of {megabytes} MB.")
    return None


def refuse_nul(request: HttpRequest) -> HttpResponse | None:
    """PostgreSQL cannot even search for text that holds a NUL."""
    if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
        return refuse(request, 400, "This address holds a NUL character.")
    return None


def refuse_rate(request: HttpRequest) -> HttpResponse | None:
    """Counts in this process alone: a shared count would cost each request a database write."""
    minute, second = divmod(int(time.time()), 60)
    key, counts = f"requests:{caller(request)}:{minute}", caches["local"]
    counts.add(key, 0, timeout=120)
    if counts.incr(key) <= settings.REQUESTS_PER_MINUTE:
        return None
    response = refuse(
        request,
        429,
        f"You have passed the limit of {settings.REQUESTS_PER_MINUTE:,} requests a minute. "
        "Wait a minute, then try again.",
    )
    response["Retry-After"] = str(60 - second)
    return response


def caller(request: HttpRequest) -> str:
    """The person, where known. A made-up token counts against the address that sent it."""
    if (secret := bearer_secret(request)) and (token := find_token(secret)):
        return f"user:{token.user_id}"
    if request.user.is_authenticated:
        return f"user:{request.user.pk}"
    return f"address:{request.META.get('REMOTE_ADDR')}"

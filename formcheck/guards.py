"""Refuses requests that are too large, too deep or too frequent, before any view runs."""

import json
import time
from collections.abc import Mapping
from typing import IO, Any

from django.conf import settings
from django.core.cache import caches
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin
from rest_framework.exceptions import ParseError
from rest_framework.parsers import JSONParser
from rest_framework.utils.json import strict_constant

from accounts.authentication import bearer_secret
from accounts.tokens import find_token
from formcheck import limits
from formcheck.refusals import refuse

TOO_DEEP = f"The JSON is nested more than {limits.MAX_JSON_DEPTH} levels deep."


class LimitsMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        return refuse_size(request) or refuse_nul(request) or refuse_rate(request)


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


class BoundedJSONParser(JSONParser):
    """Also refuses a key given twice, where the last would otherwise win unnoticed."""

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        try:
            data = json.load(stream, parse_constant=strict_constant, object_pairs_hook=unique_keys)
        except RecursionError:
            raise ParseError(TOO_DEEP) from None
        except ValueError as error:
            raise ParseError(f"This is not valid JSON: {error}") from None
        if is_deeper(data, limits.MAX_JSON_DEPTH):
            raise ParseError(TOO_DEEP)
        return data


def unique_keys(pairs: list[tuple[str, object]]) -> dict[str, object]:
    mapping: dict[str, object] = {}
    for key, value in pairs:
        if key in mapping:
            raise ParseError(f"The key {key[:80]!r} is given twice.")
        mapping[key] = value
    return mapping


def is_deeper(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    children = value.values() if isinstance(value, dict) else value
    return levels == 0 or any(is_deeper(child, levels - 1) for child in children)

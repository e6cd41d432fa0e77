"""One line for each request, and a formatter that writes each line as JSON."""

import json
import logging
import time
from collections.abc import Callable
from datetime import UTC, datetime

from django.http import HttpRequest, HttpResponseBase

logger = logging.getLogger("formcheck.requests")
SECRET_PARAMETERS = {"secret", "key"}  # of invitation and password reset links


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["exception"] = self.formatException(record.exc_info)
        return json.dumps(line)


class RequestLogMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        started = time.perf_counter()
        response = self.get_response(request)
        if logger.isEnabledFor(logging.INFO):
            fields = {
                "method": request.method,
                "path": loggable_path(request),
                "status": response.status_code,
                "ms": round((time.perf_counter() - started) * 1000),
                "address": request.META.get("REMOTE_ADDR"),
                "user": user_id(request) if response.status_code < 500 else None,
            }
            logger.info("%(method)s %(path)r %(status)s", fields, extra={"fields": fields})
        return response


def loggable_path(request: HttpRequest) -> str:
    match = request.resolver_match
    if match and SECRET_PARAMETERS & match.kwargs.keys():
        return f"/{match.route}"
    return request.path


def user_id(request: HttpRequest) -> int | None:
    return request.user.pk if hasattr(request, "user") else None

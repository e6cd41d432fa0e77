"""Turns a refusal into a page or an API answer."""

import sys
from typing import Any

from django.core.exceptions import SuspiciousOperation
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin
from rest_framework.response import Response
from rest_framework.views import exception_handler

from formcheck.errors import RefusedError, RuleBrokenError


def api_exception_handler(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, RuleBrokenError):
        return Response({field: [text] for field, text in error.errors.items()}, error.status)
    if isinstance(error, RefusedError):
        return Response({"detail": str(error)}, error.status)
    if isinstance(error, SuspiciousOperation):
        return Response({"detail": "This request has too many fields or files."}, 400)
    return exception_handler(error, context)


def refuse(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": message}, status=status)
    return render(request, [f"{status}.html", "refused.html"], {"message": message}, status=status)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refuse(request, 404, "Not found.")


def too_many_attempts(request: HttpRequest) -> HttpResponse:
    return refuse(request, 429, "There have been too many attempts. Wait a minute, then try again.")


def server_error(request: HttpRequest) -> HttpResponse:
    """Renders without the request, since looking up who sent it needs the database."""
    is_database = isinstance(sys.exception(), OperationalError | InterfaceError)
    status = 503 if is_database else 500
    if request.path.startswith("/api/"):
        cause = "The database is unavailable." if is_database else "The server has logged a fault."
        advice = "Check whether the request took effect before you repeat it."
        return JsonResponse({"detail": f"{cause} {advice}"}, status=status)
    return HttpResponse(render_to_string(f"{status}.html"), status=status)


class RefusalMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, RefusedError):
            return refuse(request, error.status, str(error))
        return None

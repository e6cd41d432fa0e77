"""Turns a domain function's refusal into a page or an API answer."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin
from rest_framework.response import Response
from rest_framework.views import exception_handler

from formcheck.errors import RefusedError, RuleBrokenError


def api_exception_handler(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, RuleBrokenError):
        return Response({field: [text] for field, text in error.errors.items()}, error.status)
    if isinstance(error, RefusedError):
        return Response({"detail": str(error)}, error.status)
    return exception_handler(error, context)


def refusal_page(request: HttpRequest, status: int, message: str) -> HttpResponse:
    return render(request, [f"{status}.html", "refused.html"], {"message": message}, status=status)


class RefusalMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, RefusedError):
            return refusal_page(request, error.status, str(error))
        return None

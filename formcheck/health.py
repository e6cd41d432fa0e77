"""Routes for a load balancer or container engine to poll."""

import logging

from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.utils.deprecation import MiddlewareMixin

logger = logging.getLogger("formcheck.health")


class HealthMiddleware(MiddlewareMixin):
    """Answers ahead of all other middleware, since a probe has no host name, TLS or session."""

    def process_request(self, request: HttpRequest) -> JsonResponse | None:
        if request.path == "/health/live/":
            return JsonResponse({"status": "ok"})
        if request.path == "/health/ready/":
            return readiness()
        return None


def readiness() -> JsonResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
    except Error as error:
        logger.error("The database does not answer: %s", error)
        return JsonResponse({"status": "database unavailable"}, status=503)
    return JsonResponse({"status": "ok"})

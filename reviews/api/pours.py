"""Planning, reading, changing and canceling pours."""

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from reviews.api.bodies import ReasonSerializer
from reviews.api.routing import (
    BAD_INPUT,
    NOT_FOUND,
    REFUSALS,
    answered,
    listed,
    permit,
    read,
    revision_of,
)
from reviews.api.site_bodies import PourPlanSerializer
from reviews.api.site_shapes import PourSerializer, pours_in_full
from reviews.domain.pours import cancel_pour, change_pour, plan_pour, revision_for
from reviews.domain.site import site_of
from reviews.models import Pour


@extend_schema(
    methods=["GET"],
    operation_id="list_pours",
    description="Every pour of the submittal, under whichever revision.",
    responses={200: PourSerializer(many=True), **BAD_INPUT, **NOT_FOUND},
)
@extend_schema(
    methods=["POST"],
    operation_id="plan_pour",
    description="Open the next pour under the approval in force.",
    request=PourPlanSerializer,
    responses={201: PourSerializer, **REFUSALS},
)
@api_view(["GET", "POST"])
def submittal_pours(request: Request, pk: int) -> Response:
    revision = revision_of(request, pk, prefer_in_force=True)
    if request.method != "POST":
        states = site_of(revision.submittal).pours
        return listed(request, PourSerializer, pours_in_full(states, signed_in_user(request)))
    actor = permit(request, revision, "plan_pour")
    body = read(PourPlanSerializer, request.data)
    planned = plan_pour(revision, actor=actor, name=body.get("name", ""), on=body.get("date"))
    return _shown(request, planned, 201)


@extend_schema(
    methods=["GET"], operation_id="read_pour", responses={200: PourSerializer, **NOT_FOUND}
)
@extend_schema(
    methods=["PUT"],
    operation_id="change_pour",
    description="Rename or move a pour that is not released. What is left out stays as it is.",
    request=PourPlanSerializer,
    responses={200: PourSerializer, **REFUSALS},
)
@api_view(["GET", "PUT"])
def pour(request: Request, pk: int) -> Response:
    found = _pour(request, pk)
    if request.method == "PUT":
        actor = permit(request, revision_for(found), "change_pour")
        body = read(PourPlanSerializer, request.data)
        name = body.get("name", found.name)
        found = change_pour(found, actor=actor, name=name, on=body.get("date", found.date))
    return _shown(request, found)


@extend_schema(
    operation_id="cancel_pour",
    request=ReasonSerializer,
    responses={200: PourSerializer, **REFUSALS},
)
@api_view(["POST"])
def cancel(request: Request, pk: int) -> Response:
    """Cancel a pour that will not happen."""
    found = _pour(request, pk)
    actor = permit(request, revision_for(found), "cancel_pour")
    return _shown(request, cancel_pour(found, actor=actor, **read(ReasonSerializer, request.data)))


def _pour(request: Request, pk: int) -> Pour:
    seen = Pour.objects.visible_to(signed_in_user(request))
    return get_object_or_404(seen.select_related("submittal"), pk=pk)


def _shown(request: Request, pour: Pour, status: int = 200) -> Response:
    state = site_of(pour.submittal).state_of(pour)
    (facts,) = pours_in_full([state], signed_in_user(request))
    return answered(request, PourSerializer, facts, status)

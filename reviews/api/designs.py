"""Checking a design, and the designs and members of a submittal."""

from collections.abc import Callable, Mapping
from typing import Any

from django.http import Http404
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view, parser_classes
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from calcs.designs import InvalidDesignError, check_document
from calcs.engine.result import InputError, Result
from formcheck.errors import RuleBrokenError
from formcheck.parsers import BoundedJSONParser
from reviews.api.answers import CheckResult, DesignSerializer
from reviews.api.routing import (
    BAD_INPUT,
    NOT_FOUND,
    REFUSALS,
    REVISION,
    answered,
    listed,
    permit,
    read,
    revision_of,
)
from reviews.domain import designs
from reviews.models import RevisionDesign

OBJECT = {"type": "object", "additionalProperties": True}
DOCUMENT = {"application/json": OBJECT}
UNFINISHED = OpenApiParameter(
    "allow_unfinished", bool, description="Keep the design even if its input is invalid."
)
VERSION = OpenApiParameter(
    "version", int, description="The version that you read. If it is stale, the answer is 409."
)
SAVED = {200: DesignSerializer, **REFUSALS}


class NewQuery(serializers.Serializer[None]):
    allow_unfinished = serializers.BooleanField(default=False)


class EditQuery(NewQuery):
    version = serializers.IntegerField(required=False)


@extend_schema(
    operation_id="check_design",
    request=DOCUMENT,
    responses={200: CheckResult, **BAD_INPUT},
)
@api_view(["POST"])
@parser_classes([BoundedJSONParser])
def check(request: Request) -> Response:
    """Check a design under the criteria that it names, with advice. Nothing is stored."""
    result = check_as_named(_object(request), advice=True)
    return Response(result.to_dict(), 400 if result.status == "invalid" else 200)


@extend_schema(
    methods=["GET"],
    operation_id="list_designs",
    parameters=[REVISION],
    responses={200: DesignSerializer(many=True), **BAD_INPUT, **NOT_FOUND},
)
@extend_schema(
    methods=["POST"],
    operation_id="add_design",
    description="Add a design to the draft. It is checked under the project's criteria.",
    parameters=[REVISION, UNFINISHED],
    request=DOCUMENT,
    responses={201: DesignSerializer, **REFUSALS},
)
@api_view(["GET", "POST"])
@parser_classes([BoundedJSONParser])
def submittal_designs(request: Request, pk: int) -> Response:
    revision = revision_of(request, pk)
    if request.method != "POST":
        return listed(request, DesignSerializer, designs.designs_of(revision))
    actor = permit(request, revision, "edit")
    options = read(NewQuery, request.query_params)
    return _saved(
        request, lambda: designs.add_design(revision, _object(request), actor=actor, **options), 201
    )


@extend_schema(
    methods=["GET"], operation_id="read_design", responses={200: DesignSerializer, **NOT_FOUND}
)
@extend_schema(
    methods=["PUT"],
    operation_id="update_design",
    parameters=[VERSION, UNFINISHED],
    request=DOCUMENT,
    responses=SAVED,
)
@extend_schema(methods=["DELETE"], operation_id="remove_design", responses={204: None, **REFUSALS})
@api_view(["GET", "PUT", "DELETE"])
@parser_classes([BoundedJSONParser])
def design(request: Request, pk: int) -> Response:
    entry = design_of(request, pk)
    if request.method == "GET":
        return answered(request, DesignSerializer, entry)
    actor = permit(request, entry.revision, "edit")
    if request.method == "DELETE":
        designs.remove_design(entry, actor=actor)
        return Response(status=204)
    options = read(EditQuery, request.query_params)
    return _saved(
        request, lambda: designs.update_design(entry, _object(request), actor=actor, **options)
    )


@extend_schema(
    methods=["GET"],
    operation_id="list_members",
    description="The members as typed, in load-path order.",
    responses={200: OpenApiResponse({"type": "array", "items": {}}), **NOT_FOUND},
)
@extend_schema(
    methods=["POST"],
    operation_id="add_member",
    description="Add a member at the end of the load path, and check the design again.",
    parameters=[VERSION, UNFINISHED],
    request=DOCUMENT,
    responses=SAVED,
)
@api_view(["GET", "POST"])
@parser_classes([BoundedJSONParser])
def members(request: Request, pk: int) -> Response:
    entry = design_of(request, pk)
    present = designs.members_of(entry)
    if request.method == "GET":
        return Response(present)
    return _splice(request, entry, len(present), len(present))


@extend_schema(parameters=[VERSION, UNFINISHED], request=DOCUMENT, responses=SAVED)
@extend_schema(methods=["PUT"], operation_id="update_member")
@extend_schema(methods=["DELETE"], operation_id="remove_member")
@api_view(["PUT", "DELETE"])
@parser_classes([BoundedJSONParser])
def member(request: Request, pk: int, position: int) -> Response:
    """Replace or remove the member at this position, from 0, and check the design again."""
    entry = design_of(request, pk)
    if position >= len(designs.members_of(entry)):
        raise Http404
    return _splice(request, entry, position, position + 1)


def check_as_named(document: Mapping[str, object], *, advice: bool) -> Result:
    """With no project to set the criteria, the document names its own."""
    criteria = str(document.get("criteria") or "mndot").strip().lower()
    try:
        return check_document(document, criteria=criteria, advice=advice)
    except RuleBrokenError as error:
        return Result("invalid", errors=(InputError("criteria", str(error)),))


def design_of(request: Request, pk: int) -> RevisionDesign:
    entries = RevisionDesign.objects.visible_to(signed_in_user(request))
    return get_object_or_404(entries.select_related("design", "revision__submittal"), pk=pk)


def _object(request: Request) -> Mapping[str, Any]:
    if not isinstance(request.data, dict):
        raise RuleBrokenError({"body": "Send one JSON object."})
    return request.data


def _splice(request: Request, entry: RevisionDesign, start: int, stop: int) -> Response:
    actor = permit(request, entry.revision, "edit")
    options = read(EditQuery, request.query_params)
    new = [] if request.method == "DELETE" else [_object(request)]
    return _saved(
        request, lambda: designs.splice_members(entry, start, stop, new, actor=actor, **options)
    )


def _saved(request: Request, save: Callable[[], RevisionDesign], status: int = 200) -> Response:
    """Invalid input is answered as `check/` answers it."""
    try:
        return answered(request, DesignSerializer, save(), status)
    except InvalidDesignError as error:
        return Response(error.result.to_dict(), 400)

"""A submittal's files, and the photos and letters that come with its records."""

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from formcheck.errors import RuleBrokenError
from reviews.api.answers import FileSerializer
from reviews.api.bodies import UploadSerializer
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
from reviews.domain.files import add_file, exhibits_visible_to, remove_file
from reviews.models import Attachment, Revision
from reviews.records.downloads import file_response


@extend_schema(
    methods=["GET"],
    operation_id="list_files",
    parameters=[REVISION],
    responses={200: FileSerializer(many=True), **BAD_INPUT, **NOT_FOUND},
)
@extend_schema(
    methods=["POST"],
    operation_id="add_file",
    description="Add a PDF to the draft, or put it in the place of one that it `replaces`.",
    parameters=[REVISION],
    request=UploadSerializer,
    responses={201: FileSerializer, **REFUSALS},
)
@api_view(["GET", "POST"])
@parser_classes([MultiPartParser])
def submittal_files(request: Request, pk: int) -> Response:
    revision = revision_of(request, pk)
    if request.method != "POST":
        return listed(request, FileSerializer, revision.attachments.select_related("file"))
    actor = permit(request, revision, "edit")
    body = read(UploadSerializer, request.data)
    replaced = _replaced(revision, body["replaces"]) if "replaces" in body else None
    role = body.get("role", replaced.role if replaced else "")
    attachment = add_file(revision, body["file"], actor=actor, role=role, replaces=replaced)
    return answered(request, FileSerializer, attachment, 201)


@extend_schema(operation_id="remove_file", responses={204: None, **REFUSALS})
@api_view(["DELETE"])
def submittal_file(request: Request, pk: int, file: int) -> Response:
    """Take a file out of the draft."""
    user = signed_in_user(request)
    seen = Attachment.objects.visible_to(user)
    submittal = revision_of(request, pk).submittal
    remove_file(get_object_or_404(seen, pk=file, revision__submittal=submittal), actor=user)
    return Response(status=204)


@extend_schema(
    operation_id="download_exhibit", responses={(200, "*/*"): OpenApiTypes.BINARY, **NOT_FOUND}
)
@api_view(["GET"])
def exhibit(request: Request, pk: int) -> HttpResponseBase:
    """A photo or a letter."""
    return file_response(get_object_or_404(exhibits_visible_to(signed_in_user(request)), pk=pk))


def _replaced(revision: Revision, pk: int) -> Attachment:
    attachment = revision.attachments.filter(pk=pk).first()
    if attachment is None:
        raise RuleBrokenError({"replaces": "This draft has no such file."})
    return attachment

"""Design files and registers through the API."""

from collections.abc import Sequence

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from calcs.engine.fields import KINDS
from calcs.files.problems import Problem
from calcs.files.reading import check_file
from calcs.files.writing import CONTENT_TYPES
from reviews.api.designs import check_as_named
from reviews.api.register import FILTERS
from reviews.api.routing import (
    BAD_INPUT,
    NOT_FOUND,
    REFUSALS,
    answered,
    permit,
    read,
    revision_of,
)
from reviews.models import Project
from reviews.transfer import api_shapes as shapes
from reviews.transfer import downloads
from reviews.transfer.design_upload import check_upload, save_upload
from reviews.transfer.register_import import import_register, plan_import, require_importer

A_FILE = {(200, "*/*"): OpenApiTypes.BINARY}
BAD_FILE = {
    400: OpenApiResponse(
        {"type": "object"},
        "`errors` lists each `field` and `message`, with `sheet`, `row`, `column` or `line`.",
    )
}


def _one_of(name: str, values: Sequence[str]) -> OpenApiParameter:
    return OpenApiParameter(name, str, OpenApiParameter.PATH, enum=values)


def _refused(problems: Sequence[Problem]) -> Response:
    errors = [problem.to_dict() for problem in problems]
    return Response({"status": "invalid", "errors": errors}, 400)


@extend_schema(
    operation_id="check_design_file",
    request=shapes.DesignFileSerializer,
    responses={200: shapes.ReadFileSerializer, **BAD_FILE},
)
@api_view(["POST"])
@parser_classes([MultiPartParser])
def check_design_file(request: Request) -> Response:
    """Check each design in a file under the criteria that it names. Nothing is stored."""
    file = read(shapes.DesignFileSerializer, request.data)["file"]
    checked = check_file(file.name, file, lambda document: check_as_named(document, advice=False))
    if checked.problems:
        return _refused(checked.problems)
    return answered(request, shapes.ReadFileSerializer, checked)


@extend_schema(
    operation_id="upload_designs",
    request=shapes.DesignUploadSerializer,
    responses={
        200: shapes.ReadFileSerializer,
        201: shapes.SavedFileSerializer,
        **REFUSALS,
        **BAD_FILE,
    },
)
@api_view(["POST"])
@parser_classes([MultiPartParser])
def upload_designs(request: Request, pk: int) -> Response:
    """Add every design in a file to the draft, or none. A dry run answers 200."""
    revision = revision_of(request, pk)
    actor = permit(request, revision, "edit")
    body = read(shapes.DesignUploadSerializer, request.data)
    checked = check_upload(revision, body["file"].name, body["file"], actor=actor)
    if checked.problems:
        return _refused(checked.problems)
    if body["dry_run"]:
        return answered(request, shapes.ReadFileSerializer, checked)
    saved = save_upload(revision, checked, actor=actor, replacing=body["replace"])
    answer = {"status": checked.status, "designs": saved, "notices": checked.notices}
    return answered(request, shapes.SavedFileSerializer, answer, 201)


@extend_schema(
    operation_id="import_register",
    request=shapes.RegisterUploadSerializer,
    responses={200: shapes.RegisterImportSerializer, **REFUSALS, **BAD_FILE},
)
@api_view(["POST"])
@parser_classes([MultiPartParser])
def upload_register(request: Request, pk: int) -> Response:
    """Import a register's rows as requests and outside records. Importing twice adds nothing."""
    actor = signed_in_user(request)
    project = get_object_or_404(Project.objects.visible_to(actor), pk=pk)
    require_importer(project, actor=actor)
    body = read(shapes.RegisterUploadSerializer, request.data)
    file = body["file"]
    plan = plan_import(project, file.name, file, actor=actor, date_order=body["date_order"])
    if plan.problems:
        return _refused(plan.problems)
    added = 0 if body["dry_run"] else import_register(project, plan, actor=actor)
    answer = {"added": added, "rows": plan.rows, "notices": plan.notices}
    return answered(request, shapes.RegisterImportSerializer, answer)


@extend_schema(
    operation_id="export_design",
    parameters=[_one_of("file_format", list(CONTENT_TYPES))],
    responses={(200, "application/json"): OpenApiTypes.OBJECT, **A_FILE, **NOT_FOUND},
)
@api_view(["GET"])
def download_design(request: Request, pk: int, file_format: str) -> HttpResponseBase:
    """The design as a file that reads back the same."""
    return downloads.design_download(signed_in_user(request), pk, file_format)


@extend_schema(
    operation_id="download_workbook",
    parameters=[_one_of("kind", list(KINDS))],
    responses=A_FILE | NOT_FOUND,
)
@api_view(["GET"])
def download_workbook(request: Request, kind: str) -> HttpResponseBase:
    """A workbook for one kind of design, with drop-downs and a filled example."""
    return downloads.workbook_download(kind)


@extend_schema(
    operation_id="export_register",
    parameters=[_one_of("file_format", downloads.REGISTER_FORMATS), *FILTERS],
    responses=A_FILE | NOT_FOUND | BAD_INPUT,
)
@api_view(["GET"])
def export_register(request: Request, file_format: str) -> HttpResponseBase:
    """Every row of the register that you may see and that the filters match."""
    return downloads.register_download(signed_in_user(request), request.query_params, file_format)

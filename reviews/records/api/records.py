"""Reports and release records: fetching, retrying, countersigning and verifying."""

from django.http import Http404, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, content_negotiation_class, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from formcheck.errors import WrongStateError
from reviews.api.routing import BAD_INPUT, NOT_FOUND, REFUSALS, answered, listed, read, revision_of
from reviews.models import Countersignature, SealedRecord, Submittal
from reviews.records import countersigning, verification
from reviews.records.api import schema
from reviews.records.api.schema import AnyAccept, SealedRecordSerializer
from reviews.records.downloads import file_response
from reviews.records.previews import preview_response
from reviews.records.reports import report_of, retry_record

TAGS = ["records"]
PDF_OR_PROGRESS = {**schema.PDF, 202: SealedRecordSerializer}


@extend_schema(tags=TAGS, parameters=[schema.ReportQuery], responses=PDF_OR_PROGRESS)
@api_view(["GET"])
@content_negotiation_class(AnyAccept)
def report(request: Request, pk: int) -> HttpResponseBase:
    """The sealed report of the latest decided revision: 202 while it is being made."""
    query = read(schema.ReportQuery, request.query_params)
    revision = revision_of(request, pk)
    if "revision" not in query:
        revision = revision.submittal.revisions.decided().last() or revision
    return _file_or_progress(request, report_of(revision, short=query["form"] == "short"))


@extend_schema(tags=TAGS, parameters=[schema.ReportQuery], responses=schema.PDF)
@api_view(["GET"])
@content_negotiation_class(AnyAccept)
def preview(request: Request, pk: int) -> HttpResponseBase:
    """The report before a decision, unsigned and marked DRAFT."""
    query = read(schema.ReportQuery, request.query_params)
    revision = revision_of(request, pk)
    return preview_response(revision, actor=signed_in_user(request), short=query["form"] == "short")


@extend_schema(tags=TAGS, responses={200: SealedRecordSerializer(many=True), **NOT_FOUND})
@api_view(["GET"])
def records(request: Request, pk: int) -> Response:
    """Every report and release record of a submittal."""
    submittal = get_object_or_404(Submittal.objects.visible_to(signed_in_user(request)), pk=pk)
    found = SealedRecord.objects.filter(revision__submittal=submittal)
    found = found.select_related("revision", "file").prefetch_related("countersignatures__file")
    return listed(request, SealedRecordSerializer, found)


@extend_schema(tags=TAGS, responses=PDF_OR_PROGRESS)
@api_view(["GET"])
@content_negotiation_class(AnyAccept)
def record(request: Request, pk: int) -> HttpResponseBase:
    """A sealed PDF: 202 while it is being made, and 409 if it could not be."""
    return _file_or_progress(request, _record(request, pk))


@extend_schema(tags=TAGS, request=None, responses={202: SealedRecordSerializer, **REFUSALS})
@api_view(["POST"])
def retry(request: Request, pk: int) -> HttpResponseBase:
    """Try again to make a PDF that could not be made."""
    return _progress(request, retry_record(_record(request, pk), actor=signed_in_user(request)))


@extend_schema(
    tags=TAGS,
    request=schema.CopySerializer,
    responses={201: schema.CountersignatureSerializer, **REFUSALS},
)
@api_view(["POST"])
@parser_classes([MultiPartParser])
def countersign(request: Request, pk: int) -> Response:
    """Register a copy to which personal signatures, and nothing else, were added."""
    record, actor = _record(request, pk), signed_in_user(request)
    countersigning.file_to_countersign(record, actor=actor)
    upload = read(schema.CopySerializer, request.data)["file"]
    copy = countersigning.countersign(record, upload, actor=actor)
    return answered(request, schema.CountersignatureSerializer, copy, 201)


@extend_schema(tags=TAGS, responses=schema.PDF)
@api_view(["GET"])
@content_negotiation_class(AnyAccept)
def countersigned(request: Request, pk: int) -> HttpResponseBase:
    """A countersigned copy."""
    copies = Countersignature.objects.visible_to(signed_in_user(request))
    return file_response(get_object_or_404(copies, pk=pk).file)


@extend_schema(
    tags=TAGS, request=schema.CopySerializer, responses={200: schema.VerdictSerializer, **BAD_INPUT}
)
@api_view(["POST"])
@parser_classes([MultiPartParser])
def verify(request: Request) -> Response:
    """Whether a PDF is a true copy of a record sealed here."""
    upload = read(schema.CopySerializer, request.data)["file"]
    return Response(schema.VerdictSerializer(verification.verify_copy(upload)).data)


@extend_schema(tags=TAGS, responses={200: schema.StandingSerializer, **NOT_FOUND})
@api_view(["GET"])
def standing(request: Request, code: str) -> Response:
    """Whether the approval or release with this code still stands."""
    record = verification.record_with_code(code)
    if record is None:
        raise Http404
    return Response({"code": record.code, "standing": verification.standing_of(record)})


def _file_or_progress(request: Request, record: SealedRecord) -> HttpResponseBase:
    if record.state == SealedRecord.State.FAILED:
        raise WrongStateError(
            f"The PDF could not be made. {record.failure} Nothing else was lost. "
            f"To try again, POST to {reverse('api-record-retry', args=[record.pk])}"
        )
    return file_response(record.file) if record.file else _progress(request, record)


def _progress(request: Request, record: SealedRecord) -> Response:
    state = SealedRecordSerializer(record, context={"request": request}).data
    return Response(state, 202, headers={"Retry-After": "1"})


def _record(request: Request, pk: int) -> SealedRecord:
    return get_object_or_404(SealedRecord.objects.visible_to(signed_in_user(request)), pk=pk)

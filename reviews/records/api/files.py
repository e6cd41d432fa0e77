"""A submittal's files: as uploaded, page by page, stamped for the field, and all together."""

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, content_negotiation_class
from rest_framework.request import Request

from accounts.access import signed_in_user
from reviews.api.routing import read
from reviews.models import Attachment, Submittal
from reviews.records.api.schema import PDF, AnyAccept, PlanPageQuery, file_answers
from reviews.records.archives import archive_response
from reviews.records.downloads import file_response
from reviews.records.field_copies import field_copy_response
from reviews.records.plan_pages import page_response

TAGS = ["files"]


@extend_schema(tags=TAGS, responses=PDF)
@api_view(["GET"])
@content_negotiation_class(AnyAccept)
def file(request: Request, pk: int) -> HttpResponseBase:
    """An uploaded file, byte for byte."""
    return file_response(_attachment(request, pk).file)


@extend_schema(tags=TAGS, parameters=[PlanPageQuery], responses=file_answers("image/png"))
@api_view(["GET"])
@content_negotiation_class(AnyAccept)
def plan_page(request: Request, pk: int, page: int) -> HttpResponseBase:
    """A picture of one page, counted from 1."""
    stored = _attachment(request, pk).file
    return page_response(stored, page, **read(PlanPageQuery, request.query_params))


@extend_schema(tags=TAGS, responses=PDF)
@api_view(["GET"])
@content_negotiation_class(AnyAccept)
def field_copy(request: Request, pk: int) -> HttpResponseBase:
    """A file of the approved revision in force, with the approval stamped under every sheet."""
    return field_copy_response(_attachment(request, pk))


@extend_schema(tags=TAGS, responses=file_answers("application/zip"))
@api_view(["GET"])
@content_negotiation_class(AnyAccept)
def archive(request: Request, pk: int) -> HttpResponseBase:
    """Everything of a submittal that the caller may see, as a ZIP with a manifest."""
    actor = signed_in_user(request)
    submittal = get_object_or_404(Submittal.objects.visible_to(actor), pk=pk)
    return archive_response(submittal, actor=actor)


def _attachment(request: Request, pk: int) -> Attachment:
    return get_object_or_404(Attachment.objects.visible_to(signed_in_user(request)), pk=pk)

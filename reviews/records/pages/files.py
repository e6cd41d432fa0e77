"""A submittal's files: as uploaded, page by page, stamped for the field, and all together."""

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from reviews.models import Attachment, Submittal
from reviews.records.archives import archive_response
from reviews.records.downloads import file_response
from reviews.records.field_copies import field_copy_response
from reviews.records.plan_pages import USUAL_WIDTH, WIDTHS, page_response


@require_safe
def file(request: HttpRequest, pk: int) -> HttpResponseBase:
    return file_response(_attachment(request, pk).file)


@require_safe
def plan_page(request: HttpRequest, pk: int, page: int) -> HttpResponseBase:
    width = next((each for each in WIDTHS if str(each) == request.GET.get("width")), USUAL_WIDTH)
    return page_response(_attachment(request, pk).file, page, width=width)


@require_safe
def field_copy(request: HttpRequest, pk: int) -> HttpResponseBase:
    return field_copy_response(_attachment(request, pk))


@require_safe
def archive(request: HttpRequest, pk: int) -> HttpResponseBase:
    actor = signed_in_user(request)
    submittal = get_object_or_404(Submittal.objects.visible_to(actor), pk=pk)
    return archive_response(submittal, actor=actor)


def _attachment(request: HttpRequest, pk: int) -> Attachment:
    return get_object_or_404(Attachment.objects.visible_to(signed_in_user(request)), pk=pk)

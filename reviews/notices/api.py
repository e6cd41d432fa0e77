from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.decorators import api_view, permission_classes
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import (
    BooleanField,
    CharField,
    DateTimeField,
    IntegerField,
    Serializer,
)

from accounts.access import IsAdministrator, signed_in_user
from reviews.api.routing import BAD_INPUT, NOT_FOUND, REFUSALS, answered, read
from reviews.models import Notice
from reviews.notices.inbox import mark_all_read, mark_read
from reviews.notices.outbox import mail_status, retry_now


class NoticeSerializer(Serializer[Any]):
    id = IntegerField()
    kind = CharField(source="event.kind", default="reminder", help_text="As in the history.")
    text = CharField(source="__str__")
    note = CharField(source="event.note", default="")
    submittal = IntegerField(source="event.submittal_id", allow_null=True)
    revision = IntegerField(source="event.revision.number", allow_null=True)
    path = CharField(help_text="The page on which to act.")
    at = DateTimeField()
    read_at = DateTimeField(allow_null=True)


class NoticeQuery(Serializer[Any]):
    unread = BooleanField(required=False, help_text="Only those not yet read.")


class NoticesShownSerializer(Serializer[Any]):
    up_to = IntegerField(
        required=False,
        min_value=0,
        max_value=2**63 - 1,
        help_text="The id of the newest notice to mark. By default, all.",
    )


class MailStatusSerializer(Serializer[Any]):
    server_is_set = BooleanField(help_text="If not, mail is written to the data folder.")
    waiting = IntegerField()
    oldest = DateTimeField(allow_null=True)
    failure = CharField()
    last_sent = DateTimeField(allow_null=True)


@extend_schema_view(
    get=extend_schema(
        operation_id="list_notices",
        parameters=[NoticeQuery],
        responses={200: NoticeSerializer(many=True), **BAD_INPUT, **NOT_FOUND},
    )
)
class Notices(ListAPIView[Notice]):
    """Your notices, newest first."""

    queryset = Notice.objects.none()
    serializer_class = NoticeSerializer

    def get_queryset(self) -> QuerySet[Notice]:
        own = Notice.objects.visible_to(signed_in_user(self.request)).with_subjects()
        return own.unread() if read(NoticeQuery, self.request.query_params).get("unread") else own


@extend_schema(
    operation_id="mark_notice_read", request=None, responses={200: NoticeSerializer, **NOT_FOUND}
)
@api_view(["POST"])
def read_one(request: Request, pk: int) -> Response:
    """Mark one of your notices as read."""
    user = signed_in_user(request)
    notice = get_object_or_404(Notice.objects.visible_to(user), pk=pk)
    mark_read(notice, actor=user)
    return answered(request, NoticeSerializer, notice)


@extend_schema(
    operation_id="mark_notices_read",
    request=NoticesShownSerializer,
    responses={204: None, **BAD_INPUT},
)
@api_view(["POST"])
def read_all(request: Request) -> Response:
    """Mark your notices as read."""
    mark_all_read(actor=signed_in_user(request), **read(NoticesShownSerializer, request.data))
    return Response(status=204)


@extend_schema(request=None, responses={200: MailStatusSerializer, **REFUSALS})
@api_view(["GET", "POST"])
@permission_classes([IsAdministrator])
def outbox(request: Request) -> Response:
    """How many notices wait to be mailed, and why. A POST has the worker try them again now."""
    if request.method == "POST":
        retry_now(actor=signed_in_user(request))
    return answered(request, MailStatusSerializer, mail_status())

"""Two revisions side by side."""

from django.http import Http404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BooleanField, CharField, FloatField, IntegerField

from accounts.access import signed_in_user
from formcheck.errors import WrongStateError
from reviews.api.answers import FileSerializer, Output
from reviews.api.routing import REFUSALS, REVISION, answered, read, revision_of
from reviews.domain.comparing import compare, previous_revision
from reviews.domain.submittals import find_revision


class AgainstQuery(Output):
    against = IntegerField(required=False, min_value=0)


class InputChangeSerializer(Output):
    member = CharField()
    field = CharField()
    before = CharField(allow_null=True)
    after = CharField(allow_null=True)


class RatioSerializer(Output):
    status = CharField()
    ratio = FloatField(allow_null=True)


class CheckChangeSerializer(Output):
    check = CharField(source="key")
    changed = BooleanField()
    before = RatioSerializer(allow_null=True)
    after = RatioSerializer(allow_null=True)


class DesignChangeSerializer(Output):
    change = CharField(help_text="`added`, `removed`, `changed` or `unchanged`.")
    title = CharField()
    before = IntegerField(source="before.pk", allow_null=True)
    after = IntegerField(source="after.pk", allow_null=True)
    inputs = InputChangeSerializer(many=True)
    checks = CheckChangeSerializer(many=True)


class FileChangeSerializer(Output):
    change = CharField(help_text="`added`, `removed`, `replaced` or `unchanged`.")
    before = FileSerializer(allow_null=True)
    after = FileSerializer(allow_null=True)


class ComparisonSerializer(Output):
    before = IntegerField(source="before.number")
    after = IntegerField(source="after.number")
    details = InputChangeSerializer(many=True)
    designs = DesignChangeSerializer(many=True)
    files = FileChangeSerializer(many=True)


@extend_schema(
    operation_id="compare_revisions",
    parameters=[
        REVISION,
        OpenApiParameter("against", int, description="By default, the last one decided before it."),
    ],
    responses={200: ComparisonSerializer, **REFUSALS},
)
@api_view(["GET"])
def comparison(request: Request, pk: int) -> Response:
    """The inputs, ratios and files that differ between two revisions."""
    after = revision_of(request, pk)
    number = read(AgainstQuery, request.query_params).get("against")
    if number is None:
        if (before := previous_revision(after)) is None:
            raise WrongStateError("There is no earlier revision to compare this one with.")
    elif (before := find_revision(signed_in_user(request), pk, number)) is None:
        raise Http404
    return answered(request, ComparisonSerializer, compare(before, after))

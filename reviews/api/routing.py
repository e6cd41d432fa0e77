"""What every route shares: reading the body, finding the revision, the frame of an action."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from django.http import Http404
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from accounts.models import ApiToken, User
from formcheck.errors import RuleBrokenError, WrongRoleError
from formcheck.parsers import BoundedJSONParser
from reviews.domain.actions import ACTIONS
from reviews.domain.permissions import authorize
from reviews.domain.pours import site_revision
from reviews.domain.submittals import find_revision
from reviews.models import Revision

Body = dict[str, Any]
Shape = type[serializers.Serializer[Any]]
View = Callable[..., Any]

REVISION = OpenApiParameter(
    "revision", int, description="The revision's number. By default, the latest that you may see."
)
MESSAGE = {"type": "object", "properties": {"detail": {"type": "string"}}}
NOT_FOUND = {404: OpenApiResponse(MESSAGE, "There is no such thing, or you may not see it.")}
BAD_INPUT = {400: OpenApiResponse({"type": "object"}, "A rule is broken. Messages are by field.")}
REFUSALS = {
    **BAD_INPUT,
    403: OpenApiResponse(MESSAGE, "Your role, or your token, does not allow this."),
    **NOT_FOUND,
    409: OpenApiResponse(MESSAGE, "This does not apply in the present state."),
}


class RevisionQuery(serializers.Serializer[None]):
    revision = serializers.IntegerField(required=False, min_value=0)


def read(shape: Shape, data: object) -> Body:
    """The validated input. Faults are keyed by path, like the domain's: `conditions.0.text`."""
    serializer = shape(data=data)
    if not serializer.is_valid():
        raise RuleBrokenError(dict(_faults(serializer.errors)))
    return dict(serializer.validated_data)


def revision_of(request: Request, pk: int, *, prefer_in_force: bool = False) -> Revision:
    """`prefer_in_force` defaults to the last approval, which answers for its pours even revoked."""
    number = read(RevisionQuery, request.query_params).get("revision")
    revision = find_revision(signed_in_user(request), pk, number)
    if revision is None:
        raise Http404
    if prefer_in_force and number is None:
        return site_revision(revision.submittal) or revision
    return revision


def can_sign(request: Request) -> bool:
    return isinstance(request.auth, ApiToken) and request.auth.can_sign


def permit(request: Request, revision: Revision, action: str) -> User:
    """The caller, if they may act. Asked before the body is read, so 403 and 409 precede 400."""
    actor = signed_in_user(request)
    if ACTIONS[action].signed and not can_sign(request):
        raise WrongRoleError(f"This token may not sign, so it cannot {ACTIONS[action].phrase}.")
    authorize(revision, action, actor=actor)
    return actor


def action_route(
    action: str, body: Shape | None, answer: Shape, status: int = 200, uploads: bool = False
) -> Callable[[Callable[[Revision, User, Body], object]], View]:
    """Make `POST submittals/ID/.../` from a function that acts and returns what to show."""

    def decorate(perform: Callable[[Revision, User, Body], object]) -> View:
        @extend_schema(
            operation_id=perform.__name__,
            description=perform.__doc__,
            parameters=[REVISION],
            request=body,
            responses={status: answer, **REFUSALS},
        )
        @api_view(["POST"])
        @parser_classes(
            [MultiPartParser, BoundedJSONParser]
            if uploads
            else [BoundedJSONParser, MultiPartParser]
        )
        def view(request: Request, pk: int) -> Response:
            revision = revision_of(request, pk, prefer_in_force=ACTIONS[action].in_force)
            actor = permit(request, revision, action)
            done = perform(revision, actor, read(body, request.data) if body else {})
            return answered(request, answer, done, status)

        return view

    return decorate


def answered(request: Request, shape: Shape, thing: object, status: int = 200) -> Response:
    return Response(shape(thing, context={"request": request}).data, status)


def listed(request: Request, shape: Shape, things: object) -> Response:
    return Response(shape(things, many=True, context={"request": request}).data)


def _faults(errors: object, path: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(errors, list) and errors and isinstance(errors[0], str):
        yield path or "body", " ".join(errors)
    elif isinstance(errors, list):
        yield from _faults(dict(enumerate(errors)), path)
    elif isinstance(errors, Mapping):
        for key, inner in errors.items():
            step = "" if key == "non_field_errors" else str(key)
            yield from _faults(inner, f"{path}.{step}".strip("."))

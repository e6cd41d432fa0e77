"""Comments and replies."""

from django.db.models import Exists, OuterRef
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from formcheck.errors import RuleBrokenError
from reviews.api.answers import CommentSerializer, ReplySerializer
from reviews.api.bodies import NewCommentSerializer, NewReplySerializer
from reviews.api.routing import (
    NOT_FOUND,
    REFUSALS,
    REVISION,
    Body,
    answered,
    listed,
    permit,
    read,
    revision_of,
)
from reviews.domain.comments import (
    OnDesign,
    OnPage,
    add_comment,
    reply,
    threads_of,
    unanswered_comments,
)
from reviews.models import Comment

ON_DESIGN = ("design", "member", "check")
ON_PAGE = ("file", "page", "x", "y")


@extend_schema(
    methods=["GET"],
    operation_id="list_comments",
    description="The comments on every revision, each with its replies.",
    responses={200: CommentSerializer(many=True), **NOT_FOUND},
)
@extend_schema(
    methods=["POST"],
    operation_id="add_comment",
    description="Comment on the revision, on a design, member or check, or on a spot on a page.",
    parameters=[REVISION],
    request=NewCommentSerializer,
    responses={201: CommentSerializer, **REFUSALS},
)
@api_view(["GET", "POST"])
def comments(request: Request, pk: int) -> Response:
    revision = revision_of(request, pk)
    if request.method != "POST":
        waiting = unanswered_comments(revision.submittal).filter(pk=OuterRef("pk"))
        threads = threads_of(revision.submittal, signed_in_user(request))
        return listed(request, CommentSerializer, threads.annotate(needs_reply=Exists(waiting)))
    actor = permit(request, revision, "comment")
    body = read(NewCommentSerializer, request.data)
    comment = add_comment(
        revision, actor=actor, text=body["text"], internal=body["internal"], on=_anchor(body)
    )
    return answered(request, CommentSerializer, comment, 201)


@extend_schema(
    operation_id="reply", request=NewReplySerializer, responses={201: ReplySerializer, **REFUSALS}
)
@api_view(["POST"])
def replies(request: Request, pk: int) -> Response:
    """Reply to a comment."""
    comment = get_object_or_404(Comment.objects.visible_to(signed_in_user(request)), pk=pk)
    actor = permit(request, comment.revision, "comment")
    answer = reply(comment, actor=actor, **read(NewReplySerializer, request.data))
    return answered(request, ReplySerializer, answer, 201)


def _anchor(body: Body) -> OnDesign | OnPage | None:
    on_design = {key: body[key] for key in ON_DESIGN if body.get(key, "") != ""}
    on_page = [body[key] for key in ON_PAGE if key in body]
    if on_design and on_page:
        raise RuleBrokenError({"file": "Comment on a design or on a page, not on both."})
    if on_design and "design" not in on_design:
        raise RuleBrokenError({"design": "Say which design this member or check is in."})
    if on_page and len(on_page) < len(ON_PAGE):
        raise RuleBrokenError({key: "A pin needs this too." for key in ON_PAGE if key not in body})
    if on_page:
        return OnPage(*on_page)
    return OnDesign(**on_design) if on_design else None

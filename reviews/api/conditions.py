"""Conditions, and what a reviewer starts from: suggestions, the library, the checklist."""

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from formcheck.parsers import BoundedJSONParser
from reviews.api import answers, bodies, site_bodies
from reviews.api.condition_shapes import (
    CONDITION_RELATIONS,
    ConditionSerializer,
    EvidenceSerializer,
    SuggestionSerializer,
)
from reviews.api.routing import (
    BAD_INPUT,
    NOT_FOUND,
    REFUSALS,
    REVISION,
    Body,
    Shape,
    answered,
    listed,
    permit,
    read,
    revision_of,
)
from reviews.api.site_bodies import with_pour
from reviews.domain import closing, conditions, library
from reviews.domain.advice import suggested_conditions
from reviews.domain.checklists import checklist_for
from reviews.domain.figures import add_figures
from reviews.models import Condition, StandardCondition


@extend_schema(
    operation_id="add_evidence",
    request=site_bodies.NewEvidenceSerializer,
    responses={201: EvidenceSerializer, **REFUSALS},
)
@api_view(["POST"])
@parser_classes([MultiPartParser, BoundedJSONParser])
def evidence(request: Request, pk: int) -> Response:
    """Show that a condition is met, with a note, photos or both."""
    condition = _condition(request, pk)
    given = _arguments(request, condition, "add_evidence", site_bodies.NewEvidenceSerializer)
    added = closing.add_evidence(condition, **given)
    return answered(request, EvidenceSerializer, added, 201)


@extend_schema(
    operation_id="close_condition",
    request=site_bodies.NoteSerializer,
    responses={200: ConditionSerializer, **REFUSALS},
)
@api_view(["POST"])
def close(request: Request, pk: int) -> Response:
    """Accept a condition as met. With no evidence on file, the note is needed."""
    condition = _condition(request, pk)
    given = _arguments(request, condition, "close_condition", site_bodies.NoteSerializer)
    return _shown(request, closing.close_condition(condition, **given))


@extend_schema(
    operation_id="reopen_condition",
    request=site_bodies.ReopeningSerializer,
    responses={200: ConditionSerializer, **REFUSALS},
)
@api_view(["POST"])
def reopen(request: Request, pk: int) -> Response:
    """Open a closed condition again, and suspend each release that rested on it."""
    condition = _condition(request, pk)
    given = _arguments(request, condition, "reopen_condition", site_bodies.ReopeningSerializer)
    return _shown(request, closing.reopen_condition(condition, **given))


@extend_schema(
    operation_id="add_figures",
    request=bodies.FiguresSerializer,
    responses={200: ConditionSerializer, **REFUSALS},
)
@api_view(["POST"])
def figures(request: Request, pk: int) -> Response:
    """Tighten a condition in force, and suspend each release to pour that stands."""
    condition = _condition(request, pk)
    actor = permit(request, condition.review.revision, "add_figures")
    given = read(bodies.FiguresSerializer, request.data)
    return _shown(request, add_figures(condition, actor=actor, **given))


@extend_schema(
    operation_id="list_suggested_conditions",
    parameters=[REVISION],
    responses={200: SuggestionSerializer(many=True), **BAD_INPUT, **NOT_FOUND},
)
@api_view(["GET"])
def suggestions(request: Request, pk: int) -> Response:
    """Each fix and each assumption of the revision's designs, worded as a condition."""
    suggested = suggested_conditions(revision_of(request, pk))
    return listed(request, SuggestionSerializer, suggested)


@extend_schema(
    operation_id="read_checklist",
    parameters=[REVISION],
    responses={200: answers.ChecklistItemSerializer(many=True), **BAD_INPUT, **NOT_FOUND},
)
@api_view(["GET"])
def checklist(request: Request, pk: int) -> Response:
    """What to judge, for the kinds of design in the revision, that arithmetic cannot."""
    return listed(request, answers.ChecklistItemSerializer, checklist_for(revision_of(request, pk)))


@extend_schema(
    methods=["GET"],
    operation_id="list_standard_conditions",
    responses=SuggestionSerializer(many=True),
)
@extend_schema(
    methods=["POST"],
    operation_id="add_standard_condition",
    description="Add to the agency's library. Its key is `agency.ID`.",
    request=bodies.WordingSerializer,
    responses={201: SuggestionSerializer, **REFUSALS},
)
@api_view(["GET", "POST"])
def standard_conditions(request: Request) -> Response:
    if request.method != "POST":
        return listed(request, SuggestionSerializer, library.standard_conditions())
    actor = signed_in_user(request)
    library.require_librarian(actor)
    wording = conditions.ConditionInput(**read(bodies.WordingSerializer, request.data))
    added = library.as_suggestion(library.add_standard_condition(wording, actor=actor))
    return answered(request, SuggestionSerializer, added, 201)


@extend_schema(operation_id="remove_standard_condition", responses={204: None, **REFUSALS})
@api_view(["DELETE"])
def standard_condition(request: Request, pk: int) -> Response:
    """Take one of the agency's own conditions out of the library."""
    actor = signed_in_user(request)
    library.require_librarian(actor)
    library.remove_standard_condition(get_object_or_404(StandardCondition, pk=pk), actor=actor)
    return Response(status=204)


def _condition(request: Request, pk: int) -> Condition:
    return get_object_or_404(Condition.objects.visible_to(signed_in_user(request)), pk=pk)


def _arguments(request: Request, condition: Condition, action: str, shape: Shape) -> Body:
    """The actor, if they may act, and the body with its pour."""
    revision = condition.review.revision
    actor = permit(request, revision, action)
    return with_pour(revision, read(shape, request.data)) | {"actor": actor}


def _shown(request: Request, condition: Condition) -> Response:
    stored = Condition.objects.with_openness().prefetch_related(*CONDITION_RELATIONS)
    return answered(request, ConditionSerializer, stored.get(pk=condition.pk))

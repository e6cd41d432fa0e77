"""A stored design's advice: its fixes, and the pour rate that the day's concrete allows."""

from dataclasses import dataclass

from drf_spectacular.utils import OpenApiParameter, extend_schema
from pydantic import RootModel
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.engine.result import Advice, PourLimit
from calcs.pouring import TODAYS_KEYS
from reviews.api.answers import DesignSerializer
from reviews.api.bodies import FixChoiceSerializer
from reviews.api.designs import SAVED, design_of
from reviews.api.routing import BAD_INPUT, NOT_FOUND, answered, permit, read
from reviews.domain import advice as advising
from reviews.domain.binding import binding_limit


class DesignAdvice(RootModel[Advice]):
    """Fixes, pour rates by temperature, draft conditions and tolerances."""


@dataclass(frozen=True, kw_only=True)
class BindingPourLimit(PourLimit):
    """`binding_rate` is in ft/hr: 0 means do not pour, and null that nothing limits it.

    `binding_condition` is the id of the condition that sets it, if one does.
    """

    binding_rate: float | None
    binding_text: str
    binding_reason: str
    binding_condition: int | None


class TodaysLimit(RootModel[BindingPourLimit]):
    """`rate` is what the form can take. Pour by `binding_rate`, which also keeps the approval."""


@extend_schema(operation_id="read_advice", responses={200: DesignAdvice, **NOT_FOUND})
@api_view(["GET"])
def advice(request: Request, pk: int) -> Response:
    """Worked out now for a draft; for a submitted design, as it was frozen."""
    found = advising.advice_for(design_of(request, pk))
    return Response(DesignAdvice(found).model_dump(mode="json"))


@extend_schema(operation_id="apply_fix", request=FixChoiceSerializer, responses=SAVED)
@api_view(["POST"])
def apply_fix(request: Request, pk: int) -> Response:
    """Make one of the changes that the design's advice offers."""
    entry = design_of(request, pk)
    actor = permit(request, entry.revision, "edit")
    body = read(FixChoiceSerializer, request.data)
    return answered(request, DesignSerializer, advising.apply_fix(entry, actor=actor, **body))


@extend_schema(
    operation_id="read_pour_limit",
    parameters=[OpenApiParameter(key, str, required=key == "temperature") for key in TODAYS_KEYS],
    responses={200: TodaysLimit, **BAD_INPUT, **NOT_FOUND},
)
@api_view(["GET"])
def pour_limit(request: Request, pk: int) -> Response:
    """Type each value as in a design's `pour`. What is left out stays as the design has it."""
    binding = binding_limit(design_of(request, pk), request.query_params.dict())
    limit = BindingPourLimit(
        **vars(binding.form),
        binding_rate=binding.rate,
        binding_text=binding.text,
        binding_reason=binding.reason,
        binding_condition=binding.condition.pk if binding.condition else None,
    )
    return Response(TodaysLimit(limit).model_dump(mode="json"))

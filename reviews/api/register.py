"""Listing, opening and reading submittals."""

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BooleanField, CharField, URLField
from rest_framework.utils.urls import replace_query_param

from accounts.access import signed_in_user
from accounts.models import Firm
from formcheck.errors import RuleBrokenError
from reviews.api import answers, bodies
from reviews.api.answers import Facts
from reviews.api.condition_shapes import ConditionSummarySerializer
from reviews.api.routing import (
    BAD_INPUT,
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
from reviews.api.site_shapes import PourSummarySerializer, pour_summaries
from reviews.api.submittal import (
    SubmittalSerializer,
    SummarySerializer,
    actions_for,
    identity_of,
)
from reviews.domain import register
from reviews.domain.conditions import conditions_by_revision
from reviews.domain.periods import today
from reviews.domain.permissions import Powers
from reviews.domain.register_filter import HOLDERS, SORT_KEYS, RegisterFilter
from reviews.domain.site import open_pours_for, sites_of
from reviews.domain.submittals import Heading, create_submittal, edit_heading, request_submittal
from reviews.models import Project, RegisterEntry, Revision, State

FILTERS = [
    OpenApiParameter("search", str, description="Words in the number, title, section or firm."),
    OpenApiParameter("project", int),
    OpenApiParameter("firm", int),
    OpenApiParameter("state", str, enum=State.values),
    OpenApiParameter("holder", str, enum=[key for key, _ in HOLDERS]),
    OpenApiParameter("overdue", bool),
    OpenApiParameter("in_force", bool),
    OpenApiParameter("sort", str, enum=SORT_KEYS, default="-since"),
    OpenApiParameter("page", int),
]


class RowSerializer(SummarySerializer):
    holder = CharField(help_text="Who must act next; empty when nobody must.")
    holder_role = CharField()
    overdue = BooleanField()
    conditions = ConditionSummarySerializer(many=True)


class RegisterSerializer(answers.Output):
    next = URLField(allow_null=True)
    previous = URLField(allow_null=True)
    results = RowSerializer(many=True)


class HomeSerializer(answers.Output):
    waiting = RowSerializer(many=True)
    late = RowSerializer(many=True)
    pours = PourSummarySerializer(many=True)


@extend_schema(
    methods=["GET"],
    operation_id="list_submittals",
    description="The register, 50 to a page.",
    parameters=FILTERS,
    responses={200: RegisterSerializer, **BAD_INPUT},
)
@extend_schema(
    methods=["POST"],
    operation_id="create_submittal",
    description="Open a submittal, as a draft that only your firm sees.",
    request=bodies.NewSubmittalSerializer,
    responses={201: SubmittalSerializer, **REFUSALS},
)
@api_view(["GET", "POST"])
def submittals(request: Request) -> Response:
    user = signed_in_user(request)
    if request.method == "POST":
        body = read(bodies.NewSubmittalSerializer, request.data)
        project = _project(request, body)
        revision = create_submittal(project, Heading(**body), actor=user)
        return answered(request, SubmittalSerializer, revision, 201)
    page = register.register_page(user, RegisterFilter(request.query_params).query())
    url = request.build_absolute_uri()
    facts = {
        "next": replace_query_param(url, "page", page.number + 1) if page.has_next else None,
        "previous": replace_query_param(url, "page", page.number - 1)
        if page.has_previous
        else None,
        "results": _rows(request, page.entries),
    }
    return answered(request, RegisterSerializer, facts)


@extend_schema(operation_id="read_home", responses=HomeSerializer)
@api_view(["GET"])
def home(request: Request) -> Response:
    """The first 20 of what waits for you, and of what is late; and the newest unfinished pours."""
    user = signed_in_user(request)
    pages = {"waiting": register.waiting_for(user), "late": register.late_for(user)}
    facts = {name: _rows(request, page.entries) for name, page in pages.items()}
    facts["pours"] = pour_summaries(open_pours_for(user))
    return answered(request, HomeSerializer, facts)


@extend_schema(
    operation_id="request_submittal",
    request=bodies.AgencyCallSerializer,
    responses={201: SubmittalSerializer, **REFUSALS},
)
@api_view(["POST"])
def requests(request: Request) -> Response:
    """Ask a firm for a submittal by a due date."""
    body = read(bodies.AgencyCallSerializer, request.data)
    project, firm, due = _project(request, body), firm_named(body.pop("firm")), body.pop("due")
    actor = signed_in_user(request)
    revision = request_submittal(project, Heading(**body), actor=actor, firm=firm, due=due)
    return answered(request, SubmittalSerializer, revision, 201)


@extend_schema(
    methods=["GET"],
    operation_id="read_submittal",
    parameters=[REVISION],
    responses={200: SubmittalSerializer, **BAD_INPUT, **NOT_FOUND},
)
@extend_schema(
    methods=["PUT"],
    operation_id="edit_heading",
    description="Change the heading of a submittal that the agency has not yet seen.",
    request=bodies.HeadingSerializer,
    responses={200: SubmittalSerializer, **REFUSALS},
)
@api_view(["GET", "PUT"])
def submittal(request: Request, pk: int) -> Response:
    revision = revision_of(request, pk)
    if request.method == "PUT":
        actor = permit(request, revision, "edit")
        edit_heading(revision, Heading(**read(bodies.HeadingSerializer, request.data)), actor=actor)
    return answered(request, SubmittalSerializer, revision)


@extend_schema(
    operation_id="read_history",
    responses={200: answers.EventSerializer(many=True), **NOT_FOUND},
)
@api_view(["GET"])
def history(request: Request, pk: int) -> Response:
    """What has happened to the submittal, oldest first, as far as you may see it."""
    events = revision_of(request, pk).submittal.events.visible_to(signed_in_user(request))
    return listed(request, answers.EventSerializer, events.select_related("revision"))


def firm_named(pk: int) -> Firm:
    firm = Firm.objects.filter(pk=pk).first()
    if firm is None:
        raise RuleBrokenError({"firm": "This firm has no contractor on this project."})
    return firm


def _project(request: Request, body: Body) -> Project:
    projects = Project.objects.visible_to(signed_in_user(request))
    return get_object_or_404(projects, pk=body.pop("project"))


def _rows(request: Request, entries: list[RegisterEntry]) -> list[Facts]:
    user, day = signed_in_user(request), today()
    shown = Revision.objects.select_related("submittal__project", "submittal__firm")
    revisions = shown.in_bulk([entry.revision_id for entry in entries])
    powers = Powers(user, list(revisions.values()))
    conditions = conditions_by_revision(list(revisions.values()), user)
    sites = sites_of(revision.submittal for revision in revisions.values())
    return [
        identity_of(revisions[entry.revision_id])
        | {
            "since": entry.since,
            "due": entry.due,
            "overdue": entry.due is not None and entry.due < day,
            "in_force": entry.in_force_number,
            "field_status": sites[entry.submittal_id].status,
            "holder": entry.holder_name,
            "holder_role": entry.holder_role,
            "conditions": conditions[entry.revision_id],
            "actions": actions_for(request, powers.open_actions(revisions[entry.revision_id])),
        }
        for entry in entries
    ]

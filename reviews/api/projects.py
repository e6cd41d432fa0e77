"""The caller's projects, and who is on them."""

from django.db.models import F, Q
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BooleanField, CharField, IntegerField

from accounts.access import signed_in_user
from reviews.api.answers import NamedSerializer, Output
from reviews.api.routing import NOT_FOUND, listed
from reviews.models import Project, Role


class OwnProjectSerializer(NamedSerializer):
    number = CharField()
    role = CharField(help_text="Your role on it.")
    criteria = CharField()
    review_days = IntegerField()
    resubmittal_days = IntegerField()
    working_days = BooleanField()
    outside_party = CharField()
    engineers_return = BooleanField()


class ColleagueSerializer(Output):
    id = IntegerField(source="user_id")
    name = CharField(source="user.name")
    firm = NamedSerializer(source="user.firm", allow_null=True)
    role = CharField()
    acts_for = NamedSerializer(allow_null=True, help_text="The firm of an outside engineer's seat.")


@extend_schema(operation_id="list_own_projects", responses=OwnProjectSerializer(many=True))
@api_view(["GET"])
def projects(request: Request) -> Response:
    """The projects on which you hold a role."""
    own = Project.objects.filter(memberships__user=signed_in_user(request))
    return listed(request, OwnProjectSerializer, own.annotate(role=F("memberships__role")))


@extend_schema(
    operation_id="list_colleagues", responses={200: ColleagueSerializer(many=True), **NOT_FOUND}
)
@api_view(["GET"])
def people(request: Request, pk: int) -> Response:
    """Who is on the project. A contractor's seat is shown no other firm's."""
    user = signed_in_user(request)
    project = get_object_or_404(Project.objects.visible_to(user), pk=pk)
    seats = project.memberships.active().select_related("user__firm", "acts_for")
    own = seats.get(user=user)
    if own.role == Role.CONTRACTOR:
        firm = own.contractor_firm
        same_firm = project.memberships.of_firm(firm.pk if firm else None)
        seats = seats.filter(~Q(role=Role.CONTRACTOR) | Q(pk__in=same_firm))
    return listed(request, ColleagueSerializer, seats.order_by("user__name"))

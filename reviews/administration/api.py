"""Everything that the administration pages do, under /api/v1/administration/."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.db.models import Model
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import generics, mixins
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer
from rest_framework.viewsets import GenericViewSet

from accounts.access import IsAdministrator, signed_in_user
from accounts.models import Agency, Firm, User
from reviews.administration import people, serializers
from reviews.administration.agency import save_agency, set_logo
from reviews.administration.history import administration_history
from reviews.api.routing import REFUSALS, read
from reviews.domain.projects import remove_role, save_project, set_role
from reviews.models import Event, Membership, Project

Row = TypeVar("Row", bound=Model)


class Administered(generics.GenericAPIView[Row]):
    """Saves through a domain function, so that the rules and the history apply."""

    permission_classes = (IsAdministrator,)
    http_method_names = ["get", "post", "patch", "delete", "head", "options"]  # noqa: RUF012
    lookup_value_converter = "int"
    save: Callable[..., Row]

    def perform_create(self, serializer: BaseSerializer[Row]) -> None:
        serializer.instance = self.get_queryset().model()
        self.perform_update(serializer)

    def perform_update(self, serializer: BaseSerializer[Row]) -> None:
        for name, value in serializer.validated_data.items():
            setattr(serializer.instance, name, value)
        type(self).save(serializer.instance, actor=signed_in_user(self.request))


class Collection(
    Administered[Row],
    mixins.CreateModelMixin,
    mixins.ListModelMixin,
    mixins.RetrieveModelMixin,
    mixins.UpdateModelMixin,
    GenericViewSet[Row],
):
    pass


class Firms(Collection[Firm]):
    """Contractors' and consultants' firms."""

    queryset = Firm.objects.all()
    serializer_class = serializers.FirmRecordSerializer
    save = people.save_firm


class Projects(Collection[Project]):
    """Projects, with their criteria set, review periods and roles."""

    queryset = Project.objects.prefetch_related("memberships")
    serializer_class = serializers.ProjectRecordSerializer
    save = save_project


person_action = extend_schema(
    request=None, responses={200: serializers.PersonRecordSerializer, **REFUSALS}
)


class People(Collection[User]):
    """Everyone with an account."""

    queryset = User.objects.all()
    serializer_class = serializers.PersonRecordSerializer
    save = people.save_person

    @extend_schema(
        request=serializers.InvitationSerializer,
        responses={201: serializers.InvitedSerializer, **REFUSALS},
    )
    def create(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """Invite a person."""
        person = User(**read(serializers.InvitationSerializer, request.data))
        link = people.invite_person(person, actor=signed_in_user(request))
        return Response(serializers.InvitedSerializer({"person": person, "link": link}).data, 201)

    @extend_schema(request=None, responses={200: serializers.InvitedSerializer, **REFUSALS})
    @action(detail=True, methods=["post"], url_path="invite-again")
    def invite_again(self, request: Request, pk: int) -> Response:
        """Replace the invitation of someone who has not joined."""
        person = self.get_object()
        link = people.invite_again(person, actor=signed_in_user(request))
        return Response(serializers.InvitedSerializer({"person": person, "link": link}).data)

    @person_action
    @action(detail=True, methods=["post"])
    def deactivate(self, request: Request, pk: int) -> Response:
        """Shut the person out, revoke their tokens and hand back what was assigned to them."""
        return self.act(people.deactivate_person)

    @person_action
    @action(detail=True, methods=["post"])
    def reactivate(self, request: Request, pk: int) -> Response:
        """Let the person in again, with the roles that they held."""
        return self.act(people.reactivate_person)

    @person_action
    @action(detail=True, methods=["post"], url_path="remove-authenticator")
    def remove_authenticator(self, request: Request, pk: int) -> Response:
        """Remove the authenticator app of someone who has lost it."""
        return self.act(people.remove_authenticator)

    def act(self, perform: Callable[..., None]) -> Response:
        person = self.get_object()
        perform(person, actor=signed_in_user(self.request))
        return Response(self.get_serializer(person).data)


class ProjectRole(generics.GenericAPIView[Membership]):
    permission_classes = (IsAdministrator,)
    serializer_class = serializers.ProjectRoleSerializer

    def put(self, request: Request, pk: int, person: int) -> Response:
        """Give the person this role on the project, in place of any that they held.

        With `acts_for`, a firm's id, a contractor's seat is that of the firm's outside engineer.
        """
        project, holder = get_object_or_404(Project, pk=pk), get_object_or_404(User, pk=person)
        seat = read(self.serializer_class, request.data)
        membership = set_role(project, holder, actor=signed_in_user(request), **seat)
        return Response(self.get_serializer(membership).data)

    def delete(self, request: Request, pk: int, person: int) -> Response:
        """Take the person off the project."""
        held = get_object_or_404(Membership, project=pk, user=person)
        remove_role(held.project, held.user, actor=signed_in_user(request))
        return Response(status=204)


class AgencySettings(Administered[Agency], generics.RetrieveUpdateAPIView[Agency]):
    """The agency's name, calendar, wording and rule on a second factor."""

    serializer_class = serializers.AgencySerializer
    save = save_agency

    def get_object(self) -> Agency:
        return Agency.current()


class Logo(Administered[Agency]):
    parser_classes = (MultiPartParser,)
    serializer_class = serializers.AgencySerializer

    @extend_schema(request=serializers.LogoSerializer)
    def post(self, request: Request) -> Response:
        """Replace the agency's logo."""
        upload = read(serializers.LogoSerializer, request.data)["logo"]
        return Response(self.get_serializer(set_logo(upload, actor=signed_in_user(request))).data)

    def delete(self, request: Request) -> Response:
        """Remove the agency's logo."""
        set_logo(None, actor=signed_in_user(request))
        return Response(status=204)


class History(Administered[Event], generics.ListAPIView[Event]):
    """Changes to accounts, projects and settings, newest first."""

    queryset = administration_history()
    serializer_class = serializers.AdministrationEventSerializer

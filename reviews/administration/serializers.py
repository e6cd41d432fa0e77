from datetime import date
from typing import Any

from rest_framework import serializers

from accounts.models import Agency, Firm, User
from reviews.administration.agency import AGENCY_SETTINGS, holiday_list
from reviews.administration.people import PERSON_SETTINGS
from reviews.domain.projects import SETTINGS as PROJECT_SETTINGS
from reviews.models import Event, Membership, Project, Role


class FirmRecordSerializer(serializers.ModelSerializer[Firm]):
    class Meta:
        model = Firm
        fields = ("id", "name")


class PersonRecordSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = ("id", "email", *PERSON_SETTINGS, "is_active", "has_joined", "last_login")
        read_only_fields = ("email", "is_active", "last_login")


class InvitationSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = ("email", *PERSON_SETTINGS)


class InvitedSerializer(serializers.Serializer[dict[str, Any]]):
    person = PersonRecordSerializer()
    link = serializers.CharField(
        allow_null=True, help_text="The link to pass on, or null when it goes by mail."
    )


class ProjectRoleSerializer(serializers.ModelSerializer[Membership]):
    person = serializers.IntegerField(source="user_id", read_only=True)
    role = serializers.ChoiceField(Role.choices)

    class Meta:
        model = Membership
        fields = ("person", "role", "acts_for")


class ProjectRecordSerializer(serializers.ModelSerializer[Project]):
    roles = ProjectRoleSerializer(source="memberships", many=True, read_only=True)

    class Meta:
        model = Project
        fields = ("id", *PROJECT_SETTINGS, "roles")


class AgencySerializer(serializers.ModelSerializer[Agency]):
    holidays = serializers.ListField(child=serializers.DateField(), required=False)
    has_logo = serializers.SerializerMethodField()

    class Meta:
        model = Agency
        fields = (*AGENCY_SETTINGS, "has_logo")

    def get_has_logo(self, agency: Agency) -> bool:
        return bool(agency.logo)

    def validate_holidays(self, days: list[date]) -> list[str]:
        return holiday_list(days)


class LogoSerializer(serializers.Serializer[dict[str, Any]]):
    logo = serializers.FileField(help_text="PNG or JPEG.")


class AdministrationEventSerializer(serializers.ModelSerializer[Event]):
    class Meta:
        model = Event
        fields = ("id", "at", "project", "actor_name", "summary", "hash")

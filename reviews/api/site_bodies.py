"""The shapes of request bodies at the site: pours, their papers, and evidence."""

from drf_spectacular.utils import extend_schema_field
from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    DateField,
    FileField,
    ListField,
)

from reviews.api.bodies import (
    DriftAnswerSerializer,
    Input,
    ReasonSerializer,
    ResponsibleEngineerSerializer,
    optional_text,
)
from reviews.api.routing import Body
from reviews.domain.pours import find_pour
from reviews.models import InspectionStage, Revision


@extend_schema_field({"oneOf": [{"type": "integer"}, {"type": "string"}]})
class PourField(CharField):
    """A CharField takes a JSON number too."""


class WhichPourSerializer(Input):
    pour = PourField(
        required=False,
        allow_blank=True,
        allow_null=True,
        help_text="The pour's number or its name. Needed where several could be meant.",
    )


class PourPlanSerializer(Input):
    name = optional_text("A name or location.")
    date = DateField(required=False, allow_null=True)


class NoteSerializer(WhichPourSerializer):
    note = optional_text()


class ReopeningSerializer(ReasonSerializer, WhichPourSerializer):
    pass


class NewEvidenceSerializer(NoteSerializer):
    photos = ListField(child=FileField(), required=False, help_text="JPEG or PNG.")


class NewCertificationSerializer(NoteSerializer):
    file = FileField(source="letter", help_text="The written certification, as a PDF.")
    inspected_on = DateField()
    responsible_engineer = ResponsibleEngineerSerializer(required=False)


class NewInspectionSerializer(NewEvidenceSerializer):
    stage = ChoiceField(InspectionStage.choices)
    inspected_on = DateField()
    satisfactory = BooleanField()
    inspector = optional_text("By default, you.")


class NewReleaseSerializer(NoteSerializer):
    drift = DriftAnswerSerializer(required=False, allow_null=True)


class ReleaseWithdrawalSerializer(ReasonSerializer):
    work_unchanged = BooleanField(
        default=False, help_text="Keeps the pour's certification and inspection good."
    )


def with_pour(revision: Revision, body: Body) -> Body:
    """The body, with the Pour in place of its number or name."""
    named = body.get("pour")
    return body | {"pour": find_pour(revision.submittal, named) if named else None}

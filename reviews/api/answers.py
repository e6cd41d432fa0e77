"""The shapes of answers, but for the submittal itself, its conditions and its pours."""

from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from pydantic import GetJsonSchemaHandler, RootModel
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema
from rest_framework import serializers
from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    DateField,
    DateTimeField,
    FloatField,
    IntegerField,
    SerializerMethodField,
)

from calcs.engine.result import Result
from reviews.domain.reviewing import exceptions_of
from reviews.models import (
    Answer,
    Attachment,
    Outcome,
    RevisionDesign,
    StoredFile,
)

Output = serializers.Serializer[Any]
Facts = dict[str, object]


_EXCEPTIONS = {
    "title": "Exceptions",
    "description": "The key of each check or warning that an engineer must dispose of.",
    "type": "array",
    "items": {"type": "string"},
}


class CheckResult(RootModel[Result]):
    """What the engine makes of a design. An `invalid` one has only `status` and `errors`."""

    @classmethod
    def __get_pydantic_json_schema__(
        cls, core_schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        """`exceptions` is worked out from the fields, so it is not one of them."""
        schema = handler(core_schema)
        handler.resolve_ref_schema(schema)["properties"]["exceptions"] = _EXCEPTIONS
        return schema


@extend_schema_field(CheckResult)  # type: ignore[arg-type]  # its hints leave out pydantic models
class ResultField(serializers.JSONField):
    def to_representation(self, value: Any) -> Any:
        # A result is stored once and for all, so keys that are newer than it are added here.
        return value if "exceptions" in value else Result.from_dict(value).to_dict() | value


class NamedSerializer(Output):
    id = IntegerField()
    name = CharField()


class AuthoredSerializer(Output):
    id = IntegerField()
    author = CharField(source="author_name")
    at = DateTimeField(source="created_at")


class ExceptionSerializer(Output):
    check = CharField(source="key")
    status = CharField()
    text = CharField()


class DesignSummarySerializer(Output):
    id = IntegerField(source="pk")
    title = CharField()
    kind = CharField(source="design.kind")
    status = CharField(source="design.status")
    ratio = FloatField(source="design.ratio", allow_null=True)
    version = IntegerField(source="design.version")
    exceptions = SerializerMethodField()

    @extend_schema_field(ExceptionSerializer(many=True))
    def get_exceptions(self, entry: RevisionDesign) -> object:
        return ExceptionSerializer(exceptions_of(entry), many=True).data


class DesignSerializer(DesignSummarySerializer):
    submittal = IntegerField(source="revision.submittal_id")
    revision = IntegerField(source="revision.number")
    criteria = CharField(source="design.criteria")
    document = serializers.DictField(source="design.document")
    result = ResultField(source="design.stored_result")


class FileSerializer(Output):
    id = IntegerField()
    role = CharField()
    name = CharField(source="file.name")
    # A Field has a `label` of its own, but a serializer keeps its declared fields apart.
    label = CharField(help_text="Tells it from a file of the same name.")  # type: ignore[assignment]
    uploaded_at = DateTimeField(source="file.created_at")
    size = IntegerField(source="file.size")
    pages = IntegerField(source="file.page_count")
    sha256 = CharField(source="file.sha256")
    signatures = serializers.ListField(source="file.signatures", child=serializers.DictField())
    url = SerializerMethodField()

    def get_url(self, attachment: Attachment) -> str:
        path = reverse("api-file", args=[attachment.pk])
        return str(self.context["request"].build_absolute_uri(path))


class ExhibitSerializer(NamedSerializer):
    sha256 = CharField()
    url = SerializerMethodField()

    def get_url(self, file: StoredFile) -> str:
        path = reverse("api-exhibit", args=[file.pk])
        return str(self.context["request"].build_absolute_uri(path))


class DispositionSerializer(Output):
    design = IntegerField(source="design_id")
    check = CharField(source="key")
    reason = CharField()


class ChecklistItemSerializer(Output):
    item = CharField(source="key")
    topic = CharField()
    question = CharField()


class ChecklistAnswerSerializer(Output):
    item = CharField()
    question = CharField()
    answer = ChoiceField(Answer.choices)
    note = CharField()


class DecisionSerializer(AuthoredSerializer):
    outcome = ChoiceField(Outcome.choices)
    comment = CharField()


class DroppedConditionSerializer(Output):
    condition = IntegerField(source="condition_id")
    text = CharField(source="condition.text")
    reason = CharField()


class ReviewSerializer(DecisionSerializer):
    not_covered = CharField(help_text="What the checks leave out.")
    dropped = DroppedConditionSerializer(many=True)
    dispositions = DispositionSerializer(many=True)
    checklist = ChecklistAnswerSerializer(many=True)


class AcceptanceSerializer(AuthoredSerializer):
    party = CharField()
    accepted_by = CharField()
    accepted_on = DateField()
    reference = CharField()
    file = ExhibitSerializer(allow_null=True)


class ReplySerializer(AuthoredSerializer):
    author_role = CharField()
    text = CharField()
    internal = BooleanField()


class CommentSerializer(ReplySerializer):
    revision = IntegerField(source="revision.number")
    design = IntegerField(source="design_id", allow_null=True)
    member = CharField()
    check = CharField(source="check_name")
    file = IntegerField(source="attachment_id", allow_null=True)
    page = IntegerField(allow_null=True)
    x = FloatField(allow_null=True)
    y = FloatField(allow_null=True)
    needs_reply = BooleanField(default=False)
    replies = ReplySerializer(many=True)


class EventSerializer(Output):
    at = DateTimeField()
    kind = CharField()
    revision = IntegerField(source="revision.number")
    actor = CharField(source="actor_name")
    role = CharField(source="actor_role")
    summary = CharField()
    note = CharField()
    internal = BooleanField()
    hash = CharField()

"""The shapes of request bodies. They check types; the domain checks the rules."""

from typing import Any

from rest_framework import serializers
from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    DateField,
    FileField,
    FloatField,
    IntegerField,
    ListField,
)

from formcheck.limits import MAX_CONDITIONS, MAX_DISPOSITIONS, MAX_ID
from reviews.domain.checklists import ITEMS
from reviews.models import Answer, FileRole, HoldPoint, InspectionStage, Outcome, Party

Input = serializers.Serializer[None]


def optional_text(help_text: str | None = None) -> CharField:
    return CharField(required=False, allow_blank=True, help_text=help_text)


def rows(shape: type[Input], most: int) -> serializers.ListSerializer[Any]:
    return serializers.ListSerializer(child=shape(), required=False, max_length=most)


class HeadingSerializer(Input):
    title = CharField()
    description = optional_text()
    spec_section = optional_text()
    needed_on = DateField(required=False, allow_null=True)


class NewSubmittalSerializer(HeadingSerializer):
    project = IntegerField()


class AgencyCallSerializer(NewSubmittalSerializer):
    firm = IntegerField()
    due = DateField()


class UploadSerializer(Input):
    file = FileField(help_text="A PDF.")
    role = ChoiceField(FileRole.choices)


class ResponsibleEngineerSerializer(Input):
    name = CharField()
    license = CharField()
    state = CharField()


class SubmitSerializer(Input):
    responsible_engineer = ResponsibleEngineerSerializer()
    comment = optional_text("Needed when a check fails.")
    pour_sequence = optional_text("The order of placement, which a release to pour will name.")


class WordingSerializer(Input):
    text = CharField()
    owed_by = ChoiceField(Party.choices, required=False)
    hold_point = ChoiceField(HoldPoint.choices, required=False)


class NewConditionSerializer(WordingSerializer):
    text = CharField(required=False)
    suggestion = CharField(
        required=False, help_text="The key of a suggested or standard condition to start from."
    )


class NewDispositionSerializer(Input):
    design = IntegerField()
    check = CharField(help_text="As in `Joists/bending`.")
    reason = CharField(allow_blank=True)


class NewAnswerSerializer(Input):
    item = CharField()
    answer = ChoiceField(Answer.choices)
    note = optional_text()


class VerdictSerializer(Input):
    outcome = ChoiceField(Outcome.choices)
    comment = optional_text("The reason, for a return.")
    conditions = rows(NewConditionSerializer, MAX_CONDITIONS)


class NewReviewSerializer(VerdictSerializer):
    dispositions = rows(NewDispositionSerializer, MAX_DISPOSITIONS)
    checklist = rows(NewAnswerSerializer, len(ITEMS))


class NewDecisionSerializer(VerdictSerializer):
    review_id = IntegerField(required=False, help_text="Refuses if this review was replaced.")


class ReasonSerializer(Input):
    reason = CharField()


class SendBackSerializer(ReasonSerializer):
    review_id = IntegerField(required=False, help_text="Refuses if this review was replaced.")


class WithdrawSerializer(Input):
    reason = optional_text()


class DueSerializer(ReasonSerializer):
    due = DateField()


class AssignSerializer(Input):
    engineer = IntegerField(required=False, allow_null=True, help_text="Null for all engineers.")
    supervisor = IntegerField(required=False, allow_null=True)
    firm = IntegerField(required=False, help_text="Only for an import that named no firm.")


class NewAcceptanceSerializer(Input):
    accepted_by = CharField()
    accepted_on = DateField()
    reference = optional_text()
    file = FileField(required=False, source="letter", help_text="The letter, as a PDF.")


class FixChoiceSerializer(Input):
    member = CharField()
    kind = CharField(help_text="The `kind` of one of the member's fixes in the design's advice.")
    version = IntegerField(required=False)


class NewReplySerializer(Input):
    text = CharField()
    internal = BooleanField(default=False, help_text="Seen by engineers and supervisors only.")


class NewCommentSerializer(NewReplySerializer):
    design = IntegerField(required=False, min_value=0, max_value=MAX_ID)
    member = optional_text("With `design`.")
    check = optional_text("With `design`: the check's name, as in `bending`.")
    file = IntegerField(required=False, help_text="With `page`, `x` and `y`.")
    page = IntegerField(required=False)
    x = FloatField(required=False, help_text="From 0 at the left to 1.")
    y = FloatField(required=False, help_text="From 0 at the top to 1.")


class NoteSerializer(Input):
    note = optional_text()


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

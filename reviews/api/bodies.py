"""The shapes of request bodies. They check types; the domain checks the rules."""

import math
from typing import Any

from rest_framework import serializers
from rest_framework.fields import empty
from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    DateField,
    FileField,
    FloatField,
    IntegerField,
)

from formcheck.limits import MAX_CONDITIONS, MAX_DISPOSITIONS, MAX_ID
from reviews.domain.checklists import ITEMS
from reviews.models import Answer, FileRole, HoldPoint, Outcome, Party

Input = serializers.Serializer[None]


def optional_text(help_text: str | None = None) -> CharField:
    return CharField(required=False, allow_blank=True, help_text=help_text)


def rows(shape: type[Input], most: int) -> serializers.ListSerializer[Any]:
    return serializers.ListSerializer(child=shape(), required=False, max_length=most)


class FigureField(FloatField):
    """Python would read `true`, `"nan"` and `"inf"` as numbers."""

    def to_internal_value(self, data: Any) -> float:
        figure = super().to_internal_value(data)
        if isinstance(data, bool) or not math.isfinite(figure):
            self.fail("invalid")
        return figure


class OptionalBooleanField(BooleanField):
    """Left out of a form, it is not given, where a BooleanField would be false."""

    default_empty_html = empty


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
    role = ChoiceField(FileRole.choices, required=False, help_text="Needed unless it `replaces`.")
    replaces = IntegerField(
        required=False, min_value=0, max_value=MAX_ID, help_text="The id of a file in this draft."
    )

    def to_internal_value(self, data: Any) -> Any:
        self.fields["role"].required = not data.get("replaces")
        return super().to_internal_value(data)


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
    every_pour = OptionalBooleanField(required=False, help_text="By default, it is due once.")


class CheckNameSerializer(Input):
    design = IntegerField()
    check = CharField(help_text="As in `Joists/bending`.")


class FiguresSerializer(Input):
    max_rate = FigureField(required=False, allow_null=True, help_text="In ft/hr.")
    min_temperature = FigureField(required=False, allow_null=True, help_text="In °F.")
    mix = optional_text("What the mix is limited to.")


class NewConditionSerializer(WordingSerializer, FiguresSerializer):
    text = CharField(required=False)
    suggestion = CharField(
        required=False, help_text="The key of a suggested or standard condition to start from."
    )
    figures_only = BooleanField(required=False, help_text="Read no limit from the text.")
    checks = rows(CheckNameSerializer, MAX_DISPOSITIONS)


class NewDispositionSerializer(CheckNameSerializer):
    reason = CharField(allow_blank=True)


class DropSerializer(Input):
    condition = IntegerField(help_text="The id of one of the `outstanding_conditions`.")
    reason = CharField(allow_blank=True)


class DriftAnswerSerializer(Input):
    token = CharField(help_text="That of the `drift` that you read.")
    reason = CharField(help_text="Why the work may go on.")


class NewAnswerSerializer(Input):
    item = CharField()
    answer = ChoiceField(Answer.choices)
    note = optional_text()


class VerdictSerializer(Input):
    outcome = ChoiceField(Outcome.choices)
    comment = optional_text("The reason, for a return.")
    conditions = rows(NewConditionSerializer, MAX_CONDITIONS)
    drift = DriftAnswerSerializer(required=False, allow_null=True)


class NewReviewSerializer(VerdictSerializer):
    dispositions = rows(NewDispositionSerializer, MAX_DISPOSITIONS)
    checklist = rows(NewAnswerSerializer, len(ITEMS))
    dropped = rows(DropSerializer, MAX_DISPOSITIONS)  # carried conditions can pass MAX_CONDITIONS
    not_covered = optional_text("What the checks leave out. Page one of the report prints it.")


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

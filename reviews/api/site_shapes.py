"""A pour and its papers, as the API shows them."""

from collections.abc import Sequence

from django.db.models import prefetch_related_objects
from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    DateField,
    DateTimeField,
    IntegerField,
)

from accounts.models import User
from reviews.api.answers import AuthoredSerializer, ExhibitSerializer, Facts, Output
from reviews.api.condition_shapes import (
    CONDITION_RELATIONS,
    PourConditionSerializer,
    condition_for_pour,
)
from reviews.domain.conditions import conditions_of
from reviews.domain.pours import revision_for
from reviews.domain.releases import requirements_of
from reviews.domain.site import PourState
from reviews.models import FieldStatus, InspectionStage, ReleaseKind, Revision

PAPER_RELATIONS = (
    "certifications__file",
    "certifications__revision",
    "inspections__photos",
    "inspections__revision",
    "releases__revision",
)


class PaperSerializer(AuthoredSerializer):
    revision = IntegerField(source="revision.number")
    pour = IntegerField(source="pour.number", help_text="The pour's number.")
    note = CharField()


class CertificationSerializer(PaperSerializer):
    responsible_name = CharField()
    responsible_license = CharField()
    responsible_state = CharField()
    inspected_on = DateField()
    statement = CharField()
    file = ExhibitSerializer()


class InspectionSerializer(PaperSerializer):
    stage = ChoiceField(InspectionStage.choices)
    inspector = CharField()
    inspected_on = DateField()
    satisfactory = BooleanField()
    photos = ExhibitSerializer(many=True)


class ReleaseSerializer(PaperSerializer):
    kind = ChoiceField(ReleaseKind.choices)
    pour_sequence = CharField()
    suspended_at = DateTimeField(allow_null=True)
    suspended_reason = CharField()
    spent = BooleanField(source="is_spent", help_text="A release to pour, once it is poured.")


class RequirementSerializer(Output):
    key = CharField()
    met = BooleanField()
    text = CharField()


class PapersSerializer(Output):
    to_pour = RequirementSerializer(many=True)
    to_remove = RequirementSerializer(many=True)
    certifications = CertificationSerializer(many=True)
    inspections = InspectionSerializer(many=True)
    releases = ReleaseSerializer(many=True)


class PourSummarySerializer(Output):
    id = IntegerField()
    number = IntegerField(help_text="Counts from 1 in its submittal.")
    name = CharField()
    date = DateField(allow_null=True)
    submittal = IntegerField()
    submittal_number = CharField()
    submittal_title = CharField()
    project = IntegerField()
    status = CharField(help_text=", ".join(f"`{each}`" for each in FieldStatus.values))
    revision = IntegerField(allow_null=True, help_text="The one that it goes by, if there is one.")
    next_step = CharField(help_text="Empty once it is finished.")
    waits_for = CharField(help_text="The role that takes the next step.")
    since = DateTimeField(allow_null=True, help_text="When it began to wait.")
    canceled_reason = CharField()


class PourSerializer(PourSummarySerializer, PapersSerializer):
    conditions = PourConditionSerializer(many=True)


def pour_summaries(states: Sequence[PourState]) -> list[Facts]:
    """What PourSummarySerializer shows, in one query."""
    revisions = Revision.objects.filter(pk__in={each.revision_id for each in states})
    numbers: dict[int | None, int] = dict(revisions.values_list("pk", "number"))
    return [_summary(each, numbers.get(each.revision_id)) for each in states]


def pours_in_full(states: Sequence[PourState], user: User) -> list[Facts]:
    """What PourSerializer shows, for pours of one submittal."""
    prefetch_related_objects([each.pour for each in states], *PAPER_RELATIONS)
    one_of_each = {each.revision_id: each for each in states}
    revisions = {pk: revision_gone_by(state) for pk, state in one_of_each.items()}
    conditions = {
        pk: conditions_of(revision, user).prefetch_related(*CONDITION_RELATIONS)
        for pk, revision in revisions.items()
    }
    return [
        summary
        | papers_of(state, revisions[state.revision_id])
        | {
            "conditions": [
                condition_for_pour(each, state.pour) for each in conditions[state.revision_id]
            ]
        }
        for state, summary in zip(states, pour_summaries(states), strict=True)
    ]


def revision_gone_by(state: PourState) -> Revision:
    """With no approval in force, a pour that was never released shows the terms of the last."""
    if state.revision_id is None:
        return revision_for(state.pour)
    return state.pour.submittal.revisions.get(pk=state.revision_id)


def papers_of(state: PourState, revision: Revision) -> Facts:
    """What PapersSerializer shows."""
    return {
        "to_pour": requirements_of(state, revision, ReleaseKind.POUR),
        "to_remove": requirements_of(state, revision, ReleaseKind.REMOVAL),
        "certifications": state.pour.certifications.all(),
        "inspections": state.pour.inspections.all(),
        "releases": state.pour.releases.all(),
    }


def _summary(state: PourState, revision: int | None) -> Facts:
    pour, task = state.pour, state.task
    return {
        "id": pour.pk,
        "number": pour.number,
        "name": pour.name,
        "date": pour.date,
        "submittal": pour.submittal_id,
        "submittal_number": pour.submittal.number,
        "submittal_title": pour.submittal.title,
        "project": pour.submittal.project_id,
        "status": state.status,
        "revision": revision,
        "next_step": task.step if task else "",
        "waits_for": task.role if task else "",
        "since": task.since if task else None,
        "canceled_reason": pour.canceled_reason,
    }

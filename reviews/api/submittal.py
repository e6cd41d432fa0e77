"""The submittal as the API shows it: one revision of it, as one caller may see it."""

from collections.abc import Iterable
from typing import Any

from django.db.models import prefetch_related_objects
from rest_framework.request import Request
from rest_framework.serializers import (
    CharField,
    ChoiceField,
    DateField,
    DateTimeField,
    DictField,
    FloatField,
    IntegerField,
    ListField,
)

from accounts.access import signed_in_user
from reviews.api import answers
from reviews.api.answers import Facts, NamedSerializer, Output
from reviews.api.condition_shapes import CONDITION_RELATIONS, ConditionSerializer
from reviews.api.drift import AcknowledgmentSerializer, DriftSerializer, drift_facts
from reviews.api.routing import can_sign
from reviews.domain.actions import ACTIONS
from reviews.domain.carry_over import outstanding_conditions
from reviews.domain.conditions import conditions_of
from reviews.domain.entries import field_status
from reviews.domain.permissions import open_actions
from reviews.domain.plans import plan_warnings
from reviews.domain.submitting import missing_to_submit
from reviews.models import Condition, Revision, State
from reviews.models.choices import UNDER_REVIEW


def actions_for(request: Request, actions: Iterable[str]) -> list[str]:
    return [name for name in actions if can_sign(request) or not ACTIONS[name].signed]


def identity_of(revision: Revision) -> Facts:
    submittal = revision.submittal
    return {
        "id": submittal.pk,
        "number": submittal.number,
        "title": submittal.title,
        "project": submittal.project_id,
        "firm": submittal.firm,
        "revision": revision.number,
        "state": revision.state,
        "status": revision.status,
        "ratio": revision.ratio,
    }


class SummarySerializer(Output):
    id = IntegerField()
    number = CharField()
    title = CharField()
    project = IntegerField()
    firm = NamedSerializer(allow_null=True)
    revision = IntegerField()
    state = ChoiceField(State.choices)
    since = DateTimeField()
    due = DateField(allow_null=True)
    status = CharField(help_text="The worst status of its designs; empty with none.")
    ratio = FloatField(allow_null=True, help_text="The governing ratio.")
    in_force = IntegerField(allow_null=True, help_text="The number of the revision in force.")
    field_status = CharField(help_text="Whether the work is released; empty with no approval.")
    actions = ListField(child=CharField(), help_text="What you may do now.")


class RevisionSerializer(Output):
    number = IntegerField()
    state = ChoiceField(State.choices)
    standing = CharField(help_text="`in_force`, `superseded`, `revoked` or `not_approved`.")
    since = DateTimeField()


class SubmissionSerializer(Output):
    author = CharField(source="submitted_by_name")
    at = DateTimeField(source="submitted_at")
    comment = CharField()


class SubmittalSerializer(SummarySerializer):
    description = CharField()
    spec_section = CharField()
    needed_on = DateField(allow_null=True)
    outside_status = CharField()
    engineer = NamedSerializer(allow_null=True)
    supervisor = NamedSerializer(allow_null=True)
    responsible_engineer = DictField(child=CharField())
    pour_sequence = CharField()
    designs = answers.DesignSummarySerializer(many=True)
    files = answers.FileSerializer(many=True)
    missing = DictField(child=CharField(), help_text="What a draft lacks before it is submitted.")
    warnings = ListField(child=CharField(), help_text="Where the plans may lag the design.")
    submission = SubmissionSerializer(allow_null=True)
    review = answers.ReviewSerializer(allow_null=True)
    outside_acceptance = answers.AcceptanceSerializer(allow_null=True)
    decision = answers.DecisionSerializer(allow_null=True)
    conditions = ConditionSerializer(many=True)
    outstanding_conditions = ConditionSerializer(
        many=True, help_text="Until the decision: those of earlier approvals that carry over."
    )
    drift = DriftSerializer(allow_null=True, help_text="Today's results, where they are worse.")
    acknowledgments = AcknowledgmentSerializer(many=True)
    revisions = RevisionSerializer(many=True)

    def to_representation(self, instance: Revision) -> dict[str, Any]:
        request = self.context["request"]
        facts = identity_of(instance) | _heading(instance) | _contents(instance)
        return super().to_representation(facts | _as_seen(instance, request))


def _heading(revision: Revision) -> Facts:
    submittal = revision.submittal
    return {
        "description": submittal.description,
        "spec_section": submittal.spec_section,
        "needed_on": submittal.needed_on,
        "outside_status": submittal.outside_status,
        "engineer": submittal.engineer,
        "supervisor": submittal.supervisor,
        "in_force": submittal.in_force.number if submittal.in_force else None,
        "field_status": field_status(submittal),
    }


def _contents(revision: Revision) -> Facts:
    return {
        "since": revision.since,
        "due": revision.due,
        "responsible_engineer": {
            "name": revision.responsible_name,
            "license": revision.responsible_license,
            "state": revision.responsible_state,
        },
        "pour_sequence": revision.pour_sequence,
        "designs": revision.designs.select_related("design"),
        "files": revision.attachments.select_related("file"),
        "missing": missing_to_submit(revision) if revision.is_draft else {},
        "warnings": plan_warnings(revision),
        "outstanding_conditions": _outstanding(revision),
        "submission": revision if revision.submitted_at else None,
        "outside_acceptance": getattr(revision, "outside_acceptance", None),
        "decision": getattr(revision, "decision", None),
    }


def _outstanding(revision: Revision) -> list[Condition]:
    undecided = revision.is_draft or revision.state in UNDER_REVIEW
    conditions = outstanding_conditions(revision) if undecided else []
    prefetch_related_objects(conditions, *CONDITION_RELATIONS)
    return conditions


def _as_seen(revision: Revision, request: Request) -> Facts:
    user = signed_in_user(request)
    return drift_facts(revision, user) | {
        "review": revision.review_for(user),
        "conditions": conditions_of(revision, user).prefetch_related(*CONDITION_RELATIONS),
        "revisions": revision.submittal.revisions.visible_to(user),
        "actions": actions_for(request, open_actions(revision, actor=user)),
    }

"""From approval to release. Without `?revision=N`, these act on the revision in force."""

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BooleanField, CharField, IntegerField

from accounts.models import User
from reviews.api import answers, bodies
from reviews.api.routing import (
    BAD_INPUT,
    NOT_FOUND,
    REVISION,
    Body,
    action_route,
    answered,
    revision_of,
)
from reviews.domain import inspections, releases
from reviews.domain.entries import field_status
from reviews.domain.submitting import ResponsibleEngineer
from reviews.models import Certification, Inspection, Release, ReleaseKind, Revision


class RequirementSerializer(answers.Output):
    key = CharField()
    met = BooleanField()
    text = CharField()


class FieldRecordSerializer(answers.Output):
    revision = IntegerField()
    field_status = CharField()
    to_pour = RequirementSerializer(many=True)
    to_remove = RequirementSerializer(many=True)
    certifications = answers.CertificationSerializer(many=True)
    inspections = answers.InspectionSerializer(many=True)
    releases = answers.ReleaseSerializer(many=True)


@extend_schema(
    operation_id="read_field_record",
    parameters=[REVISION],
    responses={200: FieldRecordSerializer, **BAD_INPUT, **NOT_FOUND},
)
@api_view(["GET"])
def field_record(request: Request, pk: int) -> Response:
    """What each release still waits for, and the certifications, inspections and releases."""
    revision = revision_of(request, pk, prefer_in_force=True)
    facts = {
        "revision": revision.number,
        "field_status": field_status(revision.submittal),
        "to_pour": releases.release_requirements(revision, ReleaseKind.POUR),
        "to_remove": releases.release_requirements(revision, ReleaseKind.REMOVAL),
        "certifications": revision.certifications.select_related("file"),
        "inspections": revision.inspections.prefetch_related("photos"),
        "releases": revision.releases.all(),
    }
    return answered(request, FieldRecordSerializer, facts)


@action_route(
    "certify", bodies.NewCertificationSerializer, answers.CertificationSerializer, 201, uploads=True
)
def certify(revision: Revision, actor: User, body: Body) -> Certification:
    """File the Responsible Engineer's certification that the work was built as approved."""
    if "responsible_engineer" in body:
        body["responsible_engineer"] = ResponsibleEngineer(**body["responsible_engineer"])
    return inspections.certify(revision, actor=actor, **body)


@action_route(
    "inspect", bodies.NewInspectionSerializer, answers.InspectionSerializer, 201, uploads=True
)
def inspect(revision: Revision, actor: User, body: Body) -> Inspection:
    """Record the agency's inspection before the pour, or its follow-up."""
    return inspections.record_inspection(revision, actor=actor, **body)


@action_route("release_to_pour", bodies.NoteSerializer, answers.ReleaseSerializer, 201)
def release_to_pour(revision: Revision, actor: User, body: Body) -> Release:
    """Release the work to pour, once it is certified, inspected and clear of conditions."""
    return releases.release_to_pour(revision, actor=actor, **body)


@action_route("release_for_removal", bodies.NoteSerializer, answers.ReleaseSerializer, 201)
def release_for_removal(revision: Revision, actor: User, body: Body) -> Release:
    """Release the work for removal, after the follow-up and with every condition closed."""
    return releases.release_for_removal(revision, actor=actor, **body)

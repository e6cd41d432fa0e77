"""Everything recorded at the site, for a revision or for one pour."""

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import CharField, IntegerField

from accounts.access import signed_in_user
from reviews.api.answers import Facts
from reviews.api.drift import AcknowledgmentSerializer, DriftSerializer, drift_facts
from reviews.api.routing import BAD_INPUT, NOT_FOUND, REVISION, answered, read, revision_of
from reviews.api.site_bodies import WhichPourSerializer, with_pour
from reviews.api.site_shapes import (
    PapersSerializer,
    PourSerializer,
    papers_of,
    pours_in_full,
    revision_gone_by,
)
from reviews.domain.releases import release_requirements
from reviews.domain.site import site_of
from reviews.models import ReleaseKind, Revision

POUR = OpenApiParameter(
    "pour", str, description="A pour's number or name. Narrows the answer to it and its revision."
)


class FieldRecordSerializer(PapersSerializer):
    revision = IntegerField()
    field_status = CharField()
    pours = PourSerializer(many=True)
    drift = DriftSerializer(allow_null=True)
    acknowledgments = AcknowledgmentSerializer(many=True)


@extend_schema(
    operation_id="read_field_record",
    parameters=[REVISION, POUR],
    responses={200: FieldRecordSerializer, **BAD_INPUT, **NOT_FOUND},
)
@api_view(["GET"])
def field_record(request: Request, pk: int) -> Response:
    """What each release still waits for, and the certifications, inspections and releases."""
    user = signed_in_user(request)
    revision = revision_of(request, pk, prefer_in_force=True)
    site = site_of(revision.submittal)
    if pour := with_pour(revision, read(WhichPourSerializer, request.query_params))["pour"]:
        state = site.state_of(pour)
        revision = revision_gone_by(state)
        pours = pours_in_full([state], user)
        facts = papers_of(state, revision) | {"field_status": state.status}
    else:
        pours = pours_in_full(site.pours, user)
        facts = _papers_under(revision) | {"field_status": site.status}
    facts |= drift_facts(revision, user) | {"revision": revision.number, "pours": pours}
    return answered(request, FieldRecordSerializer, facts)


def _papers_under(revision: Revision) -> Facts:
    return {
        "to_pour": release_requirements(revision, ReleaseKind.POUR),
        "to_remove": release_requirements(revision, ReleaseKind.REMOVAL),
        "certifications": revision.certifications.select_related("file", "pour"),
        "inspections": revision.inspections.select_related("pour").prefetch_related("photos"),
        "releases": revision.releases.select_related("pour"),
    }

"""From approval to release. Without `?revision=N`, these act on the last revision approved."""

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from accounts.models import User
from reviews.api import site_bodies
from reviews.api.drift import drift_answer
from reviews.api.routing import REFUSALS, Body, action_route, answered, permit, read
from reviews.api.site_bodies import with_pour
from reviews.api.site_shapes import CertificationSerializer, InspectionSerializer, ReleaseSerializer
from reviews.domain import inspections, releases
from reviews.domain.submitting import ResponsibleEngineer
from reviews.models import Certification, Inspection, Release, Revision


@action_route(
    "certify", site_bodies.NewCertificationSerializer, CertificationSerializer, 201, uploads=True
)
def certify(revision: Revision, actor: User, body: Body) -> Certification:
    """File the Responsible Engineer's certification that the work was built as approved."""
    if "responsible_engineer" in body:
        body["responsible_engineer"] = ResponsibleEngineer(**body["responsible_engineer"])
    return inspections.certify(revision, actor=actor, **with_pour(revision, body))


@action_route(
    "inspect", site_bodies.NewInspectionSerializer, InspectionSerializer, 201, uploads=True
)
def inspect(revision: Revision, actor: User, body: Body) -> Inspection:
    """Record the agency's inspection before the pour, or its follow-up."""
    return inspections.record_inspection(revision, actor=actor, **with_pour(revision, body))


@action_route("release_to_pour", site_bodies.NewReleaseSerializer, ReleaseSerializer, 201)
def release_to_pour(revision: Revision, actor: User, body: Body) -> Release:
    """Release one pour, once it is certified, inspected and clear of conditions."""
    body["drift"] = drift_answer(body)
    return releases.release_to_pour(revision, actor=actor, **with_pour(revision, body))


@action_route("release_for_removal", site_bodies.NoteSerializer, ReleaseSerializer, 201)
def release_for_removal(revision: Revision, actor: User, body: Body) -> Release:
    """Release one pour for removal, after the follow-up and with every condition closed."""
    return releases.release_for_removal(revision, actor=actor, **with_pour(revision, body))


@extend_schema(
    operation_id="withdraw_release",
    request=site_bodies.ReleaseWithdrawalSerializer,
    responses={200: ReleaseSerializer, **REFUSALS},
)
@api_view(["POST"])
def withdraw(request: Request, pk: int) -> Response:
    """Withdraw a release. Unless the work is unchanged, the next one needs new papers."""
    release = get_object_or_404(Release.objects.visible_to(signed_in_user(request)), pk=pk)
    actor = permit(request, release.revision, "withdraw_release")
    body = read(site_bodies.ReleaseWithdrawalSerializer, request.data)
    withdrawn = releases.withdraw_release(release, actor=actor, **body)
    return answered(request, ReleaseSerializer, withdrawn)

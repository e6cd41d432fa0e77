"""The agency's certificate and timestamp authority, for administrators."""

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes, permission_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import IsAdministrator, signed_in_user
from reviews.api.routing import REFUSALS, read
from reviews.models import SealCertificate
from reviews.records import certificates
from reviews.records.api.schema import (
    SealCertificateSerializer,
    SuppliedCertificateSerializer,
    TimestampAuthoritySerializer,
)

TAGS = ["administration"]
INSTALLED = {201: SealCertificateSerializer, **REFUSALS}


@extend_schema(tags=TAGS, responses={200: SealCertificateSerializer(many=True), **REFUSALS})
@api_view(["GET"])
@permission_classes([IsAdministrator])
def seal(request: Request) -> Response:
    """Every certificate that has been installed. The first is the one in use."""
    return Response(SealCertificateSerializer(SealCertificate.objects.all(), many=True).data)


@extend_schema(tags=TAGS, request=SuppliedCertificateSerializer, responses=INSTALLED)
@api_view(["POST"])
@permission_classes([IsAdministrator])
@parser_classes([MultiPartParser])
def supply(request: Request) -> Response:
    """Seal with the agency's own certificate from now on."""
    given = read(SuppliedCertificateSerializer, request.data)
    certificate = certificates.supply_certificate(**given, actor=signed_in_user(request))
    return Response(SealCertificateSerializer(certificate).data, 201)


@extend_schema(tags=TAGS, request=None, responses=INSTALLED)
@api_view(["POST"])
@permission_classes([IsAdministrator])
def renew(request: Request) -> Response:
    """Seal with a new self-signed certificate from now on."""
    certificate = certificates.renew_certificate(actor=signed_in_user(request))
    return Response(SealCertificateSerializer(certificate).data, 201)


@extend_schema(
    tags=TAGS,
    request=TimestampAuthoritySerializer,
    responses={200: SealCertificateSerializer, **REFUSALS},
)
@api_view(["PUT"])
@permission_classes([IsAdministrator])
def timestamp_authority(request: Request) -> Response:
    """Set the timestamp authority, which is tried first."""
    given = read(TimestampAuthoritySerializer, request.data)
    certificate = certificates.set_timestamp_authority(**given, actor=signed_in_user(request))
    return Response(SealCertificateSerializer(certificate).data)

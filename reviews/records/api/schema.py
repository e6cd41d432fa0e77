"""The shapes of this part of the API."""

from collections.abc import Iterable
from typing import Any

from django.core.validators import URLValidator
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse
from rest_framework import serializers
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from reviews.api.routing import REFUSALS, RevisionQuery
from reviews.models import Countersignature, SealCertificate, SealedRecord
from reviews.records.plan_pages import USUAL_WIDTH, WIDTHS
from reviews.records.verification import STANDINGS

FILE = OpenApiResponse(OpenApiTypes.BINARY, "The file.")


def file_answers(content_type: str) -> dict[Any, object]:
    return {(200, content_type): FILE} | dict[Any, object](REFUSALS)


PDF = file_answers("application/pdf")


class AnyAccept(DefaultContentNegotiation):
    """A client that asks for a PDF is not refused for not also accepting JSON."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type


class ReportQuery(RevisionQuery):
    form = serializers.ChoiceField(
        ["full", "short"], default="full", help_text="The short form has no worked calculations."
    )


class PlanPageQuery(serializers.Serializer[None]):
    width = serializers.ChoiceField(WIDTHS, default=USUAL_WIDTH, help_text="In pixels.")


class CopySerializer(serializers.Serializer[None]):
    file = serializers.FileField()


class CountersignatureSerializer(serializers.ModelSerializer[Countersignature]):
    signers = serializers.ListField(child=serializers.CharField())
    sha256 = serializers.CharField(source="file.sha256")
    url = serializers.HyperlinkedIdentityField("api-countersignature")

    class Meta:
        model = Countersignature
        fields = ("id", "signers", "sha256", "url")


class SealedRecordSerializer(serializers.ModelSerializer[SealedRecord]):
    revision = serializers.IntegerField(source="revision.number")
    sha256 = serializers.CharField(source="file.sha256", allow_null=True)
    url = serializers.HyperlinkedIdentityField("api-record")
    countersignatures = CountersignatureSerializer(many=True)

    class Meta:
        model = SealedRecord
        fields = (
            "id",
            "kind",
            "revision",
            "release",
            "code",
            "state",
            "attempts",
            "failure",
            "sealed_at",
            "sha256",
            "url",
            "countersignatures",
        )


class VerdictSerializer(serializers.Serializer[Any]):
    status = serializers.ChoiceField(["valid", "altered", "unknown"])
    code = serializers.CharField(source="record.code", allow_null=True)
    countersigned = serializers.BooleanField()
    standing = serializers.ChoiceField(STANDINGS, allow_null=True, help_text="Of a valid copy.")


class StandingSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    standing = serializers.ChoiceField(STANDINGS)


class SealCertificateSerializer(serializers.ModelSerializer[SealCertificate]):
    class Meta:
        model = SealCertificate
        exclude = ("id", "key_name")


class SuppliedCertificateSerializer(serializers.Serializer[None]):
    file = serializers.FileField(help_text="PKCS #12, with the key and the issuers' certificates.")
    password = serializers.CharField(
        default="", allow_blank=True, trim_whitespace=False, max_length=1000
    )


class TimestampAuthoritySerializer(serializers.Serializer[None]):
    timestamp_url = serializers.CharField(
        allow_blank=True,
        max_length=500,
        validators=[URLValidator(["http", "https"])],
        help_text="An RFC 3161 service, or empty for none.",
    )

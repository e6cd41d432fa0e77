"""The shapes of the API's bodies and answers."""

from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    DateTimeField,
    FileField,
    FloatField,
    IntegerField,
    JSONField,
    ListField,
    ModelSerializer,
    Serializer,
    SerializerMethodField,
)

from materials.models import ApprovedProduct, EvidenceKind, ProductKind

Shape = Serializer[Any]


@extend_schema_field({"type": ["number", "string"]})
class SettingField(JSONField):
    pass


class AmendmentSerializer(Shape):
    action = CharField(help_text="`changed` or `confirmed`.")
    reason = CharField()
    by = CharField(source="author_name")
    at = DateTimeField()


class CriteriaRuleSerializer(Shape):
    key = CharField(source="rule.key")
    name = CharField(source="rule.label")
    value = SettingField(
        source="rule.value", allow_null=True, help_text="Null where there is no such limit."
    )
    unit = CharField(source="rule.unit")
    source = CharField(source="rule.source")  # type: ignore[assignment]
    confirmed = BooleanField(source="rule.confirmed")
    choices = ListField(source="rule.choices", child=CharField())
    low = FloatField(source="rule.low", help_text="The least that a number may be changed to.")
    high = FloatField(source="rule.high")
    shipped = SettingField(
        source="shipped.value", allow_null=True, help_text="The built-in set's value."
    )
    amendment = AmendmentSerializer(allow_null=True)


class CriteriaSummarySerializer(Shape):
    name = CharField()
    title = CharField()
    base = CharField(allow_null=True, help_text="Null for a built-in set.")
    changed = IntegerField()
    unconfirmed = IntegerField()


class CriteriaSetSerializer(CriteriaSummarySerializer):
    rules = CriteriaRuleSerializer(source="in_order", many=True)


class DerivationSerializer(Shape):
    base = CharField(help_text="The name of a built-in set.")
    name = CharField()
    title = CharField()


class StandardReasonSerializer(Shape):
    reason = CharField()


class RuleChangeSerializer(StandardReasonSerializer):
    value = SettingField(
        allow_null=True,
        help_text="A number in the rule's unit, text with any unit, one of its choices, or null.",
    )


class ProductSerializer(ModelSerializer[ApprovedProduct]):
    """`safe_load` is in lb, `safe_pressure` in psf, `safe_line_load` in plf, `rated_span` in in."""

    rating = CharField()
    document = SerializerMethodField()
    approved_by = CharField(source="approved_by_name")

    class Meta:
        model = ApprovedProduct
        fields = (
            *("id", "name", "maker", "kind", "rating", "safe_load", "safe_pressure"),
            *("safe_line_load", "rated_span", "both_sides", "evidence_kind", "evidence"),
            *("document", "approved_by", "approved_at", "withdrawn_at", "withdrawn_reason"),
        )

    def get_document(self, product: ApprovedProduct) -> str | None:
        return reverse("api-product-evidence", args=[product.pk]) if product.document else None


class NewProductSerializer(Shape):
    name = CharField()
    maker = CharField(required=False, allow_blank=True)
    kind = ChoiceField(ProductKind.choices)
    rating = CharField(help_text="The safe working rating, with its unit: `9 kips`, `1,000 psf`.")
    both_sides = BooleanField(required=False)
    rated_span = CharField(required=False, allow_blank=True, help_text="Of a panel or joist.")
    evidence_kind = ChoiceField(EvidenceKind.choices)
    evidence = CharField()
    document = FileField(required=False, help_text="A PDF, sent as multipart.")

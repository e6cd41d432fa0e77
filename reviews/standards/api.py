"""Anyone signed in reads criteria sets and approved products. Administrators change them."""

from collections.abc import Callable

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes, permission_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import IsAdministrator, signed_in_user
from calcs.criteria_sets.listing import listed_sets
from formcheck.parsers import BoundedJSONParser
from materials.models import ApprovedProduct
from reviews.api.routing import NOT_FOUND, REFUSALS, Shape, View, answered, listed, read
from reviews.records.downloads import file_response
from reviews.standards import criteria, shapes
from reviews.standards.criteria_pages import rule_or_404, set_or_404
from reviews.standards.product_pages import evidence_file
from reviews.standards.products import ProductInput, approve_product, withdraw_product


@extend_schema(
    operation_id="list_criteria_sets", responses=shapes.CriteriaSummarySerializer(many=True)
)
@api_view(["GET"])
def sets(request: Request) -> Response:
    """The built-in criteria sets, then the agency's own."""
    return listed(request, shapes.CriteriaSummarySerializer, listed_sets())


@extend_schema(
    operation_id="get_criteria_set", responses={200: shapes.CriteriaSetSerializer, **NOT_FOUND}
)
@api_view(["GET"])
def one_set(request: Request, name: str) -> Response:
    """Every value in force in a set, with its source."""
    return answered(request, shapes.CriteriaSetSerializer, set_or_404(name))


@extend_schema(
    operation_id="derive_criteria_set",
    request=shapes.DerivationSerializer,
    responses={201: shapes.CriteriaSetSerializer, **REFUSALS},
)
@api_view(["POST"])
@permission_classes([IsAdministrator])
def derive(request: Request) -> Response:
    """Derive the agency's own set from a built-in one."""
    body = read(shapes.DerivationSerializer, request.data)
    derived = criteria.derive_set(actor=signed_in_user(request), **body)
    return answered(request, shapes.CriteriaSetSerializer, set_or_404(derived.name), 201)


def _amending(amend: Callable[..., None], body: Shape, description: str) -> View:
    @extend_schema(
        operation_id=amend.__name__,
        description=f"{description} Drafts are checked again; submitted revisions are not.",
        request=body,
        responses={200: shapes.CriteriaRuleSerializer, **REFUSALS},
    )
    @api_view(["POST"])
    @permission_classes([IsAdministrator])
    def view(request: Request, name: str, key: str) -> Response:
        rule_or_404(set_or_404(name), key)
        amend(name, key, actor=signed_in_user(request), **read(body, request.data))
        return answered(request, shapes.CriteriaRuleSerializer, set_or_404(name).rules[key])

    return view


change = _amending(
    criteria.change_rule, shapes.RuleChangeSerializer, "Change a value in the agency's own set."
)
confirm = _amending(
    criteria.confirm_rule, shapes.StandardReasonSerializer, "Confirm a value, saying where it is."
)
restore = _amending(
    criteria.restore_rule, shapes.StandardReasonSerializer, "Take back a change or confirmation."
)


@extend_schema(operation_id="list_products", responses=shapes.ProductSerializer(many=True))
@api_view(["GET"])
def products(request: Request) -> Response:
    """The products whose approval is in force."""
    return listed(request, shapes.ProductSerializer, ApprovedProduct.objects.in_force())


@extend_schema(
    operation_id="get_product_evidence",
    responses={(200, "application/pdf"): OpenApiTypes.BINARY, **NOT_FOUND},
)
@api_view(["GET"])
def evidence(request: Request, pk: int) -> FileResponse:
    """The document on which a product was approved."""
    return file_response(evidence_file(pk))


@extend_schema(
    operation_id="approve_product",
    request=shapes.NewProductSerializer,
    responses={201: shapes.ProductSerializer, **REFUSALS},
)
@api_view(["POST"])
@permission_classes([IsAdministrator])
@parser_classes([MultiPartParser, BoundedJSONParser])
def approve(request: Request) -> Response:
    """Approve hardware or a proprietary product on its evidence."""
    body = read(shapes.NewProductSerializer, request.data)
    document = body.pop("document", None)
    product = approve_product(
        ProductInput(**body), actor=signed_in_user(request), document=document
    )
    return answered(request, shapes.ProductSerializer, product, 201)


@extend_schema(
    operation_id="withdraw_product",
    request=shapes.StandardReasonSerializer,
    responses={200: shapes.ProductSerializer, **REFUSALS},
)
@api_view(["POST"])
@permission_classes([IsAdministrator])
def withdraw(request: Request, pk: int) -> Response:
    """Withdraw an approval. Drafts that name the product are checked again."""
    product = get_object_or_404(ApprovedProduct, pk=pk)
    body = read(shapes.StandardReasonSerializer, request.data)
    withdraw_product(product, actor=signed_in_user(request), **body)
    return answered(request, shapes.ProductSerializer, product)

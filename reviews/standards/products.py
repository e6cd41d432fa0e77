"""Approving a product on its evidence, and withdrawing the approval."""

from dataclasses import dataclass

from django.db import IntegrityError, transaction
from django.utils import timezone

from accounts.access import require_administrator
from accounts.models import User
from calcs.engine.quantities import QuantityError, parse_quantity
from formcheck.errors import RuleBrokenError, WrongStateError
from formcheck.limits import MAX_SOURCE_LENGTH
from materials.catalog.reading import LONGEST_NAME
from materials.models import ApprovedProduct, EvidenceKind, ProductKind
from materials.numerals import normalize
from reviews.domain.faults import Faults
from reviews.domain.files import Upload
from reviews.domain.history import record_administration
from reviews.records.uploads import discard_if_unused, store_pdf
from reviews.standards.drafts import check_drafts_again

NAME_TAKEN = "A product of this name is approved already. Withdraw it first, or use another name."


@dataclass(frozen=True)
class Measure:
    column: str
    unit: str
    least: float
    most: float


LOAD = Measure("safe_load", "lb", 10, 1_000_000)
PRESSURE = Measure("safe_pressure", "psf", 10, 30_000)
LINE_LOAD = Measure("safe_line_load", "plf", 5, 50_000)
SPAN = Measure("rated_span", "in", 1, 1200)
RATED_BY: dict[str, Measure] = {
    **dict.fromkeys(ProductKind.values, LOAD),
    ProductKind.COLUMN_FORM: PRESSURE,
    ProductKind.PANEL: PRESSURE,
    ProductKind.STAY_IN_PLACE: PRESSURE,
    ProductKind.VOID_TUBE: PRESSURE,
    ProductKind.JOIST: LINE_LOAD,
}
SPANNING = (ProductKind.PANEL, ProductKind.STAY_IN_PLACE, ProductKind.JOIST)


@dataclass(frozen=True)
class ProductInput:
    """`rating` and `rated_span` are as typed, with their units."""

    name: str
    kind: str
    rating: str
    evidence_kind: str
    evidence: str
    maker: str = ""
    both_sides: bool = False
    rated_span: str = ""


def approve_product(
    given: ProductInput, *, actor: User, document: Upload | None = None
) -> ApprovedProduct:
    require_administrator(actor)
    product = _checked(given)
    product.approved_by, product.approved_by_name = actor, str(actor)
    stored = store_pdf(document, field="document") if document is not None else None
    product.document = stored.path if stored else ""
    try:
        _store(product, actor)
    except Exception:
        if stored:
            discard_if_unused(stored)
        raise
    return product


@transaction.atomic
def withdraw_product(product: ApprovedProduct, *, actor: User, reason: str) -> ApprovedProduct:
    require_administrator(actor)
    faults = Faults()
    reason = faults.line("reason", reason, "Say why it is withdrawn.", MAX_SOURCE_LENGTH)
    faults.refuse()
    in_force = ApprovedProduct.objects.in_force().filter(pk=product.pk)
    if not in_force.update(
        withdrawn_by=actor,
        withdrawn_by_name=str(actor),
        withdrawn_at=timezone.now(),
        withdrawn_reason=reason,
    ):
        raise WrongStateError("This approval has been withdrawn already.")
    record_administration(f"withdrew the approval of “{product}”: {reason}", actor=actor)
    check_drafts_again()
    product.refresh_from_db()
    return product


@transaction.atomic
def _store(product: ApprovedProduct, actor: User) -> None:
    try:
        product.save()
    except IntegrityError:
        raise RuleBrokenError({"name": NAME_TAKEN}) from None
    record_administration(f"approved the product “{product}” at {product.rating}", actor=actor)
    check_drafts_again()


def _checked(given: ProductInput) -> ApprovedProduct:
    faults = Faults()
    missing = "Name the report, calculation or catalog page that gives the rating."
    product = ApprovedProduct(
        name=faults.line("name", given.name, "Give the product's name.", LONGEST_NAME),
        kind=given.kind,
        maker=faults.line("maker", given.maker),
        both_sides=given.both_sides,
        evidence_kind=given.evidence_kind,
        evidence=faults.line("evidence", given.evidence, missing, MAX_SOURCE_LENGTH),
    )
    if given.kind not in ProductKind.values:
        faults.add("kind", "Choose the kind of product.")
    if given.evidence_kind not in EvidenceKind.values:
        faults.add("evidence_kind", "Choose the kind of evidence.")
    in_force = ApprovedProduct.objects.in_force().values_list("name", flat=True)
    if normalize(product.name) in map(normalize, in_force):
        faults.add("name", NAME_TAKEN)
    if measure := RATED_BY.get(given.kind):
        setattr(product, measure.column, _measured("rating", given.rating, measure, faults))
        if given.both_sides and measure is not LOAD:
            faults.add("both_sides", "Only a load can be shared between two sides.")
    if given.kind in SPANNING:
        product.rated_span = _measured("rated_span", given.rated_span, SPAN, faults)
    elif given.rated_span.strip():
        faults.add("rated_span", "Only a panel, a stay-in-place form or a joist has a rated span.")
    faults.refuse()
    return product


def _measured(field: str, typed: str, measure: Measure, faults: Faults) -> float | None:
    try:
        value = parse_quantity(typed, measure.unit)
    except QuantityError as error:
        faults.add(field, str(error))
        return None
    if not measure.least <= value <= measure.most:
        bounds = f"{measure.least:,.0f} to {measure.most:,.0f} {measure.unit}"
        faults.add(field, f"This is {value:,.6g} {measure.unit}. It must be from {bounds}.")
    return value

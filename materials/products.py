"""The approved products, as the engine takes them."""

from materials.catalog import Product
from materials.models import ApprovedProduct


def approved_products() -> tuple[Product, ...]:
    return tuple(
        Product(
            name=row.name,
            safe_load=row.safe_load,
            safe_pressure=row.safe_pressure,
            both_sides=row.both_sides,
            evidence=f"{row.get_evidence_kind_display()}: {row.evidence}",
            safe_line_load=row.safe_line_load,
            rated_span=row.rated_span,
        )
        for row in ApprovedProduct.objects.in_force()
    )

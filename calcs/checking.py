"""Runs the engine with the criteria sets and approved products that the agency has stored."""

from collections.abc import Mapping

from calcs.engine.result import Result
from materials.products import approved_products


def check_document(
    document: Mapping[str, object], *, criteria: str, advice: bool = False
) -> Result:
    """The set named by `criteria` overrides the document's own."""
    from calcs.criteria_sets.lookup import criteria_for  # needs the models, which import this
    from calcs.engine.check import check_design

    return check_design(
        document, criteria=criteria_for(criteria), products=approved_products(), advice=advice
    )

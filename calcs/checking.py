"""Runs the engine with the criteria sets and approved products that the agency has stored."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING

from calcs.engine.result import Result
from materials.catalog import Product
from materials.products import approved_products

if TYPE_CHECKING:
    from calcs.engine.criteria import Criteria

RESULTS_KEPT = 64


def check_document(
    document: Mapping[str, object], *, criteria: str, advice: bool = False
) -> Result:
    """The set named by `criteria` overrides the document's own."""
    from calcs.criteria_sets.lookup import criteria_for  # needs the models, which import this
    from calcs.engine.check import check_design

    return check_design(
        document, criteria=criteria_for(criteria), products=approved_products(), advice=advice
    )


@dataclass(frozen=True)
class _Question:
    """Everything that a result depends on. `rules` stands for `criteria`, which has no hash."""

    document: str
    rules: tuple[object, ...]
    products: tuple[Product, ...]
    criteria: "Criteria" = field(compare=False)


def check_again(document: Mapping[str, object], *, criteria: str) -> Result:
    """For a stored design that pages check at every view. The standards are always read afresh."""
    from calcs.criteria_sets.lookup import criteria_for

    standard = criteria_for(criteria)
    rules = (standard.name, *standard.rules.items())
    return _answer(_Question(json.dumps(document), rules, approved_products(), standard))


@lru_cache(maxsize=RESULTS_KEPT)
def _answer(asked: _Question) -> Result:
    from calcs.engine.check import check_design

    document = json.loads(asked.document)
    return check_design(document, criteria=asked.criteria, products=asked.products)

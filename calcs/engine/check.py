"""The engine's entry point: a typed design in, one immutable result out."""

from collections.abc import Sequence

from calcs.engine.calculation import calculate
from calcs.engine.criteria import BUILT_IN, Criteria
from calcs.engine.parsing import InvalidDesignError, parse_design
from calcs.engine.result import Result
from materials.catalog import Product


def check_design(
    document: object,
    *,
    criteria: Criteria | None = None,
    products: Sequence[Product] = (),
    advice: bool = False,
) -> Result:
    """Bad input gives an `invalid` result, never an exception.

    `criteria` replaces the set that the document names. `products` are the agency's approved ones.
    """
    try:
        design = parse_design(document, own_criteria=criteria is None)
    except InvalidDesignError as invalid:
        return Result("invalid", errors=invalid.errors)
    return calculate(design, criteria or BUILT_IN[design.criteria], products).result()

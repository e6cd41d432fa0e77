"""The engine's entry point: a typed design in, one immutable result out."""

from collections.abc import Mapping, Sequence

from calcs.engine.advice.advising import with_advice
from calcs.engine.advice.claims import with_claims
from calcs.engine.advice.trials import Trials
from calcs.engine.calculation import calculate
from calcs.engine.criteria import BUILT_IN, Criteria
from calcs.engine.documents import tidied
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
    `advice` adds fixes, the pour card and draft conditions, which take many more runs.
    """
    try:
        design = parse_design(document, own_criteria=criteria is None)
        criteria = criteria or BUILT_IN[design.criteria]
        result = calculate(design, criteria, products).result()
        if not (advice or design.claims):
            return result
        assert isinstance(document, Mapping)
        typed = {**tidied(document), "kind": design.kind}
        if advice:
            result = with_advice(result, design, Trials(typed, criteria, products))
        if design.claims:
            result = with_claims(result, design, Trials(typed, criteria, products))
    except InvalidDesignError as invalid:
        return Result("invalid", errors=invalid.errors)
    return result

"""Trial runs of a design with something changed."""

from collections.abc import Mapping, Sequence

from calcs.engine.calculation import calculate
from calcs.engine.criteria import Criteria
from calcs.engine.documents import Document, with_changes
from calcs.engine.parsing import InvalidDesignError, parse_design
from calcs.engine.result import Result
from calcs.engine.sheet import Searches
from materials.catalog import Product

# In beams solved, not seconds, so that the same design always gets the same advice.
BUDGET = 100_000
_COST_OF_A_MEMBER = 2


class OutOfBudgetError(Exception):
    pass


class Trials:
    def __init__(self, document: Document, criteria: Criteria, products: Sequence[Product]) -> None:
        self.document, self.criteria, self.products = document, criteria, products
        self.spent = 0
        self.searches: Searches = {}

    def run(
        self,
        changes: Mapping[str, object],
        *,
        criteria: Criteria | None = None,
        only: int | None = None,
        through: int | None = None,
    ) -> Result:
        """`only` is the index of the one member to keep, in a design of separate members.

        With `through`, checking stops at that member, or at the first check that it misses.
        """
        if self.spent > BUDGET:
            raise OutOfBudgetError
        document = with_changes(self.document, changes)
        if only is not None and document["kind"] == "members":
            document["members"] = [document["members"][only]]
            through = None if through is None else 0
        try:
            design = parse_design(document, own_criteria=False)
        except InvalidDesignError as invalid:
            self.spent += 1
            return Result("invalid", errors=invalid.errors)
        sheet = calculate(
            design,
            criteria or self.criteria,
            self.products,
            worked=False,
            through=through,
            searches=self.searches,
        )
        self.spent += sheet.effort + _COST_OF_A_MEMBER * len(design.members)
        return sheet.result()

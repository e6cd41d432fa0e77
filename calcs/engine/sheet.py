"""The calculation sheet: where checks look up their criteria and write what they find."""

from collections.abc import Collection, Hashable, Sequence
from functools import cached_property
from typing import Any

from calcs.engine import ENGINE_VERSION
from calcs.engine.criteria import Criteria, Rule
from calcs.engine.doubts.doubt import Doubt
from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.loads import CASES, DEFLECTING, Combination
from calcs.engine.page import Page
from calcs.engine.result import DraftCondition, Question, Reference, Result, worst
from calcs.engine.steps import Term
from materials.catalog import Product

# The searches for loads' worst positions that earlier runs of the same design have made.
Searches = dict[Hashable, Any]


class Sheet:
    """`worked` is false on trial runs, which need verdicts but no steps or diagrams."""

    def __init__(
        self, design: Design, criteria: Criteria, products: Sequence[Product], *, worked: bool
    ) -> None:
        self.design, self.criteria, self.products, self.worked = design, criteria, products, worked
        self.whole = Page(self, None)
        self.pages = [
            Page(self, member, f"members.{index}.") for index, member in enumerate(design.members)
        ]
        self.references: dict[str, Reference] = {}
        self.assumptions: dict[str, None] = {}
        self.not_checked: dict[str, None] = {}
        self.conditions: list[DraftCondition] = []
        self.questions: dict[str, Question] = {}
        self.doubts: list[Doubt] = []  # those that only a check itself can see
        self.middle_supports: Collection[int] = ()  # beams that hand down their solved reaction
        self.searches: Searches = {}
        self.effort = 0  # beams solved, by which advice keeps within its budget
        self.asked_about: Page | None = None  # a trial stops once it knows how this page fares
        self._terms: dict[str, Term] = {}

    def page_of(self, index: int | None) -> Page:
        return self.whole if index is None else self.pages[index]

    def rule(self, key: str) -> Term:
        term = self.optional_rule(key)
        assert term is not None, key
        return term

    def optional_rule(self, key: str) -> Term | None:
        """None where the criteria set has no such limit."""
        if key not in self._terms:
            rule = self.criteria.rules[key]
            if rule.value is None:
                return None
            self._cite_rule(rule)
            self._terms[key] = Term(
                rule.symbol, float(rule.value), rule.unit, rule.label, rule.source
            )
        return self._terms[key]

    def method(self, key: str) -> str:
        rule = self.criteria.rules[key]
        self._cite_rule(rule)
        return str(rule.value)

    def _cite_rule(self, rule: Rule) -> None:
        if rule.value is not None:
            self.cite(rule.label, rule.value, rule.unit, rule.source, confirmed=rule.confirmed)

    def cite(
        self, label: str, value: float | str, unit: str, source: str, *, confirmed: bool = True
    ) -> None:
        if label not in self.references:
            value = value if isinstance(value, str) else float(value)
            self.references[label] = Reference(label, value, unit, source, confirmed)

    def assume(self, text: str) -> None:
        self.assumptions[text] = None

    def leave_unchecked(self, text: str) -> None:
        self.not_checked[text] = None

    @cached_property
    def for_stress(self) -> Combination:
        weights = ("concrete_weight_for_stress", "concrete_weight")
        heavy, plain = (float(self.criteria.rules[key].value or 0) for key in weights)
        if self.design.kind in FORMS or heavy <= plain:
            return Combination(tuple(CASES))
        heavier = self.rule(weights[0]) / self.rule(weights[1])
        return Combination(tuple(CASES), Term("k_s", heavier, "", "Factor on concrete for stress"))

    @cached_property
    def for_deflection(self) -> Combination:
        return Combination(DEFLECTING[self.method("deflection_loads")])

    def result(self) -> Result:
        known: set[Term] = set()
        steps = self.whole.opening_steps(known)
        members, checks, values = [], [], []
        for page in (*self.pages, self.whole):
            if page.member:
                members.append(page.summary(known))
            found, figures = page.findings(known)
            checks += found
            values += figures
        pages = (self.whole, *self.pages)
        return Result(
            status=worst(check.status for check in checks),
            title=self.design.title,
            kind=self.design.kind,
            criteria=self.criteria.name,
            engine_version=ENGINE_VERSION,
            checks=tuple(checks),
            values=tuple(values),
            warnings=tuple(warning for page in pages for warning in page.warnings()),
            members=tuple(members),
            steps=steps,
            assumptions=tuple(self.assumptions),
            not_checked=tuple(self.not_checked),
            references=tuple(self.references.values()),
            geometry=self.whole.geometry,
            conditions=tuple(dict.fromkeys(self.conditions)),
            questions=tuple(self.questions.values()),
        )

"""Criteria sets laid out for reading: each value with its source, and who amended it."""

from dataclasses import dataclass

from calcs.criteria_sets.lookup import criteria_for, standing_amendments
from calcs.engine.criteria import BUILT_IN, Rule, Setting
from calcs.models.criteria import Amendment, CriteriaSet


def setting_text(value: Setting, unit: str) -> str:
    if value is None:
        return "none"
    if isinstance(value, str):
        return value
    return f"{value:,.10g}{'' if unit == '%' else ' '}{unit}".rstrip()


@dataclass(frozen=True)
class ListedRule:
    """`shipped` is the rule as the built-in set has it."""

    rule: Rule
    shipped: Rule
    amendment: Amendment | None

    @property
    def text(self) -> str:
        return setting_text(self.rule.value, self.rule.unit)

    @property
    def shipped_text(self) -> str:
        return setting_text(self.shipped.value, self.shipped.unit)

    @property
    def is_changed(self) -> bool:
        return self.amendment is not None and self.amendment.action == Amendment.Action.CHANGED

    @property
    def has_alternatives(self) -> bool:
        return len(self.rule.choices) != 1


@dataclass(frozen=True)
class ListedSet:
    """`base` is the built-in set that it was derived from, and None for a built-in set."""

    name: str
    title: str
    base: str | None
    rules: dict[str, ListedRule]

    @property
    def in_order(self) -> list[ListedRule]:
        return list(self.rules.values())

    @property
    def changed(self) -> int:
        return sum(each.is_changed for each in self.in_order)

    @property
    def unconfirmed(self) -> int:
        return sum(not each.rule.confirmed for each in self.in_order)


def listed_sets() -> list[ListedSet]:
    """Built-in ones first."""
    own = CriteriaSet.objects.values_list("name", "base")
    return [_listed(name, base) for name, base in (*dict.fromkeys(BUILT_IN).items(), *own)]


def listed_set(name: str) -> ListedSet | None:
    if name in BUILT_IN:
        return _listed(name, None)
    own = CriteriaSet.objects.filter(name=name).first()
    return _listed(name, own.base) if own else None


def _listed(name: str, base: str | None) -> ListedSet:
    criteria, shipped = criteria_for(name), BUILT_IN[base or name].rules
    inherited = standing_amendments(base) if base else {}
    amendments = inherited | standing_amendments(name)
    rules = {
        # A confirmation lapses where a later release changes the value.
        key: ListedRule(rule, shipped[key], amendments.get(key) if rule.confirmed else None)
        for key, rule in criteria.rules.items()
    }
    return ListedSet(name, criteria.title, base, rules)

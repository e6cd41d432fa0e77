"""Criteria sets: the limits, loads and allowable stresses in force, each with its source."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import yaml

Setting = float | str | None


@dataclass(frozen=True)
class Rule:
    """A number within `low` to `high`, or one of `choices`. None means that there is no limit."""

    key: str
    label: str
    value: Setting
    unit: str
    source: str
    confirmed: bool = True
    choices: tuple[str, ...] = ()
    symbol: str = ""
    low: float = 0.0
    high: float = 0.0
    optional: bool = False

    def changed(self, value: Setting, reason: str) -> "Rule":
        if not reason.strip():
            raise ValueError(f"Give a reason for changing “{self.label}”.")
        if self.choices:
            if value not in self.choices:
                raise ValueError(f"{self.label} must be one of: {', '.join(self.choices)}.")
        elif value is None:
            if not self.optional:
                raise ValueError(f"{self.label} needs a value.")
        elif isinstance(value, str | bool) or not self.low <= value <= self.high:
            span = f"{self.low:,.10g} to {self.high:,.10g} {self.unit}".rstrip()
            raise ValueError(f"{self.label} must be a number from {span}.")
        return replace(self, value=value, source=f"Agency value: {reason}", confirmed=True)


@dataclass(frozen=True)
class Criteria:
    name: str
    title: str
    rules: Mapping[str, Rule]

    def derive(
        self,
        *,
        name: str,
        title: str,
        changes: Mapping[str, tuple[Setting, str]] | None = None,
        confirmed: Collection[str] = (),
    ) -> "Criteria":
        """A copy with `changes`, each a value and its reason. Raises ValueError on a bad one."""
        changes = changes or {}
        if unknown := sorted({*changes, *confirmed} - set(self.rules)):
            raise ValueError(f"There is no rule named {unknown[0]}.")
        rules = dict(self.rules)
        for key in confirmed:
            rules[key] = replace(rules[key], confirmed=True)
        for key, (value, reason) in changes.items():
            rules[key] = rules[key].changed(value, reason)
        return Criteria(name, title, rules)


def _built_in() -> dict[str, Criteria]:
    text = (Path(__file__).parent / "data" / "criteria.yaml").read_text(encoding="utf-8")
    data = yaml.safe_load(text)
    sets: dict[str, dict[str, Rule]] = {name: {} for name in data["sets"]}
    for key, row in data["rules"].items():
        entries = {name: row.get(name) or row["all"] for name in sets}
        low, high = row.get("range", (0, 0))
        for name, (value, source, *marks) in entries.items():
            sets[name][key] = Rule(
                key=key,
                label=row["label"],
                value=value,
                unit=row.get("unit", ""),
                source=source,
                confirmed="unconfirmed" not in marks,
                choices=tuple(row.get("choices", ())),
                symbol=row.get("symbol", ""),
                low=low,
                high=high,
                optional=any(entry[0] is None for entry in entries.values()),
            )
    return {name: Criteria(name, data["sets"][name], rules) for name, rules in sets.items()}


BUILT_IN = _built_in()

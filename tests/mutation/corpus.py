"""Every example, and seeded variations of them that are built from the key declarations."""

import copy
import math
import random
from collections import Counter, defaultdict
from contextlib import suppress
from pathlib import Path

import yaml

from calcs.engine.check import check_design
from calcs.engine.criteria import BUILT_IN
from calcs.engine.inputs.asks import (
    Choice,
    Count,
    Group,
    Quantities,
    Quantity,
    Rows,
    Switch,
    asks_of,
)
from calcs.engine.inputs.designs import ENTRY_BY_KIND
from calcs.engine.inputs.members import ENTRY_BY_TYPE

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
MISTAKES = (None, "-1", "1e9", "plenty", "12 kg/s", "3'-14\"", True, [], {"a": 1})
# Other ways to type a figure, and how many of each make one of the key's own unit.
OTHER_UNITS = {
    "in": {"ft": 1 / 12, "mm": 25.4, "cm": 2.54, "m": 0.0254},
    "ft": {"in": 12, "m": 0.3048},
    "in2": {"mm2": 645.16},
    "lb": {"kip": 0.001, "ton": 0.0005, "N": 4.448, "kN": 0.004448, "kg": 0.4536},
    "plf": {"klf": 0.001, "kN/m": 0.01459},
    "psi": {"ksi": 0.001, "MPa": 0.006895},
    "psf": {"ksf": 0.001, "kPa": 0.04788, "Pa": 47.88},
    "pcf": {"kg/m3": 16.02},
    "ft/hr": {"m/hr": 0.3048},
}
ONE_INVALID_IN = 10
TRIES = 4


def designs(variations: int, seed: int = 0) -> dict[str, dict]:
    """By name. A variation's name says which example it came from."""
    paths = sorted(EXAMPLES.glob("*.yaml"))
    examples = {path.stem: yaml.safe_load(path.read_text("utf-8")) for path in paths}
    varier, found = _Varier(examples.values(), seed), dict(examples)
    for number in range(variations):
        name = paths[number % len(paths)].stem
        spoiled = number % ONE_INVALID_IN == ONE_INVALID_IN - 1
        found[f"{name}+{number}"] = (varier.spoiled if spoiled else varier.varied)(examples[name])
    return found


def places(document):
    """Each key that the design has or could have: its mapping, its name and its declaration."""
    kind = document["kind"]

    def within(mapping, entry):
        for key, (_, ask, _) in asks_of(entry).items():
            if key != "format" and (ask.only is None or kind in ask.only):
                yield mapping, key, ask
            if isinstance(ask, Group) and (held := mapping.get(key)):
                for each in held if isinstance(held, list) else [held]:
                    yield from within(each, ask.entry)

    yield from within(document, ENTRY_BY_KIND[kind])
    for member in document.get("members", ()):
        yield from within(member, ENTRY_BY_TYPE[member["type"]])


class _Varier:
    def __init__(self, examples, seed):
        self.random = random.Random(seed)
        self.tried = Counter()
        self.seen = defaultdict(list)
        for example in examples:
            for mapping, key, ask in places(example):
                if key in mapping:
                    self.seen[key, ask.label].append(mapping)

    def varied(self, example):
        """With several changes, each of which leaves the design valid."""
        document = example | {"criteria": self.random.choice(sorted(BUILT_IN))}
        for _ in range(TRIES):
            changed = copy.deepcopy(document)
            self._change(list(places(changed)))
            self._change(list(places(changed)))
            if check_design({**changed, "claims": None}).status != "invalid":
                document = changed
        return document

    def spoiled(self, example):
        document = copy.deepcopy(example)
        for mapping, key, _ in self.random.sample(list(places(document)), 4):
            mapping[key] = self.random.choice(MISTAKES)
            mapping.setdefault(self.random.choice([key, key, f"{key}z"]), 1)
        return document

    def _change(self, open_places):
        """Half the time a key that is given, and otherwise the one least tried so far."""
        self.random.shuffle(open_places)
        if self.random.random() < 0.5:
            mapping, key, ask = max(open_places, key=lambda place: place[1] in place[0])
        else:
            mapping, key, ask = min(
                open_places, key=lambda each: self.tried[each[1], each[2].label]
            )
        self.tried[key, ask.label] += 1
        if key in mapping and self.random.random() < 0.2:
            del mapping[key]
        else:
            self._fill(mapping, key, ask)

    def _fill(self, mapping, key, ask):
        pick, seen = self.random.choice, self.seen[key, ask.label]
        if isinstance(ask, Switch):
            mapping[key] = self.random.random() < 0.7
        elif isinstance(ask, Choice):
            mapping[key] = pick(list(ask.choices))
        elif isinstance(ask, Count):
            mapping[key] = self.random.randint(ask.low, min(ask.high, ask.low + 5))
        elif isinstance(ask, Quantity):
            mapping[key] = self._quantity(ask, mapping.get(key, pick(seen)[key] if seen else None))
        elif isinstance(ask, Group) and not (seen and pick([True, False])):
            mapping[key] = [self._group(ask)] if isinstance(ask, Rows) else self._group(ask)
        elif seen:
            donor = pick(seen)
            # A size means something only with its material.
            keys = {key, "size"} if key == "material" else {key}
            mapping |= {each: copy.deepcopy(donor[each]) for each in sorted(keys & set(donor))}

    def _group(self, group):
        mapping = {}
        for key, (_, ask, required) in asks_of(group.entry).items():
            if required or self.random.random() < 0.3:
                self._fill(mapping, key, ask)
        return mapping

    def _quantity(self, ask, like):
        """Near a figure that an example gives, or else anywhere in the usual range."""
        low, high = max(ask.low, ask.usual[0]), min(ask.high, ask.usual[1])
        several = isinstance(ask, Quantities)
        spread = math.log(max(low, high / 300)), math.log(high)
        count = self.random.randint(ask.fewest, min(ask.most, ask.fewest + 2)) if several else 1
        values = sorted(math.exp(self.random.uniform(*spread)) for _ in range(count))
        with suppress(ValueError, TypeError):  # some are read as more than a figure
            if like is not None:
                scale, read = 2 ** self.random.uniform(-1, 1), ask.read(like, {})
                values = [scale * each for each in (read if several else [read])]
        unit, per = ask.unit, 1
        if unit in OTHER_UNITS and self.random.random() < 0.3:
            unit, per = self.random.choice(list(OTHER_UNITS[unit].items()))
        typed = [f"{per * min(max(each, ask.low), ask.high):.4f} {unit}".strip() for each in values]
        return typed if several else typed[0]

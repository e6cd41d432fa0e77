"""Changes that make a member pass. Each is tried on the whole design before it is offered."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import islice
from math import ceil, floor

from calcs.engine.advice.sizes import larger_sizes
from calcs.engine.advice.trials import OutOfBudgetError, Trials
from calcs.engine.advice.widest import Tried, widest_passing
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.members import Hardware, Sheathing
from calcs.engine.inputs.sections import Framed
from calcs.engine.quantities import feet_inches
from calcs.engine.result import BEST_TO_WORST, Check, Fix, FixKind, PourLimit, Result, Value
from materials.catalog import (
    Lumber,
    better_grades,
)
from materials.catalog.reading import split_plies, with_plies

Changes = Mapping[str, str | bool]

_RATING_STEP = 50  # lb
_MOST_SIZES = 25
_DEFLECTIONS = {"deflection", "tip_deflection"}


@dataclass
class Fixes:
    fixes: list[Fix]
    values: list[Value]
    complete: bool = True


def find_fixes(design: Design, result: Result, trials: Trials, limit: PourLimit | None) -> Fixes:
    """The worst member and the quickest searches come first, in case the budget runs out."""
    found = Fixes([], [])
    short = [
        _Search(design, result, trials, index, found)
        for index, member in enumerate(design.members)
        if any(check.status in ("marginal", "fail") for check in result.checks_of(member.name))
    ]
    short.sort(key=lambda search: -search.ratio)
    try:
        if short and limit:
            short[0].slower_pour(limit)
        for search in short:
            search.higher_rating()
        for search in short:
            search.spacings()
        for search in short:
            search.materials()
    except OutOfBudgetError:
        found.complete = False
    order = [search.member.name for search in short]
    found.fixes.sort(key=lambda fix: order.index(fix.member))
    return found


class _Search:
    def __init__(
        self, design: Design, result: Result, trials: Trials, index: int, found: Fixes
    ) -> None:
        self.design, self.trials, self.index, self.found = design, trials, index, found
        self.member, self.path = design.members[index], f"members.{index}"
        self.before = {check.key: check.status for check in result.checks}
        self.exceptions = {each.key for each in result.exceptions}
        self.short = [
            c for c in result.checks_of(self.member.name) if c.status in ("marginal", "fail")
        ]
        self.ratio = _highest(self.short)

    def _passes(self, trial: Result) -> bool:
        """A check that lacked an input before may lack it still."""
        checks = trial.checks_of(self.member.name)
        settled = all(
            check.status == "pass" or check.status == self.before.get(check.key) == "incomplete"
            for check in checks
        )
        return bool(checks) and settled

    def _offer(self, kind: FixKind, options: Iterable[tuple[str, Changes]]) -> None:
        """Offers the first option that passes, and leaves nothing else worse off."""
        for text, changes in options:
            if self.design.kind == "members" and not self._passes(
                self.trials.run(changes, only=self.index)
            ):
                continue
            trial = self.trials.run(changes)
            harmless = all(
                BEST_TO_WORST.index(check.status)
                <= BEST_TO_WORST.index(self.before.get(check.key, "pass"))
                for check in trial.checks
            ) and all(each.key in self.exceptions for each in trial.exceptions)
            if trial.status != "invalid" and self._passes(trial) and harmless:
                ratio = next(m.ratio for m in trial.members if m.name == self.member.name)
                self.found.fixes.append(
                    Fix(self.member.name, kind, text, changes, ratio, trial.status)
                )
                return

    def spacings(self) -> None:
        members, index = self.design.members, self.index
        if self.design.kind == "members":
            self._shorter_span()
            return
        spaced = [i for i, member in enumerate(members) if getattr(member, "spacing", None)]
        below = [i for i in spaced if i > index][:1]
        if isinstance(self.member, Sheathing) or self.member.type == "rated_panel":
            levers = below
        elif index in spaced:
            spans_it = getattr(self.member, "span", True) is None
            levers = [index, *(below if spans_it else ())]
        else:
            levers = below if self.member.type == "beam" else [i for i in spaced if i < index][-1:]
        for lever in levers:
            widest = self._widest(lever)
            if widest is None:
                continue
            name = members[lever].name
            if lever == levers[0]:
                label = f"Widest spacing of {name} that passes"
                self.found.values.append(
                    Value(self.member.name, "max_spacing", label, widest, "in")
                )
            step = 1 if widest >= 24 else 0.5 if widest >= 6 else 0.25
            rounded = (step * (floor(widest / step) - less) for less in range(3))
            self._offer(
                "spacing" if lever == levers[0] else "span",
                (
                    (f"Space {name} at {feet_inches(each)} or closer.", self._spaced(lever, each))
                    for each in rounded
                ),
            )

    def _spaced(self, lever: int, spacing: float) -> Changes:
        text = f"{spacing:.6g} in"
        changes = {f"members.{lever}.spacing": text}
        members = self.design.members
        above = getattr(members[lever - 1], "span", None) if lever else None
        lengths = getattr(above, "lengths", (above,))
        # A span that only repeats this spacing moves with it.
        repeats = lengths == (getattr(members[lever], "spacing", None),)
        if repeats and not getattr(above, "listed", False):
            changes[f"members.{lever - 1}.span"] = text
        return changes

    def _widest(self, lever: int) -> float | None:
        def attempt(spacing: float, through: int | None = self.index) -> Tried:
            trial = self.trials.run(self._spaced(lever, spacing), through=through)
            return Tried(spacing, _highest(trial.checks_of(self.member.name)), self._passes(trial))

        members = self.design.members
        given = Tried(getattr(members[lever], "spacing", 0.0), self.ratio, passes=False)
        widest = widest_passing(given, attempt)
        if widest is None or self.member is members[-1]:
            return widest
        # The search leaves out the members below. The whole design has the last word.
        return widest if attempt(widest, through=None).passes else None

    def slower_pour(self, limit: PourLimit) -> None:
        if limit.rate:
            text = f"Place no faster than {limit.text}, at {limit.temperature:.0f} F or warmer."
            self._offer("rate", [(text, {"pour.rate": limit.text})])

    def higher_rating(self) -> None:
        member = self.member
        if isinstance(member, Hardware) and member.safe_load and not member.product:
            load = f"{_RATING_STEP * ceil(member.safe_load * self.ratio / _RATING_STEP):,} lb"
            text = f"Use {member.name} with a safe load of {load} or more."
            self._offer("rating", [(text, {f"{self.path}.safe_load": load})])

    def _shorter_span(self) -> None:
        member = self.member
        if isinstance(member, BeamMember) and member.span and not member.span.listed:
            longest = next(
                (
                    v.value
                    for v in self.trials.run({}, only=self.index).values
                    if v.name == "max_span"
                ),
                None,
            )
            span = min(longest or 0, member.span.lengths[0])
        elif isinstance(member, Sheathing) and member.span:
            span = member.span
        else:
            return
        spans = (floor(span * share) for share in (1, 0.95, 0.9, 0.85, 0.8, 0.7, 0.6, 0.5))
        self._offer(
            "span",
            (
                (
                    f"Support {member.name} every {feet_inches(each)} or closer.",
                    {f"{self.path}.span": f"{each} in"},
                )
                for each in dict.fromkeys(spans)
                if each
            ),
        )

    def materials(self) -> None:
        member, name = self.member, self.member.name
        if not isinstance(member, Framed | Sheathing):
            return
        altered = isinstance(member, Framed) and any(vars(member.remaining).values())
        if not altered:
            sizes = islice(larger_sizes(member, self._need()), _MOST_SIZES)
            self._offer(
                "size", ((f"Use {size} for {name}.", {f"{self.path}.size": size}) for size in sizes)
            )
        if isinstance(member, Sheathing):
            if member.grain != "strong":
                turned = f"Lay {name} with its face grain across the supports."
                self._offer("grain", [(turned, {f"{self.path}.grain": "strong"})])
            grades = ["Plyform Class I", "Structural I Plyform"]
        else:
            more = with_plies(member.size.plies + 1, split_plies(member.size.name)[1])
            self._offer("ply", [(f"Add a ply to {name}: {more}.", {f"{self.path}.size": more})])
            lumber = member.material
            grades = (
                [each.name for each in better_grades(lumber)] if isinstance(lumber, Lumber) else []
            )
        self._offer(
            "grade",
            ((f"Use {each} for {name}.", {f"{self.path}.material": each}) for each in grades),
        )
        if isinstance(member, BeamMember) and {check.name for check in self.short} <= _DEFLECTIONS:
            self._offer(
                "camber",
                [(f"Camber {name} to offset its deflection.", {f"{self.path}.cambered": True})],
            )

    def _need(self) -> dict[str, float]:
        return {check.name: check.ratio or 1.0 for check in self.short}


def _highest(checks: Iterable[Check]) -> float:
    return max((check.ratio or 0.0 for check in checks), default=0.0)

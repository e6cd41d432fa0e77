"""Changes that make a member pass. Each is tried on the whole design before it is offered."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from math import ceil, floor

from calcs.engine.advice.sizes import larger_sizes
from calcs.engine.advice.soundness import Changes, Judge, highest_ratio
from calcs.engine.advice.spacings import closer_spacings, closest_spacing, respaced
from calcs.engine.advice.trials import OutOfBudgetError, Trials
from calcs.engine.advice.widest import Tried, widest_passing
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.members import Hardware, Sheathing
from calcs.engine.inputs.sections import Framed
from calcs.engine.quantities import feet_inches
from calcs.engine.result import Fix, FixKind, PourLimit, Result, Value
from materials.catalog import (
    Lumber,
    TimberSize,
    better_grades,
)
from materials.catalog.reading import split_plies, with_plies

_RATING_STEP = 50  # lb
_MOST_SIZES = 25
_ROUGHLY = 0.25  # in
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
        self.judge = Judge(self.member, index, result, trials)
        self.short = [
            c for c in result.checks_of(self.member.name) if c.status in ("marginal", "fail")
        ]
        self.ratio = highest_ratio(self.short)

    def _offer(self, kind: FixKind, options: Iterable[tuple[str, Changes]]) -> None:
        """Offers the first option that is sound."""
        for text, changes in options:
            if trial := self.judge.tried(changes):
                ratio = next(m.ratio for m in trial.members if m.name == self.member.name)
                assert trial.status != "invalid"
                self.found.fixes.append(
                    Fix(self.member.name, kind, text, changes, ratio, trial.status)
                )
                return

    def _offer_spacing(
        self, kind: FixKind, text: str, lever: int, spacings: Iterable[float]
    ) -> None:
        """The widest that is sound, with "or closer" only where closer ones are sound too."""
        is_alone = self.design.kind == "members"

        def changes(spacing: float) -> Changes:
            if is_alone:
                return {f"{self.path}.span": f"{spacing:g} in"}
            return respaced(self.design, lever, spacing)

        closest = closest_spacing(self.design, lever)
        sound = ((each, self.judge.tried(changes(each))) for each in spacings if each >= closest)
        spacing, trial = next(((each, trial) for each, trial in sound if trial), (0.0, None))
        if trial is None:
            return
        # A member that still falls short would pass, on the way down, with an exception at first.
        eased = trial.members[lever : lever + 1] if is_alone else trial.members[max(lever - 1, 0) :]
        is_settled = all(each.status in ("pass", "incomplete") for each in eased)
        closer = closer_spacings(self.design, lever, spacing) if is_settled else None
        holds = closer is not None and all(
            self.judge.is_sound(self.trials.run(changes(each), only=self.index)) for each in closer
        )
        tail = " or closer." if holds else "."
        self._offer(kind, [(f"{text} {feet_inches(spacing)}{tail}", changes(spacing))])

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
            kind: FixKind = "spacing" if lever == levers[0] else "span"
            self._offer_spacing(kind, f"Space {name} at", lever, rounded)

    def _widest(self, lever: int) -> float | None:
        def attempt(spacing: float) -> Tried:
            trial = self.trials.run(respaced(self.design, lever, spacing), through=self.index)
            return Tried(spacing, self.judge.nearness(trial), self.judge.passes(trial))

        def attempt_whole(spacing: float) -> Tried:
            is_sound = self.judge.tried(respaced(self.design, lever, spacing)) is not None
            return Tried(spacing, 0.0, is_sound)

        stated = getattr(self.design.members[lever], "spacing", 0.0)
        widest = widest_passing(Tried(stated, self.ratio, passes=False), attempt)
        if widest is None or attempt_whole(widest).passes:
            return widest
        # That search leaves out the members below, and the blanks. The whole has the last word.
        return widest_passing(Tried(widest, 0.0, passes=False), attempt_whole, _ROUGHLY)

    def slower_pour(self, limit: PourLimit) -> None:
        if limit.rate:
            text = f"Place no faster than {limit.text}, at {limit.temperature:.0f} F or warmer."
            self._offer("rate", [(text, {"pour.rate": limit.text})])

    def higher_rating(self) -> None:
        member = self.member
        if isinstance(member, Hardware) and member.safe_load and not member.product:
            options = []
            for share, tail in ((1, ""), (2, ", while a question on them is open")):
                need = share * member.safe_load * self.ratio
                load = f"{_RATING_STEP * ceil(need / _RATING_STEP):,} lb"
                text = f"Use {member.name} with a safe load of {load} or more{tail}."
                options.append((text, {f"{self.path}.safe_load": load}))
            self._offer("rating", options)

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
        self._offer_spacing(
            "span", f"Support {member.name} every", self.index, dict.fromkeys(spans)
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
            added = "Add a ply" if isinstance(member.size, TimberSize) else "Add another shape"
            self._offer("ply", [(f"{added} to {name}: {more}.", {f"{self.path}.size": more})])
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

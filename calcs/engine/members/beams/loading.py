"""What a beam carries, by load case."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from math import floor

from calcs.engine.beam import LineLoad, Load, PointLoad
from calcs.engine.inputs.beams import AppliedLoad
from calcs.engine.layout import Layout
from calcs.engine.loads import CASES, ByCase, Combination, case_term
from calcs.engine.steps import Expression, Term, figure, total

_SLACK = 1e-6


@dataclass(frozen=True)
class Spread:
    """A load in plf over part of the beam, or sloping. With no `end`, it runs to the beam's."""

    case: str
    start: float
    end: float | None
    first: float
    last: float


@dataclass(frozen=True)
class Point:
    case: str
    at: float
    force: float


@dataclass(frozen=True)
class Crossing:
    """Members that cross a beam, all along it or between the two places of `reach`."""

    forces: ByCase
    spacing: Term
    offset: float | None
    reach: tuple[float, float] | None = None

    def positions(self, first: float, layout: Layout) -> list[float]:
        start, end = self.reach or (0.0, layout.length)
        count = floor((end - first) / self.spacing.value + _SLACK) + 1
        places = (first + i * self.spacing.value for i in range(count))
        return [min(max(at, start), end) for at in places if at >= start - _SLACK]


@dataclass(frozen=True)
class Wheels:
    case: str
    loads: tuple[PointLoad, ...]

    @staticmethod
    def of(case: str, forces: Sequence[float], gaps: Sequence[float] | None) -> "Wheels":
        gaps = list(gaps or [0.0])
        between = gaps * (len(forces) - 1) if len(gaps) == 1 else gaps
        places = accumulate(between, initial=0.0)
        return Wheels(case, tuple(map(PointLoad, places, forces)))


@dataclass
class Loading:
    """`givens` are the terms that show where the loads other than `uniform` came from.

    `crossing` members act as point loads.
    """

    fixed: list[Spread | Point] = field(default_factory=list)
    crossing: Crossing | None = None
    wheels: Wheels | None = None
    givens: list[Term] = field(default_factory=list)
    uniform: dict[str, Term] = field(default_factory=dict)
    for_deflection: "Loading | None" = None  # where a differently loaded twin deflects more
    spread: Crossing | None = None  # members that are in the loads above as a line load
    fills_at_once: bool = False  # as across a cap, whose concrete cannot stand on a tip alone
    _parts: dict[str, list[Expression]] = field(default_factory=dict)

    def add_uniform(self, case: str, load: Expression) -> None:
        """In plf, over the whole length."""
        self._parts.setdefault(case, []).append(load)
        sums = {**self.uniform, case: case_term("w", case, total(self._parts[case]), "plf")}
        self.uniform = {each: sums[each] for each in CASES if each in sums}

    def add_spread(self, crossing: Crossing) -> None:
        """Crossing members that stand close enough to count as a line load."""
        self.spread = crossing
        for case, force in crossing.forces.items():
            load = 12 * force / crossing.spacing
            if crossing.reach is None:
                self.add_uniform(case, load)
                continue
            start, end = crossing.reach
            self.fixed.append(Spread(case, start, end, load.value, load.value))
            where = f"from {figure(start)} in to {figure(end)} in"
            self.givens.append(case_term("u", case, load, "plf", where))

    def add_applied(
        self, loads: Sequence[AppliedLoad], layouts: Sequence[Layout], shift: float = 0
    ) -> None:
        """`shift` is how much has been added to the left end that positions were measured from."""
        for number, load in enumerate(loads, start=1):
            case = "later" if load.stage == 2 else load.case
            name = f"Added {CASES[case][1].lower()}"
            if load.wheels:
                self.wheels = Wheels.of(case, load.wheels, load.wheelbase)
                self.givens += (
                    Term(
                        f"W_{i}",
                        wheel.force,
                        "lb",
                        f"Rolling wheel, {figure(wheel.at)} in behind the first",
                    )
                    if i > 1
                    else Term("W_1", wheel.force, "lb", "Rolling wheel")
                    for i, wheel in enumerate(self.wheels.loads, start=1)
                )
            elif load.point is not None:
                at = (load.at or 0) + shift
                self.fixed.append(Point(case, at, load.point))
                self.givens.append(
                    Term(f"P_{number}", load.point, "lb", f"{name} at {figure(at)} in")
                )
            else:
                first, last = load.linear or (load.uniform or 0.0,) * 2
                start = load.start + shift if load.start else 0.0
                end = None if load.end is None else load.end + shift
                if all(abs((end or each.length) - each.length) < _SLACK for each in layouts):
                    end = None
                if first == last and not start and end is None:
                    self.add_uniform(case, Term(f"w_{number}", first, "plf", name))
                    continue
                self.fixed.append(Spread(case, start, end, first, last))
                reach = f"from {figure(start)} in to {f'{figure(end)} in' if end else 'the end'}"
                slope = f", where it is {figure(last)} plf" if first != last else ""
                self.givens.append(Term(f"w_{number}", first, "plf", f"{name} {reach}{slope}"))

    @property
    def only_uniform(self) -> bool:
        return not (self.fixed or self.crossing or self.wheels)

    @property
    def moves(self) -> bool:
        """Whether any load must be searched for its worst position."""
        return bool(self.wheels or (self.crossing and self.crossing.offset is None))

    def signature(self, layouts: Sequence[Layout], combination: Combination) -> Hashable:
        """Equal for two loadings that put the same loads on these layouts."""
        return (
            tuple(tuple(self.standing(layout, combination)) for layout in layouts),
            tuple(map(tuple, self.rolling(combination))),
            self.crossing and (self.crossing.spacing.value, self.crossing.offset),
            self.crossing_force(combination),
        )

    def has(self, cases: Sequence[str]) -> bool:
        """Whether any of these cases loads the beam."""
        crossing = self.crossing.forces if self.crossing else {}
        sizes = [
            (case, term.value) for each in (self.uniform, crossing) for case, term in each.items()
        ]
        sizes += [
            (load.case, load.force if isinstance(load, Point) else load.first + load.last)
            for load in self.fixed
        ]
        sizes += [(self.wheels.case, 1.0)] if self.wheels else []
        return any(size > 0 for case, size in sizes if case in cases)

    def intensity(self, combination: Combination) -> float:
        """Of the uniform load, in lb/in."""
        return sum(combination.factor(case) * w.value for case, w in self.uniform.items()) / 12

    def crossing_force(self, combination: Combination) -> float:
        forces = self.crossing.forces if self.crossing else {}
        return sum(combination.factor(case) * force.value for case, force in forces.items())

    def standing(self, layout: Layout, combination: Combination) -> list[Load]:
        """Every load whose place is known, for the solver."""
        uniform = self.intensity(combination)
        whole: list[Load] = [LineLoad(0.0, layout.length, uniform, uniform)] if uniform else []
        return whole + list(self.extras(layout, combination))

    def extras(self, layout: Layout, combination: Combination) -> Iterator[Load]:
        """The loads in known places, other than the uniform one."""
        for load in self.fixed:
            if not (factor := combination.factor(load.case)):
                continue
            if isinstance(load, Point):
                yield PointLoad(min(load.at, layout.length), factor * load.force)
            else:
                end = min(load.end or layout.length, layout.length)
                yield LineLoad(load.start, end, factor * load.first / 12, factor * load.last / 12)
        crossing, force = self.crossing, self.crossing_force(combination)
        if crossing and crossing.offset is not None and force:
            first = layout.left + crossing.offset
            yield from (PointLoad(at, force) for at in crossing.positions(first, layout))

    def rolling(self, combination: Combination) -> list[list[PointLoad]]:
        """The wheels, facing each way where that differs."""
        if not self.wheels or not (factor := combination.factor(self.wheels.case)):
            return []
        ahead = [PointLoad(wheel.at, factor * wheel.force) for wheel in self.wheels.loads]
        back = [PointLoad(ahead[-1].at - wheel.at, wheel.force) for wheel in reversed(ahead)]
        return [ahead] if ahead == back else [ahead, back]


def loads_between(loads: Sequence[Load], start: float, end: float) -> Iterator[Load]:
    for load in loads:
        if isinstance(load, PointLoad):
            if start <= load.at <= end:
                yield load
        elif (b := min(end, load.end)) > (a := max(start, load.start)):
            slope = (load.last - load.first) / (load.end - load.start)
            yield LineLoad(a, b, *(load.first + slope * (x - load.start) for x in (a, b)))

"""The worst position of a train of point loads: wheels, or crossing members at any offset.

An effect can jump or kink where a load meets a support, an end or a fixed load, so those shifts are
solved exactly and just to either side. Between them a gap is halved for as long as the effect could
rise inside it above the best so far, and each crest that remains is climbed by parabolas.
"""

from bisect import bisect_right, insort
from collections.abc import Callable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from itertools import pairwise
from math import inf
from typing import TypeVar

from calcs.engine.beam.contact import solve
from calcs.engine.beam.model import ROUNDING, Beam, Load, PointLoad
from calcs.engine.beam.solution import Solution

K = TypeVar("K")

BESIDE = 20 * ROUNDING  # of the beam's length: clear of snapping, and no farther
PRECISION = 1e-7  # of the effect
FINEST_GAP = 1 / 40  # of the loaded span
# Bounds on an effect's slope and curvature, with its greatest value and the loaded span as units.
# Under one wheel, a simple span's moment has 4 and 8, and a fixed span's deflection 3 and 24.
STEEPEST = 12
SHARPEST = 48


def worst_placements(
    beam: Beam,
    fixed: Sequence[Load],
    train: Sequence[PointLoad],
    travel: tuple[float, float],
    effects: Mapping[K, Callable[[Solution], float]],
    kinks: Sequence[float] = (),
) -> dict[K, Solution]:
    """For each effect, the solution that makes it greatest as the train shifts through `travel`.

    Loads of the train that are off the ends drop out. `kinks` are further places where an effect
    can turn sharply as a load passes.
    """
    if not travel[0] <= travel[1]:
        raise ValueError("The travel must not end before it starts.")
    track = _Track(beam, fixed, train, travel, kinks)
    return {key: _Search(track, effect).worst() for key, effect in effects.items()}


class _Track:
    """The solutions by shift, which all the effects share."""

    def __init__(
        self,
        beam: Beam,
        fixed: Sequence[Load],
        train: Sequence[PointLoad],
        travel: tuple[float, float],
        kinks: Sequence[float],
    ) -> None:
        self.beam, self.fixed, self.train, self.kinks = beam, fixed, train, kinks
        self.beside = BESIDE * beam.length
        self.solutions: dict[float, Solution] = {}
        self.breakpoints = self._breakpoints(*travel)
        self.runs = [
            (a + self.beside, b - self.beside, self._loaded_span((a + b) / 2))
            for a, b in pairwise(self.breakpoints)
            if b - a > 3 * self.beside
        ]

    def at(self, shift: float) -> Solution:
        if shift not in self.solutions:
            slack = ROUNDING * self.beam.length
            moved = [
                PointLoad(load.at + shift, load.force)
                for load in self.train
                if -slack <= load.at + shift <= self.beam.length + slack
            ]
            self.solutions[shift] = solve(self.beam, [*self.fixed, *moved])
        return self.solutions[shift]

    def _breakpoints(self, low: float, high: float) -> list[float]:
        marks = {*self.beam.landmarks, *self.kinks}
        for load in self.fixed:
            marks.update([load.at] if isinstance(load, PointLoad) else [load.start, load.end])
        shifts = {low, high, *(mark - load.at for mark in marks for load in self.train)}
        distinct = [low]
        for shift in sorted(shifts):
            if distinct[-1] + ROUNDING * self.beam.length / 2 < shift <= high:
                distinct.append(shift)
        return distinct

    def _loaded_span(self, shift: float) -> float:
        """The shortest span under or beside the train, over which an effect can change fastest."""
        supports = self.beam.supports
        places = [load.at + shift for load in self.train]
        ends = {
            bisect_right(supports, x, 1, len(supports) - 1)
            for x in places
            if 0 < x < self.beam.length
        }
        return min((supports[i] - supports[i - 1] for i in ends), default=self.beam.length)


class _Search:
    """The search for one effect."""

    def __init__(self, track: _Track, effect: Callable[[Solution], float]) -> None:
        self.track, self.effect = track, effect
        self.values: dict[float, float] = {}
        self.best = -inf
        for shift in track.breakpoints:
            self._try(shift)
        self.tried = [[a, (a + b) / 2, b] for a, b, _ in track.runs]
        for shifts in self.tried:
            for shift in shifts:
                self._try(shift)
        self.scale = max(map(abs, self.values.values()))

    def worst(self) -> Solution:
        self._halve_gaps()
        for shifts in self.tried:
            while (crest := max(self._crests(shifts), default=None)) is not None:
                self._try(crest[1])
                insort(shifts, crest[1])
        return self.track.at(max(self.values, key=self.values.__getitem__))

    def _try(self, shift: float) -> None:
        value = self.values[shift] = self.effect(self.track.at(shift))
        self.best = max(self.best, value)

    def _halve_gaps(self) -> None:
        gaps: list[tuple[float, float, float, int]] = []

        def queue(a: float, b: float, run: int) -> None:
            ceiling = self._ceiling(a, b, self.track.runs[run][2])
            if ceiling is not None:
                heappush(gaps, (-ceiling, a, b, run))

        for run, shifts in enumerate(self.tried):
            for a, b in pairwise(shifts):
                queue(a, b, run)
        while gaps and -gaps[0][0] > self.best + PRECISION * self.scale:
            _, a, b, run = heappop(gaps)
            middle = (a + b) / 2
            self._try(middle)
            self.scale = max(self.scale, abs(self.values[middle]))
            insort(self.tried[run], middle)
            queue(a, middle, run)
            queue(middle, b, run)

    def _ceiling(self, a: float, b: float, span: float) -> float | None:
        """The most that the effect could be between two shifts; None if they are close enough."""
        gap = (b - a) / span
        higher = max(self.values[a], self.values[b])
        left, right = self.track.at(a), self.track.at(b)
        if b - a <= self.track.beside:
            return None
        if left.tips != right.tips:  # a jump of any size lies between
            return inf
        if left.lifted != right.lifted:  # a kink lies between
            return higher + STEEPEST * self.scale * gap
        bulge = SHARPEST * self.scale * gap * gap / 2
        climb = abs(self.values[a] - self.values[b])
        if gap <= FINEST_GAP or bulge <= climb:
            return None
        return higher + (bulge - climb) ** 2 / (4 * bulge)

    def _crests(self, shifts: list[float]) -> Iterator[tuple[float, float]]:
        """The (value, shift) of each parabola's top that promises more than the best so far."""
        values, last = self.values, len(shifts) - 1
        for i in range(1, last):
            a, b, c = shifts[i - 1 : i + 2]
            before, after = (values[b] - values[a]) / (b - a), (values[c] - values[b]) / (c - b)
            if after >= before:
                continue
            curvature = (after - before) / (c - a)
            top = (a + b) / 2 - before / (2 * curvature)
            promise = values[b] - curvature * (top - b) ** 2
            # A kink can hide a crest from the points around it, so look one gap farther.
            near = shifts[max(i - 2, 0) : i + 3]
            if (
                near[0] < top < near[-1]
                and promise > self.best + PRECISION * self.scale
                and min(abs(top - shift) for shift in near) > self.track.beside
            ):
                yield promise, top

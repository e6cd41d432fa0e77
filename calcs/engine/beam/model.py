"""A beam and its loads, in pounds and inches from the left end. Loads are positive downward."""

from bisect import bisect_left
from dataclasses import dataclass, field
from itertools import pairwise
from math import inf

ROUNDING = 1e-9  # of the beam's length, or of its load


@dataclass(frozen=True, slots=True)
class PointLoad:
    at: float
    force: float


@dataclass(frozen=True, slots=True)
class LineLoad:
    """Runs in a straight line from `first` lb/in at `start` to `last` lb/in at `end`."""

    start: float
    end: float
    first: float
    last: float


Load = PointLoad | LineLoad


@dataclass(frozen=True, slots=True)
class Beam:
    """A prismatic beam on two or more rigid supports, which can pull only if it is `held_down`."""

    length: float
    supports: tuple[float, ...]
    EI: float
    held_down: bool = False
    landmarks: tuple[float, ...] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        if not (0 < self.length < inf and 0 < self.EI < inf):
            raise ValueError("A beam needs a length and a stiffness greater than zero.")
        slack = ROUNDING * self.length
        if len(self.supports) < 2 or not all(b - a > 2 * slack for a, b in pairwise(self.supports)):
            raise ValueError("A beam needs two or more separate supports, from left to right.")
        first, *inner, last = self.supports
        if first < -slack or last > self.length + slack:
            raise ValueError("A support is off the member.")
        first = 0.0 if first <= slack else first
        last = self.length if last >= self.length - slack else last
        object.__setattr__(self, "supports", (first, *inner, last))
        object.__setattr__(self, "landmarks", tuple(sorted({0.0, *self.supports, self.length})))

    def snap(self, x: float) -> float:
        """The support or end that `x` is within rounding of, or else `x` itself."""
        slack = ROUNDING * self.length
        if not -slack <= x <= self.length + slack:
            raise ValueError(f"{x:g} in is off the member, which is {self.length:g} in long.")
        nearest = self.landmarks[bisect_left(self.landmarks, min(x - slack, self.length))]
        return nearest if nearest <= x + slack else x

    def place(self, load: Load) -> Load:
        """The load with its positions snapped."""
        if isinstance(load, PointLoad):
            at = self.snap(load.at)
            return load if at == load.at else PointLoad(at, load.force)
        start, end = self.snap(load.start), self.snap(load.end)
        if end < start:
            raise ValueError("A line load must not end before it starts.")
        if start == load.start and end == load.end:
            return load
        return LineLoad(start, end, load.first, load.last)

"""A solved beam: its reactions, and its shear, moment and deflection anywhere along it."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from math import ceil, floor, log10
from operator import attrgetter, itemgetter
from typing import Literal, NamedTuple

from calcs.engine.beam.model import ROUNDING, Beam, Load
from calcs.engine.beam.pieces import Piece
from calcs.engine.result import Curve

Effect = Literal["shear", "moment", "deflection"]
CURVE_POINTS = 60
WORTH_LABELING = 0.02  # of the greatest peak

_START, _FIRST = attrgetter("start"), itemgetter(0)
_VALUE_AND_TURNS: dict[
    Effect, tuple[Callable[[Piece, float], float], Callable[[Piece], list[float]]]
] = {
    "shear": (Piece.shear_at, Piece.shear_turns),
    "moment": (Piece.moment_at, Piece.moment_turns),
    "deflection": (Piece.sag_at, Piece.sag_turns),
}


class Peak(NamedTuple):
    """The signed value of greatest magnitude, and where it is."""

    value: float
    at: float


@dataclass(frozen=True)
class Solution:
    """Pounds and inches. Reactions are positive up, moment sagging, and deflection down.

    `lifted` holds the indexes of the supports that the beam has let go of. If it `tips`, it cannot
    stand without being held, and every figure is that of the beam held down.
    """

    beam: Beam
    loads: tuple[Load, ...]
    reactions: tuple[float, ...]
    lifted: tuple[int, ...]
    tips: bool
    pieces: list[Piece] = field(repr=False, compare=False)

    def shear_at(self, x: float, side: Literal["left", "right"]) -> float:
        x = self.beam.snap(x)
        if x == (0 if side == "left" else self.beam.length):
            return 0.0
        slack = ROUNDING * self.beam.length
        piece = piece_at(self.pieces, x - slack if side == "left" else x + slack)
        return piece.shear_at(x - piece.start)

    def moment_at(self, x: float) -> float:
        piece = piece_at(self.pieces, self.beam.snap(x))
        return piece.moment_at(x - piece.start)

    def deflection_at(self, x: float) -> float:
        piece = piece_at(self.pieces, self.beam.snap(x))
        return piece.sag_at(x - piece.start) / self.beam.EI

    @cached_property
    def peak_shear(self) -> Peak:
        return self._peak("shear", 0.0, self.beam.length)

    @cached_property
    def peak_moment(self) -> Peak:
        return self._peak("moment", 0.0, self.beam.length)

    @cached_property
    def peak_deflection(self) -> Peak:
        return self.deflection_between(0.0, self.beam.length)

    def moment_between(self, a: float, b: float) -> Peak:
        return self._peak("moment", self.beam.snap(a), self.beam.snap(b))

    def deflection_between(self, a: float, b: float) -> Peak:
        sag, at = self._peak("deflection", self.beam.snap(a), self.beam.snap(b))
        return Peak(sag / self.beam.EI, at)

    def _peak(self, effect: Effect, a: float, b: float) -> Peak:
        if b < a:
            raise ValueError("A part of the beam must not end before it starts.")
        value_at, turns = _VALUE_AND_TURNS[effect]
        first = bisect_right(self.pieces, a, key=_START) - 1
        last = max(bisect_left(self.pieces, b, key=_START), first + 1)
        slack = ROUNDING * self.beam.length
        peak, peak_at, to_beat = 0.0, a, 0.0
        for piece in self.pieces[first:last]:
            start = piece.start
            if piece.length < slack:  # between two loads that coincide but for rounding
                continue
            low = a - start if a > start else 0.0
            high = b - start if b - start < piece.length else piece.length
            for t in (low, *turns(piece), high):
                if low <= t <= high and abs(value := value_at(piece, t)) > to_beat:
                    # Of peaks that are equal but for rounding, the leftmost stands.
                    peak, peak_at, to_beat = value, start + t, abs(value) * (1 + 1e-12)
        return Peak(peak, peak_at)

    def curve(self, effect: Effect) -> Curve:
        """Points to draw, in lb, lb-ft or in, with the highest and the lowest to label."""
        value_at, turns = _VALUE_AND_TURNS[effect]
        divisor = {"shear": 1.0, "moment": 12.0, "deflection": self.beam.EI}[effect]
        points = []
        for piece in self.pieces:
            if piece.length < ROUNDING * self.beam.length:
                continue
            straight = not piece.load_rate and (
                effect == "shear" or (effect == "moment" and not piece.load)
            )
            parts = 1 if straight else ceil(CURVE_POINTS * piece.length / self.beam.length)
            start, length = piece.start, piece.length
            stations = [length * i / parts for i in range(parts + 1)] + turns(piece)
            points += [(start + t, value_at(piece, t) / divisor) for t in sorted(stations)]
        if effect == "shear":
            points = [(0.0, 0.0), *points, (self.beam.length, 0.0)]
        return _rounded_curve(points)


def piece_at(pieces: list[Piece], x: float) -> Piece:
    return pieces[max(bisect_right(pieces, x, key=_START) - 1, 0)]


def _rounded_curve(points: list[tuple[float, float]]) -> Curve:
    values = [y for _, y in points]
    highest, lowest = max(values), min(values)
    greatest = max(highest, -lowest)
    shift = 10.0 ** (3 - floor(log10(greatest))) if greatest > 1e-12 else 1.0  # four figures
    rounded = [(round(x * 100) / 100, round(y * shift) / shift) for x, y in points]
    slack = ROUNDING * greatest
    peaks = [
        next(point for point in points if -slack <= point[1] - extreme <= slack)
        for extreme in (max(highest, 0.0), min(lowest, 0.0))
        if abs(extreme) > max(WORTH_LABELING * greatest, 1e-12)
    ]
    return Curve(tuple(map(_FIRST, groupby(rounded))), tuple(sorted(peaks)))

"""A continuous beam on supports that both push and pull, by the three-moment equation."""

from collections.abc import Sequence
from itertools import pairwise

from calcs.engine.beam.model import Beam, LineLoad, Load, PointLoad
from calcs.engine.beam.pieces import Piece

# Start, length, line load at the start, its change an inch, and the point load at the far end.
Stretch = tuple[float, float, float, float, float]
# Shear, moment, EI × slope and EI × deflection.
State = tuple[float, float, float, float]
AT_REST: State = (0.0, 0.0, 0.0, 0.0)


class Loading:
    """The loads, cut into stretches at every support, point load and end of a line load."""

    def __init__(self, beam: Beam, loads: Sequence[Load]) -> None:
        forces = dict.fromkeys(beam.landmarks, 0.0)
        lines: list[LineLoad] = []
        for load in loads:
            if isinstance(load, PointLoad):
                forces[load.at] = forces.get(load.at, 0.0) + load.force
            else:
                lines.append(load)
                forces.setdefault(load.start, 0.0)
                forces.setdefault(load.end, 0.0)
        self.cuts = sorted(forces)
        self.force_at_left_end = forces[0.0]
        self.stretches: list[Stretch] = []
        for start, end in pairwise(self.cuts):
            intensity = rate = 0.0
            for line in lines:
                if line.start <= start < line.end:
                    line_rate = (line.last - line.first) / (line.end - line.start)
                    intensity += line.first + line_rate * (start - line.start)
                    rate += line_rate
            self.stretches.append((start, end - start, intensity, rate, forces[end]))

    def parted_at(self, supports: Sequence[float]) -> list[list[Stretch]]:
        """The left overhang, each span and the right overhang. An overhang may be empty."""
        edges = [0, *map(self.cuts.index, supports), len(self.stretches)]
        return [self.stretches[a:b] for a, b in pairwise(edges)]


def _integrate(stretches: list[Stretch], state: State, pieces: list[Piece] | None = None) -> State:
    """Carry the state to the far end, past any point load there, noting each piece if asked."""
    shear, moment, slope, sag = state
    for start, h, w, rate, force in stretches:
        if pieces is not None:
            pieces.append(Piece(start, h, w, rate, shear, moment, slope, sag))
        rise = rate * h
        sag += h * (slope - h * (moment / 2 + h * (shear / 6 - h * (w / 24 + rise / 120))))
        slope -= h * (moment + h * (shear / 2 - h * (w / 6 + rise / 24)))
        moment += h * (shear - h * (w / 2 + rise / 6))
        shear -= h * (w + rise / 2) + force
    return shear, moment, slope, sag


def bend(loading: Loading, supports: Sequence[float]) -> tuple[list[float], list[Piece]]:
    """The reactions and the pieces of a beam held at each of `supports`."""
    left, *spans, right = loading.parted_at(supports)
    lengths = [b - a for a, b in pairwise(supports)]
    tip_shear = -loading.force_at_left_end
    shear_before, first_moment, left_slope, left_sag = _integrate(left, (tip_shear, 0.0, 0.0, 0.0))
    right_shear, right_moment, _, _ = _integrate(right, AT_REST)
    last_moment = right_shear * (loading.cuts[-1] - supports[-1]) - right_moment

    simple = [_simple_span(span, length) for span, length in zip(spans, lengths, strict=True)]
    moments = _support_moments(lengths, simple, first_moment, last_moment)

    reactions: list[float] = []
    pieces: list[Piece] = []
    for i, length in enumerate(lengths):
        simple_shear, simple_slope, _ = simple[i]
        shear = simple_shear + (moments[i + 1] - moments[i]) / length
        slope = simple_slope + length * (moments[i] / 3 + moments[i + 1] / 6)
        if i == 0 and left:
            tip_slope = slope - left_slope
            tip_sag = -left_sag - tip_slope * supports[0]
            _integrate(left, (tip_shear, 0.0, tip_slope, tip_sag), pieces)
        reactions.append(shear - shear_before)
        shear_before, _, slope, _ = _integrate(spans[i], (shear, moments[i], slope, 0.0), pieces)
    reactions.append(-right_shear - shear_before)
    _integrate(right, (-right_shear, last_moment, slope, 0.0), pieces)
    return reactions, pieces


def _simple_span(span: list[Stretch], length: float) -> tuple[float, float, float]:
    """The left shear, and EI × the slope at each end, of one span taken alone."""
    _, moment, slope, sag = _integrate(span, AT_REST)
    shear = -moment / length
    left_slope = shear * length * length / 6 - sag / length
    return shear, left_slope, left_slope + slope - shear * length * length / 2


def _support_moments(
    lengths: list[float], simple: list[tuple[float, float, float]], first: float, last: float
) -> list[float]:
    """Solve Ma La + 2 Mb (La + Lb) + Mc Lb = -6 EI (the kink at b between simple spans).

    Going right, each moment is written as `known - share × the next`; coming back fills them in.
    """
    rows = [(first, 0.0)]
    for i in range(1, len(lengths)):
        known, share = rows[-1]
        before, after = lengths[i - 1], lengths[i]
        kink = simple[i][1] - simple[i - 1][2]
        pivot = 2 * (before + after) - before * share
        rows.append(((-6 * kink - before * known) / pivot, after / pivot))
    moments = [last]
    for known, share in reversed(rows):
        moments.append(known - share * moments[-1])
    return moments[::-1]

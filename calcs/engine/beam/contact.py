"""Solving a beam whose supports push but cannot pull."""

from collections.abc import Iterable
from operator import mul

from calcs.engine.beam.model import ROUNDING, Beam, Load, PointLoad
from calcs.engine.beam.pieces import Piece
from calcs.engine.beam.solution import Solution, piece_at
from calcs.engine.beam.three_moment import Loading, bend


def solve(beam: Beam, loads: Iterable[Load]) -> Solution:
    """Raises ValueError for a load off the member, and ArithmeticError if equilibrium fails."""
    placed = tuple(map(beam.place, loads))
    force, moment, gross = _resultant(placed)
    slack = ROUNDING * gross
    loading = Loading(beam, placed)
    reactions, pieces = bend(loading, beam.supports)
    lifted: tuple[int, ...] = ()
    tips = False
    if not beam.held_down and min(reactions) < -slack:
        # It can stand if, and only if, it could on its two outer supports alone.
        first, *inner, last = beam.supports
        on_last = (moment - force * first) / (last - first)
        on_outer = [force - on_last, *[0.0] * len(inner), on_last]
        tips = min(on_outer) < -slack
        if not tips:
            reactions, pieces, lifted = _settle(beam, loading, on_outer, reactions, slack)
    allowed = ROUNDING * (gross + sum(map(abs, reactions)))
    if not (
        abs(sum(reactions) - force) <= allowed
        and abs(sum(map(mul, reactions, beam.supports)) - moment) <= allowed * beam.length
    ):
        raise ArithmeticError("The reactions do not balance the loads.")
    if not (tips or beam.held_down):
        reactions = [reaction if reaction > 0 else 0.0 for reaction in reactions]
    return Solution(beam, placed, tuple(reactions), lifted, tips, pieces)


def _resultant(loads: Iterable[Load]) -> tuple[float, float, float]:
    """The total load, its moment about the left end, and the total with signs ignored."""
    force = moment = gross = 0.0
    for load in loads:
        if isinstance(load, PointLoad):
            force += load.force
            moment += load.force * load.at
            gross += abs(load.force)
        else:
            length = load.end - load.start
            first, last = load.first * length / 2, load.last * length / 2  # two triangles
            force += first + last
            moment += first * (load.start + length / 3) + last * (load.end - length / 3)
            gross += abs(first) + abs(last)
    return force, moment, gross


def _settle(
    beam: Beam, loading: Loading, pushing: list[float], solved: list[float], slack: float
) -> tuple[list[float], list[Piece], tuple[int, ...]]:
    """Find the supports that stay in contact, by Lawson and Hanson's active set method.

    `pushing` always balances the loads with no support pulling. It moves toward the `solved`
    reactions until one reaches zero, and that support is let go. When none pulls, a support that
    the beam would sink into is restored. Strain energy only falls, so this cannot go in circles.
    """
    supports = beam.supports
    touching = set(range(len(supports)))
    pieces: list[Piece] = []
    for _ in range(10 * len(supports) ** 2):
        pulling = [i for i in touching if solved[i] < -slack]
        if pulling and len(touching) > 2:
            part, _, let_go = min(
                (max(pushing[i], 0.0) / (max(pushing[i], 0.0) - solved[i]), solved[i], i)
                for i in pulling
            )
            pushing = [now + part * (aim - now) for now, aim in zip(pushing, solved, strict=True)]
            touching.remove(let_go)
        else:
            pushing = solved
            lifted = tuple(i for i in range(len(supports)) if i not in touching)
            sags = {i: _sag(pieces, supports[i]) for i in lifted}
            deepest = max(lifted, key=sags.__getitem__, default=None)
            if deepest is None or sags[deepest] <= slack * _shortest_gap(supports, deepest) ** 3:
                return solved, pieces, lifted
            touching.add(deepest)
        order = sorted(touching)
        reactions, pieces = bend(loading, [supports[i] for i in order])
        solved = [0.0] * len(supports)
        for i, reaction in zip(order, reactions, strict=True):
            solved[i] = reaction
    raise ArithmeticError("The beam did not settle on its supports.")


def _sag(pieces: list[Piece], x: float) -> float:
    piece = piece_at(pieces, x)
    return piece.sag_at(x - piece.start)


def _shortest_gap(supports: tuple[float, ...], index: int) -> float:
    return min(abs(x - supports[index]) for i, x in enumerate(supports) if i != index)

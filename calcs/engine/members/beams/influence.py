"""How much of a point load reaches each end of its span as shear."""

from functools import lru_cache

from calcs.engine.beam import Beam, PointLoad, solve


def shear_share(supports: tuple[float, ...], index: int, at: float) -> float:
    """The shear beside support `index`, on the load's side, under a unit load `at` that place."""
    ahead = at > supports[index]
    span = index if ahead else index - 1
    if not 0 <= span < len(supports) - 1:
        return 1.0  # on an overhang
    along = (at - supports[span]) / (supports[span + 1] - supports[span])
    constant, slope = _continuity(supports, span)
    at_left_end = 1 - along + along * (1 - along) * (constant + slope * along)
    return at_left_end if ahead else 1 - at_left_end


@lru_cache(maxsize=1024)
def _continuity(supports: tuple[float, ...], span: int) -> tuple[float, float]:
    """Continuity adds t (1 - t) (a + b t) to a simple span's shear. Two solves give a and b."""
    beam = Beam(supports[-1], supports, 1.0, held_down=True)
    start, length = supports[span], supports[span + 1] - supports[span]

    def added(along: float) -> float:
        solution = solve(beam, [PointLoad(start + along * length, 1.0)])
        return (solution.shear_at(start, "right") - (1 - along)) / (along * (1 - along))

    near, far = added(0.25), added(0.75)
    return 1.5 * near - 0.5 * far, 2 * (far - near)

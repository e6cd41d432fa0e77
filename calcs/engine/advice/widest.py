"""The widest spacing that passes, found in few trials."""

from collections.abc import Callable
from dataclasses import dataclass

_MOST_STEPS = 12
_PRECISION = 0.02  # in
_INTERPOLATIONS = 4  # then by halves, since a ratio can jump


@dataclass(frozen=True)
class Tried:
    spacing: float
    ratio: float
    passes: bool


def widest_passing(
    failing: Tried, attempt: Callable[[float], Tried], precision: float = _PRECISION
) -> float | None:
    """Steps down until one passes, by as much as the ratio suggests, and then closes in."""
    least_step = failing.spacing / _MOST_STEPS
    while (spacing := _closer(failing, least_step)) >= 1:
        tried = attempt(spacing)
        if tried.passes:
            return _close_in(tried, failing, attempt, precision)
        failing = tried
    return None


def _closer(failing: Tried, least_step: float) -> float:
    """A ratio falls in step with the spacing, or faster. No step more than halves it."""
    in_step = failing.spacing / max(failing.ratio, 1.0)
    return max(min(in_step, failing.spacing - least_step), failing.spacing / 2)


def _close_in(
    passing: Tried, failing: Tried, attempt: Callable[[float], Tried], precision: float
) -> float:
    interpolations = _INTERPOLATIONS
    while (gap := failing.spacing - passing.spacing) > precision:
        share = 0.5
        if interpolations and passing.ratio <= 1 < failing.ratio:
            interpolations -= 1
            share = (1 - passing.ratio) / (failing.ratio - passing.ratio)
        # Keeping off both ends lets one more trial close the gap after a good guess.
        margin = min(0.9 * precision, gap / 2)
        tried = attempt(passing.spacing + min(max(share * gap, margin), gap - margin))
        passing, failing = (tried, failing) if tried.passes else (passing, tried)
    return passing.spacing

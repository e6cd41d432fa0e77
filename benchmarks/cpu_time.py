"""Timing that holds on a busy machine: CPU time, rivals in turn, and the best round of each."""

from collections.abc import Callable
from time import thread_time

ROUNDS, ROUND_SECONDS = 9, 0.04


def seconds_each(*rivals: Callable[[], object]) -> list[float]:
    """The time of one call to each. Only this thread counts, so idle BLAS threads cost nothing."""
    for rival in rivals:
        rival()  # imports and caches are not what is measured
    rounds = [[_one_round(rival) for rival in rivals] for _ in range(ROUNDS)]
    return [min(times) for times in zip(*rounds, strict=True)]


def _one_round(rival: Callable[[], object]) -> float:
    calls, start = 0, thread_time()
    while (spent := thread_time() - start) < ROUND_SECONDS:
        rival()
        calls += 1
    return spent / calls

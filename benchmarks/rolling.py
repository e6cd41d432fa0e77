"""Roll two wheels for the worst shear, moment, deflection and reaction, beside PyCBA at 1 in steps.

The last line is `speedup N`, the least of the ratios. The target is 10.
"""

from collections.abc import Callable
from functools import partial
from math import isclose

import numpy as np
from pycba import BeamAnalysis, BridgeAnalysis, Vehicle

from benchmarks.beams import EI
from benchmarks.cpu_time import seconds_each
from calcs.engine.beam import Beam, LineLoad, PointLoad, Solution, worst_placements

SPAN, WHEELBASE, WHEEL, UNIFORM = 120.0, 60.0, 2000.0, 17.0
EFFECTS: dict[str, Callable[[Solution], float]] = {
    "shear": lambda solution: abs(solution.peak_shear.value),
    "moment": lambda solution: abs(solution.peak_moment.value),
    "deflection": lambda solution: abs(solution.peak_deflection.value),
    "reaction": lambda solution: max(solution.reactions),
}


def with_formcheck(spans: int) -> list[float]:
    length = spans * SPAN
    beam = Beam(length, tuple(i * SPAN for i in range(spans + 1)), EI, held_down=True)
    wheels = [PointLoad(0, WHEEL), PointLoad(WHEELBASE, WHEEL)]
    fixed = [LineLoad(0, length, UNIFORM, UNIFORM)]
    worst = worst_placements(beam, fixed, wheels, (-WHEELBASE, length), EFFECTS)
    return [effect(worst[name]) for name, effect in EFFECTS.items()]


def with_pycba(spans: int) -> list[float]:
    fixed = [[number, 1, UNIFORM, 0, 0] for number in range(1, spans + 1)]
    analysis = BeamAnalysis([SPAN] * spans, EI, [-1, 0] * (spans + 1), fixed)
    bridge = BridgeAnalysis(analysis, Vehicle(np.array([WHEELBASE]), np.array([WHEEL, WHEEL])))
    envelopes = bridge.run_vehicle(1.0)
    return [
        max(envelopes.Vmax.max(), -envelopes.Vmin.min()),
        max(envelopes.Mmax.max(), -envelopes.Mmin.min()),
        max(abs(step.results.D).max() for step in bridge.vResults),
        envelopes.Rmaxval.max(),
    ]


def main() -> None:
    print(f"{'CPU ms':<10}{'Formcheck':>10}{'PyCBA':>9}{'× PyCBA':>9}")
    speedups = []
    for spans in (1, 2, 3):
        for pair in zip(with_formcheck(spans), with_pycba(spans), strict=True):
            if not isclose(*pair, rel_tol=0.02):  # PyCBA samples both position and peak
                raise SystemExit(f"{spans} spans: the solvers disagree: {pair}")
        ours, pycba = seconds_each(partial(with_formcheck, spans), partial(with_pycba, spans))
        print(f"{f'{spans} × 10 ft':<10}{ours * 1e3:>10.2f}{pycba * 1e3:>9.1f}{pycba / ours:>9.1f}")
        speedups.append(pycba / ours)
    print(f"speedup {min(speedups):.1f}")


if __name__ == "__main__":
    main()

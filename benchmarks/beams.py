"""Build, solve and read the peaks of three beams, beside PyCBA and Pynite.

The last line is `speedup N`, the least of the three ratios to PyCBA. The target is 5.
"""

from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from math import isclose

from pycba import BeamAnalysis
from Pynite import FEModel3D

from benchmarks.cpu_time import seconds_each
from calcs.engine.beam import Beam, LineLoad, Load, PointLoad, solve

EI = 1.6e6 * 178
Peaks = tuple[float, float, float]  # the greatest shear, moment and deflection, unsigned


@dataclass(frozen=True)
class Case:
    """Pounds and inches. `points` are (position, force), and lie between supports."""

    name: str
    length: float
    supports: tuple[float, ...]
    uniform: float
    points: tuple[tuple[float, float], ...] = ()

    @property
    def nodes(self) -> list[float]:
        return sorted({0, *self.supports, self.length})


THREE_SPANS = Case("Three equal spans", 360, (0, 120, 240, 360), 50)
CASES = (
    THREE_SPANS,
    Case("Two overhangs", 450, (78, 372), 75),
    Case(
        "Ten spans, 40 point loads",
        1200,
        tuple(range(0, 1201, 120)),
        5,
        tuple((12 + 30 * i, 1000 + 10 * i) for i in range(40)),
    ),
)


def with_formcheck(case: Case) -> Peaks:
    loads: list[Load] = [LineLoad(0, case.length, case.uniform, case.uniform)]
    loads += [PointLoad(at, force) for at, force in case.points]
    solution = solve(Beam(case.length, case.supports, EI), loads)
    shear, moment, sag = solution.peak_shear, solution.peak_moment, solution.peak_deflection
    return abs(shear.value), abs(moment.value), abs(sag.value)


def with_pycba(case: Case) -> Peaks:
    nodes, loads = case.nodes, []
    for number, (a, b) in enumerate(pairwise(nodes), start=1):
        loads.append([number, 1, case.uniform, 0, 0])
        loads += [[number, 2, force, at - a, 0] for at, force in case.points if a < at < b]
    restraints = [held for x in nodes for held in (-1 if x in case.supports else 0, 0)]
    analysis = BeamAnalysis([b - a for a, b in pairwise(nodes)], EI, restraints, loads)
    analysis.analyze()
    results = analysis.beam_results.results
    return abs(results.V).max(), abs(results.M).max(), abs(results.D).max()


def with_pynite(case: Case) -> Peaks:
    model = FEModel3D()
    model.add_material("material", EI, EI, 0.3, 0)
    model.add_section("section", 1, 1, 1, 1)
    nodes = case.nodes
    for x in nodes:
        model.add_node(str(x), x, 0, 0)
        model.def_support(str(x), True, x in case.supports, True, True, True, False)
    model.add_member("beam", str(nodes[0]), str(nodes[-1]), "material", "section")
    model.add_member_dist_load("beam", "Fy", -case.uniform, -case.uniform)
    for at, force in case.points:
        model.add_member_pt_load("beam", "Fy", -force, at)
    model.analyze_linear(check_stability=False, sparse=False)  # its fastest way at this size
    beam = model.members["beam"]
    return (
        max(beam.max_shear("Fy"), -beam.min_shear("Fy")),
        max(beam.max_moment("Mz"), -beam.min_moment("Mz")),
        max(beam.max_deflection("dy"), -beam.min_deflection("dy")),
    )


def main() -> None:
    solvers = (with_formcheck, with_pycba, with_pynite)
    print(f"{'CPU ms':<27}{'Formcheck':>10}{'PyCBA':>9}{'Pynite':>9}{'× PyCBA':>9}{'× Pynite':>10}")
    speedups = []
    for case in CASES:
        for peaks in zip(*(solver(case) for solver in solvers), strict=True):
            if not isclose(min(peaks), max(peaks), rel_tol=0.01):  # the others sample their peaks
                raise SystemExit(f"{case.name}: the solvers disagree: {peaks}")
        ours, pycba, pynite = seconds_each(*(partial(solver, case) for solver in solvers))
        times = f"{ours * 1e3:>10.3f}{pycba * 1e3:>9.3f}{pynite * 1e3:>9.2f}"
        print(f"{case.name:<27}{times}{pycba / ours:>9.1f}{pynite / ours:>10.0f}")
        speedups.append(pycba / ours)
    print(f"speedup {min(speedups):.1f}")


if __name__ == "__main__":
    main()

"""Seeded random beams against mechanics, a brute-force sweep and two outside solvers."""

from dataclasses import replace
from itertools import accumulate, pairwise
from random import Random

import pytest

from calcs.engine.beam import Beam, LineLoad, PointLoad, solve, worst_placements

approx = pytest.approx

EI = 1e9
EFFECTS = {
    "moment": lambda solution: abs(solution.peak_moment.value),
    "shear": lambda solution: abs(solution.peak_shear.value),
    "deflection": lambda solution: abs(solution.peak_deflection.value),
    "first span": lambda solved: abs(solved.deflection_between(*solved.beam.supports[:2]).value),
    "reaction": lambda solution: max(solution.reactions),
    "uplift": lambda solution: -min(solution.reactions),
}


def random_beam(random, held_down, most_spans=6):
    left, right = (random.choice([0, random.randint(6, 60)]) for _ in range(2))
    spans = [random.randint(24, 200) for _ in range(random.randint(1, most_spans))]
    supports = tuple(accumulate(spans, initial=left))
    return Beam(supports[-1] + right, supports, EI, held_down)


def random_loads(random, beam, least=-0.3):
    loads = []
    for _ in range(random.randint(1, 5)):
        start, end = sorted(random.sample(range(int(beam.length) + 1), 2))
        first, last = random.uniform(least, 1), random.uniform(least, 1)
        at = random.choice([start, start, random.choice(beam.landmarks)])
        point, line = PointLoad(at, 2000 * first), LineLoad(start, end, 30 * first, 30 * last)
        loads.append(random.choice([point, line]))
    return loads


def cases(count, held_down):
    for seed in range(count):
        random = Random(seed)
        beam = random_beam(random, held_down)
        yield beam, random_loads(random, beam)


def stations(beam, count=20):
    return [beam.length * i / count for i in range(count + 1)]


def free_body(solution, x):
    """Shear and moment at x from the forces to its left; Simpson's rule is exact here."""
    forces = list(zip(solution.beam.supports, solution.reactions, strict=True))
    for load in solution.loads:
        if isinstance(load, PointLoad):
            forces.append((load.at, -load.force))
        elif load.start < x:
            length = min(x, load.end) - load.start
            rate = (load.last - load.first) / (load.end - load.start)
            for t, weight in ((0, 1 / 6), (length / 2, 4 / 6), (length, 1 / 6)):
                forces.append((load.start + t, -(load.first + rate * t) * length * weight))
    left = [(at, force) for at, force in forces if at <= x + 1e-9]
    return sum(force for _, force in left), sum(force * (x - at) for at, force in left)


@pytest.mark.parametrize("held_down", [True, False])
def test_every_free_body_is_in_equilibrium(held_down):
    for beam, loads in cases(100, held_down):
        solution = solve(beam, loads)
        for x in stations(beam):
            shear, moment = free_body(solution, x)
            assert solution.shear_at(x, "right") == approx(shear, abs=1e-6)
            assert solution.moment_at(x) == approx(moment, abs=1e-4)


def mirrored(load, length):
    if isinstance(load, PointLoad):
        return PointLoad(length - load.at, load.force)
    return LineLoad(length - load.end, length - load.start, load.last, load.first)


@pytest.mark.parametrize("held_down", [True, False])
def test_a_mirrored_beam_gives_mirrored_results(held_down):
    for beam, loads in cases(100, held_down):
        length = beam.length
        turned = replace(beam, supports=tuple(length - x for x in reversed(beam.supports)))
        one, other = solve(beam, loads), solve(turned, [mirrored(load, length) for load in loads])
        assert one.tips == other.tips
        assert one.reactions == approx(other.reactions[::-1], abs=1e-6)
        for x in stations(beam, 7):
            assert one.deflection_at(x) == approx(other.deflection_at(length - x), abs=1e-9)
            assert one.shear_at(x, "left") == approx(-other.shear_at(length - x, "right"), abs=1e-6)


def test_loads_superpose_on_a_beam_held_down():
    for beam, loads in cases(100, held_down=True):
        whole, parts = solve(beam, loads), [solve(beam, [load]) for load in loads]
        summed = [sum(each) for each in zip(*(part.reactions for part in parts), strict=True)]
        assert whole.reactions == approx(summed, abs=1e-6)
        for x in stations(beam, 7):
            sags = [part.deflection_at(x) for part in parts]
            assert whole.deflection_at(x) == approx(sum(sags), abs=1e-9)


def test_no_point_exceeds_the_peaks():
    for beam, loads in cases(100, held_down=False):
        solution = solve(beam, loads)
        for (peak, at), value_at in (
            (solution.peak_moment, solution.moment_at),
            (solution.peak_deflection, solution.deflection_at),
        ):
            assert value_at(at) == approx(peak, abs=1e-9)
            assert max(abs(value_at(x)) for x in stations(beam, 300)) <= abs(peak) + 1e-8
        shears = [abs(solution.shear_at(x, "left")) for x in stations(beam, 300)]
        assert max(shears) <= abs(solution.peak_shear.value) + 1e-8


def test_supports_push_or_stand_clear():
    lifting = tipping = 0
    for beam, loads in cases(1500, held_down=False):
        solution = solve(beam, loads)
        on_outer = replace(beam, supports=(beam.supports[0], beam.supports[-1]), held_down=True)
        assert solution.tips == (min(solve(on_outer, loads).reactions) < -1e-6)
        if solution.tips:
            tipping += 1
            assert solution.reactions == solve(replace(beam, held_down=True), loads).reactions
            continue
        lifting += bool(solution.lifted)
        for i, (x, reaction) in enumerate(zip(beam.supports, solution.reactions, strict=True)):
            if i in solution.lifted:
                assert reaction == 0
                assert solution.deflection_at(x) <= 1e-9
            else:
                assert reaction >= 0
                assert solution.deflection_at(x) == approx(0, abs=1e-9)
    assert lifting > 500
    assert tipping > 50


@pytest.mark.parametrize("seed", range(24))
def test_no_position_in_a_fine_sweep_is_worse_than_the_worst_placement(seed):
    random = Random(seed)
    beam = random_beam(random, held_down=seed % 3 == 0, most_spans=3)
    weight = random.uniform(0.2, 10)
    fixed = [LineLoad(0, beam.length, weight, weight), *random_loads(random, beam, 0)[: seed % 2]]
    base = random.uniform(6, 120)
    train = [PointLoad(i * base, random.uniform(500, 3000)) for i in range(random.randint(1, 3))]
    low, high = -train[-1].at, beam.length
    worst = worst_placements(beam, fixed, train, (low, high), EFFECTS)
    sweep = []
    for step in range(601):
        shift = low + (high - low) * step / 600
        moved = [PointLoad(load.at + shift, load.force) for load in train]
        sweep.append(solve(beam, fixed + [load for load in moved if 0 <= load.at <= beam.length]))
    for key, effect in EFFECTS.items():
        swept = max(map(effect, sweep))
        assert effect(worst[key]) >= swept - 1e-6 * abs(swept) - 1e-9, key


def intensity(load, x):
    return load.first + (load.last - load.first) * (x - load.start) / (load.end - load.start)


def in_pynite(beam, loads):
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("material", EI, EI, 0.3, 0)
    model.add_section("section", 1, 1, 1, 1)
    points = [load for load in loads if isinstance(load, PointLoad)]
    for x in beam.landmarks:
        model.add_node(str(x), x, 0, 0)
        model.def_support(str(x), True, x in beam.supports, True, True, True, False)
        model.add_node_load(str(x), "FY", -sum(load.force for load in points if load.at == x))
    for a, b in pairwise(beam.landmarks):  # Pynite mis-splits a sloping load across spans
        model.add_member(str(a), str(a), str(b), "material", "section")
        for load in loads:
            if isinstance(load, PointLoad):
                if a < load.at < b:
                    model.add_member_pt_load(str(a), "Fy", -load.force, load.at - a)
            elif (start := max(a, load.start)) < (end := min(b, load.end)):
                first, last = -intensity(load, start), -intensity(load, end)
                model.add_member_dist_load(str(a), "Fy", first, last, start - a, end - a)
    model.analyze_linear(sparse=False)
    return model


def test_agrees_with_pynite():
    for beam, loads in cases(12, held_down=True):
        solution, model = solve(beam, loads), in_pynite(beam, loads)
        reactions = [model.nodes[str(x)].RxnFY["Combo 1"] for x in beam.supports]
        assert solution.reactions == approx(reactions, abs=1e-5)
        for a, b in pairwise(beam.landmarks):
            member, t = model.members[str(a)], 0.37 * (b - a)
            assert solution.moment_at(a + t) == approx(-member.moment("Mz", t), abs=1e-3)
            assert solution.deflection_at(a + t) == approx(-member.deflection("dy", t), abs=1e-8)


def test_agrees_with_pycba():
    from pycba import BeamAnalysis

    for seed in range(20):
        random = Random(seed)
        beam = random_beam(random, held_down=True)
        loads, rows = [], []
        for number, (a, b) in enumerate(pairwise(beam.landmarks), start=1):
            w, force, at = random.uniform(1, 30), random.uniform(0, 2000), random.uniform(a, b)
            loads += [LineLoad(a, b, w, w), PointLoad(at, force)]
            rows += [[number, 1, w, 0, 0], [number, 2, force, at - a, 0]]
        restraints = [r for x in beam.landmarks for r in (-1 if x in beam.supports else 0, 0)]
        analysis = BeamAnalysis([b - a for a, b in pairwise(beam.landmarks)], EI, restraints, rows)
        analysis.analyze(npts=2000)
        solution, theirs = solve(beam, loads), analysis.beam_results
        assert solution.reactions == approx(list(theirs.R))
        # PyCBA samples its peaks, and integrates its deflections numerically.
        assert abs(solution.peak_moment.value) == approx(max(abs(theirs.results.M)), rel=2e-3)
        assert abs(solution.peak_deflection.value) == approx(max(abs(theirs.results.D)), rel=5e-3)

"""Yielding and crippling of a steel web, at its supports and under its loads (AISC 360 J10)."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf

from calcs.engine.beam import Solution
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.layout import Layout
from calcs.engine.members.beams.concentrated_loads import Concentrated, applied_loads, combinations
from calcs.engine.members.beams.forces import EXACT, Forces
from calcs.engine.members.beams.webs import (
    BUCKLING,
    CRIPPLING,
    buckling_load,
    crippling_load,
    fillet_depth,
    yielding_stress,
)
from calcs.engine.members.steel import Metal
from calcs.engine.page import ROUNDING, Verdict
from calcs.engine.steps import Term, greatest

_USUAL_SEAT = 4  # in
_LENGTHS_OFFERED = ("4 in", "6 in", "12 in")
_SLACK = 1e-6  # in


@dataclass(frozen=True)
class _Trial:
    """One force against one limit of the web."""

    load: Concentrated
    demand: Term
    capacity: Term

    @property
    def ratio(self) -> float:
        return self.demand.value / self.capacity.value

    @property
    def is_over(self) -> bool:
        return self.ratio > 1 + ROUNDING


def check_web_at_supports(
    steel: Metal, forces: Forces, reaction: Term, length: Term | None, *, shared: bool
) -> None:
    """Yielding and crippling over the worst support (AISC 360 J10.2 and J10.3).

    Two lengths of beam butt on a seat that is `shared`, or whose `reaction` exceeds the solved one.
    """
    page = steel.page
    if not (steel.webbed or steel.rectangular):
        page.leave_unchecked("local yielding and crippling over its supports.")
        return
    if _is_stiffened(steel, "supports"):
        page.leave_unchecked("the stiffeners at its supports, and their welds.")
        return
    seat = length or Term("l_b", _USUAL_SEAT, "in", "Bearing length, not given")
    loads = list(_reactions(steel, forces, reaction, seat, shared=shared))
    if length is None:
        loads = [replace(load, keys=("bearing_length",), assumed=True) for load in loads]
    trials = _try(steel, loads)
    if length is None and not any(trial.is_over for each in trials for trial in each):
        page.leave_unchecked("web yielding and crippling over its supports. Give a bearing length.")
        return
    _report(steel, trials, at_supports=True)


def _reactions(
    steel: Metal, forces: Forces, reaction: Term, seat: Term, *, shared: bool
) -> Iterator[Concentrated]:
    """The greatest reaction of all, within d of an end, and within d / 2 of an end."""
    depth = steel.depth.value
    yield Concentrated("a support", forces.reaction, seat, inf)
    if near := _greatest_reaction(forces, lambda distance: _yields_at_end(steel, distance)):
        yield Concentrated("a support", near, seat, depth)
    at_end = _greatest_reaction(forces, lambda distance: _cripples_at_end(steel, distance))
    if at_end:
        yield Concentrated("a support", at_end, seat, 0.0)
    half = Term("l_h", seat / 2, "in", "Half of the seat, where two lengths butt")
    if reaction.value > forces.reaction.value * (1 + ROUNDING):
        each = greatest(reaction / 2, at_end) if at_end else reaction / 2
        yield Concentrated("a support", Term("R_h", each, "lb", "Reaction of one"), half, 0.0)
    elif shared and at_end:
        yield Concentrated("a support", at_end, half, 0.0)


def _greatest_reaction(forces: Forces, is_near: Callable[[float], bool]) -> Term | None:
    """Among the supports whose distance from the nearer end `is_near`."""
    model = forces.model

    def counts(layout: Layout, support: float) -> bool:
        return is_near(min(support, layout.length - support))

    def effect(layout: Layout, beam: Solution) -> float:
        pairs = zip(layout.supports, beam.reactions, strict=True)
        return max((force for support, force in pairs if counts(layout, support)), default=0.0)

    supports = [(layout, support) for layout in model.layouts for support in layout.supports]
    counted = [counts(*each) for each in supports]
    if not any(counted):
        return None
    if all(counted):
        return forces.reaction
    if counted == [layout.near_an_end(support) for layout, support in supports]:
        found = forces.envelope["end_reaction"]
    else:
        found = model.envelope(model.sheet.for_stress, {"near": effect})["near"]
    return Term("R_e", found.value, "lb", "Reaction near an end", EXACT)


def check_web_under_loads(steel: Metal, crossing: Concentrated | None) -> None:
    """Yielding and crippling under point loads, wheels and crossing members (AISC 360 J10)."""
    page = steel.page
    member = steel.member
    fixed: list[Concentrated] = []
    wheels: list[Concentrated] = []
    if steel.model and isinstance(member, BeamMember):
        fixed, wheels = applied_loads(member, steel.model)
    if not (fixed or wheels or crossing):
        return
    if not (steel.webbed or steel.rectangular):
        page.leave_unchecked("local yielding and crippling under its concentrated loads.")
        return
    if _is_stiffened(steel, "loads") and (fixed or crossing):
        page.leave_unchecked("the stiffeners under its loads, and their welds.")
        # Wheels are checked all the same, since they roll between the stiffeners.
        fixed = []
        crossing = None
    reach = steel.depth.value
    loads = list(combinations(fixed, wheels, crossing, reach=reach, spread=fillet_depth(steel)))
    if not loads:
        return
    crippling = _report(steel, _try(steel, loads), at_supports=False)
    if not _is_stiffened(steel, "supports"):
        _compare_with_buckling(steel, loads, crippling)


def _compare_with_buckling(steel: Metal, loads: Sequence[Concentrated], verdict: Verdict) -> None:
    """A load that stands over a support presses the web from both flanges (AISC 360 J10.5)."""
    if steel.model is None or verdict.status not in ("pass", "marginal"):
        return
    half_depth = steel.depth.value / 2
    supports = [(each, support) for each in steel.model.layouts for support in each.supports]
    found = []
    for load in loads:
        distances = [
            min(support, layout.length - support)
            for layout, support in supports
            if any(abs(at - support) < half_depth for at in _places(steel, load, layout))
        ]
        if distances:
            at_end = _cripples_at_end(steel, max(min(distances), load.from_end))
            found.append(_Trial(load, load.force, buckling_load(steel, at_end=at_end)))
    worst = max(found, key=lambda trial: trial.ratio, default=None)
    if worst and worst.is_over:
        steel.page.value("web_buckling_load", "Allowable force through the web", worst.capacity)
        steel.page.object_to(
            verdict,
            "aisc_exceeded",
            f"Over a support, {worst.load.name} would pass straight through the web, at "
            f"{worst.ratio:.0%} of what {BUCKLING} allows against its buckling. Stiffeners at the "
            "supports would mend that.",
        )


def _places(steel: Metal, load: Concentrated, layout: Layout) -> Sequence[float]:
    """Where a load stands. One that can be anywhere is put over each support."""
    assert steel.model is not None
    crossing = steel.model.loading.crossing
    if load.at is not None and not load.rolls:
        return [load.at]
    if not load.rolls and crossing and crossing.offset is not None:
        return crossing.positions(layout.left + crossing.offset, layout)
    return layout.supports


def _is_stiffened(steel: Metal, where: str) -> bool:
    return getattr(steel.member, "stiffeners", None) in (where, "both")


def _yields_at_end(steel: Metal, from_end: float) -> bool:
    return from_end <= steel.depth.value + _SLACK


def _cripples_at_end(steel: Metal, from_end: float) -> bool:
    return from_end < steel.depth.value / 2 - _SLACK


def _try(steel: Metal, loads: Sequence[Concentrated]) -> tuple[list[_Trial], list[_Trial]]:
    """Each load against yielding, and against crippling."""
    allowed = steel.allowable("web")
    yielding = []
    crippling = []
    for load in loads:
        length = load.bearing
        at_end = _yields_at_end(steel, load.from_end)
        stress = yielding_stress(steel, load.force, length, at_end=at_end)
        yielding.append(_Trial(load, stress, allowed))
        capacity = crippling_load(steel, length, at_end=_cripples_at_end(steel, load.from_end))
        crippling.append(_Trial(load, load.force, capacity))
    return yielding, crippling


def _report(
    steel: Metal, trials: tuple[list[_Trial], list[_Trial]], *, at_supports: bool
) -> Verdict:
    """Records both checks, and returns that of crippling.

    A force on an assumed length can pass, but cannot fail: it raises a question instead.
    """
    yielding, crippling = trials
    doubtful = [trial for trial in (*yielding, *crippling) if trial.load.assumed and trial.is_over]
    doubtful.sort(key=lambda trial: -trial.ratio)
    for trial in doubtful:
        _ask(steel, trial, at_supports=at_supports)
    _check(steel, "yielding", yielding, yielding[0].capacity.clause, at_supports=at_supports)
    return _check(steel, "crippling", crippling, CRIPPLING, at_supports=at_supports)


def _check(
    steel: Metal, limit: str, trials: Sequence[_Trial], clause: str, *, at_supports: bool
) -> Verdict:
    ranked = sorted(trials, key=lambda trial: -trial.ratio)
    doubt = next((trial for trial in ranked if trial.load.assumed and trial.is_over), None)
    missing = _question(doubt, at_supports=at_supports) if doubt else ""
    if at_supports and ranked[0].load.assumed and not doubt:
        missing = "Give the bearing length at its supports."  # a usual seat is not the worst one
    worst = next((trial for trial in ranked if not (missing and trial.load.assumed)), None)
    load = (worst or ranked[0]).load
    name = f"web_{limit}" if at_supports else f"web_{limit}_under_load"
    label = f"Web {limit} {'at' if at_supports else 'under'} {load.name}"
    if worst is None:
        return steel.page.check(name, label, None, None, clause, missing=missing)
    note = ""
    if worst.is_over:
        remedy = "A thicker web" if load.rolls else "Stiffeners"
        note = f"{remedy} or a longer {'seat' if at_supports else 'bearing'} would mend it."
    return steel.page.check(
        name, label, worst.demand, worst.capacity, clause, missing=missing, note=note
    )


def _question(trial: _Trial, *, at_supports: bool) -> str:
    load = trial.load
    outcome = f"the web is at {trial.ratio:.2f} times what is allowed"
    if at_supports:
        return f"How long is its seat at each support? On {_USUAL_SEAT} in, {outcome}."
    if load.keys:
        return f"On what length does {load.name} bear? On a knife edge, {outcome}."
    return f"Is its web stiffened under {load.name}? With no known bearing length, {outcome}."


def _ask(steel: Metal, trial: _Trial, *, at_supports: bool) -> None:
    text = _question(trial, at_supports=at_supports)
    for key in trial.load.keys:
        steel.page.ask(key, text, {length: {key: length} for length in _LENGTHS_OFFERED})
    if not trial.load.keys:
        stiffeners = "both" if _is_stiffened(steel, "supports") else "loads"
        steel.page.ask("stiffeners", text, {"It is stiffened there": {"stiffeners": stiffeners}})

"""Whether a beam stays on its supports, under all its load and under parts of it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcs.engine.beam import Beam, LineLoad, Load, PointLoad, solve
from calcs.engine.layout import Layout
from calcs.engine.loads import CASES, CONCRETE, Combination
from calcs.engine.members.beams.analysis import Model
from calcs.engine.members.beams.forces import EXACT, Forces
from calcs.engine.page import Page, Verdict
from calcs.engine.steps import Term

STATICS = "Statics"
_HOLDING = Combination(("dead", "concrete"))
_BESIDE = 1e-4  # in


def check_stability(page: Page, forces: Forces) -> None:
    model = forces.model
    if model.plain:
        return
    uplift = forces.envelope["uplift"]
    if model.held_down:
        if uplift.value > 1e-6:
            pull = Term("T", uplift.value, "lb", "Greatest pull on a support", EXACT)
            page.value("max_uplift", "Pull on its hold-down", pull)
            page.leave_unchecked(f"what holds it down, against {uplift.value:,.0f} lb.")
        return
    if uplift.solution.lifted or uplift.solution.tips:
        page.warn("uplift", "It lifts off a support, and is checked without that support.")
    moments = [pair for layout in model.layouts for pair in _tipping_moments(model, layout)]
    if moments:
        over, back = max(moments, key=lambda pair: pair[0] / max(pair[1], 1e-9))
        tipping = Term("M_o", over / 12, "lb-ft", "Moment of all load on the overhang", STATICS)
        holding = Term(
            "M_r", back / 12, "lb-ft", "Moment of dead load and concrete inside", STATICS
        )
        note = "It would tip: hold it down, or shorten the overhang." if over > back else ""
        page.check("stability", "Tipping", tipping, holding, STATICS, band=False, note=note)


def _tipping_moments(model: Model, layout: Layout) -> Iterator[tuple[float, float]]:
    """About each outer support that has an overhang: what tips the beam, and what holds it."""
    loading, everything = model.loading, model.sheet.for_stress
    ends = ((layout.supports[0], -1, layout.left), (layout.supports[-1], 1, layout.right))
    for pivot, out, overhang in ends:
        if not overhang:
            continue
        tip = pivot + out * overhang
        over = _moment_beyond(loading.standing(layout, everything), pivot, out)
        over += max(
            (
                sum(
                    w.force * arm
                    for w in train
                    if 0 < (arm := overhang + out * (w.at - lead.at)) <= overhang
                )
                for train in loading.rolling(everything)
                for lead in train
            ),
            default=0.0,
        )
        back = _moment_beyond(loading.standing(layout, _HOLDING), pivot, -out)
        crossing = loading.crossing
        if crossing is None or crossing.offset is not None:
            yield over, back
            continue
        for mark in (tip, pivot, layout.length - tip):
            for nudge in (-_BESIDE, 0, _BESIDE):
                places = crossing.positions((mark + nudge) % crossing.spacing.value, layout)
                units: list[Load] = [PointLoad(at, 1.0) for at in places]
                yield (
                    over + loading.crossing_force(everything) * _moment_beyond(units, pivot, out),
                    back + loading.crossing_force(_HOLDING) * _moment_beyond(units, pivot, -out),
                )


def _moment_beyond(loads: Sequence[Load], pivot: float, out: int) -> float:
    moment = 0.0
    for load in _within(loads, *((pivot, 1e9) if out > 0 else (-1e9, pivot))):
        if isinstance(load, PointLoad):
            moment += load.force * abs(load.at - pivot)
        else:
            third = (load.end - load.start) / 3
            moment += load.first * 1.5 * third * abs(load.start + third - pivot)
            moment += load.last * 1.5 * third * abs(load.end - third - pivot)
    return moment


def _within(loads: Sequence[Load], start: float, end: float) -> Iterator[Load]:
    for load in loads:
        if isinstance(load, PointLoad):
            if start <= load.at <= end:
                yield load
        elif (b := min(end, load.end)) > (a := max(start, load.start)):
            slope = (load.last - load.first) / (load.end - load.start)
            yield LineLoad(a, b, *(load.first + slope * (x - load.start) for x in (a, b)))


def warn_of_patterns(page: Page, forces: Forces, bending: Verdict) -> None:
    """Spans filled one at a time, and live load off the overhangs. It changes no verdict."""
    model, found = forces.model, []
    for layout in model.layouts:
        beam = Beam(layout.length, layout.supports, model.stiffness, model.held_down)
        for name, loads in _patterns(model, layout):
            solution = solve(beam, loads)
            found.append((abs(solution.peak_moment.value) / 12, name))
            if solution.tips and "stability" not in {
                v.name for v in page.verdicts if v.status == "fail"
            }:
                page.warn("pattern_loading", f"It would tip with {name}.")
    moment, name = max(found, default=(0.0, ""))
    if moment <= forces.moment.value * 1.001:
        return
    label = f"Moment with {name} (advisory)"
    page.value("pattern_moment", label, Term("M_p", moment, "lb-ft", label, EXACT))
    if bending.ratio and (ratio := bending.ratio * moment / forces.moment.value) > 1:
        page.warn(
            "pattern_loading",
            f"With {name}, its moment is {moment:,.0f} lb-ft and bending is at {ratio:.0%}. "
            "Place the concrete evenly.",
        )


def _patterns(model: Model, layout: Layout) -> Iterator[tuple[str, list[Load]]]:
    """Wheels are left out, and crossing members of unknown place count as a uniform load."""
    loading, surcharge = model.loading, model.sheet.for_stress.surcharge

    def loads_of(*cases: str) -> list[Load]:
        combination = Combination(cases, surcharge)
        loads = loading.standing(layout, combination)
        if loading.crossing and loading.crossing.offset is None:
            smeared = loading.crossing_force(combination) / loading.crossing.spacing.value
            loads.append(LineLoad(0.0, layout.length, smeared, smeared))
        return loads

    placed = (*CONCRETE, "live")
    if not loading.has(placed) or (layout.regular and len(layout.spans) == 1):
        return
    moving = loads_of(*placed)
    staying = loads_of(*(case for case in CASES if case not in placed))
    first, last = layout.supports[0], layout.supports[-1]
    if layout.left or layout.right:
        inside = [*loads_of(*CONCRETE), *_within(loads_of("live"), first, last)]
        yield "no live load on the overhangs", staying + inside
    for number, (start, end) in enumerate(pairwise(layout.supports), start=1):
        yield f"only span {number} filled", [*staying, *_within(moving, start, end)]
        if number > 1 and end < layout.length:
            yield f"spans 1 to {number} filled", [*staying, *_within(moving, 0.0, end)]
        if start > 0 and end < last and not layout.regular:
            yield (
                f"spans {number} onward filled",
                [*staying, *_within(moving, start, layout.length)],
            )

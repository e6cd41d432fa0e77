"""Whether a beam stays on its supports under all its load."""

from collections.abc import Iterator, Sequence

from calcs.engine.beam import Load, PointLoad
from calcs.engine.layout import Layout
from calcs.engine.loads import Combination
from calcs.engine.members.beams.analysis import Model
from calcs.engine.members.beams.forces import EXACT, Forces
from calcs.engine.members.beams.loading import loads_between
from calcs.engine.members.beams.patterns import warn_of_patterns
from calcs.engine.page import Page
from calcs.engine.steps import Term

__all__ = ["STATICS", "check_stability", "warn_of_patterns"]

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
    for load in loads_between(loads, *((pivot, 1e9) if out > 0 else (-1e9, pivot))):
        if isinstance(load, PointLoad):
            moment += load.force * abs(load.at - pivot)
        else:
            third = (load.end - load.start) / 3
            moment += load.first * 1.5 * third * abs(load.start + third - pivot)
            moment += load.last * 1.5 * third * abs(load.end - third - pivot)
    return moment

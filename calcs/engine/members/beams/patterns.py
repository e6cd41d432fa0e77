"""A beam under part of its load, as while the concrete is being placed."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf
from typing import NamedTuple

from calcs.engine.beam import Beam, LineLoad, Load, solve
from calcs.engine.layout import Layout
from calcs.engine.loads import CASES, CONCRETE, Combination
from calcs.engine.members.beams.analysis import Model
from calcs.engine.members.beams.forces import EXACT, Forces
from calcs.engine.members.beams.loading import loads_between
from calcs.engine.page import Page, Verdict
from calcs.engine.steps import Term

_PLACED = (*CONCRETE, "live")
_CREW_INSIDE = "no live load on the overhangs"


class _Pattern(NamedTuple):
    """`moment` is in lb-ft. It `is_avoidable` where the order of the pour can prevent it."""

    name: str
    moment: float
    tips: bool
    is_avoidable: bool


def warn_of_patterns(
    page: Page, forces: Forces, bending: Verdict, unbraced: Term | None = None
) -> None:
    """Concrete placed unevenly, and live load off the overhangs, against bending and tipping.

    A pattern that the order of the pour can avoid binds the approval. One that tips the beam, or
    that no order avoids, is an exception. `unbraced` is what a flange with no bracing allows.
    """
    model = forces.model
    has_tips = any(layout.left or layout.right for layout in model.layouts)
    if not (model.loading.has(_PLACED) and (page.sheet.worked or has_tips or _is_dry(model))):
        return
    found = [each for layout in model.layouts for each in _under_patterns(forces, layout)]
    stability = next((each for each in page.verdicts if each.name == "stability"), None)
    if stability and stability.status == "pass":
        for pattern in (each for each in found if each.tips):
            _report(page, stability, pattern, f"It would tip with {pattern.name}.")
    worst = max(found, key=lambda each: each.moment, default=None)
    if worst is None or worst.moment <= forces.moment.value * 1.001:
        return
    label = f"Moment with {worst.name}"
    page.value("pattern_moment", label, Term("M_p", worst.moment, "lb-ft", label, EXACT))
    if not (bending.demand and bending.capacity and forces.moment.value):
        return
    allowed = min(bending.capacity.value, unbraced.value if unbraced else inf)
    per_moment = bending.demand.value / allowed / forces.moment.value
    over = [
        each for each in found if each.moment > max(1 / per_moment, forces.moment.value * 1.001)
    ]
    for avoidable in (True, False):
        if alike := [each for each in over if each.is_avoidable == avoidable]:
            each = max(alike, key=lambda each: each.moment)
            message = (
                f"With {each.name}, its moment is {each.moment:,.0f} lb-ft and bending is at "
                f"{each.moment * per_moment:.0%}."
            )
            _report(page, bending, each._replace(tips=False), message)


def _report(page: Page, verdict: Verdict, pattern: _Pattern, message: str) -> None:
    if pattern.tips or not pattern.is_avoidable:
        page.object_to(verdict, "partial_load", message)
        message = "Part of its load is worse for it than all of it."
    page.warn("pattern_loading", message)
    if pattern.is_avoidable:
        page.bind(
            f"Place the concrete over {page.name} evenly, to a written sequence, and never with "
            f"{pattern.name}."
        )


def _is_dry(model: Model) -> bool:
    """With no concrete on it, what moves is the crew, whom no sequence controls."""
    return not model.loading.has(CONCRETE)


def _under_patterns(forces: Forces, layout: Layout) -> Iterator[_Pattern]:
    """What wheels and point loads of unknown position add under full load, they add to each."""
    model = forces.model
    beam = Beam(layout.length, layout.supports, model.stiffness, model.held_down)
    patterns = list(_patterns(model, layout))
    if not patterns:
        return
    standing = abs(solve(beam, _loads_of(model, layout, *CASES)).peak_moment.value)
    moving = max(forces.envelope.on(layout, "moment").value - standing, 0.0)
    for name, loads in patterns:
        solution = solve(beam, loads)
        moment = (abs(solution.peak_moment.value) + moving) / 12
        yield _Pattern(name, moment, solution.tips, name != _CREW_INSIDE and not _is_dry(model))


def _loads_of(model: Model, layout: Layout, *cases: str) -> list[Load]:
    """Wheels are left out, and crossing members of unknown position count as a uniform load."""
    loading, combination = model.loading, Combination(cases, model.sheet.for_stress.surcharge)
    loads = loading.standing(layout, combination)
    if loading.crossing and loading.crossing.offset is None:
        smeared = loading.crossing_force(combination) / loading.crossing.spacing.value
        loads.append(LineLoad(0.0, layout.length, smeared, smeared))
    return loads


def _patterns(model: Model, layout: Layout) -> Iterator[tuple[str, list[Load]]]:
    if layout.regular and len(layout.spans) == 1:
        return
    placed = _loads_of(model, layout, *_PLACED)
    staying = _loads_of(model, layout, *(case for case in CASES if case not in _PLACED))
    first, last = layout.supports[0], layout.supports[-1]
    if layout.left or layout.right:
        crew = loads_between(_loads_of(model, layout, "live"), first, last)
        yield _CREW_INSIDE, [*staying, *_loads_of(model, layout, *CONCRETE), *crew]
    filled = {}
    for number, (start, end) in enumerate(pairwise(layout.supports), start=1):
        filled[f"only span {number} filled"] = start, end
        if (number > 1 or layout.left) and end < layout.length:
            filled[f"the pour stopped at the end of span {number}"] = 0.0, end
        if start > 0 and (end < last or layout.right) and not layout.regular:
            filled[f"only span {number} onward filled"] = start, layout.length
    if layout.left and not model.loading.fills_at_once:
        filled["only the left overhang filled"] = 0.0, first
    if layout.right and not model.loading.fills_at_once:
        filled["only the right overhang filled"] = last, layout.length
    for name, (start, end) in filled.items():
        yield name, [*staying, *loads_between(placed, start, end)]

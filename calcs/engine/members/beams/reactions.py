"""What a beam hands to the member below it."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

from calcs.engine.beam import PointLoad
from calcs.engine.loads import CASES, ByCase, Combination, case_term
from calcs.engine.members.beams.analysis import Effect, Model, reaction_length
from calcs.engine.members.beams.forces import EXACT, Forces
from calcs.engine.members.beams.loading import Loading
from calcs.engine.steps import Expression, Term, greatest, total

_REACTION: dict[str, Effect] = {"reaction": lambda _, beam: max(beam.reactions)}


def support_force(forces: Forces, spacing: float | None) -> Term:
    """The solved reaction or, if greater, what a support takes with the next length on it too."""
    if spacing is None:
        return forces.reaction
    stress, loading = forces.model.sheet.for_stress, forces.model.loading
    length = Term("s_s", spacing, "in", "Spacing of its supports")
    shared: Expression = forces.load * length / 12
    if not loading.only_uniform:
        extra = sum(
            stress.factor(case) * force
            for case, force in extra_reactions(forces.model, spacing).items()
        )
        shared = shared + Term("R_x", extra, "lb", "Reaction of its other loads", EXACT)
    if shared.value <= forces.reaction.value * (1 + 1e-9):
        return forces.reaction
    label = "Load on a support, with the next length of beam resting there too"
    return Term("R_s", greatest(forces.reaction, shared), "lb", label)


def crossing_forces(forces: Forces, spacing: float | None, *, solved: bool = False) -> ByCase:
    """On a beam below, by case: the line load over one spacing, as the manual takes it.

    With `solved`, it is no less than the worst support's true share.
    """
    model = forces.model
    if spacing is None:
        length = Term(
            "l_t", reaction_length(model.layouts), "in", "Length on the worst support", EXACT
        )
    else:
        tributary = max(spacing, *(layout.tributary for layout in model.layouts))
        if solved:
            tributary = max(tributary, reaction_length(model.layouts))
        length = Term("l_t", tributary, "in", "Length that one support carries")
    extras = extra_reactions(model, spacing)
    handed = {}
    for case in CASES:
        parts = [model.loading.uniform[case] * length / 12] if case in model.loading.uniform else []
        if extras.get(case):
            parts.append(case_term("R", case, extras[case], "lb", "reaction of other loads", EXACT))
        if parts:
            handed[case] = case_term("P", case, total(parts), "lb", "handed down")
    return handed


def extra_reactions(model: Model, spacing: float | None) -> dict[str, float]:
    """By case, the greatest reaction of every load but the uniform one."""
    loading = model.loading
    if loading.only_uniform:
        return {}
    extras, found = Loading(loading.fixed, loading.crossing, loading.wheels), {}
    for case in (case for case in CASES if extras.has((case,))):
        alone = Combination((case,))
        solved = _greatest_reaction(model, extras, case)
        found[case] = max(solved, _from_both_sides(extras, alone, spacing)) if spacing else solved
    return found


def _greatest_reaction(model: Model, loading: Loading, case: str) -> float:
    alone, scale = Combination((case,)), 1.0
    has_others = Loading(loading.fixed, None, loading.wheels).has((case,))
    if loading.crossing and not has_others:
        # One search, for members of unit weight, then serves every case and every size of beam.
        scale = loading.crossing_force(alone)
        unit = {case: Term("Q", 1.0, "lb", "Unit load")}
        loading = Loading(crossing=replace(loading.crossing, forces=unit))
    # Other load may or may not hold the beam on its supports, so both are tried.
    models = (
        Model(model.sheet, model.layouts, loading, 1.0, held) for held in {True, model.held_down}
    )
    return scale * max(
        each.envelope(alone, _REACTION, lifting=True, alike=())["reaction"].value for each in models
    )


def _from_both_sides(loading: Loading, combination: Combination, spacing: float) -> float:
    """On a support between two simple spans."""
    force = max(
        (_over_support(train, spacing) for train in loading.rolling(combination)), default=0.0
    )
    if crossing := loading.crossing:
        pitch, each = crossing.spacing.value, loading.crossing_force(combination)
        reach = ceil(spacing / pitch)
        near = sum(max(0.0, 1 - abs(i) * pitch / spacing) for i in range(-reach, reach + 1))
        force += each * (near if crossing.offset is None else spacing / pitch)
    return force


def _over_support(wheels: Sequence[PointLoad], spacing: float) -> float:
    return max(
        sum(wheel.force * max(0.0, 1 - abs(wheel.at - over.at) / spacing) for wheel in wheels)
        for over in wheels
    )

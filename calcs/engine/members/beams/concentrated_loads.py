"""The concentrated forces on a beam, alone and where they can stand together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.loads import CONCRETE
from calcs.engine.members.beams.analysis import Model
from calcs.engine.members.beams.loading import Point
from calcs.engine.steps import Expression, Term, figure, greatest, total

_SLACK = 1e-6  # in


@dataclass(frozen=True)
class Concentrated:
    """A force on a length of flange, `from_end` inches from the nearer end of the beam.

    With no `length` it is taken on none, and `keys` are those that would give one. It stands `at`
    a place, or anywhere. An assembly's `own` load already holds the member above.
    """

    name: str
    force: Term
    length: Term | None
    from_end: float
    keys: tuple[str, ...] = ()
    at: float | None = None
    rolls: bool = False
    own: bool = False
    assumed: bool = False  # some or all of its length is not known

    @property
    def bearing(self) -> Term:
        return self.length or Term("l_b", 0, "in", "Bearing length, not given")


def applied_loads(
    member: BeamMember, model: Model
) -> tuple[list[Concentrated], list[Concentrated]]:
    """The point loads from left to right, and the wheels. A wheel is `at` its place in line."""
    loading = model.loading
    unclaimed = {index: load for index, load in enumerate(member.loads) if load.point}
    fixed = []
    # The design's loads are added after the assembly's own, so they are matched from the last.
    for point in reversed(loading.fixed):
        if isinstance(point, Point) and point.force:
            same = (index for index, load in unclaimed.items() if load.point == point.force)
            index = max(same, default=-1)
            unclaimed.pop(index, None)
            name = f"the load at {figure(point.at)} in"
            from_end = min(min(point.at, each.length - point.at) for each in model.layouts)
            force = _for_stress(model, point.case, point.force)
            fixed.append(_applied(member, index, name, force, max(from_end, 0.0), point.at))
    fixed.sort(key=lambda load: load.at or 0.0)
    wheels = []
    if loading.wheels:
        index = next((index for index, load in enumerate(member.loads) if load.wheels), -1)
        for wheel in loading.wheels.loads:
            force = _for_stress(model, loading.wheels.case, wheel.force)
            wheels.append(_applied(member, index, "a wheel", force, 0.0, wheel.at, rolls=True))
    return fixed, wheels


def _for_stress(model: Model, case: str, force: float) -> Term:
    surcharge = model.sheet.for_stress.surcharge
    if surcharge and case in CONCRETE:
        placed = Term("P_c", force, "lb", "Concentrated load of concrete")
        return Term("P", surcharge * placed, "lb", "Concentrated load for stress")
    return Term("P", force, "lb", "Concentrated load")


def _applied(
    member: BeamMember,
    index: int,
    name: str,
    force: Term,
    from_end: float,
    at: float,
    *,
    rolls: bool = False,
) -> Concentrated:
    """`index` is that of the design's load, or -1 for one of the assembly's own."""
    load = Concentrated(name, force, None, from_end, at=at, rolls=rolls)
    if index < 0:
        return replace(load, own=True, assumed=True)
    stated = member.loads[index].bearing_length
    if stated is None:
        return replace(load, keys=(f"loads.{index}.bearing_length",), assumed=True)
    return replace(load, length=Term("l_b", stated, "in", "Bearing length of the load"))


def crossing_load(name: str, force: float, width: Term | None, model: Model) -> Concentrated:
    """One of the members that cross a beam. It is near an end on an overhang, or as placed."""
    crossing = model.loading.crossing or model.loading.spread
    from_end = inf
    for layout in model.layouts:
        places = list(crossing.reach if crossing and crossing.reach else (0.0, layout.length))
        is_placed = False
        if crossing and crossing.offset is not None:
            places = crossing.positions(layout.left + crossing.offset, layout) or places
            is_placed = True
        if layout.left or is_placed:
            from_end = min(from_end, places[0])
        if layout.right or is_placed:
            from_end = min(from_end, layout.length - places[-1])
    reaction = Term("Q", force, "lb", f"Reaction of {name}")
    return Concentrated(name, reaction, width, from_end, assumed=width is None)


def combinations(
    fixed: Sequence[Concentrated],
    wheels: Sequence[Concentrated],
    crossing: Concentrated | None,
    *,
    reach: float,
    spread: Term | None,
) -> Iterator[Concentrated]:
    """Each load alone, and with those that can stand within `reach` of it.

    Each also bears on a length `spread` beyond its own, at the depth where its stress is checked.
    """
    heaviest_wheel = sorted(wheels, key=lambda wheel: wheel.force.value)[-1:]
    above = [crossing] if crossing else []
    yield from above
    for group in (*_neighbors(fixed, reach), *_neighbors(wheels, reach)):
        rolling = [] if group[0].rolls else heaviest_wheel
        resting = [] if any(load.own for load in group) else above
        yield _together(group, [], spread)
        if rolling and resting:
            yield _together(group, resting, spread)
        if rolling or resting:
            yield _together(group, [*rolling, *resting], spread)


def _neighbors(loads: Sequence[Concentrated], reach: float) -> Iterator[Sequence[Concentrated]]:
    """Each run of loads that is no longer than `reach`."""
    for first in range(len(loads)):
        for last in range(first, len(loads)):
            if _extent(loads[first : last + 1]) > reach + _SLACK:
                break
            yield loads[first : last + 1]


def _extent(group: Sequence[Concentrated]) -> float:
    return (group[-1].at or 0.0) - (group[0].at or 0.0)


def _together(
    group: Sequence[Concentrated], moving: Sequence[Concentrated], spread: Term | None
) -> Concentrated:
    """One force for a run of loads and the `moving` ones that can come to stand on it."""
    loads = [*group, *moving]
    if len(loads) == 1:
        return loads[0]
    forces = [
        Term(f"F_{number}", load.force.value, "lb", f"Force of {load.name}")
        for number, load in enumerate(loads, start=1)
    ]
    force = Term("P", total(forces), "lb", "Loads that stand together")
    length = _common_length(loads, forces, force, spread)
    if (extent := _extent(group)) > _SLACK:
        length = length + Term("a", extent, "in", "From the first of them to the last")
    return Concentrated(
        name=" with ".join(dict.fromkeys(load.name for load in loads)),
        force=force,
        length=Term("l_b", length, "in", "Bearing length of them all"),
        from_end=min(load.from_end for load in group),
        keys=tuple(dict.fromkeys(key for load in loads for key in load.keys)),
        at=group[0].at,
        rolls=group[0].rolls,
        assumed=any(load.assumed for load in loads),
    )


def _common_length(
    loads: Sequence[Concentrated], forces: Sequence[Term], force: Term, spread: Term | None
) -> Expression:
    """The length on which the sum gives the stress that the loads add up to, each on its own."""
    if len({load.bearing.value for load in loads}) == 1:
        return Term("l_1", loads[0].bearing.value, "in", "Bearing length of each")
    intensities = []
    for number, (load, part) in enumerate(zip(loads, forces, strict=True), start=1):
        own = Term(f"l_{number}", load.bearing.value, "in", f"Bearing length of {load.name}")
        intensities.append(part / (own + spread if spread else own))
    length = force / total(intensities)
    return greatest(length - spread, 0) if spread else length

"""The loads, shear, moment and deflection to draw for a beam."""

from calcs.engine.beam import PointLoad, Solution
from calcs.engine.members.beams.forces import Forces
from calcs.engine.result import BeamDiagram, Curve, DrawnLoad


def diagram_of(forces: Forces, deflected: Solution | None) -> BeamDiagram:
    """With loads placed for the greatest moment. `deflected` is None where that is not known."""
    model, solution = forces.model, forces.envelope["moment"].solution
    sums: dict[tuple[float, float], tuple[float, float]] = {}
    for load in solution.loads:
        if isinstance(load, PointLoad):
            place, size = (load.at, load.at), (load.force, load.force)
        else:
            place, size = (load.start, load.end), (load.first * 12, load.last * 12)
        before = sums.get(place, (0.0, 0.0))
        sums[place] = before[0] + size[0], before[1] + size[1]
    crossing = model.loading.crossing
    moves = model.loading.wheels or (crossing and crossing.offset is None)
    return BeamDiagram(
        length=solution.beam.length,
        supports=solution.beam.supports,
        reactions=solution.reactions,
        loads=tuple(DrawnLoad(*place, *size) for place, size in sums.items() if any(size)),
        shear=solution.curve("shear"),
        moment=solution.curve("moment"),
        deflection=deflected.curve("deflection") if deflected else Curve((), ()),
        note="Loads are placed for the greatest moment, and anew for deflection." if moves else "",
    )

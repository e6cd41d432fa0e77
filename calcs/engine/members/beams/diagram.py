"""The loads, shear, moment and deflection to draw for a beam."""

from calcs.engine.beam import PointLoad, Solution
from calcs.engine.loads import CASES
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
    notes = [
        "Loads are placed for the greatest moment, and anew for deflection."
    ] * model.loading.moves
    left_out = [
        name.lower()
        for case, (_, name) in CASES.items()
        if case not in model.sheet.for_deflection.cases and model.loading.has((case,))
    ]
    if deflected and left_out:
        notes.append(f"Deflection leaves out {' and '.join(left_out)}.")
    return BeamDiagram(
        length=solution.beam.length,
        supports=solution.beam.supports,
        reactions=solution.reactions,
        loads=tuple(DrawnLoad(*place, *size) for place, size in sums.items() if any(size)),
        shear=solution.curve("shear"),
        moment=solution.curve("moment"),
        deflection=deflected.curve("deflection") if deflected else Curve((), ()),
        note=" ".join(notes),
    )

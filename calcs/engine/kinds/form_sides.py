"""Which members of a form run across the face of the concrete, and how far they can reach."""

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Design, Form
from calcs.engine.inputs.sections import depth_of
from calcs.engine.layout import Side

_PAST_THE_FORM = 4  # in at each end, for the sheathing and a corner bolt


def walers_of(design: Design) -> int | None:
    """The index of the level beams: those behind the studs, or the only ones."""
    beams = [index for index, member in enumerate(design.members) if member.type == "beam"]
    return beams[:2][-1] if beams else None


def side_of(design: Design, index: int) -> Side | None:
    """For the sheathing and the walers of a pour whose plan size is stated."""
    walers = walers_of(design)
    if not (isinstance(design, Form) and design.pour.plan_size) or walers is None:
        return None
    plan, members = 12 * design.pour.plan_size, design.members
    beams = [each for each in members[: walers + 1] if isinstance(each, BeamMember)]
    if index == walers:
        return Side(plan, 2 * (sum(depth_of(each.size) for each in beams) + _PAST_THE_FORM))
    runs_up = len(beams) == 1 and (beams[0].span or beams[0].spans == (1,))  # straight on yokes
    return Side(plan) if members[index].type == "sheathing" and not runs_up else None

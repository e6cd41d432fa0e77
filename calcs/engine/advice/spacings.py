"""Changing a spacing, and the closer spacings at which a design could lose by it."""

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.inputs.members import Support
from calcs.engine.kinds.form_sides import side_of
from calcs.engine.layout import layouts_of, spacing_below

_CLOSEST_IN_A_FORM = 6  # in
_CLOSEST = 12  # in, for anything level that is not a joist
# Members to a span at which, as point loads, they put most on a support. From 3 they are spread.
_WORST_COUNTS = (1.41, 2.45, 2.98)


def respaced(design: Design, lever: int, spacing: float) -> dict[str, str | bool]:
    """A span that only repeats this spacing moves with it, and so do the supports under each."""
    members, text = design.members, f"{spacing:.6g} in"
    before = getattr(members[lever], "spacing", None)
    changes: dict[str, str | bool] = {f"members.{lever}.spacing": text}
    above = getattr(members[lever - 1], "span", None) if lever else None
    if getattr(above, "lengths", (above,)) == (before,) and not getattr(above, "listed", False):
        changes[f"members.{lever - 1}.span"] = text
    if members[lever].type not in ("beam", "rated_joist"):
        for index, member in enumerate(members[lever + 1 :], start=lever + 1):
            if not isinstance(member, Support):
                break
            if member.spacing == before:
                changes[f"members.{index}.spacing"] = text
    return changes


def closest_spacing(design: Design, lever: int) -> float:
    """Under this, nobody would build it."""
    is_joist = design.kind != "members" and design.members[_spanning(design, lever)].type != "beam"
    is_sheet = design.members[lever].type == "sheathing"
    return _CLOSEST_IN_A_FORM if is_joist or is_sheet or design.kind in FORMS else _CLOSEST


def closer_spacings(design: Design, lever: int, spacing: float) -> list[float] | None:
    """Where a ratio can peak as the spacing closes. None where nothing closer can be promised.

    In a design of separate members, `spacing` is the span of the member at `lever`.
    """
    members, is_alone = design.members, design.kind == "members"
    spanning = lever if is_alone else _spanning(design, lever)
    near = members[lever : lever + 1] if is_alone else members[max(spanning - 1, 0) : lever + 1]
    if any(_has_placed_loads(each) for each in near if isinstance(each, BeamMember)):
        return None
    closest = closest_spacing(design, lever)
    if spacing <= closest:
        return None
    peaks = [float(closest)]
    beam = members[spanning]
    if isinstance(beam, BeamMember):
        # Two spans of one piece load their middle support more than two pieces do.
        side = side_of(design, spanning)
        room = (beam.length and beam.length - sum(beam.overhangs), side and side.reach)
        peaks += [each / 2 for each in room if each]
        if not is_alone and spanning and (pitch := getattr(members[spanning - 1], "spacing", 0)):
            peaks.append(_WORST_COUNTS[-1] * pitch)
    below = next((i for i in range(lever + 1, len(members)) if members[i].type == "beam"), None)
    if not is_alone and below is not None and isinstance(under := members[below], BeamMember):
        for layout in layouts_of(under, spacing_below(members, below))[:1]:
            peaks += [min(layout.spans) / count for count in _WORST_COUNTS]
    return sorted((each for each in peaks if closest <= each < spacing), reverse=True)


def _spanning(design: Design, lever: int) -> int:
    """The member whose span this spacing is."""
    before = range(lever - 1, -1, -1)
    return next((i for i in before if not isinstance(design.members[i], Support)), lever)


def _has_placed_loads(beam: BeamMember) -> bool:
    return beam.offset is not None or any(load.at or load.start or load.end for load in beam.loads)

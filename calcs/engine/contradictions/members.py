"""Members that overlap, or that do not reach what holds them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.members import (
    Bracket,
    Nails,
    Pad,
    Pile,
    RatedJoist,
    RatedPanel,
    Support,
    ThroughBar,
)
from calcs.engine.inputs.sections import Framed, Member, depth_of, width_of
from calcs.engine.layout import spacing_below
from calcs.engine.quantities import feet_inches
from materials.catalog import Shape

_SLACK = 0.13  # in, for a dimension that was rounded
_SEAT = 4  # in, the width of a support that does not state one


def between_members(design: Design) -> Iterator[tuple[int, str]]:
    members = design.members
    for index, member in enumerate(members):
        found = list(_on_its_own(member))
        if design.kind != "members":
            found += _short_span(members, index)
            found += _overlap(members, index)
            found += _spaced_unlike(design, index)
            found += _against_the_column(members, index)
        yield from ((index, message) for message in found)


def _spans(member: Member) -> tuple[float, ...]:
    if isinstance(member, BeamMember):
        return member.span.lengths if member.span else ()
    return (member.span,) if isinstance(member, RatedPanel | RatedJoist) and member.span else ()


def _sides(member: Member) -> tuple[float, float]:
    """The least and the most room that it can take along its spacing. Zero if not known."""
    if isinstance(member, BeamMember):
        return width_of(member.size), width_of(member.size)
    if isinstance(member, Pad):
        sides = member.length, member.width
    elif isinstance(member, Pile) and not isinstance(member.size, Shape):
        sides = member.size, member.size
    elif isinstance(member, Framed | Pile):
        assert not isinstance(member.size, float)
        sides = width_of(member.size), depth_of(member.size)
    else:
        return 0.0, 0.0
    return min(sides), max(sides)


def _seat(member: Member) -> float:
    """The length of it that is stated to rest on each support."""
    if not isinstance(member, BeamMember):
        return 0.0
    return max(member.plate.length if member.plate else 0.0, member.bearing_length or 0.0)


def _on_its_own(member: Member) -> Iterator[str]:
    if (spans := _spans(member)) and _seat(member) > min(spans) + _SLACK:
        yield "Its bearings are longer than its span, so they overlap."
    if isinstance(member, Nails) and (member.penetration or 0) > member.size.length - _SLACK:
        yield "The whole nail is stated to be in one piece, so it fastens nothing."
    if isinstance(member, ThroughBar) and member.pipe_diameter < member.diameter:
        yield "The bar is thicker than the pipe that it passes through."


def _against_the_column(members: Sequence[Member], index: int) -> Iterator[str]:
    bar, beam = members[index], members[index - 1]
    if not (index and isinstance(bar, ThroughBar) and isinstance(beam, BeamMember)):
        return
    if bar.arm < (half := width_of(beam.size) / 2) - _SLACK:
        yield f"Its arm is {bar.arm:g} in, but the middle of {beam.name} is {half:.3g} in out."


def _short_span(members: Sequence[Member], index: int) -> Iterator[str]:
    """A span may be the clear one, but no shorter."""
    spacing, spans = spacing_below(members, index), _spans(members[index])
    if not (spacing and spans):
        return
    clear = spacing - (_sides(members[index + 1])[1] or _seat(members[index]) or _SEAT)
    if max(spans) < clear - _SLACK:
        yield (
            f"Its span of {feet_inches(max(spans))} is short of the {feet_inches(clear)} clear "
            f"between supports that stand {feet_inches(spacing)} apart."
        )


def _overlap(members: Sequence[Member], index: int) -> Iterator[str]:
    member = members[index]
    narrow, wide = _sides(member)
    pitches = _pitches(members, index)
    if pitches and narrow > min(pitches) + _SLACK:
        yield f"Each is {narrow:g} in wide, so at {feet_inches(min(pitches))} apart they overlap."
    elif isinstance(member, Pad) and len(pitches) > 1 and wide > max(pitches) + _SLACK:
        yield f"Each is {wide:g} in long, so at {feet_inches(max(pitches))} apart they overlap."
    spacing = spacing_below(members, index)
    if spacing and not _spans(member) and _seat(member) > spacing + _SLACK:
        yield "Its bearings are longer than the spacing of its supports, so they overlap."


def _pitches(members: Sequence[Member], index: int) -> list[float]:
    """The distances to its neighbors. Supports stand in rows both ways."""
    member = members[index]
    own = getattr(member, "spacing", None)
    if isinstance(member, BeamMember):
        places = sorted(member.at or [line.at for line in member.lines if line.at is not None])
        return list(filter(None, (own, *(b - a for a, b in pairwise(places)))))
    beam = next((each for each in reversed(members[:index]) if isinstance(each, BeamMember)), None)
    if beam is None or not isinstance(member, Support):
        return []
    start = members.index(beam)
    along = own or spacing_below(members, start) or min(_spans(beam), default=None)
    shared = any(getattr(each, "carries", 1) > 1 for each in members[start : index + 1])
    return list(filter(None, (along, None if shared or beam.count else beam.spacing)))


def _spaced_unlike(design: Design, index: int) -> Iterator[str]:
    """A support stands under each of the ones that it holds, or some of them stand on nothing."""
    members, member = design.members, design.members[index]
    spacing = getattr(member, "spacing", None)
    above = members[index - 1] if index else None
    if not (spacing and isinstance(above, Support | Bracket)) or design.kind == "needle_beam":
        return
    earlier = [each for each in reversed(members[:index]) if getattr(each, "spacing", None)]
    held: list[Member] = [each for each in earlier[:1] if isinstance(each, Support | Bracket)]
    if not held:
        return
    # A sill under posts may run either way, so it may also follow the beams on top of them.
    held += [each for each in earlier if each.type == member.type == "beam"][:1]
    pitches = [getattr(each, "spacing", 0.0) for each in held]
    if all(abs(spacing - pitch) > _SLACK for pitch in pitches):
        yield (
            f"Its spacing is {feet_inches(spacing)}, but {held[0].name}, which it holds, stand "
            f"{feet_inches(pitches[0])} apart."
        )

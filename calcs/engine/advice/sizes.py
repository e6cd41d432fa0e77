"""The catalog sizes that are worth trying in place of one that falls short."""

from collections.abc import Iterator, Mapping

from calcs.engine.inputs.members import Sheathing
from calcs.engine.inputs.sections import Framed, Member
from materials.catalog import (
    Shape,
    TimberSize,
    find_shape,
    find_timber_size,
    panel_section,
    sizes_for,
)
from materials.catalog.reading import with_plies


def larger_sizes(member: Member, need: Mapping[str, float]) -> Iterator[str]:
    """Lightest first, passing over those that are plainly too weak or too limber."""
    if isinstance(member, Sheathing):
        now = panel_section(member.material, member.size, "strong").thickness
        sizes = sizes_for(member.material)
        yield from (s for s in sizes if panel_section(member.material, s, "strong").thickness > now)
        return
    assert isinstance(member, Framed)
    size, (modulus, inertia, area) = member.size, _properties(member.size)
    # With room to spare, since a new size also changes the allowable stress and the weight.
    strong, stiff = 0.75 * need.get("bending", 0), 0.9 * need.get("deflection", 0)
    for text in sizes_for(member.material):
        other = find_shape(text) if isinstance(size, Shape) else find_timber_size(text)
        if isinstance(size, Shape) and isinstance(other, Shape):
            families = {size.family, "W"} if size.family in ("W", "S", "HP") else {size.family}
            if other.family not in families:
                continue
        elif isinstance(size, TimberSize) and size.finish == "full_sawn":
            other = find_timber_size(text := f"{text} full sawn")
        new_modulus, new_inertia, new_area = _properties(other)
        if member.type == "beam" and (
            new_modulus < strong * modulus or new_inertia < stiff * inertia
        ):
            continue
        if new_area > area or (
            member.type == "beam" and (strong or stiff) and new_modulus > modulus
        ):
            yield with_plies(size.plies, text)


def _properties(size: TimberSize | Shape) -> tuple[float, float, float]:
    """Section modulus, inertia and area of one ply."""
    if isinstance(size, Shape):
        return size.Sx, size.Ix, size.area
    b, d = size.actual("table2")
    return b * d**2 / 6, b * d**3 / 12, b * d

"""Dimensions that are each possible, but that cannot be built together.

Each is an `inconsistent` warning, which an engineer must dispose of.
"""

from collections.abc import Iterator

from calcs.engine.contradictions.members import between_members
from calcs.engine.contradictions.whole import against_the_whole
from calcs.engine.inputs.designs import Design


def contradictions(design: Design) -> Iterator[tuple[int | None, str]]:
    """Each with the index of its member, or None for the design as a whole."""
    yield from between_members(design)
    yield from against_the_whole(design)

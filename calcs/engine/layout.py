"""Where a beam's supports are, in inches from its left end."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from math import ceil, floor

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.sections import Member

USUAL_SPANS = 3
LIP = 3  # in of concrete that the forms can carry past their last support
SHORT_BY = 0.01  # of a span, for a length that was rounded


@dataclass(frozen=True)
class Side:
    """The face of concrete that a member runs across, and how far past it the member can reach."""

    length: float
    beyond: float = 0.0

    @property
    def reach(self) -> float:
        return self.length + self.beyond

    def limit(self, counts: Sequence[int], span: float) -> tuple[int, ...]:
        """A side between one span and two has a third support, which may or may not help."""
        covered = within(counts, span, self.reach)
        if covered == (1,) and max(counts) > 1 and self.length > span * (1 + SHORT_BY):
            return 1, 2
        return covered


@dataclass(frozen=True)
class Layout:
    spans: tuple[float, ...]
    left: float = 0.0
    right: float = 0.0
    supports: tuple[float, ...] = field(init=False, compare=False)
    length: float = field(init=False, compare=False)
    equal: bool = field(init=False, compare=False)

    def __post_init__(self) -> None:
        supports = tuple(accumulate(self.spans, initial=self.left))
        object.__setattr__(self, "supports", supports)
        object.__setattr__(self, "length", supports[-1] + self.right)
        object.__setattr__(self, "equal", max(self.spans) <= min(self.spans) * (1 + 1e-6))

    @property
    def regular(self) -> bool:
        """Whether the manual's coefficients for uniform load apply."""
        return self.equal and not (self.left or self.right)

    @property
    def tributary(self) -> float:
        """The most length that one support takes, with the spans as simple ones."""
        first, last, simple = self.spans[0], self.spans[-1], len(self.spans) == 1
        left = ((first + self.left) ** 2 - simple * self.right**2) / (2 * first)
        right = ((last + self.right) ** 2 - simple * self.left**2) / (2 * last)
        return max(left, right, *((a + b) / 2 for a, b in pairwise(self.spans)))

    @property
    def unbraced(self) -> float:
        """With no bracing but the supports. A free end buckles like a span of twice its length."""
        return max(*self.spans, 2 * self.left, 2 * self.right)

    def near_an_end(self, support: float) -> bool:
        """Bearing within 3 in of an end earns no increase."""
        return min(support, self.length - support) < 3


def layouts_of(
    member: BeamMember,
    spacing: float | None,
    usual_spans: int = USUAL_SPANS,
    side: Side | None = None,
) -> tuple[Layout, ...]:
    """One for each span count to try, on supports at `spacing`. None if the span is not known.

    A beam is continuous over no more spans than its length, and the `side` it runs along, cover.
    """
    if member.span and member.span.listed:
        return (Layout(member.span.lengths, *member.overhangs),)
    span = member.span.lengths[0] if member.span else spacing
    if span is None:
        return ()
    counts = member.spans or (usual_spans,)
    if side:
        counts = side.limit(counts, span)
    if member.length:
        counts = within(counts, span, member.length - sum(member.overhangs))
    needed = spans_under_loads(member, span)
    fewest = min(needed, *member.spans or (usual_spans,))
    counts = tuple(sorted({max(count, fewest) for count in counts}))
    return tuple(Layout((span,) * count, *member.overhangs) for count in counts)


def within(counts: Sequence[int], span: float, length: float) -> tuple[int, ...]:
    """The counts, each cut to the whole spans that `length` covers."""
    covered = max(floor(length / span + SHORT_BY), 1)
    return tuple(sorted({min(count, covered) for count in counts}))


def spans_under_loads(member: BeamMember, span: float) -> int:
    """The fewest equal spans on which every stated position is on the member."""
    places = [place for load in member.loads for place in (load.at, load.end) if place]
    places += [load.start + 1e-3 for load in member.loads if load.start]
    return max(ceil((max(places, default=0.0) - sum(member.overhangs)) / span - 1e-9), 1)


def first_beam(members: Sequence[Member]) -> int | None:
    """The index of the studs or joists."""
    return next((i for i, each in enumerate(members) if each.type in ("beam", "rated_joist")), None)


def spacing_below(members: Sequence[Member | None], index: int) -> float | None:
    """That of the next member or, past posts and fittings that state none, of the next beam."""
    for member in members[index + 1 :]:
        spacing: float | None = getattr(member, "spacing", None)
        if spacing or member is None or member.type in ("beam", "rated_joist"):
            return spacing
    return None

"""A beam's moment, shear and reactions under the loads for stress."""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal, NamedTuple

from calcs.engine.beam import Beam, LineLoad, PointLoad, Solution, solve
from calcs.engine.beam.model import ROUNDING
from calcs.engine.layout import Layout
from calcs.engine.members.beams.analysis import Effect, Model, Worst
from calcs.engine.members.beams.influence import shear_share
from calcs.engine.steps import Term

FORMULAS = "MnDOT Figure 5-393-200-16"
EXACT = "Exact elastic analysis"


class SupportShear(NamedTuple):
    """The shear on one side of a support, in lb, and what a timber check may take off it.

    `uniform` is the part that (L - 2d) / L applies to. `nearby` is other spread load within d.
    `points` has, for each point load within d of the face, its part of the shear and its distance.
    """

    whole: float
    uniform: float
    nearby: float
    span: float
    depth: float
    points: tuple[tuple[float, float], ...] = ()

    @property
    def reduced(self) -> float:
        from_uniform = self.uniform * min(2 * self.depth / self.span, 1.0)
        from_points = sum(part * (1 - x / self.depth) for part, x in self.points)
        return self.whole - from_uniform - self.nearby - from_points


class Forces:
    """`depth` is given for timber, whose shear is taken away from the supports.

    `face` is how far the face of a support is from its center.
    """

    def __init__(self, model: Model, depth: float | None, face: float = 0.0) -> None:
        self.model, self.depth, self.face = model, depth, face
        stress = model.sheet.for_stress
        self.intensity = model.loading.intensity(stress)
        self._unit_shears: dict[Layout, Solution] = {}
        effects: dict[str, Effect] = {
            "moment": lambda _, beam: abs(beam.peak_moment.value),
            "shear": lambda _, beam: abs(beam.peak_shear.value),
            "reaction": lambda _, beam: max(beam.reactions),
            "end_reaction": _end_reaction,
        }
        if depth:
            effects["timber_shear"] = lambda layout, beam: self.support_shear(layout, beam).reduced
        if depth and self.intensity:
            effects["shear_at_d"] = lambda layout, beam: (
                self.support_shear(layout, beam, by_ratio=False).reduced
            )
        if not model.plain:
            effects["uplift"] = _uplift
        self.envelope = model.envelope(
            stress,
            effects,
            kink=face + depth if depth else 0.0,
            alike=(depth, face, self.intensity),
        )
        # With no uniform load, the manual's (L - 2d) / L has nothing to act on.
        self.at_d = "shear_at_d" if self.intensity else "timber_shear"
        self.load = Term("w", stress.of(model.loading.uniform), "plf", "Uniform load for stress")
        self.by_formula = model.plain and self.intensity > 0

    @cached_property
    def span(self) -> Term:
        longest = max(span for layout in self.model.layouts for span in layout.spans)
        equal = all(layout.equal for layout in self.model.layouts)
        return Term("L", longest, "in", "Span" if equal else "Longest span")

    def coefficient(self, symbol: str, name: str, found: Worst, unit_value: float) -> Term:
        count = len(found.layout.spans)
        label = f"{name} coefficient, {count} span{'s' * (count > 1)}"
        return Term(symbol, found.value / unit_value, "", label, FORMULAS)

    @cached_property
    def moment(self) -> Term:
        found = self.envelope["moment"]
        if not self.by_formula:
            return Term("M", found.value / 12, "lb-ft", "Greatest moment", EXACT)
        k = self.coefficient("k_M", "Moment", found, self.intensity * self.span.value**2)
        return Term(
            "M", k * self.load * (self.span / 12) ** 2, "lb-ft", "Greatest moment", FORMULAS
        )

    @cached_property
    def shear(self) -> Term:
        return self._force("V", "shear")

    @cached_property
    def reaction(self) -> Term:
        return self._force("R", "reaction")

    def _force(self, symbol: str, name: str) -> Term:
        found, label = self.envelope[name], f"Greatest {name}"
        if not self.by_formula:
            return Term(symbol, found.value, "lb", label, EXACT)
        k = self.coefficient(f"k_{symbol}", name.title(), found, self.intensity * self.span.value)
        return Term(symbol, k * self.load * self.span / 12, "lb", label, FORMULAS)

    def support_shear(
        self, layout: Layout, beam: Solution, *, by_ratio: bool = True
    ) -> SupportShear:
        """The worst, by the manual's (L - 2d) / L where that applies, or else at d."""
        by_ratio = by_ratio and layout.equal and not beam.lifted and self.intensity > 0
        sides = (self._beside(layout, beam, *side, by_ratio) for side in _sides(layout, beam))
        return max(sides, key=lambda each: each.reduced)

    def shear_under_crossing_members(self) -> SupportShear | None:
        """The worst with members that were spread as a uniform load put back as point loads.

        By NDS 3.4.3.1 a member counts most where it is d from the face, so one is put there.
        """
        crossing, found = self.model.loading.spread, []
        if crossing is None or self.depth is None:
            return None
        pitch = crossing.spacing.value
        force = self.model.sheet.for_stress.of(crossing.forces).value
        for layout in self.model.layouts:
            solved = self.envelope.on(layout, self.at_d).solution
            start, end = crossing.reach or (0.0, layout.length)
            others = [*solved.loads, LineLoad(start, end, -force / pitch, -force / pitch)]
            for index, sign in _sides(layout, solved):
                if self.model.plain and sign < 0:
                    continue  # the mirror image of a side that is tried
                worst = layout.supports[index] + sign * (self.face + self.depth)
                places = crossing.positions(worst % pitch, layout)
                beam = solve(solved.beam, [*others, *(PointLoad(at, force) for at in places)])
                self.model.sheet.effort += 1
                if index not in beam.lifted:
                    found.append(self._beside(layout, beam, index, sign, by_ratio=False))
        return max(found, key=lambda each: each.reduced, default=None)

    def _beside(
        self, layout: Layout, beam: Solution, index: int, sign: int, by_ratio: bool
    ) -> SupportShear:
        """On the left of a support where `sign` is -1, and on its right where it is 1."""
        assert self.depth is not None
        depth, x, bay = self.depth, layout.supports[index], index + (sign > 0)
        side: Literal["left", "right"] = "right" if sign > 0 else "left"
        length = (layout.left, *layout.spans, layout.right)[bay]
        reach = sorted((x, x + sign * min(depth, length)))
        uniform, nearby, points = 0.0, 0.0, []
        slack = ROUNDING * layout.length
        zone = min(self.face + depth - slack, length + slack * (bay in (0, len(layout.supports))))
        for load in beam.loads:
            if isinstance(load, LineLoad):
                nearby += _load_between(load, *reach)
            elif slack < (away := sign * (load.at - x)) < zone:
                touching = tuple(s for i, s in enumerate(layout.supports) if i not in beam.lifted)
                part = load.force * shear_share(touching, touching.index(x), load.at)
                points.append((part, max(away - self.face, 0.0)))
        if by_ratio and 0 < bay <= len(layout.spans):
            unit = self._under_unit_load(layout).shear_at(x, side)
            uniform = max(sign * unit * self.intensity, 0.0)
            nearby = max(nearby - self.intensity * min(depth, length), 0.0)
        whole = sign * beam.shear_at(x, side)
        return SupportShear(whole, uniform, nearby, length, depth, tuple(points))

    def _under_unit_load(self, layout: Layout) -> Solution:
        if layout not in self._unit_shears:
            beam = Beam(layout.length, layout.supports, 1.0, held_down=True)
            self._unit_shears[layout] = solve(beam, [LineLoad(0.0, layout.length, 1.0, 1.0)])
        return self._unit_shears[layout]


def _sides(layout: Layout, beam: Solution) -> Iterator[tuple[int, int]]:
    """Each support in contact, with -1 or 1 for each side of it that has any beam."""
    lengths = (layout.left, *layout.spans, layout.right)
    for index in range(len(layout.supports)):
        if index not in beam.lifted:
            yield from ((index, sign) for sign in (-1, 1) if lengths[index + (sign > 0)])


def _load_between(load: LineLoad, start: float, end: float) -> float:
    start, end = max(start, load.start), min(end, load.end)
    if end <= start:
        return 0.0
    along = ((start + end) / 2 - load.start) / (load.end - load.start)
    return (end - start) * (load.first + along * (load.last - load.first))


def _end_reaction(layout: Layout, beam: Solution) -> float:
    pairs = zip(layout.supports, beam.reactions, strict=True)
    return max((force for x, force in pairs if layout.near_an_end(x)), default=0.0)


def _uplift(layout: Layout, beam: Solution) -> float:
    """The greatest pull on a support or, where the beam has let go, how far it has risen."""
    rises = (-beam.deflection_at(layout.supports[index]) for index in beam.lifted)
    return max((-min(beam.reactions), *rises))

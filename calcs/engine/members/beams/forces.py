"""A beam's moment, shear and reactions under the loads for stress."""

from functools import cached_property
from typing import Literal, NamedTuple

from calcs.engine.beam import Beam, LineLoad, Solution, solve
from calcs.engine.layout import Layout
from calcs.engine.members.beams.analysis import Effect, Model, Worst
from calcs.engine.steps import Term

FORMULAS = "MnDOT Figure 5-393-200-16"
EXACT = "Exact elastic analysis"


class SupportShear(NamedTuple):
    """The shear on one side of a support, in lb, and what a timber check may take off it.

    `uniform` is the part that (L - 2d) / L applies to. `nearby` is other load within d.
    """

    whole: float
    uniform: float
    nearby: float
    span: float
    depth: float

    @property
    def reduced(self) -> float:
        return self.whole - self.uniform * 2 * self.depth / self.span - self.nearby


class Forces:
    """`depth` is given for timber, whose shear is taken away from the supports."""

    def __init__(self, model: Model, depth: float | None) -> None:
        self.model, self.depth = model, depth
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
            effects["shear_at_d"] = lambda layout, beam: (
                self.support_shear(layout, beam, by_ratio=False).reduced
            )
        if not model.plain:
            effects["uplift"] = _uplift
        self.envelope = model.envelope(stress, effects)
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
        assert self.depth is not None
        depth, found = self.depth, []
        spread = [load for load in beam.loads if isinstance(load, LineLoad)]
        lengths = (layout.left, *layout.spans, layout.right)
        by_ratio = by_ratio and layout.equal and not beam.lifted and self.intensity > 0
        sides: tuple[tuple[Literal["left", "right"], int], ...] = (("left", -1), ("right", 1))
        for index, x in enumerate(layout.supports):
            for side, sign in sides:
                bay = index + (sign > 0)
                if index in beam.lifted or not (length := lengths[bay]):
                    continue
                whole, inside = sign * beam.shear_at(x, side), 0 < bay <= len(layout.spans)
                uniform = nearby = 0.0
                if not inside or length > 2 * depth:
                    reach = sorted((x, x + sign * min(depth, length)))
                    nearby = sum(_load_between(load, *reach) for load in spread)
                    if by_ratio and inside:
                        unit = self._under_unit_load(layout).shear_at(x, side)
                        uniform = max(sign * unit * self.intensity, 0.0)
                        nearby = max(nearby - self.intensity * depth, 0.0)
                found.append(SupportShear(whole, uniform, nearby, length, depth))
        return max(found, key=lambda each: each.reduced)

    def _under_unit_load(self, layout: Layout) -> Solution:
        if layout not in self._unit_shears:
            beam = Beam(layout.length, layout.supports, 1.0, held_down=True)
            self._unit_shears[layout] = solve(beam, [LineLoad(0.0, layout.length, 1.0, 1.0)])
        return self._unit_shears[layout]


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

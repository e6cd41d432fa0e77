"""The worst of each effect on a beam, over its layouts and every place that its loads can stand."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from math import ceil

from calcs.engine.beam import Beam, LineLoad, Load, PointLoad, Solution, solve, worst_placements
from calcs.engine.inputs.limits import MAX_SOLVES
from calcs.engine.layout import Layout
from calcs.engine.loads import CONCRETE, Combination
from calcs.engine.members.beams.loading import Loading
from calcs.engine.page import MissingInputError
from calcs.engine.sheet import Sheet

Effect = Callable[[Layout, Solution], float]

_OFFSETS_TRIED = 6
_SOLVES_A_SEARCH = 20  # an effect, a span


@dataclass(frozen=True)
class Worst:
    value: float
    layout: Layout
    solution: Solution


class Envelope:
    def __init__(self) -> None:
        self._found: dict[str, list[Worst]] = {}

    def add(self, name: str, found: Worst) -> None:
        self._found.setdefault(name, []).append(found)

    def __getitem__(self, name: str) -> Worst:
        return max(self._found[name], key=lambda each: each.value)

    def on(self, layout: Layout, name: str) -> Worst:
        found = (each for each in self._found[name] if each.layout == layout)
        return max(found, key=lambda each: each.value)


@dataclass(frozen=True)
class Model:
    """A beam and its loads. `stiffness` is EI."""

    sheet: Sheet
    layouts: Sequence[Layout]
    loading: Loading
    stiffness: float
    held_down: bool

    @property
    def plain(self) -> bool:
        """Whether the manual's coefficients describe it."""
        return self.loading.only_uniform and all(layout.regular for layout in self.layouts)

    def envelope(
        self,
        combination: Combination,
        effects: Mapping[str, Effect],
        *,
        lifting: bool = False,
        kink: float = 0.0,
        alike: Hashable = None,
    ) -> Envelope:
        """With `lifting`, the beam's dead load does not hold it down unless it is in the loads.

        An effect may turn sharply where a load is `kink` inches from a support. `alike` holds all
        that the effects depend on, so that a later run of the design can reuse the search.
        """
        if alike is None or not self.loading.moves:
            return self._envelope(combination, effects, lifting, kink)
        loads = self.loading.signature(self.layouts, combination)
        key = (tuple(self.layouts), loads, self.stiffness, self.held_down, lifting, alike, *effects)
        if key not in self.sheet.searches:
            self.sheet.searches[key] = self._envelope(combination, effects, lifting, kink)
        found: Envelope = self.sheet.searches[key]
        return found

    def _envelope(
        self, combination: Combination, effects: Mapping[str, Effect], lifting: bool, kink: float
    ) -> Envelope:
        envelope = Envelope()
        for layout in self.layouts:
            beam = Beam(layout.length, layout.supports, self.stiffness, self.held_down)
            beam = beam if lifting else self._seated(beam, layout, combination)
            bound = {name: partial(effect, layout) for name, effect in effects.items()}
            kinks = [x + side for x in layout.supports for side in (-kink, kink)] if kink else []
            for solutions in self._placements(beam, layout, combination, bound, kinks):
                for name, solution in solutions.items():
                    envelope.add(name, Worst(bound[name](solution), layout, solution))
        return envelope

    def _seated(self, beam: Beam, layout: Layout, combination: Combination) -> Beam:
        loading = self.loading
        if self.held_down or "dead" in combination.cases or loading.wheels or self.plain:
            return beam
        if loading.crossing and loading.crossing.offset is None:
            return beam
        # Concrete alone moves a beam that its dead load is already holding on its supports.
        weighted = Combination(("dead", *(case for case in CONCRETE if case in combination.cases)))
        lifted = solve(beam, loading.standing(layout, weighted)).lifted
        touching = tuple(x for i, x in enumerate(layout.supports) if i not in lifted)
        return Beam(layout.length, touching, self.stiffness, held_down=True)

    def _placements(
        self,
        beam: Beam,
        layout: Layout,
        combination: Combination,
        effects: Mapping[str, Callable[[Solution], float]],
        kinks: Sequence[float],
    ) -> Iterator[Mapping[str, Solution]]:
        loading = self.loading
        standing = loading.standing(layout, combination)
        crossing, force = loading.crossing, loading.crossing_force(combination)
        pitch = crossing.spacing.value if crossing and crossing.offset is None and force else 0.0
        members = (
            [PointLoad(i * pitch, force) for i in range(-1, ceil(layout.length / pitch) + 1)]
            if pitch
            else []
        )

        def search(
            fixed: Sequence[Load],
            train: Sequence[PointLoad],
            travel: tuple[float, float],
            *names: str,
        ) -> dict[str, Solution]:
            wanted = {name: effects[name] for name in names or effects}
            self.sheet.effort += _SOLVES_A_SEARCH * len(wanted) * len(layout.spans)
            if self.sheet.effort > MAX_SOLVES:
                message = "Too many loads of unknown place. Give offsets, or split the design."
                raise MissingInputError("load", message)
            return worst_placements(beam, fixed, train, travel, wanted, kinks)

        trains = loading.rolling(combination)
        if not trains:
            self.sheet.effort += 1
            yield (
                search(standing, members, (0.0, pitch))
                if members
                else dict.fromkeys(effects, solve(beam, standing))
            )
        for wheels in trains:
            travel = (-wheels[-1].at - 1, layout.length + 1)
            if not members:
                yield search(standing, wheels, travel)
                continue
            # Roll the wheels over a few offsets. Then hold them at their worst, and slide the rest.
            best: dict[str, tuple[float, list[Load]]] = {}
            for step in range(_OFFSETS_TRIED):
                shift = (layout.left + pitch * step / _OFFSETS_TRIED) % pitch
                placed = [
                    PointLoad(m.at + shift, force)
                    for m in members
                    if 0 <= m.at + shift <= layout.length
                ]
                found = search([*standing, *placed], wheels, travel)
                yield found
                for name, solution in found.items():
                    if (value := effects[name](solution)) > best.get(name, (-1e99,))[0]:
                        best[name] = value, list(solution.loads[len(standing) + len(placed) :])
            for name, (_, parked) in best.items():
                yield search([*standing, *parked], members, (0.0, pitch), name)


@cache
def coefficients(spans: int) -> tuple[float, float, float]:
    """Greatest moment, shear and deflection of equal unit spans under unit load."""
    beam = Beam(spans, tuple(map(float, range(spans + 1))), 1.0)
    solution = solve(beam, [LineLoad(0.0, spans, 1.0, 1.0)])
    peaks = (solution.peak_moment, solution.peak_shear, solution.peak_deflection)
    moment, shear, deflection = (abs(peak.value) for peak in peaks)
    return moment, shear, deflection


def reaction_length(layouts: Sequence[Layout]) -> float:
    """The length of uniform load that the most loaded support takes."""
    return max(
        max(
            solve(
                Beam(each.length, each.supports, 1.0), [LineLoad(0.0, each.length, 1, 1)]
            ).reactions
        )
        for each in layouts
    )

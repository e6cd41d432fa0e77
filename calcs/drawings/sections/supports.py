"""The parts of the bridge that falsework hangs from. The design does not size them."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.drawings.sections.fascia import FLANGE, draw_girder
from calcs.drawings.sections.layers import is_rod
from calcs.drawings.view import BEAMS, INDICATIVE, View, size, width_of
from calcs.engine.result import MemberSummary, Result

GIRDER_DEPTH = 24.0
CLEARANCE = 1.5  # from a hanger to the flange


@dataclass(frozen=True)
class Supports:
    """Girders on both sides of a deck bay, or columns of some width under a cap."""

    stations: Sequence[float]
    girders: bool = False
    column: float = 0.0

    @classmethod
    def of(
        cls, result: Result, spanning: MemberSummary | None, stations: Sequence[float]
    ) -> "Supports":
        """`spanning` is the lowest member that this view sees from the side."""
        members = result.members
        beams = [member for member in members if member.type in BEAMS]
        if spanning is None:
            return cls(stations)
        last = members[-1]
        if "width" in result.geometry:
            on_column = last.type == "through_bar" or "collar" in last.name.lower()
            if on_column and len(beams) == 2 and size(beams[1], "count", 1) == 2:
                clear = size(beams[0], "span", 0) - width_of(beams[1]) - 1
                return cls(stations, column=max(clear, 0))
            return cls(stations)
        hung = is_rod(last) and spanning in members[-2:]
        stays_in_place = last is spanning and last.type == "rated_panel"
        one_bay = len(stations) == 2 and stations[0] == 0
        return cls(stations, girders=one_bay and (hung or stays_in_place))

    def slab_over(self, ends: tuple[float, float]) -> tuple[float, float]:
        beyond = (CLEARANCE + FLANGE + 2) * self.girders
        return min(ends[0], self.stations[0] - beyond), max(ends[1], self.stations[-1] + beyond)

    def draw(self, view: View, depth: float, across: bool) -> None:
        """Behind falsework that is `depth` deep, seen `across` a cap or along it."""
        first, last = self.stations[0], self.stations[-1]
        if self.girders:
            out = CLEARANCE + FLANGE / 2
            for x in (first - out, last + out):
                draw_girder(view, x, max(GIRDER_DEPTH, depth + 4))
        elif self.column:
            half, foot = self.column / 2, -depth - view.inches(30)
            for x in [(first + last) / 2] if across else self.stations:
                view.box(x - half, 0, x + half, foot, INDICATIVE)
                view.break_line((x - half, foot), (x + half, foot))

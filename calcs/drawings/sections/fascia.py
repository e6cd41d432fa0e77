"""What overhang falsework has in common: the fascia girder, the slab's edge, rail and walkway.

The origin is the root of the overhang at the soffit, and x runs outward.
"""

from dataclasses import dataclass
from math import atan2, degrees

from calcs.drawings import dimensions
from calcs.drawings.callouts import Callout, Pointed
from calcs.drawings.profiles import i_shape, prestressed_beam
from calcs.drawings.sheet import MUTED, Pen, Point
from calcs.drawings.view import INDICATIVE, View
from calcs.engine.quantities import feet_inches
from calcs.engine.result import Result

FLANGE = 12.0  # the design does not give it
INDICATIVE_NOTE = "Parts with no size or dimension are indicative."


def draw_girder(view: View, x: float, depth: float, prestressed: bool = False) -> None:
    """Hanging from y = 0."""
    if prestressed:
        view.concrete([(x + u, v) for u, v in prestressed_beam(FLANGE, depth)])
        return
    flange = min(max(1.0, view.inches(2)), depth / 4)
    shape = i_shape(FLANGE, depth, flange, min(max(0.6, view.inches(1.5)), FLANGE / 3))
    view.polygon([(x + u, v) for u, v in shape], Pen(MUTED, 0.6, "#dde2e8"))


@dataclass(frozen=True)
class Fascia:
    width: float
    root: float
    edge: float
    walkway: float
    rail_at: float | None
    girder_depth: float | None

    @classmethod
    def of(cls, result: Result) -> "Fascia":
        given = result.geometry
        root = given.get("root_thickness") or given.get("edge_thickness") or 0.0
        return cls(
            given.get("width") or 0.0,
            root,
            given.get("edge_thickness") or root,
            given.get("walkway") or 0.0,
            given.get("rail_at"),
            given.get("girder_depth"),
        )

    @property
    def rise(self) -> float:
        """Of the soffit, an inch outward. The top of the slab is level."""
        return (self.root - self.edge) / self.width

    @property
    def tilt(self) -> float:
        return degrees(atan2(self.rise, 1))

    def soffit(self, x: float) -> Point:
        return x, x * self.rise

    def draw(self, view: View, inner: float) -> list[Pointed]:
        """The slab from x = `inner` to its edge, with the edge form and the screed rail."""
        (width, low), px = self.soffit(self.width), view.inches(1)
        view.concrete([(inner, 0), (0, 0), (width, low), (width, self.root), (inner, self.root)])
        view.break_line((inner, 0), (inner, self.root))
        view.box(width, low, width + 3 * px, self.root, INDICATIVE)
        if self.rail_at is None:
            return []
        x, head = self.rail_at, self.root + 9 * px
        view.lines([[self.soffit(x), (x, head)]], Pen(MUTED, 1.2))
        view.sheet.circle(view.at(x, head), 3.5, Pen(width=1.1, fill="#fff"))
        return [(view.at(x, head), Callout("Screed rail", f"{feet_inches(x)} from the girder"))]

    def dimension(self, view: View, inner: float) -> None:
        sheet, (left, top) = view.sheet, view.at(inner, self.root)
        ends = [0, self.width, *([self.width + self.walkway] if self.walkway else [])]
        figures = dimensions.gaps(ends)
        figures[1:] = [f"{text} walk" for text in figures[1:]]
        line = min(top, sheet.top) - 12
        dimensions.across(sheet, view.xs(ends), top, line, *figures)
        levels = [self.root, 0, *([-self.girder_depth] if self.girder_depth else [])]
        dimensions.upright(sheet, view.ys(levels), left - 3, left - 18, *dimensions.gaps(levels))
        right, low = view.at(*self.soffit(self.width))
        clear = max(right + 4, view.at(self.rail_at or 0, 0)[0] + 4)
        if self.walkway:
            clear = max(clear, view.xs(ends)[-1])
        dimensions.upright(sheet, [top, low], right + 3, clear + 16, feet_inches(self.edge))

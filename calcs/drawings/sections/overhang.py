"""A deck overhang on brackets that hang from the fascia girder."""

from collections.abc import Sequence
from math import ceil, cos, radians, sin

from calcs.drawings import dimensions
from calcs.drawings.callouts import Callout, Pointed
from calcs.drawings.lettering import figure
from calcs.drawings.schedule import balloons, schedule
from calcs.drawings.sections.fascia import FLANGE, INDICATIVE_NOTE, Fascia, draw_girder
from calcs.drawings.sections.layers import Layer, draw_layers, pointed, thickness_of
from calcs.drawings.sheet import Pen, Point, Sheet
from calcs.drawings.view import View, color_of, pen_of, size, width_of
from calcs.engine.quantities import feet_inches
from calcs.engine.result import MemberSummary, Result

WIDTH, HEIGHT = 280, 230
CHORD = 2.0  # inches; a bracket's own sections are its maker's


def draw_overhang(sheet: Sheet, result: Result) -> None:
    fascia = Fascia.of(result)
    if not fascia.width:
        return
    decking = [member for member in result.members if member.type in ("sheathing", "beam")]
    bracket = next((member for member in result.members if member.type == "bracket"), None)
    layers = _layers(decking, fascia)
    knee = size(bracket, "length", 0) if bracket else 0
    ends = [fascia.rail_at or 0, knee, *(layer.end for layer in layers)]
    reach = max(fascia.width + fascia.walkway, *ends)
    under = thickness_of(decking)
    drop = size(bracket, "depth", 0) if bracket else 0
    girder = fascia.girder_depth or max(under + (drop or 0.7 * reach) + 4, 24)
    inner = -FLANGE - 5
    height = fascia.root + max(girder, under + drop)
    view = View(sheet, (0, 0), min(WIDTH / (reach - inner), HEIGHT / height))

    prestressed = bool(result.geometry.get("prestressed"))
    draw_girder(view, -FLANGE / 2, girder, prestressed)
    rail = fascia.draw(view, inner)
    tilted = view.moved(0, 0, fascia.tilt)
    notes = pointed(draw_layers(tilted, layers, rods_to=0))
    if bracket:
        foot = -under - drop if drop else min(4 - girder, -under - 6)
        frame = f"depth {feet_inches(drop)}, diagonal at {feet_inches(knee)}" if drop else ""
        heel = (0 if prestressed else 0.5 - FLANGE / 2, foot)
        point = _draw_bracket(view, fascia, bracket, under, reach, heel)
        notes.append((point, Callout.of(bracket).adding(frame)))
    others = [m for m in result.members if m is not bracket and m not in decking]
    angle = size(bracket, "rod_angle", 0) if bracket else 0
    notes += _draw_hangers(view, others, under + CHORD, angle)
    _dimension_stringers(view, decking, fascia.root)
    fascia.dimension(view, inner)
    notes += rail
    balloons(sheet, notes)
    middle = view.at((inner + reach) / 2, 0)[0]
    sheet.caption("Section", middle, INDICATIVE_NOTE)
    schedule(sheet, [callout for _, callout in notes])


def _layers(decking: Sequence[MemberSummary], fascia: Fascia) -> list[Layer]:
    """The first beams are the stringers, which run with the girder."""
    lines: Sequence[float] = ()
    stringers = next((member for member in decking if member.type == "beam"), None)
    end = fascia.width + max(fascia.walkway, 3)
    if stringers:
        half = width_of(stringers) / 2
        spacing = size(stringers, "spacing", fascia.width)
        count = int(size(stringers, "count", ceil(end / spacing) + 1))
        lines = sorted(stringers.positions) or [half + i * spacing for i in range(count)]
        end = max(end, lines[-1] + half)
    return [Layer(member, lines if member is stringers else (), 0, end) for member in decking]


def _draw_bracket(
    view: View, fascia: Fascia, bracket: MemberSummary, under: float, reach: float, heel: Point
) -> Point:
    """A top chord under the stringers, a leg beside the web, and a diagonal between them."""

    def chord(x: float, down: float = 0) -> Point:
        return x, fascia.soffit(x)[1] - under * (1 + fascia.rise**2) ** 0.5 - down

    (web, foot), pen = heel, pen_of(bracket, 0.9)
    knee = chord(size(bracket, "length", 0.75 * reach), CHORD)
    diagonal = [(web + CHORD, foot), knee, chord(knee[0] - 1.5 * CHORD, CHORD), (web, foot + CHORD)]
    view.polygon(diagonal, pen)
    view.polygon([chord(web), chord(web + CHORD), (web + CHORD, foot), (web, foot)], pen)
    view.polygon([chord(web), chord(reach), chord(reach, CHORD), chord(web, CHORD)], pen)
    return view.at((web + knee[0]) / 2, (foot + knee[1]) / 2 + CHORD / 4)


def _draw_hangers(
    view: View, hangers: Sequence[MemberSummary], down: float, angle: float
) -> list[Pointed]:
    """A strap across the top flange, and its rod down through the bracket at `angle` from plumb."""
    lean = radians(min(angle or 45, 75))
    px = view.inches(1)
    length = (down + 5 * px) / cos(lean)
    notes = []
    for i, hanger in enumerate(hangers):
        strap = [(-FLANGE - px, -px), (-FLANGE - px, 2 * px), (-px, 2 * px)]
        rod = (length * sin(lean), -length * cos(lean))
        view.lines([[*strap, rod]], Pen(color_of(hanger), 1.6))
        view.sheet.circle(view.at(*rod), 2, Pen(color_of(hanger), 1, color_of(hanger)))
        callout = Callout.of(hanger).adding(f"rod at {figure(angle, '°')}" if angle else "")
        notes.append((view.at(rod[0], rod[1] - 3 * i * px), callout))
    return notes


def _dimension_stringers(view: View, decking: Sequence[MemberSummary], top: float) -> None:
    for member in decking:
        if member.positions:
            stations = sorted({0.0, *member.positions})
            xs, start, line = view.xs(stations), view.at(0, top)[1], view.sheet.top - 14
            dimensions.across(view.sheet, xs, start, line, *dimensions.gaps(stations))
            return

"""A deck overhang on needle beams, hung under the fascia girder and reaching back to the next."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.drawings import dimensions
from calcs.drawings.callouts import Callout, call_out
from calcs.drawings.sections.fascia import FLANGE, INDICATIVE_NOTE, Fascia, draw_girder
from calcs.drawings.sections.layers import Layer, draw_layers, draw_rods, pointed, thickness_of
from calcs.drawings.sections.members import draw_members
from calcs.drawings.sheet import NOTE, Point, Sheet
from calcs.drawings.view import INDICATIVE, View, depth_of, pen_of, size, width_of
from calcs.engine.quantities import feet_inches
from calcs.engine.result import MemberSummary, Result

WIDTH, HEIGHT = 330, 240


def draw_needle_beam(sheet: Sheet, result: Result) -> None:
    fascia = Fascia.of(result)
    needle = next((m for m in reversed(result.members) if m.type == "beam"), None)
    if not fascia.width or needle is None or needle.diagram is None:
        draw_members(sheet, result)
        return
    index = result.members.index(needle)
    above, bolts = result.members[:index], result.members[index + 1 :]
    shift = -FLANGE / 2 - needle.diagram.supports[-1]
    start, end = shift, shift + needle.diagram.length
    girders = [x + shift for x in needle.diagram.supports]
    decking = [member for member in above if member.type != "post"]
    posts = [member for member in above if member.type == "post"]
    under = thickness_of(decking)
    girder = fascia.girder_depth or under + sum(size(post, "length", 12) for post in posts) + 1.5
    top = -max(girder, under + 2)
    inner, outer = min(start, girders[0] - FLANGE / 2) - 4, max(end, fascia.width + fascia.walkway)
    height = fascia.root - top + depth_of(needle)
    view = View(sheet, (0, 0), min(WIDTH / (outer - inner), HEIGHT / height))

    for x in girders:
        draw_girder(view, x, girder)
    fascia.draw(view, inner)
    runner = girders[-1] + result.geometry.get("runner_at", fascia.width)
    notes = pointed(draw_layers(view.moved(0, 0, fascia.tilt), _layers(decking, runner, fascia), 0))
    head = fascia.soffit(runner)[1] - under
    notes += [(_draw_post(view, post, runner, head, top), Callout.of(post)) for post in posts]
    view.side(needle, start - view.inches(4), end, top)
    bottom = top - depth_of(needle)
    notes.append((view.at(end - view.inches(5), (top + bottom) / 2), Callout.of(needle)))
    if fascia.walkway:
        middle = girders[-1] + result.geometry.get(
            "walkway_at", end - girders[-1] - fascia.walkway / 2
        )
        _draw_walkway(view, middle, fascia.walkway, top)
    for bolt in bolts:
        tip = draw_rods(view, bolt, girders[-1:], bottom, top + view.inches(5))
        notes.append((view.at(girders[-1], tip + view.inches(2)), Callout.of(bolt)))
    replace(fascia, walkway=0).dimension(view, inner)
    stations, base = sorted({start, *girders, runner, end}), sheet.bottom
    dimensions.across(sheet, view.xs(stations), base, base + 18, *dimensions.gaps(stations))
    sheet.caption("Section", view.at((inner + outer) / 2, 0)[0], INDICATIVE_NOTE)
    call_out(sheet, notes)


def _layers(decking: Sequence[MemberSummary], runner: float, fascia: Fascia) -> list[Layer]:
    """Sheathing and joists run outward, and rest on a runner."""
    beams = [member for member in decking if member.type == "beam"]
    end = max(fascia.width, runner) + 4
    return [Layer(m, [runner] if m in beams[1::2] else (), 0, end) for m in decking]


def _draw_walkway(view: View, middle: float, width: float, top: float) -> None:
    view.box(middle - width / 2, top, middle + width / 2, top + 1.5, INDICATIVE)
    x, y = view.at(middle, top + 1.5)
    view.sheet.text("Walk", (x, y - 3), style=NOTE)


def _draw_post(view: View, post: MemberSummary, x: float, head: float, foot: float) -> Point:
    half = max(width_of(post), depth_of(post)) / 2
    base = max(head - size(post, "length", head - foot), foot)
    view.box(x - half, head, x + half, base, pen_of(post))
    if base > foot:
        view.box(x - half - 1, base, x + half + 1, foot, INDICATIVE)
    if length := post.geometry.get("length"):
        left = view.at(x - half, 0)[0]
        dimensions.upright(view.sheet, view.ys([head, base]), left, left - 12, feet_inches(length))
    return view.at(x, (head + base) / 2)

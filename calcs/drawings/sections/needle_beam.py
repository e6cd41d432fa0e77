"""A deck overhang on needle beams, hung under the fascia girder and reaching back to the next."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.drawings import dimensions
from calcs.drawings.callouts import Callout, Pointed
from calcs.drawings.schedule import balloons, schedule
from calcs.drawings.sections.fascia import FLANGE, INDICATIVE_NOTE, Fascia, draw_girder
from calcs.drawings.sections.layers import Layer, draw_layers, draw_rods, pointed, thickness_of
from calcs.drawings.sheet import Sheet
from calcs.drawings.view import INDICATIVE, View, depth_of, pen_of, size, width_of
from calcs.engine.quantities import feet_inches
from calcs.engine.result import MemberSummary, Result

WIDTH, HEIGHT = 320, 240


def draw_needle_beam(sheet: Sheet, result: Result) -> None:
    fascia = Fascia.of(result)
    needle = next((m for m in reversed(result.members) if m.type == "beam"), None)
    if not fascia.width or needle is None or needle.diagram is None:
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
    inner = min(start, girders[0] - FLANGE / 2) - 4
    outer = max(end, fascia.width + fascia.walkway)
    height = fascia.root - top + depth_of(needle)
    view = View(sheet, (0, 0), min(WIDTH / (outer - inner), HEIGHT / height))

    for x in girders:
        draw_girder(view, x, girder)
    fascia.draw(view, inner)
    runner = girders[-1] + result.geometry.get("runner_at", fascia.width)
    notes = pointed(draw_layers(view.moved(0, 0, fascia.tilt), _layers(decking, runner, fascia), 0))
    head = fascia.soffit(runner)[1] - under
    notes += [_draw_post(view, post, runner, head, top) for post in posts]
    view.side(needle, start - view.inches(4), end, top)
    bottom = top - depth_of(needle)
    notes.append((view.at(end - view.inches(5), (top + bottom) / 2), Callout.of(needle)))
    for bolt in bolts:
        plate = size(needle, "plate_length", 4)
        tip = draw_rods(view, bolt, girders[-1:], bottom, top + view.inches(5), plate)
        notes.append((view.at(girders[-1], tip + view.inches(2)), Callout.of(bolt)))
    if fascia.walkway and (out := result.geometry.get("walkway_at")):
        middle, half = girders[-1] + out, fascia.walkway / 2
        view.box(middle - half, top, middle + half, top + 1.5, INDICATIVE)
        said = f"{feet_inches(fascia.walkway)} wide, {feet_inches(out)} from the bolt"
        notes.append((view.at(middle, top + 1.5), Callout("Walkway", said)))
    replace(fascia, walkway=0).dimension(view, inner)
    stations, base = sorted({start, *girders, runner, end}), sheet.bottom
    dimensions.across(sheet, view.xs(stations), base, base + 18, *dimensions.gaps(stations))
    balloons(sheet, notes)
    sheet.caption("Section", view.at((inner + outer) / 2, 0)[0], INDICATIVE_NOTE)
    schedule(sheet, [callout for _, callout in notes])


def _layers(decking: Sequence[MemberSummary], runner: float, fascia: Fascia) -> list[Layer]:
    """Sheathing and joists run outward, and rest on a runner."""
    beams = [member for member in decking if member.type == "beam"]
    end = max(fascia.width, runner) + 4
    return [Layer(m, [runner] if m in beams[1::2] else (), 0, end) for m in decking]


def _draw_post(view: View, post: MemberSummary, x: float, head: float, foot: float) -> Pointed:
    half = max(width_of(post), depth_of(post)) / 2
    base = max(head - size(post, "length", head - foot), foot)
    view.box(x - half, head, x + half, base, pen_of(post))
    if base > foot:
        view.box(x - half - 1, base, x + half + 1, foot, INDICATIVE)
    length = post.geometry.get("length")
    callout = Callout.of(post).adding(f"{feet_inches(length)} long" if length else "")
    return view.at(x, (head + base) / 2), callout

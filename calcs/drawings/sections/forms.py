"""A wall or column form: one face in vertical section, and a plan of it."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.drawings import dimensions
from calcs.drawings.callouts import Callout, call_out
from calcs.drawings.pressure import HEIGHT
from calcs.drawings.profiles import corners, ring
from calcs.drawings.schedule import balloons, schedule
from calcs.drawings.sections.braces import Brace
from calcs.drawings.sections.layers import (
    Drawn,
    Layer,
    draw_ground,
    draw_layers,
    draw_rods,
    pointed,
    repeated,
    thickness_of,
)
from calcs.drawings.sheet import Sheet
from calcs.drawings.view import BEAMS, PANELS, View, depth_of, pen_of, size, width_of
from calcs.engine.quantities import feet_inches
from calcs.engine.result import MemberSummary, Result

CONCRETE_PX, ACROSS_PX, BRACE_PX = 44, 125, 170
PLAN_WIDTH, PLAN_HEIGHT, COLUMN_PX = 290, 76, 170


def draw_form(sheet: Sheet, result: Result) -> None:
    members, height = result.members, result.geometry.get("height")
    if not members or not height:
        return
    shell = next((member for member in members if member.type == "shell"), None)
    diameter = size(shell, "diameter", result.geometry.get("plan_size", 36)) if shell else 0.0
    level = _level_beams(members)
    side = result.geometry.get("plan_size", 0) if result.kind == "column_form" else 0
    brace = Brace.of(result)
    keyed = _draw_section(sheet, members, level, height, diameter or side, brace)
    if shell:
        _draw_round_plan(sheet, shell, diameter)
    elif side:
        _draw_square_plan(sheet, members, level, side)
    elif any(member.type in BEAMS for member in members):
        _draw_plan(sheet, members, level)
    if keyed:
        schedule(sheet, keyed)


def _level_beams(members: Sequence[MemberSummary]) -> list[MemberSummary]:
    """Beams alternate between upright and level, with studs first unless the design says not."""
    beams = [member for member in members if member.type in BEAMS]
    placed = [i for i, beam in enumerate(beams) if beam.positions]
    named = [i for i, beam in enumerate(beams) if "wale" in beam.name.lower()]
    return beams[[*placed, *named, 1][0] % 2 :: 2]


def _upright_beams(
    members: Sequence[MemberSummary], level: Sequence[MemberSummary]
) -> list[MemberSummary]:
    return [member for member in members if member.type in BEAMS and member not in level]


def _layers(
    members: Sequence[MemberSummary], cut: Sequence[MemberSummary], length: float, placed: bool
) -> list[Layer]:
    """Hardware shows at each member that it holds if those are cut, or else at its own spacing."""
    layers: list[Layer] = []
    for member in members:
        is_cut = member in cut
        stations: Sequence[float] = ()
        if is_cut and placed and member.positions:
            stations = sorted(member.positions)
        elif is_cut or member.type not in PANELS + BEAMS:
            spacing, inset = size(member, "spacing", length), width_of(member) / 2
            first = (length - (length - 2 * inset) // spacing * spacing) / 2
            held = layers[-1].stations if layers and not is_cut else ()
            stations = held or repeated(spacing, first, inset, length - inset)
        layers.append(Layer(member, stations, 0, max(length, *member.positions, 0)))
    return layers


def _draw_section(
    sheet: Sheet,
    members: Sequence[MemberSummary],
    level: Sequence[MemberSummary],
    height: float,
    across: float,
    brace: Brace | None,
) -> list[Callout]:
    """Both faces of a column that is `across` wide, or one of a wall. Returns what is keyed.

    The view is turned: its x runs up the form, and its y into the concrete.
    """
    faces = thickness_of(members) * (2 if across else 1)
    scale = min(HEIGHT / height, ACROSS_PX / max(faces + across, 1))
    if brace:
        scale = min(scale, BRACE_PX / brace.run, HEIGHT / brace.rise)
    view = View(sheet, (0, scale * height), scale, angle=90)
    sheet.reserve((0, -15, 0, 0))  # level with the pressure diagram, which has a label there
    concrete = across or view.inches(CONCRETE_PX)
    view.concrete(corners(0, 0, height, concrete))
    layers = _layers(members, level, height, placed=True)
    rods_to = 0 if across and _at_corners(members[-1], across) else concrete
    if across:
        far = [replace(each, stations=[height - x for x in each.stations]) for each in layers]
        far = [replace(each, start=height - each.end, end=height) for each in far]
        draw_layers(view.moved(height, across, 180), far, rods_to, ties=True)
    else:
        view.break_line((0, concrete), (height, concrete))
    drawn = draw_layers(view, layers, rods_to, ties=True)
    callouts = [callout for _, callout in pointed(drawn)]
    notes = list(zip(_staggered(view, drawn, height), callouts, strict=True))
    left, base = sheet.left if across else view.at(0, concrete)[0], view.origin[1]
    if brace:
        face = -thickness_of([m for m in members if m not in level[-1:]])
        head = view.at(brace.rise, face)
        notes.append(brace.draw(View(sheet, head, scale)))
        foot = view.at(0, face - brace.run)[0]
        dimensions.across(sheet, [head[0], foot], base + 6, base + 26, feet_inches(brace.run))
    right = sheet.right
    draw_ground(sheet, left - 6, right + 6, base)
    _dimension_heights(view, drawn, height, left)
    if brace:
        balloons(sheet, notes)
    sheet.caption("Section", (left + right) / 2)
    if not brace:
        call_out(sheet, notes)
    return [callout for _, callout in notes] if brace else []


def _at_corners(member: MemberSummary, side: float) -> bool:
    """Hardware that is not spaced across a column's face holds the ends of its yokes."""
    return member.type not in PANELS + BEAMS and size(member, "spacing", side) >= side


def _staggered(view: View, drawn: Sequence[Drawn], height: float) -> list[tuple[float, float]]:
    """A point on each member, stepping down the form so that each leader has a level of its own."""
    points, taken = [], list[float]()
    for i, each in enumerate(drawn):
        wanted = height * (1 - (i + 0.4) / len(drawn))
        free = [x for x in each.layer.stations if x not in taken] or each.layer.stations
        if free:
            wanted = min(free, key=lambda x: abs(x - wanted))
            taken.append(wanted)
        else:
            crossing = [x for other in drawn for x in other.layer.stations]
            near = [min(wanted + view.inches(px), height) for px in (0, 7, -7, 14, -14)]
            wanted = max(near, key=lambda x: min([view.inches(9), *(abs(x - c) for c in crossing)]))
        points.append(view.at(wanted, (each.top + each.bottom) / 2))
    return points


def _dimension_heights(view: View, drawn: Sequence[Drawn], height: float, left: float) -> None:
    sheet = view.sheet
    layer = next((each.layer for each in drawn if each.layer.stations), None)
    if layer and (layer.member.positions or len(layer.stations) > 1):
        # Only the spacing is known, not the first height, unless the design places each one.
        ends = (0.0, height) if layer.member.positions else ()
        stations = sorted({*ends, *layer.stations})
        levels = [view.at(x, 0)[1] for x in stations]
        dimensions.upright(sheet, levels, left - 3, left - 17, *dimensions.gaps(stations))
    ends_px = [view.at(x, 0)[1] for x in (0, height)]
    dimensions.upright(sheet, ends_px, left - 3, sheet.left - 10, feet_inches(height))


def _draw_plan(
    sheet: Sheet, members: Sequence[MemberSummary], level: Sequence[MemberSummary]
) -> None:
    upright = _upright_beams(members, level)
    spaced = [m for m in members if m.geometry.get("spacing") and m not in level]
    length = 1.7 * max((member.geometry["spacing"] for member in spaced), default=24)
    scale = min(PLAN_WIDTH / length, PLAN_HEIGHT / thickness_of(members))
    top, left = sheet.bottom + 40, sheet.left + 10
    view = View(sheet, (left, top + 20), scale)
    concrete = view.inches(20)
    view.concrete(corners(0, 0, length, concrete))
    view.break_line((0, concrete), (length, concrete))
    drawn = draw_layers(view, _ties_clear(_layers(members, upright, length, False)), concrete, True)
    for x in (0, length):
        view.break_line((x, concrete), (x, -thickness_of(members)))
    repeating = [each.layer.stations for each in drawn if len(each.layer.stations) > 1]
    if repeating:
        first, last = repeating[0], repeating[-1]
        dimensions.across(sheet, view.xs(first), top, top - 13, *dimensions.gaps(first))
        if last != first:
            base = view.at(0, drawn[-1].bottom)[1]
            dimensions.across(sheet, view.xs(last), base, base + 18, *dimensions.gaps(last))
    sheet.caption("Part plan", left + scale * length / 2)


def _ties_clear(layers: list[Layer]) -> list[Layer]:
    """Set the studs off by half a space if a tie would pass through one."""
    studs = next((layer for layer in layers if layer.stations), None)
    if studs is None or studs.member.type not in BEAMS or layers[-1].member.type in BEAMS:
        return layers
    spacing, half = size(studs.member, "spacing", studs.end), width_of(studs.member) / 2
    first = layers[-1].stations[0] + spacing / 2 if layers[-1].stations else half
    moved = replace(studs, stations=repeated(spacing, first, half, studs.end - half))
    return [moved if layer is studs else layer for layer in layers]


def _draw_square_plan(
    sheet: Sheet, members: Sequence[MemberSummary], level: Sequence[MemberSummary], side: float
) -> None:
    """Each face alike, with the level members lapping at the corners."""
    reach = side / 2 + thickness_of(members)
    center = (sheet.left + COLUMN_PX / 2 + 20, sheet.bottom + COLUMN_PX / 2 + 30)
    view = View(sheet, center, COLUMN_PX / 2 / reach)
    view.concrete(corners(-side / 2, -side / 2, side / 2, side / 2))
    through = [member for member in members if not _at_corners(member, side)]
    layers = []
    for i, layer in enumerate(_layers(through, _upright_beams(members, level), side, False)):
        lap = thickness_of(through[: i + 1])
        layers.append(replace(layer, start=-lap, end=side + lap))
    faces = [view.moved(0, 0, turn).moved(-side / 2, -side / 2) for turn in (0, 90, 180, 270)]
    for face in faces:
        draw_layers(face, layers, rods_to=side / 2, ties=True)
    if level and _at_corners(members[-1], side):
        outside = thickness_of(through)
        beyond = min(max(size(level[-1], "span", 0) - side, 2) / 2, outside)
        for face in faces:
            draw_rods(face, members[-1], (-beyond, side + beyond), -outside, side / 2)
    base = sheet.bottom
    dimensions.across(sheet, view.xs([-side / 2, side / 2]), base, base + 18, feet_inches(side))
    sheet.caption("Plan", center[0], "Drawn square, at its largest size.")


def _draw_round_plan(sheet: Sheet, shell: MemberSummary, diameter: float) -> None:
    radius = 42
    x, y = sheet.left + radius + 30, sheet.bottom + radius + 26
    view = View(sheet, (x, y), 2 * radius / diameter)
    sheet.circle((x, y), radius + max(depth_of(shell) * view.scale, 2.5), pen_of(shell, 1.0))
    view.concrete(ring((0, 0), diameter / 2))
    figure = f"{feet_inches(diameter)} dia."
    dimensions.across(sheet, [x - radius, x + radius], y + 20, y + radius + 22, figure)
    sheet.caption("Plan", x)

"""Blanks whose usual value is not the worst one. `inputs/blanks.py` declares which they are."""

from collections.abc import Iterator
from itertools import pairwise

from calcs.engine.doubts.doubt import Doubt
from calcs.engine.doubts.framing import doubts_of_framing
from calcs.engine.inputs.asks import Entry
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.decks import TRUCK_WHEEL
from calcs.engine.inputs.designs import (
    Cantilevered,
    DeckTwist,
    Falsework,
    Grid,
    NeedleBeam,
    Overhang,
)
from calcs.engine.inputs.kinds import SOFFITS
from calcs.engine.inputs.members import Bracket, Hardware, Nails, RatedJoist, RatedPanel
from calcs.engine.inputs.sections import thickness_of
from calcs.engine.members.hardware import fitting_of
from calcs.engine.sheet import Sheet

SEATED_JOINTS = "seated_joints"

# The most that each can plausibly be. MnDOT Example 1 has 10 psf of side form, and Example 4 has
# 21 plf of edge form, 2.3 plf of plate and 3 plf of walkway.
_SIDE_FORM = 15  # psf
_EDGE_FORMS = 25  # plf
_SCREED_RAIL = 10  # plf
_SCREED_MACHINE = 6000  # lb on one rail
_PLATE = 5  # plf
_WALKWAY_WEIGHT = 10  # plf
_WALKWAY = 24  # in
_PANEL = 5  # psf
_BAR_JOIST = 10  # plf
_PLY_GAP = 1.5  # in
_CLEAT = 1.5  # in


def doubts_of_blanks(sheet: Sheet) -> Iterator[Doubt]:
    yield from doubts_of_framing(sheet)
    yield from _seated_joints(sheet)
    yield from _weights(sheet)
    yield from _traffic(sheet)
    for index, member in enumerate(sheet.design.members):
        match member:
            case Hardware():
                yield from _rating(sheet, index, member)
            case BeamMember(plate=plate) if plate and plate.gap is None and member.size.plies > 1:
                gap = min(_PLY_GAP, plate.width / 2)
                yield _amount(index, "plate.gap", "How far apart are the plies?", gap, "in")
            case Nails(through=None):
                above = sheet.design.members[index - 1] if sheet.design.kind != "members" else None
                held = thickness_of(above.size) if isinstance(above, BeamMember) else 0.0
                text = "How thick is the piece that they are driven through?"
                yield _amount(index, "through", text, max(held, _CLEAT), "in")
            case RatedPanel(weight=None) if sheet.design.kind in SOFFITS:
                yield _amount(index, "weight", "What do the panels weigh?", _PANEL, "psf")
            case RatedJoist(weight=None) if sheet.design.kind in SOFFITS:
                yield _amount(index, "weight", "What does each joist weigh?", _BAR_JOIST, "plf")


def _amount(
    index: int | None, key: str, text: str, worst: float, unit: str, none: str = ""
) -> Doubt:
    path = key if index is None else f"members.{index}.{key}"
    typed = f"{worst:,g} {unit}"
    answers = {typed: {key: typed}} | ({"There is none": {key: none}} if none else {})
    return Doubt(
        index, f"With {typed}", ({path: float(worst)},), text=text, key=key, answers=answers
    )


def _is_blank(entry: Entry, key: str) -> bool:
    return key not in entry.model_fields_set


def _rating(sheet: Sheet, index: int, member: Hardware) -> Iterator[Doubt]:
    """Makers rate a whole hanger or a whole frame (MnDOT 5-393.208 Example 2)."""
    sort, path = fitting_of(member, sheet.design), f"members.{index}"
    if _is_blank(member, "rated_for") and sort in ("hanger", "frame", None):
        is_leg = sort == "frame"
        one, whole = ("one leg", "the whole frame") if is_leg else ("one side", "both sides")
        halved = "frame" if is_leg else "both sides"
        yield Doubt(
            index,
            f"For {whole}",
            ({f"{path}.rated_for": halved},),
            text=f"Is the rating for {one}, or for {whole}?",
            key="rated_for",
            answers={
                one.capitalize(): {"rated_for": "one side"},
                whole.capitalize(): {"rated_for": halved},
            },
        )
    if sort is None and (member.ultimate_load or member.tested_yield):
        sorts = {"Hanger": "hanger", "Tie": "tie", "Tower leg": "frame", "Single shore": "shore"}
        yield Doubt(
            index,
            "As a single shore",
            ({f"{path}.fitting": "shore"},),
            text="What sort of fitting is it? That sets its safety factor.",
            key="fitting",
            answers={label: {"fitting": each} for label, each in sorts.items()},
        )


def _seated_joints(sheet: Sheet) -> Iterator[Doubt]:
    """Each face of wood in the load path can close by 1/16 in (MnDOT 5-393.208 Example 2)."""
    is_limited = any(each.name == "cumulative_deflection" for each in sheet.whole.verdicts)
    is_wood = [page.substance in ("wood", "panel") for page in sheet.pages]
    faces = sum(upper or lower for upper, lower in pairwise(is_wood))
    if not (faces and is_limited and sheet.design.kind in SOFFITS):
        return
    if sheet.design.seated_joints == 0:
        tight = "Draw every wood joint tight before the pour, so that none seats under it."
        yield Doubt(None, f"With {faces}", ({SEATED_JOINTS: faces},), condition=tight)
    elif sheet.design.seated_joints is None:
        yield Doubt(
            None,
            f"With {faces}",
            ({SEATED_JOINTS: faces},),
            text="How many wood joints will seat during the pour?",
            key=SEATED_JOINTS,
            answers={
                _joints(count, faces): {SEATED_JOINTS: str(count)} for count in range(faces, -1, -1)
            },
        )


def _joints(count: int, faces: int) -> str:
    if count == 0:
        return "None: they are drawn tight first"
    return f"All {faces}" if 1 < count == faces else str(count)


def _weights(sheet: Sheet) -> Iterator[Doubt]:
    """Loads that are surely there, and count as nothing while they are blank."""
    design = sheet.design
    if isinstance(design, Falsework) and design.slab.width and design.slab.side_forms is None:
        both = round(2 * _SIDE_FORM * design.slab.thickness / 12)
        yield _amount(None, "slab.side_forms", "What do the side forms weigh?", both, "plf")
    if isinstance(design, Cantilevered) and _is_blank(design.slab, "edge_forms"):
        yield _amount(None, "slab.edge_forms", "What do the edge forms weigh?", _EDGE_FORMS, "plf")
    if isinstance(design, Overhang) and design.screed and _is_blank(design.screed, "rail_weight"):
        yield _amount(None, "screed.rail_weight", "What does the rail weigh?", _SCREED_RAIL, "plf")
    if isinstance(design, Overhang) and _is_blank(design.slab, "walkway"):
        frames = [each.frame for each in design.members if isinstance(each, Bracket) and each.frame]
        past = max((frame.diagonal_at for frame in frames), default=0.0) - design.slab.width
        if past >= _WALKWAY / 2:
            text = "The bracket runs on past the slab. How wide is the walkway?"
            yield _amount(None, "slab.walkway", text, _WALKWAY, "in", none="0 in")
    if isinstance(design, NeedleBeam):
        yield from _on_the_needle(design)
    if isinstance(design, DeckTwist) and design.girders.type == "prestressed":
        for name in ("left", "right"):
            if getattr(design, name).screed_load is None:
                text = f"What does the screed machine put on the {name} rail?"
                yield _amount(None, f"{name}.screed_load", text, _SCREED_MACHINE, "lb")


def _traffic(sheet: Sheet) -> Iterator[Doubt]:
    """A grid deck stays in the bridge, so a truck may well drive on it."""
    design = sheet.design
    if isinstance(design, Grid) and design.deck.wheel_load is None:
        text = "What wheel load does the finished deck carry?"
        yield _amount(None, "deck.wheel_load", text, TRUCK_WHEEL, "lb", none="0 lb")


def _on_the_needle(design: NeedleBeam) -> Iterator[Doubt]:
    needle = design.needle
    if _is_blank(needle, "sill_weight"):
        text = "What does the plate under the posts weigh?"
        yield _amount(None, "needle.sill_weight", text, _PLATE, "plf")
    if needle.walkway_at and _is_blank(needle, "walkway_weight"):
        text = "What does the walkway weigh?"
        yield _amount(None, "needle.walkway_weight", text, _WALKWAY_WEIGHT, "plf")
    if needle.walkway_at and _is_blank(design.slab, "walkway"):
        yield _amount(None, "slab.walkway", "How wide is the walkway?", _WALKWAY, "in")

"""Inputs that switch a check off or ease it. Where the verdict depends on one, it is reported."""

from collections.abc import Iterator

from calcs.engine.doubts.doubt import Doubt
from calcs.engine.inputs.beams import BeamMember, StatedSpans
from calcs.engine.inputs.decks import TRUCK_WHEEL, USUAL_IMPACT
from calcs.engine.inputs.designs import Cantilevered, Falsework, Form, Grid
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.layout import spans_under_loads
from calcs.engine.page import Page
from calcs.engine.quantities import feet_inches
from calcs.engine.sheet import Sheet

_LONGEST_LUMBER = 288  # in, that a yard keeps
_STIFFENED = {
    "supports": "at each support",
    "loads": "under each load",
    "both": "at each support and under each load",
}


def doubts_of_switches(sheet: Sheet) -> Iterator[Doubt]:
    for index, page in enumerate(sheet.pages):
        if isinstance(page.member, BeamMember) and page.layouts:
            yield from _bracing(index, page, page.member)
            yield from _long_lumber(index, page, page.member)
            yield from _of_a_beam(sheet, index, page.member)
    yield from _of_the_whole(sheet)


def _bracing(index: int, page: Page, beam: BeamMember) -> Iterator[Doubt]:
    stated = beam.unbraced_length
    whole = max(layout.unbraced for layout in page.layouts)
    if stated is None or stated >= whole:
        return
    how = f"every {feet_inches(stated)} or closer" if stated else "along its whole length"
    is_waived = not stated and page.substance == "steel"
    yield Doubt(
        index,
        f"Unbraced over {feet_inches(whole)}",
        ({f"members.{index}.unbraced_length": whole},),
        text="Its compression flange is stated to be held all along.",
        exception="overridden" if is_waived else "",
        condition=f"Brace the compression edge of {beam.name} {how}.",
    )


def _long_lumber(index: int, page: Page, beam: BeamMember) -> Iterator[Doubt]:
    layout = page.layouts[0]
    is_placed = spans_under_loads(beam, layout.spans[0]) > 1
    is_long = page.substance == "wood" and layout.length > _LONGEST_LUMBER and not beam.length
    if is_long and len(layout.spans) > 1 and beam.spans and layout.equal and not is_placed:
        span = StatedSpans(layout.spans[:1], listed=False)
        yield Doubt(
            index,
            "Over one span",
            ({f"members.{index}.spans": (1,), f"members.{index}.span": span},),
            condition=f"Use unspliced pieces {feet_inches(layout.length)} long for {beam.name}.",
        )


def _of_a_beam(sheet: Sheet, index: int, beam: BeamMember) -> Iterator[Doubt]:
    path = f"members.{index}"
    if not beam.self_weight and sheet.design.kind not in FORMS:
        yield Doubt(
            index,
            "With it",
            ({f"{path}.self_weight": True},),
            text="Its own weight is left out.",
            exception="overridden",
            only_adds_load=False,  # it also holds the beam down
        )
    if beam.held_down:
        yield Doubt(
            index,
            "Left free to lift",
            ({f"{path}.held_down": False},),
            text="It is stated to be held down, by fastenings that are not checked.",
            exception="overridden",
            condition=f"Fasten {beam.name} down at every support.",
            only_adds_load=False,
        )
    if beam.stiffeners:
        yield Doubt(
            index,
            "Without them",
            ({f"{path}.stiffeners": None},),
            text="It is stated to have web stiffeners, which are not checked.",
            exception="overridden",
            condition=f"Fit web stiffeners to {beam.name} {_STIFFENED[beam.stiffeners]}.",
        )


def _of_the_whole(sheet: Sheet) -> Iterator[Doubt]:
    design = sheet.design
    if isinstance(design, Form | Falsework | Cantilevered):
        group = "pour" if isinstance(design, Form) else "slab"
        stated = getattr(design, group).unit_weight
        if stated and stated < sheet.rule("concrete_weight").value:
            yield Doubt(
                None,
                "At the usual weight",
                ({f"{group}.unit_weight": None},),
                condition=f"Use concrete that weighs no more than {stated:g} pcf.",
            )
    brace = (
        design.bracing.brace if isinstance(design, Form | Falsework) and design.bracing else None
    )
    if brace and brace.unbraced_length:
        every = feet_inches(brace.unbraced_length)
        yield Doubt(
            None,
            "Over its whole length",
            ({"bracing.brace.unbraced_length": None},),
            condition=f"Hold each diagonal brace sideways every {every} or closer.",
        )
    if isinstance(design, Grid) and design.deck.wheel_load == 0:
        yield Doubt(
            None,
            f"With a wheel of {TRUCK_WHEEL:,g} lb",
            ({"deck.wheel_load": TRUCK_WHEEL},),
            condition="Show how vehicles will be kept off the finished deck permanently.",
        )
    if isinstance(design, Grid) and design.deck.impact < USUAL_IMPACT:
        yield Doubt(
            None,
            f"With the usual {USUAL_IMPACT:g}%",
            ({"deck.impact": USUAL_IMPACT},),
            text=f"Impact is stated as {design.deck.impact:g}%.",
            exception="overridden",
        )

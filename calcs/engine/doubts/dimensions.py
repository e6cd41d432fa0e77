"""Lengths so short that they may be feet, typed as inches."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from typing import NamedTuple

from calcs.engine.doubts.doubt import Doubt
from calcs.engine.inputs.asks import Entry, Quantity, asks_of
from calcs.engine.inputs.beams import StatedSpans
from calcs.engine.inputs.designs import Falsework
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.page import Page
from calcs.engine.sheet import Sheet

_INCHES = {"in": 1, "ft": 12}
_BELIEVABLE = 5  # the highest ratio at which anyone would have meant the design in feet
_BELIEVABLE_SPAN = 10  # for a stated span, whose deflection grows fastest
_IDLE = 0.05  # a bending ratio: a span twelve times as long could still be believed
_SHORT_SPAN = {"wood": 24, "steel": 48}  # in
_STUBBY = 1.25  # span over depth
_CLOSE_SPACING = 10  # in
_CLOSE_STUDS = 6  # in, also for joists, and for walers and ties
_SHORT_PANEL = 12  # in
_SHALLOW_CAP = 9  # in
_LOW_POUR = 24  # in


class _Bounds(NamedTuple):
    """In inches. A length under `queried` draws the hint, and the others an exception too.

    Under `implausible`, that is wherever the pass depends on it. Under `suspect`, the design must
    also make sense in feet.
    """

    implausible: float
    suspect: float = 0.0
    queried: float = 0.0


def doubts_of_dimensions(sheet: Sheet) -> Iterator[Doubt]:
    """Also puts each hint beside its field, whether or not the verdict turns on it."""
    yield from _short_loads(sheet)
    for index, page in ((None, sheet.whole), *enumerate(sheet.pages)):
        for key, ask, value in _lengths(page.member or sheet.design):
            lengths = value.lengths if isinstance(value, StatedSpans) else (value,)
            inches = [_INCHES[ask.unit] * each for each in lengths]
            usual = _INCHES[ask.unit] * ask.usual[0]
            bounds = _of_the_whole(sheet, key, usual)
            bounds = bounds if index is None else _of_a_member(sheet, index, key, usual)
            if not 0 < max(inches) < max(bounds):
                continue
            typed, feet = ("; ".join(f"{each:.4g} {u}" for each in inches) for u in ("in", "ft"))
            text = f"{ask.label} is {typed}. Did you mean {feet}?"
            answers = {feet: {key: feet}}
            if max(inches) < max(bounds.implausible, bounds.queried):
                page.warn("unusual_value", text)
                page.ask(key, text, answers)
            if max(inches) < max(bounds.implausible, bounds.suspect):
                believable = _BELIEVABLE_SPAN if key == "span" else _BELIEVABLE
                yield Doubt(
                    index,
                    f"At {feet}",
                    ({page.path + key: _in_feet(value)},),
                    text=text,
                    key=key,
                    answers=answers,
                    exception="inconsistent",
                    stands_alone=True,
                    only_adds_load=False,
                    believable_up_to=inf if max(inches) < bounds.implausible else believable,
                )


def _short_loads(sheet: Sheet) -> Iterator[Doubt]:
    """Line loads that end within inches, and in feet would still be on their beam."""
    for index, page in enumerate(sheet.pages):
        loads = getattr(page.member, "loads", ()) if page.layouts else ()
        reading: dict[str, object] = {}
        answer: dict[str, str | bool] = {}
        for number, load in enumerate(loads):
            start, end, row = load.start or 0.0, load.end or inf, f"loads.{number}"
            if end < _SHORT_SPAN["wood"] and 12 * end <= page.layouts[0].length + 1e-6:
                reading |= {
                    f"{page.path}{row}.start": 12 * start,
                    f"{page.path}{row}.end": 12 * end,
                }
                answer |= {f"{row}.to": f"{end:g} ft", f"{row}.from": f"{start:g} ft"}
        for key, feet in list(answer.items())[:1]:
            yield Doubt(
                index,
                "In feet",
                (reading,),
                text=f"A load ends only inches along it. Did you mean {feet}?",
                key=key,
                answers={str(feet): answer},
                exception="inconsistent",
                stands_alone=True,
                only_adds_load=False,
            )


def _lengths(entry: Entry, path: str = "") -> Iterator[tuple[str, Quantity, float | StatedSpans]]:
    """Each stated length whose key declares a usual range."""
    asks = asks_of(type(entry))
    for key in sorted(entry.model_fields_set & asks.keys()):
        value, ask = entry.__dict__[key], asks[key][1]
        if isinstance(value, Entry):
            yield from _lengths(value, f"{path}{key}.")
        is_length = isinstance(ask, Quantity) and ask.unit in _INCHES and ask.usual[0] > 0
        if is_length and isinstance(ask, Quantity) and isinstance(value, float | StatedSpans):
            yield path + key, ask, value


def _in_feet(value: float | StatedSpans) -> float | StatedSpans:
    if isinstance(value, StatedSpans):
        return replace(value, lengths=tuple(12 * each for each in value.lengths))
    return 12 * value


def _of_the_whole(sheet: Sheet, key: str, usual: float) -> _Bounds:
    design = sheet.design
    if key == "slab.thickness" and isinstance(design, Falsework) and design.slab.width:
        return _Bounds(_SHALLOW_CAP)
    if key == "pour.height":
        # A curb's form is low, but its walers then stand no farther apart than it is high.
        walers = [vars(each) for each in design.members if each.type == "beam"][1:]
        spacings = [each["spacing"] or 0 for each in walers] or [_LOW_POUR]
        return _Bounds(usual, suspect=min(max(spacings), _LOW_POUR))
    return _Bounds(usual)


def _of_a_member(sheet: Sheet, index: int, key: str, usual: float) -> _Bounds:
    design, page = sheet.design, sheet.pages[index]
    above = sheet.pages[index - 1] if index and design.kind != "members" else None
    if key == "length" and design.kind == "needle_beam":
        return _Bounds(0)  # its posts are short blocks
    if key == "unbraced_length":
        is_at_each_joist = above and vars(above.member).get("spacing") == vars(page.member)[key]
        return _Bounds(0) if is_at_each_joist else _Bounds(usual, queried=_SHORT_SPAN["wood"])
    if key == "span" and design.members[index].type in ("beam", "rated_joist"):
        return _Bounds(usual, _short_span(page), _SHORT_SPAN["wood"])
    if key == "span" and design.members[index].type == "rated_panel":
        return _Bounds(_SHORT_PANEL)
    if key != "spacing" or above is None:
        return _Bounds(usual)
    if above.substance == "panel":
        return _Bounds(usual, _CLOSE_STUDS, _CLOSE_STUDS)
    if design.kind in FORMS:
        return _Bounds(usual, _CLOSE_STUDS, _CLOSE_SPACING)
    suspect = _short_span(above)
    if above.substance == "wood":  # timber is often supported this closely, unless it is deep
        suspect = min(suspect, _STUBBY * above.geometry.get("depth", 0))
    return _Bounds(_CLOSE_STUDS, max(suspect, _CLOSE_SPACING), _CLOSE_SPACING)


def _short_span(page: Page) -> float:
    """Only a member with almost nothing to do can have been meant to span twelve times as far."""
    is_idle = all((each.ratio or 0) < _IDLE for each in page.verdicts if each.name == "bending")
    return _SHORT_SPAN.get(page.substance, _SHORT_SPAN["steel"]) if is_idle else 0.0

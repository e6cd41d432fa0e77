"""Blanks in how the members are framed: continuity, and what else rests on a support."""

from collections.abc import Iterator

from calcs.engine.doubts.doubt import Doubt
from calcs.engine.inputs.beams import WIDEST_SPACING, BeamMember, StatedSpans
from calcs.engine.inputs.designs import Design, Falsework, Form
from calcs.engine.inputs.members import Hardware, RatedJoist, Support, ThroughBar
from calcs.engine.kinds.form_sides import side_of, walers_of
from calcs.engine.layout import first_beam, spacing_below, spans_under_loads, within
from calcs.engine.members.hardware import fitting_of
from calcs.engine.page import Page
from calcs.engine.quantities import feet_inches
from calcs.engine.sheet import Sheet

_LONGEST_STOCK = {"wood": 240, "steel": 540}  # in, beyond which one piece is not to be assumed
_NEARLY = 0.02  # of a span, by which a spacing may fall short of it and still be the same
_LAP = 1 / 6  # of a span: an overhang this short may only be a lap over the support


def doubts_of_framing(sheet: Sheet) -> Iterator[Doubt]:
    for index, page in enumerate(sheet.pages):
        if not page.layouts:
            continue
        if isinstance(page.member, BeamMember):
            yield from _continuity(sheet.design, index, page, page.member)
        if sheet.design.kind != "members" and index + 1 < len(sheet.pages):
            yield from _far_side(sheet.design, index, page)
            yield from _carries(sheet, index)
            yield from _span(sheet.design, index, page)


def _cap_joists(design: Design) -> int | None:
    return (
        first_beam(design.members) if isinstance(design, Falsework) and design.slab.width else None
    )


def _is_hung(design: Design, index: int) -> bool:
    below = design.members[index + 1] if index + 1 < len(design.members) else None
    if not isinstance(below, Hardware):
        return False
    return design.exposure == "interior_bay" or fitting_of(below, design) == "hanger"


def _continuity(design: Design, index: int, page: Page, beam: BeamMember) -> Iterator[Doubt]:
    """Three spans are usual. One deflects more, and two load their middle support more."""
    layout, below = page.layouts[-1], design.members[index + 1 : index + 2]
    if (beam.span and beam.span.listed) or any(getattr(each, "at", None) for each in below):
        return
    used, span = len(layout.spans), layout.spans[0]
    counts = [count for count in (1, 2) if spans_under_loads(beam, span) <= count < used]
    is_doubtful = (
        beam.span
        or (not beam.length and layout.length > _LONGEST_STOCK[page.substance])
        or (design.kind == "falsework" and _is_hung(design, index))
        or (
            design.kind == "column_form"
            and index == walers_of(design)
            and not side_of(design, index)
        )
    )
    if index == _cap_joists(design) and (beams := getattr(below[0], "count", 0) if below else 0):
        counts = [count for count in counts if beams % (count + 1) == 0]  # in pairs or threes
        is_doubtful = True
    if is_doubtful and counts and not beam.spans:
        yield _fewer_spans(design, index, counts, used, frozenset([index]))
    elif isinstance(design, Form) and index == first_beam(design.members):
        yield from _up_the_form(design, index, beam, span, counts, used)


def _fewer_spans(
    design: Design, index: int, counts: list[int], used: int, middle: frozenset[int]
) -> Doubt:
    path = f"members.{index}.spans"
    one_at_a_time = _cap_joists(design) is not None or design.kind == "needle_beam"
    tried = [(count,) for count in counts] if one_at_a_time else [tuple(counts)]
    return Doubt(
        index,
        f"Over {' or '.join(map(str, counts))}",
        tuple({path: each} for each in tried),
        text=f"Over how many spans does each piece of {design.members[index].name} run?",
        key="spans",
        answers={
            f"{count} span{'s' * (count > 1)}": {"spans": str(count)} for count in (*counts, used)
        },
        middle_supports=middle,
    )


def _up_the_form(
    design: Form, index: int, studs: BeamMember, span: float, counts: list[int], used: int
) -> Iterator[Doubt]:
    """Studs are loaded over no more spans than the pour is high."""
    (covered,) = within((used,), span, 12 * design.pour.height)
    counts = [count for count in counts if count >= covered]
    has_walers = any(each.type == "beam" for each in design.members[index + 1 :])
    if not (counts and has_walers):
        return
    if not studs.spans:
        yield _fewer_spans(design, index, counts, used, frozenset())
    elif not studs.length:
        yield Doubt(
            index,
            f"Over {' or '.join(map(str, counts))}",
            ({f"members.{index}.spans": tuple(counts)},),
            text=f"The pour is too low for {used} spans. Give the walers' heights.",
            exception="inconsistent",
        )


def _far_side(design: Design, index: int, page: Page) -> Iterator[Doubt]:
    """A bent between two simple spans takes half of each.

    A spacing that is shorter than the span may have been measured across the bent.
    """
    below, layout = design.members[index + 1], page.layouts[-1]
    span = layout.spans[0]
    if (
        design.kind not in ("falsework", "wall_form")
        or not isinstance(below, Support | BeamMember | RatedJoist)
        or len(layout.spans) > 1
        or min(layout.left, layout.right) > _LAP * span
        or (spacing_below(design.members, index) or 0) >= span * (1 - _NEARLY)
        or index == _cap_joists(design)
        or getattr(below, "at", None)
        or getattr(below, "end_support", False)
        or getattr(below, "carries", 1) > (getattr(page.member, "count", None) or 1)
        or _is_hung(design, index)
        or (isinstance(design, Falsework) and 0 < 12 * (design.slab.length or 0) <= layout.length)
    ):
        return
    answers: dict[str, dict[str, str | bool]] = {}
    if span <= WIDEST_SPACING:
        answers["Yes, a like span"] = {"spacing": feet_inches(span)}
    if not isinstance(below, RatedJoist):
        answers["No, it is an end support"] = {"end_support": True}
    yield Doubt(
        index + 1,
        "With a like span there",
        ({f"members.{index + 1}.spacing": span},),
        text=f"Does another span of {page.name} rest on the far side of {below.name}?",
        key="spacing",
        answers=answers,
    )


def _span(design: Design, index: int, page: Page) -> Iterator[Doubt]:
    """One support under each long beam, at the beams' own spacing, stands across them."""
    beam, span = page.member, page.layouts[0].spans[0]
    if not isinstance(beam, BeamMember) or beam.span or beam.spans != (1,) or beam.spacing != span:
        return
    whole = (beam.length or 0) - sum(beam.overhangs)
    if whole >= 2 * span:
        yield Doubt(
            index,
            f"Over its whole {feet_inches(whole)}",
            ({f"members.{index}.span": StatedSpans((whole,), listed=False)},),
            text=f"How far does each piece of {beam.name} span?",
            key="span",
            answers={each: {"span": each} for each in map(feet_inches, (span, whole))},
        )


def _carries(sheet: Sheet, index: int) -> Iterator[Doubt]:
    """The beams under a cap may all rest on one collar or post."""
    design = sheet.design
    beam, below = design.members[index : index + 2]
    if not isinstance(below, Support) or "carries" in below.model_fields_set:
        return
    count = getattr(beam, "count", None) or 1
    joists = _cap_joists(design)
    if count == 1 and joists == index - 1 and not getattr(beam, "spacing", None):
        count = len(sheet.pages[index - 1].layouts[0].supports)
    most = (count + 1) // 2 if isinstance(below, ThroughBar) else count  # a bar has two ends
    if most > 1:
        yield Doubt(
            index + 1,
            f"With {most}",
            ({f"members.{index + 1}.carries": most},),
            text=f"{below.name}: how many beams rest on each?",
            key="carries",
            answers={str(each): {"carries": str(each)} for each in sorted({1, 2, most})},
        )

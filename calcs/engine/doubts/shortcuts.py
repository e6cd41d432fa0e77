"""The manual's shortcuts in handing load down. Where one decides the verdict, it is reported."""

from collections.abc import Iterator

from calcs.engine.doubts.doubt import Doubt
from calcs.engine.inputs.beams import BeamMember, StatedSpans
from calcs.engine.inputs.designs import Falsework, Form
from calcs.engine.layout import spacing_below
from calcs.engine.load_path import FEWEST_FOR_UNIFORM
from calcs.engine.page import Page
from calcs.engine.pressure import is_wall_called_column
from calcs.engine.quantities import feet_inches
from calcs.engine.sheet import Sheet

# The most that point loads add to any ratio, at three to a span. A timber's moment rises 6%. A load
# beside a support adds a third to an end reaction or to the shear of steel.
_MOST_ADDED_TO_TIMBER = 1.12
_MOST_ADDED = 1.45


def doubts_of_shortcuts(sheet: Sheet) -> Iterator[Doubt]:
    design = sheet.design
    for index, page in enumerate(sheet.pages):
        if isinstance(page.member, BeamMember) and page.layouts and design.kind != "members":
            yield from _middle_support(sheet, index, page)
            yield from _spread_members(sheet, index, page, page.member)
    if isinstance(design, Falsework) and _may_run_along_the_cap(sheet, design):
        yield Doubt(
            None,
            "With concrete all along them",
            ({"slab.width": None, "slab.length": None},),
            text="The width is laid along the first beams. If they run with the concrete, leave "
            "it blank.",
            exception="inconsistent",
            stands_alone=True,
        )
    if isinstance(design, Form) and is_wall_called_column(design):
        yield Doubt(
            None,
            "As a wall",
            ({"pour.plan_size": None},),
            text="This wall passes as a column. The plan size is its length, not its thickness.",
            exception="inconsistent",
            stands_alone=True,
        )


def _may_run_along_the_cap(sheet: Sheet, design: Falsework) -> bool:
    """The first beams are taken to cross a cap. These spans suggest that the second ones do."""
    width, beams = design.slab.width, [page for page in sheet.pages if page.layouts]
    if not width or len(beams) < 2 or getattr(beams[1].member, "count", None):
        return False
    first, second = beams[0].layouts[0], max(beams[1].layouts[0].spans)
    is_across = 0.8 * width <= second <= 1.5 * width and sum(first.spans) >= 2 * width
    return is_across or design.exposure == "interior_bay" or max(width, second) < max(first.spans)


def _feeds_a_beam(sheet: Sheet, index: int) -> bool:
    return any(each.type in ("beam", "rated_joist") for each in sheet.design.members[index + 1 :])


def _middle_support(sheet: Sheet, index: int, page: Page) -> Iterator[Doubt]:
    """The manual hands down w L, which holds only where the joints are staggered (Example 3)."""
    members = sheet.design.members
    has_two = any(len(layout.spans) == 2 for layout in page.layouts)
    if has_two and _feeds_a_beam(sheet, index) and spacing_below(members, index):
        page.assume("its joints are staggered, so that no one support is the middle of them all.")
        yield Doubt(
            index,
            "Unless its joints are staggered",
            ({},),
            text="Over two spans it puts 1.25 w L on its middle support, where w L is counted.",
            exception="middle_support",
            middle_supports=frozenset([index]),
        )


def _spread_members(sheet: Sheet, index: int, page: Page, beam: BeamMember) -> Iterator[Doubt]:
    """Under three to a span, crossing members are point loads, and they are worse than uniform.

    A design that would fail on that slightly shorter span is no sounder on this one.
    """
    layout, members = page.layouts[0], sheet.design.members
    is_placed = any(load.at or load.start or load.end for load in beam.loads)
    if not page.spread_pitch or layout.left or layout.right or is_placed:
        return
    scale = 0.999 * FEWEST_FOR_UNIFORM * page.spread_pitch / min(layout.spans)
    is_plain_timber = page.substance == "wood" and len(layout.spans) > 1 and not beam.notch
    is_mild = is_plain_timber and not _feeds_a_beam(sheet, index)
    highest = max(
        max(each.ratio or 0.0, each.nds_ratio or 0.0)
        for later in (sheet.whole, *sheet.pages[index:])
        for each in later.verdicts
    )
    if highest * scale * (_MOST_ADDED_TO_TIMBER if is_mild else _MOST_ADDED) <= 1:
        return
    reading: dict[str, object] = {}
    if beam.span:
        lengths = tuple(scale * each for each in beam.span.lengths)
        reading[f"members.{index}.span"] = StatedSpans(lengths, beam.span.listed)
    if spacing := spacing_below(members, index):
        spaced = next(i for i in range(index + 1, len(members)) if vars(members[i]).get("spacing"))
        reading[f"members.{spaced}.spacing"] = scale * spacing
    yield Doubt(
        index,
        f"As point loads, even on a span of {feet_inches(scale * max(layout.spans))}",
        (reading,),
        text="The members that cross it are taken as a uniform load.",
        exception="point_loads",
        stands_alone=True,
    )

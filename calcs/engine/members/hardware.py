"""What sort of fitting a piece of hardware is, and the safety factor that goes with it."""

import re

from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.inputs.members import FITTINGS, Hardware
from calcs.engine.page import Page
from calcs.engine.steps import Term

# The first that matches, so that a "tower post" is a frame and a "hanger rod" a hanger.
_WORDS = (
    ("field_made", r"(field|job|site)[ -](made|built|fabricated|modified)"),
    ("hanger", r"hanger"),
    ("collar", r"collar"),
    ("frame", r"frame|tower|scaffold|leg"),
    ("shore", r"shore|prop|post"),
    ("frame", r"screw jack|u-?head"),
    ("tie", r"(snap|coil|taper)?tie"),
    ("anchor", r"anchor|insert"),
    ("bolt", r"bolt|rod"),
)
_FACTORS = {
    "frame": "frame_safety_factor",
    "shore": "shore_safety_factor",
    "anchor": "shore_safety_factor",
    "field_made": "shore_safety_factor",
}


def fitting_of(member: Hardware, design: Design) -> str | None:
    """As stated, or else as its rating, its name or its place shows. None if nothing does."""
    if member.fitting:
        return member.fitting
    text = f"{member.name} {member.product}".lower()
    named = next(
        (sort for sort, words in _WORDS if re.search(rf"\b(?:{words})s?\b", text)),
        None,
    )
    if member.rated_for == "frame" and named != "field_made":
        return "frame"
    if design.kind in FORMS and named in (None, "anchor"):
        return "tie"  # an anchor that takes pressure alone has a tie's factor
    is_hung = design.kind == "overhang" or design.exposure == "interior_bay"
    return named or ("hanger" if is_hung or member.rated_for == "both sides" else None)


def safety_factor(page: Page, member: Hardware) -> Term:
    """On an ultimate load (WSDOT 6-02.3(17)D and H)."""
    sort = fitting_of(member, page.sheet.design)
    if sort and not member.fitting:
        page.assume(f"for its safety factor, it is taken as this sort: {FITTINGS[sort].lower()}.")
    return page.sheet.rule(_FACTORS.get(sort or "", "hardware_safety_factor"))


def is_held_to_a_higher_factor(member: Hardware, design: Design) -> bool:
    return fitting_of(member, design) in _FACTORS

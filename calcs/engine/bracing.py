"""Horizontal load, the braces and nails that resist it, and the overturning of a bent."""

from calcs.engine.inputs.bracing import BentBracing, Bracing, WallBracing
from calcs.engine.inputs.sections import Framed, thickness_of
from calcs.engine.members.fittings import check_nails
from calcs.engine.members.posts import check_post
from calcs.engine.members.stock import stock_of
from calcs.engine.page import Page
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term, greatest, sqrt

STATICS = "Statics"


def check_wall_bracing(sheet: Sheet, bracing: WallBracing | None, pour_height: float) -> None:
    """The form pivots about its base, and each brace holds one spacing of it."""
    if bracing is None:
        sheet.leave_unchecked("Wind bracing of the form.")
        return
    page = sheet.whole
    height = Term("h_f", max(bracing.form_height or 0, pour_height), "ft", "Height of the form")
    if bracing.form_height is None:
        sheet.assume("The form is no taller than the pour.")
    wind = sheet.rule("wind_pressure")
    if bracing.wind and bracing.wind > wind.value:
        wind = Term("q_w", bracing.wind, "psf", "Stated wind pressure")
    top = greatest(wind * height / 2, sheet.rule("horizontal_edge_load"))
    at_top = Term("w_t", top, "plf", "Horizontal load, as if at the top", wind.clause)
    page.value("horizontal_load", "Horizontal load at the top", at_top)
    if bracing.brace is None:
        page.incomplete("brace_compression", "Brace compression", "Describe the diagonal brace.")
        return
    rise = Term("y", bracing.brace.rise, "in", "Rise of the brace")
    if rise.value > 12 * height.value + 1e-6:
        page.incomplete("brace_compression", "Brace compression", "The brace rises above the form.")
        return
    spacing = Term("s", bracing.spacing, "in", "Brace spacing")
    push = Term(
        "H", at_top * spacing * height / rise, "lb", "Horizontal load on one brace", STATICS
    )
    _check_brace(page, bracing, push, rise)
    sheet.leave_unchecked("The stakes or anchors of the braces, and uplift of the form.")


def check_bent_bracing(
    sheet: Sheet, bracing: BentBracing | None, concrete: Term, forms: Term
) -> None:
    """`concrete` and `forms` are the deck's weights in psf."""
    if bracing is None:
        sheet.leave_unchecked("Horizontal load, bracing and overturning of the falsework.")
        return
    page = sheet.whole
    length = Term("l", bracing.bent_spacing, "ft", "Length of deck on one bent")
    width = Term("B", bracing.deck_width, "ft", "Width of deck on one bent")
    dead = Term("W", (concrete + forms) * length * width, "lb", "Dead load on the bent")
    share = sheet.rule("horizontal_share")
    edge = Term("H_e", sheet.rule("horizontal_edge_load") * length, "lb", "Load along the edge")
    push = Term("H_b", greatest(share / 100 * dead, edge), "lb", "Horizontal load", share.clause)
    page.value("horizontal_load", "Horizontal load on a bent", push)
    if bracing.brace:
        count = Term("n_b", bracing.count, "", "Braces that share it")
        each = Term("H", push / count, "lb", "Horizontal load on one brace", STATICS)
        _check_brace(page, bracing, each, Term("y", bracing.brace.rise, "in", "Rise of the brace"))
        posts = [
            vars(each).get("length") or 0 for each in sheet.design.members if each.type == "post"
        ]
        if 2 * bracing.brace.rise <= max([12 * (bracing.height or 0), *posts]):
            page.bind("Repeat the diagonal braces in tiers, over the whole height of each bent.")
    else:
        sheet.leave_unchecked("The diagonal braces of a bent.")
    sheet.leave_unchecked("Bracing along the bridge, and wind on the falsework itself.")
    if not (bracing.height and bracing.base_width):
        sheet.leave_unchecked("Overturning of a bent. Give its height and width.")
        return
    height = Term("h", bracing.height, "ft", "Height of the bent")
    base = Term("b", bracing.base_width, "ft", "Width of the bent")
    empty = Term("W_e", forms * length * width, "lb", "Dead load before the pour")
    anchor = Term("T_a", bracing.anchorage or 0, "lb", "Safe uplift of an outer post")
    safety = sheet.rule("overturning_safety_factor")
    states = (
        ("overturning", "Overturning", push, dead),
        ("overturning_empty", "Overturning before the pour", edge, empty),
    )
    for name, label, force, weight in states:
        tipping = Term(
            "M_o", safety * force * height, "lb-ft", "Overturning moment, factored", STATICS
        )
        holding = Term(
            "M_r", weight * base / 2 + anchor * base, "lb-ft", "Resisting moment", STATICS
        )
        page.check(name, label, tipping, holding, safety.clause, band=False)
    sheet.assume("The deck is centered on each bent.")


def _check_brace(page: Page, bracing: Bracing, push: Term, rise: Term) -> None:
    brace = bracing.brace
    assert brace is not None
    run = Term("x", brace.run, "in", "Run of the brace")
    whole = Term("l_d", sqrt(rise**2 + run**2), "in", "Length of the brace")
    force = Term("P", push * whole / run, "lb", "Force in the brace", STATICS)
    unbraced = (
        Term("l_u", brace.unbraced_length, "in", "Unbraced length")
        if brace.unbraced_length
        else whole
    )
    member = Framed.model_construct(
        name="Brace", type="post", material=brace.material, size=brace.size
    )
    geometry = dict(page.geometry)
    stock = stock_of(page, member)
    geometry.update(brace_width=page.geometry["width"], brace_depth=page.geometry["depth"])
    page.geometry = geometry  # the brace's section is not the design's
    page.geometry.update(brace_rise=brace.rise, brace_run=brace.run)
    page.geometry["brace_steel"] = float(page.substance == "steel")
    check_post(stock, force, unbraced, "brace")
    if bracing.nails:
        label = "Nails at each end of a brace"
        check_nails(page, bracing.nails, force, "brace_nails", label, thickness_of(brace.size))
    else:
        page.leave_unchecked("The connections at each end of a brace.")

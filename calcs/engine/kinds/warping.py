"""An estimate of a girder's warping twist, to set beside the angle that the contractor gave."""

from calcs.engine.inputs.decks import Girders
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term
from calcs.engine.torsion import PlateGirder, warping_twist

CROSSFRAMES = "Weld or fully bolt the crossframes before the pour."


def estimate_warping(
    sheet: Sheet,
    girders: Girders,
    side: str,
    uniform: Term | None,
    midspan: Term,
    stated: float | None,
) -> float | None:
    """Returns the lower estimate, in degrees. `uniform` is None where the torque is not known."""
    plates, whole = girders.plates, sheet.whole
    if plates is None or girders.type != "steel" or not sheet.worked:
        return None
    if not (uniform and girders.web_depth and girders.crossframe_spacing):
        sheet.leave_unchecked(
            "An estimate of warping twist. It needs the web depth, the crossframe spacing, and "
            "each load on the overhang with its position."
        )
        return None
    girder = PlateGirder(
        Term("b_t", plates.top_width, "in", "Top flange width"),
        Term("t_t", plates.top_thickness, "in", "Top flange thickness"),
        Term("D", girders.web_depth, "in", "Web depth"),
        Term("t_w", plates.web_thickness, "in", "Web thickness"),
        Term("b_b", plates.bottom_width, "in", "Bottom flange width"),
        Term("t_b", plates.bottom_thickness, "in", "Bottom flange thickness"),
        sheet.rule("steel_modulus"),
    )
    spacing = Term("L", 12 * girders.crossframe_spacing, "in", "Crossframe spacing")
    twist = warping_twist(girder, spacing, uniform, midspan)
    prefix, where = (f"{side}_", f", {side} side") if side else ("", "")
    if stated is not None:
        given = Term("φ_w", stated, "deg", "Warping twist")
        whole.value(f"{prefix}warping_given", f"Warping twist as given{where}", given)
    whole.value(
        f"{prefix}warping_estimate", f"Warping twist by theory, in a middle bay{where}", twist.fixed
    )
    whole.value(
        f"{prefix}warping_estimate_free", f"Warping twist by theory, ends free{where}", twist.free
    )
    sheet.assume("The estimate of warping twist leaves out crossframe distortion, so it is low.")
    if stated is not None and stated < twist.fixed.value:
        whole.warn(
            "warping_understated",
            f"The warping twist given{where and where + ','} is {stated:g} deg. Torsion between "
            f"crossframes alone gives {twist.fixed.value:.2f} deg, before their own distortion.",
        )
    return twist.fixed.value

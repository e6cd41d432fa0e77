"""Lateral pressure of fresh concrete on a form: ACI 347-04, as in MnDOT 5-393.206."""

from calcs.engine.inputs.designs import Design, Form, Pour
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term, greatest, least

LIQUID, WALL, COLUMN = (f"MnDOT 5-393.206 {part}" for part in "ABC")
WIDEST_COLUMN = 6.5  # ft
WETTEST_SLUMP = 7  # in
SLOW_WALL_RATE, FASTEST_WALL_RATE = 7, 15  # ft/hr
LOW_WALL = 14  # ft
_ROUNDING = 1 + 1e-9


def unit_weight(sheet: Sheet, stated: float | None) -> Term:
    usual = sheet.rule("concrete_weight")
    if stated is None:
        return usual
    if stated < usual.value:
        sheet.assume(f"The concrete weighs no more than the stated {stated:g} pcf.")
    return Term("γ", stated, "pcf", "Unit weight of concrete")


def form_pressure(sheet: Sheet, pour: Pour) -> Term:
    weight = unit_weight(sheet, pour.unit_weight)
    height = Term("h", pour.height, "ft", "Height of the pour")
    label = "Design pressure"
    if pour.pumped_from_bottom:
        surge = sheet.rule("pump_surge") * weight * height
        return Term("p", surge, "psf", f"{label}: pumped from the bottom", LIQUID)
    if reason := _stays_liquid(sheet, pour):
        return Term("p", weight * height, "psf", f"{label}: full liquid head, {reason}", LIQUID)
    assert pour.rate is not None
    assert pour.temperature is not None
    head = Term("p_h", weight * height, "psf", "Full liquid head", LIQUID)
    cw = _weight_coefficient(weight)
    cc = _chemistry_coefficient(pour)
    rate = Term("R", pour.rate, "ft/hr", "Rate of pour")
    heat = Term("T", pour.temperature, "F", "Concrete temperature")
    formulas = []
    for shape in shapes_of(kind_for_pressure(sheet.design), pour):
        if shape == "column":
            slow = cw * cc * (150 + 9000 * rate / heat)
            formulas.append(Term("p_c", slow, "psf", "Pressure in a column", COLUMN))
        elif pour.rate > FASTEST_WALL_RATE * _ROUNDING:
            formulas.append(Term("p_w", head, "psf", "Pressure in a wall over 15 ft/hr", WALL))
        elif pour.rate < SLOW_WALL_RATE and pour.height <= LOW_WALL * _ROUNDING:
            slow = cw * cc * (150 + 9000 * rate / heat)
            formulas.append(Term("p_w", slow, "psf", "Pressure in a low, slow wall", WALL))
        else:
            tall = cw * cc * (150 + 43_400 / heat + 2800 * rate / heat)
            formulas.append(Term("p_w", tall, "psf", "Pressure in a tall or fast wall", WALL))
    floored = greatest(*formulas, sheet.rule("least_pressure") * cw)
    return Term("p", least(floored, head), "psf", label, formulas[0].clause)


def kind_for_pressure(design: Design) -> str:
    """A round shell is a column's form, whatever the design calls it."""
    is_round = any(member.type == "shell" for member in design.members)
    return "column_form" if is_round else design.kind


def is_wall_called_column(design: Form) -> bool:
    """Its plan size may be the wall's thickness, typed for its length."""
    kind = kind_for_pressure(design)
    return kind == "wall_form" and shapes_of(kind, design.pour) == ("column",)


def shapes_of(kind: str, pour: Pour) -> tuple[str, ...]:
    """Whose formula applies. With two, the greater pressure does."""
    if pour.plan_size is not None:
        return ("wall",) if pour.plan_size > WIDEST_COLUMN * _ROUNDING else ("column",)
    return ("wall",) if kind == "wall_form" else ("column", "wall")


def _stays_liquid(sheet: Sheet, pour: Pour) -> str:
    if pour.self_consolidating:
        return "for self-consolidating concrete"
    if (pour.slump or 0) > WETTEST_SLUMP * _ROUNDING:
        return "for a slump over 7 in"
    if pour.vibration_depth and pour.vibration_depth > sheet.rule("deepest_vibration").value:
        return "for deep vibration"
    if pour.rate is None or pour.temperature is None:
        return f"with no {'rate' if pour.rate is None else 'temperature'} given"
    return ""


def _weight_coefficient(weight: Term) -> Term:
    about = ("", "Unit weight coefficient", "MnDOT Table 5-393-200-13")
    if weight.value < 140:
        return Term("C_w", greatest(0.5 * (1 + weight / 145), 0.8), *about)
    return Term("C_w", weight / 145 if weight.value > 150 * _ROUNDING else 1.0, *about)


def _chemistry_coefficient(pour: Pour) -> Term:
    blend = bool(pour.slag or pour.fly_ash or pour.other_cement)
    if pour.slag >= 70 or pour.fly_ash >= 40:
        value, mix = 1.4, "a rich blend"
    elif blend:
        value, mix = (1.4, "a retarded blend") if pour.retarder else (1.2, "a blend")
    else:
        value, mix = (1.2, "a retarder") if pour.retarder else (1.0, "plain cement")
    return Term("C_c", value, "", f"Chemistry coefficient, for {mix}", "MnDOT Table 5-393-200-12")

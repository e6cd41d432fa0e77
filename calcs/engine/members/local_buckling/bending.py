"""Local buckling of a thin flange, web or wall in bending (AISC 360 F)."""

from math import sqrt as square_root
from typing import NamedTuple

from calcs.engine.members.local_buckling.plates import (
    RATIOS,
    allowed_stress,
    diameter_ratio,
    flat_width,
    full_width,
    outstand,
    yield_root,
)
from calcs.engine.members.steel import AISC_MODULUS, Metal
from calcs.engine.steps import Expression, Term, greatest, least, product, sqrt


class _Limits(NamedTuple):
    """The greatest slenderness of a compact and of a noncompact plate, over sqrt(E / Fy)."""

    compact: float
    noncompact: float


# Table B4.1b.
_ROLLED_FLANGE = _Limits(0.38, 1.0)
_ROLLED_WEB = _Limits(3.76, 5.70)
_TUBE_FLANGE = _Limits(1.12, 1.40)
_TUBE_WEB = _Limits(2.42, 5.70)
_ANGLE_LEG = _Limits(0.54, 0.91)
# D / t of a round tube, over E / Fy.
_ROUND_COMPACT = 0.07
_ROUND_NONCOMPACT = 0.31
_ROUND_THINNEST = 0.45


def out_of_range(steel: Metal, *, in_bending: bool) -> str:
    """Why the formulas here do not cover the section, or nothing where they do."""
    stiffness = AISC_MODULUS.value / steel.yield_stress.value
    if steel.round:
        ratio = diameter_ratio(steel).value
        limit = _ROUND_THINNEST * stiffness
    elif in_bending and steel.webbed:
        ratio = steel.web_height.value / steel.web.value
        limit = _ROLLED_WEB.compact * square_root(stiffness)
    elif in_bending and steel.rectangular:
        ratio = steel.web_height.value / steel.wall.value
        limit = _TUBE_WEB.noncompact * square_root(stiffness)
    else:
        return ""
    if ratio < limit:
        return ""
    plate = "wall" if steel.round else "web"
    return (
        f"Its {plate} is too thin for the buckling formulas: its slenderness is {ratio:.0f}, and "
        f"they hold up to {limit:.0f}. Use a thicker section, or have an engineer check this one."
    )


def has_slender_flange(steel: Metal) -> bool:
    """Whether a rolled shape's flange buckles before it yields (AISC 360 Table B4.1b)."""
    ratio = outstand(steel).value / steel.flange.value
    return ratio > _ROLLED_FLANGE.noncompact * yield_root(steel).value


def bending_buckling_stress(steel: Metal, *, weak: bool) -> Term | None:
    """The allowable moment of a noncompact or slender section, over its modulus (AISC 360 F)."""
    axis = _Axis(steel, weak=weak)
    if steel.webbed:
        nominal = _rolled_flange(axis)
    elif steel.rectangular:
        nominal = _rectangular_tube(axis)
    elif steel.round:
        nominal = _round_tube(axis)
    else:
        nominal = _angle_leg(axis)
    return nominal and allowed_stress(steel, f"F_l{axis.tag}", nominal)


class _Axis:
    """One axis of bending. `tag` tells its symbols from those of the other."""

    def __init__(self, steel: Metal, *, weak: bool) -> None:
        self.steel = steel
        self.weak = weak
        self.tag = "y" if weak else "x"
        self.modulus = steel.weak_modulus if weak else steel.modulus

    def plastic(self, clause: str) -> Term:
        """Mp / S."""
        steel = self.steel
        modulus = steel.weak_plastic_modulus if self.weak else steel.plastic_modulus
        shape_factor = modulus / self.modulus
        if self.weak and steel.webbed:
            shape_factor = least(shape_factor, 1.6)  # F6-1
        stress = steel.yield_stress * shape_factor
        return Term(f"F_p{self.tag}", stress, "psi", "Plastic moment over the modulus", clause)

    def nominal(self, stress: Expression, clause: str) -> Term:
        return Term(f"F_n{self.tag}", stress, "psi", "Buckling moment over the modulus", clause)


def _rolled_flange(axis: _Axis) -> Term | None:
    """Flange local buckling of an I shape or a channel (AISC 360 F3.2 and F6.2)."""
    steel = axis.steel
    clause = "AISC 360 F6.2" if axis.weak else "AISC 360 F3.2"
    ratio = Term("λ_f", outstand(steel) / steel.flange, "", "Slenderness of the flange", RATIOS)
    compact, noncompact = _limits(steel, "f", _ROLLED_FLANGE)
    if ratio.value <= compact.value:
        return None
    if ratio.value <= noncompact.value:
        first_yield = 0.7 * steel.yield_stress  # less residual stress
        stress = _between(axis.plastic(clause), first_yield, ratio, compact, noncompact)
    elif axis.weak:
        stress = 0.69 * AISC_MODULUS / ratio**2
    else:
        restraint = least(greatest(4 / sqrt(steel.web_height / steel.web), 0.35), 0.76)
        coefficient = Term("k_c", restraint, "", "Restraint of the flange by the web", clause)
        stress = 0.9 * AISC_MODULUS * coefficient / ratio**2
    return axis.nominal(stress, clause)


def _rectangular_tube(axis: _Axis) -> Term | None:
    """Flange and web local buckling of a rectangular tube (AISC 360 F7.2 and F7.3)."""
    steel = axis.steel
    clause = "AISC 360 F7"
    flange = steel.web_height if axis.weak else flat_width(steel)
    web = flat_width(steel) if axis.weak else steel.web_height
    stresses: list[Expression] = []
    plastic = axis.plastic(clause)
    for plate, flat, limits in (("flange", flange, _TUBE_FLANGE), ("web", web, _TUBE_WEB)):
        label = f"Slenderness of the {plate}"
        ratio = Term(f"λ_{plate[0]}{axis.tag}", flat / steel.wall, "", label, RATIOS)
        compact, noncompact = _limits(steel, plate[0], limits)
        if plate == "flange" and ratio.value > noncompact.value:
            effective = _effective_modulus(axis, flat, ratio)
            stresses.append(steel.yield_stress * effective / axis.modulus)
        elif ratio.value > compact.value:
            stresses.append(_between(plastic, steel.yield_stress, ratio, compact, noncompact))
    return axis.nominal(least(*stresses), clause) if stresses else None


def _effective_modulus(axis: _Axis, flat: Term, ratio: Term) -> Term:
    """With the middle of the compression flange lost, and the neutral axis moved (F7.2 (c))."""
    steel = axis.steel
    tag = axis.tag
    wall = steel.wall
    clause = "AISC 360 F7.2"
    root = yield_root(steel)
    depth = full_width(steel) if axis.weak else steel.depth
    inertia = steel.weak_inertia if axis.weak else steel.inertia
    carrying = least(1.92 * wall * root * (1 - 0.38 / ratio * root), flat)
    width = Term(f"b_e{tag}", carrying, "in", "Effective width of the flange", clause)
    lost = Term(f"A_l{tag}", product((flat - width) * wall, steel.count), "in2", "Area lost")
    arm = Term(f"y_l{tag}", (depth - wall) / 2, "in", "Its distance from the center")
    shift = Term(f"e_{tag}", lost * arm / (steel.area - lost), "in", "Shift of the neutral axis")
    left = inertia - lost * (arm**2 + wall**2 / 12) - (steel.area - lost) * shift**2
    effective = Term(f"I_e{tag}", left, "in4", "Effective moment of inertia", clause)
    return Term(f"S_e{tag}", effective / (depth / 2 + shift), "in3", "Effective modulus", clause)


def _round_tube(axis: _Axis) -> Term | None:
    """Local buckling of a pipe or round tube in bending (AISC 360 F8.2)."""
    steel = axis.steel
    clause = "AISC 360 F8.2"
    ratio = diameter_ratio(steel)
    stiffness = AISC_MODULUS.value / steel.yield_stress.value
    if ratio.value <= _ROUND_COMPACT * stiffness:
        return None
    if ratio.value <= _ROUND_NONCOMPACT * stiffness:
        stress = least(0.021 * AISC_MODULUS / ratio + steel.yield_stress, axis.plastic(clause))
    else:
        stress = 0.33 * AISC_MODULUS / ratio
    return axis.nominal(stress, clause)


def _angle_leg(axis: _Axis) -> Term | None:
    """Local buckling of an angle's leg, with its toe in compression (AISC 360 F10.3)."""
    steel = axis.steel
    leg = full_width(steel) if axis.weak else steel.depth
    ratio = Term(f"λ_{axis.tag}", leg / steel.wall, "", "Slenderness of the leg", RATIOS)
    root = yield_root(steel)
    if ratio.value <= _ANGLE_LEG.compact * root.value:
        return None
    if ratio.value <= _ANGLE_LEG.noncompact * root.value:
        stress = steel.yield_stress * (2.43 - 1.72 * ratio / root)
    else:
        stress = 0.71 * AISC_MODULUS / ratio**2
    return axis.nominal(stress, "AISC 360 F10.3")


def _between(
    plastic: Term, first_yield: Expression, ratio: Term, compact: Term, noncompact: Term
) -> Expression:
    """The straight line from the plastic moment to first yield."""
    return plastic - (plastic - first_yield) * (ratio - compact) / (noncompact - compact)


def _limits(steel: Metal, plate: str, limits: _Limits) -> tuple[Term, Term]:
    root = yield_root(steel)
    return (
        Term(f"λ_p{plate}", limits.compact * root, "", "Compact limit", RATIOS),
        Term(f"λ_r{plate}", limits.noncompact * root, "", "Noncompact limit", RATIOS),
    )

"""What a thin steel flange, web or wall allows before it buckles (AISC 360 E7, F and G).

Each stress is None where the plates are stocky enough that the criteria set's own stress stands.
Slenderness is the new plate's width over the thickness that is left: holes make no plate stockier.
"""

from math import sqrt as square_root
from typing import NamedTuple

from calcs.engine.members.steel import AISC_MODULUS, Metal
from calcs.engine.steps import PI, Expression, Term, greatest, least, product, sqrt

_RATIOS = "AISC 360 Table B4.1"
_POSTS = "AISC 360 E7"


class _Limits(NamedTuple):
    """The greatest slenderness of a compact and of a noncompact plate, over sqrt(E / Fy)."""

    compact: float
    noncompact: float


class _InCompression(NamedTuple):
    """The greatest slenderness over sqrt(E / Fy), and the factors of Table E7.1."""

    limit: float
    c1: float
    c2: float


# Table B4.1b.
_ROLLED_FLANGE = _Limits(0.38, 1.0)
_ROLLED_WEB = _Limits(3.76, 5.70)
_TUBE_FLANGE = _Limits(1.12, 1.40)
_TUBE_WEB = _Limits(2.42, 5.70)
_ANGLE_LEG = _Limits(0.54, 0.91)
# Tables B4.1a and E7.1.
_POST_FLANGE = _InCompression(0.56, 0.22, 1.49)
_POST_WEB = _InCompression(1.49, 0.18, 1.31)
_POST_WALL = _InCompression(1.40, 0.20, 1.38)
_POST_LEG = _InCompression(0.45, 0.22, 1.49)
# D / t of a round tube, over E / Fy.
_ROUND_COMPACT = 0.07
_ROUND_NONCOMPACT = 0.31
_ROUND_POST = 0.11
_ROUND_THINNEST = 0.45
# The plate buckling coefficient kv, of G2.1, G4 and G3.
_KV_ROLLED = 5.34
_KV_TUBE = 5.0
_KV_ANGLE = 1.2


def out_of_range(steel: Metal, *, in_bending: bool) -> str:
    """Why the formulas here do not cover the section, or nothing where they do."""
    stiffness = AISC_MODULUS.value / steel.yield_stress.value
    if steel.round:
        ratio = _diameter_ratio(steel).value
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
    ratio = _outstand(steel).value / steel.flange.value
    return ratio > _ROLLED_FLANGE.noncompact * _root(steel).value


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
    return nominal and _allowed(steel, f"F_l{axis.tag}", nominal)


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
    ratio = Term("λ_f", _outstand(steel) / steel.flange, "", "Slenderness of the flange", _RATIOS)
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
    flange = steel.web_height if axis.weak else _flat_width(steel)
    web = _flat_width(steel) if axis.weak else steel.web_height
    stresses: list[Expression] = []
    plastic = axis.plastic(clause)
    for plate, flat, limits in (("flange", flange, _TUBE_FLANGE), ("web", web, _TUBE_WEB)):
        label = f"Slenderness of the {plate}"
        ratio = Term(f"λ_{plate[0]}{axis.tag}", flat / steel.wall, "", label, _RATIOS)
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
    root = _root(steel)
    depth = _full_width(steel) if axis.weak else steel.depth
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
    ratio = _diameter_ratio(steel)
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
    leg = _full_width(steel) if axis.weak else steel.depth
    ratio = Term(f"λ_{axis.tag}", leg / steel.wall, "", "Slenderness of the leg", _RATIOS)
    root = _root(steel)
    if ratio.value <= _ANGLE_LEG.compact * root.value:
        return None
    if ratio.value <= _ANGLE_LEG.noncompact * root.value:
        stress = steel.yield_stress * (2.43 - 1.72 * ratio / root)
    else:
        stress = 0.71 * AISC_MODULUS / ratio**2
    return axis.nominal(stress, "AISC 360 F10.3")


def shear_buckling_stress(steel: Metal) -> Term | None:
    """The allowable shear stress of a web that buckles before it yields (AISC 360 G2 to G5)."""
    yielding = 0.6 * steel.yield_stress
    if steel.round:
        clause = "AISC 360 G5"
        stress = 0.78 * AISC_MODULUS / _diameter_ratio(steel) ** 1.5
    else:
        clause, coefficient = _shear_coefficient(steel)
        stress = yielding * Term("C_v", coefficient, "", "Shear buckling coefficient", clause)
    if stress.value >= yielding.value:
        return None
    return _allowed(steel, "F_lv", Term("F_nv", stress, "psi", "Shear buckling stress", clause))


def _shear_coefficient(steel: Metal) -> tuple[str, Expression]:
    """The clause, and Cv1 for a rolled web or Cv2 for a tube or an angle."""
    if steel.webbed:
        clause, kv, slenderness = "AISC 360 G2.1", _KV_ROLLED, steel.web_height / steel.web
    elif steel.rectangular:
        clause, kv, slenderness = "AISC 360 G4", _KV_TUBE, steel.web_height / steel.wall
    else:
        clause, kv, slenderness = "AISC 360 G3", _KV_ANGLE, steel.depth / steel.wall
    ratio = Term("λ_v", slenderness, "", "Slenderness of the web", clause)
    stiffness = kv * AISC_MODULUS / steel.yield_stress
    if steel.webbed or ratio.value <= 1.37 * square_root(stiffness.value):
        return clause, 1.10 * sqrt(stiffness) / ratio
    return clause, 1.51 * stiffness / ratio**2


def post_buckling_stress(steel: Metal, slenderness: Term) -> Term | None:
    """The allowable stress on the gross area of a post with slender plates (AISC 360 E3, E7)."""
    euler = PI**2 * AISC_MODULUS / slenderness**2
    elastic = Term("F_e", euler, "psi", "Elastic buckling stress", "AISC 360 E3")
    yield_ratio = steel.yield_stress / elastic
    if yield_ratio.value <= 2.25:
        curve = Expression(0.658) ** yield_ratio * steel.yield_stress
    else:
        curve = 0.877 * elastic
    critical = Term("F_cr", curve, "psi", "Buckling stress of the whole post", "AISC 360 E3")
    effective = _round_share(steel) if steel.round else _flat_share(steel, critical)
    if effective.value >= 1:
        return None
    share = Term("k_e", effective, "", "Effective share of the area", _POSTS)
    return _allowed(steel, "F_lc", Term("F_n", share * critical, "psi", "Buckling stress", _POSTS))


def _round_share(steel: Metal) -> Expression:
    """Ae / Ag of a round tube (E7.2)."""
    ratio = _diameter_ratio(steel)
    if ratio.value <= _ROUND_POST * AISC_MODULUS.value / steel.yield_stress.value:
        return Expression(1)
    return 0.038 * AISC_MODULUS / (steel.yield_stress * ratio) + Expression(2) / 3


def _flat_share(steel: Metal, critical: Term) -> Expression:
    """Ae / Ag, from the effective width of each flat plate (E7.1)."""
    share = Expression(1)
    for index, (number, width, thickness, plate) in enumerate(_plates(steel), start=1):
        ratio = Term(f"λ_{index}", width / thickness, "", "Slenderness of a plate", _RATIOS)
        limit = plate.limit * _root(steel)
        if ratio.value <= limit.value * square_root(steel.yield_stress.value / critical.value):
            continue
        stress = (plate.c2 * limit / ratio) ** 2 * steel.yield_stress
        local = Term(f"F_el{index}", stress, "psi", "Its elastic buckling stress", _POSTS)
        root = sqrt(local / critical)
        carrying = least(width * (1 - plate.c1 * root) * root, width)
        effective = Term(f"b_e{index}", carrying, "in", "Its effective width", _POSTS)
        share = share - product(number * (width - effective) * thickness, steel.count) / steel.area
    return share


def _plates(steel: Metal) -> list[tuple[int, Expression, Term, _InCompression]]:
    """How many of each flat plate one shape has, with its width and thickness."""
    if steel.webbed:
        return [
            (2 if _is_channel(steel) else 4, _outstand(steel), steel.flange, _POST_FLANGE),
            (1, steel.web_height, steel.web, _POST_WEB),
        ]
    if steel.rectangular:
        return [
            (2, _flat_width(steel), steel.wall, _POST_WALL),
            (2, steel.web_height, steel.wall, _POST_WALL),
        ]
    return [(1, leg, steel.wall, _POST_LEG) for leg in (steel.depth, _full_width(steel))]


def _allowed(steel: Metal, symbol: str, nominal: Term) -> Term:
    steel.sheet.method("local_buckling")
    stress = nominal / steel.sheet.rule("local_buckling_safety_factor")
    return Term(symbol, stress, "psi", "Stress that local buckling allows", nominal.clause)


def _between(
    plastic: Term, first_yield: Expression, ratio: Term, compact: Term, noncompact: Term
) -> Expression:
    """The straight line from the plastic moment to first yield."""
    return plastic - (plastic - first_yield) * (ratio - compact) / (noncompact - compact)


def _limits(steel: Metal, plate: str, limits: _Limits) -> tuple[Term, Term]:
    root = _root(steel)
    return (
        Term(f"λ_p{plate}", limits.compact * root, "", "Compact limit", _RATIOS),
        Term(f"λ_r{plate}", limits.noncompact * root, "", "Noncompact limit", _RATIOS),
    )


def _root(steel: Metal) -> Expression:
    return sqrt(AISC_MODULUS / steel.yield_stress)


def _is_channel(steel: Metal) -> bool:
    return steel.shape.family in ("C", "MC")


def _full_width(steel: Metal) -> Term:
    if not steel.member.remaining.width:
        return steel.ply
    return Term("b_f0", steel.shape.flange_width, "in", "New flange width")


def _outstand(steel: Metal) -> Expression:
    return _full_width(steel) if _is_channel(steel) else _full_width(steel) / 2


def _flat_width(steel: Metal) -> Term:
    flat = _full_width(steel) - 2 * steel.corner
    return Term("b", flat, "in", "Flat of the flange", "AISC 360 B4.1b")


def _diameter_ratio(steel: Metal) -> Term:
    return Term("λ_D", steel.depth / steel.wall, "", "Diameter over the wall", _RATIOS)

"""A post whose plates are slender (AISC 360 E7)."""

from math import sqrt as square_root
from typing import NamedTuple

from calcs.engine.members.local_buckling.plates import (
    RATIOS,
    allowed_stress,
    diameter_ratio,
    flat_width,
    full_width,
    is_channel,
    outstand,
    yield_root,
)
from calcs.engine.members.steel import AISC_MODULUS, Metal
from calcs.engine.steps import PI, Expression, Term, least, product, sqrt

_POSTS = "AISC 360 E7"


class _InCompression(NamedTuple):
    """The greatest slenderness over sqrt(E / Fy), and the factors of Table E7.1."""

    limit: float
    c1: float
    c2: float


# Tables B4.1a and E7.1.
_POST_FLANGE = _InCompression(0.56, 0.22, 1.49)
_POST_WEB = _InCompression(1.49, 0.18, 1.31)
_POST_WALL = _InCompression(1.40, 0.20, 1.38)
_POST_LEG = _InCompression(0.45, 0.22, 1.49)
_ROUND_POST = 0.11  # D / t of a round tube, over E / Fy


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
    return allowed_stress(
        steel, "F_lc", Term("F_n", share * critical, "psi", "Buckling stress", _POSTS)
    )


def _round_share(steel: Metal) -> Expression:
    """Ae / Ag of a round tube (E7.2)."""
    ratio = diameter_ratio(steel)
    if ratio.value <= _ROUND_POST * AISC_MODULUS.value / steel.yield_stress.value:
        return Expression(1)
    return 0.038 * AISC_MODULUS / (steel.yield_stress * ratio) + Expression(2) / 3


def _flat_share(steel: Metal, critical: Term) -> Expression:
    """Ae / Ag, from the effective width of each flat plate (E7.1)."""
    share = Expression(1)
    for index, (number, width, thickness, plate) in enumerate(_plates(steel), start=1):
        ratio = Term(f"λ_{index}", width / thickness, "", "Slenderness of a plate", RATIOS)
        limit = plate.limit * yield_root(steel)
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
            (2 if is_channel(steel) else 4, outstand(steel), steel.flange, _POST_FLANGE),
            (1, steel.web_height, steel.web, _POST_WEB),
        ]
    if steel.rectangular:
        return [
            (2, flat_width(steel), steel.wall, _POST_WALL),
            (2, steel.web_height, steel.wall, _POST_WALL),
        ]
    return [(1, leg, steel.wall, _POST_LEG) for leg in (steel.depth, full_width(steel))]

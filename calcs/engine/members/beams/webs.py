"""The strength of a steel web under a concentrated force (AISC 360 J10).

A rectangular tube has two webs, and shapes side by side share the force equally.
"""

from calcs.engine.members.overrides import reduced
from calcs.engine.members.steel import AISC_MODULUS, Metal
from calcs.engine.steps import Expression, Term, product, sqrt

CRIPPLING = "AISC 360 J10.3"
BUCKLING = "AISC 360 J10.5"
_SHORT_BEARING = 0.2  # of the depth


def yielding_stress(steel: Metal, force: Term, length: Term, *, at_end: bool) -> Term:
    """The stress at the toe of the fillet. Load spreads one way `at_end`, and otherwise two."""
    fillet = fillet_depth(steel)
    spread = length + (fillet if at_end else 2 * fillet)
    area = product(_web(steel) * spread, _web_count(steel))
    clause = steel.allowable("web").clause
    return Term("f_w", force / area, "psi", "Stress at the toe of the fillet", clause)


def fillet_depth(steel: Metal) -> Term:
    """k, less what the flange has lost."""
    flange = _flange(steel)
    if flange.value >= steel.shape.flange_thickness:
        return steel.corner
    left = steel.corner - (_new_flange(steel) - flange)
    return Term("k_l", left, "in", "Face that is left to the toe of the fillet")


def crippling_load(steel: Metal, length: Term, *, at_end: bool) -> Term:
    """The allowable force against crippling, `at_end` being within d / 2 of it (J10.3)."""
    steel.sheet.method("web_crippling")
    nominal = _crippling_strength(steel, _flange(steel), length, at_end=at_end)
    if _flange(steel).value < steel.shape.flange_thickness:
        # On a long seat the formula rises as the flange thins, and rust must earn nothing.
        as_new = _crippling_strength(steel, _new_flange(steel), length, at_end=at_end)
        nominal = min(nominal, as_new, key=lambda each: each.value)
    load = product(nominal, _web_count(steel)) / steel.sheet.rule("web_crippling_safety_factor")
    return _as_used(steel, Term("R_a", load, "lb", "Allowable force on the web", CRIPPLING))


def _crippling_strength(steel: Metal, flange: Term, length: Term, *, at_end: bool) -> Term:
    web = _web(steel)
    thinness = Term("k_t", (web / flange) ** 1.5, "", "Factor for web over flange", CRIPPLING)
    root = sqrt(AISC_MODULUS * steel.yield_stress * flange / web)
    basic = Term("Q_w", web**2 * root, "lb", "Basic crippling strength", CRIPPLING)
    bearing: Expression
    if at_end and length.value / steel.depth.value > _SHORT_BEARING:
        bearing = 4 * length / steel.depth - 0.2
    else:
        bearing = 3 * length / steel.depth
    strength = (0.40 if at_end else 0.80) * (1 + bearing * thinness) * basic
    place = "at an end" if at_end else "away from the ends"
    return Term("R_n", strength, "lb", f"Crippling strength of one web, {place}", CRIPPLING)


def buckling_load(steel: Metal, *, at_end: bool) -> Term:
    """The allowable force on a web that is pressed from both flanges at once (J10.5)."""
    steel.sheet.method("local_buckling")
    root = sqrt(AISC_MODULUS * steel.yield_stress)
    strength = (12 if at_end else 24) * _web(steel) ** 3 * root / steel.web_height
    load = product(strength, _web_count(steel)) / steel.sheet.rule("local_buckling_safety_factor")
    return _as_used(steel, Term("R_b", load, "lb", "Allowable force through the web", BUCKLING))


def _as_used(steel: Metal, load: Term) -> Term:
    used = reduced(load, steel.member.reduction)
    used.unit = load.unit  # a force, where the others that are reduced are stresses
    return used


def _web_count(steel: Metal) -> Term | None:
    if not steel.rectangular:
        return steel.count
    return Term("n_w", 2 * steel.plies, "", "Webs, two to a tube")


def _web(steel: Metal) -> Term:
    return steel.wall if steel.rectangular else steel.web


def _flange(steel: Metal) -> Term:
    return steel.wall if steel.rectangular else steel.flange


def _new_flange(steel: Metal) -> Term:
    return Term("t_f0", steel.shape.flange_thickness, "in", "New flange thickness")

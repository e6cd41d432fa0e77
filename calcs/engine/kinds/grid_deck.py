"""Deflection of a cast-in-place grid deck: bare under wet concrete, then finished under traffic."""

from calcs.engine.beam import Beam, LineLoad, PointLoad, solve, worst_placements
from calcs.engine.deflection_limits import Limit, stated_limit
from calcs.engine.inputs.decks import GridDeck
from calcs.engine.inputs.designs import Grid
from calcs.engine.members.beams.analysis import coefficients
from calcs.engine.members.beams.forces import EXACT
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Expression, Term, least

CLAUSE = "Grid deck deflection calculation"


def check_grid_deck(sheet: Sheet, design: Grid) -> None:
    deck, whole = design.deck, sheet.whole
    whole.geometry.update(span=12 * deck.span, spans=deck.spans)
    span = Term("L", 12 * deck.span, "in", "Span")
    spans = f"{deck.spans} span{'s' * (deck.spans > 1)}"
    uniform = Term(
        "k_Δ", coefficients(deck.spans)[2], "", f"Deflection coefficient, {spans}", EXACT
    )
    modulus = sheet.rule("steel_modulus")
    if deck.wet_load and deck.grid_inertia:
        load = Term("w_w", deck.wet_load, "plf", "Grid and wet concrete, a foot wide")
        bare = Term("I_g", deck.grid_inertia, "in4", "Inertia of the bare grid")
        wet = Term(
            "Δ_w", uniform * load * span**4 / (12 * modulus * bare), "in", "Wet deflection", CLAUSE
        )
        whole.value("wet_deflection", "Deflection under wet concrete", wet)
    else:
        whole.incomplete(
            "wet_deflection", "Wet deflection", "Give the wet load and the bare grid's inertia."
        )
    sheet.leave_unchecked("Stresses in the grid and the deck, and the beams that carry them.")
    if not (deck.composite_inertia and (deck.wheel_load or deck.pedestrian_load)):
        missing = "Give the finished deck's inertia, and a wheel or pedestrian load."
        whole.incomplete("wheel_deflection", "Wheel deflection", missing)
        return
    inertia = Term("I", deck.composite_inertia, "in4", "Inertia of the finished deck, a foot wide")
    limit = stated_limit(sheet) or Limit(sheet.rule("grid_deflection_ratio"))
    allowed = limit.of(span)
    if deck.wheel_load:
        sag = _under_wheel(sheet, deck, span, modulus * inertia, spans)
        whole.check("wheel_deflection", "Wheel deflection", sag, allowed, limit.clause)
    else:
        whole.warn(
            "no_wheel_load", "No wheel load is given, so the deck is checked for people only."
        )
    if deck.pedestrian_load:
        crowd = Term("w_p", deck.pedestrian_load, "plf", "Pedestrian load, a foot wide")
        sag = Term(
            "Δ_p", uniform * crowd * span**4 / (12 * modulus * inertia), "in", "Deflection", CLAUSE
        )
        verdict = whole.check(
            "pedestrian_deflection", "Pedestrian deflection", sag, allowed, limit.clause
        )
        patterned = sag.value * _on_alternate_spans(deck.spans) / uniform.value
        if patterned > max(allowed.value, sag.value * 1.001):
            message = f"With people on every other span, it deflects {patterned:.3f} in."
            whole.object_to(verdict, "partial_load", message)
    if deck.spans > 1:
        sheet.assume("The deck is continuous, and held down at every beam.")


def _unit_deck(spans: int) -> Beam:
    return Beam(spans, tuple(map(float, range(spans + 1))), 1.0, held_down=True)


def _on_alternate_spans(spans: int) -> float:
    loads = [LineLoad(start, start + 1, 1.0, 1.0) for start in range(0, spans, 2)]
    return abs(solve(_unit_deck(spans), loads).peak_deflection.value)


def _under_wheel(
    sheet: Sheet, deck: GridDeck, span: Term, stiffness: Expression, spans: str
) -> Term:
    feet = Term("b_f", least(4 + 0.06 * span / 12, 7), "ft", "Effective width", "AASHTO 3.24.3.2")
    sheet.whole.value(
        "effective_width", "Effective width", Term("b_e", 12 * feet, "in", "Effective width")
    )
    wheel, impact = (
        Term("P_w", deck.wheel_load or 0, "lb", "Wheel load"),
        Term("i", deck.impact, "%", "Impact"),
    )
    force = Term("P", wheel * (1 + impact / 100), "lb", "Wheel load with impact")
    # An end span, the least restrained, always governs.
    worst = worst_placements(
        _unit_deck(deck.spans),
        [],
        [PointLoad(0.0, 1.0)],
        (0.0, 1.0),
        {"sag": lambda s: abs(s.peak_deflection.value)},
    )["sag"]
    k = Term(
        "k_P",
        abs(worst.peak_deflection.value),
        "",
        f"Coefficient, {spans}, wheel at its worst",
        EXACT,
    )
    return Term(
        "Δ_v", k * force * span**3 / (stiffness * feet), "in", "Deflection under the wheel", CLAUSE
    )

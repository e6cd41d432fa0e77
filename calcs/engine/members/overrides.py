"""What a design may put in place of a catalog value. Each such value is flagged."""

from calcs.engine.inputs.sections import Allowable
from calcs.engine.page import Page
from calcs.engine.steps import Term, figure

PROPERTIES = {
    "bending": ("F_b", "Allowable bending stress"),
    "shear": ("F_v", "Allowable shear stress"),
    "bearing": ("F_p", "Allowable bearing stress"),
    "compression": ("F_c", "Allowable end bearing stress"),
    "E": ("E", "Modulus of elasticity"),
    "Emin": ("E_min", "Modulus for stability"),
}
MODULI = ("E", "Emin")


def stated_values(page: Page, allowable: Allowable) -> dict[str, Term]:
    stated = {name: value for name, value in vars(allowable).items() if value is not None}
    if stated:
        listed = ", ".join(f"{name} {figure(value)} psi" for name, value in stated.items())
        page.warn("overridden", f"The design replaces the catalog's values: {listed}.")
    return {
        name: property_term(name, value, "Stated in the design") for name, value in stated.items()
    }


def property_term(name: str, value: float, source: str) -> Term:
    symbol, label = PROPERTIES[name]
    return Term(symbol, value, "psi", label, source)


def reduced(sound: Term, percent: float | None) -> Term:
    """A stress, less the stated reduction for used material."""
    if not percent:
        return sound
    reduction = Term("r_u", percent, "%", "Reduction for used material", "MnDOT 5-393.204 C")
    left = sound * (1 - reduction / 100)
    return Term(f"{sound.symbol}u", left, "psi", f"{sound.label}, used material", sound.clause)

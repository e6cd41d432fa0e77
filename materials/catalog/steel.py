"""Grades of steel."""

from dataclasses import dataclass

from materials.catalog.tables import MANUAL

UNIDENTIFIED = "Unidentified steel"
_A36_YIELD = 36_000


@dataclass(frozen=True)
class Steel:
    """The manual allows more than A36's stresses only on evidence of the grade."""

    name: str
    yield_stress: float
    needs_evidence: bool
    source: str
    confirmed: bool


def _astm(name: str, yield_stress: float, note: str = "") -> Steel:
    source = f"ASTM {name.split()[0]}, specified minimum yield{note}"
    return Steel(name, yield_stress, yield_stress > _A36_YIELD, source, confirmed=False)


STEELS = (
    Steel("A36", _A36_YIELD, False, f"{MANUAL}, 5-393.204 H", True),
    Steel(UNIDENTIFIED, _A36_YIELD, False, f"{MANUAL}, 5-393.204 H (taken as A36)", True),
    _astm("A572 Grade 50", 50_000),
    _astm("A992", 50_000),
    _astm("A588", 50_000),
    _astm("A709 Grade 36", 36_000),
    _astm("A709 Grade 50", 50_000),
    _astm("A500", 33_000, " of its lowest grade"),
    _astm("A500 Grade B", 42_000, " of round tube, the lower"),
    _astm("A500 Grade C", 46_000, " of round tube, the lower"),
    _astm("A53", 30_000, " of its lowest grade"),
    _astm("A53 Grade B", 35_000),
)

"""Driven falsework piles."""

from dataclasses import dataclass
from typing import Literal

from materials.catalog.tables import MANUAL

PILES_SOURCE = f"{MANUAL}, Table 5-393-200-1"

PILE_LOADS = {
    "timber": ((8, 16), (10, 20), (12, 24), (14, 28), (16, 32)),
    "friction": ((8, 16), (10, 20), (12, 24), (14, 28)),
}
"""Diameter at cut-off in inches, and allowable load in tons. Under 8 in is not permitted."""

POINT_BEARING_STRESS = 9000
"""Allowable on a point-bearing steel pile, in psi of its least cross section."""


@dataclass(frozen=True)
class Piling:
    name: str
    kind: Literal["timber", "friction", "point_bearing"]


PILINGS = (
    Piling("Timber pile", "timber"),
    Piling("Steel friction pile", "friction"),
    Piling("Steel point-bearing pile", "point_bearing"),
)

"""Hardware and proprietary products that an agency has approved."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Product:
    """A safe load in lb or a safe pressure in psf. `both_sides`: the load is shared by two."""

    name: str
    safe_load: float | None
    safe_pressure: float | None
    both_sides: bool
    evidence: str

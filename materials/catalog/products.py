"""Hardware and proprietary products that an agency has approved."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Product:
    """One rating: a safe load in lb, a safe pressure in psf or a safe line load in plf.

    `both_sides`: the load is shared by two. `rated_span`: the longest span, in inches, for which
    the rating holds.
    """

    name: str
    safe_load: float | None
    safe_pressure: float | None
    both_sides: bool
    evidence: str
    safe_line_load: float | None = None
    rated_span: float | None = None

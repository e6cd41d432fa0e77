"""Computed numbers as a reader sees them."""

import math

UNITS = {"in2": "in²", "in3": "in³", "in4": "in⁴", "in6": "in⁶", "F": "°F"}
NO_FIGURE = "–"


def ratio_text(ratio: float | None) -> str:
    """Two decimals, but a third where two would make an overstress read as 1.00."""
    if ratio is None:
        return NO_FIGURE
    text = f"{ratio:,.2f}"
    if ratio > 1 and text == "1.00":
        return f"{max(ratio, 1.001):.3f}"
    return text


def figure_text(value: float | None) -> str:
    """Four significant figures, and every digit of a whole part."""
    if value is None:
        return NO_FIGURE
    if not 1e-6 <= abs(value) < 1e15:
        return "0" if abs(value) < 1e-6 else f"{value:.3g}"
    text = f"{value:,.{max(0, 3 - math.floor(math.log10(abs(value))))}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


def limit_text(limit: float) -> str:
    """One decimal, rounded down, so that a crew who work to it stay within it."""
    return f"{math.floor(limit * 10 + 1e-9) / 10:.1f}"


def unit_text(unit: str) -> str:
    return UNITS.get(unit, unit)

"""Quantities written so that `parse_quantity` reads them back."""

import math
from fractions import Fraction

_FIGURES = 6


def format_quantity(value: float, unit: str) -> str:
    """To six figures, and as a tape measure reads where a length falls on a sixteenth."""
    inches = value * 12 if unit == "ft" else value
    if unit in ("in", "ft") and abs(inches * 16 - round(inches * 16)) <= 1e-9 * abs(inches):
        if unit == "in":
            return f"{'-' if value < 0 else ''}{_sixteenths(round(abs(inches) * 16))} in"
        if round(inches * 16) % 192:
            return feet_inches(inches)
    return f"{_decimal(value, unit)}{'' if unit == '%' else ' '}{unit}"


def feet_inches(inches: float) -> str:
    """`3'-10 1/2"`, to the nearest sixteenth."""
    feet, rest = divmod(round(abs(inches) * 16), 192)
    sign = "-" if inches < 0 and (feet or rest) else ""
    if not feet:
        return f'{sign}{_sixteenths(rest)}"'
    return f"{sign}{feet}'-{'0 ' if 0 < rest < 16 else ''}{_sixteenths(rest)}\""


def _sixteenths(count: int) -> str:
    whole, rest = divmod(count, 16)
    if not rest:
        return str(whole)
    return f"{whole} {Fraction(rest, 16)}" if whole else str(Fraction(rest, 16))


def _decimal(value: float, unit: str) -> str:
    if value == 0:
        return "0"
    places = max(0, _FIGURES - 1 - math.floor(math.log10(abs(value))))
    if places > 12:
        return f"{value:.{_FIGURES - 1}e}"
    small = unit in ("lb", "plf", "psf", "psi", "lb-ft")
    whole, _, decimals = f"{value:{',' if small else ''}.{places}f}".partition(".")
    decimals = decimals.rstrip("0")
    if small and len(decimals) == 3 and 1 <= abs(value) < 100:
        decimals += "0"  # 1.234 lb would be queried as a possible 1,234 lb
    return f"{whole}.{decimals}" if decimals else whole

"""The beam between two neighboring supports or loads, where each effect is one polynomial.

With w the load and y the deflection, both downward: V' = -w, M' = V and EI y'' = -M.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import copysign, sqrt

ROOT_TOLERANCE = 1e-9  # of the piece's length; a peak's value errs by the square of it


@dataclass(slots=True)
class Piece:
    """The state just right of `start`, from which `t` is measured. `slope` and `sag` are × EI."""

    start: float
    length: float
    load: float
    load_rate: float
    shear: float
    moment: float
    slope: float
    sag: float

    def shear_at(self, t: float) -> float:
        return self.shear - t * (self.load + t * self.load_rate / 2)

    def moment_at(self, t: float) -> float:
        return self.moment + t * (self.shear - t * (self.load / 2 + t * self.load_rate / 6))

    def slope_at(self, t: float) -> float:
        from_load = self.load / 6 + t * self.load_rate / 24
        return self.slope - t * (self.moment + t * (self.shear / 2 - t * from_load))

    def sag_at(self, t: float) -> float:
        from_load = self.load / 24 + t * self.load_rate / 120
        bending = self.moment / 2 + t * (self.shear / 6 - t * from_load)
        return self.sag + t * (self.slope - t * bending)

    def shear_turns(self) -> list[float]:
        """Where the load is zero."""
        return _quadratic_roots(self.load, self.load_rate, 0.0, self.length)

    def moment_turns(self) -> list[float]:
        """Where the shear is zero."""
        return _quadratic_roots(-self.shear, self.load, self.load_rate / 2, self.length)

    def sag_turns(self) -> list[float]:
        """Where the slope is zero: at most once between two points of zero moment."""
        length = self.length
        most_shear = abs(self.shear) + length * (abs(self.load) + length * abs(self.load_rate))
        if abs(self.slope) > length * (abs(self.moment) + length * most_shear / 2):
            return []
        if self.load_rate:
            inflections = _roots(self.moment_at, self.shear_at, 1, self.moment_turns(), length)
        else:
            inflections = _quadratic_roots(self.moment, self.shear, -self.load / 2, length)
        return _roots(self.slope_at, self.moment_at, -1, inflections, length)


def _quadratic_roots(c: float, b: float, a: float, length: float) -> list[float]:
    """Where c + b t + a t² changes sign inside (0, length), in order."""
    if not a:
        return [-c / b] if b and 0 < -c / b < length else []
    discriminant = b * b - 4 * a * c
    if discriminant <= 0:
        return []
    q = -(b + copysign(sqrt(discriminant), b)) / 2  # the form that loses no digits
    return [t for t in sorted((q / a, c / q)) if 0 < t < length]


def _roots(
    curve: Callable[[float], float],
    rate: Callable[[float], float],
    sign: int,
    turns: list[float],
    length: float,
) -> list[float]:
    """The roots of a curve whose derivative, `sign` × `rate`, keeps its sign between `turns`."""
    roots = []
    low, at_low = 0.0, curve(0.0)
    for high in (*turns, length):
        at_high = curve(high)
        if at_low * at_high < 0:
            falling = at_low > 0
            a, b, t = low, high, low + (high - low) * at_low / (at_low - at_high)
            for _ in range(100):  # Newton's method, halving the bracket when a step leaves it
                value, derivative = curve(t), sign * rate(t)
                a, b = (t, b) if (value > 0) == falling else (a, t)
                step = value / derivative if derivative else length
                if abs(step) <= ROOT_TOLERANCE * length:
                    break
                t = t - step if a < t - step < b else (a + b) / 2
            roots.append(t)
        low, at_low = high, at_high
    return roots

"""The fastest safe rate of pour: the greatest pressure that the form takes, turned into a rate."""

from collections.abc import Sequence
from math import floor

from calcs.engine.calculation import calculate
from calcs.engine.criteria import BUILT_IN, Criteria
from calcs.engine.inputs.designs import Form
from calcs.engine.inputs.members import RatedPanel
from calcs.engine.kinds.forms import carry_pressure
from calcs.engine.parsing import InvalidDesignError, parse_design
from calcs.engine.pressure import FASTEST_WALL_RATE, form_pressure
from calcs.engine.result import Check, PourLimit
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term
from materials.catalog import Product

TEMPERATURES = tuple(range(40, 95, 5))
ANY_RATE, NO_RATE, NOT_KNOWN = "any rate", "no rate", "not known"
_SLOWEST, _FASTEST = 0.1, 1000.0  # ft/hr
_SCAN_STEPS = 4
_PRECISION = 1e-4


class PourCard:
    """Every check that the pressure bears on must pass: marginal is not safe."""

    def __init__(self, design: Form, criteria: Criteria, products: Sequence[Product]) -> None:
        self.design, self.criteria, self.products = design, criteria, products
        self._sheet = Sheet(design, criteria, products, worked=False)
        lowest = self._pressure(_SLOWEST, 120)
        self.most, self.limiting = self._most_pressure(lowest, self._pressure(None, None))

    def _pressure(self, rate: float | None, temperature: float | None) -> float:
        pour = self.design.pour.model_copy(update={"rate": rate, "temperature": temperature})
        return form_pressure(self._sheet, pour).value

    def _shortfall(self, pressure: float) -> Check | None:
        trial = Term("p", pressure, "psf", "Trial pressure")
        governing = (
            calculate(
                self.design,
                self.criteria,
                self.products,
                worked=False,
                checker=lambda sheet, design: carry_pressure(sheet, design, trial),
            )
            .result()
            .governing
        )
        return governing if governing and governing.status != "pass" else None

    def _most_pressure(self, lowest: float, highest: float) -> tuple[float, Check | None]:
        """Climbs from the lowest, so that every pressure under the answer is safe too."""
        if limiting := self._shortfall(lowest):
            return 0.0, limiting
        passing = lowest
        for step in range(1, _SCAN_STEPS + 1):
            failing = lowest + (highest - lowest) * step / _SCAN_STEPS
            if limiting := self._shortfall(failing):
                break
            passing = failing
        else:
            return highest, None
        assert limiting is not None
        # Most checks grow in step with the pressure, so their ratio points straight at the limit.
        guess = failing / (limiting.ratio or 1)
        guesses = [guess * (1 - 1e-9), guess * (1 + _PRECISION / 2)]
        while failing - passing > _PRECISION * passing:
            guesses = [each for each in guesses if passing < each < failing]
            middle = guesses.pop(0) if guesses else (passing + failing) / 2
            if short := self._shortfall(middle):
                failing, limiting = middle, short
            else:
                passing = middle
        return passing, limiting

    def limit(self, temperature: float | None) -> PourLimit:
        limiting, shown = self.limiting, temperature or 0.0
        by = f"{limiting.member or 'Design'}: {limiting.label.lower()}" if limiting else ""
        if limiting and limiting.status == "incomplete" and not self.most:
            return PourLimit(shown, None, NOT_KNOWN, by)
        rate = None
        if limiting and self._pressure(_FASTEST, temperature) > self.most:
            if temperature is None and self._pressure(_SLOWEST, 120) <= self.most:
                return PourLimit(shown, None, NOT_KNOWN, by)
            if self._pressure(_SLOWEST, temperature) > self.most:
                return PourLimit(shown, None, NO_RATE, by)
            rate = self._fastest(temperature)
        for member in self.design.members:
            if (
                isinstance(member, RatedPanel)
                and member.safe_rate
                and member.safe_rate < (rate or _FASTEST)
            ):
                rate, by = member.safe_rate, f"{member.name}: maker's safe rate"
        if rate is None:
            return PourLimit(shown, None, ANY_RATE)
        return PourLimit(shown, rate, f"{floor(rate * 10 + 1e-9) / 10:.1f} ft/hr", by)

    def _fastest(self, temperature: float | None) -> float:
        """Pressure never falls as the rate rises, but it jumps for a wall at 15 ft/hr."""
        safe, unsafe = _SLOWEST, _FASTEST
        middle: float = FASTEST_WALL_RATE
        while unsafe - safe > _PRECISION * safe:
            if self._pressure(middle, temperature) <= self.most:
                safe = middle
            else:
                unsafe = middle
            middle = (safe * unsafe) ** 0.5
        return safe


def pour_limit(
    document: object, *, criteria: Criteria | None = None, products: Sequence[Product] = ()
) -> PourLimit:
    """At the document's own temperature and mix. "not known" for anything but a valid form."""
    try:
        design = parse_design(document, own_criteria=criteria is None)
    except InvalidDesignError:
        return PourLimit(0.0, None, NOT_KNOWN)
    if not isinstance(design, Form):
        return PourLimit(0.0, None, NOT_KNOWN)
    card = PourCard(design, criteria or BUILT_IN[design.criteria], products)
    return card.limit(design.pour.temperature)

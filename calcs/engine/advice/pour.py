"""The fastest safe rate of pour: the greatest pressure that the form takes, turned into a rate."""

from collections.abc import Sequence
from math import ceil, floor

from calcs.engine.calculation import calculate
from calcs.engine.criteria import BUILT_IN, Criteria
from calcs.engine.inputs.designs import Form
from calcs.engine.inputs.members import RatedPanel
from calcs.engine.kinds.forms import carry_pressure
from calcs.engine.page import ROUNDING
from calcs.engine.parsing import InvalidDesignError, parse_design
from calcs.engine.pressure import FASTEST_WALL_RATE, form_pressure, is_wall_called_column
from calcs.engine.result import WARNINGS_TO_DISPOSE, Check, PourLimit, Result
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term
from materials.catalog import Product

TEMPERATURES = tuple(range(40, 95, 5))
ANY_RATE, NO_RATE, NOT_KNOWN = "any rate", "no rate", "not known"
_SLOWEST, _FASTEST = 0.1, 1000.0  # ft/hr
_SCAN_STEPS = 4
_PRECISION = 1e-4
_NEXT_TO_NOTHING = 1.0  # psf
_EXCEPTIONS = {
    "nds_exceeded": "The NDS values",
    "aisc_exceeded": "Local buckling, by AISC",
    "short_span_shear": "Shear near the supports",
    "middle_support": "The load on a middle support",
    "point_loads": "Crossing members as point loads",
}


class PourCard:
    """Every check that the pressure bears on must pass, with no new exception.

    An exception that the form has as `planned` is allowed up to the planned pressure, for which the
    engineer disposes of it, and no higher.
    """

    def __init__(
        self,
        design: Form,
        criteria: Criteria,
        products: Sequence[Product],
        planned: Form | None = None,
    ) -> None:
        self.design, self.criteria, self.products = design, criteria, products
        self._sheet = Sheet(design, criteria, products, worked=False)
        self._planned = form_pressure(self._sheet, (planned or design).pour).value
        self._as_planned = _warnings(self._under(self._planned))
        self._at_any_pressure = self._as_planned and _warnings(self._under(_NEXT_TO_NOTHING))
        lowest = self._pressure(_SLOWEST, 120)
        self.most, self.limiting = self._most_pressure(lowest, self._pressure(None, None))

    def _pressure(self, rate: float | None, temperature: float | None) -> float:
        pour = self.design.pour.model_copy(update={"rate": rate, "temperature": temperature})
        pours = [pour]
        if is_wall_called_column(self.design):
            pours.append(pour.model_copy(update={"plan_size": None}))
        return max(form_pressure(self._sheet, each).value for each in pours)

    def _under(self, pressure: float) -> Result:
        trial = Term("p", pressure, "psf", "Trial pressure")
        return calculate(
            self.design,
            self.criteria,
            self.products,
            worked=False,
            checker=lambda sheet, design: carry_pressure(sheet, design, trial),
            searches=self._sheet.searches,
        ).result()

    def _shortfall(self, pressure: float) -> Check | None:
        result = self._under(pressure)
        if result.governing and result.governing.status != "pass":
            return result.governing
        is_as_planned = pressure <= self._planned * (1 + ROUNDING)
        allowed = self._as_planned if is_as_planned else self._as_planned & self._at_any_pressure
        for member, name in sorted(_warnings(result) - allowed, key=str):
            label = _EXCEPTIONS.get(name, "A new exception")
            return Check(member, name, label, None, None, "", None, "fail")
        return None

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
        guesses = [self._planned, self._planned * (1 + _PRECISION / 2)]
        guesses += [guess * (1 - ROUNDING), guess * (1 + _PRECISION / 2)]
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
        by = f"{limiting.member or 'Design'}: {_in_a_sentence(limiting)}" if limiting else ""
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
        rounded = ceil(safe * 10) / 10  # the limit may be the planned rate itself
        return rounded if self._pressure(rounded, temperature) <= self.most else safe


def _in_a_sentence(check: Check) -> str:
    return check.label[0].lower() + check.label[1:]


def _warnings(result: Result) -> set[tuple[str | None, str]]:
    """Those that are exceptions."""
    return {(w.member, w.name) for w in result.warnings if w.name in WARNINGS_TO_DISPOSE}


def pour_limit(
    document: object,
    *,
    criteria: Criteria | None = None,
    products: Sequence[Product] = (),
    planned: object = None,
) -> PourLimit:
    """At the document's own temperature and mix. "not known" for anything but a valid form.

    `planned` is the document as it was submitted, where this one has the day's concrete in it.
    """
    try:
        design = parse_design(document, own_criteria=criteria is None)
        plan = parse_design(planned, own_criteria=criteria is None) if planned else design
    except InvalidDesignError:
        return PourLimit(0.0, None, NOT_KNOWN)
    if not (isinstance(design, Form) and isinstance(plan, Form)):
        return PourLimit(0.0, None, NOT_KNOWN)
    card = PourCard(design, criteria or BUILT_IN[design.criteria], products, plan)
    return card.limit(design.pour.temperature)

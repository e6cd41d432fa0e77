"""Worked steps: one expression gives a value, its formula in symbols and its formula in numbers."""

import math
from collections.abc import Callable, Iterable

from calcs.engine.result import Step

SIGNIFICANT_DIGITS = 4
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def figure(value: float) -> str:
    """Four significant digits, or every digit before the point, with no trailing zeros."""
    if value == 0:
        return "0"
    if value < 0:
        return f"−{figure(-value)}"
    decimals = SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(value))
    if decimals <= 0:
        return f"{value:,.0f}"
    return f"{value:,.{decimals}f}".rstrip("0").rstrip(".")


class Expression:
    __slots__ = ("operands", "value")
    binding = _ATOM

    def __init__(self, value: float, operands: tuple["Expression", ...] = ()) -> None:
        if not math.isfinite(value):
            raise ArithmeticError("A step has no finite value.")
        self.value = value
        self.operands = operands

    def written(self, *, numbers: bool) -> str:
        text = figure(self.value)
        return f"({text})" if self.value < 0 else text

    def terms(self) -> list["Term"]:
        found = []
        for operand in self.operands:
            found += operand.terms()
        return found

    def __add__(self, other: "Operand") -> "Expression":
        return _Operation("+", self, _lift(other))

    def __radd__(self, other: float) -> "Expression":
        return _Operation("+", Expression(other), self)

    def __sub__(self, other: "Operand") -> "Expression":
        return _Operation("−", self, _lift(other))

    def __rsub__(self, other: float) -> "Expression":
        return _Operation("−", Expression(other), self)

    def __mul__(self, other: "Operand") -> "Expression":
        return _Operation("×", self, _lift(other))

    def __rmul__(self, other: float) -> "Expression":
        return _Operation("×", Expression(other), self)

    def __truediv__(self, other: "Operand") -> "Expression":
        return _Operation("/", self, _lift(other))

    def __rtruediv__(self, other: float) -> "Expression":
        return _Operation("/", Expression(other), self)

    def __pow__(self, other: "Operand") -> "Expression":
        return _Operation("^", self, _lift(other))


Operand = Expression | float


def _lift(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else Expression(operand)


_OPERATORS: dict[str, tuple[int, Callable[[float, float], float]]] = {
    "+": (_SUM, lambda a, b: a + b),
    "−": (_SUM, lambda a, b: a - b),
    "×": (_PRODUCT, lambda a, b: a * b),
    "/": (_PRODUCT, lambda a, b: a / b),
    "^": (_POWER, math.pow),
}


class _Operation(Expression):
    __slots__ = ("binding", "sign")

    def __init__(self, sign: str, left: Expression, right: Expression) -> None:
        self.binding, operate = _OPERATORS[sign]
        self.sign = sign
        Expression.__init__(self, operate(left.value, right.value), (left, right))

    def written(self, *, numbers: bool) -> str:
        left, right = self.operands
        first, second = left.written(numbers=numbers), right.written(numbers=numbers)
        if left.binding < self.binding or left.binding == self.binding == _POWER:
            first = f"({first})"
        if right.binding < self.binding or (right.binding == self.binding and self.sign in "−/^"):
            second = f"({second})"
        if self.sign == "^":
            return f"{first}^{second}"
        return f"{first} {'·' if self.sign == '×' and not numbers else self.sign} {second}"


class _Function(Expression):
    __slots__ = ("name",)

    def __init__(self, name: str, apply: Callable[..., float], operands: Iterable[Operand]) -> None:
        lifted = tuple(map(_lift, operands))
        super().__init__(apply(*(operand.value for operand in lifted)), lifted)
        self.name = name

    def written(self, *, numbers: bool) -> str:
        return f"{self.name}({'; '.join(each.written(numbers=numbers) for each in self.operands)})"


class _Pi(Expression):
    __slots__ = ()

    def written(self, *, numbers: bool) -> str:
        return "π"


PI = _Pi(math.pi)


class Term(Expression):
    """A named quantity: given, if made from a number, or derived, if made from an expression."""

    __slots__ = ("_shown", "_stated", "clause", "formula", "label", "symbol", "unit")

    def __init__(
        self, symbol: str, source: Operand, unit: str, label: str, clause: str = ""
    ) -> None:
        self.formula: Expression | None = None
        if isinstance(source, Expression):
            self.formula, source = source, source.value
        Expression.__init__(self, source)
        self.symbol, self.unit, self.label, self.clause = symbol, unit, label, clause
        self._shown = ""
        self._stated: Step | None = None

    @property
    def shown(self) -> str:
        """Kept, since one term is written into many formulas."""
        self._shown = self._shown or figure(self.value)
        return self._shown

    @property
    def stated(self) -> Step:
        """The step that gives its value alone, which many checks repeat."""
        self._stated = self._stated or self.step(None)
        return self._stated

    def written(self, *, numbers: bool) -> str:
        if not numbers:
            return self.symbol
        return f"({self.shown})" if self.value < 0 else self.shown

    def terms(self) -> list["Term"]:
        return [self]

    def step(self, formula: Expression | None, source: "Term | None" = None) -> Step:
        """`source` is a term that this one only renames, and stands in for."""
        label, clause = self.label, self.clause
        if source:
            label = source.label if formula is None else label
            clause = source.clause or clause
        return Step(
            self.symbol,
            label,
            self.value,
            self.shown,
            self.unit,
            formula.written(numbers=False) if formula else "",
            formula.written(numbers=True) if formula else "",
            clause,
        )


def work(terms: Iterable[Term], known: set[Term]) -> tuple[Step, ...]:
    """The steps that lead to `terms`, in order, adding each to `known`.

    A term that is already known is restated as a value, and not derived again.
    """
    steps: dict[Term, Step] = {}
    _add_steps(terms, known, steps)
    known.update(steps)
    return tuple(steps.values())


def _add_steps(terms: Iterable[Term], known: set[Term], steps: dict[Term, Step]) -> None:
    for term in terms:
        if term in steps:
            continue
        formula, source = None if term in known else term.formula, None
        while isinstance(formula, Term):
            source = formula
            formula = None if source in known or source in steps else source.formula
        if formula:
            _add_steps(formula.terms(), known, steps)
        steps[term] = term.step(formula, source) if formula or source else term.stated


def total(parts: Iterable[Expression]) -> Expression:
    first, *rest = list(parts) or [Expression(0.0)]
    for part in rest:
        first = first + part
    return first


def product(first: Expression, *factors: Expression | None) -> Expression:
    """Leaves out the factors that do not apply, given as None."""
    for factor in factors:
        if factor is not None:
            first = first * factor
    return first


def least(*operands: Operand) -> Expression:
    return _Function("min", min, operands) if len(operands) > 1 else _lift(operands[0])


def greatest(*operands: Operand) -> Expression:
    return _Function("max", max, operands) if len(operands) > 1 else _lift(operands[0])


def magnitude(operand: Operand) -> Expression:
    return _Function("abs", abs, [operand])


def sqrt(operand: Operand) -> Expression:
    return _Function("sqrt", math.sqrt, [operand])


def tanh(operand: Operand) -> Expression:
    return _Function("tanh", math.tanh, [operand])


def sin(degrees: Operand) -> Expression:
    return _Function("sin", lambda angle: math.sin(math.radians(angle)), [degrees])


def cos(degrees: Operand) -> Expression:
    return _Function("cos", lambda angle: math.cos(math.radians(angle)), [degrees])


def tan(degrees: Operand) -> Expression:
    return _Function("tan", lambda angle: math.tan(math.radians(angle)), [degrees])


def asin(ratio: Operand) -> Expression:
    return _Function("asin", lambda sine: math.degrees(math.asin(sine)), [ratio])


def atan(ratio: Operand) -> Expression:
    return _Function("atan", lambda slope: math.degrees(math.atan(slope)), [ratio])

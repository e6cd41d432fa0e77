"""An engineer with a calculator can follow every line."""

import json
import math
import re

import pytest

from calcs.engine.criteria import BUILT_IN
from calcs.engine.result import Result
from calcs.engine.steps import Term, figure, work
from tests.calcs.engine.figures import EXAMPLE_NAMES, checked, example

CALCULATOR = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "tanh": math.tanh,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "π": math.pi,
}
SIGNS = str.maketrans({",": "", ";": ",", "×": "*", "·": "*", "−": "-", "^": "**"})


def evaluate(text, symbols=None):
    names = {**CALCULATOR, **(symbols or {})}
    bound = re.sub(r"[^\W\d]\w*", lambda word: f"names[{word[0]!r}]", text.translate(SIGNS))
    return eval(bound, {"__builtins__": {}, "names": names})


def workings(result):
    yield result.steps
    yield from (each.steps for each in (*result.members, *result.checks, *result.values))


@pytest.mark.parametrize("criteria", BUILT_IN)
@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_every_printed_formula_gives_its_printed_value(name, criteria):
    result, formulas = checked(example(name), criteria=BUILT_IN[criteria]), 0
    for steps in workings(result):
        symbols = {}
        for step in steps:
            assert evaluate(step.shown) == pytest.approx(step.value, rel=6e-4), step
            if step.formula:
                formulas += 1
                assert evaluate(step.formula, symbols) == pytest.approx(step.value), step
                assert evaluate(step.numbers) == pytest.approx(step.value, rel=5e-3), step
            # A symbol means one thing in one working.
            assert symbols.setdefault(step.symbol, step.value) == pytest.approx(step.value), step
    assert formulas


@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_every_check_shows_its_figures_and_clause_and_survives_storage(name):
    result = checked(example(name))
    for check in result.checks:
        shown = [step.value for step in check.steps]
        assert all(each in shown for each in (check.demand, check.capacity) if each is not None)
        assert check.clause or check.status == "incomplete"
    assert result.not_checked
    assert Result.from_dict(json.loads(json.dumps(result.to_dict(), allow_nan=False))) == result


def test_brackets_are_kept_where_they_matter():
    a, b, c = (Term(symbol, value, "", "") for symbol, value in zip("abc", (8, -2, 3), strict=True))
    step = work([Term("x", (a - (b - c)) / (b * c) * (a**b) ** c, "", "")], set())[-1]
    assert step.formula == "(a − (b − c)) / (b · c) · (a^b)^c"
    assert step.numbers == "(8 − ((−2) − 3)) / ((−2) × 3) × (8^(−2))^3"


def test_division_by_zero_is_an_error_and_never_a_figure():
    with pytest.raises(ArithmeticError):
        Term("a", 1, "", "") / Term("b", 0, "", "")


def test_figures_keep_four_digits_and_every_one_before_the_point():
    values = (1234567.8, 1471.24, 0.0068842, 12.0, -0.5, 0)
    assert list(map(figure, values)) == ["1,234,568", "1,471", "0.006884", "12", "−0.5", "0"]

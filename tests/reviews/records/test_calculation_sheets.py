import pytest
import yaml
from django.conf import settings

from calcs.engine.check import check_design
from calcs.engine.result import Check, Result, Step, Value
from reviews.records.calculation_sheets import sheets_of

EXAMPLES = sorted(settings.EXAMPLES_DIR.glob("*.yaml"))


def given(symbol, value):
    return Step(symbol, f"label of {symbol}", value, str(value), "in")


def check(name, *steps):
    return Check("Joists", name, name, 1, 2, "in", 0.5, "pass", steps=steps)


def test_a_figure_is_stated_once_and_again_only_after_its_symbol_changes():
    span, other, depth, answer = given("L", 60), given("L", 30), given("d", 5.5), given("x", 1)
    result = Result(
        "pass",
        checks=(check("a", span, depth), check("b", span, depth, other), check("c", span, depth)),
        values=(
            Value("Joists", "known", "known", 5.5, "in", steps=(span, depth)),
            Value("Joists", "new", "new", 1, "in", steps=(span, answer)),
        ),
    )

    (sheet,) = sheets_of(result)

    assert [(passage.subject.name, passage.steps) for passage in sheet.passages] == [
        ("a", [span, depth]),
        ("b", [other]),
        ("c", [span]),
        ("new", [answer]),
    ]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_check_of_every_example_is_on_paper_with_all_its_figures(path):
    result = check_design(yaml.safe_load(path.read_text()))

    printed = set()
    for sheet in sheets_of(result):
        above = {(step.symbol, step.value) for step in sheet.loads}
        for passage in sheet.passages:
            above |= {(step.symbol, step.value) for step in passage.steps}
            assert {(step.symbol, step.value) for step in passage.subject.steps} <= above
            printed.add(passage.subject.key)

    assert printed >= {each.key for each in result.checks} != set()

"""The calculation sheet: its verdicts, the order of its steps, and what a result says of itself."""

import math

import pytest

from calcs.engine import ENGINE_VERSION
from calcs.engine.check import check_design
from calcs.engine.criteria import BUILT_IN
from calcs.engine.page import CheckedEnoughError
from calcs.engine.parsing import parse_design
from calcs.engine.result import (
    Answer,
    Caution,
    Check,
    DraftCondition,
    Question,
    Reference,
    Result,
    Step,
    Value,
    worst,
)
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term, work
from tests.calcs.engine.figures import example

TWO = [{"name": name, "type": "hardware"} for name in "AB"]
DESIGN = parse_design({"kind": "members", "title": "Two", "members": TWO})


def blank_sheet(criteria="mndot", design=DESIGN, *, worked=True):
    return Sheet(design, BUILT_IN[criteria], (), worked=worked)


def lb(value, symbol="P"):
    return None if value is None else Term(symbol, value, "lb", symbol)


def lines(steps):
    return [f"{step.symbol} = {step.formula}" if step.formula else step.symbol for step in steps]


@pytest.mark.parametrize(
    ("demand", "capacity", "options", "status", "ratio", "message"),
    [
        (0, 200, {}, "pass", 0, ""),
        (0.25, 0.5, {"note": "Note."}, "pass", 0.5, "Note."),
        (200 + 1e-8, 200, {"band": False}, "pass", 1, ""),
        (200.0001, 200, {}, "marginal", 1.0000005, "200 lb against 200 lb allowed, 0.0% over."),
        (215 + 1e-8, 200, {}, "marginal", 1.075, "215 lb against 200 lb allowed, 7.5% over."),
        (215.01, 200, {}, "fail", 1.07505, "215 lb against 200 lb allowed, 7.5% over."),
        (202, 200, {"band": False}, "fail", 1.01, "202 lb against 200 lb allowed, 1.0% over."),
        (5, 0, {"note": "Note."}, "fail", None, "5 lb against 0 lb allowed. Note."),
        (5, -1, {}, "fail", None, "5 lb against −1 lb allowed."),
        (None, 200, {}, "incomplete", None, "An input that this check needs is missing."),
        (5, None, {"missing": "Rate it."}, "incomplete", None, "Rate it."),
        (100, 200, {"missing": "Ask."}, "incomplete", 0.5, "Ask."),
        (210, 200, {"missing": "Ask."}, "incomplete", 1.05, "Ask."),
        (400, 200, {"missing": "Ask."}, "fail", 2, "400 lb against 200 lb allowed, 100.0% over."),
    ],
)
def test_the_verdict_of_a_check(demand, capacity, options, status, ratio, message):
    sheet = blank_sheet()
    sheet.pages[0].check("load", "Load", lb(demand), lb(capacity), "Clause", **options)
    (check,) = sheet.result().checks
    assert (check.status, check.message) == (status, message)
    assert check.ratio == (ratio and pytest.approx(ratio, rel=1e-9))
    assert (check.key, check.label, check.clause, check.unit) == ("A/load", "Load", "Clause", "lb")
    assert (check.demand, check.capacity) == (demand, capacity)


def test_a_member_has_its_worst_status_and_highest_ratio_and_none_without_checks():
    sheet = blank_sheet()
    page = sheet.pages[0]
    page.check("low", "", lb(1), lb(4), "")
    page.check("high", "", lb(3), lb(4), "")
    page.compensated("deflection", "", Term("d", 2, "in", ""), "Clause", "Cambered.")
    result = sheet.result()
    summaries = [(each.name, each.type, each.status, each.ratio) for each in result.members]
    assert summaries == [("A", "hardware", "pass", 0.75), ("B", "hardware", "incomplete", None)]
    cambered = result.checks[2]
    assert (cambered.demand, cambered.unit, cambered.message) == (2, "in", "Cambered.")
    assert (result.title, result.kind, result.criteria) == ("Two", "members", "mndot")
    assert (result.engine_version, result.ratio) == (ENGINE_VERSION, 0.75)


@pytest.mark.parametrize("demand", [102, 200])
def test_a_trial_stops_at_the_first_shortfall_of_the_member_that_it_asks_about(demand):
    sheet = blank_sheet()
    other, sheet.asked_about = sheet.pages
    other.check("load", "", lb(demand), lb(100), "")
    sheet.asked_about.check("load", "", lb(1), lb(100), "")
    sheet.asked_about.incomplete("rating", "", "Rate it.")
    with pytest.raises(CheckedEnoughError):
        sheet.asked_about.check("load", "", lb(demand), lb(100), "")


def filled(*, worked):
    sheet = blank_sheet(worked=worked)
    first, second = sheet.pages
    a = lb(2, "a")
    b = lb(a * 3, "b")
    c = lb(b + 1, "c")
    d = lb(c * 2, "d")
    sheet.whole.show(b)
    first.show(c)
    first.check("one", "", d, lb(20, "R"), "")
    first.check("two", "", lb(d / 2, "e"), None, "")
    first.value("checked", "", d)
    first.value("given", "", lb(9, "g"))
    first.value("fresh", "Fresh", lb(d - 4, "f"))
    first.value("unknown", "Unknown", None)
    second.check("three", "", d, None, "")
    sheet.whole.incomplete("four", "", "Missing.")
    return sheet.result()


def test_work_is_shown_once_except_that_each_check_of_a_member_stands_alone():
    result = filled(worked=True)
    assert lines(result.steps) == ["a", "b = a · 3"]
    assert [lines(each.steps) for each in result.members] == [["b", "c = b + 1"], []]
    assert [(check.key, lines(check.steps)) for check in result.checks] == [
        ("A/one", ["c", "d = c · 2", "R"]),
        ("A/two", ["c", "d = c · 2", "e = d / 2"]),
        ("B/three", ["d"]),
        ("four", []),
    ]
    assert [lines(value.steps) for value in result.values] == [[], [], ["d", "f = d − 4"], []]
    assert [(each.value, each.unit) for each in result.values[:3]] == [
        (figure, "lb") for figure in (14, 9, 10)
    ]
    assert result.values[3] == Value("A", "unknown", "Unknown", None, "", "not known")


def test_a_trial_has_the_same_figures_and_no_steps():
    result = filled(worked=False)
    assert not any(each.steps for each in (result, *result.members, *result.checks, *result.values))
    assert [check.demand for check in result.checks] == [14, 7, 14, None]


def test_a_term_that_renames_another_stands_in_for_it():
    given = Term("a", 2.5, "in", "Given", "Table 1")
    derived = Term("b", given * 2, "in", "Derived")
    renamed = Term("x", Term("y", given, "in", "Between"), "in", "Renamed", "Own")
    assert work([renamed], set()) == (Step("x", "Given", 2.5, "2.5", "in", "", "", "Table 1"),)
    alias = Term("z", derived, "in", "Alias", "Own")
    assert work([alias], set())[1] == Step("z", "Alias", 5, "5", "in", "a · 2", "2.5 × 2", "Own")
    assert work([alias], {derived}) == (Step("z", "Derived", 5, "5", "in", "", "", "Own"),)
    assert lines(work([derived, alias, derived], set())) == ["a", "b = a · 2", "z"]


def test_numbers_stand_on_either_side_of_a_term_with_no_needless_brackets():
    a, zero = Term("a", 4, "", ""), Term("z", 0, "", "")
    cases = {
        "1 + a + a + 2": (1 + a + (a + 2), 11),
        "1 − a − 2": (1 - a - 2, -5),
        "3 × a × a / 8": (3 * a * (a / 8), 6),
        "2 / a^2": (2 / a**2, 0.125),
        "a^(a^0.5)": (a ** (a**0.5), 16),
        "(a + 0) × (−0.5)": ((a + 0) * -0.5, -2),
        "a + z": (a + zero, 4),
    }
    for text, (expression, value) in cases.items():
        step = work([Term("x", expression, "", "")], set())[-1]
        assert (step.formula, step.value) == (text.replace("×", "·"), value)
        assert step.numbers == text.replace("a", "4").replace("z", "0")


@pytest.mark.parametrize("value", [math.inf, math.nan])
def test_a_step_is_always_finite(value):
    with pytest.raises(ArithmeticError):
        lb(value)


def test_notes_are_kept_once_each_under_their_members_name():
    sheet = blank_sheet()
    page = sheet.pages[1]
    verdict = page.check("load", "", lb(1), lb(2), "")
    for _ in range(2):
        page.object_to(verdict, "overridden", "One.")
        page.warn("overridden", "Two.")
        sheet.whole.warn("uplift", "Three.")
        page.assume("braced.")
        sheet.whole.assume("no wind.")
        page.leave_unchecked("welds.")
        page.bind("Brace it.")
    assert page.ask("spans", "How many?", {"One": {"spans": "1"}}) == "How many?"
    page.ask("spans", "Again?", {})
    result = sheet.result()
    assert verdict.objection == "One."
    assert result.warnings == (
        Caution(None, "uplift", "Three."),
        Caution("B", "overridden", "One. Two."),
    )
    assert (result.assumptions, result.not_checked) == (("B: braced.", "No wind."), ("B: welds.",))
    assert result.conditions == (DraftCondition("Brace it.", "before_pour", "B"),)
    answer = Answer("One", {"members.1.spans": "1"})
    assert result.questions == (Question("members.1.spans", "How many?", (answer,)),)


def test_each_rule_that_is_used_is_cited_once_in_the_order_of_use():
    sheet = blank_sheet()
    live = sheet.rule("live_load")
    assert live.stated == Step("q_LL", "Live load", 50, "50", "psf", clause="MnDOT 5-393.208")
    assert (sheet.rule("live_load"), sheet.optional_rule("edge_load")) == (live, None)
    sheet.rule("live_load_with_carts")
    assert sheet.method("deflection_loads") == "all but live"
    for value in (3, 4):
        sheet.cite("Own", value, "in", "Table")
    result = sheet.result()
    carts = Reference("Live load with motorized carts", 75, "psf", "ACI 347", confirmed=False)
    assert result.references == (
        Reference("Live load", 50, "psf", "MnDOT 5-393.208", confirmed=True),
        carts,
        Reference("Loads that count for deflection", "all but live", "", "MnDOT 5-393.207 B"),
        Reference("Own", 3, "in", "Table", confirmed=True),
    )
    assert result.unconfirmed == (carts,)


@pytest.mark.parametrize(
    ("criteria", "name", "weights"),
    [
        ("caltrans", "deck-bay", [160, 150]),
        ("caltrans", "fiber-tube", []),
        ("mndot", "deck-bay", []),
    ],
)
def test_concrete_is_heavier_for_stress_only_under_caltrans_and_not_in_a_form(
    criteria, name, weights
):
    sheet = blank_sheet(criteria, parse_design(example(name)))
    assert sheet.for_stress
    assert [each.value for each in sheet.result().references] == weights


def judged(name, status, ratio=None):
    return Check("M", name, "", None, None, "", ratio, status, message=name)


def test_the_worst_status_governs_and_then_the_highest_ratio():
    assert worst([]) == "incomplete"
    checks = [judged("a", "pass"), judged("b", "pass", 0.4), judged("c", "marginal", 1.05)]
    checks += [judged("d", "incomplete", 0.2), judged("e", "fail", 1.01), judged("f", "fail", 1.0)]
    results = [Result("fail", checks=tuple(checks[:count])) for count in range(7)]
    assert [each.governing and each.governing.name for each in results] == [None, *"abcdee"]
    assert [each.ratio for each in results] == [None, None, 0.4, 1.05, None, 1.01, 1.01]
    exceptions = [(each.text, each.status) for each in results[-1].exceptions]
    assert exceptions == [("e", "fail"), ("f", "fail"), ("d", "incomplete"), ("c", "marginal")]


def test_the_warnings_that_are_exceptions_are_those_of_the_methods_page():
    names = ["overridden", "inconsistent", "nds_exceeded", "no_nds_values", "aisc_exceeded"]
    names += ["short_span_shear", "point_loads", "middle_support", "partial_load"]
    names += ["cumulative_deflection"]
    warnings = tuple(Caution(None, name, "") for name in ("uplift", *names, "claim_differs"))
    assert Result("pass", warnings=warnings).to_dict()["exceptions"] == names


def test_an_invalid_result_holds_only_its_errors():
    error = {"field": "", "message": "A design is a set of keys, such as kind."}
    assert check_design(None).to_dict() == {"status": "invalid", "errors": [error]}


def test_a_given_set_of_criteria_replaces_the_designs_own():
    document = {"kind": "members", "criteria": "caltrans", "claims": {"A/load": "1 lb"}}
    document["members"] = [{**TWO[0], "load": "1 lb"}]
    assert (check_design(document).criteria, check_design(document).advice) == ("caltrans", None)
    given = check_design({**document, "criteria": "unknown"}, criteria=BUILT_IN["aci347"])
    assert given.criteria == "aci347"


def derived(key, value, reason="Memo 7"):
    return BUILT_IN["mndot"].derive(name="own", title="Own", changes={key: (value, reason)})


@pytest.mark.parametrize(
    ("key", "sound", "unsound", "cause"),
    [
        ("concrete_weight", 100, 99.9, "a number from 100 to 200 pcf"),
        ("concrete_weight", 200, 200.1, "a number from 100 to 200 pcf"),
        ("pump_surge", 1, True, "a number from 1 to 2[.]"),
        ("pump_surge", 2, "2", "a number from 1 to 2[.]"),
        ("live_load", 0, None, "needs a value"),
        ("edge_load", None, 0, "a number from 1 to 500 plf"),
        ("lumber_values", "NDS", "Table 4", "one of: Table 3, NDS"),
    ],
)
def test_an_agencys_value_is_held_to_the_rules_range(key, sound, unsound, cause):
    rule = derived(key, sound).rules[key]
    assert (rule.value, rule.source, rule.confirmed) == (sound, "Agency value: Memo 7", True)
    assert BUILT_IN["mndot"].rules[key].source != rule.source
    with pytest.raises(ValueError, match=cause):
        derived(key, unsound)


def test_a_change_needs_a_reason_and_a_rule_that_exists():
    with pytest.raises(ValueError, match="Give a reason"):
        derived("live_load", 60, " ")
    with pytest.raises(ValueError, match="no rule named wind_chill"):
        derived("wind_chill", 60)
    with pytest.raises(ValueError, match="no rule named wind_chill"):
        BUILT_IN["mndot"].derive(name="own", title="Own", confirmed=["wind_chill"])

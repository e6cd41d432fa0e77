"""What needs attention in a result, as every page, the report and the terminal list it."""

from calcs.engine.result import WARNINGS_TO_DISPOSE, Caution, Check, MemberSummary, Question, Result
from calcs.outline import findings


def check(member, name, status, ratio, message=""):
    return Check(member, name, name.replace("_", " "), ratio, 1, "in", ratio, status, "", message)


def told(**parts):
    return [(each.status, each.title, each.text) for each in findings(Result("pass", **parts))]


def test_a_warning_and_a_check_with_one_key_are_one_exception():
    warning = Caution(None, "cumulative_deflection", "Joints add more.")
    marginal = check(None, "cumulative_deflection", "marginal", 1.02, "2% over.")
    passing = check(None, "cumulative_deflection", "pass", 0.9)
    assert told(checks=(marginal,), warnings=(warning,)) == [
        ("marginal", "Cumulative deflection", "2% over. Joints add more.")
    ]
    (finding,) = findings(Result("pass", checks=(passing,), warnings=(warning,)))
    assert (finding.status, finding.is_exception, finding.check) == ("warning", True, passing)


def test_every_warning_to_dispose_of_has_a_title_of_its_own():
    warnings = tuple(Caution("Studs", name, "Why.") for name in WARNINGS_TO_DISPOSE)
    titles = {title for _, title, _ in told(warnings=warnings)}
    assert len(titles) == len(warnings)
    assert "Studs: No NDS values" in titles


def test_a_question_is_printed_at_the_worst_check_that_waits_on_it():
    checks = (
        check("Joists", "shear", "incomplete", 0.4, "How many spans?"),
        check("Joists", "bending", "incomplete", 0.9, "How many spans?"),
    )
    assert told(checks=checks, questions=(Question("members.1.spans", "How many spans?"),)) == [
        ("incomplete", "Joists: Bending", "How many spans?"),
        ("incomplete", "Joists: Shear", "See the question at Joists: Bending."),
    ]


def test_a_question_that_no_check_or_warning_asks_is_still_told():
    assert told(questions=(Question("slab.width", "Feet?"),)) == [("warning", "", "Feet?")]


def test_a_check_that_repeats_a_question_keeps_its_own_ratio():
    checks = (
        check("Cap", "yielding", "incomplete", 0.9, "On what length? On none, 9.28."),
        check("Cap", "crippling", "incomplete", 0.4, "On what length? On none, 2.77."),
    )
    question = Question("members.0.loads.0.bearing_length", checks[0].message)
    _, (_, _, text) = told(checks=checks, questions=(question,))
    assert text == "See the question at Cap: Yielding. On none, 2.77."


def test_hints_that_read_alike_stay_with_their_members_and_are_not_repeated():
    hint = "Spacing is 5 in. Did you mean 5 ft?"
    result = Result(
        "pass",
        members=tuple(MemberSummary(name, "beam", "", "pass", 0.1) for name in ("Joists", "Caps")),
        warnings=(
            Caution("Joists", "unusual_value", hint),
            Caution("Caps", "unusual_value", hint),
            Caution("Caps", "inconsistent", hint),
        ),
        questions=(Question("members.0.spacing", hint), Question("members.1.spacing", hint)),
    )
    assert [(each.title, each.text, each.questions[0].field) for each in findings(result)] == [
        ("Caps: Inconsistent dimensions", hint, "members.1.spacing"),
        ("Joists", hint, "members.0.spacing"),
    ]

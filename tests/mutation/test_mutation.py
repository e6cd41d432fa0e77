"""The mutation script's own logic. No test here starts a run."""

import os
import signal
from pathlib import Path

import pytest

from tests.mutation import loading, report
from tests.mutation.choosing import Chooser
from tests.mutation.differences import first_difference
from tests.mutation.mutants import mutants_of, sample
from tests.mutation.processes import CrashError, forked, shared_out
from tests.mutation.recording import Recording, Trace
from tests.mutation.targets import SELF_COMPARING
from tests.mutation.trials import Outcome

SOURCE = '''\
LIMIT: Annotated[float, Quantity("θ", 1, 9)] = 2.06


@cache(maxsize=8)
def force(load: int | None, arm):
    """Twice 2."""
    if load:
        warn(
            f"{load + 1} θ",
        )
    return ["θ", least(load, LIMIT) * arm]
'''
MUTANTS = list(mutants_of("rod.py", SOURCE))


def test_the_faults_are_in_the_logic_and_not_in_types_or_wording():
    assert [(each.line, each.after) for each in MUTANTS] == [
        (1, "(2.266)"),
        (7, "(not load)"),
        (8, "pass"),
        (11, "(least(load, LIMIT) / arm)"),
        (11, "(least(load, LIMIT))"),
        (11, "(arm)"),
        (11, "(greatest(load, LIMIT))"),
        (11, "(LIMIT)"),
        (11, "(load)"),
    ]


def test_a_mutant_changes_its_own_text_and_moves_no_line():
    assert MUTANTS[5].applied_to(SOURCE).endswith('    return ["θ", (arm)]\n')
    for mutant in MUTANTS:
        mutated = mutant.applied_to(SOURCE)
        compile(mutated, "rod.py", "exec")
        assert mutated.count("\n") == SOURCE.count("\n")


def test_a_seed_draws_the_same_mutants_after_other_lines_move():
    def names(mutants, seed):
        return [each.name for each in sample(mutants, seed, 4)]

    assert names(MUTANTS, 1) == names(mutants_of("rod.py", f"\n\n{SOURCE}"), 1) != names(MUTANTS, 2)


def test_probes_name_the_statements_that_mutants_wait_for():
    reached = []
    space = {"__reached__": reached.append}
    source = "def f(a):\n    if a > 1:\n        return 2\n    elif a:\n        return 3\n"
    exec(compile(loading.with_probes("f.py", source), "f.py", "exec"), space)
    assert space["f"](1) == 3
    assert reached == ["f.py:2", "f.py:4", "f.py:5"]
    assert {each.statement for each in mutants_of("f.py", source)} == {*reached, "f.py:3"}


def test_a_mutant_is_swapped_into_a_live_function_only_in_the_child(tmp_path):
    file, space = tmp_path.resolve() / "rod.py", {}
    file.write_text(source := "def double(a):\n    return a * 2\n")
    exec(compile(source, str(file), "exec"), space)
    divided = next(mutants_of(str(file), source))

    def trial():
        loading.swap_in(divided, [space["double"]])
        return space["double"](8)

    assert (forked(trial), space["double"](8)) == (4, 16)


def test_a_child_that_is_killed_differs_from_one_that_raises():
    assert forked(lambda: os.kill(os.getpid(), signal.SIGPROF)) is None
    with pytest.raises(CrashError, match="ZeroDivisionError"):
        forked(lambda: 1 / 0)
    assert sorted(shared_out(list, range(9), jobs=2)) == list(range(9))


def test_only_tests_that_reach_a_mutant_are_tried_and_the_quickest_first(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("rod.py").write_text(SOURCE, "utf-8")
    Path("test_rod.py").touch()
    there = frozenset({"rod.py:11"})
    slow, quick, far = (
        Trace("test_rod.py::slow", 2, there),
        Trace("test_rod.py::quick", 1, there),
        Trace("test_rod.py::far", 1, frozenset()),
    )
    recording = Recording([far, slow, quick])
    patient, hasty = (Chooser(recording, ["rod.py"], patience) for patience in (9, 2))
    assert patient.tests_for(MUTANTS[3]) == ([quick, slow], True)
    assert hasty.tests_for(MUTANTS[3]) == ([quick], False)
    assert patient.tests_for(MUTANTS[1]) == ([], True)
    assert patient.tests_for(MUTANTS[0]) == ([quick, slow, far], True)


def test_tests_of_the_code_against_its_own_output_catch_nothing():
    assert SELF_COMPARING.search("tests/calcs/engine/test_snapshot.py")
    assert SELF_COMPARING.search("test_published.py::test_the_verification_page_is_up_to_date")


def test_results_differ_by_anything_but_rounding():
    def differs(check):
        return first_difference({"checks": [{"ratio": 0.5}]}, {"checks": check})

    assert differs([{"ratio": 0.5 + 1e-12}]) == ""
    assert differs([{"ratio": 0.501}]) == "checks.0.ratio is 0.501, not 0.5"
    assert differs([{"ratio": 0.5, "message": "Too long."}])
    assert differs([]) == "checks has 0 items, not 1"


def test_the_figure_leaves_out_only_survivors_that_changed_nothing():
    caught, changing, idle = (
        Outcome(MUTANTS[0], by, change=change) for by, change in (("t", ""), ("", "x"), ("", ""))
    )
    assert report.figure("All", [caught, caught, changing, idle]) == (
        "All: caught 2 of 3 (66.6%) that change a result; 2 of 4 (50.0%) in all"
    )

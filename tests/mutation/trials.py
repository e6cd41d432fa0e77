"""Tries each mutant against its tests, in a process of its own, until one fails."""
# ruff: noqa: T201

import gc
import sys
import time
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from tests.mutation import loading, session
from tests.mutation.choosing import Chooser
from tests.mutation.mutants import Mutant
from tests.mutation.processes import forked, limit_memory, limit_time, shared_out
from tests.mutation.targets import Target

IMPORT_SECONDS = 5


@dataclass(frozen=True)
class Outcome:
    """`caught_by` is empty for a survivor, and `change` for one that changed no result."""

    mutant: Mutant
    caught_by: str
    tests: int = 0
    every_test: bool = True
    seconds: float = 0
    change: str = "counted as a change"
    designs: int = 0


def try_mutants(
    target: Target, mutants: list[Mutant], chooser: Chooser, jobs: int
) -> list[Outcome]:
    """Most are swapped into a warm session. One that runs on import needs a session of its own."""

    def outcome(mutant, run):
        traces, every_test = chooser.tests_for(mutant)
        started = time.monotonic()
        caught_by = forked(partial(run, mutant, traces)) if traces else ""
        caught_by = "the time limit" if caught_by is None else caught_by
        print("." if caught_by else "S", end="", file=sys.__stderr__, flush=True)
        return Outcome(mutant, caught_by, len(traces), every_test, time.monotonic() - started)

    def warm(drawn, tests):
        session.rehearse(target, tests)
        functions = loading.live_functions(target.code)
        gc.freeze()
        return [outcome(each, partial(_swapped_in, functions, tests)) for each in drawn]

    def warm_session(drawn):
        return session.with_tests(target, target.test_files(), partial(warm, drawn))

    def cold_sessions(drawn):
        return [outcome(each, partial(_imported, target)) for each in drawn]

    cold = [each for each in mutants if chooser.runs_on_import(each)]
    rest = [each for each in mutants if each not in cold]
    outcomes = shared_out(warm_session, rest, jobs) + shared_out(cold_sessions, cold, jobs)
    print(file=sys.stderr)
    return outcomes


def _swapped_in(functions, tests, mutant, traces):
    loading.swap_in(mutant, functions)
    return _first_failure(traces, tests)


def _imported(target, mutant, traces):
    loading.import_with_mutant(mutant)
    limit_memory()
    limit_time(IMPORT_SECONDS)
    files = sorted({trace.file for trace in traces})
    try:
        return session.with_tests(target, files, partial(_first_failure, traces))
    except session.CollectionError:
        return "an error on import"


def _first_failure(traces, tests):
    limit_memory()
    # A mutant can change the ids of tests whose parameters come from the code.
    present = [(trace, tests[trace.test]) for trace in traces if trace.test in tests]
    for (trace, test), (_, following) in pairwise([*present, (None, None)]):
        limit_time(trace.seconds + 1)
        if session.failure_of(test, following):
            return trace.test
    return ""

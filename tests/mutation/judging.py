"""Decides whether a survivor changes a result, by running a corpus of designs through it."""

import hashlib
import pickle
import time
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from tests.mutation import loading
from tests.mutation.differences import first_difference
from tests.mutation.mutants import Mutant
from tests.mutation.processes import forked, limit_memory, limit_time, shared_out
from tests.mutation.targets import Target
from tests.mutation.trials import IMPORT_SECONDS, Outcome

VARIATIONS = 310
ADVISED_VARIATIONS = 62


@dataclass(frozen=True)
class Run:
    """A design's result with no mutant. `reached` includes what ran on import."""

    name: str
    document: dict
    advice: bool
    result: dict
    reached: frozenset[str]
    seconds: float


def judged(target: Target, outcomes: list[Outcome], jobs: int, kept: Path) -> list[Outcome]:
    runs = _corpus_runs(target, jobs, kept)

    def judge(outcome):
        mutant = outcome.mutant
        able = [run for run in runs if not mutant.statement or mutant.statement in run.reached]
        change = forked(partial(_first_change, mutant, able)) if able else ""
        change = "a design ran out of time" if change is None else change
        return replace(outcome, change=change, designs=len({run.name for run in able}))

    survivors = [each for each in outcomes if not each.caught_by]
    caught = [each for each in outcomes if each.caught_by]
    return caught + shared_out(lambda drawn: list(map(judge, drawn)), survivors, jobs)


def _corpus_runs(target, jobs, kept):
    """The quickest first. They are kept until the engine or the corpus changes."""
    recipe = Path(__file__).read_bytes() + Path(__file__).with_name("corpus.py").read_bytes()
    store = kept / hashlib.sha256(target.digest(tests=False).encode() + recipe).hexdigest()
    if not store.exists():
        designs = list(forked(_designs).items())
        advised = designs[: len(designs) - VARIATIONS + ADVISED_VARIATIONS]
        wanted = [(*each, True) for each in advised] + [(*each, False) for each in designs]
        runs = shared_out(partial(_run_with_probes, target), wanted, jobs)
        store.write_bytes(pickle.dumps(sorted(runs, key=lambda run: run.seconds)))
    return pickle.loads(store.read_bytes())


# The engine is imported only in children, after they have chosen how to alter it.


def _designs():
    from tests.mutation.corpus import designs

    return designs(VARIATIONS)


def _checker():
    from calcs.engine.check import check_design

    def result(document, advice):
        try:
            return check_design(document, advice=advice).to_dict()
        except Exception as error:
            return {"raised": type(error).__name__}

    return result


def _run_with_probes(target, wanted):
    loading.import_with_probes(target.sources())
    check, runs = _checker(), []
    on_import, caches = loading.take_reached(), loading.caches_in("calcs.engine")
    for name, document, advice in wanted:
        for cache in caches:
            cache.cache_clear()
        started = time.process_time()
        result = check(document, advice)
        reached = loading.take_reached() | on_import
        runs.append(Run(name, document, advice, result, reached, time.process_time() - started))
    return runs


def _first_change(mutant: Mutant, runs: list[Run]) -> str:
    loading.import_with_mutant(mutant)
    limit_memory()
    limit_time(IMPORT_SECONDS)
    try:
        check = _checker()
    except Exception:
        return "the engine cannot be imported"
    for run in runs:
        limit_time(run.seconds)
        if difference := first_difference(run.result, check(run.document, run.advice)):
            return f"{run.name}: {difference}"
    return ""

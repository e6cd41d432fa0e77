"""Puts a seeded sample of one-line faults into a copy of the code, and counts those caught."""
# ruff: noqa: T201

import argparse
import os
import sys
import time
from pathlib import Path

from tests.mutation import report, session
from tests.mutation.choosing import Chooser
from tests.mutation.judging import judged
from tests.mutation.mutants import mutants_of, sample
from tests.mutation.processes import CrashError
from tests.mutation.recording import FailingTestsError, record
from tests.mutation.targets import TARGETS
from tests.mutation.trials import try_mutants
from tests.mutation.workspace import ROOT, inside_a_copy

KEPT = ROOT / "build" / "mutation"


def parse_options():
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__)
    add = parser.add_argument
    add("--seed", type=int, default=1, metavar="N", help="picks the sample (1)")
    add("--count", type=int, default=200, metavar="N", help="the size of the sample (200)")
    add("--only", action="append", metavar="PATH", help="a folder or file to draw from")
    add("--jobs", type=int, default=os.cpu_count(), metavar="N", help="processes (one a core)")
    add("--patience", type=float, default=15, metavar="S", help="seconds of tests a mutant (15)")
    add("--survivors", type=Path, metavar="FILE", help="try only the survivors of a saved run")
    add("--committed", action="store_true", help="test the last commit, not the working tree")
    options = parser.parse_args()
    if options.jobs < 1 or options.count < 1:
        parser.error("--jobs and --count must be at least 1")
    if options.survivors:
        try:
            options.survivors = report.load(options.survivors)
        except (OSError, ValueError, KeyError, TypeError) as error:
            parser.error(f"{options.survivors} is not a saved run: {error}")
    return options


def draw(options):
    paths = [path for target in TARGETS for path in target.sources()]
    if options.only:
        paths = [path for path in paths if any(map(Path(path).is_relative_to, options.only))]
    mutants = [each for path in paths for each in mutants_of(path, Path(path).read_text("utf-8"))]
    if options.survivors is None:
        drawn = sample(mutants, options.seed, options.count)
        say(f"Seed {options.seed}: {len(drawn)} of {len(mutants):,} mutants")
    else:
        names = {each.mutant.name for each in options.survivors if not each.caught_by}
        drawn = [each for each in mutants if each.name in names]
        say(f"Trying {len(drawn)} of the {len(names)} survivors again")
    return drawn


def run(target, mutants, options):
    session.warm_up(target)
    say(f"{target.code}: running {target.tests} with no mutant")
    recording = record(target, options.jobs, KEPT / "recorded")
    seconds = sum(trace.seconds for trace in recording.traces)
    say(f"{len(recording.traces)} tests pass in {seconds:.0f} s. Trying {len(mutants)} mutants")
    chooser = Chooser(recording, target.sources(), options.patience)
    outcomes = try_mutants(target, mutants, chooser, options.jobs)
    if target.corpus and not all(each.caught_by for each in outcomes):
        say("Running the corpus of designs against the survivors")
        outcomes = judged(target, outcomes, options.jobs, KEPT / "recorded")
    return outcomes


def say(text, started=time.monotonic()):  # noqa: B008
    minutes, seconds = divmod(int(time.monotonic() - started), 60)
    print(f"[{minutes}:{seconds:02}] {text}", file=sys.stderr)


def main():
    options = parse_options()
    (KEPT / "recorded").mkdir(parents=True, exist_ok=True)
    with inside_a_copy(committed=options.committed):
        mutants, outcomes = draw(options), []
        if not mutants:
            sys.exit("There is no mutant to try.")
        for target in TARGETS:
            if own := [each for each in mutants if each.path.startswith(target.code)]:
                outcomes += run(target, own, options)
        print(*report.listing(outcomes), "", sep="\n")
    name = f"seed-{options.seed}"
    if options.survivors:
        print("Counting what the saved run caught. New tests need a new seed to be measured.")
        outcomes, name = report.merged(options.survivors, outcomes), "retried"
    print(*report.figures(outcomes), sep="\n", flush=True)
    report.save(outcomes, saved := KEPT / f"{name}.json")
    say(f"To try the survivors again: scripts/mutate --survivors {saved.relative_to(ROOT)}")


if __name__ == "__main__":
    try:
        main()
    except (FailingTestsError, CrashError) as error:
        sys.exit(str(error))

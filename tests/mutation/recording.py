"""Runs the tests with no mutant, to confirm that they pass and to learn what each reaches."""

import hashlib
import os
import pickle
import time
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

import pytest

from tests.mutation import loading, session
from tests.mutation.processes import forked, shared_out
from tests.mutation.targets import Target


class FailingTestsError(Exception):
    """Tests fail with no mutant, so every mutant would seem to be caught."""


@dataclass(frozen=True)
class Trace:
    """One passing test. `last` is for one that empties the database."""

    test: str
    seconds: float
    reached: frozenset[str]
    last: bool = False

    @property
    def file(self) -> str:
        return self.test.partition("::")[0]


@dataclass
class Recording:
    """`on_import` has the statements that run before any test does."""

    traces: list[Trace] = field(default_factory=list)
    on_import: frozenset[str] = frozenset()
    failures: list[str] = field(default_factory=list)


def record(target: Target, jobs: int, kept: Path) -> Recording:
    """A test file that passed before is run again only if it, or the code, has changed."""
    digest = target.digest().encode() + Path(__file__).read_bytes()
    stores = {
        file: kept / hashlib.sha256(digest + file.encode() + Path(file).read_bytes()).hexdigest()
        for file in target.test_files()
    }
    by_file = {file: pickle.loads(at.read_bytes()) for file, at in stores.items() if at.exists()}
    new = [file for file in stores if file not in by_file]
    by_file |= dict(shared_out(lambda files: _record_files(target, new, files), new, jobs))
    for file in new:
        if not by_file[file].failures:
            stores[file].write_bytes(pickle.dumps(by_file[file]))
    parts = [by_file[file] for file in stores]
    if failures := [failure for part in parts for failure in part.failures]:
        raise FailingTestsError("\n".join(["These fail with no mutant:", *failures]))
    on_import = frozenset().union(*(part.on_import for part in parts))
    return Recording([trace for part in parts for trace in part.traces], on_import)


def _record_files(target, collected, files):
    loading.import_with_probes(target.sources())
    fixtures = _SharedFixtures()

    def work(tests):
        on_import = loading.take_reached()
        session.rehearse(target, tests)
        loading.take_reached()
        fixtures.reached.clear()
        caches = loading.caches_in(target.code.replace("/", "."), "tests.")

        def run(file):
            own = [test for name, test in tests.items() if name.startswith(f"{file}::")]
            return _record_tests(own, Recording(on_import=on_import), caches, fixtures)

        lost = Recording(failures=["A test killed its process."])
        return [(file, forked(lambda file=file: run(file)) or lost) for file in files]

    return session.with_tests(target, sorted({*collected, *target.rehearsal}), work, fixtures)


def _record_tests(tests, recording, caches, fixtures):
    for test, following in pairwise([*tests, None]):
        for cache in caches:
            cache.cache_clear()
        started = _processor_time()
        if failure := session.failure_of(test, following):
            recording.failures.append(f"{test.nodeid}: {failure.splitlines()[-1][:200]}")
        shared = (fixtures.reached.get(name, ()) for name in test.fixturenames)
        reached = loading.take_reached().union(*shared)
        seconds = _processor_time() - started
        recording.traces.append(
            Trace(test.nodeid, seconds, reached, session.empties_database(test))
        )
    return recording


def _processor_time() -> float:
    children = os.times()
    return time.process_time() + children.children_user + children.children_system


class _SharedFixtures:
    """A fixture that outlives a test reaches its statements for every test that uses it."""

    def __init__(self):
        self.reached = {}

    @pytest.hookimpl(wrapper=True)
    def pytest_fixture_setup(self, fixturedef):
        value = yield
        if fixturedef.scope != "function":
            known = self.reached.get(fixturedef.argname, frozenset())
            self.reached[fixturedef.argname] = known | loading.take_reached()
        return value

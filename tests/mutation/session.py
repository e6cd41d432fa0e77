"""A pytest session that collects tests, and leaves the running of them to its caller."""

import importlib
import os
import shutil
import tempfile
from collections.abc import Callable, Sequence
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path

import hypothesis
import pytest
from _pytest.runner import runtestprotocol

from tests.mutation.targets import SELF_COMPARING, Target

MIGRATED = Path("migrated.sqlite3")
_SLOW_IMPORTS = {
    False: ("pydantic", "yaml", "hypothesis.strategies"),
    True: ("django.test", "django.db.migrations", "cryptography.x509", "openpyxl", "weasyprint"),
}


class CollectionError(Exception):
    """The tests could not even be imported."""


def warm_up(target: Target) -> None:
    """Imports libraries once, before the forks. Nothing of ours is imported here."""
    for name in _SLOW_IMPORTS[target.django]:
        importlib.import_module(name)


def with_tests(target: Target, files: Sequence[str], work: Callable, *plugins: object):
    """What `work` returns, given the tests by their ids. Call it once in a process."""
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    options = ["-o", "addopts=", "--import-mode=importlib", "--assert=plain", "--tb=line"]
    options += ["-p", "no:cacheprovider", "--capture=sys", f"--basetemp={tempfile.mkdtemp()}"]
    if target.django:
        options += ["-p", "pytest_django.plugin", "--ds=tests.settings"]
    else:
        options += [f"--confcutdir={target.tests}"]
    driver, output = _Driver(target, work), StringIO()
    with redirect_stdout(output):
        try:
            pytest.main([*options, *files], plugins=[driver, *plugins])
        except Exception as error:
            raise CollectionError(repr(error)) from error
    if driver.error:
        raise driver.error
    if not driver.answers:
        raise CollectionError(output.getvalue())
    return driver.answers[0]


def failure_of(test: pytest.Item, following: pytest.Item | None) -> str:
    """Runs the test. Empty if it passes."""
    reports = runtestprotocol(test, log=False, nextitem=following)
    return next((report.longreprtext or "failed" for report in reports if report.failed), "")


def rehearse(target: Target, tests: dict[str, pytest.Item]) -> None:
    """A failure here is passed over: the recording runs these tests too, and reports it."""
    for name, test in tests.items():
        if name.startswith(target.rehearsal):
            failure_of(test, None)
    if target.django:
        from django.db import connection

        connection.close()  # SQLite's must not cross a fork


def empties_database(test: pytest.Item) -> bool:
    marker = test.get_closest_marker("django_db")
    marked = bool(marker and marker.kwargs.get("transaction"))
    return marked or bool({"transactional_db", "live_server"} & set(test.fixturenames))


class _Driver:
    def __init__(self, target, work):
        self.target, self.work = target, work
        self.answers, self.error = [], None

    def pytest_sessionstart(self, session):
        if self.target.django:
            session.config.pluginmanager.register(_CopiedDatabase())
        # The first failing example is enough, so none is shrunk.
        phases = (hypothesis.Phase.explicit, hypothesis.Phase.generate)
        hypothesis.settings.register_profile(
            "mutation", derandomize=True, deadline=None, database=None, phases=phases
        )
        hypothesis.settings.load_profile("mutation")

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        if not session.testsfailed:
            tests = (test for test in session.items if not SELF_COMPARING.search(test.nodeid))
            try:
                self.answers.append(self.work({test.nodeid: test for test in tests}))
            except Exception as error:
                self.error = error
        return True


class _CopiedDatabase:
    """Migrating takes seconds, so it is done once and each process takes a copy."""

    @pytest.fixture(scope="session")
    def django_db_setup(self, django_test_environment, django_db_blocker):
        from django.core.management import call_command
        from django.db import connection

        own = Path(tempfile.mkdtemp()) / "test.sqlite3"
        with django_db_blocker.unblock():
            connection.close()
            connection.settings_dict["NAME"] = str(own)
            if MIGRATED.exists():
                shutil.copy(MIGRATED, own)
                return
            call_command("migrate", verbosity=0)
            call_command("createcachetable")
            connection.close()
        Path(shutil.copy(own, own.with_name("copy"))).replace(MIGRATED)

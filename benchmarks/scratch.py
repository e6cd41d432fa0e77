"""A scratch instance on SQLite, for the benchmarks that need a database."""

import contextlib
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import django
from django.core.management import call_command

if TYPE_CHECKING:
    from tests.cast import Steps


@contextlib.contextmanager
def scratch_folder() -> Iterator[Path]:
    """Sets Django up on a new data folder."""
    with tempfile.TemporaryDirectory(prefix="formcheck-benchmark-") as folder:
        for name in [name for name in os.environ if name.startswith("FORMCHECK_")]:
            del os.environ[name]
        os.environ.update(
            FORMCHECK_DATA=folder,
            DATABASE_URL="",
            EMAIL_URL="",
            DJANGO_SETTINGS_MODULE="formcheck.settings",
        )
        django.setup()
        call_command("migrate", verbosity=0)
        yield Path(folder)


@contextlib.contextmanager
def scratch_site() -> Iterator[tuple[Path, "Steps"]]:
    """The data folder, with one project, and the tests' steps through the workflow."""
    with scratch_folder() as folder:
        yield folder, _steps()


def _steps() -> "Steps":
    from accounts.models import Firm
    from reviews.models import Project
    from tests.cast import Steps, person

    project = Project.objects.create(number="SP 0000-00", name="Benchmark bridge")
    firm = Firm.objects.create(name="Benchmark builders")
    contractor = person("Contractor", project, "contractor", firm=firm)
    reviewers = [person(role.title(), project, role) for role in ("engineer", "supervisor")]
    return Steps(project, contractor, *reviewers)

"""Register, home and search with 100,000 submittals beside 1,000, on PostgreSQL.

    DATABASE_URL=postgres://127.0.0.1/postgres python -m benchmarks.register [--many-projects]

It makes two databases of its own on that server, and drops them. Requests go to each in turn, so a
busy machine slows both alike. The last line is `ratio N`, the worst of the pages.
"""

import argparse
import os
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import django
from django.conf import settings
from django.db import connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.test import Client
from django.test.utils import CaptureQueriesContext

SIZES = (1_000, 100_000)
ROUNDS = 21
PAGES = (
    ("engineer", "/"),
    ("supervisor", "/"),
    ("contractor", "/"),
    ("viewer", "/"),
    ("engineer", "/submittals/"),
    ("contractor", "/submittals/"),
    ("engineer", "/submittals/?page=10"),
    ("engineer", "/submittals/?project=1"),
    ("engineer", "/submittals/?firm=2"),
    ("engineer", "/submittals/?state=submitted"),
    ("engineer", "/submittals/?state=revoked"),
    ("engineer", "/submittals/?holder=me"),
    ("engineer", "/submittals/?overdue=on&sort=due"),
    ("engineer", "/submittals/?sort=-ratio"),
    ("engineer", "/submittals/?sort=number"),
    ("engineer", "/submittals/?sort=title"),
    ("engineer", "/submittals/?search=falsework"),
    ("engineer", "/submittals/?search=pier+cap"),
    ("engineer", "/submittals/?search=cofferdam"),
    ("engineer", "/submittals/?search=nowhere"),
    ("engineer", "/submittals/?search=qz"),
    ("engineer", "/submittals/?search=deck+span+12"),
    ("contractor", "/submittals/?search=falsework"),
)


@dataclass
class Site:
    database: BaseDatabaseWrapper
    clients: dict[str, Client]

    def seconds(self, role: str, path: str) -> float:
        connections["default"] = self.database
        started = time.perf_counter()
        status = self.clients[role].get(path).status_code
        if status != 200:
            sys.exit(f"{path} answered {status}")
        return time.perf_counter() - started

    def queries(self, role: str, path: str) -> int:
        with CaptureQueriesContext(self.database) as captured:
            self.seconds(role, path)
        return len(captured)

    def rows(self, role: str, path: str) -> int:
        """A search that fills more of its page takes longer to render, whatever the database."""
        connections["default"] = self.database
        return self.clients[role].get(path).text.count('class="entry-title"')


@contextmanager
def site_with(submittals: int, many_projects: bool) -> Iterator[Site]:
    from benchmarks.register_data import fill

    database = connections["default"] = connections["default"].copy()
    database.settings_dict["TEST"]["NAME"] = f"formcheck_benchmark_{os.getpid()}_{submittals}"
    database.creation.create_test_db(verbosity=0, serialize=False)
    try:
        clients = {}
        for role, person in fill(submittals, many_projects).items():
            clients[role] = Client(SERVER_NAME="localhost")
            clients[role].force_login(person)
        with database.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")  # as autovacuum would have by now
        yield Site(database, clients)
    finally:
        database.creation.destroy_test_db(verbosity=0)


def compare(sites: list[Site], role: str, path: str) -> float:
    counts = [site.queries(role, path) for site in sites]
    rounds = [[site.seconds(role, path) for site in sites] for _ in range(ROUNDS)]
    small, large = (1000 * statistics.median(times) for times in zip(*rounds, strict=True))
    figures = f"{small:8.1f}{large:10.1f}{large / small:7.2f}"
    rows = [site.rows(role, path) for site in sites]
    print(f"{role:11}{path:36}{figures}{counts[0]:6} /{counts[1]:3}{rows[0]:6} /{rows[1]:3}")
    if counts[1] > counts[0]:
        sys.exit("The larger register takes more queries.")
    return large / small


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--many-projects",
        action="store_true",
        help="grow by adding projects of 50 submittals; otherwise the same 20 projects grow",
    )
    many_projects = parser.parse_args().many_projects
    with ExitStack() as stack:
        os.environ["FORMCHECK_DATA"] = stack.enter_context(tempfile.TemporaryDirectory())
        os.environ["DJANGO_SETTINGS_MODULE"] = "formcheck.settings"
        django.setup()
        if connections["default"].vendor != "postgresql":
            sys.exit("Set DATABASE_URL to a PostgreSQL server.")
        settings.REQUESTS_PER_MINUTE = sys.maxsize
        sites = [stack.enter_context(site_with(size, many_projects)) for size in SIZES]
        print(f"{'Median ms':47}{SIZES[0]:8,}{SIZES[1]:10,}  ratio   queries       rows")
        worst = max(compare(sites, role, path) for role, path in PAGES)
    print(f"ratio {worst:.2f}")


if __name__ == "__main__":
    main()

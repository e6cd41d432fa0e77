import io
import json
import sys
from argparse import ArgumentParser
from functools import partial
from pathlib import Path

from django.core.management.base import BaseCommand

from calcs.engine.check import check_design
from calcs.files.problems import Problem
from calcs.files.reading import CheckedFile, check_file
from calcs.files.summary import summary_of


class Command(BaseCommand):
    help = (
        "Check designs in YAML, JSON, CSV or XLSX files. Needs no database and writes nothing. "
        "Exits with 0 when every design passes, 2 when any file is invalid, and otherwise 1."
    )
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="+", metavar="FILE")
        parser.add_argument(
            "--json", action="store_true", dest="as_json", help="print one line of JSON a file"
        )

    def handle(self, *, files: list[str], as_json: bool, **options: object) -> None:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="replace")  # a Windows console lacks √ and the like
        statuses = set()
        for index, name in enumerate(files):
            checked = _checked(name)
            statuses.add(checked.status)
            if as_json:
                self.stdout.write(json.dumps(checked.to_dict()))
                for notice in checked.notices:
                    self.stderr.write(f"{name}: {notice}", style_func=str)
            else:
                self.stdout.write("\n" * bool(index) + summary_of(name, checked))
        if statuses != {"pass"}:
            sys.exit(2 if "invalid" in statuses else 1)


def _checked(name: str) -> CheckedFile:
    try:
        with Path(name).open("rb") as file:
            return check_file(name, file, partial(check_design, advice=True))
    except OSError as error:
        return CheckedFile(fault=Problem(f"The file cannot be opened: {error.strerror}."))

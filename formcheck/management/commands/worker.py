import os
import signal
import sys
import threading
from argparse import SUPPRESS
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import connections
from django_q.cluster import Cluster

from formcheck.serving import require_prepared
from formcheck.supervising import when_input_closes
from reviews.records.startup import prepare_records

NICENESS = 15  # pages come before reports


class Command(BaseCommand):
    help = "Run the background jobs: reports, mail and reminders."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--heartbeat", type=Path, help="file to touch while healthy")
        parser.add_argument("--until-input-closes", action="store_true", help=SUPPRESS)

    def handle(
        self, *args: Any, heartbeat: Path | None, until_input_closes: bool, **options: Any
    ) -> None:
        require_prepared()
        prepare_records()
        connections.close_all()  # or the forked processes would share one
        if sys.platform != "win32":
            os.nice(NICENESS)
        stopping = threading.Event()
        cluster = Cluster()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: stopping.set())
        cluster.start()
        if until_input_closes:
            when_input_closes(stopping.set)
        while not stopping.wait(1):
            if not cluster.sentinel.is_alive():
                raise CommandError("The process that guards the jobs has died.")
            if heartbeat:
                heartbeat.touch()
        cluster.stop()

import os
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandParser, call_command
from django.db import connections

from formcheck.serving import listen, more_web_processes, run_web
from formcheck.supervising import WORKER, supervised


class Command(BaseCommand):
    help = "Update the database, make keys, and run the web server and the worker on 127.0.0.1."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--demo", action="store_true", help="load the demo, print its sign-ins")
        parser.add_argument("--port", type=int, default=8000, help="port to listen on")

    def handle(self, *args: Any, demo: bool, port: int, **options: Any) -> None:
        with listen("127.0.0.1", port) as listener:
            if not os.environ.get("FORMCHECK_URL"):
                # Links in mail and reports must name this port, in the worker too.
                address = f"http://127.0.0.1:{listener.getsockname()[1]}"
                settings.BASE_URL = os.environ["FORMCHECK_URL"] = address
            if demo:
                call_command("demo", stdout=self.stdout)
            call_command("prepare", stdout=self.stdout)
            connections.close_all()
            self.stdout.write(f"\nFormcheck is running at {settings.BASE_URL}/ (Ctrl+C stops it)")
            self.stdout.flush()
            with supervised(WORKER, *more_web_processes(listener)):
                run_web(listener)

import os
import signal
import socket
from argparse import SUPPRESS
from typing import Any

from django.core.management import BaseCommand, CommandParser

from formcheck.serving import listen, more_web_processes, require_prepared, run_web
from formcheck.supervising import supervised, when_input_closes


class Command(BaseCommand):
    help = "Run the web server, without a worker."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="address to listen on")
        parser.add_argument("--port", type=int, default=8000, help="port to listen on")
        parser.add_argument("--listener", type=int, help=SUPPRESS)
        parser.add_argument("--until-input-closes", action="store_true", help=SUPPRESS)

    def handle(
        self,
        *args: Any,
        host: str,
        port: int,
        listener: int | None,
        until_input_closes: bool,
        **options: Any,
    ) -> None:
        require_prepared()
        if until_input_closes:
            when_input_closes(lambda: os.kill(os.getpid(), signal.SIGTERM))
        if listener is not None:
            run_web(socket.socket(fileno=listener))
            return
        with listen(host, port) as opened, supervised(*more_web_processes(opened)):
            run_web(opened)

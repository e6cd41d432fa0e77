from typing import Any

from django.core.management import BaseCommand, CommandParser

from formcheck.serving import listen, require_prepared, run_web


class Command(BaseCommand):
    help = "Run one web server, without a worker."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="address to listen on")
        parser.add_argument("--port", type=int, default=8000, help="port to listen on")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        require_prepared()
        with listen(host, port) as listener:
            run_web(listener)

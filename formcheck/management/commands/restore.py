from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandParser, call_command

from formcheck.backups.reading import restore


class Command(BaseCommand):
    help = "Load a backup into an empty SQLite or PostgreSQL database, then verify its history."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a ZIP file written by the backup command")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        restore(file)
        self.stdout.write(f"Restored {file}.")
        call_command("verify_history", stdout=self.stdout, stderr=self.stderr)

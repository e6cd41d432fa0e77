from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser

from formcheck.backups.writing import back_up


class Command(BaseCommand):
    help = "Write the database, the stored files and the keys to one ZIP file."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="the ZIP file to create")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        if not settings.SECRET_KEY_FILE.exists():
            raise CommandError(f"{settings.DATA_DIR} holds no instance. Is FORMCHECK_DATA set?")
        if file.exists():
            raise CommandError(f"{file} already exists. Choose another name.")
        try:
            back_up(file)
        except OSError as error:
            raise CommandError(f"No backup was written: {error}") from error
        self.stdout.write(f"Wrote {file}. It holds the signing keys, so keep it private.")

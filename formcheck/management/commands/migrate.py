from typing import Any

from django.conf import settings
from django.core.management import CommandError, call_command
from django.core.management.commands import migrate

from formcheck.folders import make_data_folder
from formcheck.keys import keep_key


class Command(migrate.Command):
    help = "Make the data folder and its keys if they are missing, and update the database."

    def execute(self, *args: Any, **options: Any) -> str | None:
        make_data_folder()  # before the system checks, which open the database
        return super().execute(*args, **options)

    def handle(self, *args: Any, **options: Any) -> None:
        key = settings.SECRET_KEY.encode()
        if keep_key(settings.SECRET_KEY_FILE, key) != key:
            raise CommandError("Another process has just set up this data folder. Run this again.")
        super().handle(*args, **options)
        call_command("createcachetable", database=options["database"], verbosity=0)

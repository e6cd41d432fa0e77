from typing import Any

from django.core.management.commands import flush

from reviews.guards import guards_lifted


class Command(flush.Command):
    """Django's own command, which the guards on the history would otherwise refuse."""

    def handle(self, *args: Any, **options: Any) -> None:
        with guards_lifted(options["database"]):
            super().handle(*args, **options)

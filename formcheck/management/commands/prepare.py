from typing import Any

from django.core.management import BaseCommand, call_command

from accounts.invitations import first_administrator_link
from reviews.domain.drift_watch import queue_recheck
from reviews.notices.schedules import schedule_notices
from reviews.records.certificates import current_certificate


class Command(BaseCommand):
    help = "Update the database and make any missing keys. Run once before web and worker."

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", verbosity=0, interactive=False)
        call_command("clearsessions")
        current_certificate()
        schedule_notices()
        queue_recheck()  # an upgrade may have changed the engine or the catalog
        if link := first_administrator_link():
            self.stdout.write(f"Open this link to create the administrator. It works once:\n{link}")

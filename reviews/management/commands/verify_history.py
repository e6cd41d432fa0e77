from itertools import chain

from django.core.management.base import BaseCommand, CommandError

from reviews.domain.auditing import history_faults
from reviews.models import Event, StoredFile
from reviews.records.audit import file_faults


class Command(BaseCommand):
    help = (
        "Check the history's hash chains, the records that they vouch for, and every stored file."
    )

    def handle(self, *args: object, **options: object) -> None:
        faults = 0
        for fault in chain(history_faults(), file_faults()):
            self.stdout.write(fault)
            faults += 1
        if faults:
            raise CommandError(f"Faults found: {faults}.")
        rows, files = Event.objects.count(), StoredFile.objects.count()
        self.stdout.write(f"Intact. History rows: {rows}. Stored files: {files}.")

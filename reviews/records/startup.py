"""What must be in place before the worker starts."""

from django.utils import timezone

from reviews.models import SealedRecord
from reviews.records.certificates import current_certificate
from reviews.records.reports import enqueue


def prepare_records() -> None:
    """A job cut off by a stop would otherwise wait out the queue's delay. A repeat is harmless."""
    current_certificate()
    due = SealedRecord.objects.filter(queued_at__lte=timezone.now())  # the demo spaces its own out
    for record in due.filter(state=SealedRecord.State.WAITING):
        enqueue(record)

"""The worker's job: set a record, seal it and store it, once however often the job runs."""

import logging

from django.core.files.base import ContentFile
from django.db import models, transaction
from django.utils import timezone

from accounts.models import Agency
from reviews.domain import history
from reviews.models import EventKind, SealCertificate, SealedRecord, StoredFile
from reviews.records.certificates import SealError, current_certificate
from reviews.records.manuscripts import manuscript_of, static_folder
from reviews.records.receiving import DISK_FULL_ERRORS
from reviews.records.reports import record_in_words
from reviews.records.storage import store
from reviews.records.uploads import PDF, discard_if_unused

logger = logging.getLogger(__name__)

State = SealedRecord.State
MAX_ATTEMPTS = 3


def make_record(record_id: int) -> None:
    waiting = SealedRecord.objects.filter(pk=record_id, state=State.WAITING)
    # Counted here, before the work: the queue repeats for ever a job that kills its worker.
    if not waiting.filter(attempts__lt=MAX_ATTEMPTS).update(attempts=models.F("attempts") + 1):
        failure = f"The worker stopped {MAX_ATTEMPTS} times while making it."
        waiting.update(state=State.FAILED, failure=failure)
        return
    try:
        with timezone.override(Agency.current().zone):
            _make(SealedRecord.objects.get(pk=record_id))
    except Exception as error:
        logger.exception("Record %s could not be made.", record_id)
        waiting.update(state=State.FAILED, failure=_cause(error))


def _make(record: SealedRecord) -> None:
    # Imported late: they are slow to load, and WeasyPrint raises OSError without Pango.
    from reviews.records.printing import print_pdf
    from reviews.records.sealing import seal, signer_for

    certificate = current_certificate()
    signer = signer_for(certificate)  # now, as the key is destroyed if it is replaced meanwhile
    manuscript = manuscript_of(record, certificate)
    printed = print_pdf(manuscript.html, static_folder(), manuscript.attachments)
    sealed = seal(printed, signer, certificate.timestamp_url, f"Formcheck record {record.code}")
    stored = store(
        ContentFile(sealed), name=manuscript.name, content_type=PDF, page_sizes=printed.page_sizes
    )
    if not _finish(record, stored, certificate):
        discard_if_unused(stored)


@transaction.atomic
def _finish(record: SealedRecord, stored: StoredFile, certificate: SealCertificate) -> bool:
    """False where another run of the job finished first."""
    unmade = SealedRecord.objects.filter(pk=record.pk).exclude(state=State.READY)
    if not unmade.update(
        state=State.READY,
        failure="",
        file=stored,
        certificate=certificate,
        sealed_at=timezone.now(),
    ):
        return False
    under = ", under" if record.release else " of"
    summary = f"sealed {record_in_words(record)}{under} revision {record.revision.number}"
    data = {"code": record.code, "sha256": stored.sha256}
    history.record(
        record.revision,
        EventKind.SEALED,
        summary,
        actor=None,
        data=data,
        vouches=[("record", record.pk)],
    )
    return True


def _cause(error: Exception) -> str:
    if isinstance(error, SealError):
        return str(error)
    if isinstance(error, OSError) and error.errno in DISK_FULL_ERRORS:
        return "The server's disk is full."
    return "The server's log has the cause, for an administrator."

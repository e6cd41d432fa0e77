"""Asking for a sealed record. The worker makes it, so a failure there loses no decision."""

from django.db import transaction
from django.utils import timezone
from django_q.tasks import async_task

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.models import Release, Revision, SealedRecord

Kind = SealedRecord.Kind
State = SealedRecord.State


def request_report(revision: Revision, kind: Kind = Kind.REPORT) -> SealedRecord:
    """Asking again gives the same record."""
    return _request(kind, revision, None)


def request_release_record(release: Release) -> SealedRecord:
    return _request(Kind.RELEASE, release.revision, release)


def report_of(revision: Revision, *, short: bool = False) -> SealedRecord:
    """The short form is made when it is first wanted."""
    if not hasattr(revision, "decision"):
        raise WrongStateError("There is no report until the revision is decided.")
    return request_report(revision, Kind.SHORT_REPORT if short else Kind.REPORT)


def record_in_words(record: SealedRecord) -> str:
    """As the history names it."""
    if release := record.release:
        return f"the record of the {release.get_kind_display().lower()} of {release.pour}"
    return f"the {record.get_kind_display().lower()}"


def retry_record(record: SealedRecord, *, actor: User) -> SealedRecord:
    """Anyone who may see the record may try it again."""
    with transaction.atomic():
        failed = SealedRecord.objects.visible_to(actor).filter(pk=record.pk, state=State.FAILED)
        if not failed.update(state=State.WAITING, attempts=0, failure="", queued_at=timezone.now()):
            raise WrongStateError("Only a PDF that could not be made can be tried again.")
        enqueue(record)
    record.refresh_from_db()
    return record


def enqueue(record: SealedRecord) -> None:
    """The queue is a table, so the job is committed or rolled back with what asked for it."""
    async_task("reviews.records.jobs.make_record", record.pk, save=False)


def _request(kind: Kind, revision: Revision, release: Release | None) -> SealedRecord:
    # Looking first keeps a download from waiting on SQLite's write lock.
    if record := revision.records.filter(kind=kind, release=release).first():
        return record
    with transaction.atomic():
        record, created = revision.records.get_or_create(kind=kind, release=release)
        if created:
            enqueue(record)
    return record

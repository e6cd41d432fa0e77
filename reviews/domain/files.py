"""The files in a draft, and who may open a stored file."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.core.files import File
from django.db.models import Q, QuerySet

from accounts.models import User
from formcheck.errors import RuleBrokenError, WrongStateError
from formcheck.limits import MAX_FILES_PER_REVISION, MAX_PHOTOS
from reviews.domain.acting import acting
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.domain.permissions import authorize
from reviews.models import (
    Attachment,
    Certification,
    EventKind,
    Evidence,
    FileRole,
    Inspection,
    OutsideAcceptance,
    Revision,
    StoredFile,
)
from reviews.models.visibility import sees_revision
from reviews.records.uploads import discard_if_unused, store_pdf, store_photo

Upload = File[Any]


def add_file(
    revision: Revision,
    upload: Upload,
    *,
    actor: User,
    role: str,
    replaces: Attachment | None = None,
) -> Attachment:
    """The file that it `replaces` leaves the draft only once the new one is safely in."""
    authorize(revision, "edit", actor=actor)
    faults = Faults()
    faults.choice("role", role, FileRole)
    faults.refuse()
    with stored_pdf(upload) as (file,), acting(revision, "edit", actor):
        if replaces:
            _take_out(revision, replaces, actor)
        if revision.attachments.count() >= MAX_FILES_PER_REVISION:
            raise RuleBrokenError(
                {"file": f"A revision holds at most {MAX_FILES_PER_REVISION} files."}
            )
        attachment = revision.attachments.create(file=file, role=role)
        _note_change(attachment, EventKind.FILE_ADDED, "added", actor)
    if replaces:
        discard_if_unused(replaces.file)
    return attachment


def remove_file(attachment: Attachment, *, actor: User) -> None:
    with acting(attachment.revision, "edit", actor):
        _take_out(attachment.revision, attachment, actor)
    discard_if_unused(attachment.file)


def usual_role(revision: Revision) -> str:
    """What the next upload holds, where that is plain. Once there are plans, it could be either."""
    return "" if revision.attachments.filter(role=FileRole.PLANS).exists() else FileRole.PLANS


def exhibits_visible_to(user: User) -> QuerySet[StoredFile]:
    """The photos and letters that came with evidence, inspections, certifications, acceptances."""
    seen = sees_revision(user)
    evidence = Evidence.objects.filter(sees_revision(user, "condition__review__revision__"))
    return StoredFile.objects.filter(
        Q(pk__in=evidence.values("photos"))
        | Q(pk__in=Inspection.objects.filter(seen).values("photos"))
        | Q(pk__in=Certification.objects.filter(seen).values("file"))
        | Q(pk__in=OutsideAcceptance.objects.filter(seen).values("file"))
    )


@contextmanager
def stored_pdf(upload: Upload | None) -> Iterator[list[StoredFile]]:
    with _kept_on_success() as files:
        if upload is not None:
            files.append(store_pdf(upload))
        yield files


@contextmanager
def stored_photos(uploads: Sequence[Upload]) -> Iterator[list[StoredFile]]:
    if len(uploads) > MAX_PHOTOS:
        raise RuleBrokenError({"photos": f"Add at most {MAX_PHOTOS} photos at a time."})
    with _kept_on_success() as files:
        for upload in uploads:
            files.append(store_photo(upload, field="photos"))
        yield files


def hashes_of(files: Sequence[StoredFile]) -> str:
    return " ".join(file.sha256 for file in files)


@contextmanager
def _kept_on_success() -> Iterator[list[StoredFile]]:
    """Files are stored before the transaction opens, so a large one holds up nobody else."""
    files: list[StoredFile] = []
    try:
        yield files
    except Exception:
        for file in files:
            discard_if_unused(file)
        raise


def _take_out(revision: Revision, attachment: Attachment, actor: User) -> None:
    removed, _ = revision.attachments.filter(pk=attachment.pk).delete()
    if not removed:
        raise WrongStateError("Someone else has already removed this file.")
    _note_change(attachment, EventKind.FILE_REMOVED, "removed", actor)


def _note_change(attachment: Attachment, kind: EventKind, verb: str, actor: User) -> None:
    summary = f"{verb} “{attachment}” ({attachment.get_role_display().lower()})"
    record(attachment.revision, kind, summary, actor=actor, data={"sha256": attachment.file.sha256})

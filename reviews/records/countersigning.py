"""Registering a copy of a record to which a reviewer has added a personal signature."""

import hashlib
from typing import Any

from django.core.files import File
from django.db import transaction

from accounts.models import User
from formcheck import limits
from formcheck.errors import RuleBrokenError, WrongRoleError, WrongStateError
from reviews.domain.acting import lock
from reviews.domain.history import record as add_to_history
from reviews.domain.permissions import require_role
from reviews.models import Countersignature, EventKind, Revision, SealedRecord, StoredFile
from reviews.models.choices import REVIEWERS
from reviews.records import isolation
from reviews.records.reader import UnreadableError
from reviews.records.reports import record_in_words
from reviews.records.storage import on_disk, store
from reviews.records.uploads import PDF, discard_if_unused, file_name, refusing, require_size


def may_countersign(user: User, revision: Revision) -> bool:
    return revision.submittal.project.role_of(user) in REVIEWERS and not _is_own_work(
        user, revision
    )


def _is_own_work(user: User, revision: Revision) -> bool:
    return user.firm_id is not None and user.firm_id == revision.submittal.firm_id


def file_to_countersign(record: SealedRecord, *, actor: User) -> StoredFile:
    require_role(record.revision.submittal.project, REVIEWERS, "countersign a record", actor=actor)
    if _is_own_work(actor, record.revision):
        raise WrongRoleError("This is your own firm's work, so someone else must countersign it.")
    if record.file is None:
        raise WrongStateError("This record has not been sealed yet.")
    return record.file


def countersign(record: SealedRecord, upload: "File[Any]", *, actor: User) -> Countersignature:
    original = file_to_countersign(record, actor=actor)
    with refusing("file"):
        require_size(upload, limits.MAX_RECORD_BYTES)
        _require_added_to(original, upload)
        with on_disk(upload) as path:
            signers = isolation.read("signatures.countersigners", path=path)
        name = file_name(f"{original.name.removesuffix('.pdf')}, countersigned.pdf", PDF)
        stored = store(upload, name=name, content_type=PDF, page_sizes=original.page_sizes)
    try:
        return _register(record, stored, signers, actor)
    except Exception:
        discard_if_unused(stored)
        raise


def _require_added_to(original: StoredFile, upload: "File[Any]") -> None:
    """Signing appends to a PDF, so a true copy begins with every byte of the original."""
    upload.seek(0)
    if hashlib.sha256(upload.read(original.size)).hexdigest() != original.sha256:
        raise UnreadableError(
            "This is not the sealed record with a signature added: it is another file, or was "
            "changed or saved anew. Download the record again, sign it, and upload that."
        )


@transaction.atomic
def _register(
    record: SealedRecord, stored: StoredFile, signers: list[str], actor: User
) -> Countersignature:
    lock(record.revision.submittal_id)
    if record.countersignatures.filter(file__sha256=stored.sha256).exists():
        raise RuleBrokenError({"file": "This copy is already registered."})
    summary = (
        f"registered a copy of {record_in_words(record)} countersigned by {' and '.join(signers)}"
    )
    data = {"code": record.code, "sha256": stored.sha256}
    copy = record.countersignatures.create(file=stored, uploaded_by=actor, signers=signers)
    kind, vouches = EventKind.COUNTERSIGNED, [("countersignature", copy.pk)]
    add_to_history(record.revision, kind, summary, actor=actor, data=data, vouches=vouches)
    return copy

"""Accepting a PDF or a photo. It is judged by its content, and stored exactly as it came."""

import contextlib
import logging
import unicodedata
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Any

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import ProtectedError

from formcheck import limits
from formcheck.errors import RuleBrokenError
from reviews.models import StoredFile
from reviews.records import isolation
from reviews.records.reader import UNREADABLE_SIGNATURE, UnreadableError
from reviews.records.receiving import DISK_FULL_ERRORS
from reviews.records.storage import SUFFIXES, on_disk, store

logger = logging.getLogger(__name__)

PDF = "application/pdf"
PHOTO_OPENINGS = {b"\xff\xd8\xff": "image/jpeg", b"\x89PNG\r\n\x1a\n": "image/png"}
DISK_FULL = "The server has no room for this file, and nothing was saved. Tell your administrator."
# Scripts such as Persian need the two joiners. Other invisible characters can disguise a name.
JOINERS = "\u200c\u200d"


def store_pdf(upload: "File[Any]", *, field: str = "file") -> StoredFile:
    with refusing(field):
        require_size(upload, limits.MAX_PDF_BYTES)
        if b"%PDF-" not in _opening(upload):
            raise UnreadableError(
                "This file is not a PDF, whatever its name says. Export or print it to PDF first."
            )
        with on_disk(upload) as path:
            found = isolation.read("pages.inspect", path=path)
            _require_whole_sheets(path)
            signatures = _signatures(path) if found["has_form"] else []
        return store(
            upload,
            name=file_name(upload.name, PDF),
            content_type=PDF,
            page_sizes=found["page_sizes"],
            signatures=signatures,
        )


def store_photo(upload: "File[Any]", *, field: str = "file") -> StoredFile:
    with refusing(field):
        require_size(upload, limits.MAX_PHOTO_BYTES)
        content_type = _photo_type(_opening(upload))
        with on_disk(upload) as path:
            isolation.read("photos.inspect", path=path)
        return store(upload, name=file_name(upload.name, content_type), content_type=content_type)


def discard_if_unused(stored: StoredFile) -> None:
    """Remove a file that no revision, condition or record refers to."""
    # Many-to-many links do not protect a row, so photos in use are left out by hand.
    unused = StoredFile.objects.filter(pk=stored.pk, evidence=None, inspections=None)
    with contextlib.suppress(ProtectedError):
        if unused.delete()[0]:
            transaction.on_commit(lambda: default_storage.delete(stored.path), robust=True)


@contextlib.contextmanager
def refusing(field: str) -> Iterator[None]:
    """Turn a fault in a file, or a full disk, into an error beside its field."""
    try:
        yield
    except UnreadableError as error:
        raise RuleBrokenError({field: str(error)}) from error
    except OSError as error:
        if error.errno not in DISK_FULL_ERRORS:
            raise
        logger.exception("An upload was refused because the disk is full.")
        raise RuleBrokenError({field: DISK_FULL}) from error


def require_size(upload: "File[Any]", limit: int) -> None:
    if not upload.size:
        raise UnreadableError("This file is empty.")
    if upload.size > limit:
        raise UnreadableError(
            f"This file is {upload.size / 2**20:,.1f} MB, and the limit is {limit // 2**20:,} MB."
        )


def file_name(given: str | None, content_type: str) -> str:
    """The sender's name for a file, in any script, ending as its content requires."""
    last_part = (given or "").replace("\\", "/").rpartition("/")[2]
    visible = "".join(
        character
        for character in unicodedata.normalize("NFC", last_part)
        if character in JOINERS or unicodedata.category(character) not in ("Cc", "Cf", "Cs")
    )
    name = PurePosixPath(visible.strip(" .") or "file")
    stem, suffix = name.stem, name.suffix
    if suffix.lower().replace("jpeg", "jpg") != SUFFIXES[content_type]:
        stem, suffix = name.name, SUFFIXES[content_type]
    return stem[: limits.MAX_FILE_NAME_LENGTH - len(suffix)] + suffix


def _opening(upload: "File[Any]") -> bytes:
    upload.seek(0)
    return bytes(upload.read(1024))


def _photo_type(opening: bytes) -> str:
    for signature, content_type in PHOTO_OPENINGS.items():
        if opening.startswith(signature):
            return content_type
    if opening[4:12] in (b"ftypheic", b"ftypheix", b"ftypmif1"):
        raise UnreadableError("This photo is in HEIC format. Export or share it as a JPEG first.")
    raise UnreadableError("This file is not a JPEG or PNG photo, whatever its name says.")


def _require_whole_sheets(path: str) -> None:
    try:
        number = isolation.read("damage.first_damaged_page", path=path)
    except UnreadableError:
        return  # The plans opened; that they could not be searched is no sign of damage.
    if number:
        raise UnreadableError(
            f"This PDF is damaged: part of page {number} is lost. Copy or export it again."
        )


def _signatures(path: str) -> list[object]:
    """Plans that open are accepted even where their signatures cannot be read."""
    try:
        return list(isolation.read("signatures.describe", path=path))
    except UnreadableError:
        return [UNREADABLE_SIGNATURE]

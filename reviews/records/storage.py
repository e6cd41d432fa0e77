"""Writing to the file store: a file is there whole, with its hash, or not at all."""

import contextlib
import hashlib
import os
import shutil
import tempfile
import uuid
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import TemporaryUploadedFile

from reviews.models import StoredFile

CHUNK_BYTES = 1024 * 1024
SUFFIXES = {"application/pdf": ".pdf", "image/jpeg": ".jpg", "image/png": ".png"}


def sha256_of(content: "File[Any]") -> str:
    digest = hashlib.sha256()
    for chunk in content.chunks(CHUNK_BYTES):
        digest.update(chunk)
    return digest.hexdigest()


def store(
    content: "File[Any]",
    *,
    name: str,
    content_type: str,
    page_sizes: Sequence[Sequence[float]] = (),
    signatures: Sequence[object] = (),
) -> StoredFile:
    """The row is written last, so that no row ever names a partial file."""
    key = uuid.uuid4().hex
    stored = StoredFile(
        name=name,
        content_type=content_type,
        size=content.size,
        sha256=sha256_of(content),
        path=f"records/{key[:2]}/{key}{SUFFIXES[content_type]}",
        page_sizes=list(page_sizes),
        signatures=list(signatures),
    )
    try:
        content.seek(0)
        stored.path = default_storage.save(stored.path, content)
        _flush(stored)
        stored.save()
    except BaseException:
        with contextlib.suppress(OSError):
            default_storage.delete(stored.path)
        raise
    return stored


def local_path(stored: StoredFile) -> Path | None:
    """None where the store is not a folder."""
    try:
        return Path(default_storage.path(stored.path))
    except NotImplementedError:
        return None


def _flush(stored: StoredFile) -> None:
    if path := local_path(stored):
        with path.open("r+b") as file:
            os.fsync(file.fileno())


def copy_to(stored: StoredFile, target: Path) -> None:
    with stored.open() as source, target.open("wb") as copy:
        shutil.copyfileobj(source, copy, CHUNK_BYTES)


@contextlib.contextmanager
def on_disk(upload: "File[Any]") -> Iterator[str]:
    """A path at which another process can read an upload."""
    if isinstance(upload, TemporaryUploadedFile):
        upload.flush()
        yield upload.temporary_file_path()
        return
    with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
        path = Path(folder, "upload")
        with path.open("wb") as copy:
            copy.writelines(upload.chunks(CHUNK_BYTES))
        yield str(path)

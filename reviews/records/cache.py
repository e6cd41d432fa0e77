"""A folder of files that can always be made again: page images, previews and field copies."""

import contextlib
import hashlib
import tempfile
from collections.abc import Callable
from pathlib import Path

from django.conf import settings

from formcheck import limits
from reviews.models import StoredFile
from reviews.records import isolation
from reviews.records.manuscripts import static_folder
from reviews.records.storage import copy_to, local_path


def cached(name: str, make: Callable[[Path], object]) -> Path:
    """`make` writes to the path it is given, and only a finished file takes the name."""
    folder = Path(settings.DATA_DIR, "cache")
    path = folder / name
    if not path.exists():
        folder.mkdir(mode=0o700, exist_ok=True)
        _make_room(folder)
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            draft = Path(scratch, name)
            make(draft)
            draft.replace(path)
    return path


def readable_path(stored: StoredFile) -> str:
    """A file in a remote store is fetched once, not for every page."""
    path = local_path(stored) or cached(f"{stored.sha256}.pdf", lambda to: copy_to(stored, to))
    return str(path)


def printed(html: str) -> Path:
    """Typesetting takes seconds, and in a thread it would slow every other request."""

    def write(target: Path) -> None:
        isolation.read("drafts.write", html=html, static=str(static_folder()), target=str(target))

    return cached(f"{hashlib.sha256(html.encode()).hexdigest()}.pdf", write)


def _make_room(folder: Path) -> None:
    """Keep the newest files that fit. Another process may be doing the same."""
    with contextlib.suppress(FileNotFoundError, PermissionError):
        files = [(path.stat(), path) for path in folder.iterdir() if path.is_file()]
        total = 0
        for status, path in sorted(files, key=lambda file: -file[0].st_mtime):
            total += status.st_size
            if total > limits.MAX_CACHE_BYTES:
                path.unlink()

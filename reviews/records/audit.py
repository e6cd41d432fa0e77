"""Checking every stored file against the hash taken when it was stored."""

from collections.abc import Iterator

from reviews.models import StoredFile
from reviews.records.storage import sha256_of


def file_faults() -> Iterator[str]:
    """One sentence for each file that is missing or has changed."""
    for stored in StoredFile.objects.only("name", "path", "sha256").order_by("pk").iterator():
        try:
            with stored.open() as content:
                found = sha256_of(content)
        except OSError:
            yield f"{stored.name} ({stored.path}) is missing or cannot be read."
            continue
        if found != stored.sha256:
            yield f"{stored.name} ({stored.path}) has changed since it was stored."

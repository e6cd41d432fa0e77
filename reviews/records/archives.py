"""A submittal's whole record as one ZIP, as far as the person asking may see it."""

import hashlib
import io
import json
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from django.core.serializers.json import DjangoJSONEncoder
from django.http import StreamingHttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from accounts.models import User
from reviews.models import StoredFile, Submittal
from reviews.records.archive_contents import Entry, entries_of, safe_name
from reviews.records.downloads import inert
from reviews.records.storage import CHUNK_BYTES


class _Outlet(io.RawIOBase):
    """Holds what the ZIP writer has written only until it is sent."""

    def __init__(self) -> None:
        self.pending = bytearray()

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        self.pending += data
        return len(data)

    def drain(self) -> bytes:
        sent, self.pending = bytes(self.pending), bytearray()
        return sent


def archive_response(submittal: Submittal, *, actor: User) -> StreamingHttpResponse:
    entries = list(entries_of(submittal, actor))
    # A file carried from one revision to the next is packed once, where it first appears.
    paths: dict[StoredFile | str, str] = {}
    listed = []
    for entry in entries:
        same = entry.content if isinstance(entry.content, StoredFile) else entry.path
        listed.append(_listing(entry, paths.setdefault(same, entry.path)))
    manifest = {
        "format": 1,
        "project": {"number": submittal.project.number, "name": submittal.project.name},
        "submittal": {"number": submittal.number, "title": submittal.title},
        "made_at": timezone.now(),
        "made_for": str(actor),
        "files": listed,
    }
    text = json.dumps(manifest, cls=DjangoJSONEncoder, ensure_ascii=False, indent=2)
    packed = set(paths.values())
    contents = {"manifest.json": text.encode()} | {
        entry.path: entry.content for entry in entries if entry.path in packed
    }
    response = StreamingHttpResponse(_zipped(contents), content_type="application/zip")
    name = f"{safe_name(submittal.number)} record.zip"
    response["Content-Disposition"] = content_disposition_header(True, name) or ""
    return inert(response)


def _listing(entry: Entry, path: str) -> dict[str, object]:
    """A stored file's hash is the one taken on its arrival, so later damage shows."""
    content = entry.content
    if isinstance(content, StoredFile):
        size, sha256 = content.size, content.sha256
    else:
        size, sha256 = len(content), hashlib.sha256(content).hexdigest()
    return {
        "path": path,
        "revision": entry.revision,
        "role": entry.role,
        "size": size,
        "sha256": sha256,
    }


def _zipped(contents: dict[str, StoredFile | bytes]) -> Iterator[bytes]:
    outlet = _Outlet()
    with zipfile.ZipFile(outlet, "w") as archive:
        for path, content in contents.items():
            with _opened(content) as source, archive.open(_header(path), "w") as target:
                while chunk := source.read(CHUNK_BYTES):
                    target.write(chunk)
                    yield outlet.drain()
    yield outlet.drain()


def _header(path: str) -> zipfile.ZipInfo:
    header = zipfile.ZipInfo(path, timezone.localtime().timetuple()[:6])
    header.external_attr = 0o644 << 16
    # PDFs and photos do not shrink, but some readers refuse a streamed entry that is not deflated.
    header.compress_type = zipfile.ZIP_DEFLATED
    header._compresslevel = 0  # type: ignore[attr-defined]  # public only from Python 3.13
    return header


def _opened(content: StoredFile | bytes) -> IO[bytes]:
    return content.open() if isinstance(content, StoredFile) else io.BytesIO(content)

"""Telling a true copy of a sealed record from an altered one, and from any other file."""

import contextlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, get_args

from django.core.files import File
from django.db.models import Q

from formcheck import limits
from reviews.models import ReleaseKind, SealedRecord
from reviews.models.records import CODE_ALPHABET
from reviews.records import isolation
from reviews.records.reader import UnreadableError
from reviews.records.storage import CHUNK_BYTES, on_disk, sha256_of
from reviews.records.uploads import refusing, require_size

CODE = "-".join([f"[{CODE_ALPHABET}]{{4}}"] * 4)
# As in the seal's /Reason, where a PDF string may spell punctuation in octal.
SEAL_REASON = re.compile(("Formcheck record " + CODE.replace("-", r"(?:-|\\055)")).encode())
MAX_CODES = 20

Standing = Literal["in_force", "superseded", "revoked", "suspended", "spent", "not_approved"]
STANDINGS = get_args(Standing)


@dataclass(frozen=True)
class Verdict:
    """`record` is the one that the file is, or was made from."""

    status: Literal["valid", "altered", "unknown"]
    record: SealedRecord | None = None
    countersigned: bool = False

    @property
    def standing(self) -> Standing | None:
        return standing_of(self.record) if self.record and self.status == "valid" else None


def verify_copy(upload: "File[Any]") -> Verdict:
    """Only the very bytes that were sealed or registered here are valid.

    That is stricter than checking the signature, which bytes added at the end leave intact, and it
    holds after the certificate has been replaced or has expired.
    """
    with refusing("file"):
        require_size(upload, limits.MAX_RECORD_BYTES)
        sha256 = sha256_of(upload)
        record = SealedRecord.objects.filter(
            Q(file__sha256=sha256) | Q(countersignatures__file__sha256=sha256)
        ).first()
        if record and record.file:
            return Verdict("valid", record, countersigned=record.file.sha256 != sha256)
        record = _bearing(_codes_in_seal(upload)) or _bearing(_codes_on_first_page(upload))
    return Verdict("altered", record) if record else Verdict("unknown")


def standing_of(record: SealedRecord) -> Standing:
    """A release for removal outlasts its approval, since the forms must come down whatever."""
    release = record.release
    if release is None:
        return record.revision.standing
    if release.suspended_at:
        return "suspended"
    if release.kind == ReleaseKind.REMOVAL:
        return "in_force"
    return "spent" if release.is_spent else record.revision.standing


def record_with_code(typed: str) -> SealedRecord | None:
    """A code is read in any letter case, with or without its dashes."""
    letters = re.sub(r"[^0-9A-Z]", "", typed.upper()).translate(str.maketrans("OIL", "011"))
    code = "-".join(letters[start : start + 4] for start in range(0, len(letters), 4))
    return _bearing([code])


def _bearing(codes: Iterable[str]) -> SealedRecord | None:
    return SealedRecord.objects.filter(code__in=list(codes)[:MAX_CODES]).first()


def _codes_in_seal(upload: "File[Any]") -> set[str]:
    """Searches the bytes, so it still works on a copy too damaged to open."""
    found: set[bytes] = set()
    tail = b""
    for chunk in upload.chunks(CHUNK_BYTES):
        found.update(SEAL_REASON.findall(tail + chunk)[:MAX_CODES])
        tail = chunk[-64:]
    return {reason.decode().replace(r"\055", "-")[-19:] for reason in found}


def _codes_on_first_page(upload: "File[Any]") -> list[str]:
    """Finds, by its footer, a copy that another program has saved without its seal."""
    with contextlib.suppress(UnreadableError), on_disk(upload) as path:
        return re.findall(rf"Record\s+({CODE})", isolation.read("pages.first_page_text", path=path))
    return []

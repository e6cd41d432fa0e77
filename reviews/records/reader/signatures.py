"""Whose signatures a PDF carries, and whether it has changed since. Identity is not judged."""

from pathlib import Path

from asn1crypto import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from reviews.records.reader import UnreadableError

MAX_NAME_LENGTH = 200


def describe(path: str) -> list[dict[str, str | None]]:
    with Path(path).open("rb") as file:
        # Word and Acrobat write hybrid cross-references, which the strict reader refuses.
        reader = PdfFileReader(file, strict=False)
        if reader.encrypted:
            reader.decrypt("")
        return [_describe(signature) for signature in reader.embedded_regular_signatures]


def countersigners(path: str) -> list[str]:
    """Who has signed after the seal, provided that signing is all that was done."""
    with Path(path).open("rb") as file:
        seal, *personal = PdfFileReader(file).embedded_regular_signatures
        if not personal:
            raise UnreadableError("This copy has no personal signature. Sign it, then upload it.")
        if any(_state(signature) != "intact" for signature in (seal, *personal)):
            raise UnreadableError(
                "This copy was changed as well as signed. Download the record again, sign it in "
                "one of its signature boxes, and save it with no other change."
            )
        return [_name(signature.signer_cert.subject) for signature in personal]


def _describe(signature: EmbeddedPdfSignature) -> dict[str, str | None]:
    signed_at = signature.self_reported_timestamp
    return {
        "signer": _name(signature.signer_cert.subject),
        "issuer": _name(signature.signer_cert.issuer),
        "signed_at": signed_at.isoformat() if signed_at else None,
        "state": _state(signature),
    }


def _state(signature: EmbeddedPdfSignature) -> str:
    status = validate_pdf_signature(signature, ValidationContext(trust_roots=[]))
    # `valid` speaks only of the signed digest; `intact` says that the file still has that digest.
    if not (status.intact and status.valid):
        return "broken"
    later = status.diff_result
    signed_fields = {other.field_name for other in signature.reader.embedded_signatures}
    only_signed = isinstance(later, DiffResult) and later.changed_form_fields <= signed_fields
    return "intact" if only_signed and status.docmdp_ok and _ends_cleanly(signature) else "changed"


def _ends_cleanly(signature: EmbeddedPdfSignature) -> bool:
    """Bytes after the last end marker belong to no revision, so the comparison misses them."""
    stream = signature.reader.stream
    stream.seek(-16, 2)
    return bool(stream.read().rstrip(b"\0 \r\n").endswith(b"%%EOF"))


def _name(name: x509.Name) -> str:
    common_name = name.native.get("common_name")
    text = common_name if isinstance(common_name, str) else name.human_friendly
    return "".join(filter(str.isprintable, text))[:MAX_NAME_LENGTH]

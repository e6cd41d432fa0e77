"""Whose signatures a PDF carries, and whether it has changed since. Identity is not judged."""

import contextlib
from pathlib import Path

from asn1crypto import x509
from pyhanko.pdf_utils.generic import DictionaryObject
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from reviews.records.reader import UNREADABLE_SIGNATURE, UnreadableError

MAX_NAME_LENGTH = 200


def describe(path: str) -> list[dict[str, str | None]]:
    with Path(path).open("rb") as file:
        # Word and Acrobat write hybrid cross-references, which the strict reader refuses.
        reader = PdfFileReader(file, strict=False)
        if reader.encrypted:
            reader.decrypt("")
        # pyHanko's own list silently leaves out a signature in a format that it does not know.
        return [
            _describe(reader, field, name)
            for name, value, field in enumerate_sig_fields(reader, filled_status=True)
            if value.get_object().get("/Type") != "/DocTimeStamp"
        ]


def countersigners(path: str) -> list[str]:
    """Who has signed after the seal, provided that signing is all that was done."""
    with Path(path).open("rb") as file:
        try:
            seal, *personal = PdfFileReader(file).embedded_regular_signatures
        except PdfError as error:
            raise UnreadableError(
                "The program that signed this copy saved it in a way that casts doubt on the "
                "agency's seal. Download the record again, and sign it with another program."
            ) from error
        if not personal:
            raise UnreadableError("This copy has no personal signature. Sign it, then upload it.")
        if any(_state(signature) != "intact" for signature in (seal, *personal)):
            raise UnreadableError(
                "This copy was changed as well as signed. Download the record again, sign it in "
                "one of its signature boxes, and save it with no other change."
            )
        return [_name(signature.signer_cert.subject) for signature in personal]


def _describe(reader: PdfFileReader, field: DictionaryObject, name: str) -> dict[str, str | None]:
    """As much as can be learned: a signer's name may be readable where the rest is not."""
    found = dict(UNREADABLE_SIGNATURE)
    with contextlib.suppress(ValueError, KeyError, NotImplementedError, PdfError):
        signature = EmbeddedPdfSignature(reader, field, name)
        found["signer"] = _name(signature.signer_cert.subject)
        found["issuer"] = _name(signature.signer_cert.issuer)
        if signed_at := signature.self_reported_timestamp:
            found["signed_at"] = signed_at.isoformat()
        found["state"] = _state(signature)
    return found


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

"""The agency's seal: a PAdES certification signature that permits only further signatures."""

import asyncio
import hashlib
import io

from asn1crypto import keys, pem, x509
from pyhanko.pdf_utils.content import RawContent
from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError
from pyhanko.stamp import StaticStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from reviews.models import SealCertificate
from reviews.records.certificates import SealError, key_path
from reviews.records.printing import Printed

SEAL_FIELD = "AgencySeal"
TIMESTAMP_SECONDS = 15
NO_TIMESTAMP = "The timestamp authority did not answer with a timestamp."


def seal(printed: Printed, signer: signers.Signer, timestamp_url: str, reason: str) -> bytes:
    writer = IncrementalPdfFileWriter(io.BytesIO(printed.pdf))
    _detach_from_catalog(writer)
    for box in printed.boxes:
        spec = fields.SigFieldSpec(box.name, on_page=box.page, box=box.edges)
        fields.append_signature_field(writer, spec)
    metadata = signers.PdfSignatureMetadata(
        field_name=SEAL_FIELD,
        md_algorithm="sha256",
        reason=reason,
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=True,
        docmdp_permissions=fields.MDPPerm.FILL_FORMS,
    )
    sealer = signers.PdfSigner(
        metadata,
        signer,
        timestamper=_timestamper(timestamp_url) if timestamp_url else None,
        # The page already shows the seal, in fonts that can spell any name.
        stamp_style=StaticStampStyle(border_width=0, background=RawContent(b"")),
    )
    output = io.BytesIO()
    try:
        sealer.sign_pdf(writer, existing_fields_only=True, output=output)
    except (TimestampRequestError, TimeoutError) as error:
        raise SealError(NO_TIMESTAMP) from error
    return output.getvalue()


def try_timestamp_authority(url: str) -> None:
    try:
        asyncio.run(_timestamper(url).async_timestamp(hashlib.sha256().digest(), "sha256"))
    except (OSError, ValueError, TypeError) as error:
        raise SealError(NO_TIMESTAMP) from error


def _detach_from_catalog(writer: IncrementalPdfFileWriter) -> None:
    """PDFBox moves these out as it countersigns, which validators would take for tampering."""
    for key, value in list(dict.items(writer.root)):
        if isinstance(value, ArrayObject | DictionaryObject):
            writer.root[key] = writer.add_object(value)
    writer.update_root()


def _timestamper(url: str) -> HTTPTimeStamper:
    return HTTPTimeStamper(url, timeout=TIMESTAMP_SECONDS)


def signer_for(certificate: SealCertificate) -> signers.SimpleSigner:
    if certificate.expired:
        raise SealError("The agency's certificate has expired. An administrator must replace it.")
    try:
        _, _, key = pem.unarmor(key_path(certificate).read_bytes())
    except FileNotFoundError as error:
        raise SealError(
            "The key to the agency's certificate is missing. An administrator must restore it, "
            "or replace the certificate."
        ) from error
    chain = [
        x509.Certificate.load(content)
        for _, _, content in pem.unarmor(certificate.chain.encode(), multiple=True)
    ]
    return signers.SimpleSigner(
        chain[0], keys.PrivateKeyInfo.load(key), SimpleCertificateStore.from_certs(chain)
    )

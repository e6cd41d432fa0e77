"""Real certificates and signatures, and two independent readers of them."""

import io
import subprocess
from datetime import UTC, datetime, timedelta

import pypdfium2 as pdfium
from asn1crypto import pem
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from django.core.files.uploadedfile import SimpleUploadedFile
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.crypt.permissions import StandardPermissions as Permissions
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import copy_into_new_writer
from pyhanko.sign import fields, signers
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

SIGNING = (True, True, False, False, False, False, False, False, False)
ENCRYPTING = (False, False, True, False, False, False, False, False, False)


def make_bundle(name, *, password="", days=(-1, 30), usage=SIGNING, key=None, purpose=None):
    """A self-signed certificate and its key, as PKCS #12."""
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.now(UTC) + timedelta(days=day) for day in days)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), 1, start, end)
    builder = builder.add_extension(x509.KeyUsage(*usage), critical=True)
    if purpose:
        builder = builder.add_extension(x509.ExtendedKeyUsage([purpose]), critical=True)
    lock = serialization.NoEncryption()
    if password:
        lock = serialization.BestAvailableEncryption(password.encode())
    certificate = builder.sign(key, hashes.SHA256())
    return pkcs12.serialize_key_and_certificates(b"test", key, certificate, None, lock)


def signer_from(bundle):
    return signers.SimpleSigner.load_pkcs12_data(bundle, other_certs=[])


def sign(pdf, name, *, field="Personal", box=None, password=None):
    """Signs in `field`, which is made if it is not there: visibly if `box` is given."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    if password is not None:
        writer.encrypt(password)
    return signers.sign_pdf(
        writer,
        signers.PdfSignatureMetadata(field_name=field),
        signer_from(make_bundle(name)),
        new_field_spec=box and fields.SigFieldSpec(field, box=box),
    ).getvalue()


def painted_over(pdf):
    """Adds a white patch to page one, as an update that leaves the signed bytes in place."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    patch = generic.StreamObject(stream_data=b"1 g 0 0 600 700 re f")
    writer.add_stream_to_page(0, writer.add_object(patch))
    return _written(writer)


def encrypted(pdf, *, to_open=""):
    """With no password to open, the file is only restricted against editing."""
    writer = copy_into_new_writer(PdfFileReader(io.BytesIO(pdf)))
    allowed = Permissions.ALLOW_PRINTING | Permissions.TOLERATE_MISSING_PDF_MAC
    writer.encrypt("owner", to_open, perms=allowed, pdf_mac=False)
    return _written(writer)


def saved_anew(pdf):
    """The same pages in a new file, as a print-to-PDF or a page extraction gives."""
    copy, output = pdfium.PdfDocument.new(), io.BytesIO()
    copy.import_pages(pdfium.PdfDocument(pdf))
    copy.save(output)
    return output.getvalue()


def statuses(pdf, *trusted_pem):
    roots = [Certificate.load(pem.unarmor(each.encode())[2]) for each in trusted_pem]
    return [
        validate_pdf_signature(signature, ValidationContext(trust_roots=roots))
        for signature in PdfFileReader(io.BytesIO(pdf)).embedded_signatures
    ]


def pdfsig(pdf, folder):
    """Poppler exits 0 on a broken signature, so only its text tells."""
    path = folder / "signed.pdf"
    path.write_bytes(pdf)
    return subprocess.run(["pdfsig", path], capture_output=True, text=True).stdout


def page_texts(pdf):
    pages = pdfium.PdfDocument(pdf)
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pages]


def upload(content, name="copy.pdf"):
    return SimpleUploadedFile(name, content)


def body(response):
    assert response.status_code == 200
    return b"".join(response.streaming_content)


def _written(writer):
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()

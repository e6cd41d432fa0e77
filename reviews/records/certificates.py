"""The certificate that seals records: made here, or supplied by the agency, and replaced."""

from collections.abc import Sequence
from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.utils import timezone

from accounts.access import require_administrator
from accounts.models import Agency, User
from formcheck import limits
from formcheck.errors import RuleBrokenError
from formcheck.keys import keep_key
from reviews.domain.history import record_administration
from reviews.models import SealCertificate
from reviews.records.uploads import refusing, require_size

Key = rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey
KEY_BITS = 3072
LIFETIME = timedelta(days=20 * 365)


class SealError(Exception):
    """A record cannot be sealed, for a reason that its readers may be told."""


def current_certificate() -> SealCertificate:
    return SealCertificate.objects.first() or _install(*_self_signed(), actor=None)


def renew_certificate(*, actor: User) -> SealCertificate:
    """Replace the certificate with a self-signed one in the agency's present name."""
    require_administrator(actor)
    return _install(*_self_signed(), actor=actor)


def supply_certificate(file: "File[Any]", password: str = "", *, actor: User) -> SealCertificate:
    """Replace the certificate with the one in a PKCS #12 file."""
    require_administrator(actor)
    with refusing("file"):
        require_size(file, limits.MAX_CERTIFICATE_BYTES)
    try:
        key, certificate, issuers = pkcs12.load_key_and_certificates(
            file.read(), password.encode() or None
        )
    except (ValueError, UnsupportedAlgorithm) as error:
        raise RuleBrokenError(
            {"file": "The password is wrong, or this is not a PKCS #12 (.p12 or .pfx) file."}
        ) from error
    if key is None or certificate is None:
        raise RuleBrokenError({"file": "The file must hold both the certificate and its key."})
    if not isinstance(key, Key) or key.key_size < _least_bits(key):
        raise RuleBrokenError(
            {"file": "The key must be RSA of 2048 bits or more, or elliptic curve of 256 or more."}
        )
    if fault := _fault(certificate):
        raise RuleBrokenError({"file": fault})
    return _install(key, [certificate, *issuers], actor=actor)


def set_timestamp_authority(timestamp_url: str, *, actor: User) -> SealCertificate:
    """The authority is tried first, since no record can be sealed while it fails. Blank is none."""
    from reviews.records.sealing import try_timestamp_authority

    require_administrator(actor)
    if timestamp_url:
        try:
            try_timestamp_authority(timestamp_url)
        except SealError as error:
            raise RuleBrokenError({"timestamp_url": str(error)}) from error
    certificate = current_certificate()
    certificate.timestamp_url = timestamp_url
    with transaction.atomic():
        certificate.save(update_fields=["timestamp_url"])
        # The rest of the address may hold a password.
        host = urlsplit(timestamp_url).hostname or "none"
        record_administration(f"set the timestamp authority to {host}", actor=actor)
    return certificate


def key_path(certificate: SealCertificate) -> Path:
    return Path(settings.KEYS_DIR, certificate.key_name)


def _least_bits(key: Key) -> int:
    return 2048 if isinstance(key, rsa.RSAPrivateKey) else 256


def _fault(certificate: x509.Certificate) -> str:
    if certificate.not_valid_after_utc <= timezone.now():
        return f"This certificate expired on {certificate.not_valid_after_utc:%B %d, %Y}."
    if certificate.not_valid_before_utc > timezone.now():
        return f"This certificate is not valid until {certificate.not_valid_before_utc:%B %d, %Y}."
    for extension in certificate.extensions:
        usage = extension.value
        if isinstance(usage, x509.KeyUsage) and not (
            usage.digital_signature or usage.content_commitment
        ):
            return "This certificate was not issued for signing documents."
    if SealCertificate.objects.filter(fingerprint=_fingerprint(certificate)).exists():
        return "This certificate has been installed before. Supply a new one."
    return ""


def _fingerprint(certificate: x509.Certificate) -> str:
    return certificate.fingerprint(hashes.SHA256()).hex()


def _self_signed() -> tuple[Key, list[x509.Certificate]]:
    key = rsa.generate_private_key(public_exponent=65537, key_size=KEY_BITS)
    # X.509 allows a name 64 bytes.
    agency = Agency.current().name.encode()[:50].decode(errors="ignore")
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, f"{agency} records seal")])
    usage = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(timezone.now() - timedelta(days=1))
        .not_valid_after(timezone.now() + LIFETIME)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    return key, [certificate]


def _install(key: Key, chain: Sequence[x509.Certificate], *, actor: User | None) -> SealCertificate:
    """Old records verify without the old key, so it is destroyed."""
    pem = serialization.Encoding.PEM
    fingerprint = _fingerprint(chain[0])
    certificate = SealCertificate(
        chain="".join(link.public_bytes(pem).decode() for link in chain),
        key_name=f"seal-{fingerprint[:16]}.key",
        fingerprint=fingerprint,
        subject=chain[0].subject.rfc4514_string(),
        issuer=chain[0].issuer.rfc4514_string(),
        expires_at=chain[0].not_valid_after_utc,
        installed_by=str(actor or ""),
    )
    keep_key(
        key_path(certificate),
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()),
    )
    with transaction.atomic():
        if retired := SealCertificate.objects.first():
            certificate.timestamp_url = retired.timestamp_url
            transaction.on_commit(lambda: key_path(retired).unlink(missing_ok=True))
        certificate.save()
        if actor:
            summary = f"installed the seal certificate {certificate} (SHA-256 {fingerprint})"
            record_administration(summary, actor=actor)
    return certificate

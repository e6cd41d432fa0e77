import stat
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from asn1crypto import pem, tsp
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import rsa
from pyhanko.sign.timestamps import DummyTimeStamper

from formcheck.errors import RuleBrokenError, WrongRoleError
from reviews.models import Event, SealCertificate
from reviews.records import certificates, jobs
from reviews.records.certificates import current_certificate, key_path
from reviews.records.jobs import make_record
from reviews.records.reports import report_of
from reviews.records.verification import verify_copy
from tests.reviews.records.signed_files import (
    ENCRYPTING,
    make_bundle,
    pdfsig,
    signer_from,
    statuses,
    upload,
)

SEAL = "/api/v1/administration/seal/"


@pytest.fixture
def authority():
    """An RFC 3161 server on loopback. Any other path than / is an ordinary web page."""
    key = rsa.generate_private_key(65537, 2048)
    purpose = x509.ExtendedKeyUsageOID.TIME_STAMPING
    signer = signer_from(make_bundle("Test timestamps", key=key, purpose=purpose))
    stamper = DummyTimeStamper(signer.signing_cert, signer.signing_key)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            stamps = self.path == "/"
            self.send_response(200)
            self.send_header(
                "Content-Type", "application/timestamp-reply" if stamps else "text/html"
            )
            self.end_headers()
            self.wfile.write(stamper.request_tsa_response(request).dump() if stamps else b"<p>")

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        server.url = f"http://127.0.0.1:{server.server_port}/"
        server.pem = pem.armor("CERTIFICATE", signer.signing_cert.dump()).decode()
        yield server
        server.shutdown()


def test_the_first_certificate_is_made_once_and_its_key_is_private(db):
    certificate = current_certificate()

    assert current_certificate() == certificate
    assert certificate.subject == "CN=Bridge Office records seal"
    assert stat.S_IMODE(key_path(certificate).stat().st_mode) == 0o600


def test_old_reports_verify_after_the_certificate_is_replaced(
    record, make, api, administrator, tmp_path, django_capture_on_commit_callbacks
):
    before, old = make(record), current_certificate()
    bundle = upload(make_bundle("State Bridge Division", password="pässword"), "seal.p12")

    with django_capture_on_commit_callbacks(execute=True):
        supplied = api(administrator).post(
            f"{SEAL}supply/", {"file": bundle, "password": "pässword"}, format="multipart"
        )
    after = make(report_of(record.revision, short=True))

    assert supplied.status_code == 201
    assert [each["subject"] for each in api(administrator).get(SEAL).json()] == [
        "CN=State Bridge Division",
        "CN=Bridge Office records seal",
    ]
    assert not key_path(old).exists()
    assert statuses(before, old.chain)[0].bottom_line
    assert statuses(after, supplied.json()["chain"])[0].bottom_line
    assert "Signature is Valid" in pdfsig(after, tmp_path)
    assert [verify_copy(upload(pdf)).status for pdf in (before, after)] == ["valid", "valid"]


@pytest.mark.parametrize(
    ("bundle", "cause"),
    [
        (lambda: b"not a certificate", "not a PKCS #12"),
        (lambda: make_bundle("Seal", password="another"), "password is wrong"),
        (lambda: make_bundle("Seal", days=(-30, -1)), "expired on"),
        (lambda: make_bundle("Seal", days=(1, 30)), "not valid until"),
        (lambda: make_bundle("Seal", usage=ENCRYPTING), "not issued for signing"),
        (lambda: make_bundle("Seal", key=rsa.generate_private_key(65537, 1024)), "2048 bits"),
    ],
    ids=["garbage", "password", "expired", "early", "usage", "weak"],
)
def test_an_unfit_certificate_is_refused(bundle, cause, administrator):
    with pytest.raises(RuleBrokenError, match=cause):
        certificates.supply_certificate(upload(bundle()), actor=administrator)

    assert not SealCertificate.objects.exists()


def test_a_certificate_replaced_during_the_job_does_not_stop_it(record, make, monkeypatch):
    certificate, manuscript_of = current_certificate(), jobs.manuscript_of

    def destroy_the_key_first(*args):
        key_path(certificate).unlink()
        return manuscript_of(*args)

    monkeypatch.setattr(jobs, "manuscript_of", destroy_the_key_first)

    assert statuses(make(record), certificate.chain)[0].bottom_line


def test_nothing_is_sealed_with_an_expired_certificate(record):
    SealCertificate.objects.filter(pk=current_certificate().pk).update(expires_at=record.queued_at)

    make_record(record.pk)

    record.refresh_from_db()
    assert (record.state, "has expired" in record.failure) == ("failed", True)


def test_a_timestamp_authority_vouches_for_the_seal(record, make, api, administrator, authority):
    client = api(administrator)
    saved = client.put(f"{SEAL}timestamp-authority/", {"timestamp_url": authority.url})
    renewed = client.post(f"{SEAL}renew/").json()

    (status,) = statuses(make(record), renewed["chain"], authority.pem)

    assert saved.status_code == 200
    assert status.bottom_line
    assert status.timestamp_validity.trusted


def test_an_address_that_gives_no_timestamp_is_refused(api, administrator, authority):
    for address in (f"{authority.url}home", "timestamps"):
        refused = api(administrator).put(f"{SEAL}timestamp-authority/", {"timestamp_url": address})
        assert (refused.status_code, list(refused.json())) == (400, ["timestamp_url"])

    assert current_certificate().timestamp_url == ""


def test_an_authority_that_fails_later_is_named_as_the_cause(record, authority):
    certificate = SealCertificate.objects.filter(pk=current_certificate().pk)
    certificate.update(timestamp_url=f"{authority.url}home")

    make_record(record.pk)

    record.refresh_from_db()
    assert record.failure == "The timestamp authority did not answer with a timestamp."


def test_the_page_installs_a_certificate_and_explains_a_refusal(client, administrator):
    client.force_login(administrator)
    bundle = make_bundle("State Bridge Division", password="right")

    def supply(password):
        given = {"action": "supply", "file": upload(bundle, "seal.p12"), "password": password}
        return client.post("/administration/seal/", given, follow=True).text

    assert "The password is wrong" in supply("wrong")
    assert "CN=State Bridge Division" in supply("right")
    assert "installed before" in supply("right")
    assert current_certificate().installed_by == "Administrator"
    assert "installed the seal certificate CN=State Bridge" in Event.objects.get().summary


def test_only_an_administrator_may_touch_the_seal(client, api, supervisor):
    client.force_login(supervisor)

    assert client.post("/administration/seal/", {"action": "renew"}).status_code == 403
    assert api(supervisor).get(SEAL).status_code == 403
    with pytest.raises(WrongRoleError):
        certificates.renew_certificate(actor=supervisor)

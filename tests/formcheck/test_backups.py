import json
from zipfile import ZipFile

import pytest
from allauth.mfa.totp.internal.auth import TOTP
from django.core.management import CommandError, call_command
from django.db import connection

from tests.instances import Instance
from tests.jobs import run_jobs

TOTP_KEY = "JBSWY3DPEHPK3PXP"
LOOK_AROUND = """
import json
from allauth.mfa.models import Authenticator
from allauth.mfa.utils import decrypt
from django.core.management import call_command
from django.db import IntegrityError
from rest_framework.test import APIClient
from accounts.models import Firm, User
from accounts.tokens import issue_token
from reviews.models import Event, SealedRecord

call_command("backup", "again.zip")
token = issue_token(User.objects.get(name="Supervisor"), name="New", can_sign=False, days=1)
api = APIClient(HTTP_HOST="localhost", HTTP_AUTHORIZATION=f"Bearer {token}")
found = {
    "records": [
        api.post("/api/v1/verify/", {"file": record.file.open()}, "multipart").json()["status"]
        for record in SealedRecord.objects.all()
    ],
    "totp": decrypt(Authenticator.objects.get().data["secret"]),
    "ids_go_on": Firm.objects.create(name="New").pk == max(f.pk for f in Firm.objects.all()),
}
try:
    Event.objects.update(summary="changed")
except IntegrityError:
    found["guarded"] = True
print(json.dumps(found))
"""


@pytest.fixture
def backup(transactional_db, tmp_path):
    def back_up():
        call_command("backup", tmp_path / "backup.zip")
        return tmp_path / "backup.zip"

    return back_up


@pytest.fixture
def full_backup(backup, released, engineer):
    TOTP.activate(engineer, TOTP_KEY)
    run_jobs()
    return backup()


def contents(path):
    """Rows are parsed, since PostgreSQL reorders the keys of JSON."""
    with ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist() if name != "manifest.json"}
    return {
        name: list(map(json.loads, data.splitlines())) if name.startswith("tables/") else data
        for name, data in files.items()
    }


def restore_and_check(source, instance):
    """Returns a backup of the restored instance."""
    assert "Intact." in instance.run("restore", source)
    found = json.loads(instance.evaluate(LOOK_AROUND).splitlines()[-1])
    assert found == {"records": ["valid"] * 2, "totp": TOTP_KEY, "ids_go_on": True, "guarded": True}
    assert contents(instance.folder / "again.zip") == contents(source)
    assert {key.stat().st_mode & 0o777 for key in instance.data.glob("keys/*")} == {0o600}
    return instance.folder / "again.zip"


@pytest.mark.skipif(connection.vendor != "sqlite", reason="The next test covers this.")
def test_a_restored_instance_is_the_same_and_still_verifies(full_backup, tmp_path):
    restore_and_check(full_backup, Instance(tmp_path / "restored"))


def test_an_instance_moves_to_sqlite_and_back_to_postgresql(postgres_url, full_backup, tmp_path):
    from_sqlite = restore_and_check(full_backup, Instance(tmp_path / "sqlite"))
    restore_and_check(from_sqlite, Instance(tmp_path / "postgres", DATABASE_URL=postgres_url))


def test_a_backup_is_private_holds_no_session_and_overwrites_nothing(backup, client, engineer):
    client.force_login(engineer)
    path = backup()
    assert path.stat().st_mode & 0o777 == 0o600
    assert client.session.session_key not in str(contents(path))
    with pytest.raises(CommandError, match="already exists"):
        backup()


def test_a_backup_that_fails_leaves_no_file(backup, tmp_path, monkeypatch):
    def fill_disk(handle):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", fill_disk)
    with pytest.raises(CommandError, match="No space left"):
        backup()
    assert list(tmp_path.iterdir()) == []


def test_a_database_in_use_is_never_restored_over(backup):
    with pytest.raises(CommandError, match="not empty"):
        call_command("restore", backup())


def test_a_damaged_backup_is_refused(backup):
    path = backup()
    whole = path.read_bytes()
    with ZipFile(path) as archive:
        key = archive.getinfo("keys/secret.key")
    inside = key.header_offset + 30 + len(key.filename) + 20
    for damaged in (whole[:-50], whole[:inside] + bytes(4) + whole[inside + 4 :]):
        path.write_bytes(damaged)
        with pytest.raises(CommandError, match=r"damaged|cannot be read"):
            call_command("restore", path)


@pytest.mark.parametrize(
    ("migration", "member", "cause"),
    [("9999_later", "files/a", "later release"), ("0001_initial", "keys/../a", "outside its own")],
)
def test_a_backup_that_cannot_be_followed_is_refused(tmp_path, migration, member, cause):
    with ZipFile(tmp_path / "backup.zip", "w") as archive:
        manifest = {"format": 1, "migrations": [["accounts", migration]]}
        archive.writestr("manifest.json", json.dumps(manifest))
        archive.writestr(member, "")
    with pytest.raises(CommandError, match=cause):
        call_command("restore", tmp_path / "backup.zip")

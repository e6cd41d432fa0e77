"""The data folder is a small file system of its own, which an upload overflows.

It is mounted in a private namespace, so it needs no privileges and ends with the server.
"""

import contextlib
import hashlib
import shutil
import sqlite3
import subprocess
from pathlib import Path

import pytest
from django.db import connection

from reviews.domain.submittals import Heading, create_submittal
from tests.sample_files import make_pdf

MEGABYTE = 2**20
PRIVATELY = ["unshare", "--map-root-user", "--mount"]
ON_A_SMALL_DISK = (
    'mount -t tmpfs -o size=40m tmpfs "$FORMCHECK_DATA"'
    ' && cp -r "$0"/. "$FORMCHECK_DATA" && exec "$@"'
)
SMALL, LARGE = make_pdf(), make_pdf("x" * 6 * MEGABYTE)
# Each upload and the room left for it. The server takes in a large body, then copies out its file.
SHORTFALLS = [(LARGE, 3 * MEGABYTE), (LARGE, 9 * MEGABYTE), (LARGE, 0), (SMALL, 0)]


def can_mount(folder):
    trial = [*PRIVATELY, "mount", "-t", "tmpfs", "tmpfs", folder]
    return shutil.which("unshare") and not subprocess.run(trial, capture_output=True).returncode


def start_on_a_small_disk(site, keys, folder):
    """Returns the server and its data folder. SQLite's database is copied to that disk too."""
    seed, data = folder / "seed", folder / "data"
    shutil.copytree(keys, seed / "keys")
    data.mkdir()
    environment = {"FORMCHECK_DATA": str(data)}
    if connection.vendor == "sqlite":
        environment["DATABASE_URL"] = ""
        with contextlib.closing(sqlite3.connect(seed / "formcheck.sqlite3")) as copy:
            connection.connection.backup(copy)
    web = site.web([*PRIVATELY, "sh", "-c", ON_A_SMALL_DISK, seed], environment)
    return web, Path(f"/proc/{web.process.pid}/root{data}")


@contextlib.contextmanager
def filled(disk, room):
    ballast = disk / "ballast"
    ballast.write_bytes(bytes(shutil.disk_usage(disk).free - room))
    yield
    ballast.unlink()


def test_an_upload_that_does_not_fit_is_refused_and_leaves_nothing(
    site, settings, tmp_path, project, contractor
):
    if not can_mount(tmp_path):
        pytest.skip("this system allows no private mounts")
    draft = create_submittal(project, Heading("Wall"), actor=contractor)
    token, path = site.token(contractor), f"submittals/{draft.submittal_id}/"
    web, disk = start_on_a_small_disk(site, settings.KEYS_DIR, tmp_path)
    call = web.client(token)

    def upload(content):
        return call("POST", f"{path}files/", data={"role": "plans"}, files={"file": content})

    def state():
        files = [each for each in disk.glob("*/**/*") if each.is_file()]
        return call("GET", path).json(), call("GET", f"{path}history/").json(), sorted(files)

    kept = upload(SMALL).json()
    before = state()
    for content, room in SHORTFALLS:
        with filled(disk, room):
            answer = upload(content)
            assert answer is not None, f"no answer with {room} bytes free"
            assert answer.status_code in (400, 507)
            assert "no room" in answer.text
            assert state() == before
            assert call("GET", kept["url"].removeprefix(web.api)).content == SMALL
    assert upload(LARGE).json()["sha256"] == hashlib.sha256(LARGE).hexdigest()

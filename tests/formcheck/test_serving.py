import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from formcheck import supervising
from formcheck.folders import use_scratch_folder
from tests.instances import ROOT, Instance, free_port, loopback_session, wait_for

# Notes its process id. The first dies at once, and the second waits as a worker does.
FRAIL_WORKER = """
import os, sys
with open(sys.argv[1], "a") as starts:
    is_first = starts.tell() == 0
    print(os.getpid(), file=starts)
sys.exit(1) if is_first else sys.stdin.read()
"""


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(CommandError, match=f"port {port}: .* Choose another with --port"):
            call_command("serve", port=port)


@pytest.mark.parametrize("command", ["web", "worker"])
def test_a_process_does_not_start_without_the_shared_keys(settings, tmp_path, command):
    settings.SECRET_KEY_FILE = tmp_path / "secret.key"
    with pytest.raises(CommandError, match="holds no keys"):
        call_command(command)


def test_a_process_does_not_start_on_an_older_database(db):
    MigrationRecorder(connection).migration_qs.filter(app="reviews").delete()
    with pytest.raises(CommandError, match="not up to date"):
        call_command("web")


def test_a_worker_that_dies_is_replaced_and_the_last_ends_with_the_server(tmp_path, monkeypatch):
    starts = tmp_path / "starts"
    starts.touch()
    worker = supervising.Child("worker", [sys.executable, "-c", FRAIL_WORKER, starts])
    monkeypatch.setattr(supervising, "RESTART_SECONDS", 0)
    with supervising.supervised(worker):
        (second,) = wait_for(lambda: starts.read_text().split()[1:])
        os.kill(int(second), 0)
    with pytest.raises(ProcessLookupError):
        os.kill(int(second), 0)


@pytest.mark.skipif(connection.vendor != "sqlite", reason="It would run on SQLite all the same.")
def test_a_second_web_process_shares_the_port_and_ends_when_the_first_is_killed(tmp_path):
    instance, port = Instance(tmp_path, FORMCHECK_WEB_PROCESSES="2"), free_port()
    url = f"http://127.0.0.1:{port}"

    def port_is_free():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) != 0

    instance.run("prepare")
    with instance.running("web", "--port", str(port)) as first:
        instance.wait_until_serving(first, url)
        first.send_signal(signal.SIGSTOP)
        assert loopback_session().get(f"{url}/health/ready/", timeout=60).status_code == 200
        first.kill()
        wait_for(port_is_free)
    assert "Traceback" not in instance.log.read_text()


def test_a_start_clears_abandoned_uploads_but_not_those_under_way(settings, tmp_path, monkeypatch):
    settings.SCRATCH_DIR = tmp_path
    monkeypatch.setattr(tempfile, "tempdir", tempfile.tempdir)
    for name in ("abandoned", "under way"):
        (tmp_path / name).touch()
    os.utime(tmp_path / "abandoned", (0, 0))
    use_scratch_folder()
    assert [path.name for path in tmp_path.iterdir()] == ["under way"]


def test_setup_prints_the_command_for_a_library_that_it_may_not_install(tmp_path):
    for name, body in {"apt-get": "exit 1", "id": "echo 1000", "sudo": "exit 1"}.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o700)
    script = [shutil.which("sh"), "-c", ". scripts/system-packages.sh; install_system pango"]
    done = subprocess.run(script, cwd=ROOT, env={"PATH": tmp_path}, capture_output=True, text=True)
    assert done.returncode == 1
    assert "sudo sh -c 'apt-get update" in done.stderr
    assert "libharfbuzz-subset0 fonts-dejavu-core fonts-droid-fallback'" in done.stderr

"""Real web and worker processes, on the tests' own database and data folder."""

import contextlib
import os
import signal
import socket
import subprocess
import sys
from urllib.parse import quote, urlsplit

import pytest
import requests
from django.db import connection

from accounts.tokens import issue_token

TRIPWIRE = [sys.executable, "-m", "tests.faults.tripwire"]


class Web:
    def __init__(self, process, port):
        self.process, self.api = process, f"http://127.0.0.1:{port}/api/v1/"

    def client(self, token):
        """`call(method, path, fault=...)`, which gives None where the server gave no answer."""

        def call(method, path, fault="", **body):
            headers = {"Authorization": f"Bearer {token}", "X-Fault": fault}
            with requests.Session() as session, contextlib.suppress(requests.ConnectionError):
                session.trust_env = False
                return session.request(method, self.api + path, headers=headers, timeout=90, **body)

        return call


class Site:
    """Each process leads a group of its own, so that ending it ends its children too."""

    def __init__(self, settings):
        self.folder = settings.BASE_DIR
        self.environment = {"FORMCHECK_DATA": str(settings.DATA_DIR), "DATABASE_URL": _url()}
        self.processes = []

    def token(self, person):
        return issue_token(person, name="Test", can_sign=True, days=1)

    def start(self, command, environment=None, **options):
        environment = (
            os.environ | self.environment | {"FORMCHECK_WORKERS": "1"} | (environment or {})
        )
        self.processes.append(
            subprocess.Popen(
                command, cwd=self.folder, env=environment, start_new_session=True, **options
            )
        )
        return self.processes[-1]

    def web(self, prefix=(), environment=None):
        with socket.create_server(("127.0.0.1", 0)) as listener:
            command = [*prefix, *TRIPWIRE, "web", str(listener.fileno())]
            process = self.start(command, environment, pass_fds=[listener.fileno()])
            return Web(process, listener.getsockname()[1])

    def worker(self, *fault):
        return self.start([*TRIPWIRE, "worker", *fault])

    def drop_connections(self):
        """Have PostgreSQL hang up on every other client of the tests' database."""
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE"
                " datname = current_database() AND pid <> pg_backend_pid()"
                " AND backend_type = 'client backend'"
            )
            return cursor.rowcount

    def stop(self):
        for process in self.processes:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def _url():
    name = str(connection.settings_dict["NAME"])
    if connection.vendor == "sqlite":
        return f"sqlite:///{quote(name)}"
    return urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{name}").geturl()


@pytest.fixture(autouse=True)
def site(transactional_db, settings, _isolated):
    settings.MEDIA_ROOT = settings.DATA_DIR / "files"
    site = Site(settings)
    yield site
    site.stop()

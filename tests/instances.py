"""Formcheck as real processes on loopback, and the main job done through its API."""

import contextlib
import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import requests

from tests.sample_files import make_pdf

ROOT = Path(__file__).parents[1]
CHECKOUT = (sys.executable, ROOT / "manage.py")
NOT_INHERITED = ("FORMCHECK_", "DJANGO_", "DATABASE_URL", "EMAIL_URL", "PYTHON", "AWS_")
PATIENCE_SECONDS = 180


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition):
    """Returns the first true value of `condition()`."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (value := condition()):
        assert time.monotonic() < deadline, "It did not happen in time."
        time.sleep(0.1)
    return value


def loopback_session():
    session = requests.Session()
    session.trust_env = False
    return session


class Instance:
    """Commands run in `folder`, which also takes the data folder and the log."""

    def __init__(self, folder, program=CHECKOUT, **variables):
        folder.mkdir(exist_ok=True)
        self.folder, self.program = folder, program
        self.data, self.log = folder / "data", folder / "log"
        inherited = {k: v for k, v in os.environ.items() if not k.startswith(NOT_INHERITED)}
        self.options = {"cwd": folder, "env": inherited | {"FORMCHECK_DATA": "data"} | variables}

    def run(self, *arguments):
        done = subprocess.run(
            [*self.program, *arguments], capture_output=True, text=True, **self.options
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def evaluate(self, source):
        """Runs Python in the instance, and returns what it prints."""
        return self.run("shell", "--no-imports", "--command", source).strip()

    @contextlib.contextmanager
    def running(self, *arguments):
        with self.log.open("a") as log:
            process = subprocess.Popen(
                [*self.program, *arguments],
                stdout=log,
                stderr=log,
                start_new_session=True,
                **self.options,
            )
        try:
            yield process
        finally:
            process.terminate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(30)
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    def wait_until_serving(self, process, url):
        def is_serving():
            assert process.poll() is None, self.log.read_text()
            with contextlib.suppress(requests.ConnectionError):
                return loopback_session().get(f"{url}/health/ready/").ok

        wait_for(is_serving)


# Quicker to load than the demo, and prints what `demo --json` does.
SEED = """
import json
from accounts.models import Firm, User
from accounts.tokens import issue_token
from reviews.models import Project

project = Project.objects.create(number="SP 1", name="Bridge 1")
firms, tokens = {"contractor": Firm.objects.create(name="Builders")}, {}
for role in ("contractor", "engineer", "supervisor"):
    user = User.objects.create_user(f"{role}@example.com", name=role, firm=firms.get(role))
    project.memberships.create(user=user, role=role)
    tokens[role] = issue_token(user, name="Test", can_sign=True, days=1)
print(json.dumps({"project": project.pk, "tokens": tokens}))
"""


def do_main_job(urls, seeded, design, headers=None):
    """From a design that passes to a verified report, which is returned.

    Each request goes to the next address that the iterator `urls` gives.
    """

    def call(role, method, route, **options):
        sent = {"Authorization": f"Bearer {seeded['tokens'][role]}"} | (headers or {})
        url = f"{next(urls)}/api/v1/{route}"
        answer = loopback_session().request(
            method, url, headers=sent, allow_redirects=False, **options
        )
        assert answer.status_code < 300, answer.text
        return answer

    def verify(pdf):
        return call("engineer", "POST", "verify/", files={"file": ("r.pdf", pdf)}).json()["status"]

    def fetch_report():
        answer = call("contractor", "GET", f"{at}report/")
        return answer.status_code == 200 and answer.content

    heading = {"project": seeded["project"], "title": "Pier 2 falsework"}
    at = f"submittals/{call('contractor', 'POST', 'submittals/', json=heading).json()['id']}/"
    result = call("contractor", "POST", f"{at}designs/", json=design).json()["result"]
    assert result["status"] == "pass"
    plans = {"file": ("plans.pdf", make_pdf())}
    call("contractor", "POST", f"{at}files/", files=plans, data={"role": "plans"})
    responsible = {"name": "Responsible Engineer", "license": "12345", "state": "MN"}
    call("contractor", "POST", f"{at}submit/", json={"responsible_engineer": responsible})
    call("engineer", "POST", f"{at}review/", json={"outcome": "approved"})
    call("supervisor", "POST", f"{at}decide/", json={"outcome": "approved"})
    report = wait_for(fetch_report)
    assert (verify(report), verify(report + b" ")) == ("valid", "altered")
    return report

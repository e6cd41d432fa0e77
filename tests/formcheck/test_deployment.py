"""No container engine is assumed: the Compose file's commands run here as plain processes."""

import json
import subprocess
import sys
from contextlib import ExitStack
from itertools import cycle
from zipfile import ZipFile

import boto3
import pytest
import yaml
from moto.server import ThreadedMotoServer

from tests.cast import joist
from tests.instances import (
    ROOT,
    SEED,
    Instance,
    do_main_job,
    free_port,
    loopback_session,
    wait_for,
)

COMPOSE = ROOT / "docker-compose.yml"
SERVICES = yaml.safe_load(COMPOSE.read_text())["services"]
PROXIED = {
    "Host": "formcheck.example.org",
    "X-Forwarded-Proto": "https",
    "X-Forwarded-For": "127.0.0.9",
}


def test_the_file_follows_the_compose_schema():
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    done = subprocess.run([*check, COMPOSE], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_no_password_has_a_default():
    passwords = [
        value
        for service in SERVICES.values()
        for name, value in service["environment"].items()
        if "PASSWORD" in name
    ]
    assert [value.startswith("${POSTGRES_PASSWORD:?") for value in passwords] == [True] * 4


@pytest.fixture
def bucket(monkeypatch):
    """The variables that name an empty bucket on an S3 server on loopback."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    endpoint = "http://{}:{}".format(*server.get_host_and_port())
    keys = {"aws_access_key_id": "test", "aws_secret_access_key": "test"}
    boto3.client("s3", "us-east-1", endpoint_url=endpoint, **keys).create_bucket(Bucket="records")
    yield {name.upper(): value for name, value in keys.items()} | {
        "AWS_EC2_METADATA_DISABLED": "true",
        "FORMCHECK_S3_BUCKET": "records",
        "FORMCHECK_S3_ENDPOINT": endpoint,
    }
    server.stop()


def on_this_host(words, place):
    """Only the address, port and heartbeat file differ, which containers would keep apart."""
    for old in ("8000", "/tmp/worker-heartbeat"):
        words = [word.replace(old, str(place)) for word in words]
    return [{"0.0.0.0": "127.0.0.1", "python": sys.executable}.get(word, word) for word in words]


def is_healthy(service, place):
    kind, *words = on_this_host(SERVICES[service]["healthcheck"]["test"], place)
    command = ["sh", "-c", *words] if kind == "CMD-SHELL" else words
    return subprocess.run(command, capture_output=True).returncode == 0


def test_two_web_and_two_worker_processes_share_postgresql_and_s3(postgres_url, bucket, tmp_path):
    variables = {
        name: value.partition(":-")[2].rstrip("}") or value
        for name, value in SERVICES["web"]["environment"].items()
        if name.startswith("FORMCHECK_")
    }
    variables |= {"DATABASE_URL": postgres_url, "FORMCHECK_URL": "https://formcheck.example.org"}
    instance = Instance(tmp_path, **variables, **bucket)
    prepared = instance.run(*SERVICES["prepare"]["command"][1:])
    assert "https://formcheck.example.org/accounts/join/" in prepared
    ports = [free_port(), free_port()]
    urls = [f"http://127.0.0.1:{port}" for port in ports]
    places = [("web", port) for port in ports] + [("worker", tmp_path / name) for name in "ab"]
    assert not any(is_healthy(*each) for each in places)

    with ExitStack() as stack:
        processes = [
            stack.enter_context(instance.running(*on_this_host(SERVICES[name]["command"][1:], at)))
            for name, at in places
        ]
        seeded = json.loads(instance.evaluate(SEED))
        for process, url in zip(processes, urls, strict=False):
            instance.wait_until_serving(process, url)
        wait_for(lambda: all(is_healthy(*each) for each in places))
        report = do_main_job(cycle(urls), seeded, joist(), PROXIED)
        plain = loopback_session().get(f"{urls[0]}/accounts/login/", allow_redirects=False)
        secure = loopback_session().get(f"{urls[0]}/accounts/login/", headers=PROXIED)
        instance.run("backup", "backup.zip")

    assert [process.returncode for process in processes] == [0] * 4
    assert plain.status_code == 301
    assert "Secure" in secure.headers["Set-Cookie"]
    assert "max-age=31536000" in secure.headers["Strict-Transport-Security"]
    lines = [json.loads(line) for line in instance.log.read_text().splitlines()]
    assert {line["level"] for line in lines} == {"INFO"}
    assert {line["address"] for line in lines if "address" in line} == {"127.0.0.9"}
    assert not (instance.data / "files").exists()
    with ZipFile(tmp_path / "backup.zip") as backup:
        stored = [backup.read(name) for name in backup.namelist() if name.startswith("files/")]
    assert (len(stored), report in stored) == (2, True)

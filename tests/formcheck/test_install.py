"""Installed copies borrow this environment's dependencies, so that the tests need no network."""

import json
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from importlib import metadata
from itertools import repeat
from pathlib import Path

import pytest
from django.db import connection
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.cast import joist
from tests.instances import ROOT, SEED, Instance, do_main_job, free_port, loopback_session

PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-build-isolation", "--no-index")
PACKAGES = ("accounts", "calcs", "formcheck", "materials", "reviews")
DATA = ("examples", "static", "templates")


def run(*command, cwd=None):
    done = subprocess.run(command, capture_output=True, text=True, cwd=cwd)
    assert done.returncode == 0, done.stderr
    return done.stdout


def source_files():
    listed = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    return [name for name in listed.split("\0") if (ROOT / name).is_file()]


def wheel(folder):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT)
    return next(folder.glob("*.whl"))


def repository(folder):
    """Of the work tree as it stands, so that changes are tested before they are committed."""
    for name in source_files():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)
    identity = ("-c", "user.name=Test", "-c", "user.email=test@example.com")
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--message", "Test"]):
        run("git", *identity, *step, cwd=folder)
    return f"git+{folder.as_uri()}"


def install(source, environment):
    """Returns the environment's folder of packages."""
    run(sys.executable, "-m", "venv", "--without-pip", environment)
    packages = next(environment.glob("lib/*/site-packages"))
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    run(environment / "bin/python", *PIP[1:], "install", *OFFLINE, "--no-compile", source)
    return packages


@pytest.mark.skipif(connection.vendor != "sqlite", reason="It would run on SQLite all the same.")
@pytest.mark.parametrize("build", [wheel, repository])
def test_an_installed_copy_does_the_main_job(tmp_path, build):
    packages = install(build(tmp_path / "source"), tmp_path / "environment")
    homes = dict.fromkeys(PACKAGES, packages) | dict.fromkeys(DATA, packages / "formcheck")
    shipped = [(homes.get(Path(name).parts[0]), name) for name in source_files()]
    assert [name for home, name in shipped if home and not (home / name).exists()] == []

    instance = Instance(tmp_path / "elsewhere", [tmp_path / "environment/bin/formcheck"])
    port = free_port()
    url, browser = f"http://127.0.0.1:{port}", loopback_session()
    with instance.running("serve", "--port", str(port)) as server:
        instance.wait_until_serving(server, url)
        page = browser.get(re.search(rf"{url}/accounts/join/\S+", instance.log.read_text())[0])
        assert "Create the administrator" in page.text
        assets = re.findall(r'"(/static/[^"]+)"', page.text)
        assert {browser.get(url + asset).status_code for asset in assets} == {200}
        do_main_job(repeat(url), json.loads(instance.evaluate(SEED)), joist())
    assert server.returncode == 0
    assert "Traceback" not in instance.log.read_text()
    assert [path for path in instance.data.iterdir() if path.stat().st_mode & 0o077] == []


def needed(requirement, found):
    """Gathers, from installed metadata, a requirement and all that it brings in."""
    found.append(requirement)
    for each in map(Requirement, metadata.requires(requirement.name) or ()):
        extras = requirement.extras or {""}
        applies = not each.marker or any(each.marker.evaluate({"extra": name}) for name in extras)
        if applies and each not in found:
            needed(each, found)
    return found


def test_the_pins_are_exactly_what_the_project_needs():
    lines = (ROOT / "requirements.txt").read_text().splitlines()
    pins = dict(line.split("==") for line in lines if line and not line.startswith("#"))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    wanted = [each for line in project["dependencies"] for each in needed(Requirement(line), [])]
    assert {canonicalize_name(each.name) for each in wanted} == pins.keys()
    assert [
        each for each in wanted if pins[canonicalize_name(each.name)] not in each.specifier
    ] == []

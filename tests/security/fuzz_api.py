"""Schemathesis against the API's own schema, on loopback. Run it with scripts/fuzz-api.

Each operation is sent by someone whom routes.txt allows, to a thing in the right state, and is
undone afterward, so that the generated input gets past the refusals and into the rules.
"""

import json
import os
import re
import subprocess
import sys
import threading

import pytest
from django.core.wsgi import get_wsgi_application
from django.db import transaction
from django.urls import resolve
from drf_spectacular.generators import SchemaGenerator
from waitress.server import create_server

from tests.security.matrix import AUDIENCES, USERS, rows

# This route calls whatever address it is given, and generated ones must not leave this machine.
CALLS_OUT = "api-timestamp-authority"
CHECKS = "not_a_server_error,response_schema_conformance"
PARAMETER = re.compile(r"\{(\w+)\}")


def undoing(get_response):
    def middleware(request):
        with transaction.atomic():
            response = get_response(request)
            transaction.set_rollback(True)
        return response

    return middleware


@pytest.fixture
def address(transactional_db, settings):
    settings.MIDDLEWARE = ["tests.security.fuzz_api.undoing", *settings.MIDDLEWARE]
    server = create_server(get_wsgi_application(), host="127.0.0.1", port=0, threads=1)
    threading.Thread(target=server.run, daemon=True).start()
    yield f"http://127.0.0.1:{server.effective_port}"
    server.task_dispatcher.shutdown()


def settings_for(path, method, things, visitors):
    route = resolve(PARAMETER.sub("1", path)).view_name
    yield from ("[[operations]]", f'include-name = "{method.upper()} {path}"')
    if route == CALLS_OUT:
        yield "enabled = false"
        return
    row = next(row for row in rows() if row.route == route)
    allowed = AUDIENCES.get(row.reads if method == "get" else row.writes, USERS)
    sender = min(allowed.intersection(USERS, *(things[n].seers for n in row.takes if n in things)))
    yield f'headers.Authorization = "Bearer {visitors[sender].token}"'
    for name, taken in zip(PARAMETER.findall(path), row.takes, strict=True):
        value = things[taken].argument if taken in things else taken
        yield f'parameters."path.{name}" = {json.dumps(value)}'


def test_no_input_gets_a_server_error_or_an_answer_outside_the_schema(
    address, things, visitors, tmp_path
):
    paths = SchemaGenerator().get_schema(public=True)["paths"]
    lines = [
        line
        for path, methods in paths.items()
        for method in methods
        for line in settings_for(path, method, things, visitors)
    ]
    (tmp_path / "schemathesis.toml").write_text("\n".join(lines))
    command = [
        *(sys.executable, "-m", "schemathesis.cli", "run", f"{address}/api/v1/schema/"),
        *("--exclude-path-regex", "timestamp-authority", "--max-redirects", "0"),
        *("--request-timeout", "120"),
        *("--checks", CHECKS, "--phases", "coverage,fuzzing", "--warnings", "off"),
        *(
            "--max-examples",
            os.environ.get("EXAMPLES", "25"),
            "--seed",
            os.environ.get("SEED", "1"),
        ),
        *("--suppress-health-check", "all", "--generation-database", "none"),
    ]
    environment = os.environ | {"NO_PROXY": "127.0.0.1"}
    assert subprocess.run(command, cwd=tmp_path, env=environment).returncode == 0

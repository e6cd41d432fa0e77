import json
import logging
import re

import pytest
from django.core.management import call_command
from django.db import OperationalError, connection
from django.test import Client

from accounts.invitations import first_administrator_link
from formcheck.logs import JsonFormatter
from tests.instances import ROOT

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("path", ["/accounts/login/", "/api/v1/docs/", "/api/v1/account/", "/none"])
def test_every_answer_carries_the_strict_policy(client, path):
    answer = client.get(path)
    policy = dict(rule.split(" ", 1) for rule in answer["Content-Security-Policy"].split("; "))
    assert policy["default-src"] == policy["frame-ancestors"] == policy["base-uri"] == "'none'"
    assert policy["script-src"] == policy["style-src"] == policy["form-action"] == "'self'"
    assert answer["X-Content-Type-Options"] == "nosniff"


def test_no_page_template_relies_on_what_the_policy_blocks():
    inline = re.compile(
        r"<script(?![^>]*\b(src=|type=\"application/json))|<style|\s(style|on[a-z]+)=\""
    )
    printed = (
        ROOT / "templates/records/print",
        ROOT / "templates/records/report",
        ROOT / "templates/demo",
    )
    pages = [path for path in ROOT.glob("templates/**/*.html") if path.parent not in printed]
    assert len(pages) > 50
    assert [path for path in pages if inline.search(path.read_text())] == []


def test_a_form_from_another_site_is_refused(administrator):
    client = Client(enforce_csrf_checks=True)
    client.force_login(administrator)
    assert client.post("/administration/firms/", {"name": "Firm"}).status_code == 403


def test_an_unknown_host_is_refused_but_a_probe_needs_none(client):
    assert client.get("/accounts/login/", HTTP_HOST="elsewhere.invalid").status_code == 400
    assert client.get("/health/ready/", HTTP_HOST="elsewhere.invalid").json() == {"status": "ok"}


def test_without_its_database_the_server_is_alive_and_says_what_is_wrong():
    client = Client(raise_request_exception=False)

    def refuse(*arguments):
        raise OperationalError("connection lost")

    with connection.execute_wrapper(refuse):
        assert client.get("/health/live/").status_code == 200
        assert client.get("/health/ready/").status_code == 503
        for path in ("/accounts/login/", "/api/v1/account/"):
            answer = client.get(path)
            assert (answer.status_code, "database" in answer.text) == (503, True)


def test_the_schema_is_served_to_anyone_as_yaml_or_json(client):
    for _ in ("made", "kept"):
        assert client.get("/api/v1/schema/").text.startswith("openapi: 3.1.0")
        as_json = client.get("/api/v1/schema/", HTTP_ACCEPT="application/json")
        assert as_json.json()["openapi"] == "3.1.0"


def test_an_unknown_api_route_answers_in_json(client):
    assert client.get("/api/v1/none/").json() == {"detail": "Not found."}


def test_the_log_names_the_person_and_never_a_secret(client, api, engineer, caplog):
    link = first_administrator_link()
    with caplog.at_level(logging.INFO, "formcheck.requests"):
        api(engineer).get("/api/v1/account/")
        client.get(link)
    first, second = (json.loads(JsonFormatter().format(record)) for record in caplog.records)
    assert (first["path"], first["status"], first["user"]) == ("/api/v1/account/", 200, engineer.pk)
    assert link.split("/")[-2] not in str(second)
    assert second["path"] == "/accounts/join/<str:secret>/"


def test_the_schema_is_valid_and_has_the_fixed_routes(tmp_path):
    target = tmp_path / "schema.json"
    call_command(
        "spectacular", validate=True, fail_on_warn=True, format="openapi-json", file=target
    )
    actions = ("designs", "files", "submit", "review", "decide", "revise", "report")
    fixed = {"check", "verify", "submittals", *(f"submittals/{{id}}/{name}" for name in actions)}
    assert {f"/api/v1/{route}/" for route in fixed} <= json.loads(target.read_text())[
        "paths"
    ].keys()

import runpy

import pytest

from tests.instances import ROOT, Instance


@pytest.fixture
def read(monkeypatch, tmp_path):
    def read(**variables):
        for name, value in ({"FORMCHECK_DATA": str(tmp_path / "data")} | variables).items():
            monkeypatch.setenv(name, value)
        return runpy.run_path(str(ROOT / "formcheck/settings.py"))

    return read


def test_debug_is_off_no_secret_has_a_default_and_nothing_is_written(read, tmp_path):
    first, second = read(), read()
    assert first["DEBUG"] is False
    assert first["SECRET_KEY"] != second["SECRET_KEY"]
    assert list(tmp_path.iterdir()) == []


def test_an_empty_variable_counts_as_unset(read):
    found = read(FORMCHECK_URL="", FORMCHECK_WORKERS="", FORMCHECK_DEBUG="", DATABASE_URL="")
    assert found["BASE_URL"] == "http://127.0.0.1:8000"
    assert found["DATABASES"]["default"]["ENGINE"].endswith("sqlite3")


def test_an_https_address_trusts_a_proxy_on_this_host_alone(read):
    assert read()["TRUSTED_PROXY"] == ""
    found = read(FORMCHECK_URL="https://Formcheck.Example.org/")
    assert found["TRUSTED_PROXY"] == "127.0.0.1"
    assert found["CSRF_TRUSTED_ORIGINS"] == ["https://formcheck.example.org"]


def test_a_mail_server_is_named_by_one_address(read):
    found = read(EMAIL_URL="smtp+tls://office%40example.org:p%2Fw@mail.example.org:587")
    names = ("HOST", "PORT", "HOST_USER", "HOST_PASSWORD", "USE_TLS")
    expected = ["mail.example.org", 587, "office@example.org", "p/w", True]
    assert [found[f"EMAIL_{name}"] for name in names] == expected


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("FORMCHECK_URL", "formcheck.example.org", "FORMCHECK_URL .* such as https://"),
        ("FORMCHECK_URL", "https://example.org/formcheck", "FORMCHECK_URL .* no path"),
        ("FORMCHECK_WORKERS", "0", "FORMCHECK_WORKERS .* at least 1"),
        ("FORMCHECK_LOG_FORMAT", "xml", "one of: text, json"),
        ("FORMCHECK_OIDC_ISSUER", "https://id.example.org", "Set FORMCHECK_OIDC_CLIENT_ID"),
        ("DATABASE_URL", "mysql://root@localhost/formcheck", "must begin with postgres://"),
        ("EMAIL_URL", "mail.example.org", "must begin with smtp://"),
    ],
)
def test_a_mistyped_variable_is_named(read, name, value, cause):
    with pytest.raises(SystemExit, match=cause):
        read(**{name: value})


def test_the_deployment_checks_are_clean_behind_tls(tmp_path):
    instance = Instance(tmp_path, FORMCHECK_URL="https://formcheck.example.org")
    assert "no issues (0 silenced)" in instance.run("check", "--deploy", "--fail-level", "WARNING")

import time

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from formcheck import limits

FIRMS, ACCOUNT = "/api/v1/administration/firms/", "/api/v1/account/"


@pytest.fixture
def post(api, administrator):
    client = api(administrator)
    return lambda body, **more: client.generic("POST", FIRMS, body, "application/json", **more)


@pytest.fixture
def clock(settings, monkeypatch):
    """Allows three requests a minute, and stands 20 seconds into one."""
    settings.REQUESTS_PER_MINUTE = 3
    now = [time.time() // 60 * 60 + 20]
    monkeypatch.setattr(time, "time", lambda: now[0])
    return now


def test_a_body_at_the_limit_is_read_and_one_past_it_is_not(post):
    body = b'{"name": "Firm"}'.ljust(limits.MAX_BODY_BYTES)
    refused = post(body + b" ")
    assert refused.status_code == 413
    assert refused.json() == {"detail": "This request is larger than the limit of 4 MB."}
    assert post(body).status_code == 201


def test_an_upload_is_refused_on_its_stated_length(client, db):
    page = client.post("/accounts/login/", {}, CONTENT_LENGTH=limits.MAX_UPLOAD_REQUEST_BYTES + 1)
    assert page.status_code == 413
    assert "larger than the limit of 520 MB" in page.text


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"[" * 33 + b"]" * 33, "more than 32 levels"),
        (b"[" * 100_000, "more than 32 levels"),
        (b'{"name": "A", "name": "B"}', "'name' is given twice"),
        (b'{"name": NaN}', "not valid JSON"),
        (b'{"name": "\xff"}', "not valid JSON"),
        (b'{"name": ' + b"9" * 5000 + b"}", "not valid JSON"),
    ],
    ids=["deep", "very deep", "twice", "NaN", "not UTF-8", "long number"],
)
def test_json_that_cannot_be_trusted_is_refused(post, body, cause):
    answer = post(body)
    assert answer.status_code == 400
    assert cause in answer.json()["detail"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_json_as_windows_saves_it_is_read(post, encoding):
    assert post('{"name": "Peña"}'.encode(encoding)).json()["name"] == "Peña"


def test_too_many_files_are_refused(api, administrator):
    files = [SimpleUploadedFile("a.png", b"a") for _ in range(limits.MAX_FILES_PER_REQUEST + 1)]
    answer = api(administrator).post(FIRMS, {"name": "Firm", "file": files}, "multipart")
    assert answer.json() == {"detail": "This request has too many fields or files."}


def test_too_many_fields_are_refused(client, db):
    body = "a=1&" * limits.MAX_FORM_FIELDS + "a=1"
    assert (
        client.post("/accounts/login/", body, "application/x-www-form-urlencoded").status_code
        == 400
    )


@pytest.mark.parametrize("path", ["/administration/people/?q=%00", "/accounts/join/%00/"])
def test_a_nul_in_the_address_is_refused(client, administrator, path):
    client.force_login(administrator)
    assert client.get(path).status_code == 400


def test_the_rate_is_counted_for_each_person_across_tokens(api, clock, engineer, supervisor):
    answers = [api(engineer).get(ACCOUNT) for _ in range(4)]
    assert [answer.status_code for answer in answers] == [200, 200, 200, 429]
    assert answers[-1]["Retry-After"] == "40"
    assert "limit of 3 requests a minute" in answers[-1].json()["detail"]
    assert api(supervisor).get(ACCOUNT).status_code == 200
    clock[0] += 40
    assert api(engineer).get(ACCOUNT).status_code == 200


def test_visitors_are_counted_by_address_whatever_token_they_make_up(client, clock, db):
    answers = [client.get(ACCOUNT, HTTP_AUTHORIZATION=f"Bearer {guess}") for guess in "abcd"]
    assert [answer.status_code for answer in answers] == [401, 401, 401, 429]
    assert "Wait a minute" in client.get("/accounts/login/").text
    assert client.get("/accounts/login/", REMOTE_ADDR="127.0.0.2").status_code == 200
    assert client.get("/health/ready/").status_code == 200

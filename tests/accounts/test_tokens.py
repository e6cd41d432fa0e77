import base64
import hashlib
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from accounts.models import ApiToken
from accounts.tokens import issue_token
from tests.cast import PASSWORD

ACCOUNT, TOKENS = "/api/v1/account/", "/api/v1/account/tokens/"
WANTED = {"name": "Nightly export", "days": 30, "password": PASSWORD}


def account(client, secret):
    return client.get(ACCOUNT, headers={"Authorization": f"Bearer {secret}"})


def test_a_token_is_shown_once_and_stored_as_a_hash(client, engineer, agency_history):
    client.force_login(engineer)
    page = client.post(reverse("accounts:new_token"), WANTED)
    secret = page.context["secret"]
    assert "no-store" in page["Cache-Control"]
    assert account(client, secret).json()["email"] == engineer.email
    (row,) = ApiToken.objects.values()
    assert row["digest"] == hashlib.sha256(secret.encode()).hexdigest()
    assert secret not in str(row) + client.get(reverse("accounts:profile")).text
    assert row["can_sign"] is False
    assert round((row["expires_at"] - timezone.now()) / timedelta(days=1)) == 30
    assert agency_history() == ["Project Engineer made the 30-day API token “Nightly export”"]


@pytest.mark.parametrize("typed", [{"password": "wrong"}, {"days": 0}, {"days": 367}, {"name": ""}])
def test_bad_input_makes_no_token(client, api, engineer, typed):
    client.force_login(engineer)
    page = client.post(reverse("accounts:new_token"), WANTED | typed)
    assert list(page.context["form"].errors) == list(typed)
    assert list(api(engineer).post(TOKENS, WANTED | typed).json()) == list(typed)
    assert [token.name for token in engineer.api_tokens.all()] == ["Test"]


def test_the_api_issues_lists_and_revokes(client, api, engineer, agency_history):
    own = api(engineer)
    issued = own.post(TOKENS, WANTED | {"can_sign": True}).json()
    assert own.get(TOKENS).json()["results"][0] == issued["token"]
    assert account(client, issued["secret"]).status_code == 200
    assert own.delete(f"{TOKENS}{issued['token']['id']}/").status_code == 204
    assert account(client, issued["secret"]).status_code == 401
    assert agency_history() == [
        "Project Engineer made the 30-day signing token “Nightly export”",
        "Project Engineer revoked the token “Nightly export”",
    ]


def test_only_its_owner_revokes_a_token(client, api, engineer, administrator):
    secret = issue_token(engineer, name="Mine", can_sign=False, days=1)
    token = engineer.api_tokens.get()
    revoke = reverse("accounts:revoke_token", args=[token.pk])
    client.force_login(administrator)
    assert client.post(revoke).status_code == 404
    assert api(administrator).delete(f"{TOKENS}{token.pk}/").status_code == 404
    assert account(client, secret).status_code == 200
    client.force_login(engineer)
    client.post(revoke)
    assert account(client, secret).status_code == 401


def test_a_token_expires(client, engineer):
    secret = issue_token(engineer, name="Old", can_sign=False, days=1)
    engineer.api_tokens.update(expires_at=timezone.now())
    assert account(client, secret).json() == {
        "detail": "This token is unknown, revoked or expired."
    }


def test_the_api_takes_neither_a_session_nor_a_password(client, engineer):
    basic = base64.b64encode(f"{engineer.email}:{PASSWORD}".encode()).decode()
    assert client.get(ACCOUNT, headers={"Authorization": f"Basic {basic}"}).status_code == 401
    client.force_login(engineer)
    assert client.get(ACCOUNT).status_code == 401


def test_a_token_opens_no_page(api, engineer):
    assert api(engineer).get(reverse("accounts:profile")).status_code == 302


def test_five_wrong_passwords_stop_confirmation(api, engineer):
    own = api(engineer)
    for _ in range(5):
        own.post(TOKENS, WANTED | {"password": "wrong"})
    assert "wait five minutes" in own.post(TOKENS, WANTED).json()["password"][0]


def test_reviewing_needs_the_signing_scope(api, engineer, submitted):
    route, review = f"/api/v1/submittals/{submitted.submittal_id}/review/", {"outcome": "approved"}
    assert api(engineer, can_sign=False).post(route, review).status_code == 403
    assert api(engineer, can_sign=True).post(route, review).status_code == 200

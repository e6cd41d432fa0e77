import runpy

import pytest
import requests
from allauth.mfa.totp.internal.auth import TOTP, generate_totp_secret

from accounts.models import User
from reviews.administration.people import deactivate_person, invite_person
from tests.accounts.identity_provider import CLIENT_ID, CLIENT_SECRET, IdentityProvider

BEGIN = "/accounts/oidc/agency/login/"


@pytest.fixture
def start_provider(settings, monkeypatch):
    """Starts one, and points Formcheck at it through the documented variables."""
    started = []

    def start(email, **variables):
        provider = IdentityProvider()
        started.append(provider)
        provider.claims = {"sub": "1001", "email": email, "email_verified": True}
        variables |= {"ISSUER": provider.issuer, "NAME": "State ID"}
        variables |= {"CLIENT_ID": CLIENT_ID, "CLIENT_SECRET": CLIENT_SECRET}
        for name, value in variables.items():
            monkeypatch.setenv(f"FORMCHECK_OIDC_{name}", value)
        read = runpy.run_path(str(settings.BASE_DIR / "formcheck/settings.py"))
        settings.SOCIALACCOUNT_PROVIDERS = read["SOCIALACCOUNT_PROVIDERS"]
        return provider

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    yield start
    for provider in started:
        provider.stop()


@pytest.fixture
def provider(start_provider, engineer):
    return start_provider(engineer.email.upper())


def callback_for(client):
    client.logout()
    return requests.get(client.get(BEGIN).url, allow_redirects=False).headers["Location"]


def sign_on(client):
    return client.get(callback_for(client))


def test_it_is_offered_only_where_it_is_set_up(client, start_provider, db):
    assert BEGIN not in client.get("/accounts/login/").text
    assert client.get(BEGIN).status_code == 404
    start_provider("anyone@example.com")
    assert "Continue with State ID" in client.get("/accounts/login/").text


def test_a_person_is_matched_by_address_once_and_then_by_subject(
    client, signed_in, provider, engineer, supervisor, agency_history
):
    sign_on(client)
    assert signed_in() == engineer
    provider.claims["email"] = supervisor.email
    sign_on(client)
    assert signed_in() == engineer
    assert agency_history() == ["Project Engineer linked their account to single sign-on"]


def test_an_invited_person_needs_no_password_and_the_link_dies(
    client, signed_in, start_provider, administrator
):
    invited = User(email="new@example.com", name="New")
    link = invite_person(invited, actor=administrator)
    start_provider(invited.email)
    sign_on(client)
    assert signed_in() == invited
    assert client.get(link).status_code == 404


@pytest.mark.parametrize(
    "claims", [{"email": "stranger@example.com"}, {"email_verified": False}, {"email": None}]
)
def test_an_unknown_or_unverified_address_gets_no_account(client, signed_in, provider, claims):
    provider.claims |= claims
    assert sign_on(client).status_code == 403
    assert (signed_in(), User.objects.count()) == (None, 1)


def test_an_agency_can_trust_a_provider_that_does_not_say_verified(
    client, signed_in, start_provider, engineer
):
    del start_provider(engineer.email, TRUST_EMAIL="1").claims["email_verified"]
    sign_on(client)
    assert signed_in() == engineer


def test_a_reissued_address_does_not_inherit_the_account(client, provider):
    sign_on(client)
    provider.claims["sub"] = "2002"
    assert sign_on(client).status_code == 403


def test_the_same_subject_at_a_new_issuer_is_someone_else(
    client, signed_in, provider, start_provider, engineer, supervisor
):
    sign_on(client)
    successor = start_provider(supervisor.email)
    sign_on(client)
    assert signed_in() == supervisor
    successor.claims |= {"sub": "2002", "email": engineer.email}
    sign_on(client)
    assert signed_in() == engineer


@pytest.mark.parametrize("claims", [{"aud": "another"}, {"iss": "http://127.0.0.1"}, {"exp": 1}])
def test_a_token_meant_for_another_or_expired_is_refused(client, signed_in, provider, claims):
    provider.token_claims = claims
    assert "Single sign-on did not work" in sign_on(client).text
    assert signed_in() is None


def test_a_callback_begun_in_another_browser_is_refused(client, signed_in, provider):
    assert "Single sign-on did not work" in client.get(callback_for(type(client)())).text
    assert signed_in() is None


def test_a_deactivated_person_stays_out(client, signed_in, provider, engineer, administrator):
    sign_on(client)
    deactivate_person(engineer, actor=administrator)
    assert sign_on(client).status_code == 403
    assert signed_in() is None


def test_the_second_factor_is_still_asked_for(client, signed_in, provider, engineer):
    TOTP.activate(engineer, generate_totp_secret())
    assert sign_on(client).url == "/accounts/2fa/authenticate/"
    assert signed_in() is None


def test_a_provider_that_is_down_is_reported(client, provider):
    provider.stop()
    page = client.get(BEGIN)
    assert page.status_code == 502
    assert "sign in with your password" in page.text

from datetime import timedelta

import pytest
from django.core.management import call_command
from django.utils import timezone

from accounts.invitations import first_administrator_link
from accounts.models import Invitation, User
from tests.cast import PASSWORD, person

FORM = {
    "email": "First@Example.com",
    "name": "First Administrator",
    "password": PASSWORD,
    "password_again": PASSWORD,
}


@pytest.fixture
def link(db):
    return first_administrator_link()


def test_the_link_creates_one_administrator(client, signed_in, link, agency_history):
    assert client.post(link, FORM).url == "/administration/"
    assert (signed_in().email, signed_in().is_administrator) == ("first@example.com", True)
    assert client.post(link, FORM | {"email": "second@example.com"}).status_code == 404
    assert User.objects.count() == 1
    assert first_administrator_link() is None
    assert agency_history() == ["First Administrator became the first administrator"]


@pytest.mark.parametrize(
    ("typed", "field", "cause"),
    [
        ({"password": "short", "password_again": "short"}, "password", "at least 12"),
        ({"password": "first@example.com", "password_again": "x"}, "password", "too similar"),
        ({"password_again": "something else"}, "password_again", "differ"),
        ({"email": "first"}, "email", "valid email"),
        ({"name": " "}, "name", "required"),
    ],
)
def test_bad_input_is_named_and_the_link_still_works(client, link, typed, field, cause):
    assert cause in client.post(link, FORM | typed).context["form"].errors[field][0]
    assert client.post(link, FORM).status_code == 302


def test_only_the_newest_link_works(client, link):
    assert client.get(first_administrator_link()).status_code == 200
    assert client.get(link).status_code == 404


def test_the_link_expires(client, link):
    Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert client.get(link).status_code == 404


def test_the_link_dies_once_there_is_an_administrator(client, link):
    person("Administrator", is_administrator=True)
    assert client.post(link, FORM).status_code == 404


def test_an_operator_can_add_an_administrator_from_the_shell(db, monkeypatch, sign_in, signed_in):
    monkeypatch.setenv("DJANGO_SUPERUSER_PASSWORD", PASSWORD)
    call_command("createsuperuser", email="Spare@example.com", name="Spare", interactive=False)
    sign_in("spare@example.com")
    assert signed_in().is_administrator

import re

import pytest
from django.urls import reverse

from tests.cast import PASSWORD
from tests.jobs import run_jobs

NEW_PASSWORD = "seven posts to a bent"
THROTTLED = "Too many failed login attempts"


def test_a_visitor_is_sent_to_sign_in_and_then_back(client, engineer):
    form = client.get("/accounts/").url
    assert form == "/accounts/login/?next=/accounts/"
    assert client.post(form, {"login": engineer.email, "password": PASSWORD}).url == "/accounts/"


def test_the_address_may_be_typed_in_any_case(sign_in, signed_in, engineer):
    sign_in(f" {engineer.email.upper()} ")
    assert signed_in() == engineer


def test_a_wrong_password_and_an_unknown_address_get_the_same_answer(sign_in, signed_in, engineer):
    wrong, unknown = sign_in(engineer.email, "wrong"), sign_in("nobody@example.com")
    assert wrong.context["form"].errors == unknown.context["form"].errors != {}
    assert engineer.email in wrong.text
    assert signed_in() is None


def test_five_wrong_passwords_lock_the_account_from_any_address_or_host(
    sign_in, signed_in, engineer, supervisor
):
    for number in range(1, 6):
        sign_in(
            engineer.email,
            "wrong",
            REMOTE_ADDR=f"127.0.0.{number}",
            HTTP_HOST=f"localhost:{number}",
        )
    assert THROTTLED in sign_in(engineer.email).text
    assert signed_in() is None
    sign_in(supervisor.email)
    assert signed_in() == supervisor


def test_ten_failures_a_minute_stop_one_address(sign_in, engineer):
    for number in range(10):
        sign_in(f"guess-{number}@example.com")
    assert THROTTLED in sign_in(engineer.email).text
    assert THROTTLED not in sign_in(engineer.email, REMOTE_ADDR="127.0.0.2").text


def test_nobody_can_sign_up(client, django_user_model, db):
    form = {"email": "new@example.com", "password1": NEW_PASSWORD}
    assert "You need an invitation" in client.post("/accounts/signup/", form).text
    assert not django_user_model.objects.exists()


@pytest.mark.parametrize("path", ["/admin/login/", "/accounts/email/"])
def test_there_is_no_side_door_and_no_changing_ones_address(client, engineer, path):
    client.force_login(engineer)
    assert client.get(path).status_code == 404


def test_signing_out_takes_a_post(client, signed_in, engineer):
    client.force_login(engineer)
    client.get("/accounts/logout/")
    assert signed_in() == engineer
    client.post("/accounts/logout/")
    assert signed_in() is None


def reset_link(client, mailoutbox, email):
    client.post(reverse("account_reset_password"), {"email": email}, HTTP_HOST="localhost:1")
    run_jobs()
    return re.search(r"http://127\.0\.0\.1:8000(/\S+)", mailoutbox.pop().body)[1]


def choose_password(client, link, password=NEW_PASSWORD):
    form = client.get(link).url
    return client.post(form, {"password1": password, "password2": password}, follow=True)


def test_a_reset_link_sets_a_password_once(
    client, sign_in, signed_in, engineer, mailoutbox, agency_history
):
    link = reset_link(client, mailoutbox, engineer.email.upper())
    assert "at least 12 characters" in choose_password(client, link, "short").text
    choose_password(client, link)
    assert client.get(link).context["token_fail"]
    sign_in(engineer.email)
    assert signed_in() is None
    sign_in(engineer.email, NEW_PASSWORD)
    assert signed_in() == engineer
    assert agency_history() == ["Project Engineer reset their password by e-mail"]


def test_a_reset_signs_out_other_devices(client, signed_in, engineer, mailoutbox):
    client.force_login(engineer)
    phone = type(client)()
    choose_password(phone, reset_link(phone, mailoutbox, engineer.email))
    assert signed_in() is None


def test_a_reset_link_expires(client, engineer, mailoutbox, settings):
    link = reset_link(client, mailoutbox, engineer.email)
    settings.PASSWORD_RESET_TIMEOUT = -1
    assert client.get(link).context["token_fail"]


def test_a_reset_does_not_tell_who_has_an_account(client, engineer, supervisor, mailoutbox):
    supervisor.is_active = False
    supervisor.save()
    for email in (engineer.email, supervisor.email, "nobody@example.com"):
        answer = client.post(reverse("account_reset_password"), {"email": email})
        assert answer.url == reverse("account_reset_password_done")
    run_jobs()
    assert [letter.to for letter in mailoutbox] == [[engineer.email]]


def test_changing_a_password_asks_for_the_old_one(client, engineer, agency_history):
    client.force_login(engineer)
    form = {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD}
    refused = client.post(reverse("account_change_password"), form | {"oldpassword": "wrong"})
    assert list(refused.context["form"].errors) == ["oldpassword"]
    client.post(reverse("account_change_password"), form | {"oldpassword": PASSWORD})
    engineer.refresh_from_db()
    assert engineer.check_password(NEW_PASSWORD)
    assert agency_history() == ["Project Engineer changed their password"]

import pytest
from allauth.mfa.models import Authenticator
from django.urls import reverse

from accounts.models import Agency
from tests.accounts.authenticator import code
from tests.cast import PASSWORD

ACTIVATE, ENTER_CODE = "/accounts/2fa/totp/activate/", "/accounts/2fa/authenticate/"


def enroll(client):
    """Returns the app's key and the recovery codes."""
    asked = client.get(ACTIVATE).url
    key = client.post(asked, {"password": PASSWORD}, follow=True).context["form"].secret
    return key, client.post(ACTIVATE, {"code": code(key)}, follow=True).context["unused_codes"]


@pytest.fixture
def enrolled(client, engineer, django_capture_on_commit_callbacks):
    client.force_login(engineer)
    with django_capture_on_commit_callbacks(execute=True):
        secrets = enroll(client)
    client.logout()
    return secrets


@pytest.fixture
def key(enrolled):
    return enrolled[0]


def require_totp():
    Agency.objects.create(pk=1, require_totp=True)


def test_the_password_alone_is_no_longer_enough(client, sign_in, signed_in, engineer, key):
    assert sign_in(engineer.email).request["PATH_INFO"] == ENTER_CODE
    assert "Incorrect code" in client.post(ENTER_CODE, {"code": code(key, 300)}).text
    client.post(ENTER_CODE, {"code": code(key, 30)})
    assert signed_in() == engineer


def test_leaving_the_code_page_signs_nobody_in(sign_in, signed_in, engineer, key):
    sign_in(engineer.email)
    assert signed_in() is None


def test_five_wrong_codes_lock_the_second_step(client, sign_in, engineer, key):
    sign_in(engineer.email)
    for _ in range(5):
        client.post(ENTER_CODE, {"code": code(key, 300)})
    assert "Too many" in client.post(ENTER_CODE, {"code": code(key, 30)}).text


def test_a_recovery_code_works_once(client, sign_in, signed_in, engineer, enrolled):
    for expected in (engineer, None):
        sign_in(engineer.email)
        client.post(ENTER_CODE, {"code": enrolled[1][0]})
        assert signed_in() == expected
        client.logout()


def test_the_key_is_stored_encrypted(key, agency_history):
    assert key not in str(list(Authenticator.objects.values()))
    assert agency_history() == ["Project Engineer added an authenticator app"]


def test_a_code_stands_in_for_the_password_once(api, engineer, key):
    wanted = {"name": "Script", "password": code(key, 30)}
    statuses = [api(engineer).post("/api/v1/account/tokens/", wanted).status_code for _ in "12"]
    assert statuses == [201, 400]


def test_when_required_nothing_opens_before_enrolling(client, api, engineer):
    require_totp()
    client.force_login(engineer)
    assert client.get("/").url == ACTIVATE
    assert client.post(reverse("accounts:new_token")).url == ACTIVATE
    assert api(engineer).get("/api/v1/account/").status_code == 403
    enroll(client)
    assert client.get(reverse("accounts:profile")).status_code == 200
    assert api(engineer).get("/api/v1/account/").status_code == 200


@pytest.mark.parametrize(("is_required", "remains"), [(True, True), (False, False)])
def test_turning_it_off(client, engineer, is_required, remains):
    client.force_login(engineer)
    enroll(client)
    if is_required:
        require_totp()
    client.post(reverse("mfa_deactivate_totp"))
    assert Authenticator.objects.exists() is remains


def test_someone_with_no_password_sets_one_before_enrolling(client, engineer):
    require_totp()
    engineer.set_unusable_password()
    engineer.save()
    client.force_login(engineer)
    form = client.get("/").url
    client.post(form, {"password1": PASSWORD, "password2": PASSWORD})
    enroll(client)
    assert client.get(reverse("accounts:profile")).status_code == 200


def test_an_administrator_removes_a_lost_app(api, sign_in, signed_in, administrator, engineer, key):
    route = f"/api/v1/administration/people/{engineer.pk}/remove-authenticator/"
    assert [api(administrator).post(route).status_code for _ in "12"] == [200, 409]
    sign_in(engineer.email)
    assert signed_in() == engineer

import pytest
from django.urls import reverse

from tests.cast import PASSWORD


@pytest.fixture
def sign_in(client):
    """Posts the sign-in form, and follows it to the page where it ends."""

    def sign_in(email, password=PASSWORD, **headers):
        form = {"login": email, "password": password}
        return client.post(reverse("account_login"), form, follow=True, **headers)

    return sign_in


@pytest.fixture
def signed_in(client):
    """`signed_in()` is the person whom the client's session stands for, or None."""

    def signed_in():
        page = client.get(reverse("accounts:profile"))
        return page.context["user"] if page.status_code == 200 else None

    return signed_in

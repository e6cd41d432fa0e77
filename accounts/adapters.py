"""Where Formcheck departs from django-allauth's defaults."""

from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from cryptography.fernet import Fernet
from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from accounts.mail import queue_password_reset
from accounts.models import Agency, User
from formcheck.keys import keep_key


class AccountAdapter(DefaultAccountAdapter):
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("accounts:profile")

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        queue_password_reset(user)

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: str) -> str:
        """The default includes the Host header, so each port named there would get five tries."""
        return credentials.get("email", "").lower()


class SecondFactorAdapter(DefaultMFAAdapter):
    def encrypt(self, text: str) -> str:
        return cipher().encrypt(text.encode()).decode()

    def decrypt(self, encrypted_text: str) -> str:
        return cipher().decrypt(encrypted_text).decode()

    def can_delete_authenticator(self, authenticator: Authenticator) -> bool:
        return not Agency.current().require_totp


def cipher() -> Fernet:
    return Fernet(keep_key(settings.KEYS_DIR / "totp.key", Fernet.generate_key()))

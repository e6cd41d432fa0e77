"""Where Formcheck departs from django-allauth's defaults."""

from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.models import SocialLogin
from cryptography.fernet import Fernet
from django.conf import settings
from django.http import HttpRequest
from django.shortcuts import render
from django.urls import reverse

from accounts.mail import queue_password_reset
from accounts.models import Agency, Invitation, User
from formcheck.keys import keep_key


class AccountAdapter(DefaultAccountAdapter):
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("accounts:profile")

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        queue_password_reset(user)

    def login(self, request: HttpRequest, user: User) -> None:
        """However someone first gets in, their invitation must not set a password afterward."""
        Invitation.objects.filter(user=user).delete()
        super().login(request, user)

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


class SingleSignOnAdapter(DefaultSocialAccountAdapter):
    def pre_social_login(self, request: HttpRequest, sociallogin: SocialLogin) -> None:
        """Only invited people get in, matched once by an address that the provider vouches for."""
        if sociallogin.is_existing:
            return
        vouched = [each.email.lower() for each in sociallogin.email_addresses if each.verified]
        user = User.objects.filter(email__in=vouched, is_active=True).first()
        if user is None or user.socialaccount_set.exists():
            raise ImmediateHttpResponse(render(request, "account/signup_closed.html", status=403))
        sociallogin.connect(request, user)

    def get_connect_redirect_url(self, request: HttpRequest, socialaccount: object) -> str:
        return reverse("accounts:profile")

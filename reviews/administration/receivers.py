"""Writes to the history what people do to their own accounts."""

from typing import Any

from allauth.account import signals as password_signals
from allauth.mfa import signals as second_factor_signals
from allauth.mfa.models import Authenticator
from allauth.socialaccount.models import SocialLogin
from allauth.socialaccount.signals import social_account_added
from django.dispatch import Signal, receiver

from accounts.models import User
from accounts.signals import account_changed
from reviews.domain.history import record_administration

PASSWORD_CHANGES = {
    password_signals.password_set: "set a password",
    password_signals.password_changed: "changed their password",
    password_signals.password_reset: "reset their password by e-mail",
}
AUTHENTICATOR_CHANGES = {
    second_factor_signals.authenticator_added: "added an authenticator app",
    second_factor_signals.authenticator_removed: "removed their authenticator app",
}


@receiver(account_changed)
def record_change(user: User, summary: str, **_: Any) -> None:
    record_administration(summary, actor=user)


@receiver(list(PASSWORD_CHANGES))
def record_password(signal: Signal, user: User, **_: Any) -> None:
    record_administration(PASSWORD_CHANGES[signal], actor=user)


@receiver(list(AUTHENTICATOR_CHANGES))
def record_authenticator(
    signal: Signal, user: User, authenticator: Authenticator, **_: Any
) -> None:
    if authenticator.type == Authenticator.Type.TOTP:
        record_administration(AUTHENTICATOR_CHANGES[signal], actor=user)


@receiver(social_account_added)
def record_single_sign_on(sociallogin: SocialLogin, **_: Any) -> None:
    record_administration("linked their account to single sign-on", actor=sociallogin.user)

"""Asking a signed-in person to prove again who they are, before they sign."""

from allauth.core import ratelimit
from allauth.mfa.models import Authenticator
from django.http import HttpRequest

from accounts.access import signed_in_user


def confirm_identity(request: HttpRequest, secret: str) -> bool:
    """Whether `secret` is the user's password or a fresh authenticator code."""
    user = signed_in_user(request)
    if not ratelimit.consume(request, action="reauthenticate", user=user):
        return False
    totp = Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP).first()
    return user.check_password(secret) or bool(totp and totp.wrap().validate_code(secret))

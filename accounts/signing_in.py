"""Asking a signed-in person to prove again who they are, and signing them out."""

from allauth.core import ratelimit
from allauth.mfa.models import Authenticator
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.http import HttpRequest

from accounts.access import signed_in_user
from accounts.models import User

NOT_CONFIRMED = (
    "That is not your password or a fresh code from your authenticator app. "
    "After five wrong tries, wait five minutes."
)


def authenticator_of(user: User) -> Authenticator | None:
    return Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP).first()


def confirm_identity(request: HttpRequest, secret: str) -> bool:
    """Whether `secret` is the user's password or a fresh authenticator code.

    Call this outside a transaction: a rollback would also undo the count of wrong tries.
    """
    user = signed_in_user(request)
    if not ratelimit.consume(request, action="confirm_identity", user=user):
        return False
    totp = authenticator_of(user)
    if user.check_password(secret) or (totp and totp.wrap().validate_code(secret)):
        ratelimit.clear(request, action="confirm_identity", user=user)
        return True
    return False


def end_sessions(user: User) -> None:
    for session in Session.objects.iterator():
        if session.get_decoded().get(SESSION_KEY) == str(user.pk):
            session.delete()

"""API tokens: shown once, stored hashed, and always expiring."""

import secrets
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from accounts.models import ApiToken, User
from accounts.models.credentials import digest_of
from accounts.signals import account_changed

DEFAULT_DAYS = 90


def issue_token(user: User, *, name: str, can_sign: bool, days: int) -> str:
    secret = f"fc_{secrets.token_urlsafe(32)}"
    ApiToken.objects.create(
        user=user,
        name=name,
        digest=digest_of(secret),
        can_sign=can_sign,
        expires_at=timezone.now() + timedelta(days=days),
    )
    return secret


@transaction.atomic
def add_token(user: User, *, name: str, can_sign: bool, days: int) -> str:
    """Issue a token that its owner asked for, which the history records."""
    kind = "signing" if can_sign else "API"
    account_changed.send(User, user=user, summary=f"made the {days}-day {kind} token “{name}”")
    return issue_token(user, name=name, can_sign=can_sign, days=days)


@transaction.atomic
def remove_token(token: ApiToken) -> None:
    account_changed.send(User, user=token.user, summary=f"revoked the token “{token}”")
    token.delete()


def find_token(secret: str) -> ApiToken | None:
    """The token with this secret, unless it has expired or its owner is deactivated."""
    live = ApiToken.objects.filter(expires_at__gt=timezone.now(), user__is_active=True)
    return live.select_related("user__firm").filter(digest=digest_of(secret)).first()

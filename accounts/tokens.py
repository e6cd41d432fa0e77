"""API tokens: shown once, stored hashed, and always expiring."""

import secrets
from datetime import timedelta

from django.utils import timezone

from accounts.models import ApiToken, User
from accounts.models.credentials import digest_of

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


def find_token(secret: str) -> ApiToken | None:
    """The token with this secret, unless it has expired or its owner is deactivated."""
    live = ApiToken.objects.filter(expires_at__gt=timezone.now(), user__is_active=True)
    return live.select_related("user__firm").filter(digest=digest_of(secret)).first()

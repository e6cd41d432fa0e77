"""Secrets that stand for a person. Only their hashes are stored."""

import hashlib

from django.db import models
from django.utils import timezone

from accounts.models.people import User
from formcheck.limits import MAX_NAME_LENGTH


def digest_of(secret: str) -> str:
    """A fast hash is enough: each secret is 256 random bits, not something a person chose."""
    return hashlib.sha256(secret.encode()).hexdigest()


class ApiToken(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="api_tokens")
    name = models.CharField(max_length=MAX_NAME_LENGTH)
    digest = models.CharField(max_length=64, unique=True)
    can_sign = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ("-created_at",)

    def __str__(self) -> str:
        return self.name

    @property
    def is_expired(self) -> bool:
        return self.expires_at <= timezone.now()


class Invitation(models.Model):
    """A one-time link to choose a password. With no user, it creates the first administrator."""

    user = models.OneToOneField(User, models.CASCADE, null=True, related_name="invitation")
    digest = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Invitation for {self.user or 'the first administrator'}"

"""Keeps a good file between its preview and the user's go-ahead."""

import io
import secrets
from dataclasses import dataclass

from django.core.cache import cache

from accounts.models import User

_SECONDS = 3600


@dataclass(frozen=True)
class HeldFile:
    name: str
    content: bytes
    date_order: str = ""

    def open(self) -> io.BytesIO:
        return io.BytesIO(self.content)


def hold(user: User, purpose: str, file: HeldFile) -> str:
    """Returns the ticket. A person has one file held for each purpose."""
    ticket = secrets.token_hex(16)
    cache.set(_key(user, purpose), (ticket, file), _SECONDS)
    return ticket


def release(user: User, purpose: str, ticket: str) -> HeldFile | None:
    """Only once, so that a double click saves once."""
    held: tuple[str, HeldFile] | None = cache.get(_key(user, purpose))
    if held and held[0] == ticket and cache.delete(_key(user, purpose)):
        return held[1]
    return None


def _key(user: User, purpose: str) -> str:
    return f"held-file:{user.pk}:{purpose}"

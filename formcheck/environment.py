"""Reads the environment variables that are easy to mistype, and stops with the cause if one is."""

import os
from urllib.parse import urlsplit


def text(name: str, default: str = "") -> str:
    """An empty variable counts as unset, since Compose and systemd pass those along."""
    return os.environ.get(name, "").strip() or default


def required(name: str, *, because: str) -> str:
    if not text(name):
        raise SystemExit(f"Set {name}, since {because} is set.")
    return text(name)


def choice(name: str, *allowed: str) -> str:
    """The first of `allowed` is the default."""
    value = text(name, allowed[0]).lower()
    if value not in allowed:
        raise SystemExit(f"{name} is {value!r}, and must be one of: {', '.join(allowed)}.")
    return value


def switch(name: str) -> bool:
    return choice(name, "0", "1", "false", "true") in ("1", "true")


def count(name: str, default: int) -> int:
    value = text(name, str(default))
    if not value.isdecimal() or int(value) < 1:
        raise SystemExit(f"{name} is {value!r}, and must be a whole number, at least 1.")
    return int(value)


def address(name: str, *schemes: str) -> str:
    """The message leaves the value out, since it may hold a password."""
    starts = tuple(f"{scheme}://" for scheme in schemes)
    if text(name) and not text(name).startswith(starts):
        raise SystemExit(f"{name} must begin with {' or '.join(starts)}.")
    return text(name)


def origin(name: str, default: str) -> str:
    value = text(name, default).rstrip("/").lower()
    parts = urlsplit(value)
    is_origin = parts.hostname and value == f"{parts.scheme}://{parts.netloc}"
    if parts.scheme not in ("http", "https") or not is_origin:
        raise SystemExit(
            f"{name} is {value!r}, and must be an address with no path, "
            "such as https://formcheck.example.org."
        )
    return value

"""Notices in the app and by e-mail: on each hand-off, and daily of what is late."""

from reviews.notices.hand_offs import notify

__all__ = ["notify"]

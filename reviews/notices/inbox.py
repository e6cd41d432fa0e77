"""A person's own notices."""

from django.utils import timezone

from accounts.models import User
from reviews.models import Notice

MOST_COUNTED = 100


def unread_count(user: User) -> int:
    """Counting stops at MOST_COUNTED, since every page asks."""
    return Notice.objects.visible_to(user).unread().order_by()[:MOST_COUNTED].count()


def mark_read(notice: Notice, *, actor: User) -> None:
    Notice.objects.filter(pk=notice.pk, user=actor).unread().update(read_at=timezone.now())
    notice.refresh_from_db(fields=["read_at"])


def mark_all_read(*, actor: User, up_to: int | None = None) -> None:
    """`up_to` is the newest notice that the person was shown: a later one stays unread."""
    unread = Notice.objects.filter(user=actor).unread()
    (unread if up_to is None else unread.filter(pk__lte=up_to)).update(read_at=timezone.now())

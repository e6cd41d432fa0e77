"""Mails the notices that wait. One leaves the outbox only when the mail server has taken it."""

import logging
import time
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.conf import settings
from django.core.cache import cache
from django.core.mail import get_connection
from django.core.mail.backends.base import BaseEmailBackend
from django.db.models import Count, F, Min
from django.utils import timezone

from accounts.access import require_administrator
from accounts.models import User
from reviews.models import Notice
from reviews.models.notices import NoticeQuerySet
from reviews.notices.letters import letter_for
from reviews.notices.schedules import queue_mail

logger = logging.getLogger(__name__)

BATCH = 500
SECONDS_A_RUN = 45
LONGEST_WAIT = timedelta(hours=6)
# A server that never answers costs a worker its whole timeout. Pausing keeps workers for reports.
PAUSED, SECONDS_PAUSED = "notices.paused", 30


def outbox() -> NoticeQuerySet:
    return Notice.objects.filter(mail_due__isnull=False)


@dataclass(frozen=True)
class MailStatus:
    """`failure` is the mail server's last word on the newest notice that it did not take."""

    server_is_set: bool
    waiting: int
    oldest: datetime | None
    failure: str
    last_sent: datetime | None


def mail_status() -> MailStatus:
    waiting = outbox().aggregate(count=Count("pk"), oldest=Min("at"))
    failed = outbox().exclude(mail_failure="").values_list("mail_failure", flat=True)
    sent = Notice.objects.exclude(mailed_at=None).values_list("mailed_at", flat=True)
    return MailStatus(
        server_is_set=settings.MAIL_IS_SET,
        waiting=waiting["count"],
        oldest=waiting["oldest"],
        failure=failed.first() or "",
        last_sent=sent.first(),
    )


def send_mail() -> None:
    """Runs after each hand-off and every minute. Two runs at once send nothing twice."""
    due = outbox().filter(mail_due__lte=timezone.now())
    notices = list(due.with_subjects().select_related("user").order_by("pk")[:BATCH])
    if not notices or cache.get(PAUSED):
        return
    connection = get_connection()
    try:
        connection.open()
    except OSError as error:  # smtplib's errors are OSErrors too
        logger.warning("The mail server cannot be reached, so notices wait: %s", error)
        due.update(mail_failure=_describe(error))
        cache.set(PAUSED, True, SECONDS_PAUSED)
        return
    deadline = time.monotonic() + SECONDS_A_RUN
    try:
        for notice in notices:
            if time.monotonic() < deadline and _claim(notice):
                _send(notice, connection)
    finally:
        _close(connection)


def retry_now(*, actor: User) -> None:
    """Cut short the wait of every notice that failed, as when the server has been put right."""
    require_administrator(actor)
    outbox().exclude(mail_failure="").update(mail_due=timezone.now(), mail_attempts=0)
    cache.delete(PAUSED)
    queue_mail()


def _claim(notice: Notice) -> bool:
    """Book the next attempt first, so that a crash while sending only delays the notice."""
    wait = min(timedelta(minutes=2 << min(notice.mail_attempts, 10)), LONGEST_WAIT)
    unclaimed = Notice.objects.filter(pk=notice.pk, mail_due=notice.mail_due)
    return bool(
        unclaimed.update(mail_due=timezone.now() + wait, mail_attempts=F("mail_attempts") + 1)
    )


def _send(notice: Notice, connection: BaseEmailBackend) -> None:
    row = Notice.objects.filter(pk=notice.pk)
    letter = letter_for(notice)
    if letter is None:
        row.update(mail_due=None)
        return
    try:
        connection.send_messages([letter])
    except (OSError, ValueError) as error:
        logger.warning("Notice %s was not mailed, and will be tried again: %s", notice.pk, error)
        row.update(mail_failure=_describe(error))
        _close(connection)  # the server may have dropped it; the next letter opens its own
    else:
        row.update(mail_due=None, mail_failure="", mailed_at=timezone.now())


def _close(connection: BaseEmailBackend) -> None:
    with suppress(OSError):
        connection.close()


def _describe(error: Exception) -> str:
    return f"{type(error).__name__}: {error}".replace("\0", "")[:300]

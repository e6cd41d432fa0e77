"""The e-mail for a notice. It is plain text, written when it is sent."""

from urllib.parse import urlsplit

from django.conf import settings
from django.core.mail import EmailMessage
from django.template.loader import render_to_string

from accounts.models import Agency
from reviews.models import Notice
from reviews.notices.reminders import late_work

LONGEST_SUBJECT = 250
MOST_LATE_LISTED = 50


def letter_for(notice: Notice) -> EmailMessage | None:
    """None where the person may no longer see what it tells of, or nothing is late any more."""
    user, event = notice.user, notice.event
    if not (user.is_active and Notice.objects.visible_to(user).filter(pk=notice.pk).exists()):
        return None
    late = [] if event else list(late_work(user)[:MOST_LATE_LISTED])
    if not (event or late):
        return None
    subject = str(notice)
    if event and event.project:
        subject = f"{event.project.number} {event.submittal}: {subject}"
    context = {"notice": notice, "late": late, "site": settings.BASE_URL}
    # A copy sent again after a crash has the same id, so that mail programs show it once.
    message_id = f"<notice.{notice.pk}.{notice.at:%Y%m%d%H%M%S%f}@{_domain()}>"
    return EmailMessage(
        subject=_one_line(subject),
        body=render_to_string("notices/letter.txt", context | {"agency": Agency.current()}),
        to=[user.email],
        headers={"Message-ID": message_id, "Auto-Submitted": "auto-generated"},
    )


def _domain() -> str:
    return (urlsplit(settings.BASE_URL).hostname or "localhost").encode("idna").decode()


def _one_line(text: str) -> str:
    """No line break, and nothing that a mail program would decode as an encoded word."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    line = " ".join(printable.split()).replace("=?", "= ?")
    return line if len(line) <= LONGEST_SUBJECT else f"{line[: LONGEST_SUBJECT - 1]}…"

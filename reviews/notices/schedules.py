"""The worker's jobs for notices."""

from django_q.models import Schedule
from django_q.tasks import async_task

SEND_MAIL = "reviews.notices.outbox.send_mail"
MINUTES_BETWEEN = {SEND_MAIL: 1, "reviews.notices.reminders.remind": 60}


def queue_mail() -> None:
    """Have the outbox emptied now, not at the next minute."""
    async_task(SEND_MAIL, save=False)


def schedule_notices() -> None:
    """Call it before the worker starts. A repeat changes nothing."""
    for job, minutes in MINUTES_BETWEEN.items():
        if not Schedule.objects.filter(func=job).exists():
            Schedule.objects.create(
                name=job,
                func=job,
                schedule_type=Schedule.MINUTES,
                minutes=minutes,
                kwargs="q_options={'save': False}",
            )

"""The worker's standing jobs for notices."""

from django_q.models import Schedule

MINUTES_BETWEEN = {"reviews.notices.outbox.send_mail": 1, "reviews.notices.reminders.remind": 60}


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

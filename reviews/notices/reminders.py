"""The daily reminder of what is late."""

from django.db.models import Q, QuerySet
from django.utils import timezone

from accounts.models import Agency, User
from reviews.domain.register import LATE, register_entries
from reviews.models import Membership, Notice, RegisterEntry, Role

REMINDER_HOUR = 7


def late_work(user: User) -> QuerySet[RegisterEntry]:
    """What is overdue in the person's own hands, or on a project that they supervise."""
    theirs = Q(pk__in=[])
    for seat in Membership.objects.filter(user=user):
        held = Q(holder_role=seat.role) & (Q(holder=None) | Q(holder=user))
        theirs |= Q(project=seat.project_id) & (Q() if seat.role == Role.SUPERVISOR else held)
    return register_entries(user, LATE).filter(theirs)


def remind() -> None:
    """Runs every hour, so that a worker that was down at REMINDER_HOUR catches up."""
    now = timezone.localtime(timezone=Agency.current().zone)
    if now.hour < REMINDER_HOUR:
        return
    members = Membership.objects.active().exclude(role=Role.VIEWER).values("user")
    reminded = Notice.objects.filter(day=now.date()).values("user")
    for user in User.objects.filter(pk__in=members).exclude(pk__in=reminded):
        if late := late_work(user).count():
            Notice.objects.get_or_create(user=user, day=now.date(), defaults={"late": late})

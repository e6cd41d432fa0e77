"""Notices: what each person has been told, and the outbox of what is still to be mailed."""

from typing import Self

from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from reviews.models.history import Event


class NoticeQuerySet(models.QuerySet["Notice"]):
    def visible_to(self, user: User) -> Self:
        """A person who leaves a project loses its notices with it."""
        seen = Event.objects.visible_to(user).filter(pk=models.OuterRef("event"))
        return self.filter(models.Q(event=None) | models.Exists(seen), user=user)

    def unread(self) -> Self:
        return self.filter(read_at=None)

    def with_subjects(self) -> Self:
        return self.select_related("event__submittal", "event__project", "event__revision")


class Notice(models.Model):
    """Tells of an `event`, or is the reminder for `day` that `late` submittals were overdue.

    It is in the outbox while it has a `mail_due`, the time of the next attempt.
    """

    user = models.ForeignKey(User, models.PROTECT, related_name="+", db_index=False)
    event = models.ForeignKey(Event, models.PROTECT, null=True, related_name="+")
    day = models.DateField(null=True)
    late = models.PositiveIntegerField(default=0)
    at = models.DateTimeField(default=timezone.now)
    read_at = models.DateTimeField(null=True)
    mail_due = models.DateTimeField(null=True, default=timezone.now)
    mail_attempts = models.PositiveIntegerField(default=0)
    mail_failure = models.CharField(max_length=300, blank=True)
    mailed_at = models.DateTimeField(null=True)

    objects = NoticeQuerySet.as_manager()

    class Meta:
        ordering = ("-id",)
        constraints = (models.UniqueConstraint(fields=["user", "day"], name="one_reminder_a_day"),)
        indexes = (
            models.Index(fields=["user", "-id"], name="notices_of_a_person"),
            models.Index(fields=["user"], condition=models.Q(read_at=None), name="notices_unread"),
            models.Index(
                fields=["mail_due"], condition=models.Q(mail_due__isnull=False), name="outbox"
            ),
        )

    def __str__(self) -> str:
        if self.event:
            return str(self.event)
        return "1 submittal is late" if self.late == 1 else f"{self.late:,} submittals are late"

    @property
    def path(self) -> str:
        """The page on which to act."""
        if self.event and self.event.revision:
            page = reverse("submittal", args=[self.event.submittal_id])
            return f"{page}?revision={self.event.revision.number}"
        return f"{reverse('register')}?overdue=true&sort=due"

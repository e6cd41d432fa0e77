"""An agency's own criteria sets, and the record of what it has changed or confirmed in any set."""

from django.db import models
from django.utils import timezone

from accounts.models import User


class CriteriaSet(models.Model):
    """A built-in set, `base`, with the amendments filed under `name`."""

    name = models.SlugField(max_length=40, unique=True)
    title = models.CharField(max_length=200)
    base = models.CharField(max_length=40)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("name",)

    def __str__(self) -> str:
        return self.title


class Amendment(models.Model):
    """Rows are only ever added. The latest one for a rule says how it stands."""

    class Action(models.TextChoices):
        CHANGED = "changed"
        CONFIRMED = "confirmed"
        RESTORED = "restored"

    criteria = models.CharField(max_length=40, db_index=True)
    key = models.CharField(max_length=100)
    action = models.CharField(max_length=20, choices=Action)
    was = models.JSONField(null=True)
    value = models.JSONField(null=True)
    reason = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return f"{self.author_name} {self.action} {self.key} in {self.criteria}"

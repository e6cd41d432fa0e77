"""Append-only history. Each submittal has a hash chain, as has each project, and the agency."""

import hashlib
import json
from datetime import UTC
from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from reviews.models.choices import EventKind, Role, State
from reviews.models.decisions import Review
from reviews.models.projects import Project
from reviews.models.submittals import Revision, Submittal
from reviews.models.visibility import is_reviewer, sees_revision

SHARED = models.Q(internal=False) & (
    models.Q(review__isnull=True) | models.Q(review__decision__isnull=False)
)
# The next draft takes a discarded one's row, but none of its history.
KEPT = models.Q(pk__gt=models.F("revision__discarded_through"))


class EventQuerySet(models.QuerySet["Event"]):
    def visible_to(self, user: User) -> Self:
        """Submittals' events. The agency's and projects' own are for its administration pages."""
        return self.filter(KEPT, sees_revision(user), is_reviewer(user, "project") | SHARED)

    def shared(self) -> Self:
        """What everyone on the project may read, and so what a report may print."""
        return self.filter(KEPT, SHARED).exclude(revision__state=State.DRAFT)


class Event(models.Model):
    """`summary` is a sentence that follows the actor's name; `note` is what they wrote.

    An `internal` event stays with the reviewers. One with a `review` does until that is decided.
    `actor` is null for what Formcheck did by itself.
    """

    project = models.ForeignKey(Project, models.PROTECT, null=True, related_name="events")
    submittal = models.ForeignKey(Submittal, models.PROTECT, null=True, related_name="events")
    revision = models.ForeignKey(Revision, models.PROTECT, null=True, related_name="events")
    review = models.ForeignKey(Review, models.PROTECT, null=True, related_name="+")
    internal = models.BooleanField(default=False)
    kind = models.CharField(max_length=30, choices=EventKind)
    actor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    actor_name = models.CharField(max_length=254)
    actor_role = models.CharField(max_length=20, choices=Role, blank=True)
    summary = models.TextField()
    note = models.TextField(blank=True)
    data = models.JSONField(default=dict)
    at = models.DateTimeField(default=timezone.now)
    previous_hash = models.CharField(max_length=64, blank=True)
    hash = models.CharField(max_length=64)

    objects = EventQuerySet.as_manager()

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return f"{self.actor_name} {self.summary}"

    def computed_hash(self) -> str:
        """Stored history depends on this recipe: it can never change."""
        return digest(
            [
                self.previous_hash,
                [self.project_id, self.submittal_id, self.revision_id, self.review_id],
                [self.actor_id, self.actor_name, self.actor_role],
                [self.kind, self.internal, self.summary, self.note, self.data],
                self.at.astimezone(UTC).isoformat(timespec="microseconds"),
            ]
        )


class AgencyHistory(models.Model):
    """One row: the head of the chain of events that belong to no project."""

    history_head = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return "the agency"


def digest(content: object) -> str:
    """The SHA-256 of JSON in one fixed spelling."""
    spelled = json.dumps(content, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(spelled.encode()).hexdigest()

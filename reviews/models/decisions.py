"""The engineer's review and the supervisor's decision. Each keeps its signer's name as it was."""

from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from reviews.models.choices import ONCE_APPROVED, Answer, Outcome
from reviews.models.contents import RevisionDesign
from reviews.models.submittals import Revision
from reviews.models.visibility import is_reviewer, sees_revision


class ReviewQuerySet(models.QuerySet["Review"]):
    def visible_to(self, user: User) -> Self:
        decided = models.Q(decision__isnull=False)
        return self.filter(sees_revision(user), is_reviewer(user) | decided)

    def standing(self) -> Self:
        return self.filter(sent_back_at__isnull=True)

    def approvals(self) -> Self:
        """Decided as approved, whether in force, superseded or revoked."""
        return self.filter(decision__revision__state__in=ONCE_APPROVED)


class Review(models.Model):
    """A review that is sent back stays on record, and the engineer writes another."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="reviews")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    outcome = models.CharField(max_length=30, choices=Outcome)
    comment = models.TextField(blank=True)
    not_covered = models.TextField(blank=True, help_text="What the checks leave out.")
    created_at = models.DateTimeField(default=timezone.now)
    sent_back_at = models.DateTimeField(null=True)
    sent_back_reason = models.TextField(blank=True)

    objects = ReviewQuerySet.as_manager()

    class Meta:
        ordering = ("id",)
        constraints = (
            models.UniqueConstraint(
                fields=["revision"],
                condition=models.Q(sent_back_at__isnull=True),
                name="one_standing_review",
            ),
        )

    def __str__(self) -> str:
        return f"Review of {self.revision}"


class Disposition(models.Model):
    """The engineer's written answer to one exception, named as in `Joists/bending`."""

    review = models.ForeignKey(Review, models.PROTECT, related_name="dispositions")
    design = models.ForeignKey(RevisionDesign, models.PROTECT, related_name="dispositions")
    key = models.TextField()
    reason = models.TextField()

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.key


class ChecklistAnswer(models.Model):
    review = models.ForeignKey(Review, models.PROTECT, related_name="checklist")
    item = models.CharField(max_length=60)
    question = models.TextField()
    answer = models.CharField(max_length=20, choices=Answer)
    note = models.TextField(blank=True)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.question


class Decision(models.Model):
    """Seen by everyone who sees its revision."""

    revision = models.OneToOneField(Revision, models.PROTECT, related_name="decision")
    review = models.OneToOneField(Review, models.PROTECT, related_name="decision")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    outcome = models.CharField(max_length=30, choices=Outcome)
    comment = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Decision on {self.revision}"


class OutsideAcceptance(models.Model):
    """A railroad's or other party's acceptance of one revision, as the agency recorded it."""

    revision = models.OneToOneField(Revision, models.PROTECT, related_name="outside_acceptance")
    party = models.CharField(max_length=200)
    accepted_by = models.CharField(max_length=200)
    accepted_on = models.DateField()
    reference = models.TextField(blank=True)
    file = models.ForeignKey("reviews.StoredFile", models.PROTECT, null=True, related_name="+")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Acceptance by {self.party}"

"""A signer's written acknowledgment that today's results are worse than the frozen ones."""

from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from reviews.models.decisions import Review
from reviews.models.releases import Release
from reviews.models.submittals import Revision
from reviews.models.visibility import sees_revision


class AcknowledgmentQuerySet(models.QuerySet["Acknowledgment"]):
    def visible_to(self, user: User) -> Self:
        review_seen = models.Q(review=None) | models.Q(review__in=Review.objects.visible_to(user))
        return self.filter(sees_revision(user), review_seen)


class Acknowledgment(models.Model):
    """Given with a `review`, by its engineer or by the supervisor deciding it, or with a `release`.

    `findings` lists what was worse, each as reviews.domain.drift words it.
    """

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="acknowledgments")
    review = models.ForeignKey(Review, models.PROTECT, null=True, related_name="acknowledgments")
    release = models.ForeignKey(Release, models.PROTECT, null=True, related_name="acknowledgments")
    token = models.CharField(max_length=64)
    findings = models.JSONField()
    reason = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    created_at = models.DateTimeField(default=timezone.now)

    objects = AcknowledgmentQuerySet.as_manager()

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.reason

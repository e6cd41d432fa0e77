"""Conditions of approval, the evidence that they are met, and the agency's standard wording."""

from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from reviews.models.choices import HoldPoint, Party
from reviews.models.decisions import Review


class ConditionQuerySet(models.QuerySet["Condition"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(review__in=Review.objects.visible_to(user))

    def open(self) -> Self:
        return self.filter(closed_at__isnull=True)


class Condition(models.Model):
    """Belongs to a review, whether its engineer wrote it or the supervisor added it."""

    review = models.ForeignKey(Review, models.PROTECT, related_name="conditions")
    number = models.PositiveSmallIntegerField()
    text = models.TextField()
    owed_by = models.CharField(max_length=30, choices=Party)
    hold_point = models.CharField(max_length=30, choices=HoldPoint)
    from_checks = models.BooleanField(default=False, help_text="A passing result depends on it.")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    closed_at = models.DateTimeField(null=True)
    closed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    closed_by_name = models.CharField(max_length=254, blank=True)
    closing_note = models.TextField(blank=True)

    objects = ConditionQuerySet.as_manager()

    class Meta:
        ordering = ("review_id", "number")

    def __str__(self) -> str:
        return self.text

    @property
    def is_open(self) -> bool:
        return self.closed_at is None


class Evidence(models.Model):
    condition = models.ForeignKey(Condition, models.PROTECT, related_name="evidence")
    note = models.TextField(blank=True)
    photos = models.ManyToManyField("reviews.StoredFile", related_name="evidence")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.note


class StandardCondition(models.Model):
    """Wording that the agency has added to the built-in library."""

    text = models.TextField()
    owed_by = models.CharField(max_length=30, choices=Party, default=Party.CONTRACTOR)
    hold_point = models.CharField(max_length=30, choices=HoldPoint, default=HoldPoint.BEFORE_POUR)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.text

"""What happens at the site under an approved revision. Seen by everyone who sees the revision."""

from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from reviews.models.choices import InspectionStage, ReleaseKind
from reviews.models.submittals import Revision
from reviews.models.visibility import sees_revision


class Certification(models.Model):
    """The Responsible Engineer's word that the work was built to the approved revision."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="certifications")
    responsible_name = models.CharField(max_length=200)
    responsible_license = models.CharField(max_length=200)
    responsible_state = models.CharField(max_length=200)
    inspected_on = models.DateField()
    statement = models.TextField()
    note = models.TextField(blank=True)
    file = models.ForeignKey("reviews.StoredFile", models.PROTECT, null=True, related_name="+")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return f"Certification by {self.responsible_name}"


class Inspection(models.Model):
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="inspections")
    stage = models.CharField(max_length=20, choices=InspectionStage)
    inspector = models.CharField(max_length=254)
    inspected_on = models.DateField()
    satisfactory = models.BooleanField()
    note = models.TextField(blank=True)
    photos = models.ManyToManyField("reviews.StoredFile", related_name="inspections")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return f"Inspection by {self.inspector}"


class ReleaseQuerySet(models.QuerySet["Release"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(sees_revision(user))

    def standing(self) -> Self:
        return self.filter(suspended_at__isnull=True)


class Release(models.Model):
    """A suspended release never comes back: the engineer signs a new one.

    `inspection` is the one before the pour or, for removal, the follow-up.
    """

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="releases")
    kind = models.CharField(max_length=20, choices=ReleaseKind)
    certification = models.ForeignKey(Certification, models.PROTECT, related_name="+")
    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="+")
    pour_sequence = models.TextField(blank=True)
    note = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    created_at = models.DateTimeField(default=timezone.now)
    suspended_at = models.DateTimeField(null=True)
    suspended_reason = models.TextField(blank=True)

    objects = ReleaseQuerySet.as_manager()

    class Meta:
        ordering = ("id",)
        constraints = (
            models.UniqueConstraint(
                fields=["revision", "kind"],
                condition=models.Q(suspended_at__isnull=True),
                name="one_standing_release",
            ),
        )

    def __str__(self) -> str:
        return f"{self.get_kind_display()}, {self.revision}"

"""Pours, and the papers of each. Seen by everyone who sees the revision."""

from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from reviews.models.choices import InspectionStage, ReleaseKind
from reviews.models.submittals import Revision, Submittal
from reviews.models.visibility import sees_revision


class PourQuerySet(models.QuerySet["Pour"]):
    def visible_to(self, user: User) -> Self:
        seen = Revision.objects.visible_to(user).filter(submittal=models.OuterRef("submittal"))
        return self.filter(models.Exists(seen))

    def unfinished(self) -> Self:
        removals = Release.objects.standing().filter(kind=ReleaseKind.REMOVAL)
        removed = models.Exists(removals.filter(pour=models.OuterRef("pk")))
        return self.filter(~removed, canceled_at=None)


class Pour(models.Model):
    """One use of the work. It belongs to the submittal, so a planned pour outlasts a revision.

    `placed_at` is when a follow-up inspection first showed it poured, which spends its release.
    """

    submittal = models.ForeignKey(Submittal, models.PROTECT, related_name="pours")
    number = models.PositiveIntegerField()
    name = models.CharField("name or location", max_length=200, blank=True)
    date = models.DateField(null=True)
    is_planned = models.BooleanField(default=False, help_text="Or else opened by its first paper.")
    created_at = models.DateTimeField(default=timezone.now)
    placed_at = models.DateTimeField(null=True)
    canceled_at = models.DateTimeField(null=True)
    canceled_reason = models.TextField(blank=True)

    objects = PourQuerySet.as_manager()

    class Meta:
        ordering = ("number",)
        constraints = (
            models.UniqueConstraint(fields=["submittal", "number"], name="one_pour_a_number"),
        )

    def __str__(self) -> str:
        return f"Pour {self.number} ({self.name})" if self.name else f"Pour {self.number}"


class Certification(models.Model):
    """The Responsible Engineer's word that the work was built to the approved revision."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="certifications")
    pour = models.ForeignKey(Pour, models.PROTECT, related_name="certifications")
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
    pour = models.ForeignKey(Pour, models.PROTECT, related_name="inspections")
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

    `inspection` is the one before the pour or, for removal, the follow-up. `voids_papers` marks one
    that was withdrawn because the work had changed.
    """

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="releases")
    pour = models.ForeignKey(Pour, models.PROTECT, related_name="releases")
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
    voids_papers = models.BooleanField(default=False)

    objects = ReleaseQuerySet.as_manager()

    class Meta:
        ordering = ("id",)
        constraints = (
            models.UniqueConstraint(
                fields=["pour", "kind"],
                condition=models.Q(suspended_at__isnull=True),
                name="one_standing_release_a_pour",
            ),
        )

    def __str__(self) -> str:
        return f"{self.get_kind_display()}, {self.revision}"

    @property
    def is_spent(self) -> bool:
        return self.kind == ReleaseKind.POUR and self.pour.placed_at is not None

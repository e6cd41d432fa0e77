"""Hardware and proprietary products that the agency has approved."""

from typing import Self

from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone

from accounts.models import User


class ProductKind(models.TextChoices):
    TIE = "tie", "Form tie or bolt"
    HANGER = "hanger", "Hanger"
    COLLAR = "collar", "Friction collar"
    SHORE = "shore", "Shore or scaffold leg"
    COLUMN_FORM = "column_form", "Round column form"
    PANEL = "panel", "Wall panel"
    JOIST = "joist", "Bar joist"
    STAY_IN_PLACE = "stay_in_place", "Stay-in-place form"
    VOID_TUBE = "void_tube", "Void tube"
    OTHER = "other", "Other hardware"


class EvidenceKind(models.TextChoices):
    TEST = "test", "Test"
    CALCULATION = "calculation", "Certified calculation"
    LITERATURE = "literature", "Maker's literature"


class ApprovedProductQuerySet(models.QuerySet["ApprovedProduct"]):
    def in_force(self) -> Self:
        return self.filter(withdrawn_at=None)


class ApprovedProduct(models.Model):
    """An approval is never edited. To change a rating, withdraw it and approve the product anew.

    It has one rating: `safe_load` in lb, `safe_pressure` in psf or `safe_line_load` in plf.
    `rated_span` is in inches. `document` is the path of the evidence in the file store.
    """

    name = models.CharField(max_length=100)
    kind = models.CharField(max_length=20, choices=ProductKind)
    maker = models.CharField(max_length=200, blank=True)
    safe_load = models.FloatField(null=True)
    safe_pressure = models.FloatField(null=True)
    safe_line_load = models.FloatField(null=True)
    rated_span = models.FloatField(null=True)
    both_sides = models.BooleanField(default=False)
    evidence_kind = models.CharField(max_length=20, choices=EvidenceKind)
    evidence = models.TextField()
    document = models.CharField(max_length=100, blank=True)
    approved_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    approved_by_name = models.CharField(max_length=254)
    approved_at = models.DateTimeField(default=timezone.now)
    withdrawn_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    withdrawn_by_name = models.CharField(max_length=254, blank=True)
    withdrawn_at = models.DateTimeField(null=True)
    withdrawn_reason = models.TextField(blank=True)

    objects = ApprovedProductQuerySet.as_manager()

    class Meta:
        ordering = ("name", "-id")
        constraints = (
            models.UniqueConstraint(
                Lower("name"), condition=models.Q(withdrawn_at=None), name="one_approval_a_name"
            ),
        )

    def __str__(self) -> str:
        return self.name

    @property
    def rating(self) -> str:
        """`6,000 lb for both sides`, `1,000 psf on spans up to 24 in`."""
        ratings = {"lb": self.safe_load, "psf": self.safe_pressure, "plf": self.safe_line_load}
        words = [f"{value:,.7g} {unit}" for unit, value in ratings.items() if value]
        if self.both_sides:
            words.append("for both sides")
        if self.rated_span:
            words.append(f"on spans up to {self.rated_span:.5g} in")
        return " ".join(words)

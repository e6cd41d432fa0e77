from datetime import date
from zoneinfo import ZoneInfo

from django.db import models

from formcheck.limits import MAX_DISCLAIMER_LENGTH, MAX_NAME_LENGTH

UNNAMED = "Bridge Office"
OUTCOMES = ("approved", "approved_with_conditions", "returned")
DISCLAIMER = (
    "Approval covers the type of construction shown, on the conditions noted. It does not relieve "
    "the contractor of responsibility for the design, its construction or the result, and it is "
    "not a release to pour."
)


class Agency(models.Model):
    """The owner that runs this instance: one row, which exists once it is first changed."""

    name = models.CharField(max_length=MAX_NAME_LENGTH, default=UNNAMED)
    logo = models.FileField(upload_to="agency", blank=True)
    time_zone = models.CharField(max_length=64, default="America/Chicago")
    holidays = models.JSONField(default=list, blank=True)
    approved_label = models.CharField(max_length=60, default="Approved")
    approved_with_conditions_label = models.CharField(
        max_length=60, default="Approved with conditions"
    )
    returned_label = models.CharField(max_length=60, default="Returned")
    disclaimer = models.TextField(max_length=MAX_DISCLAIMER_LENGTH, default=DISCLAIMER)
    require_totp = models.BooleanField("authenticator app requirement", default=False)

    class Meta:
        constraints = (models.CheckConstraint(condition=models.Q(id=1), name="one_agency"),)

    def __str__(self) -> str:
        return self.name

    @classmethod
    def current(cls) -> "Agency":
        return cls.objects.first() or cls(id=1)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def holiday_dates(self) -> frozenset[date]:
        return frozenset(map(date.fromisoformat, self.holidays))

    @property
    def outcome_labels(self) -> dict[str, str]:
        """The agency's own word for each outcome of a review."""
        return {outcome: getattr(self, f"{outcome}_label") for outcome in OUTCOMES}

    @property
    def is_named(self) -> bool:
        return self.name != UNNAMED

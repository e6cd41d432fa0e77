"""The register's rows, kept ready so that listing costs the same at any size."""

from typing import Self

from django.db import models

from accounts.models import User
from reviews.models.choices import FieldStatus, Role, State
from reviews.models.projects import Membership, Project
from reviews.models.submittals import Revision, Submittal

AGENCY = 0


class RegisterEntryQuerySet(models.QuerySet["RegisterEntry"]):
    def visible_to(self, user: User) -> Self:
        seen = models.Q(pk__in=[])
        for seat in Membership.objects.active().filter(user=user):
            audience = user.firm_id if seat.role == Role.CONTRACTOR else AGENCY
            seen |= models.Q(project=seat.project_id, audience=audience)
        return self.filter(seen)


class RegisterEntry(models.Model):
    """One submittal as one side sees it: `audience` is the firm's id, or AGENCY.

    The agency's row is made from the latest revision that is not a draft, so that no column, sort
    or search gives a draft away. No column holds anything from a review before it is decided.
    """

    submittal = models.ForeignKey(Submittal, models.PROTECT, related_name="entries", db_index=False)
    audience = models.BigIntegerField()
    project = models.ForeignKey(Project, models.PROTECT, related_name="+", db_index=False)
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+", db_index=False)
    revision_number = models.PositiveIntegerField()
    in_force_number = models.PositiveIntegerField(null=True)
    state = models.CharField(max_length=30, choices=State)
    holder_role = models.CharField(max_length=20, choices=Role, blank=True)
    holder = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    since = models.DateTimeField()
    due = models.DateField(null=True)
    status = models.CharField(max_length=20, blank=True)
    ratio = models.FloatField(null=True)
    field_status = models.CharField(max_length=30, choices=FieldStatus, blank=True)
    number_key = models.CharField(max_length=200)
    title_key = models.CharField(max_length=200)
    words = models.TextField()

    objects = RegisterEntryQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["submittal", "audience"], name="one_entry_a_side"),
        )

    def __str__(self) -> str:
        return str(self.submittal)

    @property
    def holder_name(self) -> str:
        """The person, the firm or the role that must act next; empty when nobody must."""
        if self.holder:
            return self.holder.name
        if self.holder_role == Role.CONTRACTOR and self.submittal.firm:
            return self.submittal.firm.name
        return self.get_holder_role_display()

"""The register's rows, kept ready so that listing costs the same at any size."""

from collections import defaultdict
from typing import Self

from django.db import models

from accounts.models import User
from reviews.models.choices import FieldStatus, Role, State
from reviews.models.projects import Membership, Project
from reviews.models.submittals import Revision, Submittal
from reviews.models.visibility import is_own_work

AGENCY = 0


class RegisterEntryQuerySet(models.QuerySet["RegisterEntry"]):
    def visible_to(self, user: User, *, waiting: bool = False) -> Self:
        """With `waiting`, only what the user must act on.

        Projects are named outright, not by a subquery, so that the planner can choose an index.
        """
        groups: dict[tuple[int | None, str], list[int]] = defaultdict(list)
        seats = Membership.objects.active().filter(user=user)
        for project, role, acts_for in seats.values_list("project", "role", "acts_for"):
            audience = (acts_for or user.firm_id) if role == Role.CONTRACTOR else AGENCY
            groups[audience, role if waiting else ""].append(project)
        seen = models.Q(pk__in=[])
        for (audience, role), projects in groups.items():
            group = models.Q(audience=audience, project__in=projects)
            seen |= group & models.Q(holder_role=role) if role else group
        if waiting:
            seen &= models.Q(holder=None) | models.Q(holder=user)
            if user.firm_id:
                seen &= ~(models.Q(audience=AGENCY) & is_own_work(user, "submittal__"))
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
        # One for each order in which the register is read. PostgreSQL has more: see tuning.py.
        indexes = tuple(
            models.Index(fields=["audience", *columns, "id"], name=f"register_by_{name}")
            for name, columns in {
                "project": ("project", "since"),
                "since": ("since",),
                "due": ("due",),
                "number": ("number_key",),
                "title": ("title_key",),
                "state": ("state", "since"),
                "ratio": ("ratio",),
                "holder_due": ("holder_role", "due"),
                "holder_since": ("holder_role", "since"),
            }.items()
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

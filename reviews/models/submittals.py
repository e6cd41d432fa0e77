"""A submittal and its revisions."""

from typing import TYPE_CHECKING, Literal, Self

from django.db import models
from django.utils import timezone

from accounts.models import Firm, User
from reviews.models.choices import APPROVALS, State
from reviews.models.projects import Project
from reviews.models.visibility import sees_revision

if TYPE_CHECKING:
    from reviews.models.decisions import Review


class SubmittalQuerySet(models.QuerySet["Submittal"]):
    def visible_to(self, user: User) -> Self:
        seen = Revision.objects.visible_to(user).filter(submittal=models.OuterRef("pk"))
        return self.filter(models.Exists(seen))


class Submittal(models.Model):
    """`engineer` and `supervisor` say whose work it is; unassigned, it waits for all in the role.

    Only an imported record may lack a firm.
    """

    project = models.ForeignKey(Project, models.PROTECT, related_name="submittals")
    number = models.CharField(max_length=40)
    title = models.CharField(max_length=200)
    description = models.TextField(blank=True)
    spec_section = models.CharField("specification section", max_length=100, blank=True)
    needed_on = models.DateField("needed on site", null=True, blank=True)
    firm = models.ForeignKey(Firm, models.PROTECT, null=True, related_name="submittals")
    engineer = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    supervisor = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    in_force = models.OneToOneField("Revision", models.PROTECT, null=True, related_name="+")
    outside_status = models.CharField(max_length=200, blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    # The hash of the newest history row, so that a chain cut short is noticed.
    history_head = models.CharField(max_length=64, blank=True, editable=False)
    # Set by a migration, and cleared by reviews.domain.upgrades once the tables are all in place.
    upgrade_due = models.BooleanField(default=False, db_default=False, editable=False)

    objects = SubmittalQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["project", "number"], name="one_submittal_a_number"),
        )

    def __str__(self) -> str:
        return f"{self.number} {self.title}"


class RevisionQuerySet(models.QuerySet["Revision"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(sees_revision(user, ""))

    def decided(self) -> Self:
        return self.filter(decision__isnull=False)


class Revision(models.Model):
    """The contractor's revisions count from 1. Number 0 is the agency's request, or an import.

    Once it leaves `draft`, only `state`, `since` and `due` can change. A `discarded` draft is empty
    and seen by nobody; the next draft takes its row, so that the numbers have no gap.
    """

    submittal = models.ForeignKey(Submittal, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    state = models.CharField(max_length=30, choices=State)
    since = models.DateTimeField(default=timezone.now)
    due = models.DateField(null=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    submitted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    submitted_by_name = models.CharField(max_length=254, blank=True)
    submitted_at = models.DateTimeField(null=True)
    comment = models.TextField(blank=True)
    responsible_name = models.CharField(max_length=200, blank=True)
    responsible_license = models.CharField(max_length=200, blank=True)
    responsible_state = models.CharField(max_length=200, blank=True)
    pour_sequence = models.TextField(blank=True)
    # The worst status and the governing ratio of its designs; blank and null with no design.
    status = models.CharField(max_length=20, blank=True)
    ratio = models.FloatField(null=True)
    discarded = models.BooleanField(default=False, db_default=False)
    # The id of the last history row that belongs to a discarded draft.
    discarded_through = models.BigIntegerField(default=0, db_default=0)

    objects = RevisionQuerySet.as_manager()

    class Meta:
        ordering = ("number",)
        constraints = (
            models.UniqueConstraint(fields=["submittal", "number"], name="one_revision_a_number"),
        )

    def __str__(self) -> str:
        return f"{self.submittal.number} revision {self.number}"

    @property
    def is_draft(self) -> bool:
        return self.state == State.DRAFT

    @property
    def is_in_force(self) -> bool:
        return self.submittal.in_force_id == self.pk

    @property
    def standing(self) -> Literal["in_force", "superseded", "revoked", "not_approved"]:
        if self.state in APPROVALS:
            return "in_force" if self.is_in_force else "superseded"
        return "revoked" if self.state == State.REVOKED else "not_approved"

    @property
    def review(self) -> "Review | None":
        """The review that stands, whoever asks. To show one to a person, use `review_for`."""
        return self.reviews.standing().first()

    def review_for(self, user: User) -> "Review | None":
        return self.reviews.visible_to(user).standing().first()

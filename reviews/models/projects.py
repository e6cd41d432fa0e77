"""Projects, and the role that each person holds on one."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Self

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models.expressions import RawSQL

from accounts.models import Firm, User
from reviews.models.choices import Role

REVIEW_PERIOD = [MinValueValidator(1), MaxValueValidator(365)]


class ProjectQuerySet(models.QuerySet["Project"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(pk__in=projects_of(user, Role))


class Project(models.Model):
    number = models.CharField("project number", max_length=40, unique=True)
    name = models.CharField(max_length=200)
    criteria = models.CharField("criteria set", max_length=100, default="mndot")
    review_days = models.PositiveSmallIntegerField(
        "days for a first review", default=14, validators=REVIEW_PERIOD
    )
    resubmittal_days = models.PositiveSmallIntegerField(
        "days for a resubmittal", default=7, validators=REVIEW_PERIOD
    )
    working_days = models.BooleanField(
        "count working days only",
        default=False,
        help_text="Leaves out weekends and the agency's holidays.",
    )
    outside_party = models.CharField(
        "outside acceptance by",
        max_length=200,
        blank=True,
        help_text="A railroad or other party whose acceptance must be recorded before approval.",
    )
    engineers_return = models.BooleanField(
        "engineers may return directly",
        default=False,
        help_text="An engineer's return goes to the contractor without a supervisor's decision.",
    )
    last_number = models.PositiveIntegerField(default=0, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)
    history_head = models.CharField(max_length=64, blank=True, editable=False)

    objects = ProjectQuerySet.as_manager()

    class Meta:
        ordering = ("number",)

    def __str__(self) -> str:
        return f"{self.number} {self.name}"

    def role_of(self, user: User) -> Role | None:
        role = self.memberships.active().filter(user=user).values_list("role", flat=True).first()
        return Role(role) if role else None

    def people(self, *roles: Role) -> models.QuerySet[User]:
        """The active people who hold any of `roles`."""
        holders = self.memberships.active().filter(role__in=roles)
        return User.objects.filter(pk__in=holders.values("user")).order_by("name")


class MembershipQuerySet(models.QuerySet["Membership"]):
    def active(self) -> Self:
        return self.filter(user__is_active=True)

    def of_firm(self, firm_id: int | None) -> Self:
        """The contractors' seats on that firm's submittals."""
        own_staff = models.Q(acts_for=None, user__firm=firm_id)
        seats = self.filter(models.Q(acts_for=firm_id) | own_staff, role=Role.CONTRACTOR)
        return seats if firm_id else self.none()


class Membership(models.Model):
    """A person holds one role on a project.

    A contractor's outside engineer holds the contractor's role, and `acts_for` that firm.
    """

    project = models.ForeignKey(Project, models.PROTECT, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role)
    acts_for = models.ForeignKey(Firm, models.PROTECT, null=True, blank=True, related_name="+")

    objects = MembershipQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["project", "user"], name="one_role_on_a_project"),
        )

    def __str__(self) -> str:
        return f"{self.user} as {self.title}"

    @property
    def title(self) -> str:
        return f"Outside engineer for {self.acts_for}" if self.acts_for else self.get_role_display()

    @property
    def contractor_firm(self) -> Firm | None:
        """The firm on whose submittals a contractor's seat works."""
        return (self.acts_for or self.user.firm) if self.role == Role.CONTRACTOR else None


def projects_of(user: User, roles: Iterable[Role]) -> RawSQL:
    """A subquery for the projects on which `user` holds one of `roles`."""
    return RawSQL(*_projects_sql(user.pk, tuple(roles)))


@lru_cache(maxsize=4096)
def _projects_sql(user_id: int, roles: tuple[Role, ...]) -> tuple[str, tuple[object, ...]]:
    """A page uses this a dozen times. Its text is kept, never its answer."""
    held = Membership.objects.active().filter(user=user_id, role__in=roles)
    return held.values("project").query.sql_with_params()


def staff_projects_of(user: User) -> RawSQL:
    """A subquery for the projects on which `user` is a contractor for their own firm."""
    return RawSQL(*_contractors_sql(user.pk, outside=False))


def outside_work_of(user: User) -> RawSQL:
    """A subquery for the submittals on which `user` is the contractor's outside engineer."""
    return RawSQL(*_contractors_sql(user.pk, outside=True))


@lru_cache(maxsize=4096)
def _contractors_sql(user_id: int, *, outside: bool) -> tuple[str, tuple[object, ...]]:
    seats = Membership.objects.active().filter(user=user_id, role=Role.CONTRACTOR)
    if not outside:
        return seats.filter(acts_for=None).values("project").query.sql_with_params()
    served = seats.filter(project__submittals__firm=models.F("acts_for"))
    return served.values("project__submittals").query.sql_with_params()

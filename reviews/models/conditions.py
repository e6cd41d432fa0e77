"""Conditions of approval, the evidence that they are met, and the agency's standard wording."""

from collections.abc import Iterable
from functools import cached_property
from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from calcs.condition_limits import Limits
from reviews.models.choices import HoldPoint, Party
from reviews.models.decisions import Review
from reviews.models.releases import Pour
from reviews.models.submittals import Revision


class Closable(models.Model):
    """Reopening empties these columns. The history keeps what they held."""

    closed_at = models.DateTimeField(null=True)
    closed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    closed_by_name = models.CharField(max_length=254, blank=True)
    closing_note = models.TextField(blank=True)

    class Meta:
        abstract = True


class ConditionQuerySet(models.QuerySet["Condition"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(review__in=Review.objects.visible_to(user))

    def open(self) -> Self:
        return self.filter(_is_open())

    def unanswered(self, approvals: "models.QuerySet[Review]") -> Self:
        """Those of these approvals that none of them has carried over or dropped."""
        carried = Condition.objects.filter(review__in=approvals).exclude(carried_from=None)
        dropped = DroppedCondition.objects.filter(review__in=approvals)
        written = self.filter(review__in=approvals).exclude(pk__in=carried.values("carried_from"))
        return written.exclude(pk__in=dropped.values("condition"))

    def left_open(self, submittal_ids: Iterable[int]) -> Self:
        """Open on a superseded approval, with nothing in their place.

        One was reopened after the next approval, or left behind by release 1.0.0.
        """
        approvals = Review.objects.approvals().filter(revision__submittal__in=submittal_ids)
        return self.unanswered(approvals).filter(
            review__revision__number__lt=models.F("review__revision__submittal__in_force__number"),
            every_pour=False,
            closed_at=None,
        )

    def left_behind(self, approval: Revision) -> Self:
        """Those that release 1.0.0 left open when it made this approval, even if since closed."""
        approvals = Review.objects.approvals().filter(revision__submittal=approval.submittal_id)
        closed_since = models.Q(closed_at__gt=approval.decision.created_at)
        earlier = self.unanswered(approvals).filter(review__revision__number__lt=approval.number)
        return earlier.filter(models.Q(closed_at=None) | closed_since)

    def with_openness(self) -> Self:
        """Saves `is_open` a query for each condition that is due at every pour."""
        return self.annotate(_open=models.ExpressionWrapper(_is_open(), models.BooleanField()))


def _pours_under(
    revision: int | models.OuterRef, submittal: int | models.OuterRef
) -> models.QuerySet[Pour]:
    concerned = models.Q(placed_at=None) | models.Q(releases__revision=revision)
    return Pour.objects.filter(concerned, models.Q(submittal=submittal), canceled_at=None)


def _is_open() -> models.Q:
    """One due at every pour is open until it is closed for all the pours that there are."""
    outer = models.OuterRef
    closures = PourClosure.objects.exclude(closed_at=None)
    closed_for_pour = closures.filter(condition=outer(outer("pk")), pour=outer("pk"))
    pours = _pours_under(outer("review__revision"), outer("review__revision__submittal"))
    waiting = pours.filter(~models.Exists(closed_for_pour))
    recurs = ~models.Exists(closures.filter(condition=outer("pk"))) | models.Exists(waiting)
    return models.Q(every_pour=False, closed_at=None) | models.Q(recurs, every_pour=True)


class Condition(Closable):
    """Belongs to a review, whether its engineer wrote it or the supervisor added it.

    One that is due at `every_pour` is never closed itself: it has a PourClosure for each. The
    `added_` figures came after the decision, and can only tighten it.
    """

    review = models.ForeignKey(Review, models.PROTECT, related_name="conditions")
    number = models.PositiveSmallIntegerField()
    text = models.TextField()
    owed_by = models.CharField(max_length=30, choices=Party)
    hold_point = models.CharField(max_length=30, choices=HoldPoint)
    every_pour = models.BooleanField(default=False)
    max_rate = models.FloatField(null=True, help_text="In ft/hr.")
    min_temperature = models.FloatField(null=True, help_text="Of the concrete, in °F.")
    mix = models.CharField(max_length=200, blank=True)
    figures_only = models.BooleanField(default=False, help_text="No limit is read from its words.")
    added_max_rate = models.FloatField(null=True)
    added_min_temperature = models.FloatField(null=True)
    added_mix = models.TextField(blank=True)
    checks = models.JSONField(default=list, help_text="The design and key of each that it answers.")
    from_checks = models.BooleanField(default=False, help_text="A passing result depends on it.")
    carried_from = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)

    objects = ConditionQuerySet.as_manager()

    class Meta:
        ordering = ("review_id", "number")

    def __str__(self) -> str:
        return self.text

    @property
    def is_open(self) -> bool:
        if not self.every_pour:
            return self.closed_at is None
        if (known := getattr(self, "_open", None)) is not None:
            return bool(known)
        closed = [each.pour_id for each in self.closures.all() if each.closed_at]
        if not closed:
            return True
        revision = self.review.revision
        return _pours_under(revision.pk, revision.submittal_id).exclude(pk__in=closed).exists()

    @cached_property
    def limits(self) -> Limits:
        """What binds during a pour, closed or not."""
        return self.limits_as_decided.tightened(self.added_figures)

    @property
    def limits_as_decided(self) -> Limits:
        """Figures in the words count too."""
        return self.figures if self.figures_only else self.figures.with_words(self.text)

    @property
    def figures(self) -> Limits:
        return Limits(self.max_rate, self.min_temperature, self.mix)

    @property
    def added_figures(self) -> Limits:
        return Limits(self.added_max_rate, self.added_min_temperature, self.added_mix)

    def name_on(self, revision: Revision) -> str:
        """As a page about `revision` calls it."""
        own = self.review.revision
        return f"condition {self.number}" + (
            "" if own == revision else f" of revision {own.number}"
        )

    def closing_for(self, pour: Pour | None) -> Closable | None:
        """Who closed it for this pour, when and why; None while it is open."""
        rows: list[Closable] = [self]
        if self.every_pour:
            rows = [each for each in self.closures.all() if pour and each.pour_id == pour.pk]
        return next((row for row in rows if row.closed_at), None)


class PourClosure(Closable):
    condition = models.ForeignKey(Condition, models.PROTECT, related_name="closures")
    pour = models.ForeignKey(Pour, models.PROTECT, related_name="closures")

    class Meta:
        ordering = ("id",)
        constraints = (
            models.UniqueConstraint(fields=["condition", "pour"], name="one_closure_a_pour"),
        )

    def __str__(self) -> str:
        return f"Condition {self.condition.number}, {self.pour}"


class DroppedCondition(models.Model):
    """A condition of the earlier approval that this review does not carry over."""

    review = models.ForeignKey(Review, models.PROTECT, related_name="dropped")
    condition = models.ForeignKey(Condition, models.PROTECT, related_name="+")
    reason = models.TextField()

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.reason


class Evidence(models.Model):
    condition = models.ForeignKey(Condition, models.PROTECT, related_name="evidence")
    pour = models.ForeignKey(Pour, models.PROTECT, null=True, related_name="evidence")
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
    every_pour = models.BooleanField(default=False)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.text

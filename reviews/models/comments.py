"""Comments on a revision, a member, a check or a spot on a plan page, and replies to them."""

from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from reviews.models.choices import Role
from reviews.models.contents import Attachment, RevisionDesign
from reviews.models.submittals import Revision
from reviews.models.visibility import is_reviewer, sees_revision


class CommentQuerySet(models.QuerySet["Comment"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(sees_revision(user), is_reviewer(user) | models.Q(internal=False))


class Comment(models.Model):
    """`x` and `y` run from 0 to 1, from the top left of the page as shown. Pages count from 1."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="comments")
    parent = models.ForeignKey("self", models.PROTECT, null=True, related_name="replies")
    text = models.TextField()
    internal = models.BooleanField(default=False)
    design = models.ForeignKey(RevisionDesign, models.PROTECT, null=True, related_name="comments")
    member = models.TextField(blank=True)
    check_name = models.TextField(blank=True)
    attachment = models.ForeignKey(Attachment, models.PROTECT, null=True, related_name="comments")
    page = models.PositiveIntegerField(null=True)
    x = models.FloatField(null=True)
    y = models.FloatField(null=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=254)
    author_role = models.CharField(max_length=20, choices=Role)
    created_at = models.DateTimeField(default=timezone.now)

    objects = CommentQuerySet.as_manager()

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.text

    @property
    def subject(self) -> str:
        """What the comment points at, in words; empty for the submittal as a whole."""
        if self.attachment:
            return f"{self.attachment}, page {self.page}"
        if self.design:
            parts = (self.design.title, self.member, self.check_name.replace("_", " "))
            return ", ".join(part for part in parts if part)
        return ""

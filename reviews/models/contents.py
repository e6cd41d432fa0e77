"""What a revision holds: designs and files."""

import uuid
from functools import cached_property
from typing import Self

from django.db import models
from django.utils import dateformat, timezone

from accounts.models import User
from calcs.models import Design
from reviews.models.choices import FileRole
from reviews.models.submittals import Revision
from reviews.models.visibility import sees_revision


class RevisionDesignQuerySet(models.QuerySet["RevisionDesign"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(sees_revision(user))


class RevisionDesign(models.Model):
    """Puts a design in a revision, under the design's own id.

    `lineage` stays the same as the design is carried into later revisions.
    """

    design = models.OneToOneField(Design, models.PROTECT, primary_key=True, related_name="entry")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="designs")
    lineage = models.UUIDField(default=uuid.uuid4, db_index=True)

    objects = RevisionDesignQuerySet.as_manager()

    class Meta:
        ordering = ("design_id",)

    def __str__(self) -> str:
        return self.title

    @property
    def title(self) -> str:
        return str(self.design)


class AttachmentQuerySet(models.QuerySet["Attachment"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(sees_revision(user))


class Attachment(models.Model):
    """Puts a stored file in a revision. Revisions that carry a file over share its bytes."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="attachments")
    file = models.ForeignKey("reviews.StoredFile", models.PROTECT, related_name="attachments")
    role = models.CharField(max_length=20, choices=FileRole)

    objects = AttachmentQuerySet.as_manager()

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.file.name

    @cached_property
    def label(self) -> str:
        """Its name, with when it came and the start of its hash if the revision has a namesake."""
        others = self.revision.attachments.exclude(pk=self.pk)
        if not others.filter(file__name__iexact=self.file.name).exists():
            return self.file.name
        uploaded = dateformat.format(timezone.localtime(self.file.created_at), "M j, Y, g:i A")
        return f"{self.file.name} (uploaded {uploaded}, {self.file.sha256[:8]})"

"""What a revision holds: designs and files."""

import uuid
from typing import Self

from django.db import models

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

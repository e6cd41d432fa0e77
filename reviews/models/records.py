"""Stored files, the sealed PDFs made from decisions, and the certificates that seal them."""

import secrets
from datetime import timedelta
from typing import Any, Self

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import models
from django.utils import timezone

from accounts.models import User
from reviews.models.visibility import sees_revision

# Crockford's alphabet, which leaves out the letters that are misread on paper.
CODE_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
USUAL_WAIT = timedelta(minutes=2)


def new_code() -> str:
    return "-".join("".join(secrets.choice(CODE_ALPHABET) for _ in range(4)) for _ in range(4))


class StoredFile(models.Model):
    """Never changed once written, so revisions may share one. Refer to it with PROTECT."""

    name = models.CharField(max_length=255)
    content_type = models.CharField(max_length=40)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64, db_index=True)
    path = models.CharField(max_length=100, unique=True)
    page_sizes = models.JSONField(default=list, help_text="Width and height in points, as shown.")
    signatures = models.JSONField(default=list, help_text="Signer, issuer, time and state of each.")
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name

    @property
    def page_count(self) -> int:
        return len(self.page_sizes)

    def open(self) -> "File[Any]":
        return default_storage.open(self.path, "rb")


class SealCertificate(models.Model):
    """The newest seals new records. Its private key is in the keys folder, under `key_name`."""

    chain = models.TextField(help_text="PEM: the agency's certificate, then its issuers.")
    key_name = models.CharField(max_length=80)
    fingerprint = models.CharField(max_length=64, unique=True)
    subject = models.TextField()
    issuer = models.TextField()
    expires_at = models.DateTimeField()
    timestamp_url = models.URLField(max_length=500, blank=True)
    installed_at = models.DateTimeField(default=timezone.now)
    installed_by = models.CharField(max_length=254, blank=True)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.subject

    @property
    def self_signed(self) -> bool:
        return self.subject == self.issuer

    @property
    def expired(self) -> bool:
        return self.expires_at <= timezone.now()


class SealedRecordQuerySet(models.QuerySet["SealedRecord"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(sees_revision(user))


class SealedRecord(models.Model):
    """A PDF that the worker makes once. The row exists from the moment that it is owed."""

    class Kind(models.TextChoices):
        REPORT = "report", "Report"
        SHORT_REPORT = "short_report", "Short report"
        RELEASE = "release", "Release record"

    class State(models.TextChoices):
        WAITING = "waiting"
        READY = "ready"
        FAILED = "failed"

    kind = models.CharField(max_length=20, choices=Kind)
    revision = models.ForeignKey("reviews.Revision", models.PROTECT, related_name="records")
    release = models.OneToOneField(
        "reviews.Release", models.PROTECT, null=True, blank=True, related_name="record"
    )
    code = models.CharField(max_length=19, unique=True, default=new_code)
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    attempts = models.PositiveSmallIntegerField(default=0)
    failure = models.TextField(blank=True)
    queued_at = models.DateTimeField(default=timezone.now)
    sealed_at = models.DateTimeField(null=True, blank=True)
    file = models.OneToOneField(
        StoredFile, models.PROTECT, null=True, blank=True, related_name="record"
    )
    certificate = models.ForeignKey(
        SealCertificate, models.PROTECT, null=True, blank=True, related_name="records"
    )

    objects = SealedRecordQuerySet.as_manager()

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(
                fields=("revision", "kind"),
                condition=models.Q(release=None),
                name="one_report_a_revision",
            ),
            models.CheckConstraint(
                condition=models.Q(state="ready", file__isnull=False)
                | (~models.Q(state="ready") & models.Q(file=None)),
                name="ready_record_has_a_file",
            ),
        )

    def __str__(self) -> str:
        return f"{self.get_kind_display()} {self.code}"

    @property
    def is_overdue(self) -> bool:
        """Still not begun, long after it was asked for."""
        return not self.attempts and timezone.now() - self.queued_at > USUAL_WAIT


class CountersignatureQuerySet(models.QuerySet["Countersignature"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(sees_revision(user, "record__revision__"))


class Countersignature(models.Model):
    """A copy of a sealed record to which personal signatures, and nothing else, were added."""

    record = models.ForeignKey(SealedRecord, models.PROTECT, related_name="countersignatures")
    file = models.OneToOneField(StoredFile, models.PROTECT, related_name="countersignature")
    uploaded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    signers = models.JSONField(help_text="The names in the personal certificates.")

    objects = CountersignatureQuerySet.as_manager()

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.record}, countersigned"

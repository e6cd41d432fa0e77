"""A design, its members and its result.

Every way of writing to either model goes through `rechecking`, so a stored result always belongs
to the stored input. `Design.store` alone writes a result.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, ClassVar, TypeVar

from django.db import models, transaction
from django.utils import timezone

from calcs.checking import check_document
from calcs.engine.result import Result
from calcs.models.verbatim import VerbatimJSONField
from formcheck.errors import WrongStateError

Row = TypeVar("Row", bound=models.Model)
Deleted = tuple[int, dict[str, int]]
TITLE_LENGTH = 200


class EditConflictError(WrongStateError):
    """The design has been saved since the version that the caller started from."""


def plain(model: type[Row]) -> models.QuerySet[Row]:
    """Rows that can be written without a check, for the code that runs the check itself."""
    return models.QuerySet(model)


def claim(design_id: int, version: int | None = None) -> None:
    """Take the next version by a conditional update, which also locks the row until the commit."""
    row = plain(Design).filter(pk=design_id)
    expected = row if version is None else row.filter(version=version)
    if expected.filter(frozen=False).update(version=models.F("version") + 1):
        return
    if row.filter(frozen=False).exists():
        raise EditConflictError("Someone else has saved this design since you opened it.")
    if row.exists():
        raise WrongStateError("This design has been submitted and can no longer be changed.")
    raise WrongStateError("This design has been removed.")


@contextmanager
def rechecking(design_ids: Iterable[int], version: int | None = None) -> Iterator[None]:
    """Lock these designs, let the caller write, then check whatever is stored."""
    with transaction.atomic():
        ids = sorted(set(design_ids))  # one order of locking, so two writers cannot deadlock
        for design_id in ids:
            claim(design_id, version)
        yield
        for design in plain(Design).filter(pk__in=ids):
            design.store(check_document(design.document, criteria=design.criteria))


class DesignQuerySet(models.QuerySet["Design"]):
    def update(self, **changes: object) -> int:
        with rechecking(ids := list(self.values_list("pk", flat=True))):
            return plain(Design).filter(pk__in=ids).update(**changes)

    def delete(self) -> Deleted:
        with rechecking(self.values_list("pk", flat=True)):
            return super().delete()

    def bulk_create(self, *args: Any, **kwargs: Any) -> list["Design"]:
        raise TypeError("Designs are checked as they are saved, so save them one at a time.")


class Design(models.Model):
    head = VerbatimJSONField(default=dict, help_text="The document as typed, less its members.")
    criteria = models.CharField(max_length=100, default="mndot")
    version = models.PositiveIntegerField(default=1, editable=False)
    frozen = models.BooleanField(default=False, editable=False)
    stored_result = VerbatimJSONField(default=dict, editable=False)
    # Copied from the result, so that lists need not open it.
    title = models.CharField(max_length=TITLE_LENGTH, blank=True, editable=False)
    kind = models.CharField(max_length=TITLE_LENGTH, blank=True, editable=False)
    status = models.CharField(max_length=10, default="invalid", editable=False)
    ratio = models.FloatField(null=True, editable=False)
    checked_at = models.DateTimeField(default=timezone.now, editable=False)

    objects: ClassVar[models.Manager["Design"]] = DesignQuerySet.as_manager()
    _opened: tuple[object, Result] | None = None

    class Meta:
        base_manager_name = "objects"

    def __str__(self) -> str:
        return self.title or "Untitled design"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk is None:
            with transaction.atomic():
                super().save(*args, **kwargs)
                self.store(check_document(self.document, criteria=self.criteria))
            return
        with rechecking([self.pk], self.version):
            self.version += 1
            super().save(*args, **kwargs)
        self.refresh_from_db()

    def delete(self, *args: Any, **kwargs: Any) -> Deleted:
        with rechecking([self.pk]):
            return super().delete(*args, **kwargs)

    @property
    def document(self) -> dict[str, Any]:
        entries = [member.entry for member in self.members.all()]
        return {**self.head, "members": entries} if entries else dict(self.head)

    @property
    def result(self) -> Result:
        if self._opened is None or self._opened[0] is not self.stored_result:
            self._opened = self.stored_result, Result.from_dict(self.stored_result)
        return self._opened[1]

    def store(self, result: Result, **columns: object) -> None:
        """Write `result`, and any other columns with it, to a row that the caller has claimed."""
        columns |= {
            "stored_result": result.to_dict(),
            "title": _label(result.title or self.head.get("title")),
            "kind": _label(result.kind or self.head.get("kind")),
            "status": result.status,
            "ratio": result.ratio,
            "checked_at": timezone.now(),
        }
        plain(Design).filter(pk=self.pk).update(**columns)
        for name, value in columns.items():
            setattr(self, name, value)


def _label(typed: object) -> str:
    """An unfinished draft may hold anything, and a text column may not."""
    text = " ".join(typed.split()) if isinstance(typed, str) else ""
    return "".join(filter(str.isprintable, text[:TITLE_LENGTH]))


class MemberQuerySet(models.QuerySet["Member"]):
    def update(self, **changes: object) -> int:
        if changes.keys() & {"design", "design_id"}:
            raise TypeError("To move a member to another design, set its design and save it.")
        with rechecking(self.values_list("design_id", flat=True)):
            return super().update(**changes)

    def delete(self) -> Deleted:
        with rechecking(self.values_list("design_id", flat=True)):
            return super().delete()

    def bulk_create(self, objs: Iterable["Member"], *args: Any, **kwargs: Any) -> list["Member"]:
        members = list(objs)
        with rechecking(member.design_id for member in members):
            return super().bulk_create(members, *args, **kwargs)


class Member(models.Model):
    design = models.ForeignKey(Design, models.CASCADE, related_name="members")
    position = models.PositiveIntegerField(help_text="Place in the load path, from 0.")
    entry = VerbatimJSONField(default=dict, help_text="The member as typed.")

    objects: ClassVar[models.Manager["Member"]] = MemberQuerySet.as_manager()

    class Meta:
        base_manager_name = "objects"
        ordering = ("position", "pk")

    def __str__(self) -> str:
        return _label(self.entry.get("name") if isinstance(self.entry, Mapping) else None)

    def save(self, *args: Any, **kwargs: Any) -> None:
        moved_from = plain(Member).filter(pk=self.pk).values_list("design_id", flat=True)
        with rechecking([self.design_id, *moved_from]):
            super().save(*args, **kwargs)
        self.design.refresh_from_db()

    def delete(self, *args: Any, **kwargs: Any) -> Deleted:
        with rechecking([self.design_id]):
            deleted = super().delete(*args, **kwargs)
        self.design.refresh_from_db()
        return deleted

"""Saving, copying and freezing designs. Who may do so is decided by the caller."""

from collections.abc import Mapping

from django.db import models, transaction

from calcs.checking import check_document
from calcs.engine.result import Result
from calcs.models.design import Design, EditConflictError, Member, claim, plain
from formcheck.errors import RuleBrokenError

__all__ = [
    "EditConflictError",
    "InvalidDesignError",
    "check_document",
    "copy_design",
    "freeze_design",
    "recheck_drafts",
    "save_design",
]


class InvalidDesignError(RuleBrokenError):
    """The engine refused the input. `result` holds every error."""

    def __init__(self, result: Result) -> None:
        super().__init__({error.field: error.message for error in result.errors})
        self.result = result


@transaction.atomic
def save_design(
    design: Design | None,
    document: Mapping[str, object],
    *,
    criteria: str,
    version: int | None = None,
    allow_unfinished: bool = False,
) -> Design:
    """Store the document with its result. `version` is the one that the edit started from."""
    result = check_document(document, criteria=criteria)
    if result.status == "invalid" and not allow_unfinished:
        raise InvalidDesignError(result)
    if design is None:
        design = Design()
        models.Model.save(design)  # the model's own save would check an empty document
    else:
        claim(design.pk, version)
        plain(Member).filter(design=design).delete()
        design.refresh_from_db()
    head, entries = dict(document), document.get("members")
    if isinstance(entries, list | tuple):
        head["members"] = []  # holds the key's place in the order
        plain(Member).bulk_create(
            Member(design=design, position=position, entry=entry)
            for position, entry in enumerate(entries)
        )
    design.head = head
    design.store(result, head=head, criteria=criteria)
    return design


def copy_design(design: Design, *, criteria: str | None = None) -> Design:
    """A copy that can be edited, checked afresh under `criteria` or the original's."""
    return save_design(
        None, design.document, criteria=criteria or design.criteria, allow_unfinished=True
    )


@transaction.atomic
def freeze_design(design: Design, *, criteria: str | None = None) -> Design:
    """Check again under today's criteria, with advice, and refuse every change from then on."""
    claim(design.pk)
    design.refresh_from_db()
    criteria = criteria or design.criteria
    result = check_document(design.document, criteria=criteria, advice=True)
    if result.status == "invalid":
        raise InvalidDesignError(result)
    design.store(result, criteria=criteria, frozen=True)
    return design


def recheck_drafts(*, criteria: str | None = None) -> None:
    """Bring unfrozen designs up to date after a change to a criteria set or a product.

    Their input is untouched, so the version stays and nobody's open editor is put in conflict.
    """
    drafts = Design.objects.filter(frozen=False).order_by("pk")
    if criteria is not None:
        drafts = drafts.filter(criteria=criteria)
    with transaction.atomic():
        for design in drafts.select_for_update().defer("stored_result").iterator():
            design.store(check_document(design.document, criteria=design.criteria))

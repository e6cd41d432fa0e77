"""Storing an edit: validated, limited to the fields that changed, and written to the history."""

from collections.abc import Iterable

from django.core.exceptions import ValidationError
from django.db import IntegrityError, models, transaction

from accounts.models import User
from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain.history import record_administration


def validate(row: models.Model, *lines: str) -> None:
    """`lines` name the fields that go into headings and mail headers, so hold no line breaks."""
    for name in lines:
        setattr(row, name, " ".join(getattr(row, name).split()))
    try:
        row.full_clean(exclude=["id", "password"])
    except ValidationError as error:
        messages = {field: " ".join(texts) for field, texts in error.message_dict.items()}
        raise RuleBrokenError(messages) from error


def store_new(row: models.Model, summary: str, *, actor: User) -> None:
    try:
        with transaction.atomic():
            row.save()
    except IntegrityError as error:
        raise WrongStateError(f"{row} has just been added by another request.") from error
    record_administration(summary, actor=actor)


def store_changes(row: models.Model, fields: Iterable[str], *, actor: User) -> None:
    stored = type(row)._default_manager.get(pk=row.pk)
    changed = [name for name in fields if getattr(stored, name) != getattr(row, name)]
    row.save(update_fields=changed)
    for name in changed:
        was, now = in_words(getattr(stored, name)), in_words(getattr(row, name))
        label = next(field.verbose_name for field in row._meta.fields if field.name == name)
        record_administration(f"changed the {label} of {stored} from {was} to {now}", actor=actor)


def in_words(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(value) or "none"
    return f"“{value}”" if value else "none"

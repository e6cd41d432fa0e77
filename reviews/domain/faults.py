"""Collects everything that is wrong with one action's input, to refuse it all at once."""

from datetime import date, datetime

from django.db import models

from formcheck.errors import RuleBrokenError
from formcheck.limits import MAX_NAME_LENGTH, MAX_TEXT_LENGTH
from reviews.domain.periods import day_of, today


class Faults:
    def __init__(self) -> None:
        self.errors: dict[str, str] = {}

    def add(self, field: str, message: str) -> None:
        self.errors.setdefault(field, message)

    def text(self, field: str, typed: str, missing: str = "", limit: int = MAX_TEXT_LENGTH) -> str:
        """The text, trimmed. `missing` makes it required, and says why."""
        text = typed.strip()
        if len(text) > limit:
            self.add(field, f"Keep this to {limit:,} characters; it has {len(text):,}.")
        elif "\0" in text:
            self.add(field, "This holds a NUL character, which cannot be stored.")
        elif missing and not any(letter.isprintable() and letter != " " for letter in text):
            self.add(field, missing)
        return text

    def line(self, field: str, typed: str, missing: str = "", limit: int = MAX_NAME_LENGTH) -> str:
        return self.text(field, " ".join(typed.split()), missing, limit)

    def choice(self, field: str, value: str, choices: type[models.TextChoices]) -> str:
        if value not in choices.values:
            self.add(field, f"Choose one of: {', '.join(choices.values)}.")
        return value

    def past_date(self, field: str, day: date, since: datetime | None = None, of: str = "") -> date:
        """`since` is the earliest that it could be, the time `of` something: "it was opened"."""
        if since and day < day_of(since):
            self.add(field, f"This date is before {of}, on {day_of(since)}.")
        if day > today():
            self.add(field, "This date is in the future. Record it once it has happened.")
        return day

    def refuse(self) -> None:
        """Raise if anything was wrong."""
        if self.errors:
            raise RuleBrokenError(self.errors)

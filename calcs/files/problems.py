"""What is wrong in a file, and where."""

from dataclasses import asdict, dataclass

from formcheck.limits import MAX_FILE_MESSAGES


@dataclass(frozen=True, slots=True)
class Place:
    """A cell of a table, or a line of YAML. Any part may be unknown."""

    sheet: str = ""
    row: int = 0
    column: str = ""
    line: int = 0

    @property
    def reading_order(self) -> tuple[str, int, int, str]:
        return self.sheet, self.row or self.line, len(self.column), self.column

    def __str__(self) -> str:
        known = {**asdict(self), "sheet": self.sheet and f"“{self.sheet}”"}
        text = ", ".join(f"{part} {value}" for part, value in known.items() if value)
        return text[:1].upper() + text[1:]


NOWHERE = Place()


@dataclass(frozen=True, slots=True)
class Problem:
    message: str
    place: Place = NOWHERE
    field: str = "file"

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if str(self.place) else self.message

    def to_dict(self) -> dict[str, str | int]:
        known = {part: value for part, value in asdict(self.place).items() if value}
        return {"field": self.field, "message": str(self), **known}


class BadFileError(ValueError):
    """The file cannot be read any further."""

    def __init__(self, message: str, place: Place = NOWHERE) -> None:
        self.problem = Problem(message, place)
        super().__init__(str(self.problem))


def shortened(problems: list[Problem]) -> list[Problem]:
    if len(problems) <= MAX_FILE_MESSAGES:
        return problems
    shown = problems[: MAX_FILE_MESSAGES - 1]
    return [*shown, Problem(f"There are {len(problems) - len(shown):,} more like these.")]


def quoted(text: str) -> str:
    """A user's text, made short and printable for a message."""
    shown = "".join(mark if mark.isprintable() else " " for mark in text[:60])
    return f"“{shown}{'…' if len(text) > 60 else ''}”"

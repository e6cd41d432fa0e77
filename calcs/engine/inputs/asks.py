"""How each sort of field is asked for and read, for the parser, the editor and the workbook."""

import difflib
import math
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, ClassVar

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from calcs.engine.documents import keyword
from calcs.engine.quantities import (
    format_quantity,
    parse_count,
    parse_number,
    parse_quantity,
    parse_switch,
    split_list,
)

Earlier = Mapping[str, Any]


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True)


def suggestion(word: str, known: Iterable[str]) -> str:
    nearest = difflib.get_close_matches(word[:100], list(known), n=1, cutoff=0.0)
    return f" Did you mean “{nearest[0]}”?" if nearest else ""


@dataclass(frozen=True, eq=False)
class Ask:
    """`only` names the kinds that accept the field; `shown`, those whose editor offers it."""

    control: ClassVar[str] = "text"

    label: str
    _: KW_ONLY
    help: str = ""
    rare: bool = False
    default: str = ""
    only: tuple[str, ...] | None = None
    shown: tuple[str, ...] | None = None
    shown_with: tuple[str, ...] = ()

    def read(self, raw: object, earlier: Earlier) -> object:
        """The value, or a ValueError that names the cause. `earlier` holds the fields before it."""
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: type, _: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda raw, info: self.read(raw, info.data)
        )


def as_text(raw: object, longest: int = 200) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise ValueError("Give one value, as text.")
    if len(text := str(raw)) > longest:
        raise ValueError(f"This may be at most {longest} characters long.")
    text = " ".join(unicodedata.normalize("NFC", text).split())
    if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in text):
        raise ValueError("This holds a control character. Type it again.")
    return text


@dataclass(frozen=True, eq=False)
class Text(Ask):
    longest: int = 200

    def read(self, raw: object, earlier: Earlier) -> str:
        return as_text(raw, self.longest)


class ProductName(Text):
    control = "product"


@dataclass(frozen=True, eq=False)
class Quantity(Ask):
    """Refused outside `low` to `high`, and queried outside `usual`."""

    control = "quantity"

    unit: str
    low: float
    high: float
    usual: tuple[float, float] = (-math.inf, math.inf)
    _: KW_ONLY
    or_zero: bool = False  # zero says that there is none, however high `low` is

    def read(self, raw: object, earlier: Earlier) -> object:
        value = parse_quantity(raw, self.unit) if self.unit else parse_number(raw)
        if not (self.low <= value <= self.high or (self.or_zero and value == 0)):
            raise ValueError(
                f"{self.written(value)} is outside the plausible range of "
                f"{self.written(self.low)} to {self.written(self.high)}. Check it, and its unit."
            )
        return value

    def written(self, value: float) -> str:
        return format_quantity(value, self.unit) if self.unit else f"{value:g}"


class Number(Quantity):
    control = "number"


@dataclass(frozen=True, eq=False)
class Quantities(Quantity):
    control = "quantities"

    fewest: int = 1
    most: int = 20

    def read(self, raw: object, earlier: Earlier) -> object:
        items = split_list(raw) if isinstance(raw, str) else raw if isinstance(raw, list) else [raw]
        if not self.fewest <= len(items) <= self.most:
            wanted = self.most if self.fewest == self.most else f"{self.fewest} to {self.most}"
            raise ValueError(f"Give {wanted} values, parted by semicolons, not {len(items)}.")
        return tuple(Quantity.read(self, item, earlier) for item in items)


@dataclass(frozen=True, eq=False)
class Count(Ask):
    control = "count"

    low: int
    high: int

    def read(self, raw: object, earlier: Earlier) -> int:
        if not self.low <= (count := parse_count(raw)) <= self.high:
            wanted = f"from {self.low} to {self.high}" if self.low < self.high else self.low
            raise ValueError(f"{self.label} must be {wanted}, not {count}.")
        return count


class Switch(Ask):
    control = "switch"

    def read(self, raw: object, earlier: Earlier) -> bool:
        return parse_switch(raw)


@dataclass(frozen=True, eq=False)
class Choice(Ask):
    control = "choice"

    choices: Mapping[str, str]

    def read(self, raw: object, earlier: Earlier) -> str:
        word = keyword(text := as_text(raw))
        for value, label in self.choices.items():
            if word in (keyword(value), keyword(label)):
                return value
        raise ValueError(f"“{text}” is not one of: {', '.join(self.choices)}.")


@dataclass(frozen=True, eq=False)
class Custom(Ask):
    """Read by a function of its own, and typed into the control that `typed_as` names."""

    reader: Callable[[object, Earlier], object]
    typed_as: str = "text"

    def read(self, raw: object, earlier: Earlier) -> object:
        return self.reader(raw, earlier)


@dataclass(frozen=True, eq=False)
class Group(Ask):
    control = "group"

    entry: type[Entry]

    def __get_pydantic_core_schema__(
        self, source: type, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        return handler.generate_schema(self.entry)


@dataclass(frozen=True, eq=False)
class Rows(Group):
    control = "rows"

    most: int = field(default=50)

    def __get_pydantic_core_schema__(
        self, source: type, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        row = handler.generate_schema(self.entry)
        return core_schema.tuple_variable_schema(row, max_length=self.most)


def asks_of(entry: type[Entry]) -> dict[str, tuple[str, Ask, bool]]:
    """By document key: the attribute's name, its ask, and whether it is required."""
    if entry not in _ASKS:
        _ASKS[entry] = {
            info.alias or name: (name, ask, info.is_required())
            for name, info in entry.model_fields.items()
            for ask in info.metadata
            if isinstance(ask, Ask)
        }
    return _ASKS[entry]


_ASKS: dict[type[Entry], dict[str, tuple[str, Ask, bool]]] = {}

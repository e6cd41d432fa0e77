"""One other way to read a design, and what follows if the verdict would then be worse."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from math import inf
from typing import Any, TypeVar

from pydantic import BaseModel

T = TypeVar("T")
Reading = Mapping[str, object]  # parsed values, by paths such as `members.2.spans`


@dataclass(frozen=True, eq=False)
class Doubt:
    """`supposing` opens the sentence that gives the other ratio, as in "With 2 spans".

    Where the verdict turns on it, a doubt raises its `exception` and binds its `condition`. With
    neither, it is a blank: its `text` is asked beside `key`, and the check is incomplete.
    """

    member: int | None
    supposing: str
    readings: tuple[Reading, ...]
    _: KW_ONLY
    text: str = ""
    key: str = ""
    answers: Mapping[str, Mapping[str, str | bool]] = field(default_factory=dict)
    exception: str = ""
    condition: str = ""
    middle_supports: frozenset[int] = frozenset()
    only_adds_load: bool = True  # so it can be tried together with others that do
    stands_alone: bool = False  # it describes another design, to which no blank is added
    believable_up_to: float = inf  # a reading with a higher ratio is not what anyone meant

    @property
    def is_blank(self) -> bool:
        return not (self.exception or self.condition)


def reread(entry: T, reading: Reading) -> T:
    """A copy of a parsed design, with the value at each path replaced."""
    for path, value in reading.items():
        entry = _replaced(entry, path.split("."), value)
    return entry


def _replaced(node: Any, keys: list[str], value: object) -> Any:
    if not keys:
        return value
    key, *rest = keys
    if isinstance(node, BaseModel):
        return node.model_copy(update={key: _replaced(getattr(node, key), rest, value)})
    index = int(key)
    return (*node[:index], _replaced(node[index], rest, value), *node[index + 1 :])

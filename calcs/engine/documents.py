"""A design as it was typed: nested mappings and lists of text."""

import copy
import re
from collections.abc import Mapping
from typing import Any

Document = dict[str, Any]

_DEEPEST = 8
_CAPITALIZED = {"e": "E", "emin": "Emin"}
_SEPARATORS = re.compile(r"[\s_-]+")


def keyword(text: str) -> str:
    """`Wall form` and `WALL-FORM` are both `wall_form`."""
    word = _SEPARATORS.sub("_", text.strip().lower())
    return _CAPITALIZED.get(word, word)


def tidied(document: Mapping[Any, object], depth: int = 0) -> Document:
    """A copy with its keys spelled the one way, and its blank values left out."""
    tidy: Document = {}
    for typed, value in document.items():
        key = keyword(str(typed))
        if key in tidy or (key != typed and key in document):
            key = str(typed)  # given twice: left as typed, so that it is refused
        if value is None or (isinstance(value, str) and not value.strip()):
            continue
        tidy[key] = copy.copy(value) if key == "claims" else _tidied_value(value, depth + 1)
    return tidy


def _tidied_value(value: object, depth: int) -> object:
    if depth > _DEEPEST:
        return value
    if isinstance(value, Mapping):
        return tidied(value, depth)
    if isinstance(value, list | tuple):
        return [_tidied_value(item, depth + 1) for item in value]
    return value


def with_changes(document: Mapping[str, object], changes: Mapping[str, object]) -> Document:
    """A copy with the value at each path, such as `members.2.spacing`, replaced.

    Raises ValueError for a path that leads nowhere.
    """
    changed = tidied(document)
    for path, value in changes.items():
        *parents, last = path.split(".")
        node: Any = changed
        try:
            for part in parents:
                node = node[int(part)] if isinstance(node, list) else node[part]
            node[int(last) if isinstance(node, list) else last] = copy.deepcopy(value)
        except (KeyError, IndexError, TypeError, ValueError):
            raise ValueError(f"The design has no {path}.") from None
    return changed

"""The form's buttons. Each changes the document, and names the element to focus afterward."""

import json
from collections.abc import Callable
from itertools import count

from calcs.editor.reading import ROOT, name_for
from calcs.editor.specs import as_mapping, as_rows, kind_of, types_for
from calcs.engine.documents import Document, with_changes
from formcheck.errors import RuleBrokenError


def apply_change(document: Document, change: str) -> tuple[Document, str]:
    """`change` is a verb and its subject, such as `remove members.2` or `member beam`."""
    verb, _, subject = change.partition(" ")
    try:
        if verb == "fix":
            changes = as_mapping(json.loads(subject))
            return with_changes(document, changes), f"{ROOT}.{min(changes)}"
        return document, _CHANGES[verb](document, subject)
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError):
        raise RuleBrokenError({"change": "That change does not apply to this design."}) from None


def _add_member(document: Document, member_type: str) -> str:
    label = types_for(kind_of(document))[member_type].partition(" (")[0]
    members = document.setdefault("members", [])
    taken = [member.get("name") for member in as_rows(members)]
    names = (f"{label} {number}" if number > 1 else label for number in count(1))
    members.append({"name": next(name for name in names if name not in taken), "type": member_type})
    return f"{ROOT}.members.{len(members) - 1}"


def _add_row(document: Document, subject: str) -> str:
    path, _, sort = subject.partition(" ")
    rows = _rows_at(document, path)
    rows.append({sort: ""} if sort else {})
    return f"{ROOT}.{path}.{len(rows) - 1}"


def _remove_row(document: Document, path: str) -> str:
    parent, _, index = path.rpartition(".")
    del _rows_at(document, parent)[int(index)]
    return f"{ROOT}.{parent}-add"


def _move_row(document: Document, subject: str) -> str:
    direction, _, path = subject.partition(" ")
    parent, _, index = path.rpartition(".")
    rows = _rows_at(document, parent)
    place = min(max(int(index) + {"up": -1, "down": 1}[direction], 0), len(rows) - 1)
    rows.insert(place, rows.pop(int(index)))
    return f"{ROOT}.{parent}.{place}-{direction}"


def _add_claim(document: Document, key: str) -> str:
    if not key:
        return f"{ROOT}.claims-add"
    document.setdefault("claims", {}).setdefault(key, "")
    return name_for(f"{ROOT}.claims", key)


def _remove_claim(document: Document, key: str) -> str:
    del document["claims"][key]
    return f"{ROOT}.claims-add"


def _rows_at(document: Document, path: str) -> list[object]:
    *parents, last = path.split(".")
    node = document
    for key in parents:
        node = node[int(key)] if isinstance(node, list) else node.setdefault(key, {})
    rows: list[object] = node.setdefault(last, [])
    return rows


_CHANGES: dict[str, Callable[[Document, str], str]] = {
    "member": _add_member,
    "add": _add_row,
    "remove": _remove_row,
    "move": _move_row,
    "claim": _add_claim,
    "unclaim": _remove_claim,
    "redraw": lambda document, path: f"{ROOT}.{path}",
}

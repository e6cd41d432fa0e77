"""From the posted form to a document. Inputs are named by path, as the engine's errors are."""

from collections.abc import Mapping, Sequence
from urllib.parse import quote, unquote

from calcs.editor.specs import (
    Values,
    as_mapping,
    design_specs,
    kind_of,
    row_specs,
    sorts_of,
    with_strays,
)
from calcs.editor.values import value_of
from calcs.engine.documents import Document
from calcs.engine.fields import FieldSpec

ROOT = "design"
# Each row posts this key, so that one left wholly blank keeps its place.
ROW_MARK = "@"
_DEEPEST = 8


def name_for(parent: str, key: object) -> str:
    """`design.members.1.spacing`. A claim's key may hold anything, so each part is quoted."""
    return f"{parent}.{quote(str(key), errors='replace').replace('.', '%2E')}"


def read_form(posted: Mapping[str, object]) -> Document:
    tree = _tree(posted)
    kind = kind_of(tree)
    return _read(design_specs(kind), tree, kind)


def _tree(posted: Mapping[str, object]) -> Values:
    tree: Document = {}
    for name, text in posted.items():
        root, *keys = map(unquote, name.split(".", _DEEPEST))
        if root != ROOT or not keys:
            continue
        node = tree
        for key in keys[:-1]:
            if not isinstance(node.get(key), dict):
                node[key] = {}
            node = node[key]
        if keys[-1] != ROW_MARK:
            node[keys[-1]] = text
    return tree


def _read(specs: Sequence[FieldSpec], posted: Values, kind: str) -> Document:
    values = {
        spec.key: _value(spec, posted.get(spec.key), kind) for spec in with_strays(specs, posted)
    }
    return {key: value for key, value in values.items() if value is not None}


def _row(rows: FieldSpec, posted: Values, kind: str) -> Document:
    """A point load that is not yet filled in stays a point load."""
    row = _read(row_specs(rows, posted, kind), posted, kind)
    sorts = [spec.key for spec in sorts_of(rows) if spec.key in posted]
    return {sorts[0]: "", **row} if len(sorts) == 1 else row


def _value(spec: FieldSpec, posted: object, kind: str) -> object:
    parts = as_mapping(posted)
    if spec.control == "group":
        # A required group stays even when blank, so that errors name its fields one by one.
        return _read(spec.fields, parts, kind) or ({} if spec.required else None)
    if spec.control in ("rows", "members"):
        return [_row(spec, as_mapping(row), kind) for row in parts.values()] or None
    if spec.control == "claims":
        return {key: text.strip() for key, text in parts.items() if isinstance(text, str)} or None
    return value_of(posted, spec) if isinstance(posted, str) else None

"""A PDF's pages as pyHanko reads them."""

from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.generic import DictionaryObject

INHERITED = ("/Resources", "/MediaBox", "/CropBox", "/Rotate")


def pages_under(
    node: DictionaryObject, inherited: dict[str, Any]
) -> Iterator[tuple[DictionaryObject, dict[str, Any]]]:
    """Each page in order, with the attributes that it has or inherits."""
    attributes = inherited | {key: node[key] for key in INHERITED if key in node}
    if "/Kids" not in node:
        yield node, attributes
        return
    for kid in node["/Kids"]:
        yield from pages_under(kid.get_object(), attributes)

"""Finds a sheet whose compressed drawing is corrupt. PDFium draws part of it, and says nothing."""

import io
import zlib
from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.generic import DictionaryObject, StreamObject
from pyhanko.pdf_utils.reader import PdfFileReader

from reviews.records.reader.page_tree import pages_under
from reviews.records.reader.pages import save_mended

# Deflate expands by about 1,000 times at most, so a piece takes 16 MB or less.
PIECE_BYTES = 16 * 1024


def first_damaged_page(path: str) -> int | None:
    copy = io.BytesIO()
    save_mended(path, copy)
    root = PdfFileReader(copy, strict=False).root
    seen: set[int] = set()
    for number, (page, attributes) in enumerate(pages_under(root["/Pages"], {}), 1):
        streams = [*_listed(page, "/Contents"), *_placed(attributes, seen)]
        if any(map(_is_corrupt, streams)):
            return number
    return None


def _placed(holder: dict[str, Any], seen: set[int]) -> Iterator[StreamObject]:
    """The images and nested drawings that a page or drawing can place, each once in the file."""
    for resources in _listed(holder, "/Resources"):
        for named in _listed(resources, "/XObject"):
            for stream in (reference.get_object() for reference in named.values()):
                if isinstance(stream, StreamObject) and id(stream) not in seen:
                    seen.add(id(stream))
                    yield stream
                    yield from _placed(stream, seen)


def _listed(holder: dict[str, Any] | DictionaryObject, key: str) -> list[Any]:
    """PDF lets many entries be absent, null, one thing or an array."""
    try:
        value = holder[key]
    except KeyError:
        return []
    return [item.get_object() for item in value] if isinstance(value, list) else [value]


def _is_corrupt(stream: StreamObject) -> bool:
    """A stream that only lacks its checksum is not held to be corrupt."""
    if _listed(stream, "/Filter")[:1] != ["/FlateDecode"]:
        return False
    packed, inflater = stream.encoded_data, zlib.decompressobj()
    try:
        for start in range(0, len(packed), PIECE_BYTES):
            inflater.decompress(packed[start : start + PIECE_BYTES])
    except zlib.error:
        return True
    return False

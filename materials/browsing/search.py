"""Finding rows by the trade's names, or by the start of any words in them."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache

from materials.browsing import metal_tables, wood_tables
from materials.browsing.table import Row, Table
from materials.catalog import CatalogError, find_material, find_nail, find_shape, find_timber_size
from materials.catalog.names import materials_named_by
from materials.catalog.reading import LONGEST_NAME, split_plies
from materials.numerals import normalize

_WORD = re.compile(r"[^ ,:()]+")
_SIZES: tuple[Callable[[str], str], ...] = (
    lambda text: find_shape(text).name,
    lambda text: find_timber_size(text).name,
    lambda text: find_nail(text).name,
)


@cache
def tables() -> dict[str, Table]:
    listed = (
        wood_tables.lumber(),
        wood_tables.nds(),
        wood_tables.sizes(),
        wood_tables.size_factors(),
        wood_tables.wet_factors(),
        wood_tables.plywood(),
        wood_tables.plywood_sections(),
        metal_tables.steel(),
        metal_tables.shapes(),
        metal_tables.nails(),
        metal_tables.piles(),
    )
    return {table.key: table for table in listed}


def search(text: str) -> list[Table]:
    """The tables that have matches, each cut down to them."""
    return [found for table in tables().values() if (found := narrowed(table, text)).rows]


def narrowed(table: Table, text: str) -> Table:
    text = normalize(text[:LONGEST_NAME])
    named = _names_in(text)
    rows = (row for row in table.rows if row.name in named or _has_words(table, row, text))
    return replace(table, rows=tuple(rows))


def has_words(described: str, text: str) -> bool:
    """Whether each word of `text` starts a word of `described`."""
    words = _WORD.findall(normalize(described))
    words += [part for word in words for part in word.split("-")[1:] if part.isalpha()]
    typed = _WORD.findall(normalize(text[:LONGEST_NAME]))
    return all(any(word.startswith(start) for word in words) for start in typed)


def suggestions(text: str) -> tuple[str, ...]:
    """The nearest names to text that matches nothing."""
    try:
        if re.match(r"[0-9]+ ?x", normalize(text)):
            find_timber_size(text)
        elif re.match(r"[a-z]{1,3}[ -]?[0-9]+ ?x", normalize(text)):
            find_shape(text)
        else:
            find_material(text)
    except CatalogError as error:
        return error.matches
    return ()


def _has_words(table: Table, row: Row, text: str) -> bool:
    joined = row.name.lower().replace(" ", "").startswith(text.replace(" ", ""))
    return joined or has_words(f"{table.title} {row.name} {row.detail}", text)


def _names_in(text: str) -> set[str]:
    """What the text names as a whole, or as a material and a size side by side."""
    if whole := _material_names(text) | _size_names(text):
        return whole
    for space in re.finditer(" ", text):
        parts = text[: space.start()], text[space.end() :]
        for material, size in (parts, parts[::-1]):
            if (materials := _material_names(material)) and (sizes := _size_names(size)):
                return materials | sizes
    return set()


def _material_names(text: str) -> set[str]:
    with suppress(CatalogError):
        return {find_material(text).name}
    return {material.name for material in materials_named_by(text)}


def _size_names(text: str) -> set[str]:
    names = set()
    for find in _SIZES:
        with suppress(CatalogError):
            names.add(find(split_plies(text)[1]))
    return names

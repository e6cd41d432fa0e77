"""What to offer: sizes for a material, and matches for a picker."""

from contextlib import suppress
from functools import cache

from materials.catalog.nails import find_nail, nails
from materials.catalog.names import Material, find_material, materials, materials_matching
from materials.catalog.panels import Panel, panel_section, panel_sections
from materials.catalog.piles import PILE_LOADS, Piling
from materials.catalog.reading import (
    LONGEST_NAME,
    CatalogError,
    split_plies,
    with_plies,
)
from materials.catalog.shapes import find_shape, shapes
from materials.catalog.steel import Steel
from materials.catalog.timber_sizes import find_timber_size
from materials.catalog.wood import EngineeredWood, Lumber
from materials.numerals import normalize

_WIDTHS = (4, 6, 8, 10, 12, 14, 16)
_SAWN = [
    (b, d) for b in (2, 3, 4, 6, 8, 10, 12) for d in _WIDTHS if b <= d <= (12 if b < 4 else 16)
]
_COMPOSITE = [(b, d) for b in (1.75, 3.5, 5.25) for d in (5.5, 7.25, 9.5, 11.875, 14, 16, 18)]
_GLULAM = [(b, d) for b in (3.125, 5.125, 6.75) for d in (7.5, 9, 10.5, 12, 13.5, 15, 18, 21, 24)]
_SUITED: dict[str, tuple[type, ...]] = {
    "sheathing": (Panel, Lumber),
    "pile": (Piling,),
    "nails": (Lumber,),
}
_FRAMING = (Lumber, EngineeredWood, Steel)


@cache
def sizes_for(material: Material) -> tuple[str, ...]:
    """The names of a material's stock sizes, lightest first."""
    match material:
        case Panel():
            return tuple(section.name for section in panel_sections(material, "strong"))
        case Steel():
            return tuple(shape.name for shape in shapes())
        case Piling(kind="point_bearing"):
            return tuple(shape.name for shape in shapes() if shape.family == "HP")
        case Piling():
            return tuple(f"{diameter} in" for diameter, _ in PILE_LOADS[material.kind])
        case Lumber():
            return _lightest_first([f"{b}x{d}" for b, d in _SAWN])
        case EngineeredWood():
            stock = _GLULAM if material.name == "Glulam" else _COMPOSITE
            return _lightest_first([f"{b} x {d}" for b, d in stock])


def _lightest_first(texts: list[str]) -> tuple[str, ...]:
    sections = {size.name: size.actual("table2") for size in map(find_timber_size, texts)}
    return tuple(sorted(sections, key=lambda name: (sections[name][0] * sections[name][1], name)))


def search_materials(text: str = "", member_type: str | None = None) -> list[str]:
    """Names that suit the member type and match what has been typed so far."""
    text = normalize(text[:LONGEST_NAME])
    matches = materials_matching(text) if text else list(materials())
    with suppress(CatalogError):
        matches.insert(0, find_material(text))
    if member_type is not None:
        suited = _SUITED.get(member_type, _FRAMING)
        matches = [match for kind in suited for match in matches if isinstance(match, kind)]
    return list(dict.fromkeys(match.name for match in matches))


def search_sizes(material: str, text: str = "", member_type: str | None = None) -> list[str]:
    """Sizes of the named material that match what has been typed so far, keeping its plies."""
    text = normalize(text[:LONGEST_NAME])
    try:
        if member_type == "nails":
            return _matching([nail.name for nail in nails()], text) or [find_nail(text).name]
        return _sizes(find_material(material), text)
    except CatalogError:
        return []


def _sizes(material: Material, text: str) -> list[str]:
    framing = isinstance(material, _FRAMING)
    plies, rest = split_plies(text) if framing else (1, text)
    matches = [with_plies(plies, name) for name in _matching(list(sizes_for(material)), rest)]
    with suppress(CatalogError):
        if isinstance(material, Panel):
            matches.insert(0, panel_section(material, text, "strong").name)
        elif framing:
            find = find_shape if isinstance(material, Steel) else find_timber_size
            matches.insert(0, find(text).name)
    return list(dict.fromkeys(matches))


def _matching(names: list[str], text: str) -> list[str]:
    start = text.replace(" ", "")
    return [name for name in names if name.lower().replace(" ", "").startswith(start)]

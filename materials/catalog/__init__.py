"""Materials and sizes with their sources, found by the names that people type. No Django here."""

from materials.catalog.choices import search_materials, search_sizes, sizes_for
from materials.catalog.nails import NAIL_GROUPS, Nail, find_nail
from materials.catalog.names import Material, find_material
from materials.catalog.nds import NdsValues, nds_values
from materials.catalog.panels import Panel, PanelSection, panel_section
from materials.catalog.piles import PILE_LOADS, PILES_SOURCE, POINT_BEARING_STRESS, Piling
from materials.catalog.products import Product
from materials.catalog.reading import CatalogError
from materials.catalog.shapes import SHAPES_SOURCE, Shape, find_shape
from materials.catalog.steel import A36_YIELD, Steel
from materials.catalog.timber_sizes import TimberSize, find_timber_size
from materials.catalog.wood import EngineeredWood, Lumber, WoodValues, better_grades

__all__ = [
    "A36_YIELD",
    "NAIL_GROUPS",
    "PILES_SOURCE",
    "PILE_LOADS",
    "POINT_BEARING_STRESS",
    "SHAPES_SOURCE",
    "CatalogError",
    "EngineeredWood",
    "Lumber",
    "Material",
    "Nail",
    "NdsValues",
    "Panel",
    "PanelSection",
    "Piling",
    "Product",
    "Shape",
    "Steel",
    "TimberSize",
    "WoodValues",
    "better_grades",
    "find_material",
    "find_nail",
    "find_shape",
    "find_timber_size",
    "nds_values",
    "panel_section",
    "search_materials",
    "search_sizes",
    "sizes_for",
]

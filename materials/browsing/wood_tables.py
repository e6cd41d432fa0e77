"""Lumber and panels, listed from the same objects that the checks use."""

from dataclasses import astuple

from materials.browsing.table import Column, Row, Table
from materials.catalog import TimberSize, WoodValues, find_timber_size, sizes_for
from materials.catalog.nds import WET_DIMENSION, WET_TIMBER, WIDTH_FACTORS, NdsRow, nds_rows
from materials.catalog.panels import PANELS, panel_sections
from materials.catalog.tables import MANUAL
from materials.catalog.wood import EngineeredWood, Lumber, engineered_woods, lumbers

_STRESSES = (
    Column("bending", "Bending", "psi"),
    Column("shear", "Shear", "psi"),
    Column("bearing", "Side bearing", "psi"),
    Column("compression", "End bearing", "psi"),
    Column("E", "E", "psi"),
)
_SIZE_CLASSES = {"beam_stringer": "Beams and stringers", "post_timber": "Posts and timbers"}
_NDS = "NDS Supplement"


def lumber() -> Table:
    listed: list[Lumber | EngineeredWood] = [
        *(each for each in lumbers() if each.table3),
        *engineered_woods(),
    ]
    return Table(
        "lumber",
        "Lumber: allowable stresses",
        "As the mndot criteria use them. They already allow for the short duration of the load.",
        _STRESSES,
        tuple(map(_allowable, listed)),
    )


def _allowable(wood: Lumber | EngineeredWood) -> Row:
    if wood.table3 is None:
        source = "The maker's literature. A design gives the values under “allowable”."
        return Row(wood.name, (None,) * len(_STRESSES), source, "By its maker's values")
    detail = "Taken as Red Pine No. 1" if isinstance(wood, Lumber) and wood.unstamped else ""
    return Row(wood.name, _stresses(wood.table3), wood.table3.source, detail)


def _stresses(values: WoodValues) -> tuple[float, ...]:
    return values.bending, values.shear, values.bearing, values.compression, values.E


def nds() -> Table:
    return Table(
        "nds",
        "Lumber: NDS reference values",
        "Before adjustment, and by way of public transcriptions. A row that fewer than two "
        "transcriptions give is unconfirmed; an administrator confirms them together, in a "
        "criteria set.",
        (*_STRESSES, Column("Emin", "Emin", "psi")),
        tuple(_reference(wood, row) for wood in lumbers() for row in nds_rows(wood)),
    )


def _reference(wood: Lumber, row: NdsRow) -> Row:
    widths = f", {row.widths.replace('-', ' to ')} in wide" if row.widths else ""
    detail = _SIZE_CLASSES.get(row.size_class, f"2 to 4 in thick{widths}")
    values = row.values
    return Row(
        wood.name, (*_stresses(values), values.Emin), values.source, detail, values.confirmed
    )


def size_factors() -> Table:
    names = {3: "2 or 3 in wide", 14: "14 in and wider"}
    return Table(
        "size-factors",
        "Lumber: NDS size and flat use factors",
        "By nominal width, for lumber 2 to 4 in thick. Southern Pine's values already allow for "
        "width, and Construction grade takes no size factor.",
        (
            Column("CF_bending", "CF on bending, 2 or 3 in thick"),
            Column("CF_bending_4in", "CF on bending, 4 in thick"),
            Column("CF_compression", "CF on end bearing"),
            Column("Cfu", "Cfu, 2 or 3 in thick"),
        ),
        tuple(
            Row(names.get(width, f"{width} in wide"), factors, f"{_NDS}, Table 4A")
            for width, factors in WIDTH_FACTORS.items()
        ),
    )


def wet_factors() -> Table:
    return Table(
        "wet-factors",
        "Lumber: NDS wet service factors",
        "For dimension lumber the factor is 1 on bending up to 1,150 psi and on end bearing up to "
        "750 psi, after the size factor. That exception is unconfirmed. Southern Pine 5 in and "
        "thicker takes no factor, since its values are for wet service already.",
        tuple(Column(column.key, column.label) for column in _STRESSES),
        (
            Row("2 to 4 in thick", astuple(WET_DIMENSION), f"{_NDS}, Tables 4A and 4B"),
            Row("5 in and thicker", astuple(WET_TIMBER), f"{_NDS}, Table 4D"),
        ),
    )


def sizes() -> Table:
    dressed = sorted(map(find_timber_size, sizes_for(lumbers()[0])), key=lambda size: size.stated)
    sawn = (find_timber_size(f"{size.name} full sawn") for size in dressed)
    return Table(
        "sizes",
        "Lumber: sizes",
        "Computed from the dimensions, since the manual misprints several cells. Under the NDS, "
        "a timber 5 in or thicker is dressed by 1/2 in each way. A design may give any other size.",
        (
            Column("width", "Width", "in"),
            Column("depth", "Depth", "in"),
            Column("area", "Area", "in²"),
            Column("S", "S", "in³"),
            Column("I", "I", "in⁴"),
        ),
        tuple(map(_section, (*dressed, *sawn))),
    )


def _section(size: TimberSize) -> Row:
    b, d = size.actual("table2")
    figures = (b, d, *(round(each, 2) for each in (b * d, b * d**2 / 6, b * d**3 / 12)))
    return Row(size.name, figures, f"{MANUAL}, Table 5-393-200-2")


def plywood() -> Table:
    return Table(
        "plywood",
        "Plywood: allowable stresses",
        "Ee is the modulus for shear deflection.",
        (
            Column("bending", "Bending", "psi"),
            Column("shear", "Rolling shear", "psi"),
            Column("bearing", "Bearing", "psi"),
            Column("E", "E", "psi"),
            Column("Ee", "Ee", "psi"),
        ),
        tuple(
            Row(each.name, (each.bending, each.shear, each.bearing, each.E, each.Ee), each.source)
            for each in PANELS
        ),
    )


def plywood_sections() -> Table:
    columns = [
        Column(f"{grain}_{key}", f"{label}, {grain}", unit)
        for grain in ("strong", "weak")
        for key, label, unit in (("I", "I", "in⁴"), ("KS", "KS", "in³"), ("IbQ", "Ib/Q", "in²"))
    ]
    return Table(
        "plywood-sections",
        "Plywood: sections",
        "For a foot of width. Strong is with the face grain across the supports.",
        (Column("weight", "Weight", "psf"), *columns),
        tuple(
            Row(
                panel.name,
                (strong.weight, strong.I, strong.KS, strong.IbQ, weak.I, weak.KS, weak.IbQ),
                strong.source,
                strong.name,
            )
            for panel in PANELS
            for strong, weak in zip(
                panel_sections(panel, "strong"), panel_sections(panel, "weak"), strict=True
            )
        ),
    )

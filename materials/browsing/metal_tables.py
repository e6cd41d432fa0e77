"""Steel, nails and piles, listed from the same objects that the checks use."""

from materials.browsing.table import Column, Row, Table
from materials.catalog import (
    NAIL_GROUPS,
    PILE_LOADS,
    PILES_SOURCE,
    POINT_BEARING_STRESS,
    SHAPES_SOURCE,
    Shape,
)
from materials.catalog import nails as nail_sizes
from materials.catalog import shapes as steel_shapes
from materials.catalog.piles import PILINGS
from materials.catalog.steel import STEELS

_FAMILIES = ("W", "S", "HP", "C", "MC", "L", "HSS", "Round HSS", "Pipe")
_SHAPE_COLUMNS = (
    Column("weight", "Weight", "plf"),
    Column("area", "Area", "in²"),
    Column("depth", "d", "in"),
    Column("flange_width", "bf", "in"),
    Column("flange_thickness", "tf", "in"),
    Column("web_thickness", "tw", "in"),
    Column("k", "k", "in"),
    Column("Ix", "Ix", "in⁴"),
    Column("Sx", "Sx", "in³"),
    Column("Zx", "Zx", "in³"),
    Column("Iy", "Iy", "in⁴"),
    Column("Sy", "Sy", "in³"),
    Column("Zy", "Zy", "in³"),
    Column("r_min", "Least r", "in"),
)


def steel() -> Table:
    return Table(
        "steel",
        "Steel: grades",
        "The criteria set gives the allowable stresses of A36. A stronger grade is allowed more "
        "only where the design names its evidence.",
        (
            Column("yield_stress", "Yield stress", "psi"),
            Column("rectangular_yield", "As a rectangular tube, if higher", "psi"),
        ),
        tuple(
            Row(
                each.name,
                (each.yield_stress, each.rectangular_yield),
                each.source,
                confirmed=each.confirmed,
            )
            for each in STEELS
        ),
    )


def shapes() -> Table:
    return Table(
        "shapes",
        "Steel: shapes",
        "W, S, HP, C, MC, L, HSS and pipe. An angle stands on its long leg; a tube's tf and tw are "
        "its design wall.",
        _SHAPE_COLUMNS,
        tuple(
            Row(each.name, tuple(getattr(each, c.key) for c in _SHAPE_COLUMNS), SHAPES_SOURCE)
            for each in sorted(steel_shapes.shapes(), key=_shelf_order)
        ),
    )


def _shelf_order(shape: Shape) -> tuple[int, tuple[float, ...]]:
    return _FAMILIES.index(shape.family), steel_shapes.figures_in_name(shape)


def nails() -> Table:
    numerals = dict(zip(NAIL_GROUPS, ("I", "II", "III", "IV"), strict=True))
    depths = ", ".join(f"{NAIL_GROUPS[group][1]} in {name}" for group, name in numerals.items())
    return Table(
        "nails",
        "Nails",
        "Safe lateral loads by the manual's formula, which its table rounds differently by a pound "
        f"or two. The penetration needed, in diameters, is {depths}. "
        "Douglas Fir and Southern Pine are in Group II, Hem-Fir and Red Pine in III, and "
        "Spruce-Pine-Fir in IV.",
        (
            Column("length", "Length", "in"),
            Column("diameter", "Diameter", "in"),
            *(Column(f"group_{group}", f"Group {name}", "lb") for group, name in numerals.items()),
        ),
        tuple(
            Row(each.name, (each.length, each.diameter, *_safe_loads(each.diameter)), each.source)
            for each in nail_sizes.nails()
        ),
    )


def _safe_loads(diameter: float) -> list[float]:
    return [round(1.33 * factor * diameter**1.5) for factor, _ in NAIL_GROUPS.values()]


def piles() -> Table:
    rows = []
    for piling in PILINGS:
        if piling.kind == "point_bearing":
            figures = (None, POINT_BEARING_STRESS)
            rows.append(Row(piling.name, figures, PILES_SOURCE, "On its least cross section"))
            continue
        rows += [
            Row(piling.name, (tons, None), PILES_SOURCE, f"{diameter} in")
            for diameter, tons in PILE_LOADS[piling.kind]
        ]
    return Table(
        "piles",
        "Piles",
        "Driven falsework piles, by diameter at cut-off. Under 8 in is not permitted.",
        (Column("load", "Allowable load", "tons"), Column("stress", "Allowable stress", "psi")),
        tuple(rows),
    )

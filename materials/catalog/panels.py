"""Plyform and ungraded form plywood."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal

from materials.catalog.reading import UNIT, CatalogError, cleaned, is_metric, number
from materials.catalog.tables import MANUAL, rows
from materials.numerals import NUMBER

Grain = Literal["strong", "weak"]

UNGRADED = "Ungraded plywood"
_TABLE_7 = f"{MANUAL}, Table 5-393-200-7; bearing from 5-393.204 E"
_THICKNESS = re.compile(
    rf"(?:t ?= ?)?({NUMBER})[ -]?({UNIT})?"
    r"(?: ?(?:thick|thk|plywood|plyform|ply|perf|performance|cat|category|panel|sheathing)\.?)*"
)


@dataclass(frozen=True)
class Panel:
    """Stresses and moduli in psi. `shear` is rolling shear; `Ee` is for shear deflection."""

    name: str
    bending: float
    shear: float
    bearing: float
    E: float
    Ee: float
    source: str


@dataclass(frozen=True)
class PanelSection:
    """A foot of width: inches, psf, in4, in3 and in2."""

    name: str
    thickness: float
    weight: float
    I: float  # noqa: E741
    KS: float
    IbQ: float | None
    source: str


PANELS = (
    Panel("Plyform Class I", 1930, 72, 285, 1_650_000, 1_500_000, _TABLE_7),
    Panel("Plyform Class II", 1330, 72, 285, 1_430_000, 1_300_000, _TABLE_7),
    Panel("Structural I Plyform", 1930, 102, 285, 1_650_000, 1_500_000, _TABLE_7),
    Panel(
        UNGRADED,
        *(1500, 70, 285, 1_600_000, 1_454_545),
        f"{MANUAL}, 5-393.204 E; Ee is E / 1.1, as throughout Table 5-393-200-7",
    ),
)


@cache
def panel_sections(panel: Panel, grain: Grain) -> tuple[PanelSection, ...]:
    """Thinnest first."""
    table = "8 (I/Q x 12; weighed as Plyform)" if panel.name == UNGRADED else "6"
    return tuple(
        PanelSection(
            name=f"{row['thickness']} in",
            thickness=number(row["thickness"]),
            weight=float(row["weight"]),
            I=float(row[f"{grain}_I"]),
            KS=float(row[f"{grain}_KS"]),
            IbQ=float(row[f"{grain}_IbQ"]) if row[f"{grain}_IbQ"] else None,
            source=f"{MANUAL}, Table 5-393-200-{table}",
        )
        for row in rows("panel-sections")
        if row["panel"] == panel.name
    )


@lru_cache(maxsize=256)
def panel_section(panel: Panel, text: str, grain: Grain) -> PanelSection:
    clean = cleaned(text, "thickness")
    found = _THICKNESS.fullmatch(clean)
    # "1 ply" counts veneers, where "3/4 ply" gives a thickness.
    if not found or re.fullmatch(r"[0-9]+[ -]?ply\.?", clean):
        raise CatalogError(
            f"“{text.strip()}” is not a panel thickness. Write it like 3/4 or 18 mm."
        )
    thickness = number(found[1], found[2])
    closest = sorted(panel_sections(panel, grain), key=lambda s: abs(s.thickness - thickness))
    # Panels are sold by the nearest millimeter, and 23/32 is written 0.72.
    if abs(closest[0].thickness - thickness) > (0.5 / 25.4 if is_metric(found[2]) else 0.0051):
        raise CatalogError(
            f"The catalog has no {panel.name} {thickness:.3g} in thick.",
            [section.name for section in closest[:2]],
        )
    return closest[0]

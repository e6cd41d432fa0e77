"""NDS reference values of sawn lumber, with the size, flat use and wet service factors."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache

from materials.catalog.tables import rows
from materials.catalog.timber_sizes import NOMINAL_INCHES, TIMBER_THICKNESS, TimberSize
from materials.catalog.wood import Lumber, WoodValues

# By nominal width: CF on Fb at 2 or 3 in thick, CF on Fb at 4 in, CF on Fc, and Cfu at 2 or 3 in.
WIDTH_FACTORS = {
    3: (1.5, 1.5, 1.15, 1.0),
    4: (1.5, 1.5, 1.15, 1.1),
    5: (1.4, 1.4, 1.1, 1.1),
    6: (1.3, 1.3, 1.1, 1.15),
    8: (1.2, 1.3, 1.05, 1.15),
    10: (1.1, 1.2, 1.0, 1.2),
    12: (1.0, 1.1, 1.0, 1.2),
    14: (0.9, 1.0, 0.9, 1.2),
}
# A beam or stringer is graded for load on its narrow face. Laid flat: factors on Fb and on E.
_FLAT_STRINGER = {"Select Structural": (0.86, 1.0), "No. 1": (0.74, 0.9), "No. 2": (1.0, 1.0)}


@dataclass(frozen=True)
class WetFactors:
    CM_b: float
    CM_v: float
    CM_p: float
    CM_c: float
    CM_E: float


WET_DIMENSION = WetFactors(0.85, 0.97, 0.67, 0.8, 0.9)
WET_TIMBER = WetFactors(1.0, 1.0, 0.67, 0.91, 1.0)


@dataclass(frozen=True)
class NdsRow:
    size_class: str
    widths: str
    values: WoodValues

    def covers(self, size_class: str, width: int) -> bool:
        bounds = [int(bound) for bound in (self.widths or "2-12").split("-")]
        return size_class == self.size_class and bounds[0] <= min(width, 12) <= bounds[-1]


@dataclass(frozen=True)
class NdsValues:
    """`confirmed` is false where any row or factor used has not been read in the standard."""

    reference: WoodValues
    confirmed: bool
    CF_b: float = 1.0
    CF_c: float = 1.0
    Cfu: float = 1.0
    CM_b: float = 1.0
    CM_v: float = 1.0
    CM_p: float = 1.0
    CM_c: float = 1.0
    CM_E: float = 1.0


@cache
def nds_rows(lumber: Lumber) -> tuple[NdsRow, ...]:
    return tuple(
        NdsRow(row["size_class"], row["nominal_width"], _reference(row))
        for row in rows("nds")
        if (row["species"], row["grade"]) == (lumber.species, lumber.grade)
    )


def _reference(row: dict[str, str]) -> WoodValues:
    table = "4D" if row["size_class"] != "dimension" else "4B" if row["nominal_width"] else "4A"
    # Red Pine has rows of its own only as a timber.
    group = " (Eastern Softwoods)" if (row["species"], table) == ("Red Pine", "4A") else ""
    return WoodValues(
        bending=float(row["Fb"]),
        shear=float(row["Fv"]),
        bearing=float(row["Fc_perp"]),
        compression=float(row["Fc"]),
        E=float(row["E"]),
        Emin=float(row["Emin"]),
        source=f"NDS Supplement, Table {table}{group}",
        confirmed=int(row["transcriptions_agreeing"]) > 1,
    )


@lru_cache(maxsize=1024)
def nds_values(lumber: Lumber, size: TimberSize, *, wet: bool, flat: bool) -> NdsValues | None:
    """None where the NDS data has no such species, grade and size."""
    thick, wide = sorted(size.nominal or map(_nominal, size.stated, [size] * 2))
    if thick < 2 or (lumber.grade == "Construction" and wide > 4):
        return None
    size_class = "dimension"
    if thick >= TIMBER_THICKNESS:
        size_class = "beam_stringer" if wide > thick + 2 else "post_timber"
    row = next((row for row in nds_rows(lumber) if row.covers(size_class, wide)), None)
    if row is None:
        return None
    if size_class == "dimension":
        dry = _dimension(lumber, row.values, thick, wide, flat=flat)
        return _wet_dimension(dry) if wet else dry
    dry = _timber(lumber, row, size, flat=flat)
    # Table 4D gives Southern Pine's values for wet service already.
    is_reduced = wet and lumber.species != "Southern Pine"
    return replace(dry, **vars(WET_TIMBER)) if is_reduced else dry


def _nominal(side: float, size: TimberSize) -> int:
    """The nominal size that a measured side is graded as. 38 mm counts as 1.5 in."""
    if side == min(size.stated) and side <= 4:
        return int(side + 0.55)
    return next((inches for inches in NOMINAL_INCHES if inches >= side), NOMINAL_INCHES[-1])


def _dimension(
    lumber: Lumber, values: WoodValues, thick: int, wide: int, *, flat: bool
) -> NdsValues:
    thin_b, thick_b, on_c, flat_use = WIDTH_FACTORS[min(max(wide, 3), 14)]
    on_b = thick_b if thick == 4 else thin_b
    confirmed = values.confirmed
    if lumber.grade == "Construction":
        on_b, on_c, confirmed = 1.0, 1.0, False
    elif lumber.species == "Southern Pine":
        # Its rows already allow for width, up to 12 in.
        on_c = 0.9 if wide > 12 else 1.0
        on_b = on_c * (1.1 if thick == 4 and wide >= 8 else 1.0)
        confirmed = confirmed and wide <= 12
    return NdsValues(values, confirmed, on_b, on_c, flat_use if flat and thick < 4 else 1.0)


def _wet_dimension(dry: NdsValues) -> NdsValues:
    low_bending = dry.reference.bending * dry.CF_b <= 1150
    low_compression = dry.reference.compression * dry.CF_c <= 750
    return replace(
        replace(dry, **vars(WET_DIMENSION)),
        confirmed=dry.confirmed and not (low_bending or low_compression),
        CM_b=1.0 if low_bending else WET_DIMENSION.CM_b,
        CM_c=1.0 if low_compression else WET_DIMENSION.CM_c,
    )


def _timber(lumber: Lumber, row: NdsRow, size: TimberSize, *, flat: bool) -> NdsValues:
    values = row.values
    depth = min(size.actual("nds")) if flat else max(size.actual("nds"))
    on_depth = min(1.0, (12 / depth) ** (1 / 9))
    if not (flat and row.size_class == "beam_stringer"):
        return NdsValues(values, values.confirmed and depth <= 12, CF_b=on_depth)
    on_b, on_stiffness = _FLAT_STRINGER[lumber.grade]
    values = replace(
        values,
        E=values.E * on_stiffness,
        Emin=values.Emin and values.Emin * on_stiffness,
        source=f"{values.source}, laid flat",
    )
    return NdsValues(values, False, CF_b=on_depth, Cfu=on_b)

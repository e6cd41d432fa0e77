"""Sawn lumber and engineered wood."""

from dataclasses import dataclass
from functools import cache

from materials.catalog.tables import MANUAL, rows

UNSTAMPED = "Unstamped lumber"
GRADES = ("Construction", "No. 2", "No. 1", "No. 1 & Btr", "Select Structural")
"""Weakest first."""

# Table 11 puts spruce, lodgepole pine and balsam fir, which make up SPF, in its weakest group.
_NAIL_GROUP = {
    "Douglas Fir-Larch": 2,
    "Southern Pine": 2,
    "Hem-Fir": 3,
    "Red Pine": 3,
    "Spruce-Pine-Fir": 4,
}


@dataclass(frozen=True)
class WoodValues:
    """Stresses and moduli in psi."""

    bending: float
    shear: float
    bearing: float
    compression: float
    E: float
    Emin: float | None
    source: str
    confirmed: bool


@dataclass(frozen=True)
class Lumber:
    name: str
    species: str
    grade: str
    table3: WoodValues | None
    nail_group: int | None
    unstamped: bool = False


@dataclass(frozen=True)
class EngineeredWood:
    """Without `table3`, the design gives the maker's values."""

    name: str
    table3: WoodValues | None


@cache
def _table3() -> dict[str, WoodValues]:
    return {
        row["name"]: WoodValues(
            bending=float(row["bending"]),
            shear=float(row["shear"]),
            bearing=float(row["bearing"]),
            compression=float(row["compression"]),
            E=float(row["E"]),
            Emin=None,
            source=f"{MANUAL}, Table 5-393-200-3",
            confirmed=True,
        )
        for row in rows("table3")
    }


@cache
def lumbers() -> tuple[Lumber, ...]:
    pairs = dict.fromkeys((row["species"], row["grade"]) for row in rows("nds"))
    red_pine = _lumber("Red Pine", "No. 1")
    return (
        *(_lumber(species, grade) for species, grade in pairs),
        Lumber(UNSTAMPED, "Red Pine", "No. 1", red_pine.table3, red_pine.nail_group, True),
    )


def _lumber(species: str, grade: str) -> Lumber:
    name = f"{species.removesuffix('-Larch')} {grade}"
    return Lumber(name, species, grade, _table3().get(name), _NAIL_GROUP[species])


@cache
def engineered_woods() -> tuple[EngineeredWood, ...]:
    names = ("Douglas Fir LVL 2.0E", "Southern Pine LVL 2.0E", "LVL", "Glulam", "PSL")
    return tuple(EngineeredWood(name, _table3().get(name)) for name in names)


def better_grades(lumber: Lumber) -> tuple[Lumber, ...]:
    """The higher grades of the same species, the least step up first."""
    higher = GRADES[GRADES.index(lumber.grade) + 1 :]
    same_species = {other.grade: other for other in lumbers() if other.species == lumber.species}
    return tuple(same_species[grade] for grade in higher if grade in same_species)

"""Nails and spikes: `16d common`, or a measured `3 x 0.131 in`."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from materials.catalog.reading import PAIR, CatalogError, cleaned, nearest, pair_in_inches
from materials.catalog.tables import MANUAL, rows

NAIL_GROUPS = {1: (2040, 10), 2: (1650, 11), 3: (1350, 13), 4: (1080, 14)}
"""By species group: K in the safe load 1.33 K D^1.5, and the penetration in diameters."""

_KINDS = {
    "common": r"common(?: wire)?|comm?|cmn",
    "spike": r"spike",
    "duplex": r"(?:duplex|dup|double|dbl)\.?(?:[ -]head(?:ed)?)?|scaffold",
    "box": r"(?:smooth )?box",
    "cooler": r"cooler",
    "sinker": r"sinker",
}
_PENNY = re.compile(r"(?:^|(?<=[a-z,] ))([0-9]+)[ -]?(?:d|penny)\.?(?![a-z0-9])")
# Words that change neither length nor diameter.
_ASIDES = re.compile(r" ?\b(?:nails?|bright|galvanized|galv|hdg|dia|long)\b\.?")


@dataclass(frozen=True)
class Nail:
    name: str
    length: float
    diameter: float
    source: str


@cache
def nails() -> tuple[Nail, ...]:
    return tuple(
        Nail(
            f"{row['penny']}d {row['kind']}",
            float(row["length"]),
            float(row["diameter"]),
            f"{MANUAL}, {row['source']}",
        )
        for row in rows("nails")
    )


@lru_cache(maxsize=256)
def find_nail(text: str) -> Nail:
    clean = _ASIDES.sub("", cleaned(text, "nail size")).strip()
    if pair := PAIR.fullmatch(clean):
        return _measured(*sorted(pair_in_inches(pair)))
    by_name = {nail.name: nail for nail in nails()}
    if penny := _PENNY.search(clean):
        rest = (clean[: penny.start()] + clean[penny.end() :]).strip(" ,.-()")
        if not rest:
            raise CatalogError(
                f"Say which kind of {penny[1]}d nail: their diameters differ.",
                [name for name in by_name if name.startswith(f"{penny[1]}d ")],
            )
        for kind, words in _KINDS.items():
            if re.fullmatch(rf"(?:{words})s?", rest) and f"{penny[1]}d {kind}" in by_name:
                return by_name[f"{penny[1]}d {kind}"]
    raise CatalogError(
        f"The catalog has no nail “{text.strip()}”. Name one like 16d common, "
        "or give its measured length and diameter, like 3 x 0.131 in.",
        nearest(clean, by_name),
    )


def _measured(diameter: float, length: float) -> Nail:
    diameter, length = round(diameter, 4), round(length, 4)
    if not (0.07 <= diameter <= 0.375 and 1 <= length <= 12):
        raise CatalogError("A nail is 1 to 12 in long and 0.07 to 0.375 in in diameter.")
    return Nail(f"{length:g} x {diameter:g} in", length, diameter, "As measured")

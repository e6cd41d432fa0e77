"""Sizes of wood members: `2x6`, `(2) 2x10`, `6x14 full sawn`, `1.75 x 9.5 in`."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Literal

from materials.catalog.reading import (
    PAIR,
    CatalogError,
    cleaned,
    is_metric,
    pair_in_inches,
    split_plies,
    with_plies,
)

Finish = Literal["dressed", "full_sawn", "measured"]

NOMINAL_INCHES = (1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24)
TIMBER_THICKNESS = 5
_THINNEST, _THICKEST, _DEEPEST = 0.5, 24, 72

_QUALIFIERS = {
    "full_sawn": r"full[ -]?(?:sawn|sawed|cut|sized?|dimension)|full|f\.?s",
    "rough": r"rough(?:[ -]?(?:sawn|sawed|cut))?|rgh|r[./]?s",
    # Planed on fewer sides, a piece is at least as large as it would be on all four.
    "dressed": r"s4s|s[12]s(?:[12]e)?|s[12]e|dressed|surfaced",
    "nominal": r"nominal|nom",
    "measured": r"actual|act|measured|net",
    "flat": r"(?:laid |on )?flat(?:wise)?",
    "edge": r"on[ -]edge|edgewise",
    "use": r"(?:stud|waler|wale|joist|stringer|post|cap|beam|timber)s?|lumber",
}
_QUALIFIER_PATTERNS = {
    key: re.compile(rf"(?:[,(] ?| - )?(?<![a-z])(?:{words})(?![a-z0-9])\.? ?[,)]?")
    for key, words in _QUALIFIERS.items()
}
_IN_WORDS = {"two": "2", "four": "4", "six": "6", "eight": "8", "ten": "10", "twelve": "12"}
_SPELLED = re.compile(r"\b({0})[ -]by[ -]({0})(?:e?s)?\b".format("|".join(_IN_WORDS)))
_CONFLICTS = (
    {"dressed", "full_sawn"},
    {"dressed", "rough"},
    {"nominal", "measured"},
    {"flat", "edge"},
)


@dataclass(frozen=True)
class TimberSize:
    """One ply's figures are (b, d), in the order typed: a 6x4 is 6 wide and 4 deep."""

    name: str
    plies: int
    nominal: tuple[int, int] | None
    finish: Finish
    stated: tuple[float, float]

    def actual(self, rule: Literal["table2", "nds"]) -> tuple[float, float]:
        b, d = self.stated
        if self.finish != "dressed":
            return b, d
        if rule == "nds" and min(b, d) >= TIMBER_THICKNESS:
            return b - 0.5, d - 0.5
        return _dressed(b), _dressed(d)


def _dressed(nominal: float) -> float:
    return nominal - (0.25 if nominal == 1 else 0.5 if nominal <= 6 else 0.75)


@lru_cache(maxsize=1024)
def find_timber_size(text: str) -> TimberSize:
    qualifiers, rest = _split_qualifiers(cleaned(text, "size"))
    rest = _SPELLED.sub(lambda words: f"{_IN_WORDS[words[1]]}x{_IN_WORDS[words[2]]}", rest)
    plies, rest = split_plies(rest)
    pair = PAIR.fullmatch(re.sub(r"""(?<=[0-9"])'?s$""", "", rest))
    if not pair:
        raise CatalogError(
            f"“{text.strip()}” is not a wood size. Write it like 2x6, (2) 2x10, 6x14 full sawn "
            "or 1.75 x 9.5 in, without the length."
        )
    b, d = pair_in_inches(pair)
    if ("flat" in qualifiers and b < d) or ("edge" in qualifiers and b > d):
        b, d = d, b
    metric = is_metric(pair[2]) or is_metric(pair[4])
    if metric or "measured" in qualifiers or not (b.is_integer() and d.is_integer()):
        return _measured(plies, b, d, qualifiers, metric=metric)
    return _nominal(plies, int(b), int(d), qualifiers)


def _split_qualifiers(text: str) -> tuple[set[str], str]:
    found = set()
    for key, pattern in _QUALIFIER_PATTERNS.items():
        text, count = pattern.subn(" ", text)
        if count:
            found.add(key)
    for conflict in _CONFLICTS:
        if conflict <= found:
            one, other = sorted(
                key.replace("_", " ").replace("edge", "on edge") for key in conflict
            )
            raise CatalogError(f"A size cannot be both {one} and {other}.")
    return found, " ".join(text.split())


def _nominal(plies: int, b: int, d: int, qualifiers: set[str]) -> TimberSize:
    if b not in NOMINAL_INCHES or d not in NOMINAL_INCHES:
        raise CatalogError(
            f"{b}x{d} is not a standard size. Whole inches are nominal; "
            f"for a measured piece write {b}x{d} actual, or give the unit if it is metric.",
            [f"{x}x{y}" for x, y in product(_neighbors(b), _neighbors(d))],
        )
    # The manual's Example 3 takes rough timbers at full size; thinner stock can be 1/8 in over
    # dressed, by its own glossary, which is far weaker.
    if "rough" in qualifiers and "full_sawn" not in qualifiers and min(b, d) < TIMBER_THICKNESS:
        raise CatalogError(
            f"Rough lumber varies in size. Give the measured size, or write {b}x{d} full sawn "
            f"if it measures a full {b} by {d} in."
        )
    name = with_plies(plies, f"{b}x{d}")
    if b in (22, 24) and d < b:
        if "flat" not in qualifiers:
            raise CatalogError(
                f"{b}x{d} could be two {b % 10}x{d}s run together. Write (2) {b % 10}x{d}, or "
                f"{b}x{d} flat if it is {b} in wide."
            )
        name += " flat"
    if qualifiers & {"rough", "full_sawn"}:
        return TimberSize(f"{name} full sawn", plies, (b, d), "full_sawn", (b, d))
    return TimberSize(name, plies, (b, d), "dressed", (b, d))


def _neighbors(inches: int) -> list[int]:
    below = [size for size in NOMINAL_INCHES if size <= inches][-1:]
    above = [size for size in NOMINAL_INCHES if size >= inches][:1]
    return sorted({*below, *above})


def _measured(plies: int, b: float, d: float, qualifiers: set[str], *, metric: bool) -> TimberSize:
    b, d = round(b, 5), round(d, 5)
    figures = f"{b:.7g} x {d:.7g}"
    if "nominal" in qualifiers:
        raise CatalogError("Only whole inches are nominal. Give the measured size.")
    thick, wide = sorted((b, d))
    if not _THINNEST <= thick <= _THICKEST or wide > _DEEPEST:
        raise CatalogError(
            f"{figures} in is no plausible size: a piece is {_THINNEST} to {_THICKEST} in thick "
            f"and at most {_DEEPEST} in deep."
        )
    half_nominal = thick in (2, 3, 4) and wide in map(_dressed, NOMINAL_INCHES)
    if half_nominal and not metric and "measured" not in qualifiers:
        raise CatalogError(
            f"{figures} mixes a nominal thickness with a dressed width. Give the nominal size, "
            f"or write {figures} in actual if it measures that."
        )
    suffix = " actual" if b.is_integer() or d.is_integer() else ""
    return TimberSize(with_plies(plies, f"{figures} in{suffix}"), plies, None, "measured", (b, d))

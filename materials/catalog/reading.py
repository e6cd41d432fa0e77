"""What the grammars of names and sizes share: cleaning, numbers, plies and refusals."""

import difflib
import re
from collections.abc import Iterable, Sequence

from materials.numerals import NUMBER, NumeralError, normalize, read_number

LONGEST_NAME = 100
MOST_PLIES = 8

INCH = r'(?:"|inch(?:es)?|ins?\b\.?|in(?=x))'
UNIT = rf"(?:{INCH}|mm|cm)"
BY = r"(?: ?(?:x|\*|by) ?|-by-)"
PAIR = re.compile(rf"({NUMBER})[ -]?({UNIT})?{BY}({NUMBER})[ -]?({UNIT})?")

_PER_INCH = {"mm": 25.4, "cm": 2.54}
_COUNTS = {
    **dict.fromkeys(("single", "one"), 1),
    **dict.fromkeys(("doubled", "double", "dbl", "twin", "pair of", "pair", "two"), 2),
    **dict.fromkeys(("tripled", "triple", "trpl", "trip", "tpl", "three"), 3),
    **dict.fromkeys(("quadruple", "quad", "four"), 4),
}
_COUNT = rf"([0-9]+|{'|'.join(_COUNTS)})"
_PIECES = r"(?:[ -]?(?:ply|plies|pcs?|pieces?|each|ea)\.?)"
_PLIES = [
    re.compile(pattern)
    for pattern in (
        rf"^[(\[] ?{_COUNT}(?:{_PIECES}|x)? ?[)\]]{_PIECES}?[ -]*",
        r"^qty\.?:? ?([0-9]+) ",
        r"^([0-9]+) ?@ ?",
        rf"^{_COUNT}{_PIECES}[ -]*(?:of )?",
        # Double extra strong is a wall of pipe.
        rf"^({'|'.join(_COUNTS)})(?!\.?[ -]*(?:extra|x))\.?[ -]*",
        # In 2-1/2 x 6 the 2 belongs to the fraction.
        r"^([0-9]+)(?: ?- ?| )(?![0-9]+ ?/)(?=[0-9])",
        r"^([0-9]+)[ -]*(?:x ?)?(?=(?:wf?|s|hp|h\.p\.|m?c|l|hss|ts)[ -]?[0-9].*(?:[x*@]|by))",
        rf"[ ,]*\( ?x?{_COUNT}{_PIECES}? ?\)$",
        rf"[ ,]+{_COUNT}{_PIECES}$",
        r"[ ,]+(doubled?|dbl|tripled?)\.?$",
    )
]
_BRACKETED = re.compile(r"^([0-9]) ?x? ?\(([^()]+)\)$")
_BACK_TO_BACK = re.compile(r"[ ,]+\(?(?:back[ -]to[ -]back|b/b|btb)\)?$")


class CatalogError(ValueError):
    """The text names nothing in the catalog, or more than one thing."""

    def __init__(self, cause: str, matches: Sequence[str] = ()) -> None:
        self.matches = tuple(matches)
        super().__init__(f"{cause} Nearest: {', '.join(matches)}." if matches else cause)


def cleaned(text: str, what: str) -> str:
    if len(text) > LONGEST_NAME:
        raise CatalogError(f"A {what} may be at most {LONGEST_NAME} characters long.")
    if not (clean := normalize(text)):
        raise CatalogError(f"Give a {what}.")
    if not clean.isprintable():
        raise CatalogError(f"The {what} holds a control character. Type it again.")
    return clean


def nearest(text: str, names: Iterable[str]) -> list[str]:
    spelled = {name.lower(): name for name in names}
    return [spelled[match] for match in difflib.get_close_matches(text, spelled, n=3, cutoff=0)]


def number(numeral: str, unit: str | None = None) -> float:
    """The numeral's value, in inches where it has a metric unit."""
    try:
        value = read_number(numeral, "small" if unit == "mm" else "large")
    except NumeralError as error:
        raise CatalogError(str(error)) from None
    return value / _PER_INCH.get(unit or "", 1)


def is_metric(unit: str | None) -> bool:
    return unit in _PER_INCH


def pair_in_inches(pair: re.Match[str]) -> tuple[float, float]:
    """The two figures of a `PAIR`. A unit given once holds for both."""
    return number(pair[1], pair[2] or pair[4]), number(pair[3], pair[4] or pair[2])


def split_plies(text: str) -> tuple[int, str]:
    """The count in `(2) 2x8`, `2-2x8` or `dbl 2x8`, and the rest of the text."""
    text = _BRACKETED.sub(r"(\1) \2", text)
    for pattern in _PLIES:
        if found := pattern.search(text):
            plies = _COUNTS.get(found[1]) or int(found[1])
            if not 1 <= plies <= MOST_PLIES:
                raise CatalogError(f"A member has 1 to {MOST_PLIES} plies, not {plies}.")
            rest = text[: found.start()] + text[found.end() :]
            return plies, _BACK_TO_BACK.sub("", rest) if plies == 2 else rest
    return 1, text


def with_plies(plies: int, name: str) -> str:
    return name if plies == 1 else f"({plies}) {name}"

"""A condition's words made regular, and the numbers and lengths in them."""

import math
import re

from calcs.engine.quantities import QuantityError, parse_quantity

_FRACTION = r"(?:\d{1,3}/\d{1,3}|[¼½¾])"
NUMBER = rf"(?<![\d.])(?:\d{{1,4}}[ -]?{_FRACTION}|{_FRACTION}|\d{{0,5}}[.,]?\d{{1,5}})"
_INCHES = r"(?:inch(?:es)?|in\b\.?|[\"”″])"
LENGTH = (
    rf"(?P<number>{NUMBER})[ -]?(?:vertical |vert\.? |linea[lr] )?"
    rf"(?:(?P<feet>v?ft\b\.?|feet|foot|[vl]\.?f\b\.?|['’′])(?:[ -]?(?P<more>{NUMBER}) ?{_INCHES})?"
    rf"|(?P<inches>{_INCHES})|(?P<mm>mm\b)|(?P<cm>cm\b)|(?P<m>m\b|met(?:er|re)s?))"
)
_INCHES_IN = {"feet": 12, "inches": 1, "mm": 1 / 25.4, "cm": 1 / 2.54, "m": 1 / 0.0254}
_ONES = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_SPELLED = {
    **{word: figure for figure, word in enumerate(_ONES.split(), start=1)},
    **{word: 10 * tens for tens, word in enumerate(_TENS.split(), start=2)},
    "sixteen": 16,
    "eighteen": 18,
}
_WORD = "|".join(_SPELLED)
_SPELLED_NUMBER = re.compile(rf"\b({_WORD})(?:-({_WORD}))?\b(?: \([\d.]+\))?")
_ABBREVIATION = "".join(
    rf"(?<!\b{each})"
    for each in ("min", "max", "temp", "deg", "ft", "in", "vert", "no", r"[vl]\.f")
)
_SENTENCE_END = re.compile(rf"[;\n]|{_ABBREVIATION}\. ")
_ASKS_FOR_A_PAPER = re.compile(r"(?:furnish|submit|record|log|report)\b\D*$")


def sentences(text: str) -> list[str]:
    """In lower case, with single spaces and figures for numbers."""
    plain = re.sub(r"[^\S\n]+", " ", text.lower())
    plain = re.sub(r" and (?:a|one)[ -]half\b", " 1/2", plain)
    plain = re.sub(r"\bhalf(?: an)?[ -]hour\b", "30 minutes", plain)
    plain = _SPELLED_NUMBER.sub(lambda m: str(_SPELLED[m[1]] + _SPELLED.get(m[2], 0)), plain)
    plain = re.sub(r"(?<=\d),(?=\d{3}\b)", "", plain)
    return [each.strip() for each in _SENTENCE_END.split(plain) if each.strip()]


def demands(text: str) -> list[str]:
    """The sentences that could limit a pour: all but those that only ask for a paper."""
    return [each for each in sentences(text) if not _ASKS_FOR_A_PAPER.match(each)]


def is_about_something_else(before: str, ours: str, others: str) -> bool:
    """Whether the last subject named `before` a figure is one of the `others`."""
    named = list(re.finditer(rf"\b(?:(?P<other>{others})|{ours})", before))
    return bool(named and named[-1]["other"])


def inches(found: re.Match[str]) -> float:
    """Of a match of LENGTH."""
    size = next(size for unit, size in _INCHES_IN.items() if found[unit])
    return number(found["number"]) * size + (number(found["more"]) if found["more"] else 0)


def number(typed: str) -> float:
    """Zero for what is no number, such as 3/0."""
    try:
        return parse_quantity(f"{typed.replace(',', '.')} in", "in")
    except QuantityError:
        return 0.0


def rounded_down(maximum: float) -> str:
    return f"{math.floor(maximum * 100 + 1e-6) / 100:g}"


def rounded_up(minimum: float) -> str:
    return f"{math.ceil(minimum * 10 - 1e-6) / 10:g}"

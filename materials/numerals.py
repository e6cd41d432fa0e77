"""Text and numbers as people type them: fractions, thousands commas and decimal commas."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Literal

Scale = Literal["small", "large", "either"]
"""What a number counts, which settles `1,500` and `1.500`.

Nobody gives three decimals of a small unit (lb, mm), so there `1,500` is 1500 and `1.500` is
suspect. Of a large unit (m, kips) they do, so there `1.500` is 1.5 and `1,500` is suspect.
"""

LARGEST = 1e15

_MARKS = {
    **dict.fromkeys("‘’‚‛′ʹʼ´`", "'"),
    **dict.fromkeys("“”„‟″ʺ〃", '"'),
    **dict.fromkeys("‐‑‒–—―−", "-"),
    **dict.fromkeys("×✕✖⨯", "x"),
    **dict.fromkeys("⁄∕", "/"),
    **dict.fromkeys("º˚", "°"),
    **dict.fromkeys("⋅∙•", "·"),
    **dict.fromkeys("⌀∅", "ø"),
    **dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", ""),
    # Unicode's own folding would turn 10½ into 101/2.
    **{mark: " " + unicodedata.normalize("NFKC", mark).replace("⁄", "/") for mark in "¼½¾⅓⅔⅛⅜⅝⅞"},
}
_TRANSLATION = str.maketrans(_MARKS)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISED_NUMERATOR = re.compile(rf"(?<![{_RAISED}])([{_RAISED}]+)(?=/[0-9₀-₉])")
_RAISED_POWER = re.compile(rf"(?<=[0-9])(?=[⁻{_RAISED}])")

_JOIN = r"(?: ?[-+&] ?| and | )"
_TIMES_TEN = r" ?[x*·] ?10 ?(?:\^|\*\*) ?"
NUMBER = (
    rf"(?:(?:[0-9]+{_JOIN})?[0-9]+ ?/ ?[0-9]+"
    r"|(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9/])|[0-9]+|(?=\.[0-9]))(?:[.,][0-9]+)*(?:\.(?![0-9]))?"
    rf"(?:(?:e|{_TIMES_TEN})[-+]?[0-9]+)?)"
)
"""A pattern, with no groups, for what `read_number` reads."""

_NUMBER = re.compile(NUMBER)
_FRACTION = re.compile(rf"(?:([0-9]+){_JOIN})?([0-9]+) ?/ ?([0-9]+)")
_POWER = re.compile(f"e|{_TIMES_TEN}")
_PLAIN = re.compile(r"[0-9]*\.?[0-9]*")
_ONE_COMMA = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_ONE_POINT = re.compile(r"[1-9][0-9]?\.[0-9]{3}|[1-9][0-9]{2}\.[0-9]{2}0")
_GROUPED_BY_COMMAS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?")
_GROUPED_BY_POINTS = re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?")
_DECIMAL_COMMA = re.compile(r"[0-9]+,[0-9]+")
# Of a small unit, 9,00 and 9,25 and 9,0001 are more likely thousands with a digit lost or added.
_SLIPPED_COMMA = re.compile(r"[0-9]+,[0-9]*0|[1-9],[0-9]{2}|[1-9][0-9]{0,2},[0-9]{4}")
_DENOMINATORS = (2, 3, 4, 5, 6, 8, 10, 12, 16, 32, 64)


class NumeralError(ValueError):
    """The text is no number, or could be either of two."""


def normalize(text: str) -> str:
    """Lower case, single spaces, plain quotes and dashes, `x` for ×, and `10 1/2` for 10½."""
    if not text.isascii():
        text = _RAISED_NUMERATOR.sub(r" \1", text.translate(_TRANSLATION))
        text = unicodedata.normalize("NFKC", _RAISED_POWER.sub("^", text)).translate(_TRANSLATION)
    return " ".join(text.replace("''", '"').replace('""', '"').lower().split())


@lru_cache(maxsize=2048)
def read_number(text: str, scale: Scale = "large") -> float:
    """The value of an unsigned number in normalized text."""
    if len(text) > 40 or not _NUMBER.fullmatch(text):
        raise NumeralError(f"“{text[:40]}” is not a number.")
    if fraction := _FRACTION.fullmatch(text):
        value = _read_fraction(text, int(fraction[1] or 0), int(fraction[2]), int(fraction[3]))
    else:
        digits, *power = _POWER.split(text)
        decimal = _as_decimal(digits.replace(" ", ""), "large" if power else scale)
        value = float("e".join((decimal, *power)))
    if value > LARGEST:
        raise NumeralError(f"{text} is too large.")
    return value


def _read_fraction(text: str, whole: int, top: int, bottom: int) -> float:
    if bottom == 0:
        raise NumeralError(f"{text} divides by zero.")
    if top >= bottom:
        raise NumeralError(
            f"{text} is not a proper fraction. Put a space after a whole number, as in 1 1/2."
        )
    if not whole and (common := math.gcd(top, bottom)) > 1:
        raise NumeralError(
            f"{text} could be a fraction or a choice of two values. "
            f"Write {top // common}/{bottom // common}, or give one value."
        )
    if bottom not in _DENOMINATORS:
        raise NumeralError(f"{text} is not a usual fraction. Give one value, as a decimal.")
    return whole + top / bottom


def _as_decimal(digits: str, scale: Scale) -> str:
    if scale == "large" and _ONE_COMMA.fullmatch(digits):
        raise _ambiguous(digits)
    if scale == "small" and _ONE_POINT.fullmatch(digits):
        raise _ambiguous(digits)
    if _PLAIN.fullmatch(digits):
        return digits
    if _GROUPED_BY_COMMAS.fullmatch(digits):
        return digits.replace(",", "")
    if _GROUPED_BY_POINTS.fullmatch(digits):
        return digits.replace(".", "").replace(",", ".")
    slipped = scale == "small" and _SLIPPED_COMMA.fullmatch(digits)
    if _DECIMAL_COMMA.fullmatch(digits) and not slipped:
        return digits.replace(",", ".")
    raise NumeralError(f"The commas or points in {digits} are out of place. Write it like 1500.5.")


def _ambiguous(digits: str) -> NumeralError:
    whole, rest = re.split("[.,]", digits)
    decimal = f"{whole}.{rest}".rstrip("0").rstrip(".")
    if decimal == digits:
        decimal += "0"
    return NumeralError(f"{digits} could mean {whole}{rest} or {decimal}. Write the one you mean.")

"""Values that have no unit: counts, plain numbers, and yes or no."""

import math
import re

from calcs.engine.quantities.units import QuantityError
from materials.numerals import LARGEST, NumeralError, Scale, normalize, read_number

LONGEST_TEXT = 100
INCH_MARK = r'(?:"|in\.?|ins|inch|inches)'

_COUNTS = "zero one two three four five six seven eight nine ten eleven twelve"
_COUNT_WORDS = {word: count for count, word in enumerate(_COUNTS.split())}
_YES = frozenset({"yes", "y", "true", "on", "x", "1", "✓", "✔"})
_NO = frozenset({"no", "n", "false", "off", "0"})


def typed_text(raw: object, wanted: str) -> str:
    """Normalized text for whatever a form, a cell or a file holds."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float | None):
        raise QuantityError(f"Give {wanted}.")
    if isinstance(raw, int | float):
        if not -LARGEST <= raw <= LARGEST:  # NaN fails this too
            raise QuantityError(f"That number is out of range. Give {wanted}.")
        return repr(raw)
    if raw and len(raw) > LONGEST_TEXT:
        raise QuantityError(f"This is longer than {LONGEST_TEXT} characters. Give {wanted}.")
    if not (text := normalize(raw or "")):
        raise QuantityError(f"This is empty. Give {wanted}.")
    if not text.isprintable():
        raise QuantityError(f"This holds a character that cannot be shown. Give {wanted}.")
    return text


def split_sign(text: str) -> tuple[int, str]:
    if text.startswith(("-", "+")):
        return (-1 if text[0] == "-" else 1), text[1:].lstrip()
    return 1, text


def number_in(text: str, scale: Scale = "large") -> float:
    try:
        return read_number(text, scale)
    except NumeralError as error:
        raise QuantityError(str(error)) from None


def parse_number(raw: object) -> float:
    """A number with no unit, such as a factor."""
    sign, text = split_sign(typed_text(raw, "a number"))
    return sign * number_in(text)


def parse_count(raw: object) -> int:
    """A whole number, zero or more."""
    text = typed_text(raw, "a whole number")
    if text in _COUNT_WORDS:
        return _COUNT_WORDS[text]
    if not re.fullmatch(r"[0-9]{1,9}(?:\.0{1,2})?", text):
        raise QuantityError(f"“{text}” is not a count. Give a whole number, such as 3.")
    return math.floor(float(text))


def parse_switch(raw: object) -> bool:
    if isinstance(raw, bool):
        return raw
    text = typed_text(raw, "yes or no")
    if text not in _YES and text not in _NO:
        raise QuantityError(f"“{text}” is neither yes nor no.")
    return text in _YES

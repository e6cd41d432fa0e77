"""Several values in one field."""

import re

from calcs.engine.quantities.plain import INCH_MARK, LONGEST_TEXT
from calcs.engine.quantities.units import QuantityError
from materials.numerals import normalize

_LONGEST_LIST = 2000
_MOST_ITEMS = 100
_FOOT_MARK = r"(?:'|ft\.?|feet|foot)"
_COMMA = re.compile(r",(?![0-9])|(?<![0-9]),")
_REPEATED = re.compile(r"([1-9][0-9]?) ?(?:spans? )?(?:@|at ) ?(.+)", re.IGNORECASE)
_FEET_COMMA_INCHES = re.compile(
    rf"[0-9]+ ?{_FOOT_MARK} ?, ?(?:1[01]|[0-9])(?![0-9])[0-9 ./-]*{INCH_MARK}"
)
_TWO_WITH_ONE_UNIT = re.compile(
    rf"[1-9][0-9]*,(?!5(?![0-9]))[1-9][0-9]? ?(?:{_FOOT_MARK}|{INCH_MARK})"
)


def split_list(text: str) -> list[str]:
    """The items of `10 ft; 12 ft`, `1,500 lb, 900 lb` or `3 @ 10 ft`. Write a list with `; `."""
    if len(text) > _LONGEST_LIST:
        raise QuantityError(f"This list is longer than {_LONGEST_LIST:,} characters.")
    text = text.strip()
    if text.startswith("[") and text.endswith("]"):
        text = text[1:-1]
    parts = [part.strip() for part in re.split(r"[;\n]", text)]
    for part in parts:
        _refuse_doubtful_comma(part, alone=len(parts) == 1)
    items = [item.strip() for part in parts for item in _COMMA.split(part) if item.strip()]
    repeated = [each for item in items for each in _repeated(item)]
    if len(repeated) > _MOST_ITEMS:
        raise QuantityError(f"This list has more than {_MOST_ITEMS} values.")
    # One length stands for any number of equal spans, which is not what `1 @ 10 ft` says.
    return repeated if len(repeated) > 1 else items


def _repeated(item: str) -> list[str]:
    match = _REPEATED.fullmatch(item)
    return [match[2]] * int(match[1]) if match else [item]


def _refuse_doubtful_comma(text: str, *, alone: bool) -> None:
    plain = normalize(text) if len(text) <= LONGEST_TEXT else ""
    if _FEET_COMMA_INCHES.fullmatch(plain):
        raise QuantityError(
            f"“{text}” could be one length or two. Leave the comma out for one, "
            "or use a semicolon for two."
        )
    if alone and _TWO_WITH_ONE_UNIT.fullmatch(plain):
        raise QuantityError(
            f"“{text}” could be a decimal or a list. Use a point for a decimal, "
            "or write a list like 10 ft; 12 ft."
        )

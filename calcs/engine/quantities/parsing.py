"""A number and its unit, feet and inches, a temperature, an angle or a slope."""

import math
import re
from functools import lru_cache

from calcs.engine.quantities.plain import INCH_MARK, number_in, split_sign, typed_text
from calcs.engine.quantities.remarks import without_remarks
from calcs.engine.quantities.units import QuantityError, describe, read_unit
from materials.numerals import NUMBER

_WANTED = {
    "F": "a temperature, such as 70 F or 21 C",
    "deg": "an angle, such as 45 deg",
    "%": "a percentage, such as 4%",
}
_IN_TWO_SYSTEMS = re.compile(r"([^()\[\]]+?) ?[(\[]([^()\[\]]+)[)\]]")
_QUANTITY = re.compile(rf"({NUMBER})(?:-(?=[a-z])| ?)(.*)")
# `7 ft2` is an area, and not 7'-2".
_FEET_AND_INCHES = re.compile(
    rf"""(?P<feet>[0-9]+) ?(?:'|ft(?![234]$)\.?|feet|foot) ?(?:[-,+&]|and)? ?"""
    rf"(?P<inches>(?!\.){NUMBER}) ?"
    rf"(?:(?P<mark>{INCH_MARK})(?P<per> ?(?:/|per )[^0-9]+)?)?"
)
_RANGE = re.compile(rf"(?:-|to |or |/) ?{NUMBER}")
_SECOND_NUMBER = re.compile(r"(?<![a-z^*])(?<!\^ )(?!(?<=(?:in|ft)\.)[234](?:$|/))[0-9]")
_SPACED_THOUSANDS = re.compile(r"[0-9]+ [0-9]{3}")
_DEGREES = r"(?:°|deg\.?|degs|degrees?)"
_TEMPERATURE = re.compile(rf"(?:{_DEGREES}|[o*])? ?(f|fahrenheit|c|celsius|centigrade)\.?")
_MINUTES = re.compile(r"""([0-9]+) ?° ?-? ?([0-5]?[0-9]) ?'(?: ?-? ?([0-5]?[0-9]) ?")?""")
_LENGTH_IN_LENGTH = re.compile(rf"""({NUMBER}) ?{INCH_MARK} ?(?::|/|in|per) ?12 ?{INCH_MARK}""")
_RISE_IN_RUN = re.compile(
    rf"({NUMBER}) (?:in|on) ({NUMBER})|({NUMBER}) ?v ?(?::|to) ?({NUMBER}) ?h"
)
_RUN_TO_RISE = re.compile(rf"({NUMBER}) ?h ?(?::|to) ?({NUMBER}) ?v")


def parse_quantity(raw: object, unit: str) -> float:
    """The value of `raw` in `unit`. Its sign and its plausible range are the caller's to judge."""
    text = typed_text(raw, _wanted(unit))
    return _parse(text, unit)


@lru_cache(maxsize=64)
def _wanted(unit: str) -> str:
    return _WANTED.get(unit) or ", such as ".join(describe(read_unit(unit)))


@lru_cache(maxsize=4096)
def _parse(text: str, unit: str) -> float:
    text = without_remarks(text, unit)
    if both := _IN_TWO_SYSTEMS.fullmatch(text):
        first, second = _parse(both[1], unit), _parse(both[2], unit)
        if not math.isclose(first, second, rel_tol=0.02):
            raise QuantityError(f"{both[1]} and {both[2]} differ. Give one value.")
        return first
    sign, text = split_sign(text)
    if unit == "F":
        return _temperature(sign, text)
    if unit == "deg":
        return sign * _angle(text)
    if unit == "%":
        return sign * _percentage(text)
    return sign * _measure(text, unit)


def _split(text: str, unit: str) -> tuple[str, str]:
    """The number and its unit. Only zero may go without one, being the same in all."""
    if not (match := _QUANTITY.fullmatch(text)):
        raise QuantityError(f"“{text}” does not start with a number. Give {_wanted(unit)}.")
    number, rest = match[1], match[2]
    if not rest and unit != "F" and not number.strip("0."):
        return "0", unit
    if not rest:
        raise QuantityError(f"{number} has no unit. Give {_wanted(unit)}.")
    if unit in ("in", "ft") and rest.startswith("-") and _RANGE.match(rest):
        raise QuantityError(
            f"“{text}” could be a range, or feet and inches. Give one length, such as 3'-10\"."
        )
    if _SECOND_NUMBER.search(rest):
        raise QuantityError(f"“{text}” holds more than one number. Give {_wanted(unit)}.")
    return number, rest


def _measure(text: str, unit: str) -> float:
    target = read_unit(unit)
    compound = _FEET_AND_INCHES.fullmatch(text)
    number, written = ("", f"in{compound['per'] or ''}") if compound else _split(text, unit)
    try:
        given = read_unit(written)
    except QuantityError as error:
        raise QuantityError(f"{error} Give {_wanted(unit)}.") from None
    value = _inches(compound) if compound else number_in(number, given.scale)
    if given in (read_unit("in"), read_unit("ft")) and _SPACED_THOUSANDS.match(number):
        raise QuantityError(f"“{text}” holds more than one number. Give {_wanted(unit)}.")
    if given.powers != target.powers:
        raise QuantityError(f"“{text}” is {describe(given)[0]}. Give {_wanted(unit)}.")
    return value if given.size == target.size else value * given.size / target.size


def _inches(compound: re.Match[str]) -> float:
    if (inches := number_in(compound["inches"])) >= 12:
        raise QuantityError(f"In “{compound[0]}”, the inches must be less than 12.")
    if 0 < inches < 1 and not compound["mark"]:
        raise QuantityError(
            f"In “{compound[0]}”, the fraction could be of a foot or an inch. Give its unit."
        )
    return 12 * number_in(compound["feet"]) + inches


def _temperature(sign: int, text: str) -> float:
    number, written = _split(text, "F")
    if not (scale := _TEMPERATURE.fullmatch(written)):
        raise QuantityError(f"“{text}” does not say F or C. Give {_wanted('F')}.")
    value = sign * number_in(number)
    return value if scale[1].startswith("f") else value * 9 / 5 + 32


def _angle(text: str) -> float:
    if _RISE_IN_RUN.fullmatch(text) or ":" in text:
        raise QuantityError(
            f"“{text}” could be measured from vertical or from level. Give {_wanted('deg')}."
        )
    if parts := _MINUTES.fullmatch(text):
        return number_in(parts[1]) + int(parts[2]) / 60 + int(parts[3] or 0) / 3600
    number, written = _split(text, "deg")
    if not re.fullmatch(_DEGREES, written):
        raise QuantityError(f"“{text}” is not {_wanted('deg')}.")
    return number_in(number)


def _percentage(text: str) -> float:
    """A percentage, or a slope in any of the ways that drawings give one."""
    if match := _RISE_IN_RUN.fullmatch(text):
        return _grade(number_in(match[1] or match[3]), number_in(match[2] or match[4]))
    if match := _RUN_TO_RISE.fullmatch(text):
        return _grade(number_in(match[2]), number_in(match[1]))
    if match := _LENGTH_IN_LENGTH.fullmatch(text):
        return _grade(number_in(match[1]), 12)
    if ":" in text:
        raise QuantityError(f"“{text}” does not say which is the rise. Write it like 1V:12H.")
    number, written = _split(text, "%")
    value = number_in(number)
    if written in ("%", "percent", "per cent", "pct"):
        return value
    if re.fullmatch(_DEGREES, written):
        if value >= 90:
            raise QuantityError(f"“{text}” is too steep to be a slope.")
        return 100 * math.tan(math.radians(value))
    rise, *run = re.split(r" ?/ ?| per ", written, maxsplit=1)
    if not run or {read_unit(rise).powers, read_unit(run[0]).powers} != {(0, 1, 0)}:
        raise QuantityError(f"“{text}” is not {_wanted('%')}.")
    return _grade(value * read_unit(rise).size, read_unit(run[0]).size)


def _grade(rise: float, run: float) -> float:
    if run < 1e-9:
        raise QuantityError("The run of a slope must be more than zero.")
    return 100 * rise / run

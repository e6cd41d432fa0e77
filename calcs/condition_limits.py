"""The limits that a condition sets on a pour: its rate of rise, least temperature and mix.

They are read from a condition's words wherever no figure was given, so that "3 ft/hr" binds
whoever wrote it, and whenever.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcs.engine.quantities import QuantityError, parse_quantity

if TYPE_CHECKING:
    from calcs.engine.inputs.designs import Pour

_FRACTION = r"(?:\d+/\d+|[¼½¾])"
_NUMBER = rf"(?:\d+[ -]?{_FRACTION}|\d+/\d+|[¼½¾]|\d*[.,]?\d+)"
_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_FEET = r"(?:ft\.?|feet|foot|vf|lf|['’′])"
_INCHES = r"(?:in\.?|inch(?:es)?|[\"”″])"
_LENGTH = (
    rf"(?P<number>{_NUMBER})[ -]?(?:vertical |vert\.? |linear )?"
    rf"(?:(?P<feet>{_FEET})(?:[ -]?(?P<more>{_NUMBER}) ?{_INCHES})?"
    rf"|(?P<inches>{_INCHES})|(?P<millimeters>mm)|(?P<meters>m|met(?:er|re)s?))"
)
_RATE = re.compile(
    rf"{_LENGTH}(?: of \w+| vertical(?:ly)?| rise)? ?"
    r"(?:/|per|an|each|every|in (?:any )?(?:1|an)) ?(?:h|hr|hour)\b"
    rf"|(?P<fph>{_NUMBER}) ?fph\b"
)
_DEGREES = (
    r"(\d+(?:\.\d+)?) ?(?:[°º]|deg(?:rees?|\.)?)? ?(?:(f|c)(?:ahrenheit|elsius)?\b|(?<=[°º]))"
)
_LEAST_TEMPERATURE = re.compile(
    rf"{_DEGREES} ?(?:(?:or|and) (?:more|warmer|higher|above|greater|over|up)|min(?:imum)?\b)"
    r"|(?:at least|min(?:imum|\.)?|(?:no|not|never)\b[^.;]*?(?:below|under|(?:colder|cooler|less"
    r"|lower) than)|(?:keep|kept|be|is|at or|temperature) (?:[a-z]+ ){0,3}?(?:above|over)|≥|>=)"
    rf"(?: [a-z]+\.?){{0,3}}?:? ?{_DEGREES}"
)
_MAXIMUM = re.compile(r"\b(?:not?|never)\b[^.;,]*(?:above|over)")
_SLUMP = re.compile(
    rf"slump(?P<words>[^.;\d]{{0,30}}){_LENGTH}(?! ?min)(?! or more)|(?P<first>{_NUMBER})[ -]?"
    rf"{_INCHES} (?:max(?:imum|\.)? )?slump"
)
_INGREDIENTS = {
    "retarder": r"retard(?:er|ant|ing)",
    "slag": r"slag",
    "fly_ash": r"fly ?ash",
    "self_consolidating": r"self.consolidating|\bscc\b",
    "pumped_from_bottom": r"pump\w* (?:\w+ )?from (?:the )?(?:bottom|below)|bottom.pump",
}
_BANNED_AS = {
    "retarder": "no retarder",
    "slag": "no slag",
    "fly_ash": "no fly ash",
    "self_consolidating": "no self-consolidating concrete",
    "pumped_from_bottom": "no pumping from the bottom",
}


@dataclass(frozen=True)
class Limits:
    """`max_rate` is in ft/hr, and `min_temperature` in °F. False where nothing is limited."""

    max_rate: float | None = None
    min_temperature: float | None = None
    mix: str = ""

    def __bool__(self) -> bool:
        return self.max_rate is not None or self.min_temperature is not None or bool(self.mix)

    def __str__(self) -> str:
        parts = (
            f"at most {_down(self.max_rate)} ft/hr" if self.max_rate is not None else "",
            f"at least {_up(self.min_temperature)} °F" if self.min_temperature is not None else "",
            self.mix,
        )
        return "; ".join(part for part in parts if part)

    def filled_from(self, other: "Limits") -> "Limits":
        return Limits(
            other.max_rate if self.max_rate is None else self.max_rate,
            other.min_temperature if self.min_temperature is None else self.min_temperature,
            self.mix or other.mix,
        )


def limits_in(text: str) -> Limits:
    """Where the words give several figures, the strictest."""
    slump = _max_slump(text)
    mix = [f"slump at most {_down(slump)} in"] if slump else []
    mix += [_BANNED_AS[key] for key in _banned(text)]
    return Limits(
        min(rates_in(text), default=None), max(temperatures_in(text), default=None), ", ".join(mix)
    )


def rates_in(text: str) -> list[float]:
    found = _RATE.finditer(_plain(text))
    rates = (_number(each["fph"]) if each["fph"] else _inches(each) / 12 for each in found)
    return [rate for rate in rates if rate > 0]


def temperatures_in(text: str) -> list[float]:
    """Only those given as a minimum."""
    temperatures = []
    for clause in re.split(r";|\. |, and ", _plain(text)):
        for found in _LEAST_TEMPERATURE.finditer(clause):
            if found[3] and _MAXIMUM.search(clause[: found.end()]):
                continue
            degrees, scale = float(found[1] or found[3]), found[2] or found[4]
            temperatures.append(degrees * 9 / 5 + 32 if scale == "c" else degrees)
    return temperatures


def breaches(limits: Limits, text: str, concrete: "Pour") -> Iterator[str]:
    """How the day's concrete falls outside a condition with these limits and these words."""
    least = limits.min_temperature
    if least is not None and (concrete.temperature or 0) < least - 1e-6:
        yield f"the concrete must be at {_up(least)} °F or warmer"
    words = f"{limits.mix}. {text}"
    slump = _max_slump(words)
    if slump and (concrete.slump or 0) > slump + 1e-6:
        yield f"the slump must be at most {_down(slump)} in"
    for key in _banned(words):
        if getattr(concrete, key):
            yield f"it allows {_BANNED_AS[key]}"


def _down(maximum: float) -> str:
    """Rounded to the safe side, as is a minimum."""
    return f"{math.floor(maximum * 100 + 1e-6) / 100:g}"


def _up(minimum: float) -> str:
    return f"{math.ceil(minimum * 10 - 1e-6) / 10:g}"


def _max_slump(text: str) -> float | None:
    slumps = [
        _number(each["first"]) if each["first"] else _inches(each)
        for each in _SLUMP.finditer(_plain(text))
        if not re.search(r"at least|min", each["words"] or "")
    ]
    return min((slump for slump in slumps if slump > 0), default=None)


def _banned(text: str) -> list[str]:
    plain = _plain(text)
    return [
        key
        for key, name in _INGREDIENTS.items()
        if re.search(
            rf"\b(?:no|not|without|never)\b(?! (?:\w+ than|exceed))[^.;:\d]{{0,40}}?(?:{name})"
            rf"|(?:{name})[^.;,]{{0,30}}(?:not (?:be )?(?:allowed|permitted|used)|prohibited)",
            plain,
        )
    ]


def _plain(text: str) -> str:
    """Lower case, single spaces, and figures for the small numbers."""
    plain = " ".join(text.lower().split())
    for figure, word in enumerate(_WORDS, start=1):
        plain = re.sub(rf"\b{word}\b(?: \(\d+\))?", str(figure), plain)
    return plain


def _inches(found: re.Match[str]) -> float:
    sizes = {"feet": 12, "inches": 1, "millimeters": 1 / 25.4, "meters": 1000 / 25.4}
    size = next(size for unit, size in sizes.items() if found[unit])
    return _number(found["number"]) * size + (_number(found["more"]) if found["more"] else 0)


def _number(typed: str) -> float:
    """Zero for what is no number, such as 3/0."""
    try:
        return parse_quantity(f"{typed.replace(',', '.')} in", "in")
    except QuantityError:
        return 0.0

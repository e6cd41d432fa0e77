"""Rates of rise in a condition's words, in ft/hr."""

import re

from calcs.condition_limits.words import (
    LENGTH,
    NUMBER,
    inches,
    is_about_something_else,
    number,
    sentences,
)

_TIME = r"(?:h|hrs?|hours?|(?P<minutes>min(?:ute)?s?))\b"
# A length, a few words at most, and the time in which it is placed.
_RATE = re.compile(
    rf"{LENGTH}(?: of(?: [a-z]+){{1,2}}| vertical(?:ly)?| rise| lifts?| high)?[ -]?"
    rf"(?:/|per|an|each|every|in(?: any| an| each)?(?= \d| h))[ -]?"
    rf"(?:(?P<time>{NUMBER})[ -]?)?{_TIME}"
    rf"|(?:(?P<fph>{NUMBER}) ?fph\b|\((?:ft/hr?|fph)\) ?[:=]? ?(?P<labeled>{NUMBER}))"
)
_OURS = r"concrete|pour|plac|rate|lift|limit|max"
_OTHERS = r"rain|settle|river|stream|(?:ground)?water|machine|screed|evaporat|wind\b|inspect \d"
_SPEAKS_OF_A_RATE = re.compile(
    r"rate of (?:rise|pour|plac)|(?:pour|placement|placing) rate|hourly|liquid head|fluid head"
    r"|(?:\blifts?\b|\bfill|\brise|per foot).*(?:hour|\bhrs?\b|minute)"
    r"|(?:hour|\bhrs?\b|minute).*(?:\blifts?\b|per foot|to fill)"
    r"|(?:limit|max|exceed).*(?:\bcy|\byd|yards?)\S* ?(?:/|per )h"
)


def rates_in(text: str) -> list[float]:
    rates = (
        _rate(found)
        for sentence in sentences(text)
        for found in _RATE.finditer(sentence)
        if not is_about_something_else(sentence[: found.start() + 1], _OURS, _OTHERS)
    )
    return [rate for rate in rates if rate > 0]


def has_unread_rate(text: str) -> bool:
    """As in "Fill the wall in no less than 4 hours", for words from which no rate was read."""
    return any(
        _SPEAKS_OF_A_RATE.search(each) and re.search(r"\d", each) for each in sentences(text)
    )


def _rate(found: re.Match[str]) -> float:
    if figure := found["fph"] or found["labeled"]:
        return number(figure)
    hours = number(found["time"] or "1") / (60 if found["minutes"] else 1)
    return inches(found) / 12 / hours if hours else 0.0

"""Rates of rise in a condition's words, in ft/hr."""

import re

from calcs.condition_limits.words import (
    LENGTH,
    NUMBER,
    demands,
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
_OTHERS = (
    r"rain(?:fall)?\b|settle|river\b|stream\b|(?:ground)?water\b(?![ -]reduc)|machine|screed"
    r"|tell-?tale|deflect|evaporat|wind\b|inspect \d"
)
_POURING = r"\b(?:pour|plac(?:e|ing)|fill|lifts?\b|ris(?:e|ing)\b|per foot)"
_HOW_LONG = r"\d[ -]?(?:hours?|hrs?|min(?:ute)?s?)\b|(?:per|an|each) hour"
# Notice, waits and rounds are timed from a pour, and do not set its pace.
_AROUND_THE_POUR = re.compile(r"\b(?:before|prior|after|notice|notif|advance|inspect|check|read)")
_OF_THE_PACE = re.compile(
    r"rate of (?:rise|pour|plac)|(?:pour|placement|placing|rise|submitted|design|the) rate"
    r"|(?:liquid|fluid) head|(?:form|lateral|concrete) pressure|hourly (?:rise|lift)"
    r"|psf\b.*\bforms?\b|\bforms?\b.*psf\b|\blifts\b.*(?:hour|\bhrs?\b|minute)"
    r"|(?:\bcy|\byd|yards?|ft|feet|foot)\b[^,\d]{0,20}(?:/|per )h"
    rf"|{_POURING}.*\b(?:slow|fast|quick|rapid)|\bslow.*{_POURING}"
)
_HOLDS_BACK = re.compile(r"\d|\b(?:no|not|exceed|limit|max|hal[fv]|reduc|lower|slow|keep|hold)")
_CHANGES_PACE = re.compile(r"thereafter|after that|above that|remain(?:der|ing)|\d ?%")


def rates_in(text: str) -> list[float]:
    rates = (
        _rate(found)
        for sentence in sentences(text)
        for found in _RATE.finditer(sentence)
        if not _is_of_something_else(sentence[: found.start() + 1])
    )
    return [rate for rate in rates if rate > 0]


def has_unread_rate(text: str) -> bool:
    """As in "Fill the wall in no less than 4 hours", or "4 ft/hr at first, and 2 ft thereafter".

    A rate that was set aside as something else's counts too, in case it was the concrete's.
    """
    said = demands(text)
    if rates_in(text):
        return any(len(rates_in(each)) == 1 and _CHANGES_PACE.search(each) for each in said)
    return any(_RATE.search(each) or _sets_a_pace(each) for each in said)


def _is_of_something_else(before: str) -> bool:
    """Only a subject in the figure's own clause counts, and none in an order to pour."""
    clause = re.split(r"[,:]", before)[-1]
    is_an_order = re.match(r"\s*(?:pour|place|fill)\b", clause)
    return not is_an_order and is_about_something_else(clause, _OURS, _OTHERS)


def _sets_a_pace(sentence: str) -> bool:
    if _OF_THE_PACE.search(sentence):
        return bool(_HOLDS_BACK.search(sentence))
    is_timed = re.search(_POURING, sentence) and re.search(_HOW_LONG, sentence)
    return bool(is_timed and not _AROUND_THE_POUR.search(sentence))


def _rate(found: re.Match[str]) -> float:
    if figure := found["fph"] or found["labeled"]:
        return number(figure)
    hours = number(found["time"] or "1") / (60 if found["minutes"] else 1)
    return inches(found) / 12 / hours if hours else 0.0

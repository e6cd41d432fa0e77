"""Least temperatures of the concrete in a condition's words, in °F."""

import re
from collections.abc import Iterator

from calcs.condition_limits.words import is_about_something_else, sentences

FRESH_CONCRETE = (33, 120)
_FIGURE = r"(?<![\d.])\d{1,3}(?:\.\d)?"
_DEGREES = r"(?: ?(?:[°º]|deg(?:rees?|\.)?))"
_TEMPERATURE = re.compile(
    rf"(?:(?P<low>{_FIGURE}){_DEGREES}? ?[fc]? ?(?:-|–|to|and|(?P<spread>±|\+/-)) ?)?"
    rf"(?P<figure>{_FIGURE})"
    rf"(?:{_DEGREES}? ?(?P<scale>[fc])(?:ahrenheit|elsius)?\b(?![ -]clamp)|{_DEGREES})"
)
_OURS = r"concrete|mix\b"
_OTHERS = (
    r"air\b(?!.entrain)|ambient|steel|preheat|cur(?:e|ing)|cylinder|enclosure|oil|surface"
    r"|water\b(?![ -]reduc)|angle"
)
_AFTER_THE_POUR = re.compile(r"^ ?(?:for (?:the first )?\d|after|from horizontal|to the ground)")
_OF_HEAT = re.compile(r"concrete|temp|mix\b|warm|cold|cool")
_IN_OTHER_UNITS = r"^ ?(?:\([^)]*\) ?|\) ?)?"
_OR_WARMER = re.compile(
    rf"{_IN_OTHER_UNITS}(?:(?:or|and) (?:more|warmer|higher|above|greater|over|up)|min)"
    r"(?! \d| than)"
)
_OR_COOLER = re.compile(rf"{_IN_OTHER_UNITS}(?:or (?:less|cooler|lower|below)\b|max)")
_BOUND = re.compile(
    r"(?P<least>at least|\bmin(?:imum)?\b|≥|>=)"
    r"|(?P<under>below|under|(?:colder|cooler|less|lower) than|(?:drop|fall)s? to|<)"
    r"|(?P<over>above|\bover\b|exceed|(?:warmer|hotter|more|higher|greater) than|>)"
    r"|\bmax(?:imum)?\b|at most|up to|≤|/ ?h|per hour"
)
_FORBIDS = re.compile(r"\b(?:no|not|never|reject|refuse|stop|halt|suspend|cease)\b")
_FORBIDS_PLACING = re.compile(r"\b(?:(?:not|never) (?:be )?(?:pour|plac)|reject|stop)\D*$")
_FORBIDS_AFTER = re.compile(
    r"\b(?:not (?:be )?(?:pour|plac|use|permit|allow|accept)|no (?:pour|concrete)|reject|refuse"
    r"|stop|halt|prohibit)"
)
_REQUIRES = re.compile(r"\b(?:only|unless|until)\b")
_SUPPOSES = re.compile(r"\b(?:if|when|where)\b")


def temperatures_in(text: str) -> list[float]:
    """Only those given as a minimum."""
    return [
        degrees
        for sentence in sentences(text)
        for degrees, is_minimum in _of_fresh_concrete(sentence)
        if is_minimum
    ]


def has_unread_temperature(text: str) -> bool:
    """Whether the words give the fresh concrete a temperature, and none was read as its least."""
    named = any(any(_of_fresh_concrete(each)) for each in sentences(text))
    return named and not temperatures_in(text)


def _of_fresh_concrete(sentence: str) -> Iterator[tuple[float, bool]]:
    """Each temperature, and whether it is a minimum."""
    coldest, warmest = FRESH_CONCRETE
    start = 0
    for found in _TEMPERATURE.finditer(sentence):
        before, after = sentence[: found.start()], sentence[found.end() :]
        clause, start = sentence[start : found.start()], found.end()
        if _AFTER_THE_POUR.search(after) or not (found["scale"] or _OF_HEAT.search(sentence)):
            continue  # curing, or an angle
        is_others = is_about_something_else(before, _OURS, _OTHERS)
        if is_others and not re.search(rf"{_OURS}|pour", sentence):
            continue
        degrees = float(found["low"] or found["figure"])
        degrees -= float(found["figure"]) if found["spread"] else 0
        degrees = degrees * 9 / 5 + 32 if found["scale"] == "c" else degrees
        is_range = bool(found["low"]) and not _SUPPOSES.search(clause)
        if coldest <= degrees <= warmest:
            yield degrees, not is_others and (is_range or _is_minimum(clause, before, after))


def _is_minimum(clause: str, before: str, after: str) -> bool:
    """The last comparison before the figure decides, with whatever forbids or supposes it."""
    if _OR_WARMER.search(after):
        return not _FORBIDS_PLACING.search(before) or bool(_REQUIRES.search(clause))
    if _OR_COOLER.search(after):
        return False
    bounds = list(_BOUND.finditer(clause))
    side = bounds[-1].lastgroup if bounds else None
    if side == "under":
        is_forbidden = _FORBIDS.search(before) or _FORBIDS_AFTER.search(after)
        return bool(is_forbidden) and not _REQUIRES.search(clause)
    if side == "over":
        reach = before if re.match(r",? ?n?or\b", clause) else clause
        is_forbidden = _FORBIDS.search(reach) or _FORBIDS_AFTER.search(after)
        is_demanded = not (is_forbidden or _SUPPOSES.search(clause))
        return is_demanded or bool(_REQUIRES.search(clause))
    return side == "least"

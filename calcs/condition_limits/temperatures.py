"""Least temperatures of the concrete in a condition's words, in °F."""

import re
from collections.abc import Iterator

from calcs.condition_limits.words import is_about_something_else, sentences

FRESH_CONCRETE = (33, 120)
_FIGURE = r"(?<![\d.])\d{1,3}(?:\.\d)?"
_DEGREES = r"(?: ?(?:[°º]|deg(?:rees?|\.)?))"
_TEMPERATURE = re.compile(
    rf"(?:(?P<low>{_FIGURE}){_DEGREES}? ?[fc]? ?(?:-|–|to|and) ?)?(?P<figure>{_FIGURE})"
    rf"(?:{_DEGREES}? ?(?P<scale>[fc])(?:ahrenheit|elsius)?\b(?![ -]clamp)|{_DEGREES})"
)
_OURS = r"concrete|mix\b"
_OTHERS = r"air\b|ambient|steel|preheat|cur(?:e|ing)|cylinder|enclosure|oil|surface|water|angle"
_AFTER_THE_POUR = re.compile(r"^ ?(?:for (?:the first )?\d|after|from horizontal|to the ground)")
_OF_HEAT = re.compile(r"concrete|temp|mix\b|warm|cold|cool")
_OR_WARMER = re.compile(r"^ ?(?:(?:or|and) (?:more|warmer|higher|above|greater|over|up)|min)")
_BOUND = re.compile(
    r"(?P<least>at least|\bmin(?:imum)?\b|≥|>=)"
    r"|(?P<under>below|under|(?:colder|cooler|less|lower) than|<)"
    r"|(?P<over>above|\bover\b|exceed|(?:warmer|hotter|more|higher|greater) than|>)"
    r"|\bmax(?:imum)?\b|at most|up to|≤|/ ?h|per hour"
)
_FORBIDS = re.compile(r"\b(?:no|not|never|reject|refuse|stop|halt|suspend|cease)\b")
_REQUIRES = re.compile(r"\b(?:only|unless|until)\b")
_SUPPOSES = re.compile(r"\b(?:if|when|where)\b")


def temperatures_in(text: str) -> list[float]:
    """Only those given as a minimum."""
    coldest, warmest = FRESH_CONCRETE
    found = (degrees for sentence in sentences(text) for degrees in _minimums(sentence))
    return [degrees for degrees in found if coldest <= degrees <= warmest]


def _minimums(sentence: str) -> Iterator[float]:
    start = 0
    for found in _TEMPERATURE.finditer(sentence):
        before, after = sentence[: found.start()], sentence[found.end() :]
        clause, start = sentence[start : found.start()], found.end()
        if is_about_something_else(before, _OURS, _OTHERS) or _AFTER_THE_POUR.search(after):
            continue
        if not (found["scale"] or _OF_HEAT.search(sentence)):
            continue  # an angle
        is_range = found["low"] and not _SUPPOSES.search(clause)
        if is_range or _OR_WARMER.search(after) or _is_lower_bound(clause, before):
            degrees = float(found["low"] or found["figure"])
            yield degrees * 9 / 5 + 32 if found["scale"] == "c" else degrees


def _is_lower_bound(clause: str, before: str) -> bool:
    """The last comparison before the figure decides, with whatever forbids or supposes it."""
    bounds = list(_BOUND.finditer(clause))
    side = bounds[-1].lastgroup if bounds else None
    if side == "under":
        return bool(_FORBIDS.search(before)) and not _REQUIRES.search(clause)
    if side == "over":
        is_demanded = not (_FORBIDS.search(clause) or _SUPPOSES.search(clause))
        return is_demanded or bool(_REQUIRES.search(clause))
    return side == "least"

"""Limits on the mix in a condition's words: what it may not hold, and how much it may."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcs.condition_limits.words import (
    LENGTH,
    NUMBER,
    demands,
    inches,
    number,
    rounded_down,
    sentences,
)

if TYPE_CHECKING:
    from calcs.engine.inputs.designs import Pour


@dataclass(frozen=True)
class Part:
    """`key` is the pour's field. One with an `amount` can be capped, in `unit`, up to `most`."""

    key: str
    name: str
    pattern: str
    can_be_barred: bool = True
    amount: str = ""
    unit: str = ""
    most: float = 100


_PERCENT = rf"(?P<figure>{NUMBER}) ?(?:%|percent)"
_PCF = rf"(?P<figure>{NUMBER}) ?(?:pcf|lbs?/(?:ft3|ft³|cf))"
PARTS = (
    Part("slump", "slump", r"slump(?! test)", False, LENGTH, " in", 12),
    Part("unit_weight", "unit weight", r"weight|density", False, _PCF, " pcf", 400),
    Part("retarder", "retarder", r"(?<!surface )retard(?:e[rd]|ant|ing)"),
    Part("slag", "slag", r"slag|ggbfs|\bscms?\b", amount=_PERCENT, unit="%"),
    Part("fly_ash", "fly ash", r"fly ?ash|\bscms?\b", amount=_PERCENT, unit="%"),
    Part(
        "self_consolidating", "self-consolidating concrete", r"self.co(?:nsolidat|mpact)ing|\bscc\b"
    ),
    Part(
        "pumped_from_bottom",
        "pumping from the bottom",
        r"pump\w* (?:\w+ )?from (?:the )?(?:bottom|below)|bottom.pump",
    ),
)
_NO_CAP = re.compile(r"at least|\bmin(?:imum)?\b|less than|or more|assum|\bcheck\b|\brecord\b")
_A_CAP_ALL_THE_SAME = re.compile(r"\bmax|at most|exceed|more than|(?<!not be )(?<!no )less than")
_NO_BAR = r"\w+ than|exceed|without|change|\d"
_OF_THE_MIX = re.compile(
    r"slump(?! test)|retard|slag|ggbfs|fly ?ash|\bsc[cm]s?\b|self.co(?:nsolidat|mpact)|admixture"
    r"|\bcement\b|plasticizer|\bhrwr\b|\bmix\b(?! temp)|unit weight|density|lightweight"
)
_RESTRICTS = re.compile(
    r"\b(?:no|not|only|never|max|limit|exceed|at most|prohibit|requir|shall|must|use)"
)
_TOLERANCE = re.compile(rf"({NUMBER}) ?(?:[\"”]|in\b\.?)? ?(?:±|\+/-) ?({NUMBER})")


def mix_limits_in(text: str) -> list[str]:
    """Each in words that read back as the same limit."""
    return [_in_words(part, cap) for part, cap in _caps(text)]


def has_unread_mix(text: str) -> bool:
    """As in "Type I cement only", for a sentence from which no limit was read."""
    return any(
        _OF_THE_MIX.search(each) and _RESTRICTS.search(each) and not any(_caps(each))
        for each in demands(text)
    )


def mix_breaches(mix: str, concrete: "Pour") -> Iterator[str]:
    for part, cap in _caps(mix):
        if (getattr(concrete, part.key) or 0) > cap + 1e-6:
            yield _in_words(part, cap)


def _caps(text: str) -> Iterator[tuple[Part, float]]:
    """A cap of zero bars the part."""
    said = [_TOLERANCE.sub(_upper_end, each) for each in sentences(text)]
    for part in PARTS:
        caps = [cap for sentence in said for cap in _caps_in(sentence, part)]
        if caps:
            yield part, min(caps)


def _caps_in(sentence: str, part: Part) -> Iterator[float]:
    name = f"(?:{part.pattern})"
    barred = (
        rf"\b(?:no|not|non|never|avoid|free of)\b(?:(?!{_NO_BAR})[^:]){{0,40}}?{name}"
        rf"|^(?:(?!\bno).)*\bwithout (?:\w+ ){{0,3}}{name}"
        rf"|{name}[^,]{{0,30}}(?:not (?:be )?(?:allowed|permitted|used|added)|prohibited)"
    )
    if part.can_be_barred and re.search(barred, sentence):
        yield 0.0
    if not part.amount or (_NO_CAP.search(sentence) and not _A_CAP_ALL_THE_SAME.search(sentence)):
        return
    # Of a range, the upper end stands next to the unit.
    after = rf"{name}[^,\d]{{0,40}}(?:{NUMBER} ?(?:-|–|to|and) ?)?{part.amount}"
    before = rf"{part.amount} (?:max(?:imum|\.)? |of )?{name}"
    for found in (*re.finditer(after, sentence), *re.finditer(before, sentence)):
        cap = inches(found) if part.amount == LENGTH else number(found["figure"])
        if 0 < cap <= part.most:
            yield cap


def _upper_end(found: re.Match[str]) -> str:
    return f"{number(found[1]) + number(found[2]):g}"


def _in_words(part: Part, cap: float) -> str:
    return f"{part.name} at most {rounded_down(cap)}{part.unit}" if cap else f"no {part.name}"

"""Which of a result's unchecked items bear on stability, and so belong on page one.

A stored result holds only their wording. So an item is left to the body of the report only when
it is plainly local to one member, and wording that is not known here is printed.
"""

import re

from calcs.engine.result import Result

_LOCAL = re.compile(
    r"crippling|crushing|^bearing at its supports|deck thickness|estimate of warping twist"
)
_STABILITY = re.compile(
    r"\bbrac(?:e|ing)|wind|overturn|uplift|buckl|stab|lateral|sideways|horizontal|settle|soil"
    r"|foundation|footing|anchor|connection|joint|weld|whatever"
)
_REQUEST_FOR_INPUT = re.compile(r"(?<=\.) Give [^.]*\.$")


def unchecked_stability(result: Result) -> list[str]:
    """In the result's own words, less any request for the input that was missing."""
    return [
        _REQUEST_FOR_INPUT.sub("", item)
        for item in result.not_checked
        if not _is_local(_without_member(item, result).lower())
    ]


def _is_local(words: str) -> bool:
    return bool(_LOCAL.search(words)) and not _STABILITY.search(words)


def _without_member(item: str, result: Result) -> str:
    """A member can have any name, which says nothing of what was left unchecked."""
    return min(
        (item.removeprefix(f"{member.name}: ") for member in result.members), key=len, default=item
    )

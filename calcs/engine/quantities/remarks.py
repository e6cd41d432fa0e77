"""The words that drawings put around a value, and that do not change it.

Words that could change it (min, ultimate, clear, per side) are absent, so they are refused.
"""

import re

_RATING = r"s\.?w\.?l|w\.?l\.?l"
_CENTERS = (
    r"o[./]? ?c|c ?(?:/|-|\.|to)? ?c"
    r"|(?:on[ -])?(?:ctrs?|cent(?:er|re)s?)(?:[ -]to[ -](?:ctr|cent(?:er|re)))?"
)
_DIMENSION = r"long|high|tall|wide|deep|thick|thk|dia|diam|diameter|ø|spacing"
_OTHER = r"typ|typical|max|maximum|ea|each|e\.?w|each way|(?:per |/ ?)(?:tie|wheel)"
_BEFORE = re.compile(rf"^(?:(?:{_RATING}|max)\.? ?[:=]?|@|at |=|ø) ?")
_AFTER = re.compile(
    rf"[ ,]*(?:(?<![a-z])|(?=/))\(?(?:{_CENTERS}|{_DIMENSION}|{_RATING}|{_OTHER})\.?\)?$"
)
# Colder concrete presses harder, so the least temperature is the one to check.
_AFTER_TEMPERATURE = re.compile(r"[ ,]+\(?(?:min|minimum|typ|typical)\.?\)?$")


def without_remarks(text: str, unit: str) -> str:
    if unit == "F":
        return _AFTER_TEMPERATURE.sub("", text)
    while remark := _AFTER.search(text):
        text = text[: remark.start()]
    return _BEFORE.sub("", text)

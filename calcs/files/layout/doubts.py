"""Whether what is not understood can safely be left out."""

import difflib
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress

from calcs.engine.quantities import QuantityError, parse_quantity
from calcs.files.layout.headings import BRACKETED
from calcs.files.problems import quoted
from calcs.files.sheets.cells import Cell, words_of
from materials.numerals import normalize

_NOTES = re.compile(r"(?:note|notes|comment|comments|remark|remarks)\b")
# Leaving out a column with one of these words in its heading could turn a failure into a pass.
_STRUCTURAL = re.compile(
    r"\b(?:loads?|loading|pressure|force|spans?|spacing|overhangs?|cantilever|slope|unbraced"
    r"|retarder|retarded|admixtures?|slag|ash|pumped|scc|plies|ply|wind|screed|wheels?"
    r"|notch|notched|wet|klf|plf|psf|ksf|kips?|kn|kpa)\b"
)


def is_note(heading: str) -> bool:
    return bool(_NOTES.match(words_of(heading)))


def sounds_structural(text: str) -> bool:
    return bool(_STRUCTURAL.search(words_of(text)))


def doubt_about(heading: str, vocabulary: Mapping[str, object], values: Iterable[Cell]) -> str:
    """Why an unknown heading, over these values, cannot safely be left out; empty if it can."""
    words = words_of(re.split(r"[(\[]", normalize(heading[:80]))[0])
    if words in vocabulary:
        return f"In {quoted(heading)}, the brackets hold no unit that Formcheck knows."
    structural = sounds_structural(heading)
    nearest = difflib.get_close_matches(words, vocabulary, 1, 0.6 if structural else 0.82)
    nearest = nearest or [known for known in vocabulary if sorted(known) == sorted(words)]
    in_brackets = BRACKETED.fullmatch(normalize(heading[:80]))
    unit = in_brackets[2] if in_brackets else ""
    if not (nearest or structural or any(_is_load(f"{cell.text} {unit}") for cell in values)):
        return ""
    guess = f" Did you mean “{nearest[0].capitalize()}”?" if nearest else ""
    return (
        f"{quoted(heading)} is not a heading that Formcheck reads.{guess} "
        "To have it left out, start it with “Note”."
    )


def _is_load(text: str) -> bool:
    for unit in ("lb", "plf", "psf"):
        with suppress(QuantityError):
            return parse_quantity(text, unit) > 0
    return False

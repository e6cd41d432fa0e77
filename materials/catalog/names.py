"""Reading a material's name.

The text is cut into the terms of the vocabulary. Each material has the sets of terms that name it,
in any order, and the terms that may go with them. Every word must be accounted for.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from materials.catalog.panels import PANELS, Panel
from materials.catalog.piles import PILINGS, Piling
from materials.catalog.reading import CatalogError, cleaned, nearest
from materials.catalog.steel import STEELS, Steel
from materials.catalog.vocabulary import VOCABULARY
from materials.catalog.wood import EngineeredWood, Lumber, better_grades, engineered_woods, lumbers

Material = Lumber | EngineeredWood | Panel | Steel | Piling

_WORD = re.compile(r"[a-z]+|[0-9]+(?:\.[0-9]+)?|[^ .,:;()_/-]")
_LONGEST_PHRASE = max(map(len, VOCABULARY))

_NUMERALS = ("1", "2", "i", "ii")

# Alternatives are parted by a bar. "No. 2 & Btr" and "No. 1 or better" promise only their lowest
# grade. "No. 1 & Btr" is a stamp with values of its own, but only in some species.
_GRADES = {
    "Select Structural": "select structural",
    "No. 1 & Btr": "1, and better",
    "No. 1": "1",
    "No. 2": "2 | 2, and better",
    "Construction": "construction | construction, and better",
}
_SPELLINGS = {
    "Unstamped lumber": "unstamped, lumber | unstamped, timber | unstamped",
    "Spruce-Pine-Fir No. 2": "spruce-pine-fir, 2 | spruce-pine-fir, 2, and better "
    "| spruce-pine-fir, 1, 2",
    "Douglas Fir LVL 2.0E": "douglas fir, lvl, 2.0e",
    "Southern Pine LVL 2.0E": "southern pine, lvl, 2.0e",
    "Glulam": "glulam | glulam, timber",
    "Plyform Class I": "plyform, i | plyform, 1",
    "Plyform Class II": "plyform, ii | plyform, 2",
    "Structural I Plyform": "plyform, structural, i | plyform, structural, 1",
    "Ungraded plywood": "plywood, unstamped | plywood, form | plyform, unstamped",
    "Unidentified steel": "steel | steel, unstamped",
    "A36": "a36 | a36, 36",
    "A992": "a992 | a992, 50",
    "A709 Grade 50": "a709, 50 | a709, 50w",
    "Timber pile": "pile, timber | pile, timber, round",
    "Steel friction pile": "pile, friction, steel | pile, friction, steel, section",
    "Steel point-bearing pile": "pile, point bearing, steel | pile, point bearing, a36 "
    "| pile, point bearing, steel, section",
}
_FILLERS: dict[type, set[str]] = {
    Lumber: {"number", "grade", "lumber", "timber", "at least"},
    EngineeredWood: set(),
    Panel: {"class", "face", "plywood", "form", "grade"},
    Steel: {"astm", "steel", "grade", "structural", "at least"},
    Piling: set(),
}


@cache
def materials() -> tuple[Material, ...]:
    return (*lumbers(), *engineered_woods(), *PANELS, *STEELS, *PILINGS)


@cache
def _readings() -> tuple[tuple[set[str], set[str], Material], ...]:
    """For each way to name a material: the terms needed, and all those allowed."""
    return tuple(
        (needed, needed | _FILLERS[type(material)], material)
        for material in materials()
        for needed in _spellings(material)
    )


def _spellings(material: Material) -> Iterator[set[str]]:
    if material.name in _SPELLINGS:
        for spelling in _SPELLINGS[material.name].split(" | "):
            yield set(spelling.split(", "))
    elif isinstance(material, Lumber):
        species = material.species.lower().removesuffix("-larch")
        for grade in _GRADES[material.grade].split(" | "):
            yield {species, *grade.split(", ")}
        higher = [better.grade for better in better_grades(material)]
        if material.grade == "No. 1" and "No. 1 & Btr" not in higher:
            yield {species, "1", "and better"}
    else:
        yield set(material.name.lower().split()) - {"grade"}


def _terms(text: str) -> tuple[set[str], list[str]]:
    """The terms in the text, by longest phrase first, and the words left over."""
    words, unknown = _WORD.findall(text), []
    terms: set[str] = set()
    while words:
        phrases = (tuple(words[:length]) for length in range(_LONGEST_PHRASE, 0, -1))
        phrase = next((phrase for phrase in phrases if phrase in VOCABULARY), None)
        # "Class I I" may be Class II.
        if phrase is None or VOCABULARY[phrase] in terms.intersection(_NUMERALS):
            unknown.append(words.pop(0))
        else:
            terms.add(VOCABULARY[phrase])
            del words[: len(phrase)]
    return terms, unknown


@lru_cache(maxsize=1024)
def find_material(text: str) -> Material:
    terms, unknown = _terms(cleaned(text, "material"))
    named = {material for needed, allowed, material in _readings() if needed <= terms <= allowed}
    if len(named) == 1 and not unknown:
        return named.pop()
    if unknown:
        cause = f"is not in the catalog: “{unknown[0]}” is not understood"
    elif any(terms <= allowed for _, allowed, _ in _readings()):
        cause = "is not enough to go on: give the species and grade, or the class, in full"
    else:
        cause = "is not in the catalog"
    raise CatalogError(f"“{text.strip()}” {cause}.", _nearest(text, terms, unknown))


def _nearest(text: str, terms: set[str], unknown: list[str]) -> list[str]:
    """The materials that share the most terms with the text, then those spelled most like it."""
    shared = {material.name: 0 for material in materials()}
    for needed, _, material in _readings():
        shared[material.name] = max(shared[material.name], len(needed & terms))
    most = max(shared.values())
    best = [name for name, count in shared.items() if count == most]
    return best if most and not unknown and len(best) <= 6 else nearest(text.lower(), best)


def materials_named_by(text: str) -> set[Material]:
    """Every material that normalized text is a name of, or part of a name of."""
    terms, unknown = _terms(text)
    return {m for _, allowed, m in _readings() if terms and terms <= allowed and not unknown}


def materials_matching(text: str) -> list[Material]:
    """For a search box: what the text could be the start of, in the catalog's or trade's words."""
    by_terms = materials_named_by(text)
    typed = _WORD.findall(text)
    return [
        material
        for material in materials()
        if material in by_terms or _starts_words_of(typed, material.name)
    ]


def _starts_words_of(typed: list[str], name: str) -> bool:
    words = _WORD.findall(name.lower())
    return all(any(word.startswith(start) for word in words) for start in typed if start != "#")

"""What a heading or a label means: a field's key or label, or the trade's word for it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Generic, TypeVar

from calcs.engine.quantities import QuantityError
from calcs.engine.quantities.units import read_unit
from calcs.files.layout.specs import TABLES, Specs, design_specs, member_specs, row_specs
from calcs.files.sheets.cells import words_of
from materials.numerals import normalize

Meaning = TypeVar("Meaning")

_DESIGN_WORDS = {
    "title": "design, design name, design title",
    "kind": "design kind, design type, form type, kind of design",
    "pour.height": "wall height, column height, form height, height of pour, lift height",
    "pour.rate": "rate, rate of pour, placement rate, rate of placement, rate of rise",
    "pour.temperature": "temperature, temp, concrete temperature, concrete temp, pour temp",
    "pour.slump": "slump",
    "slab.thickness": "deck thickness, concrete thickness",
}
_MEMBER_WORDS = {
    "name": "member, members, component, element",
    "material": "species, species grade, species and grade, grade, material grade, lumber",
    "size": "section, shape, nominal size, thickness",
    "at": "heights",
    "spacing": "spacing oc, spacing o c, spacing c c, oc spacing, o c spacing, on center, centers",
    "span": "span length",
    "spans": "continuous spans, number of spans, no of spans, of spans",
    "safe_load": "safe working load, swl, working load limit, wll, rated load",
    "grain": "face grain, grain direction",
}
_NAME_IF_NO_OTHER = ("item", "description", "part", "mark")
_REMARK = re.compile(r"optional|required|nominal|o ?c|c c|on center|y n|yes no|yes or no|")
_OTHER_UNITS = re.compile(r"%|percent|°|deg|degrees|(?:°|deg |degrees )? ?[fc]|ft-in")
BRACKETED = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]][ :*]*")


@dataclass(frozen=True)
class Target:
    """`owner` is `design`, `member`, or the key of a list of rows. `case` is a load's."""

    owner: str
    key: str
    case: str = ""


@dataclass(frozen=True)
class Match(Generic[Meaning]):
    meaning: Meaning
    unit: str = ""


def heading_for(key: str) -> str:
    """Made from the key, which never changes, so that old workbooks keep their meaning."""
    words = key.replace(".", " ").replace("_", " ")
    return words[:1].upper() + words[1:]


def is_unit(text: str) -> bool:
    text = normalize(text[:40]).strip("()[] ")
    try:
        return bool(_OTHER_UNITS.fullmatch(text) or read_unit(text))
    except QuantityError:
        return False


def look_up(heading: str, vocabulary: Mapping[str, Meaning]) -> Match[Meaning] | None:
    """The heading's meaning, and the unit in `Spacing (in)`, `Spacing, in` or `spacing_in`."""
    for words, unit in _readings(heading) if len(heading) <= 80 else ():
        if words in vocabulary:
            as_typed = re.findall(re.escape(unit), heading, re.IGNORECASE) if unit else []
            return Match(vocabulary[words], as_typed[-1] if as_typed else unit)
    return None


@lru_cache(maxsize=1024)
def _readings(heading: str) -> list[tuple[str, str]]:
    """Each way to part a heading into words and a unit."""
    text, readings = normalize(heading), []
    if bracketed := BRACKETED.fullmatch(text):
        inside = re.sub(r",? (?:o\.?c\.?|c/c)$", "", bracketed[2].strip())
        if _REMARK.fullmatch(words_of(inside)) and not is_unit(inside):
            readings.append((words_of(bracketed[1]), ""))
        elif is_unit(inside):
            readings.append((words_of(bracketed[1]), inside))
    for gap in list(re.finditer(r"[ ,_]+", text))[-3:]:
        rest = text[gap.end() :].rstrip(":")
        if rest not in ("#", "min") and is_unit(rest):
            readings.append((words_of(text[: gap.start()]), rest.strip("()[] ")))
    return [*readings, (words_of(text), "")]


def is_heading(text: str) -> bool:
    return look_up(text, _every_heading()) is not None


def is_full_label(text: str) -> bool:
    """True of Pour height, and not of Height, which any sheet of sums might hold."""
    return look_up(text, _design_words()) is not None


@cache
def _every_heading() -> Mapping[str, object]:
    tables = {words: None for table in row_specs() for words in row_headings(table)}
    return {
        **member_headings(),
        **setting_labels(),
        **SETTINGS_HEADINGS,
        **CLAIM_HEADINGS,
        **tables,
    }


def names_members(heading: str) -> bool:
    """True of a heading that holds the members' names only where no column is headed Name."""
    return words_of(heading) in _NAME_IF_NO_OTHER


SETTINGS_HEADINGS = {
    **dict.fromkeys(
        ("setting", "field", "parameter", "input", "option"), Target("settings", "label")
    ),
    "value": Target("settings", "value"),
    **dict.fromkeys(("unit", "units"), Target("settings", "unit")),
}
CLAIM_HEADINGS = {
    "check": Target("claims", "check"),
    **dict.fromkeys(("claimed", "claim", "claimed value"), Target("claims", "value")),
}


@cache
def setting_labels() -> Mapping[str, tuple[str, ...]]:
    """Each label, with the keys that it could mean. The design's kind settles which."""
    specs = _single(design_specs())
    loose: dict[str, dict[str, None]] = {}
    for key, spec in specs.items():
        for label in (key.rpartition(".")[2], spec.label):
            loose.setdefault(words_of(label), {})[key] = None
    exact = {words: (key,) for words, key in _design_words().items()}
    return {**{words: tuple(keys) for words, keys in loose.items()}, **exact}


@cache
def member_headings() -> Mapping[str, Target]:
    specs = _single(member_specs())
    own = {**_spelled(_MEMBER_WORDS, specs), **{words_of(key): key for key in specs}}
    return {
        **_load_headings(),
        **{words: Target("design", key) for words, key in _design_words().items()},
        **{f"member {words}": Target("member", key) for words, key in own.items()},
        **{words: Target("member", key) for words, key in own.items()},
    }


@cache
def row_headings(table: str) -> Mapping[str, Target]:
    specs = row_specs()[table]
    in_full = {words_of(f"{table} {key}"): Target(table, key) for key in specs}
    if table not in member_specs():  # left and right have tables with the same columns
        return in_full
    return {
        **in_full,
        **(_load_headings() if table == "loads" else {}),
        **{words_of(spec.label): Target(table, key) for key, spec in specs.items()},
        **{words_of(key): Target(table, key) for key in specs},
        **dict.fromkeys(("member", "name", "member name"), Target("member", "name")),
    }


def _load_headings() -> dict[str, Target]:
    headings = {
        "point load at": Target("loads", "at"),
        "point load bearing length": Target("loads", "bearing_length"),
        "line load": Target("loads", "uniform"),
        "udl": Target("loads", "uniform"),
    }
    for key in row_specs()["loads"]:
        for words in (key, f"{key} load", f"load {key}"):
            headings[words_of(words)] = Target("loads", key)
    for case in ("dead", "concrete", "live", "equipment"):
        headings[f"{case} load"] = Target("loads", "uniform", case)
    return {**headings, "dl": headings["dead load"], "ll": headings["live load"]}


@cache
def _design_words() -> dict[str, str]:
    specs = _single(design_specs())
    return {**_spelled(_DESIGN_WORDS, specs), **{words_of(key): key for key in specs}}


def _spelled(spellings: Mapping[str, str], specs: Specs) -> dict[str, str]:
    return {
        word: key for key, words in spellings.items() for word in words.split(", ") if key in specs
    }


def _single(specs: Specs) -> Specs:
    return {key: spec for key, spec in specs.items() if spec.control not in TABLES}

"""The places where two versions of a design differ, put into words."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcs.editor.merging import Clash
from calcs.files.layout.lines import text_of


@dataclass(frozen=True)
class ClashLine:
    field: str
    mine: str
    theirs: str


def clash_lines(clashes: list[Clash]) -> Iterator[ClashLine]:
    for clash in clashes:
        place = [key.replace("_", " ") for key in clash.place]
        field = ": ".join(place[1:] if len(place) > 1 and place[0] == "members" else place)
        yield ClashLine(field[:1].upper() + field[1:], _words(clash.mine), _words(clash.theirs))


def _words(value: object) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{key.replace('_', ' ')} {_words(each)}" for key, each in value.items())
    if isinstance(value, list):
        return "; ".join(map(_words, value))
    return "(none)" if value is None else text_of(value)

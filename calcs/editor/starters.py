"""What a design can be started from: a worked example, or the usual members of its kind."""

from dataclasses import dataclass
from functools import cache

from django.conf import settings

from calcs.engine.documents import Document
from calcs.engine.fields import KINDS
from calcs.files.yaml_text import read_yaml

_ABOUT = {
    "wall_form": "Concrete pressure, from sheathing to ties",
    "column_form": "Square or round columns",
    "falsework": "Deck bays, pier caps and slab spans",
    "overhang": "Stringers, brackets and hangers",
    "needle_beam": "From sheathing to the supporting bolt",
    "members": "Any beam, post or fitting, with its own loads",
    "deck_twist": "From the twist of the fascia girders",
    "grid_deck": "Deflection of the bare and the finished deck",
}
_PLYWOOD = {"Sheathing": "sheathing"}
_USUAL_MEMBERS = {
    "wall_form": _PLYWOOD | {"Studs": "beam", "Walers": "beam", "Ties": "hardware"},
    "column_form": _PLYWOOD | {"Studs": "beam", "Yokes": "beam", "Bolts": "hardware"},
    "falsework": _PLYWOOD | {"Joists": "beam", "Stringers": "beam", "Posts": "post"},
    "overhang": _PLYWOOD | {"Stringers": "beam", "Brackets": "bracket", "Hangers": "hardware"},
    "needle_beam": _PLYWOOD
    | {"Joists": "beam", "Runner": "beam", "Posts": "post"}
    | {"Needle beam": "beam", "Bolt": "hardware"},
    "members": {"Beam": "beam"},
}


@dataclass(frozen=True)
class Example:
    """`source` is the bracketed end of its title, where it is a published example."""

    name: str
    title: str
    source: str


@dataclass(frozen=True)
class Kind:
    key: str
    label: str
    about: str
    examples: list[Example]


@cache
def examples() -> dict[str, Document]:
    """By the stem of the file's name."""
    return {
        path.stem: dict(read_yaml(path.read_text(encoding="utf-8"))[0].document)
        for path in sorted(settings.EXAMPLES_DIR.glob("*.yaml"))
    }


def kinds() -> list[Kind]:
    return [Kind(key, label, _ABOUT.get(key, ""), _of_kind(key)) for key, label in KINDS.items()]


def from_example(name: str) -> Document:
    """Its numbers are about to be changed, so its title stops citing the published example."""
    return {**examples()[name], "title": _title_and_source(examples()[name])[0]}


def blank(kind: str) -> Document:
    usual = _USUAL_MEMBERS.get(kind, {}).items()
    members = [{"name": name, "type": member_type} for name, member_type in usual]
    return {"kind": kind, "members": members} if members else {"kind": kind}


def _of_kind(kind: str) -> list[Example]:
    """The published examples come first, and the plainest of them before the others."""
    found = [
        Example(name, *_title_and_source(document))
        for name, document in examples().items()
        if document["kind"] == kind
    ]
    return sorted(found, key=lambda each: (not each.source, len(each.title)))


def _title_and_source(document: Document) -> tuple[str, str]:
    title, _, source = document["title"].partition(" (")
    return title, source.removesuffix(")")

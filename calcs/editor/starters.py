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
    "column_form": _PLYWOOD | {"Studs": "beam", "Clamps": "hardware"},
    "falsework": _PLYWOOD | {"Joists": "beam", "Stringers": "beam", "Posts": "post"},
    "overhang": _PLYWOOD | {"Stringers": "beam", "Brackets": "bracket", "Hangers": "hardware"},
    "needle_beam": _PLYWOOD
    | {"Joists": "beam", "Runner": "beam", "Posts": "post"}
    | {"Needle beam": "beam", "Bolt": "hardware"},
    "members": {"Beam": "beam"},
}


@dataclass(frozen=True)
class Kind:
    """`examples` holds each one's title, by the stem of its file's name."""

    key: str
    label: str
    about: str
    examples: dict[str, str]


@cache
def examples() -> dict[str, Document]:
    """By the stem of the file's name."""
    return {
        path.stem: dict(read_yaml(path.read_text(encoding="utf-8"))[0].document)
        for path in sorted(settings.EXAMPLES_DIR.glob("*.yaml"))
    }


def kinds() -> list[Kind]:
    return [Kind(key, label, _ABOUT.get(key, ""), _titles(key)) for key, label in KINDS.items()]


def blank(kind: str) -> Document:
    usual = _USUAL_MEMBERS.get(kind, {}).items()
    members = [{"name": name, "type": member_type} for name, member_type in usual]
    return {"kind": kind, "members": members} if members else {"kind": kind}


def _titles(kind: str) -> dict[str, str]:
    """The published examples come first, and the plainest of them before the others."""
    titles = {name: each["title"] for name, each in examples().items() if each["kind"] == kind}
    return dict(sorted(titles.items(), key=lambda each: ("(" not in each[1], len(each[1]))))

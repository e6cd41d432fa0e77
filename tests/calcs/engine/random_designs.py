"""Seeded designs of every kind, as people enter them, loaded until they only just pass."""

import random
from dataclasses import dataclass, field
from functools import cache

from calcs.engine.check import check_design
from calcs.engine.documents import with_changes
from tests.calcs.engine.figures import example

WOODS = ("DF#2", "DF#1", "Southern Pine No. 1", "Hem-Fir No. 2")


@dataclass
class Trial:
    """`load` is the path of what loads it, with its unit and range.

    `spacings` holds the spacings and spans that may close, and `sizes` a deeper size for a member.
    """

    document: dict
    load: tuple[str, str, float, float]
    spacings: list[str] = field(default_factory=list)
    sizes: dict[str, str] = field(default_factory=dict)

    def loaded(self, amount):
        path, unit, _, _ = self.load
        return with_changes(self.document, {path: f"{amount:.6f} {unit}"})


def is_clean(document):
    result = check_design(document)
    return result.status == "pass" and not result.exceptions


def value_at(document, path):
    for key in path.split("."):
        document = document[int(key)] if isinstance(document, list) else document.get(key)
    return document


def _inches(draw, *choices):
    return f"{draw.choice(choices)} in"


def _plywood(draw):
    size = draw.choice(["3/4", "7/8", "1-1/8"])
    return {"name": "Sheathing", "type": "sheathing", "material": "Plyform Class I"} | {
        "size": size,
        "grain": "strong",
    }


def _timber(draw, name, size, **more):
    return {"name": name, "type": "beam", "material": draw.choice(WOODS), "size": size, **more}


def _steel(name, size, **more):
    return {"name": name, "type": "beam", "material": "A36", "size": size, **more}


def _hardware(draw, name, *ratings, **more):
    return {"name": name, "type": "hardware", "safe_load": f"{draw.choice(ratings)} lb", **more}


def _criteria(draw):
    return draw.choice(["mndot", "mndot", "caltrans", "aci347"])


def wall_form(draw):
    plate = {"length": "4 in", "width": "5 in", "gap": draw.choice([None, "3/4 in"])}
    stud, waler = draw.choice([("2x4", "2x4"), ("2x4", "2x6"), ("2x6", "2x6")])
    members = [
        _plywood(draw),
        _timber(draw, "Studs", stud, spacing=_inches(draw, 8, 10, 12)),
        _timber(draw, "Walers", f"(2) {waler}", spacing=_inches(draw, 18, 20, 24), plate=plate),
        _hardware(draw, "Ties", 4500, 6000, 9000, spacing=_inches(draw, 24, 30, 32, 36, 42)),
    ]
    pour = {"height": "16 ft", "temperature": "90 F"}
    return Trial(
        {"kind": "wall_form", "criteria": _criteria(draw), "pour": pour, "members": members},
        ("pour.rate", "ft/hr", 0.2, 15),
        ["members.1.spacing", "members.2.spacing", "members.3.spacing"],
        {"members.1.size": "2x8", "members.2.size": "(2) 2x8"},
    )


def column_form(draw):
    side = draw.choice([24, 30, 36, 48])
    yokes = {"span": f"{side + 10} in", "spans": draw.choice([None, 1]), "bearing_area": "12 in2"}
    members = [
        _plywood(draw),
        _timber(draw, "Studs", "2x4", spacing=_inches(draw, 8, 9, 12)),
        _timber(draw, "Yokes", "(2) 2x8", spacing=_inches(draw, 15, 18, 20), **yokes),
        _hardware(draw, "Bolts", 6000, 9000),
    ]
    pour = {"height": "20 ft", "temperature": "70 F", "plan_size": f"{side} in"}
    return Trial(
        {"kind": "column_form", "criteria": _criteria(draw), "pour": pour, "members": members},
        ("pour.rate", "ft/hr", 1, 20),
        ["members.1.spacing", "members.2.spacing"],
        {"members.1.size": "2x6", "members.2.size": "(2) 2x10"},
    )


def _falsework(draw, members, spacings, sizes, **more):
    document = {"kind": "falsework", "criteria": _criteria(draw), "slab": {}, "members": members}
    document["exposure"] = draw.choice(["exposed", "hidden", "hidden"])
    return Trial(document | more, ("slab.thickness", "in", 9, 60), spacings, sizes)


def deck_bay(draw):
    joists = {"span": _inches(draw, 72, 88), "spans": draw.choice([None, 1])}
    members = [
        _plywood(draw),
        _timber(draw, "Stringers", "2x6", spacing=_inches(draw, 12, 16)),
        _timber(draw, "Joists", "(2) 2x12", spacing=_inches(draw, 30, 36, 48), **joists)
        | {"bearing_area": "18 in2"},
        _hardware(draw, "Hangers", 9000, 12000, rated_for=draw.choice([None, "one side"])),
    ]
    spacings = ["members.1.spacing", "members.2.spacing", "members.2.span"]
    return _falsework(draw, members, spacings, {"members.1.size": "2x8"}, exposure="interior_bay")


def towers(draw):
    members = [
        _plywood(draw),
        _timber(draw, "Joists", "4x4", spacing=_inches(draw, 12, 16), spans=draw.choice([None, 2])),
        _timber(draw, "Stringers", "4x10", spacing=_inches(draw, 36, 48), bearing_length="8 in"),
        _hardware(draw, "Tower legs", 11_000, 20_000, spacing=_inches(draw, 48, 60)),
    ]
    spacings = ["members.1.spacing", "members.2.spacing", "members.3.spacing"]
    return _falsework(draw, members, spacings, {"members.1.size": "4x6", "members.2.size": "4x12"})


def pile_bent(draw):
    span = _inches(draw, 168, 192, 240)
    piles = {"name": "Piles", "type": "pile", "material": "Timber pile", "size": "14 in"}
    members = [
        _plywood(draw),
        _timber(draw, "Joists", "4x6", spacing="12 in"),
        _steel("Stringers", "W18x50", spacing=_inches(draw, 36, 48), span=span)
        | {"spans": draw.choice([None, 1])},
        _steel("Cap", "HP12x53", spans=draw.choice([None, 2])),
        piles | {"spacing": _inches(draw, 72, 96, 120)},
    ]
    spacings = ["members.2.spacing", "members.2.span", "members.4.spacing"]
    return _falsework(draw, members, spacings, {"members.3.size": "HP14x89"})


def pier_cap(draw):
    beams = {"span": _inches(draw, 192, 240), "spans": 1, "overhangs": "4 ft; 4 ft", "count": 2}
    members = [
        _plywood(draw),
        _timber(draw, "Joists", "4x6", spacing=_inches(draw, 10, 12), span="42 in", spans=1),
        _steel("Beams", "W21x62", bearing_length="6 in", **beams),
        _hardware(draw, "Collars", 30_000, 50_000, carries=draw.choice([None, 2])),
    ]
    slab = {"width": "3 ft", "side_forms": draw.choice([None, "70 plf"])}
    return _falsework(draw, members, ["members.1.spacing"], {"members.1.size": "4x8"}, slab=slab)


def overhang(draw):
    changes = {
        "criteria": _criteria(draw),
        "seated_joints": draw.choice([None, 2]),
        "slab.edge_forms": draw.choice([None, "15 plf"]),
        "screed.rail_weight": draw.choice([None, "5 plf"]),
        "members.2.spacing": _inches(draw, 36, 42, 48),
        "members.3.rated_for": draw.choice([None, "one side"]),
    }
    return Trial(
        example("overhang-with-screed", changes),
        ("slab.root_thickness", "in", 8.5, 40),
        ["members.2.spacing"],
        {"members.1.size": "4x6"},
    )


def needle_beam(draw):
    changes = {
        "seated_joints": draw.choice([None, 2]),
        "slab.edge_forms": draw.choice([None, "20 plf"]),
        "needle.sill_weight": draw.choice([None, "2 plf"]),
        "members.4.spacing": _inches(draw, 36, 42, 48),
        "members.4.size": "(3) 2x12",
    }
    return Trial(
        example("needle-beam", changes),
        ("slab.root_thickness", "in", 8, 40),
        ["members.1.spacing", "members.4.spacing"],
        {"members.1.size": "2x8", "members.2.size": "4x8"},
    )


def members(draw):
    more = {"spans": draw.choice([None, 1, 2, 3]), "bearing_length": "6 in"}
    if draw.random() < 0.5:
        beam, deeper = _timber(draw, "Beam", "4x8", span=_inches(draw, 48, 72, 96), **more), "4x12"
    else:
        beam, deeper = _steel("Beam", "W12x26", span=_inches(draw, 120, 180), **more), "W14x38"
    beam["loads"] = [{"case": "concrete"}, {"uniform": "100 plf", "case": "live"}]
    return Trial(
        {"kind": "members", "criteria": _criteria(draw), "members": [beam]},
        ("members.0.loads.0.uniform", "plf", 50, 6000),
        ["members.0.span"],
        {"members.0.size": deeper},
    )


def deck_twist(draw):
    changes = {"left.screed_load": draw.choice([None, "3000 lb"])}
    changes["girders.crossframe_spacing"] = _inches(draw, 300, 420)
    return Trial(
        example("deck-twist-prestressed", changes),
        ("left.overhang_load", "plf", 200, 3000),
        ["girders.crossframe_spacing"],
    )


def grid_deck(draw):
    changes = {"deck.span": _inches(draw, 60, 72, 96), "deck.spans": draw.choice([None, 2, 3])}
    return Trial(
        example("grid-deck", changes), ("deck.wheel_load", "lb", 2000, 90_000), ["deck.span"]
    )


MAKERS = {
    each.__name__: each
    for each in (
        *(wall_form, column_form, deck_bay, towers, pile_bent, pier_cap),
        *(overhang, needle_beam, members, deck_twist, grid_deck),
    )
}


@cache
def barely_clean(maker, seed, steps=7):
    """A trial, and nearly the greatest load at which it is a clean pass."""
    draw = random.Random(f"{maker} {seed}")
    for _ in range(50):
        trial = MAKERS[maker](draw)
        _, _, low, high = trial.load
        if is_clean(trial.loaded(low)):
            break
    else:
        raise AssertionError(f"No {maker} passes.")
    for _ in range(steps):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if is_clean(trial.loaded(middle)) else (low, middle)
    return trial, low

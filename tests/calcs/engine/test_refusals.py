"""Values that contradict one another are refused at their field, and their neighbors are not."""

import pytest

from calcs.engine.documents import with_changes
from calcs.engine.parsing import InvalidDesignError, parse_design
from tests.calcs.engine.figures import example

WOOD = {"type": "beam", "material": "DF#2", "size": "2x10", "span": "10 ft", "spans": 1}
STEEL = {**WOOD, "material": "A36", "size": "W14x90"}  # 14.5 x 0.71 in flanges, 0.44 in web
NAILS = {"type": "nails", "material": "DF#2", "size": "16d common", "count": 4}  # 3.5 in long
TYPES = {
    "sheathing": {"material": "Plyform Class I", "size": "3/4"},
    "beam": {"material": "DF#2", "size": "2x6"},
    "post": {"material": "DF#2", "size": "4x4"},
    "pad": {"length": "2 ft", "width": "2 ft"},
    "pile": {"material": "Timber pile", "size": "12 in"},
}


def faults(document):
    try:
        parse_design(document)
    except InvalidDesignError as invalid:
        return [error.field for error in invalid.errors]
    return []


def own_faults(member):
    fields = faults({"kind": "members", "members": [{"name": "M", **member}]})
    return [field.removeprefix("members.0.") for field in fields]


@pytest.mark.parametrize(
    ("member", "path", "sound", "unsound"),
    [
        ({**WOOD, "remaining": {}}, "remaining.width", "1.5 in", "1.501 in"),
        ({**WOOD, "remaining": {}}, "remaining.depth", "9.25 in", "9.251 in"),
        ({**WOOD, "remaining": {}}, "remaining.web", None, "0.1 in"),
        ({**STEEL, "remaining": {}}, "remaining.width", "14.5 in", "14.6 in"),
        ({**STEEL, "remaining": {}}, "remaining.flange", "0.71 in", "0.711 in"),
        ({**STEEL, "remaining": {}}, "remaining.web", "0.44 in", "0.441 in"),
        ({**STEEL, "remaining": {}}, "remaining.depth", None, "10 in"),
        (WOOD, "stiffeners", "no", "yes"),
        (STEEL, "stiffeners", "supports", "sometimes"),
        (STEEL, "notch", "0 in", "1 in"),
        (WOOD, "notch", "9.24 in", "9.25 in"),
        ({**WOOD, "remaining": {"depth": "8 in"}}, "notch", "7.99 in", "8 in"),
        ({**WOOD, "span": "8 ft; 9 ft"}, "spans", 2, 3),
        ({**WOOD, "span": "8 ft; 9 ft"}, "spans", None, "1 or 2"),
        ({**WOOD, "span": ["8 ft"]}, "spans", 1, 2),
        ({**WOOD, "plate": {"length": "5 in", "width": "3 in"}}, "plate.gap", "2.99 in", "3 in"),
        ({**WOOD, "plate": {"length": "5 in", "width": "0.5 in"}}, "plate.gap", None, "1 in"),
        (NAILS, "penetration", "3.5 in", "3.51 in"),
        ({"type": "hardware"}, "carries", 1, 2),
        ({"type": "pile", **TYPES["pile"]}, "size", "2 in", "1.9 in"),
        ({"type": "pile", **TYPES["pile"]}, "size", "60 in", "60.1 in"),
        ({"type": "pile", **TYPES["pile"]}, "size", "12 in", "HP10x42"),
        ({"type": "pile", "material": "Steel point-bearing pile"}, "size", "HP10x42", "12 in"),
        (WOOD, "material", "Red Pine No. 1", "Plyform Class I"),
        (WOOD, "size", "2x4", "2x"),
        (STEEL, "size", "W8x10", "2x4"),
    ],
)
def test_a_members_key_on_each_side_of_its_limit(member, path, sound, unsound):
    assert own_faults(with_changes(member, {path: sound})) == []
    assert own_faults(with_changes(member, {path: unsound})) == [path]


UNIFORM, POINT = {"uniform": "100 plf"}, {"point": "100 lb", "at": "1 ft"}
WHEELS = {"wheels": "4 @ 100 lb", "wheelbase": "1 ft"}


@pytest.mark.parametrize(
    ("load", "keys"),
    [
        ({"case": "live"}, [""]),
        ({**UNIFORM, **POINT}, [""]),
        ({"uniform": "0 plf"}, []),
        ({"linear": "0 plf; 9 plf", "from": "0 ft", "to": "10 ft"}, []),
        ({**UNIFORM, "at": "0 ft"}, [".at"]),
        ({**UNIFORM, "wheelbase": "1 ft"}, [".wheelbase"]),
        ({**UNIFORM, "bearing_length": "1 in"}, [".bearing_length"]),
        ({**UNIFORM, "to": "120.01 in"}, [".to"]),
        ({**UNIFORM, "to": "0.5 in"}, []),
        ({**UNIFORM, "from": "119.9 in"}, []),
        ({**UNIFORM, "from": "10 ft"}, [".from"]),
        ({**UNIFORM, "from": "2 ft", "to": "2 ft"}, [".to"]),
        ({**POINT, "at": "10 ft", "bearing_length": "2 in"}, []),
        ({**POINT, "at": "0 ft"}, []),
        ({**POINT, "at": "120.01 in"}, [".at"]),
        ({"point": "0 lb"}, [".at"]),
        ({**POINT, "from": "2 ft", "to": "1 ft"}, [".from", ".to"]),
        ({**POINT, "wheelbase": "1 ft"}, [".wheelbase"]),
        ({**WHEELS, "bearing_length": "2 in"}, []),
        ({**WHEELS, "at": "1 ft"}, [".at"]),
        ({**WHEELS, "wheelbase": "3 @ 1 ft"}, []),
        ({**WHEELS, "wheelbase": "2 @ 1 ft"}, [".wheelbase"]),
        ({**WHEELS, "wheelbase": "4 @ 1 ft"}, [".wheelbase"]),
        ({"wheels": "100 lb"}, []),
        ({"wheels": "2 @ 100 lb"}, [".wheelbase"]),
        ({**UNIFORM, "stage": 2}, [".stage"]),
        ({**UNIFORM, "stage": 2, "case": "concrete"}, []),
    ],
)
def test_a_load_on_a_10_ft_beam(load, keys):
    assert own_faults({**WOOD, "loads": [load]}) == [f"loads.0{key}" for key in keys]


def test_a_load_must_be_on_the_shortest_beam_that_the_spans_allow():
    beam = {**WOOD, "loads": [UNIFORM, {**POINT, "at": "15 ft"}]}
    assert own_faults({**beam, "spans": "1 or 2"}) == ["loads.1.at"]
    assert own_faults({**beam, "spans": 2}) == []
    assert own_faults({**beam, "overhangs": "2 ft; 3 ft"}) == []
    assert own_faults({**beam, "span": None}) == []


def test_only_in_an_assembly_does_the_next_spacing_say_where_a_beam_ends():
    document = example("deck-bay", {"members.1.loads": [{**POINT, "at": "15.1 ft"}]})  # 3 x 5 ft
    assert faults(document) == ["members.1.loads.0.at"]
    assert faults({"kind": "members", "members": document["members"]}) == []


def test_a_beam_takes_one_set_of_wheels():
    assert own_faults({**WOOD, "loads": [WHEELS, POINT]}) == []
    assert own_faults({**WOOD, "loads": [WHEELS, WHEELS]}) == ["loads"]


def test_wheels_times_spans_come_to_120_in_a_design():
    six = {"name": "A", **WOOD, "spans": 20, "loads": [{**WHEELS, "wheels": "6 @ 1 lb"}, POINT]}
    one = {"name": "B", **WOOD, "span": None, "loads": [{"wheels": "1 lb"}]}
    assert faults({"kind": "members", "members": [six]}) == []
    assert faults({"kind": "members", "members": [six, one]}) == ["members"]


CAP_FORM, SCREED = "pier-cap-form", "overhang-with-screed"
LINES, POINTS = "members.1.lines", "members.2.deflection_points"


def curve(*points):
    return {POINTS: [{"load": f"{lb} lb", "deflection": f"{inch} in"} for lb, inch in points]}


@pytest.mark.parametrize(
    ("name", "changes", "fields"),
    [
        (CAP_FORM, {"pour.slag": "60%", "pour.fly_ash": "40%"}, []),
        (CAP_FORM, {"pour.slag": "60%", "pour.fly_ash": "40.1%"}, ["pour.slag"]),
        (CAP_FORM, {"members.1.span": "2 ft"}, ["members.1.span"]),
        (CAP_FORM, {"members.1.overhangs": "0 in; 2 in"}, ["members.1.overhangs"]),
        (CAP_FORM, {"members.2.span": "4 ft"}, []),
        (CAP_FORM, {"members.2.spacing": "2 ft"}, ["members.2.at"]),
        (CAP_FORM, {"members.2.at": "9 in; 34 in; 8 in"}, []),
        (CAP_FORM, {"members.2.at": "8.9 in; 34 in; 8 in"}, ["members.2.at"]),
        (CAP_FORM, {"members.1.at": "1 ft; 2 ft", "members.1.spacing": None}, ["members.1.at"]),
        (CAP_FORM, {"members.1.size": "2x"}, ["members.1.size"]),  # and nothing of the walers
        ("braced-wall", {"bracing.nails.penetration": "3.6 in"}, ["bracing.nails.penetration"]),
        ("braced-bent", {"bracing.nails.penetration": "5.1 in"}, ["bracing.nails.penetration"]),
        ("deck-bay", {"slab.side_forms": "10 plf"}, ["slab.width"]),
        ("deck-bay", {"slab.length": "10 ft"}, ["slab.width"]),
        ("deck-bay", {"members.3.spacing": "9 ft"}, []),
        ("pier-cap", {"slab.length": "30 ft"}, []),
        ("needle-beam", {"needle.walkway_at": None, "slab.walkway": None}, ["needle.walkway_at"]),
        (
            "needle-beam",
            {"needle.walkway_at": None, "needle.walkway_weight": None},
            ["needle.walkway_at"],
        ),
        (
            "needle-beam",
            {"needle.walkway_at": None, "needle.walkway_weight": None, "slab.walkway": None},
            [],
        ),
        ("needle-beam", {"members.5.spacing": "60 in"}, []),
        ("needle-beam", {"members.5.spacing": "60.01 in"}, ["members.5.spacing"]),
        ("needle-beam", {"members.2.spacing": "3 ft", "members.3.spacing": "5 ft"}, []),
        (SCREED, {"members.3.spacing": "48 in"}, []),
        (SCREED, {"members.3.spacing": "48.01 in"}, ["members.3.spacing"]),
        (SCREED, {"members.3.spacing": "9 ft", "members.2.spacing": None}, []),
        (SCREED, {"screed.wheelbase": None}, ["screed.wheelbase"]),
        (SCREED, {LINES: [{"at": "9 in"}, {"at": "0 in"}]}, []),
        (SCREED, {LINES: [{"at": "9 in"}, {"at": "9 in"}]}, [LINES]),
        (SCREED, {LINES: [{"concrete": "9 plf"}, {"at": "9 in"}]}, [f"{LINES}.1.concrete"]),
        (SCREED, curve((900, 0.2), (500, 0.2), (100, 0.1)), []),
        (SCREED, curve((900, 0.19), (500, 0.2)), [POINTS]),
        (SCREED, curve((500, 0.1), (500, 0.2)), [POINTS]),
        (SCREED, {"members.2.rod_angle": "0 deg"}, ["members.2.rod_angle"]),
        (SCREED, {"members.2.rod_angle": "1 deg"}, []),
        (SCREED, {"members.2.rod_angle": "0 deg", "members.2.frame.rod_at": "6 in"}, []),
        ("overhang", {"members.2.rod_angle": "0 deg"}, []),
        ("overhang", {"exposure": "interior_bay"}, ["exposure"]),
        (
            "overhang",
            {"girders": {"diaphragm_safe_moment": "900 lb-ft"}},
            ["girders.diaphragm_safe_moment"],
        ),
        ("deck-twist-skewed", {"left.stations.1.at": "0 ft"}, ["left.stations"]),
        ("deck-twist-skewed", {"right.stations.1.at": "25.4 ft"}, ["right.stations"]),
    ],
)
def test_keys_of_an_assembly_that_must_agree(name, changes, fields):
    assert faults(example(name, changes)) == fields


@pytest.mark.parametrize(
    ("name", "types", "misplaced"),
    [
        ("deck-bay", "beam sheathing", [1]),
        ("deck-bay", "sheathing rated_panel", [1]),
        ("deck-bay", "beam post beam pad", []),
        ("deck-bay", "beam pad post", [2]),
        ("deck-bay", "beam pile post", [2]),
        ("fiber-tube", "shell hardware", [1]),
        ("fiber-tube", "beam shell", [1]),
        ("overhang", "sheathing beam bracket hardware hardware", []),
        ("overhang", "hardware", []),
        ("overhang", "sheathing beam beam", [2]),
        ("overhang", "sheathing bracket beam", [2]),
        ("overhang", "sheathing beam bracket bracket", [3]),
        ("overhang", "sheathing beam hardware bracket", [3]),
        ("columns", "pad pile sheathing shell beam", []),
        ("columns", "bracket", [0]),
        ("deck-bay", "shell", [0]),
        ("grid-deck", "beam", [0]),
    ],
)
def test_members_run_from_the_concrete_to_the_support(name, types, misplaced):
    members = [
        {"name": index, "type": each, **TYPES.get(each, {})}
        for index, each in enumerate(types.split())
    ]
    assert faults(example(name, {"members": members})) == [f"members.{i}.type" for i in misplaced]

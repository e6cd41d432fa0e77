"""Reading a typed document: its shape, its limits, its blanks and the fields that describe it."""

import pytest

from calcs.engine.documents import keyword, tidied, with_changes
from calcs.engine.fields import design_fields, member_fields, member_types
from calcs.engine.parsing import InvalidDesignError, parse_design, unusual_values
from tests.calcs.engine.figures import example, refused

BEAM = {"name": "M", "type": "beam", "material": "DF#2", "size": "2x10", "span": "10 ft"}
LOAD = {"uniform": "1 plf"}


def separate(*members, **keys):
    return {"kind": "members", "members": list(members), **keys}


def beam(**keys):
    return parse_design(separate({**BEAM, **keys})).members[0]


def curve(count):
    points = [{"load": f"{n} lb", "deflection": "0 in"} for n in range(count)]
    return example("overhang", {"members.2.deflection_points": points})


def stations(count):
    return example("deck-twist", {"left.stations": [{"at": f"{n} ft"} for n in range(count)]})


def lines(count):
    return example("overhang", {"members.1.lines": [{"at": f"{n} in"} for n in range(count)]})


def walers(count):
    return example("pier-cap-form", {"members.2.at": [f"{n} in" for n in range(count)]})


def wheels(count):
    return separate({**BEAM, "loads": {"wheels": ["1 lb"] * count, "wheelbase": "1 ft"}})


# The limits of docs/limits.md.
@pytest.mark.parametrize(
    ("most", "make"),
    [
        (40, lambda n: separate(*({"name": i, "type": "hardware"} for i in range(n)))),
        (20, lambda n: separate({**BEAM, "spans": n})),
        (20, lambda n: separate({**BEAM, "span": f"{n} @ 2 ft"})),
        (21, walers),
        (50, lambda n: separate({**BEAM, "loads": [LOAD] * n})),
        (8, wheels),
        (20, lines),
        (20, curve),
        (50, stations),
        (200, lambda n: separate(claims=dict.fromkeys(range(n), "1 lb"))),
        (60, lambda n: separate({**BEAM, "name": "M" * n})),
        (200, lambda n: separate(title="T" * n)),
        (200, lambda n: separate({**BEAM, "evidence": "E" * n})),
        (20_000, lambda n: {"kind": "members", "claims": {"a": [0] * (n - 3)}}),
    ],
)
def test_a_design_is_read_at_each_limit_and_refused_past_it(most, make):
    parse_design(make(most))
    with pytest.raises(InvalidDesignError, match=f"{most:,}"):
        parse_design(make(most + 1))


@pytest.mark.parametrize(
    ("document", "field", "message"),
    [
        (["kind"], "", "A design is a set of keys"),
        ({}, "kind", "Kind is required: one of wall_form, "),
        ({"kind": "false work"}, "kind", "grid_deck. Did you mean “falsework”?"),
        ({"kind": "falsework"}, "slab.thickness", "Thickness is required."),
        ({"kind": "falsework", "slab": "8 in"}, "slab", "Give this as a set of keys"),
        (separate(membrs="a"), "membrs", "not a key here. Did you mean “members”?"),
        (separate(title="a", Title="b"), "Title", "“Title” is given twice."),
        (separate(Title="b", title="a"), "Title", "“Title” is given twice."),
        (separate(TITLE="a", Title="b"), "Title", "“Title” is given twice."),
        (separate(title=True), "title", "Give one value, as text."),
        (separate(title=["a"]), "title", "Give one value, as text."),
        (separate(title="a\0b"), "title", "control character"),
        (separate(format=2), "format", "Format must be 1, not 2."),
        (separate(seated_joints=31), "seated_joints", "must be from 0 to 30, not 31."),
        (separate(claims="none"), "claims", "Give each claim as a check and its value"),
        (separate(**{"x" * 70: 1}), "x" * 60, f"“{'x' * 60}” is not a key here."),
        (separate("beam"), "members.0", "A member is a set of keys"),
        (separate({"name": "M"}), "members.0.type", "Type is required"),
        (separate({"type": "hardware"}), "members.0.name", "Name is required."),
        (separate({**BEAM, "typ": 1}), "members.0.typ", "Did you mean “type”?"),
        (separate({**BEAM, "loads": "1 plf"}), "members.0.loads", "Give these as a list."),
        (separate({**BEAM, "loads": {"frm": 1}}), "members.0.loads.0.frm", "mean “from”?"),
        (separate({**BEAM, "at": "1 ft; 2 ft"}), "members.0.at", "only to: wall_form, column_form"),
        (separate({**BEAM, "overhangs": "1 ft"}), "members.0.overhangs", "Give 2 values, parted"),
        (separate({**BEAM, "span": "0.9 in"}), "members.0.span", "0.9 in is outside the plausible"),
        (separate({**BEAM, "span": ";"}), "members.0.span", "Give 1 to 20 values"),
        (separate({**BEAM, "spans": 0}), "members.0.spans", "from 1 to 20, not 0."),
        (separate({**BEAM, "size": "2x4", "material": "?"}), "members.0.material", ""),
        (separate(BEAM, {**BEAM, "name": " m "}), "members.1.name", "Another member is named “m”"),
        (separate({**BEAM, "name": 1}, {**BEAM, "name": "1"}), "members.1.name", "named “1”"),
        (example("grid-deck", {"members": [BEAM]}), "members.0.type", "takes no members."),
    ],
)
def test_a_misshapen_document_is_refused_with_its_cause(document, field, message):
    errors = refused(document)
    assert list(errors) == [field]
    assert message in errors[field]


def test_only_keys_that_belong_there_are_suggested():
    assert "“type”" not in refused(separate(typ=1))["typ"]
    assert "“kind”" not in refused(separate({**BEAM, "knd": 1}))["members.0.knd"]
    assert "mean" not in refused({"kind": 3})["kind"]


@pytest.mark.parametrize(
    ("text", "ratio", "inches"),
    [
        ("L/50", 50, None),
        ("span / 360", 360, None),
        ("1/360", 360, None),
        ("1/64 in", None, 1 / 64),
        ("12 in", None, 12),
        ("L/240 or L/360; 1/2 in and 1/4 in", 360, 0.25),
        ("L/360,0,5 in", 360, 0.5),
    ],
)
def test_of_several_deflection_limits_the_strictest_counts(text, ratio, inches):
    limit = parse_design(separate(deflection_limit=text)).deflection_limit
    assert (limit.ratio, limit.inches) == (ratio, inches)


@pytest.mark.parametrize("text", ["L/49", "L/049", "12.1 in", "0 in", "L/360, 0 in", "stiff"])
def test_a_deflection_limit_that_limits_nothing_is_refused(text):
    assert list(refused(separate(deflection_limit=text))) == ["deflection_limit"]


def test_the_ways_to_state_spans_and_stiffeners():
    counts = {"3+": (3,), "3 or more spans": (3,), "One span": (1,), "9 or 2 or 1": (1, 2, 9)}
    assert {text: beam(spans=text).spans for text in counts} == counts
    assert [beam(span=raw).span.listed for raw in ("9 ft", ["9 ft"], "2 @ 9 ft")] == [0, 1, 1]
    stated = {True: "both", "no": "", "Under the loads": "loads", "SUPPORTS": "supports"}
    steel = {"material": "A36", "size": "W8x10"}
    assert {raw: beam(**steel, stiffeners=raw).stiffeners for raw in stated} == stated


def test_keys_are_spelled_one_way_and_blanks_are_left_out():
    assert [keyword(each) for each in (" Wall - Form", "e", "EMIN")] == ["wall_form", "E", "Emin"]
    typed = {"A b": ({"C-d": 0, "f": " ", "g": None},), "claims": {"Top Rail/load": ""}}
    assert tidied(typed) == {"a_b": [{"c_d": 0}], "claims": {"Top Rail/load": ""}}
    assert parse_design(separate(claims={"a": "", "b": None, "c": 0})).claims == {"c": 0}
    assert beam(name=" Top\n rail ", plate={"gap": ""}, loads=[]).name == "Top rail"
    assert beam(loads=LOAD).loads == beam(loads=[LOAD]).loads


def test_a_change_is_made_on_a_copy_and_only_where_its_path_leads():
    document, value = {"a": [{"b": 1}, 2]}, [3]
    changed = with_changes(document, {"a.0.b": value, "a.1": 4})
    value.append(5)
    assert (document, changed) == ({"a": [{"b": 1}, 2]}, {"a": [{"b": [3]}, 4]})
    for path in ("z.b", "a.2.b", "a.x.b", "a.1.b"):
        with pytest.raises(ValueError, match=f"The design has no {path}"):
            with_changes(document, {path: 1})


def test_a_designs_own_criteria_can_be_passed_over():
    document = separate(criteria="unknown")
    assert parse_design(document, own_criteria=False).criteria == "mndot"
    assert list(refused(document)) == ["criteria"]


def stated(entry, keys):
    return [getattr(entry, key) for key in keys.split()]


def test_a_blank_key_means_what_the_page_of_keys_says():
    plain = beam(loads=[LOAD])
    assert stated(plain, "overhangs cross_slope self_weight") == [(0, 0), 0, True]
    assert stated(plain, "held_down cambered end_support") == [False] * 3
    assert stated(plain.loads[0], "case stage") == ["dead", 1]
    wall = parse_design(example("abutment-wall"))
    assert stated(wall, "format exposure service") == [1, "exposed", "dry"]
    mix = "slag fly_ash other_cement retarder self_consolidating pumped_from_bottom"
    assert stated(wall.pour, mix) == [0] * 6
    assert stated(wall.members[3], "carries rated_for end_support") == [1, "one side", False]
    changes = {"screed.rail_weight": None, "slab.walkway": None, "slab.edge_forms": None}
    overhang = parse_design(example("overhang-with-screed", changes))
    assert stated(overhang.slab, "walkway edge_forms carts") == [0, 0, False]
    assert (overhang.screed.rail_weight, overhang.members[2].frame.rod_at) == (0, 0)
    assert stated(overhang.girders, "type slotted_crossframes") == ["steel", False]
    needle = parse_design(
        example("needle-beam", {"needle": {"runner_at": "3 ft"}, "slab.walkway": 0})
    )
    assert stated(needle.needle, "sill_weight walkway_weight") == [0, 0]
    assert parse_design(example("braced-bent")).bracing.count == 1
    grid = parse_design({"kind": "grid_deck", "deck": {"span": "6 ft"}})
    assert stated(grid.deck, "spans impact") == [1, 30]
    skewed = parse_design(example("deck-twist-skewed", {"skew.acute_corners_braced": None}))
    assert skewed.skew.acute_corners_braced is False


@pytest.mark.parametrize(
    ("name", "path", "usual", "unusual"),
    [
        ("abutment-wall", "pour.unit_weight", "140 pcf", "139 pcf"),
        ("abutment-wall", "pour.unit_weight", "165 pcf", "166 pcf"),
        ("abutment-wall", "pour.temperature", "40 F", "39.5 F"),
        ("abutment-wall", "pour.temperature", "95 F", "95.5 F"),
        ("abutment-wall", "pour.height", "60 ft", "61 ft"),
        ("deck-bay", "slab.thickness", "120 in", "121 in"),
        ("deck-bay", "members.1.spacing", "600 in", "601 in"),
        ("deck-bay", "members.1.cross_slope", "15%", "15.5%"),
        ("braced-bent", "members.4.soil_pressure", "500 psf", "499 psf"),
        ("braced-bent", "members.4.soil_pressure", "12,000 psf", "12,001 psf"),
        ("deck-bay", "members.3.safe_load", "200 lb", "199 lb"),
        ("deck-bay", "members.3.safe_load", "500,000 lb", "500,001 lb"),
        ("deck-bay", "slab.thickness", "1 in", None),  # followed up as feet typed as inches
        ("abutment-wall", "pour.height", "0.5 ft", None),
    ],
)
def test_a_value_is_queried_only_outside_its_usual_range(name, path, usual, unusual):
    def queries(value):
        design = parse_design(example(name, {path: value}))
        return [query for entry in (design, *design.members) for query in unusual_values(entry)]

    assert queries(usual) == []
    if unusual:
        (query,) = queries(unusual)
        assert query.endswith(f" of {unusual} is unusual. Check it, and its unit.")


def by_key(fields):
    return {field.key: field for field in fields}


def test_fields_run_from_what_names_a_thing_to_what_is_rare():
    fields = member_fields("falsework", "beam")
    assert [field.key for field in fields[:4]] == ["name", "material", "size", "spacing"]
    assert [field.rare for field in fields] == sorted(field.rare for field in fields)
    assert list(by_key(design_fields("falsework"))) == [
        *("title", "slab", "exposure", "seated_joints"),
        *("bracing", "deflection_limit", "service", "claims"),
    ]
    assert by_key(fields)["loads"].fields[0].key == "uniform"  # and not its `at`


def test_a_kind_is_offered_only_the_fields_that_it_takes():
    wall, alone = (by_key(member_fields(kind, "beam")) for kind in ("wall_form", "members"))
    assert wall.keys() - alone.keys() == {"spacing", "end_support", "at", "offset"}
    assert alone.keys() - wall.keys() == {"cross_slope", "self_weight"}
    assert (wall["loads"].rare, alone["loads"].rare, wall["span"].rare) == (True, False, False)
    assert list(member_types("overhang")) == ["sheathing", "beam", "bracket", "hardware"]


def test_a_field_says_how_it_is_typed():
    fields = by_key(member_fields("members", "beam"))
    load = by_key(fields["loads"].fields)
    controls = {"name": "text", "size": "size", "span": "quantities", "loads": "rows"}
    assert {key: fields[key].control for key in controls} == controls
    assert [key for key, field in fields.items() if field.required] == ["name", "material", "size"]
    assert (fields["span"].unit, fields["name"].unit, fields["spans"].default) == ("in", "", "3")
    assert (load["case"].choices[0], load["at"].shown_with) == (("dead", "Dead"), ("point",))

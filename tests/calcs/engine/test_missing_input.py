"""Leaving something out, or getting it wrong, is never a quiet way to pass."""

import pytest

from calcs.engine.check import check_design
from tests.calcs.engine.figures import EXAMPLE_NAMES, checked, example, figure_of, refused, warned

WALL = "abutment-wall"


def paths(node, prefix=""):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(node, dict):
            yield f"{prefix}{key}"
        if isinstance(value, dict | list):
            yield from paths(value, f"{prefix}{key}.")


@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_without_any_one_key_a_design_is_refused_or_checked_and_names_what_it_lacks(name):
    for path in paths(example(name)):
        result = check_design(example(name, {path: None}))
        assert "calculation" not in [check.name for check in result.checks], path
        lacking = [check for check in result.checks if check.status == "incomplete"]
        assert all(check.message for check in lacking), path
        assert lacking or result.status != "incomplete", path
        assert bool(result.errors) == (result.status == "invalid"), path


@pytest.mark.parametrize(
    ("name", "path", "check"),
    [
        (WALL, "members.1.spacing", "Sheathing/span"),
        (WALL, "members.2.plate", "Walers/bearing"),
        (WALL, "members.3.spacing", "Walers/span"),
        (WALL, "members.3.safe_load", "Ties/load"),
        ("columns", "members.0.length", "Wood column/compression"),
        ("columns", "members.0.load", "Wood column/load"),
        ("canted-beam", "members.0.loads", "Beam/load"),
        ("overhang", "members.2.deflection", "cumulative_deflection"),
        ("overhang", "members.2.rod_angle", "Hangers/load"),
        ("overhang", "members.1.lines.0.rod_factor", "Brackets/rod"),
        ("stay-in-place", "members.0.rated_span", "Steel forms/span"),
        ("fiber-tube", "members.0.bursting_pressure", "Tube/pressure"),
        ("piles-and-fittings", "members.3.penetration", "Cleat/load"),
        ("grid-deck", "deck.composite_inertia", "wheel_deflection"),
        ("deck-twist-prestressed", "girders.diaphragm_safe_moment", "left_diaphragm_moment"),
    ],
)
def test_a_needed_input_left_out_is_incomplete(name, path, check):
    result = checked(example(name, {path: None}))
    assert result.status == "incomplete"
    assert check in [each.key for each in result.exceptions]


@pytest.mark.parametrize("name", [WALL, "deck-bay", "bar-joists", "overhang", "needle-beam"])
@pytest.mark.parametrize("index", [0, -1])
def test_an_assembly_without_its_first_or_last_member_is_incomplete(name, index):
    document = example(name)
    del document["members"][index]
    assert checked(document).status == "incomplete"


def test_every_error_comes_at_once_and_names_its_cause():
    changes = {
        "pour.height": "18.5",
        "members.0.grian": "strong",
        "members.1.size": "W14x176",
        "members.2.name": "studs",
        "members.3.load": "100 lb",
    }
    errors = refused(example(WALL, changes))
    assert set(errors) == set(changes)
    assert "Did you mean “grain”?" in errors["members.0.grian"]
    assert "not a size of Douglas Fir" in errors["members.1.size"]


@pytest.mark.parametrize(
    ("name", "path", "value"),
    [
        (WALL, "kind", "wall_from_hell"),
        (WALL, "format", 2),
        (WALL, "members", "none"),
        (WALL, "members.1.type", "pile"),
        (WALL, "members.2.plate.gap", "4 in"),
        (WALL, "members.2.at", "8 in; 34 in"),
        (WALL, "members.3.row_spacing", "6 ft"),
        (WALL, "deflection_limit", "L/0"),
        ("overhang", "members.3.spacing", "10 ft"),
        ("columns", "members.0.carries", 2),
        ("strike-off-machine", "members.0.loads.1.at", "11 ft"),
        ("strike-off-machine", "members.0.loads.1.at", "-1 ft"),
        ("strike-off-machine", "members.0.loads.0.to", "0 ft"),
        ("strike-off-machine", "members.1.loads.1.wheelbase", None),
        ("used-and-special-stock", "members.2.notch", "10 in"),
        ("used-and-special-stock", "members.6.remaining.web", "1 in"),
        ("piles-and-fittings", "members.3.penetration", "4 in"),
        ("deck-twist-skewed", "skew.screed_angle", "51 deg"),
    ],
)
def test_a_contradiction_is_refused_at_its_field(name, path, value):
    assert list(refused(example(name, {path: value}))) == [path]


@pytest.mark.parametrize(
    ("name", "path", "value", "exception"),
    [
        (WALL, "members.1.bearing_area", "20 in2", "Studs/overridden"),
        (WALL, "members.1.span", "18 in", "Studs/inconsistent"),
        ("overhang", "slab.walkway", "4 ft", "Stringers/edge"),
        ("overhang", "members.1.spacing", "6 in", "Stringers/inconsistent"),
        ("overhang", "members.2.rod_angle", "75 deg", "Brackets/inconsistent"),
        ("needle-beam", "needle.runner_at", "6 in", "inconsistent"),
        ("braced-bent", "bracing.bent_spacing", "3.5 ft", "inconsistent"),
        ("square-column", "members.2.span", "1 ft", "Yokes/inconsistent"),
        ("fiber-tube", "members.0.diameter", "10 ft", "Tube/inconsistent"),
    ],
)
def test_a_dimension_that_flatters_the_design_is_an_exception(name, path, value, exception):
    before, after = (checked(example(name, changes)) for changes in ({}, {path: value}))
    assert {each.key for each in after.exceptions} - {each.key for each in before.exceptions} == {
        exception
    }


def test_of_two_bearings_stated_the_smaller_counts():
    both = {"members.2.bearing_area": "40 in2", "members.2.bearing_length": "1 in"}
    assert figure_of(checked(example("deck-bay", both)), "Joists/bearing") == pytest.approx(
        2863 / 3, rel=1e-3
    )


def test_members_out_of_order_are_refused():
    document = example(WALL)
    document["members"].reverse()
    assert list(refused(document)) == ["members.3.type"]


def test_an_unusual_value_is_queried():
    assert "unusual_value" in warned(checked(example(WALL, {"pour.unit_weight": "110 pcf"})))

"""Each side of the limits on pressure, fittings, piles, brackets and deflection."""

import math

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import alone, check_of, checked, example, figure_of
from tests.calcs.engine.lookups import run, says, steps_of, summary_of

FIR = "Douglas Fir No. 2"
SLOW = 150 + 9000 * 5 / 50


@pytest.mark.parametrize(
    ("pour", "psf"),
    [
        ({"rate": "6.99 ft/hr"}, 150 + 9000 * 6.99 / 50),
        ({"rate": "7 ft/hr"}, 150 + (43_400 + 2800 * 7) / 50),
        ({"rate": "15.01 ft/hr", "temperature": "90 F"}, 1800),
        ({"unit_weight": "139.9 pcf"}, 0.5 * (1 + 139.9 / 145) * SLOW),
        ({"unit_weight": "140 pcf"}, SLOW),
        ({"unit_weight": "150 pcf"}, SLOW),
        ({"unit_weight": "150.1 pcf"}, 150.1 / 145 * SLOW),
        ({"slag": "69.9%"}, 1.2 * SLOW),
        ({"fly_ash": "39.9%"}, 1.2 * SLOW),
        ({"other_cement": True}, 1.2 * SLOW),
        ({"slump": "7.01 in"}, 1800),
        ({"vibration_depth": "4 ft"}, SLOW),
        ({"vibration_depth": "4.01 ft"}, 1800),
        ({"plan_size": "6.51 ft", "rate": "8 ft/hr"}, 150 + (43_400 + 2800 * 8) / 50),
        (
            {"plan_size": "3 ft", "retarder": True, "unit_weight": "160 pcf"},
            1.2 * 160 / 145 * SLOW,
        ),
        (
            {"height": "20 ft", "retarder": True, "unit_weight": "160 pcf"},
            1.2 * 160 / 145 * (150 + (43_400 + 2800 * 5) / 50),
        ),
    ],
)
def test_pressure_on_each_side_of_a_limit(pour, psf):
    usual = {"height": "12 ft", "rate": "5 ft/hr", "temperature": "50 F"}
    result = checked({"kind": "wall_form", "pour": usual | pour})
    assert figure_of(result, "pressure") == approx(psf)
    assert says(result, "assumes The concrete weighs no more") == (
        pour.get("unit_weight") in ("139.9 pcf", "140 pcf")
    )


def test_a_round_form_of_no_stated_size_takes_the_column_pressure_in_any_kind():
    changes = {"kind": "wall_form", "pour.plan_size": None, "pour.rate": "10 ft/hr"}
    assert figure_of(run("fiber-tube", changes), "pressure") == approx(150 + 9000 * 10 / 70)


@pytest.mark.parametrize(
    ("blank", "reason"), [("rate", "with no rate"), ("temperature", "with no temperature")]
)
def test_a_full_head_names_what_was_not_given(blank, reason):
    steps = run("fiber-tube", {f"pour.{blank}": None}).steps
    assert reason in next(step.label for step in steps if step.symbol == "p")


@pytest.mark.parametrize(
    ("more", "design", "sort", "factor"),
    [
        ({"name": "Friction collar"}, {}, "friction collar", 2),
        ({"name": "Screw jacks"}, {}, "frame or tower leg", 2.5),
        ({"name": "Inserts"}, {}, "anchor that holds up concrete", 3),
        ({"name": "Rods"}, {}, "bolt or rod", 2),
        ({"product": "Acme prop"}, {}, "single shore", 3),
        ({"name": "Site-made legs", "rated_for": "frame"}, {}, "device made in the field", 6),
        ({"rated_for": "both sides"}, {}, "hanger", 4),
        ({}, {"exposure": "interior_bay"}, "hanger", 2),
        ({}, {}, None, 2),
    ],
)
def test_a_fittings_sort_is_read_from_its_name_rating_or_place(more, design, sort, factor):
    fitting = {"type": "hardware", "ultimate_load": "12,000 lb", "load": "100 lb", **more}
    result = alone(fitting, **design)
    assert result.checks[0].capacity == approx(12_000 / factor)
    assert says(result, f"taken as this sort: {sort or ''}") == bool(sort)


def test_a_nameless_fitting_on_an_overhang_is_a_hanger():
    fitting = {"name": "M", "type": "hardware", "ultimate_load": "12,000 lb"}
    assert says(run("overhang", {"members.3": fitting}), "taken as this sort: hanger")


@pytest.mark.parametrize(
    ("more", "lb"), [({"name": "Ties"}, 6300), ({"name": "Shores", "safe_load": "7000 lb"}, 6300)]
)
def test_a_tested_yield_counts_70_percent_for_a_tie_or_beside_a_rating(more, lb):
    fitting = {"type": "hardware", "tested_yield": "9000 lb", "load": "100 lb", **more}
    assert alone(fitting).checks[0].capacity == approx(lb)


@pytest.mark.parametrize(
    ("material", "size", "lb"),
    [
        ("Timber pile", "8 in", 32_000),
        ("Timber pile", "9.9 in", 32_000),
        ("Timber pile", "10 in", 40_000),
        ("Steel point-bearing pile", "(2) HP10x42", 9000 * 2 * 12.4),
    ],
)
def test_a_pile_takes_the_smaller_row_of_table_1(material, size, lb):
    (check,) = alone({"type": "pile", "material": material, "size": size, "load": "1 ton"}).checks
    assert (check.capacity, check.message) == (approx(lb), "")


@pytest.mark.parametrize(("lb", "status"), [(12_000, "pass"), (12_010, "fail")])
def test_soil_has_no_marginal_band(lb, status):
    pad = {"type": "pad", "length": "3 ft", "width": "2 ft", "soil_pressure": "2000 psf"}
    assert alone({**pad, "load": f"{lb} lb"}).status == status


@pytest.mark.parametrize(
    ("more", "holds", "told"),
    [
        # A 16d nail is 3.5 in long, and needs 11 x 0.162 = 1.782 in.
        ({"penetration": "1.782 in"}, True, False),
        ({"penetration": "1.78 in"}, False, False),
        ({"penetration": "2 in", "through": "1.5 in"}, True, False),
        ({"penetration": "2 in", "through": "1.7 in"}, True, True),
        ({"penetration": "2 in", "through": "1.75 in"}, False, True),
    ],
)
def test_nails_hold_only_at_the_penetration_that_they_can_reach(more, holds, told):
    nails = {"type": "nails", "material": FIR, "size": "16d common", "count": 4, "load": "50 lb"}
    result = alone(nails | more)
    assert result.checks[0].capacity == approx(holds * 4 * 1.33 * 1650 * 0.162**1.5)
    assert says(result, "warns M/inconsistent: A 16d common nail is 3.5 in") == told


def test_a_bar_through_a_column_takes_the_designs_own_stresses():
    bar = {"type": "through_bar", "diameter": "3 in", "arm": "4 in", "pipe_diameter": "5 in"}
    bar |= {"bearing_length": "9 in", "load": "9000 lb"}
    assert says(alone(bar), "check M/bearing incomplete: Give the column's concrete strength")
    own = {"bending": "30,000 psi", "shear": "18,000 psi", "bearing": "900 psi"}
    result = alone({**bar, "allowable": own, "concrete_strength": "4000 psi"})
    assert [check.capacity for check in result.checks] == [30_000, 18_000, 900]
    stresses = [9000 * (4 + 3) / (math.pi * 27 / 32), 4 / 3 * 9000 / (math.pi * 2.25), 18_000 / 45]
    assert [check.demand for check in result.checks] == approx(stresses)


@pytest.mark.parametrize(
    ("name", "key", "path", "unit"),
    [
        ("overhang-with-screed", "Brackets/rod", "members.2.rod_safe_load", "lb"),
        ("overhang-with-screed", "Brackets/diagonal", "members.2.diagonal_safe_load", "lb"),
        ("panel-wall", "Panels/pressure", "members.0.safe_pressure", "psf"),
        ("bar-joists", "Bar joists/span", "members.1.rated_span", "in"),
    ],
)
def test_a_rating_fails_one_percent_over(name, key, path, unit):
    demand = figure_of(run(name), key)
    statuses = [
        check_of(run(name, {path: f"{demand * factor:.2f} {unit}"}), key).status
        for factor in (1.01, 0.99)
    ]
    assert statuses == ["pass", "fail"]


def test_overturning_has_no_marginal_band():
    # 1.2 x 700 lb x 10 ft against 12.054 psf x 168 sq ft x half the base needs a base of 8.296 ft.
    results = (run("braced-bent", {"bracing.base_width": f"{ft} ft"}) for ft in (8.3, 8.29))
    assert [check_of(each, "overturning_empty").status for each in results] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("rise", "height", "told"), [(60, None, True), (61, None, False), (72, "12 ft", True)]
)
def test_braces_of_half_the_bent_or_its_posts_go_in_tiers(rise, height, told):
    result = run("braced-bent", {"bracing.brace.rise": f"{rise} in", "bracing.height": height})
    assert says(result, "binds Repeat the diagonal braces") == told


@pytest.mark.parametrize("part", ["rod", "diagonal"])
def test_factors_count_but_geometry_that_would_fail_is_an_exception(part):
    plain = {"screed": None, "girders": None}
    static = figure_of(run("overhang-with-screed", plain), f"Brackets/{part}")
    load = figure_of(run("overhang-with-screed", plain), "Hangers/load")
    lines = [{"at": f"{feet} ft", f"{part}_factor": 0.3} for feet in range(5)]
    for factor, told in ((1.01, False), (0.99, True)):
        rating = {f"members.2.{part}_safe_load": f"{static * factor:.1f} lb"}
        result = run("overhang-with-screed", {**plain, "members.1.lines": lines, **rating})
        assert figure_of(result, f"Brackets/{part}") == approx(0.3 * load)
        assert says(result, f"warns Brackets/inconsistent: ...Its {part} passes by the") == told


def test_a_member_alone_in_an_interior_bay_has_the_bays_limit_though_cambered():
    changes = {"criteria": "mndot", "exposure": "interior_bay", "members.0.cambered": True}
    assert figure_of(run("canted-beam", changes), "Beam/deflection:allowed") == 0.5


@pytest.mark.parametrize("name", ["deck-bay", "overhang", "needle-beam"])
def test_camber_leaves_the_sum_of_an_overhang_or_interior_bay_alone(name):
    plain, cambered = run(name), run(name, {"members.1.cambered": True})
    assert figure_of(cambered, "cumulative_deflection") == figure_of(plain, "cumulative_deflection")
    assert figure_of(cambered, "cumulative_deflection:allowed") == 0.5


def test_a_rated_panel_of_unknown_span_cannot_pass_its_deflection():
    result = alone({"type": "rated_panel", "pressure": "300 psf", "deflection": "0.1 in"})
    assert says(result, "check M/deflection incomplete: Give its span")
    assert figure_of(result, "M/deflection:allowed") == 0.25


@pytest.mark.parametrize(("span", "told"), [("1.5 in", True), ("1.6 in", False)])
def test_sheathing_needs_a_clear_span(span, told):
    result = alone({**example("used-and-special-stock")["members"][0], "span": span})
    assert says(result, "incomplete: Its supports are wider") == told


def test_sheathing_cannot_rest_on_ties():
    sheathing, *_, ties = example("abutment-wall")["members"]
    result = run("abutment-wall", {"members": [sheathing, ties]})
    assert says(result, "check Sheathing/span incomplete: Sheathing must rest on studs")


def test_a_beam_needs_the_spacing_of_those_on_it():
    result = run("slab-span", {"members.1.span": "5 ft", "members.2.spacing": None})
    assert says(result, "check Cap/load incomplete: Give the spacing of Beams")


def test_a_post_on_a_steel_beam_bears_on_its_narrow_side():
    post = {"name": "Posts", "type": "post", "material": FIR, "size": "4x6", "length": "3 ft"}
    sill = {"name": "Sill", "type": "beam", "material": "A36", "size": "W10x26", "span": "5 ft"}
    members = [*example("deck-bay")["members"][:3], post, sill]
    result = run("deck-bay", {"members": members})
    assert steps_of(result, "Sill/web_yielding_under_load")["l_b"] == 3.5


@pytest.mark.parametrize(("span", "told"), [("48 in", False), ("47 in", True)])
def test_a_bar_joist_is_rated_only_for_members_close_enough_to_be_uniform(span, told):
    sheathing, joist, hanger = example("bar-joists")["members"]
    beam = {"name": "Runners", "type": "beam", "material": FIR, "size": "2x4", "spacing": "16 in"}
    members = [sheathing, {**beam, "offset": "0 in"}, {**joist, "span": span}, hanger]
    result = run("bar-joists", {"members": members})
    assert says(result, "check Bar joists/load incomplete: Its rating is for a uniform") == told


def test_an_added_load_keeps_its_place_when_a_joist_is_run_out_to_a_caps_edges():
    load = {"point": "480 lb", "at": "12 in"}
    plain, loaded = (
        summary_of(
            run("pier-cap-on-bars", {"slab.width": "5 ft", "members.1.loads": each}), "Joists"
        )
        for each in (None, [load])
    )
    added = [b - a for a, b in zip(plain.diagram.reactions, loaded.diagram.reactions, strict=True)]
    assert added == approx([360, 120])

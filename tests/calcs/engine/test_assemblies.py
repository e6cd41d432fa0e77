"""Load paths, bracing, overhangs and decks, against hand calculations."""

import math

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import check_of, checked, example, figure_of, warned


def run(name, changes=None):
    return checked(example(name, changes))


def test_stating_a_single_span_does_not_halve_the_tie_load():
    assert figure_of(run("pier-cap-form", {"members.2.span": "4 ft"}), "Ties/load") == approx(
        2997, rel=2e-3
    )


def test_a_span_shorter_than_its_supports_spacing_is_queried():
    assert "Walers/span_under_spacing" in warned(run("abutment-wall", {"members.2.span": "2 ft"}))


def test_crossing_beams_of_unknown_place_stand_at_their_worst():
    # At the quarter points: P L (0.25 x 0.9375 + 0.75 x 0.4375) / 2, and 500 lb-ft of own weight.
    result = run("slab-span", {"members.2.offset": None})
    assert figure_of(result, "Cap/max_moment") == approx(16_119 * 10 * 0.28125 + 500, rel=2e-3)
    assert result.status == "fail"


def test_bearing_is_checked_against_the_weaker_wood():
    result = run("deck-bay", {"members.2.material": "Red Pine No. 1"})
    assert figure_of(result, "Stringers/bearing:allowed") == 335


def test_a_post_hands_its_load_and_its_own_weight_to_the_pad():
    result = run("braced-bent")
    # (175 + 50 + 2.2 + 3.854) psf x 7 ft + 42 plf, on three 8 ft spans.
    load = 1.1 * 8 * (231.054 * 7 + 42)
    assert figure_of(result, "Posts/compression") == approx(load / 7.25**2, rel=1e-4)
    assert figure_of(result, "Pads/soil_pressure") == approx((load + 146) / 9, rel=1e-4)


def test_the_least_total_load_and_carts_raise_the_live_load():
    thin = {"criteria": "aci347", "slab.thickness": "3 in"}
    # Bending of the sheathing is in step with its load: 102.2 psf, then 127.2 psf.
    for carts, psf in ((False, 102.2), (True, 127.2)):
        result = run("deck-bay", {**thin, "slab.carts": carts})
        assert figure_of(result, "Sheathing/bending") == approx(psf * 144 / (120 * 0.306))


def test_a_bents_horizontal_load_brace_nails_and_overturning():
    result = run("braced-bent")
    forms = 2.2 + 3.854 + 42 / 7
    assert figure_of(result, "horizontal_load") == 700  # 2% of 31,425 lb is less
    assert figure_of(result, "brace_compression") == approx(700 * math.sqrt(2) / 13.75)
    assert figure_of(result, "brace_compression:allowed") == approx(0.3 * 1.6e6 / 28.8**2)
    assert figure_of(result, "brace_nails:allowed") == approx(6 * 234, rel=0.01)
    empty = check_of(result, "overturning_empty")
    assert (empty.demand, empty.capacity) == approx((1.2 * 700 * 10, forms * 168 * 12), rel=1e-4)
    heavy = run("braced-bent", {"slab.thickness": "24 in", "bracing.base_width": "8 ft"})
    assert figure_of(heavy, "horizontal_load") == approx(0.02 * (300 + forms) * 168, rel=1e-4)
    assert check_of(heavy, "overturning_empty").status == "fail"


@pytest.mark.parametrize(("height", "plf"), [("8 ft", 100), ("16 ft", 15 * 16 / 2)])
def test_a_walls_wind_bracing(height, plf):
    result = run("braced-wall", {"bracing.form_height": height})
    push = plf * 5 * float(height.split()[0]) / 7
    assert figure_of(result, "brace_nails") == approx(push * math.sqrt(2))


def test_rated_panels_and_joists():
    assert figure_of(run("panel-wall"), "Ties/load") == approx((150 + 9000 * 5 / 65) * 4)
    assert check_of(run("panel-wall", {"pour.rate": "7.1 ft/hr"}), "Panels/rate").status == "fail"
    joists = run("bar-joists")
    load = (112.5 + 50 + 2.2) * 16 / 12 + 5
    assert (figure_of(joists, "Bar joists/load"), figure_of(joists, "Hangers/load")) == approx(
        (load, load * 4.5)
    )
    assert run("stay-in-place", {"members.0.span": "8'-1\""}).status == "fail"


def test_an_overhangs_loads_follow_from_its_shape_and_its_forces_from_statics():
    result = run("overhang-with-screed", {"screed": None})
    # Lines at 0 to 4 ft. Each has 55.6 plf of sheathing, live load and stringer; the fourth has
    # the edge forms. Concrete is 12.5 plf an inch on strips of 0.5, 1, 1 and 0.5 ft.
    concrete = [
        12.5 * width * inches
        for width, inches in ((0.5, 31 / 3), (1, 59 / 6), (1, 55 / 6), (0.5, 26 / 3))
    ]
    loads = [1.1 * 4 * (55.603 + each) for each in (*concrete[:3], concrete[3] + 15, 0)]
    moment = sum(12 * feet * load for feet, load in enumerate(loads))
    assert figure_of(result, "Brackets/rod") == approx(sum(loads) * math.sqrt(2), rel=1e-4)
    assert figure_of(result, "Brackets/diagonal") == approx(
        moment / 44 * math.hypot(44, 46) / 46, rel=1e-4
    )
    assert figure_of(result, "Hangers/load") == approx(sum(loads), rel=1e-4)
    assert figure_of(result, "Brackets/deflection") == approx(0.14 * 1425 / 1500)


@pytest.mark.parametrize("seat", [0, 6])
def test_the_rod_of_a_shallow_bracket_is_set_by_the_moment_about_its_foot(seat):
    # The lines of the test above, on a bracket 12 in deep: M / (h sin 30 + x cos 30).
    concrete = (12.5 * 31 / 6, 12.5 * 59 / 6, 12.5 * 55 / 6, 12.5 * 26 / 6 + 15, 0)
    moment = sum(12 * feet * 4.4 * (55.603 + each) for feet, each in enumerate(concrete))
    frame = {"depth": "12 in", "diagonal_at": "44 in", "rod_at": f"{seat} in"}
    changes = {"screed": None, "members.2.frame": frame, "members.2.rod_angle": "30 deg"}
    rod = figure_of(run("overhang-with-screed", changes), "Brackets/rod")
    assert rod == approx(moment / (12 * 0.5 + seat * 0.8660254), rel=1e-4)


def test_a_support_takes_as_many_beams_as_it_carries():
    # At 160 pcf, each 32 ft stringer has (240 + 20 + 2.2 + 3.4) x 4 + 90 = 1,152.4 plf.
    for carries in (1, 2, 3):
        result = run("canted-stringers", {"members.3.carries": carries})
        assert figure_of(result, "Posts/compression") == approx(
            carries * 1152.4 * 16 / 12.4, rel=1e-4
        )


@pytest.mark.parametrize(
    ("more", "allowed"),
    [
        ({"name": "Snap ties"}, 6000),
        ({"name": "Hanger rods"}, 6000),
        ({"name": "Tower legs"}, 4800),
        ({"name": "Scaffold posts"}, 4800),
        ({"name": "Supports", "rated_for": "frame"}, 2400),
        ({"name": "Post shores"}, 4000),
        ({"name": "Anchor bolts"}, 4000),
        ({"name": "Job-built hangers"}, 4000),
        ({"name": "Post shores", "ultimate_load": None, "tested_yield": "9000 lb"}, 3000),
        ({"name": "Ties", "fitting": "shore"}, 4000),
        ({"name": "Ties", "tested_yield": "8000 lb"}, 5600),
        ({"name": "Ties", "tested_yield": "9000 lb", "safe_load": "7000 lb"}, 6000),
    ],
)
def test_a_fitting_has_the_least_of_its_ratings_with_the_safety_factor_of_its_sort(more, allowed):
    fitting = {"type": "hardware", "ultimate_load": "12,000 lb", "load": "100 lb", **more}
    (check,) = checked({"kind": "members", "members": [fitting]}).checks
    assert check.capacity == approx(allowed)


def test_an_anchor_in_a_wall_form_has_the_factor_of_a_tie():
    assert (
        figure_of(run("panel-wall", {"members.1.name": "Anchors"}), "Anchors/load:allowed") == 3750
    )


@pytest.mark.parametrize(
    ("changes", "key", "lb", "area"),
    [
        # Example 8's studs at 2.25, 14.25 and 26.25 in from a tie put 1.4846 P beside the next.
        ({}, "Walers/point_load_shear", 1.4846 * 2101.7, 21.75),
        # At 42 in, studs at 8.25, 20.25 and 32.25 in, and so on along the waler, give 3,776 lb.
        ({"members.3.spacing": "42 in"}, "Walers/point_load_shear", 3776, 21.75),
        # The commonest job-built wall, at 600 psf: studs at 6.5 and 18.5 in give 1.2659 P.
        (
            {"pour": {"height": "8 ft", "rate": "3 ft/hr", "temperature": "70 F"}}
            | {"members.2.size": "(2) 2x4", "members.2.spacing": "24 in"}
            | {"members.2.plate.length": "4 in", "members.3.spacing": "24 in"},
            "Walers/shear",
            1.2659 * 1200,
            10.5,
        ),
    ],
)
def test_crossing_members_count_x_over_d_in_shear_at_every_spacing(changes, key, lb, area):
    assert figure_of(run("abutment-wall", changes), key) == approx(1.5 * lb / area, rel=1e-3)


def test_a_screed_rail_adds_its_wheels_at_their_worst():
    # A wheel at the middle of each of two spans gives 2 x 11/16 P.
    with_rail, without = run("overhang-with-screed"), run("overhang-with-screed", {"screed": None})
    added = figure_of(with_rail, "Hangers/load") - figure_of(without, "Hangers/load")
    assert added == approx(700 * 11 / 8 + 1.25 * 5 * 4, rel=1e-4)


def test_a_load_past_the_makers_curve_is_incomplete():
    result = run("overhang-with-screed", {"members.2.spacing": "6 ft"})
    assert check_of(result, "Brackets/deflection").status == "incomplete"


def test_the_line_with_most_concrete_sets_the_deflection_where_another_sets_the_stress():
    # The edge load makes line A the heaviest. Line D has 128.1 plf, on two 5 ft spans.
    changes = {"criteria": "caltrans", "members.1.lines.0.concrete": "100 plf"}
    sag = 128.1 / 12 * 60**4 / (184.6 * 1.7e6 * 20.8)
    assert figure_of(run("overhang", changes), "Stringers/deflection") == approx(sag, rel=1e-3)


def test_a_shallow_fascia_beam_is_warned_of():
    assert warned(run("overhang", {"girders": {"web_depth": "36 in"}})) == {
        "overhang_exceeds_depth"
    }
    assert "shallow_beam" in warned(run("overhang", {"girders": {"web_depth": "24 in"}}))


def test_lines_that_leave_out_concrete_are_an_exception():
    result = run("overhang", {"members.1.lines.3.concrete": "10 plf"})
    assert [each.key for each in result.exceptions] == ["Stringers/inconsistent"]


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"girders.web_depth": "78 in", "left.bracket_gap": "8 in"}, "pass"),
        ({"girders.web_depth": "79 in"}, "incomplete"),
        ({"left.bracket_gap": "9 in"}, "incomplete"),
        ({"left.bracket_gap": "9 in", "left.oil_canning_twist": "0 deg"}, "incomplete"),
        ({"right.exterior_load": "1111 plf"}, "pass"),
        ({"right.exterior_load": "1112 plf"}, "incomplete"),
        ({"right.warping_twist": None}, "incomplete"),
        ({"right.warping_twist": None, "left.warping_twist": "1.3 deg"}, "fail"),
        ({"left.warping_twist": "0.9 deg"}, "fail"),
    ],
)
def test_when_a_twist_may_be_zero(changes, status):
    assert run("deck-twist", changes).status == status


def test_stations_are_compared_along_the_screed():
    def loss(degrees):
        return 48 * math.tan(math.radians(degrees))

    assert figure_of(run("deck-twist-skewed"), "thickness_loss") == approx(loss(0.5), rel=1e-3)
    square = run("deck-twist-skewed", {"skew.screed_angle": "0 deg"})
    expected = (loss(0.5) + loss(0.5 - 0.18 * 25.4 / 75)) / 2
    assert figure_of(square, "thickness_loss") == approx(expected)
    assert figure_of(run("deck-twist-skewed", {"skew.angle": "60 deg"}), "screed_angle") == 50
    risky = {"skew.acute_corners_braced": False, "girders.slotted_crossframes": True}
    assert warned(run("deck-twist-skewed", risky)) == {"acute_corners", "slotted_crossframes"}


def test_an_understated_warping_twist_is_warned_of_and_changes_no_verdict():
    result = run("deck-twist-skewed", {"left.warping_twist": "0.001 deg"})
    assert (result.status, warned(result)) == ("pass", {"warping_understated"})


def test_prestressed_beams_hand_the_overturning_moment_to_their_diaphragms():
    result = run("deck-twist-prestressed")
    assert figure_of(result, "left_diaphragm_moment") == approx(600 * 1.75 * 35 + 3000 * 3.5)
    assert (figure_of(result, "thickness_loss"), result.status) == (0, "pass")


def test_a_continuous_grid_deck():
    # Two spans: w L^4 / 185 EI, and 0.0151 P L^3 / EI with the wheel at 0.48 L.
    result = run("grid-deck", {"deck.spans": 2})
    assert figure_of(result, "wet_deflection") == approx(
        5.925 * 72**4 / (185 * 29e6 * 1.1007), rel=5e-3
    )
    wheel = 0.0151 * 26_000 * 72**3 / (29e6 * 4.36 * 31.8876)
    assert figure_of(result, "wheel_deflection") == approx(wheel, rel=5e-3)
    assert figure_of(run("grid-deck"), "pedestrian_deflection") == approx(0.00268, rel=1e-3)


def test_a_bar_through_a_column_takes_the_sets_stresses():
    result = run("pier-cap-on-bars")
    allowed = [
        figure_of(result, f"Bars/{name}:allowed") for name in ("bending", "shear", "bearing")
    ]
    assert allowed == approx([25_000, 15_000, 0.3 * 3500])


def test_a_diagram_says_where_crossing_members_were_placed_for_their_worst():
    for offset, is_moved in ((None, True), ("0 in", False)):
        cap = run("slab-span", {"members.2.offset": offset}).members[3]
        assert ("placed for the greatest moment" in cap.diagram.note) == is_moved

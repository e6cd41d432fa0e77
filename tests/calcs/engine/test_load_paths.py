"""What each member hands to the next, and how far they may deflect together."""

import math

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import check_of, example, figure_of
from tests.calcs.engine.lookups import opening_of, run, says, steps_of, summary_of

FIR = "Douglas Fir No. 2"


def on_a_sill(post, sill, changes=None):
    """The deck bay's joists, on posts 3 ft long."""
    members = [
        *example("deck-bay")["members"][:3],
        {"name": "Posts", "type": "post", "material": FIR, "size": post, "length": "3 ft"},
        {"name": "Sill", "type": "beam", "material": FIR, "size": sill, "span": "5 ft", "spans": 1},
    ]
    return run("deck-bay", {"members": members, "members.3.spacing": "7'-4\"", **(changes or {})})


@pytest.mark.parametrize(
    ("post", "section", "sill", "area"),
    [
        ("4x6", 19.25, "4x8", 3.5 * 3.5),
        ("4x6", 19.25, "8x8", 3.5 * 5.5),
        ("4x4", 12.25, "6x6", 3.5 * 3.5),
    ],
)
def test_a_post_bears_on_its_sill_with_its_own_weight(post, section, sill, area):
    result = on_a_sill(post, sill)
    foot = opening_of(result, "Posts")["P"] + 40 * section / 144 * 3
    check = check_of(result, "Posts/bearing")
    assert (check.demand, check.capacity) == approx((foot / area, 625))


def test_a_post_hands_each_case_of_its_load_to_the_beam_under_it():
    result = on_a_sill("4x4", "6x6", {"members.3.carries": 2, "members.3.spacing": None})
    steps = opening_of(result, "Sill") | steps_of(result, "Sill/bending")
    # Each joist end has 5 ft x 44 in of deck. A 2x6 weighs 2.292 plf, and two 2x10s 7.708.
    deck = 2 * 5 * 44 / 12
    dead = (2.2 + 2.2917) * deck + 7.7083 * 88 / 12 + 40 * 12.25 / 144 * 3
    expected = [100 * deck, 50 * deck, dead, 60]
    assert [steps[key] for key in ("Q_C", "Q_L", "Q_D", "s_1")] == approx(expected, rel=1e-4)


def test_a_post_on_steel_is_not_checked_for_crushing():
    assert not says(on_a_sill("4x4", "W10x26", {"members.4.material": "A36"}), "Posts/bearing")


@pytest.mark.parametrize(
    ("offset", "phrase"),
    [(0, ""), (-0.1, "off its end"), (60, ""), (60.1, "is more than their spacing")],
)
def test_an_offset_must_leave_no_load_out(offset, phrase):
    result = run("slab-span", {"members.2.offset": f"{offset} in"})
    assert says(result, f"warns Cap/inconsistent: ...The offset...{phrase}") == bool(phrase)
    assert says(result, f"assumes Cap: Beams act on it as point loads, the first {offset} in")


@pytest.mark.parametrize(("offset", "told"), [(-12, False), (-12.1, True), (60, False)])
def test_the_first_member_may_stand_on_an_overhang(offset, told):
    changes = {"members.2.offset": f"{offset} in", "members.3.overhangs": ["1 ft", "1 ft"]}
    assert says(run("slab-span", changes), "warns Cap/inconsistent: ...The offset") == told


@pytest.mark.parametrize(
    ("span", "told"), [("36 in", False), ("35.9 in", False), ("35.8 in", True)]
)
def test_under_three_members_to_a_span_are_point_loads(span, told):
    result = run("abutment-wall", {"members.3.spacing": span})
    assert says(result, "assumes Walers: Studs act on it as point loads, at their worst") == told


@pytest.mark.parametrize(
    ("size", "clear", "bent"), [("2x4", 10.5, 10.75), ("3x4", 9.5, 9.75), ("6x6", 8.5, 9.125)]
)
def test_sheathing_spans_clear_between_supports_up_to_3_5_in_wide(size, clear, bent):
    result = run("braced-wall", {"criteria": "aci347", "members.1.size": size})
    steps = steps_of(result, "Sheathing/deflection")
    assert (steps["l_2"], steps["l_3"]) == approx((clear, bent))


@pytest.mark.parametrize(("stated", "span"), [("10 in", 12), ("14 in", 14)])
def test_sheathing_spans_no_less_than_the_spacing_of_its_studs(stated, span):
    result = run("braced-wall", {"members.0.span": stated})
    assert summary_of(result, "Sheathing").geometry["span"] == span


def test_only_a_level_panel_adds_its_weight_and_the_caltrans_surcharge():
    deck = run("stay-in-place", {"criteria": "caltrans"})
    assert figure_of(deck, "Steel forms/pressure") == approx(160 * 9.5 / 12 + 20 + 2.5)
    changes = {
        "criteria": "caltrans",
        "members.0.weight": "9 psf",
        "members.1.row_spacing": "18 in",
    }
    wall, psf = run("panel-wall", changes), 150 + 9000 * 5 / 65
    assert figure_of(wall, "Panels/pressure") == approx(psf)
    assert figure_of(wall, "Ties/load") == approx(psf * 2 * 1.5)


@pytest.mark.parametrize(
    ("changes", "psf"),
    [
        ({"slab.live_load": "49 psf"}, 50),
        ({"slab.live_load": "60 psf"}, 60),
        ({"slab.carts": True}, 75),
        ({"slab.thickness": "2 in", "slab.carts": True}, 75),
        ({"criteria": "caltrans", "slab.thickness": "6 in"}, 25),
        ({"criteria": "caltrans", "slab.thickness": "6.5 in"}, 20),
    ],
)
def test_live_load_is_the_greatest_that_applies(changes, psf):
    assert opening_of(run("stay-in-place", changes))["q_L"] == approx(psf)


def test_a_bar_joist_hands_a_beam_its_load_over_one_spacing():
    beam = {"name": "Cap", "type": "beam", "material": "A36", "size": "W10x26", "span": "8 ft"}
    members = example("bar-joists")["members"]
    for spacing, feet in ((None, 4.5), ("9 ft", 9)):
        result = run("bar-joists", {"members": [*members[:2], {**beam, "spacing": spacing}]})
        steps = opening_of(result, "Cap") | steps_of(result, "Cap/bending")
        assert (steps["Q_C"], steps["Q_D"]) == approx((150 * feet, (2.2 * 4 / 3 + 5) * feet))
        assert says(result, "check support incomplete: Add the hanger, post or pile that holds Cap")


@pytest.mark.parametrize(("height", "full"), [(44, 44), (96, 60)])
def test_studs_on_placed_walers_carry_the_true_pressure_diagram(height, full):
    # 150 + 9000 x 4 / 60 = 750 psf, which is 5 ft of concrete.
    pour = {"height": f"{height} in", "rate": "4 ft/hr", "temperature": "60 F"}
    result = run("pier-cap-form", {"pour": pour, "members.2.at": ["8 in", f"{height - 10} in"]})
    diagram, peak = summary_of(result, "Studs").diagram, 12.5 * full * 16 / 144
    block, wedge = peak * (height - full), peak * full / 2
    top = (block * ((height - full) / 2 - 8) + wedge * (height - 2 * full / 3 - 8)) / (height - 18)
    assert (diagram.supports, diagram.length) == ((8, height - 10), height)
    assert diagram.reactions == approx((block + wedge - top, top))


@pytest.mark.parametrize(("plan", "share"), [("102 in", 1.25), ("102.5 in", 1.1)])
def test_walers_reach_past_a_pour_by_the_depth_of_the_framing(plan, share):
    # They cover the side and 2 x (5.5 + 7.25 + 4) in. Three spans of 45.4 in, less 1% of one, need
    # a side of 102.25 in. A tie takes 1.25 w L of two spans, and 1.1 w L of three.
    changes = {"pour.plan_size": plan, "members.3.spacing": "45.4 in", "members.2.spans": 3}
    plf = (150 + (43_400 + 2800 * 3) / 75) * 2.5
    assert figure_of(run("abutment-wall", changes), "Ties/load") == approx(share * plf * 45.4 / 12)


@pytest.mark.parametrize(
    ("yokes", "spans"),
    [({}, 3), ({"spans": None}, 3), ({"span": None}, 3), ({"span": None, "spans": 2}, 2)],
)
def test_sheathing_straight_on_yokes_runs_up_the_column(yokes, spans):
    sheathing, _, stated, bolts = example("square-column")["members"]
    members = [sheathing, {**stated, **yokes}, bolts]
    assert says(run("square-column", {"members": members}), f"each sheet runs over {spans} spans")


def test_sheathing_on_studs_runs_across_the_column():
    assert says(run("square-column", {"pour.plan_size": "18 in"}), "each sheet runs over 2 spans")


def test_the_temperature_is_asked_for_only_where_it_would_ease_a_shortfall():
    cold = {"pour.temperature": None}
    (question,) = run("panel-wall", cold).questions
    answers = [(each.label, each.changes) for each in question.answers]
    assert answers == [(f"{t} F", {"pour.temperature": f"{t} F"}) for t in (50, 60, 70)]
    strong = {"members.0.safe_pressure": "1800 psf", "members.1.ultimate_load": "20,000 lb"}
    for more in (strong, {"pour.rate": None}, {"pour.slump": "8 in"}):
        assert not says(run("panel-wall", cold | more), "asks pour.temperature")


@pytest.mark.parametrize(
    ("name", "changes", "each", "together"),
    [
        ("stay-in-place", {"exposure": "exposed"}, 1 / 4, 1 / 4),
        ("stay-in-place", {"exposure": "exposed", "members.0.span": "54 in"}, 0.2, 1 / 4),
        ("stay-in-place", {"exposure": "hidden"}, 1 / 4, None),
        ("stay-in-place", {}, None, 1 / 2),
        ("stay-in-place", {"exposure": "bulkhead"}, 1 / 16, 1 / 16),
        ("stay-in-place", {"exposure": "diaphragm"}, None, None),
        ("stay-in-place", {"criteria": "caltrans"}, 90 / 240, None),
        ("stay-in-place", {"criteria": "aci347", "exposure": "bulkhead"}, 90 / 360, None),
        ("stay-in-place", {"deflection_limit": "L/300"}, 0.3, 1 / 2),
        ("stay-in-place", {"deflection_limit": "L/300, 0.2 in"}, 0.2, 1 / 2),
        ("panel-wall", {"exposure": "exposed"}, 24 / 270, 1 / 8),
        ("panel-wall", {"members.0.span": "4 ft"}, 1 / 8, None),
    ],
)
def test_deflection_limits_follow_the_surface_and_the_criteria(name, changes, each, together):
    result = run(name, changes)
    limits = {check.name: check.capacity for check in result.checks}
    assert (limits.get("deflection"), limits.get("cumulative_deflection")) == approx(
        (each, together)
    )
    assert figure_of(result, "cumulative_deflection") == (0.06 if name == "panel-wall" else 0.38)


def test_each_seated_joint_adds_a_sixteenth():
    result = run("stay-in-place", {"seated_joints": 3})
    assert figure_of(result, "cumulative_deflection") == approx(0.38 + 3 / 16)


@pytest.mark.parametrize(("wind", "plf"), [("14 psf", 120), ("20 psf", 160)])
def test_a_wall_brace_takes_the_greater_wind_along_its_slope(wind, plf):
    changes = {"bracing.wind": wind, "bracing.form_height": "16 ft", "bracing.brace.run": "4 ft"}
    result = run("braced-wall", {**changes, "bracing.brace.unbraced_length": None})
    assert figure_of(result, "horizontal_load") == approx(plf)
    assert figure_of(result, "brace_nails") == approx(plf * 5 * 16 / 7 * math.hypot(7, 4) / 4)
    assert figure_of(result, "brace_slenderness") == approx(math.hypot(84, 48) / 1.5)


def test_a_brace_may_reach_the_top_of_a_form_that_is_never_lower_than_the_pour():
    result = run("braced-wall", {"bracing.form_height": "6 ft", "bracing.brace.rise": "8 ft"})
    assert figure_of(result, "brace_nails") == approx(500 * math.hypot(8, 7) / 7)


def test_braces_share_a_bents_load_and_anchors_hold_it_down():
    changes = {"bracing.count": 2, "bracing.anchorage": "500 lb", "slab.thickness": "24 in"}
    result = run("braced-bent", changes)
    forms = (2.2 + 40 * 1.5 * 9.25 / 144 + 42 / 7) * 168
    dead = forms + 300 * 168
    assert figure_of(result, "brace_nails") == approx(0.02 * dead / 2 * math.sqrt(2))
    for name, push, weight in (
        ("overturning", 0.02 * dead, dead),
        ("overturning_empty", 700, forms),
    ):
        check = check_of(result, name)
        assert (check.demand, check.capacity) == approx((12 * push, weight * 12 + 500 * 24))

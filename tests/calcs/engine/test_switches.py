"""An input that eases a check, or a shortcut of the manual's, is reported where it decides."""

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.documents import with_changes
from tests.calcs.engine.figures import (
    alone,
    check_of,
    checked,
    example,
    exceptions_of,
    figure_of,
    warned,
)
from tests.calcs.engine.test_blanks import BENT

STEEL = {"type": "beam", "material": "A36", "size": "W14x22", "span": "20 ft", "spans": 1}
WOOD = {**STEEL, "material": "DF#2", "size": "2x10", "span": "6 ft", "bearing_length": "6 in"}
NO_LIMIT = {"cambered": True}


def uniform(plf, **more):
    return {"loads": [{"uniform": f"{plf} plf", **more}]}


def conditions_of(result):
    return " ".join(each.text for each in result.conditions)


def text_of(result, key):
    return next(each.text for each in result.exceptions if each.key == key)


def test_an_unbraced_length_of_zero_is_an_exception_where_the_flange_needs_it():
    # 12,000,000 x 5 x 0.335 / (240 x 13.7) = 6,113 psi, against 522 x 20^2 / 8 x 12 / 29 = 10,800.
    result = alone(STEEL | NO_LIMIT | uniform(500) | {"unbraced_length": "0 ft"})
    assert text_of(result, "M/overridden").endswith("is 1.77.")
    assert "along its whole length" in conditions_of(result)
    light = alone(STEEL | uniform(200) | {"unbraced_length": "0 ft"})
    assert (light.exceptions, light.conditions) == ((), ())


def test_bracing_that_a_pass_depends_on_binds_the_approval():
    result = alone(STEEL | NO_LIMIT | uniform(500) | {"unbraced_length": "5 ft"})
    assert (result.exceptions, "every 5'-0\" or closer" in conditions_of(result)) == ((), True)
    assert "brace sideways every 6'-0\"" in conditions_of(checked(example("braced-bent")))
    stout = example("braced-bent", {"bracing.brace.size": "4x4", "bracing.nails": None})
    assert checked(stout).conditions == ()


def test_an_overhang_counts_twice_in_the_length_that_would_be_unbraced():
    beam = STEEL | NO_LIMIT | uniform(900) | {"span": "10 ft", "overhangs": "8 ft; 8 ft"}
    assert "Unbraced over 16'-0\"" in text_of(
        alone(beam | {"unbraced_length": "0 in"}), "M/overridden"
    )


@pytest.mark.parametrize(("plf", "flagged"), [(485, False), (489, True)])
def test_leaving_out_its_own_weight_is_an_exception_where_that_decides(plf, flagged):
    # 1,237.5 psi x 21.39 in3 allows 490.2 plf. The joist weighs 3.85.
    result = alone(WOOD | uniform(plf) | {"self_weight": False})
    assert (result.status, exceptions_of(result)) == (
        "pass",
        {"M/overridden"} if flagged else set(),
    )


@pytest.mark.parametrize(("lb", "flagged"), [(50, False), (300, True)])
def test_holding_down_is_an_exception_and_a_condition_where_the_beam_would_tip(lb, flagged):
    # Its own weight holds 22 x (20^2 - 4^2) / 2 = 4,224 lb-ft.
    load = {"loads": [{"point": f"{4 * lb} lb", "at": "24 ft"}], "overhangs": "0 ft; 4 ft"}
    result = alone(STEEL | load | {"held_down": True})
    assert ("M/overridden" in exceptions_of(result)) == flagged
    assert ("Fasten M down" in conditions_of(result)) == flagged


@pytest.mark.parametrize("typed", ["supports", "yes"])
def test_stiffeners_are_an_exception_and_a_condition_where_the_web_needs_them(typed):
    beam = STEEL | {"size": "W24x55", "span": "12 ft", "bearing_length": "6 in"}
    beam |= {"stiffeners": typed, "unbraced_length": "4 ft"}
    result = alone(beam | uniform(12_000))
    assert (result.status, exceptions_of(result)) == ("pass", {"M/overridden"})
    assert "stiffeners to M at each support" in conditions_of(result)
    assert not alone(beam | uniform(6000)).exceptions
    assert alone(beam | uniform(12_000) | {"stiffeners": "no"}).status == "fail"


def test_lightweight_concrete_binds_the_approval_where_the_pass_depends_on_it():
    light = {"slab.unit_weight": "115 pcf"}
    assert "no more than 115 pcf" in conditions_of(checked(example("deck-bay", light)))
    assert not checked(example("deck-bay", light | {"members.2.size": "(2) 2x12"})).conditions


def test_impact_left_off_a_wheel_is_an_exception_where_that_decides():
    # 26 kips deflects it 0.0501 in of the 0.09 allowed, so 46.7 kips is the limit.
    for kips, expected in ((35, set()), (37, {"overridden"})):
        changes = {"deck.impact": "0%", "deck.wheel_load": f"{kips} kips"}
        assert exceptions_of(checked(example("grid-deck", changes))) == expected


@pytest.mark.parametrize(("inertia", "decides"), [(17, True), (18, False)])
def test_a_deck_without_a_wheel_is_asked_or_bound_where_a_truck_would_decide(inertia, decides):
    # 26,000 x 72^3 / (48 x 29e6 x I x 4.36) reaches L/800 = 0.09 in at I = 17.8 in4.
    deck = {"deck.composite_inertia": f"{inertia} in4"}
    blank = checked(example("grid-deck", deck | {"deck.wheel_load": None}))
    assert (blank.status, len(blank.questions)) == (("incomplete", 1) if decides else ("pass", 0))
    none = checked(example("grid-deck", deck | {"deck.wheel_load": "0 lb"}))
    assert (none.status, none.questions) == ("pass", ())
    assert ("kept off the finished deck permanently" in conditions_of(none)) == decides


def test_a_warping_twist_of_zero_is_an_exception_where_that_decides():
    # 48 in x (tan 1 + tan 0.3) / 2 = 0.545 in.
    result = checked(example("deck-twist", {"left.warping_twist": "0 deg"}))
    assert text_of(result, "inconsistent").endswith("is 1.09.")
    short = {"left.warping_twist": "0 deg", "left.lever_arm": "3 ft"}
    assert not checked(example("deck-twist", short)).exceptions


@pytest.mark.parametrize(
    ("name", "changes", "phrase"),
    [
        ("deck-twist", {"girders.slotted_crossframes": True}, "fully bolt the crossframes"),
        ("overhang", {"girders": {"slotted_crossframes": True}}, "fully bolt the crossframes"),
        ("overhang", {"girders": {"web_depth": "36 in"}}, "Brace the fascia beam"),
        ("deck-twist-skewed", {"skew.acute_corners_braced": False}, "acute corners"),
    ],
)
def test_a_girder_that_is_free_to_twist_binds_the_approval(name, changes, phrase):
    assert phrase in conditions_of(checked(example(name, changes)))
    assert phrase not in conditions_of(checked(example(name)))


@pytest.mark.parametrize(
    ("design", "allowed"),
    [
        ({}, None),
        ({"criteria": "aci347"}, None),
        ({"criteria": "caltrans"}, 1.0),
        ({"exposure": "bulkhead"}, 1 / 16),
        ({"exposure": "interior_bay"}, 0.5),
    ],
)
def test_camber_lifts_only_the_limits_that_it_may(design, allowed):
    beam = STEEL | NO_LIMIT | uniform(1700, case="concrete") | {"size": "W14x38"}
    deflection = check_of(alone(beam | {"span": "20 ft"}, **design), "M/deflection")
    assert deflection.capacity == allowed


def test_camber_lifts_nothing_in_a_vertical_form_or_at_a_bulkhead():
    for name in ("abutment-wall", "bulkhead"):
        plain, cambered = (
            checked(example(name, {"members.2.cambered": on})) for on in (False, True)
        )
        assert [(c.key, c.ratio) for c in plain.checks] == [
            (c.key, c.ratio) for c in cambered.checks
        ]


def test_a_cambered_beam_leaves_the_cumulative_sum_where_camber_lifts_its_limit():
    result = checked(example("pier-cap"))
    parts = (figure_of(result, f"{name}/max_deflection") for name in ("Sheathing", "Joists"))
    assert figure_of(result, "cumulative_deflection") == approx(sum(parts))


@pytest.mark.parametrize(("side", "overhangs"), [("right", "0 ft; 6 ft"), ("left", "6 ft; 0 ft")])
def test_a_beam_that_tips_with_its_overhang_filled_first_binds_the_approval(side, overhangs):
    # 630 x 6^2 / 2 = 11,340 lb-ft against 30 x 16^2 / 2 = 3,840. At 180 plf it is 3,780.
    beam = STEEL | {"size": "W14x30", "span": "16 ft", "overhangs": overhangs}
    result = alone(beam | uniform(600, case="concrete"))
    assert (result.status, exceptions_of(result)) == ("pass", {"M/partial_load"})
    assert f"never with only the {side} overhang filled" in conditions_of(result)
    light = alone(beam | uniform(180, case="concrete"))
    assert (light.exceptions, light.conditions) == ((), ())


@pytest.mark.parametrize(("plf", "binds"), [(490, False), (500, True)])
def test_a_pattern_that_overstresses_a_beam_binds_the_approval(plf, binds):
    # One span filled is a simple span, which takes 1,250 x 21.39 x 8 / (12 x 36) = 495.2 plf.
    result = alone(WOOD | {"spans": 3, "self_weight": False} | uniform(plf, case="concrete"))
    assert ("to a written sequence" in conditions_of(result), result.exceptions) == (binds, ())


def test_a_crew_that_no_sequence_can_place_is_an_exception():
    # With live load on the tips, 500 x (36 / 8 - 2) = 1,250 lb-ft. Without, 2,250 against 2,228.
    beam = WOOD | {"overhangs": "2 ft; 2 ft", "self_weight": False, "held_down": True}
    result = alone(beam | uniform(500, case="live"))
    assert figure_of(result, "M/pattern_moment") == approx(2250)
    assert ("M/partial_load" in exceptions_of(result), "sequence" in conditions_of(result)) == (
        True,
        False,
    )


def test_wheels_add_to_a_pattern():
    beam = STEEL | {"size": "W14x90", "span": "10 ft", "overhangs": "1 ft; 1 ft", "held_down": True}
    loads = [{"uniform": "4000 plf", "case": "concrete"}, {"wheels": "2000 lb"}]
    result = alone(beam | {"loads": loads, "self_weight": False})
    assert figure_of(result, "M/pattern_moment") == approx(4000 * 100 / 8 + 2000 * 10 / 4)


def test_a_crowd_on_every_other_span_of_a_grid_deck_is_an_exception():
    # Two spans: w L^4 / 185 EI all over, and w L^4 / 109 EI on one.
    changes = {"deck.spans": 2, "deck.wheel_load": "0 lb", "deck.composite_inertia": "0.3 in4"}
    result = checked(example("grid-deck", changes | {"deck.pedestrian_load": "60 psf"}))
    assert (result.status, exceptions_of(result)) == ("pass", {"partial_load"})


def test_the_middle_support_of_two_spans_is_an_exception_where_that_decides():
    # Each joist puts 1.25 x 8 x 359.2 = 3,592 lb there: (3,592 + 45) x 20^2 / 8 x 12 / 72.7 psi.
    changes = {"slab.thickness": "24 in", "members.1.size": "4x8", "members.1.material": "DF#1"}
    changes |= {"members.1.spans": 2, "members.2.spacing": "8 ft", "members.2.size": "W16x45"}
    changes |= {"members.2.unbraced_length": "5 ft", "members.2.cambered": True}
    document = with_changes(BENT, changes)
    post = {"name": "Posts", "type": "post", "material": "A36", "size": "HP14x73"}
    document["members"][3:] = [post | {"length": "12 ft", "end_support": True}]
    assert text_of(checked(document), "Joists/middle_support").endswith("Stringers is 1.20.")
    stout = checked(with_changes(document, {"members.2.size": "W18x55"}))
    assert "Joists/middle_support" not in warned(stout)


def test_a_beam_that_would_fail_on_a_closer_span_under_point_loads_is_an_exception():
    # At three studs to a span, as a uniform load: 0.1 x 2,102 x 3^2 x 12 / 26.28 = 864 psi.
    # At their worst they add about 5%, and a span of 35.8 in takes 1% off.
    for psi, expected in ((875, True), (920, False)):
        changes = {"members.2.allowable": {"bending": f"{psi} psi"}}
        result = checked(example("abutment-wall", changes))
        assert (result.status, "Walers/point_loads" in exceptions_of(result)) == ("pass", expected)
        closer = checked(example("abutment-wall", changes | {"members.3.spacing": "35.8 in"}))
        assert (closer.status != "pass") == expected


def test_lumber_longer_than_a_yard_keeps_binds_the_approval_where_the_pass_depends_on_it():
    # One 10 ft span takes 1,250 x 21.39 x 8 / 1,200 = 178 plf, and three take 223.
    for plf, binds in ((170, False), (210, True)):
        result = alone(WOOD | {"span": "10 ft", "spans": 3} | uniform(plf), exposure="diaphragm")
        assert ("pieces 30'-0\" long" in conditions_of(result)) == binds


def test_a_brace_of_half_the_bents_height_binds_the_approval_to_tiers():
    for rise, binds in (("5 ft", True), ("61 in", False)):
        result = checked(example("braced-bent", {"bracing.brace.rise": rise}))
        assert ("in tiers" in conditions_of(result)) == binds

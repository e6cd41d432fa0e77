"""Steel webs under concentrated forces, against hand-worked values."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import alone, check_of, checked, example, figure_of, warned
from tests.calcs.engine.test_steps import evaluate, workings

# A W24x55 has d = 23.6, tw = 0.395, tf = 0.505 and k = 1.01. In A36, (tw / tf)^1.5 = 0.6918 and
# Q = 0.395^2 sqrt(29,000,000 x 36,000 x 0.505 / 0.395) = 180,257 lb.
BEAM = {"type": "beam", "material": "A36", "size": "W24x55", "span": "12 ft", "spans": 1}
BEAM |= {"self_weight": False, "unbraced_length": "2 ft", "loads": [{"uniform": "1000 plf"}]}
SEATED = BEAM | {"bearing_length": "6 in"}
END_ON_6 = 56_425  # 0.40 (1 + (4 x 6 / 23.6 - 0.2) 0.6918) Q / 2
END_ON_3 = 45_562  # 0.40 (1 + 3 x 3 / 23.6 x 0.6918) Q / 2
INNER_ON_6 = 110_146  # 0.80 (1 + 3 x 6 / 23.6 x 0.6918) Q / 2
INNER_ON_0 = 72_103  # 0.80 Q / 2
GRADE_50 = {"material": "A992", "evidence": "Mill test"}


def close(expected):
    return approx(expected, rel=5e-4)


def worked(member, criteria="mndot"):
    """The result of one member, each of whose printed formulas must give its printed value."""
    result = alone(member, criteria)
    for steps in workings(result):
        symbols = {}
        for step in steps:
            if step.formula:
                assert evaluate(step.formula, symbols) == approx(step.value), step
            assert symbols.setdefault(step.symbol, step.value) == approx(step.value), step
    return result


def figures(result, key):
    check = check_of(result, key)
    return check.demand, check.capacity


def web_checks(result):
    return {check.name for check in result.checks if check.name.startswith("web_")}


def point(kips, at="6 ft", length=None, **more):
    stated = {"bearing_length": length} if length else {}
    return {"point": f"{kips} kips", "at": at, **stated, **more}


@pytest.mark.parametrize(
    ("changes", "pounds"),
    [
        ({}, END_ON_6),
        ({"bearing_length": "3 in"}, END_ON_3),
        ({"bearing_length": None, "bearing_area": "21.03 in2"}, END_ON_3),  # over a 7.01 in flange
        ({"size": "(2) W24x55"}, 2 * END_ON_6),
        ({"reduction": "20%"}, 0.8 * END_ON_6),
        (GRADE_50, END_ON_6 * (50 / 36) ** 0.5),
        ({"material": "A992"}, END_ON_6),
        ({"overhangs": ["11.7 in", "11.7 in"]}, END_ON_6),
        ({"overhangs": ["11.8 in", "11.8 in"]}, INNER_ON_6),
        # (0.3 / 0.505)^1.5 = 0.4579; Q = 119,310; 0.2 (1 + 0.8169 x 0.4579) Q.
        ({"remaining": {"web": "0.3 in"}}, 32_788),
        # (0.395 / 0.4)^1.5 = 0.9813; Q = 160,427; 0.2 (1 + 3 x 1 / 23.6 x 0.9813) Q.
        ({"remaining": {"flange": "0.4 in"}, "bearing_length": "1 in"}, 36_088),
        # On 6 in the formula gives that flange 57,808, which is more than a new one has.
        ({"remaining": {"flange": "0.4 in"}}, END_ON_6),
        # Two webs, each 0.2 (1 + 4 x 6 / 8 - 0.2) x 0.174^2 x sqrt(29,000,000 x 36,000) = 23,511.
        ({"size": "HSS8x8x3/16"}, 47_021),
    ],
)
@pytest.mark.parametrize("criteria", ["mndot", "caltrans"])
def test_web_crippling_at_a_support(changes, pounds, criteria):
    check = check_of(worked(SEATED | changes, criteria), "M/web_crippling")
    assert (check.capacity, check.unit) == (close(pounds), "lb")


@pytest.mark.parametrize(
    ("changes", "psi"),
    [
        ({}, 6000 / (0.395 * 7.01)),
        ({"size": "(2) W24x55"}, 3000 / (0.395 * 7.01)),
        ({"remaining": {"web": "0.3 in", "flange": "0.405 in"}}, 6000 / (0.3 * 6.91)),
        ({"size": "HSS8x8x3/16"}, 6000 / (2 * 0.174 * 6.261)),
        # Beyond d / 2 but within d, the load still spreads only one way.
        ({"overhangs": ["18 in", "18 in"]}, 7500 / (0.395 * 7.01)),
        ({"overhangs": ["24 in", "24 in"]}, 8000 / (0.395 * 8.02)),
    ],
)
def test_web_yielding_at_a_support(changes, psi):
    assert figure_of(worked(SEATED | changes), "M/web_yielding") == close(psi)


def test_each_support_is_judged_by_its_own_reaction():
    # Two spans: 4,500 at an end is 0.080 of what it may take, and 15,000 in the middle is 0.136.
    assert figures(worked(SEATED | {"spans": 2}), "M/web_crippling") == close((15_000, INNER_ON_6))
    # 15.5 kips, centered 87 in from the left support: 9,365 on the right and 6,135 on the left.
    result = worked(SEATED | {"overhangs": ["6 in", "36 in"]})
    assert figures(result, "M/web_crippling") == close((6135.4, END_ON_6))
    assert figure_of(result, "M/web_yielding") == close(9364.6 / (0.395 * 8.02))


def test_a_failing_web_says_what_would_mend_it():
    check = check_of(worked(SEATED | {"loads": [{"uniform": "12000 plf"}]}), "M/web_crippling")
    assert (check.demand, check.status) == (close(72_000), "fail")
    assert check.message.endswith("Stiffeners or a longer seat would mend it.")


def test_a_seat_of_no_known_length_is_asked_about_only_if_4_in_would_not_do():
    # On 4 in: 0.2 (1 + 3 x 4 / 23.6 x 0.6918) Q = 48,733 lb, which is 8,122 plf.
    light = worked(BEAM | {"loads": [{"uniform": "8100 plf"}]})
    assert (web_checks(light), light.questions) == (set(), ())
    assert any("crippling over its supports" in each for each in light.not_checked)
    heavy = worked(BEAM | {"loads": [{"uniform": "8200 plf"}]})
    check = check_of(heavy, "M/web_crippling")
    assert (check.status, check.ratio, "1.01" in check.message) == ("incomplete", None, True)
    assert [each.field for each in heavy.questions] == ["members.0.bearing_length"]


@pytest.mark.parametrize(
    ("loads", "psi", "crippling"),
    [
        ([point(20, length="6 in")], 20_000 / (0.395 * 8.02), (20_000, INNER_ON_6)),
        ([point(20)], 20_000 / (0.395 * 2.02), (20_000, INNER_ON_0)),
        ([point(20, "18 in", "6 in")], 20_000 / (0.395 * 7.01), (20_000, INNER_ON_6)),
        ([point(20, "138 in", "6 in")], 20_000 / (0.395 * 7.01), (20_000, END_ON_6)),
        ([point(10, length="6 in")] * 2, 20_000 / (0.395 * 8.02), (20_000, INNER_ON_6)),
        # Two on 5 in, an inch apart, cover 6 in.
        (
            [point(10, "72 in", "5 in"), point(10, "73 in", "5 in")],
            20_000 / (0.395 * 8.02),
            (20_000, INNER_ON_6),
        ),
        (
            [point(20, "3 ft", "6 in"), point(10, "9 ft", "6 in")],
            20_000 / (0.395 * 8.02),
            (20_000, INNER_ON_6),
        ),
        # A wheel can be at the end, or on a point load.
        (
            [{"wheels": ["5 kips", "20 kips"], "wheelbase": "4 ft", "bearing_length": "3 in"}],
            20_000 / (0.395 * 4.01),
            (20_000, END_ON_3),
        ),
        (
            [{"wheels": ["5 kips"], "bearing_length": "6 in"}, point(20, length="6 in")],
            25_000 / (0.395 * 8.02),
            (25_000, INNER_ON_6),
        ),
    ],
)
def test_the_web_under_applied_loads(loads, psi, crippling):
    result = worked(SEATED | {"loads": loads})
    assert figure_of(result, "M/web_yielding_under_load") == close(psi)
    assert figures(result, "M/web_crippling_under_load") == close(crippling)
    assert (result.status, result.questions) == ("pass", ())


def test_coincident_loads_on_unlike_lengths_add_their_stresses():
    # 20,000 / 13.01 + 2,000 / 2.01 = 2,532.3, so N = 22,000 / 2,532.3 - 1.01 = 7.678.
    result = worked(SEATED | {"loads": [point(20, length="12 in"), point(2, length="1 in")]})
    assert figure_of(result, "M/web_yielding_under_load") == close(22_000 / (0.395 * 9.698))


def test_a_point_load_of_concrete_takes_the_surcharge():
    result = worked(SEATED | {"loads": [point(15, length="6 in", case="concrete")]}, "caltrans")
    assert figure_of(result, "M/web_crippling_under_load") == close(16_000)


def test_a_load_that_would_fail_on_no_length_is_a_question():
    # 30,000 / (0.395 x 2.02) = 37,599 psi, or 1.39 of 27,000. Crippling passes.
    result = worked(SEATED | {"loads": [{"uniform": "100 plf"}, point(30)]})
    assert check_of(result, "M/web_crippling_under_load").status == "pass"
    check = check_of(result, "M/web_yielding_under_load")
    (question,) = result.questions
    assert (result.status, check.message) == ("incomplete", question.text)
    assert (question.field, "1.39" in question.text) == ("members.0.loads.1.bearing_length", True)


def test_a_question_about_one_load_does_not_hide_the_failure_of_another():
    loads = [point(70, "3 ft"), point(40, "9 ft", "1 in")]
    check = check_of(worked(SEATED | {"loads": loads}), "M/web_yielding_under_load")
    assert (check.status, check.demand) == ("fail", close(40_000 / (0.395 * 3.02)))


def test_a_load_over_a_support_passes_through_the_web():
    # 24 x 0.395^3 x sqrt(29,000,000 x 36,000) / 21.58 / 1.67 = 41,936 lb.
    beam = SEATED | {"spans": 2, "self_weight": True}
    result = worked(beam | {"loads": [point(42, "12 ft", "6 in")]})
    assert figure_of(result, "M/web_crippling") == close(42_000 + 1.25 * 55 * 12)
    assert figure_of(result, "M/web_buckling_load") == close(41_936)
    assert "M/aisc_exceeded" in [each.key for each in result.exceptions]
    for load in (point(41.9, "12 ft", "6 in"), point(42, "11 ft", "6 in")):
        assert "M/aisc_exceeded" not in warned(worked(beam | {"loads": [load]}))
    at_end = worked(beam | {"loads": [point(21, "0 ft", "6 in")]})
    assert figure_of(at_end, "M/web_buckling_load") == close(41_936 / 2)


AT_SUPPORTS = {"web_yielding", "web_crippling"}
UNDER_LOADS = {"web_yielding_under_load", "web_crippling_under_load"}


@pytest.mark.parametrize(
    ("changes", "names", "unchecked"),
    [
        ({"stiffeners": "supports"}, UNDER_LOADS, "stiffeners at its supports"),
        ({"stiffeners": "loads"}, AT_SUPPORTS, "stiffeners under its loads"),
        ({"stiffeners": "both"}, set(), "stiffeners under its loads"),
        ({"stiffeners": "both", "loads": [{"wheels": ["1 kip"]}]}, UNDER_LOADS, "stiffeners at"),
        ({"size": "Pipe 4 STD"}, set(), "crippling over its supports"),
        ({"size": "L6x6x5/16"}, set(), "crippling under its concentrated loads"),
    ],
)
def test_what_is_left_unchecked_is_listed(changes, names, unchecked):
    result = worked(SEATED | {"loads": [point(1)]} | changes)
    assert web_checks(result) == names
    assert any(unchecked in each for each in result.not_checked)


def bent(beams, support):
    """4x8 joists at 12 in, on W24x55 beams."""
    members = [
        {"name": "Ply", "type": "sheathing", "material": "Plyform Class I", "size": "3/4"},
        {"name": "Joists", "type": "beam", "material": "DF#2", "size": "4x8", "spacing": "12 in"},
        {"name": "Beams", "type": "beam", "material": "A36", "size": "W24x55", "spacing": "4 ft"},
        {"name": "Support", **support},
    ]
    members[0] |= {"grain": "strong"}
    members[2] |= {"span": "12 ft", "spans": 1, "unbraced_length": "1 ft"} | beams
    return checked({"kind": "falsework", "slab": {"thickness": "12 in"}, "members": members})


H_PILE = {"type": "pile", "material": "Steel friction pile", "size": "HP14x73"}
STEEL_POST = {"type": "post", "material": "A36", "size": "W14x43", "length": "8 ft"}


@pytest.mark.parametrize(
    ("support", "seat", "pounds"),
    [
        # The narrow side runs along the beam: 0.2 (1 + (4 N / 23.6 - 0.2) 0.6918) Q.
        (H_PILE, 13.6, 88_551),
        (STEEL_POST, 8, 64_879),
        (STEEL_POST | {"carries": 2}, 4, 48_733),
    ],
)
def test_a_steel_beam_on_a_steel_pile_or_post(support, seat, pounds):
    result = bent({}, support)
    force, capacity = figures(result, "Beams/web_crippling")
    assert (force, capacity) == close((figure_of(result, "Beams/max_reaction"), pounds))
    assert figure_of(result, "Beams/web_yielding") == close(force / (0.395 * (seat + 1.01)))


def test_two_beams_that_butt_each_have_their_own_reaction_on_half_the_seat():
    result = bent({"bearing_length": "6 in"}, STEEL_POST | {"spacing": "12 ft"})
    own = figure_of(result, "Beams/max_reaction")
    assert figures(result, "Beams/web_crippling") == close((own, END_ON_3))


def test_a_timber_on_an_h_pile_bears_on_its_narrow_side():
    result = bent({"material": "DF#1", "size": "6x14 full sawn"}, H_PILE)
    stress = figure_of(result, "Beams/max_reaction") / (6 * 13.6)
    assert figure_of(result, "Beams/bearing") == close(stress)


@pytest.mark.parametrize(
    ("beams", "spread", "pounds"),
    [
        # Under a 3.5 in joist: 0.4 (1 + 3 x 3.5 / 23.6 x 0.6918) Q, and half of it at a tip.
        ({}, 5.52, 94_295),
        ({"overhangs": ["0 ft", "2 ft"]}, 4.51, 47_147),
    ],
)
def test_crossing_members_are_near_an_end_only_on_an_overhang(beams, spread, pounds):
    result = bent(beams, STEEL_POST)
    force, capacity = figures(result, "Beams/web_crippling_under_load")
    assert (force, capacity) == close((figure_of(result, "Joists/max_reaction"), pounds))
    assert figure_of(result, "Beams/web_yielding_under_load") == close(force / (0.395 * spread))


def test_a_crossing_member_can_stand_on_an_applied_load():
    result = bent({"loads": [point(10, length="3.5 in")]}, STEEL_POST)
    force = 10_000 + figure_of(result, "Joists/max_reaction")
    assert figures(result, "Beams/web_crippling_under_load") == close((force, 94_295))


def test_a_needle_beams_runner_post_is_taken_on_no_length():
    design = example("needle-beam")
    needle = [each for each in design["members"] if each["type"] == "beam"][-1]
    needle |= {"material": "A36", "size": "W24x55", "remaining": {"web": "0.02 in"}}
    asked = {each.field.rpartition(".")[2]: each.text for each in checked(design).questions}
    assert "With no known bearing length" in asked["stiffeners"]

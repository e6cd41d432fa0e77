"""Which forces a steel web is tried under, and what is asked where a length is not known."""

from math import inf
from types import SimpleNamespace

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.layout import Layout
from calcs.engine.members.beams.concentrated_loads import Concentrated, combinations, crossing_load
from calcs.engine.members.beams.loading import Crossing, Loading
from calcs.engine.steps import Term
from tests.calcs.engine.figures import alone, check_of, figure_of, warned
from tests.calcs.engine.test_steel import BEAM, END_ON_3, END_ON_6, H_PILE, SEATED, close, point
from tests.calcs.engine.test_worst_positions import post, under_joists

# A W24x55 has d = 23.6, tw = 0.395 and k = 1.01. Its web buckles under 41,936 lb.
W24 = {"size": "W24x55", "unbraced_length": "1 ft"}
K = Term("k", 1, "in", "Spread")


def force(name, pounds, length, at=None, from_end=inf, **more):
    bearing = None if length is None else Term("l", length, "in", "Length")
    return Concentrated(name, Term("P", pounds, "lb", "Force"), bearing, from_end, at=at, **more)


def tried(fixed, wheels=(), crossing=None):
    found = combinations(fixed, wheels, crossing, reach=10, spread=K)
    return {(load.name, load.force.value, round(load.bearing.value, 6)) for load in found}


@pytest.mark.parametrize(("at", "together"), [(15, {("a with b", 3, 14)}), (15.01, set())])
def test_loads_within_reach_are_tried_alone_and_together(at, together):
    loads = [force("a", 1, 4, 5), force("b", 2, 4, at)]
    assert tried(loads) == {("a", 1, 4), ("b", 2, 4)} | together


def test_the_heaviest_wheel_and_a_crossing_member_can_each_stand_on_a_load():
    wheels = [force("big", 20, 4, 0, rolls=True), force("small", 10, 4, 50, rolls=True)]
    found = tried([force("a", 1, 4, 5)], wheels, force("joist", 100, 4))
    assert {name: pounds for name, pounds, _ in found} == {
        "joist": 100,
        "a": 1,
        "a with joist": 101,
        "a with big with joist": 121,
        "big": 20,
        "big with joist": 120,
        "small": 10,
        "small with joist": 110,
    }


def test_an_assemblys_own_load_already_holds_the_member_above():
    found = tried([force("a", 1, 4, 5, own=True)], (), force("joist", 100, 4))
    assert found == {("joist", 100, 4), ("a", 1, 4)}


def test_loads_together_keep_the_nearer_end_and_every_doubt():
    unknown = force("b", 6, None, 5, 3, keys=("b.length",), assumed=True)
    loads = [force("a", 6, 2, 5, 7), unknown]
    both = next(
        each for each in combinations(loads, (), None, reach=10, spread=K) if " " in each.name
    )
    assert (both.from_end, both.keys, both.assumed, both.at) == (3, ("b.length",), True, 5)
    assert both.bearing.value == approx(12 / (6 / 3 + 6 / 1) - 1)


@pytest.mark.parametrize(
    ("overhangs", "offset", "reach", "from_end"),
    [
        ((0, 0), None, None, inf),
        ((20, 0), None, None, 0),
        ((0, 20), None, None, 0),
        ((20, 20), None, (7, 131), 7),
        ((20, 20), None, (9, 135), 5),
        ((20, 0), -12, None, 8),
        ((0, 20), 18, None, 2),
        ((0, 20), 4, None, 4),
        ((0, 0), 0, None, 0),
    ],
)
def test_how_near_a_crossing_member_comes_to_a_tip(overhangs, offset, reach, from_end):
    crossing = Crossing({}, Term("s", 25, "in", "Spacing"), offset, reach)
    model = SimpleNamespace(
        loading=Loading(crossing=crossing), layouts=[Layout((100,), *overhangs)]
    )
    load = crossing_load("Joists", 900, None, model)
    assert (load.from_end, load.force.value, load.assumed) == (from_end, 900, True)


@pytest.mark.parametrize(
    ("at", "spread"), [("23.6 in", 7.01), ("23.7 in", 8.02), ("120.3 in", 8.02), ("120.5 in", 7.01)]
)
def test_a_load_within_d_of_either_end_spreads_one_way(at, spread):
    result = alone(SEATED | {"loads": [point(20, at, "6 in")]})
    assert figure_of(result, "M/web_yielding_under_load") == close(20_000 / (0.395 * spread))


def test_loads_listed_in_any_order_keep_their_own_lengths_and_neighbors():
    loads = [point(10, "73 in", "5 in"), point(10, "3 ft", "8 in"), point(10, "72 in", "5 in")]
    check = check_of(alone(SEATED | {"loads": loads}), "M/web_yielding_under_load")
    assert check.demand == close(20_000 / (0.395 * 8.02))
    assert check.label == "Web yielding under the load at 72 in with the load at 73 in"


def test_a_support_near_a_tip_is_judged_by_the_worst_wheel_position():
    wheel = {"wheels": ["20 kips"], "bearing_length": "12 in"}
    beam = {"overhangs": ["6 in", "36 in"], "held_down": True, "loads": [wheel]}
    check = check_of(alone(SEATED | beam), "M/web_crippling")
    assert (check.demand, check.capacity) == close((20_000 * 150 / 144, END_ON_6))
    assert check.label == "Web crippling at a support"


def test_an_end_is_judged_apart_from_an_inner_support_that_takes_more():
    loads = [point(19, "0 ft", "12 in"), point(20, "12 ft", "12 in")]
    result = alone(SEATED | {"spans": 2, "loads": loads})
    assert figure_of(result, "M/web_yielding") == close(19_000 / (0.395 * 7.01))
    assert figure_of(result, "M/web_crippling") == close(19_000)


@pytest.mark.parametrize(
    ("load", "ending"),
    [
        (point(40, length="1 in"), "Stiffeners or a longer bearing would mend it."),
        (
            {"wheels": ["30 kips"], "bearing_length": "1 in"},
            "A thicker web or a longer bearing would mend it.",
        ),
    ],
)
def test_stiffeners_are_no_remedy_under_a_wheel(load, ending):
    result = alone(SEATED | {"loads": [load]})
    assert check_of(result, "M/web_yielding_under_load").message.endswith(ending)
    assert check_of(result, "M/web_crippling_under_load").message == ""


@pytest.mark.parametrize(("kips", "asked"), [(21.5, False), (21.6, True)])
def test_a_knife_edge_is_asked_about_once_it_would_yield_the_web(kips, asked):
    # 27,000 x 0.395 x 2.02 = 21,543 lb.
    questions = alone(SEATED | {"loads": [point(kips)]}).questions
    assert len(questions) == asked
    for question in questions:
        assert question.text.startswith("On what length does the load at 72 in bear?")
        assert [dict(answer.changes) for answer in question.answers] == [
            {"members.0.loads.0.bearing_length": f"{length} in"} for length in (4, 6, 12)
        ]


def test_the_question_gives_the_worse_of_yielding_and_crippling():
    # 80,000 lb is 3.71 of what yields the web, and 1.11 of what cripples it.
    (question,) = alone(SEATED | {"loads": [point(80)]}).questions
    assert "3.71 times" in question.text


def test_a_seat_in_doubt_leaves_both_checks_open():
    # 49,200 lb on 4 in is over in crippling, and at 0.92 in yielding.
    result = alone(BEAM | {"loads": [{"uniform": "8200 plf"}]})
    assert check_of(result, "M/web_crippling").message.startswith("How long is its seat")
    yielding = check_of(result, "M/web_yielding")
    assert (yielding.status, yielding.message) == (
        "incomplete",
        "Give the bearing length at its supports.",
    )


@pytest.mark.parametrize(
    ("stiffeners", "answer"), [({}, "loads"), ({"stiffeners": "supports"}, "both")]
)
def test_a_pipe_bears_on_no_length_so_stiffeners_are_asked_about(stiffeners, answer):
    joists = {"size": "Pipe 4 STD", "loads": [{"uniform": "10000 plf"}]}
    result = under_joists(W24 | stiffeners, joists=joists)
    question = next(each for each in result.questions if each.field == "members.1.stiffeners")
    assert question.text.startswith("Is its web stiffened under J?")
    assert [dict(each.changes) for each in question.answers] == [{question.field: answer}]


@pytest.mark.parametrize(
    ("changes", "load", "flagged"),
    [
        ({}, point(43, "132.3 in", "6 in"), True),
        ({}, point(43, "132.1 in", "6 in"), False),
        ({}, point(43, "155.7 in", "6 in"), True),
        ({}, {"wheels": ["21.1 kips"], "bearing_length": "6 in"}, True),
        ({}, {"wheels": ["20.9 kips"], "bearing_length": "6 in"}, False),
        ({"stiffeners": "supports"}, point(43, "12 ft", "6 in"), False),
        ({}, point(125, "12 ft", "6 in"), False),  # it fails in crippling already
        ({}, point(112, "12 ft", "6 in"), True),  # marginal in crippling
    ],
)
def test_a_load_within_half_d_of_a_support_is_tried_for_buckling(changes, load, flagged):
    result = alone(SEATED | {"spans": 2, "loads": [load]} | changes)
    assert ("M/aisc_exceeded" in warned(result)) == flagged


@pytest.mark.parametrize(("offset", "flagged"), [("0 in", True), ("12 in", False), (None, True)])
def test_crossing_members_buckle_a_web_only_if_they_can_stand_over_a_support(offset, flagged):
    # Each brings 43,200 lb. From 12 in, none is within d / 2 of a support.
    joists = {"offset": offset, "loads": [{"uniform": "10000 plf"}]}
    result = under_joists(W24 | {"span": "10 ft"}, joists=joists)
    assert ("M/aisc_exceeded" in warned(result)) == flagged


def test_a_beam_on_a_pipe_has_a_line_of_contact_unless_a_seat_is_stated():
    pipe = {"size": "Pipe 4 STD"}
    for stated, seat in (({}, 0), ({"bearing_length": "2 in"}, 2)):
        result = under_joists(pipe, joists=W24 | {"spans": 2} | stated)
        inner, end = 4000 / (seat + 2.02), 1200 / (seat + 1.01)
        assert figure_of(result, "J/web_yielding") == close(max(inner, end) / 0.395)


def test_butted_beams_each_take_the_greater_of_half_the_load_and_their_own():
    # 4,000 lb each from the joists, and 800 lb more on this one.
    beam = W24 | {"bearing_length": "6 in", "loads": [point(1, "2 ft", "6 in")]}
    check = check_of(
        under_joists(beam, post("10 ft"), joists={"spacing": "2 ft"}), "M/web_crippling"
    )
    assert (check.demand, check.capacity) == close((4800, END_ON_3))
    # With a span of 20 ft resting there too, the two share 16,800 lb.
    check = check_of(
        under_joists(beam, post("20 ft"), joists={"spacing": "2 ft"}), "M/web_crippling"
    )
    assert check.demand == close(8400)


def test_a_stated_seat_is_not_halved_by_a_second_beam_on_the_post():
    result = under_joists(W24 | {"bearing_length": "6 in"}, post(None) | {"carries": 2})
    assert figure_of(result, "M/web_crippling:allowed") == close(END_ON_6)


def test_a_steel_beams_seat_on_a_pile_is_not_checked():
    line = "M: its seat on P."
    assert line in under_joists(W24, {"name": "P", **H_PILE}).not_checked
    assert line not in under_joists(W24, post(None)).not_checked

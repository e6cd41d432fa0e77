"""A beam's supports and loads, and the working that shows where its forces came from."""

from types import SimpleNamespace

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.beam import LineLoad, PointLoad
from calcs.engine.inputs.beams import AppliedLoad
from calcs.engine.layout import Layout, Side, spacing_below, within
from calcs.engine.loads import Combination
from calcs.engine.members.beams.analysis import coefficients
from calcs.engine.members.beams.loading import Crossing, Loading, Point, Spread, loads_between
from calcs.engine.steps import Term
from tests.calcs.engine.figures import alone, figure_of, warned
from tests.calcs.engine.test_beam_deflection import steps_of
from tests.calcs.engine.test_beams import WEIGHTLESS, point, uniform
from tests.calcs.engine.test_patterns import said
from tests.calcs.engine.test_worst_positions import post, under_joists, wheels

FIGURE_16, EXACT = "MnDOT Figure 5-393-200-16", "Exact elastic analysis"


@pytest.mark.parametrize(
    ("spans", "name", "moment", "shear", "reaction", "sag"),
    [
        (1, "1 span", 1 / 8, 0.5, 0.5, 5 / 384),
        (2, "2 spans", 1 / 8, 0.625, 1.25, 0.005416),
        (3, "3 spans", 0.1, 0.6, 1.1, 0.006884),
    ],
)
def test_equal_spans_under_uniform_load_show_the_manuals_coefficients(
    spans, name, moment, shear, reaction, sag
):
    result = alone(WEIGHTLESS | {"spans": spans, **uniform(1200)})
    for key, symbol, label, value in [
        ("bending", "M", "Moment", moment),
        ("shear", "V", "Shear", shear),
        ("max_reaction", "R", "Reaction", reaction),
        ("deflection", "Δ", "Deflection", sag),
    ]:
        steps = steps_of(result, f"M/{key}")
        assert steps[f"k_{symbol}"].value == approx(value, rel=1e-4)
        assert steps[f"k_{symbol}"].label == f"{label} coefficient, {name}"
        assert steps[symbol].clause == FIGURE_16
    assert steps_of(result, "M/bending")["L"].label == "Span"
    assert "L_a" not in steps_of(result, "M/deflection")
    assert coefficients(spans) == approx((moment, shear, sag), rel=1e-4)


@pytest.mark.parametrize(
    "beam",
    [
        {"overhangs": ["1 ft", "0 ft"]},
        {"overhangs": ["0 ft", "1 ft"]},
        {"span": ["10 ft", "10.01 ft"], "spans": None},
        {"loads": [{"uniform": "100 plf"}, point(100, 5)]},
        {"loads": [{"uniform": "100 plf"}, wheels(100)]},
        uniform(100, to="119 in"),
        uniform(100, **{"from": "1 in"}),
        uniform(0),
    ],
)
def test_any_other_beam_is_shown_as_solved_exactly(beam):
    result = alone(WEIGHTLESS | uniform(100) | beam)
    for key, symbol in [("bending", "M"), ("shear", "V"), ("deflection", "Δ")]:
        step = steps_of(result, f"M/{key}")[symbol]
        assert (step.clause, step.formula) == (EXACT, "")


@pytest.mark.parametrize(
    "beam",
    [
        uniform(100, **{"from": "0 ft", "to": "10 ft"}),
        {"loads": [{"linear": "100 plf; 100 plf"}]},
        {"span": ["10 ft", "120 in"], "spans": None, **uniform(100)},
    ],
)
def test_a_uniform_load_or_equal_spans_spelled_out_still_take_the_coefficients(beam):
    assert steps_of(alone(WEIGHTLESS | beam), "M/bending")["k_M"].value == approx(1 / 8)


def test_each_load_is_shown_with_its_case_and_place():
    loads = [
        {"uniform": "10 plf", "case": "live"},
        point(200, 3, case="concrete", stage=2),
        {"uniform": "30 plf", "from": "2 ft", "to": "4 ft"},
        {"linear": "40 plf; 50 plf", "from": "1 ft", "case": "concrete"},
        wheels(600, 700, 800, gaps=["2 ft", "3 ft"]),
        {"uniform": "5 plf", "case": "live"},
        {"uniform": "20 plf"},
    ]
    steps = alone(WEIGHTLESS | {"loads": loads}).members[0].steps
    assert {(step.symbol, step.value, step.label) for step in steps} >= {
        ("w_1", 10, "Added live load"),
        ("P_2", 200, "Added later concrete at 36 in"),
        ("w_3", 30, "Added dead load from 24 in to 48 in"),
        ("w_4", 40, "Added concrete from 12 in to the end, where it is 50 plf"),
        ("W_1", 600, "Rolling wheel"),
        ("W_2", 700, "Rolling wheel, 24 in behind the first"),
        ("W_3", 800, "Rolling wheel, 60 in behind the first"),
        ("w_L", 15, "Live load"),
        ("w", 35, "Uniform load for stress"),
    }


@pytest.mark.parametrize(
    ("case", "factor"),
    [
        ({"case": "concrete"}, 16 / 15),
        ({"case": "concrete", "stage": 2}, 16 / 15),
        ({"case": "dead"}, 1),
        ({"case": "live"}, 1),
        ({"case": "equipment"}, 1),
    ],
)
def test_caltrans_surcharges_every_shape_of_concrete_load_and_no_other(case, factor):
    for load, reaction in [
        ({"uniform": "300 plf"}, 1500),
        ({"linear": "300 plf; 600 plf"}, 2500),
        (point(1000, 2), 800),
        ({"wheels": "1000 lb"}, 1000),
    ]:
        result = alone(WEIGHTLESS | {"loads": [load | case]}, "caltrans")
        assert figure_of(result, "M/max_reaction") == approx(factor * reaction)


def test_a_combination_sums_its_own_cases_with_the_surcharge_on_concrete():
    sizes = {"concrete": 1, "later": 10, "dead": 100, "live": 1000}
    loads = {case: Term(case, size, "plf", case) for case, size in sizes.items()}
    combination = Combination(("concrete", "later", "dead"), Term("k", 2, "", "Surcharge"))
    assert combination.of(loads).value == 122
    assert [combination.factor(case) for case in loads] == [2, 2, 1, 0]


def test_loads_between_two_places_are_cut_to_them():
    loads = [
        LineLoad(2, 12, 10, 30),
        LineLoad(8, 9, 1, 1),
        *(PointLoad(x, 1) for x in (3, 4, 8, 9)),
    ]
    assert list(loads_between(loads, 4, 8)) == [
        LineLoad(4, 8, 14, 22),
        PointLoad(4, 1),
        PointLoad(8, 1),
    ]


@pytest.mark.parametrize(
    ("first", "reach", "places"),
    [
        (0, None, [0, 25, 50, 75, 100]),
        (30, None, [30, 55, 80]),
        (-5, None, [20, 45, 70, 95]),
        (0.01, None, [0.01, 25.01, 50.01, 75.01]),
        (1e-7, None, [0, 25, 50, 75, 100]),
        (-1e-7, None, [0, 25, 50, 75, 100]),
        (5, (30, 79), [30, 55]),
    ],
)
def test_crossing_members_stay_on_the_beam_or_within_their_reach(first, reach, places):
    crossing = Crossing({}, Term("s", 25, "in", "Spacing"), None, reach)
    found = crossing.positions(first, Layout((100,)))
    assert found == approx(places, abs=1e-6)
    assert 0 <= found[0] < found[-1] <= 100


def test_loads_move_with_what_is_added_to_the_left_end():
    loads = [
        AppliedLoad.model_construct(point=100, at=10),
        AppliedLoad.model_construct(uniform=20, start=30, end=40),
        AppliedLoad.model_construct(uniform=50, end=60),
    ]
    loading = Loading()
    loading.add_applied(loads, [Layout((100,), 7)], 7)
    assert loading.fixed == [
        Point("dead", 17, 100),
        Spread("dead", 37, 47, 20, 20),
        Spread("dead", 0, 67, 50, 50),
    ]


def test_close_members_that_stop_short_are_a_partial_line_load():
    loading = Loading()
    forces = {"concrete": Term("Q", 100, "lb", "Each")}
    loading.add_spread(Crossing(forces, Term("s", 8, "in", "Spacing"), None, (10, 70)))
    assert (loading.uniform, loading.fixed) == ({}, [Spread("concrete", 10, 70, 150, 150)])
    assert [(term.value, term.label) for term in loading.givens] == [
        (150, "Concrete from 10 in to 70 in")
    ]


@pytest.mark.parametrize(
    ("layout", "length"),
    [
        (Layout((10,)), 5),
        (Layout((10,), 4, 2), 16 * 6 / 10),  # 16 long, centered 6 from the other support
        (Layout((10,), 2, 4), 16 * 6 / 10),
        (Layout((4, 10, 8)), 9),
        (Layout((10, 4), 4, 2), 14 * 7 / 10),
        (Layout((4, 10), 2, 4), 14 * 7 / 10),
    ],
)
def test_the_most_length_on_one_support_of_simple_spans(layout, length):
    assert layout.tributary == approx(length)


@pytest.mark.parametrize(("length", "counts"), [(29.91, (1, 3)), (29.89, (1, 2)), (4, (1,))])
def test_a_length_covers_a_span_that_it_misses_by_a_hundredth(length, counts):
    assert within((1, 3, 4), 10, length) == counts


@pytest.mark.parametrize(
    ("side", "asked", "counts"),
    [
        (Side(10.09), (3,), (1,)),
        (Side(10.11), (3,), (1, 2)),
        (Side(15), (2,), (1, 2)),
        (Side(15), (1,), (1,)),
        (Side(9, 6), (3,), (1,)),
        (Side(15, 5), (3,), (2,)),
    ],
)
def test_a_side_between_one_span_and_two_is_tried_as_both(side, asked, counts):
    assert side.limit(asked, 10) == counts


def test_a_spacing_is_looked_for_past_posts_but_not_past_a_beam():
    def below(*members):
        listed = [each and SimpleNamespace(type=each[0], spacing=each[1]) for each in members]
        return spacing_below([SimpleNamespace(type="beam", spacing=1), *listed], 0)

    assert below(("post", None), ("beam", 48)) == 48
    assert below(("post", 60), ("beam", 48)) == 60
    assert below(("beam", None), ("post", 48)) is None
    assert below(("rated_joist", None), ("post", 48)) is None
    assert below(None, ("post", 48)) is None


@pytest.mark.parametrize(
    ("load", "spans"),
    [
        (point(100, 12), 1),
        (point(100, 12.1), 2),
        ({"uniform": "9 plf", "to": "23 ft"}, 3),
        ({"uniform": "9 plf", "from": "11.9 ft"}, 1),
        ({"uniform": "9 plf", "from": "12 ft"}, 2),
    ],
)
def test_a_short_piece_keeps_the_spans_that_its_loads_stand_on(load, spans):
    beam = {"spans": 3, "length": "21 ft", "overhangs": ["1 ft", "1 ft"], "loads": [load]}
    assert len(alone(WEIGHTLESS | beam).members[0].diagram.supports) == spans + 1


@pytest.mark.parametrize(("spans", "fewest"), [(1, None), ("1 or 2", None), ("2 or 3", 2), (4, 4)])
def test_continuity_is_a_listed_assumption(spans, fewest):
    result = alone(WEIGHTLESS | {"spans": spans, **uniform(100)})
    lines = [line for line in result.assumptions if "unspliced" in line]
    assert lines == ([f"M: each piece runs unspliced over {fewest} spans."] if fewest else [])
    geometry = result.members[0].geometry
    assert (geometry["span"], geometry.get("spans")) == (120, fewest)


@pytest.mark.parametrize(("length", "fits"), [("274.9 in", True), ("274.7 in", False)])
@pytest.mark.parametrize(
    "beam", [{"spans": 2}, {"spans": "2 or 3"}, {"span": ["10 ft", "10 ft"], "spans": None}]
)
def test_a_piece_may_be_short_of_its_spans_by_a_hundredth_of_one(beam, length, fits):
    result = alone(WEIGHTLESS | beam | {"overhangs": ["1 ft", "2 ft"], "length": length})
    assert ("M/inconsistent" not in warned(result)) == fits
    assert fits or "come to 23" in said(result, "M/inconsistent")


@pytest.mark.parametrize(("spacing", "warns"), [("120 in", False), ("120.1 in", True)])
def test_a_span_under_the_spacing_of_its_supports_is_warned_of(spacing, warns):
    result = under_joists({}, post(spacing), joists={"spacing": "2 ft"})
    assert ("M/span_under_spacing" in warned(result)) == warns

"""Joists under a cap, and the beams that share them, against hand calculations."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import figure_of
from tests.calcs.engine.lookups import opening_of, run, says, summary_of

JOIST = 40 * 3.5 * 5.5 / 144  # plf
CONCRETE = 150 * 3.5  # psf


def cap(changes=None):
    """A cap 3 ft wide, with 75 plf of side forms, on 9 ft joists that span 4 ft at 16 in."""
    return run("pier-cap-on-bars", {"members.1.spacing": "16 in", **(changes or {})})


@pytest.mark.parametrize(
    ("criteria", "surcharge", "live", "edge"), [("mndot", 1, 50, 0), ("caltrans", 16 / 15, 20, 75)]
)
def test_a_cap_sits_centered_on_its_joists(criteria, surcharge, live, edge):
    result = cap({"criteria": criteria})
    plf = (surcharge * CONCRETE + live + 2.2 + 75 / 3) * 4 / 3
    # w b (2 L - b) / 8, with an edge load 6 in from each support, and the joist's own weight.
    moment = plf * 3 * 5 / 8 + edge * 4 / 3 * 0.5 + JOIST * 2
    assert figure_of(result, "Joists/max_moment") == approx(moment)
    opening = opening_of(result, "Joists")
    shares = (CONCRETE * 2, live * 2 + edge * 4 / 3, 27.2 * 2 + JOIST * 4.5)
    assert (opening["P_C"], opening["P_L"], opening["P_D"]) == approx(shares)


@pytest.mark.parametrize(
    ("changes", "feet"),
    [
        ({"members.1.length": None}, 2),
        ({"members.1.length": "4 ft"}, 2),
        ({"members.1.length": "3 ft"}, 2),
        ({"members.1.length": "12 ft"}, 6),
        ({"members.1.self_weight": False}, 0),
        ({"members.2.count": None}, 4.5),
        # With beams at a spacing, the rest of the joist lies on the next of them.
        ({"members.2.count": None, "members.2.spacing": "4 ft", "members.1.length": "12 ft"}, 4),
    ],
)
def test_the_beams_share_the_whole_length_of_each_joist(changes, feet):
    assert opening_of(cap(changes), "Joists")["P_D"] == approx(27.2 * 2 + JOIST * feet)


def test_four_beams_under_one_span_each_take_a_quarter():
    opening = opening_of(cap({"members.2.count": 4}), "Joists")
    assert (opening["P_C"], opening["P_D"]) == approx((CONCRETE, 27.2 + JOIST * 9 / 4))


def test_a_slabs_joists_hand_down_their_surplus_length_too():
    short, long = (
        opening_of(run("deck-bay", {**changes, "members.2.spacing": None}), "Stringers")["P_D"]
        for changes in (
            {"members.1.span": "5 ft", "members.1.length": f"{feet} ft"} for feet in (15, 17)
        )
    )
    assert long - short == approx(40 * 1.5 * 5.5 / 144 * 2 / 4)  # 2 ft, over four supports


@pytest.mark.parametrize(("count", "spans"), [(None, 3), (1, 3), (2, 1), (3, 2), (5, 4)])
def test_joists_have_one_span_fewer_than_there_are_beams(count, spans):
    result = cap({"members.1.spans": None, "members.1.length": None, "members.2.count": count})
    assert summary_of(result, "Joists").diagram.supports == tuple(range(0, 48 * spans + 1, 48))


def test_every_beam_takes_the_share_of_the_worst_of_three():
    changes = {"members.1.span": "18 in", "members.1.spans": None, "members.2.count": 3}
    assert opening_of(cap(changes), "Joists")["P_C"] == approx(1.25 * CONCRETE * 4 / 3 * 1.5)


@pytest.mark.parametrize(
    ("width", "overhangs", "supports", "length"),
    [
        (48, None, (0, 48), 48),
        (60, None, (6, 54), 60),
        (60, ["6 in", "8 in"], (6, 54), 62),
        (60, ["9 in", "2 in"], (9, 57), 63),
        (60, ["2 in", "9 in"], (6, 54), 63),
    ],
)
def test_joists_run_out_to_the_edges_of_a_wide_cap(width, overhangs, supports, length):
    result = cap({"slab.width": f"{width} in", "members.1.overhangs": overhangs})
    diagram = summary_of(result, "Joists").diagram
    assert (diagram.supports, diagram.length) == (supports, length)
    is_lengthened = width == 60 and overhangs != ["6 in", "8 in"]
    assert says(result, "assumes Joists: it runs ...past its supports") == is_lengthened
    assert says(result, "it runs 6 in past") == is_lengthened


@pytest.mark.parametrize(("width", "told"), [("144 in", False), ("145 in", True)])
def test_concrete_over_three_spans_wide_is_taken_for_a_slab(width, told):
    assert says(cap({"slab.width": width}), "warns inconsistent: ...far wider than Joists") == told


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"slab.length": "366 in"}, False),
        ({"slab.length": "367 in"}, True),
        ({"slab.length": "30 ft", "members.2.overhangs": ["56 in", "60 in"]}, True),
        ({"slab.length": "30 ft", "members.2.overhangs": ["60 in", "56 in"]}, True),
        # With no overhangs, a cap with room for a second span may go on over another beam.
        ({"slab.length": "476 in", "members.2.overhangs": None}, True),
        ({"slab.length": "477 in", "members.2.overhangs": None}, False),
        ({"slab.length": "50 ft"}, True),
        (
            {"slab.length": "30 ft", "members.2.overhangs": None, "members.3.spacing": "20 ft"},
            False,
        ),
        (
            {"slab.length": "40 ft", "members.2.overhangs": None, "members.3.end_support": True},
            True,
        ),
    ],
)
def test_a_cap_may_run_only_3_in_past_its_beams(changes, told):
    assert says(cap(changes), "warns Beams/inconsistent: ...The cap runs on past its end") == told


@pytest.mark.parametrize(("feet", "loaded"), [(12, 12), (24, 24), (30, 30), (30.5, 30)])
def test_a_cap_of_stated_length_loads_only_the_middle_of_its_beams(feet, loaded):
    result = cap({"slab.length": f"{feet} ft"})
    plf = ((CONCRETE + 50 + 27.2) * 2 + JOIST * 4.5) * 12 / 16
    half = (plf * loaded + 62 * 30) / 2
    assert summary_of(result, "Beams").diagram.reactions == approx((half, half))
    assert says(result, "assumes Beams: the cap is centered") == (feet < 30)


@pytest.mark.parametrize(("index", "name"), [(1, "Joists"), (2, "Beams")])
def test_a_cap_needs_one_number_of_spans(index, name):
    result = cap({"slab.length": "12 ft", f"members.{index}.spans": "1 or 2"})
    assert says(result, f"check {name}/span incomplete: Under a cap")


@pytest.mark.parametrize(
    ("criteria", "psf"), [("mndot", 112.5 + 50), ("caltrans", 120 + 20 + 2 * 75 / 3)]
)
def test_a_bar_joist_takes_a_caps_load_over_its_whole_span(criteria, psf):
    changes = {"criteria": criteria, "slab.width": "3 ft", "slab.side_forms": "30 plf"}
    load = figure_of(run("bar-joists", changes), "Bar joists/load")
    assert load == approx((psf + 2.2 + 30 / 3) * 16 / 12 + 5)


@pytest.mark.parametrize(("width", "told"), [("108 in", False), ("108.1 in", True)])
def test_a_bar_joist_has_no_rating_for_a_cap_wider_than_its_span(width, told):
    assert says(run("bar-joists", {"slab.width": width}), "incomplete: The cap is wider") == told

"""Which doubts a design raises at all, on both sides of each boundary, and how they are settled."""

import pytest

from calcs.engine.calculation import CHECK_BY_KIND
from calcs.engine.criteria import BUILT_IN
from calcs.engine.documents import with_changes
from calcs.engine.doubts.blanks import doubts_of_blanks
from calcs.engine.doubts.dimensions import doubts_of_dimensions
from calcs.engine.doubts.shortcuts import doubts_of_shortcuts
from calcs.engine.doubts.switches import doubts_of_switches
from calcs.engine.parsing import parse_design
from calcs.engine.sheet import Sheet
from tests.calcs.engine.figures import check_of, checked, example
from tests.calcs.engine.test_blanks import BENT

WALL = example("abutment-wall")
CAP = example("pier-cap")
BAY = example("deck-bay")
TOWERS = example("scaffold-towers")
POSTS = example("canted-stringers", {"members.3.carries": None})
BARS = example("pier-cap-on-bars")
OVERHANG = example("overhang-with-screed")


def doubts(source, document, changes):
    """The sheet as first checked, and what `source` doubts of it."""
    design = parse_design(with_changes(document, changes))
    sheet = Sheet(design, BUILT_IN[design.criteria], (), worked=False)
    CHECK_BY_KIND[design.kind](sheet, design)
    return sheet, list(source(sheet))


def tried(source, document, changes, path):
    """Every value that is tried at this path."""
    _, found = doubts(source, document, changes)
    return [reading[path] for doubt in found for reading in doubt.readings if path in reading]


LOW = {"members.2.spacing": "2 ft"}
NO_SPAN = {"members.2.span": None, "members.2.spans": None}


@pytest.mark.parametrize(
    ("document", "changes", "path", "worst"),
    [
        (WALL, {}, "members.1.spans", []),
        (WALL, {"members.2.span": "3 ft"}, "members.2.spans", [(1, 2)]),
        (WALL, {"members.2.span": "3 ft", "members.2.length": "7 ft"}, "members.2.spans", [(1,)]),
        (WALL, {"members.2.span": "3 ft; 3 ft"}, "members.2.spans", []),
        (WALL, LOW | {"pour.height": "6 ft"}, "members.1.spans", []),
        (WALL, LOW | {"pour.height": "71 in"}, "members.1.spans", [(2,)]),
        (WALL, LOW | {"pour.height": "47 in"}, "members.1.spans", [(1, 2)]),
        (WALL, LOW | {"pour.height": "5 ft", "members.1.spans": 3}, "members.1.spans", [(2,)]),
        (
            WALL,
            LOW | {"pour.height": "5 ft", "members.1.spans": 3, "members.1.length": "8 ft"},
            "members.1.spans",
            [],
        ),
        (example("pier-cap-form"), {}, "members.1.spans", []),
        (TOWERS, {"members.3.spacing": "80 in"}, "members.2.spans", []),
        (TOWERS, {"members.3.spacing": "81 in"}, "members.2.spans", [(1, 2)]),
        (TOWERS, {"members.3.spacing": "7 ft", "members.2.length": "24 ft"}, "members.2.spans", []),
        (BENT, NO_SPAN | {"members.3.spacing": "180 in"}, "members.2.spans", []),
        (BENT, NO_SPAN | {"members.3.spacing": "181 in"}, "members.2.spans", [(1, 2)]),
        (BAY, NO_SPAN | {"members.3.spacing": "6 ft"}, "members.2.spans", [(1, 2)]),
        (
            BAY,
            {"members.2.spans": None, "members.2.loads": [{"point": "9 lb", "at": "8 ft"}]},
            "members.2.spans",
            [(2,)],
        ),
        (CAP, {"members.1.spans": None}, "members.1.spans", []),
        (CAP, {"members.1.spans": None, "members.2.count": 3}, "members.1.spans", []),
        (CAP, {"members.1.spans": None, "members.2.count": 4}, "members.1.spans", [(1,)]),
        (CAP, {"members.1.spans": None, "members.2.count": None}, "members.1.spans", [(1,), (2,)]),
        (POSTS, {}, "members.3.spacing", [384]),
        (POSTS, {"members.3.carries": 2}, "members.3.spacing", []),
        (POSTS, {"members.3.end_support": True}, "members.3.spacing", []),
        (POSTS, {"members.2.spans": 2}, "members.3.spacing", []),
        (POSTS, {"members.2.overhangs": "64 in; 8 ft"}, "members.3.spacing", [384]),
        (POSTS, {"members.2.overhangs": "65 in; 8 ft"}, "members.3.spacing", []),
        (POSTS, {"members.3.spacing": "377 in"}, "members.3.spacing", []),
        (POSTS, {"members.3.spacing": "376 in"}, "members.3.spacing", [384]),
        (
            WALL,
            {"members.2.span": "3 ft", "members.2.spans": 1, "members.3.spacing": None},
            "members.3.spacing",
            [36],
        ),
        (BAY, {"exposure": "hidden"}, "members.3.spacing", []),
        (BAY, {"exposure": "hidden", "members.3.name": "Shores"}, "members.3.spacing", [88]),
        (CAP, {}, "members.2.spacing", []),
        (CAP, {"members.2.overhangs": None}, "members.3.spacing", [294]),
        (CAP, {"members.2.overhangs": None, "slab.length": "24.5 ft"}, "members.3.spacing", []),
        (CAP, {"members.2.overhangs": None, "slab.length": "25 ft"}, "members.3.spacing", [294]),
        (CAP, {"members.3.carries": None, "members.2.count": 4}, "members.3.carries", [4]),
        (CAP, {"members.3.carries": 1}, "members.3.carries", []),
        (
            CAP,
            {"members.3.carries": None, "members.2.count": None, "members.2.spacing": "38 in"},
            "members.3.carries",
            [],
        ),
        (BARS, {}, "members.3.carries", []),
        (BARS, {"members.2.count": 4}, "members.3.carries", [2]),
        (CAP, {"slab.side_forms": None}, "slab.side_forms", [110]),
        (CAP, {}, "members.3.rated_for", []),
        (CAP, {"members.3.name": "Supports"}, "members.3.rated_for", ["both sides"]),
        (CAP, {"members.3.name": "Screw jacks"}, "members.3.rated_for", ["frame"]),
        (CAP, {"members.3.name": "Supports"}, "members.3.fitting", []),
        (CAP, {}, "seated_joints", [2]),
        (example("needle-beam"), {"seated_joints": None}, "seated_joints", [5]),
        (WALL, {"members.2.plate.gap": None}, "members.2.plate.gap", [1.5]),
        (
            WALL,
            {"members.2.plate": {"length": "2 in", "width": "2 in"}},
            "members.2.plate.gap",
            [1],
        ),
        (WALL, {"members.2.plate.gap": None, "members.2.size": "4x8"}, "members.2.plate.gap", []),
        (OVERHANG, {"slab.walkway": None}, "slab.walkway", []),
        (OVERHANG, {"slab.walkway": None, "slab.width": "32 in"}, "slab.walkway", [24]),
    ],
)
def test_the_worst_that_is_tried_for_a_blank(document, changes, path, worst):
    assert tried(doubts_of_blanks, document, changes, path) == worst


@pytest.mark.parametrize(("size", "through"), [("(2) 2x10", 1.5), ("4x10", 3.5), ("1x10", 1.5)])
def test_nails_under_a_beam_may_have_to_pass_through_it(size, through):
    nails = {"name": "N", "type": "nails", "material": "DF#2", "size": "40d common", "count": 9}
    changes = {"members.2.size": size, "members.3": nails}
    assert tried(doubts_of_blanks, BAY, changes, "members.3.through") == [through]


@pytest.mark.parametrize(
    ("document", "path", "hint_under", "doubt_under"),
    [
        (WALL, "members.1.spacing", 6, 6),
        (WALL, "members.2.spacing", 10, 6),
        (WALL, "members.3.spacing", 10, 6),
        (TOWERS, "members.2.spacing", 10, 10),
        (TOWERS, "members.3.spacing", 10, 11.5625),  # 1.25 times the stringers' depth
        (POSTS, "members.2.span", 24, 48),
        (POSTS, "members.2.unbraced_length", 24, 12),
        (POSTS, "members.3.length", 24, 24),
        (BAY, "members.2.span", 24, 0),
        (BAY, "slab.thickness", 4, 4),
        (CAP, "slab.thickness", 9, 9),
        (CAP, "slab.width", 8, 8),
        (example("stay-in-place"), "members.0.span", 12, 12),
        (WALL, "pour.height", 12, 24),
        (with_changes(WALL, {"members.2.spacing": "16 in"}), "pour.height", 12, 16),
    ],
)
def test_how_short_a_length_must_be_to_be_taken_for_feet(document, path, hint_under, doubt_under):
    document = with_changes(document, {"members.2.plate": None} if "pour" in document else {})
    for inches, is_hinted in ((hint_under, False), (hint_under - 0.1, True)):
        sheet, _ = doubts(doubts_of_dimensions, document, {path: f"{inches} in"})
        assert (path in sheet.questions) == is_hinted
    for inches, count in ((doubt_under, 0), (doubt_under - 0.1, 1)) if doubt_under else ():
        assert len(tried(doubts_of_dimensions, document, {path: f"{inches} in"}, path)) == count


def test_a_short_span_is_suspect_only_while_its_beam_is_nearly_idle():
    # One stringer of 773 lb at midspan gives P L / 4 / 42.78, which is 5% of 1,375 psi at 15.2 in.
    path = "members.2.span"
    assert tried(doubts_of_dimensions, BAY, {path: "15 in"}, path)[0].lengths == (180,)
    assert tried(doubts_of_dimensions, BAY, {path: "16 in"}, path) == []


def test_listed_spans_are_queried_only_if_all_are_short():
    for spans, is_hinted in (("5 in; 30 in", False), ("5 in; 8 in", True)):
        sheet, _ = doubts(
            doubts_of_dimensions, BAY, {"members.2.span": spans, "members.2.spans": 2}
        )
        assert ("members.2.span" in sheet.questions) == is_hinted


@pytest.mark.parametrize(
    ("load", "ends"),
    [
        ({"from": "2 in", "to": "7 in"}, [84]),
        ({"to": "8 in"}, []),  # 8 ft is off the joist
        ({"from": "2 in"}, []),
    ],
)
def test_a_load_that_ends_within_inches_is_tried_in_feet(load, ends):
    changes = {"members.2.loads": [{"uniform": "10 plf", **load}]}
    assert tried(doubts_of_dimensions, BAY, changes, "members.2.loads.0.end") == ends
    assert tried(doubts_of_dimensions, BAY, changes, "members.2.loads.0.start") == [24] * len(ends)


ON_LEDGERS = {"members.2.count": None, "members.2.overhangs": None, "slab.width": "4 ft"}


@pytest.mark.parametrize(
    ("joists", "spans", "ledgers", "is_doubted"),
    [
        (48, 1, 60, False),
        (49, 1, 48, True),
        (49, 1, 49, False),
        (48, 2, 39, True),
        (48, 2, 38, False),
        (48, 2, 72, True),
        (48, 2, 73, False),
        (47, 2, 48, False),
    ],
)
def test_when_the_first_beams_may_run_along_a_cap(joists, spans, ledgers, is_doubted):
    changes = {"members.1.span": f"{joists} in", "members.1.spans": spans}
    changes |= ON_LEDGERS | {"members.2.span": f"{ledgers} in"}
    assert tried(doubts_of_shortcuts, CAP, changes, "slab.width") == [None] * is_doubted


@pytest.mark.parametrize(("rating", "spacings"), [("7700 lb", [35.844]), ("7800 lb", [])])
def test_point_loads_are_tried_only_where_they_could_add_enough(rating, spacings):
    # 6,936 lb x 1.12 x 35.844 / 36 = 7,735 lb.
    found = tried(doubts_of_shortcuts, WALL, {"members.3.safe_load": rating}, "members.3.spacing")
    assert found == pytest.approx(spacings, abs=1e-3)


def test_a_stated_span_closes_with_its_supports_when_point_loads_are_tried():
    changes = {"members.3.safe_load": "7000 lb", "members.2.span": "3 ft"}
    (span,) = tried(doubts_of_shortcuts, WALL, changes, "members.2.span")
    assert span.lengths == pytest.approx((35.844,), abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "path", "values"),
    [
        ({"members.2.unbraced_length": "32 ft"}, "members.2.unbraced_length", []),
        ({"members.2.unbraced_length": "31 ft"}, "members.2.unbraced_length", [384]),
        ({"slab.unit_weight": "150 pcf"}, "slab.unit_weight", []),
        ({"slab.unit_weight": "149 pcf"}, "slab.unit_weight", [None]),
        ({"members.1.spans": 6}, "members.1.spans", []),
        ({"members.1.spans": 7}, "members.1.spans", [(1,)]),
        ({"members.1.spans": 7, "members.1.length": "28 ft"}, "members.1.spans", []),
    ],
)
def test_what_is_tried_without_a_switch(changes, path, values):
    assert tried(doubts_of_switches, POSTS, changes, path) == values


def test_two_questions_about_one_check_are_both_in_its_message():
    changes = {"members.0.grain": "strong", "members.3.name": "Legs", "members.3.carries": None}
    message = check_of(
        checked(example("pier-cap", changes | {"members.3.safe_load": "25 k"})), "Legs/load"
    ).message
    assert ("how many beams rest" in message, "one leg" in message) == (True, True)
    assert "With 2, the load ratio of Legs is 1.43." in message


def test_a_check_that_already_fails_is_not_asked_about():
    result = checked(example("deck-bay", {"members.3.safe_load": "2000 lb"}))
    assert (check_of(result, "Hanger rods/load").status, result.questions) == ("fail", ())


def test_a_ratio_that_would_round_to_one_is_given_to_three_places():
    # 780.3 plf x 7.333 ft / 2 = 2,861 lb, on half of 5,710.
    result = checked(example("deck-bay", {"members.3.safe_load": "5710 lb"}))
    assert check_of(result, "Hanger rods/load").message.endswith("is 1.002.")


def test_a_design_with_too_much_in_doubt_is_incomplete(monkeypatch):
    monkeypatch.setattr("calcs.engine.doubts.settlement.MAX_SOLVES_IN_DOUBT", 0)
    assert check_of(checked(CAP), "blanks").status == "incomplete"

from itertools import pairwise

import pytest

from calcs import drawings
from calcs.drawings.callouts import COLORS
from calcs.drawings.profiles import steel_shape
from calcs.engine.check import check_design
from materials.catalog import find_shape
from tests.calcs.drawings.pictures import Picture, checked, extent

WOOD, CONCRETE, PRESSURE = "#f6ead2", "#eceef1", "#e9f0fb"


def section_of(example, changes=None):
    return Picture(drawings.section(checked(example, changes)))


def test_a_deck_bay_is_to_scale_both_ways():
    picture = section_of("deck-bay")
    px_an_inch = extent(picture.outlines(fill=CONCRETE)[0])[1] / 8
    stringers = picture.outlines(fill=WOOD)[:8]
    rods = picture.outlines(**{"stroke-width": "0.9"})[:2]

    assert extent(stringers[0]) == pytest.approx((1.5 * px_an_inch, 5.5 * px_an_inch), abs=0.2)
    assert [b[0][0] - a[0][0] for a, b in pairwise(stringers)] == pytest.approx(
        [12 * px_an_inch] * 7, rel=0.01
    )
    assert rods[1][0][0] - rods[0][0][0] == pytest.approx(88 * px_an_inch, rel=0.01)
    assert {'8"', "7'-4\"", "1'-0\" typ.", "5'-0\""} <= set(picture.texts)


@pytest.mark.parametrize("spans", [1, 5])
def test_a_cap_is_drawn_to_its_stated_length(spans):
    feet = 30 if spans == 1 else 120
    picture = section_of("pier-cap", {"slab.length": f"{feet} ft", "members.2.spans": spans})
    length, thickness = extent(picture.outlines(fill=CONCRETE)[1])

    assert length / thickness == pytest.approx(feet / 3.67, rel=0.02)
    assert f"{feet}'-0\"" in picture.texts
    assert picture.overlapping() == picture.clipped() == []


def test_walers_stand_at_their_stated_heights():
    picture = section_of("pier-cap-form", {"members.2.at": ["8 in", "34 in"]})
    concrete = picture.outlines(fill=CONCRETE)[0]
    base, px_an_inch = max(y for _, y in concrete), extent(concrete)[1] / 44
    ties = picture.outlines(**{"stroke-width": "0.9"})[:2]

    assert [(base - tie[0][1]) / px_an_inch for tie in ties] == pytest.approx([8, 34], abs=0.1)
    assert {'8"', "2'-2\"", '10"', "3'-8\""} <= set(picture.texts)


def test_the_pressure_diagram_turns_where_the_full_pressure_is_reached():
    # 150 + 43,400 / 75 + 2,800 × 3 / 75 = 841 psf, which is 5.6 ft of concrete.
    picture = Picture(drawings.pressure_diagram(checked("abutment-wall")))
    top, knee, base, _ = picture.outlines(fill=PRESSURE)[0]

    assert (knee[1] - top[1]) / (base[1] - top[1]) == pytest.approx(5.604 / 18.5, abs=0.002)
    assert {"841 psf", "5'-7\"", "12'-11\"", "18'-6\""} <= set(picture.texts)


def test_only_a_form_has_a_pressure_diagram():
    assert drawings.pressure_diagram(checked("deck-bay")) is None


def test_a_member_short_of_passing_is_outlined_in_its_color():
    marginal, passing = section_of("deck-bay"), section_of("abutment-wall")

    assert "Marginal 1.07" in marginal.texts
    assert any(extent(run)[0] > 200 for run in marginal.outlines(stroke=COLORS["marginal"]))
    assert COLORS["marginal"] not in passing.svg


@pytest.mark.parametrize("example", ["deck-bay", "longest-spans", "pier-cap-form", "deck-twist"])
def test_a_contractors_plan_gives_no_verdict(example):
    svg = drawings.section(checked(example), verdicts=False)

    assert [status for status in COLORS if status.capitalize() in svg] == []
    assert [color for color in COLORS.values() if color in svg] == []
    assert "SECTION" in svg


@pytest.mark.parametrize("example", ["braced-wall", "braced-bent"])
def test_a_brace_is_drawn_with_the_worst_of_its_checks(example):
    picture = section_of(example, {"bracing.nails.count": 1, "bracing.brace.rise": "4 ft"})
    run = {"braced-wall": 7, "braced-bent": 8}[example]
    start, end, *_ = max(picture.outlines(stroke=COLORS["fail"]), key=extent)

    assert (end[1] - start[1]) / (end[0] - start[0]) == pytest.approx(4 / run, abs=0.01)
    assert "Fail" in picture.description.partition("Brace,")[2]


@pytest.mark.parametrize("name", ["W14x90", "C8x11.5", "L4x3x1/4", "HSS6x4x1/4", "Pipe 4 STD"])
def test_a_steel_outline_encloses_the_tabulated_area(name):
    shape = find_shape(name)
    walls = shape.flange_thickness, shape.web_thickness
    outlines = steel_shape(shape.family, shape.flange_width, shape.depth, *walls)
    twice = sum(a * d - b * c for run in outlines for (a, b), (c, d) in pairwise([*run, run[0]]))

    assert abs(twice) / 2 == pytest.approx(shape.area, rel=0.04)  # fillets are not drawn


def test_a_channel_is_not_drawn_as_an_i():
    def corners_of(size):
        picture = section_of("canted-beam", {"members.0.size": size})
        return len(picture.outlines()[0])

    assert (corners_of("W14x176"), corners_of("C15x50")) == (12, 8)


def test_a_twist_that_is_not_known_is_not_drawn_as_zero():
    sides = {side: {"lever_arm": "4 ft"} for side in ("left", "right")}
    picture = Picture(drawings.section(check_design({"kind": "deck_twist", **sides})))

    assert {"Left twist not known", "Right twist not known", "Incomplete"} <= set(picture.texts)

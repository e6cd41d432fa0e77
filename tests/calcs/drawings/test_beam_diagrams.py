from dataclasses import replace

import pytest

from calcs import drawings
from calcs.engine.check import check_design
from calcs.engine.result import Curve
from tests.calcs.drawings.pictures import SVG, Picture, checked


def beam(**keys):
    member = {"name": "Beam", "type": "beam", "material": "A36", "size": "W14x90", **keys}
    result = check_design({"kind": "members", "members": [{**member, "self_weight": False}]})
    assert not result.errors
    return result.members[0]


def diagrams(member):
    return Picture(drawings.beam_diagrams(member))


POINT_LOAD = {"point": "8,000 lb", "at": "5 ft", "case": "concrete"}


def test_peaks_are_labeled_where_they_fall():
    # R = 8,000 × 15 / 20 and M = 6,000 × 5. The sag peaks sqrt((20² − 5²) / 3) ft from the right.
    picture = diagrams(beam(span="20 ft", spans=1, loads=[POINT_LOAD]))
    (left, _), (right, _) = picture.outlines(**{"stroke-width": "3"})[0]
    dots = [float(dot.get("cx")) for dot in picture.root.iter(f"{SVG}circle")]

    assert {"8,000 lb", "6,000 lb", "2,000 lb", "20'-0\"", "15'-0\""} <= set(picture.texts)
    assert {'6,000 lb at 0"', "−2,000 lb at 5'-0\"", "30,000 lb-ft at 5'-0\""} <= set(picture.texts)
    assert any(text.endswith(" in at 8'-9 13/16\"") for text in picture.texts)
    assert [20 * (x - left) / (right - left) for x in dots] == pytest.approx(
        [0, 5, 5, 8.82], abs=0.02
    )


def test_line_loads_that_overlap_are_added():
    loads = [{"uniform": "100 plf"}, {"uniform": "250 plf", "from": "5 ft", "to": "10 ft"}]

    texts = diagrams(beam(span="20 ft", spans=1, loads=loads)).texts

    assert sorted(text for text in texts if text.endswith("plf")) == ["100 plf", "350 plf"]


def test_twenty_spans_share_one_figure_and_keep_the_greatest_reaction():
    picture = diagrams(beam(span="10 ft", spans=20, loads=[{"uniform": "1,000 plf"}]))

    assert "20 @ 10'-0\"" in picture.texts
    assert "11,340 lb, the greatest reaction" in picture.texts  # (2 − √3 / 2) w L
    assert picture.overlapping() == picture.clipped() == []


def test_it_says_when_loads_are_too_crowded_to_label():
    loads = [{"point": f"{1000 + i} lb", "at": f"{60 + i} in"} for i in range(40)]

    picture = diagrams(beam(span="20 ft", spans=1, loads=loads))

    assert "1,039 lb" in picture.texts
    assert "Not every load has room for its label." in " ".join(picture.texts)
    assert picture.overlapping() == []


def test_a_deflection_that_is_not_known_says_so():
    member = beam(span="20 ft", spans=1, loads=[POINT_LOAD])
    unknown = replace(member, diagram=replace(member.diagram, deflection=Curve((), ())))

    assert "Not known" in diagrams(unknown).texts
    assert "Not known" not in diagrams(member).texts


def test_it_says_which_loads_the_deflection_leaves_out():
    joists = checked("deck-bay").members[2]

    assert "live load" in " ".join(diagrams(joists).texts).partition("Deflection leaves out")[2]

import pytest

from tests.calcs.engine import verification
from tests.calcs.engine.figures import checked, example, figure_of


@pytest.mark.parametrize("entry", verification.PUBLISHED, ids=lambda entry: entry["example"])
def test_a_worked_example_gives_its_printed_or_corrected_figures(entry):
    result = checked(example(entry["example"]))
    expected = {key: (slip[0] if slip else printed) for key, printed, *slip in entry["rows"]}
    assert {key: figure_of(result, key) for key in expected} == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("abutment-wall", "pass"),
        ("deck-bay", "marginal"),
        ("overhang", "pass"),
        ("slab-span", "marginal"),
        ("needle-beam", "pass"),
        ("columns", "pass"),
        ("longest-spans", "fail"),
        ("pier-cap-form", "incomplete"),
        ("canted-beam", "pass"),
    ],
)
def test_a_worked_example_reaches_the_manuals_verdict(name, status):
    assert checked(example(name)).status == status


def off_by_more_than(cells, slack):
    return [cell for cell in cells if abs(cell[2] - cell[1]) > slack]


@pytest.mark.parametrize("number", [4, 5])
def test_the_plyform_tables_follow_from_the_apa_method(number):
    cells = verification.plyform_table(number)
    assert len(cells) > 55
    assert [
        cell for cell in off_by_more_than(cells, 5.5) if abs(cell[2] / cell[1] - 1) > 0.01
    ] == []


def test_the_row_headed_20_in_is_unsafe_at_20_in():
    assert verification.plyform_pressure("strong", 20, "3/4 L/360") < 0.9 * 225


@pytest.mark.parametrize("number", [9, 10])
def test_the_span_tables_follow_from_mechanics(number):
    cells = verification.span_table(number)
    assert len(cells) == 350
    assert off_by_more_than(cells, 1) == []


def test_the_pile_bearing_areas_follow_from_geometry():
    cells = verification.pile_areas()
    assert len(cells) > 70
    assert off_by_more_than(cells, 0.15) == []


def test_the_verification_page_is_up_to_date():
    assert verification.PAGE.read_text(encoding="utf-8") == verification.page()

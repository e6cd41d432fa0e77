"""The pour card, on forms whose safe pressure is simply stated."""

import pytest

from calcs.engine.advice.pour import pour_limit
from calcs.engine.criteria import BUILT_IN
from calcs.engine.result import PourLimit
from tests.calcs.engine.figures import checked, example


def tube(psf, changes=None):
    """A 12 ft column: 150 + 9,000 R / T, from 600 psf to the full head of 1,800."""
    rating = {"members.0.bursting_pressure": None, "members.0.safe_pressure": f"{psf} psf"}
    return example("fiber-tube", {**rating, **(changes or {})})


def fastest(result):
    return next(value for value in result.values if value.key == "max_pour_rate")


def test_the_card_solves_the_column_formula_at_each_temperature():
    result = checked(tube(1000), advice=True)
    assert [limit.temperature for limit in result.advice.pour_limits] == list(range(40, 95, 5))
    for limit in result.advice.pour_limits:
        exact = 850 * limit.temperature / 9000
        assert exact * (1 - 3e-4) <= limit.rate <= exact
        assert limit.limited_by.startswith("Tube: ")
    assert [limit.text for limit in result.advice.pour_limits[:2]] == ["3.7 ft/hr", "4.2 ft/hr"]
    own = fastest(result)
    assert (own.value, own.unit, own.text) == (pytest.approx(6.611, abs=2e-3), "ft/hr", "")
    assert own.label == f"Fastest safe rate of pour ({limit.limited_by})"


@pytest.mark.parametrize(
    ("psf", "changes", "text"),
    [
        (1800, {}, "any rate"),
        (1799, {}, "12.8 ft/hr"),
        (1050, {}, "7.0 ft/hr"),  # exactly the planned rate
        (601, {}, "3.5 ft/hr"),
        (599, {}, "no rate"),
        (1800, {"pour.temperature": None}, "any rate"),
        (601, {"pour.temperature": None}, "not known"),
        (599, {"pour.temperature": None}, "no rate"),
        (1799, {"pour.self_consolidating": True}, "no rate"),
        (1800, {"members.0.safe_pressure": None}, "not known"),
    ],
)
def test_a_rate_lies_between_the_least_pressure_and_the_full_head(psf, changes, text):
    limit = pour_limit(tube(psf, changes))
    assert (limit.text, limit.rate is not None) == (text, text.endswith("ft/hr"))
    assert limit.temperature == (0 if "pour.temperature" in changes else 70)
    assert bool(limit.limited_by) == (text != "any rate")


def test_a_form_that_takes_the_full_head_has_words_for_its_rate():
    own = fastest(checked(tube(1800), advice=True))
    assert (own.label, own.value, own.text) == ("Fastest safe rate of pour", None, "any rate")


@pytest.mark.parametrize(
    ("psf", "makers", "rate"),
    # The panels' 1,000 psf allows 850 x 65 / 9,000 = 6.139 ft/hr; 1,800 psf is the full head.
    [(1000, 6.1, 6.1), (1000, 6.2, 6.139), (1800, 20, 20)],
)
def test_the_makers_safe_rate_caps_the_card(psf, makers, rate):
    changes = {"pour.height": "12 ft", "members.1.ultimate_load": "20 kips"}
    changes |= {"members.0.safe_pressure": f"{psf} psf", "members.0.safe_rate": f"{makers} ft/hr"}
    limit = pour_limit(example("panel-wall", changes))
    assert limit.rate == pytest.approx(rate, abs=2e-3)
    assert (limit.limited_by == "Panels: maker's safe rate") == (rate == makers)


def test_only_a_valid_form_has_a_rate():
    unknown, bay = PourLimit(0, None, "not known"), example("deck-bay")
    assert [pour_limit({}), pour_limit(bay), pour_limit(tube(900), planned=bay)] == [unknown] * 3
    assert checked(tube(900, {"members": None}), advice=True).advice.pour_limits == ()


def test_the_card_follows_the_criteria_that_it_is_given():
    own = BUILT_IN["mndot"].derive(name="own", title="", changes={"least_pressure": (901, "Memo")})
    document = tube(900, {"criteria": "unknown"})
    assert pour_limit(document, criteria=own, planned=document).text == "no rate"

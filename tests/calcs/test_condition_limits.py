"""Limits as engineers write them in a condition."""

import pytest

from calcs.condition_limits import Limits, limits_in

RATES = {
    "Place no faster than 3 ft/hr.": 3,
    "Limit the rate of rise to 2.5 feet per hour": 2.5,
    "Max pour rate 3'/hr": 3,
    "Rate not over 2'-6\" per hour": 2.5,
    "No more than 2 1/2 ft. per hr.": 2.5,
    "2-1/2 ft/h": 2.5,
    "2½ ft/hr": 2.5,
    "Pour at four (4) vertical feet an hour or less": 4,
    "18 in/hr at most": 1.5,
    "At most 0.9144 m/h": 3,
    "Hold to 4 FPH.": 4,
    "Reduce the rate from 8 ft/hr to 3 ft/hr.": 3,
    "Not over 3 ft in any one-hour period.": 3,
    "Use a 3-foot-per-hour rate.": 3,
    "No more than 1 ft every 20 minutes.": 3,
    "Hold to two and a half feet per hour.": 2.5,
    "Max rate of rise (ft/hr): 3": 3,
    "1,219.2 mm/hr": 4,
    "Max 3 ft/hr. Stop if rain exceeds 0.1 in/hr.": 3,
    "Lower the groundwater no faster than 1 ft per hour.": None,
    "Space ties at 3 ft. Wait 2 hours between lifts.": None,
    "Brace for 90 mph wind.": None,
    "3/0 ft/hr": None,
}
TEMPERATURES = {
    "with the concrete at 75 F or warmer": 75,
    "Concrete temperature at least 60°F.": 60,
    "Do not place concrete colder than 50 degrees F": 50,
    "Minimum concrete temperature: 55 °F": 55,
    "50F min.": 50,
    "Keep the concrete above 10 C.": 50,
    "Concrete shall be between 55 and 90 °F when placed.": 55,
    "Reject any load with a concrete temperature below sixty degrees.": 60,
    "No warmer than 90 °F and no cooler than 50 °F.": 50,
    "If the concrete is above 80 F, add a retarder.": None,
    "Preheat the steel to at least 70 °F before welding.": None,
    "Keep the concrete above 50 °F for 72 hours after placement.": None,
    "Set braces at least 60° from horizontal.": None,
    "Concrete must not be above 90 F.": None,
    "Do not pour until the form is shown to pass, with the concrete at 70 F.": None,
    "Use at least 4 clamps.": None,
}
MIXES = {
    "Use the mix that was checked: a slump of at most 7 in, no slag or fly ash, no retarder. "
    "Do not pump from the bottom.": (
        "slump at most 7 in; no retarder; no slag; no fly ash; no pumping from the bottom"
    ),
    '4" max slump; SCC is not permitted.': "slump at most 4 in; no self-consolidating concrete",
    "No more than 25% fly ash.": "fly ash at most 25%",
    "Slump 3 to 5 in; unit weight not to exceed 150 pcf.": (
        "slump at most 5 in; unit weight at most 150 pcf"
    ),
    "Slump shall not be less than 3 in.": "",
    "Do not pour without a retarder.": "",
    "Furnish the retarder's data sheet.": "",
}


@pytest.mark.parametrize(("text", "rate"), RATES.items())
def test_rates(text, rate):
    assert limits_in(text).max_rate == pytest.approx(rate)


@pytest.mark.parametrize(("text", "temperature"), TEMPERATURES.items())
def test_least_temperatures(text, temperature):
    assert limits_in(text).min_temperature == pytest.approx(temperature)


@pytest.mark.parametrize(("text", "mix"), MIXES.items())
def test_mixes(text, mix):
    assert limits_in(text).mix == limits_in(mix).mix == mix


def test_a_given_figure_comes_before_the_words():
    limits = Limits(2).with_words("3 ft/hr at 70 F or more, with no retarder")
    assert str(limits) == "at most 2 ft/hr; at least 70 °F; no retarder"


def test_figures_are_rounded_to_the_safe_side():
    assert str(Limits(3.456, 59.91)) == "at most 3.45 ft/hr; at least 60 °F"


def test_a_rate_that_cannot_be_read_still_limits():
    text = "Fill the 12 ft wall in no less than 4 hours."
    assert str(limits_in(text)) == "the rate as worded"
    assert str(Limits(3).with_words(text)) == "at most 3 ft/hr"
    assert not limits_in("Keep the rate of rise within the approved rate.")

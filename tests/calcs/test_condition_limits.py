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
    "To control settlement, do not exceed 2 ft/hr.": 2,
    "Pour the wall below the waterstop at 2 ft/hr or less.": 2,
    "Place concrete under water at no more than 2 ft/hr.": 2,
    "With water reducer, no more than 2 lineal feet per hour.": 2,
    "No more than 18 in. every half hour": 3,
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
    "Concrete below 60°F shall not be placed.": 60,
    "If the concrete is colder than 60 F, stop the pour.": 60,
    "Stop the pour if the mix temperature drops to 50°F.": 50,
    "Concrete temperature 70 ± 5 °F.": 65,
    "Fresh concrete to be 61°F (16°C) minimum, 90°F (32°C) maximum.": 61,
    "Concrete must not be placed below 50 F or above 90 F.": 50,
    "Do not place concrete at 90 F or above.": None,
    "Do not pour unless the concrete is 55 F or warmer.": 55,
    "Concrete above 90 F shall be rejected.": None,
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
    '4" ± 1" slump.': "slump at most 5 in",
    "No self-compacting concrete.": "no self-consolidating concrete",
    "Portland cement only, no SCMs.": "no slag; no fly ash",
    "Retarder shall not be added.": "no retarder",
    "Slump shall not be less than 3 in.": "",
    "Do not pour without a retarder.": "",
    "Furnish the retarder's data sheet.": "",
}
UNREAD = {
    "Fill the 12 ft wall in no less than 4 hours.": "the rate as worded",
    'Max 24" lifts, 45 min. minimum between lifts.': "the rate as worded",
    "Do not exceed the pour rate shown on the plans.": "the rate as worded",
    "Slow the pour to what the ties can take.": "the rate as worded",
    "Form pressure shall not exceed 600 psf.": "the rate as worded",
    "Limit the pour rate of the river pier to 2 ft/hr.": "the rate as worded",
    "Place in 2 ft lifts and wait 1 hour before the next lift.": "the rate as worded",
    "Do not exceed 600 psf on the forms.": "the rate as worded",
    "4 ft/hr for the first 10 ft and 2 ft thereafter.": "at most 4 ft/hr; the rate as worded",
    "Stop the pour if the tell-tales move more than 1/4 in per hour.": "the rate as worded",
    "Design assumes 70°F concrete; if colder, call the Engineer.": "the concrete as worded",
    "Concrete temperature shall not exceed 90°F.": "the concrete as worded",
    "Type B or D admixtures (ASTM C494) shall not be used.": "the concrete as worded",
    "Notify the Engineer 24 hours before the pour.": "",
    "Monitor the pour rate.": "",
    "Furnish a plan that keeps the rate of rise within the approved rate.": "",
    "Take a slump test every 50 CY.": "",
    "Keep the concrete above 50 °F for 72 hours after placement.": "",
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


@pytest.mark.parametrize(("text", "limit"), UNREAD.items())
def test_a_limit_that_cannot_be_read_still_binds(text, limit):
    assert str(limits_in(text)) == limit
    assert "as worded" not in str(Limits(3, 50, "Type I").with_words(text))


def test_tightening_keeps_the_stricter_of_each_figure():
    limits = Limits(3, 50, "no slag").tightened(Limits(4, 60, "no retarder"))
    assert str(limits) == "at most 3 ft/hr; at least 60 °F; no slag; no retarder"

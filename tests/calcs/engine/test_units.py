"""Every unit against its legal definition, and the edges of reading and writing a quantity."""

import pytest

from calcs.engine.quantities import (
    QuantityError,
    feet_inches,
    format_quantity,
    parse_count,
    parse_number,
    parse_quantity,
    parse_switch,
    split_list,
)

# The international yard and pound, and standard gravity, in metres, kilograms and newtons.
INCH, FOOT, YARD, POUND, G = 0.0254, 0.3048, 0.9144, 0.45359237, 9.80665
LBF = POUND * G
# By the unit asked for: its own size in SI (with hours), its sort, and the sizes of its like.
SORTS = {
    "in": (INCH, "a length", {
        'in|ins|inch|inches|"': INCH,
        "ft|foot|feet|lf|lft|vf|vlf|'|lin ft|linear feet|running ft|vertical ft": FOOT,
        "yd|yds|yard|yards": YARD,
        "mm|millimeter|millimeters|millimetres": 1e-3,
        "cm|centimeter|centimeters": 1e-2,
        "m|meter|meters|metre": 1,
    }),
    "in2": (INCH**2, "an area", {"sf|ft^2|sq ft": FOOT**2, "m2": 1, "cm**2": 1e-4}),
    "in3": (INCH**3, "a section modulus", {"cf|cubic feet": FOOT**3, "cy|cu yd": YARD**3}),
    "in4": (INCH**4, "a moment of inertia", {"ft^4": FOOT**4, "cm4": 1e-8}),
    "lb": (LBF, "a force", {
        "lb|lbs|lbf|pound|pounds|#|lb force": LBF,
        "k|kip|kips|klb|klbs|klbf": 1000 * LBF,
        "ton|tons|us tons": 2000 * LBF,
        "tonne|tonnes|metric ton": 1000 * G,
        "N|newton|newtons": 1,
        "kN|kilonewton|kilonewtons": 1e3,
        "MN": 1e6,
        "kg|kgs|kgf|kilo|kilos|kilogram|kilograms": G,
    }),
    "plf": (LBF / FOOT, "a load along a length", {
        "plf|ppf|lb a foot": LBF / FOOT,
        "pli": LBF / INCH,
        "klf": 1000 * LBF / FOOT,
        "N/mm": 1e3,
    }),
    "psi": (LBF / INCH**2, "a pressure or stress", {
        "psi": LBF / INCH**2,
        "ksi": 1e3 * LBF / INCH**2,
        "Msi|Mpsi": 1e6 * LBF / INCH**2,
        "psf|lb/ft/ft": LBF / FOOT**2,
        "ksf": 1000 * LBF / FOOT**2,
        "tsf": 2000 * LBF / FOOT**2,
        "Pa": 1,
        "kPa": 1e3,
        "MPa|N/mm2": 1e6,
        "GPa": 1e9,
    }),
    "pcf": (LBF / FOOT**3, "a unit weight", {
        "pcf|lb/cf": LBF / FOOT**3,
        "kcf": 1000 * LBF / FOOT**3,
        "pcy": LBF / YARD**3,
        "kN/m3": 1e3,
    }),
    "lb-ft": (LBF * FOOT, "a moment", {
        "Nm|N-m": 1,
        "kNm": 1e3,
        "ftlb|lbft|ft*lb": LBF * FOOT,
        "inkips|kipin": 1000 * LBF * INCH,
    }),
    "ft/hr": (FOOT, "a rate of rise", {
        "fph|ft/h|ft/hr|ft/hrs|ft/hour|ft/hours|ft an hour": FOOT,
        "m/min|m/minute": 60,
    }),
}  # fmt: skip
UNITS = [(unit, words) for unit, (_, _, sizes) in SORTS.items() for words in sizes]


@pytest.mark.parametrize(("unit", "words"), UNITS)
def test_a_unit_has_its_legal_size_and_is_refused_for_every_other_sort(unit, words):
    own, sort, sizes = SORTS[unit]
    for word in words.split("|"):
        assert parse_quantity(f"7 {word}", unit) == pytest.approx(7 * sizes[words] / own, rel=1e-12)
        for other in SORTS.keys() - {unit}:
            with pytest.raises(QuantityError, match=f"is {sort}. Give {SORTS[other][1]}, such as"):
                parse_quantity(f"7 {word}", other)


def reading(text, unit):
    try:
        return parse_quantity(text, unit)
    except QuantityError:
        return None


# Thousands of a small unit are usual, and so are thousandths of a large one.
@pytest.mark.parametrize(
    ("words", "comma", "point"),
    [
        ("mm:in lb:lb N:lb kg:lb plf:plf psi:psi psf:psf Pa:psi pcy:pcf Nm:lb-ft", True, False),
        ("lb/ft:plf ft-lb:lb-ft lb-ft:lb-ft N/m:plf kg/cm2:psi mm/hr:ft/hr mm4:in4", True, False),
        ("in:in m:in kips:lb kN:lb klf:plf ksf:psf kPa:psf GPa:psi kNm:lb-ft", False, True),
        ("N/mm:plf ft-kips:lb-ft in2:in2 kN/m2:psf ft/hr:ft/hr", False, True),
        ("pli:plf ksi:psi MPa:psi pcf:pcf N/mm2:psi in3:in3 in4:in4", True, True),
    ],
)
def test_the_size_of_a_unit_decides_between_thousands_and_decimals(words, comma, point):
    for word, unit in (each.split(":") for each in words.split()):
        one = parse_quantity(f"1 {word}", unit)
        assert reading(f"1,500 {word}", unit) == (pytest.approx(1500 * one) if comma else None)
        assert reading(f"1.500 {word}", unit) == (pytest.approx(1.5 * one) if point else None)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("100 C", "F", 212),
        ("-40 celsius", "F", -40),
        ("+ 3 in", "in", 3),
        ("-30 deg", "deg", -30),
        ("10°30'", "deg", 10.5),
        ("10°59'59\"", "deg", 11 - 1 / 3600),
        ("-4%", "%", -4),
        ("4 percent", "%", 4),
        ("4 per cent", "%", 4),
        ("4 pct", "%", 4),
        ("45 deg", "%", 100),
        ("89 deg", "%", 5728.99616),  # tan 89° = 57.2899616
        ("3 on 4", "%", 75),
        ("3V to 4H", "%", 75),
        ("4H:3V", "%", 75),
        ("1 in 0.5", "%", 200),
        ("20 mm/m", "%", 2),
        ("0", "%", 0),
        ("0", "deg", 0),
        ("2'-11.9\"", "in", 35.9),
        ("2'-1", "in", 25),
        ("2'-0", "in", 24),
        ("100 in (102 in)", "in", 100),
        ("2 120 mm", "in", 2120 / 25.4),
        ("3" + " " * 97 + "in", "in", 3),
    ],
)
def test_a_value_at_the_edge_of_what_is_read(text, unit, value):
    assert parse_quantity(text, unit) == pytest.approx(value, rel=1e-8)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("90 deg", "%", "too steep"),
        ("4 in", "%", "is not a percentage"),
        ("4 lb/ft", "%", "is not a percentage"),
        ("4 ft/hr", "%", "is not a percentage"),
        ("4 ft", "deg", "is not an angle"),
        ("1:12", "deg", "from vertical or from level"),
        ("2'-12\"", "in", "less than 12"),
        ("100 in (102.1 in)", "in", "100 in and 102.1 in differ"),
        ("2 120 ft", "in", "more than one number"),
        ("3-10 lb", "lb", "more than one number"),
        ("3-x", "in", "not a unit .* Give a length"),
        ("4 hr", "in", "another kind of quantity"),
        ("4 lb/ft/ft/ft", "pcf", "not a unit"),
        ("4 lb ft in", "lb-ft", "not a unit"),
        ("4 ft ft", "in2", "not a unit"),
        ("4 lb2", "lb", "not a unit"),
        ("4 lb-", "lb", "not a unit"),
        ("4 lb!", "lb", "not a unit"),
        ("4 lb/", "lb", "not a unit"),
        ("4 mt", "lb", "could be tons"),
        ("4 tn", "lb", "could be tons"),
        (-1e300, "in", "out of range"),
        ("3" + " " * 98 + "in", "in", "longer than 100"),
    ],
)
def test_a_value_just_past_what_is_read_is_refused(text, unit, cause):
    with pytest.raises(QuantityError, match=cause):
        parse_quantity(text, unit)


def test_every_word_for_a_count_or_a_switch():
    words = "zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve"
    assert [parse_count(word) for word in words.split("|")] == list(range(13))
    assert all(parse_switch(word) for word in ("yes", "y", "true", "on", "x", 1, "✓", "✔"))
    assert not any(parse_switch(word) for word in ("no", "n", "false", "off", "0", False))
    assert parse_number("+2") == 2


def test_a_list_holds_100_values_in_2000_characters():
    assert split_list("99 @ 1 ft; 2 ft") == ["1 ft"] * 99 + ["2 ft"]
    assert split_list("1 ft".ljust(2000)) == ["1 ft"]
    with pytest.raises(QuantityError, match="longer than 2,000"):
        split_list("1 ft".ljust(2001))


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("2 at 3 ft", ["3 ft", "3 ft"]),
        (" [1 ft\n2 ft;; ] ", ["1 ft", "2 ft"]),
        ("[1 ft; 2 ft", ["[1 ft", "2 ft"]),
        ("1 ft; 2 ft]", ["1 ft", "2 ft]"]),
        ("10,25 ft; 8 ft", ["10,25 ft", "8 ft"]),  # beside a semicolon, the comma is a decimal
    ],
)
def test_the_items_of_a_list(text, items):
    assert split_list(text) == items


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (0, "in", "0 in"),
        (0, "ft", "0 ft"),
        (0, "lb", "0 lb"),
        (1 / 16, "in", "1/16 in"),
        (-0.5, "in", "-1/2 in"),
        (-2.3125, "in", "-2 5/16 in"),
        (18, "in", "18 in"),
        (1 / 32, "in", "0.03125 in"),
        (1.0001, "in", "1.0001 in"),
        (1.1, "ft", "1.1 ft"),
        (-1.5, "ft", "-1'-6\""),
        (1.5, "ft/hr", "1.5 ft/hr"),
        (2500, "ft", "2500 ft"),
        (1234.5678, "psf", "1,234.57 psf"),
        (1234567.8, "psi", "1,234,568 psi"),
        (-1200, "plf", "-1,200 plf"),
        (1200, "lb-ft", "1,200 lb-ft"),
        (0.00123456789, "deg", "0.00123457 deg"),
        (2.5e-7, "deg", "0.00000025 deg"),
        (2.5e-8, "deg", "2.50000e-08 deg"),
        # Three decimals of a small unit would look like thousands.
        (1.234, "lb", "1.2340 lb"),
        (-99.234, "lb", "-99.2340 lb"),
        (100.234, "lb", "100.234 lb"),
        (0.234, "lb", "0.234 lb"),
        (1.23, "lb", "1.23 lb"),
        (1.234, "deg", "1.234 deg"),
    ],
)
def test_a_quantity_is_written_to_six_figures_or_in_sixteenths(value, unit, text):
    assert format_quantity(value, unit) == text


def test_feet_and_inches_round_to_a_sixteenth_and_zero_has_no_sign():
    written = {
        0: '0"',
        -0.01: '0"',
        -0.5: '-1/2"',
        -12: "-1'-0\"",
        12.06: "1'-0 1/16\"",
        12.9375: "1'-0 15/16\"",
        13: "1'-1\"",
    }
    assert {inches: feet_inches(inches) for inches in written} == written

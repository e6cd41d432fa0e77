import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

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

UNITS = "in ft in2 in3 in4 lb plf psf psi pcf ft/hr F deg % lb-ft".split()  # noqa: SIM905

# Metric values use the exact inch (25.4 mm) and pound (0.45359237 kg, 4.44822 N).
SPELLINGS = [
    (
        18.5,
        "ft",
        "18'-6\"|18' 6\"|18'6\"|18’-6”|18′ 6″|18'-6''|18'–6\"|18'6|18 ft 6 in|18ft6in|18.5'"
        "|18 ft. - 6 in.|18 feet and 6 inches|18.5 FT.|18.5-ft|222 inches|5.6388 m|5,6388 m"
        "|18,5 ft|18 1/2 ft|18½'|１８．５ ft|563.88 cm|5,638.8 mm|5.638,8 mm|18'-6\" (5.64 m)",
    ),
    (
        10.5,
        "in",
        '10 1/2"|10-1/2"|10 - 1/2 in|10½"|10 ½″|10¹/₂ in|10 1⁄2 in|0\'-10 1/2"|10.5" o.c.'
        '|@ 10.5 in OC|10.5" c/c|10.5"o.c. (typ.)|10.5 in on center|10.5" O.C. max.|266.7 mm'
        "| 10.5\u00a0in |.875 ft|1.05e1 in|10.500 in|10 and 1/2 in|10+1/2 in"
        '|10.5" on-center e.w.|10.5" cc|max 10.5 in|Ø10.5"|10.5" dia.|10.5 in thick|10.5""',
    ),
    (36.5, "in", "3'-1/2\"|3'-0 1/2\"|3'-0½\""),
    (-18, "in", "-1'-6\"|−18 in"),
    (0, "in", "0|0.0|0 ft|0'-0\""),
    (1500, "in", "38,100 mm|38 100 mm"),
    (3, "ft/hr", "3 ft/h|3 fph|3 feet per hour|3'/hr|0.9144 m/h|3 ft./hr.|0.05 ft/min|36 in/hr"),
    (77, "F", "77°F|77 ° F|77 deg F|77F|77ºF|77 degrees Fahrenheit|25 C|25 °C|25℃|77 F (25 C)"),
    (23, "F", "-5 C|23oF|23*F|23 F min."),
    (3.5, "ft/hr", "3'-6\"/hr|3 ft 6 in per hour|3.5 vf/hr|3.5 f.p.h."),
    (45.51, "deg", "45°30'36\"|45° 30′ 36″"),
    (4000, "lb", "SWL = 4000 lb|4,000 lb W.L.L.|4 kips each|4000 lbs/tie|4 klb|4000 pounds-force"),
    (1.6e6, "psi", "1.6 million psi|1.6 Msi|1.6·10⁶ p.s.i.|1.6*10**6 psi|11,031.6 MPa"),
    (144, "in2", "144 in.²|144 in.^2|1 s.f."),
    (2.08333, "%", '1/4":12"|1/4" in 12"'),
    (13.75, "in2", "13.75 sq in|13.75 in²|13.75 in^2|13.75 sq. in.|13.75 square inches|8871 mm2"),
    (2140, "in4", "2,140 in4|2140 in⁴|890.735e6 mm4"),
    (
        9000,
        "lb",
        "9,000 lb|9,000 lbs.|9000#|9 000 lb|9 kips|9k|9.000 kips|4.5 tons|4.5 short tons|40.034 kN"
        "|4.08233 tonnes|4.08233 metric tons|4082.33 kg|9,000 lb SWL",
    ),
    (2000, "plf", "2,000 lb/ft|2 klf|2 k/ft|2000 #/ft|2000 lb/lf|29.188 kN/m|2000 lbs per lin. ft"),
    (600, "psf", "600 lb/ft2|600 #/sf|600 pounds per square foot|0.6 ksf|28.728 kPa|28.728 kN/m²"),
    (1.6e6, "psi", "1,600,000 psi|1.6×10⁶ psi|1.6 x 10^6 psi|1,600 ksi|11031.6 N/mm²|11.0316 GPa"),
    (150, "pcf", "150 lb/ft3|150 lb/cu ft|4,050 lb/cy|2,402.77 kg/m³|23.563 kN/m3"),
    (1000, "lb-ft", "1 kip-ft|1 ft-k|12,000 in-lb|1000 ft·lbs|1.35582 kN·m|1.35582 kNm"),
    (2.08333, "%", '1/4 in per ft|1/4"/ft|1/4" per foot|0.0208333 ft/ft|1 in 48|1V:48H|48H:1V'),
    (66.6667, "%", "8 in 12|33.6901 deg"),
    (45, "deg", "45°|45 degrees|45 deg."),
]


@pytest.mark.parametrize(("value", "unit", "spellings"), SPELLINGS)
def test_spellings_of_one_value(value, unit, spellings):
    read = {text: parse_quantity(text, unit) for text in spellings.split("|")}
    assert read == dict.fromkeys(read, pytest.approx(value, rel=2e-5))


@pytest.mark.parametrize(
    ("raw", "unit", "cause"),
    [
        (18.5, "ft", "has no unit"),
        ("0", "F", "has no unit"),
        ("30", "%", "has no unit"),
        ("77°", "F", "does not say F or C"),
        ("1,500 m", "ft", "could mean 1500 or 1.5"),
        ("1,500 in", "in", "could mean 1500 or 1.5"),
        ("1,500 kips", "lb", "could mean 1500 or 1.5"),
        ("1.500 lb", "lb", "could mean 1500 or 1.5"),
        ("1.500 mm", "in", "could mean 1500 or 1.5"),
        ("9,00 lb", "lb", "out of place"),
        ("9,25 lb", "lb", "out of place"),
        ("9,0001 lb", "lb", "out of place"),
        ("12/19 in", "in", "not a usual fraction"),
        ("2 120 in", "in", "more than one number"),
        ("1'1/2", "in", "of a foot or an inch"),
        ("1'.6\"", "in", "more than one number"),
        ("12 in min", "in", "not a unit"),
        ("70 F max", "F", "does not say F or C"),
        ("9000 lb ultimate", "lb", "not a unit"),
        ("6000 lb per side", "lb", "not a unit"),
        ("3'-6\"/hr", "ft", "is a rate"),
        ("1,50,000 lb", "lb", "out of place"),
        ("3-10", "ft", "range, or feet and inches"),
        ('3-10"', "in", "range, or feet and inches"),
        ("12-16 in", "in", "range"),
        ("12 or 16 in", "in", "more than one number"),
        ("12/16 in", "in", "choice of two values"),
        ("101/2 in", "in", "not a proper fraction"),
        ("10.5 1/2 in", "in", "more than one number"),
        ("1/0 in", "in", "divides by zero"),
        ("18'-14\"", "ft", "less than 12"),
        ("18 ft 6 ft", "ft", "more than one number"),
        ("18.5'-6\"", "ft", "more than one number"),
        ("10² in", "in", "not a unit"),
        ("12 in (400 mm)", "in", "differ"),
        ("18.5 psf", "ft", "is a pressure"),
        ("2000 psf", "plf", "is a pressure"),
        ("4 in square", "in2", "not a unit"),
        ("9k lb", "lb", "not a unit"),
        ("4 t", "lb", "tons .* or tonnes"),
        ("4 long tons", "lb", "not a unit"),
        ("8 in 12", "deg", "from vertical or from level"),
        ("1:12", "%", "which is the rise"),
        ("1 in 0", "%", "more than zero"),
        ("1e999 ft", "ft", "too large"),
        ("nan ft", "ft", "does not start with a number"),
        ("about 12 in", "in", "does not start with a number"),
        (math.nan, "ft", "out of range"),
        pytest.param(10**5000, "ft", "out of range", id="huge"),
        ("", "ft", "empty"),
        (None, "ft", "empty"),
        (True, "ft", "Give a length"),
        (["1 ft"], "ft", "Give a length"),
        ("1\0 ft", "ft", "cannot be shown"),
        ("1" * 98 + " ft", "ft", "longer than 100"),
    ],
)
def test_refusals_name_the_cause(raw, unit, cause):
    with pytest.raises(QuantityError, match=cause):
        parse_quantity(raw, unit)


def test_values_with_no_unit():
    assert [parse_count(raw) for raw in (3, "3", 3.0, " Three ")] == [3, 3, 3, 3]
    assert [parse_number(raw) for raw in (2.6, "2,6", "-1/2")] == [2.6, 2.6, -0.5]
    assert [parse_switch(raw) for raw in (True, "Yes", "x", "FALSE", 0)] == [1, 1, 1, 0, 0]


@pytest.mark.parametrize(
    ("parse", "raw"),
    [
        *((parse_count, raw) for raw in (2.5, -1, True, "1.000", "3 ft")),
        *((parse_number, raw) for raw in ("1,500", "inf", True)),
        *((parse_switch, raw) for raw in ("maybe", 2, "")),
    ],
)
def test_values_with_no_unit_are_not_guessed(parse, raw):
    with pytest.raises(QuantityError):
        parse(raw)


def test_lists_part_at_commas_that_are_not_in_a_number():
    assert split_list("1,500 lb, 900 lb;2,5 kN") == ["1,500 lb", "900 lb", "2,5 kN"]
    assert split_list("[10 ft,12 ft]") == ["10 ft", "12 ft"]
    assert split_list("1 @ 8 ft, 2 spans @ 10 ft") == ["8 ft", "10 ft", "10 ft"]
    assert [split_list(text) for text in ("7,5 ft", "1 @ 8 ft")] == [["7,5 ft"], ["1 @ 8 ft"]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("18 ft, 6 in", "one length or two"),
        ("10 ft; 18 ft, 6 in", "one length or two"),
        ("10,12 ft", "decimal or a list"),
        ("8,8'", "decimal or a list"),
        ("99 @ 1 ft; 2 @ 3 ft", "more than 100 values"),
        pytest.param("1 ft;" * 401, "longer than 2,000", id="long"),
    ],
)
def test_a_doubtful_list_is_refused(text, cause):
    with pytest.raises(QuantityError, match=cause):
        split_list(text)


def test_formats():
    assert [feet_inches(x) for x in (46.5, 10.5, 36.5, 11.99, -18)] == [
        "3'-10 1/2\"",
        '10 1/2"',
        "3'-0 1/2\"",
        "1'-0\"",
        "-1'-6\"",
    ]
    values = ((18.5, "ft"), (10, "ft"), (0.75, "in"), (0.19, "in"), (9000, "lb"), (4, "%"))
    assert [format_quantity(*value) for value in values] == [
        "18'-6\"",
        "10 ft",
        "3/4 in",
        "0.19 in",
        "9,000 lb",
        "4%",
    ]


@settings(max_examples=300)
@given(
    st.floats(-1e9, 1e9) | st.integers(-(10**6), 10**6).map(lambda n: n / 1000),
    st.sampled_from(UNITS),
)
def test_what_is_formatted_reads_back(value, unit):
    assert parse_quantity(format_quantity(value, unit), unit) == pytest.approx(value, rel=1e-5)


@given(st.integers(-20_000, 20_000))
def test_feet_and_inches_read_back_exactly(sixteenths):
    assert parse_quantity(feet_inches(sixteenths / 16), "in") == sixteenths / 16


PIECES = "0 1 12 500 e 9e99 / - . , ' \" ( ) ^ x ½ ² ft in lb k per sq o.c. % ° : v h c @ #".split()  # noqa: SIM905


@settings(max_examples=300)
@given(
    st.text(max_size=120) | st.lists(st.sampled_from([*PIECES, " "]), max_size=40).map("".join),
    st.sampled_from(UNITS),
)
def test_any_text_is_read_as_a_finite_number_or_refused(text, unit):
    for parse in (lambda raw: parse_quantity(raw, unit), parse_number, parse_count, parse_switch):
        try:
            value = parse(text)
        except QuantityError:
            continue
        assert math.isfinite(value)


@pytest.mark.parametrize("typed", ["7 ft2", "7 ft²", "7ft2"])
def test_square_feet_are_not_feet_and_inches(typed):
    assert parse_quantity(typed, "in2") == pytest.approx(7 * 144)
    with pytest.raises(QuantityError, match="an area"):
        parse_quantity(typed, "in")
    assert parse_quantity("7 ft 2", "in") == parse_quantity("7ft2in", "in") == 86

"""Allowable stresses, sections, and members that take one force."""

import math

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.criteria import BUILT_IN
from materials.catalog import Product
from tests.calcs.engine.figures import alone, check_of, checked, example, figure_of, warned

BEAM = {"type": "beam", "span": "4 ft", "spans": 1, "self_weight": False}
BEAM |= {"material": "Douglas Fir No. 2", "size": "2x6", "loads": [{"uniform": "100 plf"}]}
POST = {"type": "post", "material": "Douglas Fir No. 2", "size": "4x4", "load": "5000 lb"}


@pytest.mark.parametrize(
    ("stock", "design", "psi"),
    [
        ({}, {}, 1250),
        ({"material": "Unstamped lumber"}, {}, 1065),
        ({"reduction": "20%"}, {}, 1000),
        ({"material": "Douglas Fir LVL 2.0E", "size": "1.75 x 9.5 in"}, {}, 3500),
        ({"material": "Hem-Fir No. 2"}, {}, 850 * 1.3 * 1.25),
        ({}, {"criteria": "aci347"}, 900 * 1.3 * 1.25),
        ({"size": "2x6 flat"}, {"criteria": "aci347"}, 900 * 1.3 * 1.15 * 1.25),
        ({}, {"criteria": "aci347", "service": "wet"}, 900 * 1.3 * 0.85 * 1.25),
        ({"material": "A36", "size": "W8x31"}, {}, 25_000),
        ({"material": "A992", "size": "W8x31"}, {}, 25_000),
        ({"material": "A992", "size": "W8x35", "evidence": "Mill test"}, {}, 25_000 * 50 / 36),
        ({"material": "A53", "size": "Pipe 4 STD"}, {}, 25_000 * 30 / 36),
    ],
)
def test_allowable_bending(stock, design, psi):
    assert figure_of(alone(BEAM | stock, **design), "M/bending:allowed") == approx(psi)


@pytest.mark.parametrize(
    ("stock", "criteria", "modulus"),
    [
        ({"size": "6x8"}, "mndot", 5.5 * 7.25**2 / 6),
        ({"size": "6x8"}, "aci347", 5.5 * 7.5**2 / 6),
        ({"size": "6x8 full sawn"}, "mndot", 64),
        ({"size": "(2) 2x6", "remaining": {"depth": "4 in"}}, "mndot", 8),
        # Half of each flange is gone: of I = 393, the web's 0.435 x 10.93^3 / 12 = 47.3 stays.
        (
            {"material": "A36", "size": "HP12x53", "remaining": {"flange": "0.2175 in"}},
            "mndot",
            66.7 * 220.2 / 393,
        ),
    ],
)
def test_section_modulus(stock, criteria, modulus):
    assert figure_of(alone(BEAM | stock, criteria), "M/bending") == approx(2400 / modulus, rel=1e-3)


def test_wood_with_no_catalog_values_is_incomplete_until_they_are_given_and_then_flagged():
    glulam = BEAM | {"material": "Glulam", "size": "3.125 x 9 in"}
    assert {check.status for check in alone(glulam).checks} == {"incomplete"}
    values = {"bending": "2400 psi", "shear": "265 psi", "E": "1800000 psi"}
    given = alone(glulam | {"allowable": values})
    assert (given.status, [each.key for each in given.exceptions]) == ("pass", ["M/overridden"])


def test_a_timber_that_passes_table_3_but_not_the_nds_is_an_exception():
    # 1,200 psi. The NDS gives a No. 2 post and timber 750 x 1.25.
    result = alone(
        BEAM | {"size": "8x8 full sawn", "span": "8 ft", "loads": [{"uniform": "1066.67 plf"}]}
    )
    bending = check_of(result, "M/bending")
    assert (bending.status, bending.nds_ratio) == ("pass", approx(1200 / 937.5, rel=1e-4))
    assert warned(result) == {"M/size_outside_table", "M/nds_exceeded"}


@pytest.mark.parametrize(
    ("post", "criteria", "psi"),
    [
        ({"length": "2 ft"}, "mndot", 1700),
        ({"length": "8 ft"}, "mndot", 0.3 * 1.6e6 / (96 / 3.5) ** 2),
        ({"length": "4 ft", "size": "(2) 2x4"}, "mndot", 0.3 * 1.6e6 / 32**2),
        # Fc* = 1,940.6, FcE = 633.7, Cp = 0.3007.
        ({"length": "8 ft"}, "aci347", 583.5),
        (
            {"length": "16 ft", "material": "A36", "size": "HP10x42"},
            "caltrans",
            16_000 - 0.38 * (192 / 2.41) ** 2,
        ),
    ],
)
def test_posts(post, criteria, psi):
    assert figure_of(alone(POST | post, criteria), "M/compression:allowed") == approx(psi, rel=1e-3)


def test_a_post_just_too_slender_fails_and_its_compression_does_not_pass():
    result = alone(POST | {"length": "15 ft", "load": "500 lb"})
    assert [check.status for check in result.checks] == ["fail", "incomplete"]


NAILS = {"type": "nails", "material": "Douglas Fir No. 2", "size": "16d common", "count": 6}
HARDWARE = {"type": "hardware", "fitting": "tie"}


@pytest.mark.parametrize(
    ("member", "lb"),
    [
        ({"type": "pile", "material": "Timber pile", "size": "11 in"}, 40_000),
        ({"type": "pile", "material": "Timber pile", "size": "18 in"}, 64_000),
        ({"type": "pile", "material": "Steel friction pile", "size": "16 in"}, 56_000),
        ({"type": "pile", "material": "Steel point-bearing pile", "size": "HP10x42"}, 9000 * 12.4),
        (NAILS | {"penetration": "2 in"}, 6 * 1.33 * 1650 * 0.162**1.5),
        (HARDWARE | {"safe_load": "12 kips", "rated_for": "both sides"}, 6000),
        (HARDWARE | {"ultimate_load": "9000 lb"}, 4500),
        (HARDWARE | {"tested_yield": "5000 lb"}, 3500),
    ],
)
def test_a_rating_holds_to_the_pound_and_has_no_marginal_band(member, lb):
    assert alone(member | {"load": f"{lb - 1:.0f} lb"}).status == "pass"
    assert alone(member | {"load": f"{lb + 1:.0f} lb"}).status == "fail"


@pytest.mark.parametrize(
    "member",
    [
        {"type": "pile", "material": "Timber pile", "size": "7 in"},
        NAILS | {"penetration": "1.75 in"},
    ],
)
def test_a_thin_pile_and_shallow_nails_hold_nothing(member):
    assert check_of(alone(member | {"load": "10 lb"}), "M/load").status == "fail"


def test_an_approved_product_gives_the_rating_and_caps_the_contractors():
    listed = [Product("Coil tie 1/2", 4500, None, False, "Test report")]
    for own in (None, "9000 lb"):
        wall = example(
            "abutment-wall", {"members.3.product": "coil tie 1/2", "members.3.safe_load": own}
        )
        assert figure_of(checked(wall, products=listed), "Ties/load:allowed") == 4500
    unlisted = checked(
        example("abutment-wall", {"members.3.product": "Other", "members.3.safe_load": None})
    )
    assert (unlisted.status, warned(unlisted)) == ("incomplete", {"Ties/product_not_approved"})


def test_round_forms():
    assert figure_of(checked(example("fiber-tube")), "Tube/pressure:allowed") == 1500
    assert figure_of(checked(example("steel-column-form")), "Form/seam_bolts") == approx(
        3000 * 2 * 1
    )


def test_a_bar_through_a_column():
    bar = {"type": "through_bar", "diameter": "4 in", "arm": "4 in", "pipe_diameter": "5 in"}
    result = alone(
        bar | {"bearing_length": "6 in", "concrete_strength": "3000 psi", "load": "15 kips"}
    )
    assert [check.demand for check in result.checks] == approx(
        [90_000 / (2 * math.pi), 5000 / math.pi, 1000]
    )
    assert (figure_of(result, "M/bearing:allowed"), result.status) == (approx(900), "fail")


def test_a_pad_bears_on_the_soil_and_always_warns_of_mudsills():
    result = alone(
        {
            "type": "pad",
            "length": "2 ft",
            "width": "18 in",
            "load": "9 kips",
            "soil_pressure": "2900 psf",
        }
    )
    assert (figure_of(result, "M/soil_pressure"), result.status) == (3000, "fail")
    assert warned(result) == {"M/mudsill"}


def test_an_agencys_own_value_is_used_and_confirming_clears_the_mark():
    beam = example("canted-beam")
    assert "Allowable shear stress of A36 steel" in [
        each.label for each in checked(beam).unconfirmed
    ]
    own = BUILT_IN["caltrans"].derive(
        name="own",
        title="Own",
        changes={"steel_bending": (20_000, "Policy")},
        confirmed=BUILT_IN["caltrans"].rules,
    )
    result = checked(beam, criteria=own)
    assert (result.status, result.criteria, result.unconfirmed) == ("fail", "own", ())


def test_a_friction_h_pile_is_sized_by_its_narrower_side():
    # An HP12x53 is 11.8 in deep and 12.0 wide, so it takes the 10 in row: 20 tons, not 24.
    # An HP12x84 is 12.3 both ways.
    pile = {"type": "pile", "material": "Steel friction pile", "load": "10 kips"}
    assert figure_of(alone(pile | {"size": "HP12x53"}), "M/load:allowed") == 40_000
    assert figure_of(alone(pile | {"size": "HP12x84"}), "M/load:allowed") == 48_000
    # A W14x43 is 13.7 deep and 8.0 wide: 16 tons.
    assert figure_of(alone(pile | {"size": "W14x43"}), "M/load:allowed") == 32_000


@pytest.mark.parametrize(
    ("unbraced", "psi"),
    [
        # A 2x12: Fb* = 900 x 1.25 = 1,125, and FbE = 1.2 x 580,000 x 1.5^2 / (11.25 le).
        # lu/d = 6.93: le = 2.06 x 78 = 160.68; FbE = 866.3; r = 0.7701; CL = 0.6923.
        ("78 in", 778.8),
        # lu/d = 7.47: le = 1.63 x 84 + 33.75 = 170.67; FbE = 815.6; r = 0.7250; CL = 0.6607.
        ("84 in", 743.3),
        # lu/d = 13.87: le = 1.63 x 156 + 33.75 = 288.03; FbE = 483.3; r = 0.4296; CL = 0.4149.
        ("156 in", 466.7),
        # lu/d = 14.93: le = 1.84 x 168 = 309.12; FbE = 450.3; r = 0.4003; CL = 0.3880.
        ("168 in", 436.5),
    ],
)
def test_the_effective_length_of_an_unbraced_timber_in_each_range(unbraced, psi):
    beam = BEAM | {"size": "2x12", "span": "14 ft", "unbraced_length": unbraced}
    assert figure_of(alone(beam, "aci347"), "M/bending:allowed") == approx(psi, rel=3e-4)


def test_wet_southern_pine_timber_keeps_its_tabulated_values():
    beam = BEAM | {"material": "Southern Pine No. 1", "size": "12x12", "bearing_length": "6 in"}
    assert figure_of(alone(beam, "aci347", service="wet"), "M/bearing:allowed") == 375


def test_an_unstamped_timber_post_is_compared_with_red_pine():
    # l/d = 144 / 11.25 = 12.8; FcE = 0.822 x 400,000 / 12.8^2 = 2,007; Fc* = 675 x 1.25 = 843.75;
    # Cp = 0.8926, so 753.2 psi against 150,000 / 11.25^2 = 1,185.2.
    post = {"material": "Unstamped lumber", "size": "12x12", "length": "12 ft", "load": "150 kips"}
    result = alone(POST | post)
    assert check_of(result, "M/compression").nds_ratio == approx(1185.2 / 753.2, rel=1e-3)
    assert [each.key for each in result.exceptions] == ["M/nds_exceeded"]
    assert "NDS Supplement, Table 4D" in [each.source for each in result.unconfirmed]


LVL = {"material": "Douglas Fir LVL 2.0E", "size": "1.75 x 9.5 in"}


@pytest.mark.parametrize(
    ("member", "design", "exceptions"),
    [
        (BEAM | {"size": "1x8"}, {}, ["M/no_nds_values"]),
        (POST | {"size": "1x6", "length": "30 in", "load": "100 lb"}, {}, ["M/no_nds_values"]),
        (BEAM | LVL, {"service": "wet"}, ["M/no_nds_values"]),
        (BEAM | LVL, {}, []),
        (BEAM | {"material": "Red Pine No. 1"}, {}, []),
    ],
)
def test_wood_with_no_nds_values_to_compare_with_is_an_exception(member, design, exceptions):
    result = alone(member, **design)
    assert (result.status, [each.key for each in result.exceptions]) == ("pass", exceptions)


def point(at, length=None, pounds=3000):
    return {"point": f"{pounds} lb", "at": at} | ({"bearing_length": length} if length else {})


@pytest.mark.parametrize(
    ("loads", "stress", "allowed"),
    [
        # On a 4x12, 3.5 in wide: 3,000 / (3.5 x 2) = 428.6.
        ([point("2 ft", "2 in")], 428.6, 625),
        # Twice that needs Cb = 2.375 / 2, which a load at the end does not earn.
        ([point("2 ft", "2 in")] * 2, 857.1, 742.2),
        ([point("3.5 in", "2 in")] * 2, 857.1, 625),
        ([{"wheels": ["6000 lb"], "bearing_length": "2 in"}], 857.1, 625),
        # The stresses add: 3,000 / (3.5 x 2) + 3,000 / (3.5 x 6) = 571.4.
        ([point("2 ft", "2 in"), point("2 ft", "6 in")], 571.4, 625),
    ],
)
def test_wood_is_crushed_under_a_point_load(loads, stress, allowed):
    check = check_of(alone(BEAM | {"size": "4x12", "loads": loads}), "M/bearing_under_load")
    assert (check.demand, check.capacity) == approx((stress, allowed), rel=1e-3)


@pytest.mark.parametrize("length", [None, "0 in"])
def test_crushing_under_a_load_of_no_known_length_is_listed_as_not_checked(length):
    result = alone(BEAM | {"size": "4x12", "loads": [point("2 ft", length)]})
    assert "M/bearing_under_load" not in [check.key for check in result.checks]
    assert any("crushing under a point load" in each for each in result.not_checked)

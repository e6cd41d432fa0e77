"""The catalog's data against the printed tables."""

import math

import pytest

from materials.catalog import (
    NAIL_GROUPS,
    PILE_LOADS,
    find_material,
    find_nail,
    find_shape,
    find_timber_size,
    nds_values,
    panel_section,
)
from materials.catalog.shapes import shapes


@pytest.mark.parametrize(
    ("size", "area", "inertia", "modulus", "full_inertia", "full_modulus"),
    [
        ("12x1", 8.44, 0.40, 1.05, 1.00, 2.00),
        ("12x2", 16.88, 3.16, 4.22, 8.00, 8.00),
        ("2x4", 5.25, 5.36, 3.06, 10.67, 5.33),
        ("2x8", 10.88, 47.63, 13.14, 85.33, 21.33),
        ("3x12", 28.13, 296.63, 52.73, 432.00, 72.00),
        ("4x16", 53.38, 1034.42, 135.66, 1365.33, 170.67),
        ("6x8", 39.88, 174.66, 48.18, 256.00, 64.00),
        ("6x14", 72.88, 1066.18, 160.93, 1372.00, 196.00),
        ("8x6", 39.88, 100.52, 36.55, 144.00, 48.00),
        ("12x16", 171.56, 3324.92, 436.05, 4096.00, 512.00),
    ],
)
def test_table_2_follows_from_the_dimensions(
    size, area, inertia, modulus, full_inertia, full_modulus
):
    b, d = find_timber_size(size).actual("table2")
    full_b, full_d = find_timber_size(f"{size} full sawn").actual("table2")
    ours = (b * d, b * d**3 / 12, b * d**2 / 6, full_b * full_d**3 / 12, full_b * full_d**2 / 6)
    assert ours == pytest.approx((area, inertia, modulus, full_inertia, full_modulus), abs=0.006)


def test_nds_dresses_timbers_by_half_an_inch():
    assert find_timber_size("6x8").actual("nds") == (5.5, 7.5)
    assert find_timber_size("4x8").actual("nds") == (3.5, 7.25)


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("Douglas Fir No. 1", (1375, 220, 625, 1875, 1_700_000)),
        ("Southern Pine No. 2", (1300, 220, 565, 1875, 1_600_000)),
        ("Unstamped lumber", (1065, 175, 335, 1250, 1_100_000)),
        ("Southern Pine LVL 2.0E", (3650, 350, 525, 3800, 2_000_000)),
    ],
)
def test_table_3(name, printed):
    values = find_material(name).table3
    assert (values.bending, values.shear, values.bearing, values.compression, values.E) == printed


def test_what_table_3_leaves_out_has_no_values():
    assert [find_material(name).table3 for name in ("HF #2", "DF SS", "LVL", "PSL")] == [None] * 4


@pytest.mark.parametrize(
    ("nail", "printed"),
    [
        ("6d common", (104, 84, 68, 54)),
        ("8d common", (129, 104, 86, 68)),
        ("10d common", (154, 126, 102, 82)),
        ("16d common", (176, 142, 118, 93)),
        ("12d spike", (228, 186, 151, 121)),
        ("30d duplex", (254, 206, 168, 134)),
        ("7d box", (84, 68, 56, 44)),
        ("10d box", (124, 101, 83, 67)),  # Group I is misprinted as 136.
    ],
)
def test_table_11_follows_from_its_formula(nail, printed):
    loads = [1.33 * k * find_nail(nail).diameter ** 1.5 for k, _ in NAIL_GROUPS.values()]
    assert loads == pytest.approx(printed, rel=0.02)


def test_table_1_allows_two_tons_an_inch():
    assert [max(loads)[0] for loads in PILE_LOADS.values()] == [16, 14]
    assert all(tons == 2 * inches for loads in PILE_LOADS.values() for inches, tons in loads)


@pytest.mark.parametrize(
    ("panel", "size", "grain", "printed"),
    [
        ("Plyform Class I", "3/4", "strong", (2.2, 0.199, 0.455, 7.187)),
        ("Plyform Class I", "1/2", "strong", (1.5, 0.077, 0.268, 5.153)),  # Misprinted as 5.133.
        ("Plyform Class II", "7/8", "weak", (2.6, 0.123, 0.542, 5.997)),
        ("Structural I Plyform", "19/32", "strong", (1.7, 0.116, 0.338, 5.018)),
        ("Ungraded plywood", "3/4", "weak", (2.2, 0.088, 0.305, 12 * 0.393)),
        ("Ungraded plywood", "3/8", "weak", (1.1, 0.004, 0.044, None)),
    ],
)
def test_tables_6_and_8(panel, size, grain, printed):
    section = panel_section(find_material(panel), size, grain)
    assert (section.weight, section.I, section.KS, section.IbQ) == pytest.approx(printed)


def test_shapes_agree_with_the_manuals_examples():
    pile = find_shape("(2) HP12x53")
    assert (pile.plies, pile.weight) == (2, 53)
    assert (pile.Ix, pile.Sx) == pytest.approx((394, 66.9), rel=0.003)


def test_every_shapes_figures_agree_with_each_other():
    for shape in shapes():
        # A tube is weighed by its nominal wall and designed on 93% of it.
        wall = 0.93 if shape.family in ("HSS", "Round HSS", "Pipe") else 1
        assert shape.area * 490 / 144 == pytest.approx(shape.weight * wall, rel=0.08), shape.name
        about_axes = math.sqrt(min(shape.Ix, shape.Iy) / shape.area)
        if shape.family == "L":
            assert shape.r_min < 0.9 * about_axes, shape.name
        else:
            assert shape.r_min == pytest.approx(about_axes, rel=0.02), shape.name
            assert shape.Sx == pytest.approx(2 * shape.Ix / shape.depth, rel=0.03), shape.name
        assert shape.shear_area < shape.area, shape.name


def test_only_a_higher_grade_of_steel_needs_evidence():
    grades = [find_material(name) for name in ("steel", "A992", "A53 Gr B")]
    assert [(s.yield_stress, s.needs_evidence) for s in grades] == [
        (36_000, False),
        (50_000, True),
        (35_000, False),
    ]


def nds(material, size, *, wet=False, flat=False):
    return nds_values(find_material(material), find_timber_size(size), wet=wet, flat=flat)


@pytest.mark.parametrize(
    ("material", "size", "flat", "expected"),
    [
        ("DF #2", "2x6", False, (900, 1.3, 1.1, 1, True)),
        ("DF #2", "38 x 140 mm", False, (900, 1.3, 1.1, 1, True)),
        ("DF #2", "4x10", False, (900, 1.2, 1.0, 1, True)),
        ("DF #2", "3.1 x 9.25", False, (900, 1.1, 1.0, 1, True)),
        ("DF #2", "8x2", True, (900, 1.2, 1.05, 1.15, True)),
        ("HF #2", "2x16", False, (850, 0.9, 0.9, 1, True)),
        ("SYP #2", "2x6", False, (1000, 1, 1, 1, True)),
        ("SYP #2", "4x8", False, (925, 1.1, 1, 1, True)),
        ("SYP #2", "2x14", False, (750, 0.9, 0.9, 1, False)),
        ("DF Construction", "2x4", False, (1000, 1, 1, 1, False)),
        ("DF #1", "6x8", False, (1200, 1, 1, 1, False)),
        ("DF #1", "6x14 full sawn", False, (1350, 0.98302, 1, 1, False)),
        ("DF #1", "14x6", True, (1350, 1, 1, 0.74, False)),
    ],
)
def test_nds_row_and_size_factors(material, size, flat, expected):
    found = nds(material, size, flat=flat)
    assert (found.reference.bending, found.CF_b, found.CF_c, found.Cfu) == pytest.approx(
        expected[:4], abs=1e-5
    )
    assert found.confirmed is expected[4]


@pytest.mark.parametrize(
    ("size", "expected"),
    [
        ("2x6", (0.85, 0.97, 0.67, 0.8, 0.9, True)),  # 900 x 1.3 is over 1,150 psi.
        ("2x8", (1, 0.97, 0.67, 0.8, 0.9, False)),
        ("8x8", (1, 1, 0.67, 0.91, 1, False)),
    ],
)
def test_nds_wet_service(size, expected):
    found = nds("DF #2", size, wet=True)
    assert (found.CM_b, found.CM_v, found.CM_p, found.CM_c, found.CM_E, found.confirmed) == expected


@pytest.mark.parametrize(
    ("material", "size"),
    [("Red Pine #1", "1x6"), ("DF #2", "1x6"), ("DF const", "2x6"), ("DF #1 & Btr", "6x6")],
)
def test_nds_has_no_value_outside_its_tables(material, size):
    assert nds(material, size) is None


def test_southern_pine_timbers_are_tabulated_wet_but_its_dimension_lumber_is_not():
    assert nds("SYP #1", "12x12", wet=True) == nds("SYP #1", "12x12")
    assert nds("SYP #1", "2x6", wet=True).CM_p == 0.67


@pytest.mark.parametrize("material", ["Red Pine #1", "Unstamped lumber"])
def test_red_pine_is_eastern_softwoods_as_table_3_is_and_has_its_own_timbers(material):
    # Table 3 is a 2x10 at CD 1.25: 775 x 1.1 x 1.25 = 1,066; 140 x 1.25 = 175; 1,000 x 1.25.
    found, table = nds(material, "2x10"), find_material(material).table3
    values = found.reference
    assert (
        values.bending * found.CF_b * 1.25,
        values.shear * 1.25,
        values.bearing,
        values.compression * found.CF_c * 1.25,
        values.E,
    ) == pytest.approx((table.bending, table.shear, table.bearing, 1250, table.E), rel=1e-3)
    assert found.confirmed
    post = nds(material, "12x12")
    assert (post.reference.compression, post.confirmed) == (675, False)
    assert not nds(material, "6x14").confirmed


@pytest.mark.parametrize(
    ("grade", "round_tube", "rectangular"),
    [("A500", 33_000, 39_000), ("A500 Gr B", 42_000, 46_000), ("A500 Gr C", 46_000, 50_000)],
)
def test_a500_is_stronger_as_a_rectangular_tube(grade, round_tube, rectangular):
    steel = find_material(grade)
    assert steel.rolled_as("Round HSS").yield_stress == round_tube
    assert steel.rolled_as("HSS").yield_stress == rectangular
    assert steel.rolled_as("HSS").needs_evidence


def test_plastic_moduli_are_as_aisc_prints_them():
    assert (find_shape("W21x48").Zx, find_shape("W21x48").Zy) == (107, 14.9)
    assert (find_shape("HSS10x6x3/16").Zx, find_shape("HSS10x6x3/16").Zy) == (18, 12.7)

"""The properties and allowable stresses of wood, steel and plywood, against hand calculations."""

import math

import pytest
from pytest import approx  # noqa: PT013

from calcs.engine.criteria import BUILT_IN
from calcs.engine.members.stock import part_on
from calcs.engine.parsing import parse_design
from calcs.engine.sheet import Sheet
from tests.calcs.engine.figures import alone, check_of, figure_of
from tests.calcs.engine.lookups import says, steps_of

FIR = "Douglas Fir No. 2"
BEAM = {"type": "beam", "span": "6 ft", "spans": 1, "self_weight": False}
BEAM |= {"bearing_length": "3 in", "loads": [{"uniform": "100 plf", "case": "concrete"}]}
POST = {"type": "post", "length": "5 ft", "load": "1000 lb"}


def properties(names, material, size, **more):
    member = {"name": "M", **BEAM, "material": material, "size": size, **more}
    design = parse_design({"kind": "members", "members": [member]}, own_criteria=True)
    stock = part_on(Sheet(design, BUILT_IN["mndot"], (), worked=True).pages[0]).stock
    return {name: getattr(stock, name).value for name in names}


@pytest.mark.parametrize(
    ("size", "plies", "left", "b", "d"),
    [
        ("2x8", 1, None, 1.5, 7.25),
        ("(3) 2x8", 3, None, 1.5, 7.25),
        ("(3) 2x8", 3, {"width": "1.25 in"}, 1.25, 7.25),
        ("2x8", 1, {"depth": "6 in"}, 1.5, 6),
    ],
)
def test_wood_has_its_sound_section_and_its_whole_weight(size, plies, left, b, d):
    expected = {
        "area": plies * b * d,
        "modulus": plies * b * d**2 / 6,
        "inertia": plies * b * d**3 / 12,
        "weak_modulus": plies * d * b**2 / 6,
        "weak_inertia": plies * d * b**3 / 12,
        "weight": 40 * plies * 1.5 * 7.25 / 144,
    }
    assert properties(expected, FIR, size, remaining=left) == approx(expected)


def test_a_canted_timber_bends_and_moves_about_its_weak_axis():
    result = alone({**BEAM, "material": FIR, "size": "4x8", "cross_slope": "10%"}, "caltrans")
    sin, cos = 0.1 / math.sqrt(1.01), 1 / math.sqrt(1.01)
    moment = 100 * 16 / 15 * 36 / 8 * 12
    stress = moment * (cos / (3.5 * 7.25**2 / 6) + sin / (7.25 * 3.5**2 / 6))
    assert figure_of(result, "M/bending") == approx(stress)
    assert steps_of(result, "M/lateral_deflection")["I_y"] == approx(7.25 * 3.5**3 / 12)


@pytest.mark.parametrize("plies", [1, 2])
@pytest.mark.parametrize(
    ("width", "flange", "web"), [(14.5, 0.71, 0.44), (13, 0.6, 0.4), (14.5, 0.7, 0.3)]
)
def test_a_corroded_shape_keeps_the_share_that_its_plates_still_give(plies, width, flange, web):
    # W14x90, by the AISC tables. Its web is 14 - 2 x 0.71 = 12.58 in clear.
    flanges, webs = width * flange / (14.5 * 0.71), web / 0.44

    def left(whole, of_web):
        return of_web * webs + (whole - of_web) * flanges

    area, inertia = left(26.5, 0.44 * 12.58), left(999, 0.44 * 12.58**3 / 12)
    weak = min(flanges * (width / 14.5) ** 2, webs)
    one = {
        "area": area,
        "inertia": inertia,
        "modulus": 143 * inertia / 999,
        "plastic_modulus": left(157, 0.44 * 12.58**2 / 4),
        "weak_inertia": 362 * weak,
        "weak_modulus": 49.9 * weak,
        "weak_plastic_modulus": 75.6 * weak,
        "shear_area": 14 * web,
        "width": width,
        "weight": 90,
    }
    expected = {name: plies * value for name, value in one.items()}
    expected |= {"radius": 3.7 * math.sqrt(weak * 26.5 / area), "web_height": 14 - 2 * 1.31}
    worn = {"width": f"{width} in", "flange": f"{flange} in", "web": f"{web} in"}
    size = "W14x90" if plies == 1 else "(2) W14x90"
    found = properties(expected, "A36", size, remaining=None if web == 0.44 else worn)
    assert found == approx(expected)


def test_a_corroded_tube_goes_by_its_thinnest_wall():
    sound = properties(("area", "modulus", "shear_area", "wall"), "A36", "HSS6x6x1/4")
    assert (sound["area"], sound["modulus"], sound["wall"]) == (5.24, 9.54, 0.233)
    worn = properties(sound, "A36", "HSS6x6x1/4", remaining={"web": "0.2 in", "flange": "0.22 in"})
    assert worn == approx({name: value * 0.2 / 0.233 for name, value in sound.items()})


@pytest.mark.parametrize(
    ("more", "factor"),
    [
        ({"material": "A572 Grade 50"}, 1),
        ({"material": "A572 Grade 50", "evidence": "Mill certificate"}, 50 / 36),
        ({"material": "A36", "reduction": "20%"}, 0.8),
    ],
)
def test_steels_stresses_scale_with_its_proven_grade_and_its_wear(more, factor):
    result = alone({**BEAM, "size": "W10x26", "span": "3 ft", **more})
    allowed = [figure_of(result, f"M/{name}:allowed") for name in ("bending", "web_yielding")]
    assert allowed == approx([25_000 * factor, 27_000 * factor])
    assert steps_of(result, "M/deflection")["E"] == 29e6


@pytest.mark.parametrize(
    ("size", "service", "check", "factors", "psi"),
    [
        # NDS Supplement Table 4A, for Douglas Fir-Larch No. 2.
        ("2x12", "dry", "bending", {"C_D": 1.25}, 900),
        ("2x6", "dry", "bending", {"C_D": 1.25, "C_F": 1.3}, 900),
        ("2x6 flat", "dry", "bending", {"C_D": 1.25, "C_F": 1.3, "C_fu": 1.15}, 900),
        ("2x6", "wet", "bending", {"C_D": 1.25, "C_F": 1.3, "C_M": 0.85}, 900),
        ("2x6", "dry", "shear", {"C_D": 1.25}, 180),
        ("2x6", "wet", "shear", {"C_D": 1.25, "C_M": 0.97}, 180),
        ("2x6", "dry", "bearing", {}, 625),
        ("2x6", "wet", "bearing", {"C_M": 0.67}, 625),
    ],
)
def test_only_the_nds_factors_that_apply_are_shown(size, service, check, factors, psi):
    result = alone({**BEAM, "material": FIR, "size": size}, "aci347", service=service)
    steps = steps_of(result, f"M/{check}")
    assert {key: value for key, value in steps.items() if key.startswith("C_")} == factors
    assert figure_of(result, f"M/{check}:allowed") == approx(psi * math.prod(factors.values()))
    assert says(result, f"cites ...{FIR}: {check}")


def column_stress(crushing, emin, slenderness):
    r = 0.822 * emin / slenderness**2 / crushing
    return crushing * ((1 + r) / 1.6 - math.sqrt(((1 + r) / 1.6) ** 2 - r / 0.8))


@pytest.mark.parametrize(
    ("more", "service", "crushing", "emin"),
    [
        ({}, "dry", 1350 * 1.25 * 1.1, 580_000),
        ({}, "wet", 1350 * 1.25 * 1.1 * 0.8, 580_000 * 0.9),
        ({"reduction": "20%"}, "dry", 1350 * 1.25 * 1.1 * 0.8, 580_000),
        ({"allowable": {"E": "1,000,000 psi"}}, "dry", 1350 * 1.25 * 1.1, 365_000),
    ],
)
def test_a_post_by_the_nds(more, service, crushing, emin):
    post = {**POST, "material": FIR, "size": "4x6", **more}
    check = check_of(alone(post, "aci347", service=service), "M/compression")
    assert check.capacity == approx(column_stress(crushing, emin, 60 / 3.5))
    assert check.nds_ratio is None


def test_a_post_by_the_manual_shows_its_nds_ratio():
    check = check_of(alone({**POST, "material": FIR, "size": "4x6"}), "M/compression")
    assert check.nds_ratio == approx(1000 / 19.25 / column_stress(1856.25, 580_000, 60 / 3.5))


@pytest.mark.parametrize(
    ("more", "factor"),
    [
        ({"material": "A572 Grade 50", "evidence": "Mill certificate"}, 1),
        ({"material": "A53 Grade B"}, 35 / 36),
        ({"material": "A36", "reduction": "10%"}, 0.9),
    ],
)
def test_only_a_lower_grade_changes_a_steel_post(more, factor):
    allowed = figure_of(alone({**POST, "size": "HP10x42", **more}), "M/compression:allowed")
    assert allowed == approx(factor * (16_980 - 0.53 * (60 / 2.41) ** 2))


@pytest.mark.parametrize(
    ("size", "told"),
    [("2x10", False), ("4x10", False), ("2x12", True), ("5x5", True), ("1x6", True)],
)
def test_table_3_covers_lumber_2_to_4_in_thick_and_10_in_wide(size, told):
    beam = {**BEAM, "material": FIR, "size": size}
    assert says(alone(beam), "warns M/size_outside_table") == told
    assert not says(alone(beam, "aci347", service="wet"), "warns ...Table 3")


PLYFORM = {"type": "sheathing", "material": "Plyform Class I", "size": "3/4", "span": "12 in"}
PLYFORM |= {"pressure": "400 psf"}


@pytest.mark.parametrize(
    ("spans", "divisors"), [(1, (96, 16, 921.6)), (2, (96, 19.2, 2220)), (4, (120, 20, 1743))]
)
@pytest.mark.parametrize(
    ("grain", "section", "constant"),
    [
        ("strong", (0.455, 7.187, 0.199), 120),
        ("weak", (0.306, 4.063, 0.092), 60),
        (None, (0.306, 4.063, 0.092), 120),
    ],
)
def test_plyform_by_the_apa_method(spans, divisors, grain, section, constant):
    result = alone({**PLYFORM, "spans": spans, "grain": grain}, "aci347")
    bending, shear, stiffness = (a * b for a, b in zip(divisors, section, strict=True))
    sag = 10.75**4 / (stiffness * 1.65e6) + constant * (0.75 * 10.5) ** 2 / (
        1270 * 1.5e6 * section[2]
    )
    found = [figure_of(result, f"M/{name}") for name in ("bending", "shear", "deflection")]
    assert found == approx([400 * 144 / bending, 400 * 10.5 / shear, 400 * sag])
    steps = steps_of(result, "M/allowable_pressure")
    limits = [1930 * bending / 144, 72 * shear / 10.5, 12 / 360 / sag]
    assert [steps[key] for key in ("q_b", "q_v", "q_d", "q_a")] == approx([*limits, min(limits)])


def test_used_plywood_loses_strength_but_not_stiffness():
    new, used = (alone({**PLYFORM, "reduction": each}) for each in (None, "25%"))
    allowed = [figure_of(used, f"M/{name}:allowed") for name in ("bending", "shear")]
    assert allowed == approx([0.75 * 1930, 0.75 * 72])
    assert figure_of(used, "M/deflection") == figure_of(new, "M/deflection")


@pytest.mark.parametrize(
    ("psf", "told"), [(1724, False), (1726, True), (2299, True), (2301, False)]
)
def test_a_shortfall_that_the_apa_tables_allow_says_so(psf, told):
    # On 6 in, rolling shear allows 72 x 7.187 / 0.3 = 1,725 psf as a beam. By APA it allows
    # 20 x 72 x 7.187 / 4.5 = 2,300 psf.
    result = alone({**PLYFORM, "grain": "strong", "span": "6 in", "pressure": f"{psf} psf"})
    assert says(result, "check M/shear ...that the APA method") == told
    assert not says(result, "check M/bending pass...APA")


@pytest.mark.parametrize(
    ("grain", "span", "spans"),
    [("strong", 32, 3), ("strong", 33, 2), ("weak", 16, 3), (None, 17, 2), ("weak", 25, 1)],
)
def test_a_sheet_covers_96_in_the_strong_way_and_48_in_the_weak(grain, span, spans):
    assert says(alone({**PLYFORM, "grain": grain, "span": f"{span} in"}), f"runs over {spans} span")

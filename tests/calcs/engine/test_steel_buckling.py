"""Buckling of steel flanges, walls and webs, against published and hand-worked values."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import check_of, figure_of, warned
from tests.calcs.engine.test_steel import BEAM, GRADE_50, close, worked

TUBE_50 = {"material": "A500 Grade C", "evidence": "Mill test"}
POST = {"type": "post", "material": "A36", "length": "10 ft", "load": "10 kips"}


@pytest.mark.parametrize(
    ("changes", "modulus", "kip_feet"),
    [
        # AISC Design Examples F.3, F.7 and F.8.
        (GRADE_50 | {"size": "W21x48"}, 93.0, 265),
        (TUBE_50 | {"size": "HSS10x6x3/16"}, 14.9, 39.7),
        (TUBE_50 | {"size": "HSS8x8x3/16"}, 13.6, 30.8),
        # be = 6.93; 0.791 in2 lost at 5.913 moves the axis 0.636; Ie = 158.3; Se = 23.86.
        (TUBE_50 | {"size": "HSS12x12x3/16"}, 31.5, 59.5),
        (TUBE_50 | {"size": "(2) HSS12x12x3/16"}, 63.0, 119.0),
    ],
)
def test_published_moments_of_thin_sections(changes, modulus, kip_feet):
    allowed = figure_of(worked(BEAM | changes), "M/bending:allowed")
    assert allowed * modulus / 12_000 == approx(kip_feet, rel=2e-3)


@pytest.mark.parametrize(
    ("changes", "psi"),
    [
        # At 36 ksi sqrt(E / Fy) = 28.38, and at 50 ksi 24.08. Each stress is over 1.67.
        # A compact shape keeps the set's stress.
        (GRADE_50, 25_000 * 50 / 36),
        # b / t = 16.67; Z / S = 74 / 66.7: 39,940 - 14,740 (16.67 - 10.785) / 17.597 = 35,014.
        ({"size": "HP12x53", "remaining": {"flange": "0.36 in", "web": "0.36 in"}}, 20_966),
        # b / t = 30; kc = 0.76: 0.9 x 29,000,000 x 0.76 / 900 = 22,040.
        ({"size": "HP12x53", "remaining": {"flange": "0.2 in"}}, 13_198),
        # b / t = 35.05; kc = 4 / sqrt(54.63) = 0.5412: 11,498.
        ({"remaining": {"flange": "0.1 in"}, "unbraced_length": "6 in"}, 6_885),
        # A channel's whole flange stands out, 2.6 / 0.08 = 32.5; kc = 4 / sqrt(33.33): 17,120.
        (
            {"size": "C10x15.3", "remaining": {"flange": "0.08 in"}, "unbraced_length": "6 in"},
            10_251,
        ),
        # The web, h / t = 82.84: 67,140 - 17,140 (82.84 - 58.28) / 78.99 = 61,811. That is
        # over the set's stress, so here it limits a stated one.
        (TUBE_50 | {"size": "HSS20x4x1/4", "allowable": {"bending": "45 ksi"}}, 37_013),
        # D / t = 85.84, at 46 ksi: 0.021 x 29,000,000 / 85.84 + 46,000 = 53,095.
        (TUBE_50 | {"size": "HSS20.000x0.250"}, 31_793),
        # D / t = 266.7, over 0.31 E / Fy = 249.7: 0.33 x 29,000,000 / 266.7 = 35,888.
        ({"size": "HSS20.000x0.250", "remaining": {"web": "0.075 in"}}, 21_490),
        # b / t = 24: 36,000 (2.43 - 1.72 x 24 / 28.38) = 35,121. At 30: 0.71 E / 900 = 22,878.
        ({"size": "L6x6x5/16", "remaining": {"web": "0.25 in"}}, 21_030),
        ({"size": "L6x6x5/16", "remaining": {"web": "0.2 in"}}, 13_699),
        (TUBE_50 | {"size": "HSS12x12x3/16", "reduction": "10%"}, 0.9 * 22_680),
        # b / t = 13.79 is 0.3108 of the way. Strong: 55,472 - 20,472 x 0.3108 = 49,109; weak:
        # 76,303 - 41,303 x 0.3108 = 63,465. At 10%, 0.2402 of the stress is about the weak axis.
        (GRADE_50 | {"size": "HP12x53", "cross_slope": "10%"}, 31_096),
    ],
)
def test_thin_plates_limit_bending(changes, psi):
    assert figure_of(worked(BEAM | changes), "M/bending:allowed") == close(psi)


def test_a_sound_a36_shape_keeps_the_sets_stress_with_an_exception_beyond_aiscs():
    # b / t = 13.79: (39,940 - 14,740 x 0.1709) / 1.67 = 22,408 psi, or 27,678 plf on 6 ft.
    beam = BEAM | {"size": "HP12x53", "span": "6 ft", "bearing_length": "12 in"}
    beam |= {"allowable": {"shear": "20 ksi"}}
    for plf, objects in ((27_600, False), (27_750, True)):
        result = worked(beam | {"loads": [{"uniform": f"{plf} plf"}]})
        bending = check_of(result, "M/bending")
        assert (bending.capacity, bending.status) == (25_000, "pass")
        assert figure_of(result, "M/local_buckling_stress") == close(22_408)
        assert ("M/aisc_exceeded" in warned(result)) is objects


@pytest.mark.parametrize(
    ("member", "key", "inside", "outside"),
    [
        (BEAM, "M/bending", "0.203 in", "0.2 in"),  # 21.58 / (3.76 x 28.38) = 0.2022
        (BEAM | {"size": "HSS20x4x1/4"}, "M/bending", "0.12 in", "0.119 in"),  # 19.3 / 161.8
        (BEAM | {"size": "HSS20.000x0.250"}, "M/bending", "0.056 in", "0.055 in"),  # 20 / 362.5
        (POST | {"size": "HSS20.000x0.250"}, "M/compression", "0.056 in", "0.055 in"),
    ],
)
def test_a_plate_too_thin_for_the_formulas_is_incomplete(member, key, inside, outside):
    results = (worked(member | {"remaining": {"web": left}}) for left in (inside, outside))
    assert [check_of(result, key).status for result in results] == ["pass", "incomplete"]


@pytest.mark.parametrize(
    ("changes", "psi"),
    [
        ({}, 15_000),
        # h / tw = 86.32; Cv1 = 1.1 sqrt(5.34 x 805.6) / 86.32 = 0.8358; 0.6 Fy Cv / 1.67.
        ({"remaining": {"web": "0.25 in"}}, 10_810),
        # h / t = 82.84, under 1.37 sqrt(5 x 805.6) = 86.95: Cv2 = 69.81 / 82.84 = 0.8428.
        ({"size": "HSS20x4x1/4"}, 10_900),
        # At 50 ksi it is over 73.78: Cv2 = 1.51 x 5 x 580 / 82.84^2 = 0.6382.
        (TUBE_50 | {"size": "HSS20x4x1/4"}, 11_464),
        # b / t = 40: Cv2 = 1.1 sqrt(1.2 x 805.6) / 40 = 0.8550.
        ({"size": "L6x6x5/16", "remaining": {"web": "0.15 in"}}, 11_059),
        # D / t = 200: 0.78 x 29,000,000 / 200^1.5 = 7,997.
        ({"size": "HSS20.000x0.250", "remaining": {"web": "0.1 in"}}, 4_789),
    ],
)
def test_a_thin_web_limits_shear(changes, psi):
    assert figure_of(worked(BEAM | changes), "M/shear:allowed") == close(psi)


@pytest.mark.parametrize(
    ("changes", "psi"),
    [
        ({"size": "HP12x53"}, 16_980 - 0.53 * (120 / 2.86) ** 2),
        # L/r = 24.90; Fcr = 34,844; b / t = 65.97; Fel = 24,876; be = 8.059 of 11.478;
        # Ae / A = 1 - 4 x 3.419 x 0.174 / 8.15 = 0.7080.
        ({"size": "HSS12x12x3/16"}, 14_773),
        ({"size": "(2) HSS12x12x3/16"}, 14_773),
        # L/r = 89.55; Fcr = 23,603; h / tw = 54.63; Fel = 37,017; he = 20.93 of 21.58: 13,910,
        # which is over the set's curve, so here a stated stress is what it limits.
        ({"size": "W24x55", "allowable": {"compression": "20 ksi"}}, 13_910),
        # L/r = 40.34; Fcr = 33,045; b / t = 19.17; Fel = 35,479; be = 4.800 of 6: Ae / A = 0.7953.
        ({"size": "L6x6x5/16", "length": "4 ft"}, 15_737),
        # L/r = 17.17; Fcr = 35,446; D / t = 320: Ae / A = 0.038 x 805.6 / 320 + 2/3 = 0.7623.
        ({"size": "HSS20.000x0.250", "remaining": {"web": "0.0625 in"}}, 16_180),
    ],
)
def test_slender_plates_limit_a_post(changes, psi):
    assert figure_of(worked(POST | changes), "M/compression:allowed") == close(psi)


@pytest.mark.parametrize(("plf", "status"), [(6300, "pass"), (6400, "incomplete")])
def test_an_overhang_buckles_over_twice_its_length(plf, status):
    # Over 16 ft the flange allows 12,000,000 x 7.01 x 0.505 / (192 x 23.6) = 9,375 psi, or
    # 89,064 lb-ft. Load on the last 2 ft of the 8 ft overhang gives 14 w, so w is 6,362 plf.
    loads = [{"uniform": f"{plf} plf", "from": "18 ft", "to": "20 ft"}]
    beam = {"unbraced_length": None, "overhangs": ["0 ft", "8 ft"], "held_down": True}
    assert check_of(worked(BEAM | beam | {"loads": loads}), "M/bending").status == status

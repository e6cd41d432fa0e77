"""The parts of the search for a fix, each on its own."""

from itertools import islice

import pytest

from calcs.engine.advice.sizes import larger_sizes
from calcs.engine.advice.soundness import Judge
from calcs.engine.advice.spacings import closer_spacings, closest_spacing, respaced
from calcs.engine.advice.trials import Trials
from calcs.engine.advice.widest import Tried, widest_passing
from calcs.engine.criteria import BUILT_IN
from calcs.engine.parsing import parse_design
from calcs.engine.result import Caution, Check, InputError, Result, Value
from tests.calcs.engine.figures import example

BENT, WALL = "braced-bent", "abutment-wall"


def design(name, changes=None):
    return parse_design(example(name, changes))


def separate(material, size, sort="beam", **keys):
    member = {"name": "M", "type": sort, "material": material, "size": size, **keys}
    return parse_design({"kind": "members", "members": [member]})


def sizes(material, size, sort="beam", **need):
    return larger_sizes(separate(material, size, sort).members[0], need)


def test_sheathing_is_tried_in_each_greater_thickness():
    assert list(sizes("Plyform Class I", "3/4", "sheathing")) == ["7/8 in", "1 in", "1-1/8 in"]


# Dressed   2x6   3x4   2x8   4x4   3x6  2x10  2x12   3x8   4x6
# A         8.25  8.75  10.9  12.3  13.8  13.9  16.9  18.1  19.3
# S         7.56  5.10  13.14 7.15  12.6  21.4  31.6  21.9  17.6
# I         20.8  8.93  47.6  12.5  34.7  98.9  178   79.4  48.5
@pytest.mark.parametrize(
    ("size", "sort", "need", "first"),
    [
        ("2x6", "beam", {"shear": 2}, "3x4, 2x8, 4x4"),
        ("2x6", "post", {"bending": 2}, "3x4, 2x8, 4x4"),
        # S of at least three quarters of what is needed: 13.10, and then 13.16.
        ("2x6", "beam", {"bending": 2.31}, "2x8, 2x10, 2x12"),
        ("2x6", "beam", {"bending": 2.32}, "2x10, 2x12, 3x8"),
        # I of at least nine tenths: 47.5, and then 47.7.
        ("2x6", "beam", {"deflection": 2.54}, "2x8, 2x10, 2x12"),
        ("2x6", "beam", {"deflection": 2.55}, "2x10, 2x12, 3x8"),
        # A lighter size is tried only where depth is what a beam needs.
        ("4x4", "beam", {"bending": 1.1}, "2x6, 2x8, 3x6"),
        ("4x4", "beam", {"deflection": 1.1}, "2x6, 2x8, 3x6"),
        ("4x4", "beam", {"shear": 1.1}, "3x6, 2x10, 2x12"),
        ("4x4", "post", {"bending": 1.1}, "3x6, 2x10, 2x12"),
        ("(2) 2x6", "beam", {"bending": 1.3}, "(2) 2x8, (2) 3x6, (2) 2x10"),
        ("2x6 full sawn", "post", {}, "2x8 full sawn, 4x4 full sawn, 3x6 full sawn"),
    ],
)
def test_lumber_is_tried_lightest_first_passing_over_the_plainly_weak(size, sort, need, first):
    assert ", ".join(islice(sizes("DF#2", size, sort, **need), 3)) == first


@pytest.mark.parametrize(
    ("size", "families"),
    [("W8x10", {"W"}), ("HP10x42", {"HP", "W"}), ("S6x12.5", {"S", "W"}), ("C6x8.2", {"C"})],
)
def test_steel_stays_in_its_family_or_becomes_a_wide_flange(size, families):
    assert {each.rstrip("0123456789.x") for each in sizes("A36", size, "post")} == families


def test_a_steel_beam_is_tried_by_its_strong_axis():
    # W8x10: S 7.81, I 30.8. W10x12: 10.9, 53.8. W12x14: 14.9, 88.6.
    assert next(sizes("A36", "W8x10", bending=1.8)) == "W10x12"
    assert next(sizes("A36", "W8x10", bending=1.9)) == "W12x14"
    assert next(sizes("A36", "W8x10", deflection=2)) == "W12x14"


PAD = {"name": "Low", "type": "pad", "length": "3 ft", "width": "3 ft", "spacing": "8 ft"}
SILL = {"name": "Sill", "type": "beam", "material": "DF#2", "size": "6x6", "spacing": "8 ft"}
POST = {**SILL, "name": "Top", "type": "post"}


@pytest.mark.parametrize(
    ("changes", "lever", "moved"),
    [
        ({}, 1, "1.spacing"),
        ({"members.0.span": "12 in"}, 1, "1.spacing 0.span"),
        ({"members.0.span": "11 in"}, 1, "1.spacing"),
        ({"members.1.span": "7 ft"}, 2, "2.spacing 1.span"),
        ({"members.1.span": ["7 ft"], "members.1.spans": None}, 2, "2.spacing"),
        ({"members.3.spacing": "7 ft"}, 2, "2.spacing"),
        ({"members.4.spacing": "8 ft"}, 3, "3.spacing 4.spacing"),
        ({"members.4.spacing": "9 ft"}, 3, "3.spacing"),
        ({"members": [POST, SILL, PAD]}, 0, "0.spacing"),
        ({"members": [POST, {**SILL, "span": "8 ft"}]}, 0, "0.spacing"),
    ],
)
def test_a_spacing_takes_with_it_only_what_repeats_it(changes, lever, moved):
    expected = {f"members.{path}": "10.1235 in" for path in moved.split()}
    assert respaced(design(BENT, changes), lever, 10.123456) == expected


def test_the_closest_spacing_is_6_in_for_forms_and_joists_and_otherwise_12():
    assert [closest_spacing(design(BENT), lever) for lever in (1, 2, 3, 4)] == [6, 12, 12, 12]
    assert [closest_spacing(design(WALL), lever) for lever in (1, 2, 3)] == [6, 6, 6]
    assert closest_spacing(separate("DF#2", "2x6"), 0) == 12
    assert closest_spacing(separate("DF#2", "4x4", "post"), 0) == 12
    assert closest_spacing(separate("Plyform Class I", "3/4", "sheathing"), 0) == 6


PLACED = [{"point": "1 lb", "at": "1 ft"}]


@pytest.mark.parametrize(
    ("name", "changes", "lever", "spacing", "peaks"),
    [
        # Caps on posts at 8 ft take most from 1.41, 2.45 and 2.98 joists to a span.
        (BENT, {}, 1, 70, [96 / 1.41, 96 / 2.45, 96 / 2.98, 6]),
        (BENT, {}, 1, 35, [96 / 2.98, 6]),
        (BENT, {"members.2.span": "9 ft; 5 ft; 8 ft"}, 1, 22, [60 / 2.98, 6]),
        (BENT, {}, 2, 70, [12]),
        # Studs at 12 in become point loads on a span of under 36 in.
        (WALL, {}, 3, 40, [2.98 * 12, 6]),
        # One piece over two spans: (60 - 4 - 6) / 2, and (24 + 2 (5.5 + 7.25 + 4)) / 2.
        (WALL, {"members.2.length": "5 ft", "members.2.overhangs": "4 in; 6 in"}, 3, 30, [25, 6]),
        (WALL, {"pour.plan_size": "2 ft"}, 3, 30, [28.75, 6]),
        (WALL, {"members.2.length": "5 ft"}, 3, 30, [6]),
        (WALL, {"members.2.length": "11 in"}, 3, 30, [6]),
        (WALL, {}, 3, 6, None),
        (WALL, {"members.1.offset": "0 in"}, 3, 30, None),
        (WALL, {"members.2.loads": PLACED}, 3, 30, None),
        (WALL, {"members.2.loads": PLACED}, 2, 30, None),
        (WALL, {"members.2.loads": PLACED}, 1, 10, [6]),
        (WALL, {"members.1.loads": PLACED}, 1, 10, None),
        (WALL, {"members.2.loads": {"uniform": "1 plf", "from": "1 ft"}}, 3, 30, None),
        (WALL, {"members.2.loads": {"uniform": "1 plf", "to": "1 ft"}}, 3, 30, None),
        (WALL, {"members.2.loads": {"uniform": "1 plf"}}, 3, 30, [6]),
        (BENT, {"members.1.loads": PLACED}, 4, 30, None),
        ("longest-spans", {}, 0, 100, [12]),
        ("longest-spans", {"members.1.length": "10 ft"}, 1, 100, [60, 12]),
        ("longest-spans", {"members.0.spacing": "9 in", "members.0.loads": PLACED}, 1, 99, [12]),
        ("longest-spans", {"members.1.loads": PLACED}, 1, 100, None),
        ("longest-spans", {"members.1.loads": PLACED}, 0, 100, [12]),
    ],
)
def test_the_closer_spacings_at_which_a_ratio_can_peak(name, changes, lever, spacing, peaks):
    found = closer_spacings(design(name, changes), lever, spacing)
    assert found == (peaks and pytest.approx(peaks))


def widest(ratio_at, start, **options):
    def attempt(spacing):
        assert 1 <= spacing <= start
        return Tried(spacing, ratio_at(spacing), ratio_at(spacing) <= 1)

    return widest_passing(attempt(start), attempt, **options)


@pytest.mark.parametrize("power", [0.3, 1, 2, 4])
@pytest.mark.parametrize("limit", [2.5, 13.37, 47.1, 59.9])
def test_the_widest_spacing_is_found_within_a_fiftieth_of_an_inch(limit, power):
    found = widest(lambda spacing: (spacing / limit) ** power, 60)
    assert limit - 0.02 <= found <= limit + 1e-9


@pytest.mark.parametrize("limit", [7.77, 21.3, 33.01, 58.4])
def test_a_ratio_that_jumps_is_closed_in_on_to_the_precision_asked_for(limit):
    def jumps(spacing):
        return 0.1 if spacing <= limit else 1.3

    assert limit - 0.02 <= widest(jumps, 60) <= limit
    assert limit - 1e-4 <= widest(jumps, 60, precision=1e-4) <= limit


def test_no_spacing_is_found_under_an_inch():
    assert widest(lambda spacing: spacing / 0.9, 60) is None
    assert widest(lambda spacing: spacing, 2) == 1


def test_the_search_does_not_step_over_a_range_that_passes():
    # It steps by a twelfth where the ratio says little, and by no more than half.
    assert widest(lambda spacing: 1 if 54.9 < spacing < 55.1 else 1.01, 60) == pytest.approx(
        55.09, abs=0.011
    )
    assert widest(lambda spacing: 1 if 29.9 < spacing < 30.1 else 9, 60) == pytest.approx(
        30.09, abs=0.011
    )


def result(*findings):
    """Each is a warning's key, or a check's and its status."""
    checks, warnings = [], []
    for key, *status in map(str.split, findings):
        member, name = key.split("/")
        if status:
            checks.append(Check(member, name, "", None, None, "", None, status[0]))
        else:
            warnings.append(Caution(member, name, ""))
    return Result("fail", checks=tuple(checks), warnings=tuple(warnings))


def judge(before):
    return Judge(separate("DF#2", "2x6").members[0], 0, before, None)


@pytest.mark.parametrize(
    ("before", "after", "passes", "sound"),
    [
        (["M/a fail"], ["M/a pass", "N/a pass", "M/uplift"], True, True),
        (["M/a fail"], ["M/a marginal"], False, False),
        (["M/a fail"], ["M/a fail"], False, False),
        (["M/a fail"], ["M/a incomplete"], False, False),
        (["M/a fail"], ["N/a pass"], False, False),
        (["M/a fail", "M/b incomplete"], ["M/a pass", "M/b incomplete"], True, True),
        (["M/a fail"], ["M/a pass", "M/overridden"], False, False),
        (["M/a fail"], ["M/a pass", "N/overridden"], True, False),
        (["M/a fail", "M/overridden"], ["M/a pass", "M/overridden"], True, True),
        (["M/a fail", "N/a marginal"], ["M/a pass", "N/a marginal"], True, True),
        (["M/a fail", "N/a marginal"], ["M/a pass", "N/a fail"], True, False),
        (["M/a fail", "N/a fail"], ["M/a pass", "N/a marginal"], True, True),
        (["M/a fail", "N/a pass"], ["M/a pass", "N/a marginal"], True, False),
        (["M/a fail", "M/b pass"], ["M/a pass", "M/b incomplete"], False, False),
        (
            ["M/cumulative_deflection pass", "M/cumulative_deflection"],
            ["M/cumulative_deflection incomplete"],
            True,
            True,
        ),
    ],
)
def test_a_change_is_sound_if_the_member_passes_and_nothing_is_worse(before, after, passes, sound):
    judging, trial = judge(result(*before)), result(*after)
    assert (judging.passes(trial), judging.is_sound(trial)) == (passes, sound)


def test_nearness_counts_the_ratios_that_would_raise_a_new_exception():
    checks = (
        Check("M", "bending", "", 5, 10, "", 0.5, "pass", nds_ratio=0.7),
        Check("M", "shear", "", 40, 200, "", 0.2, "pass"),
        Check("N", "shear", "", 900, 100, "", 9, "fail"),
    )
    values = (Value("M", "point_load_shear", "", 180, ""), Value("M", "max_shear", "", 999, ""))
    trial = Result("fail", checks=checks, values=values)
    had = ("M/short_span_shear", "M/nds_exceeded")
    assert [judge(result(*had[:n])).nearness(trial) for n in range(3)] == [0.9, 0.7, 0.5]


def test_a_trial_checks_only_what_it_is_asked_to():
    trials = Trials(example("columns"), BUILT_IN["mndot"], ())
    assert [each.name for each in trials.run({}, only=1).members] == ["Steel column"]
    assert trials.run({}, criteria=BUILT_IN["aci347"]).criteria == "aci347"
    assert not any(check.steps for check in trials.run({}).checks)
    error = InputError("members.0.name", "Name is required.")
    assert trials.run({"members.0.name": None}) == Result("invalid", errors=(error,))
    bay = Trials(example("bar-joists"), BUILT_IN["mndot"], ())
    assert len(bay.run({}, only=1).members) == 3

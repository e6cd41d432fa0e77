"""Stringer lines, brackets and needle beams, against hand calculations."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calcs.engine.figures import check_of, example, figure_of
from tests.calcs.engine.lookups import opening_of, run, says, steps_of, summary_of

FOUR_BY_FOUR = 40 * 3.5**2 / 144  # plf
TWO_BY_SIX = 40 * 1.5 * 5.5 / 144


def overhang(places=None, changes=None):
    """36 in of slab, from 10.5 in thick to 8.5, and a 12 in walkway. Brackets are 4 ft apart."""
    lines = places and [{"at": f"{at} in"} for at in places]
    plain = {"screed": None, "girders": None, "members.1.lines": lines}
    return run("overhang-with-screed", plain | (changes or {}))


def concrete(start, end):
    return 150 * (end - start) * (10.5 - 2 * (start + end) / 2 / 36) / 144


def reactions(result, tags="ABCDE"):
    return [opening_of(result, "Brackets")[f"P_{tag}"] for tag in tags]


@pytest.mark.parametrize(
    ("criteria", "surcharge", "live", "edge"), [("mndot", 1, 50, 0), ("caltrans", 16 / 15, 20, 75)]
)
def test_each_line_takes_the_strip_halfway_to_its_neighbors(criteria, surcharge, live, edge):
    result = overhang([2, 46, 10, 34, 24], {"criteria": criteria, "members.1.spacing": "11 in"})
    # From the outer end in: the slab on each line, and its width, never under the 11 in spacing.
    strips = [((36, 36), 11), ((29, 36), 11), ((17, 29), 12), ((6, 17), 11), ((0, 6), 11)]
    plf = [
        surcharge * concrete(*slab) + (live + 2.2) * width / 12 + FOUR_BY_FOUR
        for slab, width in strips
    ]
    plf[1] += 15 + edge  # the line at 34 in is the one at the slab's edge
    assert reactions(result) == approx([1.1 * 4 * each for each in plf])
    assert summary_of(result, "Sheathing").geometry["span"] == 14


@pytest.mark.parametrize(("at", "added"), [(33, [0, 44]), (32.9, [44, 0])])
def test_edge_forms_go_on_the_innermost_line_within_3_in_of_the_edge(at, added):
    light, heavy = (
        reactions(overhang([0, 12, 24, at, 45], {"slab.edge_forms": f"{plf} plf"}), "AB")
        for plf in (0, 10)
    )
    assert [b - a for a, b in zip(light, heavy, strict=True)] == approx(added)


def test_the_outer_line_takes_all_that_lies_past_it():
    result = overhang([0, 6, 18, 33], {"slab.walkway": "3 in", "members.1.spacing": "12 in"})
    plf = concrete(25.5, 36) + 52.2 * (39 - 25.5) / 12 + FOUR_BY_FOUR + 15
    assert reactions(result, "A") == approx([4.4 * plf])


def test_loads_added_to_the_stringers_reach_the_bracket_from_every_line():
    # A load over a bracket goes straight into it, and concrete counts 160/150.
    loads = [{"uniform": "10 plf"}, {"point": "150 lb", "at": "4 ft", "case": "concrete"}]
    plain, loaded = (
        reactions(overhang(None, {"criteria": "caltrans", "members.1.loads": each}))
        for each in (None, loads)
    )
    assert loaded == approx([each + 44 + 160 for each in plain])


@pytest.mark.parametrize(
    ("phrase", "changes", "quiet", "told"),
    [
        ("Nothing holds the sheathing", {}, [14, 28, 42, 48], [14.1, 28, 42, 48]),
        ("Nothing holds", {}, [12, 22, 32, 42, 48], [12.1, 22, 32, 42, 48]),
        ("Stringers/edge incomplete", {}, [0, 14, 28, 42], [0, 14, 28, 41.9]),
        ("Stringers/edge incomplete", {"slab.walkway": None}, [0, 11, 22, 33], [0, 11, 22, 32.9]),
    ],
)
def test_the_lines_must_reach_the_beam_and_the_edge(phrase, changes, quiet, told):
    changes = {"members.1.spacing": None, **changes}
    assert [says(overhang(each, changes), phrase) for each in (quiet, told)] == [False, True]


@pytest.mark.parametrize(
    ("phrase", "key", "quiet", "told"),
    [
        # Five lines at 12 in cover 60 in.
        ("the lines do not cover the slab", "slab.width", "60 in", "60.1 in"),
        ("Stringers/edge incomplete", "slab.walkway", "20 in", "20.1 in"),
        # The slab weighs 395.4 plf, of which 95% is 375.7. The other lines have 299.8.
        ("but the slab weighs 395 plf", "members.1.lines.3.concrete", "76 plf", "75.5 plf"),
        ("overhang_exceeds_depth", "girders", {"web_depth": "3.33 ft"}, {"web_depth": "39.9 in"}),
        ("shallow_beam", "girders", {"web_depth": "24.1 in"}, {"web_depth": "24 in"}),
        ("check Brackets/deflection", "members.2.spacing", "47.9 in", "48 in"),
        ("gives Brackets/max_deflection", "members.2.spacing", "48 in", "47.9 in"),
    ],
)
def test_an_overhang_is_remarked_on_only_past_each_limit(phrase, key, quiet, told):
    assert [says(run("overhang", {key: each}), phrase) for each in (quiet, told)] == [False, True]


@pytest.mark.parametrize(("factor", "told"), [(1.982, False), (1.978, True)])
def test_a_rod_must_lift_99_percent_of_the_load(factor, told):
    lines = {f"members.1.lines.{n}.rod_factor": factor for n in range(5)}
    result = run("overhang", {**lines, "members.2.rod_angle": "60 deg"})
    assert says(result, "warns Brackets/inconsistent: The rod's factors and angle lift") == told
    assert figure_of(result, "Brackets/hanger_load") == approx(sum(reactions(result)) * factor / 2)


@pytest.mark.parametrize(("walkway", "lines"), [("12 in", 5), ("12.1 in", 6), (None, 4)])
def test_even_lines_run_from_the_beam_to_the_walkways_edge(walkway, lines):
    assert says(overhang(None, {"slab.walkway": walkway}), f"Stringers: {lines} lines stand")


@pytest.mark.parametrize(("width", "spans"), [(12, "1 span."), (24, "2 spans"), (36, "3 spans")])
def test_sheathing_has_one_span_fewer_than_there_are_lines(width, spans):
    for places in (None, range(0, width + 1, 12)):
        result = overhang(places, {"slab.width": f"{width} in", "slab.walkway": None})
        assert says(result, f"each sheet runs over {spans}")


@pytest.mark.parametrize(("edge", "inches"), [("8 in", 10.5), ("12 in", 12)])
def test_sheathing_carries_the_thickest_concrete(edge, inches):
    assert opening_of(overhang(None, {"slab.edge_thickness": edge}))["q_C"] == approx(12.5 * inches)


@pytest.mark.parametrize("stated", [None, 0.1, 0.4])
def test_a_bracket_deflects_by_the_greater_of_the_makers_curve_and_figure(stated):
    result = run("overhang-with-screed", {"members.2.deflection": stated and f"{stated} in"})
    load = concrete(0, 36) * 4 + 700 * 11 / 8 + 1.25 * 5 * 4
    sag = max(0.14 + 0.16 * (load - 1500) / 1500, stated or 0)
    assert figure_of(result, "Brackets/deflection_load") == approx(load, rel=1e-4)
    check = check_of(result, "Brackets/deflection")
    assert (check.demand, check.capacity) == approx((sag, 48 / 100), rel=1e-4)
    above = sum(figure_of(result, f"{name}/deflection") for name in ("Sheathing", "Stringers"))
    assert figure_of(result, "camber") == approx(above + sag + 2 / 16, rel=1e-4)


def test_the_fascia_beam_is_turned_by_each_line_the_rail_and_the_machine():
    result = run("overhang-with-screed")
    strips = {12: concrete(6, 18), 24: concrete(18, 30), 36: concrete(30, 36) + 15, 48: 0}
    torque = sum((plf + 52.2 + FOUR_BY_FOUR) * at for at, plf in strips.items()) + 5 * 38
    steps = steps_of(result, "warping_estimate")
    assert (steps["m"], steps["T"], steps["L"]) == approx((torque / 12, 1400 * 38, 240))
    plates = [steps[symbol] for symbol in ("b_t", "t_t", "D", "t_w", "b_b", "t_b")]
    assert plates == [16, 1, 54, 0.5, 18, 1.25]
    assert figure_of(result, "warping_estimate_free") > figure_of(result, "warping_estimate")
    assert figure_of(result, "warping_given") == 0.35
    assert steps_of(run("overhang-with-screed", {"screed": None}), "warping_estimate")["T"] == 0


def test_an_overhang_needs_its_bracket_and_a_needle_beam_its_three_beams():
    members = example("overhang")["members"]
    bare = run("overhang", {"members": members[:2], "members.1.span": "5 ft"})
    assert says(bare, "check bracket incomplete: Add the overhang bracket")
    assert says(bare, "cumulative_deflection incomplete: The deflection of the bracket")
    assert not says(run("overhang", {"members": []}), "check bracket")
    members = example("needle-beam")["members"]
    assert says(run("needle-beam", {"members": members[:4]}), "check beams incomplete")
    assert not says(run("needle-beam", {"members": []}), "check beams")


def on_the_runner(changes):
    opening = opening_of(run("needle-beam", changes), "Joists")
    return [opening[f"P_{case}"] for case in "CDL"]


@pytest.mark.parametrize(
    ("changes", "strip", "live"),
    [
        ({}, 24, 50 * 2),
        ({"needle.runner_width": None}, 19, 50 * 19 / 12),
        ({"needle.runner_width": "50 in"}, 38, 50 * 38 / 12),
        # 38 in of slab on a 32 in joist puts 38² / (2 x 32) in of it on the outer end.
        ({"needle.runner_width": None, "members.1.span": "32 in"}, 22.5625, 50 * 22.5625 / 12),
        ({"criteria": "caltrans"}, 24, 20 * 2 + 75),
    ],
)
def test_the_outer_runner_takes_its_strip_of_slab_from_each_joist(changes, strip, live):
    slab = 150 * strip * (8 + 3 * strip / 2 / 38) / 144
    dead = 20.8 + TWO_BY_SIX * strip / 16 + 2.2 * strip / 12
    assert on_the_runner(changes) == approx([plf * 16 / 12 for plf in (slab, dead, live)])


def test_loads_added_to_a_joist_reach_the_runner():
    loads = [
        {"uniform": "12 plf"},
        {"point": "40 lb", "at": "19 in"},
        {"point": "100 lb", "at": "28.5 in", "case": "live"},
        {"uniform": "24 plf", "case": "concrete"},
    ]
    slab, dead, live = on_the_runner({})
    assert on_the_runner({"members.1.loads": loads}) == approx([slab + 38, dead + 39, live + 75])


@pytest.mark.parametrize(("root", "edge"), [(11, 8), (8, 11), (9, 9)])
def test_a_joist_carries_the_slab_as_it_tapers(root, edge):
    changes = {"slab.root_thickness": f"{root} in", "slab.edge_thickness": f"{edge} in"}
    diagram = summary_of(run("needle-beam", changes), "Joists").diagram
    inner, outer = ((12.5 * inches + 52.2) * 16 / 12 + TWO_BY_SIX for inches in (root, edge))
    ends = [(2 * inner + outer) / 6 * 38 / 12, (inner + 2 * outer) / 6 * 38 / 12]
    assert diagram.reactions == approx(ends, rel=1e-4)


def test_a_needle_beam_carries_the_runner_the_sill_and_the_walkway():
    result = run("needle-beam", {"members.4.loads": None, "members.4.overhangs": None})
    post = opening_of(result, "Posts")["P"] + 40 * 1.5 * 3.5 / 144 * 15 / 12
    runner, walkway = post + 2.3 * 5, 50 * 8 / 12 * 5 + 3 * 5
    diagram = summary_of(result, "Needle beams").diagram
    assert diagram.length == 102 + 63
    bolt = (runner * (102 + 35) + walkway * (102 + 63)) / 102
    assert figure_of(result, "Bolts/load") == approx(bolt)


def test_a_needle_beam_deflects_at_the_runner_under_concrete_alone():
    result = run("needle-beam")
    force = next(
        step.value
        for each in (*result.members, *result.checks)
        for step in each.steps
        if step.symbol == "F_C"
    )
    # P a² (L + a) / 3 E I, 35 in past the bolt.
    sag = force * 35**2 * (102 + 35) / (3 * 1.6e6 * 3 * 11.25**3 / 12)
    check = check_of(result, "Needle beams/deflection")
    assert (check.demand, check.capacity) == approx((sag, 60 / 100))
    assert figure_of(result, "Needle beams/max_deflection") == approx(sag)
    assert figure_of(result, "camber") == approx(sag + 5 / 16)
    assert says(result, f"binds Set the outer runner {sag + 5 / 16:.2f} in above grade")
    assert summary_of(result, "Needle beams").diagram.note == "Deflection is from concrete."
    names = ("Sheathing", "Joists", "Runner")
    above = sum(figure_of(result, f"{name}/max_deflection") for name in names)
    assert figure_of(result, "cumulative_deflection") == approx(above + sag + 5 / 16)

"""What must hold of every kind of design, tried on seeded ones that only just pass."""

import pytest

from calcs.engine.documents import with_changes
from calcs.engine.inputs.kinds import KINDS
from calcs.engine.quantities import parse_quantity
from tests.calcs.engine.figures import checked, figure_of
from tests.calcs.engine.random_designs import MAKERS, barely_clean, is_clean, value_at

SEEDS = range(3)
BENT_STRINGERS = ("pile_bent", "members.2.spacing")
each_design = pytest.mark.parametrize(
    ("maker", "seed"), [(maker, seed) for maker in MAKERS for seed in SEEDS]
)


def inches(document, path):
    return parse_quantity(value_at(document, path), "in")


def worse_blanks(maker, document):
    """Each blank that has a worse value, with that value."""
    found = {
        "wall_form": {"members.2.plate.gap": "1.5 in"},
        "column_form": {"members.2.spans": 1},
        "deck_bay": {"members.2.spans": 1, "members.3.rated_for": "both sides", "seated_joints": 3},
        "towers": {"members.3.rated_for": "frame", "seated_joints": 3},
        "pile_bent": {"members.2.spans": 1, "seated_joints": 3},
        "pier_cap": {"members.3.carries": 2, "slab.side_forms": "22 plf", "seated_joints": 2},
        "overhang": {"members.3.rated_for": "both sides", "seated_joints": 2}
        | {"slab.edge_forms": "25 plf", "screed.rail_weight": "10 plf"},
        "needle_beam": {"seated_joints": 5, "slab.edge_forms": "25 plf"}
        | {"needle.sill_weight": "5 plf"},
        "members": {"members.0.spans": "1 or 2"},
        "deck_twist": {"left.screed_load": "6000 lb"},
        "grid_deck": {"deck.spans": 1},
    }[maker]
    if maker == "pile_bent":
        found["members.3.spacing"] = value_at(document, "members.2.span")
    return {path: worst for path, worst in found.items() if value_at(document, path) is None}


def test_every_kind_is_tried():
    assert {barely_clean(maker, 0)[0].document["kind"] for maker in MAKERS} == set(KINDS)


@each_design
def test_no_blank_with_a_worse_value_buys_a_clean_pass(maker, seed):
    trial, load = barely_clean(maker, seed)
    document = trial.loaded(load)
    blanks = worse_blanks(maker, document)
    assert not checked(document).questions
    for changes in (*({path: worst} for path, worst in blanks.items()), blanks):
        assert is_clean(with_changes(document, changes)), changes


@each_design
def test_a_lighter_or_deeper_design_keeps_its_clean_pass(maker, seed):
    trial, load = barely_clean(maker, seed)
    least = trial.load[2]
    for share in (0.97, 0.6):
        assert is_clean(trial.loaded(max(share * load, least))), share
    # A deeper member weighs more, which what is below it must have room for.
    for path, size in trial.sizes.items():
        assert is_clean(with_changes(trial.loaded(max(0.9 * load, least)), {path: size})), path


@each_design
def test_a_closer_design_keeps_its_clean_pass(maker, seed):
    trial, load = barely_clean(maker, seed)
    for path in trial.spacings:
        # More joists or stringers weigh more. Closer supports need no such room.
        weighs_more = path == "members.1.spacing" or (maker, path) == BENT_STRINGERS
        document = trial.loaded(max(0.93 * load, trial.load[2]) if weighs_more else load)
        for share in (0.99, 0.93, 0.78):
            closer = f"{share * inches(document, path):.3f} in"
            assert is_clean(with_changes(document, {path: closer})), (path, closer)


def tributary_load(maker, document, result):
    """The check at the end of the load path, and the concrete's own load on what it holds."""

    def feet(path):
        return inches(document, path) / 12

    if maker in ("wall_form", "column_form"):
        pressure = figure_of(result, "pressure")
        if maker == "wall_form":
            return "Ties/load", pressure * feet("members.2.spacing") * feet("members.3.spacing")
        return "Bolts/load", pressure * feet("members.2.spacing") * feet("pour.plan_size") / 2
    if maker in ("overhang", "needle_beam"):
        slab = 150 * feet("slab.width") * (feet("slab.root_thickness") + 8 / 12) / 2
        if maker == "overhang":
            return "Hangers/load", slab * feet("members.2.spacing")
        return "Posts/compression", slab / 3 * feet("members.4.spacing") / (1.5 * 3.5)
    slab = 150 * feet("slab.thickness")
    if maker == "pier_cap":
        beams = value_at(document, "members.3.carries") or 1
        return "Collars/load", slab * 3 * (feet("members.2.span") + 8) / 4 * beams
    key, across, along, share = {
        "deck_bay": ("Hangers/load", "members.2.spacing", "members.2.span", 0.5),
        "towers": ("Tower legs/load", "members.2.spacing", "members.3.spacing", 1),
        "pile_bent": ("Piles/load", "members.4.spacing", "members.2.span", 0.5),
    }[maker]
    return key, slab * feet(across) * feet(along) * share


@each_design
def test_the_load_that_goes_in_comes_out(maker, seed):
    trial, load = barely_clean(maker, seed)
    document = trial.loaded(load)
    result = checked(document)
    for member in result.members:
        if diagram := member.diagram:
            applied = sum(
                each.first
                if each.start == each.end
                else (each.first + each.last) / 2 * (each.end - each.start) / 12
                for each in diagram.loads
            )
            assert sum(diagram.reactions) == pytest.approx(applied), member.name
    if maker == "members":
        span, count = inches(document, "members.0.span"), len(result.members[0].diagram.supports)
        assert sum(result.members[0].diagram.reactions) >= (load + 100) * span / 12 * (count - 1)
    elif maker == "deck_twist":
        arm, length = 21 / 12, inches(document, "girders.crossframe_spacing") / 12
        assert figure_of(result, "left_diaphragm_moment") >= load * arm * length * (1 - 1e-6)
    elif maker == "grid_deck":
        half = figure_of(checked(trial.loaded(load / 2)), "wheel_deflection")
        assert figure_of(result, "wheel_deflection") == pytest.approx(2 * half)
    else:
        key, concrete = tributary_load(maker, document, result)
        assert figure_of(result, key) >= concrete * (1 - 1e-9)

"""What a result assumes, leaves unchecked and warns of: said where it applies, and only there."""

from functools import cache

import pytest

from tests.calcs.engine.lookups import run, says

UNSPACED = {"members.0.span": "12 in", "members.1.spacing": None}
ALWAYS = {
    "columns": (
        "assumes Each member's loads are as stated",
        "leaves How the members work together",
        "assumes Wood column: it is plumb",
        "assumes Members are sound",
        "cites HP10x42: section properties",
        "cites Douglas Fir No. 1: compression",
    ),
    "piles-and-fittings": (
        "leaves Timber pile: the bearing that driving achieves",
        "cites 12 in timber pile: allowable load",
        "cites 16d common nail: diameter",
        "assumes Cleat: nails are in side grain",
    ),
    "braced-wall": (
        "leaves Corners, bulkheads",
        "leaves The stakes or anchors",
        "assumes Nails are in side grain",
        "assumes No beam has any overhang, notch",
        "cites 3/4 in Plyform Class I: section",
        "cites Plyform Class I: shear",
        "gives Sheathing/max_deflection",
    ),
    "braced-bent": (
        "leaves Bracing along the bridge",
        "assumes Pads: it is stiff enough",
        "leaves Pads: its own bending",
        "assumes No beam has any cant, overhang",
    ),
    "pier-cap-on-bars": ("assumes Bars: the bar is A36", "leaves Whatever supports Bars"),
    "overhang": ("leaves Loss of deck thickness", "leaves Brackets: its top chord"),
    "needle-beam": ("assumes The screed rail runs on the fascia", "leaves The inner runner"),
    "deck-twist": ("assumes The twist angles come from", "leaves The strength of the girders"),
    "grid-deck": ("leaves Stresses in the grid",),
    "stay-in-place": ("leaves Whatever supports Steel forms",),
}
NEVER = {
    "piles-and-fittings": ("assumes Members are sound", "assumes No beam", "motorized carts"),
    "braced-bent": ("leaves Whatever supports",),
    "panel-wall": ("leaves Whatever supports", "assumes Lumber is dry", "check support"),
    "fiber-tube": ("check support", "check sheathing"),
    "deck-twist": ("leaves An estimate of warping", "gives screed_angle", "binds "),
}
# What an example says, with a change that silences it.
UNLESS = {
    "panel-wall": {
        "assumes The wall is over 6.5 ft": {"pour.plan_size": "20 ft"},
        "assumes The slump is at most 7 in": {"pour.slump": "4 in"},
        "assumes The slump": {"pour.self_consolidating": True},
        "assumes ...no deeper than 4 ft": {"pour.vibration_depth": "3 ft"},
        "assumes Concrete is vibrated": {"pour.self_consolidating": True},
        "assumes The mix ...no slag": {"pour.slag": "10%"},
        "assumes The mix ...fly ash": {"pour.fly_ash": "10%"},
        "assumes The mix ...retarder": {"pour.retarder": True},
        "assumes The mix is Type I": {"pour.other_cement": True},
        "assumes The concrete is placed from the top": {"pour.pumped_from_bottom": True},
        "leaves Wind bracing": {"bracing": {"spacing": "5 ft"}},
        "assumes The surface is hidden": {"exposure": "exposed"},
        "assumes Ties: ...this sort: form tie": {"members.1.fitting": "tie"},
        "check Panels/rate pass": {"members.0.safe_rate": None},
    },
    "braced-wall": {
        "assumes The form is no taller": {"bracing.form_height": "9 ft"},
        "assumes Lumber is dry": {"service": "wet"},
        "assumes Sheathing: each sheet runs over 3 spans.": {"members.0.spans": 1},
    },
    "braced-bent": {
        "assumes The deck is centered": {"bracing.height": None},
        "assumes No motorized carts": {"slab.carts": True},
    },
    "stay-in-place": {
        "leaves Horizontal load, bracing": {
            "bracing": {"bent_spacing": "7 ft", "deck_width": "8 ft"}
        }
    },
    "pier-cap": {
        "assumes The cap runs the whole length": {"slab.length": "30 ft"},
        "gives Friction collars/bolt_torque": {"members.3.bolt_torque": None},
    },
    "overhang": {
        "assumes There is no walkway": {"slab.walkway": "6 in"},
        "assumes The screed rail runs on the fascia": {"screed": {"wheels": ["500 lb"]}},
        "leaves Rotation of the fascia beam": {"girders": {"web_depth": "54 in"}},
        "assumes Stringers: line D is the heaviest": {"members.1.lines.2.concrete": "129 plf"},
        "binds Set the edge ...above grade": {"members.2.deflection": None},
    },
    "overhang-with-screed": {
        "assumes The estimate of warping twist leaves out": {"girders.plates": None},
        "gives warping_given": {"girders.warping_twist": None},
        "gives warping_estimate:": {"girders.type": "prestressed"},
    },
    "deck-twist": {
        "assumes The bridge has no skew": {"skew": {"angle": "0 deg"}},
        "gives left_twist": {"left.warping_twist": None},
        "gives right_rail_deflection": {"right.warping_twist": None},
    },
    "deck-twist-skewed": {"assumes ...set at 30 deg from square": {"skew.screed_angle": "20 deg"}},
    "steel-column-form": {"gives Form/hoop_tension": {"members.0.diameter": None}},
    "used-and-special-stock": {
        "assumes Used joist: lumber with no grade stamp": {"members.1.material": "Red Pine No. 1"},
        "warns Grade 50 beam/overridden: ...Mill certificate": {"members.7.evidence": None},
        "cites A572 Grade 50: yield stress": {"members.7.evidence": None},
    },
}
# What an example does not say until it is changed.
ONLY_WITH = {
    "panel-wall": {
        "assumes With no plan size given": {"kind": "column_form"},
        "assumes ...no more than the stated 149 pcf": {"pour.unit_weight": "149 pcf"},
        "check Panels/rate incomplete: Give the rate": {"pour.rate": None},
        "check brace_compression incomplete: Describe": {"bracing": {"spacing": "5 ft"}},
        "check Ties/load incomplete: Put a beam before it": {"members.1.row_spacing": None},
        "check Panels/pressure incomplete: Give the maker's": {"members.0.safe_pressure": None},
        "check Panels/span incomplete: Give its span": {"members.0.rated_span": None},
        "check Panels/deflection incomplete: Give the maker's": {"members.0.deflection": None},
        "check Ties/load incomplete: Give its safe load": {"members.1.ultimate_load": None},
        "warns Panels/inconsistent: The rows of ties": {"members.1.row_spacing": "24.1 in"},
        "asks pour.temperature: How cold": {"pour.temperature": None},
        "warns overridden: As a diaphragm": {"exposure": "diaphragm"},
        "warns overridden: ...limit: L/360 or 0.25 in.": {"deflection_limit": "L/360, 1/4 in"},
        "warns overridden: ...limit: L/360.": {"deflection_limit": "L/360"},
        "warns overridden: ...limit: 0.25 in.": {"deflection_limit": "1/4 in"},
    },
    "fiber-tube": {
        "assumes With no plan size given": {"kind": "wall_form", "pour.plan_size": None},
        "check Tube/pressure incomplete: Give its safe": {"members.0.bursting_pressure": None},
    },
    "steel-column-form": {
        "leaves Form: the shell between its seams": {"members.0.safe_pressure": None},
        "check Form/seam_bolts incomplete: Give the form's": {"members.0.diameter": None},
    },
    "braced-wall": {
        "leaves The connections at each end": {"bracing.nails": None},
        "check brace_compression incomplete: ...above the form": {"bracing.brace.rise": "97 in"},
        "check brace_nails incomplete: ...1.78 in (11 diam": {"bracing.nails.penetration": None},
        "assumes Sheathing: with no grain direction": {"members.0.grain": None},
        "assumes Sheathing: each sheet runs over 1 span.": {"members.0.spans": 1},
        "warns Studs/wet_service": {"service": "wet"},
        "check Studs/spacing incomplete: Give its spacing": UNSPACED,
        "check Ties/load incomplete: ...until Sheathing can": {"members.1.spacing": None},
        "check cumulative_deflection incomplete: ...of Walers is not": {"members.3.spacing": None},
        "check Walers/span incomplete: Give its span": {"members.3.spacing": None},
    },
    "braced-bent": {
        "leaves The diagonal braces": {"bracing.brace": None, "bracing.nails": None},
        "leaves Overturning of a bent": {"bracing.base_width": None},
        "leaves Overturning": {"bracing.height": None},
        "check Pads/soil_pressure incomplete: Give the": {"members.4.soil_pressure": None},
    },
    "stay-in-place": {
        "leaves The edge load on the members": {"criteria": "caltrans"},
        "check members incomplete: Add the members": {"members": []},
    },
    "pier-cap": {
        "assumes No weight is given for the side forms": {"slab.side_forms": None},
        "assumes Beams: the cap is centered": {"slab.length": "30 ft"},
        "warns Friction collars/no_bolt_torque": {"members.3.bolt_torque": None},
    },
    "bar-joists": {"check Bar joists/span incomplete: ...next member": {"members.1.span": None}},
    "columns": {
        "assumes Wood column: its pieces are not taken": {"members.0.size": "(2) 6x8"},
        "assumes Wood column: each piece measures a full 6 x 8": {
            "members.0.size": "6x8 full sawn"
        },
        "check Wood column/compression incomplete: Give its unsup": {"members.0.length": None},
        "check Wood column/load incomplete: Give its load": {"members.0.load": None},
        "check Wood column/compression incomplete: It is too": {"members.0.length": "24 ft"},
        "warns Steel column/grade_unproven": {"members.1.material": "A572 Grade 50"},
        "warns Wood column/outside_table": {"members.0.material": "Douglas Fir Select Structural"},
        "warns Steel column/overridden: ...compression 9,000 psi": {
            "members.1.allowable": {"compression": "9000 psi"}
        },
        "check members incomplete: Add a member": {"members": []},
    },
    "canted-beam": {
        "check Beam/load incomplete: Give the loads": {"members.0.loads": None},
        "check Beam/span incomplete: Give its span": {"members.0.span": None},
    },
    "piles-and-fittings": {
        "check Timber pile/load fail: ...under 8 in": {"members.0.size": "7.9 in"},
        "check Cleat/load fail: ...go 1.75 in into": {"members.3.penetration": "1.75 in"},
        "warns Cleat/inconsistent: ...it goes 1.9 in, not the 2 in": {
            "members.3.through": "1.6 in"
        },
    },
    "overhang": {
        "assumes No seated joints are given": {"seated_joints": None},
        "warns slotted_crossframes": {"girders": {"slotted_crossframes": True}},
        "check Brackets/rod incomplete: Give the safe load": {"members.2.rod_safe_load": None},
        "check Brackets/rod incomplete: Give every": {"members.1.lines.0.rod_factor": None},
        "check Hangers/load incomplete: ...rod force and rod angle": {"members.2.rod_angle": None},
        "check Brackets/deflection incomplete: Give the maker's": {"members.2.deflection": None},
        "check Stringers/spacing incomplete: ...position of each line": UNSPACED,
    },
    "overhang-with-screed": {
        "leaves An estimate of warping twist": {"girders.crossframe_spacing": None},
        "leaves An estimate of warping": {"girders.web_depth": None},
        "leaves An estimate": {"screed.at": None},
        "warns warping_understated: ...given is 0.001 deg": {"girders.warping_twist": "0.001 deg"},
        "check Brackets/deflection incomplete: ...stop short": {"members.2.spacing": "6 ft"},
    },
    "deck-twist": {
        "warns no_warping: ...on the left": {"left.warping_twist": "0 deg"},
        "incomplete: Give the global twist on the left. It may": {"left.interior_load": None},
        "incomplete: Give the oil canning twist on the right. It may": {"right.bracket_gap": None},
    },
    "deck-twist-skewed": {
        "incomplete: Give the distance between the rails": {"skew.rail_spacing": None},
        "binds Brace the girders near the bearings": {"skew.acute_corners_braced": False},
        "leaves An estimate of warping twist": {"left.load_arm": None},
    },
    "deck-twist-prestressed": {
        "incomplete: Give the safe moment": {"girders.diaphragm_safe_moment": None},
        "incomplete: Give the load on the overhang": {"girders.crossframe_spacing": None},
    },
    "grid-deck": {
        "assumes The deck is continuous": {"deck.spans": 2},
        "warns no_wheel_load": {"deck.wheel_load": None},
        "check wet_deflection incomplete: Give the wet load": {"deck.wet_load": None},
        "check wet_deflection incomplete": {"deck.grid_inertia": None},
        "check wheel_deflection incomplete: Give the finished": {"deck.composite_inertia": None},
        "check wheel_deflection incomplete": {
            "deck.wheel_load": None,
            "deck.pedestrian_load": None,
        },
    },
}


@cache
def as_it_is(name):
    return run(name)


def cases(table):
    return [(name, phrase) for name, phrases in table.items() for phrase in phrases]


@pytest.mark.parametrize(("name", "phrase"), cases(ALWAYS))
def test_a_result_discloses_what_holds_for_its_kind_and_members(name, phrase):
    assert says(as_it_is(name), phrase)


@pytest.mark.parametrize(("name", "phrase"), cases(NEVER))
def test_a_result_says_nothing_of_what_the_design_lacks(name, phrase):
    assert not says(as_it_is(name), phrase)


@pytest.mark.parametrize(("name", "phrase"), cases(UNLESS))
def test_a_remark_goes_when_its_cause_does(name, phrase):
    assert says(as_it_is(name), phrase)
    assert not says(run(name, UNLESS[name][phrase]), phrase)


@pytest.mark.parametrize(("name", "phrase"), cases(ONLY_WITH))
def test_a_remark_comes_only_with_its_cause(name, phrase):
    assert not says(as_it_is(name), phrase)
    assert says(run(name, ONLY_WITH[name][phrase]), phrase)

import pytest
from hypothesis import HealthCheck, Phase, assume, given, settings
from hypothesis import strategies as st

from calcs.engine.advice.pour import pour_limit
from calcs.engine.documents import with_changes
from tests.calcs.engine.figures import checked, example, exceptions_of, figure_of, refused, warned
from tests.calcs.engine.random_designs import is_clean

WALL = "abutment-wall"


def test_the_manuals_waler_slip_is_found():
    result = checked(example("abutment-wall-with-claims"))
    (wrong,) = (claim for claim in result.claims if claim.differs)
    assert (wrong.key, wrong.unsafe) == ("Walers/bending", True)
    assert wrong.likely_slip.startswith("Too small by a factor of 10")
    assert (result.status, warned(result)) == ("pass", {"Walers/claim_differs"})


@pytest.mark.parametrize(
    ("name", "key", "claimed", "unsafe", "slip"),
    [
        (WALL, "Studs/bending", "69.4 psi", True, "factor of 12"),
        (WALL, "Studs/bending", "1041 psi", False, "simple span"),  # w L^2 / 8
        (WALL, "Studs/bending", "525 psi", True, "nominal size"),  # S = 12
        (WALL, "walers / Bending", "1726 psi", False, "One ply"),
        (WALL, "Ties/load", "6300 lb", True, "simple span"),
        ("deck-bay", "Joists/bending", "1002 psi", True, "Live load left out"),
        ("deck-bay", "Joists/max_deflection", "0.151 in", False, "Live load left in"),
        ("longest-spans", "Joists/max_span", "96 in", True, ""),
    ],
)
def test_a_likely_slip_is_named(name, key, claimed, unsafe, slip):
    (claim,) = checked(example(name, {"claims": {key: claimed}})).claims
    assert (claim.differs, claim.unsafe) == (True, unsafe)
    assert slip in claim.likely_slip


def test_a_claim_within_5_percent_is_not_flagged():
    assert not warned(checked(example(WALL, {"claims": {"Ties/load": "7.25 kips"}})))


def test_a_claim_that_names_nothing_or_has_the_wrong_unit_is_refused():
    errors = refused(example(WALL, {"claims": {"Stud/bending": "1 psi", "Ties/load": "9 ft"}}))
    assert "Studs/bending" in errors["claims.Stud/bending"]
    assert "claims.Ties/load" in errors


def test_the_fixes_for_the_overstressed_deck_joists():
    result = checked(example("deck-bay", {"members.2.spacing": "6 ft"}), advice=True)
    # Fb S allows 729.2 plf. Less 7.7 plf of joist, at 154.5 psf.
    assert figure_of(result, "Joists/max_spacing") == pytest.approx(56.04, abs=0.05)
    assert {fix.kind: dict(fix.changes) for fix in result.advice.fixes} == {
        "spacing": {"members.2.spacing": "56 in"},
        "size": {"members.2.size": "(2) 2x12"},
        "ply": {"members.2.size": "(3) 2x10"},
        "grade": {"members.2.material": "Douglas Fir Select Structural"},
    }


def test_camber_is_offered_where_only_deflection_fails():
    result = checked(example("pier-cap", {"members.2.cambered": False}), advice=True)
    assert ("Beams", "camber") in [(fix.member, fix.kind) for fix in result.advice.fixes]


def test_weak_ties_get_a_slower_pour_or_a_higher_rating():
    # At 840.7 psf, a tie takes 1.1 x 840.7 x 2.5 x 3 = 6,936 lb.
    result = checked(example(WALL, {"members.3.safe_load": "6500 lb"}), advice=True)
    fixes = {fix.kind: dict(fix.changes) for fix in result.advice.fixes}
    assert fixes["rating"] == {"members.3.safe_load": "6,950 lb"}
    # 6,500 lb allows 787.9 psf: R = (637.9 x 75 - 43,400) / 2,800 = 1.59.
    assert fixes["rate"] == {"pour.rate": "1.5 ft/hr"}
    # 6,500 lb allows 33.7 in of uniform load, and the studs as point loads a little less.
    assert fixes["spacing"] == {"members.3.spacing": "33 in"}
    assert result.advice.conditions[0].text.startswith("Place no faster than 1.5 ft/hr")


@pytest.mark.parametrize(
    "document", [example(WALL, {"pour.temperature": "50 F"}), example("pier-cap-form")]
)
def test_no_condition_allows_a_rate_that_the_form_is_not_shown_to_take(document):
    drafts = " ".join(each.text for each in checked(document, advice=True).advice.conditions)
    assert "Do not pour until the form is shown to pass" in drafts
    assert "Place no faster" not in drafts


def inches(low, high):
    return st.integers(low, high).map("{} in".format)


WALLS = st.builds(
    lambda base, changes: example(base, changes),
    st.sampled_from([WALL, "braced-wall"]),
    st.fixed_dictionaries(
        {
            "pour.height": inches(40, 300),
            "pour.temperature": st.integers(40, 90).map("{} F".format),
            "pour.retarder": st.booleans(),
            "pour.plan_size": st.sampled_from([None, "3 ft"]),
            "members.1.spacing": inches(6, 14),
            "members.2.spacing": inches(14, 34),
            "members.3.spacing": st.sampled_from(["42 in", "45 in"]),
        }
    ),
)
BAYS = st.builds(
    lambda changes: example("deck-bay", changes),
    st.fixed_dictionaries(
        {
            "slab.thickness": inches(8, 20),
            "members.1.spacing": inches(12, 24),
            "members.2.spacing": inches(48, 96),
        }
    ),
)


# Shrinking a failure would take minutes.
UNSHRUNK = (Phase.explicit, Phase.generate)


@settings(max_examples=12, phases=UNSHRUNK)
@given(WALLS | BAYS)
def test_every_fix_passes_and_a_spacing_just_past_the_widest_does_not(document):
    result = checked(document, advice=True)
    exceptions = {each.key for each in result.exceptions}
    for fix in result.advice.fixes:
        fixed = checked(with_changes(document, fix.changes))
        assert {check.status for check in fixed.checks_of(fix.member)} == {"pass"}
        assert {each.key for each in fixed.exceptions} <= exceptions
    assert "advice_cut_short" not in warned(result)
    names = [member["name"] for member in document["members"]]
    for value in (value for value in result.values if value.name == "max_spacing"):
        (lever,) = (index for index, name in enumerate(names) if f"of {name} that" in value.label)
        for extra, passes in ((0, True), (0.3, False)):
            wider = {f"members.{lever}.spacing": f"{value.value + extra:.6g} in"}
            trial = checked(with_changes(document, wider))
            assert is_sound(trial, value.member, result) == passes


def is_sound(trial, member, before):
    rank = ["pass", "marginal", "incomplete", "fail"].index
    was = {check.key: check.status for check in before.checks}
    return (
        {check.status for check in trial.checks_of(member)} == {"pass"}
        and exceptions_of(trial) <= exceptions_of(before)
        and all(rank(check.status) <= rank(was.get(check.key, "pass")) for check in trial.checks)
    )


@pytest.mark.parametrize(
    "document",
    [
        example(WALL, {"members.3.safe_load": "6500 lb"}),
        example("deck-bay", {"members.2.spacing": "6 ft"}),
        example("scaffold-towers", {"slab.thickness": "30 in", "exposure": "hidden"}),
    ],
)
def test_or_closer_is_true_of_closer_spacings(document):
    result = checked(document, advice=True)
    fixes = [fix for fix in result.advice.fixes if fix.text.endswith("or closer.")]
    assert fixes
    for fix in fixes:
        for share in (0.98, 0.9, 0.8, 0.65):
            closer = {
                path: f"{share * float(text.split()[0]):.3f} in"
                for path, text in fix.changes.items()
            }
            assert is_sound(checked(with_changes(document, closer)), fix.member, result), closer


def test_or_closer_is_not_said_where_an_offset_moves_the_loads_about():
    result = checked(example("slab-span", {"slab.thickness": "24 in"}), advice=True)
    texts = [fix.text for fix in result.advice.fixes if fix.text.startswith("Space Piles")]
    assert texts
    assert not any("closer" in text for text in texts)


def test_supports_that_stand_under_each_other_are_respaced_together():
    changes = {"members.4.spacing": "8 ft", "members.4.soil_pressure": "1500 psf"}
    changes |= {"members.3.size": "6x6", "members.3.length": "16 ft", "bracing": None}
    result = checked(example("braced-bent", changes), advice=True)
    (fix,) = (fix for fix in result.advice.fixes if (fix.member, fix.kind) == ("Posts", "spacing"))
    assert fix.changes["members.3.spacing"] == fix.changes["members.4.spacing"]


def test_a_higher_rating_allows_for_one_that_may_be_for_both_sides():
    # The rods take 2,863 lb.
    changes = {"members.2.size": "(2) 2x12", "members.3.safe_load": "2500 lb"}
    result = checked(example("deck-bay", changes), advice=True)
    (fix,) = (fix for fix in result.advice.fixes if fix.kind == "rating")
    assert fix.changes == {"members.3.safe_load": "5,750 lb"}


@settings(max_examples=20, phases=UNSHRUNK, suppress_health_check=list(HealthCheck))
@given(WALLS)
def test_the_fastest_rate_passes_and_one_just_past_it_does_not(document):
    def passes(rate):
        trial = with_changes(document, {"pour.rate": f"{rate:.6f} ft/hr", "bracing": None})
        return is_clean(trial)

    # Planned at the least pressure, the form brings no exception for the card to allow.
    document = with_changes(document, {"pour.rate": "0.1 ft/hr"})
    assume(passes(0.1))
    limit = pour_limit(document)
    if limit.rate:
        assert passes(limit.rate - 1e-6)
        assert not passes(limit.rate * 1.01)
    else:
        assert (limit.text, passes(999)) == ("any rate", True)


def test_the_pour_card_of_the_abutment_wall():
    # Studs at 2.25, 14.25 and 26.25 in from the end tie leave the last at d from the next plate.
    # By three moments, that tie's side takes (1.1875 + 0.2971) P. So 220 psi allows P = 2,149 lb,
    # or 859.5 psf: R = (709.5 T - 43,400) / 2,800.
    result = checked(example(WALL), advice=True)
    card = {limit.temperature: limit for limit in result.advice.pour_limits}
    assert list(card) == list(range(40, 95, 5))
    assert (card[60].text, card[65].text, card[90].text) == ("no rate", "0.9 ft/hr", "7.3 ft/hr")
    assert card[75].limited_by == "Walers: shear near the supports"
    assert figure_of(result, "max_pour_rate") == pytest.approx(3.504, abs=0.005)


def test_on_stouter_walers_the_sheathing_sets_the_rate():
    # It takes 1,930 x 0.584 / 1.2 = 939.3 psf: R = (789.3 T - 43,400) / 2,800.
    limit = pour_limit(example(WALL, {"members.2.size": "(2) 2x10"}))
    assert (limit.rate, limit.limited_by) == (pytest.approx(5.641, abs=0.005), "Sheathing: bending")


def test_the_rate_stops_where_the_nds_values_would_be_exceeded():
    # The walers reach the NDS 1,000 psi at 1,000 x 42.78 / (0.1 x 2 x 16 x 12) = 1,114 psf.
    pine = {
        "members.1.material": "Southern Pine No. 2",
        "members.2.material": "Southern Pine No. 2",
    }
    pine |= {"members.0.size": "1-1/8", "members.1.size": "2x8", "members.2.size": "(2) 2x10"}
    pine |= {"members.2.spacing": "2 ft", "members.2.plate": {"length": "18 in", "width": "5 in"}}
    pine |= {"members.3.spacing": "4 ft", "members.3.safe_load": "12 kips"}
    limit = pour_limit(example(WALL, pine))
    assert limit.rate == pytest.approx((1114.1 - 150 - 43_400 / 75) * 75 / 2800, abs=0.01)
    assert limit.limited_by == "Walers: the NDS values"


def test_an_exception_is_allowed_up_to_the_planned_pressure_and_no_higher():
    planned = example(WALL, {"members.3.spacing": "42 in"})
    assert exceptions_of(checked(planned)) == {"Walers/short_span_shear"}
    assert pour_limit(planned).text == "3.0 ft/hr"
    # 840.7 psf at 70 F: (690.7 x 70 - 43,400) / 2,800.
    colder = with_changes(planned, {"pour.temperature": "70 F"})
    assert pour_limit(colder, planned=planned).rate == pytest.approx(1.767, abs=0.002)


def test_an_exception_that_no_pressure_changes_does_not_limit_the_rate():
    changes = {"members.2.size": "(2) 2x10", "members.1.allowable": {"bending": "1250 psi"}}
    assert pour_limit(example(WALL, changes)).text == "5.6 ft/hr"


@pytest.mark.parametrize(
    ("changes", "said", "unsaid"),
    [
        ({}, "Install the 3x6 diagonal braces as designed.", "Submit"),
        ({"bracing.nails": None}, "Submit a design for the connections", "Submit a design for br"),
        ({"bracing.brace": None}, "Submit a design for bracing", "as designed"),
        ({"bracing": None}, "Submit a design for bracing", "as designed"),
        ({"members.1.unbraced_length": "7 ft"}, "diagonal", "compression edge"),
    ],
)
def test_no_condition_speaks_of_bracing_that_was_never_designed(changes, said, unsaid):
    result = checked(example("braced-bent", changes), advice=True)
    drafts = " ".join(each.text for each in result.advice.conditions)
    assert (said in drafts, unsaid in drafts) == (True, False)


def test_a_strong_wall_stops_at_15_ft_an_hour_where_the_formula_ends():
    panels = {
        "pour.height": "20 ft",
        "members.0.safe_pressure": "2000 psf",
        "members.0.safe_rate": None,
    }
    assert (
        pour_limit(example("panel-wall", {**panels, "members.1.ultimate_load": "20 kips"})).rate
        == 15
    )


def test_a_form_with_an_unrated_tie_has_no_known_rate():
    assert pour_limit(example("pier-cap-form")).text == "not known"


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        (
            WALL,
            ["3 ft/hr", "75 F", "no retarder", "face grain", "grade stamps", "9,000 lb", "3 spans"],
        ),
        ("pier-cap", ["Camber Beams by 0.42 in", "450 lb-ft"]),
        ("overhang", ["Set the edge 0.35 in above grade"]),
    ],
)
def test_conditions_are_drafted_from_what_was_assumed(name, phrases):
    drafts = " ".join(each.text for each in checked(example(name), advice=True).advice.conditions)
    assert [phrase for phrase in phrases if phrase not in drafts] == []

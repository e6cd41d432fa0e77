import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.engine.advice.pour import pour_limit
from calcs.engine.documents import with_changes
from tests.calcs.engine.figures import checked, example, figure_of, refused, warned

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
    # Closer ties leave under three studs to a span: as point loads, they fail the walers in shear.
    assert "spacing" not in fixes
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


@settings(max_examples=12)
@given(WALLS | BAYS)
def test_every_fix_passes_and_a_spacing_just_past_the_widest_does_not(document):
    result = checked(document, advice=True)
    exceptions = {each.key for each in result.exceptions}
    for fix in result.advice.fixes:
        fixed = checked(with_changes(document, fix.changes))
        assert {check.status for check in fixed.checks_of(fix.member)} == {"pass"}
        assert {each.key for each in fixed.exceptions} <= exceptions
    names = [member["name"] for member in document["members"]]
    for value in (value for value in result.values if value.name == "max_spacing"):
        (lever,) = (index for index, name in enumerate(names) if f"of {name} that" in value.label)
        for extra, passes in ((0, True), (0.05, False)):
            trial = with_changes(
                document, {f"members.{lever}.spacing": f"{value.value + extra:.6g} in"}
            )
            statuses = {check.status for check in checked(trial).checks_of(value.member)}
            assert (statuses == {"pass"}) == passes


@settings(max_examples=40)
@given(WALLS)
def test_the_fastest_rate_passes_and_one_just_past_it_does_not(document):
    def passes(rate):
        trial = with_changes(document, {"pour.rate": f"{rate:.6f} ft/hr", "bracing": None})
        return checked(trial).status == "pass"

    limit = pour_limit(document)
    if limit.rate:
        assert passes(limit.rate - 1e-6)
        assert not passes(limit.rate * 1.01)
    else:
        assert [passes(0.1), passes(999)] == [limit.text == "any rate"] * 2


def test_the_pour_card_of_the_abutment_wall():
    # The sheathing takes 1,930 x 0.584 / 1.2 = 939.3 psf: R = (789.3 T - 43,400) / 2,800.
    result = checked(example(WALL), advice=True)
    card = {limit.temperature: limit for limit in result.advice.pour_limits}
    assert list(card) == list(range(40, 95, 5))
    assert (card[55].text, card[60].text, card[90].text) == ("no rate", "1.4 ft/hr", "9.8 ft/hr")
    assert card[75].limited_by == "Sheathing: bending"
    assert figure_of(result, "max_pour_rate") == pytest.approx(5.641, abs=0.005)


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
            ["3 ft/hr", "75 F", "no retarder", "face grain", "grade stamps", "9,000 lb", "bracing"],
        ),
        ("pier-cap", ["Camber Beams by 0.42 in", "450 lb-ft"]),
        ("overhang", ["Set the edge 0.35 in above grade"]),
    ],
)
def test_conditions_are_drafted_from_what_was_assumed(name, phrases):
    drafts = " ".join(each.text for each in checked(example(name), advice=True).advice.conditions)
    assert [phrase for phrase in phrases if phrase not in drafts] == []

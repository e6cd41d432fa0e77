"""The contractor's own results beside ours."""

import pytest

from calcs.engine.advice import trials
from tests.calcs.engine.figures import checked, example, refused

TIE = {"name": "Tie", "type": "hardware", "load": "1200 lb", "safe_load": "2000 lb"}
BEAM = {"name": "M", "type": "beam", "material": "DF#2", "size": "2x6", "span": "4 ft"}
LOADS = [{"uniform": "90 plf"}, {"uniform": "60 plf", "case": "live"}]


def claiming(claims, *members):
    return {"kind": "members", "members": list(members or [TIE]), "claims": claims}


def claim_of(key, claimed, *members):
    (claim,) = checked(claiming({key: claimed}, *members)).claims
    return claim


@pytest.mark.parametrize(
    ("lb", "differs", "unsafe"),
    [(1260, False, False), (1261, True, False), (1140, False, False), (1139, True, True)],
)
def test_a_claim_differs_beyond_5_percent_and_a_low_demand_is_unsafe(lb, differs, unsafe):
    claim = claim_of(" tie /Load", f"-{lb} lb")
    assert (claim.key, claim.claimed, claim.computed, claim.unit) == ("Tie/load", lb, 1200, "lb")
    assert claim.difference == pytest.approx((lb - 1200) / 1200)
    assert (claim.differs, claim.unsafe, claim.likely_slip) == (differs, unsafe, "")


@pytest.mark.parametrize(
    ("lb", "slip"),
    [
        (122.9, "Too small by a factor of 10: a slipped decimal point"),
        (123.1, ""),
        (116.9, ""),
        (100, "Too small by a factor of 12: feet for inches"),
        (12_000, "Too large by a factor of 10: a slipped decimal point"),
        (14_400, "Too large by a factor of 12: feet for inches"),
    ],
)
def test_a_slip_is_named_only_within_2_and_a_half_percent(lb, slip):
    assert claim_of("Tie/load", f"{lb} lb").likely_slip == slip


@pytest.mark.parametrize(
    ("stated", "coefficient", "plf", "modulus", "slip"),
    [
        ({"spans": 3}, 1 / 10, 150, 12, "The nominal size, where the lumber is dressed"),
        ({"spans": 1}, 1 / 10, 150, 7.5625, "The coefficient for 3 continuous spans"),
        ({"spans": 1}, 1 / 8, 150, 15.125, "Two plies, where there is one"),
        ({"spans": 1, "size": "(2) 2x6"}, 1 / 8, 150, 7.5625, "One ply, where there are 2"),
        ({"spans": 1, "size": "(3) 2x6"}, 1 / 8, 150, 15.125, ""),
        ({"spans": 1}, 1 / 8, 90, 7.5625, "Live load left out"),
        ({"spans": 1, "loads": LOADS[1]}, 1 / 8, 0, 7.5625, "Live load left out"),
    ],
)
def test_a_slip_in_bending_is_found_by_making_it(stated, coefficient, plf, modulus, slip):
    psi = coefficient * plf / 12 * 48**2 / modulus
    beam = {**BEAM, "loads": LOADS, "self_weight": False, **stated}
    assert claim_of("M/bending", f"{psi:.2f} psi", TIE, beam).likely_slip == slip


@pytest.mark.parametrize(
    ("spans", "share", "slip"),
    [
        (3, 0.5, "A simple span, where the member is continuous"),
        (3, 1.25, "The coefficient for 2 continuous spans"),
    ],
)
def test_a_slip_in_a_reaction_is_traced_to_the_count_of_spans(spans, share, slip):
    beam = {**BEAM, "loads": LOADS, "self_weight": False, "spans": spans}
    assert claim_of("M/max_reaction", f"{share * 600} lb", beam).likely_slip == slip


def test_a_claim_is_not_explained_once_the_budget_is_spent(monkeypatch):
    monkeypatch.setattr(trials, "BUDGET", -1)
    claim = claim_of("M/max_reaction", "300 lb", {**BEAM, "loads": LOADS, "spans": 3})
    assert (claim.differs, claim.likely_slip) == (True, "")


@pytest.mark.parametrize(("inches", "differs"), [(0, False), (0.01, True)])
def test_any_figure_differs_from_none(inches, differs):
    beam = {**BEAM, "spans": 1, "self_weight": False, "loads": LOADS[1]}
    claim = claim_of("M/max_deflection", f"{inches} in", beam)
    assert (claim.difference, claim.differs, claim.unsafe) == (None, differs, False)


@pytest.mark.parametrize(
    ("name", "key", "low", "high"),
    [
        ("grid-deck", "effective_width", "1 ft", "9 ft"),
        ("fiber-tube", "max_pour_rate", "2 ft/hr", "20 ft/hr"),
    ],
)
def test_of_a_limit_the_greater_figure_is_the_unsafe_one(name, key, low, high):
    for claimed, unsafe in ((low, False), (high, True)):
        (claim,) = checked(example(name, {"claims": {key: claimed}}), advice=True).claims
        assert (claim.differs, claim.unsafe) == (True, unsafe)


def test_each_member_has_one_warning_that_gives_both_figures():
    claims = {"Tie/load": "120 lb", "Rod/load": "1500 lb", "Bolt/load": "1200 lb"}
    members = (TIE, {**TIE, "name": "Rod"}, {**TIE, "name": "Bolt", "safe_load": "600 kips"})
    warnings = {each.key: each.message for each in checked(claiming(claims, *members)).warnings}
    assert warnings.pop("Bolt/unusual_value")
    assert warnings == {
        "Tie/claim_differs": "The contractor's load is 120 lb against 1,200 lb here, on the unsafe "
        "side. Too small by a factor of 10: a slipped decimal point.",
        "Rod/claim_differs": "The contractor's load is 1,500 lb against 1,200 lb here, on the safe "
        "side.",
    }


def test_a_claim_that_cannot_be_compared_yet_is_passed_over():
    claims = {"max_pour_rate": "3 ft/hr", "Tie/max_spacing": "3 ft", "Tie/load": "1200 lb"}
    assert [claim.key for claim in checked(claiming(claims)).claims] == ["Tie/load"]
    unloaded = {**TIE, "load": None}
    assert checked(claiming({"Tie/load": "1 lb"}, unloaded)).claims == ()
    assert refused(claiming({"Tie/lod": "1 lb"})) == {
        "claims.Tie/lod": "Nothing here is named that. Did you mean “Tie/load”?"
    }


def test_a_claim_with_no_unit_is_a_plain_number():
    document = example("columns", {"claims": {"Wood column/slenderness": 30.5}})
    (claim,) = checked(document).claims
    assert claim.difference == pytest.approx(30.5 / (168 / 5.5) - 1)

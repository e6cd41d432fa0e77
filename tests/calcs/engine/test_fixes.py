"""Each sort of fix, with the ratio and the status that it promises."""

import pytest

from calcs.engine.advice import trials
from calcs.engine.documents import with_changes
from tests.calcs.engine.figures import checked, example, figure_of, warned

# Table 3 gives Fb 1,250 psi and E 1,600,000 psi. S is 7.5625 in3 and I 20.797 in4.
JOIST = {"name": "M", "type": "beam", "material": "DF#2", "size": "2x6", "span": "8 ft", "spans": 1}
SHEET = {"name": "M", "type": "sheathing", "material": "Plyform Class II", "size": "3/4"}
OWN = 40 * 8.25 / 144  # plf


def separate(*members, **keys):
    return {"kind": "members", "members": list(members), **keys}


def joist(plf, case="dead", **keys):
    return {**JOIST, "loads": [{"uniform": f"{plf} plf", "case": case}], **keys}


def tie(name, load, safe_load="1000 lb", **keys):
    return {"name": name, "type": "hardware", "load": f"{load} lb", "safe_load": safe_load, **keys}


def fixes_of(document, member="M"):
    fixes = checked(document, advice=True).advice.fixes
    return {fix.kind: fix for fix in fixes if fix.member == member}


def texts(fixes):
    return {kind: fix.text for kind, fix in fixes.items()}


def bending(plf, span, modulus, psi=1250):
    return plf / 12 * span**2 / 8 / modulus / psi


def test_an_overstressed_joist_is_shortened_deepened_doubled_or_upgraded():
    # 1,250 psi is reached at sqrt(8 x 1,250 x 7.5625 x 12 / 107.3) = 91.97 in. "Or closer" is not
    # said,
    # "Or closer" is not said, since a span of 12 in would be taken for 12 ft.
    fixes = fixes_of(separate(tie("Ties", 100), joist(105, "live")))
    assert {kind: (fix.text, fix.changes) for kind, fix in fixes.items()} == {
        "span": ("Support M every 7'-7\".", {"members.1.span": "91 in"}),
        "size": ("Use 2x8 for M.", {"members.1.size": "2x8"}),
        "ply": ("Add a ply to M: (2) 2x6.", {"members.1.size": "(2) 2x6"}),
        "grade": ("Use Douglas Fir No. 1 for M.", {"members.1.material": "Douglas Fir No. 1"}),
    }
    assert {kind: fix.ratio for kind, fix in fixes.items()} == pytest.approx(
        {
            "span": bending(105 + OWN, 91, 7.5625),
            "size": bending(105 + OWN * 7.25 / 5.5, 96, 1.5 * 7.25**2 / 6),
            "ply": bending(105 + 2 * OWN, 96, 2 * 7.5625),
            "grade": bending(105 + OWN, 96, 7.5625, 1375),
        },
        rel=1e-3,
    )
    assert {fix.design_status for fix in fixes.values()} == {"pass"}


def test_camber_is_offered_only_while_deflection_is_all_that_falls_short():
    # 95 plf: bending 0.988, deflection 5 w L^4 / (384 E I) = 0.269 in against 1/4 in.
    camber = fixes_of(separate(joist(95)))["camber"]
    assert (camber.text, camber.design_status) == ("Camber M to offset its deflection.", "pass")
    assert camber.changes == {"members.0.cambered": True}
    assert camber.ratio == pytest.approx(bending(95 + OWN, 96, 7.5625), rel=1e-3)
    assert "camber" not in fixes_of(separate(joist(105)))


def test_listed_spans_are_not_shortened_and_a_damaged_member_is_not_resized():
    listed = joist(105, "live", span=["8 ft"], remaining={"width": "1.45 in"})
    assert fixes_of(separate(listed)).keys() & {"span", "size", "ply"} == {"ply"}


def test_a_steel_post_is_doubled_with_another_shape():
    post = {"name": "M", "type": "post", "material": "A36", "size": "HP10x42", "length": "4 ft"}
    fixes = fixes_of(separate({**post, "load": "250 kips"}))  # 20,200 psi against 16,800
    assert list(fixes) == ["size", "ply"]
    assert fixes["ply"].text == "Add another shape to M: (2) HP10x42."


def test_sheathing_is_turned_thickened_upgraded_or_supported_more_often():
    # Class II: Fb 1,330 psi, KS 0.392 in3 the weak way. It takes 120 Fb KS / 12^2 = 434 psf.
    sheet = {**SHEET, "grain": "weak", "span": "12 in", "pressure": "470 psf"}
    fixes = fixes_of(separate(sheet, exposure="diaphragm"))
    assert {kind: (fix.text, fix.changes) for kind, fix in fixes.items()} == {
        "span": ('Support M every 11" or closer.', {"members.0.span": "11 in"}),
        "size": ("Use 7/8 in for M.", {"members.0.size": "7/8 in"}),
        "grain": ("Lay M with its face grain across the supports.", {"members.0.grain": "strong"}),
        "grade": ("Use Plyform Class I for M.", {"members.0.material": "Plyform Class I"}),
    }


def test_a_rating_is_rounded_up_to_50_lb_and_the_worst_member_comes_first():
    members = (tie("Tie A", 1101), tie("Tie B", 2000), tie("Tie C", 1000))
    fixes = checked(separate(*members), advice=True).advice.fixes
    assert [(fix.text, fix.changes, fix.ratio, fix.design_status) for fix in fixes] == [
        (
            "Use Tie B with a safe load of 2,000 lb or more.",
            {"members.1.safe_load": "2,000 lb"},
            1,
            "fail",
        ),
        (
            "Use Tie A with a safe load of 1,150 lb or more.",
            {"members.0.safe_load": "1,150 lb"},
            pytest.approx(1101 / 1150),
            "fail",
        ),
    ]


def test_the_fixes_of_a_member_stay_together():
    document = separate(tie("Ties", 1010), joist(105, "live"))
    assert [fix.member for fix in checked(document, advice=True).advice.fixes] == [*"MMMM", "Ties"]


def test_no_safe_load_is_advised_for_a_fitting_that_is_rated_another_way():
    assert not fixes_of(separate(tie("Ties", 2000, None, ultimate_load="3000 lb")), "Ties")


def on_bar_joists(safe_plf, changes=None):
    """200 psf, on members of no weight."""
    rated = {"deflection": "0 in", "weight": 0, "rated_span": "10 ft"}
    members = [
        {"name": "Panels", "type": "rated_panel", "safe_pressure": "500 psf", **rated},
        {"name": "M", "type": "rated_joist", "spacing": "3 ft", **rated},
        {"name": "Shores", "type": "hardware", "spacing": "8 ft", "safe_load": "9 kips"},
    ]
    members[1]["safe_line_load"] = f"{safe_plf} plf"
    document = {"kind": "falsework", "exposure": "hidden", "slab": {"thickness": "12 in"}}
    return with_changes({**document, "members": members}, changes or {})


@pytest.mark.parametrize(
    ("safe_plf", "offered"), [(415, 24), (432, 25), (398, 23.5), (115, 6.5), (105, 6)]
)
def test_a_spacing_is_rounded_down_to_an_inch_or_under_2_ft_to_half_of_one(safe_plf, offered):
    result = checked(on_bar_joists(safe_plf), advice=True)
    (widest,) = (value for value in result.values if value.name == "max_spacing")
    assert (widest.member, widest.label) == ("M", "Widest spacing of M that passes")
    assert (widest.value, widest.unit) == (pytest.approx(safe_plf / 200 * 12, abs=0.02), "in")
    (fix,) = result.advice.fixes
    assert (fix.kind, fix.changes) == ("spacing", {"members.1.spacing": f"{offered} in"})
    assert fix.ratio == pytest.approx(offered * 200 / 12 / safe_plf)


def test_no_spacing_is_offered_that_nobody_would_build():
    assert not checked(on_bar_joists(98), advice=True).advice.fixes  # it would take 5.9 in


def test_a_panel_past_its_rated_span_has_its_joists_closed_up():
    fixes = fixes_of(on_bar_joists(900, {"members.0.rated_span": "30.5 in"}), "Panels")
    assert texts(fixes) == {"spacing": "Space M at 2'-6\"."}


def test_a_support_is_eased_by_its_own_spacing_or_else_by_the_one_above():
    # 200 psf x 3 ft x 8 ft is 4,800 lb.
    weak = {"members.2.safe_load": "4020 lb", "members.2.rated_for": "one side"}
    own = fixes_of(on_bar_joists(900, weak), "Shores")
    assert own["spacing"].changes == {"members.2.spacing": "80 in"}
    # On a simple span it takes half of that, and 2,030 lb allows joists at 30.45 in.
    weak |= {"members.2.safe_load": "2030 lb", "members.2.spacing": None, "members.1.span": "8 ft"}
    above = fixes_of(on_bar_joists(900, {**weak, "members.2.end_support": True}), "Shores")
    assert above["spacing"].changes == {"members.1.spacing": "30 in"}


def test_a_beam_is_eased_by_its_own_spacing_or_by_that_of_its_supports():
    beam = {**JOIST, "span": None, "spacing": "12 in", "self_weight": False}
    document = on_bar_joists(1, {"members.1": beam, "exposure": "diaphragm"})
    document["members"][2] |= {"spacing": "7 ft", "rated_for": "one side"}
    result = checked(document, advice=True)
    # Fb S allows 128.6 plf over 84 in, or 7.72 in of deck; and, with its own weight,
    # 202.3 plf over 66.98 in.
    assert figure_of(result, "M/max_spacing") == pytest.approx(7.72, abs=0.2)
    assert [value.name for value in result.values].count("max_spacing") == 1
    changes = {fix.kind: fix.changes for fix in result.advice.fixes}
    assert changes["spacing"] == {"members.1.spacing": "7.5 in"}
    assert changes["span"] == {"members.2.spacing": "66 in"}
    document["members"][1]["span"] = "7 ft"
    assert "span" not in fixes_of(document)


def test_a_slower_pour_is_offered_for_the_worst_member():
    # 150 + 9,000 R / 70 reaches 800 psf at 5.06 ft/hr, and is 792.9 psf at 5.
    fixes = fixes_of(example("fiber-tube", {"members.0.bursting_pressure": "1600 psf"}), "Tube")
    assert texts(fixes) == {"rate": "Place no faster than 5.0 ft/hr, at 70 F or warmer."}
    assert fixes["rate"].ratio == pytest.approx((150 + 9000 * 5 / 70) / 800)


def test_a_search_that_runs_out_of_work_says_so_and_keeps_what_it_found(monkeypatch):
    document = separate(joist(105, "live"), tie("Ties", 1010))
    assert "advice_cut_short" not in warned(checked(document, advice=True))
    kinds = []
    for budget in (-1, 5):
        monkeypatch.setattr(trials, "BUDGET", budget)
        result = checked(document, advice=True)
        assert "advice_cut_short" in warned(result)
        kinds.append([fix.kind for fix in result.advice.fixes])
    assert kinds == [[], ["rating"]]

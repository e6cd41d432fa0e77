from dataclasses import replace

import pytest

from calcs.criteria_sets.lookup import criteria_for
from calcs.engine.criteria import BUILT_IN
from calcs.models import Design
from reviews.domain.auditing import history_faults
from reviews.domain.projects import save_project
from reviews.standards.criteria import change_rule, confirm_rule, derive_set

ADMIN = "/api/v1/administration/criteria"
# w L^2 / 8 S = 2,000 x 20^2 x 12 / (8 x 64.2) = 18,692 psi
STEEL_BEAM = {
    "kind": "members",
    "members": [
        {
            "name": "Beam",
            "type": "beam",
            "material": "A36",
            "size": "W12x50",
            "span": "20 ft",
            "spans": 1,
            "self_weight": False,
            "cambered": True,
            "unbraced_length": "2 ft",
            "loads": [{"uniform": "2000 plf"}],
        }
    ],
}


@pytest.fixture
def county(administrator):
    return derive_set(actor=administrator, base="mndot", name="county", title="County standard")


def bending(revision):
    result = Design.objects.get(entry__revision=revision).result
    return next(check for check in result.checks if check.name == "bending")


def test_a_change_rechecks_drafts_and_leaves_submitted_revisions(
    county, project, steps, administrator
):
    project.criteria = "county"
    save_project(project, actor=administrator)
    decided = steps.approve(steps.draft(STEEL_BEAM))
    submitted = steps.submit(steps.draft(STEEL_BEAM))
    draft = steps.draft(STEEL_BEAM)

    change_rule("county", "steel_bending", actor=administrator, value="16 ksi", reason="SP 12")

    assert [bending(each).capacity for each in (decided, submitted, draft)] == [25000, 25000, 16000]
    assert bending(draft).status == "fail"
    assert draft.submittal.entries.get().ratio == pytest.approx(18692 / 16000, rel=1e-3)
    sources = {each.source for each in draft.designs.get().design.result.references}
    assert "Agency value: SP 12" in sources
    assert bending(steps.revise(decided)).capacity == 16000
    assert list(history_faults()) == []


def test_confirming_clears_the_mark_from_drafts_only(project, steps, administrator):
    def unconfirmed(revision):
        return {each.label for each in revision.designs.get().design.result.unconfirmed}

    project.criteria = "caltrans"
    save_project(project, actor=administrator)
    submitted, draft = steps.submit(steps.draft(STEEL_BEAM)), steps.draft(STEEL_BEAM)
    label = BUILT_IN["caltrans"].rules["steel_shear"].label
    confirm_rule("caltrans", "steel_shear", actor=administrator, reason="Manual, chapter 5")
    assert unconfirmed(submitted) - unconfirmed(draft) == {label}


def test_derive_change_and_restore_through_the_api(api, administrator, viewer, agency_history):
    admin = api(administrator)
    derived = admin.post(f"{ADMIN}/", {"base": "mndot", "name": "County", "title": "Ours"})
    assert (derived.status_code, derived.data["name"], derived.data["changed"]) == (
        201,
        "county",
        0,
    )
    admin.post(f"{ADMIN}/county/live_load/change/", {"value": 60, "reason": "Heavy buggies"})
    rules = api(viewer).get("/api/v1/criteria/county/").data["rules"]
    rule = next(rule for rule in rules if rule["key"] == "live_load")
    assert (rule["value"], rule["shipped"], rule["amendment"]["by"]) == (60, 50, "Administrator")
    assert criteria_for("mndot").rules["live_load"].value == 50
    restored = admin.post(f"{ADMIN}/county/live_load/restore/", {"reason": "A mistake"})
    assert (restored.data["value"], restored.data["amendment"]) == (50, None)
    history = " ".join(agency_history())
    assert "changed “Live load” in county from 50 psf to 60 psf: Heavy buggies" in history
    assert "restored “Live load” in county to 50 psf, as shipped: A mistake" in history


@pytest.mark.parametrize(
    ("key", "typed", "read"),
    [
        ("steel_bending", "22,000", 22000),
        ("steel_bending", "150 MPa", 21755.66),
        ("form_deflection", "1/16", 0.0625),
        ("form_deflection", '3/16"', 0.1875),
        ("form_deflection", None, None),
        ("marginal_band", "0", 0),
        ("marginal_band", "5%", 5),
        ("load_duration", "1.15", 1.15),
        ("lumber_values", "NDS", "NDS"),
    ],
)
def test_values_are_read_as_typed(county, administrator, key, typed, read):
    change_rule("county", key, actor=administrator, value=typed, reason="Ours")
    assert criteria_for("county").rules[key].value == read


def test_bad_changes_are_refused_by_field_and_store_nothing(api, county, administrator):
    admin = api(administrator)
    for key, value, cause in [
        ("live_load", "2,500", "from 0 to 250 psf"),
        ("live_load", "50 plf", "a load along a length"),
        ("live_load", "50", "50 psf already"),
        ("live_load", None, "needs a value"),
        ("live_load", True, "Give"),
        ("live_load", [60], "Give"),
        ("live_load", "nan", "number"),
        ("form_deflection", "", "empty"),
        ("marginal_band", 50, "from 0 to 10"),
        ("lumber_values", "Table 4", "one of: Table 3, NDS"),
    ]:
        refused = admin.post(f"{ADMIN}/county/{key}/change/", {"value": value, "reason": "Ours"})
        assert refused.status_code == 400
        assert cause in refused.data["value"][0]
    assert set(admin.post(f"{ADMIN}/county/live_load/change/", {"value": 60}).data) == {"reason"}
    assert criteria_for("county").rules == BUILT_IN["mndot"].rules


def test_what_does_not_apply_is_refused(api, county, administrator):
    admin, body = api(administrator), {"value": 60, "reason": "Ours"}
    for path, status in {
        "mndot/live_load/change": 409,
        "county/live_load/confirm": 409,
        "county/live_load/restore": 409,
        "county/no_rule/change": 404,
        "no_set/live_load/change": 404,
    }.items():
        assert admin.post(f"{ADMIN}/{path}/", body).status_code == status
    for name in ("mndot", "COUNTY", "a b", "x" * 41):
        refused = admin.post(f"{ADMIN}/", {"base": "county", "name": name, "title": "Ours"})
        assert set(refused.data) == {"base", "name"}


def test_only_an_administrator_amends(api, client, county, supervisor):
    body = {"value": 60, "reason": "Ours", "action": "change"}
    for path in ("", *(f"county/pump_surge/{verb}/" for verb in ("change", "confirm", "restore"))):
        assert api(supervisor).post(f"{ADMIN}/{path}", body).status_code == 403
    client.force_login(supervisor)
    assert client.post("/administration/criteria/county/live_load/", body).status_code == 403
    assert "MnDOT 5-393.208" in client.get("/catalog/criteria/county/").text


def test_a_confirmation_reaches_derived_sets_and_lapses_with_its_value(
    county, administrator, monkeypatch
):
    confirm_rule("mndot", "pump_surge", actor=administrator, reason="ACI 347-04, 2.2.2")
    confirmed = [criteria_for(name).rules["pump_surge"].confirmed for name in (*BUILT_IN, "county")]
    assert confirmed == [True, False, False, True]
    rules = BUILT_IN["mndot"].rules
    monkeypatch.setitem(rules, "pump_surge", replace(rules["pump_surge"], value=1.3))
    assert not criteria_for("county").rules["pump_surge"].confirmed


def test_the_pages_derive_change_and_confirm(client, administrator):
    client.force_login(administrator)
    client.post("/administration/criteria/", {"base": "mndot", "name": "ours", "title": "<i>Ours"})
    rule = "/administration/criteria/ours/form_deflection/"
    refused = client.post(rule, {"action": "change", "value": "9 in", "reason": "Typed & kept"})
    assert "must be a number from 0.01 to 2 in" in refused.text
    assert "Typed &amp; kept" in refused.text
    both = {"action": "change", "value": "1 in", "no_limit": "on", "reason": "Buried"}
    assert "not both" in client.post(rule, both).text
    client.post(rule, both | {"value": ""})
    confirm = {"action": "confirm", "reason": "ACI 347-04"}
    page = client.post("/administration/criteria/ours/pump_surge/", confirm, follow=True).text
    assert "&lt;i&gt;Ours" in page
    assert "From 0.125 in, by Administrator" in page
    rules = criteria_for("ours").rules
    assert (rules["form_deflection"].value, rules["pump_surge"].confirmed) == (None, True)

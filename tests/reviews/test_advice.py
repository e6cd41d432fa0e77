"""Advice binds nobody until it is adopted, as a change or as a condition."""

from calcs.engine.result import Advice, DraftCondition, Fix, Result
from calcs.models import Design
from reviews.domain.advice import suggested_conditions
from reviews.models import Event
from tests.calcs.editor.forms import wall
from tests.cast import joist


def test_a_contractor_applies_a_fix(api, steps, contractor, engineer):
    draft = steps.draft(joist("300 plf"))
    url = f"/api/v1/designs/{draft.designs.get().pk}/apply-fix/"
    fix, client = {"member": "Joists", "kind": "size"}, api(contractor)
    assert api(engineer).post(url, fix).status_code == 404
    offered = client.get(url.replace("apply-fix", "advice")).json()["fixes"]
    assert any(each.items() >= fix.items() for each in offered)
    assert client.post(url, fix | {"version": 99}).status_code == 409
    fixed = client.post(url, fix).json()
    assert fixed["status"] == "pass"
    assert fixed["document"]["members"][0]["size"] != "2x6"
    assert client.post(url, fix).status_code == 400
    steps.submit(draft)
    assert client.post(url, fix).status_code == 409
    assert api(engineer).post(url, fix).status_code == 403


def test_a_slower_pour_is_applied_or_held_before_the_pour(api, steps, contractor):
    # The sheathing takes 939 psf, which this wall reaches at 5.6 ft/hr.
    draft = steps.draft(wall(rate="6 ft/hr"))
    url = f"/api/v1/designs/{draft.designs.get().pk}/apply-fix/"
    fixed = api(contractor).post(url, {"member": "Sheathing", "kind": "rate"}).json()
    assert (fixed["status"], fixed["document"]["pour"]["rate"]) == ("pass", "5.6 ft/hr")
    first = suggested_conditions(steps.submit(steps.draft(wall(rate="6 ft/hr"))))[0].condition
    assert first.text == "Place no faster than 5.6 ft/hr, at 75 F or warmer."
    assert first.hold_point == "before_pour"


def test_the_days_concrete_gives_the_days_limit(api, steps, viewer):
    column = {
        "kind": "column_form",
        "pour": {"height": "20 ft", "rate": "4 ft/hr", "temperature": "70 F", "plan_size": "3 ft"},
        "members": [
            {"name": "Tube", "type": "shell", "diameter": "3 ft", "safe_pressure": "1200 psf"}
        ],
    }
    entry = steps.submit(steps.draft(column)).designs.get()
    client, url = api(viewer), f"/api/v1/designs/{entry.pk}/pour-limit/"
    # Cc (150 + 9000 R / T) = 1200 psf, where Cc is 1.2 for a blend. A rate is rounded down.
    for today, rate in (({}, 1050 * 54 / 9000), ({"slag": "30%"}, 850 * 54 / 9000)):
        limit = client.get(url, {"temperature": "54 F", **today}).json()
        assert rate - 0.1 < limit["rate"] <= rate + 1e-6
        assert limit["limited_by"] == "Tube: pressure"
    assert set(client.get(url, {"slagg": "30%"}).json()) == {"temperature", "slagg"}


def test_an_engineer_adopts_a_fix_an_assumption_and_a_standard_condition(api, steps, engineer):
    revision = steps.submit(steps.draft(joist("300 plf")))
    client, url = api(engineer), f"/api/v1/submittals/{revision.submittal_id}/"
    offered = {each["origin"]: each for each in client.get(f"{url}suggested-conditions/").json()}
    (design,) = client.get(url).json()["designs"]
    body = {
        "outcome": "approved_with_conditions",
        "conditions": [{"suggestion": "fix.0.0"}],
        "dispositions": [
            {"design": design["id"], "check": each["check"], "reason": "Cured by the condition."}
            for each in design["exceptions"]
        ],
    }
    assert set(client.post(f"{url}review/", body).json()) == {"conditions.0.suggestion"}
    body["conditions"] = [
        {"suggestion": offered["fix"]["key"]},
        {"suggestion": offered["assumption"]["key"], "owed_by": "agency"},
        {"suggestion": "standard.concrete_strength"},
    ]
    fix, assumption, standard = client.post(f"{url}review/", body).json()["conditions"]
    assert "Joists" in fix["text"]
    assert (fix["text"], fix["hold_point"]) == (offered["fix"]["text"], "before_erection")
    assert (assumption["text"], assumption["owed_by"]) == (offered["assumption"]["text"], "agency")
    assert standard["hold_point"] == "before_removal"


def test_supervisors_and_administrators_keep_the_library(
    api, contractor, engineer, supervisor, viewer, administrator
):
    url, body = "/api/v1/standard-conditions/", {"text": "Call the district first."}
    added = api(supervisor).post(url, body).json()
    assert api(engineer).get(url).json()[0] == added
    own = f"{url}{added['key'].removeprefix('agency.')}/"
    for person in (contractor, engineer, viewer):
        assert api(person).post(url, body).status_code == 403
        assert api(person).delete(own).status_code == 403
    assert api(administrator).delete(own).status_code == 204
    assert added not in api(engineer).get(url).json()
    assert [str(event) for event in Event.objects.filter(summary__contains="standard")] == [
        "Supervisor added the standard condition “Call the district first.”",
        "Administrator removed the standard condition “Call the district first.”",
    ]


def test_suggestions_name_their_design_and_member_and_repeat_nothing_binding(monkeypatch, steps):
    camber = DraftCondition("Camber it.", "before_erection")
    fixes = (
        Fix("Joists", "size", "Use a 2x8.", {}, 0.9, "pass"),
        Fix("Joists", "span", "Shorten the Joists.", {}, 0.9, "pass"),
    )
    advice = Advice(fixes, conditions=(camber, DraftCondition("Keep it dry.", "before_pour")))
    one, two = (steps.submit(steps.draft(*[joist()] * count)) for count in (1, 2))
    monkeypatch.setattr(Design, "result", Result("pass", conditions=(camber,), advice=advice))
    texts = ["Joists: Use a 2x8.", "Shorten the Joists.", "Keep it dry."]
    assert [each.condition.text for each in suggested_conditions(one)] == texts
    assert {each.condition.text for each in suggested_conditions(two)} == {
        f"Joist: {text}" for text in texts
    }
    monkeypatch.setattr(Design, "result", Result("pass"))
    assert suggested_conditions(one) == []

"""A condition's figures and ties, carrying it over, and drift, through the API."""

import pytest

from reviews.domain import drift
from reviews.domain.conditions import ConditionInput
from tests.calcs.editor.forms import wall
from tests.cast import joist

API = "/api/v1/"
FIGURES = ("every_pour", "max_rate", "min_temperature", "mix", "binds_during_pour")
BINDING = ("binding_rate", "binding_text", "binding_reason", "binding_condition")


def url_of(revision):
    return f"{API}submittals/{revision.submittal_id}/"


def pick(shown, *keys):
    return tuple(shown[key] for key in keys)


def review(client, revision, *conditions, **more):
    url = url_of(revision)
    dispositions = [
        {"design": design["id"], "check": each["check"], "reason": "Accepted."}
        for design in client.get(url).json()["designs"]
        for each in design["exceptions"]
    ]
    outcome = "approved_with_conditions" if conditions else "approved"
    body = {"outcome": outcome, "conditions": conditions, "dispositions": dispositions}
    return client.post(f"{url}review/", body | more)


def test_a_limit_is_confirmed_and_still_binds(api, steps, engineer):
    revision, client = steps.submit(steps.draft(wall())), api(engineer)
    given = {"text": "Keep the pour under 2 ft/hr.", "min_temperature": 50, "mix": "no retarder"}
    condition = review(client, revision, given).json()["conditions"][0]
    assert pick(condition, *FIGURES, "status") == (False, 2, 50, "no retarder", True, "open")
    limit = f"{API}designs/{revision.designs.get().pk}/pour-limit/"
    before = client.get(limit, {"temperature": "70 F"}).json()
    assert (before["binding_rate"], before["binding_condition"]) == (before["rate"], None)

    revision.refresh_from_db()
    steps.decide(revision)
    confirmed = client.post(f"{API}conditions/{condition['id']}/close/", {"note": "Told."}).json()
    assert pick(confirmed, "open", "status", "closing_note") == (False, "binding", "Told.")
    (row,) = client.get(f"{API}submittals/").json()["results"]
    assert pick(row["conditions"][0], "status", "max_rate") == ("binding", 2)
    warm, cold = (client.get(limit, {"temperature": each}).json() for each in ("70 F", "45 F"))
    assert pick(warm, "rate", "text", "limited_by") == pick(before, "rate", "text", "limited_by")
    assert pick(warm, *BINDING) == (2, "2.0 ft/hr", "Condition 1 sets this rate.", condition["id"])
    too_cold = "Condition 1: the concrete must be at 50 °F or warmer."
    assert pick(cold, *BINDING) == (0, "Do not pour", too_cold, condition["id"])


def test_a_figure_must_be_a_number_in_range(api, submitted, engineer):
    client = api(engineer)
    for name in ("max_rate", "min_temperature"):
        for figure in ("nan", "inf", "-inf", "1e999", True, "fast", 0):
            answer = review(client, submitted, {"text": "Pour slowly.", name: figure})
            assert set(answer.json()) == {f"conditions.0.{name}"}, figure


def test_a_condition_is_tied_to_a_failing_check(api, steps, engineer):
    revision, client = steps.submit(steps.draft(joist("300 plf"))), api(engineer)
    (design,) = client.get(url_of(revision)).json()["designs"]
    failing = [each["check"] for each in design["exceptions"] if each["status"] == "fail"]
    checks = [{"design": design["id"], "check": key} for key in failing]
    given = {"text": "Double the joists.", "checks": checks}
    late = review(client, revision, given | {"hold_point": "before_removal"})
    assert set(late.json()) == {f"ties.{design['id']}.{key}" for key in failing}
    assert review(client, revision, given).json()["conditions"][0]["checks"] == checks


def test_suggestions_show_their_figures_and_recur(api, submitted, engineer, supervisor):
    wording = {"text": "Place at no more than 4 ft/hr.", "every_pour": True}
    added = api(supervisor).post(f"{API}standard-conditions/", wording).json()
    assert pick(added, "origin", *FIGURES) == ("agency", True, 4, None, "", True)
    adopted = {"suggestion": added["key"]}
    slower = {"suggestion": "standard.pour_rate", "every_pour": False, "max_rate": 2}
    written = review(api(engineer), submitted, adopted, slower).json()["conditions"]
    assert [pick(each, "every_pour", "max_rate") for each in written] == [(True, 4), (False, 2)]


def test_open_conditions_are_carried_unless_dropped(api, steps, contractor, engineer):
    written = [ConditionInput("Brace the posts."), ConditionInput("Load test the bracket.")]
    first = steps.approve(steps.draft(), conditions=written)
    brace, bracket = first.review.conditions.values_list("pk", flat=True)
    second, client = steps.revise(first), api(engineer)
    outstanding = api(contractor).get(url_of(first)).json()["outstanding_conditions"]
    assert [each["id"] for each in outstanding] == [brace, bracket]
    steps.submit(second)
    drop = {"condition": bracket, "reason": "The bracket is gone."}
    unexplained = review(client, second, dropped=[drop | {"reason": ""}])
    assert set(unexplained.json()) == {f"dropped.{bracket}"}
    shown = review(client, second, dropped=[drop], not_covered="The towers.").json()
    assert shown["outstanding_conditions"] == outstanding
    assert shown["review"]["dropped"] == [drop | {"text": "Load test the bracket."}]
    assert shown["review"]["not_covered"] == "The towers."
    assert [pick(each, "text", "carried_from") for each in shown["conditions"]] == [
        ("Brace the posts.", brace)
    ]
    second.refresh_from_db()
    steps.decide(second)
    assert client.get(url_of(first)).json()["outstanding_conditions"] == []


@pytest.fixture
def stricter(monkeypatch):
    """Once called, the joist that passed checks as marginal."""
    check = drift.check_again

    def heavier(document, *, criteria):
        return check(joist("180 plf"), criteria=criteria)

    return lambda: monkeypatch.setattr(drift, "check_again", heavier)


def test_drift_is_acknowledged_at_review_decision_and_release(
    api, steps, submitted, contractor, engineer, supervisor, stricter
):
    agency, firm, url = api(engineer), api(contractor), url_of(submitted)
    assert agency.get(url).json()["drift"] is None
    stricter()
    found = agency.get(url).json()["drift"]
    assert [pick(each, "design", "status") for each in found["findings"]] == [("Joist", "marginal")]
    answer = {"token": found["token"], "reason": "For hours only."}

    assert set(review(agency, submitted, drift=None).json()) == {"drift"}
    assert set(review(agency, submitted, drift=answer | {"token": "stale"}).json()) == {"drift"}
    (given,) = review(agency, submitted, drift=answer).json()["acknowledgments"]
    assert pick(given, "reason", "findings") == ("For hours only.", found["findings"])
    assert firm.get(url).json()["acknowledgments"] == []  # the review is not yet decided

    for client, route, body in (
        (api(supervisor), "decide/", {"outcome": "approved"}),
        (agency, "release-to-pour/", {}),
    ):
        if client is agency:
            submitted.refresh_from_db()
            steps.prepare_release(submitted)
        assert set(client.post(url + route, body).json()) == {"drift"}
        done = client.post(url + route, body | {"drift": answer}).json()
    record = firm.get(f"{url}field-record/").json()
    assert record["drift"] == found
    assert [pick(each, "author", "release") for each in record["acknowledgments"]] == [
        ("Project Engineer", None),
        ("Supervisor", None),
        ("Project Engineer", done["id"]),
    ]


def test_lists_and_ended_revisions_are_not_checked_again(
    api, returned, approved, engineer, monkeypatch
):
    monkeypatch.delattr(drift, "check_again")
    client = api(engineer)
    assert len(client.get(f"{API}submittals/").json()["results"]) == 2
    assert client.get(f"{API}home/").status_code == 200
    assert client.get(url_of(returned)).json()["drift"] is None


def test_figures_are_added_to_a_written_condition(api, steps, engineer):
    revision, client = steps.approve(steps.draft(wall())), api(engineer)
    url = f"{API}conditions/{revision.review.conditions.get().pk}/figures/"
    added = client.post(url, {"max_rate": 2}).json()
    assert pick(added, *FIGURES) == (False, 2, None, "", True)
    assert client.post(url, {"max_rate": 2.5}).status_code == 400
    limit = f"{API}designs/{revision.designs.get().pk}/pour-limit/"
    assert client.get(limit, {"temperature": "80 F"}).json()["binding_rate"] == 2

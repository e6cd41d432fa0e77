"""Today's results beside the frozen ones. A 5,000 lb load on a tie gives ratios by hand."""

import pytest
from django.urls import reverse

from formcheck.errors import RuleBrokenError
from reviews.domain import drift_watch, projects, releases
from reviews.domain.auditing import history_faults
from reviews.domain.binding import binding_limit
from reviews.domain.conditions import ConditionInput
from reviews.domain.drift import DriftAnswer, drift_of
from reviews.domain.entries import field_status
from reviews.models import Acknowledgment, Event, Notice
from reviews.standards.products import ProductInput, approve_product, withdraw_product
from tests.calcs.editor.forms import wall
from tests.cast import joist
from tests.jobs import run_jobs

TIE = {"name": "Ties", "type": "hardware", "product": "Coil tie", "load": "5000 lb"}
TIED = {"kind": "members", "title": "Wall", "members": [TIE]}


@pytest.fixture
def rate(administrator):
    """`rate(lb)` withdraws the tie, and approves it anew at that load unless it is None."""
    approved = []

    def rate(load):
        if approved:
            withdraw_product(approved.pop(), actor=administrator, reason="Recalled")
        if load:
            tie = ProductInput("Coil tie", "tie", f"{load} lb", "test", "Report 7")
            approved.append(approve_product(tie, actor=administrator))

    rate(10_000)
    return rate


def answer(revision):
    return DriftAnswer(drift_of(revision).token, "The ties at the site were tested.")


def test_only_a_worse_verdict_is_drift(steps, rate):
    revision = steps.submit(steps.draft(TIED))
    rate(6000)
    assert not drift_of(revision)
    rate(4000)
    cause, found = drift_of(revision).findings
    assert (cause.check, cause.today) == ("Product “Coil tie”", "withdrawn: Recalled")
    assert (found.design, found.frozen, found.today) == ("Wall", "0.50 pass", "1.25 fail")
    rate(None)
    assert drift_of(revision).fails
    assert revision.designs.get().design.ratio == 0.5


def test_a_failure_that_has_grown_is_drift_and_one_that_has_shrunk_is_not(steps, rate):
    rate(4000)
    revision = steps.submit(steps.draft(TIED))
    rate(4500)
    assert not drift_of(revision)
    rate(2500)
    assert drift_of(revision).findings[-1].today == "2.00 fail"


def test_each_signer_acknowledges_what_they_read(steps, rate, engineer, contractor):
    revision = steps.submit(steps.draft(TIED))
    rate(4000)
    read = answer(revision)
    rate(2500)
    with pytest.raises(RuleBrokenError, match="must be acknowledged"):
        steps.review(revision)
    with pytest.raises(RuleBrokenError, match="changed since you read"):
        steps.review(revision, drift=read)
    with pytest.raises(RuleBrokenError, match="fails today"):
        steps.review(revision, "approved", drift=answer(revision))
    steps.review(revision, drift=answer(revision))
    assert not Acknowledgment.objects.visible_to(contractor)
    with pytest.raises(RuleBrokenError, match="must be acknowledged"):
        steps.decide(revision)
    steps.decide(revision, drift=answer(revision))
    with pytest.raises(RuleBrokenError, match="must be acknowledged"):
        steps.release(revision)
    releases.release_to_pour(revision, actor=engineer, drift=answer(revision))
    signers = [each.author_name for each in Acknowledgment.objects.visible_to(contractor)]
    assert signers == ["Project Engineer", "Supervisor", "Project Engineer"]
    assert list(history_faults()) == []


def test_a_return_needs_no_acknowledgment(steps, rate):
    revision = steps.submit(steps.draft(TIED))
    rate(None)
    assert steps.decide(steps.review(revision, "returned")).state == "returned"


def test_engineers_are_told_once_of_what_is_live(steps, rate, engineer, monkeypatch):
    def told():
        jobs = [()]
        monkeypatch.setattr(drift_watch, "async_task", lambda _, *at, **__: jobs.append(at))
        for job in jobs:
            drift_watch.recheck_submittals(*job)
        notices = Notice.objects.filter(user=engineer, event__kind="drifted").order_by("pk")
        return [each.event.revision for each in notices]

    monkeypatch.setattr(drift_watch, "REVISIONS_A_JOB", 2)
    steps.approve(steps.draft(TIED), outcome="returned")
    steps.submit(steps.draft())
    live = [steps.submit(steps.draft(TIED)), steps.approve(steps.draft(TIED))]
    assert told() == []
    rate(4000)
    assert told() == told() == live
    assert "today, 1.25 fail" in Event.objects.last().note


def test_a_change_of_the_projects_criteria_is_rechecked(steps, project, administrator):
    revision = steps.submit(steps.draft(joist("170 plf")))
    assert revision.status == "pass"
    project.criteria = "caltrans"
    projects.save_project(project, actor=administrator)
    run_jobs()
    assert revision.events.filter(kind="drifted").count() == 1


def test_a_recall_suspends_a_release_until_it_is_acknowledged(steps, rate, engineer):
    revision = steps.release(steps.approve(steps.draft(TIED))).revision
    rate(None)
    drift_watch.recheck_submittals()
    assert field_status(revision.submittal) == "suspended"
    releases.release_to_pour(revision, actor=engineer, drift=answer(revision))
    drift_watch.recheck_submittals()
    assert field_status(revision.submittal) == "released"
    assert list(history_faults()) == []


def test_a_failure_since_the_review_needs_a_condition_of_its_own(steps, rate):
    revision = steps.review(steps.submit(steps.draft(TIED)))
    rate(2500)
    with pytest.raises(RuleBrokenError, match="needs a condition"):
        steps.decide(revision, drift=answer(revision))
    steps.decide(revision, drift=answer(revision), conditions=[ConditionInput("Double the ties.")])
    assert revision.is_in_force


def test_the_register_shows_no_pass_that_is_worse_today(steps, rate, client, engineer):
    def register():
        drift_watch.recheck_submittals()
        return client.get(reverse("register")).text

    steps.submit(steps.draft(TIED))
    client.force_login(engineer)
    rate(4000)
    assert ("Worse today" in register(), "badge--pass" in register()) == (True, False)
    rate(10_000)
    assert ("Worse today" in register(), "badge--pass" in register()) == (False, True)


def test_a_recall_counts_even_where_the_design_states_its_own_rating(steps, rate):
    form = wall()
    form["members"][-1] |= {"product": "Coil tie", "safe_load": "20000 lb"}
    revision = steps.release(steps.approve(steps.draft(form))).revision
    rate(None)
    drift_watch.recheck_submittals()
    assert [each.today for each in drift_of(revision).findings] == ["withdrawn: Recalled"]
    assert field_status(revision.submittal) == "suspended"
    assert binding_limit(revision.designs.get(), {"temperature": "90 F"}).rate == 0
    with pytest.raises(RuleBrokenError, match=r"must be acknowledged.*Recalled"):
        steps.approve(steps.revise(revision))

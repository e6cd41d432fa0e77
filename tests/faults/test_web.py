"""The web process dies, or loses its database, before each write of an action in turn."""

import pytest
from django.apps import apps
from django.db import connection

from reviews.domain.auditing import history_faults
from reviews.models import Event, Revision, SealedRecord
from tests.cast import RESPONSIBLE

SUBMISSION = {"responsible_engineer": vars(RESPONSIBLE)}
DECISION = {"outcome": "approved_with_conditions", "conditions": [{"text": "Call us first."}]}
# SQLite reports a closed handle as a fault in the program, not in the database.
DROPPED = 503 if connection.vendor == "postgresql" else 500


def every_row():
    """Of submittals, designs, notices and queued jobs."""
    return {
        model._meta.label: list(model._base_manager.order_by("pk").values())
        for app in ("reviews", "calcs", "django_q")
        for model in apps.get_app_config(app).get_models()
    }


def fail_at_each_write(call, path, body, fault):
    """Returns the answers that the faults gave. The action succeeds once they fall past its end."""
    before, answers = every_row(), []
    for write in range(1, 50):
        answer = call("POST", path, f"{fault} {write}", json=body)
        if answer is not None and answer.status_code == 200:
            return answers
        assert every_row() == before, f"write {write} left something behind"
        answers.append(answer if answer is None else answer.status_code)
    raise AssertionError(f"The server never recovered: {answers}")


@pytest.mark.parametrize(("fault", "answer"), [("kill", None), ("drop", DROPPED)])
def test_a_submit_and_a_decision_happen_whole_or_not_at_all(site, steps, draft, fault, answer):
    web, path = site.web(), f"submittals/{draft.submittal_id}/"
    contractor, supervisor = (
        web.client(site.token(each)) for each in (steps.contractor, steps.supervisor)
    )

    answers = fail_at_each_write(contractor, f"{path}submit/", SUBMISSION, fault)
    assert len(answers) >= 6  # the design, the state, the history, a notice, its job, the register
    assert set(answers) == {answer}
    assert draft.designs.get().design.frozen

    steps.review(draft)
    answers = fail_at_each_write(supervisor, f"{path}decide/", DECISION, fault)
    assert len(answers) >= 6
    assert set(answers) == {answer}
    assert SealedRecord.objects.count() == 1
    assert list(history_faults()) == []


def test_what_was_committed_outlives_a_kill_and_is_not_done_twice(site, draft, contractor):
    call, path = site.web().client(site.token(contractor)), f"submittals/{draft.submittal_id}/"
    assert call("POST", f"{path}submit/", "kill 0", json=SUBMISSION) is None
    assert call("GET", path).json()["state"] == Revision.objects.get().state == "submitted"
    assert call("POST", f"{path}submit/", json=SUBMISSION).status_code == 409
    assert Event.objects.filter(kind="submitted").count() == 1


def test_a_connection_dropped_between_requests_goes_unnoticed(site, draft, contractor):
    if connection.vendor != "postgresql":
        pytest.skip("SQLite is a file, with no server to hang up")
    call, path = site.web().client(site.token(contractor)), f"submittals/{draft.submittal_id}/"
    for _ in range(10):
        assert call("GET", path).status_code == 200
        assert site.drop_connections() > 0

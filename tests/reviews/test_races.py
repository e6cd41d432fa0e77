"""Real threads, each on a connection of its own."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from formcheck.errors import WrongStateError
from reviews.domain import deciding, designs, submittals, submitting
from reviews.domain.auditing import history_faults
from reviews.models import Decision, Event, Revision, SealedRecord, Submittal
from tests.cast import joist, person

pytestmark = pytest.mark.django_db(transaction=True)


def race(revision, *moves):
    """Start every move at once, each on its own copy of the revision. Returns those that won."""
    barrier = Barrier(len(moves))

    def attempt(move):
        try:
            own = Revision.objects.get(pk=revision.pk)
            barrier.wait()
            return move(own)
        except WrongStateError:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(len(moves)) as pool:
        return [winner for winner in pool.map(attempt, moves) if winner]


def test_twenty_decisions_have_one_winner_and_one_report(reviewed, project):
    def decision(number):
        actor = person(f"Supervisor {number}", project, "supervisor")
        outcome = "returned" if number % 2 else "approved_with_conditions"
        return lambda own: deciding.decide(own, actor=actor, outcome=outcome, comment="Mine.")

    (winner,) = race(reviewed, *map(decision, range(20)))
    assert Decision.objects.get().outcome == winner.state == Revision.objects.get().state
    assert Event.objects.filter(kind="decided").count() == 1
    assert SealedRecord.objects.filter(kind="report").count() == 1
    assert list(history_faults()) == []


def test_double_clicks_and_edits_that_race_a_submit(steps, returned, contractor):
    (draft,) = race(returned, *[lambda own: submitting.revise(own, actor=contractor)] * 4)
    add = [lambda own: designs.add_design(own, joist(), actor=contractor)] * 4
    winners = race(draft, *add, steps.submit, steps.submit)
    assert sum(isinstance(each, Revision) for each in winners) == 1
    assert [entry.design.frozen for entry in draft.designs.all()] == [True] * len(winners)
    assert list(history_faults()) == []


def test_submittals_opened_at_once_get_numbers_of_their_own(requested, project, contractor):
    heading = submittals.Heading("Wall")
    race(
        requested, *[lambda _: submittals.create_submittal(project, heading, actor=contractor)] * 4
    )
    numbers = sorted(Submittal.objects.values_list("number", flat=True))
    assert numbers == ["001", "002", "003", "004", "005"]

"""Random sequences of every action by every role, with the workflow's promises checked throughout.

A failure prints its seed and its steps. To repeat one, or to search further than the suite does:

    WALK_SEEDS=10-19 WALK_STEPS=300 pytest tests/reviews/any_order -k promises
"""

import os

import pytest

from reviews.domain.actions import ACTIONS
from tests.reviews.any_order.conduct import MAY_TAKE
from tests.reviews.any_order.hard_cases import HARD_CASES
from tests.reviews.any_order.moves import MOVES
from tests.reviews.any_order.walking import walk

SEEDS = (3, 5)
STEPS = 70
# For whatever those walks happen to miss, so that no change of weights needs new seeds.
SPARE_SEEDS = range(1000, 1020)
SPARE_STEPS = 90


def chosen_seeds():
    if "WALK_SEEDS" not in os.environ:
        return SEEDS
    first, _, last = os.environ["WALK_SEEDS"].partition("-")
    return range(int(first), int(last or first) + 1)


def test_every_action_has_a_move():
    assert set(MOVES) == set(MAY_TAKE) == set(ACTIONS)


@pytest.mark.django_db
def test_the_promises_hold_in_any_order():
    missing = {*ACTIONS, *HARD_CASES}
    for seed in chosen_seeds():
        missing -= set(walk(seed, int(os.environ.get("WALK_STEPS", STEPS))).done)
    for seed in SPARE_SEEDS:
        if missing:
            missing -= set(walk(seed, SPARE_STEPS, wanted=missing).done)
    assert not missing, f"no walk succeeded in: {sorted(missing)}"

"""The frame of every change to a submittal: one lock, one transaction, the register kept true."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.domain.actions import TRANSITIONS
from reviews.domain.entries import refresh_entries
from reviews.domain.permissions import authorize
from reviews.models import Revision, Role, State, Submittal


def lock(submittal_id: int) -> Submittal:
    """The submittal as it is now, held until the transaction ends.

    SQLite has no row locks; there, the transaction already holds the one write lock.
    """
    rows = Submittal.objects.select_for_update(no_key=True)
    return rows.get(pk=submittal_id)


@contextmanager
def acting(revision: Revision, action: str, actor: User) -> Iterator[Role]:
    """Lock, read `revision` afresh, and check that `actor` may act. Yields their role."""
    with transaction.atomic():
        submittal = lock(revision.submittal_id)
        revision.refresh_from_db()
        revision.submittal = submittal
        yield authorize(revision, action, actor=actor)
        refresh_entries(submittal)


def move(revision: Revision, action: str, target: str, **columns: object) -> None:
    """Change state by a conditional update, so that of two at once only one can win."""
    transition = TRANSITIONS[action]
    if target not in transition.targets:
        raise ValueError(f"{action} does not lead to {target}")
    columns |= {"state": State(target).value, "since": timezone.now()}
    row = Revision.objects.filter(pk=revision.pk, state__in=transition.sources)
    if not row.update(**columns):
        raise WrongStateError("Someone else has just acted on this revision. Reload it.")
    for name, value in columns.items():
        setattr(revision, name, value)

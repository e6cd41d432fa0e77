"""The worker's recheck of what is under review or in force, which tells its engineers of drift."""

from collections.abc import Iterable

from django.db import transaction
from django.db.models import F, Q
from django_q.tasks import async_task

from reviews.domain.acting import lock
from reviews.domain.drift import drift_of
from reviews.domain.entries import refresh_entries
from reviews.domain.history import record
from reviews.domain.releases import suspend
from reviews.models import Event, EventKind, ReleaseKind, Revision
from reviews.models.choices import UNDER_REVIEW

REVISIONS_A_JOB = 25
MOST_LISTED = 20
FAILS_TODAY = "A check that it rested on now fails, or can no longer be made."
LIVE = Q(state__in=UNDER_REVIEW) | Q(submittal__in_force=F("pk"))


def queue_recheck() -> None:
    """Call it in the transaction that changes a standard, so that neither is kept alone."""
    if Revision.objects.filter(LIVE).exists():
        async_task("reviews.domain.drift_watch.recheck_submittals", save=False)


def recheck_submittals(after: int = 0) -> None:
    """A batch at a time, so that reports and mail get their turn. A repeat tells nobody twice."""
    live = Revision.objects.filter(LIVE, pk__gt=after).order_by("pk")
    batch = list(live.select_related("submittal__project")[:REVISIONS_A_JOB])
    for revision in batch:
        _tell_of_drift(revision)
    if len(batch) == REVISIONS_A_JOB:
        async_task("reviews.domain.drift_watch.recheck_submittals", batch[-1].pk, save=False)


def last_found_worse(revision_ids: Iterable[int]) -> set[int | None]:
    """Of these revisions, the live ones that the last recheck found worse. For a list of many."""
    live = Revision.objects.filter(LIVE, pk__in=revision_ids)
    told = Event.objects.filter(revision__in=live, kind=EventKind.DRIFTED)
    last = dict(told.order_by("pk").values_list("revision", "data"))
    return {revision for revision, data in last.items() if data["token"]}


def _tell_of_drift(revision: Revision) -> None:
    drift = drift_of(revision)
    told = revision.events.filter(kind=EventKind.DRIFTED)
    if not drift and not told.exists():
        return
    with transaction.atomic():
        revision.submittal = lock(revision.submittal_id)
        if drift.fails:
            _suspend_unacknowledged(revision, drift.token)
            refresh_entries(revision.submittal)
        last = told.last()
        if drift.token == (last.data["token"] if last else ""):
            return
        verdict = "worse than" if drift else "no longer worse than"
        lines = [str(each) for each in drift.findings[:MOST_LISTED]]
        if unlisted := len(drift.findings[MOST_LISTED:]):
            lines.append(f"And {unlisted} more.")
        record(
            revision,
            EventKind.DRIFTED,
            f"found today's results for revision {revision.number} {verdict} those submitted",
            actor=None,
            note="\n".join(lines),
            data={"token": drift.token},
        )


def _suspend_unacknowledged(revision: Revision, token: str) -> None:
    """The papers still count, so the engineer need only acknowledge it and sign again."""
    standing = revision.releases.standing().filter(kind=ReleaseKind.POUR, pour__placed_at=None)
    for release in standing.exclude(acknowledgments__token=token):
        suspend(release, FAILS_TODAY)

from calcs.designs import recheck_drafts
from reviews.domain.drift_watch import queue_recheck
from reviews.domain.projects import refresh_drafts
from reviews.models import Revision, State, Submittal


def check_drafts_again(*, criteria: str | None = None) -> None:
    """Call it in the transaction that changes a standard. The worker rechecks what is frozen."""
    drafting = Revision.objects.filter(state=State.DRAFT).values("submittal")
    # Submittals are locked before their designs, as an edit does, so that the two cannot deadlock.
    held = Submittal.objects.filter(pk__in=drafting).order_by("pk").select_for_update(no_key=True)
    list(held.values_list("pk"))
    recheck_drafts(criteria=criteria)
    refresh_drafts()
    queue_recheck()

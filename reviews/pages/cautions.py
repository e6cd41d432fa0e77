"""What to know about a revision that its own frozen results do not say."""

from collections.abc import Iterable

from reviews.domain.binding import limits_under, unpourable_forms
from reviews.domain.carry_over import outstanding_conditions, unanswered_conditions
from reviews.domain.drift import Drift, drift_of
from reviews.domain.plans import plan_warnings
from reviews.domain.site import PourState, site_of
from reviews.models import Acknowledgment, FieldStatus, Outcome, Review, Revision
from reviews.models.choices import UNDER_REVIEW


def cautions_of(
    revision: Revision, review: Review | None = None, drift: Drift | None = None
) -> dict[str, object]:
    """The context for parts/cautions.html.

    Give the `review` that the page shows, which answers for the conditions that it carried or
    dropped, and the `drift` if a form has already worked it out.
    """
    under_review = revision.state in UNDER_REVIEW
    if drift is None and (under_review or revision.is_in_force):
        drift = drift_of(revision)
    if drift and revision.is_in_force:
        return drift_at_the_site(drift, revision, site_of(revision.submittal).pours)
    if not (under_review or revision.is_draft):
        return {"drift": drift}
    answering = review if review and review.outcome != Outcome.RETURNED else None
    return {
        "drift": drift,
        "plan_warnings": plan_warnings(revision),
        "outstanding": (
            unanswered_conditions(answering) if answering else outstanding_conditions(revision)
        ),
        "outstanding_since_review": answering is not None,
    }


def drift_at_the_site(
    drift: Drift | None, revision: Revision, pours: Iterable[PourState]
) -> dict[str, object]:
    """The context for parts/drift.html: which standing releases answer these very results."""
    if not (drift and revision.is_in_force):
        return {"drift": drift}
    released = [each.pour for each in pours if each.status == FieldStatus.RELEASED]
    given = Acknowledgment.objects.filter(
        token=drift.token, release__pour__in=released, release__suspended_at=None
    )
    acknowledged = {
        each.release.pour: each for each in given.select_related("release__pour") if each.release
    }
    return {
        "drift": drift,
        "acknowledged": list(acknowledged.items()),
        "unacknowledged": [pour for pour in released if pour not in acknowledged],
    }


def pour_terms(approval: Revision, drift: Drift | None) -> dict[str, object]:
    """The `terms` of parts/limits.html. A form that passes has a rate, so it is not tried."""
    is_sound = approval.status == "pass" and not drift
    return {
        "unpourable": [] if is_sound else list(unpourable_forms(approval)),
        "limits": limits_under(approval),
        "not_covered": approval.decision.review.not_covered,
    }

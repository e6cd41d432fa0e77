"""What to know about a revision that its own frozen results do not say."""

from reviews.domain.carry_over import outstanding_conditions, unanswered_conditions
from reviews.domain.drift import Drift, drift_of
from reviews.domain.plans import plan_warnings
from reviews.models import Outcome, Review, Revision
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

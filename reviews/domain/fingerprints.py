"""Hashes of what was submitted, reviewed and decided, which tie those rows to the history.

Stored history depends on these recipes: they can never change.
"""

from reviews.models import Decision, Review, Revision
from reviews.models.history import digest


def revision_fingerprint(revision: Revision) -> str:
    designs = revision.designs.select_related("design").prefetch_related("design__members")
    return digest(
        [
            [revision.responsible_name, revision.responsible_license, revision.responsible_state],
            [revision.submitted_by_name, revision.comment, revision.pour_sequence],
            [[each.pk, each.design.document, each.design.stored_result] for each in designs],
            list(revision.attachments.values_list("role", "file__name", "file__sha256")),
        ]
    )


def review_fingerprint(review: Review) -> str:
    return digest(
        [
            [review.author_name, review.outcome, review.comment],
            _conditions(review, review.author_id),
            list(review.dispositions.values_list("design_id", "key", "reason")),
            list(review.checklist.values_list("question", "answer", "note")),
        ]
    )


def decision_fingerprint(decision: Decision) -> str:
    return digest(
        [
            [decision.author_name, decision.outcome, decision.comment, decision.review_id],
            _conditions(decision.review, decision.author_id),
            decision.review.conditions.count(),
        ]
    )


def _conditions(review: Review, author_id: int) -> list[tuple[int, str, str, str]]:
    written = review.conditions.filter(author=author_id)
    return list(written.values_list("number", "text", "owed_by", "hold_point"))

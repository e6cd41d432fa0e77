"""What people on a job would likely try next, each as its weight, its action and its aim.

These only steer the walk, so that it gets deep. Many are tried too early, and are refused.
"""

from reviews.domain.comments import unanswered_comments
from reviews.models import OutsideAcceptance
from tests.reviews.any_order.job_rows import (
    BEFORE_CONCRETE,
    EVERY_HOLD_POINT,
    UNDER_REVIEW,
    with_id,
)
from tests.reviews.any_order.moves import Aim

ONWARD = 12
SOMETIMES = 2
SELDOM = 0.5
POURS_AT_ONCE = 3
# The change that can make each design drift, by its title.
STANDARDS = {"Hanger": "change_product", "Steel beam": "change_criteria"}


def likely_steps(world):
    rows = world.rows
    yield from _in_the_office(world, rows.latest)
    yield from _drifts(rows.in_force or rows.latest)
    if not rows.approvals:
        return
    approval = rows.approvals[-1]
    yield from _stops(world, approval)
    unfinished = rows.unfinished_pours
    if rows.in_force and len(unfinished) < POURS_AT_ONCE:
        is_busy = any(not rows.last_release(pour) for pour in unfinished)
        yield (SELDOM if is_busy else 2 * SOMETIMES), "plan_pour", Aim(approval)
        yield (SELDOM if is_busy else 2 * SOMETIMES), "certify", Aim(approval)
    for place, pour in enumerate(unfinished, start=1):
        for weight, action, aim in _for_a_pour(world, approval, pour):
            yield weight / place, action, aim


def any_aim(world):
    rows = world.rows
    return Aim(
        world.any_of(rows.revisions + rows.approvals),
        world.any_of(rows.pours),
        world.any_of(rows.conditions),
        world.any_of(rows.releases),
        stage=world.any_of(["before_pour", "follow_up"]),
        satisfactory=world.chance(0.6),
    )


def _drifts(revision):
    """A standard changes most often under a design that depends on it."""
    titles = revision.designs.values_list("design__title", flat=True)
    for title, change in STANDARDS.items():
        if title in titles:
            yield SOMETIMES, change, None


def _in_the_office(world, latest):
    aim = Aim(latest)
    if latest.state == "requested":
        yield ONWARD, "start", aim
        yield 2 * SOMETIMES, "cancel_request", aim
    elif latest.state == "draft":
        yield from _for_a_draft(world, latest)
    elif latest.state in UNDER_REVIEW:
        yield from _under_review(world, latest)
    elif latest == world.rows.in_force:
        was_used = any(each.revision_id == latest.pk for each in world.rows.releases)
        yield (1.5 * SOMETIMES if was_used else SELDOM / 5), "revise", aim
    else:
        yield (ONWARD / 3 if world.rows.in_force else ONWARD), "revise", aim
    if latest.state != "draft":
        yield SELDOM / 2, "comment", aim
        yield SELDOM / 2, "assign", aim


def _for_a_draft(world, draft):
    aim = Aim(draft)
    is_ready = draft.status not in ("", "invalid") and draft.attachments.exists()
    yield (SOMETIMES if is_ready else 3 * ONWARD), "edit", aim
    yield (2 * ONWARD if is_ready else SELDOM), "submit", aim
    if unanswered_comments(world.submittal).exists():
        yield 3 * ONWARD, "comment", aim
    if len(world.rows.revisions) > 1:
        yield SELDOM, "discard", aim


def _under_review(world, revision):
    aim = Aim(revision)
    if revision.state == "submitted":
        yield 2 * ONWARD, "review", aim
    else:
        yield 2 * ONWARD, "decide", aim
        yield SELDOM, "send_back", aim
    yield SELDOM, "withdraw", aim
    yield SELDOM / 2, "change_due", aim
    if not world.project.outside_party:
        yield SELDOM, "record_acceptance", aim
    elif not OutsideAcceptance.objects.filter(revision=revision).exists():
        yield 2 * ONWARD, "record_acceptance", aim


def _stops(world, approval):
    rows = world.rows
    pour = world.any_of(rows.pours)
    if rows.in_force:
        was_used = any(each.revision_id == approval.pk for each in rows.releases)
        yield (2 * SELDOM if was_used else SELDOM / 10), "revoke", Aim(approval)
    stage = world.any_of(["before_pour", "follow_up"])
    yield SELDOM, "inspect", Aim(approval, pour, stage=stage, satisfactory=False)
    standing = [each for each in rows.releases if not each.suspended_at]
    unspent = [
        each
        for each in standing
        if each.kind == "removal" or not rows.is_poured(with_id(rows.pours, each.pour_id))
    ]
    if release := world.any_of(unspent):
        yield SOMETIMES / 2, "withdraw_release", Aim(approval, release=release)
    closed = [Aim(approval, condition=each) for each in rows.conditions if each.closed_at]
    closed += [
        Aim(approval, with_id(rows.pours, row.pour_id), with_id(rows.conditions, row.condition_id))
        for row in rows.closures
        if row.closed_at
    ]
    if closed:
        yield (SOMETIMES / 2 if unspent else SELDOM), "reopen_condition", world.any_of(closed)
        yield SELDOM, "add_figures", world.any_of(closed)


def _for_a_pour(world, approval, pour):
    rows = world.rows
    if rows.is_poured(pour):
        yield from _toward_removal(world, approval, pour)
        return
    follow_up = Aim(approval, pour, stage="follow_up")
    release = rows.standing_release(pour)
    if release and with_id(rows.revisions, release.revision_id) == rows.in_force:
        yield ONWARD / 2, "inspect", follow_up
        yield SOMETIMES, "inspect", Aim(approval, pour, satisfactory=False)
        yield SOMETIMES, "withdraw_release", Aim(approval, release=release)
        return
    if rows.last_release(pour):
        yield SOMETIMES, "inspect", follow_up
    yield SELDOM, "cancel_pour", Aim(approval, pour)
    if rows.in_force:
        yield SELDOM, "change_pour", Aim(approval, pour)
        yield from _toward_release(world, approval, pour)


def _toward_release(world, approval, pour):
    rows = world.rows
    aim = Aim(approval, pour)
    certified = _has_one(world, pour, approval, rows.certifications)
    inspected = _has_one(world, pour, approval, rows.passed(pour, "before_pour"))
    still_open = rows.open_conditions(approval, pour, BEFORE_CONCRETE)
    yield (SELDOM if certified else ONWARD), "certify", aim
    yield (SELDOM if inspected else ONWARD), "inspect", aim
    yield from _closing(world, approval, pour, still_open)
    is_ready = certified and inspected and not still_open
    yield (4 * ONWARD if is_ready else ONWARD), "release_to_pour", aim


def _toward_removal(world, approval, pour):
    rows = world.rows
    under = rows.poured_under(pour)
    aim = Aim(world.any_of([under, approval]), pour, stage="follow_up")
    inspected = _has_one(world, pour, under, rows.passed(pour, "follow_up"))
    still_open = rows.open_conditions(under, pour, EVERY_HOLD_POINT)
    yield (SELDOM if inspected else ONWARD), "inspect", aim
    yield from _closing(world, under, pour, still_open)
    yield ONWARD / 3, "release_for_removal", aim


def _closing(world, revision, pour, still_open):
    if still_open:
        aim = Aim(revision, pour, world.any_of(still_open))
        yield ONWARD, "close_condition", aim
        yield SELDOM, "add_evidence", aim


def _has_one(world, pour, revision, papers):
    """Whether one of the papers looks good still."""
    since = max(world.setbacks(pour), default=None)
    return any(
        (each.pour_id, each.revision_id) == (pour.pk, revision.pk)
        and (since is None or (each.inspected_on, each.created_at) > since)
        for each in papers
    )

"""Situations that chance seldom brings about in a short walk, and how a walk heads for each."""

from tests.reviews.any_order.conduct import has_come_to_fail, signers
from tests.reviews.any_order.job_world import STEEL_BEAM
from tests.reviews.any_order.moves import Aim

FAILED = "failing the inspection of a released pour"
RESUBMITTED = "submitting a revision while a pour is released"
DRIFTED = "releasing a design that has come to fail"
MOVED = "revoking one's own approval from another role"
HARD_CASES = (FAILED, RESUBMITTED, DRIFTED, MOVED)


def hard_case_of(world, step):
    """Which of them a step that has succeeded was. Call it before the rows are read again."""
    released = _released_pours(world.rows)
    if step.action == "inspect" and not step.aim.satisfactory:
        return FAILED if step.call.keywords["pour"] in released else None
    if step.action == "submit" and released:
        return RESUBMITTED
    if step.action == "release_to_pour" and has_come_to_fail(world, world.rows.in_force):
        return DRIFTED
    if step.action == "revoke" and world.role_of(step.actor) != "supervisor":
        return MOVED
    return None


def steps_toward(world, wanted):
    """Each as its action and its aim."""
    rows = world.rows
    if DRIFTED in wanted:
        yield from _toward_drift(world)
    if released := _released_pours(rows):
        if FAILED in wanted:
            yield "inspect", Aim(rows.in_force, released[0], satisfactory=False)
        elif RESUBMITTED in wanted:
            yield "submit" if rows.latest.is_draft else "revise", Aim(rows.latest)
    if rows.in_force and wanted.intersection(HARD_CASES) == {MOVED}:
        aim = Aim(rows.in_force)
        able = [each for each in signers(world, "revoke", aim) if each in world.movers]
        if able and world.role_of(able[0]) == "supervisor":
            yield "change_role", None
        else:
            yield "revoke", aim


def _toward_drift(world):
    revision = world.rows.in_force or world.rows.latest
    is_beam = revision.designs.filter(design__title=STEEL_BEAM["title"]).exists()
    can_drift = is_beam and revision.status == "pass"
    if revision.is_draft and not is_beam:
        yield "edit", Aim(revision, design=STEEL_BEAM)
    elif revision.is_draft and not can_drift:
        yield "change_criteria", None
    elif can_drift and revision.submitted_at and not has_come_to_fail(world, revision):
        yield "change_criteria" if world.project.criteria == "county" else "change_project", None


def _released_pours(rows):
    return [
        pour
        for pour in rows.pours
        if rows.standing_release(pour) and not rows.is_poured(pour) and rows.in_force
    ]

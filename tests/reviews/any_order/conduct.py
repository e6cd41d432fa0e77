"""What must hold of each step itself: who took it, what they signed, and what was refused."""

from calcs.models.criteria import Amendment
from formcheck.errors import WrongRoleError
from materials.models import ApprovedProduct
from reviews.models import Acknowledgment, Event
from tests.reviews.any_order.job_rows import APPROVED, BEFORE_CONCRETE, EVERY_HOLD_POINT, with_id
from tests.reviews.any_order.job_world import BEAM_STRESS, HANGER_LOAD

REVIEWERS = ("engineer", "supervisor")
AT_THE_SITE = ("contractor", *REVIEWERS, "inspector")
# Written out, so that a slip in the domain's own table is not believed.
MAY_TAKE = {
    **dict.fromkeys(
        ["start", "edit", "discard", "submit", "withdraw", "revise", "certify"], ("contractor",)
    ),
    **dict.fromkeys(
        ["review", "close_condition", "release_to_pour", "release_for_removal"], ("engineer",)
    ),
    **dict.fromkeys(["decide", "send_back", "revoke", "change_due"], ("supervisor",)),
    **dict.fromkeys(
        ["cancel_request", "assign", "record_acceptance", "reopen_condition", "withdraw_release"],
        REVIEWERS,
    ),
    **dict.fromkeys(["comment", "cancel_pour"], ("contractor", *REVIEWERS)),
    **dict.fromkeys(["add_evidence", "plan_pour", "change_pour"], AT_THE_SITE),
    "add_figures": REVIEWERS,
    "inspect": (*REVIEWERS, "inspector"),
}
VOUCHING = (
    "review", "decide", "inspect", "close_condition", "release_to_pour", "release_for_removal"
)  # fmt: skip


def is_a_stop(action, aim):
    if action == "inspect":
        return not aim.satisfactory
    return action in ("revoke", "reopen_condition", "withdraw_release")


def signers(world, action, aim):
    """Those who may stop work under an approval in any role that still shows it to them."""
    rows = world.rows
    decision = next((each for each in rows.decisions if _is_about(each, action, aim)), None)
    if decision is None:
        return []
    ids = [decision.author_id]
    if action != "revoke":
        ids.append(with_id(rows.reviews, decision.review_id).author_id)
    return [each for each in world.people if each.pk in ids and world.role_of(each)]


def check_refusal(world, step, error):
    """No stop is refused for who asks. A proper one on the approval in force is never refused."""
    if not is_a_stop(step.action, step.aim) or not _is_entitled(world, step):
        return
    blocked = f"stopping was refused: {error}"
    assert not isinstance(error, WrongRoleError), blocked
    if step.action in ("revoke", "inspect") and step.aim.revision == world.rows.in_force:
        assert not _is_well_formed(world, step.call.keywords), blocked


def check_actor(world, step):
    """Call it before the rows are read again."""
    role = world.role_of(step.actor)
    if is_a_stop(step.action, step.aim):
        # Whoever wrote a review that was sent back has still put their name to the revision.
        reviewed = step.actor.pk in [each.author_id for each in world.rows.reviews]
        is_reviewer = role and reviewed and step.action != "revoke"
        inspected = step.actor.pk in [each.author_id for each in world.rows.inspections]
        is_inspector = role and inspected and step.action == "inspect"
        may_stop = _is_entitled(world, step) or is_reviewer or is_inspector
        assert may_stop, f"a {role or 'stranger'} stopped the work"
        return
    assert role in MAY_TAKE[step.action], f"a {role or 'stranger'} was allowed to {step.action}"
    if step.action in VOUCHING:
        builders = Event.objects.filter(submittal=world.submittal, actor_role="contractor")
        people = list(builders.values_list("actor", "actor__firm"))
        firms = {world.firm.pk, *(firm for _, firm in people if firm)}
        assert step.actor.firm_id not in firms, f"{step.actor} signed for their own firm"
        assert step.actor.pk not in dict(people), f"{step.actor} signed for their own work"


def check_outcome(world, step, result):
    rows = world.rows
    if step.action == "review":
        is_direct = world.project.engineers_return and step.call.keywords["outcome"] == "returned"
        assert rows.latest.state == ("returned" if is_direct else "reviewed")
    elif step.action == "decide":
        _check_decision(world, step.actor, rows.latest)
    elif step.action == "release_to_pour":
        _check_acknowledged(world, rows.in_force, release=result)
    elif step.action == "release_for_removal":
        still_open = rows.open_conditions(result.revision, result.pour, EVERY_HOLD_POINT)
        assert not still_open, f"removal was signed with a condition open: {still_open}"
    elif is_a_stop(step.action, step.aim) and step.action == "inspect":
        named = step.call.keywords["pour"]
        for pour in [named] if named else rows.unfinished_pours:
            stands = rows.standing_release(pour) and not rows.is_poured(pour)
            assert not stands, f"a failed inspection left {pour} released"


def _check_decision(world, supervisor, revision):
    rows = world.rows
    review = with_id(rows.reviews, rows.decision_on(revision).review_id)
    assert review.author_id != supervisor.pk, "one person both reviewed and decided"
    if revision.state not in APPROVED:
        return
    hold_points = [each.hold_point for each in rows.conditions_of(revision)]
    assert bool(hold_points) == (revision.state == "approved_with_conditions")
    _check_acknowledged(world, revision, review=review, author=supervisor)
    if revision.status == "fail" or has_come_to_fail(world, revision):
        in_time = set(hold_points) & set(BEFORE_CONCRETE)
        assert in_time, "a failing design was approved with no condition due before concrete"


def _check_acknowledged(world, revision, **signed):
    if has_come_to_fail(world, revision):
        acknowledged = Acknowledgment.objects.filter(revision=revision, **signed).exists()
        assert acknowledged, "a design that has come to fail was signed for, unacknowledged"


def has_come_to_fail(world, revision):
    """From the demands that are worked out beside the designs, and today's capacities."""
    if revision.status == "fail":
        return False
    titles = list(revision.designs.values_list("design__title", flat=True))
    product = ApprovedProduct.objects.filter(withdrawn_at=None).first()
    amendment = Amendment.objects.filter(criteria=world.project.criteria).order_by("pk").last()
    return bool(
        ("Hanger" in titles and product and product.safe_load < HANGER_LOAD)
        or ("Steel beam" in titles and amendment and amendment.value < BEAM_STRESS)
    )


def _is_about(decision, action, aim):
    if action == "reopen_condition":
        return aim.condition and decision.review_id == aim.condition.review_id
    if action == "withdraw_release":
        return aim.release and decision.revision_id == aim.release.revision_id
    return decision.revision_id == aim.revision.pk


def _is_entitled(world, step):
    has_role = world.role_of(step.actor) in MAY_TAKE[step.action]
    return has_role or step.actor in signers(world, step.action, step.aim)


def _is_well_formed(world, given):
    pour = given.get("pour")
    day = given.get("inspected_on", world.today)
    return (
        given.get("reason", given.get("note")).strip()
        and not (pour and pour.canceled_at)
        and world.day_of(world.submittal.created_at) <= day <= world.today
    )

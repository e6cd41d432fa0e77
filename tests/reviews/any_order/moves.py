"""One move for each action: a call to the domain with random input, mostly good, not yet made."""

from dataclasses import dataclass, replace
from datetime import timedelta
from functools import partial

from reviews import models
from reviews.domain import (
    assignments,
    closing,
    comments,
    deciding,
    designs,
    drift_watch,
    figures,
    files,
    inspections,
    pours,
    projects,
    releases,
    reviewing,
    submittals,
    submitting,
)
from reviews.domain.carry_over import DropInput
from reviews.domain.conditions import ConditionInput
from reviews.domain.drift import DriftAnswer, drift_of
from reviews.standards import criteria, products
from tests.cast import RESPONSIBLE
from tests.reviews.any_order.job_rows import APPROVED
from tests.reviews.any_order.job_world import DESIGNS, hanger
from tests.sample_files import pdf_upload

CONDITIONS = (
    ConditionInput("Compact the subgrade.", hold_point="before_erection"),
    ConditionInput("Brace every post both ways."),
    ConditionInput("Tighten the wedges.", every_pour=True),
    ConditionInput("Place no faster than 3 ft/hr."),
    ConditionInput("Keep to the pump's low setting.", max_rate=4),
    ConditionInput("Send the stripping plan.", hold_point="before_removal"),
    ConditionInput("Break the cylinders.", hold_point="before_removal", every_pour=True),
)
POUR_NAMES = ("", "", "North wall", "South wall", "Lift 2", "Lift 3", "Panel 7")
ROLES = ("contractor", "engineer", "engineer", "supervisor", "supervisor", "inspector", "viewer")


@dataclass(frozen=True)
class Aim:
    """What a move is made on. An inspection's stage and finding, or an edit's design, come too."""

    revision: models.Revision
    pour: models.Pour | None = None
    condition: models.Condition | None = None
    release: models.Release | None = None
    stage: str = "before_pour"
    satisfactory: bool = True
    design: dict | None = None


def edit(world, aim):
    draft = aim.revision
    entry = draft.designs.first()
    document = aim.design or world.any_of(DESIGNS)
    if not draft.attachments.exists():
        return partial(files.add_file, draft, pdf_upload(), role="plans")
    if entry is None:
        return partial(designs.add_design, draft, document)
    if world.chance(0.2):
        return partial(submittals.edit_heading, draft, submittals.Heading("Wing wall forms"))
    return partial(designs.update_design, entry, document)


def submit(world, aim):
    return partial(
        submitting.submit, aim.revision, responsible_engineer=RESPONSIBLE, comment=_words(world)
    )


def review(world, aim):
    outcome = world.any_of(["approved_with_conditions"] * 5 + ["approved"] * 2 + ["returned"])
    count = world.any_of([1, 2, 2]) if outcome == "approved_with_conditions" else 0
    written = world.random.sample(CONDITIONS, count)
    if written and world.chance(0.2):
        written[0] = replace(written[0], every_pour=not written[0].every_pour, max_rate=None)
    dropped = [
        DropInput(condition.pk, _words(world))
        for approval in world.rows.approvals[-1:]
        for condition in world.rows.outstanding_conditions(approval)
        if world.chance(0.3)
    ]
    dispositions = [
        reviewing.DispositionInput(entry.pk, exception.key, "Accepted for this short duration.")
        for entry in aim.revision.designs.all()
        for exception in reviewing.exceptions_of(entry)
    ]
    return partial(
        reviewing.review,
        aim.revision,
        outcome=outcome,
        comment="Checked against the plans.",
        conditions=written,
        dropped=dropped,
        dispositions=dispositions,
        drift=_drift_answer(world, aim.revision),
    )


def decide(world, aim):
    standing = aim.revision.review
    agrees = standing and world.chance(0.85)
    return partial(
        deciding.decide,
        aim.revision,
        outcome=standing.outcome if agrees else world.any_of([*APPROVED, "returned"]),
        comment=_words(world),
        conditions=[world.any_of(CONDITIONS)] if world.chance(0.2) else [],
        drift=_drift_answer(world, aim.revision),
    )


def comment(world, aim):
    if unanswered := comments.unanswered_comments(world.submittal).order_by("pk").first():
        return partial(comments.reply, unanswered, text=_words(world))
    return partial(
        comments.add_comment, aim.revision, text=_words(world), internal=world.chance(0.2)
    )


def assign(world, aim):
    role = world.any_of(["engineer", "supervisor"])
    person = world.any_of([*world.holders_of(role), None, world.any_of(world.people)])
    return partial(assignments.assign, aim.revision, role=role, person=person)


def change_due(world, aim):
    due = world.today + timedelta(days=5)
    return partial(assignments.change_due, aim.revision, due=due, reason=_words(world))


def record_acceptance(world, aim):
    return partial(
        deciding.record_acceptance, aim.revision, accepted_by="A. Signal", accepted_on=_day(world)
    )


def plan_pour(world, aim):
    return partial(pours.plan_pour, aim.revision, **_plan(world))


def change_pour(world, aim):
    return aim.pour and partial(pours.change_pour, aim.pour, **_plan(world))


def cancel_pour(world, aim):
    return aim.pour and partial(pours.cancel_pour, aim.pour, reason=_words(world))


def certify(world, aim):
    return partial(
        inspections.certify,
        aim.revision,
        letter=pdf_upload(),
        inspected_on=_day(world),
        pour=_named(world, aim),
    )


def inspect(world, aim):
    return partial(
        inspections.record_inspection,
        aim.revision,
        stage=aim.stage,
        satisfactory=aim.satisfactory,
        inspected_on=_day(world),
        note=_words(world),
        pour=_named(world, aim),
    )


def release_to_pour(world, aim):
    drift = _drift_answer(world, aim.revision)
    return partial(releases.release_to_pour, aim.revision, pour=_named(world, aim), drift=drift)


def release_for_removal(world, aim):
    return partial(releases.release_for_removal, aim.revision, pour=_named(world, aim))


def withdraw_release(world, aim):
    given = {"reason": _words(world), "work_unchanged": world.chance(0.4)}
    return aim.release and partial(releases.withdraw_release, aim.release, **given)


def add_figures(world, aim):
    rate = world.any_of([1, 2, 9])
    return aim.condition and partial(figures.add_figures, aim.condition, max_rate=rate)


def _plain(function):
    return lambda world, aim: partial(function, aim.revision)


def _with_reason(function):
    return lambda world, aim: partial(function, aim.revision, reason=_words(world))


def _on_condition(function, words):
    def move(world, aim):
        given = {words: _words(world), "pour": _named(world, aim)}
        return aim.condition and partial(function, aim.condition, **given)

    return move


# A move gives None where there is nothing yet to make it on.
MOVES = {
    "start": _plain(submitting.start),
    "edit": edit,
    "discard": _plain(submitting.discard),
    "submit": submit,
    "review": review,
    "decide": decide,
    "send_back": _with_reason(deciding.send_back),
    "withdraw": _with_reason(submitting.withdraw),
    "revoke": _with_reason(deciding.revoke),
    "revise": _plain(submitting.revise),
    "cancel_request": _with_reason(submittals.cancel_request),
    "comment": comment,
    "assign": assign,
    "change_due": change_due,
    "record_acceptance": record_acceptance,
    "add_evidence": _on_condition(closing.add_evidence, "note"),
    "close_condition": _on_condition(closing.close_condition, "note"),
    "reopen_condition": _on_condition(closing.reopen_condition, "reason"),
    "add_figures": add_figures,
    "plan_pour": plan_pour,
    "change_pour": change_pour,
    "cancel_pour": cancel_pour,
    "certify": certify,
    "inspect": inspect,
    "release_to_pour": release_to_pour,
    "release_for_removal": release_for_removal,
    "withdraw_release": withdraw_release,
}


def change_role(world):
    """Mostly of someone who has signed, since that is who the rules are about."""
    signers = [each.author_id for each in world.rows.reviews[-1:] + world.rows.decisions[-1:]]
    signed = [each for each in world.movers if each.pk in signers]
    person = world.any_of(world.movers + signed * 6)
    if world.chance(0.1):
        return partial(projects.remove_role, world.project, person)
    role = world.any_of(ROLES)
    acts_for = world.firm if role == "contractor" and world.chance(0.8) else None
    return partial(projects.set_role, world.project, person, role, acts_for=acts_for)


def change_project(world):
    name, value = world.any_of(
        [
            ("outside_party", "" if world.project.outside_party else "The railroad"),
            ("engineers_return", not world.project.engineers_return),
            ("criteria", "mndot" if world.project.criteria == "county" else "county"),
        ]
    )
    return partial(_set_on_project, world.project, name, value)


def change_criteria(world):
    value = world.any_of(["16 ksi", "17 ksi", "24 ksi"])
    return partial(criteria.change_rule, "county", "steel_bending", value=value, reason="SP 12")


def change_product(world):
    if product := products.ApprovedProduct.objects.in_force().first():
        return partial(products.withdraw_product, product, reason="Recalled")
    return partial(products.approve_product, hanger(world.any_of([4000, 6000])))


def recheck(world):
    return partial(_recheck)


# What the administrator, or the worker, does meanwhile.
CHANGES = {
    "change_role": change_role,
    "change_project": change_project,
    "change_criteria": change_criteria,
    "change_product": change_product,
    "recheck": recheck,
}


def _set_on_project(project, name, value, *, actor):
    changed = models.Project.objects.get(pk=project.pk)
    setattr(changed, name, value)
    return projects.save_project(changed, actor=actor)


def _recheck(*, actor):
    drift_watch.recheck_submittals()


def _words(world):
    return "As seen on site." if world.chance(0.96) else " "


def _day(world):
    """Mostly today. Some papers are entered late, and a few are dated absurdly."""
    return world.today - timedelta(days=world.any_of([0] * 13 + [1, 1, 2, 3, 6, 3650, -1]))


def _plan(world):
    on = world.today + timedelta(days=3) if world.chance(0.5) else None
    return {"name": world.any_of(POUR_NAMES), "on": on}


def _named(world, aim):
    return aim.pour if world.chance(0.8) else None


def _drift_answer(world, revision):
    if world.chance(0.2):
        return None
    return DriftAnswer(drift_of(revision).token, "The load is on it for a day at most.")

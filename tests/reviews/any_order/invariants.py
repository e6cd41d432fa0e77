"""What must hold after every step. The domain is asked what it shows, never what is right."""

from django.db import transaction

from formcheck.errors import RefusedError
from reviews.domain import closing, inspections, register, releases
from reviews.domain.auditing import history_faults
from reviews.domain.entries import field_status
from reviews.domain.site import open_pours_for, site_of
from reviews.models import Condition, DroppedCondition, RegisterEntry, Revision, SealedRecord
from reviews.records.verification import standing_of
from tests.reviews.any_order.job_rows import (
    BEFORE_CONCRETE,
    EVERY_HOLD_POINT,
    UNDER_REVIEW,
    with_id,
)

WAITS_FOR = {
    "requested": "contractor",
    "draft": "contractor",
    "submitted": "engineer",
    "reviewed": "supervisor",
    "returned": "contractor",
    "revoked": "contractor",
}


def check_what_reads_released(world):
    rows = world.rows
    records = list(SealedRecord.objects.exclude(release=None).order_by("pk"))
    assert [each.release_id for each in records] == [each.pk for each in rows.releases]
    for record in records:
        if standing_of(record) == "in_force":
            release = with_id(rows.releases, record.release_id)
            check = _check_release if release.kind == "pour" else _check_removal
            check(world, with_id(rows.pours, release.pour_id), release, "its record")

    submittal = rows.revisions[0].submittal
    for state in site_of(submittal).pours:
        if state.status == "released":
            _check_release(world, state.pour, rows.last_release(state.pour), "its status")
        elif state.status == "released_for_removal":
            _check_removal(
                world, state.pour, rows.last_release(state.pour, "removal"), "its status"
            )

    listed = register.register_page(world.engineer, register.RegisterQuery()).entries
    for reader, statuses in (
        ("the field status", [field_status(submittal)]),
        ("the register's copy", RegisterEntry.objects.values_list("field_status", flat=True)),
        ("the register's page", [each.field_status for each in listed]),
    ):
        _check_whole_submittal(world, reader, list(statuses))


def check_conditions_are_answered(world, before):
    """`before` is the rows as they were a step ago."""
    rows = world.rows
    assert rows.conditions[: len(before.conditions)] == before.conditions, "a condition is gone"
    if len(rows.approvals) < 2 or rows.approvals == before.approvals:
        return
    for place, earlier in enumerate(rows.approvals[:-1], start=1):
        later = rows.approvals[place:]
        written = [condition for each in later for condition in rows.conditions_of(each)]
        reviews = [rows.decision_on(each).review_id for each in later]
        drops = DroppedCondition.objects.filter(review__in=reviews)
        dropped = [each.condition_id for each in drops if each.reason.strip()]
        for old in rows.outstanding_conditions(earlier):
            is_answered = old.pk in dropped or any(_carries(new, old) for new in written)
            assert is_answered, f"“{old}” of revision {earlier.number} vanished unanswered"


def check_unfinished_work_waits(world):
    rows = world.rows
    if rows.latest and (role := WAITS_FOR.get(rows.latest.state)):
        assert _waits_for(world, role), f"a revision, {rows.latest.state}, waits for no {role}"
    elif rows.in_force and all(pour.canceled_at for pour in rows.pours):
        assert _waits_for(world, "contractor"), "an approval with no pour waits for nobody"
    unclaimed = rows.unfinished_pours
    for person in (world.engineer, world.contractor):
        if unclaimed:
            role = world.role_of(person)
            own = [each.pour for each in open_pours_for(person) if _is_for(each.task, role)]
            unclaimed = [pour for pour in unclaimed if pour not in own]
    assert not unclaimed, f"{unclaimed[0]} waits for nobody"


def check_forms_can_come_down(world, tried):
    """Takes each pour that may hold concrete on to removal, and undoes that.

    `tried` holds the kinds of situation that have been shown to end well, since each try is slow.
    """
    rows = world.rows
    for pour in filter(rows.last_release, rows.unfinished_pours):
        still_open = rows.open_conditions(rows.poured_under(pour), pour, EVERY_HOLD_POINT)
        situation = (
            bool(rows.standing_release(pour)),
            rows.is_poured(pour),
            bool(rows.last_release(pour, "removal")),
            rows.poured_under(pour) == rows.approvals[-1],
            rows.in_force is None,
        )
        if situation not in tried:
            tried.add(situation)
            try:
                _take_down(world, pour, still_open)
            except RefusedError as error:
                raise AssertionError(f"{pour} can never be removed: {error}") from error


def check_history():
    faults = list(history_faults())
    assert not faults, f"the history does not verify: {faults}"


def _check_whole_submittal(world, reader, statuses):
    """One word for the submittal speaks for every pour that it could be taken to mean."""
    rows = world.rows
    if "released" in statuses:
        to_come = [pour for pour in rows.unfinished_pours if not rows.is_poured(pour)]
        meant = [pour for pour in to_come if rows.in_force or rows.last_release(pour)]
        assert meant, f"{reader} reads released, with no pour to come"
        for pour in meant:
            _check_release(world, pour, rows.last_release(pour), reader)
    if "released_for_removal" in statuses:
        meant = [pour for pour in rows.pours if rows.last_release(pour) and not pour.canceled_at]
        assert meant, f"{reader} reads released for removal, with nothing poured"
        for pour in meant:
            _check_removal(world, pour, rows.last_release(pour, "removal"), reader)


def _check_release(world, pour, release, reader):
    rows = world.rows
    yet = f"{pour} is released by {reader}, yet"
    _check_stands(world, pour, release, yet)
    revision = with_id(rows.revisions, release.revision_id)
    assert revision == rows.in_force, f"{yet} its approval is not in force"
    assert not rows.is_poured(pour), f"{yet} it has been poured"
    for later in rows.revisions:
        if later.number > revision.number and later.submitted_at:
            is_news = later.state in UNDER_REVIEW or later.submitted_at > release.created_at
            assert not is_news, f"{yet} revision {later.number} was submitted"
    certification = with_id(rows.certifications, release.certification_id)
    inspection = with_id(rows.inspections, release.inspection_id)
    assert inspection in rows.passed(pour, "before_pour"), f"{yet} not on its own passed inspection"
    for paper in (certification, inspection):
        _check_paper(world, pour, release, paper, revision.submitted_at, yet)
    still_open = rows.open_conditions(revision, pour, BEFORE_CONCRETE)
    assert not still_open, f"{yet} a condition is open: {still_open}"


def _check_removal(world, pour, removal, reader):
    rows = world.rows
    yet = f"{pour} is released for removal by {reader}, yet"
    _check_stands(world, pour, removal, yet)
    release = rows.last_release(pour)
    assert release, f"{yet} it was never released to pour"
    assert removal.revision_id == release.revision_id, f"{yet} under another revision"
    assert removal.certification_id == release.certification_id, f"{yet} on another certification"
    inspection = with_id(rows.inspections, removal.inspection_id)
    assert inspection in rows.passed(pour, "follow_up"), f"{yet} not on its own passed follow-up"
    _check_paper(world, pour, removal, inspection, release.created_at, yet)
    still_open = rows.open_conditions(rows.poured_under(pour), pour, ["before_removal"])
    assert not still_open, f"{yet} a condition is open: {still_open}"


def _check_stands(world, pour, release, yet):
    assert release, f"{yet} it has no release"
    assert not release.suspended_at, f"{yet} the release is suspended"
    assert not pour.canceled_at, f"{yet} it is canceled"
    since = [at for _, at in world.setbacks(pour) if at > release.created_at]
    assert not since, f"{yet} the work has since been found wrong or changed"


def _check_paper(world, pour, release, paper, earliest, yet):
    yet = f"{yet} its {paper._meta.verbose_name}"
    assert paper.pour_id == pour.pk, f"{yet} is another pour's"
    assert paper.revision_id == release.revision_id, f"{yet} is of another revision"
    column = f"{paper._meta.model_name}_id"
    users = {each.pour_id for each in world.rows.releases if getattr(each, column) == paper.pk}
    assert users == {pour.pk}, f"{yet} also served another pour"
    assert world.day_of(earliest) <= paper.inspected_on, f"{yet} is dated too early"
    assert paper.inspected_on <= world.day_of(paper.created_at), f"{yet} was dated ahead"
    for setback in world.setbacks(pour):
        is_fresh = (paper.inspected_on, paper.created_at) > setback
        assert is_fresh, f"{yet} predates a failed inspection or a change in the work"


def _carries(new, old):
    """The same words, due no later and no less often, with no looser a figure."""
    return (
        (new.text, new.hold_point) == (old.text, old.hold_point)
        and new.every_pour >= old.every_pour
        and (old.max_rate is None or (new.max_rate is not None and new.max_rate <= old.max_rate))
    )


def _is_for(task, role):
    return task is not None and task.role == role


def _waits_for(world, role):
    """The contractor's own staff are nobody to wait for in a reviewer's seat."""
    holders = world.holders_of(role)
    able = [each for each in holders if role == "contractor" or each.firm_id != world.firm.pk]
    return any(register.waiting_for(each).entries for each in able)


@transaction.atomic
def _take_down(world, pour, still_open):
    revision = Revision.objects.get(pk=world.rows.poured_under(pour).pk)
    given = {"actor": world.engineer, "pour": pour}
    inspections.record_inspection(
        revision, stage="follow_up", satisfactory=True, inspected_on=world.today, **given
    )
    for condition in Condition.objects.filter(pk__in=[each.pk for each in still_open]):
        closing.close_condition(condition, note="Seen in place.", **given)
    releases.release_for_removal(revision, **given)
    transaction.set_rollback(True)

"""Each pour on its own papers, in whatever order the job goes."""

from datetime import datetime, timedelta

import pytest
from django.utils import timezone

from formcheck.errors import RuleBrokenError, WrongRoleError, WrongStateError
from reviews.domain import closing, deciding, pours, projects, register, releases, submitting
from reviews.domain.auditing import history_faults
from reviews.domain.conditions import ConditionInput
from reviews.domain.periods import today
from reviews.domain.site import open_pours_for, site_of
from reviews.models import Condition, RegisterEntry, Submittal
from reviews.records.verification import standing_of

ONCE = ConditionInput("Show the piles' bearing.")
EVERY_POUR = ConditionInput("Torque the collars.", every_pour=True)
STRENGTH = ConditionInput("Break cylinders.", hold_point="before_removal", every_pour=True)


def site(revision):
    return site_of(Submittal.objects.get(pk=revision.submittal_id))


def statuses(revision):
    return [each.status for each in site(revision).pours]


def unmet(revision, pour=None, kind="pour"):
    found = releases.release_requirements(revision, kind, pour)
    return [each.key for each in found if not each.met]


@pytest.fixture
def wait(monkeypatch):
    """`wait(days)` moves the clock on, for the models' defaults too."""
    skipped = []

    class Later(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) + timedelta(days=sum(skipped))

    monkeypatch.setattr(timezone, "datetime", Later)
    return skipped.append


@pytest.fixture
def wall(steps):
    return steps.approve(steps.draft(), conditions=[ONCE, EVERY_POUR, STRENGTH])


def test_no_pour_can_use_another_pours_papers(steps, wall, engineer):
    east, west = steps.plan(wall, "East"), steps.plan(wall, "West")
    first = steps.release(wall, east)
    assert unmet(wall, west) == ["certification", "inspection", "conditions"]
    assert (statuses(wall), site(wall).status) == (["released", "not_released"], "not_released")
    second = steps.release(wall, west)
    assert (first.certification, first.inspection) != (second.certification, second.inspection)

    removal = steps.remove(wall, east)
    assert statuses(wall) == ["released_for_removal", "released"]
    assert unmet(wall, west, "removal") == ["inspection", "conditions"]
    first.refresh_from_db()
    standings = [standing_of(each.record) for each in (first, second, removal)]
    assert standings == ["spent", "in_force", "in_force"]
    with pytest.raises(WrongStateError, match="has been poured"):
        steps.certify(wall, pour=east)
    assert list(history_faults()) == []


def test_pours_number_themselves_and_none_that_was_planned_is_guessed(steps, wall):
    assert steps.release(wall, steps.plan(wall)).pour.number == 1
    assert (steps.release(wall).pour.number, wall.submittal.pours.last().date) == (2, today())
    with pytest.raises(RuleBrokenError, match="which pour this is for: Pour 1, Pour 2"):
        steps.inspect(wall, "follow_up")


def test_a_program_that_names_no_pour_takes_them_in_order(steps, wall):
    assert [steps.release(wall).pour.number for _ in range(2)] == [1, 2]
    assert (steps.inspect(wall).pour.number, site(wall).status) == (2, "released")
    steps.inspect(wall, satisfactory=False, note="The wrong ties throughout.")
    assert [steps.release(wall).pour.number for _ in range(2)] == [1, 2]
    assert [steps.remove(wall).pour.number for _ in range(2)] == [1, 2]
    assert site(wall).status == "released_for_removal"


def test_a_failure_that_names_no_pour_stops_them_all_and_one_that_does_stops_one(steps, wall):
    first, _, _ = (steps.release(wall).pour for _ in range(3))
    steps.inspect(wall, satisfactory=False, note="Split waler.", pour=first)
    assert statuses(wall) == ["suspended", "released", "released"]
    steps.inspect(wall, satisfactory=False, note="The wrong ties throughout.")
    assert statuses(wall) == ["suspended"] * 3


def test_an_older_inspection_entered_late_does_not_clear_a_failed_one(steps, approved, wait):
    monday = today()
    wait(2)
    steps.inspect(approved, satisfactory=False, note="A post is missing.")
    steps.inspect(approved, inspected_on=monday)
    steps.certify(approved, inspected_on=monday)
    assert unmet(approved) == ["certification", "inspection", "conditions"]
    assert steps.release(approved).inspection.inspected_on > monday


def test_opening_another_pour_does_not_shed_a_failure(steps, approved, contractor, wait):
    monday = today()
    wait(2)
    failed = steps.inspect(approved, satisfactory=False, note="A post is missing.").pour
    pours.cancel_pour(failed, actor=contractor, reason="Starting over.")
    assert steps.certify(approved, inspected_on=monday).pour.number == 2
    assert "certification" in unmet(approved)


def test_papers_from_before_the_submittal_are_refused(steps, approved):
    for record in (steps.certify, steps.inspect):
        with pytest.raises(RuleBrokenError, match="This date is before"):
            record(approved, inspected_on=today() - timedelta(days=1))
    assert statuses(approved) == []


def test_a_follow_up_cannot_be_older_than_the_release(steps, approved, wait):
    monday = today()
    wait(2)
    steps.release(approved)
    with pytest.raises(RuleBrokenError, match="before Pour 1 was released"):
        steps.inspect(approved, "follow_up", inspected_on=monday)


def test_removal_goes_by_the_revision_that_was_poured(steps, wall, engineer):
    poured = steps.release(wall)
    second = steps.approve(steps.revise(wall))
    steps.inspect(second, "follow_up")
    assert unmet(second, kind="removal") == ["conditions"]
    steps.close(wall, poured.pour, "before_removal")
    removal = releases.release_for_removal(second, actor=engineer)
    assert (removal.revision, removal.certification) == (wall, poured.certification)
    assert site(wall).status == "not_released"


def test_poured_work_comes_down_after_a_revocation(steps, wall, supervisor, engineer):
    steps.release(wall)
    deciding.revoke(wall, actor=supervisor, reason="Wrong soil.")
    assert [each.task.role for each in open_pours_for(engineer)] == ["engineer"]
    with pytest.raises(WrongStateError, match="revoked"):
        steps.inspect(wall)
    assert standing_of(steps.remove(wall).record) == "in_force"
    assert open_pours_for(engineer) == []


@pytest.mark.parametrize(
    ("unchanged", "needed"), [(True, []), (False, ["certification", "inspection"])]
)
def test_a_release_is_withdrawn(steps, approved, supervisor, unchanged, needed):
    release = steps.release(approved)
    releases.withdraw_release(release, actor=supervisor, reason="Wait.", work_unchanged=unchanged)
    assert (statuses(approved), unmet(approved)) == (["suspended"], needed)


def test_reopening_a_condition_suspends_what_rested_on_it(steps, wall, engineer):
    first, second, _ = (steps.release(wall).pour for _ in range(3))
    steps.inspect(wall, "follow_up", pour=first)
    once, every_pour, _ = Condition.objects.all()
    assert not every_pour.is_open
    closing.reopen_condition(every_pour, actor=engineer, reason="Wrong bay.", pour=second)
    assert (statuses(wall), every_pour.is_open) == (["poured", "suspended", "released"], True)
    closing.reopen_condition(once, actor=engineer, reason="Another pier's log.")
    assert statuses(wall) == ["poured", "suspended", "suspended"]
    assert list(history_faults()) == []


def test_a_pour_with_papers_keeps_its_name_and_a_released_one_is_not_canceled(
    steps, approved, contractor, engineer
):
    pour = steps.plan(approved, "Pier 2")
    with pytest.raises(RuleBrokenError, match="Another pour has this name"):
        steps.plan(approved, "pier  2")
    steps.prepare_release(approved)
    with pytest.raises(RuleBrokenError, match="name is fixed"):
        pours.change_pour(pour, actor=contractor, name="Pier 3", on=None)
    release = releases.release_to_pour(approved, actor=engineer)
    steps.plan(approved)
    with pytest.raises(WrongStateError, match="withdrawn first"):
        pours.cancel_pour(pour, actor=engineer, reason="Rain.")
    releases.withdraw_release(release, actor=engineer, reason="Rain.")
    with pytest.raises(WrongRoleError, match="only the agency"):
        pours.cancel_pour(pour, actor=contractor, reason="Rain.")
    pours.cancel_pour(pour, actor=engineer, reason="Rain.")
    assert statuses(approved) == ["canceled", "not_released"]


@pytest.mark.parametrize("stage", ["certify", "release"])
def test_site_work_still_waits_once_a_later_revision_is_withdrawn(
    steps, approved, contractor, engineer, stage
):
    getattr(steps, stage)(approved)
    submitting.withdraw(steps.submit(steps.revise(approved)), actor=contractor)
    assert [each.submittal for each in register.waiting_for(engineer).entries] == [
        approved.submittal
    ]


def test_the_register_does_not_believe_its_own_copy(approved, viewer):
    RegisterEntry.objects.update(field_status="released")
    assert [each.field_status for each in register.in_force_for(viewer).entries] == ["not_released"]


def test_a_form_used_again_needs_papers_from_after_its_last_use(steps, approved, wait):
    monday = today()
    first = steps.release(approved).pour
    steps.inspect(approved)  # a last look on the morning of the pour, which names none
    wait(2)
    steps.remove(approved, first)
    steps.certify(approved)
    assert unmet(approved) == ["inspection"]
    third = steps.plan(approved, "West")
    steps.certify(approved, pour=third, inspected_on=monday)
    steps.inspect(approved, pour=third, inspected_on=monday)
    assert unmet(approved, third) == ["certification", "inspection"]


def test_a_form_that_fails_when_set_up_again_opens_the_next_pour(steps, released):
    steps.remove(released)
    steps.inspect(released, satisfactory=False, note="Two ties are missing.")
    assert statuses(released) == ["released_for_removal", "not_released"]


def test_a_pour_cannot_take_another_number_as_its_name(steps, approved):
    assert str(steps.plan(approved, "Pour 1")) == "Pour 1"
    with pytest.raises(RuleBrokenError, match="This will be Pour 2"):
        steps.plan(approved, "Pour 3")


def test_a_look_at_a_released_pour_does_not_serve_the_next_weeks_later(
    steps, released, contractor, wait
):
    second = steps.plan(released)
    steps.inspect(released)
    wait(21)
    steps.certify(released)
    assert unmet(released) == ["inspection"]
    pours.change_pour(second, actor=contractor, name="Another wall", on=None)
    assert unmet(released) == []


def test_papers_filed_again_before_a_pour_do_not_serve_the_next(steps, released, wait):
    steps.certify(released)
    steps.inspect(released)
    wait(2)
    steps.remove(released)
    assert unmet(released) == ["certification", "inspection"]


def test_a_pour_that_fails_its_follow_up_may_hold_concrete(steps, wall, engineer):
    pour = steps.release(wall).pour
    steps.inspect(wall, "follow_up", satisfactory=False, note="The form has bulged.")
    assert site(wall).task.step == "Inspect again once it is put right"
    with pytest.raises(WrongStateError, match="may hold concrete"):
        pours.cancel_pour(pour, actor=engineer, reason="Stopped.")
    steps.certify(wall)
    steps.inspect(wall)
    assert unmet(wall) == ["conditions"]  # the collars must be torqued again for more concrete
    assert steps.release(wall).pour == steps.remove(wall).pour == pour
    assert list(history_faults()) == []


def test_a_failed_follow_up_that_names_no_pour_stops_the_last_removal(steps, released):
    steps.remove(released)
    steps.plan(released, "West")
    steps.inspect(released, "follow_up", satisfactory=False, note="The wall has cracked.")
    assert statuses(released) == ["poured", "not_released"]


def test_a_pour_made_early_takes_the_day_of_its_follow_up(steps, approved):
    steps.release(approved, steps.plan(approved, "East", today() + timedelta(days=4)))
    assert steps.remove(approved).pour.date == today()
    assert list(history_faults()) == []


def test_a_former_inspector_can_fail_work_and_not_pass_it(
    steps, released, inspector, project, administrator
):
    pour = released.submittal.pours.get()
    steps.inspect(released, actor=inspector, pour=pour)
    projects.set_role(project, inspector, "viewer", actor=administrator)
    with pytest.raises(WrongRoleError):
        steps.inspect(released, actor=inspector, pour=pour)
    steps.inspect(released, actor=inspector, satisfactory=False, note="A tie is loose.")
    assert statuses(released) == ["suspended"]

"""Conditions: those that outlast a revision, answer a failing check, or limit a pour."""

import pytest

from calcs.pouring import limit_for_today
from formcheck.errors import RuleBrokenError
from reviews.domain import closing, deciding
from reviews.domain.advice import suggested_conditions
from reviews.domain.auditing import history_faults
from reviews.domain.binding import binding_limit, unpourable_forms
from reviews.domain.carry_over import DropInput, outstanding_conditions
from reviews.domain.conditions import ConditionInput
from reviews.domain.figures import add_figures
from tests.calcs.editor.forms import wall
from tests.cast import joist

WARM = {"temperature": "90 F"}
WRITTEN = [
    ConditionInput("Show the piles' bearing."),
    ConditionInput("Camber the cap."),
    ConditionInput("Torque the collars.", every_pour=True),
    ConditionInput("Keep to 3 ft/hr."),
    ConditionInput("Break cylinders.", hold_point="before_removal"),
]


def carried(revision):
    return [
        (each.text, each.carried_from and each.carried_from.number)
        for each in revision.review.conditions.all()
    ]


def test_what_is_open_recurs_or_limits_is_carried_unless_dropped(steps):
    first = steps.approve(steps.draft(), conditions=WRITTEN)
    steps.release(first)
    second = steps.submit(steps.revise(steps.approve(steps.revise(first), outcome="returned")))
    collars, _, cylinders = outstanding_conditions(second)
    with pytest.raises(RuleBrokenError, match="why condition 3 no longer applies"):
        steps.review(second, "approved", dropped=[DropInput(collars.pk, " ")])
    steps.review(second, "approved", dropped=[DropInput(collars.pk, "Posts replace them.")])
    steps.decide(second, "approved")
    assert second.state == "approved_with_conditions"
    assert carried(second) == [("Keep to 3 ft/hr.", 4), (cylinders.text, 5)]
    assert second.review.dropped.get().reason == "Posts replace them."
    assert list(history_faults()) == []


def test_a_condition_written_again_is_not_doubled_and_a_revocation_sheds_none(
    steps, approved, supervisor
):
    deciding.revoke(approved, actor=supervisor, reason="Wrong soil.")
    assert carried(steps.approve(steps.revise(approved))) == [("Brace every post both ways.", 1)]


def test_a_condition_reopened_after_the_review_joins_the_decision(steps, released, engineer):
    second = steps.review(steps.submit(steps.revise(released)), "approved")
    closing.reopen_condition(released.review.conditions.get(), actor=engineer, reason="A slip.")
    assert steps.decide(second).state == "approved_with_conditions"
    assert carried(second) == [("Brace every post both ways.", 1)]


def test_a_failing_check_needs_a_condition_before_the_concrete(steps):
    revision = steps.submit(steps.draft(joist("300 plf"), joist("300 plf", "Other")))
    one, other = ((entry.pk, "Joists/bending") for entry in revision.designs.all())
    failing = tuple(
        (entry.pk, each.key)
        for entry in revision.designs.all()
        for each in entry.design.result.exceptions
        if each.status == "fail"
    )
    with pytest.raises(RuleBrokenError, match="due before erection or pour"):
        steps.review(revision, conditions=[WRITTEN[-1]])
    tied = [
        ConditionInput("Double them.", checks=tuple(each for each in failing if each != other)),
        ConditionInput("Look later.", hold_point="before_removal", checks=(other,)),
    ]
    with pytest.raises(RuleBrokenError) as refusal:
        steps.review(revision, conditions=tied)
    assert list(refusal.value.errors) == [f"ties.{other[0]}.Joists/bending"]
    steps.review(revision, conditions=[tied[0], ConditionInput("Double them.", checks=(other,))])
    (condition,) = revision.review.conditions.all()
    assert {one, other} <= set(map(tuple, condition.checks))


def test_a_figure_cannot_be_looser_than_its_words(steps, submitted):
    loose = ConditionInput("Keep to 3 ft/hr, at 70 F or more.", max_rate=8, min_temperature=50)
    with pytest.raises(RuleBrokenError) as refusal:
        steps.review(submitted, conditions=[loose])
    assert list(refusal.value.errors) == ["conditions.0.max_rate", "conditions.0.min_temperature"]


def test_the_drafted_conditions_bind_the_pour(steps, supervisor):
    revision = steps.submit(steps.draft(wall()))
    steps.review(revision, conditions=[each.condition for each in suggested_conditions(revision)])

    def binding(temperature="90 F", **mix):
        limit = binding_limit(revision.designs.get(), {"temperature": temperature, **mix})
        return limit.rate, limit.reason

    assert binding()[0] > 3  # a review binds nothing until it is decided
    steps.decide(revision)
    steps.release(revision)
    assert binding() == (3, "Condition 1 sets this rate.")
    assert binding("70 F") == (0, "Condition 1: the concrete must be at 75 °F or warmer.")
    assert binding(retarder=True) == (0, "Condition 2: it requires no retarder.")
    assert binding(slump="8 in") == (0, "Condition 2: it requires slump at most 7 in.")
    deciding.revoke(revision, actor=supervisor, reason="Wrong ties.")
    assert binding() == (0, "This approval is revoked.")


def test_the_lesser_rate_binds_and_a_condition_may_name_its_design(steps):
    limits = [ConditionInput("Go slowly.", max_rate=50), ConditionInput("Wing: 2 ft/hr at most.")]
    revision = steps.approve(steps.draft(wall(), wall() | {"title": "Wing"}), conditions=limits)
    stem, wing = (binding_limit(each, {"temperature": "75 F"}) for each in revision.designs.all())
    assert (stem.rate, stem.condition, wing.text) == (stem.form.rate, None, "2.0 ft/hr")


def test_a_condition_answers_only_an_exception_that_exists(steps, reviewed):
    astray = ConditionInput("Double them.", checks=((reviewed.designs.get().pk, "Joists/bending"),))
    with pytest.raises(RuleBrokenError, match="no exception here"):
        steps.decide(reviewed, conditions=[astray])


def test_a_condition_reopened_on_a_superseded_approval_stops_the_next(steps, released, engineer):
    steps.inspect(released, "follow_up")
    second = steps.approve(steps.revise(released), outcome="approved")
    steps.release(second)
    condition = released.review.conditions.get()
    closing.reopen_condition(condition, actor=engineer, reason="A slip.")
    assert second.releases.first().suspended_reason == "Condition 1 was reopened."
    with pytest.raises(RuleBrokenError, match="condition 1 of revision 1"):
        steps.release(second)
    closing.close_condition(condition, actor=engineer, note="Seen.")
    assert steps.release(second).pour.number == 2


def test_a_carried_limit_is_not_loosened_by_writing_it_again(steps):
    first = steps.approve(steps.draft(), conditions=[ConditionInput("Go slowly.", max_rate=3)])
    second = steps.revise(first)
    steps.approve(second, conditions=[ConditionInput("Go slowly.", max_rate=9)])
    assert [each.max_rate for each in second.review.conditions.all()] == [9, 3]


def test_the_stricter_of_the_frozen_and_the_projects_criteria_binds(steps):
    entry = steps.approve(steps.draft(wall())).designs.get()
    day = {"temperature": "90 F"}
    rates = {
        each: limit_for_today(entry.design, day, each).rate or 0 for each in ("mndot", "aci347")
    }
    assert rates["aci347"] != rates["mndot"]
    entry.revision.submittal.project.criteria = "aci347"
    assert binding_limit(entry, day).rate == min(rates.values())


def test_a_condition_that_names_two_designs_limits_both(steps):
    both = ConditionInput("Wing: 4 ft/hr max. Abutment wall: 2 ft/hr max.")
    revision = steps.approve(steps.draft(wall(), wall() | {"title": "Wing"}), conditions=[both])
    assert [binding_limit(each, WARM).rate for each in revision.designs.all()] == [2, 2]


def test_words_that_give_no_figure_hold_the_rate_to_the_one_submitted(steps):
    misread = ConditionInput("No fly ash deliveries shall block the road.", figures_only=True)
    unread = ConditionInput("Fill the wall in no less than 7 hours.")
    revision = steps.approve(steps.draft(wall()), conditions=[misread, unread])
    limit = binding_limit(revision.designs.get(), WARM)
    assert not revision.review.conditions.first().limits
    assert (limit.rate, limit.condition.number) == (3, 2)


def test_a_later_revision_is_held_to_the_approval_in_force(steps):
    first = steps.approve(steps.draft(wall()), conditions=[ConditionInput("Max 2 ft/hr.")])
    second = steps.submit(steps.revise(first))
    assert binding_limit(second.designs.get(), WARM).rate == 2
    steps.decide(steps.review(second, "returned"))
    assert binding_limit(second.designs.get(), WARM).rate == 0


@pytest.mark.parametrize("words", ["Use 9k ties.", "Watch the ties.", "Halve the pour rate."])
def test_no_condition_lifts_the_rate_above_what_the_form_can_take(steps, words):
    """The ties hold 1,200 lb, and even the least pressure of 600 psf puts more on them."""
    weak = wall()
    weak["members"][-1]["safe_load"] = "1200 lb"
    revision = steps.submit(steps.draft(weak))
    checks = ((revision.designs.get().pk, "Ties/load"),)
    steps.decide(steps.review(revision, conditions=[ConditionInput(words, checks=checks)]))
    assert binding_limit(revision.designs.get(), WARM).rate == 0
    assert [entry for entry, _ in unpourable_forms(revision)] == [revision.designs.get()]


def test_a_title_narrows_a_limit_only_to_a_form(steps):
    braces = ConditionInput("Bracing: the braces govern, so pour at 2 ft/hr at most.")
    revision = steps.approve(steps.draft(wall(), joist(title="Bracing")), conditions=[braces])
    assert binding_limit(revision.designs.first(), WARM).rate == 2


def test_the_rate_points_to_a_limit_that_is_only_worded(steps):
    worded = [ConditionInput("Max 2 ft/hr."), ConditionInput("Type I cement only.")]
    limit = binding_limit(steps.approve(steps.draft(wall()), conditions=worded).designs.get(), WARM)
    assert (limit.rate, "Read condition 2" in limit.reason) == (2, True)


def test_figures_added_later_bind_suspend_and_carry_over(steps, engineer):
    revision = steps.approve(steps.draft(wall()), conditions=[ConditionInput("Max 2.5 ft/hr.")])
    release, condition = steps.release(revision), revision.review.conditions.get()
    for loose in ({}, {"max_rate": 2.5}, {"max_rate": 9}, {"min_temperature": 500}):
        with pytest.raises(RuleBrokenError):
            add_figures(condition, actor=engineer, **loose)
    add_figures(condition, actor=engineer, max_rate=2)
    tightened = add_figures(condition, actor=engineer, min_temperature=80, mix="no slag")
    assert str(tightened.limits) == "at most 2 ft/hr; at least 80 °F; no slag"
    assert str(tightened.limits_as_decided) == "at most 2.5 ft/hr"
    release.refresh_from_db()
    assert release.suspended_reason == "Condition 1 has a stricter limit: at most 2 ft/hr."
    entry = steps.approve(steps.revise(revision), outcome="approved").designs.get()
    days = (WARM, {"temperature": "75 F"}, WARM | {"slag": "20%"})
    assert [binding_limit(entry, day).rate for day in days] == [2, 0, 0]
    assert list(history_faults()) == []


def test_a_closed_condition_can_be_reopened_after_its_approval_has_ended(
    steps, approved, engineer, supervisor
):
    steps.close(approved, None, "before_pour")
    deciding.revoke(approved, actor=supervisor, reason="Wrong soil.")
    closing.reopen_condition(approved.review.conditions.get(), actor=engineer, reason="A slip.")
    assert len(outstanding_conditions(steps.revise(approved))) == 1


def test_figures_added_after_the_next_review_join_its_decision(steps, engineer):
    first = steps.approve(steps.draft(wall()), conditions=[ConditionInput("Max 2.5 ft/hr.")])
    second = steps.review(steps.submit(steps.revise(first)), "approved")
    add_figures(first.review.conditions.get(), actor=engineer, max_rate=2)
    assert binding_limit(steps.decide(second).designs.get(), WARM).rate == 2


def test_no_added_figure_is_faster_than_the_rate_that_words_hold_to(steps, engineer):
    worded = ConditionInput("Do not exceed the pour rate shown on the plans.")
    condition = steps.approve(steps.draft(wall()), conditions=[worded]).review.conditions.get()
    with pytest.raises(RuleBrokenError, match="already hold the pour to 3 ft/hr"):
        add_figures(condition, actor=engineer, max_rate=9)

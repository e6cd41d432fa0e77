"""A draft's designs, its summary, and what it still lacks."""

import pytest

from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain import advice, designs, submittals, submitting
from reviews.models import Project, Revision
from tests.cast import joist


def summary_of(revision):
    return Revision.objects.values_list("status", "ratio").get(pk=revision.pk)


def test_the_worst_design_governs_and_then_the_highest_ratio(steps, contractor):
    draft = steps.draft(joist("30 plf"), joist("60 plf"), joist("300 plf"))
    light, usual, failing = draft.designs.all()
    assert summary_of(draft) == ("fail", failing.design.ratio)
    unfinished = designs.add_design(draft, {}, actor=contractor, allow_unfinished=True)
    assert summary_of(draft) == ("invalid", None)
    assert submitting.missing_to_submit(draft) == {"designs": "Finish or remove: Untitled design."}
    for entry in (unfinished, failing):
        designs.remove_design(entry, actor=contractor)
    assert list(draft.designs.all()) == [light, usual]
    assert summary_of(draft) == ("pass", usual.design.ratio)


def test_the_summary_follows_the_criteria_of_the_day_of_submission(steps, draft):
    before = summary_of(draft)
    Project.objects.update(criteria="aci347")
    steps.decide(steps.review(steps.submit(draft)))
    assert before != summary_of(draft) == ("pass", draft.designs.get().design.ratio)
    assert summary_of(steps.revise(draft)) == summary_of(draft)


def test_an_unfinished_design_is_kept_only_when_that_is_asked_for(steps, draft, contractor):
    entry, broken = draft.designs.get(), joist("plenty")
    for save in (
        lambda: designs.add_design(draft, broken, actor=contractor),
        lambda: designs.update_design(entry, broken, actor=contractor),
        lambda: designs.splice_members(entry, 0, 1, broken["members"], actor=contractor),
    ):
        with pytest.raises(RuleBrokenError):
            save()
    designs.update_design(entry, broken, actor=contractor, allow_unfinished=True)
    with pytest.raises(RuleBrokenError, match="Finish or remove “Joist”"):
        steps.submit(draft)


def test_an_edit_made_from_a_stale_copy_overwrites_nothing(steps, contractor):
    draft = steps.draft(joist("300 plf"))
    stale = designs.designs_of(draft).get()
    designs.update_design(draft.designs.get(), joist("290 plf"), actor=contractor)
    with pytest.raises(WrongStateError):
        designs.splice_members(stale, 0, 1, joist()["members"], actor=contractor)
    with pytest.raises(WrongStateError):
        advice.apply_fix(stale, actor=contractor, member="Joists", kind="size")
    fresh = draft.designs.get()
    with pytest.raises(WrongStateError):
        designs.splice_members(fresh, 0, 1, joist()["members"], actor=contractor, version=99)


def test_a_new_revision_carries_the_pour_sequence_until_it_is_changed(steps, draft, contractor):
    steps.decide(steps.review(steps.submit(draft, pour_sequence="North first.")))
    second = steps.submit(steps.revise(draft))
    assert second.pour_sequence == "North first."
    third = steps.revise(submitting.withdraw(second, actor=contractor))
    assert steps.submit(third, pour_sequence="").pour_sequence == ""
    found = [submittals.find_revision(contractor, draft.submittal_id, n) for n in (None, 2, 0)]
    assert found == [third, second, None]

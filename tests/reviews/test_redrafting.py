"""Replacing plans, plans left behind by their design, and drafts thrown away."""

import pytest

from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain import designs, files, register, submitting
from reviews.domain.auditing import history_faults
from reviews.domain.permissions import open_actions
from reviews.domain.plans import plan_warnings
from reviews.models import StoredFile, Submittal
from tests.cast import joist
from tests.sample_files import make_pdf, pdf_upload, photo_upload

LEFT_BEHIND = "The design has changed since revision 1, but the plans have not."


def revised(name):
    upload = pdf_upload(name)
    return type(upload)(name, make_pdf("Revised"))


def test_plans_that_have_not_kept_up_are_pointed_out(steps, returned, contractor):
    draft = steps.revise(returned)
    old = draft.attachments.get()
    designs.update_design(draft.designs.get(), joist(title="Renamed"), actor=contractor)
    assert plan_warnings(draft) == []
    designs.update_design(draft.designs.get(), joist("50 plf"), actor=contractor)
    assert plan_warnings(draft) == [LEFT_BEHIND]

    misfiled = files.add_file(draft, revised(str(old)), actor=contractor, role="calculations")
    assert plan_warnings(draft) == [
        LEFT_BEHIND,
        f"“{misfiled.label}” has the plans' name, but is filed under Calculations.",
    ]
    assert misfiled.file.sha256[:8] in misfiled.label
    beside = files.add_file(
        draft, revised("b.pdf"), actor=contractor, role="plans", replaces=misfiled
    )
    (warning,) = plan_warnings(draft)
    assert "An approval would cover both" in warning
    files.remove_file(old, actor=contractor)
    assert (plan_warnings(draft), list(draft.attachments.all())) == ([], [beside])
    assert returned.attachments.get().file == old.file


def test_a_refused_replacement_leaves_the_file_in_place(draft, contractor):
    old = draft.attachments.get()
    with pytest.raises(RuleBrokenError):
        files.add_file(draft, photo_upload(), actor=contractor, role="plans", replaces=old)
    assert draft.attachments.get() == old


def test_a_first_draft_is_discarded_whole(draft, contractor):
    submitting.discard(draft, actor=contractor)
    assert not Submittal.objects.visible_to(contractor)
    assert (register.waiting_for(contractor).entries, StoredFile.objects.count()) == ([], 0)
    with pytest.raises(WrongStateError, match="discarded"):
        designs.add_design(draft, joist(), actor=contractor)
    assert list(history_faults()) == []


def test_a_later_draft_is_discarded_and_leaves_no_gap(steps, approved, contractor):
    before = open_actions(approved, actor=contractor)
    draft = steps.revise(approved)
    designs.add_design(draft, joist(title="Second thoughts"), actor=contractor)
    submitting.discard(draft, actor=contractor)
    assert open_actions(approved, actor=contractor) == before
    assert register.waiting_for(contractor).entries[0].revision == approved
    second = steps.approve(steps.revise(approved))
    told = [each.kind for each in second.events.visible_to(steps.engineer)]
    assert told == ["revised", "submitted", "reviewed", "decided"]
    assert (second.number, second.designs.count(), second.attachments.count()) == (2, 1, 1)
    assert list(history_faults()) == []


def test_the_warning_lasts_through_a_second_return(steps, returned, contractor):
    second = steps.revise(returned)
    designs.update_design(second.designs.get(), joist("50 plf"), actor=contractor)
    third = steps.revise(steps.approve(second, outcome="returned"))
    assert plan_warnings(third) == [LEFT_BEHIND]

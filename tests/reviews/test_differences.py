"""What counts as a change, between revisions and between a decided result and today's."""

from dataclasses import replace

import pytest

from calcs.engine.result import Caution, Check, InputError, Result
from calcs.models import Design
from reviews.domain import designs, files, rechecking, submitting
from reviews.domain.comparing import CheckChange, InputChange, compare, previous_revision
from reviews.models import Attachment, Project
from tests.cast import joist, reading_the_sample_once
from tests.sample_files import pdf_upload


def bending(ratio, status="pass"):
    return Check("Joists", "bending", "Bending", None, None, "psi", ratio, status)


@pytest.mark.parametrize(
    ("before", "after", "changed"),
    [
        (bending(0.5), bending(0.5), False),
        (bending(0.5), bending(0.5 + 1e-12), False),
        (bending(None), bending(None), False),
        (bending(0.5), bending(0.501), True),
        (bending(0.501), bending(0.5), True),
        (bending(None), bending(1), True),
        (bending(1), bending(None), True),
        (bending(1.02, "marginal"), bending(1.02, "fail"), True),
        (None, bending(0.5), True),
        (bending(0.5), None, True),
    ],
)
def test_a_check_changes_with_its_ratio_or_its_status(before, after, changed):
    assert CheckChange("Joists/bending", before, after).changed is changed


def test_inputs_are_shown_as_typed_even_in_an_unfinished_design(steps, returned, contractor):
    draft, document = steps.revise(returned), joist() | {"format": 1, "service": ""}
    document["members"][0] |= {"self_weight": True, "overhangs": ["1 ft", "2 ft"], "span": None}
    document["members"] += [{"name": "Joists", "size": " 2x4 "}, {"loads": [{"at": 0}, "junk"]}]
    designs.update_design(draft.designs.get(), document, actor=contractor, allow_unfinished=True)
    (design,) = compare(returned, draft).designs
    assert set(design.inputs) == {
        InputChange("Joists", "self_weight", "no", "yes"),
        InputChange("Joists", "overhangs", None, "1 ft; 2 ft"),
        InputChange("Joists", "span", "6 ft", None),
        InputChange("Member 2", "size", None, "2x4"),
        InputChange("Member 3", "loads.1.at", None, "0"),
        InputChange("Member 3", "loads.2", None, "junk"),
        InputChange("", "members", "Joists", "Joists, Member 2, Member 3"),
    }
    assert {each.after for each in design.checks} == {None}
    designs.update_design(draft.designs.get(), {}, actor=contractor, allow_unfinished=True)
    assert InputChange("", "members", "Joists", None) in compare(returned, draft).designs[0].inputs


def test_a_new_title_or_new_criteria_alone_is_a_change(steps, returned, contractor):
    draft = steps.revise(returned)
    designs.update_design(draft.designs.get(), joist(title="Renamed"), actor=contractor)
    assert [each.change for each in compare(returned, draft).designs] == ["changed"]
    designs.update_design(draft.designs.get(), joist(), actor=contractor)
    Project.objects.update(criteria="aci347")
    (design,) = compare(returned, steps.submit(draft)).designs
    assert design.inputs == [InputChange("", "criteria", "mndot", "aci347")]


def test_one_ratio_that_moves_under_the_same_input_is_a_change(monkeypatch, steps, returned):
    draft, first = steps.revise(returned), returned.designs.get().design_id

    def result(design):
        steady = replace(bending(0.3), name="shear")
        return Result("pass", checks=(steady, bending(0.5 if design.pk == first else 0.6)))

    monkeypatch.setattr(Design, "result", property(result))
    (design,) = compare(returned, draft).designs
    assert (design.change, design.inputs) == ("changed", [])


def test_designs_entered_again_are_paired_by_title_only_if_there_is_no_doubt(steps, contractor):
    titles = ("Alone", "Twin", "Twin", "Split")
    first = steps.approve(steps.draft(*(joist(title=title) for title in titles)))
    second = steps.revise(first)
    for entry in second.designs.all():
        designs.remove_design(entry, actor=contractor)
    for title in ("Alone", "Twin", "Split", "Split"):
        designs.add_design(second, joist(title=title), actor=contractor)
    changes = compare(first, second).designs
    assert [each.change for each in changes] == ["unchanged", *["added"] * 3, *["removed"] * 3]
    assert [each.title for each in changes[4:]] == ["Twin", "Twin", "Split"]


def test_a_file_given_twice_is_paired_twice(steps, draft, contractor):
    with reading_the_sample_once():
        files.add_file(draft, pdf_upload(), actor=contractor, role="plans")
    second = steps.revise(steps.approve(draft))
    changes = compare(draft, second).files
    assert [each.change for each in changes] == ["unchanged"] * 2
    assert [each.before for each in changes] == list(Attachment.objects.filter(revision=draft))


def test_what_a_revision_is_compared_with(steps, requested, contractor):
    first = submitting.start(requested, actor=contractor)
    assert previous_revision(first) is None
    designs.add_design(first, joist(), actor=contractor)
    with reading_the_sample_once():
        files.add_file(first, pdf_upload(), actor=contractor, role="plans")
    revisions = [first]
    for decided in (False, False, True, True):
        latest = steps.submit(revisions[-1])
        if decided:
            steps.decide(steps.review(latest, "returned"))
        else:
            submitting.withdraw(latest, actor=contractor)
        revisions.append(steps.revise(latest))
    assert [previous_revision(each) for each in revisions] == [None, *revisions[:-1]]


def test_each_way_in_which_todays_result_can_differ(monkeypatch, approved):
    entry = approved.designs.get()
    old = (Caution("Joists", "old", ""), Caution(None, "kept", ""))
    decided = Result("pass", checks=(bending(0.5),), warnings=old)
    monkeypatch.setattr(type(entry.design), "result", decided)

    def differences(**changes):
        today = replace(decided, **changes)
        monkeypatch.setattr(rechecking, "check_document", lambda *_, **__: today)
        return rechecking.differences_today(entry)

    assert differences() == []
    assert differences(checks=()) == ["Joists/bending: 0.50 pass -> not checked"]
    assert differences(checks=(bending(None, "incomplete"),)) == [
        "Joists/bending: 0.50 pass -> incomplete"
    ]
    assert differences(warnings=(*(Caution(None, name, "") for name in "dcba"), old[1])) == [
        *(f"{name}: new warning" for name in "abcd"),
        "Joists/old: warning gone",
    ]
    assert differences(status="invalid", errors=(InputError("kind", "Unknown."),)) == [
        "now refused: kind: Unknown."
    ]

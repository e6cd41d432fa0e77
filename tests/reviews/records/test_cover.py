"""What page one says of the plans, the scope, the conditions and results that have worsened."""

import pytest

from calcs.engine.result import MemberSummary, Result
from reviews.domain import deciding, designs, files
from reviews.domain.carry_over import DropInput
from reviews.domain.checklists import ChecklistInput
from reviews.domain.conditions import ConditionInput
from reviews.records.manuscripts import draft_manuscript
from reviews.records.reports import report_of
from reviews.records.stability import unchecked_stability
from tests.cast import joist, reading_the_sample_once
from tests.reviews.records.record_text import cover_of, example, missing, words_of, worsen
from tests.reviews.records.signed_files import page_texts
from tests.sample_files import pdf_upload


def test_page_one_holds_the_plans_scope_conditions_and_drift(steps, make, contractor, monkeypatch):
    earlier = [
        ConditionInput("Place slowly.", every_pour=True, max_rate=3, min_temperature=50),
        ConditionInput("Double the sills.", hold_point="before_erection"),
    ]
    first = steps.approve(steps.draft(), conditions=earlier)
    second = steps.revise(first)
    entry = designs.update_design(second.designs.get(), joist("300 plf"), actor=contractor)
    steps.submit(second)
    answer = worsen(monkeypatch, second, "400 plf")
    steps.review(
        second,
        conditions=[ConditionInput("Shore at midspan.", checks=((entry.pk, "Joists/bending"),))],
        dropped=[DropInput(first.review.conditions.get(number=2).pk, "The sills are now steel.")],
        checklist=[
            ChecklistInput("bracing", "no", "None is drawn."),
            ChecklistInput("access", "yes"),
        ],
        not_covered="The towers and footings.",
        drift=answer("The shore halves the span."),
    )
    steps.decide(second, drift=answer("Agreed, with the shore."))

    page, rest, *_ = page_texts(make(report_of(second, short=True)))

    assert not missing(
        page,
        f"plans.pdf SHA-256 {second.attachments.get().file.sha256[:12]}",
        "The design has changed since revision 1, but the plans have not.",
        "2 exceptions accepted in the one design checked, with 1 failing check",
        "In the engineer’s words: The towers and footings.",
        "Not checked: How the members work together: cumulative deflection, joints and bracing.",
        "“No” on the checklist: Is it braced against wind",
        "None is drawn.",
        "Shore at midspan. Answers Joists: Bending. Once, before pour",
        "Binds during the pour: at most 3 ft/hr; at least 50 °F.",
        "Carried from revision 1, condition 1. Before every pour",
        "Revision 1, condition 2: Double the sills. Reason: The sills are now steel.",
        "The shore halves the span.",
        "Acknowledged by Supervisor",
        "Agreed, with the shore.",
    )
    assert page.count("Joist, Joists: Bending 1.71 fail 2.28 fail") == 1  # 400 / 300 × 1.71
    absent = ["walkways", "did not state", "Continued"]
    assert missing(page, *absent) == absent
    assert "Contents" in rest


def test_no_exceptions_speaks_only_for_the_designs_checked(steps):
    draft = steps.draft(example("abutment-wall"), joist(), joist(title="Other joist"))
    wall = cover_of(report_of(steps.approve(draft), short=True))
    plain = cover_of(report_of(steps.approve(steps.draft(), outcome="approved"), short=True))

    assert not missing(wall, "in the 3 designs checked", "Not checked in B, C: How the members")
    assert "B Joist. C Other joist." in wall  # as a packed page names them
    assert "Wind bracing of the form." in wall.partition("Not checked in A:")[2]
    assert not missing(
        plain,
        "No exceptions in the one design checked",
        "The engineer did not state what the checks leave out.",
        "Only the design listed was checked: Joist.",
        "Local checks that were not made are listed",
    )


def test_two_plan_files_of_one_name_are_told_apart(draft, steps, contractor):
    files.add_file(draft, pdf_upload(text="Revised"), actor=contractor, role="plans")
    with reading_the_sample_once():
        files.add_file(draft, pdf_upload("sums.pdf"), actor=contractor, role="calculations")

    cover = cover_of(report_of(steps.approve(draft), short=True))

    first, second, _ = draft.attachments.all()
    assert not missing(cover, f"Approved plans {first.label}", second.label)
    assert "sums.pdf" not in cover


@pytest.mark.parametrize(
    ("item", "printed"),
    [
        ("Wind bracing of the form.", "Wind bracing of the form."),
        ("Overturning of a bent. Give its height and width.", "Overturning of a bent."),
        ("Whatever supports Crushing blocks.", "Whatever supports Crushing blocks."),
        ("Crushing blocks: what holds it down.", "Crushing blocks: what holds it down."),
        ("Web crippling and lateral buckling.", "Web crippling and lateral buckling."),
        ("Something that no engine has yet said.", "Something that no engine has yet said."),
        ("Wind beam: local yielding and crippling over its supports.", None),
        ("Wind beam: bearing at its supports. Give a bearing length, area or plate.", None),
        ("Loss of deck thickness as the brackets twist: a design of its own kind.", None),
    ],
)
def test_only_what_is_plainly_local_is_left_off_page_one(item, printed):
    names = ("Crushing blocks", "Wind beam")
    members = tuple(MemberSummary(name, "beam", "", "pass", 0.5) for name in names)

    result = Result("pass", members=members, not_checked=(item,))

    assert unchecked_stability(result) == ([printed] if printed else [])


def test_a_direct_return_has_one_signer(project, steps):
    project.engineers_return = True
    project.save()

    cover = cover_of(report_of(steps.review(steps.submit(steps.draft()), "returned"), short=True))

    assert "Project engineer Project Engineer Reviewed and decided" in cover
    absent = ["Supervisor", "Not yet signed", "Approved plans", "did not state"]
    assert missing(cover, *absent) == absent


def test_a_preview_keeps_the_undecided_review_from_all_but_reviewers(
    approved, steps, monkeypatch, contractor, inspector, viewer, engineer, supervisor
):
    second = steps.submit(steps.revise(approved))
    steps.review(
        second,
        conditions=[ConditionInput("Shore at midspan.")],
        dropped=[DropInput(approved.review.conditions.get().pk, "No posts now.")],
        checklist=[ChecklistInput("bracing", "no", "None is drawn.")],
        not_covered="The towers.",
        drift=worsen(monkeypatch, second, "300 plf")("The shore will do."),
    )
    private = ["Shore at", "No posts now.", "None is drawn.", "The towers.", "The shore will do."]

    def hidden_from(user):
        html = draft_manuscript(second, actor=user, short=True).html
        return missing(words_of(html), *private)

    assert [hidden_from(each) for each in (contractor, inspector, viewer)] == [private] * 3
    assert hidden_from(engineer) == []
    deciding.send_back(second, actor=supervisor, reason="Look again.")
    assert hidden_from(engineer) == private

import pytest

from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain import deciding, designs, reviewing
from reviews.domain.checklists import ITEMS, TOPICS
from reviews.domain.conditions import ConditionInput
from reviews.domain.periods import today
from reviews.domain.reviewing import DispositionInput
from tests.cast import joist
from tests.sample_files import pdf_upload

CONDITION = [ConditionInput("Add a shore at midspan.")]


def faults(action, *args, **kwargs):
    with pytest.raises(RuleBrokenError) as refusal:
        action(*args, **kwargs)
    return set(refusal.value.errors)


@pytest.mark.parametrize(
    ("outcome", "more", "field"),
    [
        ("returned", {"comment": " "}, "comment"),
        ("approved_with_conditions", {"conditions": []}, "conditions"),
        ("approved_with_conditions", {"conditions": [ConditionInput(" ")]}, "conditions.0.text"),
        ("approved", {"conditions": CONDITION}, "outcome"),
        ("revoked", {}, "outcome"),
    ],
)
def test_an_outcome_needs_what_goes_with_it(steps, submitted, outcome, more, field):
    assert faults(steps.review, submitted, outcome, **more) == {field}
    assert not submitted.reviews.exists()


def test_every_exception_of_every_design_needs_its_own_written_reason(steps):
    overridden = joist() | {"deflection_limit": "L/100"}
    revision = steps.submit(steps.draft(joist("180 plf"), joist("180 plf"), overridden))
    first, second, third = (entry.pk for entry in revision.designs.all())
    given = [
        DispositionInput(first, "Joists/bending", "Small."),
        DispositionInput(second, "Joists/bending", " "),
    ]
    assert faults(steps.review, revision, "approved", dispositions=given) == {
        f"dispositions.{second}.Joists/bending",
        f"dispositions.{third}.overridden",
    }
    assert steps.review(revision, "approved").review.dispositions.count() == 3


def test_a_disposition_must_name_something_in_this_revision(steps, submitted):
    foreign = steps.draft().designs.get().pk
    given = [
        DispositionInput(foreign, "Joists/bending", "Fine."),
        DispositionInput(submitted.designs.get().pk, "Walers/bending", "Fine."),
    ]
    assert faults(steps.review, submitted, dispositions=given) == {
        "dispositions.0.design",
        "dispositions.1.check",
    }


def test_a_failing_check_needs_a_condition_to_approve_and_nothing_to_return(steps):
    revision = steps.submit(steps.draft(joist("300 plf")))
    assert faults(steps.review, revision, "approved") == {"conditions"}
    assert steps.review(revision, "returned", dispositions=[]).state == "reviewed"


def test_approving_with_nothing_checked_needs_a_comment(steps, draft, contractor):
    designs.remove_design(draft.designs.get(), actor=contractor)
    draft.attachments.create(file=draft.attachments.get().file, role="calculations")
    assert faults(steps.review, steps.submit(draft), "approved", comment="") == {"comment"}


def test_a_condition_that_a_pass_depends_on_cannot_be_left_out(steps):
    cambered = joist("80 plf")
    cambered["members"][0] |= {"cambered": True, "size": "2x12", "span": "16 ft"}
    revision = steps.review(steps.submit(steps.draft(cambered)), "approved")
    (condition,) = revision.review.conditions.all()
    assert "camber" in condition.text.lower()
    assert steps.decide(revision, "approved").state == "approved_with_conditions"


@pytest.mark.parametrize(
    ("reviewed_as", "outcome", "added", "result"),
    [
        ("approved", "approved", [], "approved"),
        ("approved", "approved", CONDITION, "approved_with_conditions"),
        ("approved", "approved_with_conditions", [], {"conditions"}),
        ("approved", "returned", [], {"comment"}),
        ("approved_with_conditions", "approved", [], {"outcome"}),
        ("returned", "approved", [], {"outcome"}),
        ("returned", "approved_with_conditions", CONDITION, {"outcome"}),
        ("returned", "returned", [], "returned"),
    ],
)
def test_what_a_supervisor_may_decide(steps, submitted, reviewed_as, outcome, added, result):
    steps.review(submitted, reviewed_as)
    if isinstance(result, set):
        assert faults(steps.decide, submitted, outcome, conditions=added) == result
    else:
        assert steps.decide(submitted, outcome, conditions=added).state == result


def test_a_supervisor_adds_to_the_conditions_and_repeats_none(steps, reviewed):
    steps.decide(reviewed, conditions=[ConditionInput("Brace every post both ways."), *CONDITION])
    assert list(reviewed.review.conditions.values_list("number", "author_name")) == [
        (1, "Project Engineer"),
        (2, "Supervisor"),
    ]


def test_a_supervisor_cannot_sign_a_review_that_they_have_not_read(api, steps, reviewed):
    first = reviewed.review.pk
    url = f"/api/v1/submittals/{reviewed.submittal_id}/send-back/"
    assert faults(deciding.send_back, reviewed, actor=steps.supervisor, reason="") == {"reason"}
    sent = api(steps.supervisor).post(url, {"reason": "Look again."}).json()
    assert (sent["state"], sent["review"], sent["conditions"]) == ("submitted", None, [])
    steps.review(reviewed, "approved")
    with pytest.raises(WrongStateError, match="new review"):
        steps.decide(reviewed, review_id=first)


def test_an_approval_stands_until_a_later_one_and_never_comes_back(api, steps, approved):
    def standings():
        return [revision.standing for revision in approved.submittal.revisions.select_related()]

    second = steps.approve(steps.revise(approved), outcome="returned")
    approved.submittal.refresh_from_db()
    assert standings() == ["in_force", "not_approved"]
    steps.approve(steps.revise(second))
    approved.submittal.refresh_from_db()
    assert standings() == ["superseded", "not_approved", "in_force"]
    url = f"/api/v1/submittals/{approved.submittal_id}/revoke/"
    assert api(steps.supervisor).post(url, {"reason": " "}).status_code == 400
    assert api(steps.supervisor).post(url, {"reason": "Wrong soil."}).json()["in_force"] is None
    approved.submittal.refresh_from_db()
    assert standings() == ["superseded", "not_approved", "revoked"]


def test_an_outside_acceptance_comes_before_approval_of_each_revision(
    api, steps, project, reviewed
):
    client, url = api(steps.engineer), f"/api/v1/submittals/{reviewed.submittal_id}/"
    body = {"accepted_by": "Division Engineer", "accepted_on": str(today())}
    assert client.post(f"{url}record-acceptance/", body).status_code == 409
    project.outside_party = "The railroad"
    project.save()
    assert faults(steps.decide, reviewed) == {"outcome"}
    future = body | {"accepted_on": "2999-01-01"}
    assert set(client.post(f"{url}record-acceptance/", future).json()) == {"accepted_on"}
    answer = client.post(f"{url}record-acceptance/", body | {"file": pdf_upload()}, "multipart")
    assert client.get(answer.json()["outside_acceptance"]["file"]["url"]).status_code == 200
    assert client.post(f"{url}record-acceptance/", body).status_code == 409
    assert faults(steps.approve, steps.revise(steps.decide(reviewed))) == {"outcome"}


def test_the_checklist_fits_the_designs_and_is_kept_with_the_review(api, engineer, submitted):
    client, url = api(engineer), f"/api/v1/submittals/{submitted.submittal_id}/"
    items = {each["item"] for each in client.get(f"{url}checklist/").json()}
    assert {"untried", "given_loads"} <= items
    assert "corners" not in items
    body = {"outcome": "approved", "checklist": [{"item": "corners", "answer": "yes"}]}
    assert set(client.post(f"{url}review/", body).json()) == {"checklist.0.item"}
    body["checklist"] = [{"item": "untried", "answer": "not_applicable"}]
    (kept,) = client.post(f"{url}review/", body).json()["review"]["checklist"]
    assert "performance only" in kept["question"]


def test_every_kind_of_design_has_questions_of_its_own():
    from calcs.engine.fields import KINDS

    assert {kind for item in ITEMS for kind in item.kinds} == set(KINDS)
    assert {item.topic for item in ITEMS if not item.kinds} == set(TOPICS)


def test_exceptions_that_share_a_key_are_answered_together(steps):
    document = joist()
    document["members"][0]["allowable"] = {"bending": "2000 psi", "shear": "300 psi"}
    entry = steps.draft(document).designs.get()
    assert [each.key for each in reviewing.exceptions_of(entry)] == ["Joists/overridden"]

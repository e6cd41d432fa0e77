import pytest
from django.urls import reverse

from reviews.domain.periods import today
from reviews.models import Revision, StandardCondition
from tests.cast import PASSWORD, joist
from tests.sample_files import pdf_upload

SIGNED = {"password": PASSWORD}


def conditions(*texts):
    return {
        "conditions.text": texts,
        "conditions.owed_by": ["contractor"] * len(texts),
        "conditions.hold_point": ["before_erection"] * len(texts),
    }


def state_of(revision):
    return Revision.objects.get(pk=revision.pk).state


def test_an_approval_needs_each_disposition(as_, steps, engineer):
    revision = steps.submit(steps.draft(joist("180 plf")))
    name = f"disposition-{revision.designs.get().pk}-0"
    fields = SIGNED | conditions("Brace it.", "") | {"outcome": "approved_with_conditions"}
    visitor = as_(engineer)

    refused = visitor.send("submittal_review", revision, fields)
    assert list(refused.context["form"].errors) == [name]
    assert "Brace it.</textarea>" in refused.text
    assert PASSWORD not in refused.text

    visitor.send("submittal_review", revision, fields | {name: "Loaded for one day."})
    review = revision.review
    assert [(each.key, each.reason) for each in review.dispositions.all()] == [
        ("Joists/bending", "Loaded for one day.")
    ]
    assert [(each.text, each.hold_point) for each in review.conditions.all()] == [
        ("Brace it.", "before_erection")
    ]


def test_a_fault_in_a_condition_names_its_row(as_, engineer, submitted):
    fields = conditions("Brace it.", "x" * 10_001) | {"outcome": "approved_with_conditions"}
    response = as_(engineer).send("submittal_review", submitted, SIGNED | fields)
    (error,) = response.context["form"].errors["conditions"]
    assert error.startswith("Condition 2: Keep this to 10,000 characters")


def test_a_checklist_note_is_not_dropped_for_want_of_an_answer(as_, engineer, submitted):
    fields = SIGNED | {"outcome": "approved", "checklist.bracing.note": "See sheet 2."}
    visitor = as_(engineer)
    refused = visitor.send("submittal_review", submitted, fields)
    assert list(refused.context["form"].errors) == ["checklist.bracing.answer"]
    visitor.send("submittal_review", submitted, fields | {"checklist.bracing.answer": "yes"})
    assert submitted.review.checklist.get().note == "See sheet 2."


@pytest.mark.parametrize("password", ["", "not the password"])
@pytest.mark.parametrize(
    ("route", "signer", "state"),
    [
        ("submittal_review", "engineer", "submitted"),
        ("submittal_decide", "supervisor", "reviewed"),
        ("submittal_revoke", "supervisor", "approved"),
        ("submittal_release_to_pour", "engineer", "approved"),
    ],
)
def test_nothing_is_signed_without_the_password(as_, request, route, signer, state, password):
    revision = request.getfixturevalue(state)
    visitor, events = as_(request.getfixturevalue(signer)), revision.events.count()
    fields = {"outcome": "returned", "comment": "Why", "reason": "Why", "password": password}
    response = visitor.send(route, revision, fields)
    assert list(response.context["form"].errors) == ["password"]
    assert revision.events.count() == events


def test_a_review_sent_back_is_the_start_of_the_next(as_, engineer, supervisor, reviewed):
    as_(supervisor).send("submittal_send_back", reviewed, {"reason": "Look at the posts."})
    page = as_(engineer).open("submittal", reviewed).text
    assert "Look at the posts." in page
    assert "Brace every post both ways.</textarea>" in page


def test_a_supervisor_cannot_decide_on_a_review_unread(as_, steps, supervisor, reviewed):
    visitor, read = as_(supervisor), reviewed.review.pk
    visitor.send("submittal_send_back", reviewed, {"reason": "Again."})
    steps.review(reviewed)
    fields = SIGNED | {"outcome": "approved_with_conditions", "review_id": read}
    assert visitor.send("submittal_decide", reviewed, fields).status_code == 409
    assert state_of(reviewed) == "reviewed"


@pytest.mark.parametrize(
    ("review", "offered"),
    [
        ("approved", ["approved", "approved_with_conditions", "returned"]),
        ("approved_with_conditions", ["approved_with_conditions", "returned"]),
        ("returned", ["returned"]),
    ],
)
def test_a_supervisor_is_offered_nothing_more_lenient(as_, steps, submitted, review, offered):
    steps.review(submitted, review)
    form = as_(steps.supervisor).open("submittal", submitted).context["form"]
    assert [outcome for outcome, _ in form.fields["outcome"].choices] == offered


def test_a_revoked_approval_says_so_on_every_tab(as_, supervisor, viewer, released):
    as_(supervisor).send("submittal_revoke", released, SIGNED | {"reason": "The soil is soft."})
    for tab in ("overview", "comments", "conditions", "history"):
        page = as_(viewer).open(f"submittal_{tab}", released).text
        assert "Do not build or pour from it." in page
        assert "The soil is soft." in page
        assert "Released to pour" not in page


def test_outside_acceptance_is_recorded_with_its_letter(as_, project, engineer, submitted):
    project.outside_party = "The railroad"
    project.save()
    visitor = as_(engineer)
    assert "must be recorded before approval" in visitor.open("submittal", submitted).text
    fields = {"accepted_by": "Their engineer", "accepted_on": today(), "letter": pdf_upload()}
    visitor.send("submittal_record_acceptance", submitted, fields)
    letter = reverse("exhibit", args=[submitted.outside_acceptance.file_id])
    assert letter in visitor.open("submittal", submitted).text
    assert b"".join(visitor.get(letter).streaming_content).startswith(b"%PDF")


def test_request_assign_move_and_cancel(as_, project, contractor, engineer, supervisor):
    visitor = as_(supervisor)
    fields = {"firm": f"{project.pk}.{contractor.firm_id}", "title": "Deck", "due": "2030-01-15"}
    visitor.post(reverse("submittal_request"), fields)
    request = Revision.objects.get()
    visitor.send("submittal_assign", request, {"engineer": engineer.pk, "supervisor": ""})
    visitor.send("submittal_change_due", request, {"due": "2030-02-01", "reason": "Weather."})
    request = Revision.objects.get()
    assert (request.submittal.engineer, str(request.due)) == (engineer, "2030-02-01")
    visitor.send("submittal_cancel_request", request, {"reason": "Precast instead."})
    assert state_of(request) == "withdrawn"


def test_a_release_says_what_it_still_waits_for(as_, engineer, approved):
    response = as_(engineer).send("submittal_release_to_pour", approved, SIGNED)
    assert "Condition 1 is still open." in response.context["form"].non_field_errors()
    assert not approved.releases.exists()


def test_release_for_removal_follows_the_follow_up(as_, steps, engineer, released):
    steps.inspect(released, "follow_up")
    as_(engineer).send("submittal_release_for_removal", released, SIGNED)
    assert [each.kind for each in released.releases.all()] == ["pour", "removal"]


def test_a_supervisor_keeps_the_library(as_, engineer, supervisor, submitted):
    library = reverse("standard_conditions")
    fields = {"text": "Oil the forms.", "owed_by": "contractor", "hold_point": "before_pour"}
    assert as_(engineer).post(library, fields).status_code == 403
    as_(supervisor).post(library, fields | {"every_pour": "on"})
    assert "Oil the forms." in as_(engineer).open("submittal", submitted).text
    added = StandardCondition.objects.get()
    assert added.every_pour
    as_(supervisor).post(reverse("standard_condition_remove", args=[added.pk]))
    assert not StandardCondition.objects.exists()

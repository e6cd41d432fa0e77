import pytest

from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain import closing, deciding, releases, submitting
from reviews.domain.conditions import ConditionInput
from reviews.domain.entries import field_status
from reviews.domain.periods import today
from reviews.models import Condition, Release, StoredFile, Submittal
from tests.sample_files import pdf_upload, photo_upload

EACH_HOLD_POINT = [
    ConditionInput("Show the piles' bearing.", hold_point="before_erection"),
    ConditionInput("Torque the collars."),
    ConditionInput("Break cylinders.", hold_point="before_removal"),
]


def status_of(revision):
    return field_status(Submittal.objects.get(pk=revision.submittal_id))


def test_from_approval_to_removal_through_the_api(api, steps, contractor, engineer, viewer):
    revision = steps.submit(steps.draft(), pour_sequence="Midspan first, then the piers.")
    steps.decide(steps.review(revision, conditions=EACH_HOLD_POINT))
    steps.revise(revision)  # these routes go to the revision in force, not to a later draft
    firm, agency = api(contractor), api(engineer)
    url = f"/api/v1/submittals/{revision.submittal_id}/"
    piles, collars, cylinders = (
        f"/api/v1/conditions/{each.pk}/" for each in Condition.objects.all()
    )

    def blocking(route="release-to-pour/"):
        answer = agency.post(url + route)
        assert answer.status_code == 400
        return answer.json()

    assert set(blocking()) == {"certification", "inspection", "conditions"}
    letter = {"file": pdf_upload("letter.pdf"), "inspected_on": today()}
    certified = firm.post(f"{url}certify/", letter, "multipart").json()
    assert certified["responsible_license"] == "PE 12345"
    visit = {"stage": "before_pour", "inspected_on": str(today()), "satisfactory": True}
    assert agency.post(f"{url}inspect/", visit).status_code == 201
    assert blocking() == {"conditions": ["Conditions 1, 2 are still open."]}

    shown = firm.post(f"{collars}evidence/", {"photos": [photo_upload()]}, "multipart").json()
    assert api(viewer).get(shown["photos"][0]["url"]).status_code == 200
    assert agency.post(f"{collars}close/").json()["open"] is False
    assert set(agency.post(f"{piles}close/").json()) == {"note"}
    agency.post(f"{piles}close/", {"note": "Read the driving log."})
    release = agency.post(f"{url}release-to-pour/").json()
    assert release["pour_sequence"] == "Midspan first, then the piers."
    assert Release.objects.get().record.kind == "release"
    assert agency.post(f"{url}release-to-pour/").status_code == 409

    assert set(blocking("release-for-removal/")) == {"inspection", "conditions"}
    agency.post(f"{url}inspect/", visit | {"stage": "follow_up"})
    agency.post(f"{cylinders}close/", {"note": "4,100 psi."})
    assert agency.post(f"{url}release-for-removal/").status_code == 201
    record = api(viewer).get(f"{url}field-record/").json()
    assert record["field_status"] == "released_for_removal"
    assert [len(record[key]) for key in ("certifications", "inspections", "releases")] == [1, 2, 2]


def test_who_may_add_evidence_and_close(
    api, approved, contractor, engineer, supervisor, viewer, other_contractor
):
    url = f"/api/v1/conditions/{Condition.objects.get().pk}/"
    people = [api(each) for each in (other_contractor, viewer, contractor, supervisor, engineer)]
    body = {"note": "Done."}
    photo = people[2].post(f"{url}evidence/", {"photos": [photo_upload()]}, "multipart")
    assert people[0].get(photo.json()["photos"][0]["url"]).status_code == 404
    statuses = [each.post(f"{url}evidence/", body).status_code for each in people]
    assert statuses == [404, 403, 201, 201, 201]
    statuses = [each.post(f"{url}close/", body).status_code for each in people]
    assert statuses == [404, 403, 403, 403, 200]
    assert people[-1].post(f"{url}close/", body).status_code == 409
    assert people[-1].post(f"{url}evidence/", body).status_code == 409


def test_one_bad_photo_stores_none(approved, contractor):
    before = StoredFile.objects.count()
    photos = [photo_upload(), pdf_upload("photo.jpg")]
    with pytest.raises(RuleBrokenError) as refusal:
        closing.add_evidence(Condition.objects.get(), actor=contractor, photos=photos)
    assert (set(refusal.value.errors), StoredFile.objects.count()) == ({"photos"}, before)


def test_submitting_a_later_revision_suspends_the_release(steps, released, engineer):
    draft = steps.revise(released)
    assert status_of(released) == "released"
    steps.submit(draft)
    assert status_of(released) == "suspended"
    with pytest.raises(WrongStateError, match="under review"):
        releases.release_to_pour(released, actor=engineer)
    submitting.withdraw(draft, actor=steps.contractor)
    assert status_of(released) == "suspended"
    releases.release_to_pour(released, actor=engineer)
    assert status_of(released) == "released"


def test_a_new_approval_starts_again_from_nothing(steps, released, engineer):
    second = steps.approve(steps.revise(released))
    assert status_of(second) == "not_released"
    assert not any(each.met for each in releases.release_requirements(second, "pour"))
    with pytest.raises(WrongStateError, match="superseded"):
        releases.release_to_pour(released, actor=engineer)


def test_revoking_suspends_the_release(released, supervisor):
    deciding.revoke(released, actor=supervisor, reason="The soil is soft.")
    assert Release.objects.get().suspended_reason == "The approval was revoked."
    assert status_of(released) == "suspended"


@pytest.mark.parametrize("stage", ["before_pour", "follow_up"])
def test_work_found_wrong_is_suspended_until_it_is_found_right(steps, released, engineer, stage):
    with pytest.raises(RuleBrokenError, match="what was wrong"):
        steps.inspect(released, stage, satisfactory=False)
    steps.inspect(released, stage, satisfactory=False, note="A post has settled.")
    assert status_of(released) == "suspended"
    with pytest.raises(RuleBrokenError, match="inspected again"):
        releases.release_to_pour(released, actor=engineer)
    inspection = steps.inspect(released)
    with pytest.raises(RuleBrokenError, match="certification is from before"):
        releases.release_to_pour(released, actor=engineer)
    certification = steps.certify(released)
    again = releases.release_to_pour(released, actor=engineer)
    assert (again.pour.number, again.certification, again.inspection) == (
        1,
        certification,
        inspection,
    )


def test_nothing_follows_a_pour_that_was_never_released(steps, approved, engineer):
    with pytest.raises(WrongStateError, match="after a release"):
        steps.inspect(approved, "follow_up")
    with pytest.raises(WrongStateError, match="never released"):
        releases.release_for_removal(approved, actor=engineer)


def test_what_a_release_waits_for_is_said_in_words(steps, approved):
    def said():
        return [each.text for each in releases.release_requirements(approved, "pour")]

    assert said() == [
        "The Responsible Engineer's certification has not been filed.",
        "The agency's inspection has not been recorded.",
        "Condition 1 is still open.",
    ]
    steps.prepare_release(approved)
    assert said() == [
        "The Responsible Engineer's certification is on file.",
        "The agency's inspection found the work satisfactory.",
        "No condition that is due by now is open.",
    ]

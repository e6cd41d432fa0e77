"""What a page must tell its reader before, and after, something that cannot be taken back."""

import re

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from reviews.domain import files, releases, submitting
from reviews.domain.drift import Drift, DriftAnswer, Worsening
from reviews.standards.products import ProductInput, approve_product
from tests.cast import PASSWORD, person, reading_the_sample_once
from tests.sample_files import pdf_upload

ASK = "Ask the project engineer before pouring"


def words(page):
    assert page.status_code == 200
    return " ".join(strip_tags(page.text.split("<main")[1]).split())


def address(pour):
    return reverse("pour", args=[pour.pk])


def card_of(revision):
    return reverse("designs:pour_card", args=[revision.designs.get().pk])


@pytest.fixture
def worsen(monkeypatch):
    def worsen(today):
        drift = Drift((Worsening("Wall", "Ties: Load", "0.77 pass", today, "marginal"),))
        for module in (
            "pages.pours",
            "pages.cautions",
            "design_pages.pour_card",
            "domain.releases",
        ):
            monkeypatch.setattr(f"reviews.{module}.drift_of", lambda revision: drift)
        return drift

    return worsen


def test_a_release_answers_only_the_results_it_acknowledged(as_, steps, released, viewer, worsen):
    first, second, visitor = released.releases.get().pour, steps.plan(released), as_(viewer)
    answer = DriftAnswer(worsen("1.02 marginal").token, "The ties were tested.")
    steps.prepare_release(released, second)
    releases.release_to_pour(released, actor=steps.engineer, pour=second, drift=answer)
    given = "Pour 2 was released on these results by Project Engineer"
    for url in (card_of(released), visitor.address("submittal", released)):
        page = words(visitor.get(url))
        assert all(each in page for each in (given, answer.reason, f"{ASK} Pour 1."))
        assert "Concrete may be placed" not in page
    assert "Concrete may be placed" not in words(visitor.get(address(first)))
    page = words(visitor.get(address(second)))
    assert (given in page, ASK in page) == (True, False)
    worsen("1.04 marginal")
    page = words(visitor.get(address(second)))
    assert (given in page, ASK in page) == (False, True)
    assert "which differ from today’s The ties were tested." in page


def test_withdrawing_a_product_says_what_follows(as_, administrator):
    tie = ProductInput("Coil tie", "tie", "9000 lb", "test", "Report 7")
    url = reverse("products:withdraw", args=[approve_product(tie, actor=administrator).pk])
    visitor = as_(administrator)
    for page in (visitor.get(url), visitor.post(url, {"reason": "Recalled."}, follow=True)):
        assert "whose checks now fail is suspended" in words(page)


def test_own_firm_work_is_explained(as_, administrator, project, firm, engineer, submitted):
    colleague, url = (
        person("Colleague", firm=firm),
        reverse("administration:project", args=[project.pk]),
    )
    for user, warned in ((colleague, True), (engineer, False)):
        page = as_(administrator).post(url, {"person": user.pk, "role": "engineer"}, follow=True)
        assert ("a contractor on this project" in words(page)) == warned
        assert ("your own firm’s work" in words(as_(user).open("submittal", submitted))) == warned


def test_an_approval_that_carries_conditions_says_so(as_, steps, approved):
    later = steps.submit(steps.revise(approved))
    fields = {"outcome": "approved", "password": PASSWORD}
    visitor = as_(steps.engineer)
    page = visitor.post(visitor.address("submittal_review", later), fields, follow=True)
    assert "but it is signed as “Approved with conditions”" in words(page)


def test_two_plans_of_one_name_are_told_apart(as_, contractor, draft):
    upload = pdf_upload(text="Revised plan")
    with reading_the_sample_once():
        newer = files.add_file(draft, upload, actor=contractor, role="plans")
    for route in ("submittal_submit", "submittal_overview"):
        page = as_(contractor).open(route, draft)
        assert "2 plan files are named" in words(page)
    assert re.findall(r'<option value="(\d+)"[^>]* selected>Newest: ', page.text) == [str(newer.pk)]


def test_a_condition_due_once_is_closed_for_every_pour(as_, steps, approved):
    steps.plan(approved)
    url = reverse("condition_close", args=[approved.review.conditions.get().pk], query={"pour": 1})
    page = words(as_(steps.engineer).get(url))
    assert "closes it for every pour, not only for Pour 1." in page
    assert ", once · Contractor" in page


def test_the_banner_gives_a_setback_until_the_work_passes(as_, steps, approved, viewer):
    first, visitor = steps.plan(approved), as_(viewer)
    steps.inspect(approved, satisfactory=False, note="A loose tie.")
    second = steps.plan(approved)
    assert "Not released to pour The work failed its" in words(visitor.get(address(first)))
    assert "The work for Pour 1 failed its" in words(visitor.get(address(second)))
    steps.inspect(approved, pour=first, note="Tightened.")
    page = words(visitor.get(address(first)))
    assert page.index("Tightened.") < page.index("A loose tie.")
    assert "failed its" not in page + words(visitor.get(address(second)))
    release = steps.release(approved, first)
    releases.withdraw_release(release, actor=steps.engineer, reason="Hit by a truck.")
    page = words(visitor.get(address(steps.plan(approved))))
    assert "The work has changed. The release to pour of Pour 1 was withdrawn" in page


def test_home_and_the_pour_agree_on_the_next_step(as_, steps, approved, inspector):
    pour = steps.certify(approved).pour
    for url in ("/", address(pour)):
        assert re.search(r"before the pour\.? ?Waits for you", words(as_(inspector).get(url)))
    steps.submit(steps.revise(approved))
    for url in ("/", address(pour)):
        page = words(as_(steps.engineer).get(url))
        assert "Revision 2 must be decided first" in page
        assert "Waits for you" not in page


def test_a_later_revision_points_to_the_one_in_force(as_, steps, released):
    later, visitor = steps.revise(released), as_(steps.contractor)
    assert "suspends the release of Pour 1" in words(visitor.open("submittal_submit", later))
    submitting.withdraw(steps.submit(later), actor=steps.contractor, reason="No.")
    assert f'href="{card_of(released)}"' in visitor.open("submittal", later).text
    assert "goes by revision 1" in words(visitor.open("submittal_conditions", later))

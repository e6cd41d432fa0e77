import re
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from accounts.models import Firm
from reviews.domain import deciding, releases, submitting
from reviews.domain.conditions import ConditionInput
from reviews.domain.drift import Drift, Worsening
from reviews.domain.periods import today
from reviews.models import RegisterEntry
from tests.calcs.editor.forms import wall
from tests.cast import PASSWORD, person

SIGNED = {"password": PASSWORD}
PASSED = {"inspector": "Inspector", "satisfactory": "yes"}


def words(page):
    assert page.status_code == 200
    return " ".join(strip_tags(page.text.split("<main")[1]).split())


def address(pour):
    return reverse("pour", args=[pour.pk])


@pytest.fixture
def buttons(as_):
    """The buttons that a pour's page offers, each of which must open."""

    def buttons(user, pour):
        visitor = as_(user)
        page = visitor.get(address(pour)).text.split("<main")[1]
        found = re.findall(r'<a class="button[^"]*" href="([^"]+)">([^<]+)', page)
        links = [
            each for each in found if each[1] not in ("All pours", "Pour card", "Sealed record")
        ]
        for url, label in links:
            assert visitor.get(url.replace("&amp;", "&")).status_code == 200, label
        return [label for _, label in links]

    return buttons


def test_each_role_is_offered_what_it_can_do(buttons, steps, approved, inspector, viewer):
    pour = steps.plan(approved)
    changes, inspect = ["Change", "Cancel the pour"], "Record an inspection"
    assert buttons(steps.contractor, pour) == [*changes, "File the certification", "Add evidence"]
    on_the_condition = ["Add evidence", "Close it", "Add figures"]
    assert buttons(steps.engineer, pour) == [*changes, inspect, *on_the_condition]
    assert buttons(inspector, pour) == ["Change", inspect, "Add evidence"]
    assert buttons(viewer, pour) == []
    steps.release(approved, pour)
    assert buttons(steps.engineer, pour) == [
        inspect,
        "Withdraw the release",
        "Reopen",
        "Add figures",
    ]
    steps.submit(steps.revise(approved))
    assert buttons(steps.contractor, pour) == ["Change", "File the certification"]
    assert "Release to pour" not in buttons(steps.engineer, pour)


@pytest.mark.parametrize("ending", ["revoked", "superseded"])
def test_poured_work_is_finished_after_its_approval_ends(as_, buttons, steps, ending):
    cure = ConditionInput("Break the cylinders.", hold_point="before_removal")
    revision = steps.approve(steps.draft(), conditions=[cure])
    pour, visitor = steps.release(revision).pour, as_(steps.engineer)
    if ending == "revoked":
        deciding.revoke(revision, actor=steps.supervisor, reason="The soil is soft.")
    else:
        steps.inspect(revision, "follow_up")
        later = steps.approve(steps.revise(revision))
        assert "carried from revision 1" in words(visitor.open("submittal_conditions", later))
    assert f"revision 1 is {ending}" in words(visitor.get(address(pour)))
    assert buttons(steps.engineer, pour)[-3:] == [
        "Record an inspection",
        "Add evidence",
        "Close it",
    ]
    follow_up = PASSED | {"stage": "follow_up", "inspected_on": today(), "pour": 1}
    assert visitor.send("submittal_inspect", revision, follow_up).url == address(pour)
    steps.close(revision, pour, "before_removal")
    assert "Release for removal" in buttons(steps.engineer, pour)
    visitor.send("submittal_release_for_removal", revision, SIGNED)
    assert "may come down" in words(visitor.get(address(pour)))


def test_a_form_never_guesses_among_pours(as_, steps, approved):
    steps.plan(approved, "East")
    west, visitor = steps.plan(approved, "West"), as_(steps.engineer)
    choice = visitor.open("submittal_inspect", approved)
    assert 'href="?revision=1&amp;pour=2"' in choice.text
    fields = PASSED | {"stage": "before_pour", "inspected_on": today()}
    refused = visitor.send("submittal_inspect", approved, fields)
    assert list(refused.context["form"].errors) == ["pour"]
    visitor.send("submittal_inspect", approved, fields | {"pour": 2})
    assert approved.inspections.get().pour == west
    assert visitor.open("submittal_inspect", approved, pour=9).status_code == 404


def test_a_follow_up_is_explained_and_nothing_is_chosen(as_, inspector, released):
    page = as_(inspector).open("submittal_inspect", released)
    assert "<h1>Record an inspection: Pour 1</h1>" in page.text
    assert "marks this pour as poured and spends its release" in words(page)
    assert " checked" not in page.text


def test_a_pour_is_planned_changed_and_canceled(as_, contractor, approved):
    visitor = as_(contractor)
    visitor.send("submittal_plan_pour", approved, {"name": "East"})
    pour = approved.submittal.pours.get()
    visitor.post(reverse("pour_change", args=[pour.pk]), {"name": "West", "date": today()})
    visitor.post(reverse("pour_cancel", args=[pour.pk]), {"reason": "Rained out."})
    page = words(visitor.get(address(pour)))
    assert all(each in page for each in ("Pour 1 (West)", "Canceled", "Rained out."))


@pytest.mark.parametrize(("unchanged", "lapsed"), [("", 2), ("on", 0)])
def test_papers_from_before_a_change_are_marked(as_, supervisor, released, unchanged, lapsed):
    release, visitor = released.releases.get(), as_(supervisor)
    fields = {"reason": "Hit by a truck.", "work_unchanged": unchanged}
    page = words(visitor.post(reverse("release_withdraw", args=[release.pk]), fields, follow=True))
    assert "Release withdrawn Reason: Hit by a truck." in page
    assert page.count("No longer counts") == lapsed


def test_a_limit_is_confirmed_for_each_pour_and_never_closed(as_, steps):
    limit = ConditionInput("Pour slowly.", every_pour=True, max_rate=3)
    revision = steps.approve(steps.draft(), conditions=[limit])
    first, visitor = steps.release(revision).pour, as_(steps.engineer)
    steps.plan(revision)
    tab = words(visitor.open("submittal_conditions", revision))
    assert "To confirm for Pour 2 Confirmed for Pour 1" in tab
    for page in (tab, words(visitor.get(address(first)))):
        assert "Binds during the pour" in page
        assert "at most 3 ft/hr" in page
        assert "closed" not in page.lower()
    reopen = reverse("condition_reopen", args=[revision.review.conditions.get().pk])
    assert "Release suspended" in words(visitor.post(reopen, {"reason": "A slip."}, follow=True))


def test_the_signer_is_told_of_a_reused_letter_and_of_drift(as_, steps, released, monkeypatch):
    steps.prepare_release(released, steps.plan(released))
    drift = Drift((Worsening("Wall", "Ties: Load", "0.77 pass", "1.41 fail", "fail"),))
    for module in ("pages.forms.drift", "pages.pours", "domain.releases"):
        monkeypatch.setattr(f"reviews.{module}.drift_of", lambda revision: drift)
    visitor = as_(steps.engineer)
    page = words(visitor.open("submittal_release_to_pour", released))
    assert "the very file that was filed for Pour 1." in page
    assert "1.41 fail" in page
    fields = SIGNED | {"drift_token": drift.token}
    refused = visitor.send("submittal_release_to_pour", released, fields)
    assert list(refused.context["form"].errors) == ["drift_reason"]
    done = visitor.send("submittal_release_to_pour", released, fields | {"drift_reason": "Tested."})
    assert "1.41 fail" in words(visitor.get(done.url))


def test_a_release_whose_date_has_passed_says_so(as_, viewer, released, monkeypatch):
    urls, visitor = ["/", address(released.releases.get().pour)], as_(viewer)
    assert not any("has passed" in visitor.get(url).text for url in urls)
    monkeypatch.setattr("reviews.pages.standings.today", lambda: today() + timedelta(days=1))
    assert all("Its date has passed" in visitor.get(url).text for url in urls)


def test_no_page_believes_the_register(as_, steps, viewer, approved):
    visitor = as_(viewer)
    card = reverse("designs:pour_card", args=[approved.designs.get().pk])
    urls = ["/", reverse("register"), card, visitor.address("submittal", approved)]
    RegisterEntry.objects.update(field_status="released")
    assert [url for url in urls if "Released to pour" in visitor.get(url).text] == []
    steps.release(approved, steps.plan(approved, "East"))
    assert [url for url in urls if "to pour: Pour 1 (East)" not in visitor.get(url).text] == []


def test_home_lists_the_pours_with_the_readers_own_first(as_, steps, approved, inspector):
    steps.certify(approved, pour=steps.plan(approved, "Built"))
    steps.plan(approved, "Planned")
    for user, names in ((steps.contractor, "Planned Built"), (inspector, "Built Planned")):
        page = as_(user).get("/")
        assert [(row.state.pour.name, row.is_yours) for row in page.context["pours"]] == list(
            zip(names.split(), (True, False), strict=True)
        )
    assert "Waiting for you" not in page.text
    assert "Approved plans in force" in page.text


def test_site_work_stays_on_home_once_a_later_revision_is_withdrawn(as_, steps, approved):
    pour = steps.certify(approved).pour
    submitting.withdraw(steps.submit(steps.revise(approved)), actor=steps.contractor, reason="No.")
    link = f'href="{address(pour)}" aria-label="Inspect and release: '
    assert link in as_(steps.engineer).get("/").text


def test_more_pours_cost_no_more_queries(as_, steps, released):
    visitor, counts = as_(steps.engineer), []
    visitor.get("/")
    for _ in range(2):
        steps.certify(released, pour=steps.plan(released))
        with CaptureQueriesContext(connection) as queries:
            visitor.get("/")
            visitor.open("submittal_conditions", released)
        counts.append(sum("reviews_" in query["sql"] for query in queries))
    assert counts[0] == counts[1]


def test_an_outside_engineer_counts_with_the_firm_they_act_for(as_, project, firm, engineer):
    consultant = person("Consultant", firm=Firm.objects.create(name="Consultants"))
    project.memberships.create(user=consultant, role="contractor", acts_for=firm)
    assert f"Outside engineer for {firm}" in as_(consultant).get("/").text
    choices = as_(engineer).get(reverse("register")).context["form"].fields["firm"].widget.choices
    assert choices[1:] == [(firm.pk, firm.name)]


def test_figures_are_added_to_a_condition_in_force(as_, steps, approved, engineer):
    pour, visitor = steps.plan(approved), as_(engineer)
    form = reverse("condition_figures", args=[approved.review.conditions.get().pk])
    assert "as a number of ft/hr" in visitor.post(form, {"max_rate": "slow"}).text
    visitor.post(form, {"max_rate": "0.9144 m/hr", "min_temperature": "50"})
    assert "at most 3 ft/hr; at least 50 °F" in words(visitor.get(address(pour)))


def test_the_signer_and_the_crew_are_told_what_the_approval_leaves_out(as_, steps, engineer):
    weak = wall()
    weak["members"][-1]["safe_load"] = "1200 lb"
    revision = steps.prepare_release(steps.approve(steps.draft(weak), not_covered="The towers."))
    visitor = as_(engineer)
    signing = words(visitor.open("submittal_release_to_pour", revision))
    pour = releases.release_to_pour(revision, actor=engineer).pour
    for page in (signing, words(visitor.get(address(pour)))):
        assert "The pour card of Abutment wall allows no concrete." in page
        assert "Not covered by the checks The towers." in page
    assert "Concrete may be placed" not in words(visitor.get(address(pour)))
    later = visitor.open("submittal_overview", steps.submit(steps.revise(revision)))
    assert "The towers.</textarea>" in later.text


def test_a_letter_from_before_the_damage_is_pointed_out(as_, steps, released, engineer):
    steps.inspect(released, satisfactory=False, note="Struck by a truck.")
    page = words(as_(engineer).open("submittal_release_to_pour", steps.prepare_release(released)))
    assert "the very file that was filed for this pour on" in page


def test_a_release_is_not_named_as_next_without_what_it_waits_for(as_, steps, approved, engineer):
    pour = steps.certify(approved).pour
    steps.inspect(approved)
    assert "Release to pour, once all that it waits for" in words(as_(engineer).get(address(pour)))
    steps.close(approved, pour, "before_pour")
    assert "Next: Release to pour. Waits" in words(as_(engineer).get(address(pour)))

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from reviews.domain import deciding, register, submittals
from reviews.domain.periods import today
from reviews.domain.register import RegisterQuery, register_page
from reviews.domain.register_filter import RegisterFilter
from reviews.models import Project
from tests.cast import joist


def row(person):
    (entry,) = register_page(person, RegisterQuery()).entries
    return entry.state, entry.holder_name, entry.due


def test_who_holds_it_at_each_step(steps, contractor, viewer):
    firm, due = "North Bridge Builders", today() + timedelta(days=14)
    revision = steps.draft()
    assert row(contractor) == ("draft", firm, None)
    steps.submit(revision)
    assert row(contractor) == row(viewer) == ("submitted", "Project engineer", due)
    steps.review(revision, "approved")
    assert row(viewer) == ("reviewed", "Supervisor", due)
    steps.decide(revision)
    assert row(viewer) == ("approved", firm, None)
    steps.certify(revision)
    assert row(viewer) == ("approved", "Project engineer", None)
    steps.release(revision)
    assert row(viewer) == ("approved", "", None)
    deciding.revoke(revision, actor=steps.supervisor, reason="Flooded.")
    assert row(viewer) == ("revoked", firm, None)


def test_filter_search_and_sort(api, steps, engineer, project):
    steps.approve(steps.draft(joist("180 plf"), joist(), title="Culée wall"))
    late = steps.submit(steps.draft(title="100% pier cap"))
    steps.request(days=0, title="Deck overhang")
    url = f"/api/v1/submittals/{late.submittal_id}/change-due/"
    api(steps.supervisor).post(url, {"due": today() - timedelta(days=1), "reason": "Urgent."})
    client = api(engineer)

    def numbers(**query):
        rows = client.get("/api/v1/submittals/", query).json()["results"]
        return [int(each["number"]) for each in rows]

    assert numbers() == [3, 2, 1]
    assert numbers(search="WALL culee") == numbers(in_force="true") == [1]
    assert numbers(search="%") == numbers(overdue="true") == numbers(holder="me") == [2]
    assert numbers(state="requested") == numbers(search="003") == numbers(search="3") == [3]
    assert numbers(search="ca") == [2]
    assert numbers(search="ap") == []
    assert numbers(holder="contractor", search="north", firm=steps.contractor.firm_id) == [3, 1]
    assert numbers(project=project.pk + 1) == numbers(firm=steps.contractor.firm_id + 1) == []
    assert numbers(sort="-ratio") == [1, 2, 3]
    assert numbers(sort="ratio") == numbers(sort="title") == [2, 1, 3]
    assert numbers(sort="due") == [2, 3, 1]
    home = client.get("/api/v1/home/").json()
    assert [each["overdue"] for each in home["waiting"] + home["late"]] == [True, True]


@pytest.mark.parametrize("query", [{"sort": "words"}, {"page": 0}, {"search": "a" * 201}])
def test_a_bad_query_is_refused(api, engineer, query):
    assert set(api(engineer).get("/api/v1/submittals/", query).json()) == set(query)


def test_pages_run_in_natural_order_across_projects(project, engineer):
    second = Project.objects.create(number="SP 2", name="Second")
    second.memberships.create(user=engineer, role="engineer")
    for index, number in enumerate(["10", "9", "2.10", "2.9", "100"]):
        where = (project, second)[index % 2]
        submittals.import_submittal(where, submittals.Heading("Old"), actor=engineer, number=number)
    pages = [register_page(engineer, RegisterQuery(sort="number", page=n), 2) for n in (1, 2, 3)]
    assert [[each.submittal.number for each in page.entries] for page in pages] == [
        ["2.9", "2.10"],
        ["9", "10"],
        ["100"],
    ]
    assert [page.has_next for page in pages] == [True, True, False]


def test_a_role_on_one_project_says_nothing_of_another(steps, submitted, project, outsider):
    project.memberships.create(user=outsider, role="viewer")
    assert register_page(outsider, RegisterQuery()).entries
    assert not register.waiting_for(outsider).entries


def test_three_rows_take_no_more_queries_than_one(api, steps, engineer):
    client, counts = api(engineer), []
    for _ in range(3):
        steps.approve(steps.draft())
        with CaptureQueriesContext(connection) as queries:
            client.get("/api/v1/submittals/")
        counts.append(len(queries))
    assert counts[0] == counts[2]


def test_a_new_submittal_is_listed_at_once_under_every_word_of_its_heading(project, contractor):
    heading = submittals.Heading("Pier FW-012b", spec_section="2401.3")
    submittals.create_submittal(project, heading, actor=contractor)

    def finds(search):
        return bool(register_page(contractor, RegisterQuery(search=search)).entries)

    assert all(map(finds, ["builders", "401", "12", "b", "00", "fw pier"]))
    assert not any(map(finds, ["pier south", "er", "w"]))


def test_the_field_status_and_the_approval_in_force(steps, submitted, viewer):
    def shown():
        (entry,) = register_page(viewer, RegisterQuery()).entries
        return entry.revision_number, entry.in_force_number, entry.field_status, entry.since

    assert shown() == (1, None, "", submitted.since)
    steps.decide(steps.review(submitted))
    assert shown() == (1, 1, "not_released", submitted.since)
    certified = steps.certify(submitted)
    assert shown() == (1, 1, "not_released", certified.created_at)
    second = steps.submit(steps.revise(submitted))
    assert shown() == (2, 1, "not_released", second.since)


def test_a_page_holds_fifty_rows_and_the_home_page_twenty(project, engineer):
    due = today() - timedelta(days=1)
    for number in range(51):
        heading = submittals.Heading("Old")
        submittals.import_submittal(project, heading, actor=engineer, number=f"{number}", due=due)
    first, second = (register_page(engineer, RegisterQuery(page=page)) for page in (1, 2))
    assert (len(first.entries), first.has_previous, first.has_next) == (50, False, True)
    assert (len(second.entries), second.has_previous, second.has_next) == (1, True, False)
    assert not register_page(engineer, RegisterQuery(), 51).has_next
    assert len(register.late_for(engineer).entries) == 20
    assert not register.in_force_for(engineer).entries


def test_the_filter_needs_nothing_and_counts_from_one():
    assert RegisterFilter({}).query() == RegisterQuery()
    ones = {"project": 1, "firm": 1, "page": 1, "holder": "supervisor"}
    assert RegisterFilter(ones).query() == RegisterQuery(**ones)
    wrong = {"project": 0, "firm": 0, "page": 0, "holder": "viewer"}
    assert set(RegisterFilter(wrong).errors) == set(wrong)

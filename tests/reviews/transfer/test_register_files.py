import csv
import io
from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

from formcheck.limits import MAX_REGISTER_ROWS
from reviews.domain.periods import today
from reviews.models import Decision, Submittal
from reviews.transfer.register_rows import read_register

PROCORE = (
    "Submittal Number,Submittal Title,Submittal Spec Section Number,Description,Submittal Manager,"
    "Submittal Status,Submit By Date,Responsible Contractor Name,Required On-Site Date,Cost Code\n"
    "007,Pier 2 falsework,03 11 00,Sealed plans,project-engineer@example.com,Open,3/14/2027,"
    '"NORTH BRIDGE BUILDERS, INC.",4/1/2027,12\n'
    "008,Abutment forms,03 11 00,,Former Manager,Approved,,Gone Concrete,,\n"
)


@pytest.fixture
def send(api, engineer, contractor, project):
    def post(content, name="register.csv", user=engineer, **more):
        file = SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)
        route = f"/api/v1/projects/{user.memberships.get().project_id}/register/import/"
        return api(user).post(route, {"file": file, **more}, format="multipart")

    return post


def due_dates(*texts, day_first=None):
    lines = "".join(f'{number},Forms,"{text}"\n' for number, text in enumerate(texts))
    return read_register("a.csv", io.BytesIO(f"Number,Title,Due\n{lines}".encode()), day_first)


def test_procore_rows_become_requests_and_outside_records(send, engineer, firm):
    assert send(PROCORE).data["added"] == 2
    request, record = Submittal.objects.order_by("number")
    assert (request.number, request.spec_section) == ("007", "03 11 00")
    assert (request.firm, request.engineer, request.needed_on) == (firm, engineer, date(2027, 4, 1))
    assert [(r.state, r.due) for r in request.revisions.all()] == [("requested", date(2027, 3, 14))]
    assert (record.revisions.get().state, record.outside_status) == ("outside_record", "Approved")
    assert (record.in_force, record.firm, Decision.objects.count()) == (None, None, 0)
    assert record.description == (
        "Responsible contractor: Gone Concrete\nSubmittal manager: Former Manager"
    )


def test_importing_twice_adds_nothing(send):
    assert send(PROCORE, dry_run=True).data["added"] == Submittal.objects.count() == 0
    send(PROCORE)
    again = send(PROCORE).data
    assert (again["added"], [row["outcome"] for row in again["rows"]]) == (0, ["present"] * 2)
    assert Submittal.objects.count() == 2


def test_numbers_as_excel_leaves_them(send):
    send('Number,Title\n="007",Forms\n')
    assert send("Number,Title\n7,Forms\n").data["added"] == 0
    assert Submittal.objects.get().number == "007"


def test_numbers_that_restart_in_each_section_and_rows_for_each_revision(send):
    rows = (
        "Number,Rev,Title,Spec Section,Status\n1,0,Forms,03 11,Rejected\n1,1,Forms,03 11,Closed\n"
    )
    send(rows)
    for _ in range(2):
        send(rows + "1,0,Piles,31 62,\n")
    assert set(Submittal.objects.values_list("number", "outside_status")) == {
        ("1", "Closed"),
        ("31 62-1", ""),
    }


def test_a_bad_register_names_every_cell_and_stores_nothing(send):
    rows = f"Number,Title,Due\n1,Good,\n2,,2/30/2027\n10-Mar,{'x' * 201},soon\n1,Other,\n"
    answer = send(rows)
    assert answer.status_code == 400
    cells = [f"{error['column']}{error['row']}" for error in answer.data["errors"]]
    assert cells == ["B3", "C3", "A4", "B4", "C4", "A5"]
    assert not Submittal.objects.exists()


def test_leading_zeros_that_a_workbook_only_shows_are_kept(send):
    book, saved = Workbook(), io.BytesIO()
    for row in (["Submittal log"], [], ["TITLE", "#", "Due"], ["Forms", 7, date(2027, 3, 4)]):
        book.active.append(row)
    book.active["B4"].number_format = "000"
    book.save(saved)
    (row,) = send(saved.getvalue(), "log.xlsx").data["rows"]
    assert (row["number"], row["due"]) == ("007", "2027-03-04")


def test_date_spellings():
    spellings = (
        "2027-03-14|2027/3/14|20270314|2027-03-14T08:00:00Z|3/14/2027|03-14-27|3/14/2027 5:00 PM"
        "|14-Mar-27|14 March 2027|Mar 14, 2027|Sunday, March 14th, 2027|46460"
    )
    reading = due_dates(*spellings.split("|"))
    assert {row.due for row in reading.rows} == {date(2027, 3, 14)}


def test_the_order_of_day_and_month_is_worked_out_stated_or_given():
    assert due_dates("3/4/2027", "14/3/2027").rows[0].due == date(2027, 4, 3)
    unsettled = due_dates("3/4/2027")
    assert unsettled.rows[0].due == date(2027, 3, 4)
    assert "read with the month first" in unsettled.notices[0].message
    assert due_dates("3/4/2027", day_first=True).rows[0].due == date(2027, 4, 3)
    assert len(due_dates("3/14/2027", "14/3/2027", "March 2027", "14-Mar", "12").problems) == 4


@given(st.text("0123456789/-.: ,tTzmarMAYpm+", max_size=24))
def test_no_text_crashes_the_date_reader(text):
    (row,) = due_dates(text).rows
    assert row.due is None or 1980 <= row.due.year <= 2100


def test_limit_on_rows():
    (problem,) = due_dates(*[""] * (MAX_REGISTER_ROWS + 1)).problems
    assert f"up to {MAX_REGISTER_ROWS:,} rows" in problem.message


def test_who_may_import(send, api, project, contractor, viewer, supervisor, outsider):
    users = (contractor, viewer, supervisor)
    assert [send(PROCORE, user=user).status_code for user in users] == [403, 403, 200]
    assert api(outsider).post(f"/api/v1/projects/{project.pk}/register/import/").status_code == 404


def test_the_page_previews_then_imports(client, project, engineer, contractor):
    client.force_login(engineer)
    page = reverse("transfer:import_register", args=[project.pk])
    preview = client.post(page, {"file": SimpleUploadedFile("a.csv", PROCORE.encode("utf-16"))})
    assert "Mar 14, 2027" in preview.content.decode()
    assert not Submittal.objects.exists()
    client.post(page, {"ticket": preview.context["ticket"]})
    assert Submittal.objects.count() == 2


def exported(client, user, query=""):
    client.force_login(user)
    text = client.get(f"/register/export/csv/{query}").getvalue().decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def test_the_export_holds_what_the_caller_sees_and_filters_for(
    client, steps, draft, engineer, contractor, other_contractor
):
    steps.request(days=-1, title="=SUM(A1)")
    (row,) = exported(client, engineer)
    assert (row["Title"], row["State"], row["Overdue"]) == ("'=SUM(A1)", "Requested", "yes")
    assert (row["Held by"], row["Since"]) == ("North Bridge Builders", today().isoformat())
    assert len(exported(client, contractor)) == 2
    assert [row["Checks"] for row in exported(client, contractor, "?state=draft")] == ["pass"]
    assert exported(client, other_contractor) == []
    assert client.get("/register/export/csv/?sort=x").status_code == 400


def test_the_workbook_keeps_text_dates_and_numbers_apart(api, steps, engineer):
    steps.submit(steps.draft(title="=1+1"))
    data = api(engineer).get("/api/v1/register/export/xlsx/").getvalue()
    header, row = load_workbook(io.BytesIO(data)).active
    cells = {heading.value: cell for heading, cell in zip(header, row, strict=True)}
    assert (cells["Title"].value, cells["Number"].value) == ("=1+1", "001")
    assert [cells[key].data_type for key in ("Title", "Due", "Governing ratio")] == ["s", "d", "n"]


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_our_export_moves_to_another_project(api, send, steps, engineer, outsider, file_format):
    steps.approve(steps.draft(title="=Pier 2"))
    send(PROCORE)
    data = api(engineer).get(f"/api/v1/register/export/{file_format}/?sort=number").getvalue()
    assert send(data, f"a.{file_format}").data["added"] == 0
    rows = send(data, f"a.{file_format}", outsider).data["rows"]
    assert [(r["number"], r["title"], r["outcome"], r["outside_status"]) for r in rows] == [
        ("001", "=Pier 2", "outside_record", "Approved with conditions"),
        ("007", "Pier 2 falsework", "request", ""),
        ("008", "Abutment forms", "outside_record", "Approved"),
    ]

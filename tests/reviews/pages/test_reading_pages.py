import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import escape

from accounts.models import Agency
from reviews.domain import comments, designs
from tests.cast import joist

TABS = ("overview", "changes", "comments", "conditions", "history")


def every_tab(visitor, revision):
    responses = [visitor.open(f"submittal_{tab}", revision) for tab in TABS]
    assert {response.status_code for response in responses} == {200}
    return "".join(response.text for response in responses)


def titles(page):
    return [entry.submittal.title for entry in page.entries]


def test_an_undecided_review_and_internal_notes_stay_with_the_reviewers(as_, steps, viewer):
    revision = steps.review(steps.submit(steps.draft(joist("180 plf"))))
    comments.add_comment(revision, actor=steps.engineer, text="Between us.", internal=True)
    private = ("Checked against the plans.", "short duration", "Brace every post", "Between us.")
    for user, sees in ((steps.supervisor, True), (steps.contractor, False), (viewer, False)):
        pages = every_tab(as_(user), revision)
        assert [text in pages for text in private] == [sees] * len(private)


def test_the_agency_cannot_compare_with_a_draft(as_, steps, engineer, returned):
    steps.revise(returned)
    visitor = as_(engineer)
    assert visitor.open("submittal_changes", returned, before=2).status_code == 404
    assert "Revision 2" not in every_tab(visitor, returned)


@pytest.mark.parametrize("number", ["9", "x", "-1", "²", "9" * 30])
def test_an_unknown_revision_is_not_found(as_, engineer, submitted, number):
    assert as_(engineer).open("submittal", submitted, revision=number).status_code == 404


def test_a_resubmittal_opens_on_its_changes(as_, steps, engineer, returned):
    draft = steps.revise(returned)
    designs.update_design(draft.designs.get(), joist("70 plf"), actor=steps.contractor)
    page = as_(engineer).open("submittal", steps.submit(draft)).text
    assert "<del>60 plf</del>" in page
    assert "<ins>70 plf</ins>" in page


def test_the_worst_design_comes_first(as_, steps, engineer):
    revision = steps.submit(steps.draft(joist(title="Sound"), joist("300 plf", "Weak")))
    page = as_(engineer).open("submittal", revision).text
    assert page.index("Weak") < page.index("Sound")


def test_a_superseded_approval_points_to_the_one_in_force(as_, steps, viewer, approved):
    steps.approve(steps.revise(approved))
    page = as_(viewer).open("submittal", approved).text
    assert "This approval is superseded." in page
    assert "Revision 2 is in force." in page


def test_a_comment_points_at_a_check(as_, steps, engineer):
    document = joist()
    document["members"][0]["name"] = "Joists 1/2"
    revision, visitor = steps.submit(steps.draft(document)), as_(engineer)
    about = f"{revision.designs.get().pk}/Joists%201%2F2/shear"
    visitor.send("submittal_comments", revision, {"about": about, "text": "Notched?"})
    comment = revision.comments.get()
    assert (comment.member, comment.check_name) == ("Joists 1/2", "shear")
    anchor = visitor.open("submittal_comments", revision).text.split("overview/?revision=1#d")[1]
    assert f'id="d{anchor.split(chr(34))[0]}"' in visitor.open("submittal", revision).text


def test_typed_markup_stays_text(as_, steps, engineer):
    markup = '<b id="typed">'
    revision = steps.submit(steps.draft(joist(title=markup), title=markup), comment=markup)
    comments.add_comment(revision, actor=engineer, text=markup)
    visitor = as_(engineer)
    pages = every_tab(visitor, revision) + visitor.get(reverse("register")).text
    assert "&lt;b id=&quot;typed&quot;&gt;" in pages
    assert markup not in pages


def test_outcomes_read_in_the_agency_words(as_, viewer, approved):
    Agency(id=1, approved_with_conditions_label="Accepted as noted").save()
    assert "Accepted as noted" in as_(viewer).open("submittal", approved).text


def test_each_home_shows_its_own_work(as_, steps, viewer):
    steps.draft(title="Draft")
    steps.request(days=-2, title="Overdue")
    steps.submit(steps.draft(title="Submitted"))
    steps.review(steps.submit(steps.draft(title="Reviewed")))
    steps.release(steps.approve(steps.draft(title="Released")))
    for user, waiting in (
        (steps.contractor, ["Overdue", "Draft"]),
        (steps.engineer, ["Submitted"]),
        (steps.supervisor, ["Reviewed"]),
    ):
        response = as_(user).get("/")
        assert titles(response.context["waiting"]) == waiting
        assert titles(response.context["late"]) == ["Overdue"]
        assert "2 days late" in response.text
    assert titles(as_(viewer).get("/").context["in_force"]) == ["Released"]


def test_the_register_searches_sorts_and_names_a_bad_filter(as_, steps, engineer):
    for title in ("Pier cap", "Deck", "Pier column"):
        steps.request(title=title)
    visitor = as_(engineer)
    found = visitor.get(reverse("register"), {"search": "pier", "sort": "-title"})
    assert titles(found.context["page"]) == ["Pier column", "Pier cap"]
    assert "?search=pier&amp;sort=title" in found.text
    refused = visitor.get(reverse("register"), {"state": "lost"})
    assert list(refused.context["form"].errors) == ["state"]


@pytest.mark.parametrize("route", ["home", "register"])
def test_more_rows_cost_no_more_queries(as_, steps, engineer, submitted, route):
    visitor, counts = as_(engineer), []
    visitor.get(reverse(route))
    for _ in range(2):
        steps.request(days=-1)
        with CaptureQueriesContext(connection) as queries:
            visitor.get(reverse(route))
        counts.append(len(queries))
        steps.submit(steps.draft())
    assert counts[0] == counts[1]


def test_the_worst_exception_comes_first_whatever_its_design(as_, steps, engineer):
    mixed = joist("180 plf", "Mixed")
    mixed["members"].append(joist("400 plf")["members"][0] | {"name": "Weakest"})
    revision = steps.submit(steps.draft(joist("220 plf", "Weak"), mixed))
    flags = as_(engineer).open("submittal", revision).context["summary"].exceptions
    assert [(f.panel.entry.title, f.finding.key) for f in flags if "bending" in f.finding.key] == [
        ("Mixed", "Weakest/bending"),
        ("Weak", "Joists/bending"),
        ("Mixed", "Joists/bending"),
    ]


def test_what_an_earlier_engine_missed_is_shown_until_the_decision(as_, steps, monkeypatch):
    document = joist("200 plf")
    document["members"][0]["spans"] = None
    with monkeypatch.context() as earlier:
        earlier.setattr("calcs.engine.sheet.ENGINE_VERSION", "1.0.0")
        earlier.setattr("calcs.engine.calculation.settle_doubts", lambda *_: None)
        revision = steps.submit(steps.draft(document))
    stored = revision.designs.get().design.stored_result
    page = as_(steps.engineer).open("submittal", revision).text
    assert "Over how many spans" in page.split("results are worse than those submitted")[1]
    assert revision.designs.get().design.stored_result == stored
    current = steps.submit(steps.draft(document))
    assert "results are worse" not in as_(steps.engineer).open("submittal", current).text


def test_what_a_pass_depends_on_is_said_with_what_governs(as_, steps, viewer):
    document = joist()
    document["members"][0]["cambered"] = True
    revision = steps.submit(steps.draft(document))
    (camber,) = revision.designs.get().design.result.conditions
    page = as_(viewer).open("submittal", revision).text
    assert escape(camber.text) in page.split('id="governs"')[1].split("data-workings")[0]


def test_an_internal_note_on_a_check_stays_out_of_its_working(as_, steps, viewer, submitted):
    entry = submitted.designs.get()
    on = comments.OnDesign(entry.pk, "Joists", "shear")
    comments.add_comment(submitted, actor=steps.engineer, text="Notched?", on=on)
    comments.add_comment(submitted, actor=steps.engineer, text="Between us.", on=on, internal=True)
    for user, notes in ((steps.supervisor, 1), (steps.contractor, 0), (viewer, 0)):
        page = as_(user).get(reverse("design_workings", args=[entry.pk])).text
        assert (page.count("Notched?"), page.count("Between us.")) == (1, notes)


@pytest.mark.parametrize(
    ("state", "now"),
    [
        ("draft", ["Draft"]),
        ("submitted", ["Review"]),
        ("reviewed", ["Decision"]),
        ("approved", ["Build"]),
        ("released", ["Pour"]),
        ("returned", []),
    ],
)
def test_the_stage_that_a_revision_has_reached(as_, request, contractor, state, now):
    stages = as_(contractor).open("submittal", request.getfixturevalue(state)).context["stages"]
    assert [stage.name for stage in stages if stage.standing == "now"] == now


def test_a_fault_on_our_side_gets_its_page(as_, engineer, monkeypatch):
    monkeypatch.setattr("reviews.domain.register.waiting_for", lambda user: 1 / 0)
    visitor = as_(engineer)
    visitor.raise_request_exception = False
    response = visitor.get("/")
    assert response.status_code == 500
    assert "Something went wrong on our side" in response.text
    assert "ZeroDivisionError" not in response.text

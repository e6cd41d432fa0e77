"""The review form: a condition for each failing check, figures, carrying over, scope, drift."""

import pytest

from reviews.domain import closing, submitting
from reviews.domain.conditions import ConditionInput
from reviews.domain.drift import drift_of
from reviews.models import Revision
from reviews.pages.forms.condition_rows import ConditionRow
from reviews.standards.products import ProductInput, approve_product, withdraw_product
from tests.cast import PASSWORD, joist

APPROVE = {"password": PASSWORD, "outcome": "approved_with_conditions", "not_covered": "Footings."}
RETURN = {"password": PASSWORD, "outcome": "returned", "comment": "Too light.", "not_covered": ""}


def row(name, text, **parts):
    return {f"{name}.{part}": typed for part, typed in ({"text": text} | parts).items()}


def failing(steps, designs=1):
    """A revision that fails in bending alone, its dispositions, and the name of each tie."""
    revision = steps.submit(steps.draft(*(joist("220 plf", f"Bay {n}") for n in range(designs))))
    return revision, *answers_to(revision)


def answers_to(revision):
    ids = revision.designs.values_list("pk", flat=True)
    return {f"disposition-{pk}-0": "If shored." for pk in ids}, [f"tie-{pk}-0" for pk in ids]


def errors_of(response):
    return {name: " ".join(errors) for name, errors in response.context["form"].errors.items()}


def test_all_that_an_approval_lacks_is_told_at_once_in_words(as_, steps, engineer):
    revision, reasons, (tie,) = failing(steps)
    fields = APPROVE | row(tie, "") | row("conditions", "Brace it.") | {"not_covered": " "}
    errors = errors_of(as_(engineer).send("submittal_review", revision, fields))
    assert set(errors) == {*reasons, tie, "not_covered"}
    assert "Joists/" not in str(errors)


def test_a_tie_due_before_removal_answers_nothing(as_, steps, engineer):
    revision, reasons, (tie,) = failing(steps)
    fields = APPROVE | reasons | row(tie, "Shore it.", hold_point="before_removal")
    errors = errors_of(as_(engineer).send("submittal_review", revision, fields))
    assert list(errors) == [tie]
    assert errors[tie].startswith("Joists, bending fails in “Bay 0”")


def test_one_wording_under_two_checks_is_one_condition(as_, steps, engineer, supervisor):
    revision, reasons, ties = failing(steps, designs=2)
    fields = APPROVE | reasons | row("conditions", "Brace it.")
    for tie in ties:
        fields |= row(
            tie, "Pour slowly.", due="every_pour", max_rate="2 1/2", min_temperature="10 C"
        )
    as_(engineer).send("submittal_review", revision, fields)
    plain, tied = revision.review.conditions.all()
    assert (plain.text, plain.every_pour, plain.checks) == ("Brace it.", False, [])
    assert (tied.every_pour, tied.max_rate, tied.min_temperature) == (True, 2.5, 50)
    page = as_(supervisor).open("submittal", revision).text
    assert "Answers Joists, bending in “Bay 0”; Joists, bending in “Bay 1”." in page
    assert "At most 2.5 ft/hr; at least 50 °F" in page
    assert "Footings." in page


@pytest.mark.parametrize("place", ["tie", "row"])
@pytest.mark.parametrize(
    ("text", "part", "typed", "cause"),
    [
        ("Pour slowly.", "max_rate", "slow", "Give the fastest rate as a number"),
        ("Pour slowly.", "max_rate", "0", "Give a figure from 0.01"),
        ("Pour at 3 ft/hr.", "max_rate", "5", "The words say 3 ft/hr"),
        ("Keep it warm.", "min_temperature", "nan", "Give the least temperature as a number"),
        ("", "mix", "No slag", "Write the condition"),
    ],
)
def test_a_bad_figure_is_named_and_kept(as_, steps, engineer, place, text, part, typed, cause):
    revision, reasons, (tie,) = failing(steps)
    if place == "tie":
        fields = row("conditions", "Brace it.") | row(tie, text, **{part: typed})
        name = tie
    else:
        rows = row("conditions", ["", "Brace it.", text], **{part: ["", "", typed]})
        fields = rows | row(tie, "Shore it.")
        name, cause = "conditions", f"Condition 2: {cause}"
    response = as_(engineer).send("submittal_review", revision, APPROVE | reasons | fields)
    assert list(errors_of(response)) == [name]
    assert errors_of(response)[name].startswith(cause)
    assert f'name="{name}.{part}" value="{typed}"' in response.text


def test_a_condition_that_limits_the_pour_never_reads_closed(as_, steps, viewer, draft):
    revision = steps.approve(draft, conditions=[ConditionInput("Pour at 3 ft/hr or less.")])
    steps.close(revision, None, "before_pour")
    page = as_(viewer).open("submittal", revision).text
    assert "Binds during the pour" in page
    assert ">Closed<" not in page


def test_outstanding_conditions_are_carried_or_dropped(as_, steps, engineer, contractor, draft):
    written = [ConditionInput("Test the piles."), ConditionInput("Shore the cap.")]
    first = steps.approve(draft, conditions=written)
    kept, gone = first.review.conditions.all()
    second = steps.revise(first)
    assert "Shore the cap." in as_(contractor).open("submittal", second).text
    visitor = as_(engineer)
    assert "Shore the cap." in visitor.open("submittal_changes", steps.submit(second)).text

    fields = APPROVE | {f"outstanding-{gone.pk}": "drop", f"dropped.{kept.pk}": "Not chosen."}
    refused = visitor.send("submittal_review", second, fields)
    assert list(errors_of(refused)) == [f"dropped.{gone.pk}"]
    assert "Drop it" in refused.text.split("Conditions from revision 1")[1]
    visitor.send("submittal_review", second, fields | {f"dropped.{gone.pk}": "The cap is precast."})
    assert [each.carried_from for each in second.review.conditions.all()] == [kept]
    page = as_(steps.supervisor).open("submittal_overview", second).text
    assert "Carried over from revision 1, where it was condition 1." in page
    assert "The cap is precast." in page.split("Dropped from revision 1")[1]
    assert "Conditions outstanding" not in page


def test_a_condition_reopened_after_the_review_is_shown_to_the_supervisor(as_, steps, approved):
    steps.close(approved, None, "before_pour")
    second = steps.review(steps.submit(steps.revise(approved)), "approved")
    condition = approved.review.conditions.get()
    closing.reopen_condition(condition, actor=steps.engineer, reason="Wrong bay.")
    page = as_(steps.supervisor).open("submittal_overview", second).text
    assert "The review neither carries nor drops these." in page


def test_the_form_starts_from_the_earlier_approval_then_the_review_sent_back(as_, steps, engineer):
    first, *_ = failing(steps)
    check = (first.designs.get().pk, "Joists/bending")
    shore = ConditionInput("Shore it.", max_rate=2, checks=(check,))
    others = [ConditionInput("Test the piles."), ConditionInput("Oil the forms.")]
    steps.decide(steps.review(first, conditions=[shore, *others]))
    oil = first.review.conditions.last()
    second = steps.submit(steps.revise(first))
    (reasons, (tie,)), visitor = answers_to(second), as_(engineer)
    form = visitor.open("submittal_overview", second).context["form"]
    assert form[tie].value() == ConditionRow("Shore it.", max_rate="2")

    fields = APPROVE | reasons | row(tie, "Shore it.", mix="No slag") | row("conditions", "Brace.")
    fields |= {f"outstanding-{oil.pk}": "drop", f"dropped.{oil.pk}": "Lined."}
    visitor.send("submittal_review", second, fields)
    assert [str(each) for each in second.review.conditions.all()] == [
        "Brace.",
        "Shore it.",
        "Test the piles.",
    ]
    as_(steps.supervisor).send("submittal_send_back", second, {"reason": "Again."})
    form = visitor.open("submittal_overview", second).context["form"]
    assert form[tie].value() == ConditionRow("Shore it.", max_rate="2", mix="No slag")
    assert form["conditions"].value() == [ConditionRow("Brace.")]
    assert [each.reason.value() for each in form.outstanding if each.is_dropped] == ["Lined."]
    assert form["not_covered"].value() == "Footings."

    visitor.send("submittal_review", second, RETURN | row(tie, "Shore it."))
    assert not second.review.conditions.exists()


@pytest.mark.parametrize(
    ("directly", "button", "state", "told", "recorded"),
    [
        (False, "Recommend return", "reviewed", "A supervisor decides.", "Return recommended"),
        (
            True,
            "Return to the contractor",
            "returned",
            "contractor is told",
            "returned it directly",
        ),
    ],
)
def test_a_return_says_what_it_does(as_, steps, directly, button, state, told, recorded):
    steps.project.engineers_return = directly
    steps.project.save()
    revision, _, (tie,) = failing(steps)
    visitor, fields = as_(steps.engineer), RETURN | row(tie, "")
    unsigned = visitor.send("submittal_review", revision, fields | {"password": ""})
    assert f">{button}</button>" in unsigned.text
    page = visitor.get(visitor.send("submittal_review", revision, fields).url).text
    assert Revision.objects.get().state == state
    assert told in page
    assert recorded in page


@pytest.fixture
def drifted(steps, administrator):
    """Submitted at 0.50, on a tie that is since rated for less than its load."""
    tie = {"name": "Ties", "type": "hardware", "product": "Coil tie", "load": "5000 lb"}

    def rate(load):
        product = ProductInput("Coil tie", "tie", load, "test", "Report 7")
        return approve_product(product, actor=administrator)

    recalled = rate("10000 lb")
    revision = steps.submit(steps.draft({"kind": "members", "title": "Wall", "members": [tie]}))
    withdraw_product(recalled, actor=administrator, reason="Recalled")
    rate("4000 lb")
    return revision


def test_each_signer_acknowledges_worse_results(as_, steps, drifted, contractor):
    read = {"drift_token": drift_of(drifted).token, "drift_reason": "These ties were tested."}
    fields = APPROVE | row("conditions", "Double the ties.")
    for signer, route in ((steps.engineer, "review"), (steps.supervisor, "decide")):
        visitor = as_(signer)
        assert "These ties were tested." not in as_(contractor).open("submittal", drifted).text
        for lacking in ({"drift_reason": ""}, {"drift_token": "older", "password": "wrong"}):
            refused = visitor.send(f"submittal_{route}", drifted, fields | read | lacking)
            assert list(errors_of(refused)) == ["drift_reason"]
            assert f'value="{read["drift_token"]}"' in refused.text
        assert visitor.send(f"submittal_{route}", drifted, fields | read).status_code == 302
    page = as_(contractor).open("submittal", drifted).text
    assert page.count("These ties were tested.") == 2
    assert "Today’s results are worse" in page


def test_worse_results_show_on_the_changes_and_hold_up_no_return(as_, steps, drifted, monkeypatch):
    second = steps.revise(submitting.withdraw(drifted, actor=steps.contractor))
    assert "Today’s results" not in as_(steps.contractor).open("submittal", second).text
    steps.submit(second)
    worse = drift_of(drifted)
    for module in ("cautions", "forms.drift"):
        monkeypatch.setattr(f"reviews.pages.{module}.drift_of", lambda _: runs.append(1) or worse)
    for tab in ("overview", "changes"):
        runs = []
        page = as_(steps.engineer).open(f"submittal_{tab}", second).text
        assert ("0.50 pass" in page, "1.25 fail" in page, len(runs)) == (True, True, 1)
    monkeypatch.setattr("reviews.domain.reviewing.drift_of", lambda _: worse)
    assert as_(steps.engineer).send("submittal_review", second, RETURN).status_code == 302

import pytest

from calcs.engine.result import Caution, Check, MemberSummary, Result
from calcs.models import Design
from formcheck.errors import RuleBrokenError, WrongRoleError
from reviews.domain.comments import OnDesign, OnPage, add_comment, reply
from reviews.models import Comment


def test_a_comment_points_at_a_member_a_check_or_a_spot(api, engineer, submitted):
    client, url = api(engineer), f"/api/v1/submittals/{submitted.submittal_id}/comments/"
    design, file = submitted.designs.get().pk, submitted.attachments.get().pk
    pin = {"file": file, "page": 1, "x": 0.25, "y": 1}
    for anchor in (
        {},
        {"design": design, "member": "Joists"},
        {"design": design, "member": "Joists", "check": "bending"},
        pin,
    ):
        assert client.post(url, {"text": "Why?", **anchor}).json().items() >= anchor.items()
    assert [comment.subject for comment in Comment.objects.all()] == [
        "",
        "Joist, Joists",
        "Joist, Joists, bending",
        "plans.pdf, page 1",
    ]
    for anchor, field in (
        ({"design": design + 1}, "design"),
        ({"member": "Joists"}, "design"),
        ({"design": design, "member": "Walers"}, "member"),
        ({"design": design, "member": "Joists", "check": "flavor"}, "check"),
        (pin | {"file": file + 1}, "file"),
        (pin | {"design": design}, "file"),
        (pin | {"page": 2}, "page"),
        (pin | {"x": 1.5}, "x"),
        ({"file": file, "page": 1, "x": 0}, "y"),
        ({"text": "x" * 10_001}, "text"),
    ):
        assert set(client.post(url, {"text": "Why?", **anchor}).json()) == {field}


def test_a_comment_points_at_anything_that_the_result_names(monkeypatch, submitted, engineer):
    result = Result(
        "pass",
        members=(MemberSummary("Sill", "beam", "", "pass", None),),
        checks=(Check("Bracing", "nails", "Nails", 1, 2, "lb", 0.5, "pass"),),
        warnings=(Caution(None, "overridden", "A limit was replaced."),),
    )
    monkeypatch.setattr(Design, "result", result)
    for member, check in (("Sill", ""), ("Bracing", "nails"), ("", "overridden")):
        on = OnDesign(submitted.designs.get().pk, member, check)
        comment = add_comment(submitted, actor=engineer, text="Why?", on=on)
        assert (comment.member, comment.check_name) == (member, check)
    corner = OnPage(submitted.attachments.get().pk, 1, 0, 0)
    assert add_comment(submitted, actor=engineer, text="Here.", on=corner).x == 0
    with pytest.raises(RuleBrokenError) as refusal:
        add_comment(
            submitted, actor=engineer, text="Off.", on=OnPage(corner.attachment, 0, -0.1, 0)
        )
    assert set(refusal.value.errors) == {"page", "x"}


def test_a_contractor_cannot_write_an_internal_note(submitted, contractor):
    with pytest.raises(WrongRoleError):
        add_comment(submitted, actor=contractor, text="Hush", internal=True)


def test_each_comment_in_a_return_needs_the_contractors_reply(
    api, steps, submitted, contractor, engineer, supervisor, viewer
):
    first = add_comment(submitted, actor=engineer, text="Show the bracing.")
    second = add_comment(submitted, actor=supervisor, text="Whose ties?")
    add_comment(submitted, actor=engineer, text="Internal", internal=True)
    add_comment(submitted, actor=contractor, text="Please hurry.")
    draft = steps.revise(steps.decide(steps.review(submitted, "returned")))
    add_comment(submitted, actor=engineer, text="An afterthought.")
    reply(second, actor=engineer, text="I wondered too.")

    listing = api(contractor).get(f"/api/v1/submittals/{draft.submittal_id}/comments/").json()
    assert [each["id"] for each in listing if each["needs_reply"]] == [first.pk, second.pk]
    reply(first, actor=contractor, text="See sheet 2.")
    with pytest.raises(RuleBrokenError, match="1 still to answer"):
        steps.submit(draft)
    url, body = f"/api/v1/comments/{second.pk}/replies/", {"text": "Ours."}
    assert api(viewer).post(url, body).status_code == 403
    assert api(contractor).post(url, body).status_code == 201
    assert steps.submit(draft).state == "submitted"

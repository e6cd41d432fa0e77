"""Comments and replies. Neither can be changed once written."""

from dataclasses import dataclass

from django.db.models import Exists, F, OuterRef, Prefetch, QuerySet

from accounts.models import User
from formcheck.errors import WrongRoleError
from reviews.domain.acting import acting
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.models import Comment, EventKind, Revision, Role, State, Submittal
from reviews.models.choices import REVIEWERS


@dataclass(frozen=True)
class OnDesign:
    """A design by its id, or one member of it, or one check by its name (`bending`)."""

    design: int
    member: str = ""
    check: str = ""


@dataclass(frozen=True)
class OnPage:
    """A spot on a page of an attachment: `x` and `y` from 0 to 1, from the top left."""

    attachment: int
    page: int
    x: float
    y: float


def threads_of(submittal: Submittal, user: User) -> QuerySet[Comment]:
    """Comments on any revision that the user may see, each with the `replies` that they may."""
    seen = Comment.objects.visible_to(user)
    threads = seen.filter(revision__submittal=submittal, parent=None)
    return (
        threads.select_related("revision", "design__design", "attachment__file")
        .defer("design__design__stored_result")
        .prefetch_related(Prefetch("replies", seen))
    )


def unanswered_comments(submittal: Submittal) -> QuerySet[Comment]:
    """The reviewers' comments in a return that the contractor has not yet replied to."""
    answers = Comment.objects.filter(parent=OuterRef("pk"), author_role=Role.CONTRACTOR)
    return Comment.objects.filter(
        ~Exists(answers),
        revision__submittal=submittal,
        revision__state=State.RETURNED,
        created_at__lte=F("revision__decision__created_at"),
        parent=None,
        internal=False,
        author_role__in=REVIEWERS,
    )


def add_comment(
    revision: Revision,
    *,
    actor: User,
    text: str,
    internal: bool = False,
    on: OnDesign | OnPage | None = None,
) -> Comment:
    with acting(revision, "comment", actor) as role:
        faults = Faults()
        comment = Comment(revision=revision, internal=internal)
        if isinstance(on, OnDesign):
            _point_at_design(comment, on, faults)
        elif isinstance(on, OnPage):
            _pin_to_page(comment, on, faults)
        _post(comment, text, actor, role, faults)
    return comment


def reply(comment: Comment, *, actor: User, text: str, internal: bool = False) -> Comment:
    """Threads are one level deep. Every reply to an internal note is internal too."""
    with acting(comment.revision, "comment", actor) as role:
        answer = Comment(
            revision=comment.revision,
            parent=comment.parent or comment,
            internal=internal or comment.internal,
        )
        _post(answer, text, actor, role, Faults())
    return answer


def _post(comment: Comment, text: str, actor: User, role: Role, faults: Faults) -> None:
    if comment.internal and role not in REVIEWERS:
        raise WrongRoleError("Only the agency's reviewers can write an internal note.")
    comment.text = faults.text("text", text, "Write the comment.")
    faults.refuse()
    comment.author, comment.author_name, comment.author_role = actor, str(actor), role
    comment.save()
    if comment.parent:
        summary = f"replied to {comment.parent.author_name}"
    else:
        summary = "wrote an internal note" if comment.internal else "commented"
        summary += f" on {comment.subject}" if comment.subject else ""
    record(
        comment.revision,
        EventKind.COMMENTED,
        summary,
        actor=actor,
        note=comment.text,
        data={"comment": comment.pk},
        internal=comment.internal,
        vouches=[("comment", comment.pk)],
    )


def _point_at_design(comment: Comment, on: OnDesign, faults: Faults) -> None:
    entry = comment.revision.designs.select_related("design").filter(pk=on.design).first()
    if entry is None:
        faults.add("design", "This revision has no such design.")
        return
    result = entry.design.result
    members = {member.name for member in result.members} | {each.member for each in result.checks}
    if on.member and on.member not in members:
        faults.add("member", "This design has no such member.")
    named = {(each.member or "", each.name) for each in (*result.checks, *result.warnings)}
    if on.check and (on.member, on.check) not in named:
        faults.add("check", "There is no such check here.")
    comment.design, comment.member, comment.check_name = entry, on.member, on.check


def _pin_to_page(comment: Comment, on: OnPage, faults: Faults) -> None:
    attachment = comment.revision.attachments.filter(pk=on.attachment).first()
    if attachment is None:
        faults.add("file", "This revision has no such file.")
    elif not 1 <= on.page <= attachment.file.page_count:
        faults.add("page", f"“{attachment}” has pages 1 to {attachment.file.page_count}.")
    for field, value in (("x", on.x), ("y", on.y)):
        if not 0 <= value <= 1:
            faults.add(field, "The pin must be on the page: from 0 to 1.")
    comment.attachment, comment.page, comment.x, comment.y = attachment, on.page, on.x, on.y

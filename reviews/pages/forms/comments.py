"""A new comment, on the revision or on some part of it, and a reply."""

from urllib.parse import quote

from django import forms
from django.http import HttpRequest
from django.urls import reverse

from calcs.outline import groups, title_of
from reviews.domain import comments
from reviews.models import Comment, RevisionDesign
from reviews.models.choices import REVIEWERS
from reviews.pages.finding import revision_url
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.fields import Pick, Text

PIN = ("attachment", "page", "x", "y")


def subject_key(design_id: int, member: str | None = None, check: str = "") -> str:
    return f"{design_id}/{quote(member or '', safe='')}/{check}"


class MessageForm(ActionForm):
    action, lands_on = "comment", "submittal_comments"

    text = Text("Comment")
    internal = forms.BooleanField(
        label="Internal note: only the project’s engineers and supervisors see it", required=False
    )

    def prepare(self) -> None:
        if self.revision.submittal.project.role_of(self.actor) not in REVIEWERS:
            del self.fields["internal"]

    @property
    def is_internal(self) -> bool:
        return bool(self.cleaned_data.get("internal"))


class CommentForm(MessageForm):
    button, done = "Add the comment", "The comment is added."
    field_order = ("about",)

    about = Pick("About")
    attachment = forms.IntegerField(required=False, widget=forms.HiddenInput)
    page = forms.IntegerField(required=False, widget=forms.HiddenInput)
    x = forms.FloatField(required=False, widget=forms.HiddenInput)
    y = forms.FloatField(required=False, widget=forms.HiddenInput)

    def prepare(self) -> None:
        super().prepare()
        self.subjects: dict[str, comments.OnDesign] = {}
        if self.data.get("attachment"):
            del self.fields["about"]
            for name in PIN:
                self.fields[name].required = True
            return
        entries = self.revision.designs.select_related("design")
        choices = [(entry.title, self._parts(entry)) for entry in entries]
        self.fields["about"] = Pick("About", [("all", "The submittal as a whole"), *choices])
        self.initial["about"] = self.request.GET.get("about")

    def _parts(self, entry: RevisionDesign) -> list[tuple[str, str]]:
        parts = {comments.OnDesign(entry.pk): f"{entry}, as a whole"}
        for group in groups(entry.design.result):
            if group.summary:
                parts[comments.OnDesign(entry.pk, group.name)] = group.name
            for check in group.checks:
                parts[comments.OnDesign(entry.pk, check.member or "", check.name)] = title_of(check)
        keys = {subject_key(on.design, on.member, on.check): on for on in parts}
        self.subjects |= keys
        return [(key, parts[on]) for key, on in keys.items()]

    def perform(self) -> None:
        given = self.cleaned_data
        on: comments.OnDesign | comments.OnPage | None
        if "about" in given:
            on = self.subjects.get(given["about"])
        else:
            on = comments.OnPage(*(given[name] for name in PIN))
        self.comment = comments.add_comment(
            self.revision, actor=self.actor, text=given["text"], internal=self.is_internal, on=on
        )

    def next_url(self) -> str:
        if self.comment.attachment:
            return revision_url("submittal_overview", self.revision, pin=self.comment.pk)
        return super().next_url()


class ReplyForm(MessageForm):
    heading, button, done = "Reply", "Send the reply", "The reply is added."
    template = "reviews/forms/reply.html"

    text = Text("Reply")

    def __init__(self, request: HttpRequest, thread: Comment) -> None:
        self.thread = thread
        super().__init__(request, thread.revision)
        self.auto_id = f"reply-{thread.pk}-%s"
        if thread.internal:
            self.fields.pop("internal", None)

    def perform(self) -> None:
        text = self.cleaned_data["text"]
        comments.reply(self.thread, actor=self.actor, text=text, internal=self.is_internal)

    def next_url(self) -> str:
        """The latest revision, where a contractor who is answering a return goes on to submit."""
        return (
            f"{reverse(self.lands_on, args=[self.revision.submittal_id])}#comment-{self.thread.pk}"
        )

"""The contractor's moves on a revision."""

from django.http import HttpRequest
from django.urls import reverse

from formcheck.errors import RuleBrokenError
from formcheck.limits import MAX_PDF_BYTES, MEGABYTE
from reviews.domain import files, submitting
from reviews.domain.plans import plan_warnings
from reviews.domain.site import site_of
from reviews.models import Attachment, FieldStatus, FileRole
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.fields import Line, Pdf, Pdfs, Pick, ShortLine, Text

RESPONSIBLE_PARTS = ("name", "license", "state")


class ResponsibleEngineerForm(ActionForm):
    responsible_name = Line("Responsible Engineer", "The licensed engineer who sealed the design.")
    responsible_license = ShortLine("License number")
    responsible_state = ShortLine("State of license")

    def prepare(self) -> None:
        self.aliases = {f"responsible_engineer.{p}": f"responsible_{p}" for p in RESPONSIBLE_PARTS}
        self.initial = {name: getattr(self.revision, name) for name in self.aliases.values()}

    def responsible_engineer(self) -> submitting.ResponsibleEngineer:
        parts = (self.cleaned_data[f"responsible_{part}"] for part in RESPONSIBLE_PARTS)
        return submitting.ResponsibleEngineer(*parts)


class SubmitForm(ResponsibleEngineerForm):
    action, heading = "submit", "Submit for review"
    explanation = "The checks run once more, and then this revision can no longer be changed."
    button, done = "Submit for review", "Submitted. The project engineer has been told."
    template = "reviews/forms/submit.html"

    pour_sequence = Text(
        "Pour sequence", "If the design depends on one. The release names it.", required=False
    )

    def prepare(self) -> None:
        super().prepare()
        self.initial["pour_sequence"] = self.revision.pour_sequence
        self.missing = submitting.missing_to_submit(self.revision)
        self.plan_warnings = plan_warnings(self.revision)
        pours = site_of(self.revision.submittal).pours
        self.suspends = [each.pour for each in pours if each.status == FieldStatus.RELEASED]
        failing = self.revision.status == "fail"
        hint = "A check fails. Say why you are submitting it as it is." if failing else ""
        self.fields["comment"] = Text("Comment for the engineer", hint, required=failing)

    def perform(self) -> None:
        submitting.submit(
            self.revision,
            actor=self.actor,
            responsible_engineer=self.responsible_engineer(),
            comment=self.cleaned_data["comment"],
            pour_sequence=self.cleaned_data["pour_sequence"],
        )


class UploadForm(ActionForm):
    action, button, done = "edit", "Upload", "The upload is stored."

    role = Pick("What it holds", [("", "Choose…"), *FileRole.choices])
    file = Pdfs("PDF files", f"Up to {MAX_PDF_BYTES // MEGABYTE} MB each. They are never altered.")

    def prepare(self) -> None:
        self.initial["role"] = files.usual_role(self.revision)
        if not self.initial["role"]:
            hint = (
                "For revised plans, use Replace beside the old file, so that only one set is sent."
            )
            self.fields["role"].help_text = hint

    def perform(self) -> None:
        """One bad file does not cost the others their upload."""
        uploads, refusals = self.cleaned_data["file"], []
        for upload in uploads:
            try:
                files.add_file(
                    self.revision, upload, actor=self.actor, role=self.cleaned_data["role"]
                )
            except RuleBrokenError as error:
                refusals.append(f"{upload.name}: {error}" if len(uploads) > 1 else str(error))
        if refusals:
            stored = ["The rest are stored."] if len(refusals) < len(uploads) else []
            raise RuleBrokenError({"file": " ".join(refusals + stored)})


class ReplaceFileForm(ActionForm):
    action, button, done = "edit", "Replace the file", "The file is replaced."

    file = Pdf("The new PDF")

    def __init__(self, request: HttpRequest, attachment: Attachment) -> None:
        self.attachment = attachment
        super().__init__(request, attachment.revision)
        self.heading = f"Replace “{attachment.label}”"
        role = attachment.get_role_display()
        self.explanation = f"The new file takes its place under {role}, in this draft only."

    def perform(self) -> None:
        old, upload = self.attachment, self.cleaned_data["file"]
        files.add_file(self.revision, upload, actor=self.actor, role=old.role, replaces=old)


class WithdrawForm(ActionForm):
    action, heading = "withdraw", "Withdraw this revision"
    explanation = "The review stops. You can then revise the submittal and submit it again."
    button, done, dangerous = "Withdraw", "The revision is withdrawn.", True

    reason = Text("Reason", required=False)

    def perform(self) -> None:
        submitting.withdraw(self.revision, actor=self.actor, **self.cleaned_data)


class DiscardForm(ActionForm):
    action, heading = "discard", "Discard this draft"
    explanation = "Its designs and files are deleted for good. Earlier revisions are untouched."
    button, done, dangerous = "Discard the draft", "The draft is discarded.", True

    def perform(self) -> None:
        submitting.discard(self.revision, actor=self.actor)

    def next_url(self) -> str:
        if self.revision.submittal.revisions.visible_to(self.actor).exists():
            return reverse("submittal", args=[self.revision.submittal_id])
        return reverse("home")


class StartForm(ActionForm):
    action, heading = "start", "Start this submittal"
    explanation = "This opens a draft, which only your firm sees until you submit it."
    button, done = "Start the draft", "The draft is open. Add a design and the plans."

    def perform(self) -> None:
        self.revision = submitting.start(self.revision, actor=self.actor)


class ReviseForm(ActionForm):
    action, heading = "revise", "Revise this submittal"
    explanation = "An approval stays in force until a later revision is approved."
    button, done = "Open a new revision", "A new draft is open, with the same designs and files."

    def perform(self) -> None:
        self.revision = submitting.revise(self.revision, actor=self.actor)

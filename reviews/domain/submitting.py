"""The contractor's moves: start, submit, withdraw, revise, discard."""

from dataclasses import dataclass

from django.utils import timezone

from accounts.models import User
from calcs.designs import InvalidDesignError, copy_design, freeze_design
from calcs.models import Design
from reviews.domain.acting import acting, move
from reviews.domain.comments import unanswered_comments
from reviews.domain.designs import designs_of, summarize
from reviews.domain.faults import Faults
from reviews.domain.fingerprints import revision_fingerprint
from reviews.domain.history import record
from reviews.domain.periods import review_due
from reviews.domain.releases import suspend_releases
from reviews.models import Attachment, EventKind, FileRole, Revision, State
from reviews.records.uploads import discard_if_unused


@dataclass(frozen=True)
class ResponsibleEngineer:
    """The licensed engineer who designed the work for the contractor."""

    name: str
    license: str
    state: str

    def columns(self, faults: Faults) -> dict[str, str]:
        return {
            f"responsible_{part}": faults.line(
                f"responsible_engineer.{part}",
                getattr(self, part),
                f"Give the Responsible Engineer's {words}.",
            )
            for part, words in (("name", "name"), ("license", "license"), ("state", "state"))
        }


def submit(
    revision: Revision,
    *,
    actor: User,
    responsible_engineer: ResponsibleEngineer,
    comment: str = "",
    pour_sequence: str | None = None,
) -> Revision:
    """Check every design again under today's criteria, then freeze the revision.

    With no `pour_sequence`, the one carried over from the revision before stays.
    """
    with acting(revision, "submit", actor):
        submittal = revision.submittal
        faults = Faults()
        _freeze_designs(revision, faults)
        for field, message in missing_to_submit(revision).items():
            faults.add(field, message)
        failing = revision.designs.filter(design__status="fail").exists()
        why = "A check fails. Explain why you are submitting it as it is." if failing else ""
        comment = faults.text("comment", comment, why)
        sequence = revision.pour_sequence if pour_sequence is None else pour_sequence
        sequence = faults.text("pour_sequence", sequence)
        responsible = responsible_engineer.columns(faults)
        faults.refuse()
        now = timezone.now()
        resubmittal = submittal.revisions.decided().exists()
        move(
            revision,
            "submit",
            State.SUBMITTED,
            due=review_due(submittal.project, now, resubmittal=resubmittal),
            submitted_by=actor,
            submitted_by_name=str(actor),
            submitted_at=now,
            comment=comment,
            pour_sequence=sequence,
            **responsible,
        )
        summary = f"submitted revision {revision.number}"
        data = {"fingerprint": revision_fingerprint(revision), "due": str(revision.due)}
        record(
            revision,
            EventKind.SUBMITTED,
            summary,
            actor=actor,
            note=comment,
            data=data,
            vouches=[("submission", revision.pk)],
        )
        if submittal.in_force:
            suspend_releases(submittal.in_force, f"Revision {revision.number} was submitted.")
    return revision


def missing_to_submit(revision: Revision) -> dict[str, str]:
    """What the draft still lacks, under the keys `plans`, `designs` and `comments`."""
    missing = {}
    roles = set(revision.attachments.values_list("role", flat=True))
    designs = list(revision.designs.values_list("design__title", "design__status"))
    if FileRole.PLANS not in roles:
        missing["plans"] = "Upload the plans as a PDF."
    if not designs and FileRole.CALCULATIONS not in roles:
        missing["designs"] = "Add a design, or upload the calculations as a PDF."
    if unfinished := [
        title or "Untitled design" for title, status in designs if status == "invalid"
    ]:
        missing["designs"] = f"Finish or remove: {'; '.join(unfinished)}."
    if count := unanswered_comments(revision.submittal).count():
        missing["comments"] = f"Reply to each comment in the return: {count} still to answer."
    return missing


def withdraw(revision: Revision, *, actor: User, reason: str = "") -> Revision:
    with acting(revision, "withdraw", actor):
        faults = Faults()
        reason = faults.text("reason", reason)
        faults.refuse()
        move(revision, "withdraw", State.WITHDRAWN)
        summary = f"withdrew revision {revision.number}"
        record(revision, EventKind.WITHDRAWN, summary, actor=actor, note=reason)
    return revision


def start(revision: Revision, *, actor: User) -> Revision:
    """Answer the agency's request with a draft, which keeps the request's due date."""
    with acting(revision, "start", actor):
        draft = _next_draft(revision, actor, due=revision.due)
        record(draft, EventKind.STARTED, "started the requested submittal", actor=actor)
    return draft


def revise(revision: Revision, *, actor: User) -> Revision:
    """Open the next revision as a draft, with this one's designs and files carried over."""
    with acting(revision, "revise", actor):
        draft = _next_draft(
            revision,
            actor,
            due=None,
            responsible_name=revision.responsible_name,
            responsible_license=revision.responsible_license,
            responsible_state=revision.responsible_state,
            pour_sequence=revision.pour_sequence,
        )
        criteria = revision.submittal.project.criteria
        for entry in designs_of(revision):
            copy = copy_design(entry.design, criteria=criteria)
            draft.designs.create(design=copy, lineage=entry.lineage)
        Attachment.objects.bulk_create(
            Attachment(revision=draft, file_id=attachment.file_id, role=attachment.role)
            for attachment in revision.attachments.all()
        )
        summarize(draft)
        record(draft, EventKind.REVISED, f"opened revision {draft.number}", actor=actor)
    return draft


def discard(revision: Revision, *, actor: User) -> None:
    """Throw a draft away, with its designs and files. The agency never saw it."""
    with acting(revision, "discard", actor):
        attachments = list(revision.attachments.select_related("file"))
        designs = list(revision.designs.values_list("pk", flat=True))
        revision.attachments.all().delete()
        revision.designs.all().delete()
        Design.objects.filter(pk__in=designs).delete()
        summarize(revision)
        summary = f"discarded a draft of revision {revision.number}"
        event = record(revision, EventKind.DISCARDED, summary, actor=actor)
        revision.discarded, revision.discarded_through = True, event.pk
        revision.save(update_fields=["discarded", "discarded_through"])
    for attachment in attachments:
        discard_if_unused(attachment.file)


def _next_draft(revision: Revision, actor: User, **columns: object) -> Revision:
    """It takes the row of a discarded draft, where there is one."""
    now = timezone.now()
    fresh = {"state": State.DRAFT, "discarded": False, "since": now, "created_at": now}
    draft, _ = revision.submittal.revisions.update_or_create(
        number=revision.number + 1, defaults={**fresh, "created_by": actor, **columns}
    )
    draft.submittal = revision.submittal
    return draft


def _freeze_designs(revision: Revision, faults: Faults) -> None:
    for entry in designs_of(revision):
        try:
            freeze_design(entry.design, criteria=revision.submittal.project.criteria)
        except InvalidDesignError as error:
            faults.add("designs", f"Finish or remove “{entry}”. {error}")
    summarize(revision)

"""Writes a submittal's rows in the register: one for its firm, one for the agency."""

import re
import unicodedata
from datetime import datetime

from django.db.models import Max

from reviews.models import (
    FieldStatus,
    RegisterEntry,
    Release,
    ReleaseKind,
    Revision,
    Role,
    State,
    Submittal,
)
from reviews.models.choices import APPROVALS, UNDER_REVIEW
from reviews.models.register import AGENCY

KEY_LENGTH = 200
SHORT_WORD = re.compile(r"[a-z0-9]{1,2}")
HOLDERS: dict[str, str] = {
    State.REQUESTED: Role.CONTRACTOR,
    State.DRAFT: Role.CONTRACTOR,
    State.SUBMITTED: Role.ENGINEER,
    State.REVIEWED: Role.SUPERVISOR,
    State.RETURNED: Role.CONTRACTOR,
    State.REVOKED: Role.CONTRACTOR,
}


def refresh_entries(submittal: Submittal) -> None:
    """Call it with the submittal locked. Only the latest revision can be a draft."""
    latest = list(submittal.revisions.order_by("-number")[:2])
    sides = {
        AGENCY: next((revision for revision in latest if not revision.is_draft), None),
        submittal.firm_id: latest[0],
    }
    status = field_status(submittal)
    RegisterEntry.objects.bulk_create(
        [
            build_entry(submittal, revision, audience, status)
            for audience, revision in sides.items()
            if revision is not None and audience is not None
        ],
        update_conflicts=True,
        unique_fields=["submittal", "audience"],
        update_fields=[field.name for field in RegisterEntry._meta.fields if not field.primary_key],
    )


def build_entry(
    submittal: Submittal, revision: Revision, audience: int, status: str
) -> RegisterEntry:
    role, since = _holder(revision, status)
    assigned: dict[str, int | None] = {
        Role.ENGINEER: submittal.engineer_id,
        Role.SUPERVISOR: submittal.supervisor_id,
    }
    awaited = revision.state in (State.REQUESTED, State.DRAFT, *UNDER_REVIEW)
    firm = submittal.firm.name if submittal.firm else ""
    return RegisterEntry(
        submittal=submittal,
        audience=audience,
        project_id=submittal.project_id,
        revision=revision,
        revision_number=revision.number,
        in_force_number=submittal.in_force.number if submittal.in_force else None,
        state=revision.state,
        holder_role=role,
        holder_id=assigned.get(role),
        since=since,
        due=revision.due if awaited else None,
        status=revision.status,
        ratio=revision.ratio,
        field_status=status,
        number_key=_natural(submittal.number),
        title_key=fold(submittal.title)[:KEY_LENGTH],
        words=_searchable(f"{submittal.number} {submittal.title} {submittal.spec_section} {firm}"),
    )


def field_status(submittal: Submittal) -> str:
    """A FieldStatus, or empty where no approval is in force and none was ever released."""
    release = Release.objects.filter(revision__submittal=submittal).last()
    if release is None:
        return FieldStatus.NOT_RELEASED if submittal.in_force_id else ""
    if release.suspended_at:
        renewed = submittal.in_force_id not in (None, release.revision_id)
        return FieldStatus.NOT_RELEASED if renewed else FieldStatus.SUSPENDED
    pour = release.kind == ReleaseKind.POUR
    return FieldStatus.RELEASED if pour else FieldStatus.RELEASED_FOR_REMOVAL


def fold(text: str) -> str:
    """Lower case without accents, as both the register's words and a search are spelled."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _holder(revision: Revision, status: str) -> tuple[str, datetime]:
    """An approval waits for the contractor to certify the work, then for the engineer's release."""
    if revision.state not in APPROVALS:
        return HOLDERS.get(revision.state, ""), revision.since
    if status in (FieldStatus.RELEASED, FieldStatus.RELEASED_FOR_REMOVAL):
        return "", revision.since
    certified = revision.certifications.aggregate(at=Max("created_at"))["at"]
    return (Role.ENGINEER, certified) if certified else (Role.CONTRACTOR, revision.since)


def _natural(number: str) -> str:
    """Pads each run of digits, so that 9 sorts before 10."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(10), fold(number))[:KEY_LENGTH]


def _searchable(text: str) -> str:
    """Every word follows a space. Short parts are words too, so that `12` finds `FW-012`."""
    folded = fold(text)
    parts = (part.lstrip("0") for part in re.findall(r"[0-9]+|[a-z]+", folded))
    return " ".join(["", folded, *(part for part in parts if SHORT_WORD.fullmatch(part))])

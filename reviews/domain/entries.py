"""Writes a submittal's rows in the register: one for its firm, one for the agency."""

import re
import unicodedata
from datetime import datetime

from reviews.domain.site import Site, site_of
from reviews.models import RegisterEntry, Revision, Role, State, Submittal
from reviews.models.choices import UNDER_REVIEW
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
    """Call it with the submittal locked."""
    entries = entries_for(submittal)
    if not entries:
        submittal.entries.all().delete()  # its only draft was discarded
        return
    RegisterEntry.objects.bulk_create(
        entries,
        update_conflicts=True,
        unique_fields=["submittal", "audience"],
        update_fields=[field.name for field in RegisterEntry._meta.fields if not field.primary_key],
    )


def entries_for(submittal: Submittal) -> list[RegisterEntry]:
    """Unsaved rows. Only the latest revision can be a draft."""
    latest = list(submittal.revisions.filter(discarded=False).order_by("-number")[:2])
    sides = {
        AGENCY: next((revision for revision in latest if not revision.is_draft), None),
        submittal.firm_id: next(iter(latest), None),
    }
    site = site_of(submittal) if sides[AGENCY] else Site(None, [])
    return [
        build_entry(submittal, revision, audience, site.status, site)
        for audience, revision in sides.items()
        if revision is not None and audience is not None
    ]


def build_entry(
    submittal: Submittal, revision: Revision, audience: int, status: str, site: Site | None = None
) -> RegisterEntry:
    role, since = _holder(revision, site)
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
    return site_of(submittal).status


def fold(text: str) -> str:
    """Lower case without accents, as both the register's words and a search are spelled."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _holder(revision: Revision, site: Site | None) -> tuple[str, datetime]:
    """Where the revision itself waits for nobody, the work at the site may."""
    if revision.state in HOLDERS or site is None:
        return HOLDERS.get(revision.state, ""), revision.since
    if task := site.task:
        return task.role, max(task.since, revision.since)
    return Role.CONTRACTOR if site.awaits_first_pour else "", revision.since


def _natural(number: str) -> str:
    """Pads each run of digits, so that 9 sorts before 10."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(10), fold(number))[:KEY_LENGTH]


def _searchable(text: str) -> str:
    """Every word follows a space. Short parts are words too, so that `12` finds `FW-012`."""
    folded = fold(text)
    parts = (part.lstrip("0") for part in re.findall(r"[0-9]+|[a-z]+", folded))
    return " ".join(["", folded, *(part for part in parts if SHORT_WORD.fullmatch(part))])

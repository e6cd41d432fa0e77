"""The HTML of each PDF that Formcheck makes, ready to be printed."""

import base64
import json
import mimetypes
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import segno
from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.text import slugify

from accounts.models import Agency, User
from calcs.models import Design
from formcheck import __version__
from reviews.models import Release, Revision, SealCertificate, SealedRecord
from reviews.records.release_contents import ReleaseRecord
from reviews.records.report_contents import Chapter, Report
from reviews.records.uploads import PDF, file_name
from reviews.records.verification import standing_of

NAME_IN_FILE_NAME = 40  # characters of a pour's name


@dataclass(frozen=True)
class Manuscript:
    name: str
    html: str
    attachments: Mapping[str, bytes] = field(default_factory=dict)


def manuscript_of(record: SealedRecord, certificate: SealCertificate) -> Manuscript:
    sealed = {**_marks(record), "certificate": certificate, "standing": standing_of(record)}
    if record.release:
        return _release(record.release, sealed)
    revision = record.revision
    short = record.kind == SealedRecord.Kind.SHORT_REPORT
    report = Report(revision, revision.decision.review, revision.decision, short)
    html = _render("report", revision, report=report, **sealed)
    name = record_name(revision, record.get_kind_display().lower())
    return Manuscript(name, html, dict(map(_design_file, report.chapters)))


def draft_manuscript(revision: Revision, *, actor: User, short: bool) -> Manuscript:
    report = Report(revision, revision.review_for(actor), None, short)
    return Manuscript(record_name(revision, "DRAFT"), _render("report", revision, report=report))


def strip_html(record: SealedRecord) -> str:
    """The strip under each sheet of a field copy."""
    return _render("strip", record.revision, **_marks(record))


def static_folder() -> Path:
    return Path(settings.BASE_DIR, "static")


def record_name(revision: Revision, what: str) -> str:
    return file_name(f"{revision} {what}.pdf".replace("/", "-").replace("\\", "-"), PDF)


def design_json(design: Design) -> bytes:
    """A design file, naming the criteria set that it was checked under."""
    document = {**design.document, "criteria": design.criteria}
    return json.dumps(document, ensure_ascii=False, indent=2).encode()


def _design_file(chapter: Chapter) -> tuple[str, bytes]:
    name = slugify(f"design {chapter.letter} {chapter.entry.title}")[:80]
    return f"{name}.json", design_json(chapter.entry.design)


def _release(release: Release, sealed: Mapping[str, object]) -> Manuscript:
    revision = release.revision
    html = _render(
        "release",
        revision,
        release=release,
        pour=release.pour,
        conditions=ReleaseRecord(release),
        acknowledgments=list(release.acknowledgments.all()),
        report=revision.records.filter(kind=SealedRecord.Kind.REPORT).first(),
        **sealed,
    )
    return Manuscript(record_name(revision, _release_in_words(release)), html)


def _release_in_words(release: Release) -> str:
    """`release to pour, Pour 2 North wall 2026-05-04`."""
    pour = release.pour
    parts = (f"Pour {pour.number}", pour.name[:NAME_IN_FILE_NAME].strip(), str(pour.date or ""))
    return f"{release.get_kind_display().lower()}, {' '.join(filter(None, parts))}"


def _marks(record: SealedRecord) -> dict[str, object]:
    address = settings.BASE_URL + reverse("records:standing", args=[record.code])
    return {
        "record": record,
        "address": address,
        "verify_address": settings.BASE_URL + reverse("records:verify"),
        "qr": segno.make_qr(address, error="m").svg_data_uri(border=0),
    }


def _render(template: str, revision: Revision, **context: object) -> str:
    agency = Agency.current()
    common = {
        "agency": agency,
        "logo": _logo(agency),
        "revision": revision,
        "submittal": revision.submittal,
        "printed_at": timezone.now(),
        "version": __version__,
    }
    return render_to_string(f"records/print/{template}.html", common | context)


def _logo(agency: Agency) -> str:
    if not agency.logo:
        return ""
    with agency.logo.open("rb") as logo:
        content = base64.b64encode(logo.read()).decode()
    return f"data:{mimetypes.guess_type(agency.logo.name or '')[0]};base64,{content}"

"""Sealed records and uploads' signatures, in pages and in print, as `{% load records %}`."""

from datetime import datetime

from django import template
from django.utils import dateformat, timezone
from django.utils.safestring import SafeString, mark_safe

from accounts.access import signed_in_user
from accounts.models import Agency
from calcs.engine.result import Step
from reviews.models import Condition, HoldPoint, ReleaseKind, Revision, SealedRecord, StoredFile
from reviews.records.countersigning import may_countersign

register = template.Library()

UNBROKEN_LINES = 12
CHARACTERS_A_LINE = 105
NARROW_FORMULA = 64  # characters
NEWEST_SHOWN = 4  # records


@register.inclusion_tag("records/panel.html", takes_context=True)
def records_panel(context: template.RequestContext, revision: Revision) -> dict[str, object]:
    found = revision.records.select_related("file", "release__pour")
    records = list(found.prefetch_related("countersignatures"))
    earlier = [record for record in records[:-NEWEST_SHOWN] if _can_be_folded(record)]
    return {
        "revision": revision,
        "records": [record for record in records if record not in earlier],
        "earlier": earlier,
        "has_short": any(record.kind == record.Kind.SHORT_REPORT for record in records),
        "may_countersign": may_countersign(signed_in_user(context.request), revision),
        "csrf_token": context.get("csrf_token"),
    }


def _can_be_folded(record: SealedRecord) -> bool:
    """Never a report, a release to pour that stands, or a PDF that has yet to be made."""
    release = record.release
    if release is None or record.file is None:
        return False
    return release.kind == ReleaseKind.REMOVAL or release.is_spent or bool(release.suspended_at)


@register.inclusion_tag("records/signature_status.html")
def signature_status(stored: StoredFile) -> dict[str, object]:
    return {
        "signatures": [
            {**each, "signed_at": each["signed_at"] and datetime.fromisoformat(each["signed_at"])}
            for each in stored.signatures
        ]
    }


@register.filter
def moment(when: datetime) -> str:
    """With its zone, since paper travels."""
    return dateformat.format(timezone.localtime(when), "M j, Y, g:i\u00a0A\u00a0T")


@register.filter
def label_for(agency: Agency, outcome: str) -> str:
    return agency.outcome_labels[outcome]


@register.filter
def when_due(condition: Condition) -> str:
    if condition.every_pour and condition.hold_point == HoldPoint.BEFORE_POUR:
        return "Before every pour"
    how_often = "Every pour" if condition.every_pour else "Once"
    return f"{how_often}, {condition.get_hold_point_display().lower()}"


@register.filter
def breakable(text: str) -> SafeString:
    """A table row is kept whole, unless its text would leave much of a page empty."""
    lines = sum(1 + len(line) // CHARACTERS_A_LINE for line in text.splitlines())
    return mark_safe(' class="breakable"' if lines > UNBROKEN_LINES else "")


@register.filter
def is_wide(step: Step) -> bool:
    """Such a line needs the clause's column too, or a fraction in it would wrap."""
    return len(step.numbers) > NARROW_FORMULA

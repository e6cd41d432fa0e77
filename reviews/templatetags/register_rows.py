"""The register's rows as words. A template is much slower to work them out cell by cell."""

from collections.abc import Iterable, Iterator
from functools import cache

from django import template
from django.urls import reverse
from django.utils import timezone

from calcs.figures import ratio_text
from reviews.models import FieldStatus, RegisterEntry
from reviews.templatetags import submittals as words

register = template.Library()


@register.simple_tag(takes_context=True)
def register_rows(
    context: template.Context, entries: Iterable[RegisterEntry]
) -> Iterator[dict[str, object]]:
    """Rows share their dates and badges, so each is worded once for the page."""
    zone = timezone.get_current_timezone()
    day, countdown, check_badge = cache(words.day), cache(words.countdown), cache(words.check_badge)
    held_since = cache(words.held_since)
    state_badge = cache(lambda state: words.state_badge(context, state))
    for entry in entries:
        since = entry.since.astimezone(zone)
        yield {
            "entry": entry,
            "url": reverse("submittal", args=[entry.submittal_id]),
            "number": entry.submittal.number,
            "title": entry.submittal.title,
            "origin": " · ".join(_origin(entry)),
            "state": state_badge(entry.state),
            "at_site": _at_site(entry),
            "suspended": entry.field_status == FieldStatus.SUSPENDED,
            "holder": entry.holder_role and entry.holder_name,
            "since": since.isoformat(),
            "since_day": day(since.date()),
            "held": held_since(since.date()),
            "due": entry.due and day(entry.due),
            "countdown": entry.due and countdown(entry.due),
            "status": entry.status and check_badge(entry.status),
            "ratio": ratio_text(entry.ratio),
        }


def _origin(entry: RegisterEntry) -> Iterator[str]:
    yield entry.project.number
    if entry.submittal.firm:
        yield entry.submittal.firm.name
    if entry.revision_number:
        yield f"Rev.\xa0{entry.revision_number}"


def _at_site(entry: RegisterEntry) -> str:
    if not entry.field_status:
        return ""
    label = FieldStatus(entry.field_status).label
    if entry.in_force_number and entry.in_force_number != entry.revision_number:
        return f"Rev. {entry.in_force_number} in force · {label}"
    return str(label)

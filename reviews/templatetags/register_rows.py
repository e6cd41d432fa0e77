"""The register's rows as words. A template is much slower to work them out cell by cell."""

from collections.abc import Iterator, Sequence
from functools import cache

from django import template
from django.urls import reverse
from django.utils import timezone

from calcs.figures import ratio_text
from reviews.domain.drift_watch import last_found_worse
from reviews.domain.site import Site, sites_of
from reviews.models import FieldStatus, RegisterEntry
from reviews.pages.standings import Standing, standing_of, standings_of
from reviews.templatetags import submittals as words

register = template.Library()


@register.simple_tag(takes_context=True)
def register_rows(
    context: template.Context, entries: Sequence[RegisterEntry]
) -> Iterator[dict[str, object]]:
    """Rows share their dates and badges, so each is worded once for the page."""
    zone = timezone.get_current_timezone()
    day, countdown, check_badge = cache(words.day), cache(words.countdown), cache(words.check_badge)
    held_since = cache(words.held_since)
    state_badge = cache(lambda state: words.state_badge(context, state))
    to_do = bool(context.get("to_do"))
    sites = _sites(entries, to_do=to_do)
    worse = last_found_worse([entry.revision_id for entry in entries if entry.status])
    for entry in entries:
        site = sites.get(entry.submittal_id)
        standing = _standing(entry, site)
        since = entry.since.astimezone(zone)
        yield {
            "entry": entry,
            "url": reverse("submittal", args=[entry.submittal_id]),
            "number": entry.submittal.number,
            "title": entry.submittal.title,
            "origin": " · ".join(_origin(entry)),
            "state": state_badge(entry.state),
            "at_site": _at_site(entry, standing),
            "suspended": standing and standing.status == FieldStatus.SUSPENDED,
            "next_step": to_do and words.next_step(entry, site),
            "holder": entry.holder_role and entry.holder_name,
            "since": since.isoformat(),
            "since_day": day(since.date()),
            "held": held_since(since.date()),
            "due": entry.due and day(entry.due),
            "countdown": entry.due and countdown(entry.due),
            "status": entry.status and check_badge(entry.status),
            "is_worse_today": entry.revision_id in worse,
            "ratio": ratio_text(entry.ratio),
        }


@register.simple_tag
def with_standings(entries: Sequence[RegisterEntry]) -> list[tuple[RegisterEntry, list[Standing]]]:
    """For approvals in force: each with the status of every pour that is under way."""
    sites = sites_of(entry.submittal for entry in entries)
    return [
        (entry, standings_of(sites[entry.submittal_id], entry.submittal.in_force_id))
        for entry in entries
    ]


def _sites(entries: Sequence[RegisterEntry], *, to_do: bool) -> dict[int, Site]:
    """A row that claims no release has no pour to name, so its papers are usually not read."""
    unread = ("", FieldStatus.NOT_RELEASED)
    at_work = (
        entry
        for entry in entries
        if entry.field_status not in unread or (to_do and entry.state not in words.NEXT_STEPS)
    )
    return sites_of(entry.submittal for entry in at_work)


def _standing(entry: RegisterEntry, site: Site | None) -> Standing | None:
    if site:
        return standing_of(site)
    return Standing(FieldStatus.NOT_RELEASED, ()) if entry.field_status else None


def _origin(entry: RegisterEntry) -> Iterator[str]:
    yield entry.project.number
    if entry.submittal.firm:
        yield entry.submittal.firm.name
    if entry.revision_number:
        yield f"Rev.\xa0{entry.revision_number}"


def _at_site(entry: RegisterEntry, standing: Standing | None) -> str:
    if standing is None:
        return ""
    if entry.in_force_number and entry.in_force_number != entry.revision_number:
        return f"Rev. {entry.in_force_number} in force · {standing}"
    return str(standing)

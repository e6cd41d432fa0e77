"""What the templates under templates/reviews/ need, as `{% load submittals %}`."""

from datetime import date, datetime

from django import template
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.utils import dateformat, timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString

from calcs.outline import anchor
from reviews.domain.comparing import CheckChange
from reviews.domain.releases import Requirement
from reviews.models import Comment, FieldStatus, HoldPoint, Party, RegisterEntry, Role, State
from reviews.pages.finding import design_anchor, revision_url
from reviews.pages.forms.comments import subject_key

register = template.Library()
register.simple_tag(revision_url)
register.simple_tag(subject_key)

FIELD_BADGES: dict[str, str] = {
    FieldStatus.NOT_RELEASED: "open",
    FieldStatus.RELEASED: "done",
    FieldStatus.SUSPENDED: "fail",
    FieldStatus.RELEASED_FOR_REMOVAL: "done",
}
NEXT_STEPS: dict[str, str] = {
    State.REQUESTED: "Start it",
    State.DRAFT: "Finish and submit",
    State.SUBMITTED: "Review",
    State.REVIEWED: "Decide",
    State.RETURNED: "Revise and resubmit",
    State.REVOKED: "Revise and resubmit",
}


def _badge(shape: str, label: str) -> SafeString:
    return format_html('<span class="badge badge--{}">{}</span>', shape, label)


@register.simple_tag(takes_context=True)
def state_badge(context: template.Context, state: str) -> SafeString:
    """A state or an outcome, in the agency's own word for it."""
    return _badge(state, context["agency"].outcome_labels.get(state, State(state).label))


@register.filter
def field_badge(status: str) -> str:
    return _badge(FIELD_BADGES[status], FieldStatus(status).label) if status else ""


@register.filter
def check_badge(status: str) -> SafeString:
    return _badge(status, "Unfinished" if status == "invalid" else status.capitalize())


@register.filter
def change_badge(change: str) -> SafeString:
    return _badge("plain" if change == "unchanged" else "info", change.capitalize())


@register.filter
def moved(checks: list[CheckChange]) -> list[CheckChange]:
    return [check for check in checks if check.changed]


@register.filter
def all_met(requirements: list[Requirement]) -> bool:
    return all(requirement.met for requirement in requirements)


@register.filter
def subject_url(comment: Comment) -> str:
    """Where the pin, the check, the member or the design is shown."""
    if comment.attachment_id:
        return revision_url("submittal_overview", comment.revision, pin=comment.pk)
    design = design_anchor(comment.design_id)
    key = "/".join(filter(None, (comment.member, comment.check_name)))
    url = revision_url("submittal_overview", comment.revision)
    return f"{url}#{anchor(key, design) if key else design}"


@register.simple_tag(takes_context=True)
def threads_on(
    context: template.Context, design_id: int, member: str | None = None, check: str = ""
) -> list[Comment]:
    threads: list[Comment] = context["threads"].get((design_id, member or "", check), [])
    return threads


@register.filter
def next_step(entry: RegisterEntry) -> SafeString:
    """A link to the page where the holder acts."""
    at_site = "Inspect and release" if entry.holder_role == Role.ENGINEER else "Build and certify"
    route = "submittal" if entry.state in NEXT_STEPS else "submittal_conditions"
    return format_html(
        '<a class="button button--small" href="{0}" aria-label="{1}: {2}">{1}</a>',
        reverse(route, args=[entry.submittal_id]),
        NEXT_STEPS.get(entry.state, at_site),
        entry.submittal.title,
    )


@register.filter
def terms(condition: object) -> str:
    """`Before pour · Contractor`, for a condition or the input for one."""
    given = vars(condition)
    when = HoldPoint(given["hold_point"]).label
    recurs = ", every pour" if given["every_pour"] else ""
    return f"{when}{recurs} · {Party(given['owed_by']).label}"


@register.filter
def kind_name(kind: str) -> str:
    from calcs.engine.fields import KINDS

    return KINDS.get(kind, "")


@register.filter
def input_name(path: str) -> str:
    """`pour.unit_weight` reads `Pour unit weight`."""
    words = path.replace(".", " ").replace("_", " ")
    return words[:1].upper() + words[1:]


@register.filter(expects_localtime=True)
def day(when: date) -> str:
    return dateformat.format(when, "M\xa0j,\xa0Y")


@register.filter(expects_localtime=True)
def held_for(since: datetime) -> str:
    return held_since(since.date())


def held_since(since: date) -> str:
    days = (timezone.localdate() - since).days
    return f"for {days:,} day{pluralize(days)}" if days > 0 else "since today"


@register.filter
def countdown(due: date) -> SafeString:
    days = (due - timezone.localdate()).days
    if days < 0:
        return _badge("late", f"{-days:,} day{pluralize(-days)} late")
    words = f"in {days:,} day{pluralize(days)}" if days else "today"
    return format_html('<span class="muted small nowrap">{}</span>', words)

"""What the templates under templates/reviews/ need, as `{% load submittals %}`."""

from datetime import date, datetime

from django import template
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.utils import dateformat, timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString

from calcs.condition_limits import rates_in
from calcs.outline import anchor
from reviews.domain.comparing import CheckChange
from reviews.domain.releases import Requirement
from reviews.domain.site import Site
from reviews.models import (
    Comment,
    Condition,
    Evidence,
    FieldStatus,
    HoldPoint,
    Party,
    Pour,
    RegisterEntry,
    Revision,
    State,
)
from reviews.models.conditions import Closable
from reviews.pages.finding import design_anchor, revision_url
from reviews.pages.forms.comments import subject_key
from reviews.pages.standings import Standing

register = template.Library()
register.simple_tag(revision_url)
register.simple_tag(subject_key)

FIELD_BADGES: dict[str, str] = {
    FieldStatus.NOT_RELEASED: "open",
    FieldStatus.RELEASED: "done",
    FieldStatus.SUSPENDED: "fail",
    FieldStatus.POURED: "reviewed",
    FieldStatus.RELEASED_FOR_REMOVAL: "done",
    FieldStatus.CANCELED: "withdrawn",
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
def standing_badge(standing: Standing) -> SafeString:
    return _badge(f"{FIELD_BADGES[standing.status]} badge--pours", str(standing))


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


def next_step(entry: RegisterEntry, site: Site | None) -> SafeString:
    """A link to the page where the holder acts. `site` is needed unless the revision waits."""
    step, url = NEXT_STEPS.get(entry.state), reverse("submittal", args=[entry.submittal_id])
    if step is None:
        task = site.task if site else None
        held = [each for each in site.pours if task and each.task == task] if site else []
        step = task.step if task else "Build and certify"
        if held:
            url = reverse("pour", args=[held[0].pour.pk])
        else:
            query = {"revision": entry.in_force_number or entry.revision_number}
            url = reverse("submittal_conditions", args=[entry.submittal_id], query=query)
    return format_html(
        '<a class="button button--small" href="{0}" aria-label="{1}: {2}">{1}</a>',
        url,
        step,
        entry.submittal.title,
    )


@register.simple_tag
def condition_url(action: str, condition: Condition, pour: Pour | None = None) -> str:
    query = {"pour": pour.number} if pour else None
    return reverse(f"condition_{action}", args=[condition.pk], query=query)


@register.filter
def name_on(condition: Condition, revision: Revision) -> str:
    return condition.name_on(revision)


@register.simple_tag
def closing_of(condition: Condition, pour: Pour | None = None) -> Closable | None:
    return condition.closing_for(pour or None)


@register.simple_tag
def evidence_of(condition: Condition, pour: Pour | None = None) -> list[Evidence]:
    """Of a condition that is due at every pour, only this pour's."""
    wanted = pour.pk if pour and condition.every_pour else None
    return [each for each in condition.evidence.all() if each.pour_id == wanted]


@register.simple_tag
def condition_badge(condition: Condition, pour: Pour | None = None) -> SafeString:
    """For one pour, or else for all that there are. A limit is confirmed, and never closed."""
    is_open = condition.closing_for(pour) is None if pour else condition.is_open
    if not condition.limits:
        return _badge("open", "Open") if is_open else _badge("done", "Closed")
    confirmed = _badge("open", "To confirm") if is_open else _badge("done", "Confirmed")
    return format_html("{} {}", _badge("warning", "Binds during the pour"), confirmed)


@register.simple_tag
def pours_by_closing(condition: Condition, site: Site, revision: Revision) -> dict[str, list[Pour]]:
    """The pours for which a condition is open, then those for which it is not, under its words."""
    words = ("To confirm", "Confirmed") if condition.limits else ("Open", "Closed")
    found: dict[str, list[Pour]] = {word: [] for word in words}
    for each in site.pours:
        closed = condition.closing_for(each.pour) is not None
        if not each.pour.canceled_at and (closed or each.revision_id == revision.pk):
            found[words[closed]].append(each.pour)
    return {word: pours for word, pours in found.items() if pours}


@register.filter
def above(text: object, ceiling: float | None) -> str:
    """A warning to follow words that give a rate of pour above the one that binds."""
    if ceiling is None or all(rate <= ceiling + 1e-6 for rate in rates_in(str(text))):
        return ""
    return format_html(' <b class="tone-fail">{}</b>', "That rate is not allowed today.")


@register.filter
def terms(condition: object) -> str:
    """`Before pour, once · Contractor`, for a condition or the input for one."""
    given = vars(condition)
    when = HoldPoint(given["hold_point"]).label
    recurs = ", every pour" if given["every_pour"] else ", once"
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

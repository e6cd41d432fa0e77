"""What the partials under templates/calcs/result/ need, as `{% load results %}`."""

import json
import re

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from calcs import drawings, figures, outline
from calcs.engine.quantities import feet_inches
from calcs.engine.result import (
    Answer,
    Check,
    Fix,
    MemberSummary,
    PourLimit,
    Reference,
    Result,
    Value,
)
from calcs.typesetting import typeset

register = template.Library()
register.filter("ratio", figures.ratio_text)
register.filter("figure", figures.figure_text)
register.filter("tape", feet_inches)
register.filter("unit", figures.unit_text)
register.filter("typeset", typeset)
register.filter("groups", outline.groups)
register.filter("findings", outline.findings)
register.filter("questions_of", outline.questions_of)
register.filter("draft_conditions", outline.draft_conditions)
register.filter("title_of", outline.title_of)
register.filter("anchor", outline.anchor)

BAR_COLORS = {"pass": "#3f9a68", "marginal": "#d9971a", "incomplete": "#8572c9", "fail": "#cf3a30"}
BAR_LENGTH = 125  # the limit is at 100
_WARPING = re.compile("warping_(given|estimate)")


@register.filter
def bar(check: Check | MemberSummary) -> SafeString:
    """An SVG, since the content security policy allows no width in a style attribute."""
    return format_html(
        '<svg class="ratio-bar" viewBox="0 0 {0} 12" preserveAspectRatio="none" aria-hidden="true">'
        '<rect y="2" width="100" height="8" fill="#e3e7ec"/>'
        '<rect y="2" width="{1}" height="8" fill="{2}"/>'
        '<rect x="99.5" width="1.2" height="12" fill="#414d5c"/></svg>',
        BAR_LENGTH,
        f"{min(100 * (check.ratio or 0), BAR_LENGTH):.1f}",
        BAR_COLORS[check.status],
    )


@register.filter
def reference_value(reference: Reference) -> str:
    value = reference.value
    text = value if isinstance(value, str) else f"{value:,.10g}"
    return f"{text} {figures.unit_text(reference.unit)}".strip()


@register.filter
def rate(limit: PourLimit) -> str:
    """On a site, a bare "no rate" could be read as no limit."""
    if limit.rate is not None:
        return f"{figures.limit_text(limit.rate)} ft/hr"
    return "No rate is safe" if limit.text == "no rate" else limit.text.capitalize()


@register.filter
def warping_twists(result: Result) -> list[Value]:
    """The angles that the contractor gave, each with our estimates. Empty without an estimate."""
    twists = [value for value in result.values if _WARPING.search(value.name)]
    return twists if any("estimate" in value.name for value in twists) else []


@register.filter
def percent(fraction: float | None) -> str:
    return figures.NO_FIGURE if fraction is None else f"{fraction:+,.1%}".replace("-", "−")


@register.filter
def hold_point(key: str) -> str:
    return key.replace("_", " ").capitalize()


@register.filter
def changes_json(offer: Fix | Answer) -> str:
    return json.dumps(dict(offer.changes))


@register.filter
def section(result: Result) -> SafeString:
    return mark_safe(drawings.section(result) or "")


@register.filter
def pressure_diagram(result: Result) -> SafeString:
    return mark_safe(drawings.pressure_diagram(result) or "")


@register.filter
def beam_diagrams(member: MemberSummary | None) -> SafeString:
    return mark_safe((member and drawings.beam_diagrams(member)) or "")

"""What the overview and the changes say around a review, as `{% load review_desk %}`."""

from django import template

from reviews.models import Condition, Revision
from reviews.pages.cautions import cautions_of
from reviews.pages.panels import DesignPanel, check_in_words

register = template.Library()


@register.inclusion_tag("reviews/parts/cautions.html")
def cautions(revision: Revision) -> dict[str, object]:
    return {"revision": revision, **cautions_of(revision)}


@register.filter
def checks_answered(condition: Condition, panels: list[DesignPanel]) -> list[str]:
    """Each check that the condition is tied to, with its design where there are several."""
    titles = {panel.entry.pk: panel.entry.title for panel in panels} if len(panels) > 1 else {}
    return [
        f"{check_in_words(key)} in “{titles[design]}”" if design in titles else check_in_words(key)
        for design, key in condition.checks
    ]

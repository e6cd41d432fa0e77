"""From an address to a revision or a pour, and back."""

import re

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.urls import reverse

from accounts.access import signed_in_user
from accounts.models import User
from reviews.domain.conditions import conditions_of
from reviews.domain.submittals import find_revision
from reviews.models import Condition, HoldPoint, Pour, Revision


def revision_or_404(request: HttpRequest, submittal_id: int, key: str = "revision") -> Revision:
    """The revision that the query string names, or else the latest that the user may see."""
    number = request.GET.get(key, "")
    if not re.fullmatch(r"[0-9]{0,9}", number):
        raise Http404
    revision = find_revision(signed_in_user(request), submittal_id, int(number) if number else None)
    if revision is None:
        raise Http404
    return revision


def pour_or_404(request: HttpRequest, pk: int) -> Pour:
    seen = Pour.objects.visible_to(signed_in_user(request))
    return get_object_or_404(seen.select_related("submittal__project", "submittal__firm"), pk=pk)


def conditions_in_order(revision: Revision, user: User) -> list[Condition]:
    """As they fall due."""
    written = conditions_of(revision, user).select_related("carried_from__review__revision")
    return sorted(written, key=lambda condition: HoldPoint.values.index(condition.hold_point))


def revision_url(route: str, revision: Revision, **query: str | int) -> str:
    """Names the revision, so that a page left open never acts on a later one."""
    query = {"revision": revision.number, **query}
    return reverse(route, args=[revision.submittal_id], query=query)


def design_anchor(entry_id: int | None) -> str:
    """The id of a design's card on the overview, with which its checks' ids begin."""
    return f"design-{entry_id}"

"""What every tab of a submittal shows: its heading, who holds it, and the actions open."""

from collections.abc import Mapping

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from accounts.access import signed_in_user
from reviews.domain.comments import threads_of
from reviews.domain.conditions import conditions_of
from reviews.domain.permissions import Powers
from reviews.models import EventKind, Revision, Role, State
from reviews.models.choices import REVIEWERS
from reviews.pages.stages import stages_of
from reviews.pages.standings import standings_of

CHECKERS = (*REVIEWERS, Role.INSPECTOR)


def render_tab(
    request: HttpRequest,
    tab: str,
    revision: Revision,
    context: Mapping[str, object],
    status: int = 200,
) -> HttpResponse:
    user, submittal = signed_in_user(request), revision.submittal
    revisions = list(submittal.revisions.visible_to(user))
    entry = submittal.entries.visible_to(user).select_related("holder").first()
    in_force = next((each for each in revisions if each.pk == submittal.in_force_id), None)
    conditions = conditions_of(revision, user).prefetch_related(None)
    powers = Powers(user, [revision])
    site = powers.site(revision)
    frame = {
        "tab": tab,
        "revision": revision,
        "submittal": submittal,
        "revisions": revisions,
        "latest": revisions[-1],
        "in_force": in_force,
        "comparable": sum(each.number > 0 for each in revisions) > 1,
        "heading_is_open": all(each.is_draft for each in revisions),
        "entry": entry,
        "site": site,
        "standings": standings_of(site, revision.pk),
        "standings_in_force": standings_of(site, in_force.pk) if in_force else [],
        "stages": stages_of(revision, site.status),
        "is_reviewer": submittal.project.role_of(user) in REVIEWERS,
        "actions": powers.open_actions(revision),
        "is_own_work": powers.role(revision) in CHECKERS and powers.is_own_work(revision),
        "thread_count": threads_of(submittal, user).count(),
        "open_conditions": sum(each.is_open for each in conditions),
    }
    if in_force and revision.standing == "not_approved":
        frame["designs_in_force"] = in_force.designs.select_related("design")
    if revision.state == State.REVOKED:
        frame["revocation"] = revision.events.filter(kind=EventKind.REVOKED).last()
    return render(request, f"reviews/submittal/{tab}.html", {**frame, **context}, status=status)

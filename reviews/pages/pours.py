"""One pour's page: where it stands, what it waits for, its papers, and what the reader may do."""

from collections.abc import Iterator, Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from reviews.domain.drift import drift_of
from reviews.domain.permissions import Powers
from reviews.domain.releases import Requirement, requirements_of
from reviews.domain.site import PourState, site_of
from reviews.models import (
    Certification,
    FieldStatus,
    Inspection,
    ReleaseKind,
    Revision,
    Role,
)
from reviews.models.choices import ONCE_APPROVED, UNDER_REVIEW
from reviews.pages.cautions import drift_at_the_site, pour_terms
from reviews.pages.finding import conditions_in_order, pour_or_404
from reviews.pages.pour_rows import rows_for
from reviews.pages.setbacks import open_setback, withdrawn_releases
from reviews.pages.standings import MEANINGS

NEWEST_FIRST = ("-inspected_on", "-created_at")


@require_safe
def pour(request: HttpRequest, pk: int) -> HttpResponse:
    user, found = signed_in_user(request), pour_or_404(request, pk)
    submittal = found.submittal
    state = site_of(submittal).state_of(found)
    revisions = {each.pk: each for each in submittal.revisions.visible_to(user)}
    approvals = [each for each in revisions.values() if each.state in ONCE_APPROVED]
    revision = revisions[state.revision_id] if state.revision_id else approvals[-1]
    powers = Powers(user, approvals)
    kind, requirements = _next_release(state, revision, list(revisions.values()))
    drift = None if state.is_finished else drift_of(revision)
    releases = state.pour.releases.select_related("record", "revision")
    context = {
        "submittal": submittal,
        "revision": revision,
        "pour": state.pour,
        "state": state,
        "row": rows_for(user, [state])[0],
        "setback": open_setback(state),
        "withdrawn": withdrawn_releases(found),
        "meaning": MEANINGS[state.status],
        "terms": pour_terms(revision, drift) if state.status == FieldStatus.RELEASED else None,
        "kind": kind,
        "requirements": requirements,
        "actions": set(_offered(state, powers, revision, approvals[-1])),
        **drift_at_the_site(drift, revision, [state]),
        "designs": revision.designs.select_related("design") if revision.is_in_force else (),
        "conditions": conditions_in_order(revision, user),
        "certifications": [
            (each, _lapse(each, state, revisions[each.revision_id]))
            for each in state.pour.certifications.select_related("file").order_by(*NEWEST_FIRST)
        ],
        "inspections": [
            (each, _lapse(each, state, revisions[each.revision_id]) if each.satisfactory else "")
            for each in state.pour.inspections.prefetch_related("photos").order_by(*NEWEST_FIRST)
        ],
        "releases": [
            (each, powers.refusal(revisions[each.revision_id], "withdraw_release") is None)
            for each in releases.prefetch_related("acknowledgments").order_by("-pk")
        ],
    }
    return render(request, "reviews/pour.html", context)


def _next_release(
    state: PourState, revision: Revision, revisions: Sequence[Revision]
) -> tuple[ReleaseKind | None, list[Requirement]]:
    if state.awaits_release and revision.is_in_force:
        requirements = requirements_of(state, revision, ReleaseKind.POUR)
        for later in revisions:
            if later.state in UNDER_REVIEW:
                text = f"Revision {later.number} is under review. It must be decided or withdrawn."
                requirements.append(Requirement("revision", False, text))
        return ReleaseKind.POUR, requirements
    if state.awaits_removal:
        return ReleaseKind.REMOVAL, requirements_of(state, revision, ReleaseKind.REMOVAL)
    return None, []


def _offered(
    state: PourState, powers: Powers, revision: Revision, last_approved: Revision
) -> Iterator[str]:
    """The actions that are open to the reader, narrowed to those that apply to this pour."""
    if state.status == FieldStatus.CANCELED:
        return
    agency_only = state.release and powers.role(revision) == Role.CONTRACTOR
    applies = {
        "add_evidence": True,
        "close_condition": True,
        "reopen_condition": True,
        "add_figures": not state.pour.placed_at,
        "certify": state.awaits_release,
        "inspect": revision.is_in_force or state.release,
        "release_to_pour": state.awaits_release,
        "release_for_removal": state.awaits_removal and state.pour.placed_at,
        "change_pour": state.awaits_release,
        "cancel_pour": state.awaits_release and not (agency_only or state.was_followed_up),
    }
    for name, applicable in applies.items():
        taken_on = last_approved if name in ("change_pour", "cancel_pour") else revision
        if applicable and powers.refusal(taken_on, name) is None:
            yield name


def _lapse(paper: Certification | Inspection, state: PourState, made_under: Revision) -> str:
    """Why a paper no longer counts, or nothing where it does."""
    poured_on = state.release if state.pour.placed_at else None
    if poured_on and paper in (poured_on.certification, poured_on.inspection):
        return ""
    if made_under.pk != (poured_on.revision_id if poured_on else state.in_force_id):
        return f"It is for revision {made_under.number}, which is {made_under.standing}."
    if state.setback and (paper.inspected_on, paper.created_at) <= state.setback:
        return "It is from before the work was found wrong or changed."
    if state.awaits_release and state.may_be_of_another(paper):
        return "It may be of the work as it stood for an earlier pour."
    return ""

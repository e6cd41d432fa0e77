"""A pour's release to pour and release for removal, and what suspends them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from django.utils import timezone

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.domain.acting import acting
from reviews.domain.drift import DriftAnswer, answer_drift, drift_of, record_acknowledgment
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.domain.periods import today
from reviews.domain.permissions import authorize
from reviews.domain.pours import named_pour, next_pour, pour_under_way
from reviews.domain.site import PourState, decided_conditions, site_of
from reviews.models import (
    Certification,
    Condition,
    EventKind,
    HoldPoint,
    Inspection,
    InspectionStage,
    Pour,
    Release,
    ReleaseKind,
    Revision,
)
from reviews.models.choices import BEFORE_CONCRETE
from reviews.records.reports import request_release_record


@dataclass(frozen=True)
class Requirement:
    """One thing that a release waits for. `text` says how it stands."""

    key: str
    met: bool
    text: str


def release_requirements(
    revision: Revision, kind: str, pour: Pour | None = None
) -> list[Requirement]:
    """Without `pour`, those of the first that waits for this release, or else of the last."""
    site = site_of(revision.submittal)
    if pour is not None:
        return requirements_of(site.state_of(pour), revision, kind)
    removal = kind == ReleaseKind.REMOVAL
    waiting = [
        each for each in site.pours if (each.awaits_removal if removal else each.awaits_release)
    ]
    done = [
        each
        for each in site.pours
        if each.release and each.release.revision_id == revision.pk and not each.pour.canceled_at
    ]
    return requirements_of(next(iter(waiting or done[::-1]), None), revision, kind)


def requirements_of(state: PourState | None, revision: Revision, kind: str) -> list[Requirement]:
    """With no `state`, those of a pour that has yet to be opened."""
    if kind == ReleaseKind.REMOVAL:
        poured_under = state.release.revision_id if state and state.release else revision.pk
        return [
            _inspected(state, bool(state and state.follow_up), InspectionStage.FOLLOW_UP),
            _conditions_closed(poured_under, state, list(HoldPoint)),
            *(_left_open(revision, list(HoldPoint)) if state and state.awaits_removal else ()),
        ]
    # A spent release had its papers, whatever has happened to the approval since.
    spent = bool(state and state.pour.placed_at)
    return [
        _certified(state, revision, spent or bool(state and state.certification)),
        _inspected(state, spent or bool(state and state.inspection), InspectionStage.BEFORE_POUR),
        _conditions_closed(revision.pk, state, BEFORE_CONCRETE),
        *(() if spent else filter(None, [unanswered_failure(revision)])),
        *(() if spent else _left_open(revision, BEFORE_CONCRETE)),
    ]


def unanswered_failure(revision: Revision) -> Requirement | None:
    """Release 1.0.0 could approve a failing check on a condition that came after the concrete."""
    if revision.status != "fail":
        return None
    written = Condition.objects.filter(review__decision__revision=revision, from_checks=False)
    if written.filter(hold_point__in=BEFORE_CONCRETE).exists():
        return None
    text = "A check fails, and no condition due before the pour answers it. Revise it."
    return Requirement("failure", False, text)


def release_to_pour(
    revision: Revision,
    *,
    actor: User,
    note: str = "",
    pour: Pour | None = None,
    drift: DriftAnswer | None = None,
) -> Release:
    """A pour that has no date takes the day of its release."""
    with acting(revision, "release_to_pour", actor):
        waiting = [each for each in site_of(revision.submittal).pours if each.awaits_release]
        state = named_pour(revision, pour) if pour else next_pour(waiting)
        if state and not state.awaits_release:
            raise WrongStateError(f"{state.pour} is already {state.status.label.lower()}.")
        faults = _unmet(requirements_of(state, revision, ReleaseKind.POUR))
        note = faults.text("note", note)
        acknowledgment = answer_drift(drift_of(revision), drift, faults)
        faults.refuse()
        assert state  # or else the requirements would not be met
        assert state.certification
        assert state.inspection
        if state.pour.date is None:
            state.pour.date = today()
            state.pour.save(update_fields=["date"])
            dated = [("pour_date", state.pour.pk)]
        else:
            dated = []
        release = Release(
            revision=revision,
            pour=state.pour,
            kind=ReleaseKind.POUR,
            certification=state.certification,
            inspection=state.inspection,
            pour_sequence=revision.pour_sequence,
        )
        _issue(release, note, actor, dated)
        record_acknowledgment(acknowledgment, revision, actor, release=release)
    return release


def release_for_removal(
    revision: Revision, *, actor: User, note: str = "", pour: Pour | None = None
) -> Release:
    """It goes on the revision that the pour was released under, in force or not."""
    with acting(revision, "release_for_removal", actor):
        state = pour_under_way(revision, pour, inspected=True)
        if state is None or state.release is None:
            raise WrongStateError("This pour was never released to pour.")
        if state.removal:
            raise WrongStateError(f"{state.pour} is already released for removal.")
        poured_under = state.release.revision
        authorize(poured_under, "release_for_removal", actor=actor)
        faults = _unmet(requirements_of(state, poured_under, ReleaseKind.REMOVAL))
        note = faults.text("note", note)
        faults.refuse()
        assert state.follow_up
        release = Release(
            revision=poured_under,
            pour=state.pour,
            kind=ReleaseKind.REMOVAL,
            certification=state.release.certification,
            inspection=state.follow_up,
        )
        _issue(release, note, actor)
    return release


def withdraw_release(
    release: Release, *, actor: User, reason: str, work_unchanged: bool = False
) -> Release:
    """Unless the work is unchanged, the next release needs new papers."""
    with acting(release.revision, "withdraw_release", actor):
        current = Release.objects.select_related("pour").get(pk=release.pk)
        if current.suspended_at:
            raise WrongStateError("This release is already suspended.")
        if current.is_spent:
            raise WrongStateError(f"{current.pour} has been poured, so this release is spent.")
        faults = Faults()
        reason = faults.text("reason", reason, "Say why the release is withdrawn.")
        faults.refuse()
        current.voids_papers = not work_unchanged
        suspend(current, reason, actor)
    return current


def suspend_releases(revision: Revision, reason: str) -> None:
    """Those to pour that are not yet spent. Call it with the submittal locked."""
    for release in revision.releases.standing().filter(kind=ReleaseKind.POUR):
        if not release.is_spent:
            suspend(release, reason)


def suspend(release: Release, reason: str, actor: User | None = None) -> None:
    release.suspended_at, release.suspended_reason = timezone.now(), reason
    release.save(update_fields=["suspended_at", "suspended_reason", "voids_papers"])
    verb = "withdrew" if actor else "suspended"
    record(
        release.revision,
        EventKind.RELEASE_SUSPENDED,
        f"{verb} the {release.get_kind_display().lower()} of {release.pour}",
        actor=actor,
        note=reason,
        data={"release": release.pk},
        vouches=[("suspension", release.pk)],
    )


def _unmet(requirements: Iterable[Requirement]) -> Faults:
    faults = Faults()
    for requirement in requirements:
        if not requirement.met:
            faults.add(requirement.key, requirement.text)
    return faults


def _issue(release: Release, note: str, actor: User, also: Iterable[tuple[str, int]] = ()) -> None:
    release.note, release.author, release.author_name = note, actor, str(actor)
    release.save()
    to_pour = release.kind == ReleaseKind.POUR
    purpose = "to pour" if to_pour else "for removal"
    record(
        release.revision,
        EventKind.RELEASED if to_pour else EventKind.RELEASED_FOR_REMOVAL,
        f"released {release.pour} {purpose}, under revision {release.revision.number}",
        actor=actor,
        note=note,
        data={"release": release.pk},
        vouches=[("release", release.pk), *also],
    )
    request_release_record(release)


def _certified(state: PourState | None, revision: Revision, on_file: bool) -> Requirement:
    subject = "The Responsible Engineer's certification"
    if on_file:
        return Requirement("certification", True, f"{subject} is on file.")
    filed = state.pour.certifications.all() if state else ()
    if doubt := _of_another_pour(state, filed):
        return Requirement("certification", False, f"{subject} {doubt}")
    if any(each.revision_id == revision.pk for each in filed):
        text = f"{subject} is from before the work last changed. A new one is needed."
        return Requirement("certification", False, text)
    return Requirement("certification", False, f"{subject} has not been filed.")


def _inspected(state: PourState | None, passed: bool, stage: InspectionStage) -> Requirement:
    name = "follow-up inspection" if stage == InspectionStage.FOLLOW_UP else "agency's inspection"
    if passed:
        return Requirement("inspection", True, f"The {name} found the work satisfactory.")
    visits = state.pour.inspections.all() if state else ()
    is_before = stage == InspectionStage.BEFORE_POUR
    if doubt := _of_another_pour(
        state, [each for each in visits if is_before and each.satisfactory]
    ):
        return Requirement("inspection", False, f"The {name} {doubt}")
    if any(each.stage == stage for each in visits):
        text = "The work was found not satisfactory, or has changed. It must be inspected again."
        return Requirement("inspection", False, text)
    return Requirement("inspection", False, f"The {name} has not been recorded.")


def _of_another_pour(state: PourState | None, papers: Iterable[Certification | Inspection]) -> str:
    last = max(papers, key=attrgetter("created_at"), default=None)
    if state is None or last is None or not state.may_be_of_another(last):
        return ""
    advice = "" if state.pour.name else " If this pour is other work, give it a name instead."
    return f"may be of the work as it stood for an earlier pour. A new one is needed.{advice}"


def _left_open(revision: Revision, hold_points: Sequence[HoldPoint]) -> list[Requirement]:
    if revision.number < 2:
        return []
    earlier = Condition.objects.left_open([revision.submittal_id]).filter(
        hold_point__in=hold_points, review__revision__number__lt=revision.number
    )
    names = [
        f"condition {number} of revision {of}"
        for number, of in earlier.values_list("number", "review__revision__number")
    ]
    text = f"Still open from an earlier approval: {', '.join(names)}."
    return [Requirement("earlier_conditions", False, text)] if names else []


def _conditions_closed(
    revision_id: int, state: PourState | None, hold_points: Sequence[HoldPoint]
) -> Requirement:
    written = state.conditions_under(revision_id) if state else decided_conditions(revision_id)
    due = [each for each in written if each.hold_point in hold_points]
    pour = state.pour if state else None
    numbers = [str(each.number) for each in due if each.closing_for(pour) is None]
    if not numbers:
        return Requirement("conditions", True, "No condition that is due by now is open.")
    which = "Condition {} is" if len(numbers) == 1 else "Conditions {} are"
    return Requirement("conditions", False, f"{which.format(', '.join(numbers))} still open.")

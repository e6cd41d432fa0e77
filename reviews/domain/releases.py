"""Release to pour, release for removal, and what suspends them."""

from dataclasses import dataclass

from django.utils import timezone

from accounts.models import User
from reviews.domain.acting import acting
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.models import (
    Condition,
    EventKind,
    HoldPoint,
    InspectionStage,
    Release,
    ReleaseKind,
    Revision,
)
from reviews.records.reports import request_release_record


@dataclass(frozen=True)
class Requirement:
    """One thing that a release waits for. `text` says how it stands."""

    key: str
    met: bool
    text: str


def release_requirements(revision: Revision, kind: str) -> list[Requirement]:
    if kind == ReleaseKind.REMOVAL:
        return [
            _inspected(revision, InspectionStage.FOLLOW_UP, "follow-up inspection"),
            _conditions_closed(revision, list(HoldPoint)),
        ]
    certified = revision.certifications.exists()
    state = "is on file" if certified else "has not been filed"
    return [
        Requirement(
            "certification", certified, f"The Responsible Engineer's certification {state}."
        ),
        _inspected(revision, InspectionStage.BEFORE_POUR, "agency's inspection"),
        _conditions_closed(revision, [HoldPoint.BEFORE_ERECTION, HoldPoint.BEFORE_POUR]),
    ]


def release_to_pour(revision: Revision, *, actor: User, note: str = "") -> Release:
    with acting(revision, "release_to_pour", actor):
        release = _prepare(revision, ReleaseKind.POUR, note, actor)
        release.certification = revision.certifications.latest("pk")
        release.inspection = revision.inspections.filter(stage="before_pour").latest("pk")
        release.pour_sequence = revision.pour_sequence
        _issue(release, EventKind.RELEASED, "to pour")
    return release


def release_for_removal(revision: Revision, *, actor: User, note: str = "") -> Release:
    with acting(revision, "release_for_removal", actor):
        release = _prepare(revision, ReleaseKind.REMOVAL, note, actor)
        poured = Release.objects.filter(revision__submittal=revision.submittal).latest("pk")
        release.certification = poured.certification
        release.inspection = revision.inspections.filter(stage="follow_up").latest("pk")
        _issue(release, EventKind.RELEASED_FOR_REMOVAL, "for removal")
    return release


def suspend_releases(revision: Revision, reason: str) -> None:
    """Call it with the submittal locked."""
    for release in revision.releases.standing():
        release.suspended_at, release.suspended_reason = timezone.now(), reason
        release.save(update_fields=["suspended_at", "suspended_reason"])
        summary = (
            f"suspended the {release.get_kind_display().lower()} of revision {revision.number}"
        )
        data = {"release": release.pk}
        record(revision, EventKind.RELEASE_SUSPENDED, summary, actor=None, note=reason, data=data)


def _prepare(revision: Revision, kind: ReleaseKind, note: str, actor: User) -> Release:
    faults = Faults()
    for requirement in release_requirements(revision, kind):
        if not requirement.met:
            faults.add(requirement.key, requirement.text)
    note = faults.text("note", note)
    faults.refuse()
    return Release(revision=revision, kind=kind, note=note, author=actor, author_name=str(actor))


def _issue(release: Release, kind: EventKind, purpose: str) -> None:
    release.save()
    revision = release.revision
    summary = f"released revision {revision.number} {purpose}"
    data = {"release": release.pk}
    record(revision, kind, summary, actor=release.author, note=release.note, data=data)
    request_release_record(release)


def _inspected(revision: Revision, stage: InspectionStage, name: str) -> Requirement:
    """Work that any inspection found wrong needs a new one at this stage."""
    latest = revision.inspections.filter(stage=stage).last()
    if latest is None:
        return Requirement("inspection", False, f"The {name} has not been recorded.")
    if revision.inspections.filter(satisfactory=False, pk__gte=latest.pk).exists():
        text = "The work was found not satisfactory. It must be inspected again."
        return Requirement("inspection", False, text)
    return Requirement("inspection", True, f"The {name} found the work satisfactory.")


def _conditions_closed(revision: Revision, hold_points: list[HoldPoint]) -> Requirement:
    due = Condition.objects.filter(review__decision__revision=revision, hold_point__in=hold_points)
    numbers = [str(number) for number in due.open().values_list("number", flat=True)]
    if not numbers:
        return Requirement("conditions", True, "No condition that is due by now is open.")
    which = "Condition {} is" if len(numbers) == 1 else "Conditions {} are"
    return Requirement("conditions", False, f"{which.format(', '.join(numbers))} still open.")

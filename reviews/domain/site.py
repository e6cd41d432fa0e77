"""Where each pour stands, worked out from its own papers and never from the register's copy."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from django.db.models import F

from accounts.models import User
from reviews.domain.papers import (
    Moment,
    Paper,
    follow_ups_of,
    is_dated_since,
    may_be_of_another,
    moment_of,
    setbacks_of,
)
from reviews.models import (
    Certification,
    Condition,
    FieldStatus,
    Inspection,
    InspectionStage,
    Pour,
    Release,
    ReleaseKind,
    Role,
    Submittal,
)

HOME_POURS = 100
# The first that any pour has stands for the submittal, so that one release never speaks for two.
MOST_CAUTIOUS_FIRST = (
    FieldStatus.SUSPENDED,
    FieldStatus.NOT_RELEASED,
    FieldStatus.RELEASED,
    FieldStatus.POURED,
    FieldStatus.RELEASED_FOR_REMOVAL,
)


@dataclass(frozen=True)
class Task:
    """The next step of a pour, and the role that it has waited for `since`."""

    role: Role
    step: str
    since: datetime
    is_release: bool = False


@dataclass(frozen=True)
class PourState:
    """`neighbors` holds every pour of the submittal. `submitted_at` is the approval in force's."""

    pour: Pour
    in_force_id: int | None
    neighbors: Sequence[Pour] = ()
    submitted_at: datetime | None = None
    # Shared by the neighbors, so that a list of pours reads each approval's conditions once.
    _conditions: dict[int, list[Condition]] = field(default_factory=dict, compare=False)

    @cached_property
    def release(self) -> Release | None:
        """The last release to pour, standing or not."""
        return self._last(ReleaseKind.POUR)

    @cached_property
    def removal(self) -> Release | None:
        """The release for removal, if one stands."""
        last = self._last(ReleaseKind.REMOVAL)
        return last if last and not last.suspended_at else None

    @property
    def status(self) -> FieldStatus:
        if self.pour.canceled_at:
            return FieldStatus.CANCELED
        if self.removal:
            return FieldStatus.RELEASED_FOR_REMOVAL
        if self.pour.placed_at:
            return FieldStatus.POURED
        if self.release is None or self.in_force_id not in (None, self.release.revision_id):
            return FieldStatus.NOT_RELEASED
        if self.release.suspended_at or self.in_force_id is None:
            return FieldStatus.SUSPENDED
        return FieldStatus.RELEASED

    @property
    def awaits_release(self) -> bool:
        return self.status in (FieldStatus.NOT_RELEASED, FieldStatus.SUSPENDED)

    @property
    def is_finished(self) -> bool:
        return self.status in (FieldStatus.CANCELED, FieldStatus.RELEASED_FOR_REMOVAL)

    @property
    def awaits_removal(self) -> bool:
        """Concrete may have been placed under a release that has since been suspended."""
        return self.release is not None and not self.is_finished

    @property
    def revision_id(self) -> int | None:
        """The revision whose plans and conditions the pour goes by."""
        poured = self.release and (self.pour.placed_at or self.in_force_id is None)
        return self.release.revision_id if self.release and poured else self.in_force_id

    @cached_property
    def setback(self) -> Moment | None:
        """When the work was last found wrong or changed. No paper from before then counts.

        A pour inherits the setbacks from before it was opened, so opening one clears nothing.
        """
        return max(
            (
                moment
                for pour in self.neighbors
                for moment in setbacks_of(pour)
                if pour.pk == self.pour.pk or moment[1] <= self.pour.created_at
            ),
            default=None,
        )

    @cached_property
    def certification(self) -> Certification | None:
        """The one that a release to pour would rest on."""
        papers = filter(self.can_rest_on, self.pour.certifications.all())
        return max(papers, key=moment_of, default=None)

    @cached_property
    def inspection(self) -> Inspection | None:
        """The one that a release to pour would rest on."""
        passed = self._passed(InspectionStage.BEFORE_POUR)
        return max(filter(self.can_rest_on, passed), key=moment_of, default=None)

    @cached_property
    def follow_up(self) -> Inspection | None:
        """The one that a release for removal would rest on."""
        passed = self._passed(InspectionStage.FOLLOW_UP)
        return max(filter(self.can_come_down_on, passed), key=moment_of, default=None)

    @property
    def was_followed_up(self) -> bool:
        """Whatever that inspection found, concrete may be in the forms."""
        return bool(follow_ups_of(self.pour))

    @property
    def task(self) -> Task | None:
        if self.is_finished:
            return None
        if self.pour.placed_at:
            return Task(Role.ENGINEER, "Release for removal", self.pour.placed_at, is_release=True)
        if self.release and self.status == FieldStatus.RELEASED:
            return Task(Role.ENGINEER, "Inspect once poured", self.release.created_at)
        if self.setback and self.was_followed_up and not self.certification:
            return Task(Role.ENGINEER, "Inspect again once it is put right", self.setback[1])
        if self.release and self.in_force_id is None:
            since = self.release.suspended_at or self.release.created_at
            return Task(Role.ENGINEER, "Inspect if poured, or cancel", since)
        if self.certification:
            step = "Release to pour" if self.inspection else "Inspect and release"
            since = self.certification.created_at
            return Task(Role.ENGINEER, step, since, is_release=bool(self.inspection))
        since = max(self.pour.created_at, self.setback[1] if self.setback else self.pour.created_at)
        step = "Build and certify" if self.in_force_id else "Revise and resubmit"
        return Task(Role.CONTRACTOR, step, since)

    def conditions_under(self, revision_id: int) -> list[Condition]:
        if revision_id not in self._conditions:
            self._conditions[revision_id] = decided_conditions(revision_id)
        return self._conditions[revision_id]

    def can_rest_on(self, paper: Paper) -> bool:
        """Whether a paper from before the concrete is this pour's own, and fresh."""
        if (paper.pour_id, paper.revision_id) != (self.pour.pk, self.in_force_id):
            return False
        is_dated = is_dated_since(paper, self.submitted_at)
        return is_dated and self._is_fresh(paper) and not self.may_be_of_another(paper)

    def can_come_down_on(self, follow_up: Inspection) -> bool:
        if self.release is None or self.pour.placed_at is None:
            return False
        return is_dated_since(follow_up, self.release.created_at) and self._is_fresh(follow_up)

    def may_be_of_another(self, paper: Paper) -> bool:
        return may_be_of_another(paper, self.pour, self.neighbors)

    def _last(self, kind: ReleaseKind) -> Release | None:
        releases = [each for each in self.pour.releases.all() if each.kind == kind]
        return releases[-1] if releases else None

    def _passed(self, stage: InspectionStage) -> list[Inspection]:
        at_stage = (each for each in self.pour.inspections.all() if each.stage == stage)
        return [each for each in at_stage if each.satisfactory and self._is_fresh(each)]

    def _is_fresh(self, paper: Paper) -> bool:
        return self.setback is None or moment_of(paper) > self.setback


@dataclass(frozen=True)
class Site:
    """All the pours of one submittal."""

    in_force_id: int | None
    pours: list[PourState]

    @property
    def unfinished(self) -> list[PourState]:
        return [each for each in self.pours if not each.is_finished]

    @property
    def awaits_first_pour(self) -> bool:
        """Whether the approval in force has no pour yet, even a planned one."""
        kept = (each for each in self.pours if not each.pour.canceled_at)
        used = any(each.revision_id == self.in_force_id for each in kept)
        return self.in_force_id is not None and not used

    @property
    def status(self) -> str:
        """A FieldStatus, or empty where no approval is in force and none was ever released."""
        found = {each.status for each in self.pours if self.in_force_id or each.release}
        if self.awaits_first_pour:
            found.add(FieldStatus.NOT_RELEASED)
        return next((status for status in MOST_CAUTIOUS_FIRST if status in found), "")

    @property
    def task(self) -> Task | None:
        """What has held the work up longest, the engineer's first. A release holds up nothing."""
        held = (each.task for each in self.pours if each.status != FieldStatus.RELEASED)
        tasks = [task for task in held if task]
        return min(tasks, key=lambda task: (task.role != Role.ENGINEER, task.since), default=None)

    def state_of(self, pour: Pour) -> PourState:
        return next(each for each in self.pours if each.pour.pk == pour.pk)


def site_of(submittal: Submittal) -> Site:
    return sites_of([submittal])[submittal.pk]


def sites_of(submittals: Iterable[Submittal]) -> dict[int, Site]:
    """Keyed by the submittal's id. Takes the same queries for any number."""
    by_id = {submittal.pk: submittal for submittal in submittals}
    pours: dict[int, list[Pour]] = defaultdict(list)
    papers = ("certifications", "inspections", "releases")
    submitted: dict[int, datetime | None] = {}
    rows = Pour.objects.annotate(submitted_at=F("submittal__in_force__submitted_at"))
    for pour in rows.filter(submittal__in=by_id).prefetch_related(*papers):
        submitted[pour.submittal_id] = vars(pour)["submitted_at"]
        pour.submittal = by_id[pour.submittal_id]
        pours[pour.submittal_id].append(pour)
    conditions: dict[int, list[Condition]] = {}
    return {
        pk: Site(
            submittal.in_force_id,
            [
                PourState(pour, submittal.in_force_id, pours[pk], submitted[pk], conditions)
                for pour in pours[pk]
            ],
        )
        for pk, submittal in by_id.items()
    }


def decided_conditions(revision_id: int) -> list[Condition]:
    decided = Condition.objects.filter(review__decision__revision=revision_id)
    return list(decided.prefetch_related("closures"))


def open_pours_for(user: User) -> list[PourState]:
    """The newest unfinished pours that the user can see."""
    seen = Pour.objects.visible_to(user).unfinished().order_by("-pk")
    pours = list(seen.select_related("submittal__project", "submittal__firm")[:HOME_POURS])
    sites = sites_of(pour.submittal for pour in pours)
    return [sites[pour.submittal_id].state_of(pour) for pour in pours]

"""Applies the table of actions to one person."""

from collections.abc import Sequence
from functools import cached_property

from django.db.models import Q

from accounts.models import User
from formcheck.errors import RefusedError, WrongRoleError, WrongStateError
from reviews.domain.actions import ACTIONS, Action
from reviews.domain.site import Site, sites_of
from reviews.models import (
    Condition,
    Event,
    EventKind,
    FieldStatus,
    Membership,
    OutsideAcceptance,
    Project,
    Review,
    Revision,
    Role,
    Submittal,
)
from reviews.models.choices import ONCE_APPROVED, UNDER_REVIEW
from reviews.models.visibility import is_own_work

# By these a person takes the engineer's or the supervisor's part on a revision.
JUDGMENTS = (
    EventKind.REVIEWED,
    EventKind.SENT_BACK,
    EventKind.DECIDED,
    EventKind.CONDITION_CLOSED,
    EventKind.RELEASED,
    EventKind.RELEASED_FOR_REMOVAL,
)
SIGNINGS = (EventKind.REVIEWED, EventKind.DECIDED, EventKind.RELEASED)
NEED_A_POUR = (
    "change_pour", "cancel_pour", "release_to_pour", "release_for_removal", "withdraw_release"
)  # fmt: skip
ON_A_CONDITION = (ACTIONS["add_evidence"], ACTIONS["close_condition"])
NEVER_RELEASED = "the work was never released to pour"
# These vouch for nothing, so a person whose role has changed may still take them.
CLERICAL = ("comment", "assign", "add_evidence", "plan_pour", "change_pour")


def authorize(revision: Revision, action: str, *, actor: User) -> Role:
    """The actor's role, if they may take the action now. A wrong role is told before a state."""
    powers = Powers(actor, [revision])
    if refusal := powers.refusal(revision, action):
        raise refusal
    return Role(powers.role(revision))


def require_standing(revision: Revision, action: str, *, actor: User) -> None:
    """For the favorable use of an action that can also stop work, such as a passed inspection."""
    if refusal := Powers(actor, [revision]).barred(revision, action):
        raise refusal


def open_actions(revision: Revision, *, actor: User) -> list[str]:
    """The names, from ACTIONS, of what the actor may do to this revision now."""
    return Powers(actor, [revision]).open_actions(revision)


def require_role(project: Project, roles: tuple[Role, ...], phrase: str, *, actor: User) -> Role:
    role = project.role_of(actor)
    if role is None or role not in roles:
        raise _wrong_role(roles, phrase)
    return role


def _wrong_role(roles: tuple[Role, ...], phrase: str) -> WrongRoleError:
    names = " or ".join(role.label.lower() for role in roles)
    return WrongRoleError(f"Only a {names} can {phrase}.")


class Powers:
    """What one person may do to some revisions. Each fact takes one query for all of them."""

    def __init__(self, actor: User, revisions: Sequence[Revision]) -> None:
        self.actor = actor
        self.revisions = revisions
        self.submittals = [revision.submittal_id for revision in revisions]

    def site(self, revision: Revision) -> Site:
        return self._sites[revision.submittal_id]

    def role(self, revision: Revision) -> str:
        submittal = revision.submittal
        role, firm = self._seats.get(submittal.project_id, ("", None))
        own_firm = firm is not None and firm == submittal.firm_id
        return "" if role == Role.CONTRACTOR and not own_firm else role

    def is_own_work(self, revision: Revision) -> bool:
        """Whether the person's firm is the contractor, or is or was its outside engineer."""
        firm = self.actor.firm_id
        if firm is None or self.role(revision) == Role.CONTRACTOR:
            return False
        return firm == revision.submittal.firm_id or revision.submittal_id in self._firms_work

    def has_other_part(self, revision: Revision) -> bool:
        """Whether the person has already stood in another role on this revision.

        Designs are carried from one revision to the next, so a contractor's part lasts through all.
        """
        return any(
            role != self.role(revision) and (role == Role.CONTRACTOR or acted_on == revision.pk)
            for submittal, acted_on, role, kind in self._parts
            if submittal == revision.submittal_id and kind != EventKind.INSPECTED
        )

    def open_actions(self, revision: Revision) -> list[str]:
        return [name for name in ACTIONS if self.refusal(revision, name) is None]

    def refusal(self, revision: Revision, name: str) -> RefusedError | None:
        action = ACTIONS[name]
        may_stop = action.stops and self._may_stop(revision, action)
        if not may_stop and (refusal := self.barred(revision, name)):
            return refusal
        reason = self._wrong_state(revision, action) or self._not_now(revision, name)
        return WrongStateError(f"You cannot {action.phrase}: {reason}.") if reason else None

    def barred(self, revision: Revision, name: str) -> WrongRoleError | None:
        """Why this person cannot take the action, in whatever state."""
        action = ACTIONS[name]
        if self.role(revision) not in action.by:
            return _wrong_role(action.by, action.phrase)
        if name not in CLERICAL and self.has_other_part(revision):
            return WrongRoleError(
                "You have already acted on this revision in another role, so someone else must "
                f"{action.phrase}."
            )
        if self.is_own_work(revision):
            return WrongRoleError(
                f"This is your own firm's work, so someone else must {action.phrase}."
            )
        return None

    def _may_stop(self, revision: Revision, action: Action) -> bool:
        role = self.role(revision)
        # Only the supervisor who gave an approval can end it from another role.
        signings: tuple[str, ...] = (EventKind.DECIDED,) if action.targets else SIGNINGS
        if action == ACTIONS["inspect"]:
            signings += (EventKind.INSPECTED,)
        signed = any(
            acted_on == revision.pk and kind in signings for _, acted_on, _, kind in self._parts
        )
        return role in action.by or bool(role and signed)

    def _wrong_state(self, revision: Revision, action: Action) -> str:
        if revision.discarded:
            return "the draft has been discarded"
        if revision.state not in action.sources:
            return f"revision {revision.number} is in the state “{revision.get_state_display()}”"
        if action.latest and self._later_states(revision):
            return "there is a later revision"
        if not action.in_force or revision.is_in_force:
            return ""
        if action.lingers and self._has_work_left(revision, action):
            return ""
        if action in ON_A_CONDITION and revision.pk in self._left_open:
            return ""
        if action == ACTIONS["reopen_condition"] and revision.pk in self._closed_for_good:
            return ""
        if revision.standing == "revoked":
            return f"revision {revision.number} is in the state “{revision.get_state_display()}”"
        return "a later approval has superseded this one"

    def _has_work_left(self, revision: Revision, action: Action) -> bool:
        """The last approval answers for every pour. An earlier one, for those released under it."""
        site = self.site(revision)
        is_last = not any(state in ONCE_APPROVED for state in self._later_states(revision))
        return any(
            is_last or (each.release and each.release.revision_id == revision.pk)
            for each in site.pours
            if not each.is_finished or (action.stops and each.removal)
        )

    def _not_now(self, revision: Revision, name: str) -> str:
        if name == "record_acceptance":
            if not revision.submittal.project.outside_party:
                return "this project needs none"
            return "it is already recorded" if revision.pk in self._accepted else ""
        if name in NEED_A_POUR:
            return self._no_pour(revision, name)
        return ""

    def _no_pour(self, revision: Revision, name: str) -> str:
        """Why no pour is at the point where the action applies."""
        site = self.site(revision)
        if name == "release_for_removal":
            if any(each.awaits_removal for each in site.pours):
                return ""
            removed = any(each.removal for each in site.pours)
            return "the work is already released for removal" if removed else NEVER_RELEASED
        if name == "withdraw_release":
            stands = any(each.removal or each.status == FieldStatus.RELEASED for each in site.pours)
            return "" if stands else "none stands"
        waits = any(each.awaits_release for each in site.pours)
        if name != "release_to_pour":
            return "" if waits else "none waits for its release"
        if not (waits or site.awaits_first_pour):
            return "every pour is already released. The next needs its own papers"
        if any(state in UNDER_REVIEW for state in self._later_states(revision)):
            return "a later revision is under review"
        return ""

    def _later_states(self, revision: Revision) -> list[str]:
        return [
            state
            for submittal, number, state in self._revisions
            if submittal == revision.submittal_id and number > revision.number
        ]

    @cached_property
    def _seats(self) -> dict[int, tuple[str, int | None]]:
        """The role on each project, and the firm that it works for."""
        seats = Membership.objects.active().filter(user=self.actor)
        return {
            project: (role, acts_for or self.actor.firm_id)
            for project, role, acts_for in seats.values_list("project", "role", "acts_for")
        }

    @cached_property
    def _parts(self) -> set[tuple[int | None, int | None, str, str]]:
        acts = Event.objects.filter(submittal__in=self.submittals, actor=self.actor)
        kinds = (*JUDGMENTS, EventKind.INSPECTED)
        acts = acts.filter(Q(actor_role=Role.CONTRACTOR) | Q(kind__in=kinds)).order_by()
        return set(acts.values_list("submittal", "revision", "actor_role", "kind").distinct())

    @cached_property
    def _firms_work(self) -> set[int | None]:
        acts = Event.objects.filter(submittal__in=self.submittals, actor_role=Role.CONTRACTOR)
        by_colleagues = acts.filter(actor__firm=self.actor.firm_id).order_by()
        served = Submittal.objects.filter(is_own_work(self.actor, ""), pk__in=self.submittals)
        return {
            *by_colleagues.values_list("submittal", flat=True).distinct(),
            *served.values_list("pk", flat=True),
        }

    @cached_property
    def _revisions(self) -> list[tuple[int, int, str]]:
        seen = Revision.objects.visible_to(self.actor).filter(submittal__in=self.submittals)
        return list(seen.values_list("submittal", "number", "state"))

    @cached_property
    def _sites(self) -> dict[int, Site]:
        return sites_of(revision.submittal for revision in self.revisions)

    @cached_property
    def _left_open(self) -> set[int]:
        left_open = Condition.objects.left_open(self.submittals)
        return set(left_open.values_list("review__revision", flat=True))

    @cached_property
    def _closed_for_good(self) -> set[int]:
        """The revisions with a closed condition, which no later approval would carry over."""
        approvals = Review.objects.approvals().filter(revision__submittal__in=self.submittals)
        closed = Condition.objects.unanswered(approvals).exclude(closed_at=None)
        return set(closed.values_list("review__revision", flat=True))

    @cached_property
    def _accepted(self) -> set[int]:
        accepted = OutsideAcceptance.objects.filter(revision__submittal__in=self.submittals)
        return set(accepted.values_list("revision", flat=True))

"""Applies the table of actions to one person."""

from collections.abc import Sequence
from functools import cached_property

from django.db.models import Q

from accounts.models import User
from formcheck.errors import RefusedError, WrongRoleError, WrongStateError
from reviews.domain.actions import ACTIONS, Action
from reviews.models import (
    Event,
    EventKind,
    Membership,
    OutsideAcceptance,
    Project,
    Release,
    ReleaseKind,
    Revision,
    Role,
)
from reviews.models.choices import UNDER_REVIEW

# By these a person takes the engineer's or the supervisor's part on a revision.
JUDGMENTS = (
    EventKind.REVIEWED,
    EventKind.SENT_BACK,
    EventKind.DECIDED,
    EventKind.REVOKED,
    EventKind.CONDITION_CLOSED,
    EventKind.RELEASED,
    EventKind.RELEASED_FOR_REMOVAL,
)
# These vouch for nothing, so a person whose role has changed may still take them.
CLERICAL = ("comment", "assign", "add_evidence")


def authorize(revision: Revision, action: str, *, actor: User) -> Role:
    """The actor's role, if they may take the action now. A wrong role is told before a state."""
    powers = Powers(actor, [revision])
    if refusal := powers.refusal(revision, action):
        raise refusal
    return Role(powers.role(revision))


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
        self.submittals = [revision.submittal_id for revision in revisions]

    def role(self, revision: Revision) -> str:
        submittal = revision.submittal
        role = self._roles.get(submittal.project_id, "")
        own_firm = self.actor.firm_id is not None and self.actor.firm_id == submittal.firm_id
        return "" if role == Role.CONTRACTOR and not own_firm else role

    def has_other_part(self, revision: Revision) -> bool:
        """Whether the person has already stood in another role on this revision.

        Designs are carried from one revision to the next, so a contractor's part lasts through all.
        """
        return any(
            role != self.role(revision) and (role == Role.CONTRACTOR or acted_on == revision.pk)
            for submittal, acted_on, role in self._parts
            if submittal == revision.submittal_id
        )

    def open_actions(self, revision: Revision) -> list[str]:
        return [name for name in ACTIONS if self.refusal(revision, name) is None]

    def refusal(self, revision: Revision, name: str) -> RefusedError | None:
        action = ACTIONS[name]
        if self.role(revision) not in action.by:
            return _wrong_role(action.by, action.phrase)
        if name not in CLERICAL and self.has_other_part(revision):
            return WrongRoleError(
                "You have already acted on this revision in another role, so someone else must "
                f"{action.phrase}."
            )
        reason = self._wrong_state(revision, action) or self._not_now(revision, name)
        return WrongStateError(f"You cannot {action.phrase}: {reason}.") if reason else None

    def _wrong_state(self, revision: Revision, action: Action) -> str:
        if revision.state not in action.sources:
            return f"revision {revision.number} is in the state “{revision.get_state_display()}”"
        if action.latest and self._later_states(revision):
            return "there is a later revision"
        if action.in_force and not revision.is_in_force:
            return "a later approval has superseded this one"
        return ""

    def _not_now(self, revision: Revision, name: str) -> str:
        if name == "record_acceptance":
            if not revision.submittal.project.outside_party:
                return "this project needs none"
            return "it is already recorded" if revision.pk in self._accepted else ""
        if name in ("release_to_pour", "release_for_removal"):
            return self._release_barred(revision, name == "release_to_pour")
        return ""

    def _release_barred(self, revision: Revision, to_pour: bool) -> str:
        releases = [each for each in self._releases if each[0] == revision.submittal_id]
        standing = {kind for _, kind, suspended_at in releases if suspended_at is None}
        if ReleaseKind.REMOVAL in standing:
            return "the work is already released for removal"
        if to_pour and standing:
            return "the work is already released"
        if any(state in UNDER_REVIEW for state in self._later_states(revision)):
            return "a later revision is under review"
        return "" if to_pour or releases else "the work was never released to pour"

    def _later_states(self, revision: Revision) -> list[str]:
        return [
            state
            for submittal, number, state in self._revisions
            if submittal == revision.submittal_id and number > revision.number
        ]

    @cached_property
    def _roles(self) -> dict[int, str]:
        seats = Membership.objects.active().filter(user=self.actor)
        return dict(seats.values_list("project", "role"))

    @cached_property
    def _parts(self) -> set[tuple[int | None, int | None, str]]:
        acts = Event.objects.filter(submittal__in=self.submittals, actor=self.actor)
        acts = acts.filter(Q(actor_role=Role.CONTRACTOR) | Q(kind__in=JUDGMENTS)).order_by()
        return set(acts.values_list("submittal", "revision", "actor_role").distinct())

    @cached_property
    def _revisions(self) -> list[tuple[int, int, str]]:
        seen = Revision.objects.visible_to(self.actor).filter(submittal__in=self.submittals)
        return list(seen.values_list("submittal", "number", "state"))

    @cached_property
    def _releases(self) -> list[tuple[int, str, object]]:
        releases = Release.objects.filter(revision__submittal__in=self.submittals).order_by()
        return list(releases.values_list("revision__submittal", "kind", "suspended_at"))

    @cached_property
    def _accepted(self) -> set[int]:
        accepted = OutsideAcceptance.objects.filter(revision__submittal__in=self.submittals)
        return set(accepted.values_list("revision", flat=True))

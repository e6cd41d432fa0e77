"""Planning, changing and canceling pours, and finding the one that an action is for."""

import re
from collections.abc import Sequence
from datetime import date

from django.utils import timezone

from accounts.models import User
from formcheck.errors import RuleBrokenError, WrongRoleError, WrongStateError
from formcheck.limits import MAX_POURS
from reviews.domain.acting import acting
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.domain.periods import day_of
from reviews.domain.site import PourState, site_of
from reviews.models import EventKind, FieldStatus, Pour, Revision, Role, Submittal
from reviews.models.choices import ONCE_APPROVED


def site_revision(submittal: Submittal) -> Revision | None:
    """The revision that work at the site goes by: the last one approved, even if since revoked."""
    return submittal.revisions.filter(state__in=ONCE_APPROVED).last()


def find_pour(submittal: Submittal, named: str) -> Pour:
    """By its number, as in `2` or `Pour 2`, or else by its name."""
    wanted = " ".join(named.split()).casefold()
    pours = list(submittal.pours.all())
    numbered = [each for each in pours if str(each.number) == wanted.removeprefix("pour ")]
    found = numbered or [
        each for each in pours if each.name.casefold() == wanted and not each.canceled_at
    ]
    if not (wanted and found):
        raise RuleBrokenError({"pour": "This submittal has no pour of this number or name."})
    return found[0]


def plan_pour(revision: Revision, *, actor: User, name: str = "", on: date | None = None) -> Pour:
    with acting(revision, "plan_pour", actor):
        return open_pour(revision, actor, name, on, is_planned=True)


def open_pour(
    revision: Revision,
    actor: User,
    name: str = "",
    on: date | None = None,
    *,
    is_planned: bool = False,
) -> Pour:
    """Call it with the submittal locked."""
    submittal = revision.submittal
    if not revision.is_in_force:
        raise WrongStateError("Only an approval in force can have a new pour.")
    pour = Pour(submittal=submittal, number=submittal.pours.count() + 1, is_planned=is_planned)
    if pour.number > MAX_POURS:
        raise RuleBrokenError({"pour": f"A submittal holds at most {MAX_POURS} pours."})
    _describe(pour, name, on)
    pour.save()
    summary = f"opened {_in_words(pour)}"
    vouches = [("pour", pour.pk), ("pour_name", pour.pk), ("pour_date", pour.pk)]
    record(revision, EventKind.POUR_PLANNED, summary, actor=actor, vouches=vouches)
    return pour


def change_pour(pour: Pour, *, actor: User, name: str, on: date | None) -> Pour:
    """Once it has papers its name is fixed, so that they cannot be moved to other work."""
    revision = revision_for(pour)
    with acting(revision, "change_pour", actor):
        state = site_of(revision.submittal).state_of(pour)
        pour, was = state.pour, _in_words(state.pour)
        if not state.awaits_release:
            raise WrongStateError(f"{pour} is {state.status.label.lower()}, so it cannot change.")
        papers = (pour.certifications, pour.inspections, pour.closures)
        renamed = pour.name and " ".join(name.split()) != pour.name
        if renamed and any(each.exists() for each in papers):
            raise RuleBrokenError({"name": "This pour has papers, so its name is fixed."})
        before = {"name": pour.name, "date": pour.date}
        _describe(pour, name, on)
        if changed := [column for column, old in before.items() if getattr(pour, column) != old]:
            pour.save(update_fields=changed)
            summary = f"changed {was} to {_in_words(pour)}"
            vouches = [(f"pour_{column}", pour.pk) for column in changed]
            record(revision, EventKind.POUR_CHANGED, summary, actor=actor, vouches=vouches)
    return pour


def cancel_pour(pour: Pour, *, actor: User, reason: str) -> Pour:
    """For a pour that will not happen. One that did is released for removal instead."""
    revision = revision_for(pour)
    with acting(revision, "cancel_pour", actor) as role:
        state = site_of(revision.submittal).state_of(pour)
        pour = state.pour
        if state.status == FieldStatus.RELEASED:
            raise WrongStateError(f"{pour} is released. Its release must be withdrawn first.")
        if not state.awaits_release:
            raise WrongStateError(f"{pour} is {state.status.label.lower()}.")
        if state.was_followed_up:
            raise WrongStateError(f"{pour} may hold concrete. It ends with a release for removal.")
        if state.release and role == Role.CONTRACTOR:
            raise WrongRoleError(f"{pour} was once released, so only the agency can cancel it.")
        faults = Faults()
        pour.canceled_reason = faults.text("reason", reason, "Say why it will not be poured.")
        faults.refuse()
        pour.canceled_at = timezone.now()
        pour.save(update_fields=["canceled_at", "canceled_reason"])
        record(
            revision,
            EventKind.POUR_CANCELED,
            f"canceled {pour}",
            actor=actor,
            note=pour.canceled_reason,
            vouches=[("cancellation", pour.pk)],
        )
    return pour


def revision_for(pour: Pour) -> Revision:
    revision = site_revision(pour.submittal)
    assert revision is not None  # only an approval opens a pour
    return revision


def named_pour(revision: Revision, pour: Pour) -> PourState:
    if pour.submittal_id != revision.submittal_id:
        raise RuleBrokenError({"pour": "This pour belongs to another submittal."})
    state = site_of(revision.submittal).state_of(pour)
    if state.pour.canceled_at:
        raise WrongStateError(f"{state.pour} is canceled.")
    return state


def only_pour(candidates: Sequence[PourState]) -> PourState | None:
    """Where an action names no pour. Among several, none is ever guessed."""
    if len(candidates) > 1:
        names = ", ".join(str(each.pour) for each in candidates)
        raise RuleBrokenError({"pour": f"Say which pour this is for: {names}."})
    return candidates[0] if candidates else None


def next_pour(candidates: Sequence[PourState]) -> PourState | None:
    """As `only_pour`, but pours that nobody planned or named are taken in order.

    A program that knows nothing of pours opens these, and has no way to say which it means.
    """
    is_in_order = not any(each.pour.is_planned or each.pour.name for each in candidates)
    return only_pour(candidates[:1] if is_in_order else candidates)


def pour_to_prepare(revision: Revision, pour: Pour | None, actor: User) -> Pour:
    """The pour that a paper from before the concrete goes to. With none waiting, a new one."""
    if pour is None:
        waiting = [each for each in site_of(revision.submittal).pours if each.awaits_release]
        found = next_pour(waiting)
        return found.pour if found else open_pour(revision, actor)
    state = named_pour(revision, pour)
    if state.pour.placed_at:
        raise WrongStateError(f"{state.pour} has been poured. Open a new pour for this.")
    return state.pour


def pour_to_inspect(revision: Revision, pour: Pour | None, actor: User) -> Pour:
    """With none waiting, an inspection is a last look at the pour that stands released."""
    pours = site_of(revision.submittal).pours
    if pour is None and not any(each.awaits_release for each in pours):
        newest_first = [each for each in pours[::-1] if each.status == FieldStatus.RELEASED]
        if released := next_pour(newest_first):
            return released.pour
    return pour_to_prepare(revision, pour, actor)


def pour_under_way(revision: Revision, pour: Pour | None, *, inspected: bool) -> PourState | None:
    """The released pour that is meant. Unless it is named, one that is `inspected`, or is not."""
    if pour is not None:
        state = named_pour(revision, pour)
        return state if state.release else None
    standing = [each for each in site_of(revision.submittal).pours if each.awaits_removal]
    likely = [each for each in standing if bool(each.follow_up) == inspected]
    return next_pour(likely or standing)


def _describe(pour: Pour, name: str, on: date | None) -> None:
    faults = Faults()
    pour.name, pour.date = faults.line("name", name), on
    if numbered := re.fullmatch(r"(?:pour ?#?)?([0-9]+)", pour.name.casefold()):
        if numbered[1] != str(pour.number):
            faults.add("name", f"This will be Pour {pour.number}. Name it by its location.")
        pour.name = ""
    others = pour.submittal.pours.filter(canceled_at=None).exclude(pk=pour.pk)
    if pour.name and pour.name.casefold() in (each.name.casefold() for each in others):
        faults.add("name", "Another pour has this name. Add the lift, the panel or the station.")
    if on and on < day_of(pour.submittal.created_at):
        faults.add("date", "This date is before the submittal was opened.")
    faults.refuse()


def _in_words(pour: Pour) -> str:
    return f"{pour}, for {pour.date}" if pour.date else str(pour)

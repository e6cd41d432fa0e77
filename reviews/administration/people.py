"""Inviting, changing and deactivating people, and the firms that they belong to."""

from allauth.mfa.models import Authenticator
from allauth.socialaccount.models import SocialAccount
from django.conf import settings
from django.db import transaction

from accounts.access import require_administrator
from accounts.invitations import invitation_link
from accounts.mail import queue_invitation
from accounts.models import Firm, Invitation, User
from accounts.signing_in import end_sessions
from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.administration.changes import store_changes, store_new, validate
from reviews.domain.assignments import hand_back_work
from reviews.domain.history import record_administration
from reviews.models import Role

# Not the address: whoever could change it could reset the password, and sign as that person.
PERSON_SETTINGS = ("name", "firm", "is_administrator")
LAST_ADMINISTRATOR = "This is the only administrator. Make someone else one first."


@transaction.atomic
def save_firm(firm: Firm, *, actor: User) -> Firm:
    require_administrator(actor)
    if Firm.objects.filter(name__iexact=" ".join(firm.name.split())).exclude(pk=firm.pk).exists():
        raise RuleBrokenError({"name": "There is already a firm of this name."})
    validate(firm, "name")
    if firm.pk is None:
        store_new(firm, f"added the firm {firm}", actor=actor)
    else:
        store_changes(firm, ["name"], actor=actor)
    return firm


@transaction.atomic
def invite_person(person: User, *, actor: User) -> str | None:
    """Create the account. Returns the link to pass on, or None when it goes by mail."""
    require_administrator(actor)
    person.set_unusable_password()
    validate(person, "name")
    rank = " as an administrator" if person.is_administrator else ""
    store_new(person, f"invited {person} ({person.email}){rank}", actor=actor)
    return deliver_invitation(person)


@transaction.atomic
def invite_again(person: User, *, actor: User) -> str | None:
    require_administrator(actor)
    if person.has_joined:
        raise WrongStateError(f"{person} has already joined, and can reset their own password.")
    if not person.is_active:
        raise WrongStateError(f"{person} is deactivated. Reactivate the account first.")
    record_administration(f"invited {person} again", actor=actor)
    return deliver_invitation(person)


def deliver_invitation(person: User) -> str | None:
    if not settings.MAIL_IS_SET:
        return invitation_link(person)
    Invitation.objects.filter(user=person).delete()
    queue_invitation(person)
    return None


@transaction.atomic
def save_person(person: User, *, actor: User) -> User:
    """Store the PERSON_SETTINGS changed on `person`."""
    require_administrator(actor)
    validate(person, "name")
    if is_last_administrator(person) and not person.is_administrator:
        raise RuleBrokenError({"is_administrator": LAST_ADMINISTRATOR})
    as_staff = person.memberships.filter(role=Role.CONTRACTOR, acts_for=None)
    if person.firm is None and as_staff.exists():
        raise RuleBrokenError({"firm": f"{person} is a contractor on a project, so needs a firm."})
    has_moved = not User.objects.filter(pk=person.pk, firm=person.firm_id).exists()
    store_changes(person, PERSON_SETTINGS, actor=actor)
    if has_moved:  # some of their work may now be their own firm's
        hand_back_work(person)
    return person


@transaction.atomic
def deactivate_person(person: User, *, actor: User) -> None:
    """Shut the person out at once. What was assigned to them goes back to their colleagues."""
    require_administrator(actor)
    if is_last_administrator(person):
        raise WrongStateError(LAST_ADMINISTRATOR)
    if not User.objects.filter(pk=person.pk, is_active=True).update(is_active=False):
        raise WrongStateError(f"{person} is already deactivated.")
    person.is_active = False
    # Nothing that let them in before comes back if the account is reactivated.
    end_sessions(person)
    person.api_tokens.all().delete()
    SocialAccount.objects.filter(user=person).delete()
    Invitation.objects.filter(user=person).delete()
    hand_back_work(person)
    record_administration(f"deactivated {person}", actor=actor)


@transaction.atomic
def reactivate_person(person: User, *, actor: User) -> None:
    require_administrator(actor)
    if not User.objects.filter(pk=person.pk, is_active=False).update(is_active=True):
        raise WrongStateError(f"{person} is already active.")
    person.is_active = True
    record_administration(f"reactivated {person}", actor=actor)


@transaction.atomic
def remove_authenticator(person: User, *, actor: User) -> None:
    """For a lost phone. The person still needs their password to get in and add another."""
    require_administrator(actor)
    removed, _ = Authenticator.objects.filter(user=person).delete()
    if not removed:
        raise WrongStateError(f"{person} has no authenticator app.")
    record_administration(f"removed the authenticator app of {person}", actor=actor)


def is_last_administrator(person: User) -> bool:
    """Locks the administrators' rows, so that two of them cannot remove each other at once."""
    rows = User.objects.filter(is_administrator=True, is_active=True).order_by("pk")
    return list(rows.select_for_update(no_key=True).values_list("pk", flat=True)) == [person.pk]

"""One-time links by which a person chooses their first password."""

import secrets
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from accounts.models import Invitation, User
from accounts.models.credentials import digest_of
from accounts.signals import account_changed
from formcheck.errors import WrongStateError
from formcheck.limits import INVITATION_DAYS


@transaction.atomic
def invitation_link(user: User | None) -> str:
    """A new link for `user`, which replaces any earlier one."""
    secret = secrets.token_urlsafe(32)
    Invitation.objects.filter(user=user).delete()
    Invitation.objects.create(
        user=user,
        digest=digest_of(secret),
        expires_at=timezone.now() + timedelta(days=INVITATION_DAYS),
    )
    return settings.BASE_URL + reverse("accounts:join", args=[secret])


def has_administrator() -> bool:
    return User.objects.filter(is_administrator=True, is_active=True).exists()


def first_administrator_link() -> str | None:
    return None if has_administrator() else invitation_link(None)


def find_invitation(secret: str) -> Invitation | None:
    open_to = Q(user__is_active=True)
    if not has_administrator():
        open_to |= Q(user=None)
    live = Invitation.objects.filter(open_to, expires_at__gt=timezone.now())
    found = live.filter(digest=digest_of(secret)).first()
    # Whoever got in another way, by a reset or single sign-on, has no more use for the link.
    return None if found and found.user and found.user.has_joined else found


@transaction.atomic
def accept_invitation(invitation: Invitation, person: User, password: str) -> None:
    """`person` is the one invited or, for the first administrator's link, someone new."""
    deleted, _ = Invitation.objects.filter(digest=invitation.digest).delete()
    if not deleted:
        raise WrongStateError("This link has already been used.")
    if invitation.user is None:
        person.is_administrator = True
    person.set_password(password)
    person.save()
    summary = "accepted the invitation" if invitation.user else "became the first administrator"
    account_changed.send(User, user=person, summary=summary)
